"""Zones that are a sector of a set length: links, earth stations, and those to the horizon."""

from __future__ import annotations

import numpy as np

from ..antennas import aiming, transmitter
from ..arrays import Floats, first_known
from ..field.settings import PredictionSettings
from ..i18n import tr
from ..progress import Progress
from ..services import SECTORED
from ..stations import Stations
from ..statuses import Statuses
from .reach import Reach, all_round

_HORIZON_KM_PER_ROOT_M = 4.14
_AIRCRAFT_M, _SEA_TARGET_M = 10_000.0, 10.0
_VSAT_KM, _EARTH_STATION_KM = 350.0, 750.0


def service_sector_deg(stations: Stations, statuses: Statuses) -> tuple[Floats, Floats]:
    """Twice the half-power beamwidth, after ITU-R F.162."""
    aiming.screen(stations, statuses)
    middle_deg, width_deg = aiming.main_beam_deg(stations)
    return middle_deg, 2 * width_deg


def _beamed(stations: Stations, length_km: Floats, model: str, statuses: Statuses) -> Reach:
    sector_deg = service_sector_deg(stations, statuses)
    statuses.fail_where(
        np.isnan(stations.beam_deg) & (sector_deg[1] == 720) & (stations.service != "hf"),
        tr("it has no beamwidth. Fill in beam_deg and azimuth; 360 means omnidirectional."),
    )
    return Reach(all_round(length_km), model, sector_deg)


def link_reach(
    stations: Stations, _settings: PredictionSettings, statuses: Statuses, _: Progress
) -> Reach:
    statuses.fail_where(
        np.isnan(stations.link_km),
        tr("it has no link length. Fill in link_km, or draw it as a line."),
    )
    return _beamed(stations, stations.link_km, "link sector", statuses)


def coordination_distance_km(stations: Stations) -> Floats:
    """The agreed one; for an earth station with none, Pavliouk's."""
    kinds = [stations.service == "vsat", stations.service == "earth"]
    return first_known(stations.coord_km, np.select(kinds, [_VSAT_KM, _EARTH_STATION_KM], np.nan))


def earth_reach(
    stations: Stations, _settings: PredictionSettings, statuses: Statuses, _: Progress
) -> Reach:
    return _beamed(stations, coordination_distance_km(stations), "coordination distance", statuses)


def horizon_reach(
    stations: Stations, _settings: PredictionSettings, statuses: Statuses, _: Progress
) -> Reach:
    at_sea = stations.service == "sea_radar"
    over_land_m = first_known(stations.mean_heff_m, stations.above_ground_m, stations.ant_amsl_m)
    height_m = transmitter.require_height(
        np.where(at_sea, stations.above_sea_m, over_land_m), statuses
    )
    target_m = first_known(stations.rx_m, np.where(at_sea, _SEA_TARGET_M, _AIRCRAFT_M))
    radius_km = _HORIZON_KM_PER_ROOT_M * (np.sqrt(np.maximum(height_m, 0)) + np.sqrt(target_m))
    statuses.fail_where(
        radius_km == 0, tr("both it and its target are at a height of 0 m. Correct their heights.")
    )
    return Reach(all_round(radius_km), "radio horizon", service_sector_deg(stations, statuses))


def known_reach(
    stations: Stations, _settings: PredictionSettings, statuses: Statuses, _: Progress
) -> Reach:
    """A circle; or a sector, in a service that has sectors."""
    rows = np.flatnonzero(np.isin(stations.service, SECTORED))
    middle_deg, width_deg = np.full((2, len(stations)), 360.0)
    found = Statuses(len(rows))
    middle_deg[rows], width_deg[rows] = service_sector_deg(stations[rows], found)
    statuses.absorb(rows, found)
    return Reach(all_round(stations.radius_km), "radius_km", (middle_deg, width_deg))
