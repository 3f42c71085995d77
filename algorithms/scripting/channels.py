"""Channel assignment, and the check of a frequency plan."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..engine.arrays import Floats
from ..engine.channels import assignment
from ..engine.channels.blockers import Blockers, worst_first
from ..engine.channels.check import Violation, violations
from ..engine.channels.constraints import NONE
from ..engine.channels.goal import Objective
from ..engine.channels.greedy import Method
from ..engine.channels.links import grouped
from ..engine.channels.requests import Plan
from ..engine.i18n import tr
from ..engine.progress import SILENT
from ..runs import summed_check
from ..runs.channel_network import Network, note_conflicts, why_unmet
from ..runs.plan_audit import audit, faulty_rows, require_channels
from ..runs.station_changes import keep_receiver_height
from .cells import ScriptStations
from .channel_rules import RULES_OPTIONS, ChannelRules, ScriptReader, rules_or_default
from .checks import Choice, Flag, Option, checked
from .errors import warn
from .records import Record, Table
from .run import ScriptRun
from .settings import SEARCH_OPTIONS, Settings
from .terrain import Terrain

_OPTIONS: dict[str, Option] = {
    "objective": Choice("OBJECTIVE", ("most_requests", "least_span", "fewest_channels")),
    "method": Choice(
        "METHOD",
        (
            "best",
            "arrival_order",
            "fewest_options",
            "fewest_options_then_degree",
            "largest_degree",
            "channel_by_channel",
        ),
    ),
    "by_programme": Flag("LAYERED"),
    **SEARCH_OPTIONS,
}


@dataclass(frozen=True)
class ChannelPlan:
    """What `assign_channels` gives.

    `stations` has a row per request, with `programme`, `channel`, `freq_mhz` and `blockers`; and
    `rho` after a summed check. `assigned` and `unmet` count the requests. `span` is the highest
    less the lowest channel, and `order` the number used. No plan beats `bound` in the objective.
    """

    stations: Table
    assigned: int
    unmet: int
    span: int
    order: int
    bound: int | None
    was_cut: bool


@dataclass(frozen=True)
class PlanCheck:
    """What `check_plan` gives. The plan meets the rules if `violations` is empty.

    A violation has `id_a`, `id_b`, `kind`, `chan_a`, `chan_b`, `needed` and `existing`.
    `stations` has each station's status, and `unmet` counts the requests with no channel.
    """

    violations: Table
    stations: Table
    unmet: int


def _tuning(
    network: Network[ScriptStations], row: int, channel: int, *, is_kept: bool
) -> dict[str, Any]:
    cells = dict(zip(("channel", "freq_mhz", "chan_name"), network.tuning(channel)))
    # With no raster a new channel has no known frequency, and the old one would mislead.
    cells.setdefault("freq_mhz", None)
    if is_kept and (kept_mhz := network.kept_mhz(row, channel)) is not None:
        cells["freq_mhz"] = kept_mhz
    if "fixed" in network.tables[0].column_names():
        requirement = network.requirements[row]
        cells["fixed"] = int(requirement.is_fixed and (is_kept or not requirement.kept))
    return cells


def _plan_rows(
    network: Network[ScriptStations], plan: Plan, rho: Floats | None
) -> Iterator[Record]:
    table, requests = network.tables[0], network.requests
    blockers, by_row = Blockers(requests, network.constraints, plan), dict(grouped(network.rows))
    common = {"blockers": None, "criterion": "; ".join(table.run.criteria)}
    common |= {} if rho is None else {"rho": None}
    for row, requirement in enumerate(network.requirements):
        if row not in by_row:
            is_kept = requirement.is_fixed or requirement.is_foreign
            for channel in requirement.kept or (NONE,):
                yield table.point(
                    row,
                    {
                        "programme": None,
                        **_tuning(network, row, channel, is_kept=is_kept),
                        **common,
                    },
                )
            continue
        for request in by_row[row].tolist():
            tuning = _tuning(
                network, row, plan.channel[request], is_kept=requests.kept[request] != NONE
            )
            cells = {"programme": requests.programme[request], **tuning, **common}
            if rho is not None:
                cells["rho"] = rho[request]
            if plan.channel[request] == NONE:
                blocked = blockers.of(request)
                cells.update(
                    blockers=network.ids_of(worst_first(blocked)) or None,
                    status=why_unmet(network, blocked),
                )
            yield table.point(row, cells)


@checked(_OPTIONS)
def assign_channels(
    stations: Any,
    terrain: Terrain | None = None,
    *,
    settings: Settings | None = None,
    rules: ChannelRules | None = None,
    objective: str = "most_requests",
    method: str = "best",
    by_programme: bool = False,
    seed: int = 1,
    time_limit_s: float = 30,
) -> ChannelPlan:
    """Give each station the channels that it asks for, so that no rule is broken.

    A station asks for `demand` channels from its own `channels`. One with `fixed` set keeps its
    own, and those with the same `sfn` share one. With given constraints they need only an `id`.

    `objective` is "most_requests", "least_span" or "fewest_channels". `method` is "best", or one
    of the rules "arrival_order", "fewest_options", "fewest_options_then_degree", "largest_degree"
    and "channel_by_channel". `by_programme` meets every first programme before any second.
    """
    rules = rules_or_default(rules)
    with ScriptRun(settings, terrain, _OPTIONS | RULES_OPTIONS, locals() | vars(rules)) as run:
        reader = ScriptReader(run, stations, rules, is_audit=False)
        network, goal = reader.network(SILENT), Objective(run.choice("OBJECTIVE"))
        requests, constraints, table = network.requests, network.constraints, network.tables[0]
        note_conflicts(
            network, violations(requests, constraints, Plan(requests.kept, 0 * requests.kept))
        )
        search = assignment.AssignmentSettings(
            goal,
            Method(run.choice("METHOD")),
            is_layered=by_programme,
            by_rings=goal is Objective.MOST_REQUESTS and reader.conflicts is not None,
            seed=int(seed),
            time_limit_s=time_limit_s,
        )
        found = assignment.assign_channels(requests, constraints, search, network.nearness)
        summed = summed_check.check_plan(run, reader.zones, network, found.plan, SILENT)
    run.warn_if_cut(found.was_cut)
    table.finish()
    if reader.zones is not None:
        keep_receiver_height(table, network.stations, reader.zones)
    plan, left_out = found.plan, np.setdiff1d(np.arange(len(table)), network.rows).tolist()
    unmet = (
        len(requests) - plan.assigned + sum(network.requirements[row].lacking for row in left_out)
    )
    if unmet:
        warn(tr("Requests not met: {count}. See the fields status and blockers.", count=unmet))
    rows = Table(_plan_rows(network, plan, summed[0] if summed else None))
    bound = None if found.bound is None else int(found.bound)
    return ChannelPlan(
        rows,
        int(plan.assigned),
        int(unmet),
        int(plan.span),
        int(plan.order),
        bound,
        bool(found.was_cut),
    )


def _violation(network: Network[ScriptStations], a: int, b: int, kind: str, **known: Any) -> Record:
    """Between these rows."""
    table = network.tables[0]
    cells = {
        "id_a": table.id_values[a],
        "id_b": table.id_values[b],
        "name_a": table.names[a] or None,
        "name_b": table.names[b] or None,
        "kind": kind,
    }
    existing = int(network.requirements[a].is_fixed and network.requirements[b].is_fixed)
    return Record(
        {
            **cells,
            **dict.fromkeys(("chan_a", "chan_b", "needed", "criterion")),
            **known,
            "existing": existing,
        }
    )


def _violations(network: Network[ScriptStations], found: list[Violation]) -> Iterator[Record]:
    kept, criteria = network.requests.kept, network.tables[0].run.criteria
    for a, b, kind, needed in found:
        criterion = criteria[-1 if kind == "summed" else 0]
        yield _violation(
            network,
            network.rows[a],
            network.rows[b],
            kind,
            chan_a=kept[a],
            chan_b=kept[b],
            needed=needed,
            criterion=criterion,
        )
    for row, kind in faulty_rows(network):
        yield _violation(
            network, row, row, kind, chan_a=next(iter(network.requirements[row].kept), None)
        )


@checked({})
def check_plan(
    stations: Any,
    terrain: Terrain | None = None,
    *,
    settings: Settings | None = None,
    rules: ChannelRules | None = None,
) -> PlanCheck:
    """Every two channels of a plan that break a rule. It shares no code with the search.

    It takes each station's `channel`, or else its `freq_mhz`. A station that cannot be checked
    is a violation too, of the kind "unchecked".
    """
    rules = rules_or_default(rules)
    with ScriptRun(settings, terrain, RULES_OPTIONS, vars(rules)) as run:
        reader = ScriptReader(run, stations, rules, is_audit=True)
        require_channels(reader.tables[0], reader.requirements)
        network = reader.network(SILENT)
        found = Table(_violations(network, audit(network, reader.zones, SILENT)))
    network.tables[0].finish()
    return PlanCheck(found, network.tables[0].points(), int((network.requests.kept == NONE).sum()))
