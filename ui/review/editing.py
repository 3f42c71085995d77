"""The user's station layer: a copy for the other thread, and an edit as one step of QGIS's undo."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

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
from ...algorithms.engine.errors import RadioZonesError
from ...algorithms.engine.i18n import tr
from ...algorithms.layers import compat
from ...algorithms.layers.reading.station_table import StationTable
from ...algorithms.layers.reading.table import as_text, attributes_of, widened
from ...algorithms.layers.reading.whole_layers import whole_features
from ...algorithms.toolbox.review import Draft
from ...algorithms.toolbox.review.cells import fitted, new_column
from .canvas import WGS84


def fill(copy: Any, features: list[Any]) -> None:
    """A new memory layer, which must drop none of them."""
    if not copy.dataProvider().addFeatures(features)[0] or copy.featureCount() != len(features):
        text = tr(
            "Layer '{name}' has values that do not fit their columns. Export it as a GeoPackage, "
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


def folders_of(layer: QgsVectorLayer, project: Any) -> list[str]:
    """Where its pattern files are looked for."""
    registry: Any = QgsProviderRegistry.instance()
    path = registry.decodeUri(layer.providerType(), layer.source()).get("path")
    return [str(Path(path).parent) if path else "", project.homePath()]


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


def _is_computed(layer: Any, index: int) -> bool:
    return layer.fields().fieldOrigin(index) in compat.COMPUTED_ORIGINS


def _require_to_follow(layer: Any, feature_id: int, draft: Draft) -> None:
    """A virtual or a joined column cannot be written, so it must have come to the same."""
    feature = layer.getFeature(feature_id)
    for name in draft.edited:
        cell, wanted = feature[name], draft.cells[name]
        is_same = as_text(cell) == as_text(wanted)
        if isinstance(cell, (int, float)) and isinstance(wanted, (int, float)):
            is_same = math.isclose(cell, wanted, rel_tol=1e-6)
        if _is_computed(layer, layer.fields().indexOf(name)) and not is_same:
            raise RadioZonesError(
                tr(
                    "The column '{column}' is virtual or joined, and cannot be edited. Export the "
                    "layer as a GeoPackage, and review that.",
                    column=name,
                )
            )


def _move(layer: Any, feature_id: int, place_deg: tuple[float, float]) -> bool:
    transform = QgsCoordinateTransform(WGS84, layer.crs(), QgsProject.instance())
    point = transform.transform(QgsPointXY(*place_deg))
    geometry = layer.getFeature(feature_id).geometry()
    is_moved = geometry.moveVertex(point.x(), point.y(), 0)
    return bool(is_moved and layer.changeGeometry(feature_id, geometry))


def write(layer: Any, feature_id: int, draft: Draft) -> None:
    """A column that the layer lacks is added."""
    with _one_step(layer, tr("Edit a station") if draft.edited else tr("Move a station")) as made:
        if draft.place_deg is not None:
            made.append(_move(layer, feature_id, draft.place_deg))
        for name, value in draft.cells.items():
            if layer.fields().indexOf(name) < 0:
                made.append(layer.addAttribute(new_column(name, value)))
        if not all(made):
            return
        for name, value in draft.cells.items():
            if not _is_computed(layer, index := layer.fields().indexOf(name)):
                made.append(layer.changeAttributeValue(feature_id, index, value))
        _require_to_follow(layer, feature_id, draft)


def pin(layer: Any, feature_id: int, table: StationTable, *, is_pinned: bool) -> None:
    """The field is added if the layer has none."""
    column = table.index_of(fields.FIXED)
    name = fields.FIXED.name if column is None else table.fields.at(column).name()
    with _one_step(layer, tr("Pin or release a station")) as made:
        if column is None:
            made.append(layer.addAttribute(QgsField(name, compat.INTEGER)))
        if all(made):
            index = layer.fields().indexOf(name)
            value = fitted(layer.fields().at(index), int(is_pinned))
            made.append(not _is_computed(layer, index))
            made.append(layer.changeAttributeValue(feature_id, index, value))
