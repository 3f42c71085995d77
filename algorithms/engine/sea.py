"""Where the sea is."""

from __future__ import annotations

import threading
from collections.abc import Iterable
from typing import Any

import numpy as np
import shapely
from shapely.geometry import box
from shapely.ops import unary_union
from shapely.prepared import prep

from .arrays import Bools, Floats
from .geodesy import destination, wrap_deg
from .shapes import Shape, polygonal, valid_geometry

# A shore is placed to 50 m near the station, and to 0.25% of its distance from 20 km on.
_STEPS_KM = np.concatenate([np.arange(0, 20, 0.1), np.geomspace(20, 1000, 785)])


class Sea:
    def __init__(self, lonlat: Iterable[Shape]) -> None:
        self._prepared: Any = prep(
            polygonal(unary_union([valid_geometry(shape) for shape in lonlat]))
        )
        # GEOS builds a prepared geometry's index on first use, which is not safe in threads.
        self._lock = threading.Lock()

    def contains(self, lon_deg: Floats, lat_deg: Floats) -> Bools:
        lon_deg = wrap_deg(lon_deg)
        extent = box(lon_deg.min(), lat_deg.min(), lon_deg.max(), lat_deg.max()).buffer(1e-6, 1)
        with self._lock:
            if not self._prepared.intersects(extent):
                return np.zeros(lon_deg.shape, dtype=bool)
            if hasattr(shapely, "contains_xy"):
                return np.asarray(shapely.contains_xy(self._prepared.context, lon_deg, lat_deg))
            from shapely.vectorized import contains

            return np.asarray(contains(self._prepared, lon_deg, lat_deg))

    def along(
        self, lon_deg: float, lat_deg: float, azimuths_deg: Floats, reach_km: float
    ) -> tuple[Floats, Floats]:
        """Distances from a station, and for each azimuth the km of sea crossed up to them."""
        steps_km = _STEPS_KM[: np.searchsorted(_STEPS_KM, reach_km) + 2]
        middles_km = (steps_km[:-1] + steps_km[1:]) / 2
        wet = self.contains(*destination(lon_deg, lat_deg, azimuths_deg[:, None], middles_km))
        return steps_km, np.pad(np.cumsum(wet * np.diff(steps_km), axis=1), ((0, 0), (1, 0)))
