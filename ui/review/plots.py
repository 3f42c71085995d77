"""A station's polar plot, and the terrain along one of its radials."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from ...algorithms.engine.arrays import Floats
from ...algorithms.engine.formats.charts import AMBER, BLUE, RED, ticks
from ...algorithms.engine.i18n import tr

_GROUND, GRID, _PATTERN_DB = "#8a6b45", QColor(128, 136, 148, 90), 30.0
_LEFT, _CENTRE = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignCenter


def _polygon(x: Iterable[float], y: Iterable[float]) -> QPolygonF:
    return QPolygonF([QPointF(a, b) for a, b in zip(x, y) if not math.isnan(a + b)])


def _height_legend(value_m: float, low_m: float, high_m: float) -> str:
    return tr(
        "Effective height: {value:.0f} m ({low:g} to {high:g})",
        value=value_m,
        low=low_m,
        high=high_m,
    )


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

    def write(
        self, painter: QPainter, box: QRectF, text: str, align: Any = _CENTRE, ink: str = ""
    ) -> None:
        painter.setPen(QColor(ink) if ink else self.palette().windowText().color())
        painter.drawText(box, align, text)


class PolarPlot(Plot):
    """Each curve has its own scale, which its line of the legend gives. A click picks a radial."""

    picked = pyqtSignal(int)

    def __init__(self) -> None:
        super().__init__()
        longest = _height_legend(1000, -1000, 1000)
        self.setMinimumSize(28 + self.fontMetrics().horizontalAdvance(longest), 110)
        self.curves: tuple[Floats, Floats, Floats] | None = None
        self.azimuth_deg = 0

    def _parts(self) -> tuple[QRectF, QPointF]:
        """The circle's box and the legend's corner: beside it, if that leaves it more room."""
        line = self.fontMetrics().height()
        beside, above = self.width() - self.minimumWidth(), self.height() - 3.3 * line
        if min(beside + 2 * line, self.height()) > above:
            return QRectF(0, 0, beside, self.height()), QPointF(
                beside, self.height() / 2 - 1.5 * line
            )
        return QRectF(0, 0, self.width(), above), QPointF(0, self.height() - 3 * line)

    def _circle(self) -> tuple[QPointF, float]:
        box = self._parts()[0]
        return box.center(), min(
            box.width() / 2 - 2, box.height() / 2 - self.fontMetrics().height()
        )

    def mousePressEvent(self, event: Any) -> None:
        offset = QPointF(event.pos()) - self._circle()[0]
        self.picked.emit(round(math.degrees(math.atan2(offset.x(), -offset.y()))) % 360)

    def mouseMoveEvent(self, event: Any) -> None:
        self.mousePressEvent(event)

    def _scaled(self) -> Iterable[tuple[str, str, Floats]]:
        if self.curves is None:
            return
        (heff_m, loss_db, radius_km), at = self.curves, self.azimuth_deg
        if not np.isnan(radius_km).all():
            rim = ticks(0, float(np.nanmax(radius_km)))[-1]
            yield (
                BLUE,
                tr(
                    "Radius: {value:.1f} km (rim {rim:g})",
                    value=np.nan_to_num(radius_km[at]),
                    rim=rim,
                ),
                np.nan_to_num(radius_km) / rim,
            )
        if not np.isnan(heff_m).all():
            low, high = ticks(np.nanmin([*heff_m, 0]), np.nanmax([*heff_m, 1]))[[0, -1]]
            text = _height_legend(heff_m[at], low, high)
            yield _GROUND, text, (heff_m - low) / (high - low)
        if not np.isnan(loss_db).all():
            text = tr(
                "Attenuation: {value:.1f} dB (centre {centre:g})",
                value=loss_db[at],
                centre=_PATTERN_DB,
            )
            yield AMBER, text, np.maximum(1 - loss_db / _PATTERN_DB, 0)

    def draw(self, painter: QPainter) -> None:
        (centre, size), line = self._circle(), self.fontMetrics().height()
        turn, legend = np.radians(np.arange(360)), self._parts()[1]
        x, y = size * np.sin(turn), -size * np.cos(turn)
        painter.setPen(GRID)
        for ring in (0.25, 0.5, 0.75, 1):
            painter.drawEllipse(centre, ring * size, ring * size)
        for at in range(0, 360, 30):
            painter.drawLine(centre, centre + QPointF(x[at], y[at]))
        self.write(painter, QRectF(centre.x() - 30, centre.y() - size - line, 60, line), "0°")
        for rank, (ink, text, share) in enumerate(self._scaled()):
            fill = QColor(ink)
            fill.setAlpha(45 * (ink == BLUE))
            painter.setPen(QPen(QColor(ink), 2))
            painter.setBrush(fill)
            painter.drawPolygon(_polygon(centre.x() + share * x, centre.y() + share * y))
            left, top = legend.x(), legend.y() + rank * line
            painter.drawLine(QPointF(left + 4, top + line / 2), QPointF(left + 22, top + line / 2))
            self.write(painter, QRectF(left + 28, top, self.width() - left - 28, line), text, _LEFT)
        if self.curves is not None:
            painter.setPen(QPen(QColor(RED), 1.2))
            painter.drawLine(centre, centre + QPointF(x[self.azimuth_deg], y[self.azimuth_deg]))


class RadialPlot(Plot):
    """The ground, the antenna, the stretch that gives the effective height, and the zone's edge."""

    def __init__(self) -> None:
        super().__init__()
        self.setMinimumSize(240, 80)
        # Distances in km and heights in m; the antenna above sea in m; the radius in km.
        self.section: tuple[Floats, Floats, float, float] | None = None

    def draw(self, painter: QPainter) -> None:
        if self.section is None:
            return
        (along_km, ground_m, antenna_m, radius_km), line = self.section, self.fontMetrics().height()
        if np.isnan(ground_m).all():
            self.write(painter, QRectF(self.rect()), tr("No terrain here. Tick its layers above."))
            return
        box = QRectF(3.2 * line, line / 2, self.width() - 4 * line, self.height() - 1.8 * line)
        marks_m = ticks(float(np.nanmin(ground_m)), np.nanmax([*ground_m, antenna_m]))

        def across(km: Any) -> Any:
            return box.left() + km / along_km[-1] * box.width()

        def down(metres: Any) -> Any:
            return np.interp(metres, marks_m[[0, -1]], [box.bottom(), box.top()])

        painter.fillRect(
            QRectF(across(3), box.top(), across(15) - across(3), box.height()),
            QColor(31, 111, 178, 30),
        )
        for mark in marks_m[:: 1 + (box.height() < 1.2 * line * len(marks_m))]:
            painter.setPen(GRID)
            painter.drawLine(QPointF(box.left(), down(mark)), QPointF(box.right(), down(mark)))
            text = tr("{mast:g} m", mast=mark)
            self.write(
                painter,
                QRectF(0, down(mark) - line / 2, box.left() - 3, line),
                text,
                Qt.AlignmentFlag.AlignRight,
            )
        for mark in (own for own in ticks(0, along_km[-1])[1:] if own < 0.95 * along_km[-1]):
            self.write(
                painter,
                QRectF(across(mark) - 40, box.bottom() + 2, 80, line),
                tr("{radius:g} km", radius=mark),
            )
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(_GROUND))
        heights = np.where(np.isnan(ground_m), box.bottom(), down(ground_m))
        painter.drawPolygon(
            _polygon(
                [box.left(), *across(along_km), box.right()], [box.bottom(), *heights, box.bottom()]
            )
        )
        painter.setPen(QPen(QColor(RED), 3))
        painter.drawPolyline(_polygon([box.left()] * 2, [heights[0], down(antenna_m)]))
        painter.setPen(QPen(QColor(BLUE), 1.5, Qt.PenStyle.DashLine))
        painter.drawPolyline(_polygon([across(radius_km)] * 2, [box.top(), box.bottom()]))
