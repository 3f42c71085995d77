"""A part of the globe, such as the sea or a country: what lies in it."""

from __future__ import annotations

import threading
from collections.abc import Iterable
from functools import cached_property, partial
from typing import Any

import numpy as np
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union
from shapely.prepared import prep

from ..arrays import Bools, Floats
from ..fingerprints import fingerprint
from .coastline import Coastline
from .geodesy import wrap_deg
from .region_cells import RegionCells
from .shapes import Shape, contains, from_shapely, polygonal, valid_geometry

# Laying out the cells costs about as much as testing this many points.
_POINTS_BEFORE_CELLS = 500_000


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

    @cached_property
    def fingerprint(self) -> str:
        with self._lock:
            return fingerprint(self._geometry.wkb)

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

    @cached_property
    def coastline(self) -> Coastline:
        with self._lock:
            shape = from_shapely(self._geometry)
        return Coastline(shape, self.contains)
