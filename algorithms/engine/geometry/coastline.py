"""Where radials cross the edge of a region, exactly: each path gets its own share of sea."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, Numbers, spread
from .geodesy import bearings, destination, earth_centred_km, wrap_deg
from .shapes import Shape, signed_area

# An edge this short is straight, to a metre, both on the map and as a station sees it.
_LONGEST_EDGE_DEG = 0.05
_RUN_EDGES = 16
# From a point nearer than this to the edge, each radial is asked where it begins.
_ON_EDGE_KM, _FIRST_STEP_KM = 0.005, 0.02
# Sort keys are a whole number times one of these, plus an azimuth or a distance.
_AZIMUTH_STRIDE, _DISTANCE_STRIDE = 512.0, 32768.0
_CELLS_AT_ONCE = 2_000_000


class RadialCrossings:
    """The crossings of numbered radials. A sign is 1 on the way in, and -1 on the way out."""

    def __init__(self, starts_inside: Bools, radial: Ints, at_km: Floats, sign: Floats) -> None:
        keys = radial * _DISTANCE_STRIDE + at_km
        order = np.argsort(keys)
        self._starts_inside, self._keys = starts_inside, keys[order]
        self._first = self._keys.searchsorted(np.arange(len(starts_inside)) * _DISTANCE_STRIDE)
        self._signs = np.append(0, sign[order].cumsum())
        self._moments_km = np.append(0, (sign * at_km)[order].cumsum())
        self._exit_keys = np.append(-_DISTANCE_STRIDE, self._keys[sign[order] < 0])

    def share(self, radial: Ints, distance_km: Numbers) -> Floats:
        """The share of the way to this distance that lies inside."""
        return self.inside(radial, distance_km)[0]

    def inside(self, radial: Ints, distance_km: Numbers) -> tuple[Floats, Bools]:
        """That share, and whether the end lies inside."""
        first = self._first[radial]
        last = self._keys.searchsorted(radial * _DISTANCE_STRIDE + distance_km)
        ends_inside = self._starts_inside[radial] + self._signs[last] - self._signs[first]
        moment_km = self._moments_km[last] - self._moments_km[first]
        share = np.clip(ends_inside - moment_km / np.maximum(distance_km, 1e-9), 0, 1)
        return share, ends_inside > 0

    def last_exit_km(self, radial: Ints, distance_km: Floats) -> Floats:
        """Where each radial last left the region before this distance; negative if it never did."""
        start = radial * _DISTANCE_STRIDE
        return self._exit_keys[self._exit_keys.searchsorted(start + distance_km - 1e-4) - 1] - start


@dataclass(frozen=True)
class _SortedRadials:
    """In the order of their origins, and then of their azimuths."""

    order: Ints
    keys: Floats
    bounds: Ints

    @classmethod
    def of(cls, origin: Ints, azimuth_deg: Floats, origins: int) -> _SortedRadials:
        keys = origin * _AZIMUTH_STRIDE + azimuth_deg % 360
        order = np.argsort(keys, kind="stable")
        keys = keys[order]
        return cls(order, keys, keys.searchsorted(np.arange(origins + 1) * _AZIMUTH_STRIDE))

    def between(self, origin: Ints, from_deg: Floats, to_deg: Floats) -> tuple[Ints, Ints]:
        """The first place and the count, clockwise. Without one end, no vertex is met twice."""
        first = self.keys.searchsorted(origin * _AZIMUTH_STRIDE + from_deg)
        last = self.keys.searchsorted(origin * _AZIMUTH_STRIDE + to_deg)
        return first, last - first + (to_deg < from_deg) * np.diff(self.bounds)[origin]

    def places(self, origin: Ints, first: Ints, counts: Ints) -> Ints:
        places, origin = spread(first, counts), origin.repeat(counts)
        return places - (places >= self.bounds[origin + 1]) * np.diff(self.bounds)[origin]


def _runs_deg(ring: Floats, is_hole: bool) -> Floats:
    """Runs of short edges with the inside on their left. The last is filled up with its end."""
    if (signed_area(ring) < 0) != is_hole:
        ring = ring[::-1]
    steps = np.diff(ring, axis=0)
    pieces = np.ceil(np.abs(steps).max(axis=1) / _LONGEST_EDGE_DEG).astype(np.intp)
    along = spread(np.zeros_like(pieces), pieces) / pieces.repeat(pieces)
    points = ring[:-1].repeat(pieces, axis=0) + along[:, None] * steps.repeat(pieces, axis=0)
    index = np.arange(0, len(points), _RUN_EDGES)[:, None] + np.arange(_RUN_EDGES + 1)
    return np.vstack([points, ring[-1]])[np.minimum(index, len(points))]


class Coastline:
    """`contains` tells which longitudes and latitudes lie in the valid `shape`."""

    def __init__(self, shape: Shape, contains: Callable[[Floats, Floats], Bools]) -> None:
        runs = [_runs_deg(ring, at > 0) for rings in shape for at, ring in enumerate(rings)]
        self._contains = contains
        self._runs_km = earth_centred_km(np.concatenate([np.empty((0, _RUN_EDGES + 1, 2)), *runs]))
        self._centres_km = self._runs_km[:, _RUN_EDGES // 2]
        away_km = np.linalg.norm(self._runs_km - self._centres_km[:, None], axis=2)
        self._within_km = away_km.max(axis=1) + _FIRST_STEP_KM

    def _near_runs(self, origins_km: Floats, reach_km: Floats) -> tuple[Ints, Ints]:
        """Each origin with each run that may come within its reach."""
        squares_km2, found = (self._centres_km**2).sum(axis=1), []
        parts = len(origins_km) * len(squares_km2) // _CELLS_AT_ONCE + 1
        for rows in np.array_split(np.arange(len(origins_km)), parts):
            apart_km2 = squares_km2 + (origins_km[rows] ** 2).sum(axis=1)[:, None]
            apart_km2 -= 2 * np.einsum("ik,jk->ij", origins_km[rows], self._centres_km)
            origin, run = np.nonzero(apart_km2 <= (reach_km[rows, None] + self._within_km) ** 2)
            found.append([rows[origin], run])
        origin, run = np.hstack(found)
        return origin, run

    def may_reach(self, lon_deg: Floats, lat_deg: Floats, reach_km: Floats) -> Bools:
        """False where no point within the reach lies inside."""
        found = self._contains(lon_deg, lat_deg)
        found[
            self._near_runs(earth_centred_km(np.column_stack([lon_deg, lat_deg])), reach_km)[0]
        ] = 1
        return found

    def crossings(
        self, lon_deg: Floats, lat_deg: Floats, reach_km: Floats, origin: Ints, azimuth_deg: Floats
    ) -> RadialCrossings:
        """The first three run by origin, and the last two by radial."""
        origins_km = earth_centred_km(np.column_stack([lon_deg, lat_deg]))
        starts_inside = self._contains(lon_deg, lat_deg)[origin]
        seen_from, run = self._near_runs(origins_km, reach_km)
        if not len(run):
            return RadialCrossings(starts_inside, run, np.empty(0), np.empty(0))
        radials = _SortedRadials.of(origin, azimuth_deg, len(lon_deg))

        # Only the runs that some radial points at are opened.
        offsets_km = self._centres_km[run] - origins_km[seen_from]
        middle_deg, middle_km = bearings(lon_deg, lat_deg, seen_from, offsets_km)
        sine = 1.01 * self._within_km[run] / np.maximum(middle_km, 1e-9)
        half_deg = np.degrees(np.arcsin(np.minimum(sine, 1)))
        limits_deg = (middle_deg - half_deg) % 360, (middle_deg + half_deg) % 360
        is_met = (sine >= 1) | (radials.between(seen_from, *limits_deg)[1] > 0)
        seen_from, run = seen_from[is_met], run[is_met]

        offsets_km = (self._runs_km[run] - origins_km[seen_from, None]).reshape(-1, 3)
        vertices = bearings(lon_deg, lat_deg, seen_from.repeat(_RUN_EDGES + 1), offsets_km)
        vertex_deg, vertex_km = np.reshape(vertices, (2, -1, _RUN_EDGES + 1))
        a_deg, b_deg = vertex_deg[:, :-1].ravel(), vertex_deg[:, 1:].ravel()
        a_km, b_km = vertex_km[:, :-1].ravel(), vertex_km[:, 1:].ravel()
        seen_from, turn_deg = seen_from.repeat(_RUN_EDGES), wrap_deg(b_deg - a_deg)
        limits_deg = np.where(turn_deg > 0, a_deg, b_deg), np.where(turn_deg > 0, b_deg, a_deg)
        first, counts = radials.between(seen_from, *limits_deg)
        counts[turn_deg == 0] = 0
        radial = radials.order[radials.places(seen_from, first, counts)]

        # The straight edge from A to B, in polar coordinates.
        twice_area_km2 = a_km * b_km * np.sin(np.radians(turn_deg))
        edge = np.arange(len(counts)).repeat(counts)
        across_km = a_km[edge] * np.sin(np.radians(azimuth_deg[radial] - a_deg[edge]))
        across_km += b_km[edge] * np.sin(np.radians(b_deg[edge] - azimuth_deg[radial]))
        at_km = np.abs(twice_area_km2[edge]) / np.maximum(np.abs(across_km), 1e-12)
        is_kept = at_km <= reach_km[seen_from[edge]]

        is_beside = np.abs(twice_area_km2) < _ON_EDGE_KM * (a_km + b_km)
        is_touched = (is_beside & (np.abs(turn_deg) > 90)) | (a_km < _ON_EDGE_KM)
        if is_touched.any():
            is_on_edge = np.isin(origin, seen_from[is_touched])
            start_deg = lon_deg[origin[is_on_edge]], lat_deg[origin[is_on_edge]]
            first_step = destination(*start_deg, azimuth_deg[is_on_edge], _FIRST_STEP_KM)
            starts_inside[is_on_edge] = self._contains(*first_step)
            is_kept &= ~is_on_edge[radial] | (at_km > _FIRST_STEP_KM)
        sign = np.sign(turn_deg)[edge]
        return RadialCrossings(starts_inside, radial[is_kept], at_km[is_kept], sign[is_kept])
