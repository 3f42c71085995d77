"""The plugin's entries in the Plugins menu."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtWidgets import QAction

from ..algorithms.provider import ALGORITHMS

_TITLE = "&RadioZones"


def _open_dialog(algorithm_id: str, _checked: bool = False) -> None:
    import processing

    processing.execAlgorithmDialog(algorithm_id)


class Menu:
    def __init__(self, iface: Any, provider: QgsProcessingProvider) -> None:
        self._iface = iface
        self._actions = []
        for algorithm in (make() for make in ALGORITHMS):
            action = QAction(algorithm.icon(), algorithm.displayName() + "…", iface.mainWindow())
            action.triggered.connect(partial(_open_dialog, f"{provider.id()}:{algorithm.name()}"))
            iface.addPluginToMenu(_TITLE, action)
            self._actions.append(action)
        if warning := provider.warningMessage():
            iface.messageBar().pushWarning(provider.name(), warning)

    def remove(self) -> None:
        for action in self._actions:
            self._iface.removePluginMenu(_TITLE, action)
            action.deleteLater()
