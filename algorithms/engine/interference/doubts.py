"""Whose result is in doubt, because an interferer was left out or its path taken as land.

The field strengths here are high estimates. They choose who gets a caution, and enter no result.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..antennas import transmitter
from ..arrays import Bools, Floats, Ints, first_known
from ..field.level_ground import FARTHEST_KM
from ..geometry.geodesy import MEAN_RADIUS_KM, unit_vectors
from ..geometry.sea_map import LEAST_SEA_KM, SeaMap
from ..progress import SILENT, Progress
from ..propagation.free_space import free_space_dbu
from ..propagation.model import KILOWATT_DBW, Paths
from ..propagation.p1546.model import P1546
from ..services import service_of
from ..services.presets import Presets
from ..stations import Stations
from ..statuses import Statuses
from .nuisance import nuisance_field_dbu
from .protection import Protection
from .receivers import Receivers

# A nuisance field strength this far under the minimum adds under 0.5 dB to a power sum.
NEGLIGIBLE_DB = 10.0
# What is taken where a station does not tell.
_UNKNOWN_ERP_DBW, _UNKNOWN_EMIN_DBU, _UNKNOWN_RATIO_DB, _ZONE_KM = 50.0, 48.0, 45.0, 40.0
_HEIGHTS_M = np.array([75.0, 150, 300, 600, 1200])
_OFFSET_STEP_MHZ, _PAIRS_AT_ONCE, _PATHS_AT_ONCE = 0.005, 1_000_000, 5000


@lru_cache(1)
def _land_dbu() -> Floats:
    """For 1 kW in Band II and 1% of the time: by height, and by whole km from 1."""
    distance_km = np.arange(1, FARTHEST_KM + 1)
    return P1546().field_dbu(Paths(distance_km, 100.0, _HEIGHTS_M[:, None], time_pct=1.0))


class _Pairs(NamedTuple):
    """`excess_db` is the nuisance field strength over the negligible, on land."""

    victim: Ints
    interferer: Ints
    apart_km: Floats
    excess_db: Floats
    sea_gain_db: Floats


class Screening:
    """A station with no frequency may be on any; one with no position may stand anywhere."""

    def __init__(self, stations: Stations, presets: Presets, protection: Protection) -> None:
        self._stations, self._protection = stations, protection
        erp_dbw = transmitter.erp_dbw(stations, presets, Statuses(len(stations)))
        self._erp_dbkw = first_known(erp_dbw, _UNKNOWN_ERP_DBW) - KILOWATT_DBW
        highest_m = np.fmax.reduce(stations.heff_by_azimuth_m.values, axis=1, initial=np.nan)
        heff_m = first_known(highest_m, stations.heff_m, _HEIGHTS_M[-1])
        self._height = np.minimum(_HEIGHTS_M.searchsorted(heff_m), len(_HEIGHTS_M) - 1)
        preset_dbu = presets.minimum_fields.field_dbu(stations.service, stations.freq_mhz)
        self._emin_dbu = first_known(stations.emin_dbu, preset_dbu, _UNKNOWN_EMIN_DBU)
        self._correction_db = Receivers.of(stations, stations.rx_m, protection).correction_db
        self._points = unit_vectors(stations.lon_deg, stations.lat_deg)
        self._ratios_db: dict[tuple[str, str], Floats] = {}

    def _ratio_db(self, wanted: str, unwanted: str, offset_mhz: Floats) -> Floats:
        """The greater of the two protection ratios; NaN where none applies."""
        if not wanted:
            return np.where(np.abs(offset_mhz) < _OFFSET_STEP_MHZ, _UNKNOWN_RATIO_DB, np.nan)
        overlap_mhz = service_of(wanted).half_width_mhz + service_of(unwanted).half_width_mhz
        half = (
            round(max(self._protection.widest_offset_mhz(wanted), overlap_mhz) / _OFFSET_STEP_MHZ)
            + 1
        )
        if (key := (wanted, unwanted or wanted)) not in self._ratios_db:
            steps_mhz = np.arange(-half, half + 1) * _OFFSET_STEP_MHZ
            both_db = self._protection.ratios_db(wanted, "", key[1], steps_mhz, 0 * steps_mhz)
            self._ratios_db[key] = both_db.max(axis=0)
        steps = np.clip(np.round(offset_mhz / _OFFSET_STEP_MHZ), -half, half).astype(np.intp)
        return self._ratios_db[key][steps + half]

    def _pairs(
        self, victims: Bools, others: Bools, inland_km: Floats, progress: Progress
    ) -> Iterator[_Pairs]:
        """Those in range, and further apart than their two `inland_km`."""
        service, freq_mhz = self._stations.service, self._stations.freq_mhz
        others = others & (self._stations.receive != 1)
        for wanted in sorted(set(service[victims])):
            for unwanted in sorted(set(service[others])):
                rows = np.flatnonzero(victims & (service == wanted))
                columns = np.flatnonzero(others & (service == unwanted))
                parts = np.array_split(rows, len(rows) * len(columns) // _PAIRS_AT_ONCE + 1)
                for part in progress.checked(parts):
                    cosine = np.nan_to_num(self._points[part] @ self._points[columns].T, nan=1.0)
                    apart_km = MEAN_RADIUS_KM * np.sqrt(np.maximum(2 - 2 * cosine, 0))
                    is_near = (apart_km <= FARTHEST_KM) & (part[:, None] != columns)
                    is_near &= apart_km >= inland_km[part, None] + inland_km[columns]
                    down, across = np.nonzero(is_near)
                    victim, other = part[down], columns[across]
                    offset_mhz = np.nan_to_num(freq_mhz[other] - freq_mhz[victim])
                    ratio_db = self._ratio_db(wanted, unwanted, offset_mhz)
                    at = np.flatnonzero(~np.isnan(ratio_db))
                    yield self._rated(victim[at], other[at], apart_km[is_near][at], ratio_db[at])

    def _rated(self, victim: Ints, other: Ints, apart_km: Floats, ratio_db: Floats) -> _Pairs:
        gap_km = np.maximum(apart_km - _ZONE_KM, 1).astype(np.intp)
        land_dbu = _land_dbu()[self._height[other], gap_km - 1]
        nuisance_dbu = nuisance_field_dbu(
            land_dbu + self._erp_dbkw[other], ratio_db, 0.0, self._correction_db[victim]
        )
        excess_db = nuisance_dbu - self._emin_dbu[victim] + NEGLIGIBLE_DB
        # No path over the sea gives much more than free space.
        return _Pairs(victim, other, apart_km, excess_db, free_space_dbu(gap_km * 1.0) - land_dbu)

    def left_out(
        self, victims: Bools, absent: Bools, *, over_sea: bool, progress: Progress = SILENT
    ) -> dict[int, list[int]]:
        """For each victim that has any, the absent stations that could disturb it, worst first."""
        found: dict[int, list[tuple[float, int]]] = {}
        for pairs in self._pairs(victims, absent, np.zeros(len(victims)), progress):
            excess_db = pairs.excess_db + (pairs.sea_gain_db if over_sea else 0)
            at = np.flatnonzero(excess_db > 0)
            columns = pairs.victim[at], -pairs.excess_db[at], pairs.interferer[at]
            for victim, weakness_db, other in zip(*(column.tolist() for column in columns)):
                found.setdefault(victim, []).append((weakness_db, other))
        return {victim: [other for _, other in sorted(rated)] for victim, rated in found.items()}

    def across_sea(self, on_air: Bools, sea: SeaMap, progress: Progress = SILENT) -> Bools:
        """The stations to which the path of an interferer that matters crosses the sea."""
        found, rows = np.zeros(len(on_air), dtype=bool), np.flatnonzero(on_air)
        lon_deg, lat_deg = self._stations.lon_deg[rows], self._stations.lat_deg[rows]
        if len(rows) < 2 or not sea.may_have_sea(
            (lon_deg.min() - 0.5, lat_deg.min() - 0.5, lon_deg.max() + 0.5, lat_deg.max() + 0.5)
        ):
            return found
        inland_km = np.zeros(len(on_air))
        for part in progress.checked(np.array_split(np.arange(len(rows)), len(rows) // 300 + 1)):
            inland_km[rows[part]] = sea.inland_km(lon_deg[part], lat_deg[part])
        for pairs in self._pairs(on_air, on_air, inland_km, progress):
            open_km = pairs.apart_km - inland_km[pairs.victim] - inland_km[pairs.interferer]
            most_db = pairs.excess_db + pairs.sea_gain_db * open_km / np.maximum(pairs.apart_km, 1)
            rest = np.argsort(-most_db)[
                : np.count_nonzero((most_db > 0) & (open_km > LEAST_SEA_KM))
            ]
            while len(rest):
                progress.check()
                at, rest = rest[:_PATHS_AT_ONCE], rest[_PATHS_AT_ONCE:]
                sea_km = sea.sea_km(
                    self._points[pairs.victim[at]], self._points[pairs.interferer[at]]
                )
                excess_db = pairs.excess_db[at] + pairs.sea_gain_db[at] * sea_km / np.maximum(
                    pairs.apart_km[at], 1e-9
                )
                found[pairs.victim[at[(sea_km >= LEAST_SEA_KM) & (excess_db > 0)]]] = True
                rest = rest[~found[pairs.victim[rest]]]
        return found
