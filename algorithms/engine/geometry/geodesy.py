"""Geodesics and true areas on WGS 84."""

from __future__ import annotations

import math

import numpy as np
from pyproj import Geod

from ..arrays import Floats, Ints, Numbers

WGS84 = Geod(ellps="WGS84")
MEAN_RADIUS_KM = 6371.0

_EQUATOR_KM = WGS84.a / 1000
_ECCENTRICITY = math.sqrt(WGS84.es)
_RUNG_DEG, _LADDER_END_DEG = 0.1, 75.0


def wrap_deg(angle_deg: Floats) -> Floats:
    """The same angle within half a turn of zero."""
    return angle_deg - 360 * np.round(angle_deg / 360)


def destination(
    lon_deg: Numbers, lat_deg: Numbers, azimuth_deg: Numbers, distance_km: Numbers
) -> tuple[Floats, Floats]:
    """Where geodesics end. Longitudes stay near the start's, so they may pass ±180°."""
    lon, lat, azimuth, distance_m = np.broadcast_arrays(
        lon_deg, lat_deg, azimuth_deg, np.multiply(distance_km, 1000.0)
    )
    end_lon, end_lat, _ = WGS84.fwd(lon.ravel(), lat.ravel(), azimuth.ravel(), distance_m.ravel())
    end_lon = np.reshape(end_lon, lon.shape)
    return end_lon - 360 * np.round((end_lon - lon) / 360), np.reshape(end_lat, lon.shape)


def radial_points(
    lon_deg: Floats, lat_deg: Floats, azimuths_deg: Floats, distances_km: Floats
) -> tuple[Floats, Floats]:
    """`destination` by start, azimuth and distance, to 3 mm in 15 km.

    Such a fan depends on the latitude alone, so neighbours share its solutions on a fixed ladder
    of latitudes, with a parabola through the three nearest rungs.
    """
    rung = np.round(np.clip(lat_deg, -_LADDER_END_DEG, _LADDER_END_DEG) / _RUNG_DEG)
    rungs, index = np.unique(np.add.outer([-1, 0, 1], rung).ravel(), return_inverse=True)
    fans = np.array(
        destination(0.0, rungs[:, None, None] * _RUNG_DEG, azimuths_deg[:, None], distances_km)
    )
    below, on, above = (fans[:, at] for at in index.reshape(3, -1))
    off = (lat_deg / _RUNG_DEG - rung)[:, None, None]
    lon, lat = on + off / 2 * (above - below + off * (above + below - 2 * on))
    lon += lon_deg[:, None, None]
    polar = np.abs(lat_deg) > _LADDER_END_DEG
    if polar.any():
        starts = lon_deg[polar, None, None], lat_deg[polar, None, None]
        lon[polar], lat[polar] = destination(*starts, azimuths_deg[:, None], distances_km)
    return lon, lat


def unit_vectors(lon_deg: Numbers, lat_deg: Numbers) -> Floats:
    """Points on a unit sphere, for rough nearness with no trouble at the poles or the date line."""
    lon, lat = np.radians(lon_deg), np.radians(lat_deg)
    return np.stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)], axis=-1)


def earth_centred_km(lonlat_deg: Floats) -> Floats:
    """Points on the ellipsoid, in Cartesian coordinates."""
    normals = unit_vectors(lonlat_deg[..., 0], lonlat_deg[..., 1])
    radius_km = _EQUATOR_KM / np.sqrt(1 - WGS84.es * normals[..., 2:] ** 2)
    return normals * radius_km * [1, 1, 1 - WGS84.es]


def bearings(
    lon_deg: Floats, lat_deg: Floats, starts: Ints, offsets_km: Floats
) -> tuple[Floats, Floats]:
    """The azimuth and length of earth-centred offsets, each from one of the given points.

    At 1,000 km they are within 20 m and 0.001° of the geodesic's.
    """
    x, y, z = offsets_km.T
    lon, lat = np.radians(lon_deg), np.radians(lat_deg)
    cos_lon, sin_lon = np.cos(lon)[starts], np.sin(lon)[starts]
    east = y * cos_lon - x * sin_lon
    north = z * np.cos(lat)[starts] - (x * cos_lon + y * sin_lon) * np.sin(lat)[starts]
    half_chord = np.sqrt(x * x + y * y + z * z) / (2 * MEAN_RADIUS_KM)
    arc_km = 2 * MEAN_RADIUS_KM * np.arcsin(np.minimum(half_chord, 1))
    return np.degrees(np.arctan2(east, north)) % 360, arc_km


def nearby_batches(lon_deg: Floats, lat_deg: Floats, most: int, across_km: float) -> list[Ints]:
    """Group points into batches of neighbours, which can share one terrain window."""
    points_km = unit_vectors(lon_deg, lat_deg) * MEAN_RADIUS_KM
    batches: list[Ints] = []
    pending: list[Ints] = [np.arange(len(points_km))] if len(points_km) else []
    while pending:
        rows = pending.pop()
        extent_km = np.ptp(points_km[rows], axis=0)
        rows = rows[np.argsort(points_km[rows, extent_km.argmax()], kind="stable")]
        if len(rows) <= most and extent_km.max() <= across_km:
            batches.append(rows)
        else:
            pending += [rows[len(rows) // 2 :], rows[: len(rows) // 2]]
    return batches


def _northing_km(sin_lat: Floats) -> Floats:
    """Snyder, Map Projections: A Working Manual, equations 3-12 and 10-15."""
    scaled = _ECCENTRICITY * sin_lat
    q = sin_lat / (1 - scaled * scaled) + np.arctanh(scaled) / _ECCENTRICITY
    return _EQUATOR_KM * (1 - WGS84.es) / 2 * q


def to_equal_area_km(lonlat_deg: Floats) -> Floats:
    """Into the cylindrical equal-area plane, where a plane area is the area on the ellipsoid."""
    lon, lat = np.radians(lonlat_deg[..., 0]), np.radians(lonlat_deg[..., 1])
    return np.stack([_EQUATOR_KM * lon, _northing_km(np.sin(lat))], axis=-1)


def from_equal_area_km(xy_km: Floats) -> Floats:
    northing_km = xy_km[..., 1]
    sin_lat = northing_km / _EQUATOR_KM
    for _ in range(3):  # Newton's method, from a start that is within 1%
        slope_km = _EQUATOR_KM * (1 - WGS84.es) / (1 - WGS84.es * sin_lat**2) ** 2
        sin_lat = sin_lat + (northing_km - _northing_km(sin_lat)) / slope_km
    lon_deg = np.clip(np.degrees(xy_km[..., 0] / _EQUATOR_KM), -180, 180)
    return np.stack([lon_deg, np.degrees(np.arcsin(np.clip(sin_lat, -1, 1)))], axis=-1)
