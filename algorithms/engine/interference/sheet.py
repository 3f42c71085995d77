"""The grid on which the zone of one station is examined."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats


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

    def cells(self, east_km: Floats, north_km: Floats) -> tuple[Floats, Floats]:
        out = np.maximum(np.hypot(east_km, north_km) / self.radius_km, 1e-9)
        scale = self.half * out ** (1 / self.warp - 1) / self.radius_km
        return east_km * scale + self.half, north_km * scale + self.half
