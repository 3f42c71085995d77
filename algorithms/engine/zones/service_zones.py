"""The service zone of each station, by the rule of its service."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..arrays import Bools
from ..field.settings import PredictionSettings
from ..field.sources import refuse_unknown_services
from ..geometry.shapes import area_km2, from_shapely, to_shapely
from ..i18n import tr
from ..progress import SILENT, Progress
from ..services import CONTOURED, MARITIME, TO_THE_HORIZON, with_rule
from ..services.record import ZoneRule
from ..stations import Stations
from ..statuses import Statuses
from . import maritime, sectors
from .noise_limited import contour_reach
from .reach import Rule
from .zone import Zone, drawn, in_batches

_HF_UP_TO_MHZ = 30.0
# Few of a station's sectors are solved anew, so it takes many stations to make that worth a call.
_BATCH_STATIONS = 256

RULES: dict[Rule, tuple[str, ...]] = {
    contour_reach: CONTOURED,
    maritime.ship_reach: with_rule(ZoneRule.SHIP),
    maritime.coast_reach: with_rule(ZoneRule.COAST),
    sectors.horizon_reach: TO_THE_HORIZON,
    sectors.link_reach: with_rule(ZoneRule.LINK),
    sectors.earth_reach: with_rule(ZoneRule.EARTH),
}
_ON_TERRAIN = (*CONTOURED, *with_rule(ZoneRule.COAST), *TO_THE_HORIZON)


def _is_maritime_hf(stations: Stations) -> Bools:
    return np.isin(stations.service, MARITIME) & (stations.freq_mhz < _HF_UP_TO_MHZ)


def needs_heights(stations: Stations) -> Bools:
    """Whether a station's zone depends on the terrain."""
    is_afloat = (stations.service == "sea_radar") & ~np.isnan(stations.ant_amsl_m)
    is_free = ~np.isnan(stations.radius_km) | _is_maritime_hf(stations) | is_afloat
    return np.isin(stations.service, _ON_TERRAIN) & ~is_free


def service_zones(
    stations: Stations,
    settings: PredictionSettings,
    statuses: Statuses,
    progress: Progress = SILENT,
) -> Iterator[Zone | None]:
    """A zone per station, in order; None where `statuses`, complete by then, says why not."""
    return in_batches(
        stations,
        lambda batch, found: _batch(batch, settings, found, progress.quiet()),
        statuses,
        progress,
        one_by_one=settings.models.follows_terrain,
        at_once=_BATCH_STATIONS,
    )


def _batch(
    stations: Stations, settings: PredictionSettings, statuses: Statuses, progress: Progress
) -> dict[int, Zone]:
    is_known, is_maritime_hf = ~np.isnan(stations.radius_km), _is_maritime_hf(stations)
    refuse_unknown_services(stations, ~is_known, statuses)
    groups = {
        rule: np.isin(stations.service, names) & ~is_known & ~is_maritime_hf
        for rule, names in RULES.items()
    }
    groups[maritime.maritime_hf_reach] = is_maritime_hf & ~is_known
    groups[sectors.known_reach] = is_known
    zones = {}
    for rule, members in groups.items():
        if len(rows := np.flatnonzero(members & ~statuses.failed)):
            group, found = stations[rows], Statuses(len(rows))
            for index, zone in drawn(group, rule(group, settings, found, progress), found).items():
                zones[int(rows[index])] = zone
            statuses.absorb(rows, found)
    is_hf = (stations.service == "hf") | is_maritime_hf
    if settings.national is None:
        statuses.caution_where(
            is_hf, tr("no national limits were given, so the whole zone is counted.")
        )
        return zones
    for row in progress.checked(np.flatnonzero(is_hf & ~statuses.failed).tolist()):
        zone = zones.pop(row)
        if shape := from_shapely(settings.national.within(to_shapely(zone.lonlat))):
            zones[row] = replace(zone, lonlat=shape, area_km2=area_km2(shape))
        else:
            statuses.fail(row, tr("its zone lies outside the national limits. Check its position."))
    return zones
