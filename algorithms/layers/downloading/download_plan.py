"""Where each square of a download comes from: the cache, the source, its fallback, or nowhere."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from qgis.core import QgsGeometry, QgsRectangle

from ...engine.progress import Progress
from ...engine.terrain.copernicus import WITHHELD, Square
from ...engine.terrain.raster_io import RasterInfo
from ..reading.polygons import world_map
from ..run import Run
from .download import TileStore

# The world map's coast may be this far out.
_COAST_ERROR_DEG = 0.02


def _with_land(run: Run, squares: Sequence[Square]) -> list[Square]:
    if not squares:
        return []
    world = world_map(run, run.progress(0, 1).quiet())
    countries = list(map(world.geometry, range(len(world))))

    def has_land(square: Square) -> bool:
        box = QgsRectangle(square.lon, square.lat, square.lon + 1, square.lat + 1)
        box.grow(-_COAST_ERROR_DEG)
        return square in WITHHELD or any(map(QgsGeometry.fromRect(box).intersects, countries))

    return list(filter(has_land, run.progress(0, 1).checked(squares)))


@dataclass
class DownloadPlan:
    """`fallback` serves the squares that `store` lacks."""

    store: TileStore
    fallback: TileStore | None
    suppliers: dict[Square, TileStore] = field(default_factory=dict)
    # The tiles at hand, and the sizes of those to fetch: 0 where the source does not tell.
    infos: dict[Square, RasterInfo] = field(default_factory=dict)
    sizes_bytes: dict[Square, int] = field(default_factory=dict)
    sea: list[Square] = field(default_factory=list)
    missing_land: list[Square] = field(default_factory=list)

    def _find(self, square: Square) -> bool:
        for store in filter(None, (self.store, self.fallback)):
            if info := store.cached(square):
                self.infos[square] = info
            elif self._is_filled_already(square, store):
                continue
            elif (size := store.size_bytes(square)) is not None:
                self.sizes_bytes[square] = size
            else:
                continue
            self.suppliers[square] = store
            return True
        return False

    def _is_filled_already(self, square: Square, store: TileStore) -> bool:
        """Then a second run needs no connection."""
        if store is not self.store or self.fallback is None or square not in WITHHELD:
            return False
        return store.is_known_absent(square) and self.fallback.path(square).exists()

    def survey(self, run: Run, wanted: Sequence[Square], progress: Progress) -> None:
        """Sea is remembered. For land the sources are asked again each time."""
        marked = [square for square in wanted if self.store.is_known_sea(square, self.fallback)]
        known_sea = set(marked) - set(_with_land(run, marked))
        absent = [
            square
            for square in progress.each(wanted, len(wanted))
            if square not in known_sea and not self._find(square)
        ]
        self.missing_land = _with_land(run, absent)
        self.sea = [square for square in (*known_sea, *absent) if square not in self.missing_land]

    def fetch(self, square: Square) -> int:
        """The tile's size in bytes."""
        store = self.suppliers[square]
        self.infos[square] = store.fetch(square, self.sizes_bytes[square])
        return store.path(square).stat().st_size

    def remember(self) -> None:
        """Only a source that has given a tile is believed about the sea."""
        for square in self.filled():
            self.store.note_absent(square)
        if self.store in self.suppliers.values():
            for square in self.sea:
                self.store.note_sea(square, self.fallback)

    def filled(self) -> list[Square]:
        return [square for square, store in self.suppliers.items() if store is self.fallback]

    def tiles(self) -> dict[Square, tuple[Path, RasterInfo]]:
        return {
            square: (self.suppliers[square].path(square), info)
            for square, info in self.infos.items()
        }

    def credit(self) -> str:
        """For each product that is used."""
        used = (store for store in (self.store, self.fallback) if store in self.suppliers.values())
        return " ".join(store.product.credit for store in used if store)
