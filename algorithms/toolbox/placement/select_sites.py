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
                "Chooses among existing sites: either a given number with maximum coverage, or "
                "the fewest that reach a target coverage."
            ),
            tr(
                "Each station keeps its power, antenna height and antenna. A station with fixed = "
                "1 is always chosen, and counts towards the number. Interference is not "
                "considered."
            ),
            tr(
                "The result comes with a proven bound: the highest possible coverage for the "
                "given number, or the lowest possible number for the target. If the result equals "
                "the bound, it is optimal."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "COVERAGE": tr("Coverage, 0 to 1"),
            **plan_parameters.terrain_coverage(),
            "BOUND": tr("Theoretical bound: maximum coverage or minimum number of stations"),
            "CHOSEN": tr("Stations chosen"),
            "SOLVED": tr("All conditions are met (1 or 0)"),
            **super().numbers(),
        }

    def declare(self) -> Iterator[Parameter]:
        yield station_parameters.stations(tr("These are the sites to choose from."))
        yield plan_parameters.territory(
            tr("The area to be served. Give a territory, a population, or both."), optional=True
        )
        yield from plan_parameters.demand()
        yield terrain_parameters.dem(optional=True)
        yield model_parameters.model()
        yield parameters.number(
            "COUNT",
            tr("Number of stations to choose"),
            tr(
                "Leave it empty, or set 0, to find the fewest stations that reach the target "
                "coverage."
            ),
            None,
            (0, 100_000),
            decimals=0,
        )
        yield parameters.number(
            "TARGET_PCT",
            tr("Target coverage, %"),
            tr("Used only if the number of stations is not given."),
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
            tr(
                "Each station with its mean radius and the coverage that would be lost without it "
                "(alone_pct)."
            ),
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
