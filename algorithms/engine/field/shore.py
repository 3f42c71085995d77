"""The sea and the coast around a station, as grids that any number of paths can read."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..geometry.cells import filled
from ..geometry.geodesy import WGS84
from ..geometry.outlines import outlines
from ..geometry.region import Region
from ..geometry.shapes import Shape, from_shapely, mapped, to_shapely, valid_geometry
from ..propagation.p1812.path import COAST, INLAND, SEA

# P.1812, Table 3: coastal land is this low, and this near the sea.
_COAST_M, _COAST_KM = 100.0, 50.0
_FINEST_KM, _MOST_CELLS = 0.05, 4000
_COAST_CELL_KM = 0.5


class _Mask:
    def __init__(self, shape: Shape, radius_km: float, cell_km: float) -> None:
        self._half, self._cell_km = math.ceil(radius_km / cell_km) + 1, cell_km
        size = 2 * self._half + 1
        self._cells = filled(mapped(shape, lambda ring: ring / cell_km + self._half), size, size)

    def at(self, east_km: Floats, north_km: Floats) -> Bools:
        col, row = (
            (offset_km / self._cell_km + (self._half + 0.5)).astype(np.intp)
            for offset_km in (east_km, north_km)
        )
        return self._cells.take(row * len(self._cells) + col, mode="clip")


class Shore:
    """In the azimuthal equidistant plane around the station."""

    def __init__(self, sea: Shape, radius_km: float) -> None:
        self._sea = _Mask(sea, radius_km, max(_FINEST_KM, 2 * radius_km / _MOST_CELLS))
        rough = to_shapely(sea).simplify(_COAST_CELL_KM).buffer(_COAST_KM, 6)
        self._near = _Mask(from_shapely(rough), radius_km, _COAST_CELL_KM)

    @classmethod
    def around(
        cls, sea: Region | None, lon_deg: float, lat_deg: float, radius_km: float
    ) -> Shore | None:
        """None if no sea is near enough to matter."""
        if sea is None:
            return None
        reach_km = np.full((1, 360), radius_km + _COAST_KM + 1)
        (circle,) = outlines(np.array([lon_deg]), np.array([lat_deg]), reach_km)
        if not (near := from_shapely(sea.within(to_shapely(circle)))):
            return None

        def local_km(ring: Floats) -> Floats:
            centre = np.full(len(ring), lon_deg), np.full(len(ring), lat_deg)
            azimuth_deg, _, length_m = WGS84.inv(centre[0], centre[1], ring[:, 0], ring[:, 1])
            azimuth = np.radians(azimuth_deg)
            return np.column_stack([np.sin(azimuth), np.cos(azimuth)]) * length_m[:, None] / 1000

        return cls(from_shapely(valid_geometry(mapped(near, local_km))), radius_km)

    def zones(self, azimuth_deg: Floats, distance_km: Floats, ground_m: Floats) -> Ints:
        azimuth = np.radians(azimuth_deg)
        place_km = distance_km * np.sin(azimuth), distance_km * np.cos(azimuth)
        land = np.where(
            self._near.at(*place_km) & (ground_m <= _COAST_M), np.int8(COAST), np.int8(INLAND)
        )
        return np.where(self._sea.at(*place_km), np.int8(SEA), land)
