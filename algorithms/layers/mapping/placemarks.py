"""A vector layer as KML placemarks, in its own colours."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingContext,
    QgsRenderContext,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QPointF, Qt, QTime
from qgis.PyQt.QtGui import QColor, QImage, QPainter

from ...engine.errors import RadioZonesError
from ...engine.formats import kml
from ...engine.geometry.antimeridian import cut_line
from ...engine.progress import Progress
from .. import compat
from ..projection import Projection
from ..reading.table import as_text
from .classes import rendering, shown_classes
from .copies import LINES, POLYGONS, MapLayer
from .pages import png_of
from .view import misfit

_PX_PER_MM = 96 / 25.4
# Google Earth shows an icon about 32 pixels wide at a scale of 1. It is drawn finer than that.
_ICON_PX, _ICON_MM = 64, 8.0
_LONGEST_STEP_M = 20_000
_CLEAR = QColor(0, 0, 0, 0)
_UNITS: Any = QgsUnitTypes.RenderUnit


def _rgba(colour: QColor, opacity: float) -> kml.Colour:
    return colour.red(), colour.green(), colour.blue(), round(colour.alpha() * opacity)


def _width_px(width: float, unit: Any) -> float:
    """A width on the ground has no match in KML."""
    is_mm = unit == _UNITS.RenderMillimeters
    return max(width * _PX_PER_MM, 1) if is_mm else 1.5


def _polygon_style(symbol: Any, opacity: float) -> str:
    fill, outline, width_px = _CLEAR, _CLEAR, 1.0
    for part in symbol.symbolLayers():
        if part.layerType() == "SimpleLine":
            outline, width_px = part.color(), _width_px(part.width(), part.widthUnit())
        elif part.layerType() != "SimpleFill":
            # A hatching or a gradient, which must not hide the ground either.
            fill = QColor(part.color())
            fill.setAlpha(fill.alpha() // 3)
        else:
            if part.brushStyle() != Qt.BrushStyle.NoBrush:
                fill = part.color()
            if part.strokeStyle() != Qt.PenStyle.NoPen:
                outline = part.strokeColor()
                width_px = _width_px(part.strokeWidth(), part.strokeWidthUnit())
    return kml.line_style(_rgba(outline, opacity), width_px) + kml.fill_style(_rgba(fill, opacity))


def _icon(symbol: Any, opacity: float, feature: Any, scope: Any) -> bytes:
    image = QImage(_ICON_PX, _ICON_PX, QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(_CLEAR)
    painter, marker = QPainter(image), symbol.clone()
    try:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setOpacity(opacity)
        context = QgsRenderContext.fromQPainter(painter)
        context.setScaleFactor(_ICON_PX / _ICON_MM)
        context.setExpressionContext(scope)
        marker.startRender(context, feature.fields())
        marker.renderPoint(QPointF(_ICON_PX / 2, _ICON_PX / 2), feature, context)
        marker.stopRender(context)
    finally:
        painter.end()
    return png_of(image)


class Styles:
    """Those of one document, each once, and the pictures of its markers."""

    def __init__(self) -> None:
        self._ids: dict[str, str] = {}
        self.icons: dict[bytes, str] = {}

    def id_of(self, made: MapLayer, symbol: Any, feature: Any, context: Any) -> str:
        opacity = made.layer.opacity()
        if made.depth == POLYGONS:
            parts = _polygon_style(symbol, opacity * symbol.opacity())
        elif made.depth == LINES:
            # The width of the whole symbol would be that of its arrowhead.
            pen = symbol.symbolLayer(0)
            width_px = _width_px(pen.width(), pen.widthUnit()) if hasattr(pen, "width") else 1.5
            parts = kml.line_style(_rgba(symbol.color(), opacity * symbol.opacity()), width_px)
        else:
            picture = _icon(symbol, opacity, feature, context.expressionContext())
            file = self.icons.setdefault(picture, f"files/marker{len(self.icons)}.png")
            parts = kml.icon_style(file, 1.2, is_labelled=made.layer.labelsEnabled())
        return self._ids.setdefault(parts, f"style{len(self._ids)}")

    def elements(self) -> Iterator[str]:
        return (kml.style(style_id, parts) for parts, style_id in self._ids.items())


def _parts(made: MapLayer, geometry: QgsGeometry, projection: Projection) -> list[str]:
    if made.depth == POLYGONS:
        return [kml.polygon(rings) for rings in projection.lonlat(geometry)[0]]
    if made.depth == LINES:
        units_per_m = QgsUnitTypes.fromUnitToUnitFactor(compat.METRES, made.layer.crs().mapUnits())
        geometry.convertToStraightSegment()
        geometry = geometry.densifyByDistance(_LONGEST_STEP_M * units_per_m)
    parts: Any = geometry.constParts()
    paths = [
        np.array([projection.point_deg(vertex.x(), vertex.y()) for vertex in part.vertices()])
        for part in parts
        if not part.isEmpty()
    ]
    element = kml.line if made.depth == LINES else kml.point
    return [element(piece) for path in paths for piece in cut_line(path)]


def _cell(value: Any) -> str:
    if isinstance(value, (QDate, QDateTime, QTime)):
        return str(value.toString(Qt.DateFormat.ISODate))
    return f"{value:.12g}" if isinstance(value, float) else as_text(value)


def _name_expression(layer: Any) -> QgsExpression:
    """The station's name, else the feature's label, else its id."""
    choices = [f'"{name}"' for name in ("name", "id") if layer.fields().lookupField(name) >= 0]
    if layer.labeling() is not None and layer.labeling().type() == "simple":
        settings = layer.labeling().settings()
        label = settings.fieldName
        label = label if settings.isExpression else QgsExpression.quotedColumnRef(label)
        if QgsExpression(label).isValid():
            choices.insert(int('"name"' in choices), f"({label}\n)")
    return QgsExpression(f"coalesce({', '.join([*choices, 'NULL'])})")


def placemarks(
    made: MapLayer, styles: Styles, run_context: QgsProcessingContext, progress: Progress
) -> Iterator[str]:
    """Of the features that the layer's style draws, in its order."""
    layer, projection = made.layer, Projection(made.layer.crs(), run_context)
    naming, request = _name_expression(layer), QgsFeatureRequest()
    if layer.renderer() is None:
        return
    classes = shown_classes(layer)
    rank = list(classes).index
    with rendering(layer) as (renderer, context):
        if renderer.orderByEnabled():
            request.setOrderBy(renderer.orderBy())
        naming.prepare(context.expressionContext())
        for feature in progress.each(layer.getFeatures(request), layer.featureCount()):
            context.expressionContext().setFeature(feature)
            # Asked for its symbols, QGIS 3.22 gives that of an ELSE rule for every feature.
            keys = sorted(
                classes.keys() & renderer.legendKeysForFeature(feature, context), key=rank
            )
            symbols = [classes[key][1] for key in keys]
            if not classes:
                symbols = renderer.originalSymbolsForFeature(feature, context)
            if not symbols:
                continue
            try:
                parts = _parts(made, feature.geometry(), projection)
            except (compat.CsException, RadioZonesError) as error:
                raise misfit(made) from error
            if parts:
                name = _cell(naming.evaluate(context.expressionContext())).replace("\n", " ")
                cells = zip(made.headings, map(_cell, feature.attributes()))
                html = kml.balloon(name, ((heading, text) for heading, text in cells if text))
                style_id = styles.id_of(made, symbols[-1], feature, context)
                yield kml.placemark(name, html, style_id, parts)
