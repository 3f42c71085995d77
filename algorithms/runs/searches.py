"""What the searches for a plan have in common."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..engine import station_fields as fields
from ..engine.arrays import Floats, Ints
from ..engine.field.settings import PredictionSettings
from ..engine.i18n import tr
from ..engine.placement.model.radii import is_modelled
from ..engine.progress import Progress
from ..engine.station_fields import StationField
from ..engine.stations import Stations
from ..engine.statuses import Statuses
from .interferer_doubts import caution_victims, is_on_air, log_left_out
from .protection import nuisance_fields
from .radiating import antenna_height_fields
from .sea_caution import caution_within
from .station_cells import StationCells
from .station_changes import keep_receiver_height
from .station_heights import read_sites
from .used_models import note_interferers_models, note_models
from .values import RunValues

_NOTABLE_LOSS = 0.05


def read_plan_stations(
    table: StationCells, more_fields: Sequence[StationField], progress: Progress
) -> Stations:
    run = table.run
    radio = (*fields.RADIO, *more_fields, *nuisance_fields(run), fields.ATTENUATION)
    return read_sites(table, (*radio, *antenna_height_fields(run)), progress)


def cut_caution(run: RunValues) -> str:
    return tr(
        "The time limit of {limit:g} s stopped the search. This is the best plan so far. A longer "
        "search may find a better one, and the same seed may not reproduce this plan.",
        limit=run.number("TIME_LIMIT_S"),
    )


def log_cut(run: RunValues, was_cut: bool) -> None:
    if was_cut:
        run.warn(cut_caution(run))


def log_terrain_coverage(run: RunValues, coverage: float, by_p1812: float) -> None:
    if np.isnan(by_p1812):
        return
    text = tr(
        "According to ITU-R P.1812, which uses terrain profiles, this plan covers {share:.1f}%.",
        share=100 * by_p1812,
    )
    if by_p1812 > coverage - _NOTABLE_LOSS:
        run.info(text)
    else:
        remedy = tr(
            "To take terrain shadows into account, set 'Propagation model' to ITU-R P.1812."
        )
        run.warn(f"{text} {remedy}")


def finish_plan(
    table: StationCells,
    given: Stations,
    zones: PredictionSettings,
    plan: tuple[Ints, Stations, Floats],
    *,
    interferes: bool,
) -> None:
    """Add the doubts and the settings that go with a plan: its rows, their stations and radii."""
    run, (rows, stations, radius_km) = table.run, plan
    log_left_out(table)
    note_models(run, zones, stations[np.flatnonzero(is_modelled(stations))])
    keep_receiver_height(table, given, zones)
    uses_sea, doubts = zones.models.uses_sea(stations.service), Statuses(len(rows))
    caution_within(table, stations, radius_km, doubts, is_modelled(stations) & uses_sea)
    table.statuses.absorb(rows, doubts)
    if interferes:
        everyone = given.with_rows(rows, stations)
        on_air = is_on_air(table, everyone) & ~np.isnan(everyone.freq_mhz)
        crosses_sea = note_interferers_models(run, zones, stations)
        caution_victims([table], everyone, on_air, uses_sea=crosses_sea)
