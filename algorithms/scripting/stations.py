"""A script's stations, checked."""

from __future__ import annotations

from collections.abc import Container, Iterable, Mapping
from typing import Any

from .checks import wrong_type
from .columns import LAT, LON, RESULTS, RIVALS, checked_cell, field_of, meant_by, unknown_column
from .errors import InputError
from .features import Feature, about, features
from .records import Record, Table


def _checked(cells: Mapping[Any, Any], keep: Container[str]) -> dict[str, Any]:
    found = {}
    for name, value in cells.items():
        if isinstance(name, str) and (field := field_of(name)):
            found[name] = checked_cell(name, value, field)
        elif name in keep or (name in RESULTS and "status" in cells):
            found[name] = value
        else:
            raise unknown_column(name)
    return found


def _place(cells: dict[str, Any], geometry: Any, *, is_needed: bool) -> None:
    if geometry is not None and geometry.geom_type == "Point" and not geometry.is_empty:
        for field, value in ((LON, geometry.x), (LAT, geometry.y)):
            if cells.get(field.name) is None:
                cells[field.name] = checked_cell(field.name, value, field)
            elif abs(cells[field.name] - value) > 1e-6:
                raise InputError(
                    f"its {field.name} differs from that of its geometry. Give only one of them."
                )
    for field in (LON, LAT):  # a script can make a record too
        checked_cell(field.name, cells.get(field.name), field)
    missing = [field.name for field in (LON, LAT) if cells.get(field.name) is None]
    if len(missing) == 1 or (missing and is_needed):
        raise InputError(f"it has no {missing[0]}. Give lon and lat, in degrees on WGS 84.")


def station_rows(
    name: str,
    given: Iterable[Feature],
    keep: Container[str] = (),
    common: Mapping[str, Any] | None = None,
    *,
    needs_positions: bool = True,
) -> list[dict[str, Any]]:
    """All with the same columns, and each with an id."""
    rows: list[dict[str, Any]] = []
    first_with: dict[tuple[str, object], int] = {}
    for index, feature in enumerate(given):
        with about(name, index, feature.cells.get("name")):
            cells = dict(feature.cells) if feature.is_result else _checked(feature.cells, keep)
            for column, value in (common or {}).items():
                if all(cells.get(rival) is None for rival in RIVALS.get(column, (column,))):
                    cells[column] = value
            _place(cells, feature.geometry, is_needed=needs_positions)
            if cells.get("id") in (None, ""):
                cells["id"] = index + 1
            first = first_with.setdefault((str(cells["id"]), cells.get("programme")), index)
            # A register may repeat its ids. The engine's reader warns of that.
            if first != index and not feature.is_result:
                raise InputError(
                    f"its id {cells['id']} is that of item {first} too. Give each a unique id."
                )
        rows.append(cells)
    columns = dict.fromkeys(column for cells in [{"id": None}, *rows] for column in cells)
    return [{**columns, **cells} for cells in rows]


class Stations(Table):
    """Checked stations: a `Table` of points.

    `rows` are dicts, GeoJSON features or the records of a result. They have `lon`
    and `lat` in degrees on WGS 84, and any columns of the station layer; None is an empty cell.
    `keep` names columns of your own to carry along. Any other keyword is a column, and serves for
    each station that has no such value: `Stations(rows, service="fm", mast_m=30)`.

    `rejected` has the rows that `read_stations` could not use, with `src_row` and `reason`.
    """

    def __init__(self, rows: Any, *, keep: Iterable[str] = (), **common: Any) -> None:
        if isinstance(keep, str) or not isinstance(keep, Iterable):
            raise wrong_type("keep", keep, "a list of names")
        kept = set(map(str, keep))
        for name in sorted(kept):
            if field_of(name) is None and (meant := meant_by(name)):
                raise InputError(
                    f"keep: '{name}' would be taken for {meant}. Rename it to that, or to "
                    "something else."
                )
        try:
            common = _checked(common, ())
        except InputError as error:
            raise InputError(f"Stations: {error}") from None
        checked = station_rows("stations", features("stations", rows), kept, common)
        super().__init__(Record(cells, is_point=True) for cells in checked)
        self.rejected: Table = rows.rejected if isinstance(rows, Stations) else Table()
