"""Who keeps a request from each of its channels, and the free ones for requests as they arrive."""

from __future__ import annotations

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterator
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ..progress import SILENT, Progress
from .constraints import NONE, Constraints, Rule
from .links import grouped
from .margins import Margin, PairMargins, least_margins
from .nearness import Nearness
from .requests import Plan, Requests


class Blockers:
    """It reads the plan as it stands at each call."""

    def __init__(self, requests: Requests, constraints: Constraints, plan: Plan) -> None:
        self._requests, self._constraints, self._plan = requests, constraints, plan
        self._rows = defaultdict(list, {own: at.tolist() for own, at in grouped(requests.station)})
        self._edges = dict(grouped(np.append(constraints.a, constraints.b)))
        self._turned = {own: own.turned() for own in constraints.rules}

    def _rules(self, row: int) -> Iterator[tuple[int, Rule]]:
        """Each request on air that bears on this one, with the rule as this one sees it."""
        given, station, plan = self._constraints, self._requests.station[row], self._plan
        for edge in self._edges.get(station, np.zeros(0, int)).tolist():
            is_b, index = divmod(edge, len(given))
            for other in self._rows[(given.a if is_b else given.b)[index]]:
                if plan.channel[other] != NONE and is_b:
                    yield other, self._turned[given.rule(index, plan.variant[other], 0)]
                elif plan.channel[other] != NONE:
                    yield other, given.rule(index, 0, plan.variant[other])
        yield from (
            (other, Rule(1)) for other in self._rows[station] if plan.channel[other] != NONE
        )

    def members(self, row: int) -> list[int]:
        """The request, and the others of its SFN."""
        own = self._requests
        if own.network[row] == NONE:
            return [row]
        return np.flatnonzero(
            (own.network == own.network[row]) & (own.programme == own.programme[row])
        ).tolist()

    def of(self, row: int) -> dict[int, set[int]]:
        """For each channel allowed to it and its SFN, the requests in the way."""
        own, channel, members = self._requests, self._plan.channel, self.members(row)
        waiting = [member for member in members if channel[member] == NONE]
        allowed = own.channels[own.allowed[own.domain[waiting]].all(axis=0)].tolist()
        found: dict[int, set[int]] = {number: set() for number in allowed}
        for member in members:
            if channel[member] != NONE:
                for number in set(allowed) - {channel[member]}:
                    found[number].add(member)
                continue
            for other, rule in self._rules(member):
                if other in members:
                    continue
                at, is_own = int(channel[other]), own.station[other] == own.station[member]
                closed = allowed[
                    bisect_left(allowed, at - rule.min_sep + 1) : bisect_left(
                        allowed, at + rule.min_sep
                    )
                ]
                closed += [a + at - b for a, b, count in rule.pairs if 0 <= at - b < count]
                if (
                    rule.exact_sep != NONE
                    and abs(own.programme[other] - own.programme[member]) == is_own
                ):
                    closed += [number for number in allowed if abs(number - at) != rule.exact_sep]
                for number in found.keys() & closed:
                    found[number].add(other)
        return found


def worst_first(blocked: dict[int, set[int]]) -> list[int]:
    """Those who alone block a channel, whose move would free it; then those who block the most."""
    alone = Counter(row for rows in blocked.values() if len(rows) == 1 for row in rows)
    counts = Counter(row for rows in blocked.values() for row in rows)
    return sorted(counts, key=lambda row: (-alone[row], -counts[row], row))


class Ranking(IntEnum):
    RINGS = 0
    MOST_ROOM = 1
    LOWEST = 2


class Option(NamedTuple):
    """`rank` is from 1 for a free channel, else 0. `weight` is the nearest user's `Nearness`.

    A free channel has a `margin` if the constraints came from the model.
    """

    row: int
    channel: int
    rank: int
    weight: float
    blockers: list[int]
    margin: Margin | None = None


def _demerit(option: Option, ranking: Ranking) -> float:
    if option.blockers or ranking == Ranking.LOWEST:
        return 0.0
    if ranking == Ranking.RINGS:
        return -option.weight
    return option.weight if option.margin is None else -option.margin.least_db


def in_order_of_arrival(
    requests: Requests,
    constraints: Constraints,
    ranking: Ranking,
    nearness: Nearness | None,
    progress: Progress = SILENT,
    pairs: PairMargins | None = None,
) -> Iterator[list[Option]]:
    """The options of each open request, the best first. Later ones find that best one taken."""
    plan = Plan(requests.kept.copy(), np.zeros(len(requests), dtype=np.intp))
    blockers, waiting = Blockers(requests, constraints, plan), np.flatnonzero(requests.kept == NONE)
    for row in progress.each(waiting.tolist(), len(waiting)):
        blocked, weights = blockers.of(row), np.zeros(requests.station.max() + 1)
        members = blockers.members(row)
        is_outside = ~np.isin(np.arange(len(requests)), members)
        free, margins = [channel for channel, rows in blocked.items() if not rows], {}
        if pairs is not None and free:
            new = [int(requests.station[at]) for at in members if plan.channel[at] == NONE]
            on_air = np.where(is_outside, plan.channel, NONE)
            found = least_margins(pairs, new, np.array(free), requests.station, on_air)
            margins = dict(zip(free, found))
        options = []
        for channel, rows in blocked.items():
            if nearness is not None:
                others, own = nearness.around(int(requests.station[row]), channel)
                weights[others[others < len(weights)]] = own[others < len(weights)]
            nearest = weights[requests.station[(plan.channel == channel) & is_outside]].max(
                initial=0
            )
            options.append(
                Option(row, channel, 0, float(nearest), sorted(rows), margins.get(channel))
            )
        options.sort(key=lambda own: (len(own.blockers), _demerit(own, ranking), own.channel))
        if options and not options[0].blockers:
            plan.channel[row] = options[0].channel
        yield [own._replace(rank=(at + 1) * (not own.blockers)) for at, own in enumerate(options)]
