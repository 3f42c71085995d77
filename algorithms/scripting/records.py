"""Rows of results, and tables of them."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, overload

import numpy as np
from shapely.geometry import Point, mapping
from shapely.geometry.base import BaseGeometry

from .checks import wrong_type
from .columns import RIVALS, checked_cell, field_of, unknown_column
from .errors import InputError, suggestion


def _plain(value: Any) -> Any:
    value = value.item() if isinstance(value, np.generic) else value
    return None if isinstance(value, float) and math.isnan(value) else value


def _no_column(name: str, known: Iterable[str]) -> str:
    return (f"There is no column '{name}'.") + suggestion(name, known)


class Record(Mapping[str, Any]):
    """One row, read-only. A column is `record.area_km2` or `record["area_km2"]`; None if empty.

    The functions make records. To describe a station yourself, write a dict.
    """

    def __init__(
        self,
        cells: Mapping[str, Any],
        geometry: BaseGeometry | None = None,
        *,
        is_point: bool = False,
    ) -> None:
        vars(self).update(
            _cells={name: _plain(value) for name, value in cells.items()},
            _geometry=geometry,
            _is_point=is_point,
        )

    @property
    def geometry(self) -> Any:
        """A shapely geometry in degrees on WGS 84, longitude first; None if the row has none."""
        if self._is_point and None not in (self.get("lon"), self.get("lat")):
            return Point(self["lon"], self["lat"])
        return self._geometry

    def replace(self, **changes: Any) -> Record:
        """A copy with other values, which are checked. Results in it are not computed again.

        A new power or antenna height clears the other columns that state it, which might win.
        """
        stated = [name for name, value in changes.items() if value is not None]
        rivals = {rival for name in stated for rival in RIVALS.get(name, ())}
        cells = {name: None if name in rivals else value for name, value in self.items()}
        for name, value in changes.items():
            if (field := field_of(name)) is None and name not in self:
                raise InputError(f"replace: {unknown_column(name)}")
            cells[name] = value if field is None else checked_cell(name, value, field)
        return Record(cells, self._geometry, is_point=self._is_point)

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        shape = None if (geometry := self.geometry) is None else mapping(geometry)
        return {"type": "Feature", "geometry": shape, "properties": dict(self)}

    def __getitem__(self, name: str) -> Any:
        return self._cells[name]

    def __getattr__(self, name: str) -> Any:
        # Copying and pickling ask for attributes before there are any cells.
        cells = vars(self).get("_cells", {})
        if name not in cells:
            raise AttributeError(_no_column(name, cells))
        return cells[name]

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"A record is read-only. Use record.replace({name}=...).")

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self]

    def __iter__(self) -> Iterator[str]:
        return iter(self._cells)

    def __len__(self) -> int:
        return len(self._cells)

    def __repr__(self) -> str:
        return f"Record({', '.join(f'{name}={value!r}' for name, value in self.items())})"


class Table(Sequence[Record]):
    """Records with the same columns, in order. As `__geo_interface__` it is GeoJSON."""

    def __init__(self, records: Iterable[Record] = ()) -> None:
        self._records = tuple(records)
        for record in self._records:
            if not isinstance(record, Record):
                raise wrong_type("Table", record, "records. For dicts, use Stations")

    @property
    def columns(self) -> tuple[str, ...]:
        """Their names."""
        return tuple(self._records[0]) if self._records else ()

    def column(self, name: str) -> Any:
        """As a numpy array: of floats, with NaN for an empty cell; of objects for texts."""
        if self._records and name not in self._records[0]:
            raise InputError(_no_column(name, self.columns))
        cells = [record[name] for record in self]
        is_numeric = all(cell is None or isinstance(cell, (int, float)) for cell in cells)
        return np.array(cells, dtype=float if is_numeric else object)

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        features = [record.__geo_interface__ for record in self]
        return {"type": "FeatureCollection", "features": features}

    @overload
    def __getitem__(self, at: int) -> Record: ...
    @overload
    def __getitem__(self, at: slice) -> Table: ...
    def __getitem__(self, at: int | slice) -> Record | Table:
        return Table(self._records[at]) if isinstance(at, slice) else self._records[at]

    def __len__(self) -> int:
        return len(self._records)

    def __repr__(self) -> str:
        return f"<{type(self).__name__} of {len(self)}: {', '.join(self.columns)}>"
