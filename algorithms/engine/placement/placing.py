"""Placing stations: the search, and then the model's own verdict on what it found."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..clock import Clock
from ..errors import RadioZonesError
from ..geometry.geodesy import WGS84
from ..i18n import tr
from ..interference.compatibility import checked_pairs
from ..progress import SILENT, Progress
from ..stations import Stations
from ..statuses import Statuses
from .evaluation import bounds
from .evaluation.crowding import crowding
from .evaluation.exact_evaluator import ExactEvaluator, Layout
from .evaluation.terrain_coverage import terrain_coverage
from .least_power.powers import Powers
from .model.candidate_sites import CandidateSites, Relief
from .model.emc import Plan
from .model.path_service import predictor_of
from .model.preparation import build_problem, candidate_sites, on_paths
from .model.problem import Problem
from .model.radii import is_modelled
from .model.search import Search, Step
from .model.stations import PlacementStations
from .refusals import refuse_crowd, refuse_hopeless, refuse_sea_without_curves, refuse_whole_area
from .settings import MAX_PAIRS, Objective, PlacementSettings
from .solvers.methods import run_method
from .solvers.path_methods import PathSearch
from .territory.goal import Goal


@dataclass(frozen=True)
class Placement:
    """Its arrays are for `rows`, the stations that could be computed. NaN is no `bound`."""

    rows: Ints
    before: Layout
    after: Layout
    rho_of_fixed: Floats
    bound: float
    history: list[Step]
    seconds: float
    was_cut: bool
    is_exhaustive: bool
    sites_tried: int
    sites_refused: int
    grid_points: int
    # By P.1812, for a plan that was made from effective heights; else NaN.
    terrain_coverage: float = math.nan
    # The stations that had no place before.
    is_new: Bools | bool = False

    @property
    def moved_km(self) -> Floats:
        """NaN for a new station."""
        old, new = self.before.stations, self.after.stations
        length_m = WGS84.inv(old.lon_deg, old.lat_deg, new.lon_deg, new.lat_deg)[2]
        return np.where(self.is_new, np.nan, np.asarray(length_m) / 1000)


def _area_bound(problem: Problem, powers: Powers, settings: PlacementSettings) -> float:
    if not (problem.survey.is_flat and problem.goal.is_area):
        return math.nan
    if settings.objective is Objective.POWER:
        return bounds.least_power_w(problem, powers)
    return bounds.most_coverage(problem)


def _bound(
    proven: float, problem: Problem, powers: Powers, after: Layout, settings: PlacementSettings
) -> float:
    """Areas bound nothing where paths decide, and a search over those proves its own bound."""
    is_coverage = settings.objective is Objective.COVERAGE
    if is_coverage and after.coverage >= 1:
        return 1.0
    if problem.margins is not None:
        return float(np.clip(proven, after.coverage, 1))
    by_area = _area_bound(problem, powers, settings)
    if not is_coverage:
        return by_area if after.coverage >= 1 else math.nan
    goal = problem.goal
    if goal.is_area and not math.isnan(proven):
        # The proof counts sample points, and the coverage measures polygons.
        proven += after.coverage - goal.sampled_coverage(after.zones)
    return float(np.clip(np.fmin(proven, by_area), after.coverage, 1))


def _needs_paths(fleet: PlacementStations, settings: PlacementSettings) -> bool:
    """Whether radii from tables would miss something that the model knows."""
    zones, stations = settings.zones, fleet.stations[np.flatnonzero(is_modelled(fleet.stations))]
    if settings.objective is Objective.POWER and settings.target < 1:
        return True
    has_sea = zones.sea is not None and zones.models.uses_sea(stations.service).any()
    has_cuts = predictor_of(stations, zones).vertical.is_given.any()
    return len(stations) > 0 and bool(zones.models.follows_terrain or has_sea or has_cuts)


class _Found(NamedTuple):
    plans: list[Plan]
    search: Search
    bound: float
    is_exhaustive: bool
    # That for which the bound was proven.
    problem: Problem


def _search(
    problems: tuple[Problem, Problem],
    judge: ExactEvaluator,
    start: Plan,
    settings: PlacementSettings,
    progress: Progress,
) -> _Found:
    """`problems` are by radii and by paths, or the same twice. Radii serve where they are near."""
    (by_radii, by_paths), limit_s = problems, settings.time_limit_s
    clock, rng = Clock(limit_s, progress), np.random.default_rng(settings.seed)
    search, plans = Search(clock, rng, start), []
    is_share = settings.objective is Objective.POWER and settings.target < 1
    if not settings.zones.models.follows_terrain and not is_share:
        clock.limit_s = limit_s if by_paths is by_radii else limit_s / 2
        found = run_method(
            by_radii, judge.powers, search, replace(settings, time_limit_s=clock.limit_s)
        )
        plans, clock.limit_s = [search.plan, *search.spares], limit_s
        if by_paths is by_radii:
            return _Found(plans, search, *found, by_radii)
        search = search.branch(search.plan)
        if settings.zones.sea is None:
            plans += PathSearch(by_paths, judge, settings).plans(search)
            return _Found(plans, search, found[0], False, by_radii)
    path_search = PathSearch(by_paths, judge, settings)
    plans += path_search.plans(search)
    return _Found(plans, search, path_search.bound, path_search.is_exhaustive, by_paths)


def place_stations(
    stations: Stations,
    goal: Goal,
    settings: PlacementSettings,
    statuses: Statuses,
    *,
    relief: Relief | None = None,
    candidates: tuple[Floats, Floats] | None = None,
    progress: Progress = SILENT,
    is_new: Bools | None = None,
    warn: Callable[[str], None] | None = None,
) -> Placement | None:
    """None if `statuses` has no station that can be computed.

    A station that `is_new` may start anywhere. `warn` is told before a search that will fail.
    """
    if (ground := goal.ground) is None:
        raise RadioZonesError(tr("Placing stations needs a territory. Give one."))
    refuse_whole_area(goal, settings)
    # Effective heights guide a search that follows the terrain.
    asked, settings = settings, replace(settings, zones=settings.zones.without_terrain())
    candidates = candidates and candidate_sites(ground, *candidates)
    refuse_hopeless(stations.fixed, ground, candidates)
    refuse_sea_without_curves(settings.zones)
    on_terrain = asked.zones if asked.zones.models.follows_terrain else None
    fleet = PlacementStations(
        stations, relief, settings.zones, statuses, progress.span(0, 0.02), on_terrain
    )
    if not len(fleet.rows):
        return None
    if not fleet.is_movable.any():
        row = int(np.argmax(stations.fixed != 1))
        raise RadioZonesError(
            tr(
                "Only fixed stations could be computed. {cause}",
                cause=stations.about(row, statuses.failures[row]),
            )
        )
    if settings.objective is Objective.POWER and not fleet.powers(settings).is_free.any():
        raise RadioZonesError(
            tr(
                "The power cannot change any zone, because radius_km is given. Clear radius_km, "
                "and give the stations a power."
            )
        )
    survey, own = CandidateSites(ground, relief, progress), Statuses(len(fleet.rows))
    fleet.survey_homes(survey)
    if candidates is not None:
        survey.require(survey.restrict(*candidates), int(fleet.is_movable.sum()))
    pairs, is_checked = checked_pairs(fleet.stations, settings.zones, settings.emc, own)
    if settings.compatible:
        refuse_crowd(pairs, MAX_PAIRS)
    problem, start = build_problem(fleet, goal, survey, pairs, settings, progress.span(0.02, 0.08))
    if warn is not None and (text := crowding(problem, fleet.stations)):
        warn(text)
    by_radii, settings = problem, asked
    if _needs_paths(fleet, settings):
        problem = on_paths(problem, fleet, settings)
    is_new = np.zeros(len(stations), dtype=bool) if is_new is None else is_new
    judge = ExactEvaluator(fleet, problem, pairs, is_checked, settings, is_new[fleet.rows])

    found = _search((by_radii, problem), judge, start, settings, progress.span(0.08, 0.85))
    clock, plans = found.search.clock, found.plans
    seconds = clock.elapsed_s
    if settings.objective is Objective.COVERAGE and on_terrain is None:
        plans.append(start)
    distinct = {plan.sites.tobytes() + plan.gain_db.tobytes(): plan for plan in plans}
    after = judge.best_of(progress.span(0.85, 0.95).each(distinct.values(), len(distinct)))
    may_stay = np.array_equal(start.sites, judge.before.plan.sites) and not is_new.any()
    if on_terrain is not None and may_stay and judge.merit(judge.before) > judge.merit(after):
        after = judge.best_of([after.plan, start])
    statuses.absorb(fleet.rows, after.statuses)
    if settings.compatible:
        statuses.absorb(fleet.rows, own)
    return Placement(
        fleet.rows,
        judge.before,
        after,
        judge.rho_of_fixed,
        _bound(found.bound, found.problem, judge.powers, after, settings),
        found.search.history,
        seconds,
        clock.was_cut,
        found.is_exhaustive,
        survey.count - problem.count,
        survey.refused,
        len(problem.demand),
        terrain_coverage(after.stations, goal, settings.zones, relief, progress.quiet()),
        is_new[fleet.rows],
    )
