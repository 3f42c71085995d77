from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...engine.i18n import tr
from ...layers import settings
from ...layers import station_fields as fields
from ...layers.run import Run
from .. import model_parameters, parameters, station_parameters, terrain_parameters
from ..base import Algorithm
from ..parameters import Parameter, advanced

if TYPE_CHECKING:
    from ...layers.outputs import Outputs

_RADIO = (
    fields.SERVICE,
    fields.FREQ_MHZ,
    *fields.POWER,
    fields.EMIN_DBU,
    fields.RADIUS_KM,
    fields.RX_M,
)


class ServiceZones(Algorithm):
    ID = "servicezones"
    GROUP = "zones"

    def displayName(self) -> str:
        return tr("Service zones")

    def tags(self) -> list[str]:
        return tr("coverage,contour,radius,P.1546,broadcast,radio,television").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Draws the area where each station's median field is at least its service's "
                "minimum."
            ),
            tr(
                "The stations need freq_mhz, a power (erp_kw, erp_w, erp_dbw or power_w), and a "
                "service or emin_dbu. With att_000 to att_350 the antenna is directional. "
                "A station with radius_km gets that circle, and needs nothing else."
            ),
            tr(
                "Effective heights come from the terrain if one is given; else from the fields "
                "that 'Effective antenna height' wrote; "
                "else the mast's height serves, with a caution."
            ),
            tr(
                "The output keeps every attribute and adds area_km2, r_mean_km, r_min_km, "
                "r_max_km, model and status. A station with no zone stays, and its status says why."
            ),
        ]

    def declare(self) -> Iterator[Parameter]:
        yield station_parameters.stations(
            tr(
                "Each needs freq_mhz, a power, a height, and service or emin_dbu; "
                "or radius_km alone."
            )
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
        yield terrain_parameters.sea(
            tr("P.1546 takes each path's share of sea from these polygons.")
        )
        yield station_parameters.typed_service()
        yield station_parameters.typed(fields.FREQ_MHZ)
        yield station_parameters.typed(fields.ERP_KW, decimals=4)
        yield station_parameters.typed(fields.MAST_M, decimals=1)
        yield station_parameters.typed(fields.EMIN_DBU, decimals=2)
        yield from advanced(model_parameters.details(time_pct=50))
        height_method = parameters.choice(
            "HEIGHT_METHOD",
            tr("Effective height method"),
            tr("Used when a terrain is given."),
            terrain_parameters.standard_methods(),
        )
        yield from advanced([height_method, terrain_parameters.missing()])
        yield from advanced(terrain_parameters.details())
        overridable = (*_RADIO, *fields.ANTENNA_HEIGHT, fields.HEFF_M)
        yield from advanced(station_parameters.field_overrides(overridable))
        yield parameters.output(
            "OUTPUT",
            tr("Service zones"),
            tr("A row per station, in the stations' CRS. It feeds 'Spectrum fees' as it is."),
            parameters.POLYGONS,
        )

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        from ...engine.zones.minimum_field import MinimumFields
        from ...engine.zones.service_zones import service_zones
        from ...engine.zones.settings import ZoneSettings
        from ...layers.polygons import read_sea
        from ...layers.station_table import StationTable
        from ...layers.zone_layers import read_stations_with_heights, write_zones

        zone_settings = ZoneSettings(
            models=model_parameters.model_settings(run),
            circle=run.choice("SHAPE") == 1,
            limit_to_horizon=run.flag("HORIZON"),
            time_pct=run.number("TIME_PCT"),
            rx_height_m=run.number("RX_HEIGHT_M"),
            sea=read_sea(run, "SEA", run.progress(0, 0.02)),
            minimum_fields=MinimumFields.read(run.path_or_setting(settings.PRESETS)),
        )
        table = StationTable(run, "INPUT", run.progress(0.02, 0.05))
        stations = read_stations_with_heights(
            table,
            (*_RADIO, fields.ATTENUATION, *terrain_parameters.antenna_height_fields(run)),
            terrain_parameters.height_settings(run, "HEIGHT_METHOD"),
            zone_settings.sea,
            run.progress(0.05, 0.25),
        )
        zones = service_zones(stations, zone_settings, table.statuses, run.progress(0.25, 1))
        write_zones(outputs, "OUTPUT", table, zones)
        return table.summary()
