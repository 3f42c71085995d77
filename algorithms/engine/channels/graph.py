"""The problem as the searches see it: variables, their values, and edges that forbid values.

A variable is one open request, or all that must move together: an SFN, or requests at an exact
separation. Kept channels are no variables; they only close values.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from ..arrays import Bools, Ints, spread
from ..errors import RadioZonesError
from ..i18n import tr
from ..progress import Progress
from .constraints import NONE, Constraints
from .links import Links, grouped
from .requests import Plan, Requests

MAX_VALUES, MAX_CELLS = 8192, 100_000_000
_MOST_MATRIX_CELLS = 20_000_000_000
Inner = tuple[tuple[int, int, int], ...]


def _too_large() -> RadioZonesError:
    return RadioZonesError(
        tr(
            "The search is too large: there are too many channel requests, channels and kinds of "
            "constraint. Allow fewer channels, or plan one region at a time."
        )
    )


def _distinct(*columns: Ints) -> tuple[Ints, Ints]:
    """The distinct rows in order, and the number of each row among them."""
    key = np.zeros(len(columns[0]), dtype=np.int64)
    for column in columns:
        key = key * (int(column.max(initial=0)) + 1) + column
    _, first, number = np.unique(key, return_index=True, return_inverse=True)
    return np.column_stack([own[first] for own in columns]), number


class Graph:
    """`values` stands for "none". Edge e leads from a variable to `neighbour[e]`.

    When the neighbour has the value v, the variable cannot have those from `low` up to `high`
    in the `runs[row]` runs from `first_run[row]` on, where row = `kind[e]` + v.
    A slot is a request, or an SFN; `options[map[slot]]` gives its option for each value.
    """

    def __init__(self, requests: Requests, constraints: Constraints, progress: Progress) -> None:
        self.requests, self._progress = requests, progress
        self._options = len(requests.channels) * constraints.variants
        if self._options > MAX_VALUES or len(requests) * self._options > MAX_CELLS:
            raise _too_large()
        self.links = links = Links(requests, constraints)
        self._forbidden = lru_cache(max(2**26 // (self._options**2 + 1), 1))(links.forbidden)
        self.rows = np.flatnonzero(requests.kept == NONE)
        self._find_slots()
        between = np.flatnonzero((self.slot[links.a] >= 0) & (self.slot[links.b] >= 0))
        self.slot_links = (
            self.slot[links.a[between]],
            self.slot[links.b[between]],
            links.key[between],
        )
        self._find_variables(links.is_tied[between])
        self._find_edges()

    def _find_slots(self) -> None:
        own, links, count = self.requests, self.links, len(self.requests.channels)
        leader = np.arange(len(own))
        open_options = (own.choices[:, :, None] & own.allowed[own.domain, None]).reshape(
            len(own), -1
        )
        members = np.flatnonzero(own.network != NONE)
        for _, at in grouped(_distinct(own.network[members], own.programme[members])[1]):
            rows = members[at]
            leader[rows], kept = rows[0], own.kept[rows]
            # A member with no choice is the same in every variant.
            may_take = own.choices[rows].max(axis=0)[:, None] & own.allowed[own.domain[rows], None]
            # If the kept channels disagree, there is none to join.
            may_take &= (own.channels == np.unique(kept[kept != NONE])[:, None]).all(axis=0)
            open_options[rows] = may_take.reshape(len(rows), -1)
        kept_at, is_kept = own.channels.searchsorted(own.kept), own.kept != NONE
        mixed = np.flatnonzero(is_kept[links.a] != is_kept[links.b])
        for key, at in self._progress.checked(grouped(links.key[mixed])):
            a, b, forbidden = links.a[mixed[at]], links.b[mixed[at]], self._forbidden(key)
            for free, fixed, matrix in ((a, b, forbidden.T), (b, a, forbidden)):
                for option, part in grouped(np.where(is_kept[fixed], kept_at[fixed], count)):
                    if option < count:
                        open_options[free[part]] &= ~matrix[option]
        self.slot = np.full(len(own), NONE)
        leaders, self.slot[self.rows] = np.unique(leader[self.rows], return_inverse=True)
        self.slot_open = np.ones((len(leaders), self._options), dtype=bool)
        for row in self.rows.tolist():
            self.slot_open[self.slot[row]] &= open_options[row]

    def _combinations(self, size: int, inner: Inner) -> Ints:
        """The options that the slots of one variable can have together, by value and slot."""
        found = {0: np.arange(self._options)}
        while len(found) < size:
            # An exact separation leaves the fewest, so those are followed first.
            a, b, _ = max(
                (e for e in inner if (e[0] in found) != (e[1] in found)), key=lambda e: e[2] % 2
            )
            new, fits = b if a in found else a, np.ones((len(found[0]), self._options), dtype=bool)
            for a, b, key in inner:
                if b == new and a in found:
                    fits &= ~self._forbidden(key)[found[a]]
                elif a == new and b in found:
                    fits &= ~self._forbidden(key).T[found[b]]
            earlier, option = np.nonzero(fits)
            if len(option) > MAX_VALUES:
                raise RadioZonesError(
                    tr(
                        "{count} channel requests are linked by exact separations, and have more "
                        "than {limit} possible combinations. Allow fewer channels, or set fixed "
                        "to 1 for one of those stations.",
                        count=size,
                        limit=MAX_VALUES,
                    )
                )
            found = {slot: own[earlier] for slot, own in found.items()} | {new: option}
        return np.column_stack([found[slot] for slot in range(size)])

    def _find_variables(self, is_tied: Bools) -> None:
        (a, b, key), slots = self.slot_links, len(self.slot_open)
        ties = coo_matrix((np.ones(is_tied.sum()), (a[is_tied], b[is_tied])), (slots, slots))
        self.size, self.variable = connected_components(ties, directed=False)
        members, shapes = (
            dict(grouped(self.variable)),
            list[Ints]([np.arange(self._options)[:, None]]),
        )
        inside, known = np.flatnonzero(self.variable[a] == self.variable[b]), dict[Inner, int]()
        self.shape, place = np.zeros(self.size, dtype=np.intp), np.zeros(slots, dtype=np.intp)
        for variable, at in self._progress.checked(grouped(self.variable[a[inside]])):
            own, edges = members[variable], inside[at]
            place[own] = np.arange(len(own))
            inner = tuple(
                sorted(zip(*(x.tolist() for x in (place[a[edges]], place[b[edges]], key[edges]))))
            )
            if inner not in known:
                known[inner] = len(shapes)
                shapes.append(self._combinations(len(own), inner))
            self.shape[variable] = known[inner]
        self.values = max(map(len, shapes))
        if slots * self.values > MAX_CELLS:
            raise _too_large()
        widths = np.array([own.shape[1] for own in shapes])
        starts, lengths = widths.cumsum() - widths, np.array(list(map(len, shapes)))
        padded = (np.pad(own, ((0, self.values - len(own)), (0, 0))).T for own in shapes)
        self.options, self.map = np.vstack(list(padded)), starts[self.shape[self.variable]] + place
        # The places among the channels that each value takes, by shape, slot and value.
        maps = starts[:, None] + np.minimum(np.arange(widths.max()), widths[:, None] - 1)
        self.takes = self.options[maps] % max(len(self.requests.channels), 1)
        self.open: Bools = np.arange(self.values) < lengths[self.shape, None]
        for slot, variable in enumerate(self.variable.tolist()):
            self.open[variable] &= self.slot_open[slot, self.options[self.map[slot]]]
        self.owner = self.variable[self.slot[self.rows]]
        self.worth = np.bincount(self.owner, minlength=self.size)
        self.first_row = self.rows[np.unique(self.owner, return_index=True)[1]]
        self.programme = self.requests.programme[self.first_row]
        np.minimum.at(self.programme, self.owner, self.requests.programme[self.rows])

    def _matrix(self, key: int, is_turned: int, map_a: int, map_b: int) -> Bools:
        matrix = self._forbidden(key)
        if map_a or map_b or self.values > self._options:
            matrix = matrix[np.ix_(self.options[map_a], self.options[map_b])]
        return matrix.T if is_turned else matrix

    def _find_edges(self) -> None:
        a, b, key = self.slot_links
        a, b, key = (own[self.variable[a] != self.variable[b]] for own in (a, b, key))
        u, v = self.variable[a], self.variable[b]
        parts, part = _distinct(key, u > v, self.map[a], self.map[b])
        u, v, part = _distinct(np.minimum(u, v), np.maximum(u, v), part)[0].T
        _, first, counts = np.unique(
            u * np.int64(self.size) + v, return_index=True, return_counts=True
        )
        # Parallel edges become one, which forbids what any of them does.
        alone, kind = np.unique(np.where(counts == 1, part[first], part[:1]), return_inverse=True)
        kinds = {(own,): number for number, own in enumerate(alone.tolist())}
        for at in self._progress.checked(np.flatnonzero(counts > 1).tolist()):
            together = tuple(part[first[at] : first[at] + counts[at]].tolist())
            kind[at] = kinds.setdefault(together, len(kinds))
        if len(kinds) * self.values**2 > _MOST_MATRIX_CELLS:
            raise _too_large()
        self._find_runs([[parts[own].tolist() for own in together] for together in kinds])
        tail, head = np.append(u[first], v[first]), np.append(v[first], u[first])
        order = np.argsort(tail, kind="stable")
        self.neighbour = head[order].astype(np.intp)
        self.kind = np.append(2 * kind, 2 * kind + 1)[order] * (self.values + 1)
        self.back = np.roll(np.argsort(order), len(first))[order]
        self.degree = np.bincount(tail, minlength=self.size)
        self.first_edge = self.degree.cumsum() - self.degree

    def _find_runs(self, kinds: list[list[list[int]]]) -> None:
        width, ends, runs, total = (
            self.values + 1,
            [np.empty(0, np.int16)],
            [np.empty(0, np.int16)],
            0,
        )
        for together in self._progress.checked(kinds):
            matrix = np.zeros((width + 1, width + 1), dtype=bool)
            for own in together:
                matrix[1:-1, 1:-1] |= self._matrix(*own)
            for side in (matrix.T, matrix):
                row, end = np.divmod(np.flatnonzero(side[1:, 1:] != side[1:, :-1]), width)
                ends.append(end.astype(np.int16))
                runs.append(np.bincount(row[::2], minlength=width).astype(np.int16))
                total += len(end)
            if total > MAX_CELLS:
                raise _too_large()
        self.low, self.high = np.concatenate(ends).reshape(-1, 2).T.copy()
        self.runs = np.concatenate(runs)
        self.first_run = self.runs.cumsum(dtype=np.int32) - self.runs

    @property
    def shares_variants(self) -> bool:
        """Whether members of an SFN that could each choose a variant take one together."""
        choosers = self.rows[self.requests.choices[self.rows, 1:].any(axis=1)]
        return len(np.unique(self.slot[choosers])) < len(choosers)

    def edges_of(self, variable: int) -> slice:
        return slice(self.first_edge[variable], self.first_edge[variable] + self.degree[variable])

    def closed_by(self, variable: int, value: int) -> tuple[Ints, Ints]:
        """The variables, and the value of each, that this one's value forbids."""
        edges = self.edges_of(variable)
        row = self.kind[self.back[edges]] + value
        at = spread(self.first_run[row], self.runs[row])
        lengths = self.high[at] - self.low[at]
        return self.neighbour[edges].repeat(self.runs[row]).repeat(lengths), spread(
            self.low[at], lengths
        )

    def plan(self, values: Ints) -> Plan:
        own, value = self.requests, values[self.owner]
        option = self.options[self.map[self.slot[self.rows]], np.minimum(value, self.values - 1)]
        variant, at = np.divmod(option, len(own.channels))
        plan, is_met = Plan(own.kept.copy(), np.zeros(len(own), dtype=np.intp)), value < self.values
        plan.channel[self.rows] = np.where(is_met, own.channels[at], NONE)
        plan.variant[self.rows] = variant * is_met
        return plan
