"""What a zone depends on besides its station, and what a service's rule gives back."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Floats, first_known
from ..coverage.scenery import Scenery
from ..progress import Progress
from ..propagation.catalogue import ModelSettings
from ..region import Region
from ..shapes import Shape
from ..stations import Stations
from ..statuses import Statuses
from .presets import Presets

# A polygon of 360 sides has 0.005% less area than its circle.
OUTLINE_AZIMUTHS_DEG = np.arange(360.0)


@dataclass(frozen=True)
class ZoneSettings:
    models: ModelSettings = field(default_factory=ModelSettings)
    circle: bool = False
    limit_to_horizon: bool = False
    time_pct: float = 50.0
    rx_height_m: float = 10.0
    sea: Region | None = None
    presets: Presets = field(default_factory=Presets.read)
    fade_margin_db: float = 0.0
    national: Region | None = None
    # For the models that follow the terrain of each path.
    scenery: Scenery | None = None
    # For land mobile, in place of `rx_height_m`.
    mobile_rx_m: float = math.nan

    def receiver_m(self, stations: Stations) -> Floats:
        """The height of each station's receivers: its own rx_m, else that of its service."""
        by_service_m = np.where(stations.service == "land_mobile", self.mobile_rx_m, np.nan)
        return first_known(stations.rx_m, by_service_m, self.rx_height_m)


@dataclass(frozen=True)
class Reach:
    """Radii by station and outline azimuth, and the name of what gave them.

    A zone is a sector where `sector_deg` (its middle, then its width) is narrower than 360°.
    A row's polygon in `shapes` replaces the one that its radii would give.
    """

    radius_km: Floats
    model: str
    sector_deg: tuple[Floats, Floats] | None = None
    shapes: dict[int, Shape] = field(default_factory=dict)


def all_round(radius_km: Floats) -> Floats:
    return np.repeat(radius_km[:, None], len(OUTLINE_AZIMUTHS_DEG), axis=1)


# A rule marks the stations it cannot serve in the statuses; their radii are ignored.
Rule = Callable[[Stations, ZoneSettings, Statuses, Progress], Reach]
