"""The propagation models that a run rests on."""

from __future__ import annotations

from ..engine.field.settings import PredictionSettings
from ..engine.stations import Stations
from .values import RunValues


def note_models(run: RunValues, zones: PredictionSettings, stations: Stations) -> None:
    run.models += sorted({zones.models.of_service(name).name for name in set(stations.service)})


def note_interferers_models(run: RunValues, zones: PredictionSettings, stations: Stations) -> bool:
    """And tell whether any of them knows the sea."""
    models = zones.models.for_interferers().of_services(stations.service)
    run.models += sorted({model.name for model in models})
    return any(model.uses_sea for model in models)
