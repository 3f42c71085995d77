"""Where the desktop plugs in its dialog. Without it, QGIS draws its own."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QUrl

_REFERENCE = Path(__file__).resolve().parents[3] / "docs" / "reference.md"
# Each is given an algorithm and a parent. The plugin adds one while its menu is there.
dialog_makers: list[Callable[[Any, Any], Any]] = []


def dialog_for(algorithm: Any, parent: Any) -> Any:
    return dialog_makers[-1](algorithm, parent) if dialog_makers else None


def help_url(name: str) -> str:
    url = QUrl.fromLocalFile(str(_REFERENCE))
    url.setFragment(name)
    return url.toString()
