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
                "Chooses a transmitter and a mast for each station from a price list, for the "
                "least cost per km² served."
            ),
            tr(
                "Stations stay where they are. The ERP is the transmitter's power with the "
                "station's gain_dbd and loss_db. One with fixed = 1 keeps what it has, at no cost."
            ),
            tr(
                "The plan must reach the target coverage, give each station its min_r_km as a mean "
                "radius, and keep Q, the share of each zone that interference leaves usable."
            ),
            tr(
                "If no plan meets every condition, the nearest one is returned, SOLVED is 0, and "
                "the log says what fails and by how much."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "COST_PER_KM2": tr("Cost per km² served"),
            "COVERAGE": tr("Coverage, 0 to 1"),
            **plan_parameters.terrain_coverage(),
            "TOTAL_COST": tr("Total cost"),
            "SOLVED": tr("1 if every condition is met"),
            **super().numbers(),
        }

    def declare(self) -> Iterator[Parameter]:
        yield station_parameters.stations(tr("They need no power or mast yet."))
        yield plan_parameters.territory(tr("Only ground inside it counts as served."))
        yield parameters.path(
            "COSTS",
            tr("Price list (CSV)"),
            tr(
                "Columns power_w, mast_m and cost. A row prices a transmitter, a mast, the two "
                "together, or with neither, every site. By default, invented prices."
            ),
        )
        yield terrain_parameters.dem(optional=True)
        yield model_parameters.model()
        yield parameters.number(
            "TARGET_PCT",
            tr("Target coverage, %"),
            tr("The plan covers at least this share of the territory."),
            90,
            (0, 100),
            decimals=2,
        )
        yield parameters.number(
            "MIN_Q",
            tr("Least Q"),
            tr("Of each zone, the share that must stay usable. At 0, Q is only reported."),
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
            tr("Stations with power and mast"),
            tr("With power_w, mast_m and their heights, and cost, r_mean_km and q."),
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
                    "No price list was given, so the costs are invented. Copy '{path}' and put "
                    "your own prices in.",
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
                "Coverage: {share:.2f}%. Cost: {total:.10g} in all, and {each:.6g} per km² served.",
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
