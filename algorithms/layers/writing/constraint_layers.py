"""The table of constraints: read, and written as lines."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from qgis.core import QgsField, QgsGeometry, QgsWkbTypes

from ...engine.advice import advised
from ...engine.arrays import Floats, Ints
from ...engine.channels.constraints import NONE, Constraints, Rule
from ...engine.channels.offsets import Offsets
from ...engine.channels.raster import MAX_CHANNEL, Raster, parse_channels
from ...engine.errors import RadioZonesError
from ...engine.formats.numbers import listed, parse_number, quoted
from ...engine.geometry.geodesy import WGS84, destination
from ...engine.i18n import tr
from ...engine.progress import Progress
from ...engine.stations import Stations
from ..doubts import constraint_basis
from ..projection import Projection
from ..reading.station_table import StationTable
from ..reading.table import Table, as_text
from ..run import Run
from ..styles import channel_styles
from . import fields
from .outputs import Outputs

_NUMBERS = ("min_sep", "exact_sep", "chan_a", "chan_b", "pairs")
_LINES_AT_ONCE = 2000


def _row_error(table: Table, row: int, cause: str) -> RadioZonesError:
    return table.error(tr("feature {id}: {cause}", id=table.feature_ids[row], cause=cause))


def _whole_numbers(table: Table, name: str) -> list[int]:
    texts, known = table.texts(table.find(name)), {"": NONE}
    for row, text in enumerate(texts):
        if text not in known:
            try:
                number = parse_number(text, name)
            except RadioZonesError as error:
                raise _row_error(table, row, str(error)) from error
            if not (number.is_integer() and (name == "pairs") <= number <= MAX_CHANNEL):
                cause = tr(
                    "{name} is {text}. Give a whole number from {least} to {limit}.",
                    least=int(name == "pairs"),
                    name=name,
                    text=quoted(text),
                    limit=MAX_CHANNEL,
                )
                raise _row_error(table, row, cause)
            known[text] = int(number)
    return [known[text] for text in texts]


def _ends(table: Table, keys: dict[str, int]) -> list[list[int]]:
    if table.find("id_a") is None or table.find("id_b") is None:
        raise table.error(
            tr("it needs the fields id_a and id_b. 'Channel constraints' makes such a table.")
        )
    # A CSV file has an apostrophe before what a spreadsheet would take for a formula.
    ends = [
        [
            cell[1:] if cell not in keys and cell[:1] == "'" else cell
            for cell in table.texts(table.find(name))
        ]
        for name in ("id_a", "id_b")
    ]
    for row, both in enumerate(zip(*ends)):
        if not all(both) and any(
            map(as_text, table.rows[row][table.fields.lookupField("fid") == 0 :])
        ):
            raise _row_error(table, row, tr("fill in both id_a and id_b."))
    if unknown := [
        f"'{quoted(end)}'" for end in dict.fromkeys(ends[0] + ends[1]) if end and end not in keys
    ]:
        names = listed(unknown, 20)
        if not table.run.flag("SKIP_UNKNOWN"):
            text = advised(
                tr(
                    "it names stations that are not in the input: {names}. Correct the ids.",
                    names=names,
                ),
                "SKIP_UNKNOWN",
            )
            raise table.error(text)
        table.run.warn(
            table.note(
                tr("the rows with these unknown stations are skipped: {names}.", names=names)
            )
        )
    return [[keys.get(end, NONE) for end in column] for column in ends]


def _check_channels(table: Table, named: set[int], raster: Raster | None, in_use: set[int]) -> None:
    if raster is not None and (strange := named - {NONE, *raster.channels.tolist()}):
        text = tr(
            "it names channel {channel}, and the raster has {range}. Correct either.",
            channel=min(strange),
            range=raster.describe(),
        )
        raise table.error(text)
    for text in set(table.texts(table.find("valid_for"))) - {""}:
        if outside := in_use - parse_channels(text, "valid_for", None):
            cause = tr(
                "it was computed for channels {valid}, and channel {channel} is in use. "
                "Make it again for all the channels, or clear its field valid_for.",
                valid=quoted(text),
                channel=min(outside),
            )
            raise table.error(cause)


def read_constraints(
    run: Run,
    keys: dict[str, int],
    raster: Raster | None,
    in_use: set[int],
    check: Callable[[Table, list[list[int]]], None],
    progress: Progress,
) -> Constraints:
    """All the rows of two stations hold together. `keys` numbers the stations by their ids.

    `check` gets the table, and the numbers of the stations at either end of its rows.
    """
    table = Table(run, "CONSTRAINTS", progress.span(0, 0.6), is_plain=True)
    columns = [*_ends(table, keys), *(_whole_numbers(table, name) for name in _NUMBERS)]
    check(table, columns[:2])
    _check_channels(table, {*columns[4], *columns[5]}, raster, in_use)
    least, exact = dict[tuple[int, int], int](), dict[tuple[int, int], int]()
    pairs = defaultdict[tuple[int, int], set[tuple[int, int, int]]](set)
    rows = progress.span(0.6, 1).each(enumerate(zip(*columns)), len(table))
    for row, (a, b, min_sep, exact_sep, of_a, of_b, count) in rows:
        if NONE in (a, b):
            continue
        if (of_a == NONE) != (of_b == NONE) or max(min_sep, exact_sep, of_a) == NONE:
            raise _row_error(
                table, row, tr("fill in min_sep, exact_sep, or both chan_a and chan_b.")
            )
        ends = (a, b) if a <= b else (b, a)
        least[ends] = max(least.get(ends, 0), min_sep)
        if exact_sep != NONE and exact.setdefault(ends, exact_sep) != exact_sep:
            raise _row_error(
                table, row, tr("another row gives these stations another exact_sep. Keep one.")
            )
        if of_a != NONE:
            pairs[ends].add((of_a, of_b, abs(count)) if a <= b else (of_b, of_a, abs(count)))
            if a == b:
                pairs[ends].add((of_b, of_a, abs(count)))
    return Constraints.of(
        (*ends, Rule(sep, exact.get(ends, NONE), tuple(sorted(pairs.get(ends, ())))))
        for ends, sep in least.items()
    )


def pair_fields(table: StationTable) -> list[QgsField]:
    id_field = fields.station_id(table)
    return [
        fields.renamed(id_field, "id_a"),
        fields.renamed(id_field, "id_b"),
        *map(fields.text, ("name_a", "name_b")),
    ]


def lines_between(
    table: StationTable, stations: Stations, a: Ints, b: Ints
) -> Iterator[tuple[QgsGeometry | None, float]]:
    """With their lengths in km. There is no line between stations on one spot."""
    lon, lat = stations.lon_deg, stations.lat_deg
    for start in range(0, len(a), _LINES_AT_ONCE):
        first, second = a[start : start + _LINES_AT_ONCE], b[start : start + _LINES_AT_ONCE]
        azimuth_deg, _, length_m = WGS84.inv(lon[first], lat[first], lon[second], lat[second])
        at, drawn = np.flatnonzero(length_m > 0.01), {}
        if len(at):
            along_km = length_m[at, None] / 1000 * np.linspace(0, 1, 5)
            points = destination(
                lon[first[at], None], lat[first[at], None], azimuth_deg[at, None], along_km
            )
            drawn = dict(zip(at.tolist(), Projection(table.crs, table.run.context).lines(*points)))
        yield from (
            (drawn.get(pair), metres / 1000) for pair, metres in enumerate(length_m.tolist())
        )


def write_constraints(
    outputs: Outputs,
    table: StationTable,
    stations: Stations,
    found: tuple[Constraints, Floats],
    offsets: Offsets | None,
    progress: Progress,
) -> int:
    """The constraints, with their influences, name rows of the table."""
    (constraints, influence), count = found, 0
    numbers = [fields.number("influence", 4), *map(fields.integer, _NUMBERS)]
    layout = fields.collect(
        [
            *pair_fields(table),
            *numbers,
            fields.text("cause"),
            fields.number("dist_km", 3),
            fields.text("valid_for"),
            *map(fields.text, (*constraint_basis.FIELDS, "criterion")),
        ]
    )
    kind = QgsWkbTypes.Type.MultiLineString
    sink = outputs.layer("OUTPUT", layout, kind, table.crs, channel_styles.constraints)
    lines, cosite_km = (
        lines_between(table, stations, constraints.a, constraints.b),
        table.run.number("COSITE_KM"),
    )
    valid = offsets.channels_text() if offsets else None
    ids = [
        value if as_text(value) else fid for value, fid in zip(table.id_values, table.feature_ids)
    ]
    is_link = constraints.a != constraints.b
    mentions = constraint_basis.FirstMentions(
        table, stations, np.union1d(constraints.a[is_link], constraints.b[is_link]).tolist()
    )
    causes: dict[tuple[int, int], str] = {}
    for index, (line, apart_km) in enumerate(progress.each(lines, len(constraints))):
        a, b, rule = constraints.a[index], constraints.b[index], constraints.rule(index)
        ends = [ids[a], ids[b], table.names[a], table.names[b]]
        wide = "co-site" if apart_km <= cosite_km else "adjacent"
        rows: list[list[Any]] = []
        if rule.min_sep > 0:
            rows.append([rule.min_sep, *[None] * 4, wide if rule.min_sep > 1 else "co-channel"])
        for pair in rule.pairs:
            if offsets is not None and pair[:2] not in causes:
                causes[pair[:2]] = offsets.cause(*pair[:2])
            rows.append([None, None, *pair, causes.get(pair[:2])])
        for row in rows:
            sink.add(
                line,
                [
                    *ends,
                    *fields.rounded([influence[index]], 4),
                    *row,
                    round(apart_km, 3),
                    valid,
                    *mentions.cells(a, b),
                    table.run.criteria[0],
                ],
            )
        count += len(rows)
    return count
