from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...engine import station_fields as fields
from ...engine.i18n import tr
from ...layers import compat
from ...layers.run import Run
from ..base import Algorithm
from ..dialog import (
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

_EXTRA_FIELDS = fields.FOR_INTERFERENCE


class Interference(Algorithm):
    ID = "interference"
    GROUP = "coverage"
    INPUTS = ("INPUT", "SERVICE", "FREQ_MHZ", "ERP_KW", "MAST_M", "DEM", "MODEL", "SUMMATION")
    NEEDS = ("scipy",)

    def displayName(self) -> str:
        return tr("Interference")

    def tags(self) -> list[str]:
        return tr(
            "usable field strength,nuisance,SFN,guard interval,compatibility,EMC,0.5 dB"
        ).split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Draws the part of each station's service zone that is free of interference from "
                "the other stations."
            ),
            tr(
                "Each zone gets the usable field strength and the coverage probability (ρ) at the "
                "worst point of its edge, and the interference-free share of the zone (Q). The "
                "protection ratios depend on the columns freq_mhz, offset12, pol and system."
            ),
            tr(
                "Digital services are protected at 95% or 99% of locations. Land mobile and some "
                "other services have no preset protection ratio: enter one in the advanced "
                "parameters."
            ),
            tr(
                "Stations with the same sfn and frequency form a single-frequency network. Their "
                "signals add up where they arrive within the guard interval, allowing for the "
                "static delay (delay_us). Other signals of the network interfere."
            ),
            tr(
                "To test a new station, set its column proposed to 1. The table of impacts then "
                "shows its effect on each other station. An increase of the usable field strength "
                "of up to 0.5 dB is accepted. If it modifies an existing station, put that "
                "station's id in the column replaces."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "MEAN_Q": tr("Mean interference-free share of the zones (Q)"),
            "RHO": tr("Minimum coverage probability (ρ)"),
            "HARMED": tr("Stations with unacceptable interference from the proposed stations"),
            **super().numbers(),
        }

    def declare(self) -> Iterator[Parameter]:
        yield station_parameters.stations(
            tr("Each station is treated both as a wanted station and as an interferer.")
        )
        yield terrain_parameters.dem(optional=True)
        yield model_parameters.model()
        yield interference_parameters.summation()
        yield interference_parameters.guard_interval()
        yield from terrain_parameters.sea(tr("Interference travels much further over the sea."))
        yield from zone_parameters.typed_values()
        yield from self._details()
        yield parameters.output(
            "OUTPUT",
            tr("Interference-limited zones"),
            tr(
                "Each zone with its area with and without interference, the usable field "
                "strength, the coverage probability (ρ), the interference-free share (Q) and the "
                "main interferer."
            ),
            parameters.POLYGONS,
        )
        yield parameters.output(
            "PAIRS",
            tr("Main interferers"),
            tr("A line from each interferer to the station that it affects."),
            parameters.LINES,
            optional=True,
        )
        impact = parameters.output(
            "IMPACT",
            tr("Impact of the proposed stations"),
            tr("A row for each existing station. The table is empty if no station is proposed."),
            parameters.TABLE,
            optional=True,
        )
        impact.setCreateByDefault(False)
        yield impact
        yield parameters.raster_output(
            "MARGIN",
            tr("Margin"),
            tr(
                "The wanted field strength minus the usable field strength, in dB, for the best "
                "server."
            ),
            optional=True,
        )
        yield parameters.report(
            tr("Report"), tr("The conclusion, a map and the tables of results.")
        )

    @staticmethod
    def _details() -> Iterator[Parameter]:
        yield station_parameters.typed(fields.EMIN_DBU, decimals=2)
        yield from plan_parameters.nuisance()
        yield parameters.number(
            "WORST_COUNT",
            tr("Interferers listed for each station"),
            tr("The strongest interferers are listed first."),
            5,
            (1, 100_000),
            decimals=0,
        )
        yield plan_parameters.accepted_rise()
        yield parameters.number(
            "CELL_M",
            tr("Cell size of the margin raster, m"),
            tr("In true metres, whatever the CRS."),
            500,
            (1, 100_000),
            decimals=1,
        )
        yield parameters.flag(
            "ALL_PAIRS",
            tr("Compute every pair"),
            tr(
                "Also computes pairs of stations that are too far apart to interfere. This is "
                "slower, and gives the same result."
            ),
        )
        yield from zone_parameters.details(50, _EXTRA_FIELDS, lines=False)

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        from ...engine.interference.report import InterferenceReport
        from ...layers.reading.polygons import map_borders, read_borders
        from ...layers.writing.coordination_layers import reachable_deg
        from ...layers.writing.interference_layers import InterferenceSinks
        from ...layers.writing.rasters import write_margins
        from ...runs.interference import InterferenceRun, interference_settings
        from ...runs.protection import nuisance_fields

        zones = zone_parameters.zone_settings(run, interferes=True)
        settings = interference_settings(run, zones, with_margins=outputs.wants("MARGIN"))
        table, stations = zone_parameters.all_stations_of(
            run, (*fields.FOR_PROPOSALS, *nuisance_fields(run)), zones, interferes=True
        )
        crs_wkt = table.crs.toWkt(compat.WKT_FOR_GDAL)
        work = InterferenceRun(table, stations, settings, crs_wkt, run.progress(0.2, 0.35))
        sinks = InterferenceSinks(outputs, table, stations, work.network, work.verdicts)
        report = InterferenceReport(work.network, table.labels(), run.number("MAX_RISE_DB"))
        has_report = outputs.wants("REPORT")
        for row, result in work.results(run.progress(0.35, 0.95)):
            sinks.add(row, result)
            if has_report and result is not None:
                report.add(row, result, work.verdicts.is_accepted(row))
        sinks.finish()
        if (margins := work.margins) is not None:
            write_margins(outputs, margins.canvas, margins.margin_db, run.progress(0.95, 1))
        mean_q, least_rho, harmed = work.totals()
        counts = table.summary()
        if has_report:
            countries = read_borders(run, reachable_deg(stations), run.progress(1, 1))
            outputs.report(report.report(work.unjudged, map_borders(run, countries)))
        return {"MEAN_Q": mean_q, "RHO": least_rho, "HARMED": harmed, **counts}
