"""A project's reports, listed again when it is opened: QGIS forgets them when it closes."""

from __future__ import annotations

import time
from functools import partial
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QDateTime, QLocale, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QMenu

from ..algorithms.engine.i18n import tr
from ..algorithms.layers import compat, project_settings
from .batch import results_list, viewer_as_it_was

_MOST_IN_MENU = 20
_SUFFIXES = (".html", ".htm", ".pdf")


class ProjectReports:
    def __init__(self, menu: QMenu, icon: QIcon) -> None:
        self.menu, self._icon = menu, icon
        self._project = compat.current_project()
        self._project.readProject.connect(self._open)
        self._project.writeProject.connect(self._save)
        menu.aboutToShow.connect(self._fill_menu)

    def _reports(self) -> list[project_settings.Report]:
        reports = project_settings.read(self._project).reports
        # A click opens it, so a project from someone else must not list a program.
        return [
            report
            for report in reports
            if (path := Path(report.path)).suffix.lower() in _SUFFIXES and path.is_file()
        ]

    def _open(self, _document: object) -> None:
        project_settings.settle_paths(self._project, is_opened=True)
        if (results := results_list()) is not None:
            known = {result.filename for result in results.getResults()}
            with viewer_as_it_was():
                for title, path, made_s in self._reports():
                    if path not in known:
                        results.addResult(self._icon, title, time.localtime(made_s), path)

    def _save(self, _document: object) -> None:
        project_settings.settle_paths(self._project, is_opened=False)

    def _fill_menu(self) -> None:
        self.menu.clear()
        for title, path, made_s in self._reports()[::-1][:_MOST_IN_MENU]:
            made = QDateTime.fromSecsSinceEpoch(int(made_s))
            when = QLocale().toString(made, QLocale.FormatType.ShortFormat)
            action: Any = self.menu.addAction(f"{title}, {when}")
            action.setData(path)
            action.triggered.connect(partial(self._show, path))
        if self.menu.isEmpty():
            nothing: Any = self.menu.addAction(tr("This project has no saved reports yet"))
            nothing.setEnabled(False)

    def _show(self, path: str, _checked: bool = False) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(path))

    def close(self) -> None:
        self._project.readProject.disconnect(self._open)
        self._project.writeProject.disconnect(self._save)
