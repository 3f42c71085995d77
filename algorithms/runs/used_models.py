"""The propagation models that a run rests on."""

from __future__ import annotations

from ..engine.field.settings import PredictionSettings
from ..engine.i18n import tr
from ..engine.propagation.registry import edition_of
from ..engine.stations import Stations
from .values import CURVES, RunValues


def _has_fitted_sea(run: RunValues) -> bool:
    return run.sea_extent_deg is not None and not run.path_or_setting(CURVES)


def edition_in(run: RunValues, name: str) -> str:
    """A model's edition as this run has it: a fit must not pass for the Recommendation's values."""
    return edition_of(name, is_sea_fitted=_has_fitted_sea(run))


def note_sea_curves(run: RunValues) -> None:
    """For a run that takes P.1546's curves, once its sea is read."""
    if _has_fitted_sea(run):
        run.info(
            tr(
                "The built-in P.1546 sea curves are an approximation, within 1 dB of the ITU's "
                "tabulation. For the exact values, give the ITU's curve file."
            )
        )


def note_models(run: RunValues, zones: PredictionSettings, stations: Stations) -> None:
    run.models += sorted({zones.models.of_service(name).name for name in set(stations.service)})


def note_interferers_models(run: RunValues, zones: PredictionSettings, stations: Stations) -> bool:
    """And tell whether any of them knows the sea."""
    models = zones.models.for_interferers().of_services(stations.service)
    run.models += sorted({model.name for model in models})
    return any(model.uses_sea for model in models)
