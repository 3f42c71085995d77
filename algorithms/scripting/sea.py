"""A script's sea."""

from __future__ import annotations

import numpy as np

from ..engine.arrays import Floats
from ..engine.geometry.region import Region
from ..engine.geometry.shapes import Shape, bounds

# No model's path is longer than 1,000 km.
_REACH_DEG = 10


class Sea:
    """Checked and united once, for every run and every copy of the settings."""

    def __init__(self, shapes: list[Shape]) -> None:
        self.region = Region(shapes)
        self.extent_deg = bounds([rings for shape in shapes for rings in shape])

    def is_near_any(self, lon_deg: Floats, lat_deg: Floats) -> bool:
        west, south, east, north = self.extent_deg
        apart_deg = np.abs((lon_deg - (west + east) / 2 + 180) % 360 - 180) - (east - west) / 2
        is_near = apart_deg * np.cos(np.radians(lat_deg)) < _REACH_DEG
        return bool(
            (is_near & (south - _REACH_DEG < lat_deg) & (lat_deg < north + _REACH_DEG)).any()
        )
