"""The plugin's menu and toolbar."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import ExitStack
from functools import partial
from typing import Any

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QMenu

from ..algorithms.engine.i18n import tr
from ..algorithms.provider import ALGORITHMS
from ..algorithms.toolbox.base import icon_path
from ..algorithms.toolbox.dialog import desktop
from ..algorithms.toolbox.modeller.chains import chains
from . import batch
from .commands import Commands
from .dialogs.model_steps import StepWidgets
from .modeller import add_context_action, open_in_modeller, remove_context_action
from .project_reports import ProjectReports

_ON_THE_TOOLBAR = (
    *("effectiveheight", "servicezones", "spectrumfees", "examinestation"),
    *("fieldstrength", "interference", "designnetwork", "placestations", "assignchannels"),
)


class Menu:
    def __init__(self, iface: Any, provider: QgsProcessingProvider) -> None:
        self._iface, self._provider, self.commands = iface, provider, Commands(iface)
        self.menu = QMenu("&RadioZones", iface.mainWindow())
        self.menu.setIcon(provider.icon())
        self.toolbar = iface.addToolBar("RadioZones")
        self.toolbar.setObjectName("RadioZonesToolbar")
        for name, title, slot in (
            ("demo", tr("Open demo"), self.commands.open_demo),
            ("newlayer", tr("New station layer") + "…", self.commands.new_layer),
            (
                "importpreview",
                tr("Import stations with a preview") + "…",
                self.commands.import_list,
            ),
            ("settings", tr("Project settings") + "…", self.commands.settings),
            ("review", tr("Review a network"), self.commands.review),
        ):
            self.toolbar.addAction(self._add(self.menu, name, title, slot))
        self.menu.addSeparator()
        self.toolbar.addSeparator()
        self._add_algorithms()
        self.menu.addSeparator()
        self.reports = ProjectReports(self.menu.addMenu(tr("Reports")), provider.icon())
        self._add(
            self.menu, "pattern", tr("Preview an antenna pattern") + "…", self.commands.preview
        )
        self._add(self.menu, "radiozones", tr("Manual"), self.commands.manual)
        iface.pluginMenu().addMenu(self.menu)
        self._undo = ExitStack()
        self._join_processing()
        if warning := provider.warningMessage():
            iface.messageBar().pushWarning(provider.name(), warning)

    def _join_processing(self) -> None:
        add_context_action(self._provider)
        self._undo.callback(remove_context_action, self._provider)
        desktop.dialog_makers.append(self.commands.dialog)
        self._undo.callback(desktop.dialog_makers.remove, self.commands.dialog)
        (steps := StepWidgets()).install()
        self._undo.callback(steps.remove)
        batch.allow_reports(self._undo)
        batch.prepare_with(self._fill_batch, self._undo)

    def _fill_batch(self, algorithm: Any) -> None:
        if algorithm.id().startswith(f"{self._provider.id()}:"):
            self.commands.fill(algorithm)

    def _add(self, menu: QMenu, name: str, title: str, slot: Callable[[], object]) -> QAction:
        action = QAction(QIcon(icon_path(name)), title, self.menu)
        action.setObjectName(f"radiozones_{name}")
        action.triggered.connect(lambda _checked=False: slot())
        menu.addAction(action)
        return action

    def _add_algorithms(self) -> None:
        groups, actions, prefix = dict[str, QMenu](), {}, self._provider.id()
        for own in (make() for make in ALGORITHMS):
            if own.GROUP not in groups:
                groups[own.GROUP] = self.menu.addMenu(own.group())
            run = partial(self.commands.run, f"{prefix}:{own.ID}")
            actions[own.ID] = self._add(groups[own.GROUP], own.ID, own.displayName() + "…", run)
        self.toolbar.addActions([actions[name] for name in _ON_THE_TOOLBAR])
        models = self.menu.addMenu(tr("Models"))
        for chain in chains():
            self._add(
                models,
                "model",
                chain.title + "…",
                partial(self.commands.run, f"{prefix}:{chain.name}"),
            )
        models.addSeparator()
        copies = models.addMenu(tr("Open a copy in the modeller"))
        for chain in chains():
            self._add(
                copies, "model", chain.title, partial(open_in_modeller, f"{prefix}:{chain.name}")
            )

    def remove(self) -> None:
        self.commands.close()
        self.reports.close()
        self._undo.close()
        self._iface.pluginMenu().removeAction(self.menu.menuAction())
        self._iface.mainWindow().removeToolBar(self.toolbar)
        for own in (self.toolbar, self.menu):
            own.setParent(None)
            own.deleteLater()
