from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...engine.errors import RadioZonesError
from ...engine.i18n import tr
from ...layers.run import Run
from ..base import Algorithm
from ..dialog import (
    channel_parameters,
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

MAX_NEW_STATIONS = 1000
_EXTRA_FIELDS = (*plan_parameters.ZONE_FIELDS, *plan_parameters.EMC_FIELDS)


def _objectives() -> list[str]:
    return [tr("Most coverage"), tr("Least power that serves everything")]


def _methods() -> list[str]:
    return [
        tr("Best"),
        tr("Coordinate search: full scan"),
        tr("Coordinate search: golden section"),
        tr("Dynamic programming"),
    ]


class PlaceStations(Algorithm):
    ID = "placestations"
    GROUP = "design"
    INPUTS = (
        *("INPUT", "COUNT", "TERRITORY", "DEMAND", "OBJECTIVE"),
        *("SERVICE", "FREQ_MHZ", "ERP_KW", "MAST_M", "DEM"),
    )
    RARE = (
        *("METHOD", "STEP_PCT", "MAX_ERP_KW", "MIN_RHO", "PROTECTED_PCT"),
        *("PROTECTION_DB", "CELL_M", "KEEP", "RASTER", "TIME_PCT"),
    )
    NEEDS = ("scipy",)

    def displayName(self) -> str:
        return tr("Place stations")

    def tags(self) -> list[str]:
        return tr("placement,optimise,coverage,power,compatibility,EMC,network").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Moves stations to where they serve the most, or serve everything with the least "
                "power, and stay compatible with one another."
            ),
            tr(
                "Stations need what 'Service zones' needs: broadcasting, land mobile, or any "
                "service with radius_km. A station with fixed = 1 keeps its place and power, and "
                "still serves and interferes. Antennas keep their direction."
            ),
            tr(
                "The search uses the propagation model that is chosen. Only ITU-R P.1812 and the "
                "others that follow the terrain see its shadows. With no terrain, every site is "
                "alike."
            ),
            tr(
                "Compatible means ρ ≥ 0.5 on the edge of every zone: the chance that the wanted "
                "field beats all nuisance fields. It uses freq_mhz, offset12, pol, sfn and system."
            ),
            tr(
                "If no plan meets every condition, the nearest one is returned, SOLVED is 0, and "
                "the log and the report say what fails and by how much."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "COVERAGE": tr("Coverage, 0 to 1"),
            **plan_parameters.terrain_coverage(),
            "RHO": tr("Least ρ"),
            "TOTAL_POWER_W": tr("Total power, W"),
            "BOUND": tr("Bound on the coverage or the power"),
            "SOLVED": tr("1 if every condition is met"),
            **super().numbers(),
        }

    def declare(self) -> Iterator[Parameter]:
        yield station_parameters.stations(
            tr("The search starts from where they stand."), optional=True
        )
        yield parameters.number(
            "COUNT",
            tr("New stations to place"),
            tr("They take the service, frequency, ERP and mast height that are typed below."),
            None,
            (0, MAX_NEW_STATIONS),
            decimals=0,
        )
        yield plan_parameters.territory(
            tr("The ground to serve, and to stand on. It may have holes and several parts.")
        )
        yield terrain_parameters.dem(optional=True)
        yield parameters.layer(
            "CANDIDATES",
            tr("Candidate sites"),
            tr(
                "Stations then stand only on these, one on each. "
                "They may lie outside the territory."
            ),
            parameters.POINTS,
            optional=True,
        )
        yield parameters.layer(
            "EXCLUDED",
            tr("Excluded areas"),
            tr("No station is placed in them. They are still to be served."),
            parameters.POLYGONS,
            optional=True,
        )
        yield from plan_parameters.demand()
        yield model_parameters.model()
        yield parameters.choice(
            "OBJECTIVE",
            tr("Objective"),
            tr("For the most coverage, powers stay as they are."),
            _objectives(),
        )
        yield parameters.choice(
            "METHOD",
            tr("Method"),
            tr("The other three are those of Shcherbakov and others (2004), for comparison."),
            _methods(),
        )
        yield parameters.choice(
            "POWER_RULE",
            tr("How powers change, for the least power"),
            tr("The sum is of power_w where a station has it, and of the ERP otherwise."),
            [tr("Each its own"), tr("All by a common factor"), tr("All in common steps")],
        )
        yield parameters.flag(
            "EMC",
            tr("Keep the stations compatible"),
            tr("Turn it off if frequencies are to be assigned later. ρ is then only reported."),
            default=True,
        )
        yield parameters.optional(
            parameters.flag(
                "ASSIGN",
                tr("Assign channels in the same run"),
                tr("Every station that is not fixed gets one of the available channels."),
            )
        )
        channels, raster = channel_parameters.band()
        yield channels
        yield plan_parameters.time_limit()
        yield from zone_parameters.typed_values()
        yield from [parameters.optional(raster), *self._details()]
        yield parameters.output(
            "OUTPUT",
            tr("Placed stations"),
            tr("With their new heights and powers, and moved_km, r_mean_km, rho and worst_id."),
            parameters.POINTS,
        )
        yield from plan_parameters.zone_outputs()
        yield parameters.output(
            "ZONES_BEFORE",
            tr("Zones before"),
            tr("The service zones of the stations as they were given."),
            parameters.POLYGONS,
            optional=True,
            usual=True,
        )
        yield parameters.output(
            "MOVES",
            tr("Moves"),
            tr("An arrow for each station that moved."),
            parameters.LINES,
            optional=True,
            usual=True,
        )
        yield parameters.report(
            tr("Report"), tr("Before and after, the convergence curve, and the gap to the bound.")
        )

    @staticmethod
    def _details() -> Iterator[Parameter]:
        yield parameters.optional(
            parameters.number(
                "TARGET_PCT",
                tr("Target coverage for the least power, %"),
                tr("With a model that follows the terrain, an area can never be served in full."),
                100,
                (1, 100),
                decimals=2,
            )
        )
        yield parameters.number(
            "STEP_PCT",
            tr("Step of power, %"),
            tr("Each common step multiplies every power by 1 + this / 100."),
            40,
            (1, 1000),
            decimals=1,
        )
        yield parameters.number(
            "MAX_ERP_KW",
            tr("Highest ERP, kW"),
            tr("No power is raised beyond it."),
            1000,
            (0.001, 100_000),
        )
        yield parameters.number(
            "MIN_RHO",
            tr("Least ρ"),
            tr("The coverage probability that each station must keep on the edge of its zone."),
            0.5,
            (0.01, 0.99),
            decimals=2,
        )
        yield from plan_parameters.nuisance()
        yield parameters.number(
            "CELL_M",
            tr("Cell of the search's grid, m"),
            tr("By default it suits the zones' size. The coverage reported does not depend on it."),
            None,
            (0.1, 1e6),
            decimals=1,
        )
        yield parameters.number(
            "KEEP",
            tr("Networks kept in each state"),
            tr("For dynamic programming, which is exact if it keeps all. 0 suits it to the time."),
            0,
            (0, 10**9),
            decimals=0,
        )
        yield from plan_parameters.details(_EXTRA_FIELDS)

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        from ...engine.placement.evaluation.report import report
        from ...layers.reading import goals
        from ...layers.reading.new_stations import table_with_new
        from ...layers.writing import plan_layers
        from ...runs.placement import judge_placement, new_count, placed, placement_settings
        from ...runs.searches import read_plan_stations

        settings = placement_settings(run, zone_parameters.zone_settings(run, interferes=True))
        if (ground := goals.read_ground(run, run.progress(0.01, 0.02))) is None:
            raise RadioZonesError(tr("Placing stations needs a territory. Give one."))
        table = table_with_new(run, ground, new_count(run), run.progress(0.02, 0.03))
        stations = read_plan_stations(table, _EXTRA_FIELDS, run.progress(0.03, 0.04))
        candidates = goals.read_candidates(run, run.progress(0.04, 0.05))
        goal = goals.read_goal(run, ground, run.progress(0.05, 0.06))
        with plan_parameters.open_relief(run, settings.zones) as relief:
            sites, progress = (relief, candidates), run.progress(0.07, 0.93)
            placement = placed(table, stations, goal, settings, sites, progress)
        if placement is None:
            return table.summary()
        is_solved = judge_placement(table, stations, placement, goal, settings)
        plan_layers.write_placement(
            outputs, table, placement, goal, settings, run.progress(0.93, 0.99)
        )
        counts = table.summary()
        if outputs.wants("REPORT"):
            objective = _objectives()[settings.objective]
            if settings.objective and settings.target < 1:
                objective = tr("Least power that serves {share:g}%", share=100 * settings.target)
            description = tr(
                "{objective}. Method: {method}. Seed {seed}; {seconds:.1f} s of search.",
                objective=objective,
                method=_methods()[settings.method],
                seed=settings.seed,
                seconds=placement.seconds,
            )
            notes, quiet = run.warnings, run.progress(0, 1).quiet()
            outputs.report(
                report(placement, goal, settings, table.labels(), description, notes, quiet),
            )
        after = placement.after
        return {
            "COVERAGE": after.coverage,
            "TERRAIN_COVERAGE": plan_layers.number_or_none(placement.terrain_coverage),
            "RHO": plan_layers.number_or_none(after.least_rho),
            "TOTAL_POWER_W": float(after.power_w.sum()),
            "BOUND": plan_layers.number_or_none(placement.bound),
            **counts,
            "SOLVED": int(is_solved and not counts["FAILED"]),
        }
