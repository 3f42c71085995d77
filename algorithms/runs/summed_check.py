"""The check of channels against the summed interference, for the steps that plan them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..engine.arrays import Floats, Ints
from ..engine.channels import quality, summed
from ..engine.channels.blockers import Option
from ..engine.channels.requests import Plan
from ..engine.errors import CancelledError, RadioZonesError
from ..engine.field.settings import PredictionSettings
from ..engine.i18n import tr
from ..engine.interference.criteria import CompatibilityCriterion
from ..engine.interference.limited import InterferenceSettings
from ..engine.interference.statistics import COMPATIBLE_RHO
from ..engine.interference.verification import plan_rho
from ..engine.progress import Progress
from ..engine.stations import Stations
from .channel_network import Network
from .interferer_doubts import summed_caution, unchecked_caution
from .protection import read_emc
from .station_cells import StationCells
from .values import RunValues


def tuned_stations(network: Network[StationCells], plan: Plan) -> Stations | None:
    """A row per request; None unless the constraints came from the model."""
    if network.raster is None or network.variants is None:
        return None
    stations = network.stations[network.rows]
    return quality.tuned(stations, network.requests, plan, network.raster, network.variants)


def _settings(run: RunValues, zones: PredictionSettings | None) -> InterferenceSettings | None:
    """None where the check is not asked for, or cannot be made."""
    if not run.flag("SUMMED_CHECK"):
        return None
    if zones is None:
        run.warn(
            tr(
                "The summed interference is not checked: that needs constraints computed with a "
                "propagation model. Run 'Interference' to check it."
            )
        )
        return None
    return InterferenceSettings(zones, read_emc(run))


def check_plan(
    run: RunValues,
    zones: PredictionSettings | None,
    network: Network[StationCells],
    plan: Plan,
    progress: Progress,
) -> tuple[Floats, Ints] | None:
    """By request, ρ and the worst interferer. Those with too little get a caution."""
    if (settings := _settings(run, zones)) is None or (
        stations := tuned_stations(network, plan)
    ) is None:
        return None
    run.use_criterion(CompatibilityCriterion.COVERAGE_PROBABILITY)
    rho, worst = plan_rho(stations, settings, progress)
    statuses, short = network.tables[0].statuses, np.flatnonzero(rho < COMPATIBLE_RHO).tolist()
    for request in short:
        text = summed_caution(rho[request], network.named([worst[request]]))
        statuses.caution(network.rows[request], text)
    for request in np.flatnonzero(np.isnan(rho) & ~np.isnan(stations.freq_mhz)).tolist():
        statuses.caution(network.rows[request], unchecked_caution())
    text = tr(
        "Stations that are not compatible under the summed interference: {count}.",
        count=len(short),
    )
    (run.warn if short else run.info)(text)
    return rho, worst


def check_free_channels(
    run: RunValues,
    zones: PredictionSettings | None,
    network: Network[StationCells],
    options: Sequence[Sequence[Option]],
    progress: Progress,
) -> dict[tuple[int, int], summed.Trial] | None:
    """By request and channel."""
    kept = network.requests.kept
    if zones is None and run.raw("SUMMED_CHECK") is None:
        return None
    if (settings := _settings(run, zones)) is None or network.raster is None:
        return None
    if (stations := tuned_stations(network, Plan(kept, 0 * kept))) is None:
        return None
    run.use_criterion(CompatibilityCriterion.COVERAGE_PROBABILITY)
    run.use_criterion(CompatibilityCriterion.USABLE_FIELD_RISE)
    accepted_db = run.number("MAX_RISE_DB")
    try:
        return summed.try_free_channels(
            stations, options, network.raster, settings, accepted_db, progress
        )
    except CancelledError:
        raise
    except RadioZonesError as error:
        # The limits of 'Interference' are lower, and the pairwise answer still stands.
        run.warn(tr("The summed interference is not checked. {cause}", cause=error))
        return {}
