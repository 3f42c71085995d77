"""The terrain in square pages of one array, so that a long path needs no window of its own."""

from __future__ import annotations

import threading

import numpy as np

from ..arrays import Floats, Ints
from ..progress import Progress
from .grid import Grid, bilinear_m
from .raster_io import Window

_SHIFT = 8
_SIDE = 1 << _SHIFT
# A page repeats the first row and column of its neighbours, for the interpolation.
_STORED = _SIDE + 1
_MOST_PAGES = 1000  # 0.26 MB each, taken from the system only as they are filled
_MOST_IN_A_BOX = 4_000_000


class _Shelf:
    """Page 0 is void. Pages are only added, so a thread can read while another adds."""

    def __init__(self) -> None:
        self.heights_m = np.empty((_MOST_PAGES + 1, _STORED, _STORED), dtype=np.float32)
        self.heights_m[0] = np.nan
        self.slots: dict[tuple[Grid, int, int], int] = {}
        self.used = 1


class Pages:
    """Shared by all threads."""

    def __init__(self) -> None:
        self._shelf: _Shelf | None = None
        self._lock = threading.Lock()

    def close(self) -> None:
        self._shelf = None

    def _slots(
        self, grid: Grid, pages: list[tuple[int, int]], progress: Progress
    ) -> tuple[Floats, list[int]]:
        with self._lock:
            shelf = self._shelf = self._shelf or _Shelf()
            missing = [page for page in pages if (grid, *page) not in shelf.slots]
            if shelf.used + len(missing) > len(shelf.heights_m):
                shelf = self._shelf = _Shelf()
                missing = pages
            for row, col in missing:
                window = Window(row << _SHIFT, col << _SHIFT, _STORED, _STORED)
                if grid.touches(window):
                    shelf.heights_m[shelf.used] = grid.read_m(window, progress)
                    shelf.slots[grid, row, col], shelf.used = shelf.used, shelf.used + 1
                else:
                    shelf.slots[grid, row, col] = 0
            return shelf.heights_m, [shelf.slots[(grid, *page)] for page in pages]

    def sample_m(
        self, grid: Grid, origin: tuple[int, int], cols: Floats, rows: Floats, progress: Progress
    ) -> Floats:
        """Bilinear, at columns and rows that count from the `origin`'s. It overwrites them."""
        col, row = (np.floor(cells) for cells in (cols, rows))
        cols -= col
        rows -= row
        whole = [cells.astype(np.int32) + np.int32(at) for cells, at in zip((col, row), origin)]
        return self._between_m(grid, (whole[0], whole[1]), (cols, rows), progress)

    def _between_m(
        self,
        grid: Grid,
        cells: tuple[Ints, Ints],
        shares: tuple[Floats, Floats],
        progress: Progress,
    ) -> Floats:
        col, row = cells
        page_col, page = col >> _SHIFT, row >> _SHIFT
        left, top = int(page_col.min()), int(page.min())
        width, height = int(page_col.max()) - left + 1, int(page.max()) - top + 1
        if width * height <= _MOST_IN_A_BOX:
            page -= top
            page *= width
            page_col -= left
            page += page_col
            page = page.astype(np.intp)
            starts = np.zeros(width * height, dtype=np.int32)
            starts[page] = 1
            if len(used := np.flatnonzero(starts)) <= _MOST_PAGES:
                pages = [(top + at // width, left + at % width) for at in used.tolist()]
                heights_m, starts[used] = self._slots(grid, pages, progress)
                index = (starts * _STORED**2).take(page, mode="wrap")
                index += (row & (_SIDE - 1)) * _STORED
                index += col & (_SIDE - 1)
                return bilinear_m(heights_m.reshape(-1, _STORED), index.astype(np.intp), *shares)
        along = col if width > height else row
        is_first, found_m = along <= (along.min() + along.max()) // 2, np.empty_like(shares[0])
        for half in (is_first, ~is_first):
            found_m[half] = self._between_m(
                grid, (col[half], row[half]), (shares[0][half], shares[1][half]), progress
            )
        return found_m
