"""The Copernicus DEM's tiles as the open bucket names them, and a mosaic of those at hand."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from html import escape
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Bools, Floats
from ..progress import Progress
from .raster_io import HEIGHTS, RasterInfo, RasterLibraryError, Window, open_raster, write_raster

_ROWS_AT_ONCE = 1024
_TILE_NAME = re.compile(r".*Copernicus_DSM_COG_[13]0_[NS]\d\d_00_[EW]\d{3}_00_DEM\.tif")
_CREDIT_START = "Produced using Copernicus WorldDEM-"

# Names and values for a file's metadata, as in `Kind.tags`.
Tags = Sequence[tuple[str, str]]


@dataclass(frozen=True)
class Product:
    metres: int
    tenths_of_second: int

    @property
    def address(self) -> str:
        return f"https://copernicus-dem-{self.metres}m.s3.amazonaws.com"

    @property
    def source_notice(self) -> str:
        """The licence prescribes these words, so they are not translated."""
        return (
            f"{_CREDIT_START}{self.metres} © DLR e.V. 2010-2014 and © Airbus "
            "Defence and Space GmbH 2014-2018 provided under COPERNICUS by the European Union and "
            "ESA; all rights reserved."
        )

    @property
    def credit(self) -> str:
        """The notice of the licence's Article 6(b), and the sentence of its Article 6(c)."""
        return (
            f"{self.source_notice} The organisations in charge of the Copernicus programme by law "
            "or by delegation do not incur any liability for any use of the Copernicus "
            f"WorldDEM-{self.metres}."
        )


PRODUCTS = GLO_90, GLO_30 = (Product(90, 30), Product(30, 10))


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


# The squares that touch Armenia or Azerbaijan. The public GLO-30 has no tile for them.
WITHHELD = frozenset(
    Square(lon, lat)
    for lat, lons in (
        (38, (45, 46, 48, 49)),
        (39, range(44, 50)),
        (40, range(43, 51)),
        (41, range(43, 50)),
    )
    for lon in lons
)


def withheld_centres_deg() -> tuple[Floats, Floats]:
    lon_deg, lat_deg = np.array(sorted(WITHHELD)).T + 0.5
    return lon_deg, lat_deg


def is_withheld(lon_deg: Floats, lat_deg: Floats) -> Bools:
    """For cell centres. A tile has those on its north and west edges."""
    lon, lat = np.floor(lon_deg + 1e-6), np.ceil(lat_deg - 1e-6) - 1
    return np.isin(1000 * lat + lon, [1000 * square.lat + square.lon for square in WITHHELD])


def has_false_sea(info: RasterInfo) -> bool:
    """Release 0.1.0 put the withheld squares at 0 m. Its credit had the notice alone."""
    return info.tags.get("TIFFTAG_COPYRIGHT") == GLO_30.source_notice


def is_downloaded_mosaic(credit: str, sources: Sequence[str]) -> bool:
    """Whether a VRT is one that `virtual_mosaic` wrote, in this release or an earlier one."""
    return credit.startswith(_CREDIT_START) and all(map(_TILE_NAME.fullmatch, sources))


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


def _source(
    path: Path, part: Sequence[int], place: Sequence[float], how: str = "nearest", value: str = ""
) -> str:
    """A part of a tile at its place in the mosaic; or, if one is given, a value in its stead."""
    tag = "ComplexSource" if value else "SimpleSource"
    constant = f"<ScaleOffset>{value}</ScaleOffset><ScaleRatio>0</ScaleRatio>" if value else ""
    return (
        f'<{tag} resampling="{how}">'
        f'<SourceFilename relativeToVRT="0">{escape(str(path.resolve()))}</SourceFilename>'
        "<SourceBand>1</SourceBand>"
        + '<SrcRect xOff="{}" yOff="{}" xSize="{}" ySize="{}"/>'.format(*part)
        + '<DstRect xOff="{:.6f}" yOff="{:.6f}" xSize="{:.6f}" ySize="{:.6f}"/>'.format(*place)
        + f"{constant}</{tag}>\n"
    )


def _rims(path: Path, info: RasterInfo, place: Sequence[float]) -> Iterator[str]:
    """A coarse tile ends short of its fine neighbours to the east and south, by less than a cell.

    Its last column and row are repeated there, or the seam would be a trench at 0 m.
    """
    col, row, width, height = place
    across, down = width / info.cols, height / info.rows
    more_cols, more_rows = math.ceil(across / 2), math.ceil(down / 2)
    east, south = math.floor(col + width + 1e-3), math.floor(row + height + 1e-3)
    last_col, last_row = info.cols - 1, info.rows - 1
    yield _source(path, (last_col, 0, 1, info.rows), (east, row, more_cols, height))
    yield _source(path, (0, last_row, info.cols, 1), (col, south, width, more_rows))
    yield _source(path, (last_col, last_row, 1, 1), (east, south, more_cols, more_rows))


def virtual_mosaic(
    wanted: Sequence[Square],
    tiles: dict[Square, tuple[Path, RasterInfo]],
    credit: str,
    tags: Tags = (),
    *,
    missing: Sequence[Square] = (),
) -> Iterator[str]:
    """A VRT on the finest tile's cells.

    The `missing` squares have no data. Wherever else no tile is, it is 0, which is the sea.
    """
    finest, (any_path, grid) = min(tiles.items(), key=lambda item: item[1][1].geotransform[1])
    x, width, _, y, _, height = grid.geotransform
    # The squares run eastwards from the first, across the date line if need be.
    turned = {own: wanted[0].lon + (own.lon - wanted[0].lon) % 360 for own in wanted}
    top = max(own.lat for own in wanted)
    west, north = wanted[0].lon + x - finest.lon, top + y - finest.lat
    cols = round((max(turned.values()) + 1 - wanted[0].lon) / width)
    # A wider cell is centred on the same meridian, so its tile ends a little sooner.
    widest_cell_deg = max(info.geotransform[1] for _, info in tiles.values())
    cols -= int(widest_cell_deg / width / 2 + 0.01)
    rows = round((min(own.lat for own in wanted) - top - 1) / height)
    items = "".join(
        f'<MDI key="{escape(key)}">{escape(text)}</MDI>'
        for key, text in (("TIFFTAG_COPYRIGHT", credit), *tags)
    )
    yield (
        f'<VRTDataset rasterXSize="{cols}" rasterYSize="{rows}">\n<SRS>EPSG:4326</SRS>\n'
        f"<GeoTransform>{west!r}, {width!r}, 0, {north!r}, 0, {height!r}</GeoTransform>\n"
        f"<Metadata>{items}</Metadata>\n"
        '<VRTRasterBand dataType="Float32" band="1"><UnitType>m</UnitType>\n'
    )
    if missing:
        # Once a no-data value is declared, GDAL fills the gaps with it, so the sea is laid first.
        whole = 0, 0, grid.cols, grid.rows
        yield "<NoDataValue>nan</NoDataValue>\n"
        yield _source(any_path, whole, (0, 0, cols, rows), value="0")
        # The wider cells of a tile beside it leave a sliver, which is no sea either.
        sliver = math.ceil(widest_cell_deg / width / 2 - 0.51)
        for square in missing:
            col, row = (turned[square] - wanted[0].lon) * grid.cols, (top - square.lat) * grid.rows
            place = col - sliver, row, grid.cols + sliver, grid.rows
            yield _source(any_path, whole, place, value="nan")
    rims, bodies = list[str](), list[str]()
    # What comes later lies on top, so the coarse tiles come first.
    for square, (path, info) in sorted(tiles.items(), key=lambda item: item[1][1].geotransform[5]):
        x, own_width, _, y, _, own_height = info.geotransform
        across, down = own_width / width, own_height / height
        left, upper = (x + turned[square] - square.lon - west) / width, (y - north) / height
        spot = left, upper, info.cols * across, info.rows * down
        if down > 1.01:
            rims += _rims(path, info, spot)
        how = "nearest" if abs(across - 1) < 1e-6 else "bilinear"
        bodies.append(_source(path, (0, 0, info.cols, info.rows), spot, how))
    yield from (*rims, *bodies)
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


def copy_as_geotiff(
    source: Path, target: Path, credit: str, progress: Progress, tags: Tags = ()
) -> None:
    raster = open_raster(str(source))
    try:
        rows: Any = _Rows(raster)
        place = raster.info.geotransform, raster.info.crs_wkt
        write_raster(
            target, rows, *place, replace(HEIGHTS, credit=credit, tags=tuple(tags)), progress
        )
    finally:
        raster.close()
