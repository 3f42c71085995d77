"""What a zone depends on besides its station, and what a service's rule gives back."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Floats
from ..progress import Progress
from ..propagation.catalogue import ModelSettings
from ..sea import Sea
from ..stations import Stations
from ..statuses import Statuses
from .minimum_field import MinimumFields

# A polygon of 360 sides has 0.005% less area than its circle.
OUTLINE_AZIMUTHS_DEG = np.arange(360.0)


@dataclass(frozen=True)
class ZoneSettings:
    models: ModelSettings = field(default_factory=ModelSettings)
    circle: bool = False
    limit_to_horizon: bool = False
    time_pct: float = 50.0
    rx_height_m: float = 10.0
    sea: Sea | None = None
    minimum_fields: MinimumFields = field(default_factory=MinimumFields.read)


@dataclass(frozen=True)
class Reach:
    """Radii by station and outline azimuth, and the name of what gave them."""

    radius_km: Floats
    model: str


# A rule marks the stations it cannot serve in the statuses; their radii are ignored.
Rule = Callable[[Stations, ZoneSettings, Statuses, Progress], Reach]
