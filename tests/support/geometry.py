import numpy as np

from .terrain import GEOD


def circle(lon, lat, radius_km, points=720):
    azimuths = np.linspace(0, 360, points + 1) % 360
    x, y, _ = GEOD.fwd(*np.broadcast_arrays(lon, lat, azimuths, radius_km * 1000.0))
    return np.column_stack([x, y])


def rectangle(west, south, east, north, steps=200):
    corners = np.array([[west, south], [east, south], [east, north], [west, north], [west, south]])
    sides = [np.linspace(a, b, steps, endpoint=False) for a, b in zip(corners, corners[1:])]
    return np.vstack([*sides, corners[:1]]).astype(float)


def geodesic_km2(ring):
    """Karney's polygon area, which shares nothing with the equal-area plane of the plugin."""
    return abs(GEOD.polygon_area_perimeter(ring[:, 0], ring[:, 1])[0]) / 1e6


def wkt(*rings):
    return (
        "POLYGON("
        + ",".join("(" + ",".join(f"{x!r} {y!r}" for x, y in ring.tolist()) + ")" for ring in rings)
        + ")"
    )
