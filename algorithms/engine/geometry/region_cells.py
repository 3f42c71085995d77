"""Cells over a region. One that no edge meets is wholly inside or outside, so it is asked once."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ..arrays import Bools, Floats, Ints, spread

_CELLS_ACROSS = 4096
_UNKNOWN, _OUTSIDE, _INSIDE, _ON_EDGE = range(4)
# In cells: far more than the rounding of a coordinate.
_SLACK = 1e-6


class RegionCells:
    """`is_inside` is the exact test for the closed `rings`, and this gives the same answers."""

    def __init__(
        self, rings: Sequence[Floats], is_inside: Callable[[Floats, Floats], Bools]
    ) -> None:
        self._is_inside = is_inside
        starts = np.concatenate([ring[:-1] for ring in rings])
        steps = np.concatenate([np.diff(ring, axis=0) for ring in rings])
        self._size = float(np.ptp(starts, axis=0).max()) / _CELLS_ACROSS
        # A rim of free cells stands for everything further out.
        self._corner = starts.min(axis=0) - 2.5 * self._size
        self._cols, self._rows = (np.ptp(starts, axis=0) / self._size).astype(int) + 6
        self._states = np.zeros(self._rows * self._cols, dtype=np.int8)
        # A piece shorter than a cell meets only the cells under the corners of its box.
        counts = (np.abs(steps).max(axis=1) / (0.9 * self._size)).astype(np.intp) + 1
        edge, number = np.arange(len(counts)).repeat(counts), spread(0 * counts, counts)
        piece = steps[edge] / counts[edge, None]
        middle = starts[edge] + piece * (number[:, None] + 0.5)
        half = np.abs(piece) / 2 + _SLACK * self._size
        for signs in ((-1, -1), (-1, 1), (1, -1), (1, 1)):
            self._states[self._cells(*(middle + half * signs).T)] = _ON_EDGE

    def _cells(self, x: Floats, y: Floats) -> Ints:
        """NaN falls on the rim."""
        col = np.fmin(np.fmax((x - self._corner[0]) / self._size, 0), self._cols - 1)
        row = np.fmin(np.fmax((y - self._corner[1]) / self._size, 0), self._rows - 1)
        return row.astype(np.intp) * self._cols + col.astype(np.intp)

    def contains(self, x: Floats, y: Floats) -> Bools:
        cells = self._cells(x, y)
        states = self._states[cells]
        if (is_new := states == _UNKNOWN).any():
            new = cells[is_new]
            self._states[new] = np.where(self._is_inside(x[is_new], y[is_new]), _INSIDE, _OUTSIDE)
            states[is_new] = self._states[new]
        found = states == _INSIDE
        if (is_near := states == _ON_EDGE).any():
            found[is_near] = self._is_inside(x[is_near], y[is_near])
        return found
