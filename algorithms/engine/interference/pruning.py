"""Pairs that are too far apart to matter, found with one field each."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Ints, Numbers
from ..field.level_ground import FARTHEST_KM
from ..field.predictor import FieldPredictor
from ..geometry.geodesy import WGS84
from ..geometry.outlines import OUTLINE_AZIMUTHS_DEG
from ..progress import SILENT, Progress
from ..propagation.model import OverSea, Paths
from .pairs import Pairs

# A field this many standard deviations under the minimum spoils under 4 locations in a million.
_DEVIATIONS = 4.5
# An echo this far under the minimum adds under 0.001 dB.
_ECHO_DB = 40.0
# Up to here a field can rise with distance.
ALWAYS_WITHIN_KM = 15.0
# What a model with a terrain may give above its estimate, on a hilltop or in a duct.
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
        predictor = fields.without_terrain if fields.has_shadows else fields
        self._predictor, self._time_pct = predictor, time_pct
        rows = np.arange(len(fields.stations))[:, None]
        self._heff_m = predictor.by_degree[0].max(axis=1)
        erp_dbkw = predictor.by_degree[1]
        if predictor.vertical.is_given.any():
            erp_dbkw = predictor.beam_erp_dbkw(rows, OUTLINE_AZIMUTHS_DEG)
        has_sea = fields.where(lambda model: model.uses_sea) & (fields.settings.sea is not None)
        unforeseen_db = fields.follows_terrain * (_TERRAIN_DB + _SEA_DB * has_sea)
        self._dbkw, self._sea_shares = erp_dbkw.max(axis=1) + unforeseen_db, [0.0]
        if (has_sea & ~fields.follows_terrain).any() and all(
            model.can_cross_sea for model in predictor.models
        ):
            self._sea_shares.append(1.0)

    def dbu(self, rows: Ints, distance_km: Floats, rx_m: Numbers) -> Floats:
        freq_mhz = self._predictor.stations.freq_mhz[rows]
        paths = Paths(distance_km, freq_mhz, self._heff_m[rows], np.nan, rx_m, self._time_pct)
        found = [
            self._predictor.kilowatt_dbu(rows, paths.over(OverSea(share, share > 0)))
            for share in self._sea_shares
        ]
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
        block, km = pairs[part], np.clip(gap_km[part], ALWAYS_WITHIN_KM, FARTHEST_KM)
        most_dbu = ceiling.dbu(block.interferer, km, fields.rx_m[block.victim])
        is_weak = most_dbu < block.felt_dbu(level_dbu, _DEVIATIONS)
        is_weak &= km > ALWAYS_WITHIN_KM
        is_weak &= (level_dbu[block.victim] - most_dbu > _ECHO_DB) | ~block.is_together
        result[part] = ~is_weak & (gap_km[part] <= FARTHEST_KM)
    return result
