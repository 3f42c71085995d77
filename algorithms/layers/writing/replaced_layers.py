"""Layers of the project whose files a run has replaced."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsVectorLayer
from qgis.PyQt.QtCore import QThread


def _file_of(source: str) -> Path:
    return Path(source.partition("|")[0])


def reload_replaced(context: QgsProcessingContext, sources: Iterable[Any]) -> None:
    """A layer would go on showing the earlier rows, and write them back when an edit is saved."""
    project: Any = context.project()
    if project is None or project.thread() != QThread.currentThread():
        return
    files = {_file_of(source).absolute() for source in sources if isinstance(source, str)}
    for layer in project.mapLayers().values():
        is_edited = isinstance(layer, QgsVectorLayer) and layer.isEditable()
        if _file_of(layer.source()) in files and not is_edited:
            layer.reload()
            if isinstance(layer, QgsVectorLayer):
                layer.updateExtents()
            layer.triggerRepaint()
