from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...engine.i18n import tr
from ...layers.run import Run
from ..base import Algorithm
from ..dialog import (
    model_parameters,
    parameters,
    plan_parameters,
    station_parameters,
    terrain_parameters,
    zone_parameters,
)
from ..dialog.parameters import Parameter

if TYPE_CHECKING:
    from ...layers.writing.outputs import Outputs


class SelectSites(Algorithm):
    ID = "selectsites"
    GROUP = "design"
    INPUTS = (
        *("INPUT", "TERRITORY", "DEMAND", "DEMAND_FIELD", "COUNT"),
        *("TARGET_PCT", "DEM", "MODEL", "TIME_LIMIT_S"),
    )
    NEEDS = ("scipy",)

    def displayName(self) -> str:
        return tr("Select sites")

    def tags(self) -> list[str]:
        return tr("masts,choose,cover,coverage,integer programming,optimise").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Chooses among existing masts: the few that serve the most, or the fewest that "
                "reach a target."
            ),
            tr(
                "Each station is taken as it is, with its own power, mast and antenna. One with "
                "fixed = 1 is always chosen, and counts. Interference is not considered."
            ),
            tr(
                "BOUND is proven: for a count, no choice covers more; for a target, none needs "
                "fewer stations. Where the result equals it, the result is the optimum."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "COVERAGE": tr("Coverage, 0 to 1"),
            **plan_parameters.terrain_coverage(),
            "BOUND": tr("Most coverage, or fewest stations"),
            "CHOSEN": tr("Stations chosen"),
            "SOLVED": tr("1 if every condition is met"),
            **super().numbers(),
        }

    def declare(self) -> Iterator[Parameter]:
        yield station_parameters.stations(tr("These are the masts to choose from."))
        yield plan_parameters.territory(
            tr("The ground to serve. Give this, or a demand, or both."), optional=True
        )
        yield from plan_parameters.demand()
        yield terrain_parameters.dem(optional=True)
        yield model_parameters.model()
        yield parameters.number(
            "COUNT",
            tr("Stations to choose"),
            tr("Leave it empty, or 0, for the fewest that reach the target."),
            None,
            (0, 100_000),
            decimals=0,
        )
        yield parameters.number(
            "TARGET_PCT",
            tr("Target coverage, %"),
            tr("Used when no count is given."),
            95,
            (0.01, 100),
            decimals=2,
        )
        yield plan_parameters.time_limit()
        yield from zone_parameters.typed_values()
        yield from plan_parameters.details(plan_parameters.ZONE_FIELDS)
        yield parameters.output(
            "OUTPUT",
            tr("Chosen stations"),
            tr("With r_mean_km, and alone_pct: the coverage that would be lost without each."),
            parameters.POINTS,
        )
        yield from plan_parameters.zone_outputs()

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        from ...engine.placement.evaluation.terrain_coverage import terrain_coverage
        from ...engine.placement.selection import refuse_count, select_sites
        from ...layers.reading import goals
        from ...layers.writing import plan_layers
        from ...layers.writing.changes import Changes
        from ...runs import selection
        from ...runs.searches import log_terrain_coverage

        settings = selection.selection_settings(run, zone_parameters.zone_settings(run))
        table, stations = plan_parameters.stations_of(run, plan_parameters.ZONE_FIELDS)
        refuse_count(settings, len(stations), int((stations.fixed == 1).sum()))
        ground = goals.read_ground(run, run.progress(0.03, 0.04))
        goal = goals.read_goal(run, ground, run.progress(0.04, 0.06))
        with plan_parameters.open_relief(run, settings.zones) as relief:
            stations = selection.on_relief(table, stations, relief, run.progress(0.07, 0.12))
            progress = run.progress(0.12, 0.93)
            if (chosen := select_sites(stations, goal, settings, table.statuses, progress)) is None:
                return table.summary()
            by_p1812 = terrain_coverage(
                stations[chosen.rows], goal, settings.zones, relief, progress.quiet()
            )

        rows, is_solved = (
            chosen.rows,
            selection.judge_selection(table, stations, chosen, goal, settings),
        )
        log_terrain_coverage(run, chosen.coverage, by_p1812)
        changes = Changes(table, rows, stations[rows])
        changes.heights(rows < 0, has_terrain=relief is not None)
        results = selection.selection_columns(chosen)
        label, progress = ("alone_pct", 1, "%"), run.progress(0.93, 1)
        changes.write(outputs, results, label, progress.span(0, 0.2), others=False)
        plan_layers.write_zones(
            outputs, "ZONES", table, rows, stations[rows], settings.zones, progress.span(0.2, 1)
        )
        plan_layers.write_gaps(outputs, table, goal, chosen.zones, progress.quiet())
        return {
            "COVERAGE": chosen.coverage,
            "TERRAIN_COVERAGE": plan_layers.number_or_none(by_p1812),
            "BOUND": chosen.bound,
            "CHOSEN": len(rows),
            "SOLVED": int(is_solved),
            **table.summary(),
        }
