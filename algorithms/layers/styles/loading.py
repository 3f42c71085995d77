"""What happens to a result as Processing loads it: its name, its style and its place."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

from qgis.core import QgsMapLayer, QgsProcessingContext, QgsProcessingLayerPostProcessorInterface

from .layer_order import Siblings, put_in_order
from .raster_styles import show_heading
from .styling import Style


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style, earlier: Collection[str]) -> None:
        super().__init__()
        self._style, self._earlier = style, earlier

    def postProcessLayer(
        self, layer: QgsMapLayer | None, context: QgsProcessingContext, feedback: object
    ) -> None:
        if layer is None:
            return
        self._style(layer)
        project: Any = layer.project()
        if project is not None and (node := project.layerTreeRoot().findLayer(layer)) is not None:
            show_heading(node)
            put_in_order(node, Siblings(context.layersToLoadOnCompletion(), self._earlier))


# QGIS keeps only the C++ half of a post-processor; without the Python half it does nothing.
_alive: list[_Styler] = []


def style_on_load(
    context: QgsProcessingContext, destination: str, style: Style, earlier: Collection[str] = ()
) -> None:
    """`earlier` has the destinations of the run's outputs that its dialog lists first."""
    if context.willLoadLayerOnCompletion(destination):
        _alive.append(_Styler(style, earlier))
        context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_alive[-1])


def keep_name(context: QgsProcessingContext, destination: str) -> None:
    """Or Processing would prefer the name of its file."""
    if context.willLoadLayerOnCompletion(destination):
        context.layerToLoadOnCompletionDetails(destination).forceName = True
