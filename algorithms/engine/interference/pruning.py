"""Pairs that are too far apart to matter, found with one field each."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Bools, Floats, Ints, Numbers
from ..field.predictor import FieldPredictor
from ..geometry.geodesy import WGS84
from ..geometry.outlines import OUTLINE_AZIMUTHS_DEG
from ..progress import SILENT, Progress
from ..propagation.catalogue import ModelChoice
from ..propagation.model import Paths
from ..propagation.p1546.model import P1546
from .compatibility import FARTHEST_KM
from .pairs import Pairs

# A field this many standard deviations under the minimum spoils under 4 locations in a million.
_DEVIATIONS = 4.5
# An echo this far under the minimum adds under 0.001 dB.
_ECHO_DB = 40.0
# Up to here a field can rise with distance.
ALWAYS_WITHIN_KM = 15.0
# What P.1812 may give above P.1546, on a hilltop or in a duct.
_TERRAIN_DB, _SEA_DB = 25.0, 40.0
_AT_ONCE = 100_000


def apart_km(fields: FieldPredictor, pairs: Pairs, progress: Progress = SILENT) -> Floats:
    lon, lat = fields.stations.lon_deg, fields.stations.lat_deg
    apart_m = np.empty(len(pairs))
    for start in progress.checked(range(0, len(pairs), _AT_ONCE)):
        part = slice(start, start + _AT_ONCE)
        one, other = pairs.victim[part], pairs.interferer[part]
        apart_m[part] = WGS84.inv(lon[one], lat[one], lon[other], lat[other])[2]
    return apart_m / 1000


class Ceiling:
    """The most that stations give in any direction, from their greatest height and ERP."""

    def __init__(self, fields: FieldPredictor, time_pct: float) -> None:
        settings, self._model, self._time_pct = fields.settings, fields.model, time_pct
        paths, erp_dbkw = fields.paths(np.arange(len(fields.stations)), OUTLINE_AZIMUTHS_DEG)
        self._heff_m, self._dbkw = np.max(paths.heff_m, axis=(1, 2)), erp_dbkw.max(axis=(1, 2))
        self._freq_mhz, self._sea_shares = fields.stations.freq_mhz, [0.0]
        has_sea = settings.sea is not None and fields.model.uses_sea
        if settings.models.choice is ModelChoice.P1812:
            self._model, self._dbkw = P1546(), self._dbkw + _TERRAIN_DB + _SEA_DB * has_sea
        elif has_sea and settings.models.curves.cold_sea is not None:
            self._sea_shares.append(1.0)

    def dbu(self, rows: Ints, distance_km: Floats, rx_m: Numbers) -> Floats:
        given = distance_km, self._freq_mhz[rows], self._heff_m[rows], np.nan, rx_m, self._time_pct
        found = [self._model.field_dbu(Paths(*given, sea_share=own)) for own in self._sea_shares]
        return np.asarray(np.max(found, axis=0) + self._dbkw[rows])


def matters(
    fields: FieldPredictor,
    pairs: Pairs,
    gap_km: Floats,
    level_dbu: Floats,
    time_pct: float,
    progress: Progress,
) -> Bools:
    """`gap_km` is from each interferer to the nearest point that its victim looks at."""
    ceiling = Ceiling(fields, time_pct)
    result = np.empty(len(pairs), dtype=bool)
    for start in progress.checked(range(0, len(pairs), _AT_ONCE)):
        part = slice(start, start + _AT_ONCE)
        own, km = pairs[part], np.clip(gap_km[part], ALWAYS_WITHIN_KM, FARTHEST_KM)
        most_dbu = ceiling.dbu(own.interferer, km, fields.rx_m[own.victim])
        under_db = level_dbu[own.victim] - most_dbu
        ratio_db = np.maximum(own.steady_db, own.tropo_db)
        is_weak = under_db - ratio_db > _DEVIATIONS * math.sqrt(2) * own.sigma_db
        is_weak &= (km > ALWAYS_WITHIN_KM) & ((under_db > _ECHO_DB) | ~own.is_together)
        result[part] = ~is_weak & (gap_km[part] <= FARTHEST_KM)
    return result
