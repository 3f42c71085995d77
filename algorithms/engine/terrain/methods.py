"""Where each definition of effective height takes its samples."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import RadioZonesError
from ..i18n import tr

MAX_RADIAL_KM = 100
MAX_SAMPLES_PER_RADIAL = 2001


@dataclass(frozen=True)
class HeightMethod:
    radials: int
    from_km: float
    to_km: float
    step_km: float

    def __post_init__(self) -> None:
        if self.radials < 1 or 360 % self.radials:
            raise RadioZonesError(
                tr(
                    "{count} radials do not fall on whole degrees. "
                    "Choose a number that divides 360, such as 8, 12, 36 or 72.",
                    count=self.radials,
                )
            )
        if not (0 <= self.from_km < self.to_km <= MAX_RADIAL_KM):
            raise RadioZonesError(
                tr(
                    "Radials cannot run from {start:g} to {end:g} km. "
                    "Give a start below the end, and an end of at most {limit} km.",
                    start=self.from_km,
                    end=self.to_km,
                    limit=MAX_RADIAL_KM,
                )
            )
        length_km = self.to_km - self.from_km
        if not (length_km / (MAX_SAMPLES_PER_RADIAL - 0.5) < self.step_km <= length_km):
            raise RadioZonesError(
                tr(
                    "A step of {step:g} km does not suit radials {length:g} km long. "
                    "Choose one that gives 2 to {limit} samples.",
                    step=self.step_km,
                    length=length_km,
                    limit=MAX_SAMPLES_PER_RADIAL,
                )
            )

    @property
    def azimuths_deg(self) -> Floats:
        return np.arange(self.radials) * (360 / self.radials)

    @property
    def distances_km(self) -> Floats:
        steps = int((self.to_km - self.from_km) / self.step_km + 1e-9)
        return self.from_km + self.step_km * np.arange(steps + 1)


ITU = HeightMethod(radials=36, from_km=3, to_km=15, step_km=0.1)
FOUR_DIRECTIONS = HeightMethod(radials=4, from_km=3, to_km=15, step_km=1)
FCC_HAAT = HeightMethod(radials=8, from_km=3, to_km=16, step_km=0.1)  # 47 CFR 73.313
