"""What lies under a path."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Bools, Floats
from ..i18n import tr
from ..progress import Progress
from ..stations import Stations
from ..statuses import Statuses
from ..terrain import diagnosis
from ..terrain.reader import Terrain
from .clutter import Clutter

# No profile has longer steps.
STEP_KM = 0.1
# A path may lack this much terrain in all, which is then level with the ground before it.
VOID_KM = 1.0


def assumed_caution() -> str:
    return tr("missing terrain was taken as level ground at 0 m. Where it is land, add its tiles.")


@dataclass(frozen=True)
class PathEnvironment:
    """`cell_km` is the detail of zones drawn from it; NaN suits it to each zone's size.

    `doubts` gathers, for each site, the cautions about the terrain that its paths met.
    """

    terrain: Terrain
    clutter: Clutter | None = None
    missing_is_sea: bool = False
    cell_km: float = math.nan
    doubts: dict[tuple[float, float], set[str]] = field(default_factory=dict)

    def flood(
        self, start_deg: tuple[float, float], ground_m: Floats, is_sea: Bools | bool
    ) -> Bools:
        """Put missing ground at 0 m where it is sea; and tell which profiles only assume that."""
        if diagnosis.is_padded(ground_m):
            self.doubts.setdefault(start_deg, set()).add(diagnosis.padding_caution())
        is_void, is_assumed = np.isnan(ground_m), np.zeros(len(ground_m), dtype=bool)
        if not is_void.any():
            return is_assumed
        if self.missing_is_sea:
            is_assumed |= (is_void & ~np.asarray(is_sea)).any(axis=1)
        if is_assumed.any():
            self.doubts.setdefault(start_deg, set()).add(assumed_caution())
        ground_m[is_void & (self.missing_is_sea | is_sea)] = 0
        return is_assumed

    def clutter_m(
        self, start_deg: tuple[float, float], cols: Floats, rows: Floats, progress: Progress
    ) -> Floats:
        """At these cells of the land cover, on paths from one site."""
        if self.clutter is None:
            return np.zeros(cols.shape)
        heights_m, is_covered = self.clutter.sample(cols, rows, progress)
        if not is_covered:
            text = tr(
                "some of its paths leave the land cover, and have no clutter there. "
                "Give a land cover that reaches further."
            )
            self.doubts.setdefault(start_deg, set()).add(text)
        return heights_m

    def add_doubts(self, stations: Stations, statuses: Statuses) -> None:
        for row, place in enumerate(zip(stations.lon_deg.tolist(), stations.lat_deg.tolist())):
            for text in sorted(self.doubts.get(place, ())):
                statuses.caution(row, text)
