"""The windows in which the column mapping and the further settings are edited."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import QgsProcessingContext
from qgis.gui import QgsGui, QgsProcessingGui, QgsScrollArea
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QFrame,
    QLabel,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.engine.i18n import tr
from ...algorithms.toolbox.dialog import layout
from .fitting import fit_to_width


class _Editor(QDialog):
    def __init__(self, parent: QWidget, title: str, advice: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.resize(600, 600)
        self._page, area, kinds = QWidget(), QgsScrollArea(), QDialogButtonBox.StandardButton
        area.setWidget(self._page)
        area.setWidgetResizable(True)
        area.setFrameShape(QFrame.Shape.NoFrame)
        self.buttons = QDialogButtonBox(kinds.Ok | kinds.Cancel | kinds.RestoreDefaults)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        restore: Any = self.buttons.button(kinds.RestoreDefaults)
        restore.clicked.connect(lambda _checked: self.set_rows({}))
        whole = QVBoxLayout(self)
        for widget in (QLabel(advice), area, self.buttons):
            whole.addWidget(widget)

    def rows(self) -> dict[str, Any]:
        raise NotImplementedError

    def set_rows(self, rows: Mapping[str, Any]) -> None:
        raise NotImplementedError


class ColumnEditor(_Editor):
    """A name can be typed too, since a step of a model has no layer yet."""

    def __init__(
        self, parent: QWidget, title: str, definitions: Mapping[str, Any], columns: Sequence[str]
    ) -> None:
        advice = tr("Choose a column only where it is not found by its usual name.")
        super().__init__(parent, title, advice)
        form, self.boxes = QFormLayout(self._page), dict[str, QComboBox]()
        for key, definition in definitions.items():
            self.boxes[key] = box = QComboBox()
            box.setEditable(True)
            box.addItems(["", *columns])
            line: Any = box.lineEdit()
            line.setPlaceholderText(key)
            form.addRow(definition.description().partition(": ")[2], box)
        fit_to_width(self)

    def rows(self) -> dict[str, Any]:
        return {key: text for key, box in self.boxes.items() if (text := box.currentText().strip())}

    def set_rows(self, rows: Mapping[str, Any]) -> None:
        for key, box in self.boxes.items():
            box.setCurrentText(rows.get(key, ""))


class SettingsEditor(_Editor):
    """Each setting has the widget that QGIS would give it in the dialog itself."""

    def __init__(self, parent: QWidget, title: str, definitions: Mapping[str, Any]) -> None:
        super().__init__(parent, title, tr("Point at a setting to read what it does."))
        self._context, self._definitions = QgsProcessingContext(), definitions
        self.wrappers: dict[str, Any] = {}
        registry: Any = QgsGui.processingGuiRegistry()
        column = QVBoxLayout(self._page)
        for key, definition in definitions.items():
            wrapper = registry.createParameterWidgetWrapper(
                definition, QgsProcessingGui.WidgetType.Standard
            )
            widget = wrapper.createWrappedWidget(self._context)
            for part in filter(None, (wrapper.createWrappedLabel(), widget)):
                column.addWidget(part)
            self.wrappers[key] = wrapper
        column.addStretch()
        fit_to_width(self)

    def rows(self) -> dict[str, Any]:
        values = {key: wrapper.parameterValue() for key, wrapper in self.wrappers.items()}
        return {
            key: value
            for key, value in values.items()
            if not layout.is_default(self._definitions[key], value)
        }

    def set_rows(self, rows: Mapping[str, Any]) -> None:
        for key, definition in self._definitions.items():
            value = rows.get(key, definition.defaultValue())
            self.wrappers[key].setParameterValue(value, self._context)
