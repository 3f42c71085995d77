"""Zones as features."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsField, QgsWkbTypes

from ...engine.errors import RadioZonesError
from ...engine.field.settings import PredictionSettings
from ...engine.stations import Stations
from ...engine.zones.zone import Zone
from ...runs.sea_caution import sea_caution
from ...runs.used_models import edition_in
from ..doubts.sea_doubts import takes_sea_as_land
from ..projection import Projection
from ..reading.station_table import StationTable
from ..styles import styling
from . import fields
from .outputs import Outputs

_DECIMALS = 6
_NUMBERS = ("area_km2", "r_mean_km", "r_min_km", "r_max_km")


def caution_on_sea(
    table: StationTable,
    row: int,
    stations: Stations,
    zone: Zone | None,
    settings: PredictionSettings,
) -> None:
    if zone is not None and takes_sea_as_land(table.run, stations, row, zone, settings):
        table.statuses.caution(row, sea_caution())


class ZoneSink:
    def __init__(
        self,
        outputs: Outputs,
        table: StationTable,
        colour: str,
        more: Sequence[QgsField] = (),
        name: str = "OUTPUT",
    ) -> None:
        results = [*(fields.number(n, _DECIMALS) for n in _NUMBERS), fields.text("model"), *more]
        results.append(fields.text("edition"))
        self._table, self._empty = table, [None] * len(results)
        self._rows = rows = fields.StationRows(table, results)
        is_old = colour == styling.EARLIER_COLOUR
        style = styling.earlier_zones if is_old else styling.zones(rows.name_field, colour)
        self._sink = outputs.layer(
            name, rows.fields, QgsWkbTypes.Type.MultiPolygon, table.crs, style
        )
        self._projection = Projection(table.crs, table.run.context)

    def add(self, row: int, zone: Zone | None, *more: Any) -> None:
        geometry, values = None, list[Any](self._empty)
        if zone is not None:
            try:
                geometry = self._projection.polygon(zone.lonlat)
            except RadioZonesError as error:
                self._table.statuses.fail(row, str(error))
            else:
                numbers = fields.rounded((getattr(zone, name) for name in _NUMBERS), _DECIMALS)
                values = [
                    *numbers,
                    zone.model,
                    *more,
                    edition_in(self._table.run, zone.model) or None,
                ]
                if zone.model not in self._table.run.models:
                    self._table.run.models.append(zone.model)
        self._sink.add(geometry, self._rows.attributes(row, values))
