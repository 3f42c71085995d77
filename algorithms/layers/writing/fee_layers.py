"""A zone layer as the engine's assignments, and their fees as features."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsGeometry, QgsRectangle, QgsWkbTypes

from ...engine.errors import RadioZonesError
from ...engine.fees.charges import Assignments, Charges, Tariff
from ...engine.fees.tariff_file import Schedule
from ...engine.fees.tariff_statement import Calculation
from ...engine.geometry.shapes import Shape
from ...engine.progress import Progress
from ...runs.charged_zones import FEE_COLUMNS, ChargedZones, fee_cells
from ..projection import Projection, flat_multipolygon
from ..reading.station_table import StationTable
from ..styles import styling
from . import fields
from .outputs import Outputs

_DECIMALS = 6
_TARIFF_COLUMNS = ("fee_curr", "fee_tariff", "fee_calc")
_MULTIPOLYGON = QgsWkbTypes.Type.MultiPolygon


def _tariff_cells(schedule: Schedule, calculation: Calculation | None) -> list[str | None]:
    if calculation is None:
        return [None] * len(_TARIFF_COLUMNS)
    return [schedule.currency or None, schedule.label, calculation.text]


class ZoneLayer(ChargedZones):
    _table: StationTable

    def __init__(self, table: StationTable) -> None:
        super().__init__(table)
        self._projection = Projection(table.crs, table.run.context)

    def _lonlat(self, row: int) -> tuple[Shape, bool]:
        return self._projection.lonlat(self._table.geometry(row))

    def extent_deg(self, progress: Progress) -> QgsRectangle | None:
        """None where the layer's bounding box has no place on the globe."""
        extent = QgsGeometry.fromRect(self._table.extent(progress))
        try:
            box = self._projection.bounds_deg(extent)
        except RadioZonesError:
            return None
        return box.buffered(0.01)

    def write_fees(
        self,
        outputs: Outputs,
        name: str,
        assignments: Assignments,
        charges: Charges,
        progress: Progress,
        schedule: Schedule | None = None,
        calculations: Sequence[Calculation | None] = (),
    ) -> None:
        table = self._table
        results = [fields.number(n, 2 if n == "fee" else _DECIMALS) for n in FEE_COLUMNS]
        if schedule is not None:
            results += map(fields.text, _TARIFF_COLUMNS)
        # Those of an earlier run would describe another fee.
        outdated = [at for at, n in enumerate(table.column_names()) if n.lower() in _TARIFF_COLUMNS]
        rows = fields.StationRows(table, results, outdated, keeps_typed=False)
        style = styling.fees(rows.name_field)
        sink = outputs.layer(name, rows.fields, _MULTIPOLYGON, table.crs, style)
        for row in progress.each(range(len(table)), len(table)):
            geometry = flat_multipolygon(table.geometry(row))
            if row in self._repaired:
                geometry = self._projection.polygon(self._shape(row))
            cells = fields.rounded(fee_cells(assignments, charges, row), _DECIMALS)
            texts = [] if schedule is None else _tariff_cells(schedule, calculations[row])
            sink.add(geometry, rows.attributes(row, [*cells, *texts]))

    def write_parts(
        self,
        outputs: Outputs,
        name: str,
        assignments: Assignments,
        tariff: Tariff,
        progress: Progress,
    ) -> None:
        table = self._table
        numbers = [fields.number(n, _DECIMALS) for n in ("area_km2", "weight", "wt_km2")]
        layout = [fields.station_id(table), fields.text("name"), fields.text("category"), *numbers]
        sink = outputs.layer(
            name, fields.collect(layout), _MULTIPOLYGON, table.crs, styling.fee_parts
        )
        for row, overlay in progress.each(enumerate(assignments.overlays), len(table)):
            if overlay is None:
                continue
            for category, part_km2, part in tariff.territories.parts(
                self._shape(row), overlay, progress
            ):
                values = part_km2, category.weight, part_km2 * category.weight
                labels = table.id_values[row], table.names[row], category.name
                sink.add(
                    self._projection.polygon(part), [*labels, *fields.rounded(values, _DECIMALS)]
                )
