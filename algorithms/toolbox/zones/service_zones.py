from __future__ import annotations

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

EXTRA_FIELDS = fields.FOR_SERVICE_ZONES


class ServiceZones(Algorithm):
    ID = "servicezones"
    GROUP = "coverage"
    INPUTS = (
        *("INPUT", "SERVICE", "FREQ_MHZ", "ERP_KW", "MAST_M"),
        *("EMIN_DBU", "DEM", "MODEL", "SHAPE"),
    )

    def displayName(self) -> str:
        return tr("Service zones")

    def tags(self) -> list[str]:
        return tr("coverage,contour,radius,P.1546,broadcast,radio,television").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Draws the territory that each station serves or occupies, by the rule of its "
                "service."
            ),
            tr(
                "Sound and television need freq_mhz, a power and a height; land_mobile also a "
                "system or rx_min_dbw. ship and coast need a power and a height, aero and "
                "sea_radar a height. fixed and hf need link_km, beam_deg and azimuth, or can be "
                "drawn as lines; earth and vsat need the last two. With radius_km no model is run."
            ),
            tr(
                "An antenna is directional with att_000 to att_350, or with a pattern file, or "
                "with beam_deg. The last two are turned to the station's azimuth."
            ),
            tr(
                "Effective heights come from the terrain if one is given; else from the fields "
                "that 'Effective antenna height' wrote; else the mast's height serves, with a "
                "caution."
            ),
            tr(
                "The output keeps every attribute and adds area_km2, r_mean_km, r_min_km, "
                "r_max_km, model, edition and status. A station with no zone stays, and its status "
                "says why."
            ),
        ]

    def declare(self) -> Iterator[Parameter]:
        yield station_parameters.stations(
            tr("Services can be mixed. Links can be lines."), parameters.LINES
        )
        yield terrain_parameters.dem(optional=True)
        yield model_parameters.model()
        yield parameters.choice(
            "SHAPE",
            tr("Shape"),
            tr("A circle is for the mean effective height and the maximum ERP."),
            [tr("A radius per azimuth"), tr("Circle")],
        )
        yield parameters.flag(
            "HORIZON",
            tr("Limit to the radio horizon"),
            tr("No radius exceeds 4.12 (√heff + √receiver height) km. A known radius is kept."),
        )
        yield from terrain_parameters.sea(
            tr("P.1546 takes each path's share of sea from it, and coast stations their shore.")
        )
        yield parameters.layer(
            "NATIONAL",
            tr("National limits, for HF"),
            tr("HF zones count only inside these polygons: the territory and its 200-mile zone."),
            parameters.POLYGONS,
            optional=True,
        )
        yield from zone_parameters.typed_values()
        yield station_parameters.typed(fields.EMIN_DBU, decimals=2)
        margin = parameters.number(
            "FADE_MARGIN_DB",
            tr("Fade margin for land mobile, dB"),
            tr("Taken off the allowed loss. For 95% of the time in a town it is 1.65 × 6 to 8 dB."),
            0,
            (0, 60),
            decimals=1,
        )
        yield from [margin, *zone_parameters.details(50, EXTRA_FIELDS)]
        yield parameters.output(
            "OUTPUT",
            tr("Service zones"),
            tr("A row per station, in the stations' CRS. It feeds 'Spectrum fees' as it is."),
            parameters.POLYGONS,
        )

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        from ...engine.zones.service_zones import needs_heights, service_zones
        from ...layers.reading.polygons import read_region
        from ...layers.styles.styling import SERVICE_COLOUR
        from ...layers.writing.zone_layers import ZoneSink, caution_on_sea
        from ...runs.prediction import for_service_zones

        settings = for_service_zones(
            run,
            zone_parameters.zone_settings(run),
            read_region(run, "NATIONAL", run.progress(0.01, 0.02)),
        )
        table, stations = zone_parameters.stations_of(run, EXTRA_FIELDS, needs_heights, settings)
        sink = ZoneSink(outputs, table, SERVICE_COLOUR)
        for row, zone in enumerate(
            service_zones(stations, settings, table.statuses, run.progress(0.2, 1))
        ):
            caution_on_sea(table, row, stations, zone, settings)
            sink.add(row, zone)
        return table.summary()
