"""A plan's stations as features, where they now stand."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsField, QgsGeometry

from ...engine.arrays import Bools, Floats, Ints
from ...engine.i18n import tr
from ...engine.progress import Progress
from ...engine.stations import Stations
from ...runs.station_changes import StationChanges, earlier_results
from ..projection import Projection
from ..reading.station_table import StationTable
from ..styles import styling
from . import fields
from .outputs import Outputs

DECIMALS = 6
COORDINATE_AXES = {"lon": 0, "longitude": 0, "x": 0, "lat": 1, "latitude": 1, "y": 1}


class Changes(StationChanges):
    _table: StationTable

    def __init__(self, table: StationTable, rows: Ints, after: Stations) -> None:
        super().__init__(table, rows, after)
        self._geometries: dict[int, QgsGeometry] = {}

    def positions(self, before: Stations, where: Bools) -> None:
        """Fields that only repeat the coordinates follow them."""
        table, after = self._table, self._after
        projection, self.is_moved = Projection(table.crs, table.run.context), where
        old, new = np.full((2, 4, len(after)), np.nan)
        for station in np.flatnonzero(where).tolist():
            row = int(self._rows[station])
            lonlat_deg = after.lon_deg[station], after.lat_deg[station]
            was, point = table.geometry(row).vertexAt(0), projection.point(*lonlat_deg)
            self._geometries[row] = QgsGeometry.fromPointXY(point).coerceToType(table.wkb_type)[0]
            old[:, station] = before.lon_deg[station], before.lat_deg[station], was.x(), was.y()
            new[:, station] = *lonlat_deg, point.x(), point.y()
        for name, axis in COORDINATE_AXES.items():
            if (index := table.find(name)) is None:
                continue
            cells = [table.rows[row][index] for row in self._rows]
            numbers = np.array([cell if type(cell) in (int, float) else np.nan for cell in cells])
            for kind in (axis, axis + 2):
                repeats = np.isclose(numbers, old[kind], rtol=1e-6, atol=1e-4)
                self._put(index, "", new[kind], repeats)

    def write(
        self,
        outputs: Outputs,
        results: Mapping[str, Floats | list[str]],
        label: tuple[str, int, str],
        progress: Progress,
        *,
        others: bool = True,
    ) -> None:
        """The stations as OUTPUT; with `others`, those outside the plan too, with no results."""
        table = self._table
        made: list[QgsField] = []
        columns: list[Sequence[Any]] = []
        for name, values in results.items():
            made.append(
                fields.text(name) if isinstance(values, list) else fields.number(name, DECIMALS)
            )
            columns.append(values if isinstance(values, list) else fields.rounded(values, DECIMALS))
        present = [name.lower() for name in table.fields.names()]
        earlier = earlier_results(present)
        for name in sorted(set(results) & set(present) - {"r_mean_km", *earlier}):
            table.run.warn(tr("In the output, a result replaces the column '{name}'.", name=name))
        layout = fields.StationRows(
            table,
            made,
            [*self.outdated, *map(present.index, earlier)],
            criteria=table.run.criteria,
        )
        style = styling.planned(layout.name_field, *label)
        sink = outputs.layer("OUTPUT", layout.fields, table.wkb_type, table.crs, style)
        by_row = dict(zip(self._rows.tolist(), zip(*columns)))
        shown = range(len(table)) if others else self._rows.tolist()
        for row in progress.each(shown, len(shown)):
            attributes = layout.attributes(row, by_row.get(row, [None] * len(made)))
            sink.add(self._geometries.get(row, table.geometry(row)), attributes)
