"""The project's settings as what a dialog starts with. The algorithm's own defaults stay."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer, QgsWkbTypes

from ...algorithms.engine.formats.numbers import listed
from ...algorithms.engine.i18n import tr
from ...algorithms.layers import compat, project_settings
from ...algorithms.layers.project_settings import Filling
from ...algorithms.toolbox.dialog import layout
from .table_field import in_words

_STATION_COLUMNS = ("freq_mhz", "erp_dbw", "erp_kw", "erp_w", "power_w", "mast_m", "channel")
_GEOMETRIES = {
    compat.POINT_LAYER: compat.POINT_GEOMETRY,
    compat.LINE_LAYER: compat.LINE_GEOMETRY,
    compat.POLYGON_LAYER: compat.POLYGON_GEOMETRY,
}


def _holds_stations(layer: Any) -> bool:
    """An examination's results have a station's columns, but are no register."""
    return (
        isinstance(layer, QgsVectorLayer)
        and any(layer.fields().lookupField(name) >= 0 for name in _STATION_COLUMNS)
        and not any("radiozones:examinestation" in step for step in layer.metadata().history())
    )


def likely_stations(project: Any, active: Any, geometries: list[Any]) -> Any:
    """The selected layer if it holds stations; else the topmost one that does, or None."""
    layers = [active, *(node.layer() for node in project.layerTreeRoot().findLayers())]
    return next(
        (
            layer
            for layer in filter(_holds_stations, layers)
            if QgsWkbTypes.geometryType(layer.wkbType()) in geometries
        ),
        None,
    )


def fill(algorithm: Any, active: Any) -> Filling:
    project: Any = QgsProject.instance()
    filling = project_settings.filling(project, algorithm)
    values = layout.folded(algorithm, filling.values)
    stations = algorithm.parameterDefinition("INPUT")
    if stations is not None and not stations.flags() & compat.OPTIONAL:
        kinds = [_GEOMETRIES.get(kind, compat.POINT_GEOMETRY) for kind in stations.dataTypes()]
        if (layer := likely_stations(project, active, kinds)) is not None:
            values["INPUT"] = layer.id()
    for name, value in values.items():
        algorithm.parameterDefinition(name).setGuiDefaultValueOverride(value)
    return filling


def _said(algorithm: Any, filling: Filling) -> Iterator[str]:
    project: Any = QgsProject.instance()
    for name, value in filling.values.items():
        definition = algorithm.parameterDefinition(name)
        if definition.type() == "file":
            yield Path(value).name
        elif name.replace("DEMAND", "POPULATION") in project_settings.LAYERS:
            ids = value if isinstance(value, list) else [value]
            yield listed([project.mapLayer(key).name() for key in ids], 2)
        elif name == "MODEL":
            yield in_words(definition, value)
        elif not name.endswith("_FIELD"):
            yield f"{definition.description()} = {in_words(definition, value)}"


def filling_in_words(algorithm: Any, filling: Filling) -> str:
    """Some of it is among the advanced parameters, where it would not be seen."""
    if not filling.values:
        return ""
    text = tr("Filled in from the project: {values}.", values="; ".join(_said(algorithm, filling)))
    if filling.is_terrain_guessed:
        text += " " + tr("The terrain was recognised by its name.")
    return text
