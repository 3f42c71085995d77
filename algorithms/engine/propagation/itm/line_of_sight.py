"""Within the smooth earth's horizon: two rays, joined to the diffraction line (section 4.2)."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Floats
from .path import MHZ_PER_WAVE_NUMBER, Line, Path, Reach, Wave, decibels, quotient, roughness_m


def line_of_sight_db(path: Path, reach: Reach, wave: Wave, diffraction: Line) -> Floats:
    """A curve K1·d + K2·ln d through two near distances, which meets the line at dLs."""
    a_ed_db, m_d = diffraction
    d2_m, d_l_m, is_lossy = reach.d_ls_m, reach.d_l_m, a_ed_db >= 0
    d0_m = 1.908 * wave.k_per_m * path.h_e_m[0] * path.h_e_m[1]  # (4.38)
    d0_m = np.where(is_lossy, np.minimum(d0_m, d_l_m / 2), d0_m)  # (4.28)
    lossless_m = np.maximum(quotient(-a_ed_db, m_d), d_l_m / 4)  # (4.39)
    d1_m = np.where(is_lossy, 0.75 * d0_m + d_l_m / 4, lossless_m)  # (4.29)

    s_m = np.stack([d0_m, d1_m])
    irregularity = MHZ_PER_WAVE_NUMBER * wave.k_per_m * path.delta_h_m
    w = 1 / (1 + irregularity / np.maximum(d2_m, 10e3))  # (4.43)
    a0_db, a1_db = (1 - w) * diffraction.at_db(s_m) + w * _two_rays_db(path, wave, s_m)  # (4.44)
    a2_db = diffraction.at_db(d2_m)

    to_d1_m, to_d2_m = d1_m - d0_m, d2_m - d0_m
    ln_d1, ln_d2 = np.log(d1_m / d0_m), np.log(d2_m / d0_m)
    bend = to_d2_m * (a1_db - a0_db) - to_d1_m * (a2_db - a0_db)
    k2 = np.maximum(quotient(bend, to_d2_m * ln_d1 - to_d1_m * ln_d2), 0)  # (4.32)
    k1 = quotient(a2_db - a0_db - k2 * ln_d2, to_d2_m)  # (4.33)
    is_curved, would_fall = (d0_m < d1_m) & (is_lossy | (k2 > 0)), k1 < 0
    k2 = np.where(would_fall, quotient(np.maximum(a2_db - a0_db, 0), ln_d2), k2)  # (4.35)
    straight = quotient(np.maximum(a2_db - a1_db, 0), d2_m - d1_m)  # (4.40)
    k1 = np.where(is_curved, np.maximum(k1, 0), straight)  # (4.36)
    k2 = k2 * is_curved  # (4.41)
    k1 = np.where((k1 == 0) & (k2 == 0), m_d, k1)  # (4.37)
    return a2_db + k1 * (path.d_m - d2_m) + k2 * np.log(path.d_m / d2_m)  # (4.1), (4.42)


def _two_rays_db(path: Path, wave: Wave, s_m: Floats) -> Floats:
    """At. Real arithmetic is several times faster than numpy's complex."""
    (h_e1, h_e2), z_g = path.h_e_m, wave.z_g
    sin_psi = (h_e1 + h_e2) / np.sqrt(s_m**2 + (h_e1 + h_e2) ** 2)  # (4.46)
    scattered = np.minimum(wave.k_per_m * roughness_m(path.delta_h_m, s_m) * sin_psi, 10)
    scale = np.exp(-scattered) / ((sin_psi + z_g.real) ** 2 + z_g.imag**2)
    real, imag = scale * (sin_psi**2 - abs(z_g) ** 2), scale * sin_psi * (-2 * z_g.imag)  # (4.47)
    power = np.maximum(real**2 + imag**2, 1e-30)
    raised = np.where(power < np.maximum(sin_psi, 0.25), np.sqrt(sin_psi / power), 1)  # (4.48)
    delta = 2 * wave.k_per_m * h_e1 * h_e2 / s_m  # (4.49)
    delta = np.where(delta > math.pi / 2, math.pi - (math.pi / 2) ** 2 / delta, delta)  # (4.50)
    total = (np.cos(delta) + raised * real) ** 2 + (raised * imag - np.sin(delta)) ** 2
    return -decibels(np.maximum(total, 1e-30))  # (4.51)
