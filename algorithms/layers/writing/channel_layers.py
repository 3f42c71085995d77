"""A frequency plan and its violations as features."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsField, QgsWkbTypes

from ...engine.arrays import Floats
from ...engine.channels.check import Violation
from ...engine.channels.requests import Plan
from ...engine.progress import Progress
from ...runs.channel_network import Network
from ...runs.channel_plan import PlanRows
from ...runs.plan_audit import VIOLATION_FREQUENCIES, VIOLATION_NUMBERS, violation_rows
from ..reading.station_table import StationTable
from ..styles import channel_styles
from . import fields
from .constraint_layers import lines_between, pair_fields
from .outputs import Outputs


def tuning_fields(network: Network[StationTable]) -> list[Any]:
    if network.raster is None:
        return [fields.integer("channel")]
    named = [fields.text("chan_name")] * any(network.raster.names)
    return [fields.integer("channel"), fields.number("freq_mhz", 6), *named]


def _plan_field(name: str) -> QgsField:
    if name in ("freq_mhz", "rho"):
        return fields.number(name, 6)
    if name == "offset12":
        return fields.real(name)
    is_text = name in ("chan_name", "pol", "blockers", "blocked_by")
    return fields.text(name) if is_text else fields.integer(name)


def write_plan(
    outputs: Outputs,
    network: Network[StationTable],
    plan: Plan,
    progress: Progress,
    rho: Floats | None,
) -> list[tuple[str, str]]:
    """A row per request. Returns the name and the reason of each that is not met."""
    rows, table = PlanRows(network, plan, rho), network.tables[0]
    layout = fields.StationRows(
        table,
        list(map(_plan_field, rows.columns)),
        criteria=table.run.criteria,
        repeats=any(need.wanted > 1 for need in network.requirements),
    )
    style = channel_styles.plan(layout.name_field, network.raster)
    sink = outputs.layer("OUTPUT", layout.fields, table.wkb_type, table.crs, style)
    for row, cells, refusal in rows.each(progress):
        for name, decimals in (("offset12", 3), ("rho", 6)):
            if name in cells:
                cells[name] = fields.rounded([cells[name]], decimals)[0]
        values = layout.attributes(row, list(cells.values()))
        sink.add(table.geometry(row), [*values[:-1], refusal] if refusal else values)
    return rows.unmet


def write_violations(
    outputs: Outputs, network: Network[StationTable], found: Sequence[Violation], progress: Progress
) -> int:
    """Then a row for each station that contradicts itself, or could not be checked. Counts all."""
    table = network.tables[0]
    numbers = map(fields.integer, VIOLATION_NUMBERS)
    frequencies = (fields.number(name, 6) for name in VIOLATION_FREQUENCIES)
    layout = fields.collect(
        [*pair_fields(table), fields.text("kind"), *numbers, fields.text("criterion"), *frequencies]
    )
    if table.has_geometry:
        kind = QgsWkbTypes.Type.MultiLineString
        style = channel_styles.violations(network.raster)
        sink = outputs.layer("OUTPUT", layout, kind, table.crs, style)
    else:
        sink = outputs.table("OUTPUT", layout)
    first, second = network.rows[
        np.array([violation[:2] for violation in found], dtype=np.intp).reshape(-1, 2).T
    ]
    lines = lines_between(table, network.stations, first, second)
    geometries, count = (line for line, _ in lines), 0
    for a, b, *cells in progress.each(violation_rows(network, found), len(found)):
        ends = [table.id_values[a], table.id_values[b], table.names[a], table.names[b]]
        sink.add(next(geometries, None), [*ends, *cells])
        count += 1
    return count
