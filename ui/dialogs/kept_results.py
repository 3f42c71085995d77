"""Files in the project's output folder, in place of results that would be temporary."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingOutputLayerDefinition, QgsProperty

_SUFFIXES = {"sink": "gpkg", "rasterDestination": "tif"}


def _is_free(folder: Path) -> bool:
    return not folder.exists() or (folder.is_dir() and not any(folder.iterdir()))


def new_run_folder(output_folder: Path, name: str) -> Path:
    """Each run has its own, so that none replaces the results of another."""
    folders = (output_folder / (name if n == 1 else f"{name}_{n}") for n in count(1))
    folder = output_folder / name
    # If it cannot be made the run stops at once, with a message that names it and the cause.
    with suppress(OSError):
        (folder := next(filter(_is_free, folders))).mkdir(parents=True, exist_ok=True)
    return folder


def remove_if_empty(folder: Path | None) -> None:
    with suppress(OSError):
        if folder is not None:
            folder.rmdir()


def in_folder(
    algorithm: Any, parameters: dict[str, Any], names: Iterable[str], folder: Path
) -> dict[str, Any]:
    """The parameters, with the outputs of these names as files in the folder."""
    found = dict(parameters)
    for name in names:
        definition = algorithm.parameterDefinition(name)
        step, _, output = name.rpartition(":")
        stem = (step or algorithm.name()) if output == "OUTPUT" else name.replace(":", "_").lower()
        suffix = _SUFFIXES.get(definition.type()) or definition.defaultFileExtension()
        path = str(folder / f"{stem}.{suffix}")
        if isinstance(found[name], QgsProcessingOutputLayerDefinition):
            found[name].sink = QgsProperty.fromValue(path)
            found[name].destinationName = definition.description()
        else:
            found[name] = path
    return found
