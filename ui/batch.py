"""QGIS 3.22 to 3.40 lists a batch's HTML outputs without the time that its own list requires.

The dialog then stops at a TypeError, and stays locked. So the time is filled in for it.
"""

from __future__ import annotations

import time
from typing import Any


def _results() -> Any:
    try:
        from processing.core.ProcessingResults import resultsList
    except ImportError:
        return None
    return resultsList


def allow_reports() -> None:
    if (results := _results()) is None:
        return

    def add(*given: Any, **named: Any) -> None:
        if len(given) < 3:
            named.setdefault("timestamp", time.localtime())
        type(results).addResult(results, *given, **named)

    results.addResult = add


def restore() -> None:
    if (results := _results()) is not None:
        vars(results).pop("addResult", None)
