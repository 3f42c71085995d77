"""The neighbours of a coordination run, and its zones and affected parties as features."""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np
from qgis.core import QgsRectangle, QgsWkbTypes
from shapely.geometry import Polygon

from ...engine.errors import RadioZonesError
from ...engine.geometry.shapes import from_shapely, united, valid_geometry
from ...engine.i18n import tr
from ...engine.progress import Progress
from ...engine.stations import Stations
from ...engine.zones.coordination import Coordination, CoordinationZone
from ...engine.zones.coordination_summary import CoordinationSummary
from ...engine.zones.countries import Countries
from ...engine.zones.others import Others
from ...engine.zones.sectors import coordination_distance_km
from ...runs.affected import PARTY_NUMBERS, PARTY_TEXTS, countries_reached, others_of, parties
from ..projection import Projection
from ..reading.positions import positions_deg
from ..reading.station_table import StationTable
from ..styles import styling
from . import fields
from .outputs import Outputs
from .zone_layers import ZoneSink, caution_on_sea

_MODEL_RANGE_KM, _KM_PER_DEGREE = 1000.0, 110.0


def reachable_deg(stations: Stations) -> QgsRectangle | None:
    """A box that holds every zone there could be; None for the whole world."""
    if np.isnan(stations.lon_deg).all():
        return None
    reach_deg = (
        np.fmax.reduce(coordination_distance_km(stations), initial=_MODEL_RANGE_KM) / _KM_PER_DEGREE
    )
    south, north = np.nanmin(stations.lat_deg) - reach_deg, np.nanmax(stations.lat_deg) + reach_deg
    if max(-south, north) > 85:
        return None
    across_deg = reach_deg / math.cos(math.radians(max(-south, north)))
    west, east = np.nanmin(stations.lon_deg) - across_deg, np.nanmax(stations.lon_deg) + across_deg
    return QgsRectangle(
        *((west, south, east, north) if max(-west, east) < 180 else (-180, south, 180, north))
    )


def read_others(table: StationTable, max_offset_mhz: float, progress: Progress) -> Others:
    lonlat_deg = np.column_stack(positions_deg(table, progress))
    if unplaced := np.flatnonzero(np.isnan(lonlat_deg[:, 0])).tolist():
        text = tr(
            "stations left out: {count}. {cause}",
            count=len(unplaced),
            cause=table.about(unplaced[0]),
        )
        table.run.warn(table.note(text))
    return others_of(table, lonlat_deg, max_offset_mhz)


def write_coordination(
    outputs: Outputs,
    table: StationTable,
    stations: Stations,
    other_names: list[str],
    settings: Coordination,
    results: Iterable[CoordinationZone | None],
    summary: CoordinationSummary | None = None,
) -> None:
    """The `summary` is told of each zone that is written."""
    more = [fields.number("level_dbu", 2), fields.text("home"), fields.text("countries")]
    zones, listed = ZoneSink(outputs, table, styling.COORDINATION_COLOUR, more), None
    if outputs.wants("AFFECTED"):
        layout = [fields.station_id(table), *map(fields.text, ("name", *PARTY_TEXTS))]
        layout += [fields.number(name, 3) for name in PARTY_NUMBERS]
        listed = outputs.table("AFFECTED", fields.collect([*layout, fields.text("status")]))
    for row, result in enumerate(results):
        if result is None:
            zones.add(row, None)
            continue
        caution_on_sea(table, row, stations, result.zone, settings.zones)
        reached = countries_reached(result, settings)
        zones.add(row, result.zone, *fields.rounded([result.level_dbu], 2), result.home, reached)
        if summary is not None and not table.statuses.failed[row]:
            summary.add(row, result)
        if listed is None or table.statuses.failed[row]:
            continue
        for who, numbers in parties(result, settings, stations.freq_mhz[row], other_names):
            cells = [*who, *fields.rounded(numbers, 3), table.statuses.text(row)]
            listed.add(None, [table.id_values[row], table.names[row], *cells])


def write_countries(
    outputs: Outputs,
    table: StationTable,
    countries: Countries,
    summary: CoordinationSummary,
    extent_deg: QgsRectangle | None,
    progress: Progress,
) -> None:
    """The home and the affected ones. A national CRS could not hold what is beyond the extent."""
    layout = [fields.text("name"), *map(fields.integer, ("home_of", "reached_by"))]
    layout += [fields.number("margin_db", 3), fields.text("worst")]
    kind = QgsWkbTypes.Type.MultiPolygon
    sink = outputs.layer("COUNTRIES", fields.collect(layout), kind, table.crs, styling.countries)
    projection, labels = Projection(table.crs, table.run.context), table.labels()
    for name, total in progress.each(sorted(summary.countries.items()), len(summary.countries)):
        parts = [
            valid_geometry(shape) for key, shape in countries.polygons if key == name and shape
        ]
        land = united(parts, progress.quiet())
        if extent_deg is not None:
            land = land.intersection(_frame(extent_deg))
        try:
            geometry = projection.polygon(from_shapely(land))
        except RadioZonesError:
            geometry = None
            text = tr(
                "The country '{name}' cannot be drawn in the stations' CRS, so its row has no "
                "polygon. Reproject the stations to EPSG:4326.",
                name=name,
            )
            table.run.warn(text)
        worst = labels[total.worst] if total.reached_by else None
        margin_db = fields.rounded([total.margin_db], 3)
        sink.add(geometry, [name, total.home_of, total.reached_by, *margin_db, worst])


def _frame(extent_deg: QgsRectangle) -> Polygon:
    """With vertices enough for its edges to bend in a projection."""
    west, east = extent_deg.xMinimum(), extent_deg.xMaximum()
    south, north = extent_deg.yMinimum(), extent_deg.yMaximum()
    corners = np.array([(west, south), (east, south), (east, north), (west, north)])
    edges = np.linspace(corners, np.roll(corners, -1, axis=0), 200, endpoint=False, axis=1)
    return Polygon(edges.reshape(-1, 2))
