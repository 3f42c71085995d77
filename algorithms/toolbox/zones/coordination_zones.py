from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...engine import station_fields as fields
from ...engine.i18n import tr
from ...layers.run import Run
from ..base import Algorithm
from ..dialog import (
    model_parameters,
    parameters,
    station_parameters,
    terrain_parameters,
    zone_parameters,
)
from ..dialog.parameters import Parameter

if TYPE_CHECKING:
    from ...layers.writing.outputs import Outputs

_EXTRA_FIELDS = fields.FOR_COORDINATION


def _details() -> Iterator[Parameter]:
    yield parameters.number(
        "PROTECTION_DB",
        tr("Protection ratio, dB"),
        tr(
            "If set, the trigger field strength is each station's minimum field strength minus "
            "this ratio, instead of the preset."
        ),
        None,
        (-60, 100),
        decimals=1,
    )
    yield parameters.number(
        "MAX_OFFSET_MHZ",
        tr("Maximum frequency offset of listed stations, MHz"),
        tr(
            "By default, another station is listed if a protection ratio applies at its offset, "
            "including image channels, or if the two bandwidths touch. A station with no "
            "frequency is always listed."
        ),
        None,
        (0, 100_000),
    )
    yield station_parameters.typed(fields.EMIN_DBU, decimals=2)


class CoordinationZones(Algorithm):
    ID = "coordinationzones"
    GROUP = "licensing"
    INPUTS = (
        *("INPUT", "DEM", "MODEL", "TRIGGER_DBU"),
        *("BORDERS", "BORDERS_FIELD", "COUNTRY", "OTHERS"),
    )

    def displayName(self) -> str:
        return tr("Coordination zones")

    def tags(self) -> list[str]:
        return tr("trigger,GE06,GE84,border,neighbour,interference,radio").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Draws the area in which each station can cause interference, and lists the "
                "countries and stations to coordinate with."
            ),
            tr(
                "A zone ends at the furthest point where the field strength for 1% of time equals "
                "the trigger field strength. You can enter the trigger; by default it is that of "
                "GE06 or GE84. A zone is limited to 1,000 km, with a caution. Earth stations, and "
                "stations with an agreed coordination distance (coord_km), get a circle."
            ),
            tr(
                "Signals travel much further over the sea. Without a sea layer, every path counts "
                "as land, and a zone that crosses water is too small."
            ),
            tr(
                "The table lists each affected foreign country, with the highest field strength "
                "on its border. It also lists each other station that is inside the zone and "
                "close in frequency. The margin is the field strength minus the trigger field "
                "strength."
            ),
        ]

    def declare(self) -> Iterator[Parameter]:
        yield station_parameters.stations(
            tr("Each station needs a frequency, a power and an antenna height."), parameters.LINES
        )
        yield terrain_parameters.dem(optional=True)
        yield model_parameters.model()
        yield parameters.number(
            "TRIGGER_DBU",
            tr("Trigger field strength, dB(µV/m)"),
            tr(
                "By default, the preset for the service and the band. A value in a station's "
                "column trig_dbu takes priority."
            ),
            None,
            (fields.TRIG_DBU.low, fields.TRIG_DBU.high),
            decimals=1,
        )
        yield from terrain_parameters.sea(
            tr("P.1546 uses these polygons to find the part of each path that is over sea.")
        )
        yield from zone_parameters.borders()
        yield parameters.layer(
            "OTHERS",
            tr("Other stations"),
            tr(
                "Stations that are inside a zone and close in frequency are listed. This can be "
                "the same layer as 'Stations'."
            ),
            parameters.POINTS,
            optional=True,
        )
        yield station_parameters.typed_text(fields.COUNTRY)
        yield from [*zone_parameters.typed_values(), *_details()]
        yield from zone_parameters.details(1, _EXTRA_FIELDS, is_trigger=True)
        yield parameters.output(
            "OUTPUT",
            tr("Coordination zones"),
            tr(
                "A row for each station, with its trigger field strength and the countries that "
                "its zone reaches."
            ),
            parameters.POLYGONS,
        )
        yield parameters.output(
            "AFFECTED",
            tr("Affected countries and stations"),
            tr(
                "A row for each station and each affected country or station, with the distance, "
                "the field strength and the margin."
            ),
            parameters.TABLE,
            optional=True,
        )
        yield parameters.output(
            "COUNTRIES",
            tr("Home and affected countries"),
            tr(
                "The countries within about 1,000 km of the stations, for the map. The column "
                "home_of counts the stations in each country, and reached_by counts those that "
                "affect it."
            ),
            parameters.POLYGONS,
            optional=True,
            usual=True,
        )
        yield parameters.report(
            tr("Report"),
            tr(
                "The countries and stations to coordinate with, the field strength at each, and a "
                "map."
            ),
        )

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        from ...engine.zones.coordination import Coordination, coordination_zones, needs_heights
        from ...engine.zones.coordination_report import CoordinationReport
        from ...engine.zones.coordination_summary import CoordinationSummary
        from ...layers.reading.polygons import read_borders
        from ...layers.reading.station_table import StationTable
        from ...layers.writing.coordination_layers import (
            reachable_deg,
            read_others,
            write_coordination,
            write_countries,
        )
        from ...runs.affected import with_bandwidths

        zones = zone_parameters.zone_settings(run, interferes=True)
        table, stations = zone_parameters.stations_of(run, _EXTRA_FIELDS, needs_heights, zones)
        if zones.sea is None:
            run.warn(tr("No sea layer was given, so every path counts as land."))
        extent_deg, has_report = reachable_deg(stations), outputs.wants("REPORT")
        countries = read_borders(run, extent_deg, run.progress(0.2, 0.24))
        others, names = None, []
        if run.raw("OTHERS") is not None and (outputs.wants("AFFECTED") or has_report):
            listed = StationTable(run, "OTHERS", run.progress(0.24, 0.245))
            others = read_others(listed, run.number("MAX_OFFSET_MHZ"), run.progress(0.245, 0.25))
            names, stations = listed.labels(), with_bandwidths(table, stations)
            if any(map(math.isnan, others.lonlat_deg[:, 0])):
                text = tr(
                    "some of the other stations have no position, so its list of affected "
                    "stations may be incomplete."
                )
                table.statuses.caution_where(~table.statuses.failed, text)
        settings = Coordination(
            zones, run.number("TRIGGER_DBU"), run.number("PROTECTION_DB"), countries, others
        )
        results = coordination_zones(stations, settings, table.statuses, run.progress(0.25, 0.97))
        summary = None
        if has_report or outputs.wants("COUNTRIES"):
            summary = CoordinationSummary(countries.names, with_details=has_report)
        write_coordination(outputs, table, stations, names, settings, results, summary)
        counts = table.summary()
        if summary is not None and outputs.wants("COUNTRIES"):
            write_countries(outputs, table, countries, summary, extent_deg, run.progress(0.97, 1))
        if summary is not None and has_report:
            report = CoordinationReport(
                summary,
                settings,
                stations,
                table.labels(),
                names,
                has_all_land=run.raw("BORDERS") is None,
            )
            outputs.report(report.report())
        return counts
