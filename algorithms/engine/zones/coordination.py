"""Coordination zones: out to the last point where a station's field can reach the trigger."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..arrays import Bools, Floats, first_known
from ..formats.numbers import quoted
from ..i18n import tr
from ..progress import SILENT, Progress
from ..propagation.catalogue import ModelChoice
from ..stations import Stations
from ..statuses import Statuses
from . import transmitter
from .broadcast import minimum_field_dbu
from .contour import contour_km
from .field import Fields
from .neighbours import Affected, Countries, FieldAt, Others, Surround
from .sectors import coordination_distance_km
from .settings import Reach, ZoneSettings, all_round
from .zone import Zone, drawn, in_batches, refuse_unknown_services

# A station this near a border or a coast may be on its other side on a small-scale map.
_MAP_ERROR_KM = 3.0
_COASTAL_KM = 25.0


@dataclass(frozen=True)
class Coordination:
    """A station with no trigger takes `trigger_dbu`, Emin less `protection_db`, or the preset."""

    zones: ZoneSettings
    trigger_dbu: float = math.nan
    protection_db: float = math.nan
    countries: Countries | None = None
    others: Others | None = None


@dataclass(frozen=True)
class CoordinationZone:
    zone: Zone
    level_dbu: float
    home: str
    affected: list[Affected]


def needs_heights(stations: Stations) -> Bools:
    return np.isnan(coordination_distance_km(stations))


def coordination_zones(
    stations: Stations, settings: Coordination, statuses: Statuses, progress: Progress = SILENT
) -> Iterator[CoordinationZone | None]:
    """A zone per station, in order; None where `statuses`, complete by then, says why not."""
    return in_batches(
        stations, lambda batch, own: _batch(batch, settings, own, progress), statuses, progress
    )


def _trigger_dbu(stations: Stations, settings: Coordination, statuses: Statuses) -> Floats:
    presets = settings.zones.presets
    given_dbu = first_known(stations.trig_dbu, settings.trigger_dbu)
    refuse_unknown_services(stations, np.isnan(given_dbu), statuses)
    if not math.isnan(settings.protection_db):
        own = Statuses(len(stations))
        protected_dbu = minimum_field_dbu(stations, presets, own) - settings.protection_db
        statuses.absorb_where(np.isnan(given_dbu), own)
        return first_known(given_dbu, protected_dbu)
    trigger_dbu = first_known(
        given_dbu, presets.triggers.field_dbu(stations.service, stations.freq_mhz)
    )
    statuses.fail_where(
        np.isnan(trigger_dbu),
        lambda row: tr(
            "there is no preset trigger for the service '{service}' at {freq:g} MHz. "
            "Fill in trig_dbu or coord_km, or type a trigger in the dialog.",
            service=stations.service[row],
            freq=stations.freq_mhz[row],
        ),
    )
    return trigger_dbu


def _batch(
    stations: Stations, settings: Coordination, statuses: Statuses, progress: Progress
) -> dict[int, CoordinationZone]:
    results = {}
    for is_modelled in (True, False):
        rows = np.flatnonzero((needs_heights(stations) == is_modelled) & ~statuses.failed)
        if not len(rows):
            continue
        group, own, fields = stations[rows], Statuses(len(rows)), None
        if is_modelled:
            erp_dbw = transmitter.erp_dbw(group, settings.zones.presets, own)
            transmitter.require_frequency(group, own)
            level_dbu = _trigger_dbu(group, settings, own)
            fields = Fields(
                group, erp_dbw, settings.zones.models.model(ModelChoice.P1546), settings.zones
            )
            reach = Reach(
                contour_km(fields, level_dbu, settings.zones, own, progress), fields.model.name
            )
        else:
            level_dbu = np.full(len(rows), np.nan)
            reach = Reach(all_round(coordination_distance_km(group)), "coordination distance")
        for row, zone in progress.checked(drawn(group, reach, own).items()):
            field_at: FieldAt | None = partial(fields.at_dbu, row) if fields else None
            around = Surround(
                group.lon_deg[row], group.lat_deg[row], reach.radius_km[row], field_at
            )
            home, affected = _countries(settings.countries, around, group.country[row], row, own)
            if settings.others is not None:
                affected += settings.others.reached(around, group.id[row], group.freq_mhz[row])
            if not own.failed[row]:
                results[int(rows[row])] = CoordinationZone(zone, level_dbu[row], home, affected)
        statuses.absorb(rows, own)
    return results


def _countries(
    countries: Countries | None, zone: Surround, stated: str, row: int, statuses: Statuses
) -> tuple[str, list[Affected]]:
    """The station's own country, and the foreign ones that it reaches."""
    if countries is None:
        return "", []
    home = ground = countries.under(zone.lon_deg, zone.lat_deg)
    if stated and (home := countries.named(stated)) is None:
        statuses.caution(
            row,
            tr(
                "its country '{name}' is not on the map, so its position decides.",
                name=quoted(stated),
            ),
        )
        home, stated = ground, ""
    if home is None:
        nearest, nearest_km = countries.nearest(zone.lon_deg, zone.lat_deg)
        home = nearest if nearest_km <= _COASTAL_KM else None
        if nearest_km > _MAP_ERROR_KM:
            name = tr("no country") if home is None else countries.names[home]
            statuses.caution(
                row,
                tr(
                    "it stands in no country, and was counted to {name}. Fill in country.",
                    name=name,
                ),
            )
    affected = countries.reached(zone, home)
    if ground not in (None, home, *(own.index for own in affected)):
        affected.append(Affected(True, int(ground or 0), 0.0, 0.0, math.nan))
    if not stated and any(own.dist_km < _MAP_ERROR_KM for own in affected):
        statuses.caution(
            row, tr("it stands so near a border that the map may misplace it. Fill in country.")
        )
    return "" if home is None else countries.names[home], affected
