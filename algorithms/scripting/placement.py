"""Placing stations, and choosing among sites."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from os import PathLike
from typing import Any

import numpy as np

from ..engine import station_fields as fields
from ..engine.arrays import Floats, Ints
from ..engine.field.settings import PredictionSettings
from ..engine.i18n import tr
from ..engine.interference.criteria import CompatibilityCriterion
from ..engine.placement import placing, selection
from ..engine.placement.counts import read_counts
from ..engine.placement.demand import Samples, Zones, spread_over
from ..engine.placement.goal import Goal
from ..engine.placement.ground import Ground
from ..engine.placement.powers import PowerRule
from ..engine.placement.radii import is_modelled
from ..engine.placement.settings import Method, Objective, PlacementSettings
from ..engine.placement.survey import Relief
from ..engine.placement.verdict import coverage_shortfall, failures
from ..engine.progress import SILENT
from ..engine.station_fields import StationField
from ..engine.stations import Stations
from ..engine.statuses import Statuses
from ..engine.zones.service_zones import service_zones
from ..runs.cells import POPULATION
from ..runs.interferer_doubts import caution_victims, is_on_air
from ..runs.protection import read_emc
from ..runs.station_changes import SEARCH_RESULTS, StationChanges, keep_receiver_height
from ..runs.station_heights import read_sites
from .cells import ScriptStations
from .checks import Choice, Flag, Number, Option, checked, existing, number
from .errors import InputError, warn
from .features import Feature, about, features, geometry_of, polygons, shapes_of
from .records import Table
from .run import ScriptRun
from .settings import SEARCH_OPTIONS, Settings
from .stations import station_rows
from .terrain import Terrain

_PLACING: dict[str, Option] = {
    "objective": Choice("OBJECTIVE", ("most_coverage", "least_power")),
    "method": Choice("METHOD", ("best", "full_scan", "golden_section", "dynamic_programming")),
    "power_rule": Choice("POWER_RULE", ("individual", "common_factor", "common_steps")),
    "step_pct": Number("STEP_PCT", 1, 1000),
    "max_erp_kw": Number("MAX_ERP_KW", 0.001, 100_000),
    "compatible": Flag("EMC"),
    "min_rho": Number("MIN_RHO", 0.01, 0.99),
    "cell_m": Number("CELL_M", 0.1, 1e6),
    **SEARCH_OPTIONS,
}
_SELECTING: dict[str, Option] = {
    "count": Number("COUNT", 0, 100_000, is_whole=True),
    "target_pct": Number("TARGET_PCT", 0.01, 100),
    **SEARCH_OPTIONS,
}


@dataclass(frozen=True)
class NetworkPlan:
    """What `place_stations` and `select_sites` give.

    `stations` are those placed, with `moved_km`, `change_db`, `r_mean_km`, `rho` and `worst_id`;
    or those chosen, with `r_mean_km` and `alone_pct`. `zones` are their service zones, and `gaps`
    is the geometry of the territory that none covers, or None. `coverage` runs from 0 to 1. No
    plan beats `bound`: a coverage, a power in W or a number of stations, as the objective is.
    `solved` tells whether every condition is met. Only placing gives `rho` and `total_power_w`.
    """

    stations: Table
    zones: Table
    gaps: Any
    coverage: float
    bound: float | None
    solved: bool
    was_cut: bool
    rho: float | None = None
    total_power_w: float | None = None


def _positions(name: str, found: Sequence[Feature]) -> tuple[Floats, Floats]:
    """Their other columns play no part."""
    places = [
        Feature({key: feature.cells.get(key) for key in ("lon", "lat")}, feature.geometry)
        for feature in found
    ]
    lon_deg, lat_deg = np.array(
        [(cells["lon"], cells["lat"]) for cells in station_rows(name, places)]
    ).T
    return lon_deg, lat_deg


def _samples(run: ScriptRun, demand: Any, ground: Ground | None) -> Samples:
    if isinstance(demand, (str, PathLike)):
        return read_counts(run.raster(str(existing("demand", demand))), ground, SILENT)
    found = features("demand", demand)
    weights = np.ones(len(found))
    if any(feature.cells for feature in found):
        for index, feature in enumerate(found):
            with about("demand", index, feature.cells.get("name")):
                weights[index] = number(
                    POPULATION.name, feature.cells.get(POPULATION.name), POPULATION
                )
    if found[0].geometry is None or found[0].geometry.geom_type == "Point":
        return Samples(*_positions("demand", found), weights)
    return spread_over(shapes_of("demand", found), weights, SILENT, ground)


def _goal(run: ScriptRun, territory: Any, demand: Any, excluded: Any = None) -> Goal:
    ground, cell_m = None, run.raw("CELL_M")
    if territory is not None:
        areas = polygons("territory", territory), polygons("excluded", excluded)
        ground = Ground(*areas, None if cell_m is None else cell_m / 1000)
    return Goal(ground, None if demand is None else _samples(run, demand, ground))


def _read(
    run: ScriptRun, given: Any, *more_fields: StationField
) -> tuple[ScriptStations, Stations]:
    table = run.table(given)
    free = [table.ids[row] for row in np.flatnonzero(table.numbers(fields.FIXED) != 1)]
    if table.find(fields.PROGRAMME.name) is not None and len(set(free)) < len(free):
        raise InputError(
            tr(
                "stations: a frequency plan has a row for each programme. Give one row for each site, such as those with programme 1."
            )
        )
    return table, read_sites(
        table, run.radio_fields(*fields.FOR_SITES, *more_fields, *run.nuisance_fields()), SILENT
    )


def _relief(run: ScriptRun) -> Relief | None:
    return None if run.raw("DEM") is None else Relief(run.terrain, run.height_settings())


def _tables(
    table: ScriptStations,
    changes: StationChanges,
    plan: tuple[Ints, Stations],
    prediction: PredictionSettings,
    results: Mapping[str, Any],
    shown: Sequence[int],
) -> tuple[Table, Table]:
    """The `shown` rows with the results of the plan's rows, and the plan's zones."""
    (rows, stations), names = plan, table.column_names()
    earlier = [
        name for group in SEARCH_RESULTS if {"r_mean_km", *group} <= set(names) for name in group
    ]
    outdated = [*changes.outdated, *map(names.index, earlier)]
    by_row = {
        row: dict(zip(results, values))
        for row, values in zip(rows.tolist(), zip(*results.values()))
    }
    zones = zip(rows.tolist(), service_zones(stations, prediction, Statuses(len(rows))))
    return (
        Table(table.point(row, by_row.get(row, dict.fromkeys(results)), outdated) for row in shown),
        Table(table.zone(row, zone, outdated) for row, zone in zones if zone is not None),
    )


def _gaps(goal: Goal, zones: Zones) -> Any:
    return None if goal.ground is None else geometry_of(goal.gaps_lonlat(zones))


def _known(value: float) -> float | None:
    return None if math.isnan(value) else float(value)


def _warn_of_search(
    placement: placing.Placement, goal: Goal, prediction: PredictionSettings
) -> None:
    start = placement.before
    if goal.ground is not None:
        is_out = ~goal.ground.allowed.contains(start.zones.points) & (start.stations.fixed != 1)
        if is_out.any():
            warn(
                tr(
                    "Stations that start outside the allowed ground, and so must move: {count}. Set fixed to keep one there; and check that longitude comes first.",
                    count=int(is_out.sum()),
                )
            )
    if count := placement.sites_refused:
        warn(
            tr(
                "Sites left out for want of terrain: {count}. Add tiles that reach 15 km past them.",
                count=count,
            )
        )
    if prediction.scenery is not None or prediction.sea is not None:
        warn(
            tr(
                "The sites were chosen by effective heights over land, and better ones may exist. The figures reported use the settings in full."
            )
        )


@checked(_PLACING)
def place_stations(
    stations: Any,
    terrain: Terrain | None = None,
    *,
    territory: Any,
    settings: Settings | None = None,
    demand: Any = None,
    candidates: Any = None,
    excluded: Any = None,
    objective: str = "most_coverage",
    method: str = "best",
    power_rule: str = "individual",
    step_pct: float = 40,
    max_erp_kw: float = 1000,
    compatible: bool = True,
    min_rho: float = 0.5,
    cell_m: float | None = None,
    seed: int = 1,
    time_limit_s: float = 30,
) -> NetworkPlan:
    """Move stations to where they serve the most of `territory`, or all of it with the least power.

    A station with `fixed` set stays as it is. The others stand on the points `candidates` if
    there are any, and never in the polygons `excluded`. `demand` is served in place of the area:
    points or polygons with a `population`, or the path of a raster of counts.

    `objective` is "most_coverage" or "least_power". `method` is "best", "full_scan",
    "golden_section" or "dynamic_programming". `power_rule` is "individual", "common_factor" or
    "common_steps" of `step_pct`. If `compatible`, every station keeps a coverage probability of
    `min_rho`. If no plan meets every condition, the nearest comes back, with a warning.
    """
    with ScriptRun(settings, terrain, _PLACING, locals()) as run:
        if territory is None:
            raise InputError(tr("territory is None. Give the polygons to serve."))
        search = PlacementSettings(
            prediction := run.prediction(interferes=True),
            Objective(run.choice("OBJECTIVE")),
            Method(run.choice("METHOD")),
            PowerRule(run.choice("POWER_RULE")),
            step_pct=step_pct,
            max_erp_dbw=10 * math.log10(max_erp_kw) + 30,
            compatible=compatible,
            emc=read_emc(run),
            min_rho=min_rho,
            seed=int(seed),
            time_limit_s=time_limit_s,
        )
        table, given = _read(run, stations, *fields.FOR_EMC)
        sites = (
            None
            if candidates is None
            else _positions("candidates", features("candidates", candidates))
        )
        goal = _goal(run, territory, demand, excluded)
        found = placing.place_stations(
            given, goal, search, table.statuses, relief=_relief(run), candidates=sites
        )
        if found is None:
            raise table.no_result()
        rows, after, is_moved = found.rows, found.after, found.moved_km > 0
        keep_receiver_height(table, given, prediction)
        if compatible:
            everyone = given.with_rows(rows, after.stations)
            caution_victims(
                [table],
                everyone,
                is_on_air(table, everyone) & ~np.isnan(everyone.freq_mhz),
                uses_sea=False,
            )
        _warn_of_search(found, goal, prediction)
        run.warn_if_cut(found.was_cut)
        for text in (unmet := failures(found, goal, search, table.labels(), table.statuses)):
            warn(text)
        table.finish()
        changes = StationChanges(table, rows, after.stations)
        changes.is_moved = is_moved
        for name, degrees in (("lon", after.stations.lon_deg), ("lat", after.stations.lat_deg)):
            table.rewrite(name, dict(zip(rows[is_moved].tolist(), degrees[is_moved].tolist())))
        changes.powers(after.gain_db != 0, prediction)
        changes.heights(is_moved, has_terrain=terrain is not None)
        results = {
            "moved_km": found.moved_km,
            "change_db": after.gain_db,
            "r_mean_km": after.zones.radius_km.mean(axis=1),
            "rho": after.rho,
            "worst_id": [
                table.id_values[rows[culprit]] if is_so else None
                for culprit, is_so in zip(after.culprit, after.is_disturbed)
            ],
            "criterion": [CompatibilityCriterion.COVERAGE_PROBABILITY.value] * len(rows),
        }
        return NetworkPlan(
            *_tables(
                table, changes, (rows, after.stations), prediction, results, range(len(table))
            ),
            gaps=_gaps(goal, after.zones),
            coverage=float(after.coverage),
            bound=_known(found.bound),
            solved=not (unmet or table.statuses.failures),
            was_cut=bool(found.was_cut),
            rho=_known(after.least_rho),
            total_power_w=float(after.power_w.sum()),
        )


@checked(_SELECTING)
def select_sites(
    stations: Any,
    terrain: Terrain | None = None,
    *,
    territory: Any = None,
    demand: Any = None,
    settings: Settings | None = None,
    count: int | None = None,
    target_pct: float = 95,
    seed: int = 1,
    time_limit_s: float = 30,
) -> NetworkPlan:
    """Choose the `count` stations that serve the most; or else the fewest that reach `target_pct`.

    Give a `territory`, a `demand` as for `place_stations`, or both. Each station is taken as it
    is, and one with `fixed` set is always chosen. Interference is not considered.
    """
    with ScriptRun(settings, terrain, _SELECTING, locals()) as run:
        if territory is None and demand is None:
            raise InputError(tr("There is nothing to serve. Give a territory, a demand, or both."))
        if count == 0:
            raise InputError(tr("count is 0. Give at least 1, or leave it out to use target_pct."))
        search = selection.SelectionSettings(
            run.prediction(), count and int(count), target_pct / 100, int(seed), time_limit_s
        )
        table, given = _read(run, stations)
        selection.refuse_count(search, len(given), int((given.fixed == 1).sum()))
        goal = _goal(run, territory, demand)
        if relief := _relief(run):
            heights = relief.heights(given, SILENT)
            table.statuses.absorb_where(is_modelled(given), heights.statuses)
            given = heights.applied_to(given)
        if (chosen := selection.select_sites(given, goal, search, table.statuses)) is None:
            raise table.no_result()
        rows, is_solved = chosen.rows, search.is_met_by(chosen.coverage)
        keep_receiver_height(table, given, search.zones)
        run.warn_if_cut(chosen.was_cut)
        if not is_solved:
            most = tr(
                "All the stations together reach {most:.2f}%. Lower the target, or add stations.",
                most=100 * chosen.reachable,
            )
            warn(f"{coverage_shortfall(goal, chosen.coverage, search.target)} {most}")
            table.statuses.caution_where(
                np.isin(np.arange(len(table)), rows),
                tr("the plan does not reach its target: see the log."),
            )
        table.finish()
        changes = StationChanges(table, rows, given[rows])
        changes.heights(np.zeros(len(rows), dtype=bool), has_terrain=terrain is not None)
        results = {
            "r_mean_km": chosen.zones.radius_km.mean(axis=1),
            "alone_pct": 100 * chosen.alone,
        }
        return NetworkPlan(
            *_tables(table, changes, (rows, given[rows]), search.zones, results, rows.tolist()),
            gaps=_gaps(goal, chosen.zones),
            coverage=float(chosen.coverage),
            bound=_known(chosen.bound),
            solved=is_solved,
            was_cut=bool(chosen.was_cut),
        )
