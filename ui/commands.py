"""What the menu's entries do. Nothing heavy is imported until one is chosen."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingFeedback, QgsProcessingUtils, QgsProject
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtWidgets import QApplication, QFileDialog

from ..algorithms.engine.errors import RadioZonesError
from ..algorithms.engine.i18n import tr
from ..algorithms.toolbox import requirements

_SETTINGS_HELP = "desktop.md#project-settings"


class Commands:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.dock: Any = None
        self.viewer: Any = None
        self.importer: Any = None
        self.page: Any = None

    def _say(self, text: str) -> None:
        self._iface.messageBar().pushWarning("RadioZones", escape(text))

    def _has_packages(self) -> bool:
        if problem := requirements.load():
            self._say(problem)
        return not problem

    @contextmanager
    def _working(self) -> Iterator[None]:
        QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
        try:
            yield
        except RadioZonesError as error:
            self._say(str(error))
        finally:
            QApplication.restoreOverrideCursor()

    def run(self, algorithm_id: str) -> None:
        import processing

        # It is the main window's until it closes, so the map stays usable beside it.
        processing.createAlgorithmDialog(algorithm_id).show()

    def dialog(self, algorithm: Any, parent: Any) -> Any:
        from .dialogs.algorithm_dialog import Dialog

        made = Dialog(algorithm, parent or self._iface.mainWindow())
        made.help_wanted.connect(self.manual)
        return made

    def fill(self, algorithm: Any) -> None:
        from .dialogs.project_fill import fill

        for warning in fill(algorithm, self._iface.activeLayer()).warnings:
            self._say(warning)

    def settings(self) -> None:
        if not self._has_packages():
            return
        from .dialogs.settings_page import SettingsPage

        if self.page is None or not self.page.isVisible():
            self._discard(self.page)
            self.page = SettingsPage(self._iface.mainWindow(), self._iface.activeLayer())
            self.page.buttons.helpRequested.connect(lambda: self.manual(_SETTINGS_HELP))
            project: Any = QgsProject.instance()
            project.cleared.connect(self.page.reject)
        self.page.show()
        self.page.raise_()

    def open_demo(self) -> None:
        """It is built anew in a temporary folder, so no earlier work is overwritten."""
        if not (self._has_packages() and self._iface.newProject(True)):
            return
        from ..algorithms.demo.project import build

        folder, project = (
            Path(tempfile.mkdtemp(prefix="demo-", dir=QgsProcessingUtils.tempFolder())),
            QgsProject(),
        )
        with self._working():
            roles = build(folder, project, QgsProcessingFeedback(), with_picture=False)
            project.clear()
            self._iface.addProject(str(folder / "demo.qgz"))
            self.review()
            self.dock.choose(*roles)
            text = tr(
                "The demo is invented, and lives in a temporary folder. "
                "Drag a station to try it elsewhere."
            )
            self._iface.messageBar().pushInfo("RadioZones", text)

    def new_layer(self, path: str = "") -> None:
        from . import station_layer

        project: Any = QgsProject.instance()
        usual = str(Path(project.homePath() or Path.home(), "stations.gpkg"))
        path = (
            path
            or QFileDialog.getSaveFileName(
                self._iface.mainWindow(),
                tr("New station layer"),
                usual,
                "GeoPackage (*.gpkg)",
                options=QFileDialog.Option.DontConfirmOverwrite,
            )[0]
        )
        if path:
            with self._working():
                layer = station_layer.create(
                    Path(path if path.lower().endswith(".gpkg") else f"{path}.gpkg")
                )
                self._iface.setActiveLayer(project.addMapLayer(layer))
                layer.startEditing()
                self._iface.actionAddFeature().trigger()

    def import_list(self) -> None:
        if not self._has_packages():
            return
        from .importing.dialog import ImportDialog

        with self._working():
            if self.importer is None:
                self.importer = ImportDialog(self._iface.mainWindow())
                bar = self._iface.messageBar()
                self.importer.imported.connect(partial(bar.pushSuccess, "RadioZones"))
            self.importer.show()
            self.importer.raise_()

    def review(self) -> None:
        if not self._has_packages():
            return
        if self.dock is None:
            from .review.dock import ReviewDock

            self.dock = ReviewDock(self._iface)
            self._iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self.dock.setUserVisible(True)
        self.dock.start(self._iface.activeLayer())

    def preview(self) -> None:
        if self._has_packages():
            from .pattern_preview import PatternPreview

            dialog = PatternPreview(self._iface.mainWindow())
            dialog.exec()
            dialog.deleteLater()

    def manual(self, link: str = "") -> None:
        from .manual import Manual

        self.viewer = self.viewer or Manual(self._iface.mainWindow())
        self.viewer.show()
        self.viewer.raise_()
        if link:
            self.viewer.follow(QUrl(link))

    @staticmethod
    def _discard(window: Any) -> None:
        if window is not None:
            window.setParent(None)
            window.deleteLater()

    def close(self) -> None:
        if self.dock is not None:
            self.dock.shut_down()
            self._iface.removeDockWidget(self.dock)
        if self.importer is not None:
            self.importer.shut_down()
        if self.page is not None:
            self.page.reject()
        for window in (self.dock, self.viewer, self.importer, self.page):
            self._discard(window)
        self.dock = self.viewer = self.importer = self.page = None
