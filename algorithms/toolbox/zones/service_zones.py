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
                "Draws the service zone of each station: the area that it serves or occupies, by "
                "the rule for its service."
            ),
            tr(
                "Sound and television stations need a frequency, a power and an antenna height. "
                "Land mobile stations also need a system or a receiver sensitivity (rx_min_dbw). "
                "Ship and coast stations need a power and a height; aeronautical and sea radar "
                "stations need only a height. Fixed and HF links need link_km, beam_deg and "
                "azimuth, or can be drawn as lines. Earth stations and VSATs need beam_deg and "
                "azimuth. For a station with a known radius (radius_km), no propagation model is "
                "used."
            ),
            tr(
                "An antenna is directional if the station has attenuations (att_000 to att_350), "
                "a pattern file or a beamwidth (beam_deg). A pattern file or a beam is rotated to "
                "the station's azimuth."
            ),
            tr(
                "Effective antenna heights are computed from the terrain, if it is given. "
                "Otherwise they are read from the columns written by 'Effective antenna height'. "
                "Without either, the antenna height above ground is used, with a caution."
            ),
            tr(
                "The output keeps all columns, and adds the area, the mean, minimum and maximum "
                "radius, the model and its edition. Check the column status: it gives any "
                "caution, or the reason why a station has no zone."
            ),
        ]

    def declare(self) -> Iterator[Parameter]:
        yield station_parameters.stations(
            tr("The layer can hold stations of different services. Links can be lines."),
            parameters.LINES,
        )
        yield terrain_parameters.dem(optional=True)
        yield model_parameters.model()
        yield parameters.choice(
            "SHAPE",
            tr("Shape"),
            tr(
                "The circle is computed from the mean effective antenna height and the maximum ERP."
            ),
            [tr("A radius per azimuth"), tr("Circle")],
        )
        yield parameters.flag(
            "HORIZON",
            tr("Limit to the radio horizon"),
            tr(
                "Limits each radius to 4.12 (√h1 + √h2) km, where h1 is the effective antenna "
                "height and h2 is the receiving antenna height, in m. A known radius is not "
                "changed."
            ),
        )
        yield from terrain_parameters.sea(
            tr(
                "P.1546 uses it to find the part of each path that is over sea. It also gives the "
                "coastline for coast stations."
            )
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
            tr(
                "It is subtracted from the allowed path loss. For 95% of time in a town, use 1.65 "
                "times a standard deviation of 6 to 8 dB."
            ),
            0,
            (0, 60),
            decimals=1,
        )
        yield from [margin, *zone_parameters.details(50, EXTRA_FIELDS)]
        yield parameters.output(
            "OUTPUT",
            tr("Service zones"),
            tr(
                "A row for each station, in the stations' CRS. It can be used directly in "
                "'Spectrum fees'."
            ),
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
