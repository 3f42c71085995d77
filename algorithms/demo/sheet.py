"""A map sheet with a title, a legend and a scale bar, kept in the project and saved as a PNG."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QFont

from ..engine.errors import RadioZonesError
from ..engine.i18n import tr


def export_map(
    project: QgsProject, layers: Sequence[Any], extent: QgsRectangle, path: Path | None
) -> None:
    """On A4, in millimetres."""
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(tr("Map"))

    def placed(item: Any, *box_mm: float) -> Any:
        layout.addLayoutItem(item)
        item.attemptSetSceneRect(QRectF(*box_mm))
        return item

    title = placed(QgsLayoutItemLabel(layout), 7, 6, 283, 10)
    title.setText(project.title())
    if hasattr(title, "setTextFormat"):  # from QGIS 3.24
        text_format = title.textFormat()
        text_format.setSize(16)
        title.setTextFormat(text_format)
    else:
        title.setFont(QFont(title.font().family(), 16))
    frame = placed(QgsLayoutItemMap(layout), 7, 17, 218, 186)
    frame.setCrs(project.crs())
    frame.setLayers(layers)
    frame.zoomToExtent(extent)
    frame.setFrameEnabled(True)
    legend = placed(QgsLayoutItemLegend(layout), 227, 15, 65, 150)
    legend.setLinkedMap(frame)
    legend.setAutoUpdateModel(False)
    legend.model().rootGroup().clear()
    for layer in layers:
        if isinstance(layer, QgsVectorLayer):
            legend.model().rootGroup().addLayer(layer)
    scale = placed(QgsLayoutItemScaleBar(layout), 229, 190, 60, 12)
    scale.setLinkedMap(frame)
    scale.applyDefaultSettings()
    scale.setUnitsPerSegment(10_000)
    scale.setMapUnitsPerScaleBarUnit(1000)
    scale.setUnitLabel(tr("km"))
    scale.setNumberOfSegments(3)
    if path and not QgsLayoutExporter(layout).renderPageToImage(0, dpi=130).save(str(path)):
        raise RadioZonesError(tr("The map '{path}' cannot be written.", path=path))
    manager: Any = project.layoutManager()
    manager.addLayout(layout)
