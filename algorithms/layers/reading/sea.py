"""A run's sea: the user's layer, or what is no land on the world map of QGIS."""

from __future__ import annotations

import math
from functools import lru_cache, partial

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeatureRequest, QgsGeometry, QgsRectangle
from shapely.geometry import box

from ...engine.arrays import Floats
from ...engine.geometry.region import Region
from ...engine.geometry.sea_map import Box
from ...engine.geometry.shapes import (
    Shape,
    bounds,
    from_shapely,
    from_wkb,
    mapped,
    meeting,
    united,
    valid_geometry,
)
from ...engine.i18n import tr
from ...engine.progress import SILENT, Progress
from ..projection import Projection
from ..run import Run
from .polygons import read_shapes, world_map_layer

_FROM_WORLD_MAP = 1
# The layers in which a path can begin, and how far from those it can end.
_STARTS, _REACH_DEG = ("INPUT", "REQUESTS", "TERRITORY", "CANDIDATES"), 10
# The map stops this far short of the date line and of the South Pole.
_MAP_EAST_DEG, _MAP_SOUTH_DEG = 179.9, -89.9
_STEP_DEG = 5


def _within_reach(run: Run) -> Box:
    """In whole steps, so that runs on the same region share their sea."""
    extent = QgsRectangle()
    extent.setMinimal()
    for name in _STARTS:
        if run.algorithm.parameterDefinition(name) is None or run.raw(name) is None:
            continue
        source = run.algorithm.parameterAsSource(run.parameters, name, run.context)
        if source is not None and source.featureCount():
            crs = source.sourceCrs()
            projection = Projection(
                crs if crs.isValid() else QgsCoordinateReferenceSystem("EPSG:4326"), run.context
            )
            extent.combineExtentWith(
                projection.bounds_deg(QgsGeometry.fromRect(source.sourceExtent().buffered(1e-6)))
            )
    south, north = extent.yMinimum() - _REACH_DEG, extent.yMaximum() + _REACH_DEG
    if not -90 < south < north < 90:
        return -180, -90, 180, 90
    across_deg = _REACH_DEG / math.cos(math.radians(max(-south, north)))
    west, east = extent.xMinimum() - across_deg, extent.xMaximum() + across_deg
    if max(-west, east) > 180:
        west, east = -180, 180
    west, south = (_STEP_DEG * math.floor(low / _STEP_DEG) for low in (west, south))
    east, north = (_STEP_DEG * math.ceil(high / _STEP_DEG) for high in (east, north))
    return west, south, east, north


@lru_cache(maxsize=2)
def _sea_on_world_map(extent_deg: Box) -> Shape:
    land = []
    for country in world_map_layer().getFeatures(QgsFeatureRequest(QgsRectangle(*extent_deg))):
        parts = mapped(from_wkb(country.geometry().asWkb().data()), to_the_edges)
        near = meeting(np.array([bounds([rings]) for rings in parts]), extent_deg)
        land.append(valid_geometry([parts[at] for at in near]))
    return from_shapely(box(*extent_deg).difference(united(land, SILENT)))


def to_the_edges(ring: Floats) -> Floats:
    """Or a strip of sea would run through Siberia, Fiji and Antarctica."""
    lon_deg, lat_deg = ring.T
    lon_deg = np.where(np.abs(lon_deg) >= _MAP_EAST_DEG - 1e-6, 180 * np.sign(lon_deg), lon_deg)
    return np.column_stack([lon_deg, np.where(lat_deg <= _MAP_SOUTH_DEG + 1e-6, -90, lat_deg)])


def read_sea(run: Run, progress: Progress) -> Region | None:
    if run.choice("SEA_SOURCE") == _FROM_WORLD_MAP:
        if run.raw("SEA") is not None:
            run.warn(tr("The sea layer is not used: the sea is taken from QGIS's world map."))
        run.sea_extent_deg = _within_reach(run)
        return Region([progress.aside(partial(_sea_on_world_map, run.sea_extent_deg))])
    if not (shapes := read_shapes(run, "SEA", progress)):
        return None
    run.sea_extent_deg = bounds([rings for shape in shapes for rings in shape])
    return Region(shapes)
