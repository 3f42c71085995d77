from __future__ import annotations

import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsGeometry, QgsRectangle

from ...engine.errors import RadioZonesError
from ...engine.formats.numbers import listed
from ...engine.i18n import tr
from ...layers.run import Run
from .. import parameters
from ..base import Algorithm
from ..parameters import Parameter, advanced

if TYPE_CHECKING:
    from ...engine.terrain.copernicus import Square
    from ...layers.download import TileStore
    from ...layers.outputs import Outputs

MAX_TILES = 1000


def _with_land(run: Run, absent: Sequence[Square]) -> list[Square]:
    """The source withholds some land, which must not pass for sea unsaid."""
    from ...layers.polygons import world_map

    world = world_map(run, run.progress(0, 1).quiet())
    countries = list(map(world.geometry, range(len(world))))
    boxes = (
        QgsGeometry.fromRect(QgsRectangle(x + 0.1, y + 0.1, x + 0.9, y + 0.9)) for x, y in absent
    )
    return [own for own, box in zip(absent, boxes) if any(map(box.intersects, countries))]


def _settle_sea(run: Run, store: TileStore, absent: Sequence[Square]) -> None:
    """Sea is remembered. For land the source is asked again each time."""
    land = _with_land(run, absent)
    for square in set(absent) - set(land):
        store.note_sea(square)
    if land:
        text = tr(
            "The source has no tile for {tiles}, where QGIS's world map has land. "
            "It is at 0 m in the result, so heights there are wrong.",
            tiles=listed(list(map(str, land)), 12),
        )
        remedy = tr("GLO-30 withholds some countries: take GLO-90 there.")
        run.warn(f"{text} {remedy if run.choice('RESOLUTION') else tr('Check the source.')}")


class DownloadTerrain(Algorithm):
    ID = "downloadterrain"
    GROUP = "height"
    RASTER_SUFFIXES = (".vrt",)

    def displayName(self) -> str:
        return tr("Download terrain")

    def tags(self) -> list[str]:
        return tr("Copernicus,GLO-30,GLO-90,DEM,tiles,elevation").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr("Fetches the Copernicus DEM for an extent, and makes one terrain of its tiles."),
            tr(
                "The log tells the size before any tile is fetched. "
                "Tiles are kept in a cache, and fetched once. "
                "Where the source has no tile, the result is sea at 0 m."
            ),
            tr(
                "Its heights include forests and buildings, so do not add a land cover to it. "
                "What you publish from it must carry the credit that the log gives."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "TILES": tr("Tiles"),
            "SEA_TILES": tr("Squares of sea"),
            "DOWNLOAD_MB": tr("To be fetched, MB"),
        }

    def declare(self) -> Iterator[Parameter]:
        yield parameters.extent(
            tr("Extent"), tr("Every one-degree tile that it meets is taken whole."), optional=False
        )
        yield parameters.choice(
            "RESOLUTION",
            tr("Resolution"),
            tr("GLO-30 is about nine times as large."),
            ["GLO-90", "GLO-30"],
        )
        yield parameters.number(
            "MARGIN_KM",
            tr("Margin around the extent, km"),
            tr("Effective heights need 16 km around each station."),
            0,
            (0, 1000),
            decimals=1,
        )
        yield parameters.number(
            "MAX_MB",
            tr("Most to fetch, MB"),
            tr("If more is needed, the run tells the size and fetches nothing."),
            1000,
            (0, 100_000),
            decimals=0,
        )
        source = parameters.text(
            "SOURCE",
            tr("Source address"),
            tr("A mirror with the same layout. By default, the open bucket on AWS."),
        )
        cache = parameters.path(
            "CACHE",
            tr("Cache folder"),
            tr("By default radiozones/terrain in your QGIS profile."),
            folder=True,
        )
        yield from advanced([source, cache])
        yield parameters.raster_output(
            "OUTPUT",
            tr("Terrain"),
            tr("A .tif is a copy. A .vrt is small, and points to the cache."),
        )

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        from ...engine.terrain import copernicus
        from ...layers import rasters
        from ...layers.download import TileStore
        from ...layers.projection import extent_outline_deg

        margin_km, degrees = run.number("MARGIN_KM"), QgsCoordinateReferenceSystem("EPSG:4326")
        outline_deg = extent_outline_deg(run, degrees.toWkt(), has_margin=margin_km > 0)
        wanted = [] if outline_deg is None else copernicus.squares(outline_deg, margin_km)
        if not 0 < len(wanted) <= MAX_TILES:
            text = tr(
                "The extent needs {count} tiles. Choose one that needs 1 to {limit}.",
                count=len(wanted),
                limit=MAX_TILES,
            )
            raise RadioZonesError(text)
        product = copernicus.PRODUCTS[run.choice("RESOLUTION")]
        cache = Path(
            run.text("CACHE") or Path(QgsApplication.qgisSettingsDirPath(), "radiozones", "terrain")
        )
        store = TileStore(run, product, run.text("SOURCE") or product.address, cache)
        infos, sizes = {}, {}
        for square in run.progress(0, 0.1).each(wanted, len(wanted)):
            if info := store.cached(square):
                infos[square] = info
            elif not store.is_known_sea(square) and (size := store.size_bytes(square)) is not None:
                sizes[square] = size
        sea, total_mb = (
            [own for own in wanted if own not in infos and own not in sizes],
            sum(sizes.values()) / 1e6,
        )
        if len(sea) == len(wanted):
            raise RadioZonesError(
                tr(
                    "The source has no tile in this extent. "
                    "Check the extent, its CRS and the source."
                )
            )
        size_text = tr(
            "To fetch: {count} tiles, {size:.1f} MB. In the cache: {cached}. Sea: {sea}.",
            count=len(sizes),
            size=total_mb,
            cached=len(infos),
            sea=len(sea),
        )
        run.info(size_text)
        if total_mb > run.number("MAX_MB") or (sizes and not run.number("MAX_MB")):
            raise RadioZonesError(f"{size_text} " + tr("Raise MAX_MB to fetch them."))
        for square in run.progress(0.1, 0.8).each(sizes, len(sizes)):
            infos[square] = store.fetch(square, sizes[square])
            if not sizes[square]:
                total_mb += store.path(square).stat().st_size / 1e6
            if total_mb > run.number("MAX_MB") and len(infos) + len(sea) < len(wanted):
                raise RadioZonesError(
                    tr("The source does not tell its sizes, and MAX_MB is reached. Raise it.")
                )
        # Only a source that has given a tile is believed about the sea.
        if sea:
            _settle_sea(run, store, sea)
        tiles = {own: (store.path(own), info) for own, info in infos.items()}
        text = "".join(copernicus.virtual_mosaic(wanted, tiles, product.credit))

        def write(path: Path) -> None:
            with tempfile.TemporaryDirectory() as folder:
                virtual = path if path.suffix.lower() == ".vrt" else Path(folder, "mosaic.vrt")
                virtual.write_text(text, encoding="utf-8")
                if virtual != path:
                    copernicus.copy_as_geotiff(virtual, path, product.credit, run.progress(0.8, 1))

        outputs.raster("OUTPUT", write, rasters.terrain_style(product.credit))
        run.info(product.credit)
        return {"TILES": len(tiles), "SEA_TILES": len(sea), "DOWNLOAD_MB": total_mb}
