"""Where a loaded result goes in the layer tree, so that it neither hides nor is hidden.

From the top down: points, lines, polygons, maps of results, and then terrain and other backdrops.
Only the new layer moves.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from enum import IntEnum
from typing import Any, NamedTuple

from qgis.core import (
    QgsLayerTreeLayer,
    QgsRasterLayer,
    QgsRenderContext,
    QgsSimpleFillSymbolLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QPainter

from ...engine import raster_contents
from .. import compat
from .raster_styles import CONTENT_PROPERTY

# A layer that is more opaque than this hides what lies under it.
_OPAQUE = 0.75


class _Depth(IntEnum):
    POINTS = 0
    LINES = 1
    POLYGONS = 2
    MAP = 3
    BACKDROP = 4


class Siblings(NamedTuple):
    """The ids or sources of the results that are loaded together.

    Of two sets of polygons, or two maps, the one that is `earlier` in the dialog lies on top.
    """

    all: Collection[str]
    earlier: Collection[str]


class _Other(NamedTuple):
    """A layer that is already there, as the new one sees it."""

    node: Any
    belongs_above: bool
    is_cover: bool


def _depth(layer: Any) -> _Depth:
    if isinstance(layer, QgsVectorLayer):
        depths = {compat.POINT_GEOMETRY: _Depth.POINTS, compat.LINE_GEOMETRY: _Depth.LINES}
        return depths.get(layer.geometryType(), _Depth.POLYGONS)
    is_map = layer.customProperty(CONTENT_PROPERTY, "") not in ("", raster_contents.TERRAIN)
    return _Depth.MAP if is_map else _Depth.BACKDROP


def _fill_opacity(layer: Any) -> float:
    symbols = layer.renderer().symbols(QgsRenderContext()) if layer.renderer() else []
    opacities = [
        symbol.opacity() * fill.color().alphaF()
        for symbol in symbols
        for fill in symbol.symbolLayers()
        if isinstance(fill, QgsSimpleFillSymbolLayer)
        and fill.brushStyle() == Qt.BrushStyle.SolidPattern
    ]
    return float(max(opacities, default=0))


def _is_opaque(layer: Any) -> bool:
    opacity = layer.opacity()
    if isinstance(layer, QgsVectorLayer):
        opacity *= _fill_opacity(layer) if _depth(layer) is _Depth.POLYGONS else 0
    elif isinstance(layer, QgsRasterLayer) and layer.renderer() is None:
        return False
    is_blended = layer.blendMode() != QPainter.CompositionMode.CompositionMode_SourceOver
    return opacity > _OPAQUE and not is_blended


def _other(node: Any, depth: _Depth, siblings: Siblings) -> _Other:
    layer = node.layer()
    keys, its_depth = {layer.id(), layer.source()}, _depth(layer)
    if not keys.isdisjoint(siblings.all):  # it may not have its style or its place yet
        its_depth = min(its_depth, _Depth.MAP)
        is_first = its_depth is depth and not keys.isdisjoint(siblings.earlier)
        is_first &= depth >= _Depth.POLYGONS
        return _Other(node, its_depth < depth or is_first, is_cover=False)
    if isinstance(layer, QgsVectorLayer):
        # Filled land or districts are a backdrop, but the stations under them still come first.
        return _Other(node, its_depth < depth and not _is_opaque(layer), is_cover=False)
    return _Other(node, its_depth < depth, is_cover=its_depth >= depth and _is_opaque(layer))


def _last_above(others: Sequence[_Other]) -> int:
    """The index of the lowest layer that must stay above the new one, or -1.

    What lies under a cover is hidden already. A layer that is turned off counts where it can.
    """
    last = -1
    for at, other in enumerate(others):
        if other.node.isVisible():
            if other.is_cover:
                break
            last = at if other.belongs_above else last
    for at, other in enumerate(others[last + 1 :], last + 1):
        if other.is_cover:
            break
        last = at if other.belongs_above else last
    return last


def _new_index(nodes: Sequence[Any], node: Any, siblings: Siblings) -> int:
    """Its place among the others, from the top. It keeps the one it has if that is good."""
    now, depth = nodes.index(node), _depth(node.layer())
    others = [_other(other, depth, siblings) for other in nodes if other is not node]
    first = _last_above(others) + 1
    if now < first:
        return first
    for other in others[first:now]:
        is_like = _depth(other.node.layer()) is depth and depth < _Depth.POLYGONS
        if not (is_like or other.belongs_above):
            return first
    return now


def _is_drawn(node: Any) -> bool:
    return node is not None and node.layer() is not None and bool(node.layer().isSpatial())


def _outermost(neighbour: Any, node: Any, end: int) -> Any:
    """The neighbour, or the group that it ends: a result does not join the user's groups."""
    while (group := neighbour.parent()).parent() is not None and group is not node.parent():
        is_closed = group.isMutuallyExclusive() or group.customProperty("embedded")
        if group.children()[end] is not neighbour and group.isVisible() and not is_closed:
            break
        neighbour = group
    return neighbour


def _move(node: Any, neighbour: Any, *, is_after: bool) -> None:
    neighbour = _outermost(neighbour, node, -1 if is_after else 0)
    group, copy = neighbour.parent(), node.clone()
    # The copy comes first: a layer that has no node is removed from the project.
    group.insertChildNode(group.children().index(neighbour) + int(is_after), copy)
    # The layer panel draws a new node folded, whatever its state, until that state changes.
    copy.setExpanded(False)
    copy.setExpanded(node.isExpanded())
    node.parent().removeChildNode(node)


def put_in_order(node: QgsLayerTreeLayer, siblings: Siblings) -> None:
    if not _is_drawn(node):
        return
    layer: Any = node.layer()
    root = layer.project().layerTreeRoot()
    nodes = list(filter(_is_drawn, root.findLayers()))
    now, index = nodes.index(node), _new_index(nodes, node, siblings)
    if index != now:
        _move(node, nodes[index], is_after=index > now)
    if root.hasCustomLayerOrder():
        order = [other for other in root.customLayerOrder() if other is not layer]
        nodes = list(filter(_is_drawn, map(root.findLayer, [layer, *order])))
        index = _new_index(nodes, nodes[0], siblings)
        order.insert(order.index(nodes[index].layer()) + 1 if index else 0, layer)
        root.setCustomLayerOrder(order)
