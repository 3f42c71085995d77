"""A line that says what a table holds, with a button that edits it."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QLineEdit, QToolButton, QWidget

from ...algorithms.engine.errors import RadioZonesError
from ...algorithms.engine.i18n import tr
from ...algorithms.toolbox.dialog import layout
from .table_editors import ColumnEditor, SettingsEditor


def in_words(definition: Any, value: Any) -> str:
    """A value as its dialog shows it."""
    with suppress(ValueError, IndexError, RadioZonesError):
        if definition.type() == "enum":
            return str(definition.options()[int(value)])
        if definition.type() == "boolean":
            return tr("yes") if layout.typed(definition, str(value)) else tr("no")
        if definition.type() == "number":
            return f"{float(value):g}"
    return str(value)


class TableField(QWidget):
    """`definitions` are by the table's keys. With `columns` it maps them; else it sets values."""

    changed = pyqtSignal()

    def __init__(
        self,
        title: str,
        definitions: Mapping[str, Any],
        columns: Callable[[], Sequence[str]] | None = None,
    ) -> None:
        super().__init__()
        self._title, self._definitions, self._columns = title, definitions, columns
        self.rows: dict[str, Any] = {}
        self.editor: Any = None
        self.line, self.button = QLineEdit(), QToolButton()
        self.line.setReadOnly(True)
        self.line.setPlaceholderText(tr("By their usual names") if columns else tr("The defaults"))
        self.button.setText("…")
        self.button.clicked.connect(lambda _checked: self._edit())
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.line)
        row.addWidget(self.button)

    def set_rows(self, rows: Mapping[str, Any]) -> None:
        self.rows, said = dict(rows), []
        for key, value in rows.items():
            definition = self._definitions.get(key)
            if definition is None or self._columns:
                said.append(f"{key} = {value}")
            else:
                said.append(f"{definition.description()} = {in_words(definition, value)}")
        self.line.setText("; ".join(said))
        self.line.setCursorPosition(0)
        self.changed.emit()

    def _edit(self) -> None:
        if self._columns:
            self.editor = ColumnEditor(self, self._title, self._definitions, self._columns())
        else:
            self.editor = SettingsEditor(self, self._title, self._definitions)
        self.editor.set_rows(self.rows)
        self.editor.accepted.connect(lambda: self.set_rows(self.editor.rows()))
        self.editor.finished.connect(self.editor.deleteLater)
        self.editor.open()
