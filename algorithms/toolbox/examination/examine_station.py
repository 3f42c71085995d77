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
            "Each station is examined separately. To modify an existing station, put its id in "
            "the column replaces, or keep its id and name."
        ),
        parameters.POINTS,
        optional=True,
    )
    yield parameters.point(
        "POINT",
        tr("Location of a new station (instead of a layer)"),
        tr("Click the location on the map, then enter the station's ERP and antenna height."),
    )
    for field, label, decimals in (
        (fields.ERP_KW, tr("ERP of the new station, kW"), 4),
        (fields.MAST_M, tr("Antenna height above ground of the new station, m"), 1),
    ):
        limits = 10**-decimals, field.high
        help_text = tr("Used only for a station whose location is clicked on the map.")
        yield parameters.number(
            f"NEW_{field.value_parameter}", label, help_text, None, limits, decimals=decimals
        )
    yield parameters.text(
        "CHANNELS",
        tr("Frequency, or channels to scan"),
        tr(
            "For example 101.7, 87.6-107.9, 21-48 or 11B-12D. By default, the proposed station's "
            "frequency or channel is used. If it has none, the whole band is scanned."
        ),
    )


def _details() -> Iterator[Parameter]:
    yield plan_parameters.accepted_rise()
    yield parameters.number(
        "DETAIL_COUNT",
        tr("Number of channels examined in detail"),
        tr(
            "The best channels get the permissible ERP, test points, coverage losses and affected "
            "countries."
        ),
        1,
        (1, 1000),
        decimals=0,
    )
    yield parameters.text(
        "NEW_NAME",
        tr("Name of the new station"),
        tr("Used only for a station whose location is clicked on the map."),
    )
    yield interference_parameters.summation()
    yield interference_parameters.guard_interval()
    yield next(parameter for parameter in channel_parameters.band() if parameter.name() == "RASTER")
    yield channel_parameters.raster_file()
    yield from terrain_parameters.sea(tr("Interference travels much further over the sea."))
    yield from zone_parameters.typed_values()
    yield station_parameters.typed(fields.EMIN_DBU, decimals=2)
    yield from plan_parameters.nuisance()
    yield from zone_parameters.details(50, fields.FOR_CHANNELS, lines=False)


def _outputs() -> Iterator[Parameter]:
    yield parameters.output(
        "OUTPUT",
        tr("Examined channels"),
        tr(
            "A row for each proposed station and channel: its rank, whether it is acceptable, the "
            "maximum ERP, the increase that it causes in usable field strength, and its own "
            "usable field strength, area and population."
        ),
        parameters.POINTS,
    )
    for name, label, help_text, kind in (
        (
            "LIMITS",
            tr("Station with the permissible ERP"),
            tr(
                "The proposed station with its permissible ERP and attenuations. You can examine "
                "it again or export it as an ITU notice."
            ),
            parameters.POINTS,
        ),
        (
            "ZONES",
            tr("Zone of the proposed station"),
            tr("The part of its service zone that is free of interference."),
            parameters.POLYGONS,
        ),
        (
            "TEST_POINTS",
            tr("Test points"),
            tr("Each point with the usable field strength without and with the proposed station."),
            parameters.POINTS,
        ),
        (
            "LOST",
            tr("Coverage lost by existing stations"),
            tr("The lost areas, with their size and population."),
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
    yield parameters.report(
        tr("Report"), tr("A report for the applicant. For a PDF, use the file extension .pdf.")
    )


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
                "Checks whether a new or modified station causes unacceptable interference to "
                "the stations in the register, and finds its permissible ERP."
            ),
            tr(
                "Give the proposed stations as a layer, or click a location on the map. A station "
                "is examined on its own frequency, or on every channel of a range. The channels "
                "are ranked even if none is acceptable."
            ),
            tr(
                "Interference to an existing station is unacceptable if its usable field "
                "strength increases by more than 0.5 dB, as in 'Interference'. The maximum "
                "ERP in the result is the highest that is acceptable for all stations, with "
                "the proposed antenna pattern."
            ),
            tr(
                "For the best channel you also get the permissible ERP on 36 azimuths, the test "
                "points, the area and population that other stations lose, the countries to "
                "coordinate with, and a report for the applicant."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "ACCEPTED": tr("Proposals with an acceptable channel"),
            "REFUSED": tr("Proposals with no acceptable channel"),
            **super().numbers(),
        }

    def declare(self) -> Iterator[Parameter]:
        register = station_parameters.stations(
            tr("These are the existing stations, which must be protected.")
        )
        register.setDescription(tr("Register"))
        yield register
        yield from _proposal()
        yield terrain_parameters.dem(optional=True)
        yield model_parameters.model()
        population, *rarer = parameters.counts(
            "POPULATION",
            tr("Population"),
            tr("Column with the population"),
            tr("Points or polygons with the number of people."),
        )
        yield population
        borders, border_names = zone_parameters.borders()
        yield borders
        yield from [*rarer, border_names, *_details()]
        yield from _outputs()

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        from .examination_run import examine

        return examine(run, outputs)
