"""Rasters as outputs, with their legends."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import (
    QgsColorRampShader,
    QgsHillshadeRenderer,
    QgsPalettedRasterRenderer,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ...engine import raster_contents
from ...engine.arrays import Floats
from ...engine.coverage.maps import FieldMap
from ...engine.i18n import tr
from ...engine.progress import Progress
from ...engine.terrain.raster_grid import RasterGrid
from ...engine.terrain.raster_io import Kind, rounded_kind, write_raster
from ..reading.station_table import StationTable
from ..styles.styling import FIELD_STEPS, Style, distinct_colour, step_label
from .outputs import Outputs

Steps = Sequence[tuple[float, str]]

_OPACITY = 0.8
_MARGIN_STEPS = (
    (20, "#1a6e46"),
    (10, "#5aa864"),
    (3, "#a9d38c"),
    (0, "#e6f0b0"),
    (-3, "#fbd96b"),
    (-10, "#f08a4b"),
    (0, "#c9472f"),
)
_HEIGHT_STEPS = (
    (600, "#4a1150"),
    (300, "#b93556"),
    (150, "#e8683f"),
    (75, "#f7a64a"),
    (37.5, "#fbd96b"),
    (0, "#fdf3cf"),
    (0, "#d3d5d9"),
)
_NO_SERVER = -(2**31)


def stepped(steps: Steps, unit: str) -> Style:
    """From the highest down: each step's least value and its colour. The last takes the rest."""

    def style(layer: QgsRasterLayer) -> None:
        lows = [*(least for least, _ in steps[:-1]), None]
        items = [
            # A class includes its upper end in QGIS, and its lower end here.
            QgsColorRampShader.ColorRampItem(
                np.inf if high is None else high - 0.01, QColor(colour), step_label(low, high, unit)
            )
            for low, high, (_, colour) in zip(lows, [None, *lows], steps)
        ]
        ramp = QgsColorRampShader(steps[-2][0], steps[0][0], None, QgsColorRampShader.Type.Discrete)
        ramp.setColorRampItemList(items[::-1])
        shader = QgsRasterShader()
        shader.setRasterShaderFunction(ramp)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
        renderer.setClassificationMin(steps[-2][0])
        renderer.setClassificationMax(steps[0][0])
        renderer.setOpacity(_OPACITY)
        layer.setRenderer(renderer)

    return style


def _write(
    outputs: Outputs,
    name: str,
    content: str,
    grid: RasterGrid,
    values: Any,
    kind: Kind,
    style: Style,
    progress: Progress,
) -> None:
    frame = grid.frame
    kind = replace(kind, tags=(*kind.tags, *outputs.raster_tags(content)))
    outputs.raster(
        name,
        lambda path: write_raster(path, values, frame.geotransform, frame.crs_wkt, kind, progress),
        style,
    )


def write_field(
    outputs: Outputs, found: FieldMap, tags: dict[str, str], progress: Progress
) -> None:
    style = stepped(FIELD_STEPS, tr("dB(µV/m)"))
    kind = replace(rounded_kind("dB(uV/m)"), tags=tuple(tags.items()))
    _write(
        outputs,
        "OUTPUT",
        raster_contents.FIELD,
        found.canvas,
        found.field_dbu,
        kind,
        style,
        progress,
    )


def write_margins(
    outputs: Outputs, grid: RasterGrid, margin_db: Floats, progress: Progress
) -> None:
    _write(
        outputs,
        "MARGIN",
        raster_contents.MARGIN,
        grid,
        margin_db,
        rounded_kind("dB"),
        stepped(_MARGIN_STEPS, tr("dB")),
        progress,
    )


def write_heights(outputs: Outputs, grid: RasterGrid, heff_m: Floats, progress: Progress) -> None:
    _write(
        outputs,
        "OUTPUT",
        raster_contents.HEIGHTS,
        grid,
        heff_m,
        rounded_kind("m"),
        stepped(_HEIGHT_STEPS, tr("m")),
        progress,
    )


def _server_numbers(table: StationTable) -> list[int]:
    """The stations' ids if a raster can hold them; else their places in the layer, from 1."""
    is_fit = all(text.isascii() and text.isdecimal() and len(text) < 10 for text in table.ids)
    if is_fit and len(set(map(int, table.ids))) == len(table):
        return list(map(int, table.ids))
    table.run.warn(
        tr(
            "The ids are not distinct whole numbers, so the server raster holds each station's "
            "place in the layer, from 1. Its legend names them."
        )
    )
    return list(range(1, len(table) + 1))


def write_servers(
    outputs: Outputs, table: StationTable, found: FieldMap, progress: Progress
) -> None:
    numbers, labels = _server_numbers(table), table.labels()
    rows = np.flatnonzero(~table.statuses.failed).tolist()

    def style(layer: QgsRasterLayer) -> None:
        classes = [
            QgsPalettedRasterRenderer.Class(numbers[row], distinct_colour(rank), labels[row])
            for rank, row in enumerate(rows)
        ]
        renderer = QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes)
        renderer.setOpacity(_OPACITY)
        layer.setRenderer(renderer)

    kind = Kind("int32", _NO_SERVER, "", np.array([*numbers, _NO_SERVER]).take)
    _write(
        outputs, "SERVER", raster_contents.SERVER, found.canvas, found.server, kind, style, progress
    )


def terrain_style(credit: str) -> Style:
    def style(layer: QgsRasterLayer) -> None:
        shading = QgsHillshadeRenderer(layer.dataProvider(), 1, 315, 55)
        # Heights are in metres, and cells in degrees.
        shading.setZFactor(3e-5)
        layer.setRenderer(shading)
        metadata = layer.metadata()
        metadata.setRights([credit])
        layer.setMetadata(metadata)

    return style
