"""Processing's own dialog, filled from the project, and with results that are kept."""

from __future__ import annotations

import time
from contextlib import nullcontext
from html import escape
from pathlib import Path
from typing import Any

from processing.core.ProcessingConfig import ProcessingConfig
from processing.gui.AlgorithmDialog import AlgorithmDialog
from qgis.core import QgsProcessingUtils
from qgis.PyQt.QtCore import QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QDialogButtonBox, QLabel, QLineEdit, QPushButton, QVBoxLayout
from qgis.utils import iface

from ...algorithms.engine.i18n import tr
from ...algorithms.layers import compat, project_settings
from ...algorithms.layers.delivery.targets import TEMPORARY
from ...algorithms.toolbox.dialog import layout
from ..batch import viewer_as_it_was
from . import kept_results
from .fitting import fit_to_width
from .project_fill import fill, filling_in_words

# Until the user resizes one. It fits a screen of 1366 by 768.
_SIZE_PX = 900, 680


def _is_temporary(value: Any) -> bool:
    return bool((value.sink.staticValue() if hasattr(value, "sink") else value) == TEMPORARY)


class Dialog(AlgorithmDialog):
    help_wanted = pyqtSignal(str)

    def __init__(self, algorithm: Any, parent: Any) -> None:
        filling = fill(algorithm, iface.activeLayer() if iface else None)
        super().__init__(algorithm, parent=parent)
        self._project = compat.current_project()
        self._output_folder = project_settings.output_folder(self._project)
        self._run_folder: Path | None = None
        self._report = ""
        self._add_note(filling_in_words(algorithm, filling))
        for warning in filling.warnings:
            self.messageBar().pushWarning("", escape(warning))
        self._kept_text = tr("[Save in the project's output folder]")
        self._offer_folder()
        fit_to_width(self.mainWidget())
        self.open_report = QPushButton(tr("Open the report"))
        self.open_report.setAutoDefault(False)
        self.buttonBox().addButton(self.open_report, QDialogButtonBox.ButtonRole.ActionRole)
        self.open_report.hide()
        self.updateRunButtonVisibility()
        self.resize(*_SIZE_PX)
        self.open_report.clicked.connect(
            lambda _checked: QDesktopServices.openUrl(QUrl.fromLocalFile(self._report))
        )
        self.buttonBox().helpRequested.disconnect()
        self.buttonBox().helpRequested.connect(
            lambda: self.help_wanted.emit(self.algorithm().helpUrl())
        )
        self.algorithmFinished.connect(self._note_results)
        self.rejected.connect(self._tidy)

    def _add_note(self, text: str) -> None:
        self.note = QLabel(f"<i>{escape(text)}</i>")
        if text and (rows := self.mainWidget().findChild(QVBoxLayout, "mScrollAreaLayout")):
            rows.insertWidget(0, self.note)

    def _output_lines(self) -> dict[str, Any]:
        wrappers = self.mainWidget().wrappers
        return {
            output.name(): wrappers[output.name()].wrappedWidget().findChild(QLineEdit)
            for output in self.algorithm().destinationParameterDefinitions()
        }

    def _offer_folder(self) -> None:
        """QGIS puts its own words back if the user chooses a temporary output after all."""
        for name, line in self._output_lines().items():
            value = self.mainWidget().wrappers[name].parameterValue()
            if self._output_folder and _is_temporary(value):
                line.setPlaceholderText(self._kept_text)

    def setParameters(self, parameters: dict[str, Any]) -> None:
        """As from the history, where a run may have set what has no field here."""
        algorithm, wrappers = self.algorithm(), self.mainWidget().wrappers
        shown = {
            name: wrappers[name].parameterValue() for name in layout.TABLES if name in wrappers
        }
        # A table that is given replaces the one that is shown.
        unchanged = {name: value for name, value in shown.items() if name not in parameters}
        given = layout.unfolded(algorithm, unchanged) | parameters
        super().setParameters(layout.folded(algorithm, given))

    def createProcessingParameters(self, *arguments: Any, **named: Any) -> dict[str, Any]:
        return self._with_paths(super().createProcessingParameters(*arguments, **named))

    def runAlgorithm(self) -> None:
        """QGIS 3.44 takes a run's parameters from the panel, and not from the dialog."""
        panel = self.mainWidget()
        create = panel.createProcessingParameters
        panel.createProcessingParameters = lambda *given: self._with_paths(create(*given))
        try:
            super().runAlgorithm()
        finally:
            del panel.createProcessingParameters

    def _with_paths(self, parameters: dict[str, Any]) -> dict[str, Any]:
        for name, value in parameters.items():
            # QGIS would seek a bare file name in the folder from which it was started.
            if value and self.algorithm().parameterDefinition(name).type() == "file":
                parameters[name] = str(Path(self._project.absolutePath(), value))
        kept = [
            name
            for name, line in self._output_lines().items()
            if line.placeholderText() == self._kept_text and _is_temporary(parameters.get(name))
        ]
        if not (kept and self._output_folder):
            return dict(parameters)
        self._run_folder = kept_results.new_run_folder(self._output_folder, self.algorithm().name())
        return kept_results.in_folder(self.algorithm(), parameters, kept, self._run_folder)

    def finish(self, *arguments: Any, **named: Any) -> None:
        """If it stays open, it has its own button for the report."""
        stays_open = ProcessingConfig.getSetting(ProcessingConfig.KEEP_DIALOG_OPEN)
        with viewer_as_it_was() if stays_open and self.isVisible() else nullcontext():
            super().finish(*arguments, **named)

    def _tidy(self) -> None:
        if self.runButton().isEnabled():
            kept_results.remove_if_empty(self._run_folder)

    def _note_results(self, is_done: bool, results: dict[str, Any]) -> None:
        kept_results.remove_if_empty(self._run_folder)
        paths = [path for name, path in results.items() if name.endswith("REPORT") and path]
        self._report = paths[0] if is_done and paths else ""
        self.open_report.setVisible(bool(self._report))
        is_temporary = Path(QgsProcessingUtils.tempFolder()) in Path(self._report).parents
        if self._report and not is_temporary:
            title, path = self.algorithm().displayName(), str(Path(self._report).absolute())
            report = project_settings.Report(title, path, time.time())
            project_settings.add_report(self._project, report)
