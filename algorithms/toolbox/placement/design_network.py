from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...engine import station_fields as fields
from ...engine.i18n import tr
from ...engine.services import SERVICES
from ...layers.run import Run
from ..base import Algorithm
from ..coverage.interference import Interference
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

_EXTRA_FIELDS = tuple(dict.fromkeys((fields.FIXED, fields.PROPOSED, *fields.FOR_CHANNELS)))
_P1812 = 2


class DesignNetwork(Algorithm):
    ID = "designnetwork"
    GROUP = "design"
    INPUTS = (
        *("TERRITORY", "DEMAND", "DEMAND_FIELD", "TARGET_PCT", "BUDGET"),
        *("SERVICE", "CHANNELS", "COSTS", "GAIN_DBD", "DEM"),
    )
    RARE = (
        *("WITH_HILLTOPS", "SFN_NAME", "SUMMATION", "GUARD_US"),
        *("PROTECTION_DB", "MAX_RISE_DB", "SPACING_KM", "RANGE_KM"),
    )
    NEEDS = ("scipy",)

    def displayName(self) -> str:
        return tr("Design a network")

    def tags(self) -> list[str]:
        return tr("network,design,cost,budget,sites,SFN,coverage").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Chooses the number of stations, their sites, and each one's antenna height, "
                "transmitter, antenna and channel. It finds the cheapest network that reaches a "
                "target coverage, or the highest coverage within a budget."
            ),
            tr(
                "It needs a territory and a service. Coverage is interference-limited, and is "
                "verified in the same way as in 'Interference'. Existing stations cause "
                "interference and are protected. An existing mast costs less than a new one."
            ),
            tr(
                "The report says whether the target is reached, and shows cost against coverage. "
                "A region takes a minute or more, mostly for the field strengths. A price list "
                "with fewer antenna heights makes it faster."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "COVERAGE": tr("Coverage, 0 to 1"),
            "TOTAL_COST": tr("Total cost"),
            "BOUND": tr("Theoretical bound: minimum cost, or maximum coverage with a budget"),
            "STATIONS": tr("New stations"),
            "SOLVED": tr("All conditions are met (1 or 0)"),
        }

    def declare(self) -> Iterator[Parameter]:
        (demand, demand_field, demand_raster), (channels, raster) = (
            plan_parameters.demand(),
            channel_parameters.band(),
        )
        channels.setHelp(
            tr(
                "For example 21-36,38 or 11B-12D, or in MHz 88.0-104.5. By default, the whole "
                "channel raster."
            )
        )
        yield plan_parameters.territory(
            tr("The area to be served. New masts are placed inside it.")
        )
        yield from (demand, demand_field, terrain_parameters.dem(optional=False))
        yield parameters.choice(
            "SERVICE",
            station_parameters.label_of(fields.SERVICE),
            tr("The service of the new stations, and of existing stations that have none."),
            station_parameters.typed_service().options(),  # type: ignore[attr-defined]
            default=1 + SERVICES.index("dvbt2"),
        )
        yield channels
        yield parameters.path(
            "COSTS",
            tr("Price list (CSV)"),
            tr(
                "A table with the columns power_w, mast_m and cost, as for 'Optimise power and "
                "mast'. A row with beam_deg gives the price of a directional antenna. A row with "
                "existing_mast = 1 gives the price of a site on an existing mast. By default, "
                "fictional example prices are used."
            ),
        )
        yield parameters.number(
            "GAIN_DBD",
            station_parameters.label_of(fields.GAIN_DBD),
            tr("The gain of the omnidirectional antenna minus the feeder loss. By default 0."),
            None,
            (fields.GAIN_DBD.low, fields.GAIN_DBD.high),
            decimals=1,
        )
        yield parameters.number(
            "TARGET_PCT",
            tr("Target coverage, %"),
            tr(
                "The share of the population, or of the area, that must be served at the lowest "
                "cost."
            ),
            95,
            (0.01, 100),
            decimals=2,
        )
        yield parameters.number(
            "BUDGET",
            tr("Budget (instead of a target)"),
            tr(
                "With a budget, the target coverage is ignored, and the search finds the highest "
                "coverage within the budget."
            ),
            None,
            (0, 1e15),
            decimals=2,
        )
        yield from [*self._network(), demand_raster, raster, *self._details()]
        yield from self._outputs()

    @staticmethod
    def _network() -> Iterator[Parameter]:
        yield parameters.flag(
            "SINGLE_FREQUENCY",
            tr("Design a single-frequency network"),
            tr("For digital services: all new stations share a channel, and each gets a delay."),
        )
        yield parameters.layer(
            "INPUT",
            tr("Existing stations"),
            tr(
                "These stations, including foreign ones, cause interference and are protected. A "
                "station in the territory with fixed = 1 and the same service also adds to the "
                "coverage. Their masts in the territory can be shared."
            ),
            parameters.POINTS,
            optional=True,
        )
        yield parameters.layer(
            "CANDIDATES",
            tr("Candidate sites"),
            tr(
                "These sites are used instead of automatically found hilltops. A value in the "
                "column mast_m means an existing mast of that height."
            ),
            parameters.POINTS,
            optional=True,
        )
        yield parameters.flag(
            "WITH_HILLTOPS",
            tr("Try hilltops as well as the candidate sites"),
            tr("Existing masts then compete with new sites anywhere in the territory."),
        )
        yield parameters.layer(
            "EXCLUDED",
            tr("Excluded areas"),
            tr("No station is placed in these areas, but they must still be served."),
            parameters.POLYGONS,
            optional=True,
        )
        model = model_parameters.model()
        model.setDefaultValue(_P1812)
        yield model
        yield parameters.number(
            "EMIN_DBU",
            station_parameters.label_of(fields.EMIN_DBU),
            tr(
                "By default, the preset for the service. It also applies to the existing stations "
                "that add to the coverage, but not to the others."
            ),
            None,
            (fields.EMIN_DBU.low, fields.EMIN_DBU.high),
            decimals=2,
        )

    @staticmethod
    def _details() -> Iterator[Parameter]:
        yield channel_parameters.raster_file()
        yield parameters.choice(
            "POLARISATION",
            station_parameters.label_of(fields.POL),
            tr("The polarisation of the new stations."),
            [tr("Horizontal"), tr("Vertical")],
        )
        yield parameters.text(
            "SFN_NAME",
            tr("Name of the single-frequency network"),
            tr(
                "If existing stations have this name in the column sfn, the new stations join "
                "their network and use their channel."
            ),
            "SFN",
        )
        shared = {each.name(): each for each in Interference().declare()}
        yield from (shared[name] for name in ("SUMMATION", "GUARD_US"))
        yield from plan_parameters.nuisance()
        yield plan_parameters.accepted_rise()
        yield parameters.number(
            "SPACING_KM",
            tr("Spacing of the hilltops, km"),
            tr(
                "By default 3 to 5 km, and more in a large territory. The positions of the best "
                "sites are then refined."
            ),
            None,
            (0.1, 100),
            decimals=1,
        )
        yield parameters.number(
            "RANGE_KM",
            tr("Maximum service distance, km"),
            tr(
                "The search assumes that a station serves nothing beyond this distance. By "
                "default 150 km, or 80 km in a territory of over 20,000 km²."
            ),
            None,
            (1, 500),
            decimals=1,
        )
        yield plan_parameters.time_limit()
        yield plan_parameters.seed()
        yield from terrain_parameters.sea(tr("Interference travels much further over the sea."))
        details = zone_parameters.details(50, _EXTRA_FIELDS, lines=False)
        # A typed beamwidth would seem to be that of the new stations.
        yield from (each for each in details if each.name() != fields.BEAM_DEG.value_parameter)

    @staticmethod
    def _outputs() -> Iterator[Parameter]:
        yield parameters.output(
            "OUTPUT",
            tr("Stations of the network"),
            tr(
                "The new stations with their power, antenna height, channel and cost, and the "
                "fixed stations that add to the coverage."
            ),
            parameters.POINTS,
        )
        yield from plan_parameters.zone_outputs()
        yield parameters.output(
            "CURVE",
            tr("Cost against coverage"),
            tr("A row for this plan, and estimates for cheaper and more expensive plans."),
            parameters.TABLE,
            optional=True,
        )
        yield parameters.output(
            "ALL_STATIONS",
            tr("New and existing stations"),
            tr(
                "Use this layer in 'Interference'. New stations have proposed = 1. The others "
                "have the increase of their usable field strength (rise_db)."
            ),
            parameters.POINTS,
            optional=True,
        )
        yield parameters.report(
            tr("Report"),
            tr("The result, a map, the curve of cost against coverage, and the list of stations."),
        )

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        from .design_run import design

        return design(run, outputs, _EXTRA_FIELDS)
