"""Decoded squares of the tiles, kept within a fixed amount of memory."""

from __future__ import annotations

import threading
from collections import OrderedDict

import numpy as np

from ..arrays import Floats
from ..sea import Sea
from .raster_io import Raster, Window
from .tile import Tile

BLOCK_CELLS = 512
_CACHED_BLOCKS = 128  # 1 MB each
_OPEN_FILES = 8
# GDAL keeps what it reads until the file is closed, up to a twentieth of the machine's memory.
_READS_PER_OPENING = 48


class Blocks:
    """Shared by all threads; a raster handle is not safe in two at once, hence the lock."""

    def __init__(self, raise_sea_floor: bool, sea: Sea | None) -> None:
        self._raise_sea_floor, self._sea = raise_sea_floor, sea
        self._blocks: OrderedDict[tuple[Tile, int, int], Floats] = OrderedDict()
        self._files: dict[Tile, Raster] = {}
        self._reads = 0
        self._lock = threading.Lock()

    def get(self, tile: Tile, row: int, col: int) -> Floats:
        """The block whose first cell is this one."""
        key = (tile, row, col)
        with self._lock:
            if key not in self._blocks:
                self._blocks[key] = self._read(tile, row, col)
                if len(self._blocks) > _CACHED_BLOCKS:
                    self._blocks.popitem(last=False)
            self._blocks.move_to_end(key)
            return self._blocks[key]

    def _read(self, tile: Tile, row: int, col: int) -> Floats:
        if self._reads >= _READS_PER_OPENING or len(self._files) > _OPEN_FILES:
            self.close()
        if tile not in self._files:
            self._files[tile] = tile.open()
        self._reads += 1
        rows, cols = min(BLOCK_CELLS, tile.info.rows - row), min(BLOCK_CELLS, tile.info.cols - col)
        heights_m = tile.heights_m(self._files[tile], Window(row, col, rows, cols))
        if self._raise_sea_floor:
            low_rows, low_cols = np.nonzero(heights_m < 0)
            if self._sea is not None and len(low_rows):
                lonlat = tile.frame.lonlat_deg(low_cols + float(col), low_rows + float(row))
                wet = self._sea.contains(*lonlat)
                low_rows, low_cols = low_rows[wet], low_cols[wet]
            heights_m[low_rows, low_cols] = 0
        return heights_m

    def close(self) -> None:
        while self._files:
            self._files.popitem()[1].close()
        self._reads = 0
