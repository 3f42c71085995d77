"""The service zone of each station, by the rule of its service."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Ints
from ..i18n import tr
from ..progress import SILENT, Progress
from ..services import BROADCAST, SERVICES
from ..shapes import Shape, area_km2
from ..stations import Stations
from ..statuses import Statuses
from ..terrain.effective_height import HeightSettings, effective_heights
from ..terrain.reader import Terrain
from .broadcast import broadcast_reach
from .outline import outlines
from .settings import OUTLINE_AZIMUTHS_DEG, Reach, Rule, ZoneSettings

_BATCH_STATIONS = 64

# A station with no service, but a minimum field of its own, is a broadcast station.
RULES: dict[Rule, tuple[str, ...]] = {
    broadcast_reach: ("", *BROADCAST),
}


@dataclass(frozen=True)
class Zone:
    lonlat: Shape
    area_km2: float
    r_mean_km: float
    r_min_km: float
    r_max_km: float
    model: str


def with_terrain_heights(
    stations: Stations,
    terrain: Terrain,
    settings: HeightSettings,
    statuses: Statuses,
    progress: Progress = SILENT,
) -> Stations:
    """The stations with effective heights from the terrain. A known radius needs none."""
    heights = effective_heights(stations, terrain, settings, progress)
    statuses.absorb_where(np.isnan(stations.radius_km), heights.statuses)
    return heights.applied_to(stations)


def service_zones(
    stations: Stations, settings: ZoneSettings, statuses: Statuses, progress: Progress = SILENT
) -> Iterator[Zone | None]:
    """A zone per station, in order; None where `statuses`, complete by then, says why not."""

    def compute(rows: Ints) -> tuple[Ints, list[Zone | None], Statuses]:
        own = Statuses(len(rows), failed=statuses.failed[rows])
        return rows, _batch(stations[rows], settings, own, progress), own

    count = len(stations)
    batches = np.split(np.arange(count), range(_BATCH_STATIONS, count, _BATCH_STATIONS))
    for rows, zones, own in progress.each(progress.map(compute, batches), len(batches)):
        statuses.absorb(rows, own)
        yield from zones


def _known_reach(stations: Stations, *_: object) -> Reach:
    return Reach(np.repeat(stations.radius_km[:, None], len(OUTLINE_AZIMUTHS_DEG), 1), "radius_km")


def _batch(
    stations: Stations, settings: ZoneSettings, statuses: Statuses, progress: Progress
) -> list[Zone | None]:
    statuses.fail_where(
        np.isnan(stations.lon_deg + stations.lat_deg), tr("it has no position. Give it a point.")
    )
    is_known = ~np.isnan(stations.radius_km)
    groups = {rule: np.isin(stations.service, names) & ~is_known for rule, names in RULES.items()}
    groups[_known_reach] = is_known
    statuses.fail_where(
        ~np.isin(stations.service, ("", *SERVICES)) & ~is_known,
        lambda row: tr(
            "the service '{service}' is unknown. Use one of {services}.",
            service=stations.service[row],
            services=", ".join(SERVICES),
        ),
    )
    statuses.fail_where(
        ~np.any(list(groups.values()), axis=0),
        lambda row: tr(
            "the service {service} has no zone rule in this version. Fill in radius_km.",
            service=stations.service[row],
        ),
    )
    zones: list[Zone | None] = [None] * len(stations)
    for rule, members in groups.items():
        rows = np.flatnonzero(members & ~statuses.failed)
        if not len(rows):
            continue
        own = Statuses(len(rows))
        reach = rule(stations[rows], settings, own, progress)
        statuses.absorb(rows, own)
        rows, radii_km = rows[~own.failed], reach.radius_km[~own.failed]
        shapes = outlines(stations.lon_deg[rows], stations.lat_deg[rows], radii_km)
        summaries = np.column_stack([radii_km.mean(1), radii_km.min(1), radii_km.max(1)]).tolist()
        for row, shape, (mean_km, min_km, max_km) in zip(rows, shapes, summaries):
            zones[row] = Zone(shape, area_km2(shape), mean_km, min_km, max_km, reach.model)
    return zones
