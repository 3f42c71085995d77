"""Paths that share their profiles: many receivers along each of some radials.

Arrays run by step, then by radial. Nothing here loops over the steps, and no receiver costs its
whole profile.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints

# A single-precision number leaves these bits free in double precision. They carry its step, so
# that a maximum also tells where it was found.
_STEP_BITS = 2**24 - 1
_CANDIDATE_BITS = 2**7 - 1
_FAR_BELOW_M = -1e12
_FEW_STEPS, _VALUES_AT_ONCE = 32, 100_000
# Blocks of ground behind a receiver are at least this many of their own lengths away.
_BLOCKS_AWAY = 2
_BLOCKS_IN_A_REACH = 12
_HALVINGS, _FRESNEL_HALVINGS = 6, 3
# Distances from the two ends at which the ground of a clear path is tried, as their ratios.
_FRESNEL_RATIOS = 2.0 ** np.arange(-5, 7)

Score = Callable[[Floats, Floats], None]


def running(combine: np.ufunc, values: Floats) -> Floats:
    """`combine.accumulate` along the first axis, in a few passes over whole rows."""
    if len(values) <= _FEW_STEPS:
        return np.asarray(combine.accumulate(values, axis=0, dtype=values.dtype))
    result = np.empty_like(values)
    result[0], result[1::2] = values[0], running(combine, combine(values[:-1:2], values[1::2]))
    combine(result[1:-1:2], values[2::2], out=result[2::2])
    return result


def _with_steps(values: Floats) -> Floats:
    coded = values.astype(np.float64)
    coded[0] = _FAR_BELOW_M
    coded.view(np.int64)[:] |= np.arange(len(coded))[:, None]
    return coded


def _steps_of(coded: Floats) -> Ints:
    return coded.view(np.int64) & _STEP_BITS


class Spots(NamedTuple):
    """Points of a `Surface`, as km + i m. Two arrays are faster than a complex one."""

    real: Floats
    imag: Floats


class Surface:
    """The ground, or the top of its clutter, as an antenna at 0 km sees it. Step 0 hides nothing.

    `height_m` is over that antenna, less the earth's `drop` in m per km². A receiver is given by
    the `last` step before it, its distance, and its height in the same terms.
    """

    def __init__(self, at_km: Floats, above_sea_m: Floats, antenna_m: float, drop: float) -> None:
        self._at_km, self._above_sea_m = at_km.astype(np.float32), above_sea_m
        self._antenna_m, self._drop = antenna_m, drop
        self.height_m = above_sea_m - (antenna_m + drop * self._at_km**2)[:, None]
        self._radials = np.arange(above_sea_m.shape[1])
        per_km = 1 / np.maximum(self._at_km, 1e-6)
        self._steepest = running(np.maximum, _with_steps(self.height_m * per_km[:, None]))
        self._found_peaks: tuple[Ints, Spots] | None = None

    def _spots(self, steps: Ints, radials: Ints) -> Spots:
        steps = np.maximum(steps, 1)
        return Spots(
            self._at_km.take(steps), self.height_m.take(steps * len(self._radials) + radials)
        )

    def horizon_ahead(self, last: Ints) -> Spots:
        """The antenna's horizon on the way to each receiver. It is exact."""
        return self._spots(_steps_of(self._steepest[last]), self._radials)

    @property
    def _peaks(self) -> tuple[Ints, Spots]:
        # Before Python 3.12, a cached property lets only one thread compute at a time.
        self._found_peaks = self._found_peaks or self._block_peaks()
        return self._found_peaks

    def _block_peaks(self) -> tuple[Ints, Spots]:
        """The highest point of each block of 1, 2, 4 ... steps, and where each size begins."""
        levels = [_with_steps(self._above_sea_m)]
        while len(levels[-1]) > 1:
            levels.append(np.maximum(levels[-1][:-1:2], levels[-1][1::2]))
        starts, steps = np.cumsum([0, *map(len, levels)]), len(self._at_km)
        at_km, height_m = np.empty((2, starts[-1], len(self._radials)), dtype=np.float32)
        at_km[:steps], height_m[:steps] = self._at_km[:, None], self.height_m
        blocks = np.concatenate(levels[1:])
        at_km[steps:], height_m[steps:] = self._at_km.take(_steps_of(blocks)), blocks
        height_m[steps:] -= self._antenna_m + self._drop * at_km[steps:] ** 2
        height_m[0] = _FAR_BELOW_M
        return starts, Spots(at_km, height_m)

    def _blocks_behind(self, last: Ints, first: Ints | None) -> Ints:
        """Rows of `_peaks`, by candidate and receiver, that together hold all the ground from
        step `first` on. Row 0 stands for none."""
        longest = math.inf if first is None else np.max(last + 1 - first) / _BLOCKS_IN_A_REACH
        starts, sizes = self._peaks[0], list[tuple[int, int]]()
        for level in range(len(starts) - 1):
            nearest, farthest = (_BLOCKS_AWAY + 1 if level else 1), 2 * _BLOCKS_AWAY + 1
            if is_last := 2 ** (level + 1) > longest:
                farthest = 2 * _BLOCKS_IN_A_REACH + 1
            sizes += [(level, away) for away in range(nearest, farthest + 1)]
            if is_last:
                break
        levels, away = np.array(sizes).T[:, :, None]
        block = (last + 1 >> levels) - away
        return np.where(
            block << levels >= (0 if first is None else first), starts[levels] + block, 0
        )

    def horizon_behind(
        self,
        last: Ints,
        at_km: Floats,
        height_m: Floats,
        within_km: float = math.inf,
        *,
        is_refined: bool = False,
    ) -> Spots:
        """Each receiver's horizon. Far from it, only the highest point of each block is tried.

        So is the step where level ground would have its horizon, or where `within_km` ends.
        """
        if math.isinf(within_km):
            level_km = at_km - math.sqrt(10 / max(self._drop, 1e-9))
            extra, first = self._at_km.searchsorted(level_km), None
        else:
            extra = first = self._at_km.searchsorted(at_km - within_km - 1e-4)
        rows = np.vstack([self._blocks_behind(last, first), np.minimum(extra, last)])
        from_km = at_km.astype(np.float32)[:, None]

        def rise(peak_km: Floats, peak_m: Floats) -> None:
            peak_m -= height_m
            peak_m /= np.subtract(from_km, peak_km, out=peak_km)

        found = self._best(rows, rise)
        return self._refined(found, last, rise) if is_refined else found

    def _best(self, rows: Ints, score: Score) -> Spots:
        """Of rows of `_peaks`, by candidate and receiver. `score` overwrites their heights."""
        rows, peaks = rows[rows.any(axis=1)], self._peaks[1]
        best = np.full((rows.shape[1], len(self._radials)), -np.inf, dtype=np.float32)
        numbers = np.arange(len(rows), dtype=np.int32)[:, None, None]
        at_once = max(_VALUES_AT_ONCE // best.size, 1)
        for part in (slice(first, first + at_once) for first in range(0, len(rows), at_once)):
            at_km, scores = (values.take(rows[part], axis=0) for values in peaks)
            score(at_km, scores)
            bits = scores.view(np.int32)
            bits &= ~_CANDIDATE_BITS
            bits |= numbers[part]
            np.maximum(best, scores.max(axis=0) if at_once > 1 else scores[0], out=best)
        chosen = best.view(np.int32) & _CANDIDATE_BITS
        index = rows.T.take(chosen + len(rows) * np.arange(len(best))[:, None])
        index = index * len(self._radials) + self._radials
        return Spots(peaks.real.take(index), peaks.imag.take(index))

    def _climbed(
        self, step: Ints, strides: tuple[Ints, int], within: tuple[Ints, Ints], score: Score
    ) -> Spots:
        """To a better point nearby, in so many halvings of a stride. `within` is the radials, and
        their last steps."""

        def scored(steps: Ints) -> Floats:
            score(*(spots := self._spots(steps, within[0])))
            return spots.imag

        stride, halvings = strides
        best = scored(step) if halvings else np.empty(0)
        for _ in range(halvings):
            stride = (stride + 1) // 2
            for way in (stride, -stride):
                trial = np.minimum(np.maximum(step + way, 1), within[1])
                scores = scored(trial)
                step, best = np.where(scores > best, trial, step), np.maximum(scores, best)
        return self._spots(step, within[0])

    def _refined(self, found: Spots, last: Ints, score: Score) -> Spots:
        """On a rounded hill the best point is not the highest. The steps must be equal."""
        step = np.rint(found.real / self._at_km[1]).astype(np.intp)
        stride = (last[:, None] + 1 - step) // 2
        return self._climbed(step, (stride, _HALVINGS), (self._radials, last[:, None]), score)

    def summit(
        self, last: Ints, at_km: Floats, height_m: Floats, *, is_refined: bool = False
    ) -> Spots:
        """The point that stands highest over the ray to each receiver, on a flat earth.

        The ground next to the receiver is left to its horizon.
        """
        length_km = at_km.astype(np.float32)[:, None]
        ray = height_m / length_km + self._drop * length_km

        def above_ray(peak_km: Floats, peak_m: Floats) -> None:
            peak_km *= self._drop * peak_km - ray
            peak_m += peak_km

        rows = self._blocks_behind(last, None)
        found = self._best(np.vstack([rows[:1], rows[2 * _BLOCKS_AWAY + 1 :]]), above_ray)
        return self._refined(found, last, above_ray) if is_refined else found

    def deepest(
        self,
        last: Ints,
        at_km: Floats,
        height_m: Floats,
        horizon: Spots,
        *,
        is_refined: bool = False,
    ) -> Spots:
        """The ground that reaches deepest into the Fresnel zone; on a blocked path, `horizon`.

        Nearer ground that hid it from the antenna would reach deeper, so it is the antenna's
        horizon for some shorter path. A few of those are tried.
        """
        length_km = at_km.astype(np.float32)
        ray = height_m / length_km[:, None]
        clear = np.flatnonzero(horizon.imag < ray * horizon.real)
        if not len(clear):
            return horizon
        ring, radial = np.divmod(clear, len(self._radials))
        shares = _FRESNEL_RATIOS / (1 + _FRESNEL_RATIOS)
        ends = np.maximum((shares[:, None] * last).astype(np.intp), 1) * len(self._radials)
        coded = self._steepest.take(ends.take(ring, axis=1) + radial)
        clear_ray, clear_km, clear_last = ray.take(clear), length_km.take(ring), last.take(ring)

        def depth(near_km: Floats, ground_m: Floats) -> None:
            ground_m -= clear_ray * near_km
            ground_m /= np.sqrt(near_km * (clear_km - near_km))

        steps = _steps_of(coded)
        depth(near_km := self._at_km.take(steps), depths := coded.astype(np.float32) * near_km)
        step = steps.take(depths.argmax(axis=0) * len(clear) + np.arange(len(clear)))
        stride = np.minimum(step, clear_last + 1 - step) // 2
        best = self._climbed(
            step, (stride, _FRESNEL_HALVINGS if is_refined else 0), (radial, clear_last), depth
        )
        found = Spots(horizon.real.copy(), horizon.imag.copy())
        found.real.put(clear, best.real)
        found.imag.put(clear, best.imag)
        return found


@dataclass(frozen=True)
class Radials:
    """`ground_m` is above the sea, with no voids; its step 0 is the station's site.

    A ring of receivers stands at each of the ascending steps in `ends`, none nearer than step 2.
    """

    ground_m: Floats
    step_km: float
    ends: Ints

    @property
    def at_km(self) -> Floats:
        return np.arange(len(self.ground_m)) * self.step_km

    def surface(self, mast_m: float, earth_radius_km: float) -> Surface:
        antenna_m = float(self.ground_m[0, 0]) + mast_m
        return Surface(self.at_km, self.ground_m, antenna_m, 500 / earth_radius_km)

    def horizons(
        self, surface: Surface, rx_height_m: float, *, is_refined: bool = False
    ) -> tuple[Spots, Spots]:
        """The station's and the receiver's, by ring and radial, even where the path is clear."""
        last, rx_m = self.ends - 1, surface.height_m[self.ends] + np.float32(rx_height_m)
        receivers = last, self.ends * self.step_km, rx_m
        behind = surface.horizon_behind(*receivers, is_refined=is_refined)
        return surface.horizon_ahead(last), behind
