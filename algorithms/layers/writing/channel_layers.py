"""A frequency plan and its violations as features."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...engine import station_fields
from ...engine.arrays import Floats, Ints
from ...engine.channels.blockers import Blockers, worst_first
from ...engine.channels.check import Violation
from ...engine.channels.constraints import NONE, Constraints
from ...engine.channels.links import grouped
from ...engine.channels.nearness import Nearness
from ...engine.channels.raster import Raster
from ...engine.channels.requests import Plan, Requests
from ...engine.channels.variants import Variants
from ...engine.formats.numbers import listed
from ...engine.i18n import tr
from ...engine.progress import Progress
from ...engine.stations import Stations
from ..doubts.constraint_basis import unlinked_caution
from ..reading.requests import ChannelRequirement
from ..reading.station_table import StationTable
from ..styles import channel_styles
from . import fields
from .constraint_layers import lines_between, pair_fields
from .outputs import Outputs

_MOST_NAMED, _MOST_IDS = 5, 50


@dataclass(frozen=True)
class Network:
    """`stations` and `requirements` run through the tables' rows; `rows` has each request's."""

    tables: Sequence[StationTable]
    stations: Stations
    requirements: Sequence[ChannelRequirement]
    raster: Raster | None
    requests: Requests
    rows: Ints
    constraints: Constraints
    variants: Variants | None
    nearness: Nearness | None

    @cached_property
    def ids(self) -> list[str]:
        return [key for table in self.tables for key in table.ids]

    @cached_property
    def names(self) -> list[str]:
        return [name for table in self.tables for name in table.names]

    def label(self, row: int) -> str:
        return f"'{self.names[row]}' ({self.ids[row]})" if self.names[row] else self.ids[row]

    def named(self, requests: Iterable[int]) -> str:
        rows = dict.fromkeys(self.rows[list(requests)].tolist())
        return listed(list(map(self.label, rows)), _MOST_NAMED)

    def ids_of(self, requests: Iterable[int]) -> str:
        return listed(list(dict.fromkeys(self.ids[self.rows[at]] for at in requests)), _MOST_IDS)

    def tuning(self, channel: int) -> list[Any]:
        """The values of `tuning_fields`."""
        raster, is_met = self.raster, channel != NONE
        values: list[Any] = [int(channel) if is_met else None]
        if raster is not None:
            is_met = raster.place(channel) != NONE
            values.append(float(raster.freq_mhz[raster.place(channel)]) if is_met else None)
            values += [raster.names[raster.place(channel)] if is_met else None] * any(raster.names)
        return values

    def tuning_fields(self) -> list[Any]:
        if self.raster is None:
            return [fields.integer("channel")]
        named = [fields.text("chan_name")] * any(self.raster.names)
        return [fields.integer("channel"), fields.number("freq_mhz", 6), *named]


def note_conflicts(network: Network, found: Iterable[Violation]) -> None:
    """Between existing stations."""
    table, others, count = network.tables[0], dict[int, list[int]](), 0
    for violation in found:
        if violation.kind != "not_allowed":
            count += 1
            others.setdefault(violation.a, []).append(violation.b)
            others.setdefault(violation.b, []).append(violation.a)
    for request, rivals in others.items():
        text = tr(
            "its channel already conflicts with that of {names}.", names=network.named(rivals)
        )
        table.statuses.caution(network.rows[request], text)
    if count:
        text = tr(
            "Conflicts among the existing stations, which are left as they are: {count}. "
            "Of {names}.",
            count=count,
            names=network.named(others),
        )
        table.run.warn(text)


def note_gaps(network: Network, unbound: set[int]) -> None:
    """What a table of constraints leaves free, or says in vain. The `unbound` need none."""
    requests, given, run = network.requests, network.constraints, network.tables[0].run
    is_own, first = given.a == given.b, np.unique(requests.station, return_index=True)[1]
    unnamed = first[
        ~np.isin(requests.station[first], np.append(given.a[~is_own], given.b[~is_own]))
    ]
    unnamed = unnamed[~np.isin(requests.station[unnamed], list(unbound))]
    if len(unnamed) and len(first) > 1:
        text = tr(
            "No constraint links these to another station, so every channel passes for them: "
            "{names}. "
            "If they are newer than the table, make it again, or leave it out.",
            names=network.named(unnamed),
        )
        run.warn(text)
        for row in network.rows[unnamed].tolist():
            if (at := row - len(network.tables[0])) >= 0:
                network.tables[1].statuses.caution(at, unlinked_caution())
            else:
                network.tables[0].statuses.caution(row, unlinked_caution())
    several = first[np.bincount(requests.station)[requests.station[first]] > 1]
    if len(lone := several[~np.isin(requests.station[several], given.a[is_own])]):
        text = tr(
            "No constraint separates the own channels of these, so they may be adjacent: {names}.",
            names=network.named(lone),
        )
        run.warn(text)
    sfn = np.full(len(network.requirements), NONE)
    sfn[requests.station] = requests.network
    sfn[requests.station[several]] = NONE
    if count := int((~is_own & (sfn[given.a] == sfn[given.b]) & (sfn[given.a] != NONE)).sum()):
        run.warn(
            tr(
                "Constraints inside one SFN, which do not hold on its shared channel: {count}.",
                count=count,
            )
        )


def why_unmet(network: Network, blocked: dict[int, set[int]]) -> str:
    names = network.named(worst_first(blocked))
    if not blocked:
        return tr("no channel is allowed to it, and to all of its SFN. Widen the lists.")
    if not all(blocked.values()):
        text = tr("no channel suits both it and the requests at an exact separation from it.")
        return text + (" " + tr("In the way: {names}.", names=names) if names else "")
    return tr(
        "no channel is free. In the way: {names}. Allow more channels, or lower a power.",
        names=names,
    )


class _PlanRows:
    def __init__(self, network: Network, plan: Plan, rho: Floats | None) -> None:
        self._rho = rho
        self._network, self._plan, self.table = network, plan, network.tables[0]
        table, variants = self.table, network.variants
        results = [fields.integer("programme"), *network.tuning_fields()]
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
        own_mhz, raster = stations.freq_mhz[row], network.raster
        is_its_own = (
            raster is None or len(requirement.kept) < 2 or raster.channel_at(own_mhz) == channel
        )
        if self._has_freq and is_kept and is_its_own and not np.isnan(own_mhz):
            tuning[1] = round(float(own_mhz), 6)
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
    outputs: Outputs, network: Network, plan: Plan, progress: Progress, rho: Floats | None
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
            lacking = (requirement.wanted - len(requirement.kept)) * (
                not requirement.is_foreign and not requirement.is_fixed
            )
            unmet += [(network.label(row), table.statuses.failures[row])] * lacking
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
    outputs: Outputs, network: Network, found: Sequence[Violation], progress: Progress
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
    for row, requirement in enumerate(network.requirements):
        is_on_air = requirement.kept or not np.isnan(network.stations.freq_mhz[row])
        is_unchecked = table.statuses.failed[row] and is_on_air
        if (is_unchecked or requirement.mismatch) and not requirement.is_foreign:
            table.statuses.caution(row, requirement.mismatch or table.statuses.failures[row])
            ends, count = [*[table.id_values[row]] * 2, *[table.names[row]] * 2], count + 1
            fault = "unchecked" if is_unchecked else "mismatch"
            sink.add(
                None,
                [
                    *ends,
                    fault,
                    (*requirement.kept, None)[0],
                    None,
                    None,
                    int(requirement.is_fixed),
                    None,
                ],
            )
    return count
