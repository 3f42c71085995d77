"""The terrain along one of a station's radials."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen

from ...algorithms.engine.arrays import Floats
from ...algorithms.engine.formats.charts import BLUE, RED
from ...algorithms.engine.i18n import tr
from .plots import GRID, GROUND, LEFT, RIGHT, Plot, mark_text, marks_within, polygon, tinted

_SWATCH, _GAP = 14, 8


class Profile(NamedTuple):
    """Heights are above sea level. The effective height is from the terrain in `stretch_km`."""

    along_km: Floats
    ground_m: Floats
    antenna_m: float
    radius_km: float
    stretch_km: tuple[float, float]


def _pens() -> dict[str, QPen]:
    flat = Qt.PenCapStyle.FlatCap
    return {
        "antenna": QPen(QColor(RED), 3, cap=flat),
        "edge": QPen(QColor(BLUE), 1.5, Qt.PenStyle.DashLine),
        "stretch": QPen(tinted(BLUE, 45), _SWATCH - 4, cap=flat),
    }


class ProfilePlot(Plot):
    def __init__(self) -> None:
        super().__init__()
        self.setMinimumSize(240, 105)
        self.section: Profile | None = None

    def _draw_key(self, painter: QPainter) -> float:
        """Along the bottom, in as many lines as it takes. Gives its top."""
        metrics, pens = painter.fontMetrics(), _pens()
        entries, left, lines = [], 0.0, 1
        for name, text in (
            ("antenna", tr("Antenna")),
            ("edge", tr("Zone edge")),
            ("stretch", tr("Range for the effective height")),
        ):
            width = _SWATCH + 3 + metrics.horizontalAdvance(text)
            if left and left + width > self.width():
                left, lines = 0.0, lines + 1
            entries.append((pens[name], text, left, lines))
            left += width + _GAP
        top = self.height() - lines * metrics.height()
        for pen, text, left, line in entries:
            box = QRectF(left, top + (line - 1) * metrics.height(), self.width(), metrics.height())
            painter.setPen(pen)
            middle = box.center().y()
            painter.drawLine(QPointF(left, middle), QPointF(left + _SWATCH, middle))
            self.write(painter, box.adjusted(_SWATCH + 3, 0, 0, 0), text, LEFT)
        return float(top)

    def _draw_scales(self, painter: QPainter, box: QRectF, marks_m: Floats, end_km: float) -> None:
        metrics = painter.fontMetrics()
        line = metrics.height()
        for mark, y in zip(marks_m, np.linspace(box.bottom(), box.top(), len(marks_m)).tolist()):
            painter.setPen(GRID)
            painter.drawLine(QPointF(box.left(), y), QPointF(box.right(), y))
            self.write(
                painter, QRectF(0, y - line / 2, box.left() - 3, line), mark_text(mark), RIGHT
            )
        above = QRectF(box.left() + 3, box.top() - line, box.width(), line)
        self.write(painter, above, tr("Height above sea level, m"), LEFT)
        below, unit = QRectF(0, box.bottom() + 2, box.right(), line), tr("km")
        self.write(painter, below, unit, RIGHT)
        for mark in marks_within(0, end_km, box.width() / (2.5 * line)).tolist():
            x = box.left() + mark / end_km * box.width()
            if x + line < box.right() - metrics.horizontalAdvance(unit):
                self.write(painter, QRectF(x - 40, below.top(), 80, line), mark_text(mark))
                painter.drawLine(QPointF(x, box.bottom()), QPointF(x, box.bottom() + 3))

    def draw(self, painter: QPainter) -> None:
        if self.section is None:
            return
        along_km, ground_m, antenna_m, radius_km, stretch_km = self.section
        if np.isnan(ground_m).all():
            text = tr("There is no terrain here.\nChoose it in Project settings.")
            self.write(painter, QRectF(self.rect()), text)
            return
        font = painter.font()
        font.setPointSizeF(0.85 * font.pointSizeF())
        painter.setFont(font)
        line, left = (
            painter.fontMetrics().height(),
            painter.fontMetrics().horizontalAdvance("00000"),
        )
        box = QRectF(left, line, self.width() - left - 2, self._draw_key(painter) - 2 * line - 3)
        low_m, high_m = float(np.nanmin(ground_m)), float(np.nanmax([*ground_m, antenna_m]))
        marks_m, pens = marks_within(low_m, max(high_m, low_m + 10), box.height() / line), _pens()

        def across(km: Any) -> Any:
            return box.left() + km / along_km[-1] * box.width()

        def down(metres: Any) -> Any:
            return np.interp(metres, marks_m[[0, -1]], [box.bottom(), box.top()])

        near, far = map(across, stretch_km)
        painter.fillRect(QRectF(near, box.top(), far - near, box.height()), pens["stretch"].color())
        self._draw_scales(painter, box, marks_m, float(along_km[-1]))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(GROUND))
        heights = np.where(np.isnan(ground_m), box.bottom(), down(ground_m))
        x = [box.left(), *across(along_km), box.right()]
        painter.drawPolygon(polygon(x, [box.bottom(), *heights, box.bottom()]))
        if not math.isnan(antenna_m):
            painter.setPen(pens["antenna"])
            painter.drawPolyline(polygon([box.left()] * 2, [heights[0], down(antenna_m)]))
        painter.setPen(pens["edge"])
        painter.drawPolyline(polygon([across(radius_km)] * 2, [box.top(), box.bottom()]))
