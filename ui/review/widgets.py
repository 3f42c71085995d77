"""The parts of the dock's panel. Users' text is always shown as plain text."""

from __future__ import annotations

import math
from collections.abc import Sequence
from html import escape
from typing import Any

from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import QLocale, Qt
from qgis.PyQt.QtGui import QPainter
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QScrollArea,
    QSizePolicy,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)


def number(value: float, decimals: int) -> str:
    return "–" if math.isnan(value) else QLocale().toString(float(value), "f", decimals)


def label() -> QLabel:
    widget = QLabel()
    widget.setTextFormat(Qt.TextFormat.PlainText)
    widget.setWordWrap(True)
    widget.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return widget


def layer_box(kind: Any, *, may_be_empty: bool) -> Any:
    box: Any = QgsMapLayerComboBox()
    box.setFilters(kind)
    box.setAllowEmptyLayer(may_be_empty)
    box.setMinimumContentsLength(10)
    if may_be_empty:
        box.setLayer(None)

        def let_go(_parent: Any, first: int, last: int) -> None:
            """Or it would take the next layer, which the user has not chosen."""
            if first <= box.currentIndex() <= last:
                box.setCurrentIndex(0)

        box.model().rowsAboutToBeRemoved.connect(let_go)
    return box


def stacked(layout: Any, *parts: Any) -> QWidget:
    for part in parts:
        layout.addWidget(part)
    widget = QWidget()
    widget.setLayout(layout)
    return widget


def row_of(*parts: Any, stretched: Sequence[Any] = ()) -> QWidget:
    """The spare room goes to the `stretched` parts, by how often each is named."""
    (layout := QHBoxLayout()).setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(4)
    row = stacked(layout, *parts)
    for index, part in enumerate(parts):
        layout.setStretch(index, stretched.count(part))
    return row


def narrow(widget: Any) -> Any:
    """What it holds never widens the dock."""
    widget.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    widget.setMinimumWidth(60)
    return widget


class ElidedLabel(QLabel):
    """One line, cut short where it does not fit. Its tooltip has all of it."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        narrow(self)

    def set_text(self, text: str, more: str = "") -> None:
        self.setText(text)
        self.setToolTip("".join(f"<p>{escape(part)}</p>" for part in (text, more) if part))

    def paintEvent(self, _event: Any) -> None:
        text = self.fontMetrics().elidedText(
            self.text(), Qt.TextElideMode.ElideMiddle, self.width()
        )
        painter = QPainter(self)
        painter.drawText(self.rect(), self.alignment(), text)
        painter.end()


class Notes(QScrollArea):
    """Texts of any length. They take the lines that they need, and scroll beyond the `most`."""

    def __init__(self, most_lines: int, *labels: QLabel) -> None:
        super().__init__()
        self._most_lines, self._labels = most_lines, labels
        (layout := QVBoxLayout()).setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        self.setWidget(stacked(layout, *labels))
        self.setWidgetResizable(True)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.widget().setAutoFillBackground(False)
        self.viewport().setAutoFillBackground(False)
        for each in labels:
            # Or a long path in it, which cannot be wrapped, would widen all the others.
            each.setMinimumWidth(1)
            each.setAlignment(Qt.AlignmentFlag.AlignTop)

    def _fit(self) -> None:
        needed = 0
        for each in self._labels:
            each.setVisible(bool(each.text()))
            needed += each.heightForWidth(self.width()) if each.text() else 0
        self.setFixedHeight(min(needed, self._most_lines * (self.fontMetrics().lineSpacing() + 2)))

    def say(self, where: QLabel, text: str) -> None:
        where.setText(text)
        self._fit()

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._fit()


class Figures(QTableWidget):
    """A name and then numbers in each row, under a note."""

    def __init__(self, *titles: str) -> None:
        super().__init__(0, len(titles))
        self.note = label()
        self.notes = Notes(3, self.note)
        self.setHorizontalHeaderLabels(titles)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        # It gives way on a small screen, where the whole panel would otherwise scroll.
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        self.setMinimumHeight(64)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)

    def fill(self, note: str, rows: Sequence[Sequence[str]] = ()) -> None:
        self.notes.say(self.note, note)
        self.setRowCount(len(rows))
        for row, cells in enumerate(rows):
            for column, text in enumerate(cells):
                self.setItem(row, column, item := QTableWidgetItem(text))
                if not self.wordWrap() and not column:
                    item.setToolTip(f"<p>{escape(text)}</p>")
                if column:
                    item.setTextAlignment(
                        Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
                    )
        if self.wordWrap():
            self.resizeRowsToContents()
