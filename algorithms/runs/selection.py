"""The choice among sites: its settings, and what there is to say of its result."""

from __future__ import annotations

import math

from ..engine.arrays import Floats
from ..engine.field.settings import PredictionSettings
from ..engine.i18n import tr
from ..engine.placement.evaluation.verdict import coverage_shortfall
from ..engine.placement.model.candidate_sites import Relief
from ..engine.placement.model.radii import is_modelled
from ..engine.placement.selection import Selection, SelectionSettings
from ..engine.placement.territory.goal import Goal
from ..engine.progress import Progress
from ..engine.stations import Stations
from .searches import finish_plan, log_cut
from .station_cells import StationCells
from .values import RunValues


def selection_settings(run: RunValues, zones: PredictionSettings) -> SelectionSettings:
    count = run.number("COUNT")
    return SelectionSettings(
        zones,
        None if math.isnan(count) else int(count) or None,
        run.number("TARGET_PCT") / 100,
        int(run.number("SEED")),
        run.number("TIME_LIMIT_S"),
    )


def on_relief(
    table: StationCells, stations: Stations, relief: Relief | None, progress: Progress
) -> Stations:
    """With their effective heights from the terrain, if there is one."""
    if relief is None:
        return stations
    heights = relief.heights(stations, progress)
    table.statuses.absorb_where(is_modelled(stations), heights.statuses)
    return heights.applied_to(stations)


def selection_columns(chosen: Selection) -> dict[str, Floats]:
    return {"r_mean_km": chosen.zones.radius_km.mean(axis=1), "alone_pct": 100 * chosen.alone}


def judge_selection(
    table: StationCells,
    stations: Stations,
    chosen: Selection,
    goal: Goal,
    settings: SelectionSettings,
) -> bool:
    """Give the cautions and the warnings, and tell whether the target is reached."""
    run = table.run
    rows, is_count = chosen.rows, settings.count is not None
    plan = rows, stations[rows], chosen.zones.radius_km
    finish_plan(table, stations, settings.zones, plan, interferes=False)
    log_cut(run, chosen.was_cut)
    is_solved = settings.is_met_by(chosen.coverage)
    if not is_solved:
        most = tr(
            "All the stations together cover only {most:.2f}%. Lower the target, or add stations.",
            most=100 * chosen.reachable,
        )
        run.warn(f"{coverage_shortfall(goal, chosen.coverage, settings.target)} {most}")
        for row in rows.tolist():
            table.statuses.caution(row, tr("the plan does not reach its target: see the log."))
    run.info(
        tr(
            "Stations chosen: {count}. They cover {share:.4g}%.",
            count=len(rows),
            share=100 * chosen.coverage,
        )
    )
    run.info(
        tr(
            "No choice of this many stations covers more than {bound:.4g}%.",
            bound=100 * chosen.bound,
        )
        if is_count
        else tr(
            "No choice of fewer than {bound} stations reaches the target.", bound=int(chosen.bound)
        )
    )
    return is_solved
