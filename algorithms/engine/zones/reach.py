"""What the rule of a service gives for a zone."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Floats
from ..field.settings import PredictionSettings
from ..geometry.outlines import OUTLINE_AZIMUTHS_DEG
from ..geometry.shapes import Shape
from ..progress import Progress
from ..stations import Stations
from ..statuses import Statuses


@dataclass(frozen=True)
class Reach:
    """Radii by station and outline azimuth, and the name of what gave them.

    A zone is a sector where `sector_deg` (its middle, then its width) is narrower than 360°.
    A row's polygon in `shapes` replaces the one that its radii would give, and its name in
    `models` replaces the common one.
    """

    radius_km: Floats
    model: str
    sector_deg: tuple[Floats, Floats] | None = None
    shapes: dict[int, Shape] = field(default_factory=dict)
    models: dict[int, str] = field(default_factory=dict)


def all_round(radius_km: Floats) -> Floats:
    return np.repeat(radius_km[:, None], len(OUTLINE_AZIMUTHS_DEG), axis=1)


# A rule marks the stations it cannot serve in the statuses; their radii are ignored.
Rule = Callable[[Stations, PredictionSettings, Statuses, Progress], Reach]
