"""Rows of cells under named columns, whatever they were read from."""

from __future__ import annotations

from typing import Any

from ..engine.errors import RadioZonesError
from ..engine.formats.keys import key_of
from ..engine.i18n import tr
from ..engine.station_fields import StationField
from .values import RunValues

# The column of a table of people, or of any other counts.
POPULATION = StationField("population", ("pop", "people", "население"), low=0, high=1e15)


def cell_text(value: Any) -> str:
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if value is None else str(value).strip()


class Cells:
    run: RunValues
    name: str
    rows: list[list[Any]]
    feature_ids: list[int]

    def column_names(self) -> list[str]:
        raise NotImplementedError

    def note(self, text: str) -> str:
        """The text, after the table's name."""
        raise NotImplementedError

    def plain(self, cell: Any) -> Any:
        """None for an empty cell."""
        return cell

    def as_text(self, cell: Any) -> str:
        if type(cell) is int:  # by far the commonest id
            return str(cell)
        return cell.strip() if isinstance(cell, str) else cell_text(self.plain(cell))

    def __len__(self) -> int:
        return len(self.rows)

    def error(self, cause: str) -> RadioZonesError:
        return RadioZonesError(self.note(cause))

    def find(self, *names: str) -> int | None:
        """The field that has the first of these names; an exact match wins over a loose one."""
        present = self.column_names()
        keys = [key_of(name) for name in present]
        for name in names:
            if name in present:
                return present.index(name)
            if key_of(name) in keys:
                return keys.index(key_of(name))
        return None

    def picked(self, parameter: str) -> int | None:
        """The field that a field parameter names, if it names one."""
        name = self.run.text(parameter)
        index = self.find(name) if name else None
        if name and index is None:
            raise self.error(
                tr(
                    "it has no column '{field}'. Choose one of its columns for {parameter}: "
                    "{fields}.",
                    field=name,
                    parameter=parameter,
                    fields=", ".join(self.column_names()),
                )
            )
        return index

    def values(self, index: int) -> list[Any]:
        return [row[index] for row in self.rows]

    def texts(self, index: int | None) -> list[str]:
        return [""] * len(self) if index is None else list(map(self.as_text, self.values(index)))
