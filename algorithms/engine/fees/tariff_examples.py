"""The tariffs that ship with the plugin. The dialog imports this, so it needs no numpy."""

from __future__ import annotations

from pathlib import Path

from ..formats.tables import RESOURCES


def example_tariffs() -> dict[str, Path]:
    """By the name that saved models hold."""
    return {path.stem: path for path in sorted((RESOURCES / "tariffs").glob("*.csv"))}
