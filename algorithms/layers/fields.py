"""The one place that makes output fields, and lays results out beside the input's attributes."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import Any

from qgis.core import QgsField, QgsFields

from . import compat, station_fields
from .station_table import StationTable


def number(name: str, decimals: int) -> QgsField:
    return QgsField(name, compat.DOUBLE, "", 16 + decimals, decimals)


def text(name: str) -> QgsField:
    return QgsField(name, compat.TEXT)


def collect(fields: Iterable[QgsField]) -> QgsFields:
    collected = QgsFields()
    for field in fields:
        collected.append(field)
    return collected


def rounded(values: Iterable[float], decimals: int) -> list[float | None]:
    """Python's own floats, and None for NaN."""
    return [None if math.isnan(value) else round(float(value), decimals) for value in values]


def _renamed(field: QgsField, name: str) -> QgsField:
    copy = QgsField(field)
    copy.setName(name)
    copy.setAlias("")
    return copy


def station_id(table: StationTable) -> QgsField:
    """A field `id` for `table.id_values`, free of the input's constraints."""
    index = table.index_of(station_fields.ID)
    if index is None:
        return QgsField("id", compat.INTEGER)
    own = table.fields.at(index)
    return QgsField("id", own.type(), "", own.length(), own.precision())


class StationRows:
    """Every input attribute, then the results, then `status`. A result replaces its namesake."""

    def __init__(
        self, table: StationTable, results: Sequence[QgsField], outdated: Iterable[int] = ()
    ) -> None:
        self._table = table
        results = [*results, text(station_fields.STATUS.name)]
        names = {field.name() for field in results}
        present = [name.lower() for name in table.fields.names()]
        replaced = {index for index, name in enumerate(present) if name in names} | set(outdated)
        self._kept = [index for index in range(len(present)) if index not in replaced]
        fields = [table.fields.at(index) for index in self._kept]
        for name, index in table.carried_fields().items():
            if name not in names:
                self._kept.append(index)
                fields.append(_renamed(table.fields.at(index), name))
        # Feature ids change from format to format, so they are written down at the first step.
        self._adds_id = table.index_of(station_fields.ID) is None
        self.fields = collect([*fields, *[station_id(table)] * self._adds_id, *results])
        keys = table.texts(present.index("fid")) if "fid" in present else []
        self.has_unfit_fid = len(set(keys)) < len(keys) or not all(map(str.isdigit, keys))

    def attributes(self, row: int, results: Sequence[Any]) -> list[Any]:
        table = self._table
        given = table.rows[row]
        own_id = [table.feature_ids[row]] * self._adds_id
        return [
            *[given[index] for index in self._kept],
            *own_id,
            *results,
            table.statuses.text(row),
        ]

    @property
    def name_field(self) -> str:
        """The field to label a station with."""
        for field in (station_fields.NAME, station_fields.ID):
            if (index := self._table.index_of(field)) is not None:
                return self._table.fields.at(index).name()
        return "id"
