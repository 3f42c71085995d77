"""A map as an array."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from os import PathLike
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np

from ..engine import raster_contents
from ..engine.terrain.raster_grid import RasterGrid
from ..engine.terrain.raster_io import RasterLibraryError, rounded_kind, write_raster
from .checks import checked, existing, wrong_type
from .errors import InputError
from .records import Table


class Map:
    """A grid in degrees on WGS 84, with north up.

    `values` is a numpy array of rows and columns, in `unit`, with NaN where there is no value.
    `lon` has the centre of each column, and `lat` that of each row; `geotransform` is GDAL's.
    `stations` has each station's status. On a map of the field strength, `server` is an array of
    indices into `stations`, with -1 for none; on other maps it is None.
    """

    def __init__(
        self,
        grid: RasterGrid,
        values: Any,
        unit: str,
        stations: Table,
        tags: Mapping[str, str],
        server: Any = None,
    ) -> None:
        self.values, self.unit, self.stations, self.server = values, unit, stations, server
        self.geotransform = tuple(map(float, grid.frame.geotransform))
        west, width, _, north, _, height = self.geotransform
        self.lon = west + width * (np.arange(grid.cols) + 0.5)
        self.lat = north + height * (np.arange(grid.rows) + 0.5)
        self._crs_wkt, self._tags = grid.frame.crs_wkt, tuple(tags.items())

    @checked({})
    def save(self, path: str | PathLike[str]) -> None:
        """Write `values` as a GeoTIFF, to a sixteenth of a dB. A file of that name is replaced."""
        if not isinstance(path, (str, PathLike)):
            raise wrong_type("path", path, "a path")
        if (target := Path(path)).suffix.lower() not in (".tif", ".tiff"):
            raise InputError(f"A map is saved as a GeoTIFF. Change '{path}' to end in .tif.")
        kind = replace(rounded_kind(self.unit), tags=self._tags)
        try:
            # Written aside, so that a failure leaves an earlier file whole.
            with TemporaryDirectory(dir=existing("path", target.parent, is_folder=True)) as folder:
                aside = Path(folder) / "map.tif"
                write_raster(aside, self.values, self.geotransform, self._crs_wkt, kind)
                aside.replace(target)
        except RasterLibraryError as error:
            raise OSError(f"'{path}' cannot be written: {error}. Choose another place.") from error

    def __repr__(self) -> str:
        content = dict(self._tags)[raster_contents.TAG]
        return f"<Map of {content} in {self.unit}: {len(self.lat)} × {len(self.lon)}>"
