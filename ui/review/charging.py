"""The results of 'Spectrum fees' in the project, and the settings that each was charged with."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.core import QgsAggregateCalculator, QgsVectorLayer

from ...algorithms.engine.errors import RadioZonesError
from ...algorithms.engine.i18n import tr
from ...algorithms.engine.search_record import FEES, SearchRecord
from ...algorithms.layers import compat
from ...algorithms.layers.reading.recorded_search import recorded_search, stored_record
from ...algorithms.layers.reading.search_inputs import SearchInputs
from ...algorithms.layers.run import plain
from ...algorithms.toolbox.review import MAX_STATIONS, Charging, charged_fees
from .sources import copied_input


def _made_s(layer: Any) -> float | None:
    """None for a layer that is no such result. One with a damaged record is the oldest."""
    is_zones = isinstance(layer, QgsVectorLayer) and layer.geometryType() == compat.POLYGON_GEOMETRY
    # The column first: to read a record opens the layer's file again.
    if not is_zones or layer.fields().lookupField("billed_mhz") < 0:
        return None
    if (text := stored_record(layer)) is None:
        return None
    with suppress(RadioZonesError):
        return SearchRecord.from_text(text, [FEES]).made_s
    return 0.0


def fee_results(project: Any) -> list[tuple[Any, float]]:
    """With the time of each, the latest first."""
    times = ((layer, _made_s(layer)) for layer in project.mapLayers().values())
    found = [(layer, made_s) for layer, made_s in times if made_s is not None]
    return sorted(found, key=lambda result: -result[1])


def charging_of(layer: Any, project: Any) -> tuple[Charging, list[Any]]:
    """And the layers that it was copied from. A fault in it stops only the fee."""
    title = layer.name()
    try:
        recorded = recorded_search(layer, stored_record(layer) or "", [FEES])
        record, inputs = recorded.record, SearchInputs(recorded, project)
        files = {parameter: inputs.file(parameter) for parameter in record.files}
        found = {name: inputs.layers(name)[0] for name in record.layers if name != "INPUT"}
        copies = {name: copied_input(recorded, name, each) for name, each in found.items()}
    except RadioZonesError:
        problem = tr(
            "The categories, the tariff or the settings of the layer '{name}' cannot be found. "
            "Add them to the project, or run 'Spectrum fees' again.",
            name=title,
        )
        return Charging(title, {}, problem=problem), []
    notes = []
    if inputs.notes:
        notes.append(
            tr("An input of '{name}' is gone, and one of the same name was taken.", name=title)
        )
    # A result of a larger register is not worth reading on every edit.
    features = layer.getFeatures() if layer.featureCount() <= MAX_STATIONS else ()
    charged = charged_fees(layer.fields().names(), (feature.attributes() for feature in features))
    resource = plain(layer.aggregate(QgsAggregateCalculator.Aggregate.Sum, "resource")[0])
    parameters = {**record.values, **files, **copies}
    charging = Charging(title, parameters, charged, notes, resource=resource or 0.0)
    return charging, list(found.values())
