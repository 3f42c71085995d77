"""The curves of the seven radio climates, against the effective distance (section 5)."""

from __future__ import annotations

import math
from typing import NamedTuple

from ...arrays import Floats
from .settings import RadioClimate


class Curve(NamedTuple):
    """NTIA's fit to a figure of NBS Technical Note 101."""

    c1_db: float
    c2_db: float
    x1_km: float
    x2_km: float
    x3_km: float

    def at_db(self, d_e_km: Floats) -> Floats:
        peak_db = self.c2_db / (1 + ((d_e_km - self.x2_km) / self.x3_km) ** 2)
        rising = (d_e_km / self.x1_km) ** 2
        return (self.c1_db + peak_db) * rising / (1 + rising)


class FrequencyFactor(NamedTuple):
    base: float = 1.0
    peak: float = 0.0
    sharpness: float = 0.0

    def at(self, k_per_m: float) -> float:
        return self.base + self.peak / (1 + (self.sharpness * math.log(0.133 * k_per_m)) ** 2)


class Climate(NamedTuple):
    median: Curve  # Vmed
    fading: Curve  # σT-
    enhancement: Curve  # σT+
    c_d: float  # Table 5.1: ducting multiplies σT+ by this,
    z_d: float  # beyond this deviate
    fading_factor: FrequencyFactor = FrequencyFactor()
    enhancement_factor: FrequencyFactor = FrequencyFactor()


CLIMATES = {
    RadioClimate.EQUATORIAL: Climate(
        median=Curve(-9.67, 12.7, 144.9, 190.3, 133.8),
        fading=Curve(2.13, 159.5, 762.2, 123.6, 94.5),
        enhancement=Curve(2.11, 102.3, 636.9, 134.8, 95.6),
        c_d=1.224,
        z_d=1.282,
    ),
    RadioClimate.CONTINENTAL_SUBTROPICAL: Climate(
        median=Curve(-0.62, 9.19, 228.9, 205.2, 143.6),
        fading=Curve(2.66, 7.67, 100.4, 172.5, 136.4),
        enhancement=Curve(6.87, 15.53, 138.7, 143.7, 98.6),
        c_d=0.801,
        z_d=2.161,
        enhancement_factor=FrequencyFactor(0.93, 0.31, 2.0),
    ),
    RadioClimate.MARITIME_SUBTROPICAL: Climate(
        median=Curve(1.26, 15.5, 262.6, 185.2, 99.8),
        fading=Curve(6.11, 6.65, 138.2, 242.2, 178.6),
        enhancement=Curve(10.08, 9.6, 165.3, 225.7, 129.7),
        c_d=1.38,
        z_d=1.282,
    ),
    RadioClimate.DESERT: Climate(
        median=Curve(-9.21, 9.05, 84.1, 101.1, 98.6),
        fading=Curve(1.98, 13.11, 139.1, 132.7, 193.5),
        enhancement=Curve(3.68, 159.3, 464.4, 93.1, 94.2),
        c_d=1.0,
        z_d=20.0,
        enhancement_factor=FrequencyFactor(0.93, 0.19, 1.79),
    ),
    RadioClimate.CONTINENTAL_TEMPERATE: Climate(
        median=Curve(-0.62, 9.19, 228.9, 205.2, 143.6),
        fading=Curve(2.68, 7.16, 93.7, 186.8, 133.5),
        enhancement=Curve(4.75, 8.12, 93.2, 135.9, 113.4),
        c_d=1.224,
        z_d=1.282,
        fading_factor=FrequencyFactor(0.92, 0.25, 1.77),
        enhancement_factor=FrequencyFactor(0.93, 0.31, 2.0),
    ),
    RadioClimate.MARITIME_TEMPERATE_OVER_LAND: Climate(
        median=Curve(-0.39, 2.86, 141.7, 315.9, 167.4),
        fading=Curve(6.86, 10.38, 187.8, 169.6, 108.9),
        enhancement=Curve(8.58, 13.97, 216.0, 152.0, 122.7),
        c_d=1.518,
        z_d=1.282,
    ),
    RadioClimate.MARITIME_TEMPERATE_OVER_SEA: Climate(
        median=Curve(3.15, 857.9, 2222.0, 164.8, 116.3),
        fading=Curve(8.51, 169.8, 609.8, 119.9, 106.6),
        enhancement=Curve(8.43, 8.19, 136.2, 188.5, 122.9),
        c_d=1.518,
        z_d=1.282,
    ),
}
