"""Heights, means, fitted lines and the irregularity Δh of any stretch of a profile."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints
from ..radials import running
from .path import share_of_irregularity

# A limit that falls on a point includes it, whichever way it was rounded.
_ON_A_POINT = 1e-4


class Ground:
    """Profiles by step and column. Places are in steps, and their last axis runs by column.

    Running sums make a mean or a fit cost the same for a stretch of any length.
    """

    def __init__(self, heights_m: Floats) -> None:
        self._heights_m = np.ascontiguousarray(heights_m)
        self._width = heights_m.shape[1]
        self._columns = np.arange(self._width)
        # A short stretch far out is a small difference of large sums: hence double precision.
        double_m = self._heights_m.astype(np.float64, copy=False)
        self._sums = running(np.add, double_m)
        self._moments = running(np.add, double_m * np.arange(len(double_m), dtype=float)[:, None])

    def _index(self, steps: Ints) -> Ints:
        return steps * self._width + self._columns

    def at_m(self, steps: Ints) -> Floats:
        return self._heights_m.take(self._index(steps))

    def middle_mean_m(self, ends: Ints) -> Floats:
        """The mean height of each path, without a tenth of it at either end."""
        first, last = ends // 10, ends - ends // 10
        total_m = self._sums.take(self._index(last)) - self._sums.take(self._index(first))
        return ((total_m + self.at_m(first)) / (last - first + 1)).astype(self._heights_m.dtype)

    def fitted_m(self, start: Floats, stop: Floats, at: Ints) -> Floats:
        """The height `at` a step of the least-squares line through a stretch.

        The stretch is widened to whole steps, and its two end points have half the weight.
        """
        first = np.floor(start + _ON_A_POINT)
        last = np.maximum(np.ceil(stop - _ON_A_POINT), first + 1)
        low, high = self._index(first.astype(np.intp)), self._index(last.astype(np.intp))
        low_m, high_m = self._heights_m.take(low), self._heights_m.take(high)
        count, middle = last - first, (first + last) / 2
        total_m = self._sums.take(high) - self._sums.take(low)
        moment = self._moments.take(high) - self._moments.take(low) - middle * total_m
        moment -= count * (low_m + high_m) / 4
        mean_m = (total_m + (low_m - high_m) / 2) / count
        slope = 12 * moment / ((count**2 + 2) * count)
        return (mean_m + slope * (at - middle)).astype(self._heights_m.dtype)

    def irregularity_m(self, start: Floats, stop: Floats, step_m: Floats) -> Floats:
        """Δh: the interdecile range about a fitted line, scaled up to an endless path."""
        span = stop - start
        # The rank of a decile also sets how many points are resampled. Under two steps Δh is 0.
        ranks = (np.clip((span + 8 + _ON_A_POINT) // 10, 4, 25) * (span >= 2)).astype(np.intp)
        range_m = np.zeros(span.shape, self._heights_m.dtype)
        for rank in np.unique(ranks[ranks > 0]).tolist():
            at = np.flatnonzero(ranks == rank)
            stretches = start.take(at), span.take(at), at % self._width
            range_m.put(at, self._interdecile_m(*stretches, rank))
        return range_m / share_of_irregularity(span * step_m).astype(range_m.dtype)

    def _interdecile_m(self, start: Floats, span: Floats, columns: Ints, rank: int) -> Floats:
        count, kind = 10 * rank - 5, self._heights_m.dtype
        along = np.linspace(0, 1, count, dtype=kind)
        places = start.astype(kind)[:, None] + span.astype(kind)[:, None] * along
        whole = np.floor(places)
        index = whole.astype(np.intp) * self._width + columns[:, None]
        heights_m = self._heights_m.take(index)
        next_m = self._heights_m.take(index + self._width, mode="clip")
        heights_m += (next_m - heights_m) * (places - whole)
        # The line's own height drops out of a range: only its tilt is taken off.
        along -= 0.5
        weights = along.copy()
        weights[[0, -1]] /= 2
        tilt_m = (heights_m * (weights / (weights * along).sum())).sum(axis=1)
        heights_m -= tilt_m[:, None] * along
        heights_m.partition((rank - 1, count - rank), axis=1)
        return heights_m[:, count - rank] - heights_m[:, rank - 1]
