"""Q of every transmitter of a plan, under the interference of all the others."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Floats, first_known
from ..field.predictor import FieldPredictor
from ..field.settings import PredictionSettings
from ..interference.compatibility import (
    Compatibility,
    EmcSettings,
    checked_pairs,
    nuisance_settings,
)
from ..interference.pruning import apart_km, matters
from ..progress import Progress
from ..propagation.catalogue import ModelChoice
from ..stations import Stations
from ..statuses import Statuses
from ..zones.broadcast import minimum_field_dbu
from ..zones.contour import contour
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
    pol = np.array(["", "H", "V"], dtype=object)[variants.side[at]]
    return replace(stations, freq_mhz=freq_mhz, offset12=variants.offset12[at], pol=pol)


def plan_q(
    stations: Stations, zones: PredictionSettings, emc: EmcSettings, progress: Progress
) -> Floats:
    """NaN with no frequency, and with P.1812, for which 'Interference' is the way."""
    q, rows = np.full(len(stations), np.nan), np.flatnonzero(~np.isnan(stations.freq_mhz))
    if zones.models.choice is ModelChoice.P1812 or not len(rows):
        return q
    stations, statuses = stations[rows], Statuses(len(rows))
    fields = FieldPredictor(stations, ModelChoice.P1546, nuisance_settings(zones), statuses)
    level_dbu = minimum_field_dbu(stations, zones.presets, statuses)
    found_km = contour(fields, level_dbu, statuses, progress).radius_km
    radius_km = first_known(np.broadcast_to(stations.radius_km[:, None], found_km.shape), found_km)
    pairs, is_checked = checked_pairs(stations, zones, emc, statuses, progress=progress)
    gap_km = apart_km(fields, pairs, progress) - radius_km.max(axis=1)[pairs.victim]
    pairs = pairs[
        np.flatnonzero(matters(fields, pairs, gap_km, level_dbu, emc.tropo_time_pct, progress))
    ]
    found = (
        Compatibility(stations, radius_km, zones, emc, fields).q(pairs, progress)
        if len(pairs)
        else 1
    )
    q[rows] = np.where(is_checked, found, np.nan)
    return q
