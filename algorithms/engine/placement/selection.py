"""Choosing among existing stations: the best few, or the fewest that reach a target."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Floats, Ints
from ..clock import Clock
from ..errors import RadioZonesError
from ..field.settings import PredictionSettings
from ..i18n import tr
from ..progress import SILENT, Progress
from ..stations import Stations
from ..statuses import Statuses
from .model.path_service import coverage_by_paths, drawn_zones, search_demand, service_matrix
from .model.radii import exact_radii_km, screen_on_terrain
from .refusals import require_reach
from .settings import MAX_CANDIDATES
from .solvers.covering import TIE, Choice, best_rows, covered, fewest_rows
from .territory.demand import Demand, Zones
from .territory.goal import Goal

_MOST_PAIRS = 25_000_000
_MOST_REPAIRS = 8


@dataclass(frozen=True)
class SelectionSettings:
    """With a `count`, the target is not used. Fixed stations are always chosen, and count."""

    zones: PredictionSettings
    count: int | None = None
    target: float = 0.95
    seed: int = 1
    time_limit_s: float = 30.0

    def is_met_by(self, coverage: float) -> bool:
        return self.count is not None or bool(coverage >= self.target - 1e-9)


@dataclass(frozen=True)
class Selection:
    """`bound` is the most coverage for a count, and the fewest stations for a target."""

    rows: Ints
    zones: Zones
    coverage: float
    alone: Floats
    bound: float
    reachable: float
    was_cut: bool


def refuse_count(settings: SelectionSettings, stations: int, fixed: int) -> None:
    if stations > MAX_CANDIDATES:
        raise RadioZonesError(
            tr(
                "There are {count} stations to choose from, and the limit is {limit}. "
                "Select fewer.",
                count=stations,
                limit=MAX_CANDIDATES,
            )
        )
    if fixed == stations:
        raise RadioZonesError(
            tr(
                "Every station is fixed, so there is nothing to choose. Clear the column fixed "
                "for at least one station."
            )
        )
    if settings.count is not None and not fixed < settings.count <= stations:
        raise RadioZonesError(
            tr(
                "The number of stations to choose is {count}, but it must be from {least} to "
                "{stations}. Usable stations: {stations}. Fixed stations, which are always "
                "chosen: {fixed}.",
                count=settings.count,
                stations=stations,
                fixed=fixed,
                least=fixed + 1,
            )
        )


def _thinned(sample: Demand, zones: Zones) -> Demand:
    """The sample, or a coarser one if the zones would hold too many of its points."""
    demand, step_km = sample, 0.0
    while demand.pair_counts(zones).sum() > _MOST_PAIRS:
        across_km = float(np.ptp(demand.points.real) + np.ptp(demand.points.imag))
        step_km = max(1.3 * step_km, across_km / 1000, 1e-3)
        demand = sample.coarsened(step_km)
    return demand


class _Chooser:
    def __init__(self, is_fixed: Floats, clock: Clock, seed: int) -> None:
        self._clock, self._rng = clock, np.random.default_rng(seed)
        self._fixed, self._free = np.flatnonzero(is_fixed == 1), np.flatnonzero(is_fixed != 1)

    def choose(self, matrix: Any, weights: Floats, count: int | None, target: float) -> Choice:
        """`matrix` has a row for every station."""
        fixed, weights = self._fixed, weights.copy()
        weights[matrix[fixed].indices] = 0
        given, matrix = 1 - weights.sum(), matrix[self._free] if len(fixed) else matrix
        if count is None:
            found = fewest_rows(matrix, weights, target - given, self._clock, self._rng)
            bound = found.bound + len(fixed)
        else:
            found = best_rows(matrix, weights, count - len(fixed), self._clock, self._rng)
            bound = found.bound + given
        return Choice(np.union1d(fixed, self._free[found.rows]), found.coverage + given, bound)


def _by_paths(
    stations: Stations,
    goal: Goal,
    settings: SelectionSettings,
    statuses: Statuses,
    progress: Progress,
) -> Selection | None:
    """Each point's own path decides, and only the chosen stations get zones."""
    quiet, count, target = progress.quiet(), settings.count, settings.target
    demand = search_demand(goal, 2 * (count or 0) + 20) if goal.is_sampled else goal.path_demand
    weights = demand.weights
    screen_on_terrain(stations, settings.zones, statuses, quiet)
    if not len(rows := np.flatnonzero(~statuses.failed)):
        return None
    stations = stations[rows]
    refuse_count(settings, len(stations), int((stations.fixed == 1).sum()))
    matrix = service_matrix(stations, demand, settings.zones, progress.span(0, 0.6))
    require_reach(reachable := covered(matrix, weights, np.arange(len(rows))))
    clock = Clock(settings.time_limit_s, progress.span(0.6, 0.9))
    chooser = _Chooser(stations.fixed, clock, settings.seed)
    choice = chooser.choose(matrix, weights, count, target)
    bound, coverage = (
        choice.bound,
        coverage_by_paths(stations[choice.rows], goal, settings.zones, quiet),
    )
    if count is not None:
        # The proof counts the search's points, and the coverage is measured afresh.
        bound = min(coverage + max(bound - choice.coverage, 0), 1.0)
    for _ in range(_MOST_REPAIRS if count is None else 0):
        if coverage >= target - TIE or choice.coverage >= reachable - TIE:
            break
        choice = chooser.choose(matrix, weights, None, choice.coverage + target - coverage)
        coverage = coverage_by_paths(stations[choice.rows], goal, settings.zones, quiet)
    chosen, matrix = stations[choice.rows], matrix[choice.rows]
    return Selection(
        rows[choice.rows],
        drawn_zones(chosen, goal, settings.zones, (statuses, rows[choice.rows]), quiet),
        coverage,
        alone=matrix @ (weights * (np.bincount(matrix.indices, minlength=len(weights)) == 1)),
        bound=math.floor(min(bound, len(chosen))) if count is None else bound,
        reachable=max(reachable, coverage),
        was_cut=clock.was_cut,
    )


def select_sites(
    stations: Stations,
    goal: Goal,
    settings: SelectionSettings,
    statuses: Statuses,
    progress: Progress = SILENT,
) -> Selection | None:
    """None if no station can be computed."""
    refuse_count(settings, len(stations), int((stations.fixed == 1).sum()))
    if settings.zones.models.follows_terrain:
        return _by_paths(stations, goal, settings, statuses, progress)
    radius_km = exact_radii_km(stations, settings.zones, statuses, progress)
    if not len(rows := np.flatnonzero(~statuses.failed)):
        return None
    stations, quiet = stations[rows], progress.quiet()
    refuse_count(settings, len(stations), int((stations.fixed == 1).sum()))
    zones = goal.zones(stations.lon_deg, stations.lat_deg, radius_km[rows])
    progress.advance(0.1)
    require_reach(reachable := goal.coverage(zones, quiet))
    sample, target = goal.within_reach(zones, quiet), settings.target
    demand = _thinned(sample, zones)
    clock = Clock(settings.time_limit_s, progress.span(0.15, 0.95))
    chooser, matrix = _Chooser(stations.fixed, clock, settings.seed), demand.matrix(zones, quiet)
    choice = chooser.choose(matrix, demand.weights, settings.count, target)
    bound, coverage = choice.bound, goal.coverage(zones.part(choice.rows), quiet)
    if settings.count is not None:
        # The proof counts sample points, and the coverage is measured afresh.
        bound = min(coverage + max(bound - choice.coverage, 0), reachable)
    for _ in range(_MOST_REPAIRS if settings.count is None and reachable >= target else 0):
        if coverage >= target - TIE * (target < 1):
            break
        if target < 1:
            aim = choice.coverage + target - coverage
            choice = chooser.choose(matrix, demand.weights, None, aim)
        else:
            missed = goal.missed(zones.part(choice.rows), quiet)
            points = np.append(demand.points, missed)
            demand = Demand(goal.plane, points, np.ones(len(points)))
            choice = chooser.choose(demand.matrix(zones, quiet), demand.weights, None, 1)
            bound = max(bound, choice.bound)
        coverage = goal.coverage(zones.part(choice.rows), quiet)
    chosen = zones.part(choice.rows)
    alone = sample.served_alone(chosen, quiet)
    bound = bound if settings.count is not None else math.floor(min(bound, len(choice.rows)))
    return Selection(rows[choice.rows], chosen, coverage, alone, bound, reachable, clock.was_cut)
