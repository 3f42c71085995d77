"""The delta-Bullington diffraction loss (§4.3). Single precision in gives single precision out."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Floats, Numbers
from .path import shadowed_edge

# Relative permittivity, and conductivity in S/m.
_LAND, _SEA = (22.0, 0.003), (80.0, 5.0)
_DB = 10 / math.log(10)


def bullington_db(nu: Floats, length_km: Floats) -> Floats:
    """Lbull, from the diffraction parameter ν and the path length d."""
    x = np.maximum(nu, -1) - 0.1
    l_uc_db = (6.9 + 2 * _DB * np.log(np.sqrt(x * x + 1) + x)) * (nu > -0.78)  # J(ν) of (12)
    return l_uc_db + (1 - np.exp(l_uc_db * (-1 / 6))) * (10 + 0.02 * length_km)  # (21)


def _height_gain_db(b: Floats, floor_db: Numbers) -> Floats:
    """G(Y) of (34), from B. One logarithm serves both cases."""
    excess = np.maximum(b - 1.1, 0.9)
    is_high = b > 2
    log_db = _DB * np.log(np.where(is_high, excess, b + 0.1 * b * b * b))
    g_db = np.where(is_high, 17.6 * np.sqrt(excess) - 8 - log_db / 2, 2 * log_db)  # (34)
    return np.maximum(g_db, floor_db)


class SphericalEarth:
    """The first term of spherical-earth diffraction (§4.3.3). `sea_share` is ω."""

    def __init__(self, freq_ghz: float, is_vertical: bool, sea_share: Numbers) -> None:
        self._f_ghz, self._is_vertical, self._omega = freq_ghz, is_vertical, sea_share
        self.wavelength_m = 0.2998 / freq_ghz

    def _l_dft_db(
        self, ground: tuple[float, float], d_km: Floats, heights_m: list[Floats], a_dft_km: Floats
    ) -> Floats:
        (epsilon_r, sigma), f_ghz = ground, self._f_ghz
        conduction = 18 * sigma / f_ghz
        a_factor = np.exp(np.log(a_dft_km) * (-1 / 3))  # adft to the power −1/3
        k_factor = 0.036 * f_ghz ** (-1 / 3) / math.sqrt(math.hypot(epsilon_r - 1, conduction))
        if self._is_vertical:
            k_factor *= math.hypot(epsilon_r, conduction)  # (29b)
        k2 = (k_factor * a_factor) ** 2  # K², from (29a)
        beta_dft = (1 + k2 * (1.6 + 0.67 * k2)) / (1 + k2 * (4.5 + 1.53 * k2))  # (30)
        x = 21.88 * f_ghz ** (1 / 3) * beta_dft * a_factor * a_factor * d_km  # (31)
        ln_x = np.log(x)
        f_x_db = np.where(  # (33)
            x >= 1.6, 11 + _DB * ln_x - 17.6 * x, -2 * _DB * ln_x - 5.6488 * np.exp(1.425 * ln_x)
        )
        b_per_m = 0.9575 * f_ghz ** (2 / 3) * beta_dft * beta_dft * a_factor  # (32), (35)
        floor_db = 2 + _DB * np.log(k2)
        return -f_x_db - sum(_height_gain_db(b_per_m * h_m, floor_db) for h_m in heights_m)  # (36)

    def first_term_db(
        self, length_km: Floats, heights_m: list[Floats], radius_km: Floats
    ) -> Floats:
        """Ldft. The arguments are d, the two antennas' heights over the smooth earth, and adft."""
        l_dft_land_db = self._l_dft_db(_LAND, length_km, heights_m, radius_km)
        if not np.any(self._omega):
            return l_dft_land_db
        l_dft_sea_db = self._l_dft_db(_SEA, length_km, heights_m, radius_km)
        return l_dft_land_db + (l_dft_sea_db - l_dft_land_db) * self._omega  # (28)


def _d_se1_km(d_km: Floats, h_te_m: Floats, h_re_m: Floats, a_p_km: float) -> Floats:
    """The distance dse1 to the ray's smallest clearance."""
    sum_m = h_te_m + h_re_m
    m_c = 250 / a_p_km * d_km * d_km / sum_m  # (24e)
    root = np.sqrt((m_c + 1) / (3 * m_c))
    # The printed cosine of a third of an arc cosine, as a sine, which stays exact on short paths.
    sine = np.clip(1.5 * (h_te_m - h_re_m) / (sum_m * root * (m_c + 1)), -1, 1)  # with c of (24d)
    half_b = root * np.sin(np.arcsin(sine) / 3)  # (24c)
    return d_km * np.clip(0.5 + half_b, 1e-6, 1 - 1e-6)  # (24a)


def _clearance(
    d_km: Floats, d_se1_km: Floats, heights_m: tuple[Floats, Floats], a_p_km: float
) -> Floats:
    """17.456·√λ·hse / hreq, by (25)."""
    d_se2_km = d_km - d_se1_km  # (24b)
    product_km2 = d_se1_km * d_se2_km
    ray_m = (heights_m[0] * d_se2_km + heights_m[1] * d_se1_km) / d_km
    h_se_m = ray_m - 500 / a_p_km * product_km2  # (23)
    return h_se_m * np.sqrt(d_km / product_km2)


def delta_bullington_db(
    earth: SphericalEarth,
    length_km: Floats,
    over_smooth_m: tuple[Floats, Floats],
    radius_km: float,
    edge: Floats,
    smooth_edge: Floats | None,
    step_km: Numbers = 0.0,
) -> Floats:
    """Ld, for ap = `radius_km`. The edges are ν·√λ of the actual and of the smooth profile."""
    h_te_m, h_re_m = over_smooth_m  # (38)
    d_km, per_root_lambda = length_km, earth.wavelength_m**-0.5
    root_h_te, root_h_re = np.sqrt(h_te_m), np.sqrt(h_re_m)
    d_se1_km = _d_se1_km(d_km, h_te_m, h_re_m, radius_km)
    clearance = _clearance(d_km, d_se1_km, over_smooth_m, radius_km)
    a_em_km = 500 * (d_km / (root_h_te + root_h_re)) ** 2  # (26)
    is_beyond = a_em_km >= radius_km  # the same as d ≥ dlos of (22)
    l_dft_db = earth.first_term_db(d_km, [h_te_m, h_re_m], np.minimum(a_em_km, radius_km))  # (28)
    obstruction = np.maximum(1 - clearance * (per_root_lambda / 17.456), 0)  # 1 − hse / hreq
    l_dsph_db = np.where(is_beyond, l_dft_db, obstruction * np.maximum(l_dft_db, 0))  # (27)
    if smooth_edge is None:  # Attachment 4, with Stm and Srm taken over the direct ray.
        bend = math.sqrt(500 / radius_km)
        s_tr = (h_re_m - h_te_m) / d_km  # (14)
        dip = bend * bend * d_km
        slopes = dip - 2 * bend * root_h_te - s_tr, dip - 2 * bend * root_h_re + s_tr
        if (np.minimum(d_se1_km, d_km - d_se1_km) < step_km).any():
            d_se1_km = np.clip(d_se1_km, step_km, d_km - step_km)
            clearance = _clearance(d_km, d_se1_km, over_smooth_m, radius_km)
        smooth_edge = np.where(is_beyond, shadowed_edge(d_km, *slopes), clearance * -(0.002**0.5))
    l_bulla_db = bullington_db(edge * per_root_lambda, d_km)  # (21)
    l_bulls_db = bullington_db(smooth_edge * per_root_lambda, d_km)  # (21)
    return l_bulla_db + np.maximum(l_dsph_db - l_bulls_db, 0)  # (39)
