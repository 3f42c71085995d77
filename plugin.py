"""What QGIS calls to start and stop the plugin."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication

from .algorithms.layers.translation import install_translator, remove_translator
from .algorithms.provider import RadioZonesProvider

if TYPE_CHECKING:
    from .ui.menu import Menu


class RadioZonesPlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._registry: Any = QgsApplication.processingRegistry()
        self._translator = install_translator()
        self._provider: RadioZonesProvider | None = None
        self.menu: Menu | None = None

    def initProcessing(self) -> None:
        """`qgis_process` calls this alone."""
        if self._provider is None:
            self._provider = RadioZonesProvider()
            self._registry.addProvider(self._provider)
            self._provider.add_models()
            self._provider.algorithmsLoaded.emit()

    def initGui(self) -> None:
        from .ui.menu import Menu

        self.initProcessing()
        if self._provider is not None:
            self.menu = Menu(self._iface, self._provider)

    def unload(self) -> None:
        if self.menu is not None:
            self.menu.remove()
        if self._provider is not None:
            self._registry.removeProvider(RadioZonesProvider.ID)
        self.menu = self._provider = None
        remove_translator(self._translator)
