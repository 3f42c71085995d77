"""Troposcatter (§4.4), and ducting and layer reflection (§4.5)."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Floats, Numbers
from .path import Path

_LN_10 = math.log(10)
_DB = 10 / _LN_10


def _tau(path: Path) -> Floats:
    d_lm_km = path.climate.longest_inland_km
    return 1 - np.exp(-0.000412 * np.power(d_lm_km, 2.41))  # (3)


def ducting_pct(path: Path) -> Floats:
    """β0, the share of time with a lapse rate above 100 N-units/km."""
    tau, phi_deg, d_tm_km = _tau(path), np.abs(path.latitude_deg), path.climate.longest_land_km
    land_term = np.exp(_LN_10 * (-d_tm_km / (16 - 6.6 * tau)))
    inland_term = np.exp(_LN_10 * (-5 * (0.496 + 0.354 * tau)))
    ln_mu1 = np.minimum(0.2 * np.log(land_term + inland_term), 0)  # (2)
    # μ4 of (4) is a power of μ1, so μ1·μ4 is one too.
    ln_beta0 = _LN_10 * (1.67 - 0.015 * phi_deg) + ln_mu1 * (0.065 + 0.0176 * phi_deg)  # (4), (5)
    return np.exp(np.where(phi_deg <= 70, ln_beta0, math.log(4.17) + 1.3 * ln_mu1))  # (5)


def troposcatter_db(
    length_km: Floats, angle_mrad: Floats, freq_ghz: float, time_pct: float, refractivity: float
) -> Floats:
    """Lbs. The arguments are d, θ, f, p and N0."""
    l_f_db = 25 * math.log10(freq_ghz) - 2.5 * math.log10(freq_ghz / 2) ** 2  # (45)
    fixed_db = 190.1 + l_f_db - 0.15 * refractivity - 10.125 * math.log10(50 / time_pct) ** 0.7
    return fixed_db + 2 * _DB * np.log(length_km) + 0.573 * angle_mrad  # (44)


def _sea_coupling_db(d_c_km: Numbers, d_l_km: Floats, h_s_m: Numbers) -> Floats:
    """Act from dct, dlt and hts, or Acr from dcr, dlr and hrs."""
    gain_db = 3 * np.exp(-0.25 * np.minimum(d_c_km, 5) ** 2) * (1 + np.tanh(0.07 * (50 - h_s_m)))
    return np.asarray(-gain_db * (d_c_km <= np.minimum(d_l_km, 5)))  # (49)


def ducting_db(
    path: Path, freq_ghz: float, time_pct: float, beta0_pct: Floats, radius_km: float
) -> Floats:
    """Lba. The arguments after the path are f, p, β0 and ae."""
    d_km, climate, cbrt_f = path.length_km, path.climate, freq_ghz ** (1 / 3)
    horizons_km = path.horizons[0].distance_km + path.horizons[1].distance_km  # dlt + dlr
    a_lf_db = 45.375 - 137 * freq_ghz + 92.5 * freq_ghz**2 if freq_ghz < 0.5 else 0.0  # (47a)
    a_f_db = 102.45 + 20 * math.log10(freq_ghz) + a_lf_db + 2 * _DB * np.log(horizons_km)  # (47)
    theta1_mrad = 1000 / radius_km * d_km  # θ' of (52)
    is_over_sea = np.greater_equal(climate.sea_share, 0.75)
    # Each terminal adds its site shielding and its sea coupling to Af, and its angle to θ'.
    for (d_l_km, theta_mrad), d_c_km, h_s_m in zip(
        path.horizons, (climate.tx_to_sea_km, climate.rx_to_sea_km), path.antennas_m
    ):
        theta2_mrad = np.maximum(theta_mrad - 0.1 * d_l_km, 0)  # θ" of (48a)
        a_f_db += 2 * _DB * np.log(1 + 0.361 * theta2_mrad * np.sqrt(freq_ghz * d_l_km))  # (48)
        a_f_db += 0.264 * cbrt_f * theta2_mrad  # (48)
        theta1_mrad = theta1_mrad + (theta_mrad - theta2_mrad)  # (52), (52a)
        if is_over_sea.any():
            a_f_db += is_over_sea * _sea_coupling_db(d_c_km, d_l_km, h_s_m)  # (49)

    h_te_m, h_re_m = path.over_duct_m
    alpha = np.maximum(-0.6 - 3.5e-9 * d_km**3.1 * _tau(path), -3.4)  # (55a)
    roots = np.sqrt(h_te_m) + np.sqrt(h_re_m)
    ln_mu2 = np.minimum(alpha * np.log(500 / radius_km * (d_km / roots) ** 2), 0)  # (55)
    d_i_km = np.minimum(d_km - horizons_km, 40)  # (56a)
    ln_mu3 = -4.6e-5 * np.maximum(path.roughness_m - 10, 0) * (43 + 6 * d_i_km)  # (56)
    log_beta = (np.log(beta0_pct) + ln_mu2 + ln_mu3) / _LN_10  # (54)
    exponent = (9.51 - log_beta * (4.8 - 0.198 * log_beta)) * (1e-6 * d_km**1.13)
    gamma = 1.076 * np.exp(-exponent - 1.012 * np.log(2.0058 - log_beta))  # Γ of (53a)
    log_rel = math.log10(time_pct) - log_beta  # log(p / β)
    a_p_db = (1.2 + 0.0037 * d_km) * log_rel + 12 * np.exp(_LN_10 * gamma * log_rel) - 12  # (53)
    gamma_d_db_per_mrad = 5e-5 * radius_km * cbrt_f  # (51)
    return a_f_db + gamma_d_db_per_mrad * theta1_mrad + a_p_db  # (46), (50)
