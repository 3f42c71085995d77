"""Radii and fields from tables by height, which cost a hundredth of the model itself."""

from __future__ import annotations

import math

import numpy as np

from ..antennas import aiming, transmitter
from ..arrays import Floats, Ints, first_known
from ..field.settings import PredictionSettings
from ..geometry.outlines import OUTLINE_AZIMUTHS_DEG
from ..interference.compatibility import EDGE_AZIMUTHS_DEG, FARTHEST_KM, NEAREST_KM
from ..progress import Progress
from ..propagation.model import KILOWATT_DBW, Model, Paths
from ..stations import ByAzimuth, Stations
from ..statuses import Statuses
from .radii import contours


class _Ladder:
    def __init__(self, through: float, step: float, low: float, high: float) -> None:
        rungs = np.arange(math.floor((low - through) / step), (high - through) / step + 1)
        self.values, self._step = through + step * rungs, step
        self._first = float(self.values[0])

    def place(self, value: Floats) -> tuple[Ints, Floats]:
        """The rung below, and the share of the way to the next."""
        position = np.clip((value - self._first) / self._step, 0, len(self.values) - 1.001)
        below = np.floor(position)
        return below.astype(np.intp), position - below


# Even near zero, and logarithmic for large heights of either sign. P.1546 bends at 10 m and 15 km.
_HEIGHT_UNIT_M = 20.0
_HEIGHTS = _Ladder(0, math.asinh(10 / _HEIGHT_UNIT_M) / 3, -4.6, 5.7)
_LN_KM = _Ladder(math.log(15), math.log(5) / 22, math.log(NEAREST_KM), math.log(FARTHEST_KM))
_LEVELS_DBU = _Ladder(0, 1.0, -60, 150)
_HEFF_M = _HEIGHT_UNIT_M * np.sinh(_HEIGHTS.values)[:, None]


def _bilinear(tables: Floats, which: Ints, heff_m: Floats, ladder: _Ladder, at: Floats) -> Floats:
    row, up = _HEIGHTS.place(np.arcsinh(heff_m / _HEIGHT_UNIT_M))
    column, on = ladder.place(at)
    _, rows, width = tables.shape
    flat, index = tables.ravel(), (which * rows + row) * width + column
    low, high = flat.take(index), flat[width:].take(index)
    low += (flat[1:].take(index) - low) * on
    high += (flat[width + 1 :].take(index) - high) * on
    return low + (high - low) * up


def alike(*columns: Floats | Ints) -> tuple[Ints, Ints]:
    """The first row of each group of equal rows, and every row's group."""
    rows = np.nan_to_num(np.column_stack(columns), nan=-1e9)
    _, first, group = np.unique(rows, axis=0, return_index=True, return_inverse=True)
    return first, group.ravel()


class FieldTables:
    """The field of 1 kW from each station, by its effective height and the distance."""

    def __init__(
        self, stations: Stations, model: Model, rx_m: Floats, time_pct: float, progress: Progress
    ) -> None:
        # A frequency that is 1% off changes the field by under 0.05 dB.
        band = np.round(np.log(stations.freq_mhz) * 100)
        first, self._which = alike(band, stations.above_ground_m, rx_m)
        distance_km = np.minimum(np.exp(_LN_KM.values), FARTHEST_KM)
        self._model = model
        self._paths = [
            Paths(distance_km, *own[:1], _HEFF_M, *own[1:], time_pct)
            for own in zip(stations.freq_mhz[first], stations.above_ground_m[first], rx_m[first])
        ]
        fields_dbu = [model.field_dbu(paths) for paths in progress.checked(self._paths)]
        self._fields_dbu = np.array(fields_dbu, dtype=np.float32)

    def field_dbu(self, rows: Ints, heff_m: Floats, distance_km: Floats) -> Floats:
        ln_km = np.log(np.maximum(distance_km, NEAREST_KM))
        return _bilinear(self._fields_dbu, self._which[rows], heff_m, _LN_KM, ln_km)

    def inverted(self) -> tuple[Floats, Ints]:
        """The log of the outermost distance with each level, by table, height and level."""
        falling = np.maximum.accumulate(self._fields_dbu[..., ::-1], axis=-1)
        ln_km = np.empty((*falling.shape[:2], len(_LEVELS_DBU.values)), dtype=np.float32)
        for own, table, paths in zip(ln_km, falling, self._paths):
            own[:] = [np.interp(_LEVELS_DBU.values, row, _LN_KM.values[::-1]) for row in table]
            own[:] = np.clip(own, *(np.log(end) for end in self._model.range_km(paths)))
        return ln_km, self._which


class RadiusTables:
    """The radii of any station over any relief, with any change of its power."""

    def __init__(
        self, stations: Stations, base_m: Floats, settings: PredictionSettings, progress: Progress
    ) -> None:
        count = len(stations)
        own_deg = np.union1d(
            stations.heff_by_azimuth_m.azimuths_deg, stations.attenuation_db.azimuths_deg
        )
        is_fine = (aiming.has_pattern(stations) | aiming.has_beam(stations)).any()
        is_fine |= (own_deg % 10 != 0).any()
        self.azimuths_deg = OUTLINE_AZIMUTHS_DEG if is_fine else EDGE_AZIMUTHS_DEG
        self.base_m = np.nan_to_num(base_m).astype(np.float32)
        self.known_km = stations.radius_km.astype(np.float32)
        erp_dbw = transmitter.erp_dbw(stations, settings.presets, Statuses(count))
        attenuation_db = aiming.attenuation_db(stations, self.azimuths_deg)
        self.erp_dbkw = (erp_dbw[:, None] - KILOWATT_DBW - attenuation_db).astype(np.float32)
        level_dbu, self._which = np.zeros(count), np.zeros(count, dtype=np.intp)
        tables = [np.zeros((1, len(_HEFF_M), len(_LEVELS_DBU.values)), dtype=np.float32)]
        for rows, fields, level_dbu[rows], _ in contours(stations, settings, Statuses(count)):
            own = FieldTables(
                stations[rows], fields.model, fields.rx_m, settings.time_pct, progress
            )
            ln_km, which = own.inverted()
            self._which[rows] = which + sum(map(len, tables))
            tables.append(ln_km)
        self._ln_km = np.concatenate(tables)
        self.level_dbu = level_dbu.astype(np.float32)
        self._needed_dbu = np.nan_to_num(self.level_dbu[:, None] - self.erp_dbkw)
        self.is_round = bool((np.ptp(self._needed_dbu, axis=1) < 0.01).all())
        self._has_known = not np.isnan(self.known_km).all()
        # Stations whose zones are the same at every site.
        self.twin = alike(
            stations.freq_mhz, self._which, self.base_m, self.known_km, self._needed_dbu
        )[1]

    def radius_km(
        self, rows: Ints, relief_m: Floats, gain_db: Floats, *, edge_only: bool = False
    ) -> Floats:
        """By row, then at `azimuths_deg`; or at the edge azimuths, which the relief has."""
        needed_dbu = self._needed_dbu[rows]
        if edge_only:
            needed_dbu = needed_dbu[:, :: len(self.azimuths_deg) // len(EDGE_AZIMUTHS_DEG)]
        elif len(self.azimuths_deg) > len(EDGE_AZIMUTHS_DEG):
            relief_m = ByAzimuth(EDGE_AZIMUTHS_DEG, relief_m).at(self.azimuths_deg)
        heff_m = self.base_m[rows, None] + relief_m
        level_dbu = needed_dbu - gain_db.astype(np.float32)[:, None]
        ln_km = _bilinear(self._ln_km, self._which[rows, None], heff_m, _LEVELS_DBU, level_dbu)
        if self._has_known:
            return first_known(self.known_km[rows, None], np.exp(ln_km))
        return np.exp(ln_km)
