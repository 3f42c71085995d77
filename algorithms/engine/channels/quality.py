"""Q of every transmitter of a plan, under the interference of all the others."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Floats
from ..field.settings import PredictionSettings
from ..interference.compatibility import (
    Compatibility,
    EmcSettings,
    checked_pairs,
)
from ..interference.pruning import apart_km, matters
from ..progress import Progress
from ..stations import Stations
from ..statuses import Statuses
from ..zones.noise_limited import NoiseLimited
from .constraints import NONE
from .raster import Raster
from .requests import Plan, Requests
from .variants import Variants


def tuned(
    stations: Stations, requests: Requests, plan: Plan, raster: Raster, variants: Variants
) -> Stations:
    """`stations` has a row per request. One that is not met has no frequency."""
    at = requests.station, plan.variant
    freq_mhz = np.where(
        plan.channel == NONE, np.nan, raster.freq_mhz[raster.channels.searchsorted(plan.channel)]
    )
    # One that keeps its channel may be off its centre, as a vision carrier is.
    given = np.array([raster.channel_at(mhz) for mhz in np.nan_to_num(stations.freq_mhz).tolist()])
    freq_mhz = np.where((given == requests.kept) & (given != NONE), stations.freq_mhz, freq_mhz)
    pol = np.array(["", "H", "V"], dtype=object)[variants.side[at]]
    return replace(stations, freq_mhz=freq_mhz, offset12=variants.offset12[at], pol=pol)


def plan_q(
    stations: Stations, zones: PredictionSettings, emc: EmcSettings, progress: Progress
) -> Floats:
    """NaN with no frequency, and with a terrain model: 'Interference' gives that."""
    q, rows = np.full(len(stations), np.nan), np.flatnonzero(~np.isnan(stations.freq_mhz))
    if zones.models.follows_terrain or not len(rows):
        return q
    stations, statuses = stations[rows], Statuses(len(rows))
    noise = NoiseLimited.of(stations, zones, statuses, progress)
    compatibility = Compatibility(stations, noise.reach.radius_km, zones, emc, noise.predictor)
    pairs, is_checked = checked_pairs(stations, zones, emc, statuses, progress=progress)
    unwanted, widest_km = compatibility.unwanted, noise.reach.radius_km.max(axis=1)
    gap_km = apart_km(unwanted, pairs, progress) - widest_km[pairs.victim]
    is_near = matters(unwanted, pairs, gap_km, noise.level_dbu, emc.tropo_time_pct, progress)
    q[rows] = np.where(
        is_checked, compatibility.q(pairs.where(is_near, progress), progress), np.nan
    )
    return q
