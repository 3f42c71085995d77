"""The first stations of a list on QGIS's world map, where a wrong hemisphere shows at once."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsMarkerSymbol,
    QgsRectangle,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas, QgsMapToolPan
from qgis.PyQt.QtGui import QColor

from ...algorithms.engine.formats.charts import BLUE, GREY
from ...algorithms.layers.reading.polygons import world_map_layer
from ...algorithms.layers.reading.table import WGS84_ID
from ...algorithms.layers.styles.styling import fill_symbol

# Around the stations, so that a border or a coast is in sight.
_MARGIN_DEG = 2.5


class PointsMap(QgsMapCanvas):
    def __init__(self) -> None:
        super().__init__()
        self.points: Any = QgsVectorLayer(f"Point?crs={WGS84_ID}", "points", "memory")
        look = {"name": "triangle", "color": BLUE, "outline_color": "white", "size": "3"}
        self.points.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(look)))
        self._world = world_map_layer()
        self._world.setRenderer(QgsSingleSymbolRenderer(fill_symbol("#f6f4ee", 255, GREY)))
        self._world.setLabelsEnabled(False)
        self.setCanvasColor(QColor("#e4eef6"))
        self.setDestinationCrs(QgsCoordinateReferenceSystem(WGS84_ID))
        self.setLayers([self.points, self._world])
        self._pan = QgsMapToolPan(self)
        self.setMapTool(self._pan)
        self.show_points([])

    def show_points(self, points: Sequence[QgsGeometry]) -> None:
        self.stopRendering()
        features = [QgsFeature() for _ in points]
        for feature, point in zip(features, points):
            feature.setGeometry(point)
        self.points.dataProvider().truncate()
        self.points.dataProvider().addFeatures(features)
        extent = QgsRectangle(-180, -60, 180, 80)
        if points:
            x, y = zip(*((point.asPoint().x(), point.asPoint().y()) for point in points))
            extent = QgsRectangle(min(x), min(y), max(x), max(y)).buffered(_MARGIN_DEG)
        self.setExtent(extent)
        self.refreshAllLayers()
