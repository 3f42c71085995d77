"""A frequency plan and its violations as features."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...engine import station_fields
from ...engine.arrays import Floats
from ...engine.channels.blockers import Blockers, worst_first
from ...engine.channels.check import Violation
from ...engine.channels.constraints import NONE
from ...engine.channels.links import grouped
from ...engine.channels.requests import Plan
from ...engine.progress import Progress
from ...runs.channel_network import Network, why_unmet
from ...runs.plan_audit import faulty_rows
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


class _PlanRows:
    def __init__(self, network: Network[StationTable], plan: Plan, rho: Floats | None) -> None:
        self._rho = rho
        self._network, self._plan, self.table = network, plan, network.tables[0]
        table, variants = self.table, network.variants
        results = [fields.integer("programme"), *tuning_fields(network)]
        # With no raster a new channel has no known frequency, and the old one would mislead.
        self._has_freq = (
            network.raster is not None or table.index_of(station_fields.FREQ_MHZ) is not None
        )
        results += [fields.number("freq_mhz", 6)] * (self._has_freq and network.raster is None)
        self._has_fixed = table.index_of(station_fields.FIXED) is not None
        self._shifts = variants is not None and table.run.flag("CHOOSE_OFFSET")
        self._turns = variants is not None and table.run.flag("CHOOSE_POL")
        results += [fields.integer("fixed")] * self._has_fixed
        results += [fields.real("offset12")] * self._shifts + [fields.text("pol")] * self._turns
        if rho is not None:
            results.append(fields.number("rho", 6))
        self.layout = fields.StationRows(
            table,
            [*results, fields.text("blockers")],
            criteria=table.run.criteria,
            repeats=any(need.wanted > 1 for need in network.requirements),
        )

    def values(self, row: int, request: int | None, channel: int, blockers: str = "") -> list[Any]:
        """With no request, the row took no part."""
        network, requirement, stations = (
            self._network,
            self._network.requirements[row],
            self._network.stations,
        )
        is_kept = requirement.is_fixed or requirement.is_foreign
        if request is not None:
            is_kept = network.requests.kept[request] != NONE
        tuning = network.tuning(channel) + [None] * (self._has_freq and network.raster is None)
        if self._has_freq and is_kept and (kept_mhz := network.kept_mhz(row, channel)) is not None:
            tuning[1] = kept_mhz
        offset12, pol = stations.offset12[row], stations.pol[row]
        if network.variants is not None and request is not None and not is_kept and channel != NONE:
            at = network.requests.station[request], self._plan.variant[request]
            offset12 = network.variants.offset12[at] if stations.service[row] == "tv" else offset12
            pol = {1: "H", -1: "V"}.get(network.variants.side[at], pol)
        rho = []
        if self._rho is not None:
            rho = fields.rounded([np.nan if request is None else self._rho[request]], 6)
        return self.layout.attributes(
            row,
            [
                None if request is None else int(network.requests.programme[request]),
                *tuning,
                *[int(requirement.is_fixed and (is_kept or not requirement.kept))]
                * self._has_fixed,
                *fields.rounded([offset12], 3) * self._shifts,
                *[pol] * self._turns,
                *rho,
                blockers or None,
            ],
        )


def write_plan(
    outputs: Outputs,
    network: Network[StationTable],
    plan: Plan,
    progress: Progress,
    rho: Floats | None,
) -> list[tuple[str, str]]:
    """A row per request. Returns the name and the reason of each that is not met."""
    rows, table, unmet = _PlanRows(network, plan, rho), network.tables[0], []
    style = channel_styles.plan(rows.layout.name_field)
    sink = outputs.layer("OUTPUT", rows.layout.fields, table.wkb_type, table.crs, style)
    blockers, by_row = (
        Blockers(network.requests, network.constraints, plan),
        dict(grouped(network.rows)),
    )
    for row in progress.each(range(len(table)), len(table)):
        if row not in by_row:
            requirement = network.requirements[row]
            for channel in requirement.kept or (NONE,):
                sink.add(table.geometry(row), rows.values(row, None, channel))
            unmet += [(network.label(row), table.statuses.failures[row])] * requirement.lacking
        for request in progress.checked(by_row.get(row, np.zeros(0, int)).tolist()):
            if plan.channel[request] != NONE:
                sink.add(table.geometry(row), rows.values(row, request, plan.channel[request]))
                continue
            blocked = blockers.of(request)
            values = rows.values(row, request, NONE, network.ids_of(worst_first(blocked)))
            unmet.append((network.named([request]), why_unmet(network, blocked)))
            sink.add(table.geometry(row), [*values[:-1], unmet[-1][1]])
    return unmet


def write_violations(
    outputs: Outputs, network: Network[StationTable], found: Sequence[Violation], progress: Progress
) -> int:
    """Then a row for each station that contradicts itself, or could not be checked. Counts all."""
    table, channel = network.tables[0], network.requests.kept.tolist()
    numbers = map(fields.integer, ("chan_a", "chan_b", "needed", "existing"))
    layout = fields.collect(
        [*pair_fields(table), fields.text("kind"), *numbers, fields.text("criterion")]
    )
    if table.has_geometry:
        kind = QgsWkbTypes.Type.MultiLineString
        sink = outputs.layer("OUTPUT", layout, kind, table.crs, channel_styles.violations)
    else:
        sink = outputs.table("OUTPUT", layout)
    first, second = network.rows[
        np.array([violation[:2] for violation in found], dtype=np.intp).reshape(-1, 2).T
    ]
    lines = lines_between(table, network.stations, first, second)
    for violation, a, b, (line, _) in progress.each(zip(found, first, second, lines), len(found)):
        ends = [table.id_values[a], table.id_values[b], table.names[a], table.names[b]]
        is_old = network.requirements[a].is_fixed and network.requirements[b].is_fixed
        sink.add(
            line,
            [
                *ends,
                violation.kind,
                channel[violation.a],
                channel[violation.b],
                violation.needed,
                int(is_old),
                table.run.criteria[-1 if violation.kind == "summed" else 0],
            ],
        )
    count = len(found)
    for row, fault in faulty_rows(network):
        ends, count = [*[table.id_values[row]] * 2, *[table.names[row]] * 2], count + 1
        requirement = network.requirements[row]
        kept = (*requirement.kept, None)[0]
        sink.add(None, [*ends, fault, kept, None, None, int(requirement.is_fixed), None])
    return count
