"""The exact radii of the stations that can be placed: those of `service_zones`."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..field.emitter import screen_on_terrain
from ..field.predictor import FieldPredictor
from ..field.settings import PredictionSettings
from ..geometry.shapes import Shape
from ..i18n import tr
from ..progress import Progress
from ..propagation.catalogue import ModelChoice
from ..services import BROADCAST
from ..stations import Stations
from ..statuses import Statuses
from ..zones.broadcast import minimum_field_dbu
from ..zones.contour import contour
from ..zones.land_mobile import mobile_field_dbu
from ..zones.reach import all_round
from ..zones.sectors import known_reach
from ..zones.shadowed import fields_of
from ..zones.zone import refuse_unknown_services


def is_modelled(stations: Stations) -> Bools:
    """Whether a zone is a contour, which depends on the power and the terrain."""
    return np.isin(stations.service, ("", *BROADCAST, "land_mobile")) & np.isnan(stations.radius_km)


def contours(
    stations: Stations, settings: PredictionSettings, statuses: Statuses
) -> Iterator[tuple[Ints, FieldPredictor, Floats, Statuses]]:
    """For each model in use: its rows, their fields, the level of their zones, their statuses."""
    usable, is_mobile = is_modelled(stations) & ~statuses.failed, stations.service == "land_mobile"
    for members, usual in ((~is_mobile, ModelChoice.P1546), (is_mobile, ModelChoice.HATA)):
        if len(rows := np.flatnonzero(usable & members)):
            group, own = stations[rows], Statuses(len(rows))
            fields = fields_of(group, usual, settings, own)
            if usual is ModelChoice.HATA:
                yield rows, fields, mobile_field_dbu(group, settings, own), own
            else:
                yield rows, fields, minimum_field_dbu(group, settings.presets, own), own
            statuses.absorb(rows, own)


def exact_radii_km(
    stations: Stations, settings: PredictionSettings, statuses: Statuses, progress: Progress
) -> Floats:
    return exact_zones(stations, settings, statuses, progress)[0]


def exact_zones(
    stations: Stations, settings: PredictionSettings, statuses: Statuses, progress: Progress
) -> tuple[Floats, list[Shape | None]]:
    """Radii by station and degree, and the shapes of zones with shadows."""
    shapes: list[Shape | None] = [None] * len(stations)
    is_known = ~np.isnan(stations.radius_km)
    stations.require_positions(statuses)
    refuse_unknown_services(stations, ~is_known, statuses)
    statuses.fail_where(
        ~is_modelled(stations) & ~is_known,
        tr("its zone is no contour of broadcasting or land mobile. Give it a radius_km."),
    )
    radius_km = all_round(np.nan_to_num(stations.radius_km, nan=1.0))
    if len(rows := np.flatnonzero(is_known & ~statuses.failed)):
        own = Statuses(len(rows))
        sector_deg = known_reach(stations[rows], settings, own, progress).sector_deg
        if sector_deg is not None:
            own.fail_where(sector_deg[1] < 360, tr("its zone is a sector. Clear its beam_deg."))
        statuses.absorb(rows, own)
    for members, fields, level_dbu, own in contours(stations, settings, statuses):
        reach = contour(fields, level_dbu, own, progress.quiet())
        radius_km[members] = reach.radius_km
        for index, shape in reach.shapes.items():
            shapes[members[index]] = shape
    return radius_km, shapes


def levels_dbu(stations: Stations, settings: PredictionSettings) -> Floats:
    """The field at which each zone ends; NaN where that is no contour."""
    found_dbu = np.full(len(stations), np.nan)
    for rows, _, level_dbu, _ in contours(stations, settings, Statuses(len(stations))):
        found_dbu[rows] = level_dbu
    return found_dbu


def screen_by_p1812(
    stations: Stations, settings: PredictionSettings, statuses: Statuses, progress: Progress
) -> None:
    """Fails those that would have no zone wherever the search put them."""
    for _, fields, _, own in contours(stations, settings, statuses):
        screen_on_terrain(fields, own)
    rows = np.flatnonzero((stations.fixed == 1) & ~statuses.failed)
    exact_zones(stations[rows], settings, own := Statuses(len(rows)), progress)
    statuses.absorb(rows, own)
