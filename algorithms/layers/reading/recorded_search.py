"""The search that made a layer: its record, checked against the algorithm's parameters."""

from __future__ import annotations

from collections.abc import Container
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsLayerMetadata, QgsVectorLayer

from ...engine.formats.numbers import quoted
from ...engine.i18n import tr
from ...engine.search_record import SEARCHES, SearchRecord, damaged
from .. import compat
from ..writing.provenance import LAYER_TYPES
from ..writing.search_record import LINK_TYPE, local_file

_VALUE_TYPES = {"boolean": (bool,), "enum": (int,), "number": (int, float)}


@dataclass(frozen=True)
class RecordedSearch:
    """The record's paths are absolute. `folder` is that of the result, if it is a file."""

    record: SearchRecord
    algorithm: Any
    folder: Path | None


def _metadata(layer: QgsVectorLayer) -> QgsLayerMetadata:
    """A project's copy of it is out of date once a later run has replaced the file."""
    path, table = local_file(layer)
    if not path:
        return layer.metadata()
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    fresh = QgsVectorLayer(f"{path}|layername={table}" if table else path, "", "ogr", options)
    fresh.loadDefaultMetadata()
    is_ours = any("RadioZones" in line for line in fresh.metadata().history())
    return QgsLayerMetadata((fresh if is_ours else layer).metadata())


def stored_record(layer: QgsVectorLayer) -> str | None:
    """Its text, unchecked. None for a layer that no search has made."""
    links = _metadata(layer).links()
    return next((link.description for link in links if link.type == LINK_TYPE), None)


def _fits(record: SearchRecord, definition: Any) -> bool:
    """No value can stand for a layer, a file or an output."""
    name, kind = definition.name(), definition.type()
    parts = [part for part in (record.values, record.files, record.layers) if name in part]
    if not parts:
        is_needed = kind in LAYER_TYPES and not definition.flags() & compat.OPTIONAL
        return not is_needed
    if definition.isDestination() or len(parts) > 1:
        return False
    if kind in LAYER_TYPES:
        count = len(record.layers.get(name, ()))
        return count == 1 or (count > 1 and kind == "multilayer")
    if kind == "file":
        return name in record.files
    return type(record.values.get(name)) in _VALUE_TYPES.get(kind, (str,))


def recorded_search(
    layer: QgsVectorLayer, text: str, among: Container[str] = SEARCHES
) -> RecordedSearch:
    """From the layer's `stored_record`."""
    record = SearchRecord.from_text(text, among)
    registry: Any = QgsApplication.processingRegistry()
    if (algorithm := registry.createAlgorithmById(f"radiozones:{record.algorithm}")) is None:
        raise damaged(tr("It was written by another release of RadioZones."))
    definitions = {each.name(): each for each in algorithm.parameterDefinitions()}
    for name in (*record.values, *record.files, *record.layers, *definitions):
        if name not in definitions or not _fits(record, definitions[name]):
            raise damaged(tr("Its entry for '{name}' does not fit the search.", name=quoted(name)))
    folder = Path(path).parent if (path := local_file(layer)[0]) else None
    return RecordedSearch(record.resolved_from(folder) if folder else record, algorithm, folder)
