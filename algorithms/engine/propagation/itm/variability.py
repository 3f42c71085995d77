"""Quantiles of the attenuation over time, locations and situations (section 5)."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from ..p1546.approximations import normal_deviate
from .climates import CLIMATES, Climate
from .path import Path, Wave, share_of_irregularity
from .settings import ItmSettings, VariabilityMode


def quantile_db(
    a_ref_db: Floats,
    path: Path,
    wave: Wave,
    settings: ItmSettings,
    *,
    time_pct: float,
    location_pct: float,
) -> Floats:
    """The attenuation that is not exceeded for these shares, and that of the situations."""
    climate, d_e_km = CLIMATES[settings.climate], _effective_distance_km(path, wave)
    a_db = a_ref_db - climate.median.at_db(d_e_km)  # (5.1), (5.5)
    z_t, z_l, z_s = map(_deviate, (time_pct, location_pct, settings.situation_pct))
    if z_t or z_l or z_s:
        a_db -= _deviation_db(path, wave, settings, d_e_km, (z_t, z_l, z_s))
    gain_db = np.maximum(-a_db, 0)
    return a_db * (29 + gain_db) / (29 + 10 * gain_db)  # (5.2)


def _deviate(percent: float) -> float:
    return 0.0 if percent == 50 else normal_deviate(percent)


def _effective_distance_km(path: Path, wave: Wave) -> Floats:
    by_frequency_km = (575_700 / wave.k_per_m) ** (1 / 3)
    d_ex_km = np.sqrt(18 * path.h_e_m).sum(axis=0) + by_frequency_km  # (5.3)
    d_km = path.d_m / 1000
    return np.where(d_km < d_ex_km, 130 * d_km / d_ex_km, 130 + d_km - d_ex_km)  # (5.4)


def _time_spread_db(climate: Climate, wave: Wave, d_e_km: Floats, z_t: float) -> Floats:
    if z_t < 0:
        return climate.fading.at_db(d_e_km) * climate.fading_factor.at(wave.k_per_m)  # (5.7)
    factor = climate.enhancement_factor.at(wave.k_per_m)
    if z_t > climate.z_d:
        factor *= climate.c_d + (1 - climate.c_d) * climate.z_d / z_t  # (5.8)
    return climate.enhancement.at_db(d_e_km) * factor  # (5.7)


def _deviation_db(
    path: Path,
    wave: Wave,
    settings: ItmSettings,
    d_e_km: Floats,
    deviates: tuple[float, float, float],
) -> Floats:
    """YT + YL + YS. A mode joins some of the three under one deviate, as independent spreads."""
    (z_t, z_l, z_s), mode = deviates, settings.variability
    if mode == VariabilityMode.SINGLE_MESSAGE:
        z_t = z_l = z_s
    elif mode == VariabilityMode.ACCIDENTAL:
        z_l = z_s
    elif mode == VariabilityMode.MOBILE:
        z_l = z_t
    sigma_t = _time_spread_db(CLIMATES[settings.climate], wave, d_e_km, z_t)
    phase_rad = wave.k_per_m * path.delta_h_m * share_of_irregularity(path.d_m)
    sigma_l = 10 * phase_rad / (phase_rad + 13)  # (5.9)
    sigma_s = 5 + 3 * np.exp(d_e_km / -100)  # (5.10)
    y_t, y_l = sigma_t * z_t, sigma_l * z_l
    variance = sigma_s**2 + y_t**2 / (7.8 + z_s**2) + y_l**2 / (24 + z_s**2)  # (5.11)
    if mode == VariabilityMode.SINGLE_MESSAGE:
        return np.sqrt(sigma_t**2 + sigma_l**2 + variance) * z_s
    if mode == VariabilityMode.ACCIDENTAL:
        return y_t + np.sqrt(sigma_l**2 + variance) * z_s
    if mode == VariabilityMode.MOBILE:
        return np.sqrt(sigma_t**2 + sigma_l**2) * z_t + np.sqrt(variance) * z_s
    return y_t + y_l + np.sqrt(variance) * z_s
