"""The dock's tool on the map, and what it draws there."""

from __future__ import annotations

import math
from contextlib import suppress
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
)
from qgis.gui import QgsMapTool, QgsRubberBand
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QGraphicsItem

from ...algorithms.engine.geometry.shapes import Shape, to_wkb
from ...algorithms.layers import compat

WGS84 = QgsCoordinateReferenceSystem("EPSG:4326")
_DRAG_PIXELS = 4
# About 10 km around a town.
_AROUND_DEG = 0.09
# The kind, the outline, the fill's opacity and the width of each, from the bottom up.
_LOOKS = {
    "network": (compat.POLYGON_GEOMETRY, "#6b7480", 45, 1),
    "lost": (compat.POLYGON_GEOMETRY, "#c62828", 110, 0),
    "gained": (compat.POLYGON_GEOMETRY, "#2e8b57", 110, 0),
    "before": (compat.POLYGON_GEOMETRY, "#3a4350", 0, 1),
    "zone": (compat.POLYGON_GEOMETRY, "#1f6fb2", 70, 2),
    "excluded": (compat.POLYGON_GEOMETRY, "#c62828", 60, 2),
    "town": (compat.POINT_GEOMETRY, "#e08a00", 255, 2),
    "radial": (compat.LINE_GEOMETRY, "#1c2430", 0, 1),
    "station": (compat.POINT_GEOMETRY, "#1c2430", 0, 2),
}


def zoom_to(canvas: Any, lon_deg: Any, lat_deg: Any) -> None:
    """To these points and their surroundings."""
    across_deg = _AROUND_DEG / max(math.cos(math.radians(lat_deg[0])), 0.1)
    extent = QgsRectangle(
        lon_deg.min() - across_deg,
        max(lat_deg.min() - _AROUND_DEG, -90),
        lon_deg.max() + across_deg,
        min(lat_deg.max() + _AROUND_DEG, 90),
    )
    crs = canvas.mapSettings().destinationCrs()
    with suppress(compat.CsException):  # the map's CRS cannot show it
        transform = QgsCoordinateTransform(WGS84, crs, QgsProject.instance())
        canvas.setExtent(transform.transformBoundingBox(extent))
        canvas.refresh()


class StationTool(QgsMapTool):
    """Points are in the canvas's CRS."""

    pressed = pyqtSignal(object)
    dragged = pyqtSignal(object)
    escaped = pyqtSignal()

    def __init__(self, canvas: Any) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self._start: Any = None
        self._is_dragging = False

    def canvasPressEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._start, self._is_dragging = event.pos(), False
            self.pressed.emit(event.mapPoint())

    def canvasMoveEvent(self, event: Any) -> None:
        if self._start is not None:
            self._is_dragging |= (event.pos() - self._start).manhattanLength() > _DRAG_PIXELS
            if self._is_dragging:
                self.dragged.emit(event.mapPoint())

    def canvasReleaseEvent(self, event: Any) -> None:
        self.canvasMoveEvent(event)
        self._start = None

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._start = None
            self.escaped.emit()
        else:
            event.ignore()


class Sketch:
    """Everything is given in degrees."""

    def __init__(self, canvas: Any) -> None:
        self._canvas, self._shown = canvas, dict[str, QgsGeometry]()
        self.bands: dict[str, Any] = {}
        for name, (kind, ink, opacity, width) in _LOOKS.items():
            band = self.bands[name] = QgsRubberBand(canvas, kind)
            fill = QColor(ink)
            fill.setAlpha(opacity)
            band.setFillColor(fill)
            band.setStrokeColor(QColor(ink) if width else QColor(0, 0, 0, 0))
            band.setWidth(width)
        # Or every step of a drag would draw all of it again.
        self.bands["network"].setCacheMode(QGraphicsItem.CacheMode.DeviceCoordinateCache)
        self.bands["before"].setLineStyle(Qt.PenStyle.DashLine)
        # A ring in the yellow of a selection. The station's own marker, its status, shows in it.
        self.bands["station"].setFillColor(QColor(255, 235, 0, 90))
        self.bands["station"].setIconSize(22)
        self.bands["town"].setIconSize(14)
        canvas.destinationCrsChanged.connect(self._redraw)

    def _redraw(self) -> None:
        for name, geometry in self._shown.items():
            self.bands[name].setToGeometry(geometry, WGS84)

    def _show(self, name: str, geometry: QgsGeometry) -> None:
        self._shown[name] = geometry
        self.bands[name].setToGeometry(geometry, WGS84)

    def polygon(self, name: str, lonlat: Shape) -> None:
        if not lonlat:
            return self.clear(name)
        geometry = QgsGeometry()
        geometry.fromWkb(to_wkb(lonlat))
        return self._show(name, geometry)

    def network(self, lonlat: Shape, *, is_ragged: bool) -> None:
        """The outlines of thousands of shadows would hide the map."""
        self.bands["network"].setLineStyle(
            Qt.PenStyle.NoPen if is_ragged else Qt.PenStyle.SolidLine
        )
        self.bands["zone"].setWidth(1 if is_ragged else _LOOKS["zone"][3])
        self.polygon("network", lonlat)

    def zone(self, lonlat: Shape, *, is_coarse: bool) -> None:
        self.bands["zone"].setLineStyle(Qt.PenStyle.DotLine if is_coarse else Qt.PenStyle.SolidLine)
        self.polygon("zone", lonlat)

    def points(self, name: str, lon_deg: Any, lat_deg: Any) -> None:
        points = list(map(QgsPointXY, lon_deg.tolist(), lat_deg.tolist()))
        self._show(
            name,
            QgsGeometry.fromPolylineXY(points)
            if points[1:]
            else QgsGeometry.fromPointXY(points[0]),
        )

    def clear(self, *names: str) -> None:
        for name in names or _LOOKS:
            self._shown.pop(name, None)
            self.bands[name].reset(_LOOKS[name][0])

    def remove(self) -> None:
        self._canvas.destinationCrsChanged.disconnect(self._redraw)
        for band in self.bands.values():
            self._canvas.scene().removeItem(band)
        self.bands.clear()
