"""A window that shows a pattern file as the calculations read it."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

import numpy as np
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from ..algorithms.engine.antennas.entries import Entry, PatternFile
from ..algorithms.engine.antennas.files import read_pattern_file
from ..algorithms.engine.antennas.pattern import Cut, Pattern
from ..algorithms.engine.antennas.source import DIPOLE_DBI
from ..algorithms.engine.errors import RadioZonesError
from ..algorithms.engine.formats.charts import BLUE
from ..algorithms.engine.i18n import tr
from .review.plots import GRID, Plot

_CENTRE_DB, _RING_DB, _SPOKE_DEG = 40, 10, 30
_DEGREES = np.arange(360.0)


class CutPlot(Plot):
    """A horizontal cut is seen from above with its front up; a vertical one faces right."""

    def __init__(self, title: str, *, is_vertical: bool) -> None:
        super().__init__()
        self.setMinimumSize(max(self.fontMetrics().horizontalAdvance(title), 260), 170)
        self.cut: Cut | None = None
        self._title, self._is_vertical = title, is_vertical

    def _circle(self) -> tuple[QPointF, float]:
        line = self.fontMetrics().height()
        radius = min(self.width() / 2 - 2.5 * line, self.height() / 2 - 2.2 * line)
        return QPointF(self.width() / 2, self.height() / 2 + 0.7 * line), radius

    def point(self, angle_deg: float, attenuation_db: float, beyond: float = 0.0) -> QPointF:
        """Where a value is drawn, or so many pixels further out."""
        centre, radius = self._circle()
        reach = radius * max(1 - attenuation_db / _CENTRE_DB, 0) + beyond
        turn = math.radians(angle_deg + (90 if self._is_vertical else 0))
        return centre + QPointF(reach * math.sin(turn), -reach * math.cos(turn))

    def _label(self, painter: QPainter, at: QPointF, text: str) -> None:
        self.write(painter, QRectF(at.x() - 50, at.y() - 20, 100, 40), text)

    def _draw_grid(self, painter: QPainter) -> None:
        centre, radius = self._circle()
        painter.setPen(GRID)
        for ring_db in range(0, _CENTRE_DB, _RING_DB):
            ring = radius * (1 - ring_db / _CENTRE_DB)
            painter.drawEllipse(centre, ring, ring)
        for angle_deg in range(0, 360, _SPOKE_DEG):
            painter.drawLine(centre, self.point(angle_deg, 0))

    def _draw_scales(self, painter: QPainter) -> None:
        line = self.fontMetrics().height()
        for angle_deg in range(0, 360, _SPOKE_DEG):
            # Elevations run from −90° to 90°, both in front and behind.
            up_deg = 90 - abs((angle_deg + 270) % 360 - 180)
            shown_deg = up_deg if self._is_vertical else angle_deg
            text = f"{shown_deg}°".replace("-", "\N{MINUS SIGN}")
            self._label(painter, self.point(angle_deg, 0, 1.1 * line), text)
        for ring_db in range(0, _CENTRE_DB, _RING_DB):
            at = self.point(255 if self._is_vertical else 195, ring_db, -0.5 * line)
            self._label(painter, at, f"\N{MINUS SIGN}{ring_db}" if ring_db else tr("0 dB"))

    def _outline(self, cut: Cut) -> QPolygonF:
        angles_deg = np.union1d(_DEGREES, cut.angles_deg)
        attenuation_db = cut.at(angles_deg)
        if self._is_vertical:
            # Many files give the front half or less, and the rest is left blank.
            gaps_deg = np.diff(cut.angles_deg, append=cut.angles_deg[0] + 360)
            into_deg = (angles_deg - cut.angles_deg[gaps_deg.argmax()]) % 360
            is_blank = (gaps_deg.max() >= 180) & (into_deg > 0) & (into_deg < gaps_deg.max())
            attenuation_db[is_blank] = _CENTRE_DB
        return QPolygonF(list(map(self.point, angles_deg, attenuation_db)))

    def draw(self, painter: QPainter) -> None:
        self.write(painter, QRectF(0, 0, self.width(), self.fontMetrics().height()), self._title)
        if self.cut is None:
            self.write(painter, QRectF(self.rect()), tr("The file has no vertical pattern."))
            return
        self._draw_grid(painter)
        fill = QColor(BLUE)
        fill.setAlpha(45)
        painter.setPen(QPen(QColor(BLUE), 1.8))
        painter.setBrush(fill)
        painter.drawPolygon(self._outline(self.cut))
        self._draw_scales(painter)


def _gain_text(pattern: Pattern) -> str:
    if (gain := pattern.gain) is None:
        return tr("not stated")
    text = tr("{dbd:g} dBd ({dbi:g} dBi)", dbd=gain.dbd, dbi=gain.dbd + DIPOLE_DBI)
    if gain.assumed_unit:
        return tr(
            "{gain}; it has no unit, and was read as {unit}", gain=text, unit=gain.assumed_unit
        )
    return text


def _frequency_text(entry: Entry) -> str:
    texts = [tr("{freq:g} MHz", freq=entry.freq_mhz)] if entry.freq_mhz > 0 else []
    if (band_mhz := entry.pattern.band_mhz) is not None:
        texts.append(tr("band {low:g} to {high:g} MHz", low=band_mhz[0], high=band_mhz[1]))
    return "; ".join(texts) or tr("not stated")


def _remarks(pattern: Pattern) -> list[str]:
    texts = [tr("Caution for a station: {text}", text=text) for text in pattern.doubts]
    if pattern.azimuth_deg or pattern.tilt_deg:
        mounting = tr(
            "The file rotates the antenna to an azimuth of {azimuth:g}° and tilts it down by "
            "{tilt:g}°. The plots show the pattern without this rotation and tilt.",
            azimuth=pattern.azimuth_deg or 0.0,
            tilt=pattern.tilt_deg,
        )
        texts.append(mounting)
    return texts


def _plain_label() -> QLabel:
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    label.setWordWrap(True)
    return label


class PatternPreview(QDialog):
    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Preview an antenna pattern"))
        self._file: PatternFile | None = None
        self.picker, self.names, self.reference = QgsFileWidget(), QComboBox(), QLineEdit()
        self.format, self.gain, self.frequency, self.remarks, self.error = (
            _plain_label() for _ in range(5)
        )
        self.horizontal = CutPlot(tr("Horizontal pattern, seen from above"), is_vertical=False)
        self.vertical = CutPlot(
            tr("Vertical pattern, main direction to the right"), is_vertical=True
        )
        self.pages = QStackedWidget()
        self._lay_out()
        self.picker.fileChanged.connect(self._open)
        self.names.currentIndexChanged.connect(self._show)
        self._open("")

    def _lay_out(self) -> None:
        self.reference.setReadOnly(True)
        self.error.setAlignment(Qt.AlignmentFlag.AlignCenter)
        # A long name must not widen the window.
        self.names.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        form, plots = QFormLayout(), QWidget()
        form.addRow(tr("Pattern file"), self.picker)
        form.addRow(tr("Format"), self.format)
        form.addRow(tr("Name"), self.names)
        form.addRow(tr("Antenna gain"), self.gain)
        form.addRow(tr("Frequency"), self.frequency)
        form.addRow(tr("Text for the 'pattern' column"), self.reference)
        row = QHBoxLayout(plots)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.horizontal)
        row.addWidget(self.vertical)
        self.pages.addWidget(plots)
        self.pages.addWidget(self.error)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addLayout(form)
        layout.addWidget(self.pages, 1)
        layout.addWidget(self.remarks)
        layout.addWidget(buttons)
        self.resize(880, 660)

    def _say(self, text: str) -> None:
        for widget in (self.gain, self.frequency, self.reference, self.remarks):
            widget.clear()
        self.error.setText(text[:1].upper() + text[1:])
        self.pages.setCurrentWidget(self.error)

    def _open(self, path: str) -> None:
        self._file = None
        self.names.clear()
        self.format.clear()
        if not path:
            self._say(tr("Choose a pattern file."))
            return
        try:
            self._file = read_pattern_file(Path(path))
        except RadioZonesError as error:
            self._say(str(error))
            return
        self.format.setText(self._file.format_name)
        self.names.addItems(
            entry.name if entry.model in ("", entry.name) else f"{entry.model}: {entry.name}"
            for entry in self._file.entries
        )

    def _show(self, index: int) -> None:
        if self._file is None or index < 0:
            return
        entry = self._file.entries[index]
        try:
            pattern = entry.pattern
        except RadioZonesError as error:
            self._say(str(error))
            return
        self.gain.setText(_gain_text(pattern))
        self.frequency.setText(_frequency_text(entry))
        self.reference.setText(self._file.reference(entry, with_folder=True))
        self.remarks.setText("\n".join(_remarks(pattern)))
        self.horizontal.cut, self.vertical.cut = pattern.horizontal, pattern.vertical
        self.pages.setCurrentIndex(0)
        self.update()
