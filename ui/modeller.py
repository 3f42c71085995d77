"""The built-in models in QGIS's graphical modeller."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from ..algorithms.engine.i18n import tr
from ..algorithms.toolbox.chains import chains
from ..algorithms.toolbox.models import editable


def open_in_modeller(algorithm_id: str) -> Any:
    from processing.modeler.ModelerDialog import ModelerDialog

    provider_id, name = algorithm_id.split(":")
    chain = next(own for own in chains() if own.name == name)
    dialog = ModelerDialog.create(editable(chain, provider_id))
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
