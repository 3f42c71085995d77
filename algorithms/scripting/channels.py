"""Channel assignment, and the check of a frequency plan."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..engine.channels.constraints import NONE
from ..engine.progress import SILENT
from ..runs.channel_plan import PlanRows, assign
from ..runs.plan_audit import (
    VIOLATION_FREQUENCIES,
    VIOLATION_NUMBERS,
    audit,
    require_channels,
    violation_rows,
)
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
    "by_programme": Flag("LAYERED"),
    **SEARCH_OPTIONS,
}
_VIOLATION_COLUMNS = (
    *("id_a", "id_b", "name_a", "name_b", "kind"),
    *(*VIOLATION_NUMBERS, "criterion", *VIOLATION_FREQUENCIES),
)


@dataclass(frozen=True)
class ChannelPlan:
    """What `assign_channels` gives.

    `stations` has a row per request, with `programme`, `channel`, `freq_mhz`, and the ids and
    names in its way as `blockers` and `blocked_by`; and `rho` after a summed check. `assigned` and
    `unmet` count the requests. `span` is the highest less the lowest channel, and `order` the
    number used. No plan beats `bound` in the objective.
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

    A violation has `id_a`, `id_b`, `kind`, `chan_a`, `chan_b`, `freq_a_mhz`, `freq_b_mhz`,
    `needed` and `existing`.
    `stations` has each station's status, and `unmet` counts the requests with no channel.
    """

    violations: Table
    stations: Table
    unmet: int


@checked(_OPTIONS)
def assign_channels(
    stations: Any,
    terrain: Terrain | None = None,
    *,
    settings: Settings | None = None,
    rules: ChannelRules | None = None,
    objective: str = "most_requests",
    by_programme: bool = False,
    seed: int = 1,
    time_limit_s: float = 30,
) -> ChannelPlan:
    """Give each station the channels that it asks for, so that no rule is broken.

    A station asks for `demand` channels from its own `channels`. One with `fixed` set keeps its
    own, and those with the same `sfn` share one. With given constraints they need only an `id`.

    `objective` is "most_requests", "least_span" or "fewest_channels". `by_programme` meets every
    first programme before any second.
    """
    rules = rules_or_default(rules)
    with ScriptRun(settings, terrain, _OPTIONS | RULES_OPTIONS, locals() | vars(rules)) as run:
        reader = ScriptReader(run, stations, rules, is_audit=False)
        network, found, rho = assign(reader, SILENT)
        (table := network.tables[0]).finish()
    plan, criterion = found.plan, "; ".join(run.criteria)
    rows = PlanRows(network, plan, rho)
    records = Table(
        table.point(row, {**cells, "criterion": criterion, "status": run.reword(refusal)})
        for row, cells, refusal in rows.each(SILENT)
    )
    if rows.unmet:
        name, why = rows.unmet[0]
        warn(f"Requests not met: {len(rows.unmet)}; see status and blocked_by. {name}: {why}")
    return ChannelPlan(
        records,
        assigned=int(plan.assigned),
        unmet=len(rows.unmet),
        span=int(plan.span),
        order=int(plan.order),
        bound=None if found.bound is None else int(found.bound),
        was_cut=bool(found.was_cut),
    )


def _violation(table: ScriptStations, a: int, b: int, *cells: Any) -> Record:
    ends = table.id_values[a], table.id_values[b], table.names[a] or None, table.names[b] or None
    return Record(dict(zip(_VIOLATION_COLUMNS, (*ends, *cells))))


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
        table, found = network.tables[0], audit(network, reader.zones, SILENT)
        violations = Table(_violation(table, *cells) for cells in violation_rows(network, found))
        table.finish()
    return PlanCheck(violations, table.points(), int((network.requests.kept == NONE).sum()))
