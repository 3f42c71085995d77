"""Coordination zones: out to the last point where a station's field can reach the trigger."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..advice import advised
from ..arrays import Bools, Floats, Ints, first_known
from ..field.predictor import FieldPredictor
from ..field.settings import PredictionSettings
from ..field.sources import refuse_unknown_services
from ..formats.country_symbols import ambiguity, areas_named
from ..formats.numbers import quoted
from ..i18n import tr
from ..progress import SILENT, Progress
from ..propagation.catalogue import COORDINATION_MODEL
from ..services import FIXED_RX_M
from ..stations import Stations
from ..statuses import Statuses
from .contour import contour
from .coordination_contours import Affected, CoordinationContours
from .countries import Countries
from .levels import minimum_field_dbu
from .others import Others
from .reach import Reach, all_round
from .sectors import coordination_distance_km
from .zone import Zone, drawn, in_batches

# A station this near a border or a coast may be on its other side on a small-scale map.
_MAP_ERROR_KM = 3.0
_COASTAL_KM = 25.0
# What the triggers of GE06 and GE84 are stated for.
_TRIGGER_RX_M, _TRIGGER_TIME_PCT = FIXED_RX_M, 1.0


@dataclass(frozen=True)
class Coordination:
    """A station with no trigger takes `trigger_dbu`, Emin less `protection_db`, or the preset."""

    zones: PredictionSettings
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
    # A trigger protects the neighbours' receivers, whatever the station's own are.
    return in_batches(
        replace(stations, rx_m=np.array(settings.zones.rx_height_m)),
        lambda batch, found: _batch(batch, settings, found, progress.quiet()),
        statuses,
        progress,
        one_by_one=settings.zones.models.follows_terrain,
    )


def _trigger_dbu(stations: Stations, settings: Coordination, statuses: Statuses) -> Floats:
    presets = settings.zones.presets
    given_dbu = first_known(stations.trig_dbu, settings.trigger_dbu)
    refuse_unknown_services(stations, np.isnan(given_dbu), statuses)
    if not math.isnan(settings.protection_db):
        found = Statuses(len(stations))
        protected_dbu = minimum_field_dbu(stations, presets, found) - settings.protection_db
        statuses.absorb_where(np.isnan(given_dbu), found)
        return first_known(given_dbu, protected_dbu)
    trigger_dbu = first_known(
        given_dbu, presets.triggers.field_dbu(stations.service, stations.freq_mhz)
    )
    rx_m, time_pct = settings.zones.rx_height_m, settings.zones.time_pct
    statuses.caution_where(
        np.isnan(given_dbu) & (rx_m < _TRIGGER_RX_M or time_pct > _TRIGGER_TIME_PCT),
        tr(
            "its preset trigger field strength is for a receiver at 10 m and 1% of the time, and "
            "this run has {height:g} m and {time:g}%, so the zone is too small. Use 10 m and 1%.",
            height=rx_m,
            time=time_pct,
        ),
    )
    statuses.fail_where(
        np.isnan(trigger_dbu),
        lambda row: advised(
            tr(
                "there is no preset trigger field strength for the service '{service}' at "
                "{freq:g} MHz. Fill in trig_dbu or coord_km.",
                service=stations.service[row],
                freq=stations.freq_mhz[row],
            ),
            "TRIGGER_DBU",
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
        group, found, predictor = stations[rows], Statuses(len(rows)), None
        if is_modelled:
            predictor = FieldPredictor(group, COORDINATION_MODEL, settings.zones, found)
            level_dbu = _trigger_dbu(group, settings, found)
            reach = contour(predictor, level_dbu, found, progress)
        else:
            level_dbu = np.full(len(rows), np.nan)
            reach = Reach(all_round(coordination_distance_km(group)), "coordination distance")
        zones = drawn(group, reach, found)
        contours = CoordinationContours(group, reach.radius_km, level_dbu, predictor)
        homes, affected = _countries(
            settings.countries, contours, np.array(list(zones), dtype=int), found
        )
        for row, zone in progress.checked(zones.items()):
            if settings.others is not None:
                affected[row] += settings.others.reached(contours, row)
            results[int(rows[row])] = CoordinationZone(
                zone, level_dbu[row], homes[row], affected[row]
            )
        statuses.absorb(rows, found)
    return results


def _countries(
    countries: Countries | None, zones: CoordinationContours, rows: Ints, statuses: Statuses
) -> tuple[dict[int, str], dict[int, list[Affected]]]:
    """Each station's own country, and the foreign ones that it reaches."""
    affected: dict[int, list[Affected]] = {row: [] for row in rows.tolist()}
    if countries is None:
        return dict.fromkeys(affected, ""), affected
    stations = zones.stations
    grounds = countries.under(stations.lon_deg[rows], stations.lat_deg[rows]).tolist()
    homes = [
        _home(countries, zones, row, ground, statuses) for row, ground in zip(affected, grounds)
    ]
    for row, party in countries.reached(zones, rows, np.array(homes, dtype=int)):
        affected[row].append(party)
    for (row, parties), ground, home in zip(affected.items(), grounds, homes):
        if ground not in (-1, home, *(party.party for party in parties)):
            parties.append(Affected(True, ground, 0.0, 0.0, math.nan))
        if countries.named(stations.country[row]) < 0 and any(
            p.dist_km < _MAP_ERROR_KM for p in parties
        ):
            statuses.caution(
                row,
                tr(
                    "it is so close to a border that the map may put it in the wrong country. "
                    "Fill in the column country."
                ),
            )
    return {
        row: countries.names[home] if home >= 0 else "" for row, home in zip(affected, homes)
    }, affected


def _home(
    countries: Countries, zones: CoordinationContours, row: int, ground: int, statuses: Statuses
) -> int:
    """The country that it states, else the one under it, else one whose coast is near."""
    if stated := zones.stations.country[row]:
        if (home := countries.named(stated)) >= 0:
            return home
        if ground in countries.meanings(stated):
            return ground
        if len(areas_named(stated)) > 1:
            text = tr(
                "its country was taken from its position, because {cause}", cause=ambiguity(stated)
            )
        else:
            text = tr(
                "its country '{name}' is not on the map, so the country was taken from its "
                "position.",
                name=quoted(stated),
            )
        statuses.caution(row, text)
    if ground >= 0:
        return ground
    nearest, nearest_km = countries.nearest(zones.centres_km[row])
    home = nearest if nearest_km <= _COASTAL_KM else -1
    if home < 0:
        statuses.caution(
            row,
            tr(
                "its site is not in any country on the map, so all countries count as foreign. "
                "Fill in the column country."
            ),
        )
    elif nearest_km > _MAP_ERROR_KM:
        statuses.caution(
            row,
            tr(
                "its site is not in any country on the map, and was assigned to {name}. Fill in "
                "the column country.",
                name=countries.names[home],
            ),
        )
    return home
