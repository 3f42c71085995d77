"""Values typed in the dialog, as cells of an output, so that the next step has them too."""

from __future__ import annotations

from collections.abc import Container, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsField

from ...engine import station_fields
from ...engine.arrays import Bools
from ...engine.station_fields import StationField
from .. import compat
from ..reading.station_table import StationTable

_POWERS = (
    station_fields.ERP_DBW,
    station_fields.ERP_KW,
    station_fields.ERP_W,
    station_fields.POWER_W,
)


class TypedCells:
    """`fields` are an output's: the table's fields of the `kept` indices, and then new ones."""

    def __init__(
        self,
        table: StationTable,
        fields: Sequence[QgsField],
        kept: Sequence[int],
        results: Container[str],
    ) -> None:
        self._table, self.fields = table, list(fields)
        self._cells: list[tuple[int, float | str, Bools]] = []
        for field, (value, served) in table.typed.items():
            rows = served & self._is_still_empty(field)
            if field.name in results or not rows.any():
                continue
            index = self._index_of(field)
            places = [place for place, source in enumerate(kept) if source == index]
            kind = compat.TEXT if isinstance(value, str) else compat.DOUBLE
            if not places:
                places = [len(self.fields)]
                self.fields.append(QgsField(field.name, kind))
            for place in places:
                # The field as it was may be too short, or hold whole numbers only.
                is_text = isinstance(value, str) or not self.fields[place].isNumeric()
                earlier = self.fields[place]
                self.fields[place] = QgsField(earlier.name(), compat.TEXT if is_text else kind)
                self.fields[place].setAlias(earlier.alias())
                self._cells.append((place, str(value) if is_text else float(value), rows))

    def _index_of(self, field: StationField) -> int | None:
        """A search may have added the field since the stations were read."""
        index = self._table.index_of(field)
        return self._table.find(field.name) if index is None else index

    def _is_still_empty(self, field: StationField) -> Bools:
        rivals = _POWERS if field in _POWERS else (field,)
        texts = np.array([self._table.texts(self._index_of(rival)) for rival in rivals])
        return np.asarray((texts == "").all(axis=0))

    def filled(self, row: int, cells: list[Any]) -> list[Any]:
        cells = cells + [None] * (len(self.fields) - len(cells))
        for place, value, rows in self._cells:
            if rows[row]:
                cells[place] = value
        return cells
