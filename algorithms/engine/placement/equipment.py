"""A power and a mast for each station, at the least cost per km² served."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

import numpy as np

from ..arrays import Bools, Floats, Ints, first_known
from ..clock import Clock
from ..errors import RadioZonesError
from ..field.settings import PredictionSettings
from ..i18n import tr
from ..interference.compatibility import Compatibility, EmcSettings, checked_pairs
from ..interference.limited import InterferenceSettings
from ..interference.verification import usable_shares
from ..prices import Prices
from ..progress import SILENT, Progress
from ..stations import Stations
from ..statuses import Statuses
from .model.candidate_sites import Relief
from .model.equipment_choices import all_choices, eligible, mean_radii_on_terrain_km, without_masts
from .model.path_service import coverage_by_paths, drawn_zones, search_demand, service_matrix
from .model.radii import NO_ZONE_KM, exact_radii_km
from .refusals import refuse_crowd, refuse_sea_without_curves, require_reach
from .solvers.covering import TIE, covered
from .solvers.equipment_search import EquipmentSearch, Menu, Quality
from .solvers.quality_repair import repaired
from .territory.demand import Demand, Zones
from .territory.goal import Goal

MAX_CHOICES, MAX_PAIRS = 40_000, 10_000
_POINTS_PER_STATION, _FEWEST_POINTS, _MOST_PAIRS = 400, 20_000, 20_000_000
_MOST_REPAIRS = 12
Q_TIE, _Q_STEP = 1e-6, 0.005


@dataclass(frozen=True)
class EquipmentSettings:
    zones: PredictionSettings = field(default_factory=PredictionSettings)
    prices: Prices = field(default_factory=Prices.read)
    emc: EmcSettings = field(default_factory=EmcSettings)
    target: float = 0.9
    min_q: float = 0.0
    seed: int = 1
    time_limit_s: float = 30.0


@dataclass(frozen=True)
class Equipment:
    """Its arrays are for `rows`. `reachable` is the coverage with every choice at once."""

    rows: Ints
    stations: Stations
    zones: Zones
    cost: Floats
    q: Floats
    coverage: float
    cost_per_km2: float
    reachable: float
    was_cut: bool


def refuse_size(is_fixed: Bools, prices: Prices) -> None:
    if is_fixed.all():
        raise RadioZonesError(
            tr(
                "Every station is fixed, so there is nothing to choose. Clear the column fixed "
                "for at least one station."
            )
        )
    if (count := int((~is_fixed).sum())) * len(prices) > MAX_CHOICES:
        raise RadioZonesError(
            tr(
                "{count} stations with {choices} choices each exceed the limit of {limit} "
                "choices. Shorten the price list, or plan the stations in parts.",
                count=count,
                choices=len(prices),
                limit=MAX_CHOICES,
            )
        )


def _by_paths(
    choices: Stations, goal: Goal, count: int, settings: PredictionSettings, progress: Progress
) -> tuple[Demand, Any, float]:
    """The points that the search counts, who serves which, and what all choices together serve."""
    demand = search_demand(goal, 2 * count + 10)
    matrix = service_matrix(choices, demand, settings, progress)
    return demand, matrix, covered(matrix, demand.weights, np.arange(len(choices)))


def _by_radii(
    zones: Zones, goal: Goal, first: Ints, progress: Progress
) -> tuple[Demand, Any, float]:
    """The same from zones. `first` is each station's first choice."""
    widest = zones.part(first)._replace(radius_km=np.maximum.reduceat(zones.radius_km, first))
    shares = goal.demand.pair_counts(zones).sum() / len(goal.demand)
    points = min(
        max(_POINTS_PER_STATION * len(first), _FEWEST_POINTS), _MOST_PAIRS / max(shares, 1)
    )
    demand = goal.demand.coarsened((goal.total / points) ** 0.5)
    return demand, demand.matrix(zones, progress), goal.coverage(widest, progress)


def choose_equipment(
    stations: Stations,
    goal: Goal,
    settings: EquipmentSettings,
    statuses: Statuses,
    *,
    relief: Relief | None = None,
    progress: Progress = SILENT,
) -> Equipment | None:
    """None if no station can be computed. A fixed station keeps what it has, at no cost."""
    prices, quiet, given = settings.prices, progress.quiet(), stations
    refuse_size(stations.fixed == 1, prices)
    refuse_sea_without_curves(settings.zones)
    on_terrain = settings.zones.models.follows_terrain
    stations = without_masts(stations, relief, statuses, quiet)
    counts = np.where(stations.fixed == 1, 1, len(prices)) * ~statuses.failed
    owner = np.arange(len(stations)).repeat(counts)
    if not len(owner):
        return None
    item = np.arange(len(owner)) - owner.searchsorted(owner)
    choices, own = all_choices(stations, owner, item, prices), Statuses(len(owner))
    if on_terrain:
        mean_km = mean_radii_on_terrain_km(choices, settings.zones, own, quiet)
        radius_km = np.full((len(choices), 360), NO_ZONE_KM)  # only the plan's zones are drawn
    else:
        radius_km = exact_radii_km(choices, settings.zones, own, quiet)
        mean_km = radius_km.mean(axis=1)
    kept = eligible(owner, mean_km, stations.min_r_km, ~own.failed)
    is_lost = ~np.isin(np.arange(len(stations)), owner[kept])
    statuses.fail_where(is_lost, lambda row: own.failures[int(owner.searchsorted(row))])
    if not len(kept):
        return None
    progress.advance(0.15)

    rows, first = np.unique(owner[kept], return_index=True)
    choices, radius_km = choices[kept], radius_km[kept]
    cost = np.where(choices.fixed == 1, 0.0, prices.cost[item[kept]])
    zones = goal.zones(choices.lon_deg, choices.lat_deg, radius_km)
    demand, matrix, reachable = (
        _by_paths(choices, goal, len(rows), settings.zones, progress.span(0.15, 0.5))
        if on_terrain
        else _by_radii(zones, goal, first, quiet)
    )
    require_reach(reachable)
    menu = Menu(np.append(first, len(kept)), cost, matrix, demand.weights)
    notes = Statuses(len(rows))
    pairs, is_checked = checked_pairs(choices[first], settings.zones, settings.emc, notes)
    if settings.min_q:
        refuse_crowd(pairs, MAX_PAIRS)
    elif (
        len(pairs) > MAX_PAIRS or on_terrain
    ):  # Q was not asked for, and would take longer than the search
        pairs, is_checked = pairs[:0], np.zeros_like(is_checked)
    compatibility = Compatibility(choices, radius_km, settings.zones, settings.emc)
    guided_q = 0 if on_terrain else settings.min_q
    quality = Quality(compatibility, pairs, guided_q, len(rows))
    clock = Clock(settings.time_limit_s, progress.span(0.5 if on_terrain else 0.2, 0.95))
    equipment_search = EquipmentSearch(
        menu, quality, clock, rng := np.random.default_rng(settings.seed)
    )

    @cache
    def exact_q(*plan: int) -> Floats:
        if not is_checked.any():
            return np.full(len(plan), np.nan)
        rules = InterferenceSettings(settings.zones, settings.emc)
        return np.where(is_checked, usable_shares(choices[np.array(plan)], rules, quiet), np.nan)

    @cache
    def exact_coverage(*plan: int) -> float:
        if on_terrain:
            return coverage_by_paths(choices[np.array(plan)], goal, settings.zones, quiet)
        return goal.coverage(zones.part(np.array(plan)), quiet)

    chosen = equipment_search.search(aim := settings.target)
    coverage = exact_coverage(*chosen)
    for _ in range(_MOST_REPAIRS):
        # The search's grids can flatter a plan that only just reaches the target, or the least Q.
        lacking_q = np.fmax.reduce(settings.min_q - exact_q(*chosen)) if guided_q else 0.0
        if lacking_q > Q_TIE and (quality.of_all(chosen, quiet) >= quality.least - Q_TIE).all():
            quality.least = min(quality.least + lacking_q + _Q_STEP, 1.0)
            equipment_search = EquipmentSearch(menu, quality, clock, rng, chosen)
        elif coverage >= settings.target or equipment_search.coverage < aim - TIE:
            break
        else:
            aim = min(equipment_search.coverage + settings.target - coverage, 1)
        if coverage < settings.target and equipment_search.coverage > 1 - TIE and not on_terrain:
            # What is missing lies between the grid's points.
            missed = goal.missed(zones.part(chosen), quiet)
            weights = np.append(demand.weights, np.full(len(missed), demand.weights.mean()))
            demand = Demand(goal.plane, np.append(demand.points, missed), weights)
            menu = replace(menu, matrix=demand.matrix(zones, quiet), weights=demand.weights)
            equipment_search = EquipmentSearch(menu, quality, clock, rng, chosen)
        chosen = equipment_search.search(aim, briefly=True)
        coverage = exact_coverage(*chosen)

    if on_terrain and settings.min_q:
        # The sample flatters the coverage by as much in the next plan as in this one.
        aim = settings.target + max(equipment_search.coverage - coverage, 0)
        chosen = repaired(
            menu,
            chosen,
            aim,
            pairs,
            lambda plan: np.fmax(settings.min_q - Q_TIE - exact_q(*plan), 0),
            clock,
        )
        coverage = exact_coverage(*chosen)
    drawn = zones.part(chosen)
    if on_terrain:
        drawn = drawn_zones(choices[chosen], goal, settings.zones, (statuses, rows), quiet)
    for row, choice in zip(rows, kept[chosen].tolist()):
        for message in own.cautions.get(choice, ()):
            statuses.caution(row, message)
    if settings.min_q:
        statuses.absorb(rows, notes)
    final = choices[chosen]
    above_sea_m = first_known(
        final.site_m + final.mast_m,
        (given.ant_amsl_m - given.above_ground_m)[rows] + final.mast_m,
    )
    had_it = ~np.isnan(given.ant_amsl_m[rows]) & (final.fixed != 1)
    return Equipment(
        rows,
        replace(final, ant_amsl_m=np.where(had_it, above_sea_m, final.ant_amsl_m)),
        drawn,
        cost[chosen],
        exact_q(*chosen),
        coverage,
        float(cost[chosen].sum()) / (coverage * goal.total) if coverage else np.nan,
        max(reachable, coverage),
        clock.was_cut,
    )
