"""The stations that a designed network was to protect. They are not in it, and interfere."""

from __future__ import annotations

from collections.abc import Container, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsVectorLayer

from ...engine import station_fields as fields
from ...engine.field.settings import PredictionSettings
from ...engine.stations import Stations
from ...layers.run import Run
from ...runs.design import without_network_values
from ...runs.radiating import everyone
from ..dialog import zone_parameters


class GivenStations(NamedTuple):
    """A copy of a design's INPUT, and the ids that its features have in their own layer."""

    layer: QgsVectorLayer
    feature_ids: Sequence[int]


class Existing(NamedTuple):
    stations: Stations
    labels: list[str]


def without_picks(parameters: dict[str, Any]) -> dict[str, Any]:
    """The fields picked for a design's INPUT. Its result has the usual names."""
    picks = {field.field_parameter for field in fields.ALL} - {"DEMAND_FIELD"}
    return {name: value for name, value in parameters.items() if name not in picks}


def read_existing(
    run: Run, given: GivenStations | None, settings: PredictionSettings, in_plan: Container[str]
) -> Existing:
    """Those whose ids are not `in_plan`."""
    if given is None:
        return Existing(Stations(np.zeros(0)), [])
    parameters = {**without_network_values(run.parameters), "INPUT": given.layer}
    aside = replace(run, parameters=parameters, warnings=[], tables=[])
    wanted = (*fields.FOR_CHANNELS, fields.BW_MHZ)
    table, stations = zone_parameters.stations_of(
        aside, wanted, everyone, settings, interferes=True
    )
    if table.index_of(fields.ID) is None:
        table.ids = list(map(str, given.feature_ids))
    rows = [row for row in np.flatnonzero(~table.statuses.failed) if table.ids[row] not in in_plan]
    labels = table.labels()
    return Existing(stations[np.array(rows, dtype=np.intp)], [labels[row] for row in rows])
