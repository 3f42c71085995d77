"""The predictor's back end for searches: tables by height, at a hundredth of the model's cost."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..antennas.elevation import VerticalPatterns
from ..arrays import Floats, Ints, alike
from ..progress import Progress
from ..propagation.model import Model, Paths
from ..stations import Stations
from .level_ground import FARTHEST_KM, NEAREST_KM, clamped_field_dbu, depression_deg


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


class FieldTables:
    """The field strength over land of 1 kW in the horizontal plane, by height and distance.

    `model` is one for all the stations, or one for each. A vertical pattern counts as at its front.
    """

    def __init__(
        self,
        stations: Stations,
        model: Model | Sequence[Model],
        rx_m: Floats,
        time_pct: float,
        progress: Progress,
    ) -> None:
        models = model if isinstance(model, Sequence) else [model] * len(stations)
        vertical, mast_m = VerticalPatterns(stations), stations.above_ground_m
        # A frequency or a receiver height that is 1% off changes the result by under 0.1 dB.
        rough = np.round(100 * np.log([stations.freq_mhz, np.maximum(rx_m, 0.1)]))
        names = np.unique([model.name for model in models], return_inverse=True)[1]
        first, self.table = alike(*rough, mast_m, vertical.kind, names)
        distance_km = np.minimum(np.exp(_LN_KM.values), FARTHEST_KM)
        self._fields_dbu = np.empty((len(first), len(_HEFF_M), len(distance_km)), dtype=np.float32)
        self._ranges_km = []
        for table_dbu, row in zip(self._fields_dbu, progress.checked(first.tolist())):
            paths = Paths(
                distance_km, stations.freq_mhz[row], _HEFF_M, mast_m[row], rx_m[row], time_pct
            )
            table_dbu[:] = clamped_field_dbu(models[row], paths)
            if vertical.is_given[row]:
                front = np.array(row), np.array(vertical.front_deg(row))
                table_dbu[:] -= vertical.extra_db(*front, depression_deg(paths))
            self._ranges_km.append(models[row].range_km(paths))

    def field_dbu(self, rows: Ints, heff_m: Floats, distance_km: Floats) -> Floats:
        ln_km = np.log(np.maximum(distance_km, NEAREST_KM))
        return _bilinear(self._fields_dbu, self.table[rows], heff_m, _LN_KM, ln_km)

    def inverted(self) -> tuple[Floats, Ints]:
        """The log of the outermost distance with each level, by table, height and level."""
        falling = np.maximum.accumulate(self._fields_dbu[..., ::-1], axis=-1)
        ln_km = np.empty((*falling.shape[:2], len(_LEVELS_DBU.values)), dtype=np.float32)
        for table, fields_dbu, range_km in zip(ln_km, falling, self._ranges_km):
            found = [np.interp(_LEVELS_DBU.values, row, _LN_KM.values[::-1]) for row in fields_dbu]
            table[:] = np.clip(found, *map(np.log, range_km))
        return ln_km, self.table


def tabled_radius_km(ln_km: Floats, table: Ints, heff_m: Floats, level_dbu: Floats) -> Floats:
    """From what `FieldTables.inverted` gives."""
    return np.exp(_bilinear(ln_km, table, heff_m, _LEVELS_DBU, level_dbu))
