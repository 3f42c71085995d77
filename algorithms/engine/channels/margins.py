"""The pairwise margins of free channels, against every station on air, however far."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, Protocol

import numpy as np

from ..arrays import Floats, Ints
from .constraints import NONE

# For each channel and round, the stations that are worked out in full.
_TRIED_AT_ONCE = 4


class Margin(NamedTuple):
    """`least_db` is against the request `limiting`. Where nobody counts, a margin is infinite."""

    least_db: float
    limiting: int
    co_channel_db: float


class PairMargins(Protocol):
    def margins_db(
        self, station: int, channels: Ints, others: Ints, theirs: Ints, *, is_floor: bool = False
    ) -> Floats:
        """By other station, on its channel, and by channel of this one; in the worse direction.

        A floor is quick to find, and never above the margin.
        """
        ...


def _worked_out_db(
    pairs: PairMargins, station: int, channels: Ints, others: Ints, theirs: Ints
) -> Floats:
    """As `margins_db`, but infinite for those whose floor shows that they cannot be the least."""
    floor_db = pairs.margins_db(station, channels, others, theirs, is_floor=True)
    found_db, is_same = np.full(floor_db.shape, np.inf), theirs[:, None] == channels
    while True:
        tried: list[int] = []
        for counts in (np.ones_like(is_same), is_same):
            least_db = found_db.min(axis=0, where=counts, initial=np.inf)
            open_db = np.where(counts & (floor_db < least_db), floor_db, np.inf)
            rows = np.flatnonzero((open_db < np.inf).any(axis=1))
            lowest = rows[np.argsort(open_db[rows], axis=0)[:_TRIED_AT_ONCE]]
            tried += lowest[np.take_along_axis(open_db, lowest, axis=0) < np.inf].tolist()
        if not len(rows := np.unique(tried)):
            return found_db
        found_db[rows] = pairs.margins_db(station, channels, others[rows], theirs[rows])
        floor_db[rows] = np.inf


def least_margins(
    pairs: PairMargins, new: Sequence[int], channels: Ints, station: Ints, on_air: Ints
) -> list[Margin]:
    """For each of the channels, if the `new` stations all take it.

    `station` and `on_air` are by request. The latter is its channel, or NONE if it does not count.
    """
    rows = np.flatnonzero(on_air != NONE)
    if not len(rows) or not len(new):
        return [Margin(np.inf, NONE, np.inf)] * len(channels)
    found_db = np.min(
        [_worked_out_db(pairs, one, channels, station[rows], on_air[rows]) for one in new], axis=0
    )
    least_db = found_db.min(axis=0)
    limiting = np.where(least_db < np.inf, rows[found_db.argmin(axis=0)], NONE)
    co_channel_db = found_db.min(axis=0, where=on_air[rows, None] == channels, initial=np.inf)
    return list(map(Margin, least_db.tolist(), limiting.tolist(), co_channel_db.tolist()))
