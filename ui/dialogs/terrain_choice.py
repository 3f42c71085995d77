"""The project's terrain: its layers in their order, further files, and the download."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsProviderRegistry, QgsRasterLayer
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QFileDialog,
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QMessageBox,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.engine.formats.numbers import listed
from ...algorithms.engine.i18n import tr

_ID = Qt.ItemDataRole.UserRole


class TerrainChoice(QWidget):
    changed = pyqtSignal()

    def __init__(self, chosen: Sequence[str]) -> None:
        super().__init__()
        self._project: Any = QgsProject.instance()
        self.layers = QListWidget()
        self.layers.setDragDropMode(QAbstractItemView.DragDropMode.InternalMove)
        self.layers.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.layers.setToolTip(
            tr("Where layers overlap, the upper one is used. Drag them to reorder.")
        )
        self.layers.setFixedHeight(4 * self.fontMetrics().height() + 16)
        self.add, self.download = (QPushButton(f"{t}…") for t in (tr("Add files"), tr("Download")))
        row, buttons = QHBoxLayout(self), QVBoxLayout()
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.layers, 1)
        row.addLayout(buttons)
        for button in (self.add, self.download):
            button.setAutoDefault(False)
            buttons.addWidget(button)
        self._list(chosen)
        self.layers.itemChanged.connect(lambda _item: self.changed.emit())
        self.add.clicked.connect(lambda _checked: self.add_files())

    def _list(self, chosen: Sequence[str]) -> None:
        self.layers.clear()
        others = [node.layerId() for node in self._project.layerTreeRoot().findLayers()]
        for key in dict.fromkeys([*chosen, *others]):
            layer = self._project.mapLayer(key)
            if isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal":
                item = QListWidgetItem(layer.name())
                item.setData(_ID, key)
                states = Qt.CheckState
                item.setCheckState(states.Checked if key in chosen else states.Unchecked)
                self.layers.addItem(item)

    def chosen(self) -> list[str]:
        items: list[Any] = [self.layers.item(row) for row in range(self.layers.count())]
        return [item.data(_ID) for item in items if item.checkState() == Qt.CheckState.Checked]

    def choose_also(self, ids: Iterable[str]) -> None:
        self._list([*self.chosen(), *ids])
        self.changed.emit()

    def add_files(self, paths: Sequence[str] = ()) -> None:
        """They go to the bottom of the list of layers, where they hide nothing."""
        registry: Any = QgsProviderRegistry.instance()
        paths = (
            paths
            or QFileDialog.getOpenFileNames(
                self, tr("Add files"), self._project.absolutePath(), registry.fileRasterFilters()
            )[0]
        )
        layers = [QgsRasterLayer(path, Path(path).stem) for path in paths]
        if unread := [layer.name() for layer in layers if not layer.isValid()]:
            text = tr(
                "These files cannot be read as rasters: {names}. Choose elevation files, such as "
                "GeoTIFF or SRTM tiles.",
                names=listed(unread, 5),
            )
            box = QMessageBox(QMessageBox.Icon.Warning, "RadioZones", text, parent=self)
            box.setTextFormat(Qt.TextFormat.PlainText)
            box.open()
        added = self._project.addMapLayers([layer for layer in layers if layer.isValid()], False)
        for layer in added:
            self._project.layerTreeRoot().addLayer(layer).setExpanded(False)
        self.choose_also(layer.id() for layer in added)
