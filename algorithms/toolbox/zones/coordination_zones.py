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
            "If set, the trigger is each station's minimum field less this, in place of the preset."
        ),
        None,
        (-60, 100),
        decimals=1,
    )
    yield parameters.number(
        "MAX_OFFSET_MHZ",
        tr("List other stations only within this frequency offset, MHz"),
        tr(
            "If not set, as far as a protection ratio reaches, image channels included, or as the "
            "two bands touch. A station with no frequency is always listed."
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
                "Draws how far each station can interfere, and lists whom it must be coordinated "
                "with."
            ),
            tr(
                "A zone ends at the last point where the field for 1% of the time equals the "
                "trigger: yours, else that of GE06 or GE84. It is cut off, with a caution, at "
                "1,000 km. Earth stations, and any station with coord_km, get a circle."
            ),
            tr(
                "Fields carry much further over the sea. Without a sea layer every path counts as "
                "land, and a zone that crosses water is too small."
            ),
            tr(
                "The table lists each foreign country, at the strongest field on its border, and "
                "each other station inside the zone that is near in frequency. margin_db is the "
                "field less the trigger."
            ),
        ]

    def declare(self) -> Iterator[Parameter]:
        yield station_parameters.stations(
            tr("Each needs freq_mhz, a power and a height."), parameters.LINES
        )
        yield terrain_parameters.dem(optional=True)
        yield model_parameters.model()
        yield parameters.number(
            "TRIGGER_DBU",
            tr("Trigger field, dB(µV/m)"),
            tr(
                "If not set, the preset for the service and the band. "
                "A station's own trig_dbu wins."
            ),
            None,
            (fields.TRIG_DBU.low, fields.TRIG_DBU.high),
            decimals=1,
        )
        yield from terrain_parameters.sea(
            tr("P.1546 takes each path's share of sea from these polygons.")
        )
        yield from zone_parameters.borders()
        yield parameters.layer(
            "OTHERS",
            tr("Other stations"),
            tr(
                "Those inside a zone and near in frequency are listed. "
                "It can be the stations' own layer."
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
                "A row per station, with its trigger as level_dbu and the countries that it "
                "reaches."
            ),
            parameters.POLYGONS,
        )
        yield parameters.output(
            "AFFECTED",
            tr("Affected countries and stations"),
            tr("A row per station and party, with dist_km, field_dbu and margin_db."),
            parameters.TABLE,
            optional=True,
        )
        yield parameters.output(
            "COUNTRIES",
            tr("Home and affected countries"),
            tr(
                "For the map, out to about 1,000 km from the stations. home_of and reached_by "
                "count the stations."
            ),
            parameters.POLYGONS,
            optional=True,
            usual=True,
        )
        yield parameters.report(
            tr("Report"),
            tr("Whom to coordinate with, a map, and the field strength at each party."),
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
                text = tr("some of the other stations have no position, so its list may be short.")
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
