"""Which channels to allow, so that any whole plan on them beats the best one."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np

from ..arrays import Bools, Floats, Ints
from .crowd import Crowd
from .goal import Objective, Search

_TRIES = 30


class Cuts:
    """Where it matters which channels go, each plan of the crowd tries its own."""

    def __init__(self, search: Search, crowd: Crowd, active: Bools) -> None:
        self._search, self._crowd, graph = search, crowd, search.graph
        self._numbers = graph.requests.channels
        self._is_span = search.objective is Objective.LEAST_SPAN
        self._needs = np.unique(crowd.sort[active])
        is_even = crowd.is_uniform and graph.open.all() and not search.kept.any()
        is_even = (
            is_even and graph.links.is_shift_free and np.ptp(self._numbers) < len(self._numbers)
        )
        self.has_choice = not (self._is_span and is_even)
        # The channels that come and go together, such as the two of a duplex pair.
        takes = graph.takes[graph.shape[active]].swapaxes(1, 2)[graph.open[active]]
        self._groups = takes[
            np.unique(takes @ search.rng.random(takes.shape[1]), return_index=True)[1]
        ]
        self._most = 0

    def _is_fit(self, channels: Bools) -> bool:
        numbers = self._numbers[channels]
        if not len(numbers) or (self._search.kept & ~channels).any():
            return False
        if (np.ptp(numbers) if self._is_span else len(numbers)) > self._most:
            return False
        return bool(self._crowd.usable(channels)[self._needs].any(axis=1).all())

    def _window(self, first: int) -> Bools:
        return (self._numbers >= first) & (self._numbers <= first + self._most)

    def _moved(self, channels: Bools) -> Bools:
        """A window some way off; or the same channels with a group or two for others."""
        rng, numbers = self._search.rng, self._numbers
        if self._is_span:
            step = rng.geometric(0.5 if rng.random() < 0.7 else min(5 / len(numbers), 1))
            last = min(numbers.searchsorted(numbers[-1] - self._most), len(numbers) - 1)
            first = np.clip(channels.argmax() + rng.choice([-step, step]), 0, last)
            return self._window(numbers[first])
        channels, inside = channels.copy(), channels[self._groups].all(axis=1)
        channels[rng.permutation(self._groups[inside])[: rng.geometric(0.7)]] = False
        channels |= self._search.kept
        for group in rng.permutation(self._groups[~inside])[:_TRIES]:
            if channels.sum() + len(set(group[~channels[group]].tolist())) <= self._most:
                channels[group] = True
        return channels

    def _fit(self, make: Callable[[], Bools]) -> Bools | None:
        return next((own for own in (make() for _ in range(_TRIES)) if self._is_fit(own)), None)

    def first(self) -> Bools | None:
        """For each plan, when all are copies of the best. None if no cut can be found."""
        search, plans = self._search, self._crowd.plans
        self._most, used = search.cost(search.values) - 1, search.used(search.values)
        if not self.has_choice:
            window = self._window(self._numbers[used][0])
            return np.tile(window, (plans, 1)) if self._is_fit(window) else None
        found = [self._fit(lambda: self._moved(used)) for _ in range(plans)]
        if self._is_span:
            low, high = self._numbers[used][[0, -1]]
            ends = [self._window(low), self._window(high - self._most)]
            found = [*filter(self._is_fit, ends * (plans // 4 + 1)), *found]
        fit = [own for own in found if own is not None]
        return np.array((fit * plans)[:plans]) if fit else None

    def next(self, channels: Bools, waiting: Floats) -> tuple[Ints, Bools]:
        """The plans that fared worse start again near a better one: each one's source and cut."""
        order, sources = np.argsort(waiting, kind="stable"), np.arange(len(waiting))
        worse, rng = order[len(order) // 2 :], self._search.rng
        sources[worse] = order[(rng.random(len(worse)) ** 2 * (len(order) // 2)).astype(np.intp)]
        channels = channels[sources]
        for plan in worse.tolist():
            moved = self._fit(partial(self._moved, channels[plan]))
            channels[plan] = channels[plan] if moved is None else moved
        return sources, channels
