"""Colours for a map of best servers, in which neighbours differ clearly."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence

import numpy as np

from ..arrays import Ints
from ..progress import SILENT, Progress

# Each with its family. Two of one family can be told apart, but not at a glance.
_PALETTE = (
    ("#2f6fd0", "blue"),
    ("#f58a1f", "orange"),
    ("#2e9e44", "green"),
    ("#d62839", "red"),
    ("#f5e03a", "yellow"),
    ("#8a3fb8", "purple"),
    ("#4fd8e0", "cyan"),
    ("#ffa3cf", "pink"),
    ("#7a4a21", "brown"),
    ("#b4ec8a", "green"),
    ("#16255c", "blue"),
    ("#f032d2", "purple"),
    ("#0b6b6b", "green"),
    ("#b7b3f5", "blue"),
)
_STRIP_ROWS = 256


def _shared_borders(server: Ints, progress: Progress) -> dict[int, Counter[int]]:
    """For each server, the number of cell edges that it shares with each other one."""
    borders: dict[int, Counter[int]] = defaultdict(Counter)
    for top in progress.checked(range(0, len(server), _STRIP_ROWS)):
        strip, below = server[top : top + _STRIP_ROWS], server[top + 1 : top + 1 + _STRIP_ROWS]
        for one, other in ((strip[:, :-1], strip[:, 1:]), (strip[: len(below)], below)):
            meets = (one != other) & (one >= 0) & (other >= 0)
            pairs = one[meets].astype(np.int64) << 32 | other[meets]
            for pair, edges in zip(*(x.tolist() for x in np.unique(pairs, return_counts=True))):
                a, b = divmod(pair, 1 << 32)
                borders[a][b] += edges
                borders[b][a] += edges
    return borders


def server_colours(
    server: Ints, rows: Sequence[int], progress: Progress = SILENT
) -> dict[int, str]:
    """A colour for each of the rows, which `server` holds by cell. A negative cell has none.

    While the palette lasts, no two stations share a colour. If a station's neighbours have taken
    every colour, it repeats the one along which its border is shortest.
    """
    borders, is_few = _shared_borders(server, progress), len(rows) <= len(_PALETTE)
    chosen: dict[int, tuple[str, str]] = {}
    uses: Counter[str] = Counter()
    for row in progress.checked(sorted(rows, key=lambda row: -sum(borders[row].values()))):
        # The length of its border with each colour, and with each family.
        edges: Counter[str] = Counter()
        for other in borders[row].keys() & chosen.keys():
            edges.update(dict.fromkeys(chosen[other], borders[row][other]))
        free = [entry for entry in _PALETTE if not (is_few and uses[entry[0]])]
        costs = [(edges[colour], edges[family], uses[colour]) for colour, family in free]
        chosen[row] = free[costs.index(min(costs))]
        uses[chosen[row][0]] += 1
    return {row: colour for row, (colour, _) in chosen.items()}
