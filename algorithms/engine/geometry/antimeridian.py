"""Lines and extents in degrees, cut where they cross 180°."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from .geodesy import wrap_deg


def cut_line(lonlat_deg: Floats) -> list[Floats]:
    """Each step goes the short way round."""
    lon_deg, lat_deg = wrap_deg(lonlat_deg[:, 0]), lonlat_deg[:, 1]
    points = np.column_stack([lon_deg, lat_deg])
    parts, start, opening = [], 0, points[:0]
    for before in np.flatnonzero(np.abs(np.diff(lon_deg)) > 180).tolist():
        edge_deg = np.copysign(180, lon_deg[before])
        gaps_deg = 180 - np.abs(lon_deg[before : before + 2])
        share = gaps_deg[0] / gaps_deg.sum() if gaps_deg.any() else 0
        crossing_deg = lat_deg[before] + share * (lat_deg[before + 1] - lat_deg[before])
        parts.append(np.vstack([opening, points[start : before + 1], [edge_deg, crossing_deg]]))
        start, opening = before + 1, np.array([[-edge_deg, crossing_deg]])
    return [*parts, np.vstack([opening, points[start:]])]


def cut_span(west_deg: float, east_deg: float) -> list[tuple[float, float]]:
    """Longitudes that may pass ±180°, as one or two spans that do not."""
    if east_deg - west_deg >= 360:
        return [(-180, 180)]
    spans = ((max(west_deg + turn, -180), min(east_deg + turn, 180)) for turn in (-360, 0, 360))
    return [(west, east) for west, east in spans if west < east]
