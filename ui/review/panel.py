"""The dock's widgets. Users' text is always shown as plain text."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from qgis.core import QgsApplication, QgsMapLayerProxyModel, QgsProject, QgsRasterLayer
from qgis.gui import QgsCheckableComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import QLocale, Qt
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QDoubleSpinBox,
    QFormLayout,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QProgressBar,
    QPushButton,
    QSpinBox,
    QTableWidget,
    QTableWidgetItem,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.engine.i18n import tr
from .plots import PolarPlot, RadialPlot


def number(value: float, decimals: int) -> str:
    return "–" if math.isnan(value) else QLocale().toString(float(value), "f", decimals)


def _label() -> QLabel:
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return label


def _layers(kind: Any, *, may_be_empty: bool) -> QgsMapLayerComboBox:
    box = QgsMapLayerComboBox()
    box.setFilters(kind)
    box.setAllowEmptyLayer(may_be_empty)
    box.setMinimumContentsLength(10)
    if may_be_empty:
        box.setLayer(None)
    return box


def _stacked(layout: Any, *parts: Any) -> QWidget:
    for part in parts:
        layout.addWidget(part)
    widget = QWidget()
    widget.setLayout(layout)
    return widget


def _row(*parts: Any) -> QWidget:
    (layout := QHBoxLayout()).setContentsMargins(0, 0, 0, 0)
    return _stacked(layout, *parts)


class Figures(QTableWidget):
    """A name and then numbers in each row, under a note."""

    def __init__(self, *titles: str) -> None:
        super().__init__(0, len(titles))
        self.note = _label()
        self.setHorizontalHeaderLabels(titles)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.verticalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)

    def fill(self, note: str, rows: Sequence[Sequence[str]] = ()) -> None:
        self.note.setText(note)
        self.setRowCount(len(rows))
        for row, cells in enumerate(rows):
            for column, text in enumerate(cells):
                self.setItem(row, column, item := QTableWidgetItem(text))
                if column:
                    item.setTextAlignment(
                        Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
                    )
        self.resizeRowsToContents()


class Panel(QWidget):
    def __init__(self) -> None:
        super().__init__()
        kinds = QgsMapLayerProxyModel.Filter
        self.stations = _layers(kinds.PointLayer, may_be_empty=False)
        self.terrain = QgsCheckableComboBox()
        self.terrain.setDefaultText(tr("None: the stations' own heights"))
        self.categories = _layers(kinds.PolygonLayer, may_be_empty=True)
        self.categories.setToolTip(
            tr("Polygons with name and weight. Coverage is counted within them.")
        )
        form = QFormLayout()
        form.setContentsMargins(0, 0, 0, 0)
        for label, box in (
            (tr("Stations"), self.stations),
            (tr("Terrain"), self.terrain),
            (tr("Categories"), self.categories),
        ):
            form.addRow(label, box)
        self.pick = QPushButton(
            QgsApplication.getThemeIcon("/mActionIdentify.svg"), tr("Click or drag a station")
        )
        self.pick.setCheckable(True)
        self.accept, self.discard = QPushButton(tr("Accept the move")), QPushButton(tr("Discard"))
        self.busy = QProgressBar()
        self.busy.setTextVisible(False)
        self.busy.setFixedHeight(4)
        self.title, self.status, self.coverage = _label(), _label(), _label()
        self.title.setStyleSheet("font-weight: bold")
        self.tabs = self._tabs()
        layout = QVBoxLayout(self)
        for part in (
            _stacked(form),
            self.pick,
            self.busy,
            self.coverage,
            self.title,
            self.status,
            _row(self.accept, self.discard),
        ):
            layout.addWidget(part)
        layout.addWidget(self.tabs, 1)

    def _tabs(self) -> QTabWidget:
        self.polar, self.radial, self.azimuth = PolarPlot(), RadialPlot(), QSpinBox()
        self.azimuth.setRange(0, 359)
        self.azimuth.setWrapping(True)
        self.azimuth.setSuffix("°")
        self.price = QDoubleSpinBox()
        self.price.setDecimals(6)
        self.price.setRange(0, 1e9)
        self.price.setValue(1)
        self.fees = Figures(tr("Category"), tr("km²"), tr("Weight"), tr("Fee"))
        self.interferers = Figures(tr("Station"), tr("km"), tr("Δf, MHz"), tr("dB(µV/m)"))
        self.earlier = _layers(QgsMapLayerProxyModel.Filter.PointLayer, may_be_empty=True)
        self.comparison = Figures("", tr("Before"), tr("After"))
        station = QVBoxLayout()
        station.addWidget(self.polar, 3)
        station.addWidget(_row(QLabel(tr("Terrain along the radial")), self.azimuth))
        station.addWidget(self.radial, 2)
        tabs = QTabWidget()
        tabs.setUsesScrollButtons(False)
        tabs.addTab(_stacked(station), tr("Station"))
        for title, *parts in (
            (
                tr("Fee"),
                _row(QLabel(tr("Price per MHz·km²")), self.price),
                self.fees.note,
                self.fees,
            ),
            (tr("Interferers"), self.interferers.note, self.interferers),
            (
                tr("Compare"),
                _row(QLabel(tr("Earlier plan")), self.earlier),
                self.comparison.note,
                self.comparison,
            ),
        ):
            tabs.addTab(_stacked(QVBoxLayout(), *parts), title)
        return tabs

    def list_terrain(self) -> None:
        """The project's raster files, with those ticked that were."""
        project: Any = QgsProject.instance()
        ticked = self.terrain.checkedItemsData()
        self.terrain.blockSignals(True)
        self.terrain.clear()
        for layer in sorted(project.mapLayers().values(), key=lambda own: own.name()):
            if isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal":
                self.terrain.addItem(layer.name(), layer.id())
                state = Qt.CheckState.Checked if layer.id() in ticked else Qt.CheckState.Unchecked
                self.terrain.setItemCheckState(self.terrain.count() - 1, state)
        self.terrain.blockSignals(False)
