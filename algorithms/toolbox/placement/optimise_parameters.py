from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...engine import station_fields as fields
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

_EXTRA_FIELDS = (*plan_parameters.ZONE_FIELDS, *plan_parameters.EMC_FIELDS, fields.MIN_R_KM)


class OptimiseParameters(Algorithm):
    ID = "optimiseparameters"
    GROUP = "design"
    INPUTS = (
        *("INPUT", "TERRITORY", "TARGET_PCT", "MIN_Q", "COSTS"),
        *("GAIN_DBD", "DEM", "MODEL", "TIME_LIMIT_S"),
    )
    NEEDS = ("scipy",)

    def displayName(self) -> str:
        return tr("Optimise power and mast")

    def tags(self) -> list[str]:
        return tr("cost,price,power,mast,height,optimise,coverage").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Chooses a transmitter power and an antenna height for each station from a price "
                "list, for the lowest cost per km² served."
            ),
            tr(
                "The stations are not moved. The ERP is computed from the transmitter power, the "
                "antenna gain (gain_dbd) and the feeder loss (loss_db). A station with fixed = 1 "
                "keeps its equipment, at no cost."
            ),
            tr(
                "The plan must reach the target coverage. Each station must also reach its "
                "required mean radius (min_r_km) and the minimum interference-free share of the "
                "zone (Q)."
            ),
            tr(
                "If no plan meets all conditions, the closest one is returned. The log then says "
                "which conditions fail and by how much."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "COST_PER_KM2": tr("Cost per km² served"),
            "COVERAGE": tr("Coverage, 0 to 1"),
            **plan_parameters.terrain_coverage(),
            "TOTAL_COST": tr("Total cost"),
            "SOLVED": tr("All conditions are met (1 or 0)"),
            **super().numbers(),
        }

    def declare(self) -> Iterator[Parameter]:
        yield station_parameters.stations(tr("The stations need no power or antenna height yet."))
        yield plan_parameters.territory(tr("Only the area inside the territory counts as served."))
        yield parameters.path(
            "COSTS",
            tr("Price list (CSV)"),
            tr(
                "A table with the columns power_w, mast_m and cost. A row gives the price of a "
                "transmitter, of a mast, or of both together. A row with neither gives a cost for "
                "every site. By default, fictional example prices are used."
            ),
        )
        yield terrain_parameters.dem(optional=True)
        yield model_parameters.model()
        yield parameters.number(
            "TARGET_PCT",
            tr("Target coverage, %"),
            tr("The plan must cover at least this share of the territory."),
            90,
            (0, 100),
            decimals=2,
        )
        yield parameters.number(
            "MIN_Q",
            tr("Minimum interference-free share of a zone (Q)"),
            tr(
                "The share of each zone, from 0 to 1, that must be free of interference. With 0, "
                "it is reported but not required."
            ),
            0,
            (0, 1),
            decimals=2,
        )
        yield plan_parameters.time_limit()
        yield station_parameters.typed_service()
        yield station_parameters.typed(fields.FREQ_MHZ)
        yield station_parameters.typed(fields.GAIN_DBD, decimals=1)
        yield station_parameters.typed(fields.MIN_R_KM, decimals=1)
        yield from [*plan_parameters.nuisance(), *plan_parameters.details(_EXTRA_FIELDS)]
        yield parameters.output(
            "OUTPUT",
            tr("Stations with power and antenna height"),
            tr(
                "Each station with its chosen power and antenna height, its cost, its mean radius "
                "and the interference-free share of its zone (Q)."
            ),
            parameters.POINTS,
        )
        yield from plan_parameters.zone_outputs()

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        from ...engine.interference.criteria import CompatibilityCriterion
        from ...engine.placement.equipment import EquipmentSettings, choose_equipment
        from ...engine.placement.evaluation.terrain_coverage import terrain_coverage
        from ...engine.placement.evaluation.verdict import unmet_conditions
        from ...engine.prices import EXAMPLE, Prices
        from ...layers.reading import goals
        from ...layers.writing import plan_layers
        from ...runs.searches import finish_plan, log_cut, log_terrain_coverage

        if not (path := run.text("COSTS")):
            run.warn(
                tr(
                    "No price list was given, so the costs are fictional. Copy '{path}' and enter "
                    "your own prices.",
                    path=EXAMPLE,
                )
            )
        run.inputs.add(((prices := Path(path or EXAMPLE)).resolve(), ""))
        settings = EquipmentSettings(
            zone_parameters.zone_settings(run, interferes=True),
            Prices.read(prices),
            plan_parameters.emc_settings(run),
            run.number("TARGET_PCT") / 100,
            run.number("MIN_Q"),
            int(run.number("SEED")),
            run.number("TIME_LIMIT_S"),
        )
        if settings.min_q > 0:
            run.use_criterion(CompatibilityCriterion.USABLE_FIELD)
        table, stations = plan_parameters.stations_of(run, _EXTRA_FIELDS)
        ground = goals.read_ground(run, run.progress(0.03, 0.05))
        goal = goals.read_goal(run, ground, run.progress(0.05, 0.06))
        with plan_parameters.open_relief(run, settings.zones) as relief:
            plan = choose_equipment(
                stations,
                goal,
                settings,
                table.statuses,
                relief=relief,
                progress=run.progress(0.07, 0.93),
            )
            if plan is None:
                return table.summary()
            quiet = run.progress(0, 1).quiet()
            by_p1812 = terrain_coverage(plan.stations, goal, settings.zones, relief, quiet)

        chosen = plan.rows, plan.stations, plan.zones.radius_km
        finish_plan(table, stations, settings.zones, chosen, interferes=settings.min_q > 0)
        log_cut(run, plan.was_cut)
        unmet = unmet_conditions(plan, goal, settings, table.labels(), table.statuses)
        for text in unmet:
            run.warn(text)
        run.info(
            tr(
                "The coverage is {share:.2f}%. The total cost is {total:.10g}, or {each:.6g} per "
                "km² served.",
                share=100 * plan.coverage,
                total=plan.cost.sum(),
                each=plan.cost_per_km2,
            )
        )
        log_terrain_coverage(run, plan.coverage, by_p1812)
        plan_layers.write_equipment(
            outputs, table, plan, goal, settings.zones, run.progress(0.93, 1)
        )
        return {
            "COST_PER_KM2": plan_layers.number_or_none(plan.cost_per_km2),
            "COVERAGE": plan.coverage,
            "TERRAIN_COVERAGE": plan_layers.number_or_none(by_p1812),
            "TOTAL_COST": float(plan.cost.sum()),
            "SOLVED": int(not (unmet or table.statuses.failed.any())),
            **table.summary(),
        }
