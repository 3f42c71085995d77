"""Interference as features: limited zones, the worst interferers, and a proposal's impact."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsField, QgsWkbTypes

from ...engine.errors import RadioZonesError
from ...engine.interference.criteria import CompatibilityCriterion
from ...engine.interference.limited import Interference
from ...engine.interference.result import InterferenceResult
from ...engine.stations import Stations
from ...runs.interference_verdicts import IMPACT_COLUMNS, InterferenceVerdicts
from ...runs.used_models import edition_in
from ..projection import Projection
from ..reading.station_table import StationTable
from ..styles import styling
from . import fields
from .outputs import Outputs, Sink

_DECIMALS = 6


def _other_id(table: StationTable) -> QgsField:
    return fields.renamed(fields.station_id(table), "other_id")


class InterferenceSinks:
    def __init__(
        self,
        outputs: Outputs,
        table: StationTable,
        stations: Stations,
        network: Interference,
        verdicts: InterferenceVerdicts,
    ) -> None:
        self._network = network
        self._verdicts = verdicts
        self._table, self._stations, run = table, stations, table.run
        self._projection = Projection(table.crs, run.context)
        self._worst_count = int(run.number("WORST_COUNT"))
        self._zones: list[tuple[int, Any, list[Any]]] = []
        self._outputs, self._pairs, self._impact = outputs, None, None
        labels = fields.station_id(table), fields.text("name")
        if outputs.wants("PAIRS"):
            names = "dist_km", "df_mhz", "nuis_dbu"
            more = [
                fields.integer("rank"),
                *(fields.number(name, 3) for name in names),
                fields.text("kind"),
            ]
            layout = fields.collect([*labels, _other_id(table), fields.text("other"), *more])
            lines = QgsWkbTypes.Type.MultiLineString
            self._pairs = outputs.layer("PAIRS", layout, lines, table.crs, styling.interferers)
        if outputs.wants("IMPACT"):
            numbers = [fields.number(name, 3) for name in IMPACT_COLUMNS[:5]]
            verdict = fields.integer("accepted"), _other_id(table)
            place = [fields.number(name, 5) for name in IMPACT_COLUMNS[5:]]
            layout = fields.collect(
                [*labels, *numbers, *verdict, *place, *map(fields.text, ("criterion", "status"))]
            )
            self._impact = outputs.table("IMPACT", layout)

    def add(self, row: int, limited: InterferenceResult | None) -> None:
        table, geometry, values = self._table, None, list[Any]([None] * 6)
        if limited is not None:
            try:
                geometry = self._projection.polygon(limited.lonlat) if limited.lonlat else None
            except RadioZonesError as error:
                table.statuses.fail(row, str(error))
            else:
                numbers = (
                    limited.area_km2,
                    limited.noise_km2,
                    limited.usable_dbu,
                    limited.rho,
                    limited.q,
                )
                worst = table.ids[limited.interferers[0]] if len(limited.interferers) else ""
                values = [*fields.rounded(numbers, _DECIMALS), worst]
                self._add_pairs(row, limited)
                self._verdicts.add(row, limited)
        self._zones.append((row, geometry, values))

    def _add_pairs(self, row: int, result: InterferenceResult) -> None:
        table, stations = self._table, self._stations
        for rank, other in enumerate(result.interferers[: self._worst_count].tolist()):
            if self._pairs is not None:
                ends = [other, row]
                line = self._projection.geodesic(stations.lon_deg[ends], stations.lat_deg[ends])
                offset_mhz = stations.freq_mhz[other] - stations.freq_mhz[row]
                numbers = fields.rounded(
                    [result.apart_km[rank], offset_mhz, result.nuisance_dbu[rank]], 3
                )
                names = [
                    table.id_values[row],
                    table.names[row],
                    table.id_values[other],
                    table.names[other],
                ]
                kind = "steady" if result.is_steady[rank] else "tropo"
                self._pairs.add(line, [*names, rank + 1, *numbers, kind])

    def _write_impacts(self, sink: Sink) -> None:
        table, is_proposed = self._table, self._stations.proposed == 1
        for row in np.flatnonzero(~is_proposed & is_proposed.any()).tolist():
            names, values = [table.id_values[row], table.names[row]], None
            if impact := self._verdicts.impacts.get(row):
                numbers, *verdict = impact
                values = [
                    *fields.rounded(numbers[:5], 3),
                    *verdict,
                    *fields.rounded(numbers[5:], 5),
                ]
            texts = CompatibilityCriterion.USABLE_FIELD_RISE.value, table.statuses.text(row)
            sink.add(None, [*names, *(values or [None] * 9), *texts])

    def finish(self) -> None:
        """Only now is every status complete."""
        self._verdicts.pass_doubts_to_victims()
        table, names = self._table, ("area_km2", "noise_km2", "usable_dbu", "rho", "q")
        rows = fields.StationRows(
            table,
            [
                *(fields.number(n, _DECIMALS) for n in names),
                *map(fields.text, ("worst_id", "model", "edition")),
            ],
            spares=fields.users_model(table),
            criteria=[CompatibilityCriterion.USABLE_FIELD.value],
        )
        style, polygons = styling.limited_zones(rows.name_field), QgsWkbTypes.Type.MultiPolygon
        sink = self._outputs.layer("OUTPUT", rows.fields, polygons, table.crs, style)
        for row, geometry, values in table.run.progress(0, 1).checked(self._zones):
            model = self._network.model_name(row)
            made_by = [None] * 2 if values[0] is None else [model, edition_in(table.run, model)]
            sink.add(geometry, rows.attributes(row, [*values, *made_by]))
        if self._impact is not None:
            self._write_impacts(self._impact)
