"""What Processing's batch dialog needs from the plugin, and has no interface for."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

from qgis.utils import plugins


def results_list() -> Any:
    """What the Results Viewer shows. None without the Processing plugin."""
    try:
        from processing.core.ProcessingResults import resultsList
    except ImportError:
        return None
    return resultsList


@contextmanager
def viewer_as_it_was() -> Iterator[None]:
    """QGIS opens the Results Viewer for each report, where it halves the review panel."""
    viewer = getattr(plugins.get("processing"), "resultsDock", None)
    was_hidden = viewer is not None and viewer.isHidden()
    yield
    if viewer is not None and was_hidden:
        viewer.hide()


def allow_reports(undo: ExitStack) -> None:
    """QGIS 3.22 to 3.40 lists a batch's reports without the time that its own list requires.

    The dialog then stops at a TypeError, and stays locked. So the time is filled in for it.
    """
    if (results := results_list()) is None:
        return

    def add(*given: Any, **named: Any) -> None:
        if len(given) < 3:
            named.setdefault("timestamp", time.localtime())
        type(results).addResult(results, *given, **named)

    results.addResult = add
    undo.callback(vars(results).pop, "addResult", None)


def prepare_with(prepare: Callable[[Any], object], undo: ExitStack) -> None:
    """Each algorithm is passed to `prepare` before a batch dialog draws its first row."""
    try:
        from processing.gui.BatchPanel import BatchPanel

        original = BatchPanel.initWidgets
    except (ImportError, AttributeError):
        return

    def init_widgets(panel: Any) -> None:
        prepare(panel.alg)
        original(panel)

    BatchPanel.initWidgets = init_widgets
    undo.callback(setattr, BatchPanel, "initWidgets", original)
