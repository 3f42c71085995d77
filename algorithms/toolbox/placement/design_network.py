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
                "Chooses how many stations to build, where, and each one's mast, transmitter, "
                "antenna and channel: the cheapest network that reaches a target, or the most "
                "coverage within a budget."
            ),
            tr(
                "Coverage is interference-limited, and is checked on the zones of 'Interference'. "
                "Existing stations interfere and are protected, and existing masts are cheaper "
                "than new ones."
            ),
            tr(
                "A region takes a minute or more, most of it for the field strengths. A short "
                "list of masts makes it faster."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "COVERAGE": tr("Coverage, 0 to 1"),
            "TOTAL_COST": tr("Total cost"),
            "BOUND": tr("Bound: the least cost, or with a budget the most coverage"),
            "STATIONS": tr("New stations"),
            "SOLVED": tr("1 if every condition is met"),
        }

    def declare(self) -> Iterator[Parameter]:
        (demand, demand_field, demand_raster), (channels, raster) = (
            plan_parameters.demand(),
            channel_parameters.band(),
        )
        channels.setHelp(
            tr("Such as 21-36,38, or 11B-12D, or in MHz 88.0-104.5. By default the whole raster.")
        )
        yield plan_parameters.territory(tr("What is to be served. New masts stand inside it."))
        yield from (demand, demand_field, terrain_parameters.dem(optional=False))
        yield parameters.choice(
            "SERVICE",
            station_parameters.label_of(fields.SERVICE),
            tr("That of the new stations, and of any existing one that has none."),
            station_parameters.typed_service().options(),  # type: ignore[attr-defined]
            default=1 + SERVICES.index("dvbt2"),
        )
        yield channels
        yield parameters.path(
            "COSTS",
            tr("Price list (CSV)"),
            tr(
                "Columns power_w, mast_m and cost, as for 'Optimise power and mast'. A row with "
                "beam_deg prices a directional antenna, and one with existing_mast = 1 a site on "
                "an existing mast. By default, invented prices."
            ),
        )
        yield parameters.number(
            "GAIN_DBD",
            station_parameters.label_of(fields.GAIN_DBD),
            tr("Of the omnidirectional antenna, less the feeder loss. If empty, 0."),
            None,
            (fields.GAIN_DBD.low, fields.GAIN_DBD.high),
            decimals=1,
        )
        yield parameters.number(
            "TARGET_PCT",
            tr("Target coverage, %"),
            tr("The share of the demand, or of the area, to be served at the least cost."),
            95,
            (0.01, 100),
            decimals=2,
        )
        yield parameters.number(
            "BUDGET",
            tr("Or a budget"),
            tr("With a budget, the target is not used: the most coverage within it is sought."),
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
            tr("One single-frequency network"),
            tr("For digital services: all new stations share a channel, and each gets a delay."),
        )
        yield parameters.layer(
            "INPUT",
            tr("Existing stations"),
            tr(
                "They interfere and are protected, foreign ones too. One in the territory with "
                "fixed = 1 and the same service also serves. Their masts there can be shared."
            ),
            parameters.POINTS,
            optional=True,
        )
        yield parameters.layer(
            "CANDIDATES",
            tr("Candidate sites"),
            tr(
                "They replace the hilltops. A site with mast_m has an existing mast of that height."
            ),
            parameters.POINTS,
            optional=True,
        )
        yield parameters.flag(
            "WITH_HILLTOPS",
            tr("Try hilltops beside the candidate sites"),
            tr("Existing masts then compete with new sites anywhere in the territory."),
        )
        yield parameters.layer(
            "EXCLUDED",
            tr("Excluded areas"),
            tr("They get no station, but are still to be served."),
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
                "By default the service's. Of the existing stations, only those that serve take it."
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
            tr("Of the new stations."),
            [tr("Horizontal"), tr("Vertical")],
        )
        yield parameters.text(
            "SFN_NAME",
            tr("Name of the single-frequency network"),
            tr("If existing stations have this sfn, the new ones join them on their channel."),
            "SFN",
        )
        shared = {each.name(): each for each in Interference().declare()}
        yield from (shared[name] for name in ("SUMMATION", "GUARD_US"))
        yield from plan_parameters.nuisance()
        yield plan_parameters.accepted_rise()
        yield parameters.number(
            "SPACING_KM",
            tr("Spacing of the hilltops, km"),
            tr("By default 3 to 5 km, and more in a large territory. The best are then refined."),
            None,
            (0.1, 100),
            decimals=1,
        )
        yield parameters.number(
            "RANGE_KM",
            tr("Range of a station, km"),
            tr(
                "The search counts on no service beyond it. By default 150 km, and 80 km in a "
                "territory of over 20,000 km²."
            ),
            None,
            (1, 500),
            decimals=1,
        )
        yield plan_parameters.time_limit()
        yield plan_parameters.seed()
        yield from terrain_parameters.sea(tr("Interference carries much further over it."))
        details = zone_parameters.details(50, _EXTRA_FIELDS, lines=False)
        # A typed beamwidth would seem to be that of the new stations.
        yield from (each for each in details if each.name() != fields.BEAM_DEG.value_parameter)

    @staticmethod
    def _outputs() -> Iterator[Parameter]:
        yield parameters.output(
            "OUTPUT",
            tr("Stations of the network"),
            tr("The new ones with power_w, mast_m, channel and cost; and the fixed that serve."),
            parameters.POINTS,
        )
        yield from plan_parameters.zone_outputs()
        yield parameters.output(
            "CURVE",
            tr("Cost against coverage"),
            tr("A row for the plan, and estimates for cheaper and dearer ones."),
            parameters.TABLE,
            optional=True,
        )
        yield parameters.output(
            "ALL_STATIONS",
            tr("New and existing stations"),
            tr("For 'Interference'. The new ones have proposed = 1, and the others rise_db."),
            parameters.POINTS,
            optional=True,
        )
        yield parameters.report(
            tr("Report"), tr("The result, a map, the curve of cost against coverage, the stations.")
        )

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        from .design_run import design

        return design(run, outputs, _EXTRA_FIELDS)
