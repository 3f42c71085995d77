"""Whether the stations of one frequency have room to be compatible, told before the search."""

from __future__ import annotations

import math

import numpy as np
from shapely.geometry import MultiPoint

from ...advice import advised
from ...arrays import Floats
from ...geometry.plane import as_xy
from ...i18n import tr
from ...interference.pairs import frequency_groups
from ...stations import Stations
from ..model.problem import Problem


def room(hull_km: Floats, spacing_km: float) -> int:
    """At most so many points of a convex polygon are this far apart (Oler's inequality)."""
    hull = MultiPoint(hull_km).convex_hull
    if np.linalg.norm(hull_km[:, None] - hull_km, axis=2).max() < spacing_km:
        return 1
    # The outline of a line runs there and back.
    outline_km = hull.length * (1 if hull.area else 2)
    return int(2 / math.sqrt(3) * hull.area / spacing_km**2 + outline_km / (2 * spacing_km) + 1)


def crowding(problem: Problem, stations: Stations) -> str:
    """Of the frequency that is worst off; empty if each has room."""
    if (emc := problem.emc) is None:
        return ""
    survey, pairs, group = problem.survey, emc.pairs, frequency_groups(stations.freq_mhz)
    is_shared = group[pairs.victim] == group[pairs.interferer]
    is_shared &= problem.is_movable[pairs.victim] & problem.is_movable[pairs.interferer]
    if not is_shared.any():
        return ""
    hull = survey.ground.allowed.geometry.convex_hull
    if survey.candidates is not None:
        hull = MultiPoint(as_xy(survey.points(survey.candidates))).convex_hull
    hull = hull.simplify(0.001 * hull.length)
    hull_km = np.array(getattr(hull, "exterior", hull).coords)
    spacings_km, found = emc.spacings_km(problem.typical_site, np.zeros(problem.count)), []
    for shared in np.unique(group[pairs.victim[is_shared]]).tolist():
        at = np.flatnonzero(is_shared & (group[pairs.victim] == shared))
        rows, spacing_km = np.unique(pairs.victim[at]), float(spacings_km[at].min())
        # Within an SFN, stations need no distance.
        if spacing_km and len(at) == len(rows) * (len(rows) - 1):
            most = room(hull_km, spacing_km)
            found.append(
                (len(rows) - most, len(rows), stations.freq_mhz[rows[0]], spacing_km, most)
            )
    excess, count, freq_mhz, spacing_km, most = max(found, default=(0, 0, 0, 0, 0))
    if excess <= 0:
        return ""
    text = tr(
        "{count} stations share {freq:g} MHz. They must be about {spacing:.0f} km apart, and the "
        "territory can hold only {most} at that distance, so a compatible plan is unlikely. Give "
        "them different frequencies or the same sfn value, or turn off 'Keep the stations "
        "compatible'.",
        count=count,
        freq=freq_mhz,
        spacing=spacing_km,
        most=most,
    )
    return advised(text, "ASSIGN")
