from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...engine.i18n import tr
from ...layers import compat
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


class FieldStrength(Algorithm):
    ID = "fieldstrength"
    GROUP = "coverage"
    INPUTS = (
        *("INPUT", "SERVICE", "FREQ_MHZ", "ERP_KW", "MAST_M"),
        *("DEM", "MODEL", "RADIUS_KM", "CELL_M"),
    )

    def displayName(self) -> str:
        return tr("Field strength map")

    def tags(self) -> list[str]:
        return tr("coverage,raster,P.1812,shadow,best server,prediction").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Maps the highest field strength of the stations over real terrain, and the best "
                "server."
            ),
            tr(
                "ITU-R P.1812 uses the whole terrain profile of each path, with sea and land "
                "cover. ITU-R P.1546 uses only the terrain near the two ends of the path."
            ),
            tr(
                "A cell has no data if it lies beyond the maximum distance, or if more than 1 km "
                "of terrain is missing on the path to it. The log then says where the terrain "
                "ends."
            ),
        ]

    def declare(self) -> Iterator[Parameter]:
        yield station_parameters.stations(
            tr("Each station needs a frequency, a power and an antenna height.")
        )
        yield terrain_parameters.dem(optional=False)
        yield model_parameters.model()
        yield parameters.number(
            "RADIUS_KM",
            tr("Maximum distance, km"),
            tr("The field strength is computed up to this distance from each station."),
            50,
            (0.1, 1000),
            decimals=1,
        )
        yield parameters.number(
            "CELL_M",
            tr("Cell size, m"),
            tr(
                "In true metres, whatever the CRS. With any cell size, the terrain is sampled "
                "in steps of at most 100 m."
            ),
            100,
            (1, 10_000),
            decimals=1,
        )
        yield from zone_parameters.along_paths()
        yield parameters.raster_output(
            "OUTPUT", tr("Field strength"), tr("A GeoTIFF in dB(µV/m), in the stations' CRS.")
        )
        yield parameters.raster_output(
            "SERVER", tr("Best server"), tr("The id of the strongest station."), optional=True
        )

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        from ...layers.writing import rasters
        from ...runs.field_maps import tagged_field_map

        settings = zone_parameters.zone_settings(run, along_paths=True)
        table, stations = zone_parameters.all_stations_of(run, (), settings)
        crs_wkt = table.crs.toWkt(compat.WKT_FOR_GDAL)
        found, tags = tagged_field_map(table, stations, settings, crs_wkt, run.progress(0.2, 0.9))
        counts = table.summary()
        rasters.write_field(outputs, found, tags, run.progress(0.9, 0.96))
        if outputs.wants("SERVER"):
            rasters.write_servers(outputs, table, found, run.progress(0.96, 1))
        return counts
