"""The rise of a station's usable field strength, at the one test point where it is greatest."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from .criteria import usable_field_rise_db


class Rise(NamedTuple):
    """The point's azimuth and distance from the station, and Eu there before and after."""

    azimuth_deg: float = math.nan
    distance_km: float = math.nan
    old_dbu: float = math.nan
    new_dbu: float = math.nan

    @property
    def db(self) -> float:
        return float(usable_field_rise_db(self.new_dbu, self.old_dbu))

    @classmethod
    def greatest(cls, points: Floats) -> Rise:
        """`points` has a row for each of the four values, and at least one column."""
        return cls(*points[:, np.argmax(usable_field_rise_db(points[3], points[2]))].tolist())
