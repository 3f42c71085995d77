"""The user's station layer: a copy for the other thread, and an edit as one step of QGIS's undo."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsField,
    QgsFields,
    QgsMemoryProviderUtils,
    QgsPointXY,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ...algorithms.engine import station_fields as fields
from ...algorithms.engine.arrays import first_known
from ...algorithms.engine.errors import RadioZonesError
from ...algorithms.engine.i18n import tr
from ...algorithms.engine.terrain.height_basis import HeightBasis
from ...algorithms.engine.zones.live import Trial
from ...algorithms.layers import compat
from ...algorithms.layers.projection import Projection
from ...algorithms.layers.reading.station_table import StationTable
from ...algorithms.layers.reading.table import attributes_of, widened
from ...algorithms.layers.reading.whole_layers import whole_features
from ...algorithms.layers.writing.changes import COORDINATE_AXES
from ...algorithms.runs.station_changes import SEARCH_RESULTS, earlier_results
from .canvas import WGS84


def fill(copy: Any, features: list[Any]) -> None:
    """A new memory layer, which must drop none of them."""
    if not copy.dataProvider().addFeatures(features)[0] or copy.featureCount() != len(features):
        text = tr(
            "Layer '{name}' has values that do not fit their fields. Export it as a GeoPackage, "
            "and review that.",
            name=copy.name(),
        )
        raise RadioZonesError(text)


def copy_of(layer: Any, only_ids: list[int] | None = None) -> tuple[QgsVectorLayer, list[int]]:
    """With its unsaved edits; and the ids of its features, in the copy's order."""
    features, columns = whole_features(layer), QgsFields()
    if only_ids is not None:
        wanted = set(only_ids)
        features = [feature for feature in features if feature.id() in wanted]
    for own in features:
        own.setAttributes(attributes_of(own))
    for index, field in enumerate(layer.fields()):
        columns.append(widened(field, (own[index] for own in features)))
    copy: Any = QgsMemoryProviderUtils.createMemoryLayer(
        layer.name(), columns, layer.wkbType(), layer.crs()
    )
    ids = [own.id() for own in features]
    fill(copy, features)
    return copy, ids


def folders_of(layer: QgsVectorLayer) -> list[str]:
    """Where its pattern files are looked for."""
    registry: Any = QgsProviderRegistry.instance()
    project: Any = QgsProject.instance()
    path = registry.decodeUri(layer.providerType(), layer.source()).get("path")
    return [str(Path(path).parent) if path else "", project.homePath()]


def _heights(table: StationTable, trial: Trial) -> dict[int, float]:
    """By field: what belongs to the site, and so must follow the station."""
    own = trial.station
    heff_m = own.heff_by_azimuth_m
    known = heff_m.values[0] if heff_m.values.size else np.array([np.nan])
    above_sea_m = first_known(own.ant_amsl_m, own.site_m + own.mast_m)[0]
    has_no_mast = table.index_of(fields.MAST_M) is None and not np.isnan(own.mast_m[0])
    if has_no_mast and np.isnan(above_sea_m):
        raise RadioZonesError(
            tr("The move would lose the antenna's height. Tick the terrain, or add a field mast_m.")
        )
    by_index = {
        table.index_of(fields.MAST_M): own.mast_m[0],
        table.index_of(fields.SITE_M): own.site_m[0],
        table.index_of(fields.ANT_AMSL_M): above_sea_m,
        table.index_of(fields.HEFF_M): own.heff_m[0],
        table.find("heff_min"): np.fmin.reduce(known),
        table.find("heff_max"): np.fmax.reduce(known),
    }
    for azimuth_deg, index in table.azimuth_fields(fields.HEFF_BY_AZIMUTH).items():
        by_index[index] = heff_m.at(np.array([float(azimuth_deg)]))[0, 0]
    return {index: round(float(value), 3) for index, value in by_index.items() if index is not None}


def changes(table: StationTable, trial: Trial, old_deg: tuple[float, float]) -> dict[str, Any]:
    """New values by the field's name. Fields that repeated the position go on repeating it."""
    values: dict[int, Any] = dict(_heights(table, trial))
    new_deg = float(trial.station.lon_deg[0]), float(trial.station.lat_deg[0])
    was = table.geometry(trial.row).vertexAt(0)
    now = Projection(table.crs, table.run.context).point(*new_deg)
    old, new = (*old_deg, was.x(), was.y()), (*new_deg, now.x(), now.y())
    for name, axis in COORDINATE_AXES.items():
        index = table.find(name)
        if index is not None and isinstance(cell := table.rows[trial.row][index], (int, float)):
            for kind in (axis, axis + 2):
                if math.isclose(cell, old[kind], rel_tol=1e-6, abs_tol=1e-4):
                    values[index] = round(new[kind], 7)
    # What a search found for the old site.
    stale = earlier_results([name.lower() for name in table.fields.names()])
    if table.find("r_mean_km") is not None:
        stale += ["r_mean_km", *(name for names in SEARCH_RESULTS for name in names)]
    else:
        stale = [name for name in stale if name != "cost"]  # a design's is that of the equipment
    values |= {at: math.nan for at in map(table.find, stale) if at is not None}
    found = {
        table.fields.at(index).name(): None if math.isnan(own) else own
        for index, own in values.items()
    }
    if (index := table.find(fields.HEFF_FROM.name)) is not None:
        basis = HeightBasis.of(trial.station, site_is_dem=True)
        # One that never had effective heights has not failed to get them.
        is_plain = basis.has_failed[0] and trial.zone is not None
        found[table.fields.at(index).name()] = None if is_plain else basis.texts()[0]
    has_heights = table.find("heff_min", fields.HEFF_FROM.name) is not None
    if (index := table.find("status")) is not None and has_heights:
        found[table.fields.at(index).name()] = trial.status
    return found


def _fitted(field: Any, value: Any) -> Any:
    if isinstance(value, str) and field.length() > 0:
        value = value[: field.length()]  # a status
    try:
        return field.convertCompatible(value)
    except ValueError as error:
        text = tr(
            "The field '{field}' cannot hold {value}. Make it a decimal number.",
            field=field.name(),
            value=value,
        )
        raise RadioZonesError(text) from error


@contextmanager
def _one_step(layer: Any, title: str) -> Iterator[list[bool]]:
    """Of QGIS's undo. Add to the list whether each change was made.

    The layer is left in edit mode: the user saves, or undoes.
    """
    refusal = RadioZonesError(
        tr("This layer cannot be edited. Export it as a GeoPackage, and review that.")
    )
    if not (layer.isEditable() or layer.startEditing()):
        raise refusal
    made: list[bool] = []
    layer.beginEditCommand(title)
    try:
        yield made
        if not all(made):
            raise refusal
    except Exception:
        layer.destroyEditCommand()
        raise
    layer.endEditCommand()
    layer.triggerRepaint()


def move(layer: Any, feature_id: int, trial: Trial, values: dict[str, Any]) -> None:
    cells = {}
    for name, value in values.items():
        index = layer.fields().indexOf(name)
        if layer.fields().fieldOrigin(index) not in compat.COMPUTED_ORIGINS:
            cells[index] = _fitted(layer.fields().at(index), value)
    point = QgsPointXY(float(trial.station.lon_deg[0]), float(trial.station.lat_deg[0]))
    point = QgsCoordinateTransform(WGS84, layer.crs(), QgsProject.instance()).transform(point)
    with _one_step(layer, tr("Move a station")) as made:
        geometry = layer.getFeature(feature_id).geometry()
        is_moved = geometry.moveVertex(point.x(), point.y(), 0)
        made.append(is_moved and layer.changeGeometry(feature_id, geometry))
        for index, value in cells.items():
            made.append(layer.changeAttributeValue(feature_id, index, value))


def pin(layer: Any, feature_id: int, table: StationTable, *, is_pinned: bool) -> None:
    """The field is added if the layer has none."""
    column = table.index_of(fields.FIXED)
    name = fields.FIXED.name if column is None else table.fields.at(column).name()
    with _one_step(layer, tr("Pin or release a station")) as made:
        if column is None:
            made.append(layer.addAttribute(QgsField(name, compat.INTEGER)))
        if all(made):
            index = layer.fields().indexOf(name)
            value = _fitted(layer.fields().at(index), int(is_pinned))
            made.append(layer.fields().fieldOrigin(index) not in compat.COMPUTED_ORIGINS)
            made.append(layer.changeAttributeValue(feature_id, index, value))
