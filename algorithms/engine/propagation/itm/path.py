"""What the model knows of a path and of the wave on it (sections 1 and 3)."""

from __future__ import annotations

import cmath
from typing import NamedTuple

import numpy as np

from ...arrays import Floats, Ints, Numbers

MHZ_PER_WAVE_NUMBER = 47.7  # f0 of (1.1), in MHz·m


class Wave(NamedTuple):
    k_per_m: float  # the wave number
    z_g: complex  # the surface transfer impedance of the ground

    @classmethod
    def of(
        cls, freq_mhz: float, permittivity: float, conductivity: float, *, is_vertical: bool
    ) -> Wave:
        k_per_m = freq_mhz / MHZ_PER_WAVE_NUMBER  # (1.1)
        epsilon = complex(permittivity, 376.62 * conductivity / k_per_m)  # (1.5)
        z_g = cmath.sqrt(epsilon - 1)  # (1.4)
        return cls(k_per_m, z_g / epsilon if is_vertical else z_g)


class Path(NamedTuple):
    """The last axis runs by path. A pair has the transmitter's row, then the receiver's."""

    d_m: Floats  # the length
    rise_m: Floats  # of the receiving antenna over the transmitting one
    n_s: Floats  # the refractivity at the surface
    gamma_e_per_m: Floats  # the earth's effective curvature
    delta_h_m: Floats  # the terrain irregularity
    h_g_m: Floats  # a pair: heights above the ground
    h_e_m: Floats  # a pair: effective heights
    d_lj_m: Floats  # a pair: horizon distances
    theta_ej_rad: Floats  # a pair: horizon elevations

    def part(self, paths: Ints) -> Path:
        return Path(*(values.take(paths, axis=-1) for values in self))


class Reach(NamedTuple):
    """What follows from both horizons together."""

    d_ls_m: Floats  # the sum of the horizon distances over a smooth earth
    d_l_m: Floats  # the sum of the real ones
    theta_e_rad: Floats  # the sum of the elevations
    x_ae_m: Floats  # the scale of distances in diffraction

    @classmethod
    def of(cls, path: Path, wave: Wave) -> Reach:
        gamma_e = path.gamma_e_per_m
        d_ls_m = smooth_horizon_m(path.h_e_m, gamma_e).sum(axis=0)  # (3.6)
        d_l_m = path.d_lj_m.sum(axis=0)  # (3.7)
        theta_e_rad = np.maximum(path.theta_ej_rad.sum(axis=0), -d_l_m * gamma_e)  # (3.8)
        x_ae_m = 1 / cube_root(wave.k_per_m * gamma_e**2)  # (4.2)
        return cls(d_ls_m, d_l_m, theta_e_rad, x_ae_m)

    def part(self, paths: Ints) -> Reach:
        return Reach(*(values.take(paths) for values in self))


class Line(NamedTuple):
    """An attenuation that is linear in the distance."""

    intercept_db: Floats
    slope_db_per_m: Floats

    def at_db(self, distance_m: Floats) -> Floats:
        return self.intercept_db + self.slope_db_per_m * distance_m

    def part(self, paths: Ints) -> Line:
        return Line(*(values.take(paths) for values in self))


def decibels(power_ratio: Floats) -> Floats:
    """Through the natural logarithm, which numpy computes several times faster."""
    return 4.342944819 * np.log(power_ratio)


def cube_root(positive: Floats) -> Floats:
    """Several times faster than `np.cbrt`."""
    return np.exp(np.log(positive) / 3)


def quotient(dividend: Floats, divisor: Floats) -> Floats:
    """It is 0 where the divisor is."""
    return dividend / np.where(divisor == 0, np.inf, divisor)


def surface_refractivity(n_0: float, height_m: Numbers) -> Floats:
    return n_0 * np.exp(height_m / -9460.0)  # (1.2)


def curvature_per_m(n_s: Floats) -> Floats:
    return 157e-9 * (1 - 0.04665 * np.exp(n_s / 179.3))  # (1.3)


def smooth_horizon_m(h_e_m: Floats, gamma_e_per_m: Floats) -> Floats:
    return np.sqrt(2 * h_e_m / gamma_e_per_m)  # (3.5)


def likely_horizons(
    h_e_m: Floats, delta_h_m: Floats, gamma_e_per_m: Floats
) -> tuple[Floats, Floats]:
    """The median distance and elevation of a horizon over terrain of this irregularity."""
    d_ls_m = smooth_horizon_m(h_e_m, gamma_e_per_m)
    d_l_m = d_ls_m * np.exp(-0.07 * np.sqrt(delta_h_m / np.maximum(h_e_m, 5)))  # (3.3)
    return d_l_m, (0.65 * delta_h_m * (d_ls_m / d_l_m - 1) - 2 * h_e_m) / d_ls_m  # (3.4)


def share_of_irregularity(distance_m: Floats) -> Floats:
    """Δh(s) / Δh: a short stretch shows only a part of the terrain's range of heights."""
    return 1 - 0.8 * np.exp(distance_m / -50e3)  # (3.9)


def roughness_m(delta_h_m: Floats, distance_m: Floats) -> Floats:
    """σh(s), the standard deviation of the ground's height."""
    range_m = delta_h_m * share_of_irregularity(distance_m)
    return 0.78 * range_m * np.exp(-0.5 * np.sqrt(np.sqrt(range_m)))  # (3.10)
