"""From the nominal curves to any height, distance, frequency and time (§4 to §8)."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats, Ints, Numbers
from .approximations import (
    between,
    fresnel_clear_km,
    knife_edge_db,
    log_share,
    maximum_dbu,
    normal_deviate,
)
from .curves import DISTANCES_KM, FREQUENCIES_MHZ, HEIGHTS_M, TIMES_PCT

_NU_PER_DEGREE = np.array([1.35, 3.31, 6.0])  # equation 12b, by nominal frequency


@dataclass(frozen=True)
class Query:
    distance_km: Numbers
    h1_m: Numbers
    freq_mhz: Numbers
    time_pct: float
    limit_dbu: Numbers


# The field of one kind of path at one nominal time, from that time's figures.
_AtNominalTime = Callable[[Floats, Query], Floats]


def _bracket(value: Numbers, nominals: Floats) -> tuple[Ints, Floats]:
    """The nominal value below, and the logarithmic share of the way on; the ends extrapolate."""
    logs, log_value = np.log(nominals), np.log(value)
    below = np.asarray(np.searchsorted(logs[1:-1], log_value, "right"))
    return below, (log_value - logs[below]) / np.diff(logs)[below]


class _Reading:
    """Equations 8 and 13: a place among the curves, found once for every figure read there."""

    def __init__(self, distance_km: Numbers, h1_m: Numbers) -> None:
        distance, self._farther = _bracket(distance_km, DISTANCES_KM)
        height, self.higher = _bracket(h1_m, HEIGHTS_M)
        self._index = height * len(DISTANCES_KM) + distance

    def pair_dbu(self, figures: Floats, freq: Ints) -> tuple[Floats, Floats]:
        """The curves below and above the height, at the distance."""
        flat, index = figures.ravel(), self._index + freq * figures[0].size
        lower, upper = (
            between(flat[start:].take(index), flat[start + 1 :].take(index), self._farther)
            for start in (0, len(DISTANCES_KM))
        )
        return lower, upper

    def field_dbu(self, figures: Floats, freq: Ints) -> Floats:
        return between(*self.pair_dbu(figures, freq), self.higher)


def _shadow_db(freq: Ints, h1_m: Numbers) -> Floats:
    """Equation 12: the terrain as a wedge 9 km away, which keeps the field continuous at 0 m."""
    return 6.03 - knife_edge_db(_NU_PER_DEGREE[freq] * np.degrees(np.arctan(-h1_m / 9000)))


def _low_land_dbu(at_10_dbu: Floats, at_20_dbu: Floats, freq: Ints, h1_m: Numbers) -> Floats:
    """§4.2 and §4.3 b."""
    at_0_dbu = at_10_dbu + 0.5 * (at_10_dbu - at_20_dbu + _shadow_db(freq, -10.0))
    sunken_dbu = at_0_dbu + _shadow_db(freq, h1_m)
    return np.where(np.less(h1_m, 0), sunken_dbu, between(at_0_dbu, at_10_dbu, h1_m / 10))


def _low_sea_dbu(figures: Floats, freq: Ints, query: Query) -> Floats:
    """Equations 10 and 11."""
    distance_km, h1_m = query.distance_km, np.minimum(query.h1_m, 10)
    clear_km = fresnel_clear_km(FREQUENCIES_MHZ[freq], h1_m, 10.0)
    clear_20_km = fresnel_clear_km(FREQUENCIES_MHZ[freq], 20.0, 10.0)
    middle_dbu = between(
        maximum_dbu(clear_km, query.time_pct, 1.0),
        _Reading(clear_20_km, h1_m).field_dbu(figures, freq),
        log_share(distance_km, clear_km, clear_20_km),
    )
    reading = _Reading(distance_km, h1_m)
    far_dbu = between(
        reading.field_dbu(figures, freq),
        _low_land_dbu(*reading.pair_dbu(figures, freq), freq, h1_m),
        1 - clear_20_km / distance_km,
    )
    beyond_dbu = np.where(distance_km < clear_20_km, middle_dbu, far_dbu)
    return np.where(distance_km <= clear_km, query.limit_dbu, beyond_dbu)


def _across_frequencies(figures: Floats, query: Query, *, over_sea: bool) -> Floats:
    """Equation 14, between the two nominal frequencies."""
    reading = _Reading(query.distance_km, np.maximum(query.h1_m, 10))
    is_low = np.less(query.h1_m, 10)

    def at_nominal(freq: Ints) -> Floats:
        lower_dbu, upper_dbu = reading.pair_dbu(figures, freq)
        field_dbu = np.minimum(between(lower_dbu, upper_dbu, reading.higher), query.limit_dbu)
        if not is_low.any():
            return field_dbu
        if over_sea:
            return np.where(is_low, _low_sea_dbu(figures, freq, query), field_dbu)
        # Few paths are this low, so only those are worked out.
        field_dbu, low = np.array(field_dbu), np.broadcast_to(is_low, field_dbu.shape)
        inputs = (
            np.broadcast_to(a, low.shape)[low] for a in (lower_dbu, upper_dbu, freq, query.h1_m)
        )
        field_dbu[low] = _low_land_dbu(*inputs)
        return field_dbu

    below, share = _bracket(query.freq_mhz, FREQUENCIES_MHZ)
    field_dbu = between(at_nominal(below), at_nominal(below + 1), share)
    return np.where(share > 1, np.minimum(field_dbu, query.limit_dbu), field_dbu)


def _land(figures: Floats, query: Query) -> Floats:
    return _across_frequencies(figures, query, over_sea=False)


def _sea(figures: Floats, query: Query) -> Floats:
    """Equation 15 takes over on short paths below 100 MHz."""
    field_dbu = _across_frequencies(figures, query, over_sea=True)
    clear_600_km = fresnel_clear_km(600.0, query.h1_m, 10.0)
    is_short = np.less(query.freq_mhz, 100) & (query.distance_km < clear_600_km)
    if not is_short.any():
        return field_dbu
    clear_km = fresnel_clear_km(query.freq_mhz, query.h1_m, 10.0)
    short_dbu = between(
        maximum_dbu(clear_km, query.time_pct, 1.0),
        _across_frequencies(figures, replace(query, distance_km=clear_600_km), over_sea=True),
        log_share(query.distance_km, clear_km, clear_600_km),
    )
    short_dbu = np.where(query.distance_km <= clear_km, query.limit_dbu, short_dbu)
    return np.where(is_short, short_dbu, field_dbu)


def _across_times(table: Floats, query: Query, at_nominal: _AtNominalTime) -> Floats:
    """Equation 16."""
    above = int(np.searchsorted(TIMES_PCT, query.time_pct))
    if TIMES_PCT[above] == query.time_pct:
        return at_nominal(table[above], query)
    start, end, wanted = map(normal_deviate, (*TIMES_PCT[above - 1 : above + 1], query.time_pct))
    share = (wanted - start) / (end - start)
    return between(at_nominal(table[above - 1], query), at_nominal(table[above], query), share)


def land_dbu(table: Floats, query: Query) -> Floats:
    return _across_times(table, query, _land)


def sea_dbu(table: Floats, query: Query) -> Floats:
    return _across_times(table, query, _sea)


def mixed_dbu(over_land_dbu: Floats, over_sea_dbu: Floats, sea_share: Numbers) -> Floats:
    """§8: the sea counts for less than its share of the path."""
    exponent = np.maximum(1, 1 + (over_sea_dbu - over_land_dbu) / 40)
    weight = (1 - (1 - np.clip(sea_share, 0, 1)) ** (2 / 3)) ** exponent
    return between(over_land_dbu, over_sea_dbu, weight)
