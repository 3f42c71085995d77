"""From radii around a station to a polygon in longitude and latitude."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Floats
from .geodesy import WGS84, destination, wrap_deg
from .shapes import Shape, mapped_at_once, rewrapped, within_the_map

# A polygon of 360 sides has 0.005% less area than its circle.
OUTLINE_AZIMUTHS_DEG = np.arange(360.0)
# A map joins vertices with straight lines; up to this length they stay on the geodesic.
_LONGEST_EDGE_DEG = 0.25
_MOST_HALVINGS = 16
_SIDE_VERTICES = 16


def outlines(
    lon_deg: Floats,
    lat_deg: Floats,
    radius_km: Floats,
    sector_deg: tuple[Floats, Floats] | None = None,
) -> list[Shape]:
    """Valid anywhere: cut in two at the date line, and closed over a pole that lies inside."""
    lon, lat = destination(lon_deg[:, None], lat_deg[:, None], OUTLINE_AZIMUTHS_DEG, radius_km)
    rings = np.stack([lon, lat], axis=-1)
    # Anticlockwise, as GeoJSON and the OGC want an outer ring.
    rings = np.concatenate([rings[:, :1], rings[:, ::-1]], axis=1)
    is_plain = (np.abs(np.diff(rings, axis=1)).max(axis=(1, 2)) <= _LONGEST_EDGE_DEG) & (
        np.abs(lon).max(axis=1) <= 180
    )
    shapes = []
    for row, (ring, plain) in enumerate(zip(rings, is_plain)):
        if sector_deg is not None and sector_deg[1][row] < 360:
            middle_deg, width_deg = (values[row] for values in sector_deg)
            sector = _sector(lon_deg[row], lat_deg[row], radius_km[row], middle_deg, width_deg)
            shapes.append(rewrapped([[_densified(sector)]]))
        else:
            shapes.append([[ring]] if plain else rewrapped([[_densified(ring)]]))
    return shapes


def around_station(
    shape: Shape, lon_deg: float, lat_deg: float, to_km: Callable[[Floats], Floats]
) -> Shape:
    """A shape with short edges, whose points `to_km` turns into km east and north of a station."""

    def moved(points: Floats) -> Floats:
        x_km, y_km = to_km(points).T
        azimuth_deg = np.degrees(np.arctan2(x_km, y_km))
        return np.column_stack(destination(lon_deg, lat_deg, azimuth_deg, np.hypot(x_km, y_km)))

    return within_the_map(mapped_at_once(shape, moved))


def _sector(
    lon_deg: float, lat_deg: float, radius_km: Floats, middle_deg: float, width_deg: float
) -> Floats:
    """Its sides have vertices too: a narrow sector's area is in their least bend."""
    arc_deg = middle_deg + width_deg * np.linspace(0.5, -0.5, max(int(width_deg) + 2, 9))
    arc_km = np.interp(arc_deg, OUTLINE_AZIMUTHS_DEG, radius_km, period=360)
    side = np.linspace(0, 1, _SIDE_VERTICES, endpoint=False)
    azimuths_deg = np.concatenate(
        [np.full(len(side), arc_deg[0]), arc_deg, np.full(len(side), arc_deg[-1])]
    )
    distances_km = np.concatenate([side * arc_km[0], arc_km, side[::-1] * arc_km[-1]])
    ring = np.column_stack(destination(lon_deg, lat_deg, azimuths_deg, distances_km))
    ring[[0, -1]] = lon_deg, lat_deg
    return ring


def _densified(ring: Floats) -> Floats:
    for _ in range(_MOST_HALVINGS):
        long = np.flatnonzero(
            np.abs(wrap_deg(np.diff(ring, axis=0))).max(axis=1) > _LONGEST_EDGE_DEG
        )
        if not len(long):
            break
        (lon, lat), (end_lon, end_lat) = ring[long].T, ring[long + 1].T
        azimuth_deg, _, length_m = WGS84.inv(lon, lat, end_lon, end_lat)
        middles = np.column_stack(destination(lon, lat, azimuth_deg, length_m / 2000))
        ring = np.insert(ring, long + 1, middles, axis=0)
    return ring
