"""The exact area that polygons share, without building their intersection.

A polygon is the signed sum of the strips under its edges. Two strips share the integral of the
lower of their two edges, so the shared area is a sum over pairs of edges that span the same x.
As min(a, b) = (a + b - |a - b|) / 2, and the signs over any x cancel, only |a - b| remains.
No crossing is ever classified, so shared borders and touching corners need no special care.

Borders are kept as short runs of edges. A run that the zone's outline does not come near is
replaced by its chord, and the lens between the two lies wholly inside the zone or wholly outside.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..arrays import Bools, Floats, Ints, spread
from ..geometry.shapes import Shape, bounds, meeting, signed_area

_RUN_EDGES = 24
_PAIRS_AT_ONCE = 500_000

# The rows of an edge table, which has a column per edge. SIGN is 1 with the inside below.
LEFT, RIGHT, HEIGHT, SLOPE, SIGN, OWNER = range(6)


def _edges(start: Floats, end: Floats, owner: Floats | float = 0.0) -> Floats:
    """From points (x and y on the first axis) of rings that have the inside on their left."""
    run, rise = end - start
    height, slope = np.where(run > 0, start[1], end[1]), rise / np.where(run == 0, np.inf, run)
    left, right = np.minimum(start[0], end[0]), np.maximum(start[0], end[0])
    return np.array([left, right, height, slope, -np.sign(run), np.broadcast_to(owner, run.shape)])


def _oriented(shape: Shape) -> Iterator[Floats]:
    for rings in shape:
        for is_hole, ring in enumerate(rings):
            yield ring if (signed_area(ring) < 0) == bool(is_hole) else ring[::-1]


def _starting_within(outer: Floats, lefts: Floats, *, ties: bool) -> Iterator[tuple[Ints, Ints]]:
    """Index pairs: each outer span, with each of the ascending `lefts` that lies in it."""
    first = np.searchsorted(lefts, outer[LEFT], "left" if ties else "right")
    counts = np.searchsorted(lefts, outer[RIGHT], "left") - first
    used = np.flatnonzero(counts > 0)
    sections = int(counts[used].sum()) // _PAIRS_AT_ONCE + 1
    for part in np.array_split(used, sections) if sections > 1 else [used]:
        yield part.repeat(counts[part]), spread(first[part], counts[part])


def _signed_gaps(outer: Floats, outer_at: Ints, inner: Floats, inner_at: Ints) -> Floats:
    """Twice the area between each two edges, from the inner's start to the nearer end."""
    left, slope = inner[LEFT][inner_at], outer[SLOPE][outer_at]
    width = np.minimum(outer[RIGHT][outer_at], inner[RIGHT][inner_at]) - left
    start = (
        outer[HEIGHT][outer_at] - inner[HEIGHT][inner_at] + slope * (left - outer[LEFT][outer_at])
    )
    end = start + (slope - inner[SLOPE][inner_at]) * width
    gap = np.abs(start + end)
    crossing = np.flatnonzero(start * end < 0)
    start, end = start[crossing], end[crossing]
    gap[crossing] = (start * start + end * end) / np.abs(start - end)
    return np.asarray(gap * width * outer[SIGN][outer_at] * inner[SIGN][inner_at])


class Borders:
    """Valid, non-empty shapes in a plane, ready to be measured against many zones."""

    def __init__(self, shapes: Sequence[Shape]) -> None:
        self.boxes = np.reshape([bounds(shape) for shape in shapes], (-1, 4))
        runs, owners = [np.empty((0, _RUN_EDGES + 1, 2))], [np.empty(0)]
        for owner, shape in enumerate(shapes):
            for ring in _oriented(shape):
                vertices = np.arange(0, len(ring) - 1, _RUN_EDGES)[:, None] + np.arange(
                    _RUN_EDGES + 1
                )
                runs.append(ring[np.minimum(vertices, len(ring) - 1)])
                owners.append(np.full(len(vertices), float(owner)))
        points, owner_of = np.concatenate(runs).transpose(2, 0, 1), np.concatenate(owners)
        self._first_run = np.searchsorted(owner_of, np.arange(len(shapes) + 1))
        self._edges = _edges(points[..., :-1], points[..., 1:], owner_of[:, None])
        self._chords = _edges(points[..., 0], points[..., -1], owner_of)
        x, y = points - points[..., :1]
        self._lenses = (x[:, :-1] * y[:, 1:] - x[:, 1:] * y[:, :-1]).sum(axis=1) / 2
        self._spans, self._levels = (np.array([p.min(axis=1), p.max(axis=1)]) for p in points)

    def shared_areas(self, zone: Shape, first: int | None = None) -> Floats:
        """The area that a valid zone shares with each shape, or with the `first` so many."""
        areas = np.zeros(len(self.boxes[:first]))
        for polygon in zone:
            self._add_shared(polygon, areas)
        return areas

    def _add_shared(self, polygon: list[Floats], areas: Floats) -> None:
        west, _, east, _ = extent = bounds([polygon])
        near = meeting(self.boxes[: len(areas)], extent)
        if not len(near):
            return
        runs = np.concatenate([np.arange(*self._first_run[at : at + 2]) for at in near])
        runs = runs[(self._spans[RIGHT][runs] > west) & (self._spans[LEFT][runs] < east)]
        runs = runs[np.argsort(self._spans[LEFT][runs])]
        ends = np.concatenate([[ring[:-1].T, ring[1:].T] for ring in _oriented([polygon])], axis=2)
        ends = ends[..., np.argsort(ends[:, 0].min(axis=0))]
        zone = _edges(ends[0], ends[1])
        touched, inside = self._classify(runs, zone, ends[:, 1].min(axis=0), ends[:, 1].max(axis=0))

        chords = self._chords[:, runs[~touched]]
        lenses = (self._lenses[runs] * inside)[~touched]
        areas += np.bincount(chords[OWNER].astype(np.intp), lenses, len(areas))
        others = np.concatenate([chords, self._edges[:, runs[touched]].reshape(6, -1)], axis=1)
        others = others.take(np.argsort(others[LEFT]), axis=1)
        owners = others[OWNER].astype(np.intp)
        for own, other in _starting_within(zone, others[LEFT], ties=True):
            areas -= (
                np.bincount(owners[other], _signed_gaps(zone, own, others, other), len(areas)) / 4
            )
        for other, own in _starting_within(others, zone[LEFT], ties=False):
            areas -= (
                np.bincount(owners[other], _signed_gaps(others, other, zone, own), len(areas)) / 4
            )

    def _classify(
        self, runs: Ints, zone: Floats, zone_low: Floats, zone_high: Floats
    ) -> tuple[Bools, Floats]:
        """Whether the box of each run meets an edge's; and 1 for one that is clear and inside."""
        spans, (low, high) = self._spans[:, runs], self._levels[:, runs]
        touched, inside = np.zeros(len(runs), dtype=bool), np.zeros(len(runs))
        for edge, run in _starting_within(zone, spans[LEFT], ties=True):
            is_above = zone_low[edge] > high[run]
            touched[run[~is_above & (zone_high[edge] >= low[run])]] = True
            inside += np.bincount(run, zone[SIGN][edge] * is_above, len(runs))
        for run, edge in _starting_within(spans, zone[LEFT], ties=False):
            touched[run[(zone_low[edge] <= high[run]) & (zone_high[edge] >= low[run])]] = True
        return touched, inside
