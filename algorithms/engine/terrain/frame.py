"""Where a raster's cells lie on the globe."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..geometry.geodesy import wrap_deg
from .raster_io import WGS84_WKT, GeoTransform, crs_info, transform

# Tiles from one source differ by rounding in their headers; more than this is a real shift.
_ALIGNED_CELLS = 2e-3


@dataclass(frozen=True)
class Frame:
    """Columns and rows count cell centres: the first cell's centre is (0, 0)."""

    crs_wkt: str
    geotransform: GeoTransform

    def xy(self, cols: Floats, rows: Floats) -> tuple[Floats, Floats]:
        x0, x_col, x_row, y0, y_col, y_row = self.geotransform
        cols, rows = cols + 0.5, rows + 0.5
        return x0 + cols * x_col + rows * x_row, y0 + cols * y_col + rows * y_row

    def cells_at(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        x0, x_col, x_row, y0, y_col, y_row = self.geotransform
        x, y, cell_area = x - x0, y - y0, x_col * y_row - x_row * y_col
        return (x * y_row - y * x_row) / cell_area - 0.5, (y * x_col - x * y_col) / cell_area - 0.5

    def cells(self, lon_deg: Floats, lat_deg: Floats) -> tuple[Floats, Floats]:
        """In degrees, a longitude past ±180° stays there, so that a radial has no jump."""
        crs = crs_info(self.crs_wkt)
        if crs.is_wgs84:
            return self.cells_at(lon_deg, lat_deg)
        x, y = transform(WGS84_WKT, self.crs_wkt, wrap_deg(lon_deg), lat_deg)
        return self.cells_at(lon_deg + wrap_deg(x - lon_deg) if crs.is_degrees else x, y)

    def lonlat_deg(self, cols: Floats, rows: Floats) -> tuple[Floats, Floats]:
        x, y = self.xy(cols, rows)
        return (
            (x, y) if crs_info(self.crs_wkt).is_wgs84 else transform(self.crs_wkt, WGS84_WKT, x, y)
        )

    def thinned(self, col: int, row: int, step: int) -> Frame:
        """The frame of every `step`-th cell from this one on, with larger cells around them."""
        x, y = self.xy(np.array(col - step / 2), np.array(row - step / 2))
        _, x_col, x_row, _, y_col, y_row = (own * step for own in self.geotransform)
        return Frame(self.crs_wkt, (float(x), x_col, x_row, float(y), y_col, y_row))

    def round_the_globe(self, cols: int) -> list[Frame]:
        """This frame and, in degrees, its copies a turn away that a radial could reach."""
        if not crs_info(self.crs_wkt).is_degrees:
            return [self]
        x0, *rest = self.geotransform
        west, east = sorted([x0, x0 + cols * rest[0]])
        turns = [turn for turn in (0, -360, 360) if west + turn < 360 and east + turn > -360]
        return [Frame(self.crs_wkt, (x0 + turn, *rest)) for turn in turns]

    def offset_of(self, other: Frame, rows: int, cols: int) -> tuple[int, int] | None:
        """The row and column where a raster of this size starts, if its cells are these cells."""
        if other.crs_wkt != self.crs_wkt:
            return None
        corners = np.array([[0.0, cols, 0.0], [0.0, 0.0, rows]])
        offsets = np.array(self.cells_at(*other.xy(*corners))) - corners
        whole = np.round(offsets[:, :1])
        if np.abs(offsets - whole).max() > _ALIGNED_CELLS:
            return None
        return int(whole[1, 0]), int(whole[0, 0])
