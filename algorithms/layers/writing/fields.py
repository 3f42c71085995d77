"""The one place that makes output fields, and lays results out beside the input's attributes."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import chain, count
from typing import Any

from qgis.core import QgsField, QgsFields

from ...engine import station_fields
from ...engine.i18n import tr
from .. import compat
from ..reading.station_table import StationTable
from .typed_cells import TypedCells


def number(name: str, decimals: int) -> QgsField:
    return QgsField(name, compat.DOUBLE, "", 16 + decimals, decimals)


def real(name: str) -> QgsField:
    return QgsField(name, compat.DOUBLE)


def integer(name: str) -> QgsField:
    return QgsField(name, compat.INTEGER)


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


def renamed(field: QgsField, name: str) -> QgsField:
    copy = QgsField(field)
    copy.setName(name)
    copy.setAlias("")
    return copy


def _spare_name(name: str, taken: Sequence[str]) -> str:
    names = (f"{name[:6]}_{suffix}" for suffix in chain(["old"], count(2)))
    return next(name for name in names if name.lower() not in taken)


def _has_unfit_fid(table: StationTable) -> bool:
    """A GeoPackage takes a field `fid` for its key, which must be distinct whole numbers."""
    index = table.fields.lookupField("fid")
    keys = table.values(index) if index >= 0 else []
    return not all(type(key) is int for key in keys) or len(set(keys)) < len(keys)


def station_id(table: StationTable) -> QgsField:
    """A field `id` for `table.id_values`, free of the input's constraints."""
    index = table.index_of(station_fields.ID)
    if index is None:
        return integer("id")
    source = table.fields.at(index)
    return QgsField("id", source.type(), "", source.length(), source.precision())


def users_model(table: StationTable) -> list[str]:
    """The field `model`, to be spared, unless it names the propagation model of an earlier step."""
    return ["model"] if table.find("edition") is None else []


class StationRows:
    """Every input attribute, then the results, then `status`. A result replaces its namesake."""

    def __init__(
        self,
        table: StationTable,
        results: Sequence[QgsField],
        outdated: Iterable[int] = (),
        *,
        repeats: bool = False,
        keeps_typed: bool = True,
        spares: Iterable[str] = (),
        criteria: Sequence[str] = (),
    ) -> None:
        """It `repeats` if one input row may give several. What it `spares` is renamed."""
        self._table = table
        self._criterion = ["; ".join(criteria)] if criteria else []
        results = [
            *results,
            *(text("criterion") for _ in self._criterion),
            text(station_fields.STATUS.name),
        ]
        names = {field.name() for field in results}
        present = [name.lower() for name in table.fields.names()]
        displaced = {*spares, *table.namesakes() - names}
        replaced = {at for at, name in enumerate(present) if name in names - displaced} | set(
            outdated
        )
        carried = {name: at for name, at in table.carried_fields().items() if name not in names}
        displaced |= set(carried) | ({"fid"} if repeats or _has_unfit_fid(table) else set())
        self._kept = [index for index in range(len(present)) if index not in replaced]
        fields = [table.fields.at(index) for index in self._kept]
        for place, field in enumerate(fields):
            if field.name().lower() in displaced:
                fields[place] = QgsField(field)
                fields[place].setName(_spare_name(field.name(), present))
                present.append(fields[place].name().lower())
                table.run.info(
                    tr(
                        "The column '{old}' is kept as '{new}'.",
                        old=field.name(),
                        new=fields[place].name(),
                    )
                )
        self._kept += carried.values()
        fields += [renamed(table.fields.at(index), name) for name, index in carried.items()]
        self._typed = TypedCells(table, fields, self._kept, names) if keeps_typed else None
        fields = self._typed.fields if self._typed else fields
        # Feature ids change from format to format, so they are written down at the first step.
        self._adds_id = table.index_of(station_fields.ID) is None
        added_id = [station_id(table)] if self._adds_id else []
        self.fields = collect([*fields, *added_id, *results])

    def attributes(self, row: int, results: Sequence[Any]) -> list[Any]:
        table = self._table
        given = table.rows[row]
        added_id = [table.feature_ids[row]] if self._adds_id else []
        cells = [given[index] for index in self._kept]
        return [
            *(self._typed.filled(row, cells) if self._typed else cells),
            *added_id,
            *results,
            *self._criterion,
            table.statuses.text(row),
        ]

    @property
    def name_field(self) -> str:
        """The field to label a station with."""
        for field in (station_fields.NAME, station_fields.ID):
            if (index := self._table.index_of(field)) is not None:
                return self._table.fields.at(index).name()
        return "id"
