"""Forward scatter in the troposphere (section 4.3)."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Floats
from .path import MHZ_PER_WAVE_NUMBER, Line, Path, Reach, Wave, decibels, quotient

_APART_M = 200_000.0  # Ds of (4.52) and (4.53)
# Of r⁻⁴ and r⁻² in (6.13), for ηs of 1 to 5.
_GAIN_TERMS = ((25, 80, 177, 395, 705), (24, 45, 68, 80, 105))


def nearest_scatter_m(reach: Reach, wave: Wave) -> Floats:
    """Scatter never takes over from diffraction before this distance."""
    beyond_m = 0.3 * math.log(MHZ_PER_WAVE_NUMBER * wave.k_per_m) * reach.x_ae_m
    return np.maximum(reach.d_ls_m, reach.d_l_m + beyond_m)  # (4.58)


def beyond_horizon_db(path: Path, reach: Reach, wave: Wave, diffraction: Line) -> Floats:
    """The diffraction line as far as dx, and from there on the slope of scatter."""
    d5_m = reach.d_l_m + _APART_M  # (4.52)
    s_m = np.stack([d5_m, d5_m + _APART_M])  # (4.53)
    # The floor is for rays that do not cross, where scatter is undefined in any case.
    crossing_rad = np.maximum(path.theta_ej_rad.sum(axis=0) + path.gamma_e_per_m * s_m, 1e-8)
    r_j = 2 * wave.k_per_m * crossing_rad * path.h_e_m[:, None]  # (4.61), (4.62)
    h5_db, h6_db = _frequency_gain_db(path, s_m, crossing_rad, r_j)
    has_d5, has_d6 = r_j.max(axis=0) >= 0.2
    is_defined = has_d5 | (has_d6 & (h6_db > 15))
    h5_db = np.where(np.maximum(h5_db, h6_db) > 15, h6_db, h5_db)

    theta_rad = reach.theta_e_rad + path.gamma_e_per_m * s_m  # (4.60)
    by_angle_db = decibels(MHZ_PER_WAVE_NUMBER * wave.k_per_m * (theta_rad**2) ** 2)
    a_db = by_angle_db + _attenuation_function_db(theta_rad * s_m, path.n_s)  # (4.63)
    a5_db, a6_db = a_db[0] + h5_db, a_db[1] + h6_db  # (4.54), (4.55)
    m_s = (a6_db - a5_db) / _APART_M  # (4.57)
    flatter = diffraction.slope_db_per_m - m_s
    meeting_m = quotient(a5_db - diffraction.intercept_db - m_s * d5_m, flatter)
    d_x_m = np.maximum(nearest_scatter_m(reach, wave), meeting_m)  # (4.58)
    scattered_m = np.maximum(path.d_m - d_x_m, 0) * is_defined  # (4.56)
    return diffraction.at_db(path.d_m) - flatter * scattered_m  # (4.1), (4.59)


def _attenuation_function_db(theta_d_m: Floats, n_s: Floats) -> Floats:
    """F(θd, Ns)."""
    log_db = decibels(theta_d_m)
    near_db = 133.4 + 0.332e-3 * theta_d_m - log_db
    middle_db = 104.6 + 0.212e-3 * theta_d_m - 0.25 * log_db
    far_db = 71.8 + 0.157e-3 * theta_d_m + 0.5 * log_db
    f0_db = np.where(theta_d_m <= 10e3, near_db, np.where(theta_d_m <= 70e3, middle_db, far_db))
    return f0_db - 0.1 * (n_s - 301) * np.exp(theta_d_m / -40e3)  # (6.8), (6.9)


def _frequency_gain_db(path: Path, s_m: Floats, crossing_rad: Floats, r_j: Floats) -> Floats:
    """H0. It is taken from the end with the farther horizon."""
    (d_l1, d_l2), (h_e1, h_e2), n_s = path.d_lj_m, path.h_e_m, path.n_s
    offset_m = np.abs(d_l1 - d_l2)
    asymmetry = (s_m - offset_m) / (s_m + offset_m)  # (4.65)
    q = np.clip(np.where(d_l1 < d_l2, h_e1 / h_e2, h_e2 / h_e1) / asymmetry, 0.1, 10)
    z0_m = (s_m - offset_m) * (s_m + offset_m) * crossing_rad / (4 * s_m)  # (4.66)
    squared = np.clip(z0_m / 8000, 1e-3, 1.7) ** 2
    by_air = (0.031 - 2.32e-3 * n_s + 5.67e-6 * n_s**2) * np.exp(-(squared**2) * squared)
    eta_s = z0_m / 1755.6 * (1 + by_air)  # (4.67)

    at_least_1 = np.maximum(eta_s, 1)
    h00_db = _one_end_db(r_j, np.minimum(at_least_1, 5)).sum(axis=0) / 2  # (6.12)
    logs = decibels(np.maximum(asymmetry, 0.1)) * decibels(q)
    delta_db = 0.006 * (6 - decibels(at_least_1)) * logs  # (6.11)
    h0_db = np.maximum(h00_db + np.minimum(h00_db, delta_db), 0)  # (6.10)
    root, r_sum = math.sqrt(2), r_j.sum(axis=0)
    ends = (1 + root / r_j[0]) * (1 + root / r_j[1])
    at_0_db = decibels(ends**2 * r_sum / (r_sum + 2 * root))  # (6.14)
    return h0_db + np.maximum(1 - eta_s, 0) * (at_0_db - h0_db)


def _one_end_db(r: Floats, eta_s: Floats) -> Floats:
    """H01(r, ηs), linear between the curves for whole ηs."""
    whole = np.minimum(np.floor(eta_s), 4)
    terms, index, x = np.array(_GAIN_TERMS, r.dtype), whole.astype(np.intp), 1 / r**2
    below_db, above_db = (
        decibels((terms[0].take(curve) * x + terms[1].take(curve)) * x + 1)  # (6.13)
        for curve in (index - 1, index)
    )
    return below_db + (eta_s - whole) * (above_db - below_db)
