"""The constraints of stations, spread over their requests, as matrices of forbidden options.

Option o of a request is the variant o // C on channel number o % C, of the C channels.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import Bools, Ints, spread
from ..errors import RadioZonesError
from ..i18n import tr
from .constraints import NONE, Constraints, Rule
from .requests import Requests

MAX_LINKS = 10_000_000
_TIED, _OWN = 1, 2


def grouped(keys: Ints) -> Iterator[tuple[int, Ints]]:
    """Each key, and the ascending places where it stands."""
    order = np.argsort(keys, kind="stable")
    distinct, starts = np.unique(keys[order], return_index=True)
    return zip(distinct.tolist(), np.split(order, starts[1:]))


class Links:
    """A row per two requests `a` and `b` that constrain each other. Equal keys, equal matrices."""

    def __init__(self, requests: Requests, constraints: Constraints) -> None:
        self._constraints, self._channels = constraints, requests.channels
        self._apart = np.abs(requests.channels[:, None] - requests.channels).astype(np.int32)
        stations = max(
            own.max(initial=0) for own in (requests.station, constraints.a, constraints.b)
        )
        counts = np.bincount(requests.station, minlength=stations + 1)
        # A station's own channels differ, even if no row says so.
        lone = np.setdiff1d(
            np.flatnonzero(counts > 1), constraints.a[constraints.a == constraints.b]
        )
        first, second = np.append(constraints.a, lone), np.append(constraints.b, lone)
        relation = np.append(constraints.relation, np.full(len(lone), len(constraints.by_variants)))
        sizes = counts[first] * counts[second]
        if sizes.sum() > MAX_LINKS:
            raise RadioZonesError(
                tr(
                    "{count} pairs of channel requests constrain each other, and the limit is "
                    "{limit}. Plan one region or one programme at a time, with the others fixed.",
                    count=int(sizes.sum()),
                    limit=MAX_LINKS,
                )
            )
        order, starts = np.argsort(requests.station, kind="stable"), counts.cumsum() - counts
        row = np.arange(len(first)).repeat(sizes)
        of_a, of_b = np.divmod(spread(0 * sizes, sizes), counts[second][row])
        a, b = order[starts[first][row] + of_a], order[starts[second][row] + of_b]
        is_own, step = (first == second)[row], requests.programme[b] - requests.programme[a]
        is_sfn = (step == 0) & (requests.network[a] == requests.network[b])
        kept = ~(is_sfn & (requests.network[a] != NONE)) & (~is_own | (of_a < of_b))
        is_exact = np.array([own.exact_sep != NONE for own in constraints.rules], dtype=bool)
        can_tie = np.append(is_exact[constraints.by_variants[:, 0, 0]], False)[relation]
        is_tied = can_tie[row] & (np.abs(step) == is_own)
        self.a, self.b, self.is_tied = a[kept], b[kept], is_tied[kept]
        self.key = (4 * relation[row] + _TIED * is_tied + _OWN * is_own)[kept]
        self.is_shift_free = not any(own.pairs for own in constraints.rules)
        self.is_separations = self.is_shift_free and not is_exact.any()

    def _of_rule(self, rule: Rule, key: int) -> Bools:
        channels = self._channels
        forbidden: Bools = self._apart < max(rule.min_sep, bool(key & _OWN))
        if key & _TIED:
            forbidden |= self._apart != rule.exact_sep
        if rule.pairs:
            low_a, low_b, count = np.array(rule.pairs).T
            begin, end = channels.searchsorted([low_a, low_a + count])
            of_a = spread(begin, end - begin)
            wanted = channels[of_a] + (low_b - low_a).repeat(end - begin)
            of_b = np.minimum(channels.searchsorted(wanted), len(channels) - 1)
            is_there = channels[of_b] == wanted
            forbidden[of_a[is_there], of_b[is_there]] = True
        return forbidden | forbidden.T if key & _OWN else forbidden

    def forbidden(self, key: int) -> Bools:
        """By the options of a, then of b."""
        given, variants = self._constraints, self._constraints.variants
        if key // 4 == len(given.by_variants):
            return np.tile(self._of_rule(Rule(), key), (variants, variants))
        rules = given.by_variants[key // 4].tolist()
        made = {own: self._of_rule(given.rules[own], key) for row in rules for own in row}
        return np.block([[made[own] for own in row] for row in rules])

    def least_apart(self, key: int) -> int:
        """How near in number the two channels can be."""
        variants, count = self._constraints.variants, len(self._channels)
        never = self.forbidden(key).reshape(variants, count, variants, count).all(axis=(0, 2))
        return int(self._apart.min(where=~never, initial=self._apart.max() + 1))
