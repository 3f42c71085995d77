"""Terrain along long geodesics from one site.

Each is solved at a few points. A quartic through those, in a raster's own columns and rows,
places its samples.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

import numpy as np

from ..arrays import Floats, Numbers, first_known
from ..geometry.geodesy import destination, unit_vectors
from ..progress import Progress
from .reader import Terrain

# Shares of a path's length: Chebyshev's points after the start, and then one that tests the fit.
_NODES = np.append((1 - np.cos(np.pi * np.arange(1, 5) / 4)) / 2, 0.32)
_TO_POWERS = np.linalg.inv(_NODES[:4, None] ** np.arange(1, 5))
_MISPLACEMENT_SHARE = 2e-6
_SAMPLES_AT_ONCE = 100_000

Cells = Callable[[Floats, Floats], "tuple[Floats, Floats]"]


def _quartic(powers: Floats, along: Numbers) -> Floats:
    """With no constant term."""
    found = powers[3] * along
    for power in powers[2::-1]:
        found += power
        found *= along
    return found


class LongPaths:
    """The azimuths and lengths broadcast against `along`, shares of the length on two axes."""

    def __init__(
        self, start_deg: tuple[float, float], azimuth_deg: Floats, length_km: Numbers
    ) -> None:
        self._start_deg, self._azimuth_deg, self._length_km = start_deg, azimuth_deg, length_km

    def lonlat_deg(self, along: Floats) -> tuple[Floats, Floats]:
        """Each sample solved by itself."""
        return destination(*self._start_deg, self._azimuth_deg, self._length_km * along)

    @cached_property
    def _nodes_deg(self) -> tuple[Floats, Floats]:
        return self.lonlat_deg(_NODES[:, None, None])

    def _fitted(self, cells: Cells) -> tuple[Floats, Floats] | None:
        """The start's cell, and the powers by axis. None near a pole or a projection's edge."""
        start = np.array(cells(*np.array(self._start_deg)[:, None]))[:, 0]
        nodes = np.stack(cells(*self._nodes_deg), axis=1) - start[:, None, None]
        if not np.isfinite(nodes).all() or np.abs(start).max() + np.abs(nodes).max() > 1e9:
            return None
        powers = np.sum([_TO_POWERS[:, at, None, None, None] * nodes[at] for at in range(4)], 0)
        off = np.hypot(*(_quartic(powers, _NODES[4]) - nodes[4]))
        if (off > _MISPLACEMENT_SHARE * np.hypot(*nodes[3]) + 1e-4).any():
            return None
        return start, powers.astype(np.float32)

    def cells(self, cells: Cells, along: Floats) -> tuple[Floats, Floats]:
        """The columns and rows of the samples, by a raster's own function for those."""
        if (fitted := self._fitted(cells)) is None:
            return cells(*self.lonlat_deg(along))
        cols, rows = _quartic(fitted[1], along.astype(np.float32)) + fitted[0][:, None, None]
        return cols, rows

    def heights_m(self, terrain: Terrain, along: Floats, progress: Progress) -> Floats:
        """As `Terrain.heights_m`, in single precision."""
        shape = np.broadcast(self._azimuth_deg, along).shape
        site, result = unit_vectors(*np.array(self._start_deg)[:, None]), None
        for grid in terrain.grids:
            if not grid.is_near(site, float(np.max(self._length_km))).any():
                continue
            if (fitted := self._fitted(grid.frame.cells)) is None:
                return terrain.heights_m(*self.lonlat_deg(along), progress).astype(np.float32)
            origin = np.floor(fitted[0])
            within = (fitted[0] - origin).astype(np.float32)[:, None, None]
            found_m, at_once = np.empty(shape, np.float32), max(_SAMPLES_AT_ONCE // shape[1], 1)
            for first in progress.checked(range(0, shape[0], at_once)):
                part = slice(first, first + at_once)
                powers = fitted[1] if fitted[1].shape[2] == 1 else fitted[1][:, :, part]
                cells = _quartic(powers, along[part].astype(np.float32))
                cells += within
                found_m[part] = terrain.pages.sample_m(
                    grid, (int(origin[0]), int(origin[1])), cells[0], cells[1], progress
                )
            result = found_m if result is None else first_known(result, found_m)
            if grid is not terrain.grids[-1] and not np.isnan(result.min()):
                break
        return np.full(shape, np.nan, np.float32) if result is None else result
