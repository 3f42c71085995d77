"""What an old or partly built shapely lacks: the repair of a ring, and points in polygons."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np
from shapely.geometry import LineString, Point, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import polygonize, unary_union

from ..arrays import Bools, Floats, spread

# Of an edge and a point at its height. This bounds the memory.
_PAIRS_AT_ONCE = 1_000_000

_Edge = frozenset[tuple[float, ...]]


def _edges(face: Polygon) -> Iterator[_Edge]:
    for ring in (face.exterior, *face.interiors):
        corners = list(ring.coords)
        yield from map(frozenset, zip(corners, corners[1:]))


def enclosed_by(ring: Floats) -> BaseGeometry:
    """The polygons that `make_valid` of shapely 1.8 finds in a ring that crosses itself.

    The ring cuts the plane into faces. A face is inside if the fewest edges between it and the
    outside are an odd number. An edge that is drawn twice counts once.
    """
    if (ring == ring[0]).all():
        return Polygon()
    # A union splits the line wherever it meets itself.
    faces = list(polygonize([LineString(ring).union(Point(ring[0]))]))
    faces_by_edge: defaultdict[_Edge, list[int]] = defaultdict(list)
    for number, face in enumerate(faces):
        for edge in _edges(face):
            faces_by_edge[edge].append(number)
    outside = -1
    neighbours: defaultdict[int, set[int]] = defaultdict(set)
    for sides in faces_by_edge.values():
        first, second = sides if len(sides) == 2 else (sides[0], outside)
        neighbours[first].add(second)
        neighbours[second].add(first)
    depths, layer = {outside: 0}, {outside}
    while layer:
        depth = depths[next(iter(layer))] + 1
        layer = {other for number in layer for other in neighbours[number] if other not in depths}
        depths.update(dict.fromkeys(layer, depth))
    inside = [face for number, face in enumerate(faces) if depths[number] % 2]
    return unary_union(inside) if inside else Polygon()


def inside_rings(rings: Sequence[Floats], x: Floats, y: Floats) -> Bools:
    """Whether each point is inside the valid polygons that have these rings, and on no edge."""
    if not rings:
        return np.zeros(np.shape(x), dtype=bool)
    order = np.argsort(y, axis=None)
    sorted_x, sorted_y = np.ravel(x)[order], np.ravel(y)[order]
    starts = np.concatenate([ring[:-1] for ring in rings])
    ends = np.concatenate([ring[1:] for ring in rings])
    is_rising = (starts[:, 1] <= ends[:, 1])[:, None]
    lower, upper = np.where(is_rising, starts, ends), np.where(is_rising, ends, starts)
    firsts = sorted_y.searchsorted(lower[:, 1], "left")
    counts = sorted_y.searchsorted(upper[:, 1], "right") - firsts
    cuts = np.flatnonzero(np.diff(counts.cumsum() // _PAIRS_AT_ONCE)) + 1
    crossings, is_on_edge = np.zeros(len(order), dtype=np.intp), np.zeros(len(order), dtype=bool)
    for batch in np.split(np.arange(len(counts)), cuts):
        edge, point = batch.repeat(counts[batch]), spread(firsts[batch], counts[batch])
        (x0, y0), (x1, y1) = lower[edge].T, upper[edge].T
        point_x, point_y = sorted_x[point], sorted_y[point]
        leftness = (x1 - x0) * (point_y - y0) - (y1 - y0) * (point_x - x0)
        is_on_edge[point[(leftness == 0) & ((point_x - x0) * (point_x - x1) <= 0)]] = True
        # A ray to the east. A corner counts for the edge above it alone.
        crossings += np.bincount(point[(leftness > 0) & (point_y < y1)], minlength=len(order))
    is_inside = np.empty(len(order), dtype=bool)
    is_inside[order] = (crossings % 2 == 1) & ~is_on_edge
    return is_inside.reshape(np.shape(x))
