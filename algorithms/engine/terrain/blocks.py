"""Decoded blocks of the tiles, kept within a fixed amount of memory."""

from __future__ import annotations

import threading
from collections import OrderedDict
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats
from ..errors import RadioZonesError
from ..fingerprints import files_fingerprint, fingerprint
from ..geometry.region import Region
from ..progress import SILENT, Progress
from .input_raster import InputRaster
from .raster_files import with_sidecars
from .raster_io import RasterLibraryError, Window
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
        self._rasters: dict[Tile, InputRaster] = {}
        self._open: set[Tile] = set()
        self._reads = 0
        self._lock = threading.Lock()

    def open(self, source: DemSource, path: str, progress: Progress = SILENT) -> Tile:
        """The file stays open for its first reads: opening costs as much as reading a block."""
        if len(self._open) >= _OPEN_FILES:
            self.close()
        raster = source.open(path, progress)
        try:
            tile = Tile(source, path, raster.info)
        except RadioZonesError:
            raster.close()
            raise
        self._rasters[tile] = raster
        self._open.add(tile)
        return tile

    def files(self) -> set[Path]:
        return with_sidecars(file for raster in self._rasters.values() for file in raster.files)

    @property
    def fingerprint(self) -> str:
        files = with_sidecars(file for each in self._rasters.values() for file in each.all_files())
        sources = [(tile.source, tile.path) for tile in self._rasters]
        sea = self._sea if self._raise_sea_floor else None
        return fingerprint(sources, files_fingerprint(files), self._raise_sea_floor, sea)

    def covers(self, tile: Tile, cols: Floats, rows: Floats) -> Bools:
        """False in a VRT's gaps. The points are on the tile, counted from its corner."""
        try:
            with self._lock:
                return self._rasters[tile].covers(cols, rows)
        except RasterLibraryError as error:
            raise tile.source.unreadable(error) from error

    def get(self, tile: Tile, row: int, col: int, progress: Progress = SILENT) -> Block:
        """The block whose first cell is this one."""
        key = (tile, row, col)
        with self._lock:
            if key not in self._blocks:
                self._blocks[key] = self._read(tile, row, col, progress)
                if len(self._blocks) > _CACHED_BLOCKS:
                    self._blocks.popitem(last=False)
            self._blocks.move_to_end(key)
            return self._blocks[key]

    def _read(self, tile: Tile, row: int, col: int, progress: Progress) -> Block:
        if self._reads >= _READS_PER_OPENING or len(self._open) > _OPEN_FILES:
            self.close()
        self._open.add(tile)
        self._reads += 1
        rows, cols = min(BLOCK_ROWS, tile.info.rows - row), min(BLOCK_COLS, tile.info.cols - col)
        raster, window = self._rasters[tile], Window(row, col, rows, cols)
        try:
            raster.verify(window, progress)
        except RasterLibraryError as error:
            raise tile.source.unreadable(error) from error
        heights_m = tile.heights_m(raster, window)
        if self._raise_sea_floor:
            low_rows, low_cols = np.nonzero(heights_m < 0)
            if self._sea is not None and len(low_rows):
                lonlat = tile.frame.lonlat_deg(low_cols + float(col), low_rows + float(row))
                wet = self._sea.contains(*lonlat)
                low_rows, low_cols = low_rows[wet], low_cols[wet]
            heights_m[low_rows, low_cols] = 0
        return Block(heights_m, bool(np.isnan(heights_m.min())))

    def close(self) -> None:
        while self._open:
            self._rasters[self._open.pop()].close()
        self._reads = 0
