"""The exact radii of the stations that can be placed: those of `service_zones`."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats
from ...field.predictor import FieldPredictor
from ...field.settings import PredictionSettings
from ...field.sources import refuse_unknown_services
from ...geometry.shapes import Shape
from ...i18n import tr
from ...progress import Progress
from ...propagation.catalogue import ModelChoice
from ...services import CONTOURED
from ...stations import Stations
from ...statuses import Statuses
from ...zones import levels
from ...zones.noise_limited import NoiseLimited
from ...zones.reach import all_round
from ...zones.sectors import known_reach

# The radius of a station that serves nothing, so that it still has an outline.
NO_ZONE_KM = 0.001


def is_modelled(stations: Stations) -> Bools:
    """Whether a zone is a contour, which depends on the power and the terrain."""
    return np.isin(stations.service, CONTOURED) & np.isnan(stations.radius_km)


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
        tr(
            "its zone is not a field strength contour of a broadcasting or land mobile service. "
            "Fill in radius_km."
        ),
    )
    radius_km = all_round(np.nan_to_num(stations.radius_km, nan=1.0))
    if len(rows := np.flatnonzero(is_known & ~statuses.failed)):
        found = Statuses(len(rows))
        sector_deg = known_reach(stations[rows], settings, found, progress).sector_deg
        if sector_deg is not None:
            found.fail_where(sector_deg[1] < 360, tr("its zone is a sector. Clear its beam_deg."))
        statuses.absorb(rows, found)
    if len(rows := np.flatnonzero(is_modelled(stations) & ~statuses.failed)):
        found = Statuses(len(rows))
        reach = NoiseLimited.of(stations[rows], settings, found, progress.quiet()).reach
        statuses.absorb(rows, found)
        radius_km[rows] = reach.radius_km
        for index, shape in reach.shapes.items():
            shapes[rows[index]] = shape
    return radius_km, shapes


def levels_dbu(stations: Stations, settings: PredictionSettings) -> Floats:
    """The field strength at which each zone ends; NaN where that is no contour."""
    return np.where(is_modelled(stations), levels.levels_dbu(stations, settings), np.nan)


def screen_on_terrain(
    stations: Stations, settings: PredictionSettings, statuses: Statuses, progress: Progress
) -> None:
    """Fails those that would have no zone wherever the search put them."""
    stations.require_positions(statuses)
    found = Statuses(len(stations))
    FieldPredictor(stations, ModelChoice.BY_SERVICE, settings, found).screen(found)
    levels.levels_dbu(stations, settings, found)
    statuses.absorb_where(is_modelled(stations), found)
    rows = np.flatnonzero(((stations.fixed == 1) | ~is_modelled(stations)) & ~statuses.failed)
    exact_zones(stations[rows], settings, found := Statuses(len(rows)), progress)
    statuses.absorb(rows, found)
