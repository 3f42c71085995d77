"""The grid on which the zone of one station is examined."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..arrays import Floats
from ..terrain.raster_grid import as_polar


@dataclass(frozen=True)
class Sheet:
    """A square grid around a station. With a `warp` above 1 its cells grow outwards."""

    half: int
    radius_km: float
    warp: float

    def km(self, cells: Floats) -> Floats:
        """From columns and rows, on the last axis, to km east and north."""
        unit = cells / self.half - 1
        return (
            unit * np.linalg.norm(unit, axis=-1, keepdims=True) ** (self.warp - 1) * self.radius_km
        )

    def polar(self) -> tuple[Floats, Floats]:
        """The azimuth and distance of each cell, row after row."""
        azimuth_deg, share = _unit_cells(self.half, self.warp)
        return azimuth_deg, share * self.radius_km

    def cells(self, east_km: Floats, north_km: Floats) -> tuple[Floats, Floats]:
        out = np.maximum(np.hypot(east_km, north_km) / self.radius_km, 1e-9)
        scale = self.half * out ** (1 / self.warp - 1) / self.radius_km
        return east_km * scale + self.half, north_km * scale + self.half


@lru_cache(maxsize=2)
def _unit_cells(half: int, warp: float) -> tuple[Floats, Floats]:
    cells = np.stack(np.meshgrid(*[np.arange(2.0 * half + 1)] * 2), axis=-1)
    return as_polar(*Sheet(half, 1.0, warp).km(cells).reshape(-1, 2).T)
