"""One elevation file: where it lies, and its stored values as metres."""

from __future__ import annotations

import re
import zipfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from .. import raster_contents
from ..arrays import Bools, Cells, Floats
from ..errors import RadioZonesError
from ..geometry.geodesy import MEAN_RADIUS_KM, unit_vectors
from ..i18n import tr
from ..progress import SILENT, Progress
from . import copernicus
from .frame import Frame
from .input_raster import InputRaster
from .raster_io import (
    WGS84_WKT,
    Raster,
    RasterInfo,
    RasterLibraryError,
    Window,
    crs_info,
)

FOOT_M = 0.3048
LOWEST_M, HIGHEST_M = -11_100.0, 9_000.0

# Files use these for "no data" without saying so; scaled, some would pass for real heights.
_VOID_MARKERS = (-32768, -32767, -9999, 32767, 65535)
_RASTER_SUFFIXES = (".hgt", ".tif", ".tiff", ".bil", ".img", ".asc", ".dem", ".dt0", ".dt1", ".dt2")
# What ASTER, ALOS and Copernicus pack beside their heights.
_QUALITY_LAYER = re.compile(r"_(num|msk|stk|edm|flm|hem|wbm|ql\w*)\.\w+$", re.IGNORECASE)
_UNITS_M = (
    (r"(m|meters?|metres?|м)([ .(].*)?|masl|mamsl", 1.0),
    (r"(?=.*us).*(ft|foot|feet).*", 1200 / 3937),
    (r"(international )?(ft|foot|feet)([ .(].*)?", FOOT_M),
    (r"dm|decimet(er|re)s?", 0.1),
    (r"cm|centimet(er|re)s?", 0.01),
    (r"mm|millimet(er|re)s?", 0.001),
    (r"|none|unknown|unspecified", 1.0),
)
_VERTICAL_UNIT = re.compile(r'VERT(?:_CS|CRS)\[.*?UNIT\["([^"]+)"', re.DOTALL)
_NOT_PLACED = (0.0, 1.0, 0.0, 0.0, 0.0, 1.0)


@dataclass(frozen=True)
class DemSource:
    """A file, and what the user says about it over and above its own header."""

    path: str
    name: str = ""
    crs_wkt: str = ""
    nodata_ranges: tuple[tuple[float, float], ...] = ()
    unit_m: float | None = None

    def open(self, path: str, progress: Progress = SILENT) -> InputRaster:
        try:
            return InputRaster(path, progress)
        except RasterLibraryError as error:
            raise self.unreadable(error) from error

    def error(self, cause: str) -> RadioZonesError:
        return RadioZonesError(self.note(cause))

    def note(self, text: str) -> str:
        return tr("Terrain '{name}': {text}", name=self.name or Path(self.path).name, text=text)

    def unreadable(self, cause: Exception) -> RadioZonesError:
        return self.error(
            tr(
                "it cannot be read ({cause}). Check the path, or get a complete copy of the file.",
                cause=cause,
            )
        )


def raster_paths(source: DemSource) -> list[str]:
    """The source's own path; for a zip file, the path of each raster in it."""
    archive = source.path.removeprefix("/vsizip/")
    if not archive.lower().endswith(".zip"):
        return [source.path]
    try:
        with zipfile.ZipFile(archive) as file:
            names = [name for name in file.namelist() if not name.startswith("__MACOSX")]
    except (OSError, ValueError, NotImplementedError, zipfile.BadZipFile) as error:
        raise source.unreadable(error) from error
    rasters = [name for name in names if name.lower().endswith(_RASTER_SUFFIXES)]
    rasters = [name for name in rasters if not _QUALITY_LAYER.search(name)]
    if not rasters:
        raise source.error(
            tr("the zip file holds no elevation raster. Unpack it, and select the raster.")
        )
    return [f"/vsizip/{archive}/{name}" for name in rasters]


def are_near(points: Floats, reach_km: float, caps: Floats) -> Bools:
    limit_rad = np.minimum(caps[..., 3] + (1.01 * reach_km + 1) / MEAN_RADIUS_KM, np.pi)
    return np.greater_equal(
        np.einsum("...i,...i", points, caps[..., :3]), np.cos(limit_rad) - 1e-12
    )


class Tile:
    def __init__(self, source: DemSource, path: str, info: RasterInfo) -> None:
        self.source, self.path, self.info = source, path, info
        self.warning = ""
        wkt = source.crs_wkt or info.crs_wkt
        self._refuse_if_unusable(info, wkt)
        self.frame = Frame(WGS84_WKT if crs_info(wkt).is_wgs84 else wkt, info.geotransform)
        self._unit_m = source.unit_m or self._declared_unit_m()
        self._is_scaled = (info.scale, info.offset, self._unit_m) != (1, 0, 1)
        self.cap = self._enclosing_cap()
        self._has_false_sea = copernicus.has_false_sea(info) and bool(
            are_near(unit_vectors(*copernicus.withheld_centres_deg()), 100, self.cap).any()
        )

    def _refuse_if_unusable(self, info: RasterInfo, wkt: str) -> None:
        if not wkt:
            raise self.source.error(tr("it has no CRS. Assign one in the layer's properties."))
        if tuple(info.geotransform) == _NOT_PLACED:
            raise self.source.error(tr("it is not georeferenced. Georeference it first."))
        if cause := raster_contents.misuse(info.tags, [raster_contents.TERRAIN]):
            raise self.source.error(cause)
        if info.is_picture:
            raise self.source.error(
                tr("it is a colour image, not terrain heights. Use an elevation raster.")
            )

    def _declared_unit_m(self) -> float:
        vertical = _VERTICAL_UNIT.search(self.frame.crs_wkt) or _VERTICAL_UNIT.search(
            self.info.crs_wkt
        )
        declared = self.info.unit.strip() or (vertical[1] if vertical else "")
        unit = declared.lower()
        if not unit and self.info.is_bytes and self.info.scale == 1:
            raise self.source.error(
                tr(
                    "it holds only 0 to 255, as a hillshade or a quality layer does. If these are "
                    "heights, choose their unit in the advanced parameters."
                )
            )
        if not unit and crs_info(self.frame.crs_wkt).is_feet:
            raise self.source.error(
                tr(
                    "its CRS is in feet, and the unit of its heights is not stated. Choose the "
                    "unit of terrain heights in the advanced parameters."
                )
            )
        for pattern, unit_m in _UNITS_M:
            if re.fullmatch(pattern, unit):
                return unit_m
        raise self.source.error(
            tr(
                "its heights are in the unknown unit '{unit}'. "
                "Choose the unit of terrain heights in the advanced parameters.",
                unit=declared,
            )
        )

    def lattice_deg(self, inset_cells: float) -> tuple[Floats, Floats]:
        cols = np.linspace(inset_cells - 0.5, self.info.cols - 0.5 - inset_cells, 9)
        rows = np.linspace(inset_cells - 0.5, self.info.rows - 0.5 - inset_cells, 9)
        return self.frame.lonlat_deg(np.tile(cols, 9), np.repeat(rows, 9))

    def _enclosing_cap(self) -> Floats:
        """A circle on the globe around the tile: its centre's unit vector, then its radians."""
        lon_deg, lat_deg = self.lattice_deg(0)
        if not (np.abs(lat_deg) <= 90).any():
            raise self.source.error(
                tr("its coordinates do not fit its CRS. Correct the CRS in the layer's properties.")
            )
        points = unit_vectors(lon_deg, lat_deg)
        centre = points[len(points) // 2]
        if np.isnan(points).any():
            return np.array([1, 0, 0, np.pi])
        return np.append(centre, 1.1 * np.arccos(np.clip((points * centre).sum(-1).min(), -1, 1)))

    def overlaps(self, other: Tile) -> bool:
        """More than the shared edge of neighbouring tiles."""
        if not are_near(other.cap[:3], other.cap[3] * MEAN_RADIUS_KM, self.cap):
            return False
        for one, two in ((self, other), (other, self)):
            cols, rows = one.frame.cells(*two.lattice_deg(2))
            if ((cols > 0) & (cols < one.info.cols) & (rows > 0) & (rows < one.info.rows)).any():
                return True
        return False

    def heights_m(self, raster: Raster, window: Window) -> Floats:
        """NaN where there is no data, whether the file declares it or not."""
        info = self.info
        try:
            stored = raster.read(window)
            void = raster.read_hidden(window) if info.has_mask else np.zeros(stored.shape, bool)
        except RasterLibraryError as error:
            raise self.source.unreadable(error) from error
        with np.errstate(over="ignore", invalid="ignore"):
            if info.nodata is not None:
                void |= stored == self._as_stored(info.nodata, stored)
            for limits in self.source.nodata_ranges:
                low, high = (self._as_stored(limit, stored) for limit in limits)
                void |= (stored >= low) & (stored <= high)
            heights_m = stored.astype(np.float32)
            if self._is_scaled:
                heights_m = ((stored * info.scale + info.offset) * self._unit_m).astype(np.float32)
        if void.any():
            heights_m[void] = np.nan
        self._void_undeclared(stored, heights_m)
        if self._has_false_sea:
            self._void_false_sea(window, heights_m)
        return heights_m

    def _void_false_sea(self, window: Window, heights_m: Floats) -> None:
        rows, cols = np.nonzero(heights_m == 0)
        lonlat_deg = self.frame.lonlat_deg(cols + float(window.col), rows + float(window.row))
        if (is_land := copernicus.is_withheld(*lonlat_deg)).any():
            heights_m[rows[is_land], cols[is_land]] = np.nan
            self.warning = self.source.note(
                tr(
                    "it was downloaded by an earlier version, which set the land that is missing "
                    "from GLO-30 to 0 m. Those cells were taken as voids. Download it again."
                )
            )

    @staticmethod
    def _as_stored(value: float, stored: Cells) -> Any:
        return stored.dtype.type(value) if stored.dtype.kind == "f" else value

    def _void_undeclared(self, stored: Cells, heights_m: Floats) -> None:
        low, high = float(stored.min()), float(stored.max())
        if low > -9999 and high <= HIGHEST_M and not self._is_scaled:
            return
        wrong = (heights_m < LOWEST_M) | (heights_m > HIGHEST_M)
        wrong |= np.isin(stored, _VOID_MARKERS) & ~np.isnan(heights_m)
        if wrong.any():
            heights_m[wrong] = np.nan
            text = tr(
                "it holds the value {value:g}, which is not a plausible height, so those cells "
                "were taken as voids. Declare it as a no-data value in the layer's properties. If "
                "the heights are in feet, choose that unit in the advanced parameters.",
                value=float(stored[wrong].max()),
            )
            self.warning = self.source.note(text)
