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
    return [tr("Maximum coverage"), tr("Minimum power for full coverage")]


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
                "Finds the station locations that give maximum coverage, or full coverage with "
                "minimum power, while the stations stay compatible with each other."
            ),
            tr(
                "The stations need the same data as for 'Service zones'. They can be broadcasting "
                "or land mobile stations, or of any service with a known radius (radius_km). A "
                "station with fixed = 1 keeps its location and power, but still adds coverage and "
                "interference. Antennas keep their azimuth."
            ),
            tr(
                "The search uses the chosen propagation model. Only models that use terrain "
                "profiles, such as ITU-R P.1812, account for terrain shadowing. Without terrain, "
                "all sites are equally good."
            ),
            tr(
                "Stations are compatible if the coverage probability (ρ) is at least 0.5 on the "
                "edge of every zone. This is the probability that the wanted field strength "
                "exceeds all nuisance field strengths. It depends on the columns freq_mhz, "
                "offset12, pol, sfn and system."
            ),
            tr(
                "If no plan meets all conditions, the closest one is returned. The log and the "
                "report then say which conditions fail and by how much."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "COVERAGE": tr("Coverage, 0 to 1"),
            **plan_parameters.terrain_coverage(),
            "RHO": tr("Minimum coverage probability (ρ)"),
            "TOTAL_POWER_W": tr("Total power, W"),
            "BOUND": tr("Theoretical bound on the coverage or the power"),
            "SOLVED": tr("All conditions are met (1 or 0)"),
            **super().numbers(),
        }

    def declare(self) -> Iterator[Parameter]:
        yield station_parameters.stations(
            tr("The search starts from their present locations."), optional=True
        )
        yield parameters.number(
            "COUNT",
            tr("Number of new stations"),
            tr(
                "New stations get the service, frequency, ERP and antenna height that are entered "
                "in this dialog."
            ),
            None,
            (0, MAX_NEW_STATIONS),
            decimals=0,
        )
        yield plan_parameters.territory(
            tr(
                "The area to be served, in which the stations are placed. It may have holes and "
                "several parts."
            )
        )
        yield terrain_parameters.dem(optional=True)
        yield parameters.layer(
            "CANDIDATES",
            tr("Candidate sites"),
            tr(
                "Stations are then placed only at these sites, one at each. The sites may lie "
                "outside the territory."
            ),
            parameters.POINTS,
            optional=True,
        )
        yield parameters.layer(
            "EXCLUDED",
            tr("Excluded areas"),
            tr("No station is placed in these areas, but they must still be served."),
            parameters.POLYGONS,
            optional=True,
        )
        yield from plan_parameters.demand()
        yield model_parameters.model()
        yield parameters.choice(
            "OBJECTIVE",
            tr("Objective"),
            tr("With 'Maximum coverage', the powers are not changed."),
            _objectives(),
        )
        yield parameters.choice(
            "METHOD",
            tr("Method"),
            tr(
                "'Best' is recommended. The other three methods are from Shcherbakov and others "
                "(2004), and are included for comparison."
            ),
            _methods(),
        )
        yield parameters.choice(
            "POWER_RULE",
            tr("Power adjustment for minimum power"),
            tr(
                "The total power is the sum of the transmitter powers (power_w). For a station "
                "without one, its ERP is used."
            ),
            [
                tr("Each station separately"),
                tr("All by a common factor"),
                tr("All in common steps"),
            ],
        )
        yield parameters.flag(
            "EMC",
            tr("Keep the stations compatible"),
            tr(
                "Turn this off if frequencies will be assigned later. The coverage probability "
                "(ρ) is then reported but not required."
            ),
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
            tr(
                "The stations with their new heights and powers, the distance moved, the mean "
                "radius, the coverage probability (ρ) and the main interferer."
            ),
            parameters.POINTS,
        )
        yield from plan_parameters.zone_outputs()
        yield parameters.output(
            "ZONES_BEFORE",
            tr("Original zones"),
            tr("The service zones of the stations before they were moved."),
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
            tr("Report"),
            tr(
                "The network before and after, the convergence curve, and the gap to the "
                "theoretical bound."
            ),
        )

    @staticmethod
    def _details() -> Iterator[Parameter]:
        yield parameters.optional(
            parameters.number(
                "TARGET_PCT",
                tr("Target coverage for minimum power, %"),
                tr(
                    "With a model that uses terrain profiles, 100% of an area can never be "
                    "served, so set a lower target."
                ),
                100,
                (1, 100),
                decimals=2,
            )
        )
        yield parameters.number(
            "STEP_PCT",
            tr("Power step, %"),
            tr("With 'All in common steps', each step increases all powers by this percentage."),
            40,
            (1, 1000),
            decimals=1,
        )
        yield parameters.number(
            "MAX_ERP_KW",
            tr("Maximum ERP, kW"),
            tr("No station's ERP is raised above this value."),
            1000,
            (0.001, 100_000),
        )
        yield parameters.number(
            "MIN_RHO",
            tr("Minimum coverage probability (ρ)"),
            tr("The coverage probability that each station must keep on the edge of its zone."),
            0.5,
            (0.01, 0.99),
            decimals=2,
        )
        yield from plan_parameters.nuisance()
        yield parameters.number(
            "CELL_M",
            tr("Cell size of the search grid, m"),
            tr(
                "By default, it is chosen from the size of the zones. The reported coverage does "
                "not depend on it."
            ),
            None,
            (0.1, 1e6),
            decimals=1,
        )
        yield parameters.number(
            "KEEP",
            tr("Networks kept in each state"),
            tr(
                "Used by dynamic programming, which is exact if all networks are kept. With 0, "
                "the number is chosen to fit the time limit."
            ),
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
            raise RadioZonesError(
                tr("No territory is given. Choose a polygon layer in 'Territory'.")
            )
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
                objective = tr("Minimum power for {share:g}% coverage", share=100 * settings.target)
            description = tr(
                "{objective}. Method: {method}. Random seed: {seed}. Search time: {seconds:.1f} s.",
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
