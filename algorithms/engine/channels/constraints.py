"""What pairs of stations may not do with their channels."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ..arrays import Ints

NONE = -1


@dataclass(frozen=True)
class Rule:
    """Between the channels of stations a and b.

    Each of `pairs` is a channel of a, one of b, and a count: that pair is forbidden, and so are
    the next ones up, `count` in all. `exact_sep` holds between requests of the same programme.
    """

    min_sep: int = 0
    exact_sep: int = NONE
    pairs: tuple[tuple[int, int, int], ...] = ()

    def turned(self) -> Rule:
        return Rule(
            self.min_sep, self.exact_sep, tuple(sorted((b, a, n) for a, b, n in self.pairs))
        )


@dataclass(frozen=True)
class Constraints:
    """A row per pair of stations. One with a = b is between a station's own channels.

    A station may have variants, such as line offsets, of which the first is as it was given.
    `by_variants[relation[row], variant of a, variant of b]` is an index into `rules`.
    """

    a: Ints
    b: Ints
    relation: Ints
    by_variants: Ints
    rules: tuple[Rule, ...]

    def __len__(self) -> int:
        return len(self.a)

    @property
    def variants(self) -> int:
        return int(self.by_variants.shape[1])

    def rule(self, row: int, variant_a: int = 0, variant_b: int = 0) -> Rule:
        return self.rules[self.by_variants[self.relation[row], variant_a, variant_b]]

    def merged(self, owner: Ints) -> tuple[Constraints, Ints]:
        """The strictest rule between each two owners of stations; and where each row has gone."""
        rules: dict[tuple[int, int], Rule] = {}
        ends = np.sort([owner[self.a], owner[self.b]], axis=0).T.tolist()
        for row, (a, b) in enumerate(ends):
            own = self.rule(row) if owner[self.a[row]] == a else self.rule(row).turned()
            other = rules.get((a, b), own)
            pairs = tuple(sorted({*own.pairs, *other.pairs}))
            rules[a, b] = Rule(max(own.min_sep, other.min_sep), own.exact_sep, pairs)
        places = {key: place for place, key in enumerate(rules)}
        gone = np.array([places[a, b] for a, b in ends], dtype=np.intp)
        return Constraints.of((*key, rule) for key, rule in rules.items()), gone

    @classmethod
    def of(cls, rows: Iterable[tuple[int, int, Rule]]) -> Constraints:
        numbers: dict[Rule, int] = {}
        listed = [(a, b, numbers.setdefault(rule, len(numbers))) for a, b, rule in rows]
        a, b, relation = np.array(listed, dtype=np.intp).reshape(-1, 3).T
        return cls(a, b, relation, np.arange(len(numbers))[:, None, None], tuple(numbers))
