"""A station by azimuth: its zone's radius, its effective height or its antenna's attenuation."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, pyqtSignal
from qgis.PyQt.QtGui import QColor, QIcon, QPainter, QPen, QPixmap
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QRadioButton, QVBoxLayout, QWidget

from ...algorithms.engine.arrays import Floats
from ...algorithms.engine.formats.charts import AMBER, BLUE
from ...algorithms.engine.i18n import tr
from .plots import GRID, GROUND, Plot, mark_text, marks_within, polygon, tinted
from .widgets import number

# In the order of a trial's curves.
HEIGHT, ATTENUATION, RADIUS = range(3)
_PATTERN_DB = 30.0


class _Quantity(NamedTuple):
    title: str
    unit: str
    ink: str
    decimals: int


def _quantities() -> dict[int, _Quantity]:
    return {
        RADIUS: _Quantity(tr("Zone radius"), tr("km"), BLUE, 1),
        HEIGHT: _Quantity(tr("Effective height"), tr("m"), GROUND, 0),
        ATTENUATION: _Quantity(tr("Attenuation"), tr("dB"), AMBER, 1),
    }


class _Dial(Plot):
    """One quantity, since three scales on the same rings could not be read."""

    picked = pyqtSignal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setMinimumSize(150, 120)
        self.values: Floats | None = None
        self.quantity, self.azimuth_deg = RADIUS, 0

    def _circle(self) -> tuple[QPointF, float]:
        size = min(self.width() / 2 - 4, self.height() / 2 - self.fontMetrics().height())
        return QRectF(self.rect()).center(), size

    def mousePressEvent(self, event: Any) -> None:
        offset = QPointF(event.pos()) - self._circle()[0]
        self.picked.emit(round(math.degrees(math.atan2(offset.x(), -offset.y()))) % 360)

    def mouseMoveEvent(self, event: Any) -> None:
        self.mousePressEvent(event)

    def _rings(self, values: Floats, most: float) -> Floats:
        """Their values, from the centre out."""
        if self.quantity == ATTENUATION:
            return np.linspace(_PATTERN_DB, 0, 4)
        return marks_within(float(np.nanmin([*values, 0])), float(np.nanmax([*values, 1e-3])), most)

    def _draw_spokes(self, painter: QPainter, x: Floats, y: Floats) -> None:
        (centre, size), metrics = self._circle(), self.fontMetrics()
        painter.setPen(GRID)
        painter.drawEllipse(centre, size, size)
        for at in range(0, 360, 45):
            painter.drawLine(centre, centre + QPointF(x[at], y[at]))
        # Not at the sides, where the labels would take a third of the width.
        for at in (0, 45, 135, 180, 225, 315):
            box = QRectF(0, 0, metrics.horizontalAdvance(f"{at}°") + 4, metrics.height())
            outward = QPointF(
                x[at] * (1 + box.width() / 2 / size), y[at] * (1 + box.height() / 2 / size)
            )
            box.moveCenter(centre + outward)
            self.write(painter, box, f"{at}°")

    def _label_rings(self, painter: QPainter, rings: Floats, unit: str) -> None:
        (centre, size), font = self._circle(), painter.font()
        font.setPointSizeF(0.85 * font.pointSizeF())
        painter.setFont(font)
        metrics, paper = painter.fontMetrics(), self.palette().window().color()
        paper.setAlpha(200)
        # On the side away from the radial, and between two spokes.
        turn = math.radians(160 if 90 < (self.azimuth_deg + 180) % 360 < 270 else 20)
        for rank, value in enumerate(rings.tolist()):
            text = f"{mark_text(value)} {unit}" if rank == len(rings) - 1 else mark_text(value)
            box = QRectF(0, 0, metrics.horizontalAdvance(text) + 2, metrics.ascent())
            reach = size * rank / (len(rings) - 1)
            box.moveCenter(centre + QPointF(reach * math.sin(turn), -reach * math.cos(turn)))
            box.translate(box.width() / 4, 0)
            painter.fillRect(box, paper)
            self.write(painter, box.adjusted(-2, -4, 2, 4), text)

    def draw(self, painter: QPainter) -> None:
        (centre, size), turn = self._circle(), np.radians(np.arange(360))
        x, y, values = size * np.sin(turn), -size * np.cos(turn), self.values
        self._draw_spokes(painter, x, y)
        if values is None or np.isnan(values).all():
            return
        quantity, rings = (
            _quantities()[self.quantity],
            self._rings(values, size / self.fontMetrics().height()),
        )
        painter.setPen(GRID)
        for reach in np.linspace(0, size, len(rings))[1:-1].tolist():
            painter.drawEllipse(centre, reach, reach)
        share = np.clip(np.nan_to_num((values - rings[0]) / (rings[-1] - rings[0])), 0, 1)
        painter.setPen(QPen(QColor(quantity.ink), 2))
        painter.setBrush(tinted(quantity.ink, 45))
        painter.drawPolygon(polygon(centre.x() + share * x, centre.y() + share * y))
        painter.setPen(QPen(self.ink, 1.2))
        painter.drawLine(centre, centre + QPointF(x[self.azimuth_deg], y[self.azimuth_deg]))
        self._label_rings(painter, rings, quantity.unit)


def _swatch(ink: str) -> QIcon:
    (picture := QPixmap(10, 10)).fill(QColor(ink))
    return QIcon(picture)


class PolarPlot(QWidget):
    """The key gives each quantity on the radial, and chooses the one that is drawn."""

    def __init__(self) -> None:
        super().__init__()
        self.dial, self._heading = _Dial(), QLabel()
        self.dial.setToolTip(tr("Click to choose a radial"))
        self._curves: tuple[Floats, Floats, Floats] | None = None
        self.choices: dict[int, QRadioButton] = {}
        key = QVBoxLayout()
        key.setSpacing(1)
        key.addStretch()
        key.addWidget(self._heading)
        for index, quantity in _quantities().items():
            choice = self.choices[index] = QRadioButton()
            choice.setIcon(_swatch(quantity.ink))
            choice.setChecked(index == RADIUS)
            choice.toggled.connect(self._refresh)
            key.addWidget(choice)
        key.addStretch()
        layout = QHBoxLayout(self)
        layout.setContentsMargins(2, 2, 2, 2)
        layout.setSpacing(2)
        layout.addWidget(self.dial, 1)
        layout.addLayout(key)
        self._refresh()

    def show_curves(self, curves: tuple[Floats, Floats, Floats] | None) -> None:
        self._curves = curves
        self._refresh()

    def show_radial(self, azimuth_deg: int) -> None:
        self.dial.azimuth_deg = azimuth_deg
        self._refresh()

    def _refresh(self, *_: object) -> None:
        dial, curves = self.dial, self._curves
        self._heading.setText(tr("At azimuth {azimuth}°:", azimuth=dial.azimuth_deg))
        for index, quantity in _quantities().items():
            value = math.nan if curves is None else curves[index][dial.azimuth_deg]
            shown = f"{number(value, quantity.decimals)} {quantity.unit}"
            self.choices[index].setText(f"{quantity.title}\n{shown}")
            if self.choices[index].isChecked():
                dial.quantity, dial.values = index, None if curves is None else curves[index]
        dial.update()
