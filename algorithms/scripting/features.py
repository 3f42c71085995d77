"""A script's rows and geometries, in any of the usual forms, as cells and checked shapes."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from os import PathLike
from typing import Any, NamedTuple

import numpy as np
from shapely.geometry import shape
from shapely.geometry.base import BaseGeometry
from shapely.validation import explain_validity

from ..engine.arrays import Floats
from ..engine.geometry.shapes import Shape, from_shapely, mapped, rewrapped, to_shapely
from .checks import wrong_type
from .errors import InputError
from .records import Record, Table

# As a layer in degrees has it: 2 km at the equator. The engine's areas need short edges.
_LONGEST_EDGE_DEG = 2 / 111.319490793


class Feature(NamedTuple):
    """One that `is_result` came from this package, so its cells need no check."""

    cells: Mapping[str, Any]
    geometry: Any = None
    is_result: bool = False


@contextmanager
def about(name: str, index: int, label: object = None) -> Iterator[None]:
    """Say which item of which argument an error is about."""
    try:
        yield
    except InputError as error:
        place = f"{name}[{index}]" + ("" if label is None else f" ('{label}')")
        raise InputError(f"{place}: {error}") from None


def _geometry(given: Any) -> BaseGeometry | None:
    if given is None or isinstance(given, BaseGeometry):
        return given
    try:
        return shape(given)
    except Exception:  # what shapely raises differs with its version, and with the fault
        raise wrong_type("geometry", given, "a shapely or GeoJSON geometry") from None


def _feature(item: Any) -> Feature:
    if isinstance(item, Record):
        return Feature(item, item.geometry, True)
    if isinstance(item, BaseGeometry):
        return Feature({}, item)
    item = getattr(item, "__geo_interface__", item)
    if not isinstance(item, Mapping):
        raise wrong_type("it", item, "a dict, a record, or a shapely or GeoJSON geometry")
    if item.get("type") == "Feature":
        return Feature(item.get("properties") or {}, _geometry(item.get("geometry")))
    if "coordinates" in item:
        return Feature({}, _geometry(item))
    cells = {name: value for name, value in item.items() if name != "geometry"}
    return Feature(cells, _geometry(item.get("geometry")))


def features(name: str, given: Any) -> list[Feature]:
    """From one item or many, or from a GeoJSON collection. There is at least one."""
    if not isinstance(given, (Table, Record, BaseGeometry)):
        given = getattr(given, "__geo_interface__", given)
    if isinstance(given, Mapping) and given.get("type") == "FeatureCollection":
        given = given.get("features", ())
    if isinstance(given, (Mapping, BaseGeometry)):
        given = [given]
    if isinstance(given, (str, bytes, PathLike)) or not isinstance(given, Iterable):
        raise wrong_type(name, given, "a list of dicts or of geometries; read a file first")
    found = []
    for index, item in enumerate(given):
        with about(name, index):
            found.append(_feature(item))
    if not found:
        raise InputError(f"{name} is empty. Give at least one item.")
    return found


def _with_short_edges(ring: Floats) -> Floats:
    pieces = (np.hypot(*np.diff(ring, axis=0).T) // _LONGEST_EDGE_DEG).astype(int) + 1
    corners = np.append(0, pieces.cumsum())
    steps = np.arange(corners[-1] + 1)
    return np.column_stack([np.interp(steps, corners, axis) for axis in ring.T[:2]])


def polygon(geometry: Any) -> Shape:
    if geometry is None or geometry.is_empty:
        raise InputError("it has no geometry. Give it a polygon.")
    if geometry.geom_type not in ("Polygon", "MultiPolygon"):
        raise InputError(f"it is a {geometry.geom_type}. Give a polygon.")
    west, south, east, north = geometry.bounds
    if not (max(-west, east) <= 360 and max(-south, north) <= 90.000001):
        raise InputError(
            f"it reaches from {west:g}, {south:g} to {east:g}, {north:g}. Give degrees on "
            "WGS 84, longitude first."
        )
    if (cause := explain_validity(geometry)) != "Valid Geometry":
        raise InputError(
            f"its polygon is invalid: {cause}. Repair it, as with shapely's make_valid."
        )
    lonlat = mapped(from_shapely(geometry), _with_short_edges)
    return rewrapped(lonlat) if max(-west, east) > 180 else lonlat


def shapes_of(name: str, found: Iterable[Feature]) -> list[Shape]:
    shapes = []
    for index, feature in enumerate(found):
        with about(name, index, feature.cells.get("name")):
            shapes.append(polygon(feature.geometry))
    return shapes


def polygons(name: str, given: Any) -> list[Shape]:
    """None at all for None."""
    return [] if given is None else shapes_of(name, features(name, given))


def geometry_of(lonlat: Shape) -> BaseGeometry | None:
    return to_shapely(lonlat) if lonlat else None
