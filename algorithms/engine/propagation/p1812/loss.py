"""The mechanisms blended into one loss (§4.6 to §4.10). Equation numbers are P.1812-6's."""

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


def _soft_minimum(a: Floats, b: Floats, width: float) -> Floats:
    """−width × ln(exp(−a / width) + exp(−b / width)), which cannot overflow."""
    return np.minimum(a, b) - width * np.log(1 + np.exp(np.maximum(np.abs(a - b) / -width, -40)))


def _inverse_normal(percent: Floats) -> Floats:
    """I(x) of Attachment 2, for up to 50%."""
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
    """Lb, not exceeded for p = `time_pct`. `radii_km` holds ae, and aβ if p is under 50%."""
    f_ghz, d_km, omega = freq_mhz / 1000, path.length_km, path.climate.sea_share
    (d_lt_km, theta_t_mrad), (d_lr_km, theta_r_mrad) = path.horizons
    h_ts_m, h_rs_m = path.antennas_m
    a_e_km = radii_km[0]
    beta0_pct = ducting_pct(path)  # (5)
    d_fs_squared = d_km**2 + ((h_ts_m - h_rs_m) / 1000) ** 2  # (8a)
    l_bfs_db = 92.4 + 20 * math.log10(f_ghz) + _DB * np.log(d_fs_squared)  # (8)
    earth = SphericalEarth(f_ghz, is_vertical, omega)
    smooth_edges: Sequence[Floats | None] = path.smooth_edges or (None, None)
    l_d50_db, *l_dbeta_db = (  # (39)
        delta_bullington_db(earth, d_km, path.over_smooth_m, a_p_km, edge, smooth, path.step_km)
        for a_p_km, edge, smooth in zip(radii_km, path.edges, smooth_edges)
    )
    l_bd50_db = l_bfs_db + l_d50_db  # (42)
    if l_dbeta_db:
        e_s_db = 2.6 * (1 - np.exp(-0.1 * (d_lt_km + d_lr_km)))  # the factor in (9a) and (9b)
        l_b0p_db = l_bfs_db + e_s_db * math.log10(time_pct / 50)  # (9a), (10)
        # Where p < β0, this is Lb0p and Fi is 1, so one line gives both cases of (59).
        l_b0beta_db = l_bfs_db + e_s_db * np.log10(np.minimum(beta0_pct, time_pct) / 50)  # (11)
        f_i = np.minimum(normal_deviate(time_pct) / _inverse_normal(beta0_pct), 1)  # (40)
        l_dp_db = l_d50_db + (l_dbeta_db[0] - l_d50_db) * f_i  # (41)
        l_bd_db = l_b0p_db + l_dp_db  # (43)
        l_minb0p_db = l_bd50_db + (l_b0beta_db + (1 - omega) * l_dp_db - l_bd50_db) * f_i  # (59)
    else:  # At p = 50%, Esp and Fi are 0.
        l_b0p_db = l_bfs_db  # (10)
        l_bd_db = l_minb0p_db = l_bd50_db  # (43), (59)

    theta_mrad = 1000 / a_e_km * d_km + theta_t_mrad + theta_r_mrad  # (82)
    l_bs_db = troposcatter_db(d_km, theta_mrad, f_ghz, time_pct, refractivity)  # (44)
    l_ba_db = ducting_db(path, f_ghz, time_pct, beta0_pct, a_e_km)  # (46)
    inverse_f_j = 1 + np.exp(np.minimum(16 * (theta_mrad - 0.3), 40))  # 1 / Fj, from (57)
    one_minus_f_k = (1 + np.tanh(0.075 * (d_km - 20))) / 2  # (58)
    l_minbap_db = -_soft_minimum(-l_ba_db, -l_b0p_db, 2.5)  # (60)
    l_bda_db = l_bd_db + np.minimum(l_minbap_db - l_bd_db, 0) * one_minus_f_k  # (61)
    l_bam_db = l_bda_db  # Added to in place, which keeps its precision.
    l_bam_db += (l_minb0p_db - l_bda_db) / inverse_f_j  # (62)
    l_bc_db = _soft_minimum(l_bs_db, l_bam_db, _DB / 2)  # (63)
    return np.maximum(l_b0p_db, l_bc_db + location_db)  # (69)
