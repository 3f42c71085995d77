"""The answers that hold for a whole list. Those that a question asks for are marked."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingAlgorithm
from qgis.gui import QgsProjectionSelectionWidget
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLabel, QWidget

from ...algorithms.engine.formats.html import BACKGROUNDS
from ...algorithms.engine.i18n import tr
from ...algorithms.engine.importing.answers import CHOICES
from ...algorithms.layers.reading.import_answers import crs_text

# The units are chosen over their columns.
_CHOSEN = ("SERVICE", "LON_SIDE", "LAT_SIDE", "DECIMAL_MARK", "CHANNEL_PLAN")
_ENCODINGS = (
    "utf-8",
    "windows-1250",
    "windows-1251",
    "windows-1252",
    "iso-8859-2",
    "koi8-u",
    "cp852",
    "cp866",
)


class AnswersForm(QWidget):
    """Its labels and options are those of the `algorithm`."""

    def __init__(self, algorithm: QgsProcessingAlgorithm, changed: Callable[[], None]) -> None:
        super().__init__()
        self._algorithm, self._form = algorithm, QFormLayout(self)
        self._form.setContentsMargins(4, 4, 4, 4)
        self._form.setVerticalSpacing(3)
        self.boxes: dict[str, QComboBox] = {}
        self._labels: dict[str, QLabel] = {}
        for name in (*_CHOSEN, "SHEET", "ENCODING"):
            self.boxes[name] = box = QComboBox()
            box.setSizeAdjustPolicy(
                QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
            )
            box.setMinimumContentsLength(12)
            box.activated.connect(lambda _index: changed())
            self._add_row(name, box)
        for name in _CHOSEN:
            for label, value in zip(self._definition(name).options(), ("", *CHOICES[name])):
                self.boxes[name].addItem(label, value)
        for name, values in (("SHEET", ()), ("ENCODING", _ENCODINGS)):
            self.boxes[name].addItem(tr("Automatic"), "")
            self.offer(name, values)
        self.crs = QgsProjectionSelectionWidget()
        self.crs.setNotSetText(tr("Automatic"))
        self.crs.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self.crs.setCrs(QgsCoordinateReferenceSystem())
        self.crs.crsChanged.connect(lambda _crs: changed())
        self._add_row("CRS", self.crs)
        self.zeros = QCheckBox(self.title_of("KEEP_ZEROS"))
        self.zeros.clicked.connect(lambda _checked: changed())
        self._form.addRow(self.zeros)

    def _definition(self, name: str) -> Any:
        return self._algorithm.parameterDefinition(name)

    def title_of(self, name: str) -> str:
        return str(self._definition(name).description().rpartition(" – ")[0])

    def _add_row(self, name: str, widget: QWidget) -> None:
        self._labels[name] = label = QLabel(self.title_of(name))
        label.setToolTip(self._definition(name).help())
        self._form.addRow(label, widget)

    def offer(self, name: str, values: Sequence[str]) -> None:
        for value in values:
            if self.boxes[name].findData(value) < 0:
                self.boxes[name].addItem(value, value)

    def forget_sheets(self) -> None:
        """For another file. One that is chosen stays, since next month's list has it too."""
        box = self.boxes["SHEET"]
        for index in range(box.count() - 1, 0, -1):
            if index != box.currentIndex():
                box.removeItem(index)

    def mark(self, questions: Sequence[str]) -> None:
        for name, label in self._labels.items():
            is_asked = any(name in question for question in questions)
            label.setStyleSheet(
                f"background: {BACKGROUNDS['refused']}; color: black" if is_asked else ""
            )

    def answers(self) -> dict[str, str]:
        found = {name: str(box.currentData()) for name, box in self.boxes.items()}
        found["CRS"] = crs_text(self.crs.crs()) if self.crs.crs().isValid() else ""
        return found | {"KEEP_ZEROS": "yes" if self.zeros.isChecked() else ""}

    def set_answers(self, answers: Mapping[str, str]) -> None:
        for name, box in self.boxes.items():
            self.offer(name, [value := answers.get(name, "")])
            box.setCurrentIndex(box.findData(value))
        self.crs.setCrs(QgsCoordinateReferenceSystem(answers.get("CRS", "")))
        self.zeros.setChecked(bool(answers.get("KEEP_ZEROS")))
