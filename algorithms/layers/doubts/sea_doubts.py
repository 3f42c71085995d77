"""Cautions on the paths that cross the sea on QGIS's world map, and were taken as land."""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np
from qgis.core import QgsFeatureRequest, QgsRectangle

from ...engine.arrays import Bools, Floats
from ...engine.field.settings import PredictionSettings
from ...engine.geometry.geodesy import unit_vectors
from ...engine.geometry.sea_map import LEAST_SEA_KM, TILE_DEG, SeaMap, sea_tile
from ...engine.geometry.shapes import Shape, bounds, from_wkb, meeting
from ...engine.progress import Progress
from ...engine.propagation.registry import edition_of
from ...engine.stations import Stations
from ...engine.zones.zone import Zone
from ..reading.polygons import world_map_layer
from ..run import Run

_RADIALS, _PATHS_AT_ONCE = 36, 5000
_BOX_STEP_DEG, _LEAST_KM_PER_DEG = 0.25, 110.0


@lru_cache(maxsize=100)
def _world_tile(west_deg: int, south_deg: int) -> Bools:
    box = west_deg, south_deg, west_deg + TILE_DEG, south_deg + TILE_DEG
    request = QgsFeatureRequest(QgsRectangle(*box)).setNoAttributes()
    land: list[Shape] = []
    for country in world_map_layer().getFeatures(request):
        parts = from_wkb(country.geometry().asWkb().data())
        near = meeting(np.array([bounds([rings]) for rings in parts]), box)
        land.append([parts[at] for at in near])
    return sea_tile(west_deg, south_deg, filter(None, land))


def unmodelled_sea(run: Run) -> SeaMap:
    """Within the extent of the run's sea layer, that layer is believed."""
    return SeaMap(_world_tile, run.sea_extent_deg)


@lru_cache(maxsize=10_000)
def _is_dry(*steps: int) -> bool:
    west, south, east, north = (step * _BOX_STEP_DEG for step in steps)
    return not SeaMap(_world_tile).may_have_sea((west, south, east, north))


def _is_inland(lon_deg: float, lat_deg: float, radius_km: float) -> bool:
    """A quick test on a box of whole steps, which many stations share. False if in doubt."""
    up_deg = radius_km / _LEAST_KM_PER_DEG
    if not abs(lat_deg) + up_deg < 80:
        return False
    across_deg = up_deg / math.cos(math.radians(abs(lat_deg) + up_deg))
    lows = (
        math.floor(edge_deg / _BOX_STEP_DEG)
        for edge_deg in (lon_deg - across_deg, lat_deg - up_deg)
    )
    highs = (
        math.ceil(edge_deg / _BOX_STEP_DEG) for edge_deg in (lon_deg + across_deg, lat_deg + up_deg)
    )
    return _is_dry(*lows, *highs)


def zone_crosses_sea(run: Run, lon_deg: float, lat_deg: float, zone: Shape) -> bool:
    if not zone:
        return False
    outline = np.concatenate([rings[0] for rings in zone])
    return unmodelled_sea(run).is_crossed(
        lon_deg, lat_deg, outline[:: len(outline) // _RADIALS + 1]
    )


def takes_sea_as_land(
    run: Run, stations: Stations, row: int, zone: Zone, settings: PredictionSettings
) -> bool:
    place = float(stations.lon_deg[row]), float(stations.lat_deg[row])
    if _is_inland(*place, zone.r_max_km):
        return False
    uses_sea = edition_of(zone.model) != "" and settings.models.named(zone.model).uses_sea
    return uses_sea and zone_crosses_sea(run, *place, zone.lonlat)


def paths_cross_sea(run: Run, starts_deg: Floats, ends_deg: Floats, progress: Progress) -> Bools:
    """A row of longitude and latitude for each end."""
    found, sea = np.zeros(len(ends_deg), dtype=bool), unmodelled_sea(run)
    for start in progress.checked(range(0, len(found), _PATHS_AT_ONCE)):
        part = slice(start, start + _PATHS_AT_ONCE)
        both_deg = np.vstack([starts_deg[part], ends_deg[part]])
        (west, south), (east, north) = both_deg.min(axis=0) - 0.5, both_deg.max(axis=0) + 0.5
        if sea.may_have_sea((west, south, east, north)):
            ends = unit_vectors(*starts_deg[part].T), unit_vectors(*ends_deg[part].T)
            found[part] = sea.sea_km(*ends) >= LEAST_SEA_KM
    return found
