"""The terrain reader: any number of rasters in any CRS, the first with data winning."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property
from os import PathLike, fspath
from pathlib import Path

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..geometry.geodesy import unit_vectors
from ..geometry.region import Region
from ..i18n import tr
from ..progress import SILENT, Progress
from .blocks import Blocks
from .frame import Frame
from .grid import Grid
from .pages import Pages
from .tile import DemSource, Tile, raster_paths


class Terrain:
    """Use it in a `with` block, which closes the files.

    `raise_sea_floor` lifts heights below 0 to 0: inside `sea` if that is given, else everywhere.
    """

    def __init__(
        self,
        sources: Iterable[DemSource | str | PathLike[str]],
        *,
        raise_sea_floor: bool = False,
        sea: Region | None = None,
        progress: Progress = SILENT,
    ) -> None:
        self._blocks = Blocks(raise_sea_floor, sea)
        self._tiles: list[Tile] = []
        self.grids: list[Grid] = []
        self.pages = Pages()
        # The warnings of an earlier run, whose results this one uses.
        self.recalled: set[str] = set()
        for given in sources:
            source = given if isinstance(given, DemSource) else DemSource(fspath(given))
            first = len(self._tiles)
            for path in raster_paths(source):
                progress.check()
                self._tiles.append(tile := self._blocks.open(source, path, progress))
                if any(tile.overlaps(other) for other in self._tiles[first:-1]):
                    raise source.error(
                        tr("it holds several rasters of the same area. Unpack it, and select one.")
                    )
                for frame in tile.frame.round_the_globe(tile.info.cols):
                    self._place(tile, frame)

    def _place(self, tile: Tile, frame: Frame) -> None:
        """Join a grid, unless that would lift the tile over one that was listed before it."""
        for rank in reversed(range(len(self.grids))):
            grid = self.grids[rank]
            offset = grid.frame.offset_of(frame, tile.info.rows, tile.info.cols)
            if offset is not None:
                passed = {other for later in self.grids[rank + 1 :] for other in later.tiles}
                if not any(other.overlaps(tile) for other in passed - {tile}):
                    grid.add(tile, *offset)
                    return
        self.grids.append(Grid(frame, self._blocks))
        self.grids[-1].add(tile, 0, 0)

    def __enter__(self) -> Terrain:
        return self

    def __exit__(self, *_: object) -> None:
        self._blocks.close()
        self.pages.close()

    @property
    def warnings(self) -> list[str]:
        """What was found amiss in the parts read so far."""
        found = [tile.warning for tile in self._tiles if tile.warning]
        return [*found, *sorted(self.recalled.difference(found))]

    @cached_property
    def fingerprint(self) -> str:
        return self._blocks.fingerprint

    def files(self) -> set[Path]:
        """Every file on disk that it may read: tiles, VRTs, archives and sidecars."""
        return self._blocks.files()

    def _unsettled(
        self, lon_deg: Floats, lat_deg: Floats, settled: Bools
    ) -> Iterator[tuple[Grid, Ints, Floats, Floats]]:
        """Each grid in turn, with the points near it that the caller has not yet marked."""
        points = unit_vectors(lon_deg.ravel(), lat_deg.ravel())
        for grid in self.grids:
            at = np.flatnonzero(~settled)
            at = at[grid.is_near(points[at], 0)]
            yield grid, at, *grid.frame.cells(lon_deg.ravel()[at], lat_deg.ravel()[at])

    def heights_m(self, lon_deg: Floats, lat_deg: Floats, progress: Progress = SILENT) -> Floats:
        """Bilinear between cell centres; NaN where there is no terrain."""
        result = np.full(lon_deg.size, np.nan)
        found = np.zeros(lon_deg.size, dtype=bool)
        for grid, at, cols, rows in self._unsettled(lon_deg, lat_deg, found):
            result[at] = grid.sample_m(cols, rows, progress)
            found[at] = ~np.isnan(result[at])
        return result.reshape(lon_deg.shape)

    def covers(self, lon_deg: Floats, lat_deg: Floats) -> Bools:
        """Whether each point lies on a tile, void or not."""
        covered = np.zeros(lon_deg.size, dtype=bool)
        for grid, at, cols, rows in self._unsettled(lon_deg, lat_deg, covered):
            covered[at] = grid.has_file(cols, rows)
        return covered.reshape(lon_deg.shape)
