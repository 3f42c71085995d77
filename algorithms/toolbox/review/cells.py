"""New cells for one station, each as its column will store it."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

from qgis.core import QgsField, QgsGeometry

from ...engine.errors import RadioZonesError
from ...engine.formats.numbers import parse_number
from ...engine.i18n import tr
from ...engine.station_fields import StationField
from ...layers import compat
from ...layers.projection import Projection
from ...layers.reading.station_table import StationTable
from ...layers.run import plain

# By the column's name. None empties a cell.
Cells = Mapping[str, Any]
# Effective heights are stored to a centimetre.
_SAME_WITHIN = 0.006


def new_column(name: str, value: Any) -> QgsField:
    return QgsField(name, compat.TEXT if isinstance(value, str) else compat.DOUBLE)


def fitted(column: Any, value: Any) -> Any:
    if value is None:
        return None
    if isinstance(value, float) and not column.isNumeric():
        value = f"{value:.10g}"
    try:
        return plain(column.convertCompatible(value))
    except ValueError as error:
        text = tr(
            "The column '{column}' cannot hold {value}. Make it wider, or change its type.",
            column=column.name(),
            value=value,
        )
        raise RadioZonesError(text) from error


def geometry_at(
    table: StationTable, row: int, place_deg: tuple[float, float] | None
) -> QgsGeometry:
    """In the table's CRS. With no place, the station's own."""
    if place_deg is None:
        return table.geometry(row)
    return QgsGeometry.fromPointXY(Projection(table.crs, table.run.context).point(*place_deg))


def put_cells(table: StationTable, row: int, cells: Cells) -> None:
    """Into a table that has read nothing yet. A missing column is added."""
    for name, value in cells.items():
        if name not in table.column_names():
            table.fields.append(new_column(name, value))
            table.rows = [[*others, None] for others in table.rows]
        table.rows[row][table.fields.indexOf(name)] = value


class NewCells:
    """`cautions` tell of each value that its column has rounded."""

    def __init__(self, table: StationTable, row: int) -> None:
        self.table, self.row = table, row
        self.values: dict[str, Any] = {}
        self.cautions: list[str] = []
        self.has_rounded = False

    def index_of(self, column: StationField | int | None) -> int | None:
        return self.table.index_of(column) if isinstance(column, StationField) else column

    def text(self, column: StationField | int | None) -> str:
        """As the layer has it now."""
        index = self.index_of(column)
        return "" if index is None else self.table.as_text(self.table.rows[self.row][index])

    def number(self, column: StationField | int | None) -> float:
        """NaN where the cell is empty, or no number."""
        try:
            return parse_number(self.text(column), "")
        except RadioZonesError:
            return math.nan

    def stored(self, column: StationField | int, value: float) -> float:
        """What the column would make of it; NaN if it would refuse it."""
        if (index := self.index_of(column)) is None:
            return value
        try:
            return float(fitted(self.table.fields.at(index), value))
        except RadioZonesError:
            return math.nan

    def put(self, column: StationField | int, value: Any) -> None:
        if (index := self.index_of(column)) is not None:
            field = self.table.fields.at(index)
            cell = self.values[field.name()] = fitted(field, value)
            if isinstance(value, float) and isinstance(cell, (int, float)):
                self.has_rounded |= abs(cell - value) > _SAME_WITHIN
        elif isinstance(column, StationField) and value is not None:
            self.values[column.name] = value

    def put_typed(self, column: StationField, value: float) -> float:
        """A number of the user's own. Gives what is stored."""
        self.put(column, value)
        if not math.isclose(kept := self.stored(column, value), value, abs_tol=1e-6):
            self.cautions.append(
                tr(
                    "the column {column} has too few decimals, so {typed:.9g} became {kept:.9g}.",
                    column=column.name,
                    typed=value,
                    kept=kept,
                )
            )
        return kept

    def clear(self, column: StationField | int | None) -> None:
        if column is not None and self.text(column):
            self.put(column, None)
