"""The terrain of paths from one station, in each form that a model may ask for."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Protocol

import numpy as np

from ..arrays import Bools, Floats, Numbers
from .model import OverSea, PathTerrain
from .p1812.path import EARTH_RADIUS_KM, Path, Profiles
from .radials import Radials


class TerrainPaths(Protocol):
    """The arrays broadcast. Only the form that the model's `terrain_use` names is sure to exist."""

    @property
    def azimuth_deg(self) -> Floats: ...

    @property
    def distance_km(self) -> Floats: ...

    @property
    def is_known(self) -> Bools: ...

    @property
    def sea(self) -> OverSea: ...

    @property
    def depression_deg(self) -> Numbers:
        """Of the ray as it leaves the antenna, for the receiver or the horizon that hides it."""

    def ends(self) -> tuple[Floats, PathTerrain]:
        """The height over each path's own mean terrain, and the clearance angles."""

    def horizons(self, latitude_deg: Numbers, radii_km: list[float]) -> Path:
        """Both horizons, the smooth surface and the diffracting edge for each earth's radius."""

    @property
    def rx_classes(self) -> Callable[[], Floats | None]:
        """It gives the land cover's class at each receiver: NaN where there is none, and
        None with no land cover."""

    def radials(self) -> Radials | None:
        """The profiles that rings of receivers share; None where each path has its `profile`."""

    def profile(self) -> Profiles:
        """Every point of every path. A map is far slower with it: no sweep can carry it."""


def middle_latitude_deg(start_deg: float, view: TerrainPaths) -> Floats:
    """Of each path, on a sphere."""
    start, half = math.radians(start_deg), view.distance_km * (0.5 / EARTH_RADIUS_KM)
    north = math.cos(start) * np.sin(half) * np.cos(np.radians(view.azimuth_deg))
    return np.degrees(np.arcsin(np.clip(math.sin(start) * np.cos(half) + north, -1, 1)))
