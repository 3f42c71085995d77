"""Why terrain is missing or doubtful around a station, and what the user can do about it."""

from __future__ import annotations

import math

import numpy as np

from ..advice import advised
from ..arrays import Bools, Floats, Ints
from ..formats.numbers import listed
from ..geometry.geodesy import destination, wrap_deg
from ..i18n import tr
from ..progress import Progress
from ..stations import Stations
from .methods import HeightMethod
from .radials import radial_heights_m
from .reader import Terrain

_NAMED_TILES = 4
_CLIFF_M = 80.0


def tile_names(lon_deg: Floats, lat_deg: Floats) -> str:
    """The one-degree tiles under these points, named as SRTM names them."""
    corners = {(math.floor(y), math.floor(x)) for x, y in zip(wrap_deg(lon_deg), lat_deg)}
    names = [
        f"{'S' if lat < 0 else 'N'}{abs(lat):02d}{'W' if lon < 0 else 'E'}{abs(lon):03d}"
        for lat, lon in sorted(corners)
    ]
    return listed(names, _NAMED_TILES)


def missing_site(is_covered: bool, lon_deg: float, lat_deg: float) -> str:
    if is_covered:
        return tr(
            "its site is on a void in the terrain. Fill in site_m or ant_amsl_m, or add a second "
            "terrain raster that fills the void."
        )
    return tr(
        "it lies outside the terrain, at {lat:.4f}° N, {lon:.4f}° E. "
        "Check its position, or add the tile {tiles}.",
        lat=lat_deg,
        lon=lon_deg,
        tiles=tile_names(np.array([lon_deg]), np.array([lat_deg])),
    )


def missing_radials(
    terrain: Terrain, stations: Stations, method: HeightMethod, missing: Bools, lost: Bools
) -> dict[int, str]:
    """A message for each station with `lost` radials, from its `missing` samples."""
    owner, radial = np.nonzero(lost)
    gaps = missing[owner, radial]
    ends = np.stack([gaps.argmax(axis=1), gaps.shape[1] - 1 - gaps[:, ::-1].argmax(axis=1)], axis=1)
    gap_km = method.distances_km[ends]
    lon_deg, lat_deg = destination(
        stations.lon_deg[owner, None],
        stations.lat_deg[owner, None],
        method.azimuths_deg[radial, None],
        gap_km,
    )
    outside = ~terrain.covers(lon_deg, lat_deg)
    messages = {}
    for row in np.unique(owner).tolist():
        own = owner == row
        off = outside & own[:, None]
        counts = {"count": int(own.sum()), "total": method.radials}
        if not off.any():
            messages[row] = tr(
                "the terrain has voids on {count} of {total} radials. Add a second terrain raster "
                "that fills them.",
                **counts,
            )
            continue
        messages[row] = tr(
            "the terrain ends within {distance:.1f} km, and {count} of {total} radials have no "
            "value. Add terrain ({tiles}).",
            distance=gap_km[off].min(),
            tiles=tile_names(lon_deg[off], lat_deg[off]),
            **counts,
        )
    return {row: advised(text, "MISSING") for row, text in messages.items()}


def has_zero_collar(
    terrain: Terrain, stations: Stations, reach_km: float, progress: Progress
) -> Bools:
    """Whether flat zeros meet high ground in a cliff, as the padding of a warped DEM does."""
    azimuths_deg, distances_km = np.arange(0.0, 360, 20), np.arange(0, reach_km + 0.55, 0.1)
    heights_m = radial_heights_m(
        terrain, stations.lon_deg, stations.lat_deg, azimuths_deg, distances_km, progress
    )
    shores, cliffs = (own.sum(axis=1) for own in zero_shores(heights_m))
    return np.asarray(2 * cliffs > shores)


def zero_shores(heights_m: Floats) -> tuple[Ints, Ints]:
    """How often each profile, on the last axis, meets flat zeros; and how often in a cliff."""
    shores = cliffs = np.zeros(heights_m.shape[:-1], dtype=int)
    for profile_m in (heights_m, heights_m[..., ::-1]):
        zero = profile_m == 0
        is_ground = np.abs(profile_m[..., 1:-3]) > 0
        shore = is_ground & zero[..., 2:-2] & zero[..., 3:-1] & zero[..., 4:]
        shores = shores + shore.sum(axis=-1)
        cliffs = cliffs + (shore & (profile_m[..., :-4] >= _CLIFF_M)).sum(axis=-1)
    return shores, cliffs


def is_padded(heights_m: Floats) -> bool:
    """As `has_zero_collar`, for any profiles."""
    if not len(heights_m := heights_m[(heights_m == 0).any(axis=-1)]):
        return False
    shores, cliffs = zero_shores(heights_m)
    return bool(2 * cliffs.sum() > shores.sum())


def padding_caution() -> str:
    return tr(
        "the terrain drops abruptly to exactly 0 m. If that is the raster's padding and not sea, "
        "declare 0 as its no-data value."
    )
