"""The one module that touches raster libraries: rasterio, or GDAL's bindings where it is absent."""

from __future__ import annotations

import re
import secrets
import warnings
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, field
from functools import lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple, Protocol

import numpy as np

from ..arrays import Bools, Cells, Floats
from ..progress import SILENT, Progress

# GDAL's order: x = g[0] + column * g[1] + row * g[2]; y = g[3] + column * g[4] + row * g[5].
GeoTransform = tuple[float, ...]
Place = tuple[GeoTransform, str]
Strips = Iterator[tuple[int, Cells]]

_TILE = 256
_ANGLE_UNIT = re.compile(r'(?:ANGLE|\b)UNIT\["([^"]+)"')
# An older rasterio serves only where GDAL's bindings are absent.
_TRUSTED_RASTERIO = (1, 3)
_TIFF_OPTIONS = {"tiled": "yes", "compress": "deflate", "zlevel": "1", "bigtiff": "if_safer"}

WGS84_WKT = (
    'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],'
    'PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],'
    'AXIS["Latitude",NORTH],AXIS["Longitude",EAST],AUTHORITY["EPSG","4326"]]'
)


class RasterLibraryError(Exception):
    """Any failure of the library underneath; the caller knows which layer to blame."""


class Window(NamedTuple):
    row: int
    col: int
    rows: int
    cols: int


@dataclass(frozen=True)
class RasterInfo:
    """A raster's layout, and the description of its first band."""

    rows: int
    cols: int
    geotransform: GeoTransform
    crs_wkt: str
    nodata: float | None
    scale: float
    offset: float
    unit: str
    has_mask: bool
    is_picture: bool
    is_bytes: bool
    tags: dict[str, str] = field(default_factory=dict, compare=False)
    is_integer: bool = field(default=False, compare=False)


class Storage(NamedTuple):
    """How a raster is kept. `driver` is GDAL's short name for its format."""

    driver: str
    files: list[str]
    bands: int
    cell_bytes: int


@dataclass(frozen=True)
class CrsInfo:
    is_wgs84: bool
    is_degrees: bool
    is_feet: bool


@dataclass(frozen=True)
class Kind:
    """How values are stored. `encode` gives the numbers to store for some of them."""

    dtype: str
    nodata: float
    unit: str = ""
    encode: Callable[[Any], Any] = field(default_factory=lambda: np.asarray)
    credit: str = ""
    # Names and values for the file's metadata.
    tags: tuple[tuple[str, str], ...] = ()


def rounded_kind(unit: str) -> Kind:
    """To a sixteenth of the unit, which leaves zeros that compress well."""
    return Kind("float32", -9999, unit, lambda values: np.round(values * 16) / 16)


HEIGHTS = Kind("float32", np.nan, "m")


class Raster(Protocol):
    info: RasterInfo

    def read(self, window: Window) -> Cells: ...
    def read_hidden(self, window: Window) -> Bools: ...
    def close(self) -> None: ...


class OpenRaster(Raster, Protocol):
    """A raster just as the library gives it."""

    def storage(self) -> Storage: ...
    def virtual_text(self) -> str: ...


@contextmanager
def _library_errors() -> Iterator[None]:
    try:
        yield
    except Exception as error:  # the two libraries share no base class
        raise RasterLibraryError(str(error.__cause__ or error).rstrip(". ")) from error


class _Rasterio:
    def __init__(self, path: str) -> None:
        import rasterio

        with warnings.catch_warnings():
            warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
            self._file = file = rasterio.open(path, sharing=False)
        # GDAL makes a mask of an alpha band only for unsigned types.
        self._has_alpha = file.colorinterp[-1] == rasterio.enums.ColorInterp.alpha
        self.info = RasterInfo(
            rows=file.height,
            cols=file.width,
            geotransform=file.transform.to_gdal(),
            crs_wkt=file.crs.to_wkt() if file.crs else "",
            nodata=file.nodatavals[0],
            scale=file.scales[0],
            offset=file.offsets[0],
            unit=file.units[0] or "",
            has_mask=self._has_alpha
            or rasterio.enums.MaskFlags.per_dataset in file.mask_flag_enums[0],
            is_bytes=file.dtypes[0] == "uint8",
            is_picture=file.count >= 3 and file.dtypes[0] == "uint8",
            tags=file.tags(),
            is_integer="int" in file.dtypes[0],
        )

    def storage(self) -> Storage:
        file = self._file
        with _library_errors():
            return Storage(file.driver, file.files, file.count, np.dtype(file.dtypes[0]).itemsize)

    def virtual_text(self) -> str:
        return str(self._file.tags(ns="xml:VRT").get("xml:VRT", ""))

    @staticmethod
    @contextmanager
    def in_memory(content: bytes) -> Iterator[str]:
        from rasterio import MemoryFile

        with MemoryFile(content) as file:
            yield file.name

    @staticmethod
    def _ranges(window: Window) -> tuple[tuple[int, int], tuple[int, int]]:
        return (window.row, window.row + window.rows), (window.col, window.col + window.cols)

    def read(self, window: Window) -> Cells:
        with _library_errors():
            return np.asarray(self._file.read(1, window=self._ranges(window)))

    def read_hidden(self, window: Window) -> Bools:
        with _library_errors():
            if self._has_alpha:
                return np.equal(self._file.read(self._file.count, window=self._ranges(window)), 0)
            return np.equal(self._file.read_masks(1, window=self._ranges(window)), 0)

    def close(self) -> None:
        self._file.close()

    @staticmethod
    def crs_info(wkt: str) -> CrsInfo:
        from rasterio.crs import CRS

        crs = CRS.from_wkt(wkt)
        # Not `units_factor`, which came with rasterio 1.3.
        unit = _ANGLE_UNIT.search(crs.to_wkt())
        return CrsInfo(
            is_wgs84=crs == CRS.from_wkt(WGS84_WKT),
            is_degrees=bool(crs.is_geographic and unit and unit[1].lower().startswith("degree")),
            is_feet=crs.is_projected and 0.3 < crs.linear_units_factor[1] < 0.31,
        )

    @staticmethod
    def transform(from_wkt: str, to_wkt: str, x: Floats, y: Floats) -> Floats:
        from rasterio.warp import transform

        return np.array(transform(from_wkt, to_wkt, x.tolist(), y.tolist()))

    @staticmethod
    def write(path: Path, shape: tuple[int, int], strips: Strips, place: Place, kind: Kind) -> None:
        import rasterio

        (rows, cols), (geotransform, crs_wkt) = shape, place
        layout = {"crs": crs_wkt, "transform": rasterio.Affine.from_gdal(*geotransform)}
        storage = {"dtype": kind.dtype, "nodata": kind.nodata, **_TIFF_OPTIONS}
        with rasterio.open(path, "w", "GTiff", cols, rows, 1, **layout, **storage) as file:
            for top, values in strips:
                file.write(values, 1, window=((top, top + len(values)), (0, cols)))
            file.units = [kind.unit]
            file.update_tags(**dict(kind.tags))
            if kind.credit:
                file.update_tags(TIFFTAG_COPYRIGHT=kind.credit)


class _Gdal:
    """Switching GDAL's exceptions on would change them for all of QGIS, so results are checked."""

    def __init__(self, path: str) -> None:
        from osgeo import gdal

        self._file = file = self._checked(lambda: gdal.Open(path))
        self._band = band = self._checked(lambda: file.GetRasterBand(1))
        last = file.GetRasterBand(file.RasterCount)
        has_alpha = last.GetColorInterpretation() == gdal.GCI_AlphaBand
        self._mask = last if has_alpha else band.GetMaskBand()
        self.info = RasterInfo(
            rows=file.RasterYSize,
            cols=file.RasterXSize,
            geotransform=tuple(file.GetGeoTransform()),
            crs_wkt=file.GetProjection() or "",
            nodata=band.GetNoDataValue(),
            scale=band.GetScale() or 1.0,
            offset=band.GetOffset() or 0.0,
            unit=band.GetUnitType() or "",
            has_mask=has_alpha or bool(band.GetMaskFlags() & gdal.GMF_PER_DATASET),
            is_bytes=band.DataType == gdal.GDT_Byte,
            is_picture=file.RasterCount >= 3 and band.DataType == gdal.GDT_Byte,
            tags=file.GetMetadata() or {},
            is_integer="Float" not in gdal.GetDataTypeName(band.DataType),
        )

    def storage(self) -> Storage:
        from osgeo import gdal

        file, cell_bytes = self._file, gdal.GetDataTypeSize(self._band.DataType) // 8
        with _library_errors():
            files = file.GetFileList() or []
        return Storage(file.GetDriver().ShortName, files, file.RasterCount, cell_bytes)

    def virtual_text(self) -> str:
        return "".join(self._file.GetMetadata_List("xml:VRT") or [])

    @staticmethod
    @contextmanager
    def in_memory(content: bytes) -> Iterator[str]:
        from osgeo import gdal

        gdal.FileFromMemBuffer(name := f"/vsimem/{secrets.token_hex(16)}", content)
        try:
            yield name
        finally:
            gdal.Unlink(name)

    @staticmethod
    def _checked(call: Callable[[], Any]) -> Any:
        from osgeo import gdal

        with _library_errors():
            result = call()
        if result is None:
            raise RasterLibraryError(gdal.GetLastErrorMsg().rstrip(". "))
        return result

    def _read(self, band: Any, window: Window) -> Cells:
        row, col, rows, cols = window
        return np.asarray(self._checked(lambda: band.ReadAsArray(col, row, cols, rows)))

    def read(self, window: Window) -> Cells:
        return self._read(self._band, window)

    def read_hidden(self, window: Window) -> Bools:
        return np.equal(self._read(self._mask, window), 0)

    def close(self) -> None:
        self._band = self._mask = self._file = None

    @staticmethod
    def _reference(wkt: str) -> Any:
        from osgeo import osr

        reference = osr.SpatialReference(wkt)
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        return reference

    @classmethod
    def crs_info(cls, wkt: str) -> CrsInfo:
        crs = cls._reference(wkt)
        return CrsInfo(
            is_wgs84=bool(crs.IsSame(cls._reference(WGS84_WKT))),
            is_degrees=bool(crs.IsGeographic()) and abs(crs.GetAngularUnits() - np.pi / 180) < 1e-9,
            is_feet=bool(crs.IsProjected()) and 0.3 < crs.GetLinearUnits() < 0.31,
        )

    @classmethod
    def transform(cls, from_wkt: str, to_wkt: str, x: Floats, y: Floats) -> Floats:
        from osgeo import osr

        operation = osr.CoordinateTransformation(cls._reference(from_wkt), cls._reference(to_wkt))
        return np.array(operation.TransformPoints(np.column_stack([x, y]).tolist())).T[:2]

    @classmethod
    def write(
        cls, path: Path, shape: tuple[int, int], strips: Strips, place: Place, kind: Kind
    ) -> None:
        from osgeo import gdal

        (rows, cols), driver = shape, gdal.GetDriverByName("GTiff")
        options = [f"{key}={value}".upper() for key, value in _TIFF_OPTIONS.items()]
        code = gdal.GetDataTypeByName(kind.dtype)
        file = cls._checked(lambda: driver.Create(str(path), cols, rows, 1, code, options))
        file.SetGeoTransform(place[0])
        file.SetProjection(place[1])
        band = file.GetRasterBand(1)
        band.SetNoDataValue(kind.nodata)
        band.SetUnitType(kind.unit)
        for name, value in kind.tags:
            file.SetMetadataItem(name, value)
        if kind.credit:
            file.SetMetadataItem("TIFFTAG_COPYRIGHT", kind.credit)
        gdal.ErrorReset()
        for top, values in strips:
            band.WriteArray(values, 0, top)
            file.FlushCache()
        if gdal.GetLastErrorType() >= gdal.CE_Failure:
            raise RasterLibraryError(gdal.GetLastErrorMsg())


@lru_cache(maxsize=1)
def library() -> type[_Rasterio | _Gdal]:
    try:
        import rasterio.warp
    except ImportError:
        return _Gdal
    version = tuple(map(int, re.findall(r"\d+", rasterio.__version__)[:2]))
    return _Gdal if version < _TRUSTED_RASTERIO and find_spec("osgeo") else _Rasterio


def open_raster(path: str) -> OpenRaster:
    """Unchecked. A user's raster is opened as an `InputRaster`."""
    with _library_errors():
        return library()(path)


def in_memory(content: bytes) -> AbstractContextManager[str]:
    """The name of a file that only the raster library can see."""
    return library().in_memory(content)


@lru_cache(maxsize=64)
def crs_info(wkt: str) -> CrsInfo:
    with _library_errors():
        return library().crs_info(wkt)


def transform(from_wkt: str, to_wkt: str, x: Floats, y: Floats) -> tuple[Floats, Floats]:
    """Coordinates in another CRS, longitude first; NaN where that CRS does not reach."""
    if x.size == 0:
        return x, y
    try:
        with _library_errors():
            result = library().transform(from_wkt, to_wkt, x.ravel(), y.ravel())
    except RasterLibraryError:
        if x.size == 1:
            return np.full(x.shape, np.nan), np.full(x.shape, np.nan)
        # rasterio gives up on all the points for the sake of one.
        halves = zip(np.array_split(x.ravel(), 2), np.array_split(y.ravel(), 2))
        result = np.hstack([transform(from_wkt, to_wkt, *half) for half in halves])
    result[:, ~np.isfinite(result).all(axis=0)] = np.nan
    return result[0].reshape(x.shape), result[1].reshape(x.shape)


def write_raster(
    path: Path,
    values: Cells,
    geotransform: GeoTransform,
    crs_wkt: str,
    kind: Kind = HEIGHTS,
    progress: Progress = SILENT,
) -> None:
    """A tiled, compressed GeoTIFF. NaN becomes the kind's no-data value."""

    def strips() -> Strips:
        for top in range(0, len(values), _TILE):
            if progress.is_cancelled():
                return
            progress.report(top / len(values))
            own = kind.encode(values[top : top + _TILE])
            yield top, np.where(np.isnan(own), kind.nodata, own).astype(kind.dtype)

    with _library_errors():
        library().write(
            path, (len(values), values.shape[1]), strips(), (geotransform, crs_wkt), kind
        )
    progress.check()
