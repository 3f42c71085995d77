"""The cells of an output raster, and where they lie as seen from a station."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Numbers
from ..errors import RadioZonesError
from ..geometry.geodesy import WGS84, destination, wrap_deg
from ..i18n import tr
from .frame import Frame
from .raster_io import crs_info

MAX_CELLS = 100_000_000
# Between exact points this far apart, a cell is placed to a few metres.
_NODE_KM = 8.0
_CELLS_AT_ONCE = 60_000
_RIM_DEG = np.arange(0.0, 360, 5)

Part = tuple[slice, slice]


def refuse_large(cells: float, cell_km: float) -> None:
    if cells > MAX_CELLS:
        fitting_m = 1.02 * 1000 * cell_km * math.sqrt(cells / MAX_CELLS)
        unit_m = 10 ** math.floor(math.log10(fitting_m) - 1)
        raise RadioZonesError(
            tr(
                "Cells of {cell:.4g} m would make a raster of {count:.0f} million cells, and the "
                "limit is {limit:.0f} million. Choose cells of {fitting:g} m or more, or a "
                "smaller area.",
                cell=1000 * cell_km,
                count=cells / 1e6,
                limit=MAX_CELLS / 1e6,
                fitting=math.ceil(fitting_m / unit_m) * unit_m,
            )
        )


def cell_size_km(frame: Frame, col: float, row: float) -> tuple[float, float]:
    """The width and height of a cell, on the ground."""
    lon, lat = frame.lonlat_deg(
        col + np.array([-0.5, 0, 0.5, 0]), row + np.array([0, -0.5, 0, 0.5])
    )
    width_m, height_m = WGS84.inv(lon[:2], lat[:2], lon[2:], lat[2:])[2]
    return float(width_m) / 1000, float(height_m) / 1000


@dataclass(frozen=True)
class RasterGrid:
    frame: Frame
    rows: int
    cols: int
    cell_km: float

    @classmethod
    def around(
        cls, lon_deg: Floats, lat_deg: Floats, radius_km: Numbers, cell_km: float, crs_wkt: str
    ) -> RasterGrid:
        """North up in this CRS. Cells have their size on the ground at the middle."""
        is_degrees = crs_info(crs_wkt).is_degrees
        unit = 1e-3 if is_degrees else 1.0
        plain = Frame(crs_wkt, (-unit / 2, unit, 0, -unit / 2, 0, unit))
        lon_deg = lon_deg[0] + wrap_deg(lon_deg - lon_deg[0])
        reach_km = 1.001 * np.broadcast_to(radius_km, len(lon_deg))[:, None]
        x, y = plain.cells(*destination(lon_deg[:, None], lat_deg[:, None], _RIM_DEG, reach_km))
        jumps = np.abs(np.diff(x, append=x[:, :1])).max(axis=1) > 0.3 * np.ptp(x, axis=1)
        if np.isnan(x + y).any() or jumps.any():
            raise RadioZonesError(
                tr(
                    "The map would cross a pole or the edge of the stations' CRS. "
                    "Reproject the stations to a CRS that is centred on them."
                )
            )
        sizes_km = np.array(cell_size_km(plain, (x.min() + x.max()) / 2, (y.min() + y.max()) / 2))
        # A grid in metres keeps round numbers, though its scale is a little off.
        width, height = cell_km / np.where(np.abs(sizes_km - 0.001) < 1e-5, 0.001, sizes_km)
        west, east = math.floor(x.min() / width), math.ceil(x.max() / width)
        south, north = math.floor(y.min() / height), math.ceil(y.max() / height)
        refuse_large((east - west) * (north - south), cell_km)
        width, height = float(width * unit), float(height * unit)
        frame = Frame(crs_wkt, (west * width, width, 0, north * height, 0, -height))
        return cls(frame, north - south, east - west, cell_km)

    def _nodes(self, low: float, high: float, count: int) -> tuple[range, Floats]:
        cells = range(max(math.floor(low), 0), min(math.ceil(high) + 1, count))
        step = max(int(_NODE_KM / self.cell_km), 1)
        return cells, np.arange(cells.start, cells.stop + step + 1, step, dtype=float)

    def near(
        self, lon_deg: float, lat_deg: float, radius_km: float
    ) -> Iterator[tuple[Part, Floats]]:
        """The cells within reach, some rows at a time, with their km east and north of a point."""
        middle_deg = self.frame.lonlat_deg(np.array([self.cols / 2]), np.array([self.rows / 2]))[0]
        lon_deg = float(middle_deg[0] + wrap_deg(lon_deg - middle_deg)[0])
        x, y = self.frame.cells(*destination(lon_deg, lat_deg, _RIM_DEG, 1.001 * radius_km))
        (cols, node_cols), (rows, node_rows) = (
            self._nodes(rim.min(), rim.max(), count)
            for rim, count in ((x, self.cols), (y, self.rows))
        )
        if not (cols and rows):
            return
        lon, lat = self.frame.lonlat_deg(*np.meshgrid(node_cols, node_rows))
        lat = np.clip(lat, -90, 90)
        azimuth_deg, _, length_m = WGS84.inv(0 * lon + lon_deg, 0 * lat + lat_deg, lon, lat)
        azimuth = np.radians(azimuth_deg)
        nodes_km = np.array([np.sin(azimuth), np.cos(azimuth)]) * length_m / 1000
        by_row = [[np.interp(cols, node_cols, row) for row in axis_km] for axis_km in nodes_km]
        across_km, at_once = np.array(by_row, np.float32), max(_CELLS_AT_ONCE // len(cols), 1)
        for top in range(rows.start, rows.stop, at_once):
            strip = np.arange(top, min(top + at_once, rows.stop))
            node, share = np.divmod((strip - rows.start) / (node_rows[1] - node_rows[0]), 1)
            above = across_km[:, node.astype(np.intp)]
            below = across_km[:, node.astype(np.intp) + 1]
            part = slice(top, top + len(strip)), slice(cols.start, cols.stop)
            yield part, above + (below - above) * share.astype(np.float32)[:, None]


def as_polar(east_km: Floats, north_km: Floats) -> tuple[Floats, Floats]:
    """The azimuth, from 0 to 360°, and the distance."""
    azimuth_deg = np.arctan2(-east_km, -north_km) * (180 / math.pi) + 180
    return np.clip(azimuth_deg, 0, 360), np.sqrt(east_km * east_km + north_km * north_km)
