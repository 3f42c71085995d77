"""The built-in models in QGIS's graphical modeller."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.PyQt.QtWidgets import QFileDialog, QMessageBox

from ..algorithms.engine.i18n import tr
from ..algorithms.toolbox.modeller.chains import chains
from ..algorithms.toolbox.modeller.models import editable


def _offer_as_file(model: Any, name: str) -> None:
    title = tr(
        "This QGIS cannot be asked to open its modeller. Save the model, and open the file there"
    )
    path, _ = QFileDialog.getSaveFileName(None, title, f"{name}.model3", "*.model3")
    if path and not model.toFile(path):
        text = tr("File '{path}' cannot be written. Choose another folder.", path=path)
        QMessageBox.warning(None, "RadioZones", text)


def open_in_modeller(algorithm_id: str) -> Any:
    """The dialog; or None where QGIS no longer has this private class, and a file is offered."""
    provider_id, name = algorithm_id.split(":")
    model = editable(next(chain for chain in chains() if chain.name == name), provider_id)
    try:
        from processing.modeler.ModelerDialog import ModelerDialog

        create = ModelerDialog.create
    except (ImportError, AttributeError):
        _offer_as_file(model, name)
        return None
    dialog = create(model)
    dialog.show()
    return dialog


def add_context_action(provider: Any) -> None:
    """For a right click in the toolbox."""
    try:
        from processing.gui.ContextAction import ContextAction
        from processing.gui.ProviderActions import ProviderContextMenuActions
    except ImportError:
        return

    class Open(ContextAction):
        def isEnabled(self) -> bool:
            return self.itemData.id() in [f"{provider.id()}:{own.name}" for own in chains()]

        def execute(self) -> None:
            open_in_modeller(self.itemData.id())

    provider.contextMenuActions = [action := Open()]
    action.name = tr("Open a copy in the modeller")
    ProviderContextMenuActions.registerProviderContextMenuActions([action])


def remove_context_action(provider: Any) -> None:
    if actions := getattr(provider, "contextMenuActions", None):
        from processing.gui.ProviderActions import ProviderContextMenuActions

        with suppress(ValueError):  # when QGIS quits, Processing has removed it already
            ProviderContextMenuActions.deregisterProviderContextMenuActions(actions)
