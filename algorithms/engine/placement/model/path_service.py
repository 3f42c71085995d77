"""Who serves what, path by path: for shadows, the sea and vertical patterns, which radii miss."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from ...arrays import Bools, Floats, Ints, alike
from ...coverage.point_matrix import MOST_EXACT_POINTS, PointMatrix
from ...field.predictor import FieldPredictor
from ...field.settings import PredictionSettings
from ...geometry.geodesy import WGS84, earth_centred_km
from ...geometry.outlines import OUTLINE_AZIMUTHS_DEG
from ...interference.pairs import sides
from ...progress import Progress
from ...propagation.catalogue import ModelChoice
from ...propagation.correction import ABOVE_FREE_SPACE_DB
from ...propagation.free_space import free_space_dbu
from ...stations import Stations
from ...statuses import Statuses
from ...zones.radii import land_radii_km
from ..territory.demand import Demand, Zones
from ..territory.goal import Goal
from .radii import NO_ZONE_KM, exact_zones, is_modelled, levels_dbu

# Paths end where free space is too weak. Past a distance at which any hill may be in sight, they
# also end where the estimate from effective heights is this much too weak.
_IN_SIGHT_KM, _HILLTOP_DB = 70.0, 30.0
# The margin of a station with a known radius, which no power changes.
_CERTAIN_DB = 1e4
_FEWEST_POINTS, _POINTS_PER_STATION = 1500, 150
_VALUES_AT_ONCE = 20_000_000


def predictor_of(stations: Stations, settings: PredictionSettings) -> FieldPredictor:
    return FieldPredictor(stations, ModelChoice.BY_SERVICE, settings, Statuses(len(stations)))


def reach_km(
    stations: Stations,
    settings: PredictionSettings,
    gain_db: float = 0.0,
    hilltop_db: float = _HILLTOP_DB,
) -> Floats:
    """How far the paths of each station are worth following, with this much more power."""
    found_km, rows = stations.radius_km.copy(), np.flatnonzero(is_modelled(stations))
    if not len(rows):
        return found_km
    predictor = predictor_of(stations[rows], settings.without_terrain())
    level_dbu, everyone = levels_dbu(stations[rows], settings) - gain_db, np.arange(len(rows))
    erp_dbkw = predictor.beam_erp_dbkw(everyone[:, None], OUTLINE_AZIMUTHS_DEG).max(axis=1)
    at_1_km_dbu = free_space_dbu(np.ones(1)) + ABOVE_FREE_SPACE_DB + erp_dbkw
    found_km[rows] = 10 ** ((at_1_km_dbu - level_dbu) / 20)
    for _, at in predictor.by_model(everyone) if settings.sea is None else ():
        radius_km = land_radii_km(predictor, at, np.arange(0.0, 360, 30), level_dbu - hilltop_db)
        likely_km = np.maximum(radius_km.max(axis=1), _IN_SIGHT_KM)
        found_km[rows[at]] = np.fmin(found_km[rows[at]], likely_km)
    return found_km


def path_kinds(stations: Stations, settings: PredictionSettings, within: float = 0.0) -> Ints:
    """A number for the stations that have the same losses on the same site.

    With `within`, frequencies and masts that differ by about that share are alike.
    """
    sizes = np.log(np.maximum([stations.freq_mhz, stations.above_ground_m], 1e-3))
    services = np.unique(stations.service.astype(str), return_inverse=True)[1]
    columns: list[Any] = [settings.receiver_m(stations), stations.radius_km, services]
    if within:
        return alike(*np.round(sizes / within), *columns)[1]
    has_cut = predictor_of(stations, settings).vertical.is_given
    patterns: dict[int, int] = {}
    pattern = np.array([patterns.setdefault(id(each), len(patterns)) for each in stations.pattern])
    antenna = np.where(has_cut, [pattern, stations.tilt, stations.azimuth], np.nan)
    return alike(*sizes, *columns, sides(stations), *antenna)[1]


def margins_db(
    stations: Stations, points: PointMatrix, within_km: Floats | float, progress: Progress
) -> Floats:
    """By station and point: how far the field strength is above the level. NaN off the terrain."""
    found_db = np.empty((len(stations), len(points)), dtype=np.float32)
    rows = np.flatnonzero(is_modelled(stations))
    limits_km = np.broadcast_to(within_km, len(stations))[rows]
    if len(rows):
        (field_dbu,) = points.fields_dbu(stations[rows], progress, within_km=limits_km)
        found_db[rows] = field_dbu - levels_dbu(stations[rows], points.settings)[:, None]
    for row in np.flatnonzero(~is_modelled(stations)).tolist():
        lon_deg, lat_deg = np.tile([[stations.lon_deg[row]], [stations.lat_deg[row]]], len(points))
        length_km = WGS84.inv(lon_deg, lat_deg, points.lon_deg, points.lat_deg)[2] / 1000
        found_db[row] = np.where(length_km <= stations.radius_km[row], _CERTAIN_DB, -_CERTAIN_DB)
    return found_db


def service_matrix(
    stations: Stations, demand: Demand, settings: PredictionSettings, progress: Progress
) -> Any:
    """A sparse row for each station, with a 1 for each point that it serves.

    Neighbouring rows that differ in power alone cost one set of paths.
    """
    points = PointMatrix(settings, *demand.lonlat_deg())
    within_km = reach_km(stations, settings)
    predictor, level_dbu = predictor_of(stations, settings), levels_dbu(stations, settings)
    erp_dbkw = predictor.by_degree[1]
    offset_db = np.nan_to_num(erp_dbkw.max(axis=1) - level_dbu)
    pattern_db = (erp_dbkw - erp_dbkw.max(axis=1, keepdims=True))[:, ::5].round(6)
    place = stations.lon_deg, stations.lat_deg, stations.site_m
    kind = alike(*place, path_kinds(stations, settings), pattern_db)[1]
    at_once = max(_VALUES_AT_ONCE // len(demand), 1)
    parts, starts = [], range(0, len(stations), at_once)
    for done, start in enumerate(starts):
        rows = np.arange(start, min(start + at_once, len(stations)))
        _, first, which = np.unique(kind[rows], return_index=True, return_inverse=True)
        np.maximum.at(limits_km := np.zeros(len(first)), which, within_km[rows])
        span = progress.span(done / len(starts), (done + 1) / len(starts))
        found_db = margins_db(stations[rows[first]], points, limits_km, span)[which]
        least_db = offset_db[rows[first]][which] - offset_db[rows]
        parts.append(sparse.csr_matrix(found_db >= least_db[:, None], dtype=np.float32))
    return sparse.vstack(parts, "csr")


class Served(NamedTuple):
    """By point. One that is `unknown` is not served, and lacks the terrain to its nearest."""

    is_served: Bools
    is_unknown: Bools


def served_points(
    stations: Stations, demand: Demand, settings: PredictionSettings, progress: Progress
) -> Served:
    """As `service_matrix`, with no path to a point that is known to be served."""
    lon_deg, lat_deg = demand.lonlat_deg()
    centres_km = earth_centred_km(np.column_stack([lon_deg, lat_deg]))
    sites_km = earth_centred_km(np.column_stack([stations.lon_deg, stations.lat_deg]))
    nearest, least_km = np.zeros(len(demand), dtype=np.intp), np.full(len(demand), np.inf)
    for row in progress.checked(range(len(stations))):
        chord_km = np.linalg.norm(centres_km - sites_km[row], axis=1)
        nearest[chord_km < least_km], least_km = row, np.minimum(least_km, chord_km)
    found = Served(*np.zeros((2, len(demand)), dtype=bool))
    within_km = reach_km(stations, settings, hilltop_db=1.5 * _HILLTOP_DB)
    if settings.scenery is not None:
        # These sets of points never come again.
        settings = replace(settings, scenery=replace(settings.scenery, cache=None))
    for is_first in (True, False):
        for row in progress.checked(range(len(stations))):
            if len(at := np.flatnonzero(((nearest == row) == is_first) & ~found.is_served)):
                points = PointMatrix(settings, lon_deg[at], lat_deg[at])
                (margin_db,) = margins_db(stations[row : row + 1], points, within_km[row], progress)
                found.is_served[at] = margin_db >= 0
                found.is_unknown[at] |= is_first & np.isnan(margin_db)
    return Served(found.is_served, found.is_unknown & ~found.is_served)


def coverage_by_paths(
    stations: Stations, goal: Goal, settings: PredictionSettings, progress: Progress
) -> float:
    """As 'Field strength at points' finds it. Zones smooth over the smallest shadows."""
    is_served = served_points(stations, goal.path_demand, settings, progress).is_served
    return max(1 - float(goal.path_demand.weights[~is_served].sum()), 0.0)


def search_demand(goal: Goal, stations: int) -> Demand:
    """The points to which a search for so many stations follows paths."""
    count = max(_FEWEST_POINTS, _POINTS_PER_STATION * stations)
    if not goal.is_sampled and len(goal.demand) <= 2 * count:
        return goal.path_demand
    return goal.demand.sampled(min(count, MOST_EXACT_POINTS))


def drawn_zones(
    stations: Stations,
    goal: Goal,
    settings: PredictionSettings,
    statuses: tuple[Statuses, Ints],
    progress: Progress,
) -> Zones:
    """Of a plan that was chosen by paths. `statuses` come with the stations' rows in them."""
    radius_km, shapes = exact_zones(stations, settings, found := Statuses(len(stations)), progress)
    radius_km[found.failed] = NO_ZONE_KM
    statuses[0].absorb(statuses[1], found)
    return goal.zones(stations.lon_deg, stations.lat_deg, radius_km, shapes)
