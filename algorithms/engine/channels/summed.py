"""Free channels, which meet the pairwise margin, held against the summed interference."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats
from ..interference.limited import Interference, InterferenceSettings
from ..interference.pruning import ALWAYS_WITHIN_KM, Ceiling
from ..interference.statistics import COMPATIBLE_RHO, ln_chance
from ..interference.verification import edge_rho
from ..progress import Progress
from ..stations import Stations
from ..statuses import Statuses
from .blockers import Option
from .raster import Raster

MAX_TRIALS, MAX_TRIALS_ON_TERRAIN = 500, 10
# A victim is passed over where its rise cannot reach this share of the accepted one. The ground
# inside its zone is searched once the rise on its edge does.
_NOTICED_SHARE = 0.2
# At the usable field strength, −ln Φ falls at least this fast: 2 φ(0) for each standard deviation.
_LEAST_SLOPE = 0.79


class Trial(NamedTuple):
    """A new station on one channel. `harmed` are those that refuse it, the worst first."""

    rho: float
    rise_db: float
    harmed: list[int]

    @property
    def passes(self) -> bool:
        return self.rho >= COMPATIBLE_RHO and not self.harmed


def _most_rise_db(network: Interference, time_pct: float) -> Floats:
    """By pair. No usable field strength is below Emin, so none rises more than Emin would."""
    pairs, predictor = network.pairs, network.unwanted
    gap_km = network.apart_km - network.farthest_km[pairs.victim]
    most_dbu = Ceiling(predictor, time_pct).dbu(
        pairs.interferer, np.maximum(gap_km, ALWAYS_WITHIN_KM), predictor.rx_m[pairs.victim]
    )
    most_dbu += np.maximum(pairs.steady_db, pairs.tropo_db) + pairs.correction_db
    ln_share = ln_chance(network.level_dbu[pairs.victim] - most_dbu, pairs.sigma_db)
    rise_db = -ln_share * math.sqrt(2) * pairs.sigma_db / _LEAST_SLOPE
    return np.where(gap_km > ALWAYS_WITHIN_KM, rise_db, np.inf)


def _tried(
    stations: Stations,
    trials: Sequence[tuple[int, Bools]],
    settings: InterferenceSettings,
    accepted_rise_db: float,
    progress: Progress,
) -> list[Trial | None]:
    """Each trial is a row of `stations`, and who is on air before it. None where it fails."""
    statuses = Statuses(len(stations))
    network = Interference(stations, settings, statuses, progress.span(0, 0.3))
    noticed_db, quiet = _NOTICED_SHARE * accepted_rise_db, progress.quiet()
    may_rise = _most_rise_db(network, settings.emc.tropo_time_pct) > noticed_db
    victims, causes = network.pairs.victim[may_rise], network.pairs.interferer[may_rise]
    found: list[Trial | None] = []
    for row, on_air in progress.span(0.3, 1).each(trials, len(trials)):
        if statuses.failed[row]:
            found.append(None)
            continue
        rises_db = {}
        for victim in quiet.checked(victims[(causes == row) & on_air[victims]].tolist()):
            pairs = network.pairs_of(victim)
            old = pairs.where(on_air[pairs.interferer], quiet)
            new = pairs.where(on_air[pairs.interferer] | (pairs.interferer == row), quiet)
            rise_db = max(
                network.edge_rise_db(victim, new, old), network.nearby_rise_db(victim, new, old)
            )
            if noticed_db < rise_db <= accepted_rise_db:
                rise_db = max(rise_db, network.inner_rise_db(victim, new, old, quiet))
            rises_db[victim] = rise_db
        harmed = [victim for victim, rise_db in rises_db.items() if rise_db > accepted_rise_db]
        pairs = network.pairs_of(row)
        rho = edge_rho(network, row, pairs.where(on_air[pairs.interferer], quiet))[0]
        harmed.sort(key=rises_db.__getitem__, reverse=True)
        found.append(Trial(rho, max(rises_db.values(), default=0.0), harmed))
    return found


def try_free_channels(
    stations: Stations,
    options: Sequence[Sequence[Option]],
    raster: Raster,
    settings: InterferenceSettings,
    accepted_rise_db: float,
    progress: Progress,
) -> dict[tuple[int, int], Trial]:
    """By request and channel, the best ranks first, up to the limit of trials.

    `stations` has a row per request, with a frequency if it is on air. `options` are in their order
    of arrival, and each request finds the earlier ones on their first choice.
    """
    free = [
        (option.rank, turn, option)
        for turn, row in enumerate(options)
        for option in row
        if option.rank
    ]
    limit = MAX_TRIALS_ON_TERRAIN if settings.zones.models.follows_terrain else MAX_TRIALS
    if not (free := sorted(free)[:limit]):
        return {}
    ranks, turns, tried = zip(*free)
    existing = np.flatnonzero(~np.isnan(stations.freq_mhz))
    requests = np.append(existing, [option.row for option in tried])
    new_mhz = raster.freq_mhz[raster.channels.searchsorted([option.channel for option in tried])]
    everyone = replace(stations[requests], freq_mhz=np.append(stations.freq_mhz[existing], new_mhz))
    # The turn from which each is on air: the existing ones always, and second choices never.
    since = np.append(np.full(len(existing), -1), np.where(np.equal(ranks, 1), turns, len(options)))
    trials = [(row, since < turn) for row, turn in enumerate(turns, len(existing))]
    return {
        (option.row, option.channel): trial._replace(harmed=requests[trial.harmed].tolist())
        for option, trial in zip(
            tried, _tried(everyone, trials, settings, accepted_rise_db, progress)
        )
        if trial is not None
    }
