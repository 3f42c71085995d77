from __future__ import annotations

import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem

from ...engine.errors import RadioZonesError
from ...engine.formats.numbers import listed
from ...engine.i18n import tr
from ...layers.run import Run
from ..base import Algorithm
from ..dialog import parameters
from ..dialog.parameters import Parameter

if TYPE_CHECKING:
    from ...engine.terrain.copernicus import Square
    from ...layers.downloading.download_plan import DownloadPlan
    from ...layers.writing.outputs import Outputs

MAX_TILES = 1000
_TILES_NAMED = 25


def _plan(run: Run) -> DownloadPlan:
    """With a mirror in SOURCE, the default host is never asked, not even for GLO-90."""
    from ...engine.terrain.copernicus import GLO_90, PRODUCTS
    from ...layers.downloading.download import TileStore
    from ...layers.downloading.download_plan import DownloadPlan

    product = PRODUCTS[run.choice("RESOLUTION")]
    cache = Path(
        run.text("CACHE") or Path(QgsApplication.qgisSettingsDirPath(), "radiozones", "terrain")
    )
    source, source_90 = run.text("SOURCE"), run.text("SOURCE_GLO90")
    if product == GLO_90:
        address = source or source_90 or product.address
        return DownloadPlan(TileStore(run, product, address, cache), None)
    return DownloadPlan(
        TileStore(run, product, source or product.address, cache),
        TileStore(run, GLO_90, source_90 or source or GLO_90.address, cache),
    )


def _fetch(run: Run, plan: DownloadPlan) -> float:
    """The size of the download in MB, which the log tells before it starts."""
    sizes_bytes, limit_mb = plan.sizes_bytes, run.number("MAX_MB")
    total_mb = sum(sizes_bytes.values()) / 1e6
    size_text = tr(
        "Tiles to download: {count} ({size:.1f} MB). Tiles in the cache: {cached}. Sea tiles: "
        "{sea}.",
        count=len(sizes_bytes),
        size=total_mb,
        cached=len(plan.infos),
        sea=len(plan.sea),
    )
    run.info(size_text)
    if total_mb > limit_mb or (sizes_bytes and not limit_mb):
        raise RadioZonesError(
            f"{size_text} " + tr("To download them, increase 'Download limit, MB'.")
        )
    for square in run.progress(0.1, 0.8).each(sizes_bytes, len(sizes_bytes)):
        total_mb += (plan.fetch(square) - sizes_bytes[square]) / 1e6
        if total_mb > limit_mb and len(plan.infos) < len(plan.suppliers):
            raise RadioZonesError(
                tr(
                    "The source does not report the sizes of its tiles, and the limit was "
                    "reached. Increase 'Download limit, MB'."
                )
            )
    plan.remember()
    return total_mb


def _named(squares: Sequence[Square]) -> str:
    return listed(list(map(str, squares)), _TILES_NAMED)


def _mirror_advice() -> str:
    return tr(
        "Some land is not published in GLO-30, and is taken from GLO-90. If your mirror has no "
        "GLO-90, enter another one in 'Source address for GLO-90'."
    )


def _report_absent(run: Run, plan: DownloadPlan) -> None:
    if filled := plan.filled():
        text = tr(
            "GLO-30 has no tile for {tiles}, so GLO-90 was taken there. "
            "Its cells are three times as wide.",
            tiles=_named(filled),
        )
        run.warn(text)
    if plan.missing_land:
        text = tr(
            "The source has no tile for {tiles}, where QGIS's world map has land. "
            "The result has no data there. Check the source, or add other terrain for that land.",
            tiles=_named(plan.missing_land),
        )
        run.warn(f"{text} {_mirror_advice()}" if plan.fallback and run.text("SOURCE") else text)


def _write(run: Run, outputs: Outputs, wanted: Sequence[Square], plan: DownloadPlan) -> None:
    from ...engine import raster_contents
    from ...engine.terrain.copernicus import copy_as_geotiff, virtual_mosaic
    from ...layers.writing import rasters

    tiles, credit, tags = plan.tiles(), plan.credit(), outputs.raster_tags(raster_contents.TERRAIN)
    run.inputs.update((path.resolve(), "") for path, _ in tiles.values())
    text = "".join(virtual_mosaic(wanted, tiles, credit, tags, missing=plan.missing_land))

    def write(path: Path) -> None:
        with tempfile.TemporaryDirectory() as folder:
            virtual = path if path.suffix.lower() == ".vrt" else Path(folder, "mosaic.vrt")
            virtual.write_text(text, encoding="utf-8")
            if virtual != path:
                copy_as_geotiff(virtual, path, credit, run.progress(0.8, 1), tags)

    outputs.raster("OUTPUT", write, rasters.terrain_style(credit))
    run.info(credit)


class DownloadTerrain(Algorithm):
    ID = "downloadterrain"
    GROUP = "height"
    INPUTS = ("EXTENT", "MARGIN_KM", "RESOLUTION", "MAX_MB")
    RASTER_SUFFIXES = (".vrt",)

    def displayName(self) -> str:
        return tr("Download terrain")

    def tags(self) -> list[str]:
        return tr("Copernicus,GLO-30,GLO-90,DEM,tiles,elevation").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Downloads the Copernicus DEM for an extent, and joins its tiles into one terrain "
                "raster."
            ),
            tr(
                "The log gives the size before the download starts. Tiles are kept in a cache, so "
                "each is downloaded only once."
            ),
            tr(
                "Land that is not published in GLO-30 is taken from GLO-90. Where there is no "
                "tile at all, the sea is at 0 m and land has no data."
            ),
            tr(
                "The heights include forests and buildings, so do not use land cover with this "
                "terrain. If you publish results, include the credit given in the log."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "TILES": tr("Tiles"),
            "SEA_TILES": tr("Sea tiles"),
            "DOWNLOAD_MB": tr("Download size, MB"),
        }

    def declare(self) -> Iterator[Parameter]:
        yield parameters.extent(
            tr("Extent"),
            tr("Each one-degree tile that touches the extent is downloaded in full."),
            optional=False,
        )
        yield parameters.choice(
            "RESOLUTION",
            tr("Resolution"),
            tr("GLO-30 files are about nine times as large as GLO-90 files."),
            ["GLO-90", "GLO-30"],
        )
        yield parameters.number(
            "MARGIN_KM",
            tr("Margin around the extent, km"),
            tr("Effective antenna heights need 16 km of terrain around each station."),
            0,
            (0, 1000),
            decimals=1,
        )
        yield parameters.number(
            "MAX_MB",
            tr("Download limit, MB"),
            tr("If more is needed, the run reports the size and downloads nothing."),
            1000,
            (0, 100_000),
            decimals=0,
        )
        source = parameters.text(
            "SOURCE",
            tr("Source address"),
            tr(
                "The address of a mirror with the same folder structure. By default, the public "
                "copy on AWS is used."
            ),
        )
        cache = parameters.path(
            "CACHE",
            tr("Cache folder"),
            tr("By default radiozones/terrain in your QGIS profile."),
            folder=True,
        )
        source_90 = parameters.text(
            "SOURCE_GLO90",
            tr("Source address for GLO-90"),
            tr(
                "A mirror of GLO-90, for land that is not published in GLO-30. By default, "
                "'Source address' is used or, if that is empty, the public copy on AWS."
            ),
        )
        yield from [source, cache, source_90]
        yield parameters.raster_output(
            "OUTPUT",
            tr("Terrain"),
            tr(
                "A .tif file holds a copy of the data. A .vrt file is small, and refers to the "
                "tiles in the cache."
            ),
        )

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        from ...engine.terrain import copernicus
        from ...layers.projection import extent_outline_deg

        margin_km, degrees = run.number("MARGIN_KM"), QgsCoordinateReferenceSystem("EPSG:4326")
        outline_deg = extent_outline_deg(run, degrees.toWkt(), has_margin=margin_km > 0)
        wanted = [] if outline_deg is None else copernicus.squares(outline_deg, margin_km)
        if not 0 < len(wanted) <= MAX_TILES:
            text = tr(
                "The extent needs {count} tiles. Choose an extent that needs from 1 to {limit} "
                "tiles.",
                count=len(wanted),
                limit=MAX_TILES,
            )
            raise RadioZonesError(text)
        plan = _plan(run)
        plan.survey(run, wanted, run.progress(0, 0.1))
        if not plan.suppliers:
            text = tr(
                "The source has no tile in this extent. Check the extent, its CRS and the source."
            )
            is_advised = plan.missing_land and plan.fallback and run.text("SOURCE")
            raise RadioZonesError(f"{text} {_mirror_advice()}" if is_advised else text)
        total_mb = _fetch(run, plan)
        _report_absent(run, plan)
        _write(run, outputs, wanted, plan)
        return {"TILES": len(plan.infos), "SEA_TILES": len(plan.sea), "DOWNLOAD_MB": total_mb}
