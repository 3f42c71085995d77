"""The stations that zones are made from, and zones as features."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ..engine.errors import RadioZonesError
from ..engine.progress import Progress
from ..engine.sea import Sea
from ..engine.stations import Stations
from ..engine.statuses import is_failure
from ..engine.terrain.effective_height import HeightSettings
from ..engine.zones.service_zones import Zone, with_terrain_heights
from . import fields, styling
from .dem import open_terrain
from .outputs import Outputs
from .projection import Projection
from .station_fields import HEFF_BY_AZIMUTH, HEFF_M, StationField
from .station_table import StationTable
from .stations import read_stations

_DECIMALS = 6
_NUMBERS = ("area_km2", "r_mean_km", "r_min_km", "r_max_km")


def read_stations_with_heights(
    table: StationTable,
    wanted: Sequence[StationField],
    settings: HeightSettings,
    sea: Sea | None,
    progress: Progress,
) -> Stations:
    """Effective heights from the run's DEM if it has one, else from the stations' own fields."""
    if table.run.raw("DEM") is not None:
        stations = read_stations(table, wanted, progress.span(0, 0.1))
        with open_terrain(table.run, sea, progress.span(0.1, 0.2)) as terrain:
            rest = progress.span(0.2, 1)
            return with_terrain_heights(stations, terrain, settings, table.statuses, rest)
    # A mean picked in the dialog would otherwise lose to the fields found by name.
    by_azimuth = [] if table.is_picked(HEFF_M) else [HEFF_BY_AZIMUTH]
    stations = read_stations(table, (*wanted, HEFF_M, *by_azimuth), progress)
    earlier = table.earlier_statuses()
    is_second_step = table.find("heff_min") is not None
    for row in np.flatnonzero(np.isnan(stations.radius_km)).tolist():
        if not np.isnan(stations.heff_m[row]):
            table.statuses.inherit(row, earlier[row])
        elif is_second_step and is_failure(earlier[row]):
            table.statuses.caution(row, earlier[row])
    return stations


def write_zones(
    outputs: Outputs, name: str, table: StationTable, zones: Iterable[Zone | None]
) -> None:
    results = [*(fields.number(n, _DECIMALS) for n in _NUMBERS), fields.text("model")]
    rows = fields.StationRows(table, results)
    sink = outputs.layer(
        name, rows.fields, QgsWkbTypes.Type.MultiPolygon, table.crs, styling.zones(rows.name_field)
    )
    projection = Projection(table.crs, table.run.context)
    for row, zone in enumerate(zones):
        geometry, values = None, list[Any]([None] * len(results))
        if zone is not None:
            try:
                geometry = projection.polygon(zone.lonlat)
            except RadioZonesError as error:
                table.statuses.fail(row, str(error))
            else:
                values = [
                    *fields.rounded((getattr(zone, n) for n in _NUMBERS), _DECIMALS),
                    zone.model,
                ]
        sink.add(geometry, rows.attributes(row, values))
