"""The pairs of stations that are near one another, and constraints from distance alone."""

from __future__ import annotations

import numpy as np

from ..advice import advised
from ..arrays import Bools, Floats, Ints
from ..errors import RadioZonesError
from ..geometry.geodesy import WGS84, earth_centred_km
from ..i18n import tr
from ..progress import SILENT, Progress
from ..stations import Stations
from ..statuses import Statuses
from .constraints import Constraints, Rule

MAX_PAIRS = 10_000_000
_CELLS_AT_ONCE = 2_000_000


def near_pairs(
    stations: Stations, reach_km: Floats, radius_km: Floats, involved: Bools, progress: Progress
) -> tuple[Ints, Ints]:
    """Each a below its b, where the reach of either touches the radius of the other."""
    places_km = earth_centred_km(np.column_stack([stations.lon_deg, stations.lat_deg]))
    squares, rows = (places_km**2).sum(axis=1), np.flatnonzero(involved)
    found, total = [np.zeros((2, 0), dtype=np.int32)], 0
    for part in progress.checked(
        np.array_split(rows, len(rows) * len(stations) // _CELLS_AT_ONCE + 1)
    ):
        apart_km2 = squares[part, None] + squares - 2 * places_km[part] @ places_km.T
        within_km = np.maximum(reach_km[part, None] + radius_km, radius_km[part, None] + reach_km)
        is_new = ~involved | (np.arange(len(stations)) > part[:, None])
        a, b = np.nonzero(is_new & (apart_km2 <= within_km**2 + 1e-6))
        found.append(np.sort([part[a], b], axis=0).astype(np.int32))
        if (total := total + len(a)) > MAX_PAIRS:
            raise RadioZonesError(
                tr(
                    "More than {limit} pairs of stations are within interference range of each "
                    "other. Select one region.",
                    limit=MAX_PAIRS,
                )
            )
    a, b = np.hstack(found).astype(np.intp)
    return a, b


def by_given_distances(
    stations: Stations,
    adjacent_km: float,
    cosite: tuple[float, int],
    statuses: Statuses,
    progress: Progress = SILENT,
) -> Constraints:
    """No shared channel within either's `coord_km`. `cosite` is a distance and a separation."""
    stations.require_positions(statuses)
    statuses.fail_where(
        np.isnan(stations.coord_km),
        advised(tr("it has no coordination distance. Fill in coord_km."), "COORD_KM"),
    )
    rows = np.flatnonzero(~statuses.failed)
    reach_km = np.maximum(stations.coord_km[rows], max(adjacent_km, cosite[0]))
    near = near_pairs(stations[rows], reach_km, 0 * reach_km, rows >= 0, progress)
    a, b = (np.append(rows[own], rows) for own in near)
    lon, lat = stations.lon_deg, stations.lat_deg
    apart_km = WGS84.inv(lon[a], lat[a], lon[b], lat[b])[2] / 1000
    is_near = apart_km < np.maximum(stations.coord_km[a], stations.coord_km[b])
    seps = np.max(
        [is_near, 2 * (apart_km < adjacent_km), cosite[1] * (apart_km <= cosite[0])], axis=0
    )
    distinct, relation = np.unique(seps[seps > 0], return_inverse=True)
    rules = tuple(Rule(own) for own in distinct.tolist())
    return Constraints(
        a[seps > 0], b[seps > 0], relation, np.arange(len(rules))[:, None, None], rules
    )
