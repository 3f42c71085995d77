"""From stations and a goal to a problem and its first plan."""

from __future__ import annotations

import math
from copy import copy
from dataclasses import replace

import numpy as np
from scipy.optimize import linear_sum_assignment

from ...arrays import Bools, Floats, Ints, alike
from ...coverage.point_matrix import MOST_EXACT_POINTS
from ...interference.pairs import Pairs
from ...progress import Progress
from ...statuses import Statuses
from ..settings import Objective, PlacementSettings
from ..territory.demand import Demand
from ..territory.goal import Goal
from ..territory.ground import Ground, cell_keys, lattice, rim
from .candidate_sites import CandidateSites
from .emc import Emc, Plan
from .path_service import search_demand
from .problem import Problem
from .radii import exact_radii_km
from .radius_tables import RadiusTables
from .site_margins import SiteMargins
from .stations import PlacementStations

_POINTS_PER_ZONE, _FEWEST_POINTS, _MOST_POINTS = 150, 6000, 150_000
_MOST_SOLVED_RADIALS = 600_000
# The tables' radii are within this share of the model's, all but always.
_CAUTION = 0.994


def candidate_sites(ground: Ground, lon_deg: Floats, lat_deg: Floats) -> tuple[Floats, Floats]:
    """Each place once, and none in an excluded area."""
    lonlat_deg = np.column_stack([lon_deg, lat_deg])[~np.isnan(lon_deg + lat_deg)]
    lonlat_deg = lonlat_deg[np.sort(np.unique(lonlat_deg, axis=0, return_index=True)[1])]
    if ground.excluded is not None and len(lonlat_deg):
        lonlat_deg = lonlat_deg[~ground.excluded.contains(ground.plane.points(*lonlat_deg.T))]
    return lonlat_deg[:, 0], lonlat_deg[:, 1]


def _start(problem: Problem, is_lost: Bools) -> Plan:
    """Where they stand; those that may not stand there start on the nearest sites that may."""
    survey, sites, strays = problem.survey, np.arange(problem.count), problem.movable
    if survey.candidates is None:
        strays = strays[is_lost[strays] | ~survey.ground.allowed.contains(survey.points(strays))]
    if len(strays):
        spare = survey.tops(max(100, 4 * len(problem.movable)))
        survey.require(spare, len(strays))
        away_km = np.abs(survey.points(strays)[:, None] - survey.points(spare))
        sites[strays] = spare[linear_sum_assignment(away_km)[1]]
    return Plan(sites, np.zeros(problem.count))


def _grid(problem: Problem, objective: Objective) -> Demand:
    """The demand points that the search counts: few enough to be quick."""
    goal, ground = problem.goal, problem.survey.ground
    zones = float(problem.count)
    if objective is Objective.COVERAGE:
        zones = ground.area_km2 / (math.pi * problem.mean_radius_km(np.zeros(problem.count)) ** 2)
    fewest = _FEWEST_POINTS if objective is Objective.COVERAGE else _FEWEST_POINTS / 3
    count = min(max(_POINTS_PER_ZONE * zones, fewest), _MOST_POINTS)
    step_km = ground.cell_km or math.sqrt(ground.area_km2 / count)
    is_few = not goal.is_sampled and len(goal.demand) <= MOST_EXACT_POINTS
    if objective is Objective.COVERAGE:
        return goal.demand if is_few else goal.demand.coarsened(step_km)
    if goal.is_area:
        edge = rim(ground.territory.simplified(step_km / 10).shape, step_km / 2)
        points = np.concatenate([lattice(ground.territory.shape, step_km), *edge])
    else:
        keys = np.arange(len(goal.demand)) if is_few else cell_keys(goal.demand.points, step_km)
        points = goal.demand.points[np.unique(keys, return_index=True)[1]]
    return Demand(goal.plane, points, np.ones(len(points)))


def _solved_km(
    fleet: PlacementStations, problem: Problem, sites: Ints, settings: PlacementSettings
) -> dict[int, Floats]:
    """The model's own radii of every kind of station at every candidate, if they are few."""
    radii, survey, movable = problem.radii, problem.survey, problem.movable
    twins, first = np.unique(radii.twin[movable], return_index=True)
    if len(twins) * len(sites) * len(radii.azimuths_deg) > _MOST_SOLVED_RADIALS:
        return {}
    solved = {}
    on_land = replace(settings.zones, sea=None)
    for twin, station in zip(twins.tolist(), movable[first]):
        rows, statuses = np.full(len(sites), station), Statuses(len(sites))
        stations = fleet.placed(rows, Plan(sites, np.zeros(len(sites))), survey, statuses)
        radius_km = exact_radii_km(stations, on_land, statuses, problem.progress)
        solved[twin] = radius_km.astype(np.float32)
    return solved


def build_problem(
    fleet: PlacementStations,
    goal: Goal,
    survey: CandidateSites,
    pairs: Pairs,
    settings: PlacementSettings,
    progress: Progress,
) -> tuple[Problem, Plan]:
    stations, quiet = fleet.stations, progress.quiet()
    carried = replace(stations, mast_m=stations.above_ground_m, ant_amsl_m=stations.mast_m * np.nan)
    radii = RadiusTables(carried, fleet.base_m, settings.zones, quiet)
    progress.advance(0.4)
    emc = None
    if len(pairs) and settings.compatible:
        emc = Emc(carried, pairs, survey, radii, (settings.zones, settings.emc), quiet)
        home = Plan(np.arange(len(stations)), np.zeros(len(stations)))
        emc.set_floors(home, ~fleet.is_movable, settings.min_rho)
    progress.advance(0.6)
    home_km = fleet.radius_km[:, radii.azimuths_deg.astype(int)]
    problem = Problem(goal, goal.demand, survey, radii, home_km, fleet.is_movable, emc, quiet)
    problem = replace(problem, demand=_grid(problem, settings.objective))
    if settings.objective is Objective.COVERAGE:
        problem = replace(problem, caution=1.0 if goal.is_sampled else _CAUTION)
        if survey.candidates is not None and (
            solved_km := _solved_km(fleet, problem, survey.candidates, settings)
        ):
            problem = replace(problem, solved_km=solved_km, home_km=fleet.radius_km)
    return problem, _start(problem, fleet.is_lost)


def on_paths(problem: Problem, fleet: PlacementStations, settings: PlacementSettings) -> Problem:
    """The problem in which each point's own path decides, by the planner's model."""
    goal, is_power = problem.goal, settings.objective is Objective.POWER
    demand = search_demand(goal, len(problem.movable))
    if is_power and not goal.is_sampled:
        demand = goal.path_demand
    gain_db = float(fleet.powers(settings).most_db.max()) if is_power else 0.0
    margins = SiteMargins(fleet, problem.survey, demand, settings.zones, gain_db, problem.progress)
    radii = copy(problem.radii)
    radii.twin = alike(radii.twin, margins.kind)[1]
    return replace(problem, demand=demand, radii=radii, solved_km={}, margins=margins)
