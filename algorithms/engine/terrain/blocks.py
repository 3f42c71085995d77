"""Decoded blocks of the tiles, kept within a fixed amount of memory."""

from __future__ import annotations

import threading
from collections import OrderedDict
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..errors import RadioZonesError
from ..region import Region
from .raster_io import Raster, Window
from .tile import DemSource, Tile

# Wide, because most elevation files are stored row by row.
BLOCK_ROWS, BLOCK_COLS = 256, 1280
_CACHED_BLOCKS = 80  # 1.3 MB each
_OPEN_FILES = 32
# GDAL keeps what it reads until the file is closed, up to a twentieth of the machine's memory.
_READS_PER_OPENING = 100


class Block(NamedTuple):
    heights_m: Floats
    has_voids: bool


class Blocks:
    """Shared by all threads; a raster handle is not safe in two at once, hence the lock."""

    def __init__(self, raise_sea_floor: bool, sea: Region | None) -> None:
        self._raise_sea_floor, self._sea = raise_sea_floor, sea
        self._blocks: OrderedDict[tuple[Tile, int, int], Block] = OrderedDict()
        self._files: dict[Tile, Raster] = {}
        self._reads = 0
        self._lock = threading.Lock()

    def open(self, source: DemSource, path: str) -> Tile:
        """The file stays open for its first reads: opening costs as much as reading a block."""
        if len(self._files) >= _OPEN_FILES:
            self.close()
        raster = source.open(path)
        try:
            tile = Tile(source, path, raster.info)
        except RadioZonesError:
            raster.close()
            raise
        self._files[tile] = raster
        return tile

    def get(self, tile: Tile, row: int, col: int) -> Block:
        """The block whose first cell is this one."""
        key = (tile, row, col)
        with self._lock:
            if key not in self._blocks:
                self._blocks[key] = self._read(tile, row, col)
                if len(self._blocks) > _CACHED_BLOCKS:
                    self._blocks.popitem(last=False)
            self._blocks.move_to_end(key)
            return self._blocks[key]

    def _read(self, tile: Tile, row: int, col: int) -> Block:
        if self._reads >= _READS_PER_OPENING or len(self._files) > _OPEN_FILES:
            self.close()
        if tile not in self._files:
            self._files[tile] = tile.source.open(tile.path)
        self._reads += 1
        rows, cols = min(BLOCK_ROWS, tile.info.rows - row), min(BLOCK_COLS, tile.info.cols - col)
        heights_m = tile.heights_m(self._files[tile], Window(row, col, rows, cols))
        if self._raise_sea_floor:
            low_rows, low_cols = np.nonzero(heights_m < 0)
            if self._sea is not None and len(low_rows):
                lonlat = tile.frame.lonlat_deg(low_cols + float(col), low_rows + float(row))
                wet = self._sea.contains(*lonlat)
                low_rows, low_cols = low_rows[wet], low_cols[wet]
            heights_m[low_rows, low_cols] = 0
        return Block(heights_m, bool(np.isnan(heights_m.min())))

    def close(self) -> None:
        while self._files:
            self._files.popitem()[1].close()
        self._reads = 0
