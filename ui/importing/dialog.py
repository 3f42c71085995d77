"""Import stations with a preview: every open question at once, and the answers as a profile."""

from __future__ import annotations

import re
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingOutputLayerDefinition,
)
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import QSaveFile, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QHBoxLayout,
    QLabel,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QSplitter,
    QVBoxLayout,
)

from ...algorithms.engine.errors import RadioZonesError
from ...algorithms.engine.formats.html import BACKGROUNDS
from ...algorithms.engine.formats.numbers import listed
from ...algorithms.engine.i18n import tr
from ...algorithms.engine.importing.answers import combined, profile_text, read_profile
from ...algorithms.engine.importing.column_entries import has_positions, reference
from ...algorithms.engine.importing.preview import Preview
from ...algorithms.engine.statuses import CAUTION_PREFIX, OK
from ...algorithms.layers import compat, project_settings
from ...algorithms.layers.delivery.errors import unwritable
from ...algorithms.toolbox.data.import_preview import Previewer, Refusals, Shown, parameters_of
from ..dialogs import kept_results
from ..review.worker import Worker
from .answers_form import AnswersForm
from .points_map import PointsMap
from .rows_table import RowsTable

_ALGORITHM = "radiozones:importstations"
_PARAMETER = re.compile(r"\b(?:[A-Z]+_(?:UNIT|SIDE|MARK|PLAN)|SERVICE|SHEET|ENCODING|COLUMNS)\b")


class ImportDialog(QDialog):
    # With its summary, when it closes by itself because nothing is left to read.
    imported = pyqtSignal(str)

    def __init__(self, parent: Any = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Import stations with a preview"))
        self.resize(1240, 680)
        registry: Any = QgsApplication.processingRegistry()
        self._algorithm = registry.createAlgorithmById(_ALGORITHM)
        self.worker, self._previewer, self.preview = Worker(), Previewer(self._algorithm), Preview()
        # What a profile has that no widget shows, and the columns that the user has chosen since.
        self._profile: dict[str, str] = {}
        self._columns: dict[str, str] = {}
        self.task: Any = None
        self._run_folder: Path | None = None
        self.file, self.output = QgsFileWidget(), QgsFileWidget()
        self.output.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
        self.output.setFilter("GeoPackage (*.gpkg)")
        self.table, self.map, self.notes = RowsTable(self._choose), PointsMap(), QListWidget()
        self.notes.setWordWrap(True)
        self.notes.setSpacing(2)
        self.notes.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.form, self.summary = AnswersForm(self._algorithm, self.refresh), QLabel()
        self.summary.setTextFormat(Qt.TextFormat.PlainText)
        self.start = QPushButton(tr("Import"))
        self._lay_out()
        self.file.fileChanged.connect(self._open)
        self._show(Shown(Preview(), []))

    def _lay_out(self) -> None:
        top, bottom = QHBoxLayout(), QHBoxLayout()
        top.addWidget(QLabel(tr("Station list")))
        top.addWidget(self.file, 1)
        for title, slot in (
            (tr("Load a profile"), self.load_profile),
            (tr("Save the profile"), self.save_profile),
        ):
            top.addWidget(button := QPushButton(title + "…"))
            button.setAutoDefault(False)
            button.clicked.connect(lambda _checked, slot=slot: slot())
        lower, both = QSplitter(), QSplitter(Qt.Orientation.Vertical)
        for widget in (self.notes, self.form, self.map):
            lower.addWidget(widget)
        both.addWidget(self.table)
        both.addWidget(lower)
        lower.setSizes([460, 420, 340])
        both.setSizes([300, 290])
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.addButton(self.start, QDialogButtonBox.ButtonRole.ActionRole)
        buttons.rejected.connect(self.reject)
        self.start.setAutoDefault(False)
        self.start.clicked.connect(lambda _checked: self._import())
        bottom.addWidget(self.summary, 1)
        bottom.addWidget(QLabel(tr("Save to")))
        bottom.addWidget(self.output)
        bottom.addWidget(buttons)
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addWidget(both, 1)
        layout.addLayout(bottom)

    def showEvent(self, event: Any) -> None:
        project = compat.current_project()
        self.file.setDefaultRoot(project.absolutePath())
        is_kept = project_settings.output_folder(project) is not None
        line: Any = self.output.lineEdit()
        line.setPlaceholderText(tr("The output folder") if is_kept else tr("A temporary layer"))
        super().showEvent(event)

    def answers(self) -> dict[str, str]:
        chosen = "; ".join(f"{name} = {column}" for column, name in self._columns.items())
        return combined(self._profile, self.form.answers() | {"COLUMNS": chosen})

    def _path(self) -> str:
        """A bare name is sought in the project's folder."""
        text = self.file.filePath()
        return text and str(Path(compat.current_project().absolutePath(), text))

    def _open(self, _path: str) -> None:
        """The choices on the last file's columns may not fit this one. A loaded profile stays."""
        self._columns.clear()
        self.form.forget_sheets()
        self.refresh()

    def _choose(self, column: int, name: str) -> None:
        header = self.preview.header
        key = reference(column, header[column] if self.preview.has_header else "", header)
        self._columns[key] = name
        self.refresh()

    def refresh(self) -> None:
        self.start.setEnabled(False)
        if not (path := self._path()):
            self.worker.drop("preview")
            self._show(Shown(Preview(), []))
            return
        self.summary.setText(tr("Reading…"))
        work = partial(self._previewer.shown, Path(path), self.answers(), self.worker.is_stale)
        self.worker.ask("preview", work, self._show, self._refuse)

    def _refuse(self, text: str) -> None:
        self._show(Shown(Preview(questions=[text]), []))

    def _in_this_dialog(self, text: str) -> str:
        """A message names a parameter of the algorithm, which has its own place here."""

        def place(match: re.Match[str]) -> str:
            if match[0] == "COLUMNS":
                return tr("the list 'Read as' over its column")
            if match[0].endswith("_UNIT"):
                return tr("the list 'Unit' over its column")
            return tr("'{name}'", name=self.form.title_of(match[0]))

        text = _PARAMETER.sub(place, text)
        return text[:1].upper() + text[1:]

    def _note(self, text: str, kind: str = "") -> None:
        self.notes.addItem(item := QListWidgetItem(self._in_this_dialog(text)))
        if kind:
            item.setBackground(QColor(BACKGROUNDS[kind]))
            item.setForeground(QColor("black"))

    def _show(self, shown: Shown) -> None:
        self.preview = preview = shown.preview
        self.table.show_preview(preview)
        self.map.show_points(shown.points)
        self.form.offer("SHEET", preview.sheets)
        self.form.mark(preview.questions)
        self.notes.clear()
        for question in preview.questions:
            self._note(question, "refused")
        for warning in preview.warnings:
            self._note(warning)
        rejected = [row for row in preview.rows if row.problem]
        for row in rejected:
            self._note(
                tr("Row {line} is rejected: {cause}", line=row.line, cause=row.problem), "refused"
            )
        cautioned: dict[str, list[str]] = {}
        for row in (row for row in preview.rows if row.status != OK):
            cautioned.setdefault(row.status.removeprefix(CAUTION_PREFIX), []).append(str(row.line))
        for status, lines in cautioned.items():
            self._note(tr("Row {line}: {cause}", line=listed(lines, 5), cause=status), "warning")
        text = tr(
            "Rows shown: {count}. Rejected: {rejected}. Open questions: {questions}.",
            count=len(preview.rows),
            rejected=len(rejected),
            questions=len(preview.questions),
        )
        self.summary.setText(text if self.file.filePath() else tr("Pick a station list."))
        self.start.setEnabled(
            len(preview.rows) > len(rejected) and not preview.questions and not self.task
        )

    def load_profile(self, path: str = "") -> None:
        path = (
            path or QFileDialog.getOpenFileName(self, tr("Load a profile"), "", "JSON (*.json)")[0]
        )
        try:
            answers = read_profile(Path(path)) if path else None
        except RadioZonesError as error:
            self._note(str(error), "refused")
            return
        if answers is not None:
            self._columns.clear()
            self._profile = {k: text for k, text in answers.items() if k not in self.form.answers()}
            self.form.set_answers(answers)
            self.refresh()

    def save_profile(self, path: str = "") -> None:
        usual = str(Path(self._path() or "list").with_suffix(".profile.json"))
        path = (
            path
            or QFileDialog.getSaveFileName(self, tr("Save the profile"), usual, "JSON (*.json)")[0]
        )
        answers = self.answers()
        if has_positions(answers["COLUMNS"]) and self.preview.header:
            answers["COLUMN_COUNT"] = str(len(self.preview.header))
        if not path:
            return
        if Path(path).resolve() == Path(self._path()).resolve():
            self._note(
                tr("That is the station list itself. Give the profile another name."), "refused"
            )
            return
        # It is put in place only when it is whole.
        file, data = QSaveFile(path), profile_text(answers).encode()
        if (
            file.open(QSaveFile.OpenModeFlag.WriteOnly)
            and file.write(data) == len(data)
            and file.commit()
        ):
            self.summary.setText(tr("The profile is saved."))
        else:
            self._note(str(unwritable(path, file.errorString())), "refused")

    def _import(self) -> None:
        from processing.tools.dataobjects import createContext

        project, feedback = compat.current_project(), Refusals()
        target = self.output.filePath()
        target = target + ".gpkg" if target and not Path(target).suffix else target
        parameters = parameters_of(self.answers()) | {
            "FILE": self._path(),
            "OUTPUT": QgsProcessingOutputLayerDefinition(target or "TEMPORARY_OUTPUT", project),
            "REJECTED": QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project),
        }
        if folder := project_settings.output_folder(project):
            self._run_folder = kept_results.new_run_folder(folder, self._algorithm.name())
            kept = ["REJECTED"] if target else ["OUTPUT", "REJECTED"]
            parameters = kept_results.in_folder(self._algorithm, parameters, kept, self._run_folder)
        context = createContext(feedback)
        self.task = QgsProcessingAlgRunnerTask(self._algorithm, parameters, context, feedback)
        self.task.executed.connect(partial(self._finish, context, feedback))
        self.task.progressChanged.connect(
            lambda share: self.summary.setText(tr("Importing: {share:.0f}%", share=share))
        )
        self.start.setEnabled(False)
        manager: Any = QgsApplication.taskManager()
        manager.addTask(self.task)

    def _finish(
        self, context: Any, feedback: Refusals, is_done: bool, results: dict[str, Any]
    ) -> None:
        """A row past those of the preview may raise a question of its own."""
        from processing.gui.Postprocessing import handleAlgorithmResults

        self.task = None
        kept_results.remove_if_empty(self._run_folder)
        self.start.setEnabled(True)
        if not (is_done and results):
            self.notes.clear()
            for text in feedback.errors:
                self._note(text, "refused")
            self.form.mark(feedback.errors)
            self.summary.setText(tr("Nothing was imported."))
            return
        if not results["REJECTED_COUNT"]:
            layers = context.layersToLoadOnCompletion()
            context.setLayersToLoadOnCompletion({results["OUTPUT"]: layers[results["OUTPUT"]]})
        handleAlgorithmResults(self._algorithm, context, feedback)
        self.notes.clear()
        for text in feedback.warnings:
            self._note(text)
        text = tr(
            "Stations imported: {count}. Rows rejected: {rejected}.",
            count=results["ACCEPTED"],
            rejected=results["REJECTED_COUNT"],
        )
        self.summary.setText(text)
        if not (feedback.warnings or results["REJECTED_COUNT"]):
            self.imported.emit(text)
            self.accept()

    def shut_down(self) -> None:
        if self.task is not None:
            self.task.cancel()
            self.task.waitForFinished()
        self.map.stopRendering()
        self.worker.stop(lambda: None)
