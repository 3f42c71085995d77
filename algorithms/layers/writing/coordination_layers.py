"""The neighbours of a coordination run, and its zones and affected parties as features."""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np
from qgis.core import QgsRectangle

from ...engine import station_fields
from ...engine.i18n import tr
from ...engine.progress import Progress
from ...engine.stations import Stations
from ...engine.zones.coordination import Coordination, CoordinationZone
from ...engine.zones.others import Others
from ...engine.zones.sectors import coordination_distance_km
from ...runs.affected import PARTY_NUMBERS, PARTY_TEXTS, countries_reached, parties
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
    freq_mhz = table.numbers(station_fields.FREQ_MHZ)
    if unplaced := np.flatnonzero(np.isnan(lonlat_deg[:, 0])).tolist():
        text = tr(
            "stations left out: {count}. {cause}",
            count=len(unplaced),
            cause=table.about(unplaced[0]),
        )
        table.run.warn(table.note(text))
    return Others(table.ids, lonlat_deg, freq_mhz, max_offset_mhz)


def write_coordination(
    outputs: Outputs,
    table: StationTable,
    stations: Stations,
    other_names: list[str],
    settings: Coordination,
    results: Iterable[CoordinationZone | None],
) -> None:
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
        if listed is None or table.statuses.failed[row]:
            continue
        for who, numbers in parties(result, settings, stations.freq_mhz[row], other_names):
            cells = [*who, *fields.rounded(numbers, 3), table.statuses.text(row)]
            listed.add(None, [table.id_values[row], table.names[row], *cells])
