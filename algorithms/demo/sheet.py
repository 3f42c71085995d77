"""A map sheet with a title, a legend and a scale bar, kept in the project and saved as a PNG."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsLayoutExporter,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF

from ..engine.errors import RadioZonesError
from ..engine.i18n import tr
from ..layers.mapping import items


def export_map(
    project: QgsProject, layers: Sequence[Any], extent: QgsRectangle, path: Path | None
) -> None:
    """On A4, in millimetres."""
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(tr("Map"))
    items.add_label(layout, project.title(), items.Lettering(16), QRectF(7, 6, 283, 10))
    frame = items.add_map(layout, project.crs(), extent, QRectF(7, 17, 218, 186))
    frame.setLayers(layers)
    vectors = [layer for layer in layers if isinstance(layer, QgsVectorLayer)]
    items.add_legend(layout, vectors, QRectF(227, 15, 65, 150)).setLinkedMap(frame)
    items.add_scale_bar(layout, frame, 1000, QRectF(229, 190, 50, 12))
    if path and not QgsLayoutExporter(layout).renderPageToImage(0, dpi=130).save(str(path)):
        raise RadioZonesError(tr("The map '{path}' cannot be written.", path=path))
    manager: Any = project.layoutManager()
    manager.addLayout(layout)
