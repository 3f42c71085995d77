from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...engine import station_fields as fields
from ...engine.i18n import tr
from ...layers.run import Run
from ..base import Algorithm
from ..dialog import (
    channel_parameters,
    interference_parameters,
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


def _proposal() -> Iterator[Parameter]:
    yield parameters.layer(
        "PROPOSED",
        tr("Proposed stations"),
        tr(
            "Each is examined alone. For a change, put the existing station's id in the field "
            "replaces, or keep its id and its name."
        ),
        parameters.POINTS,
        optional=True,
    )
    yield parameters.point(
        "POINT",
        tr("Or a new station at this point"),
        tr("Click it on the map, and type its ERP and height."),
    )
    for field, label, decimals in (
        (fields.ERP_KW, tr("ERP at that point, kW"), 4),
        (fields.MAST_M, tr("Antenna above ground at that point, m"), 1),
    ):
        limits = 10**-decimals, field.high
        help_text = tr("For the clicked point only.")
        yield parameters.number(
            f"NEW_{field.value_parameter}", label, help_text, None, limits, decimals=decimals
        )
    yield parameters.text(
        "CHANNELS",
        tr("Frequency, or channels to scan"),
        tr(
            "Such as 101.7, 87.6-107.9, 21-48 or 11B-12D. If not set: the proposal's own frequency "
            "or channel, or else the whole band."
        ),
    )


def _details() -> Iterator[Parameter]:
    yield plan_parameters.accepted_rise()
    yield parameters.number(
        "DETAIL_COUNT",
        tr("Best channels examined in detail"),
        tr("So many get their permissible ERP, test points, losses and countries."),
        1,
        (1, 1000),
        decimals=0,
    )
    yield parameters.text(
        "NEW_NAME", tr("Name of the station at the point"), tr("For the clicked point only.")
    )
    yield interference_parameters.summation()
    yield interference_parameters.guard_interval()
    yield next(parameter for parameter in channel_parameters.band() if parameter.name() == "RASTER")
    yield channel_parameters.raster_file()
    yield from terrain_parameters.sea(tr("Interference carries much further over it."))
    yield from zone_parameters.typed_values()
    yield station_parameters.typed(fields.EMIN_DBU, decimals=2)
    yield from plan_parameters.nuisance()
    yield from zone_parameters.details(50, fields.FOR_CHANNELS, lines=False)


def _outputs() -> Iterator[Parameter]:
    yield parameters.output(
        "OUTPUT",
        tr("Examined channels"),
        tr(
            "A row for each proposal and channel, with rank, accepted, max_erp_dbw, rise_db, "
            "usable_dbu, area_km2 and people."
        ),
        parameters.POINTS,
    )
    for name, label, help_text, kind in (
        (
            "LIMITS",
            tr("Station with the permissible ERP"),
            tr("The proposal with erp_dbw and att_000 to att_350, to examine again or to notify."),
            parameters.POINTS,
        ),
        (
            "ZONES",
            tr("Served by the proposal"),
            tr("What interference leaves of its zone."),
            parameters.POLYGONS,
        ),
        (
            "TEST_POINTS",
            tr("Test points"),
            tr("With the usable field strength before and after, as old_dbu and new_dbu."),
            parameters.POINTS,
        ),
        (
            "LOST",
            tr("Ground lost by existing stations"),
            tr("With area_km2 and people."),
            parameters.POLYGONS,
        ),
        (
            "AFFECTED",
            tr("Affected countries and stations"),
            tr("The countries to coordinate with, and the stations that are near in frequency."),
            parameters.TABLE,
        ),
    ):
        yield parameters.output(name, label, help_text, kind, optional=True, usual=True)
    yield parameters.report(tr("Report"), tr("For the applicant. End its name in .pdf for a PDF."))


class ExamineStation(Algorithm):
    ID = "examinestation"
    GROUP = "licensing"
    INPUTS = (
        *("INPUT", "PROPOSED", "POINT", "NEW_ERP_KW", "NEW_MAST_M"),
        *("CHANNELS", "DEM", "MODEL", "POPULATION", "BORDERS"),
    )
    RARE = ("NEW_NAME", "GUARD_US", "PROTECTION_DB", "FREQ_MHZ", "ERP_KW", "MAST_M")
    NEEDS = ("scipy",)

    def displayName(self) -> str:
        return tr("Examine an application")

    def tags(self) -> list[str]:
        return tr("licence,proposal,new station,permissible ERP,frequency scan,GE84,GE06").split(
            ","
        )

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Tells whether a new or changed station harms those in the register, and what ERP "
                "it may have."
            ),
            tr(
                "Give the proposal as a layer, or click a point. It is examined on its own "
                "frequency, or on every channel of a range. The channels are ranked even if none "
                "is acceptable."
            ),
            tr(
                "An existing station is harmed if its usable field strength rises by more than "
                "0.5 dB, exactly as in 'Interference'. max_erp_dbw is the highest ERP, with the "
                "proposal's own antenna pattern, at which none is."
            ),
            tr(
                "For the best channel you also get the permissible ERP on 36 azimuths, the test "
                "points, the ground and the people lost, the countries to coordinate with, and a "
                "report for the applicant."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "ACCEPTED": tr("Proposals with an acceptable channel"),
            "REFUSED": tr("Proposals with none"),
            **super().numbers(),
        }

    def declare(self) -> Iterator[Parameter]:
        register = station_parameters.stations(
            tr("They are the existing stations, to be protected.")
        )
        register.setDescription(tr("Register"))
        yield register
        yield from _proposal()
        yield terrain_parameters.dem(optional=True)
        yield model_parameters.model()
        population, *rarer = parameters.counts(
            "POPULATION", tr("Population"), tr("Population field"), tr("Points or polygons.")
        )
        yield population
        borders, border_names = zone_parameters.borders()
        yield borders
        yield from [*rarer, border_names, *_details()]
        yield from _outputs()

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        from .examination_run import examine

        return examine(run, outputs)
