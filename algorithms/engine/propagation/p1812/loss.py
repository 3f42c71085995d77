"""The mechanisms blended into one loss (§4.6 to §4.10)."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...arrays import Floats, Numbers
from ..p1546.approximations import normal_deviate
from .anomalous import ducting_db, ducting_pct, troposcatter_db
from .diffraction import SphericalEarth, delta_bullington_db
from .path import Path

_DB = 10 / math.log(10)


def _soft_least(a: Floats, b: Floats, width: float) -> Floats:
    """−width × ln(exp(−a / width) + exp(−b / width)), which cannot overflow."""
    return np.minimum(a, b) - width * np.log(1 + np.exp(np.maximum(np.abs(a - b) / -width, -40)))


def _deviates(percent: Floats) -> Floats:
    """Attachment 2, for up to 50%."""
    t = np.sqrt(-2 * np.log(percent / 100))
    return t - ((0.010328 * t + 0.802853) * t + 2.515516698) / (
        ((0.001308 * t + 0.189269) * t + 1.432788) * t + 1
    )


def transmission_loss_db(
    path: Path,
    freq_mhz: float,
    time_pct: float,
    *,
    is_vertical: bool,
    radii_km: list[float],
    refractivity: float,
    location_db: Numbers,
) -> Floats:
    """The basic transmission loss that is not exceeded for this share of the time."""
    ghz, length_km = freq_mhz / 1000, path.length_km
    (tx, rx), sea_share = path.horizons, path.climate.sea_share
    slant_km2 = length_km**2 + ((path.antennas_m[0] - path.antennas_m[1]) / 1000) ** 2
    free_db = 92.4 + 20 * math.log10(ghz) + _DB * np.log(slant_km2)
    earth, beta0_pct = SphericalEarth(ghz, is_vertical, sea_share), ducting_pct(path)
    smooths: Sequence[Floats | None] = path.smooth_edges or (None, None)
    median_db, *rare_db = (
        delta_bullington_db(earth, length_km, path.over_smooth_m, radius_km, edge, smooth)
        for radius_km, edge, smooth in zip(radii_km, path.edges, smooths)
    )
    sight_db, bent_db = free_db, median_db
    least_db = shadow_db = free_db + median_db
    if rare_db:
        focusing_db = 2.6 * (1 - np.exp(-0.1 * (tx.distance_km + rx.distance_km)))
        sight_db = free_db + focusing_db * math.log10(time_pct / 50)
        share = np.minimum(normal_deviate(time_pct) / _deviates(beta0_pct), 1)
        bent_db = median_db + (rare_db[0] - median_db) * share
        rarest_db = free_db + focusing_db * np.log10(np.minimum(beta0_pct, time_pct) / 50)
        # Equation 59: under β0 % of the time, the share is 1 and the rarest is the asked for.
        least_db = shadow_db + (rarest_db + (1 - sea_share) * bent_db - shadow_db) * share
        shadow_db = sight_db + bent_db

    ducted_db = ducting_db(path, ghz, time_pct, beta0_pct, radii_km[0])
    enhanced_db = -_soft_least(-ducted_db, -sight_db, 2.5)
    long_share = (1 + np.tanh(0.075 * (length_km - 20))) / 2
    blended_db = shadow_db + np.minimum(enhanced_db - shadow_db, 0) * long_share
    angle_mrad = 1000 / radii_km[0] * length_km + tx.elevation_mrad + rx.elevation_mrad
    blended_db += (least_db - blended_db) / (1 + np.exp(np.minimum(16 * (angle_mrad - 0.3), 40)))
    scatter_db = troposcatter_db(length_km, angle_mrad, ghz, time_pct, refractivity)
    total_db = _soft_least(scatter_db, blended_db, _DB / 2) + location_db
    return np.maximum(sight_db, total_db)
