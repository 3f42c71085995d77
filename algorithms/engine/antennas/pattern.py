"""An antenna's attenuation in each direction."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Numbers


class Cut(NamedTuple):
    """One plane of a pattern: dB below the maximum, linear between the angles, round the circle."""

    angles_deg: Floats
    attenuation_db: Floats

    def at(self, angle_deg: Numbers) -> Floats:
        return np.asarray(np.interp(angle_deg, self.angles_deg, self.attenuation_db, period=360))


class Gain(NamedTuple):
    """`assumed_unit` is the format's usual one, where the file gives none."""

    dbd: float
    assumed_unit: str = ""


@dataclass(frozen=True, eq=False)
class Pattern:
    """Horizontal angles run clockwise from the antenna's front, and vertical ones downwards.

    `azimuth_deg`, `tilt_deg` and `tilt_off_deg` are what the file itself says of the mounting:
    where the front points, and how far and which way from the front it leans.
    `gain`, `band_mhz` and `pol` are what it says of the antenna, and `doubts` are cautions for
    each station that uses it.
    """

    horizontal: Cut
    vertical: Cut | None = None
    azimuth_deg: float | None = None
    tilt_deg: float = 0.0
    tilt_off_deg: float = 0.0
    gain: Gain | None = None
    band_mhz: tuple[float, float] | None = None
    pol: str = ""
    doubts: tuple[str, ...] = ()

    def lean_deg(self, off_deg: Floats, tilt_deg: float) -> Floats:
        """How far a mechanical downtilt lowers the beam, at angles off the front."""
        return tilt_deg * np.cos(np.radians(off_deg - self.tilt_off_deg))

    def attenuation_db(self, off_deg: Floats, tilt_deg: float, down_deg: Numbers = 0.0) -> Floats:
        """At angles off the front and below the horizontal, with this mechanical downtilt."""
        attenuation_db = self.horizontal.at(off_deg)
        if self.vertical is not None:
            lean_deg = self.lean_deg(off_deg, tilt_deg)
            attenuation_db = attenuation_db + self.vertical.at(down_deg - lean_deg)
        return np.maximum(attenuation_db, 0)
