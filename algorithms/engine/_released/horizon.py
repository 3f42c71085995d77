"""The released way to both horizons of every path along many radials, one step at a time.

The transmitter's is a running maximum. The receiver's is a tangent to the upper convex hull of
the ground so far, which is kept as a stack for each radial and searched by bisection.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Bools, Floats, Ints, Points

_FIRST_DEPTH = 32
_FAR_BELOW_M = -2e4
# The most that the ratio of the distances to the two ends grows from one kept horizon to the next.
_KEPT_RATIO = 2.0


class Skyline:
    """Heights are over the transmitting antenna, less the earth's drop. A point is km + i m."""

    def __init__(self, radials: int, first_km: float) -> None:
        self._corners = np.zeros((_FIRST_DEPTH, radials), dtype=np.complex64)
        # The line of the edge that leads to each corner: its height at 0 km + i its slope.
        self._lines = np.zeros_like(self._corners)
        self._corners[0], self._lines[0] = first_km + 1j * _FAR_BELOW_M, 1e30 + 1e30j
        self._top: Ints = np.arange(radials)
        self._depth = 0
        self._steepest = np.full(radials, -np.inf, dtype=np.float32)
        self.from_tx: Points = self._corners[0].copy()

    def double(self) -> None:
        """Each radial becomes two, which share its past."""
        depth, radials = self._top // len(self._top), 2 * len(self._top)
        self._top = depth.repeat(2) * radials + np.arange(radials)
        self._corners, self._lines = (
            stack.repeat(2, axis=1) for stack in (self._corners, self._lines)
        )
        self._steepest, self.from_tx = self._steepest.repeat(2), self.from_tx.repeat(2)

    def _corner(self, passes: Callable[[Points], Bools]) -> Ints:
        """The last corner whose edge's line passes a test that all the earlier ones pass too."""
        radials, lines = len(self._top), self._lines.ravel()
        found = np.arange(radials)
        for power in reversed(range(self._depth.bit_length())):
            trial = np.minimum(found + (radials << power), self._top)
            trial *= passes(lines.take(trial, mode="wrap"))
            np.maximum(found, trial, out=found)
        return found

    def _tangent(self, at_km: float, height_m: Floats) -> Ints:
        return self._corner(lambda line: line.real + line.imag * at_km >= height_m)

    def from_rx(self, at_km: float, height_m: Floats) -> Points:
        """The horizon, looking back, from a point beyond all that have been added."""
        return self._corners.take(self._tangent(at_km, height_m), mode="wrap")

    def summit(self, rise: Floats) -> Points:
        """The point that stands highest over a line of this slope."""
        return self._corners.take(self._corner(lambda line: line.imag >= rise), mode="wrap")

    def add(self, at_km: float, height_m: Floats) -> None:
        radials, kept = len(self._top), self._tangent(at_km, height_m)
        if self._depth + 2 > len(self._corners):
            self._corners, self._lines = (
                np.vstack([stack, stack]) for stack in (self._corners, self._lines)
            )
        last = self._corners.take(kept, mode="wrap")
        point, line = np.empty((2, radials), dtype=np.complex64)
        point.real, point.imag = at_km, height_m
        line.imag = slope = (height_m - last.imag) / (at_km - last.real)
        line.real = height_m - slope * at_km
        self._top = kept + radials
        self._depth = int(self._top.max()) // radials
        self._corners.ravel()[self._top], self._lines.ravel()[self._top] = point, line
        rise = height_m * (1 / at_km)
        self.from_tx = np.where(rise > self._steepest, point, self.from_tx)
        np.maximum(self._steepest, rise, out=self._steepest)


class Foreground:
    """The ground that reaches deepest into the Fresnel zone of a clear path.

    It need not be on the hull, as on a plain before a hilltop station. But nearer ground that hid
    it from the transmitter would reach deeper, so it was once the transmitter's horizon. Those
    horizons are kept, ever more thinly away from the two ends.
    """

    def __init__(self, radials: int) -> None:
        self._near_km, self._rises = np.empty((2, 0, radials), dtype=np.float32)
        self._kept: list[tuple[float, int]] = []

    def double(self) -> None:
        self._near_km, self._rises = (
            array.repeat(2, axis=1) for array in (self._near_km, self._rises)
        )

    def _spare_row(self, at_km: float) -> int | None:
        ratios = [km / (at_km - km) for km, _ in self._kept]
        for place in range(1, len(ratios) - 1):
            if ratios[place + 1] <= _KEPT_RATIO * ratios[place - 1]:
                return self._kept.pop(place)[1]
        return None

    def add(self, at_km: float, horizon: Points) -> None:
        near_km, rise = horizon.real, horizon.imag / horizon.real
        if (row := self._spare_row(at_km)) is None:
            row = len(self._kept)
            self._near_km = np.vstack([self._near_km, near_km])
            self._rises = np.vstack([self._rises, rise])
        self._near_km[row], self._rises[row] = near_km, rise
        self._kept.append((at_km, row))

    def deepest(self, at_km: float, height_m: Floats, horizon: Points) -> Points:
        """For a receiver beyond all that have been added. Where the path is blocked, `horizon`."""
        rise, found = height_m * (1 / at_km), horizon.copy()
        if self._kept and len(clear := np.flatnonzero(horizon.imag < rise * horizon.real)):
            near_km, rises = self._near_km.take(clear, axis=1), self._rises.take(clear, axis=1)
            squares = (rise[clear] - rises) ** 2 * near_km / (at_km - near_km)
            best = squares.argmin(axis=0), np.arange(len(clear))
            found[clear] = near_km[best] * (1 + 1j * rises[best])
        return found
