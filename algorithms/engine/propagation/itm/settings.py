"""What a user sets for the model."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum


class RadioClimate(IntEnum):
    """The model's own numbers."""

    EQUATORIAL = 1
    CONTINENTAL_SUBTROPICAL = 2
    MARITIME_SUBTROPICAL = 3
    DESERT = 4
    CONTINENTAL_TEMPERATE = 5
    MARITIME_TEMPERATE_OVER_LAND = 6
    MARITIME_TEMPERATE_OVER_SEA = 7


class VariabilityMode(IntEnum):
    """The model's own numbers."""

    SINGLE_MESSAGE = 0
    ACCIDENTAL = 1
    MOBILE = 2
    BROADCAST = 3


@dataclass(frozen=True)
class ItmSettings:
    """`refractivity` is N0, at sea level. The conductivity is in S/m."""

    refractivity: float = 325.0
    permittivity: float = 15.0
    conductivity: float = 0.005
    climate: RadioClimate = RadioClimate.CONTINENTAL_TEMPERATE
    variability: VariabilityMode = VariabilityMode.BROADCAST
    situation_pct: float = 50.0
