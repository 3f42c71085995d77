"""How a layer with no style of its own looks on a map. QGIS would pick an opaque random colour."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsExpression,
    QgsFillSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsSingleSymbolRenderer,
)

from .. import compat
from ..styles import raster_styles, styling

_COLOURS = ("#7b4fa3", "#1f6fb2", "#2e8b57", "#b93556", "#e08a00", "#35a79c")
_BORDER_COLOUR = "#4a525e"


def vector(layer: Any, rank: int) -> None:
    colour, places = _COLOURS[rank % len(_COLOURS)], QgsPalLayerSettings.Placement
    symbol: Any
    if layer.geometryType() == compat.POINT_GEOMETRY:
        look = {"color": colour, "outline_color": "white", "size": "2.4"}
        symbol, placement = QgsMarkerSymbol.createSimple(look), places.AroundPoint
    elif layer.geometryType() == compat.LINE_GEOMETRY:
        symbol, placement = styling.line_symbol(colour, "0.4"), places.Line
    else:
        symbol, placement = styling.fill_symbol(colour, 25), places.Horizontal
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    if layer.fields().lookupField("name") >= 0:
        styling.set_label(layer, QgsExpression.quotedColumnRef("name"), placement, 8)


def raster(layer: Any, content: str) -> None:
    """A map of ours may have been sent on without the legend beside it."""
    if content in raster_styles.GRADED:
        raster_styles.graded(content)(layer)


def borders(layer: Any) -> None:
    symbol: Any = styling.line_symbol(_BORDER_COLOUR, "0.25")
    if layer.geometryType() == compat.POLYGON_GEOMETRY:
        look = {"style": "no", "outline_color": _BORDER_COLOUR, "outline_width": "0.25"}
        symbol = QgsFillSymbol.createSimple(look)
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    layer.setLabelsEnabled(False)
