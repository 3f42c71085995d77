"""The Recommendation's own approximations, kept so that results match its test cases."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Floats, Numbers
from ..free_space import free_space_dbu


def knife_edge_db(nu: Numbers) -> Floats:
    """Equation 12a. The logarithm there is an inverse hyperbolic sine."""
    loss_db = 6.9 + 20 / math.log(10) * np.arcsinh(np.subtract(nu, 0.1))
    return np.where(np.greater(nu, -0.7806), loss_db, 0.0)


def normal_deviate(percent: float) -> float:
    """§16: how many standard deviations are exceeded with this probability."""
    t = math.sqrt(-2 * math.log(min(percent, 100 - percent) / 100))
    ratio = np.polyval([0.010328, 0.802853, 2.515517], t) / np.polyval(
        [0.001308, 0.189269, 1.432788, 1], t
    )
    return float(t - ratio) * (1 if percent <= 50 else -1)


def fresnel_clear_km(freq_mhz: Numbers, h1_m: Numbers, h2_m: Numbers) -> Floats:
    """§18: the length of a smooth path that just clears 0.6 of the first Fresnel zone."""
    h1_m = np.maximum(h1_m, 0)
    by_frequency_km = 0.0000389 * freq_mhz * h1_m * h2_m
    by_horizon_km = 4.1 * (np.sqrt(h1_m) + np.sqrt(h2_m))
    return np.maximum(by_frequency_km * by_horizon_km / (by_frequency_km + by_horizon_km), 0.001)


def maximum_dbu(distance_km: Numbers, time_pct: float, sea_share: Numbers) -> Floats:
    """§2, with the sea's enhancement in proportion on a mixed path."""
    enhancement_db = -2.38 * np.expm1(np.divide(distance_km, -8.94)) * math.log10(50 / time_pct)
    return np.asarray(free_space_dbu(distance_km) + enhancement_db * sea_share)


def log_share(value: Numbers, start: Numbers, end: Numbers) -> Floats:
    """How far a value lies from start to end on a logarithmic scale; 0 where those coincide."""
    span = np.log(np.divide(end, start))
    return np.asarray(np.log(np.divide(value, start)) / np.where(span == 0, np.inf, span))


def between(start: Numbers, end: Numbers, share: Numbers) -> Floats:
    return np.asarray(start + (end - start) * share)
