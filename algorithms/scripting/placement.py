"""Placing stations, and choosing among sites."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..engine import station_fields as fields
from ..engine.arrays import Ints
from ..engine.field.settings import PredictionSettings
from ..engine.placement import selection
from ..engine.placement.model.candidate_sites import Relief
from ..engine.placement.territory.demand import Zones
from ..engine.placement.territory.goal import Goal
from ..engine.progress import SILENT
from ..engine.station_fields import StationField
from ..engine.stations import Stations
from ..engine.statuses import Statuses
from ..engine.zones.service_zones import service_zones
from ..runs.placement import judge_placement, placed, placement_columns, placement_settings
from ..runs.radiating import height_settings
from ..runs.searches import read_plan_stations
from ..runs.selection import judge_selection, on_relief, selection_columns, selection_settings
from ..runs.station_changes import StationChanges, earlier_results
from .cells import ScriptStations
from .checks import Choice, Flag, Number, Option, checked
from .errors import InputError
from .features import features, geometry_of
from .goals import positions, read_goal
from .records import Table
from .run import ScriptRun
from .settings import SEARCH_OPTIONS, Settings
from .terrain import Terrain

_PLACING: dict[str, Option] = {
    "objective": Choice("OBJECTIVE", ("most_coverage", "least_power")),
    "max_erp_kw": Number("MAX_ERP_KW", 0.001, 100_000),
    "compatible": Flag("EMC"),
    "min_rho": Number("MIN_RHO", 0.01, 0.99),
    "cell_m": Number("CELL_M", 0.1, 1e6),
    "target_pct": Number("TARGET_PCT", 1, 100),
    **SEARCH_OPTIONS,
}
_SELECTING: dict[str, Option] = {
    "count": Number("COUNT", 1, 100_000, is_whole=True),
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


def _read(
    run: ScriptRun, given: Any, *more_fields: StationField
) -> tuple[ScriptStations, Stations]:
    table = run.table(given)
    free = [table.ids[row] for row in np.flatnonzero(table.numbers(fields.FIXED) != 1)]
    if table.find(fields.PROGRAMME.name) is not None and len(set(free)) < len(free):
        raise InputError(
            "stations: a frequency plan has a row for each programme. Give one row for "
            "each site, such as those with programme 1."
        )
    return table, read_plan_stations(table, (*fields.FOR_SITES, *more_fields), SILENT)


def _relief(run: ScriptRun) -> Relief | None:
    if run.raw("DEM") is None:
        return None
    return Relief(run.terrain, height_settings(run, "HEIGHT_METHOD"))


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
    outdated = [*changes.outdated, *map(names.index, earlier_results(names))]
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
    max_erp_kw: float = 1000,
    compatible: bool = True,
    min_rho: float = 0.5,
    cell_m: float | None = None,
    target_pct: float = 100,
    seed: int = 1,
    time_limit_s: float = 30,
) -> NetworkPlan:
    """Move stations to where they serve the most of `territory`, or all of it with the least power.

    A station with `fixed` set stays as it is. The others stand on the points `candidates` if
    there are any, and never in the polygons `excluded`. `demand` is served in place of the area:
    points or polygons with a `population`, or the path of a raster of counts.

    `objective` is "most_coverage", or "least_power" that serves `target_pct`. If `compatible`,
    every station keeps a coverage probability of `min_rho`. If no plan meets every condition, the
    nearest comes back, with a warning.
    """
    with ScriptRun(settings, terrain, _PLACING, locals()) as run:
        if territory is None:
            raise InputError("territory is None. Give the polygons to serve.")
        search = placement_settings(run, prediction := run.prediction(interferes=True))
        table, given = _read(run, stations, *fields.FOR_EMC)
        sites = (
            None
            if candidates is None
            else positions("candidates", features("candidates", candidates))
        )
        goal = read_goal(run, territory, demand, excluded)
        found = placed(table, given, goal, search, (_relief(run), sites), SILENT)
        if found is None:
            raise table.no_result()
        rows, after, is_moved = found.rows, found.after, found.moved_km > 0
        is_solved = judge_placement(table, given, found, goal, search)
        table.finish()
        changes = StationChanges(table, rows, after.stations)
        changes.is_moved = is_moved
        for name, degrees in (("lon", after.stations.lon_deg), ("lat", after.stations.lat_deg)):
            table.rewrite(name, dict(zip(rows[is_moved].tolist(), degrees[is_moved].tolist())))
        changes.powers(after.gain_db != 0, prediction)
        changes.heights(is_moved, has_terrain=terrain is not None)
        id_of = dict(zip(table.ids, table.id_values))
        results: dict[str, Any] = {**placement_columns(table, found)}
        results["worst_id"] = list(map(id_of.get, results["worst_id"]))
        results["criterion"] = run.criteria * len(rows)
        return NetworkPlan(
            *_tables(
                table, changes, (rows, after.stations), prediction, results, range(len(table))
            ),
            gaps=_gaps(goal, after.zones),
            coverage=float(after.coverage),
            bound=_known(found.bound),
            solved=is_solved and not table.statuses.failures,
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
            raise InputError("There is nothing to serve. Give a territory, a demand, or both.")
        search = selection_settings(run, run.prediction())
        table, given = _read(run, stations)
        selection.refuse_count(search, len(given), int((given.fixed == 1).sum()))
        goal = read_goal(run, territory, demand)
        given = on_relief(table, given, _relief(run), SILENT)
        if (chosen := selection.select_sites(given, goal, search, table.statuses)) is None:
            raise table.no_result()
        rows, is_solved = chosen.rows, judge_selection(table, given, chosen, goal, search)
        table.finish()
        changes = StationChanges(table, rows, given[rows])
        changes.heights(np.zeros(len(rows), dtype=bool), has_terrain=terrain is not None)
        results = selection_columns(chosen)
        return NetworkPlan(
            *_tables(table, changes, (rows, given[rows]), search.zones, results, rows.tolist()),
            gaps=_gaps(goal, chosen.zones),
            coverage=float(chosen.coverage),
            bound=_known(chosen.bound),
            solved=bool(is_solved),
            was_cut=bool(chosen.was_cut),
        )
