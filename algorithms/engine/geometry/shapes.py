"""Polygons as arrays of rings, and their repair and cutting on the globe.

Rings go to and from shapely through WKB: shapely 1.8 copies coordinates one by one in Python.
"""

from __future__ import annotations

import math
import struct
from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from importlib import import_module
from typing import Any

import numpy as np
import shapely
from shapely import validation, wkb
from shapely.geometry import Polygon, box
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..arrays import Bools, Floats, Ints
from ..progress import Progress
from .geodesy import to_equal_area_km
from .shape_fallbacks import enclosed_by, inside_rings

# Polygons; each is its shell and then its holes; each of those is a closed (n, 2) array.
Shape = list[list[Floats]]

_WKB_POLYGON, _WKB_MULTIPOLYGON = 3, 6
_UNITED_AT_ONCE = 32


def to_wkb(shape: Shape) -> bytes:
    chunks = [struct.pack("<BII", 1, _WKB_MULTIPOLYGON, len(shape))]
    for rings in shape:
        chunks.append(struct.pack("<BII", 1, _WKB_POLYGON, len(rings)))
        for ring in rings:
            chunks += [struct.pack("<I", len(ring)), ring.astype("<f8", copy=False).tobytes()]
    return b"".join(chunks)


def from_wkb(data: bytes) -> Shape:
    """Read a two-dimensional polygon or multipolygon. Rings too short to enclose anything go."""
    order = "<" if data[0] else ">"
    kind, count = struct.unpack_from(order + "II", data, 1)
    offset, count = (9, count) if kind == _WKB_MULTIPOLYGON else (0, 1)
    shape = []
    for _ in range(count):
        (ring_count,) = struct.unpack_from(order + "I", data, offset + 5)
        offset += 9
        rings = []
        for _ in range(ring_count):
            (points,) = struct.unpack_from(order + "I", data, offset)
            ring = np.frombuffer(data, order + "f8", 2 * points, offset + 4).reshape(-1, 2)
            offset += 4 + 16 * points
            is_open = points > 0 and (ring[0] != ring[-1]).any()
            rings.append(np.vstack([ring, ring[:1]]) if is_open else ring)
        if rings and len(rings[0]) > 3:
            shape.append([ring for ring in rings if len(ring) > 3])
    return shape


def to_shapely(shape: Shape) -> BaseGeometry:
    return wkb.loads(to_wkb(shape))


def from_shapely(geometry: BaseGeometry) -> Shape:
    """The polygons of any geometry; the lines and points that an overlay leaves are dropped."""
    if geometry.is_empty:
        return []
    if geometry.geom_type in ("Polygon", "MultiPolygon"):
        return from_wkb(geometry.wkb)
    return [rings for part in getattr(geometry, "geoms", ()) for rings in from_shapely(part)]


def polygonal(geometry: BaseGeometry) -> BaseGeometry:
    return to_shapely(from_shapely(geometry))


@lru_cache(maxsize=1)
def _vectorized() -> Any:
    """A compiled part of shapely 1, which a build may lack or have made for another numpy."""
    try:
        return import_module("shapely.vectorized")
    except (ImportError, ValueError):
        return None


def contains(prepared: Any, x: Floats, y: Floats) -> Bools:
    """Whether each point lies inside a geometry from `shapely.prepared.prep`."""
    if hasattr(shapely, "contains_xy"):
        return np.asarray(shapely.contains_xy(prepared.context, x, y))
    if (vectorized := _vectorized()) is not None:
        return np.asarray(vectorized.contains(prepared, x, y))
    return inside_rings([ring for rings in from_shapely(prepared.context) for ring in rings], x, y)


def mapped(shape: Shape, move: Callable[[Floats], Floats]) -> Shape:
    return [[move(ring) for ring in rings] for rings in shape]


def mapped_at_once(shape: Shape, move: Callable[[Floats], Floats]) -> Shape:
    """As `mapped`, with one call for all the rings."""
    if not (flat := [ring for rings in shape for ring in rings]):
        return []
    moved = iter(np.split(move(np.concatenate(flat)), np.cumsum(list(map(len, flat)))[:-1]))
    return mapped(shape, lambda _: next(moved))


def within_the_map(lonlat: Shape) -> Shape:
    """Cut at the date line or closed over a pole, if it needs that."""
    if not lonlat:
        return []
    west, _, east, _ = bounds(lonlat)
    return lonlat if max(-west, east) <= 180 and east - west < 180 else rewrapped(lonlat)


def bounds(shape: Shape) -> tuple[float, float, float, float]:
    x, y = np.concatenate([rings[0] for rings in shape]).T
    return float(x.min()), float(y.min()), float(x.max()), float(y.max())


def meeting(boxes: Floats, extent: Sequence[float]) -> Ints:
    """Which of the boxes (west, south, east, north) overlap this one."""
    west, south, east, north = extent
    return np.flatnonzero(
        (boxes[:, 0] < east) & (boxes[:, 2] > west) & (boxes[:, 1] < north) & (boxes[:, 3] > south)
    )


def signed_area(ring: Floats) -> float:
    """Positive for a ring that runs anticlockwise."""
    x, y = ring[:, 0], ring[:, 1] - ring[0, 1]
    return float(((x[:-1] - x[1:]) * (y[:-1] + y[1:])).sum() / 2)


def plane_area(shape: Shape) -> float:
    return sum(
        abs(signed_area(ring)) * (-1 if is_hole else 1)
        for rings in shape
        for is_hole, ring in enumerate(rings)
    )


def area_km2(lonlat: Shape) -> float:
    """The area on WGS 84 of a shape whose edges are short."""
    return plane_area(mapped_at_once(lonlat, to_equal_area_km))


def _enclosed(ring: Floats) -> BaseGeometry:
    polygon = to_shapely([[ring]])
    if polygon.is_valid:
        return polygon
    if hasattr(validation, "make_valid"):  # from shapely 1.8
        return polygonal(validation.make_valid(polygon))
    return polygonal(enclosed_by(ring))


def _assembled(shape: Shape, enclosed: Callable[[Floats], BaseGeometry]) -> Shape:
    polygons = []
    for shell, *holes in shape:
        polygon = enclosed(shell)
        if holes:
            polygon = polygon.difference(unary_union([enclosed(hole) for hole in holes]))
        polygons.append(polygon)
    side_by_side = [rings for polygon in polygons for rings in from_shapely(polygon)]
    return (
        side_by_side if to_shapely(side_by_side).is_valid else from_shapely(unary_union(polygons))
    )


def repaired(shape: Shape) -> Shape:
    """Shells add and holes subtract. `make_valid` alone would turn an overlap into a hole."""
    return _assembled(shape, _enclosed)


def valid_geometry(shape: Shape) -> BaseGeometry:
    """Projecting bends edges by millimetres, which can make two that nearly touch cross."""
    geometry = to_shapely(shape)
    return geometry if geometry.is_valid else to_shapely(repaired(shape))


def united(polygons: list[BaseGeometry], progress: Progress) -> BaseGeometry:
    """In rounds of neighbours, so that little work is left running after Cancel."""
    rest = [polygon for polygon in polygons if not polygon.is_empty] or [Polygon()]
    while len(rest) > 1:
        rest = sorted(progress.checked(rest), key=lambda polygon: polygon.centroid.x)
        starts = progress.checked(range(0, len(rest), _UNITED_AT_ONCE))
        rest = [
            progress.aside(partial(unary_union, rest[at : at + _UNITED_AT_ONCE])) for at in starts
        ]
    return rest[0]


def rewrapped(lonlat: Shape, centre_lon_deg: float = 0.0) -> Shape:
    """Lay a shape out within 180° of a meridian, cut at the far side and closed over a pole.

    Neighbouring vertices are taken to be joined the short way round.
    """
    world = box(centre_lon_deg - 180, -90, centre_lon_deg + 180, 90)

    def enclosed(ring: Floats) -> BaseGeometry:
        turns = np.concatenate([[0], np.cumsum(np.round(np.diff(ring[:, 0]) / -360))])
        # Rounded, so that the lips of an earlier cut meet exactly.
        ring = (ring + np.outer(turns, [360, 0])).round(10)
        if turns[-1]:
            ring = _closed_over_pole(ring, centre_lon_deg)
            return polygonal(_enclosed(ring).intersection(world))
        first = math.floor((ring[:, 0].min() - centre_lon_deg + 180) / 360)
        last = math.floor((ring[:, 0].max() - centre_lon_deg + 180) / 360)
        copies = [_enclosed(ring - [360 * turn, 0]) for turn in range(first, last + 1)]
        return unary_union([polygonal(copy.intersection(world)) for copy in copies])

    return _assembled(lonlat, enclosed)


def _closed_over_pole(ring: Floats, centre_lon_deg: float) -> Floats:
    """Repeat a ring that goes round the globe, so that its ends lie well outside the map."""
    turn_deg = math.copysign(360, ring[-1, 0] - ring[0, 0])
    ring = ring - [360 * round((ring[0, 0] - centre_lon_deg) / 360), 0]
    line = np.concatenate([ring[:-1] + np.array([turn_deg * turn, 0]) for turn in range(-3, 3)])
    mean_lat = (np.diff(ring[:, 0]) * np.sin(np.radians(ring[:-1, 1]))).sum() / turn_deg
    pole_deg = math.copysign(90, mean_lat)
    return np.vstack([line, [line[-1, 0], pole_deg], [line[0, 0], pole_deg], line[0]])
