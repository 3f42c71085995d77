"""The parts that a validation leaves out in turn. Neighbours err alike, so they stay together."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints, alike
from .samples import Samples

MOST_FOLDS = 12
# Samples within a square of this size are at one place.
_PLACE_KM = 0.05


def places(samples: Samples) -> Ints:
    return alike(np.floor(samples.east_km / _PLACE_KM), np.floor(samples.north_km / _PLACE_KM))[1]


def _split(centres_km: Floats, sizes: Floats, members: Ints, count: int) -> list[Ints]:
    """Into compact parts of about one size, by cuts across the longer side."""
    if count == 1:
        return [members]
    along_km = centres_km[members, np.ptp(centres_km[members], axis=0).argmax()]
    order, first = members[np.argsort(along_km, kind="stable")], count // 2
    running = sizes[order].cumsum()
    cut = int(running.searchsorted(running[-1] * first / count, "right"))
    cut = min(max(cut, first), len(order) - (count - first))
    return [
        *_split(centres_km, sizes, order[:cut], first),
        *_split(centres_km, sizes, order[cut:], count - first),
    ]


def folds(samples: Samples, fewest_routes: int = 2) -> Ints:
    """A number from 0 for each sample: by whole routes, or by blocks of ground if too few.

    Of many routes, those near each other share a fold.
    """
    routes, route = np.unique(samples.route, return_inverse=True)
    group = places(samples) if len(routes) < fewest_routes else route
    sizes = np.bincount(group).astype(float)
    sums_km = [np.bincount(group, along_km) for along_km in (samples.east_km, samples.north_km)]
    centres_km, fold = np.column_stack(sums_km) / sizes[:, None], np.empty(len(sizes), np.intp)
    parts = _split(centres_km, sizes, np.arange(len(sizes)), min(len(sizes), MOST_FOLDS))
    for number, members in enumerate(parts):
        fold[members] = number
    return fold[group]
