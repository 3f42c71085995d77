"""Stations as features: with their effective heights and radials, or their status alone."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsWkbTypes

from ...engine import station_fields
from ...engine.arrays import any_by_row
from ...engine.geometry.geodesy import destination
from ...engine.progress import Progress
from ...engine.stations import Stations
from ...engine.terrain.effective_height import EffectiveHeights
from ...engine.terrain.methods import HeightMethod
from ...runs.height_columns import DECIMALS, height_columns
from ..projection import Projection
from ..reading.station_table import StationTable
from ..styles import styling
from . import fields
from .outputs import Outputs

_RADIAL_VERTEX_KM = 2.0


def write_heights(
    outputs: Outputs,
    name: str,
    table: StationTable,
    stations: Stations,
    heights: EffectiveHeights,
    progress: Progress,
) -> None:
    names, results, sources = height_columns(table, stations, heights)
    # Heights from an earlier run with other azimuths would mix with these in the next step.
    outdated = table.azimuth_fields(station_fields.HEFF_BY_AZIMUTH).values()
    layout = [
        *(fields.number(n, DECIMALS) for n in names),
        fields.text(station_fields.HEFF_FROM.name),
    ]
    # A typed mast is in the record, where one that is typed in a later step still replaces it.
    rows = fields.StationRows(table, layout, outdated, keeps_typed=False)
    style = styling.station_heights(rows.name_field)
    sink = outputs.layer(name, rows.fields, table.wkb_type, table.crs, style)
    has_gaps = any_by_row(np.isnan(results))
    for row in progress.each(range(len(table)), len(table)):
        values = fields.rounded(results[row], DECIMALS) if has_gaps[row] else results[row].tolist()
        sink.add(table.geometry(row), rows.attributes(row, [*values, sources[row]]))


def write_radials(
    outputs: Outputs,
    name: str,
    table: StationTable,
    stations: Stations,
    heights: EffectiveHeights,
    method: HeightMethod,
    progress: Progress,
) -> None:
    """Also for a station that failed for want of terrain: its radials show where that ends."""
    numbers = [fields.number(n, DECIMALS) for n in ("azimuth", "terrain_m", "heff_m", "valid_pct")]
    layout = fields.collect([fields.station_id(table), fields.text("name"), *numbers])
    sink = outputs.layer(name, layout, QgsWkbTypes.Type.MultiLineString, table.crs, styling.radials)
    projection = Projection(table.crs, table.run.context)
    steps = max(math.ceil((method.to_km - method.from_km) / _RADIAL_VERTEX_KM), 3)
    along_km, azimuths_deg = (
        np.linspace(method.from_km, method.to_km, steps + 1),
        method.azimuths_deg,
    )
    sampled = np.flatnonzero(~np.isnan(heights.valid_pct[:, 0])).tolist()
    for row in progress.each(sampled, len(sampled)):
        lon_deg, lat_deg = destination(
            stations.lon_deg[row], stations.lat_deg[row], azimuths_deg[:, None], along_km
        )
        values = (
            azimuths_deg,
            heights.terrain_m[row],
            heights.heff_m.values[row],
            heights.valid_pct[row],
        )
        for line, radial in zip(projection.lines(lon_deg, lat_deg), zip(*values)):
            sink.add(
                line, [table.id_values[row], table.names[row], *fields.rounded(radial, DECIMALS)]
            )


def write_statuses(outputs: Outputs, name: str, table: StationTable, progress: Progress) -> None:
    """The stations as they came, with only their status new."""
    rows = fields.StationRows(table, [])
    sink = outputs.layer(name, rows.fields, table.wkb_type, table.crs, styling.stations)
    for row in progress.each(range(len(table)), len(table)):
        sink.add(table.geometry(row), rows.attributes(row, []))
