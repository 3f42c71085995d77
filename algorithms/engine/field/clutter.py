"""The height of buildings and trees, from a land-cover raster and a table of its classes."""

from __future__ import annotations

import threading
from collections.abc import Callable
from functools import cached_property
from pathlib import Path

import numpy as np

from ..arrays import Floats
from ..fingerprints import fingerprint
from ..formats.tables import read_table
from ..geometry.geodesy import wrap_deg
from ..i18n import tr
from ..progress import Progress
from ..terrain.number_raster import NumberRaster
from ..terrain.raster_io import Window

TABLES = ("clutter_corine.csv", "clutter_worldcover.csv")
_MOST_CELLS, _CELLS_PER_POINT = 16_000_000, 2000
_CLASS_LIMITS = (-32768, 65535)


def read_classes(path: Path) -> dict[int, float]:
    heights_m: dict[int, float] = {}
    for row in read_table(path, ("class", "height_m")):
        code = row.number_within("class", *_CLASS_LIMITS)
        if not code.is_integer() or code in heights_m:
            raise row.error(tr("each class must be a whole number, and appear only once."))
        heights_m[int(code)] = row.number_within("height_m", 0, 200)
    return heights_m


class Clutter:
    """Where the raster has no class there is no clutter. `was_left`: a path went beyond it."""

    def __init__(self, raster: NumberRaster, table: Path) -> None:
        self._raster, self._table, self._lock = raster, table, threading.Lock()
        self._heights_m = np.full(_CLASS_LIMITS[1] - _CLASS_LIMITS[0] + 1, np.nan, np.float32)
        for code, height_m in read_classes(table).items():
            self._heights_m[code - _CLASS_LIMITS[0]] = height_m
        self.was_left = False

    @cached_property
    def fingerprint(self) -> str:
        return fingerprint(self._raster, self._heights_m)

    def cells(self, lon_deg: Floats, lat_deg: Floats) -> tuple[Floats, Floats]:
        return self._raster.frame.cells(wrap_deg(lon_deg), lat_deg)

    def _of_classes(self, stored: Floats) -> Floats:
        classes = self._raster.decoded(stored)
        void = np.isnan(classes)
        codes = np.nan_to_num(classes).clip(-1e9, 1e9).astype(np.int64)
        heights_m = self._heights_m.take(codes - _CLASS_LIMITS[0], mode="clip")
        if (unknown := ~void & (np.isnan(heights_m) | (codes != classes))).any():
            raise self._raster.error(
                tr(
                    "its class {value:g} is not in '{table}'. Choose the right table of land "
                    "cover classes, or add the class to a copy in your presets folder.",
                    value=float(classes[unknown][0]),
                    table=self._table.name,
                )
            )
        return np.where(void, np.float32(0), heights_m)

    def heights_m(self, cols: Floats, rows: Floats, progress: Progress) -> Floats:
        return self.sample(cols, rows, progress)[0]

    def sample(self, cols: Floats, rows: Floats, progress: Progress) -> tuple[Floats, bool]:
        """The nearest cells' heights; and whether all are covered."""
        return self._read(self._of_classes, 0.0, (cols, rows), progress)

    def classes(self, cols: Floats, rows: Floats, progress: Progress) -> Floats:
        """The nearest cells' classes; NaN where there is none."""
        return self._read(self._raster.decoded, np.nan, (cols, rows), progress)[0]

    def _read(
        self,
        convert: Callable[[Floats], Floats],
        outside: float,
        cells: tuple[Floats, Floats],
        progress: Progress,
    ) -> tuple[Floats, bool]:
        """A bounded window at a time."""
        cols, rows = cells
        info, shape, result = self._raster.info, cols.shape, np.full(cols.size, outside, np.float32)
        cols, rows = cols.ravel() + 0.5, rows.ravel() + 0.5
        inside = np.flatnonzero((cols >= 0) & (cols < info.cols) & (rows >= 0) & (rows < info.rows))
        is_covered = len(inside) == len(result)
        pending = [(inside, cols[inside].astype(np.intp), rows[inside].astype(np.intp))]
        while pending:
            at, col, row = pending.pop()
            if not len(at):
                continue
            progress.check()
            window = Window(
                int(row.min()), int(col.min()), int(np.ptp(row)) + 1, int(np.ptp(col)) + 1
            )
            if window.rows * window.cols > min(_MOST_CELLS, 1e5 + _CELLS_PER_POINT * len(at)):
                along = col if window.cols > window.rows else row
                first = along <= (along.min() + along.max()) // 2
                pending += [(at[half], col[half], row[half]) for half in (first, ~first)]
                continue
            with self._lock:
                stored = self._raster.stored(window, progress)[row - window.row, col - window.col]
                is_covered = is_covered and bool(self._raster.covers(cols[at], rows[at]).all())
            result[at] = convert(stored)
        if not is_covered:
            self.was_left = True
        return result.reshape(shape), is_covered
