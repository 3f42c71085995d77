"""From requests and constraints to a plan."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product

import numpy as np

from ..arrays import Ints
from ..clock import Clock
from ..progress import SILENT, Progress
from .annealing import anneal
from .bounds import Bounds
from .constraints import NONE, Constraints
from .goal import Objective, Search
from .graph import Graph
from .greedy import Method, greedy, spaced
from .links import grouped
from .nearness import Nearness
from .requests import Plan, Requests
from .sweep import Sweep
from .weighting import complete, patience, tighten

_FIRST_MOVES_EACH = 30
_LOOSE_WORTH, _PINNED_WORTH = 1.5, 1e6


@dataclass(frozen=True)
class AssignmentSettings:
    """`by_rings` picks among free channels by coordination rings, which need a nearness."""

    objective: Objective = Objective.MOST_REQUESTS
    method: Method = Method.BEST
    is_layered: bool = False
    by_rings: bool = False
    seed: int = 1
    time_limit_s: float = 30.0


@dataclass(frozen=True)
class Assignment:
    """`bound` is the most requests that any plan meets; or the least span or number of channels
    of any that meets the same requests. None where that is unknown."""

    plan: Plan
    bound: int | None
    was_cut: bool


def _meet(search: Search, layer: int | None, floor: int, share: float) -> None:
    """The searches take turns, each time for twice as long. `floor` requests cannot be met."""
    graph, rounds, idle = search.graph, 1, 0
    wanted, pinned, counts = search.possible, np.zeros(graph.size, dtype=bool), graph.worth
    if layer is not None:
        wanted = wanted & (graph.programme == layer)
        pinned = (graph.programme < layer) & (search.values < graph.values)
        counts = np.bincount(graph.owner, graph.requests.programme[graph.rows] == layer)

    def unmet() -> int:
        return int(graph.worth[wanted & (search.values == graph.values)].sum())

    def cool(start: Ints, pinned_worth: float, moves: int) -> Ints:
        return anneal(search, start, np.where(pinned, pinned_worth, wanted * counts), moves, share)

    while (before := unmet()) > floor and idle < patience(search) and not search.clock.is_up(share):
        moves = rounds * _FIRST_MOVES_EACH * max(int((wanted | pinned).sum()), 300)
        start: Ints | None = search.values
        if pinned.any() and rounds > 1:
            # Earlier programmes make way for a while, and then take their channels back.
            start = complete(
                search, cool(search.values, _LOOSE_WORTH, moves), pinned, rounds, share
            )
        search.offer(
            cool(
                search.values if start is None else start,
                _PINNED_WORTH,
                moves // (4 if pinned.any() else 1),
            )
        )
        # Weights find a whole plan where there is one, and are of no use where many must go.
        is_close = not floor and 0 < unmet() <= 3 + graph.worth[wanted].sum() / 10
        if (
            is_close
            and (whole := complete(search, search.values, wanted | pinned, rounds, share))
            is not None
        ):
            search.offer(whole)
        idle, rounds = (idle + 10 * moves) * (unmet() == before), 2 * rounds


def _best(search: Search, nearness: Nearness | None, floor: int, least_cost: int) -> None:
    graph, progress = search.graph, search.clock.progress.quiet()
    is_counted = search.objective is Objective.MOST_REQUESTS
    layerings = {search.is_layered, graph.programme.max() > graph.programme.min()}
    for rings, method, is_layered in product(
        dict.fromkeys((None, nearness)), list(Method)[1:], layerings
    ):
        search.offer(greedy(graph, method, is_layered, rings, progress))
        if not search.unmet and (is_counted or search.cost(search.values) <= least_cost):
            break
    if sweep := Sweep.of(search):
        sweep.run(least_cost)
    layers = np.unique(graph.programme[search.possible]) if search.is_layered else [None]
    for done, layer in enumerate(layers):
        _meet(search, layer, floor * (layer is None), (done + 1) / len(layers))
    if not is_counted:
        tighten(search, least_cost * (not search.unmet))
    elif nearness is not None:
        search.values = spaced(graph, search.values, nearness, progress)


def _in_order(graph: Graph, plan: Plan) -> None:
    """A station's like requests get their channels in rising order, and the last go without."""
    own, rows = graph.requests, graph.rows[graph.worth[graph.owner] == 1]
    if graph.links.is_tied.any():
        return
    rows = rows[own.network[rows] == NONE]
    rows = rows[np.argsort(own.programme[rows], kind="stable")]
    for _, at in grouped(own.station[rows] * len(own.allowed) + own.domain[rows]):
        channel = plan.channel[rows[at]]
        order = rows[at][np.lexsort((channel, channel == NONE))]
        plan.channel[rows[at]], plan.variant[rows[at]] = plan.channel[order], plan.variant[order]


def assign_channels(
    requests: Requests,
    constraints: Constraints,
    settings: AssignmentSettings = AssignmentSettings(),
    nearness: Nearness | None = None,
    progress: Progress = SILENT,
) -> Assignment:
    """The plan breaks no constraint, but for those between two kept channels."""
    is_counted = settings.objective is Objective.MOST_REQUESTS
    kept = Plan(requests.kept.copy(), np.zeros(len(requests), dtype=np.intp))
    if not len(requests.channels) or (requests.kept != NONE).all():
        return Assignment(kept, (kept.assigned, kept.span, kept.order)[settings.objective], False)
    graph = Graph(requests, constraints, progress)
    clock = Clock(settings.time_limit_s, progress)
    search = Search(graph, settings.objective, settings.is_layered, clock, settings.seed)
    bounds = Bounds(search)
    floor, least_cost = bounds.least_unmet(), 0 if is_counted else bounds.least_cost()
    if settings.method is Method.BEST:
        _best(search, nearness, floor, least_cost)
    else:
        rings = nearness if settings.by_rings else None
        search.offer(greedy(graph, settings.method, settings.is_layered, rings, progress))
    plan = graph.plan(search.values)
    _in_order(graph, plan)
    most = plan.assigned + search.unmet - floor
    if graph.shares_variants:
        # The graph lacks the plans in which they differ, so its bounds prove nothing.
        most, least_cost = len(requests), (0, kept.span, kept.order)[settings.objective]
    bound = None if search.unmet else least_cost
    return Assignment(plan, most if is_counted else bound, clock.was_cut)
