"""What the user sets once for a QGIS project. It fills dialogs and the dock; no run reads it."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..engine.i18n import tr

_SCOPE, _KEY = "RadioZones", "settings"
# By the parameters that they fill.
LAYERS = ("DEM", "CLUTTER", "SEA", "BORDERS", "POPULATION", "POPULATION_RASTER")
PATHS = ("CALIBRATION", "PRESETS")
MAIN_VALUES = ("MODEL", "CLUTTER_CLASSES", "SEA_SOURCE", "BORDERS_FIELD", "POPULATION_FIELD")
DETAILS = (
    *("MISSING", "DEM_UNIT", "RAISE_SEA_FLOOR", "P1546_TERRAIN", "SURROUNDINGS", "RX_CLUTTER_M"),
    *("SEA_TYPE", "DN", "N0", "ITM_CLIMATE", "ITM_PERMITTIVITY", "ITM_CONDUCTIVITY"),
)
NAMES = (*LAYERS, *PATHS, *MAIN_VALUES, *DETAILS)
USUAL_FOLDER = "results"
_ELEVATION = re.compile(
    r"\.hgt|\.dt[012]\b|(?<![^\W\d_])(dem|dtm|dsm|srtm|terrain|elevation|рельеф)(?![^\W\d_])", re.I
)
_DERIVED = re.compile(r"slope|aspect|shad|rugged|rough|mask", re.I)


class Report(NamedTuple):
    title: str
    path: str
    made_s: float


@dataclass(frozen=True)
class ProjectSettings:
    """`values` are by parameter: layers by id, the terrain as a list, and paths absolute."""

    values: Mapping[str, Any] = field(default_factory=dict)
    # From the project's folder, unless it is absolute. Empty leaves results temporary.
    output_folder: str = USUAL_FOLDER
    reports: Sequence[Report] = ()
    is_damaged: bool = False


class _Notifier(QObject):  # type: ignore[misc]
    changed = pyqtSignal()


@cache
def notifier() -> _Notifier:
    """Its `changed` is sent when the values that fill the dialogs have been stored anew."""
    return _Notifier()


def _both_paths(project: QgsProject, path: str) -> list[str]:
    with suppress(ValueError):  # on another drive
        if home := project.absolutePath():
            return [path, Path(os.path.relpath(path, home)).as_posix()]
    return [path, ""]


def _found_path(project: QgsProject, stored: Sequence[str], *, follows_project: bool) -> str:
    absolute, relative = stored
    beside = os.path.normpath(Path(project.absolutePath(), relative))
    is_moved = follows_project and relative and project.absolutePath() and Path(beside).exists()
    return beside if is_moved else os.fspath(absolute)


def _checked(name: str, value: Any) -> Any:
    entries = value if name == "DEM" and isinstance(value, list) else [value]
    kinds = (str,) if name in LAYERS or name.endswith("_FIELD") else (int, float)
    if not all(isinstance(entry, kinds) for entry in entries):
        raise TypeError(name)
    return entries if name == "DEM" else value


def read(project: QgsProject, *, follows_project: bool = True) -> ProjectSettings:
    """A file is sought where it stood from the project's folder, which may have been moved."""
    if not (text := project.readEntry(_SCOPE, _KEY)[0]):
        return ProjectSettings()

    def found(stored: Sequence[str]) -> str:
        return _found_path(project, stored, follows_project=follows_project)

    try:
        stored = json.loads(text)
        values = {
            name: found(value) if name in PATHS else _checked(name, value)
            for name, value in stored["values"].items()
            if name in NAMES
        }
        reports = [
            Report(str(title), found(paths), float(made_s))
            for title, paths, made_s in stored["reports"]
        ]
        return ProjectSettings(values, os.fspath(stored["output_folder"]), reports)
    except (ValueError, TypeError, KeyError, AttributeError):
        return ProjectSettings(is_damaged=True)


def _store(project: QgsProject, settings: ProjectSettings) -> None:
    stored = {
        "values": {
            name: _both_paths(project, value) if name in PATHS else value
            for name, value in settings.values.items()
        },
        "output_folder": settings.output_folder,
        "reports": [
            [title, _both_paths(project, path), made_s] for title, path, made_s in settings.reports
        ],
    }
    project.writeEntry(_SCOPE, _KEY, json.dumps(stored, ensure_ascii=False))


def write(project: QgsProject, settings: ProjectSettings) -> None:
    _store(project, settings)
    notifier().changed.emit()


def update(project: QgsProject, **values: Any) -> None:
    settings = read(project)
    write(project, replace(settings, values={**settings.values, **values}))


def add_report(project: QgsProject, report: Report) -> None:
    settings = read(project)
    others = [other for other in settings.reports if other.path != report.path]
    _store(project, replace(settings, reports=[*others, report]))


def settle_paths(project: QgsProject, *, is_opened: bool) -> None:
    """Once it is opened its files are where its folder now is; saving it elsewhere moves none."""
    settings, is_dirty = read(project, follows_project=is_opened), project.isDirty()
    if project.readEntry(_SCOPE, _KEY)[0] and not settings.is_damaged:
        _store(project, settings)
        project.setDirty(is_dirty)


def output_folder(project: QgsProject) -> Path | None:
    """None where results are to be temporary, or the project has no folder yet."""
    text = read(project).output_folder
    if not text or not (project.absolutePath() or Path(text).is_absolute()):
        return None
    return Path(project.absolutePath(), text)


def likely_terrain(project: QgsProject) -> list[QgsRasterLayer]:
    """The rasters that are elevation by their names, from the top of the layer list down."""
    tree: Any = project.layerTreeRoot()
    found = []
    for layer in filter(None, (node.layer() for node in tree.findLayers())):
        if isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal":
            provider: Any = layer.dataProvider()
            names = f"{layer.name()} {Path(layer.source()).name}"
            has_heights = layer.bandCount() == 1 and provider.dataTypeSize(1) > 1
            if has_heights and _ELEVATION.search(names) and not _DERIVED.search(names):
                found.append(layer)
    return found


class Filling(NamedTuple):
    """Values by parameter, and what the user should know of them."""

    values: dict[str, Any]
    warnings: list[str]
    is_terrain_guessed: bool = False


def filling(project: QgsProject, algorithm: Any) -> Filling:
    """For the parameters that this algorithm has. The population is also a search's demand."""
    settings, warnings = read(project), []
    values = dict(settings.values)
    if settings.is_damaged:
        warnings.append(
            tr("The project's RadioZones settings are damaged. Set them again in Project settings.")
        )
    is_guessed = "DEM" not in values
    if is_guessed:
        values["DEM"] = [layer.id() for layer in likely_terrain(project)]
    found = {}
    for name, value in values.items():
        definition = algorithm.parameterDefinition(name) or algorithm.parameterDefinition(
            name.replace("POPULATION", "DEMAND")
        )
        if definition is None or value == []:
            continue
        if name in LAYERS:
            ids = value if name == "DEM" else [value]
            present = [key for key in ids if project.mapLayer(key) is not None]
            if len(present) < len(ids):
                warnings.append(
                    tr(
                        "A layer that was set as '{label}' is no longer in the project. "
                        "Choose it again in Project settings.",
                        label=definition.description(),
                    )
                )
            if present:
                found[definition.name()] = present if name == "DEM" else value
        else:
            found[definition.name()] = value
    for name in [name for name in found if name.endswith("_FIELD")]:
        if name.removesuffix("_FIELD") not in found:
            del found[name]
    return Filling(found, warnings, is_guessed and "DEM" in found)
