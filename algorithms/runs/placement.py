"""The placing of stations: its settings, and what there is to say of its result."""

from __future__ import annotations

import math

import numpy as np

from ..engine.arrays import Bools, Floats, first_known
from ..engine.errors import RadioZonesError
from ..engine.field.settings import PredictionSettings
from ..engine.i18n import tr
from ..engine.interference.criteria import CompatibilityCriterion
from ..engine.placement.evaluation.report import bound_line
from ..engine.placement.evaluation.verdict import failures
from ..engine.placement.least_power.powers import PowerRule
from ..engine.placement.model.candidate_sites import Relief
from ..engine.placement.placing import Placement, place_stations
from ..engine.placement.settings import Method, Objective, PlacementSettings
from ..engine.placement.territory.goal import Goal
from ..engine.placement.tuning import place_and_tune
from ..engine.progress import Progress
from ..engine.stations import Stations
from ..engine.statuses import Statuses
from .protection import read_emc
from .searches import finish_plan, log_cut, log_terrain_coverage
from .station_cells import StationCells
from .tuning import note_channels, read_tuning
from .values import RunValues


def placement_settings(run: RunValues, zones: PredictionSettings) -> PlacementSettings:
    run.use_criterion(CompatibilityCriterion.COVERAGE_PROBABILITY)
    return PlacementSettings(
        zones,
        Objective(run.choice("OBJECTIVE")),
        Method(run.choice("METHOD")),
        PowerRule(run.choice("POWER_RULE")),
        step_pct=run.number("STEP_PCT"),
        max_erp_dbw=10 * math.log10(run.number("MAX_ERP_KW")) + 30,
        compatible=run.flag("EMC"),
        emc=read_emc(run),
        min_rho=run.number("MIN_RHO"),
        keep=int(run.number("KEEP")),
        seed=int(run.number("SEED")),
        time_limit_s=run.number("TIME_LIMIT_S"),
        target=float(first_known(np.array(run.number("TARGET_PCT")), 100.0)) / 100,
    )


def new_count(run: RunValues) -> int:
    return int(np.nan_to_num(run.number("COUNT")))


def _refuse_unfit_new(table: StationCells, stations: Stations, is_new: Bools) -> None:
    """They have the dialog's values alone, so all of them would fail alike."""
    if not is_new.any():
        return
    new = stations[np.flatnonzero(is_new)[:1]]
    has_frequency = table.run.flag("ASSIGN") or not np.isnan(new.freq_mhz[0])
    has_level = new.service[0] or not np.isnan(new.emin_dbu[0])
    if not (has_level and has_frequency) or np.isnan(new.erp_dbw + new.mast_m)[0]:
        raise RadioZonesError(
            tr(
                "New stations need a service, an ERP, an antenna height above ground and a "
                "frequency. Type them in the dialog. With 'Assign channels in the same run', they "
                "need no frequency."
            )
        )


def placed(
    table: StationCells,
    stations: Stations,
    goal: Goal,
    settings: PlacementSettings,
    sites: tuple[Relief | None, tuple[Floats, Floats] | None],
    progress: Progress,
) -> Placement | None:
    """`sites` are the terrain and the candidates. The last COUNT stations are new."""
    run, (relief, candidates) = table.run, sites
    is_new = np.arange(len(stations)) >= len(stations) - new_count(run)
    _refuse_unfit_new(table, stations, is_new)
    # In a second search, none is new any more.
    newness = iter([is_new, None])

    def place(
        given: Stations, rules: PlacementSettings, statuses: Statuses, part: Progress
    ) -> Placement | None:
        return place_stations(
            given,
            goal,
            rules,
            statuses,
            relief=relief,
            candidates=candidates,
            progress=part,
            is_new=next(newness),
            warn=None if run.flag("ASSIGN") else run.warn,
        )

    if not run.flag("ASSIGN"):
        if run.text("CHANNELS"):
            run.warn(
                tr("The available channels are not used: 'Assign channels in the same run' is off.")
            )
        return place(stations, settings, table.statuses, progress)
    tuning = read_tuning(table, stations)
    if (
        tuned := place_and_tune(stations, tuning, settings, table.statuses, place, progress)
    ) is None:
        return None
    note_channels(table, tuned, tuning)
    return tuned.placement


def judge_placement(
    table: StationCells,
    stations: Stations,
    placement: Placement,
    goal: Goal,
    settings: PlacementSettings,
) -> bool:
    """Give the cautions and the warnings, and tell whether every condition is met."""
    run = table.run
    plan = placement.rows, placement.after.stations, placement.after.zones.radius_km
    finish_plan(table, stations, settings.zones, plan, interferes=settings.compatible)
    if goal.ground is not None:
        start = placement.before
        is_out = ~goal.ground.allowed.contains(start.zones.points) & (start.stations.fixed != 1)
        is_out &= np.logical_not(placement.is_new)
        if count := int(is_out.sum()):
            text = tr(
                "Stations that start outside the allowed area, and so must move even if the plan "
                "gets worse: {count}. Set fixed to 1 to keep a station in place.",
                count=count,
            )
            run.warn(text)
    _log(run, placement, settings)
    failed = failures(placement, goal, settings, table.labels(), table.statuses)
    for text in failed:
        run.warn(text)
    return not failed


def placement_columns(table: StationCells, placement: Placement) -> dict[str, Floats | list[str]]:
    """The results of each station of the plan."""
    rows, after = placement.rows, placement.after
    return {
        "moved_km": placement.moved_km,
        "change_db": after.gain_db,
        "r_mean_km": after.zones.radius_km.mean(axis=1),
        "rho": after.rho,
        "worst_id": [
            table.ids[rows[culprit]] if is_so else ""
            for culprit, is_so in zip(after.culprit, after.is_disturbed.tolist())
        ],
    }


def _log(run: RunValues, placement: Placement, settings: PlacementSettings) -> None:
    before, after = placement.before, placement.after
    if placement.sites_refused:
        text = tr(
            "Sites left out because terrain is missing: {count}. Add terrain tiles that extend 15 "
            "km beyond them.",
            count=placement.sites_refused,
        )
        run.warn(text)
    log_cut(run, placement.was_cut)
    if placement.is_exhaustive:
        run.info(
            tr(
                "Dynamic programming kept every partial solution, so the result is exact on the "
                "search's grid."
            )
        )
    elif settings.method is Method.DYNAMIC and settings.objective is Objective.COVERAGE:
        run.info(
            tr(
                "Dynamic programming kept only some partial solutions, so the result may not be "
                "the optimum."
            )
        )
    figures = {"new": 100 * after.coverage, "new_w": after.power_w.sum()}
    run.info(
        tr("Coverage: {new:.2f}%. Power: {new_w:.6g} W.", **figures)
        if np.all(placement.is_new)
        else tr(
            "Coverage: {old:.2f}% before, {new:.2f}% after. Power: {old_w:.6g} W before, "
            "{new_w:.6g} W after.",
            old=100 * before.coverage,
            old_w=before.power_w.sum(),
            **figures,
        )
    )
    log_terrain_coverage(run, after.coverage, placement.terrain_coverage)
    if math.isnan(before.least_rho) and not math.isnan(after.least_rho):
        run.info(tr("Lowest coverage probability (ρ): {rho:.3f}.", rho=after.least_rho))
    elif not math.isnan(after.least_rho):
        text = tr(
            "Lowest coverage probability (ρ): {old:.3f} before, {new:.3f} after.",
            old=before.least_rho,
            new=after.least_rho,
        )
        run.info(text)
    run.info(bound_line(placement, settings))
