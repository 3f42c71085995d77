"""The table of constraints, written as lines."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsField, QgsGeometry, QgsWkbTypes

from ...engine.arrays import Floats, Ints
from ...engine.channels.constraints import Constraints
from ...engine.channels.offsets import Offsets
from ...engine.geometry.geodesy import WGS84, destination
from ...engine.progress import Progress
from ...engine.stations import Stations
from ...runs import constraint_basis
from ...runs.given_constraints import RULE_COLUMNS
from ..projection import Projection
from ..reading.station_table import StationTable
from ..reading.table import as_text
from ..styles import channel_styles
from . import fields
from .outputs import Outputs

_LINES_AT_ONCE = 2000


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
    numbers = [fields.number("influence", 4), *map(fields.integer, RULE_COLUMNS)]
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
