"""What a table of constraints was computed from, and the doubts that it passes on.

Each station's record and status stand once, in the first row that names it. Those of the
stations that need no constraint stand in the table's first row.
"""

from __future__ import annotations

import json
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import chain

import numpy as np

from ..engine import station_fields as fields
from ..engine.arrays import Floats
from ..engine.formats.numbers import listed
from ..engine.geometry.geodesy import WGS84
from ..engine.i18n import tr
from ..engine.stations import Stations
from ..engine.statuses import OK, Statuses
from ..engine.terrain.height_basis import SAME_PLACE_KM, basis_text, basis_values
from .cells import Cells
from .station_cells import StationCells

FIELDS = ("from_a", "from_b", "status_a", "status_b", "from_rest")
_RECORDED = (
    *(fields.MAST_M, fields.ANT_AMSL_M, fields.HEFF_M, *fields.POWER),
    *(fields.AZIMUTH, fields.BEAM_DEG, fields.EMIN_DBU, fields.RADIUS_KM, fields.COORD_KM),
)
_MOST_NAMED = 5


def unlinked_caution() -> str:
    return tr("no constraint names it, so nothing was checked.")


def _cells(table: StationCells) -> dict[str, Floats]:
    found = {field: table.find(field.name, *field.aliases) for field in _RECORDED}
    with table.aside():
        return {
            field.name: table.lenient_numbers(index, field)
            for field, index in found.items()
            if index is not None
        }


def records(tables: Sequence[StationCells], stations: Stations) -> Iterator[dict[str, float]]:
    """For each of the stations, which run through the tables' rows."""
    places = zip(stations.lon_deg.tolist(), stations.lat_deg.tolist())
    for table in tables:
        cells = _cells(table)
        for row, (lon_deg, lat_deg) in zip(range(len(table)), places):
            recorded = {name: float(values[row]) for name, values in cells.items()}
            yield {"lon": lon_deg, "lat": lat_deg, **recorded}


class FirstMentions:
    def __init__(self, table: StationCells, stations: Stations, named_rows: Iterable[int]) -> None:
        self._statuses, self._pending = table.statuses, dict(enumerate(records([table], stations)))
        named = {table.ids[row] for row in named_rows}
        self._rest = "".join(
            json.dumps([table.ids[row], basis_text(record), table.statuses.text(row)])
            for row, record in self._pending.items()
            if table.ids[row] not in named and not table.statuses.failed[row]
        )

    def cells(self, a: int, b: int) -> list[str | None]:
        """For FIELDS, in a row that names these rows of the station table."""
        texts: list[str | None] = [None, None, None, None, self._rest or None]
        self._rest = ""
        for side, row in enumerate((a, b)):
            if (record := self._pending.pop(row, None)) is not None:
                status = self._statuses.text(row)
                texts[side], texts[2 + side] = basis_text(record), None if status == OK else status
        return texts


def _has_changed(old: dict[str, float], new: dict[str, float]) -> bool:
    both = {name for name in old.keys() & new.keys() if not math.isnan(new[name])}
    if {"lon", "lat"} <= both:
        moved_m = WGS84.inv(old["lon"], old["lat"], new["lon"], new["lat"])[2]
        if moved_m > 1000 * SAME_PLACE_KM:
            return True
    values = both - {"lon", "lat"}
    return not all(np.isclose(old[name], new[name], rtol=1e-3, atol=1e-3) for name in values)


def _rest(table: Cells, keys: Mapping[str, int]) -> Iterator[tuple[int, str, str]]:
    """As many as are whole: a Shapefile cuts a text."""
    decoder = json.JSONDecoder()
    for text in filter(None, table.texts(table.find("from_rest"))):
        at = 0
        with suppress(ValueError, TypeError):
            while at < len(text):
                (station_id, basis, status), at = decoder.raw_decode(text, at)
                yield keys.get(station_id, -1), str(basis), str(status)


def check_basis(
    table: Cells,
    ends: Sequence[Sequence[int]],
    keys: Mapping[str, int],
    now: Sequence[tuple[str, dict[str, float]]],
    statuses: Statuses,
) -> set[int]:
    """Refuse a table that is out of date. Returns the stations that it found to need no constraint.

    `ends` number the stations of each row, as `keys` do by id. `now` has their labels and records.
    """
    rest, changed = list(_rest(table, keys)), []
    mentions = (
        zip(numbers, table.texts(table.find(basis)), table.texts(table.find(status)))
        for numbers, basis, status in zip(ends, FIELDS[:2], FIELDS[2:4])
    )
    for key, basis, status in chain(rest, *mentions):
        if key >= 0 and basis and _has_changed(basis_values(basis), now[key][1]):
            changed.append(f"'{now[key][0]}'")
        if key >= 0 and status:
            statuses.inherit(key, status)
    if changed:
        raise table.error(
            tr(
                "it was computed before the position, antenna height or power of {names} changed. "
                "Compute it again. If it is still valid, clear the columns from_a, from_b and "
                "from_rest.",
                names=listed(list(dict.fromkeys(changed)), _MOST_NAMED),
            )
        )
    return {key for key, _, _ in rest}
