"""The Copernicus DEM's tiles as the open bucket names them, and a mosaic of those at hand."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from html import escape
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Floats
from ..progress import Progress
from .raster_io import HEIGHTS, RasterInfo, RasterLibraryError, Window, open_raster, write_raster

_ROWS_AT_ONCE = 1024


@dataclass(frozen=True)
class Product:
    metres: int
    tenths_of_second: int

    @property
    def address(self) -> str:
        return f"https://copernicus-dem-{self.metres}m.s3.amazonaws.com"

    @property
    def credit(self) -> str:
        """The licence prescribes these words, so they are not translated."""
        return (
            f"Produced using Copernicus WorldDEM-{self.metres} © DLR e.V. 2010-2014 and © Airbus "
            "Defence and Space GmbH 2014-2018 provided under COPERNICUS by the European Union and "
            "ESA; all rights reserved."
        )


PRODUCTS = (Product(90, 30), Product(30, 10))


class Square(NamedTuple):
    """One degree, by its south-west corner."""

    lon: int
    lat: int

    def __str__(self) -> str:
        return "".join(self._parts())

    def _parts(self) -> tuple[str, str]:
        return (
            f"{'NS'[self.lat < 0]}{abs(self.lat):02d}",
            f"{'EW'[self.lon < 0]}{abs(self.lon):03d}",
        )

    def name(self, product: Product) -> str:
        return "Copernicus_DSM_COG_{}_{}_00_{}_00_DEM".format(
            product.tenths_of_second, *self._parts()
        )


def squares(outline_deg: Floats, margin_km: float) -> list[Square]:
    """Those under the outline's bounds, the short way round the globe."""
    lon_deg, lat_deg = outline_deg.T
    lon_deg = lon_deg % 360 if np.ptp(lon_deg % 360) < np.ptp(lon_deg) - 1e-6 else lon_deg
    # An edge on a whole degree needs no tile beyond it.
    margin_deg = margin_km / 110.5 - 1e-7
    south, north = max(lat_deg.min() - margin_deg, -90), min(lat_deg.max() + margin_deg, 90)
    across_deg = min(margin_deg / math.cos(math.radians(min(max(-south, north), 89))), 180)
    columns = range(math.floor(lon_deg.min() - across_deg), math.ceil(lon_deg.max() + across_deg))
    rows = range(math.floor(south), math.ceil(north))
    return list(
        dict.fromkeys(Square((lon + 180) % 360 - 180, lat) for lat in rows for lon in columns)
    )


def checked_tile(path: Path, square: Square) -> RasterInfo | None:
    """None unless it is a raster of that square, and one that reads to its end."""
    try:
        raster = open_raster(str(path))
        try:
            info = raster.info
            for top in range(0, info.rows, _ROWS_AT_ONCE):
                raster.read(Window(top, 0, min(_ROWS_AT_ONCE, info.rows - top), info.cols))
        finally:
            raster.close()
    except RasterLibraryError:
        return None
    west, width, _, north, _, height = info.geotransform
    sides = np.array([west, west + width * info.cols, north + height * info.rows, north])
    slack = max(abs(width), abs(height)) + 1e-9
    return info if (np.abs(sides - np.repeat(square, 2) - [0, 1, 0, 1]) <= slack).all() else None


def virtual_mosaic(
    wanted: Sequence[Square], tiles: dict[Square, tuple[Path, RasterInfo]], credit: str
) -> Iterator[str]:
    """A VRT on the finest tile's cells. It is 0 wherever no tile is, which is the sea."""
    finest, (_, grid) = min(tiles.items(), key=lambda own: own[1][1].geotransform[1])
    x, width, _, y, _, height = grid.geotransform
    # The squares run eastwards from the first, across the date line if need be.
    turned = {own: wanted[0].lon + (own.lon - wanted[0].lon) % 360 for own in wanted}
    top = max(own.lat for own in wanted)
    west, north = wanted[0].lon + x - finest.lon, top + y - finest.lat
    cols = round((max(turned.values()) + 1 - wanted[0].lon) / width)
    # A wider cell is centred on the same meridian, so its tile ends a little sooner.
    cols -= int(max(info.geotransform[1] for _, info in tiles.values()) / width / 2 + 0.01)
    rows = round((min(own.lat for own in wanted) - top - 1) / height)
    yield (
        f'<VRTDataset rasterXSize="{cols}" rasterYSize="{rows}">\n<SRS>EPSG:4326</SRS>\n'
        f"<GeoTransform>{west!r}, {width!r}, 0, {north!r}, 0, {height!r}</GeoTransform>\n"
        f'<Metadata><MDI key="TIFFTAG_COPYRIGHT">{escape(credit)}</MDI></Metadata>\n'
        '<VRTRasterBand dataType="Float32" band="1"><UnitType>m</UnitType>\n'
    )
    for square, (path, info) in tiles.items():
        x, own_width, _, y, _, own_height = info.geotransform
        across, down = own_width / width, own_height / height
        col, row = (x + turned[square] - square.lon - west) / width, (y - north) / height
        yield (
            f'<SimpleSource resampling="{"nearest" if abs(across - 1) < 1e-6 else "bilinear"}">'
            f'<SourceFilename relativeToVRT="0">{escape(str(path.resolve()))}</SourceFilename>'
            f'<SourceBand>1</SourceBand><SrcRect xOff="0" yOff="0" xSize="{info.cols}" '
            f'ySize="{info.rows}"/><DstRect xOff="{col:.6f}" yOff="{row:.6f}" '
            f'xSize="{info.cols * across:.6f}" ySize="{info.rows * down:.6f}"/></SimpleSource>\n'
        )
    yield "</VRTRasterBand>\n</VRTDataset>\n"


class _Rows:
    """A raster that `write_raster` can slice, so that it is never in memory at once."""

    def __init__(self, raster: Any) -> None:
        self._raster, self.shape = raster, (raster.info.rows, raster.info.cols)

    def __len__(self) -> int:
        return int(self.shape[0])

    def __getitem__(self, rows: slice) -> Floats:
        count = min(rows.stop, len(self)) - rows.start
        return np.asarray(self._raster.read(Window(rows.start, 0, count, self.shape[1])))


def copy_as_geotiff(source: Path, target: Path, credit: str, progress: Progress) -> None:
    raster = open_raster(str(source))
    try:
        rows: Any = _Rows(raster)
        place = raster.info.geotransform, raster.info.crs_wkt
        write_raster(target, rows, *place, replace(HEIGHTS, credit=credit), progress)
    finally:
        raster.close()
