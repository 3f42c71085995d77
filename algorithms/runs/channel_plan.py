"""A run's search for a frequency plan, and the plan's rows."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..engine import station_fields as fields
from ..engine.arrays import Floats
from ..engine.channels.assignment import Assignment, AssignmentSettings, assign_channels
from ..engine.channels.blockers import Blockers, worst_first
from ..engine.channels.check import violations
from ..engine.channels.constraints import NONE
from ..engine.channels.goal import Objective
from ..engine.channels.greedy import Method
from ..engine.channels.links import grouped
from ..engine.channels.requests import Plan
from ..engine.i18n import tr
from ..engine.progress import Progress
from . import summed_check
from .channel_network import Network, Rows, note_conflicts, why_unmet
from .channel_reader import ChannelReader
from .searches import log_cut
from .station_cells import StationCells
from .station_changes import keep_receiver_height

_AUTOMATIC, _RINGS = 0, 2  # of the PICK parameter


def assign(
    reader: ChannelReader[Rows], progress: Progress
) -> tuple[Network[Rows], Assignment, Floats | None]:
    """With each request's ρ after a summed check. This takes the run from 20% to 88%."""
    network, run = reader.network(progress.span(0.2, 0.35)), reader.tables[0].run
    requests, constraints = network.requests, network.constraints
    existing = Plan(requests.kept, 0 * requests.kept)
    note_conflicts(network, violations(requests, constraints, existing, progress.quiet()))
    objective, pick = Objective(run.choice("OBJECTIVE")), run.choice("PICK")
    suits_rings = objective is Objective.MOST_REQUESTS and reader.conflicts is not None
    if pick == _RINGS and network.nearness is None:
        run.warn(
            tr(
                "The ring method needs the stations' positions, so the lowest free channel is "
                "assigned instead."
            )
        )
    settings = AssignmentSettings(
        objective,
        Method(run.choice("METHOD")),
        is_layered=run.flag("LAYERED"),
        by_rings=pick == _RINGS or (pick == _AUTOMATIC and suits_rings),
        seed=int(run.number("SEED")),
        time_limit_s=run.number("TIME_LIMIT_S"),
    )
    found = assign_channels(
        requests, constraints, settings, network.nearness, progress.span(0.35, 0.85)
    )
    log_cut(run, found.was_cut)
    checked = summed_check.check_plan(
        run, reader.zones, network, found.plan, progress.span(0.85, 0.88)
    )
    if reader.zones is not None:
        keep_receiver_height(network.tables[0], network.stations, reader.zones)
    return network, found, checked[0] if checked else None


class PlanRow(NamedTuple):
    """`refusal` is the status of a request that is not met, and else empty."""

    row: int
    cells: dict[str, Any]
    refusal: str = ""


class PlanRows:
    """A row per request. `unmet` then has the name and the reason of each that is not met."""

    def __init__(self, network: Network[StationCells], plan: Plan, rho: Floats | None) -> None:
        self._network, self._plan, self._rho = network, plan, rho
        self.unmet: list[tuple[str, str]] = []
        table, raster, has_variants = (
            network.tables[0],
            network.raster,
            network.variants is not None,
        )
        has_column = {
            "programme": True,
            "channel": True,
            # With no raster a new channel has no known frequency, and the old one would mislead.
            "freq_mhz": raster is not None or table.index_of(fields.FREQ_MHZ) is not None,
            "chan_name": raster is not None and any(raster.names),
            "fixed": table.index_of(fields.FIXED) is not None,
            "offset12": has_variants and table.run.flag("CHOOSE_OFFSET"),
            "pol": has_variants and table.run.flag("CHOOSE_POL"),
            "rho": rho is not None,
            "blockers": True,
            "blocked_by": True,
        }
        self.columns = [name for name, is_so in has_column.items() if is_so]

    def _cells(
        self, row: int, request: int | None, channel: int, blockers: Sequence[int] = ()
    ) -> dict[str, Any]:
        """With no request, the row took no part."""
        network, stations = self._network, self._network.stations
        requirement = network.requirements[row]
        cells = dict(zip(("channel", "freq_mhz", "chan_name"), network.tuning(channel)))
        cells.update(offset12=stations.offset12[row], pol=stations.pol[row], rho=np.nan)
        is_kept = requirement.is_fixed or requirement.is_foreign
        if request is not None:
            is_kept = network.requests.kept[request] != NONE
            cells["programme"] = int(network.requests.programme[request])
            if self._rho is not None:
                cells["rho"] = self._rho[request]
        if is_kept and (kept_mhz := network.kept_mhz(row, channel)) is not None:
            cells["freq_mhz"] = kept_mhz
        if network.variants is not None and request is not None and not is_kept and channel != NONE:
            at = network.requests.station[request], self._plan.variant[request]
            if stations.service[row] == "tv":
                cells["offset12"] = network.variants.offset12[at]
            cells["pol"] = {1: "H", -1: "V"}.get(network.variants.side[at], cells["pol"])
        cells["fixed"] = int(requirement.is_fixed and (is_kept or not requirement.kept))
        cells["blockers"] = network.ids_of(blockers) or None
        cells["blocked_by"] = network.names_of(blockers) or None
        return {name: cells.get(name) for name in self.columns}

    def each(self, progress: Progress) -> Iterator[PlanRow]:
        network, plan, table = self._network, self._plan, self._network.tables[0]
        blockers = Blockers(network.requests, network.constraints, plan)
        by_row = dict(grouped(network.rows))
        for row in progress.each(range(len(table)), len(table)):
            if row not in by_row:
                requirement = network.requirements[row]
                for channel in requirement.kept or (NONE,):
                    yield PlanRow(row, self._cells(row, None, channel))
                self.unmet += [
                    (network.label(row), table.statuses.failures[row])
                ] * requirement.lacking
                continue
            for request in progress.checked(by_row[row].tolist()):
                if plan.channel[request] != NONE:
                    yield PlanRow(row, self._cells(row, request, plan.channel[request]))
                    continue
                blocked = blockers.of(request)
                cells = self._cells(row, request, NONE, worst_first(blocked))
                self.unmet.append((network.named([request]), why := why_unmet(network, blocked)))
                yield PlanRow(row, cells, why)
