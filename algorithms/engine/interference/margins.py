"""The best margin over the usable field, of all stations, as a raster."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import map_coordinates

from ..arrays import Floats
from ..terrain.raster_grid import RasterGrid
from .result import InterferenceResult


class MarginMap:
    """NaN where no station is near its zone."""

    def __init__(self, canvas: RasterGrid) -> None:
        self.canvas = canvas
        self.margin_db: Floats = np.full((canvas.rows, canvas.cols), np.nan, dtype=np.float32)

    def add(self, lon_deg: float, lat_deg: float, own: InterferenceResult) -> None:
        if own.margin_db is None:
            return
        for part, (east_km, north_km) in self.canvas.near(lon_deg, lat_deg, own.sheet.radius_km):
            col, row = own.sheet.cells(east_km, north_km)
            found_db = map_coordinates(own.margin_db, [row, col], order=1, cval=np.nan)
            np.fmax(self.margin_db[part], found_db, out=self.margin_db[part], casting="unsafe")
