"""A part of the globe, such as the sea or a country: what lies in it, and how much of a path."""

from __future__ import annotations

import threading
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

import numpy as np
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union
from shapely.prepared import prep

from ..arrays import Bools, Floats, Numbers
from .geodesy import destination, unit_vectors, wrap_deg
from .region_cells import RegionCells
from .shapes import Shape, contains, from_shapely, polygonal, valid_geometry

# A shore is placed to 50 m near the station, and to 0.25% of its distance from 20 km on.
_STEPS_KM = np.concatenate([np.arange(0, 20, 0.1), np.geomspace(20, 1000, 785)])
_NODE_KM = 50.0
# Laying out the cells costs about as much as testing this many points.
_POINTS_BEFORE_CELLS = 500_000


@dataclass(frozen=True)
class Crossings:
    """For each azimuth from a point, the km inside the region up to each of the first steps."""

    azimuths_deg: Floats
    inside_km: Floats

    def share(self, azimuth_deg: Floats, distance_km: Numbers) -> Floats:
        """The share of a path that lies inside, linear between the azimuths and the steps."""
        count, steps = self.inside_km.shape
        turn = np.interp(azimuth_deg, [*self.azimuths_deg, 360], np.arange(count + 1))
        along = np.interp(distance_km, _STEPS_KM[:steps], np.arange(steps))
        radial, step = turn.astype(int), np.minimum(np.asarray(along).astype(int), steps - 2)
        inside_km: Numbers = 0.0
        for at, weight in ((radial, 1 - turn + radial), (radial + 1, turn - radial)):
            if weight.any():
                near_km, far_km = (self.inside_km[at % count, step + on] for on in (0, 1))
                inside_km = inside_km + weight * (near_km + (far_km - near_km) * (along - step))
        return np.round(inside_km / np.asarray(distance_km), 9)


class Region:
    def __init__(self, lonlat: Iterable[Shape]) -> None:
        parts = [valid_geometry(shape) for shape in lonlat]
        self._geometry = parts[0] if len(parts) == 1 else polygonal(unary_union(parts))
        self._prepared: Any = prep(self._geometry)
        # GEOS builds a geometry's index on first use, which is not safe in threads.
        self._lock = threading.Lock()
        self._asked = 0

    @cached_property
    def _cells(self) -> RegionCells:
        rings = [ring for polygon in from_shapely(self._geometry) for ring in polygon]
        return RegionCells(rings, partial(contains, self._prepared))

    def within(self, polygon: BaseGeometry) -> BaseGeometry:
        with self._lock:
            return polygonal(self._geometry.intersection(polygon))

    def contains(self, lon_deg: Floats, lat_deg: Floats) -> Bools:
        lon_deg = wrap_deg(lon_deg)
        with self._lock:
            if lon_deg.size > 1:
                west, south = lon_deg.min() - 1e-6, lat_deg.min() - 1e-6
                if not self._prepared.intersects(box(west, south, lon_deg.max(), lat_deg.max())):
                    return np.zeros(lon_deg.shape, dtype=bool)
            self._asked += lon_deg.size
            if self._asked > _POINTS_BEFORE_CELLS and lon_deg.size > 1:
                return self._cells.contains(lon_deg, lat_deg)
            return contains(self._prepared, lon_deg, lat_deg)

    def crossings(
        self, lon_deg: float, lat_deg: float, azimuths_deg: Floats, reach_km: Floats
    ) -> Crossings:
        """Each azimuth is followed for its own reach, and counts as outside from there on."""
        steps_km = _STEPS_KM[: np.searchsorted(_STEPS_KM, reach_km.max()) + 2]
        inside = steps_km[:-1] <= reach_km[:, None]
        radial, step = np.nonzero(inside)
        middles_km = (steps_km[step] + steps_km[step + 1]) / 2
        # Between points solved every 50 km, a chord stays on the geodesic to a metre.
        nodes_km = np.arange(0, steps_km[-1] + 2 * _NODE_KM, _NODE_KM)
        nodes = unit_vectors(*destination(lon_deg, lat_deg, azimuths_deg[:, None], nodes_km))
        node, share = np.divmod(middles_km / _NODE_KM, 1)
        before, after = (nodes[radial, node.astype(int) + on].T for on in (0, 1))
        x, y, z = before + (after - before) * share
        lonlat_deg = np.degrees([np.arctan2(y, x), np.arctan2(z, np.sqrt(x * x + y * y))])
        inside[radial, step] = self.contains(*lonlat_deg)
        inside_km = np.cumsum(inside * np.diff(steps_km), axis=1)
        return Crossings(azimuths_deg, np.pad(inside_km, ((0, 0), (1, 0))))
