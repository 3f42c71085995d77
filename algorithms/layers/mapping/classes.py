"""The classes that a layer shows, each with its symbol: what a legend lists."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsExpressionContextUtils,
    QgsRenderContext,
)
from qgis.PyQt.QtGui import QColor

from ...engine.i18n import tr
from ...engine.progress import Progress
from ..styles.styling import fill_symbol
from .copies import MapLayer

# Of a continuous scale.
_MOST_SAMPLES = 7


class Section(NamedTuple):
    """A layer's name, and its classes. An only class may have no label."""

    name: str
    classes: list[tuple[str, Any]]


@contextmanager
def rendering(layer: Any) -> Iterator[tuple[Any, Any]]:
    """A copy of its renderer and a context, ready to tell how a feature is drawn."""
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    # Not the layer's own context, which reads the user's project.
    scopes = context.expressionContext()
    scopes.appendScope(QgsExpressionContextUtils.globalScope())
    scopes.appendScope(QgsExpressionContextUtils.projectScope(layer.project()))
    scopes.appendScope(QgsExpressionContextUtils.layerScope(layer))
    renderer.startRender(context, layer.fields())
    try:
        yield renderer, context
    finally:
        renderer.stopRender(context)


def shown_classes(layer: Any) -> dict[str, tuple[str, Any]]:
    """Each label and symbol by its key, but for the classes that the user has turned off."""
    renderer, classes = layer.renderer(), {}
    for item in renderer.legendSymbolItems():
        is_off = item.isCheckable() and not renderer.legendSymbolItemChecked(item.ruleKey())
        if item.symbol() and not is_off:
            classes[item.ruleKey()] = item.label(), item.symbol().clone()
    return classes


def _vector_classes(layer: Any, progress: Progress) -> list[tuple[str, Any]]:
    """Those that some feature is in."""
    used = set()
    with rendering(layer) as (renderer, context):
        for feature in progress.checked(layer.getFeatures()):
            context.expressionContext().setFeature(feature)
            used |= set(renderer.legendKeysForFeature(feature, context))
    classes = [found for key, found in shown_classes(layer).items() if key in used or not used]
    for _, symbol in classes:
        symbol.setOpacity(symbol.opacity() * layer.opacity())
    return classes


def _greys(renderer: Any) -> list[tuple[str, QColor]]:
    stretch = renderer.contrastEnhancement()
    if stretch is None or not math.isfinite(stretch.maximumValue() - stretch.minimumValue()):
        return []
    if stretch.contrastEnhancementAlgorithm() == stretch.ContrastEnhancementAlgorithm.NoEnhancement:
        low, high = 0, 255
    else:
        low, high = stretch.minimumValue(), stretch.maximumValue()
    is_inverted = renderer.gradient() == renderer.Gradient.WhiteToBlack
    greys = []
    for share in (1, 0.75, 0.5, 0.25, 0):
        level = 1 - share if is_inverted else share
        greys.append((f"{low + share * (high - low):.5g}", QColor.fromRgbF(level, level, level)))
    return greys


def _raster_colours(renderer: Any) -> list[tuple[str, QColor]]:
    """From the highest value down."""
    if renderer.type() == "singlebandgray":
        return _greys(renderer)
    if renderer.type() == "hillshade":
        return [(tr("Shaded relief"), QColor("#a0a0a0"))]
    colours = list(renderer.legendSymbologyItems())
    if renderer.type() == "paletted":
        return colours
    if renderer.type() != "singlebandpseudocolor":  # a picture, whose bands mean nothing
        return []
    ramp = renderer.shader().rasterShaderFunction() if renderer.shader() else None
    if ramp is not None and ramp.colorRampType() == ramp.Type.Interpolated:
        samples = np.linspace(0, len(colours) - 1, min(len(colours), _MOST_SAMPLES))
        colours = [colours[round(at)] for at in samples.tolist()]
    return colours[::-1]


def section_of(made: MapLayer, progress: Progress) -> Section:
    if (renderer := made.layer.renderer()) is None:
        return Section(made.name, [])
    if not made.is_raster:
        return Section(made.name, _vector_classes(made.layer, progress))
    classes = [
        (label, fill_symbol(ink.name(), round(ink.alpha() * renderer.opacity()), "0,0,0,0"))
        for label, ink in _raster_colours(renderer)
    ]
    return Section(made.name, classes)
