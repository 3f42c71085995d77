"""From the reach that a rule gives to finished zones."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from ..arrays import Ints
from ..geometry.geodesy import wrap_deg
from ..geometry.outlines import OUTLINE_AZIMUTHS_DEG, outlines
from ..geometry.shapes import Shape, area_km2
from ..progress import Progress
from ..stations import Stations
from ..statuses import Statuses
from .reach import Reach

Result = TypeVar("Result")
_SLOW_AT_ONCE = 20


@dataclass(frozen=True)
class Zone:
    """The radii are those within its sector, before any cut at a shore or a border."""

    lonlat: Shape
    area_km2: float
    r_mean_km: float
    r_min_km: float
    r_max_km: float
    model: str


def drawn(stations: Stations, reach: Reach, statuses: Statuses) -> dict[int, Zone]:
    """The zones of the stations that have not failed, by row."""
    rows = np.flatnonzero(~statuses.failed)
    radii_km = reach.radius_km[rows]
    middle_deg, width_deg = (
        values[rows] for values in reach.sector_deg or np.full((2, len(stations)), 360.0)
    )
    shapes = outlines(
        stations.lon_deg[rows], stations.lat_deg[rows], radii_km, (middle_deg, width_deg)
    )
    off_deg = np.abs(wrap_deg(OUTLINE_AZIMUTHS_DEG - np.nan_to_num(middle_deg[:, None])))
    within_km = np.where(off_deg <= np.maximum(width_deg[:, None] / 2, 0.5), radii_km, np.nan)
    summaries = np.column_stack(
        [f(within_km, axis=1) for f in (np.nanmean, np.fmin.reduce, np.fmax.reduce)]
    )
    zones = {}
    for row, whole, (mean_km, min_km, max_km) in zip(rows.tolist(), shapes, summaries.tolist()):
        shape = reach.shapes.get(row, whole)
        zones[row] = Zone(
            shape, area_km2(shape), mean_km, min_km, max_km, reach.models.get(row, reach.model)
        )
    return zones


def in_batches(
    stations: Stations,
    work: Callable[[Stations, Statuses], dict[int, Result]],
    statuses: Statuses,
    progress: Progress,
    *,
    one_by_one: bool = False,
    at_once: int = 64,
) -> Iterator[Result | None]:
    """A result per station, in order; None where `statuses`, complete by then, says why not."""

    def compute(rows: Ints) -> tuple[Ints, dict[int, Result], Statuses]:
        batch, found = stations[rows], Statuses(len(rows), failed=statuses.failed[rows])
        batch.require_positions(found)
        return rows, work(batch, found), found

    count, size = len(stations), _SLOW_AT_ONCE if one_by_one else at_once
    batches = np.split(np.arange(count), range(size, count, size))
    # Such a batch uses the thread pool itself.
    each = map if one_by_one else progress.map
    for rows, results, found in progress.each(each(compute, batches), len(batches)):
        statuses.absorb(rows, found)
        yield from map(results.get, range(len(rows)))
