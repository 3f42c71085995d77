"""Project settings: what is set once, and then fills every dialog and the dock."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsReferencedRectangle
from qgis.gui import QgsFieldComboBox, QgsFileWidget, QgsMapLayerComboBox, QgsScrollArea
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.engine.formats.html import BACKGROUNDS
from ...algorithms.engine.i18n import tr
from ...algorithms.layers import compat, project_settings
from ...algorithms.toolbox.dialog import layout
from ..review.widgets import layer_box
from .fitting import fit_to_width
from .project_fill import likely_stations
from .table_field import TableField
from .terrain_check import TerrainCheck
from .terrain_choice import TerrainChoice

# It has every parameter that a project can set, and so their labels, options and help.
_ALGORITHM = "radiozones:examinestation"
_DOWNLOAD_MARGIN_KM = 50


def _layer_box(filters: Any) -> QgsMapLayerComboBox:
    box: QgsMapLayerComboBox = layer_box(filters, may_be_empty=True)
    box.setAllowEmptyLayer(True, tr("None"))
    return box


class SettingsPage(QDialog):
    def __init__(self, parent: Any, active: Any = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(f"RadioZones: {tr('Project settings')}")
        self.resize(900, 660)
        self._project = compat.current_project()
        registry: Any = QgsApplication.processingRegistry()
        self._algorithm = registry.createAlgorithmById(_ALGORITHM)
        self.widgets: dict[str, Any] = {}
        self.download: Any = None
        values = project_settings.filling(self._project, self._algorithm).values
        self.terrain = TerrainChoice(values.get("DEM", []))
        self.stations, self.verdict = _layer_box(compat.POINT_FILTER), QLabel()
        self.stations.setLayer(likely_stations(self._project, active, [compat.POINT_GEOMETRY]))
        self.verdict.setTextFormat(Qt.TextFormat.PlainText)
        self.details = TableField(
            tr("Further settings"),
            {name: self._algorithm.parameterDefinition(name) for name in project_settings.DETAILS},
        )
        self.details.set_rows({k: v for k, v in values.items() if k in project_settings.DETAILS})
        self.folder, self.folder_note = QgsFileWidget(), QLabel()
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.folder.setFilePath(project_settings.read(self._project).output_folder)
        self._lay_out(values)
        self.check = TerrainCheck(self._tell)
        for signal in (self.terrain.changed, self.stations.layerChanged, self.details.changed):
            signal.connect(self._check)
        self.terrain.download.clicked.connect(lambda _checked: self._download())
        self.folder.fileChanged.connect(self._describe_folder)
        self.finished.connect(self._stop_checking)
        self._describe_folder()
        self._check()

    def _widget(self, name: str, value: Any) -> Any:
        definition = self._algorithm.parameterDefinition(name)
        kind = definition.type()
        widget: Any
        if kind == "enum":
            (widget := QComboBox()).addItems(definition.options())
            widget.setCurrentIndex(int(value or 0))
        elif kind == "file":
            (widget := QgsFileWidget()).setFilePath(value or "")
            if name == "PRESETS":
                widget.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        elif kind == "field":
            (widget := QgsFieldComboBox()).setAllowEmptyFieldName(True)
            parent = self.widgets[definition.parentLayerParameterName()]
            parent.layerChanged.connect(widget.setLayer)
            widget.setLayer(parent.currentLayer())
            widget.setField(value or "")
        else:
            filters = compat.RASTER_FILTER if kind == "raster" else compat.POLYGON_FILTER
            widget = _layer_box(filters | compat.POINT_FILTER if name == "POPULATION" else filters)
            widget.setLayer(self._project.mapLayer(value or ""))
        widget.setToolTip(definition.toolTip())
        self.widgets[name] = widget
        return widget

    def _lay_out(self, values: dict[str, Any]) -> None:
        page, area = QWidget(), QgsScrollArea()
        form = QFormLayout(page)
        form.addRow(tr("Terrain"), self.terrain)
        form.addRow(tr("Check it against"), self.stations)
        form.addRow("", self.verdict)
        for label, *names in (
            (tr("Propagation model"), "MODEL"),
            (tr("Calibration file"), "CALIBRATION"),
            (tr("Land cover, and its classes"), "CLUTTER", "CLUTTER_CLASSES"),
            (tr("Sea"), "SEA", "SEA_SOURCE"),
            (tr("Countries, and their names"), "BORDERS", "BORDERS_FIELD"),
            (tr("Population, and its column"), "POPULATION", "POPULATION_FIELD"),
            (tr("Or a population raster"), "POPULATION_RASTER"),
            (tr("Your own preset tables"), "PRESETS"),
        ):
            form.addRow(label, row := QHBoxLayout())
            for name in names:
                row.addWidget(self._widget(name, values.get(name)), 1)
        form.addRow(tr("Further settings"), self.details)
        form.addRow(tr("Output folder"), self.folder)
        form.addRow("", self.folder_note)
        fit_to_width(page)
        for row_number in range(form.rowCount()):
            if item := form.itemAt(row_number, QFormLayout.ItemRole.LabelRole):
                item.widget().setWordWrap(False)
        area.setWidget(page)
        area.setWidgetResizable(True)
        area.setFrameShape(QFrame.Shape.NoFrame)
        kinds = QDialogButtonBox.StandardButton
        self.buttons = QDialogButtonBox(kinds.Ok | kinds.Cancel | kinds.Help)
        self.buttons.accepted.connect(self._save)
        self.buttons.rejected.connect(self.reject)
        self.problem = QLabel(
            tr("These fill every dialog and the review panel, and are saved with the project.")
        )
        self.problem.setWordWrap(True)
        whole = QVBoxLayout(self)
        for widget in (self.problem, area, self.buttons):
            whole.addWidget(widget)

    def _value(self, name: str) -> Any:
        widget = self.widgets[name]
        if isinstance(widget, QgsMapLayerComboBox):
            return layer.id() if (layer := widget.currentLayer()) else None
        if isinstance(widget, QgsFieldComboBox):
            return widget.currentField()
        if isinstance(widget, QgsFileWidget):
            return widget.filePath() and str(Path(self._project.absolutePath(), widget.filePath()))
        return widget.currentIndex()

    def values(self) -> dict[str, Any]:
        """What is at its default is left out, so that each dialog keeps its own."""
        values = {name: self._value(name) for name in self.widgets} | self.details.rows
        return {"DEM": self.terrain.chosen()} | {
            name: value
            for name, value in values.items()
            if not layout.is_default(self._algorithm.parameterDefinition(name), value)
        }

    def _folder_text(self) -> str:
        """From the project's folder if it is inside it, so that it moves with the project."""
        text, home = self.folder.filePath().strip(), self._project.absolutePath()
        if text and home and Path(text).is_relative_to(home):
            return Path(text).relative_to(home).as_posix()
        return str(text)

    def _describe_folder(self, *_: object) -> None:
        if not (text := self._folder_text()):
            note = tr("With no folder, results are temporary, and are lost when QGIS closes.")
        elif self._project.absolutePath() or Path(text).is_absolute():
            note = tr("Each run gets a subfolder of its own.")
        else:
            note = tr("Save the project first: until then, results are temporary.")
        self.folder_note.setText(note)

    def _check(self, *_: object) -> None:
        self.check.start(self.stations.currentLayer(), self.values())

    def _stop_checking(self, *_: object) -> None:
        self.stations.blockSignals(True)
        self.check.cancel()

    def _tell(self, text: str, is_well: bool) -> None:
        self.verdict.setText(text)
        marked = f"background: {BACKGROUNDS['warning']}; color: black"
        self.verdict.setStyleSheet("" if is_well else marked)

    def _download(self) -> None:
        import processing

        given: dict[str, Any] = {"MARGIN_KM": _DOWNLOAD_MARGIN_KM}
        layer: Any = self.stations.currentLayer()
        if layer is not None and layer.featureCount():
            # One station alone has an empty extent, which QGIS would refuse.
            extent = layer.extent().buffered(1e-3 if layer.crs().isGeographic() else 100)
            given["EXTENT"] = QgsReferencedRectangle(extent, layer.crs())
        self.download = processing.createAlgorithmDialog("radiozones:downloadterrain", given)
        self.download.algorithmFinished.connect(self._take_download)
        self.download.show()

    def _take_download(self, is_done: bool, results: dict[str, Any]) -> None:
        if is_done and (path := results.get("OUTPUT")):
            loaded = [k for k, layer in self._project.mapLayers().items() if layer.source() == path]
            if loaded:
                self.terrain.choose_also(loaded)
            else:
                self.terrain.add_files([path])

    def _problem(self, values: dict[str, Any]) -> str:
        for name in project_settings.PATHS:
            if name in values and not Path(values[name]).exists():
                return tr("'{path}' does not exist. Choose it again.", path=values[name])
        if "POPULATION" in values and "POPULATION_RASTER" in values:
            return tr("Choose the population as a layer or as a raster, and not both.")
        return ""

    def _save(self) -> None:
        if problem := self._problem(values := self.values()):
            self.problem.setTextFormat(Qt.TextFormat.PlainText)
            self.problem.setText(problem)
            self.problem.setStyleSheet(f"background: {BACKGROUNDS['refused']}; color: black")
            return
        stored = project_settings.read(self._project)
        settings = replace(stored, values=values, output_folder=self._folder_text())
        project_settings.write(self._project, settings)
        self.accept()
