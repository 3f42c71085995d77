"""How rasters look, on the map and in the layer panel."""

from __future__ import annotations

from collections.abc import Sequence
from math import inf
from typing import Any

from qgis.core import (
    QgsColorRampShader,
    QgsHillshadeRenderer,
    QgsMapLayerLegendUtils,
    QgsPalettedRasterRenderer,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ...engine import raster_contents
from ...engine.i18n import tr
from .styling import FIELD_STEPS, Style, step_label

# What a raster of ours holds. A project and a .qml keep it with the layer.
CONTENT_PROPERTY = "radiozones/content"
GRADED = (raster_contents.FIELD, raster_contents.MARGIN, raster_contents.HEIGHTS)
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


def heading_of(layer: Any) -> str:
    """The first line of its legend. Empty for a layer that is not a raster of ours."""
    headings = {
        raster_contents.FIELD: tr("Field strength, dB(µV/m)"),
        raster_contents.MARGIN: tr("Margin over interference, dB"),
        raster_contents.HEIGHTS: tr("Effective height, m"),
        raster_contents.SERVER: tr("Strongest station"),
        raster_contents.TERRAIN: tr("Terrain height, m"),
    }
    return headings.get(layer.customProperty(CONTENT_PROPERTY, ""), "")


def show_heading(node: Any) -> None:
    """In place of the band's number. The text belongs to the layer tree, and so to the project."""
    if heading := heading_of(node.layer()):
        QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, 0, heading)
        node.layer().legend().itemsChanged.emit()


def graded(content: str) -> Style:
    """`content` is one of GRADED."""
    scales = {
        raster_contents.FIELD: (FIELD_STEPS, tr("dB(µV/m)")),
        raster_contents.MARGIN: (_MARGIN_STEPS, tr("dB")),
        raster_contents.HEIGHTS: (_HEIGHT_STEPS, tr("m")),
    }
    return _stepped(content, *scales[content])


def _stepped(content: str, steps: Steps, unit: str) -> Style:
    """From the highest down: each step's least value and its colour. The last takes the rest."""

    def style(layer: QgsRasterLayer) -> None:
        lows = [*(least for least, _ in steps[:-1]), None]
        items = [
            # A class includes its upper end in QGIS, and its lower end here.
            QgsColorRampShader.ColorRampItem(
                inf if high is None else high - 0.01, QColor(colour), step_label(low, high, unit)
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
        layer.setCustomProperty(CONTENT_PROPERTY, content)

    return style


def servers(classes: Sequence[tuple[int, str, str]]) -> Style:
    """Each station's number in the raster, its colour and its label."""

    def style(layer: QgsRasterLayer) -> None:
        palette = [
            QgsPalettedRasterRenderer.Class(number, QColor(colour), label)
            for number, colour, label in classes
        ]
        renderer = QgsPalettedRasterRenderer(layer.dataProvider(), 1, palette)
        renderer.setOpacity(_OPACITY)
        layer.setRenderer(renderer)
        layer.setCustomProperty(CONTENT_PROPERTY, raster_contents.SERVER)

    return style


def terrain_style(credit: str) -> Style:
    def style(layer: QgsRasterLayer) -> None:
        shading = QgsHillshadeRenderer(layer.dataProvider(), 1, 315, 55)
        # Heights are in metres, and cells in degrees.
        shading.setZFactor(3e-5)
        layer.setRenderer(shading)
        layer.setCustomProperty(CONTENT_PROPERTY, raster_contents.TERRAIN)
        metadata = layer.metadata()
        metadata.setRights([credit])
        layer.setMetadata(metadata)

    return style
