"""What the dock's plots have in common."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QLocale, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from ...algorithms.engine.arrays import Floats
from ...algorithms.engine.formats.charts import ticks

GROUND, GRID = "#8a6b45", QColor(128, 136, 148, 90)
LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
CENTRE = Qt.AlignmentFlag.AlignCenter


def polygon(x: Iterable[float], y: Iterable[float]) -> QPolygonF:
    return QPolygonF([QPointF(a, b) for a, b in zip(x, y) if not math.isnan(a + b)])


def tinted(ink: str, opacity: int) -> QColor:
    colour = QColor(ink)
    colour.setAlpha(opacity)
    return colour


def mark_text(value: float) -> str:
    locale = QLocale()
    locale.setNumberOptions(QLocale.NumberOption.OmitGroupSeparator)
    return str(locale.toString(float(value) + 0.0, "g", 6))


def marks_within(low: float, high: float, most: float) -> Floats:
    """Round numbers that enclose the range, in no more steps than there is room to label."""
    marks = ticks(low, high)
    step = marks[1] - marks[0]
    for factor in (1, 2, 5, 10):
        first = math.floor(marks[0] / (factor * step) + 1e-9)
        last = math.ceil(marks[-1] / (factor * step) - 1e-9)
        if last - first <= max(most, 2):
            break
    return np.arange(first, last + 1) * float(factor * step)


class Plot(QWidget):
    def paintEvent(self, _event: Any) -> None:
        painter = QPainter(self)
        try:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self.draw(painter)
        finally:
            painter.end()

    def draw(self, painter: QPainter) -> None:
        raise NotImplementedError

    @property
    def ink(self) -> QColor:
        return self.palette().windowText().color()

    def write(self, painter: QPainter, box: QRectF, text: str, align: Any = CENTRE) -> None:
        painter.setPen(self.ink)
        painter.drawText(box, align, text)
