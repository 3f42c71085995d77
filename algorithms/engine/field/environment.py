"""What lies under a path."""

from __future__ import annotations

import math
import threading
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats
from ..cache import Cache, Record
from ..fingerprints import UnknownError, code_fingerprint, fingerprint
from ..i18n import tr
from ..progress import Progress
from ..stations import Stations
from ..statuses import Statuses
from ..terrain import diagnosis
from ..terrain.long_paths import LongPaths
from ..terrain.reader import Terrain
from .clutter import Clutter

# No profile has longer steps.
STEP_KM = 0.1
# A path may lack this much terrain in all, which is then level with the ground before it.
VOID_KM = 1.0


def assumed_caution() -> str:
    return tr(
        "missing terrain was taken as flat, at 0 m. If that area is land, add its terrain tiles."
    )


def left_cover_caution() -> str:
    return tr(
        "some of its paths extend beyond the land cover, so no clutter was applied there. Use a "
        "land cover raster with a larger extent."
    )


class Watched(NamedTuple):
    """The cautions that were noted, and the stations for which another model stood in."""

    doubts: set[str]
    estimated: set[int]


_thread = threading.local()


@dataclass(frozen=True)
class PathEnvironment:
    """`cell_km` is the detail of zones drawn from it; NaN suits it to each zone's size.

    `doubts` gathers, for each site, the cautions about the terrain that its paths met.
    """

    terrain: Terrain
    clutter: Clutter | None = None
    missing_is_sea: bool = False
    cell_km: float = math.nan
    doubts: dict[tuple[float, float], set[str]] = field(default_factory=dict)
    cache: Cache | None = None

    def key(self, *values: object) -> str:
        """For what depends on these values and on the terrain. Empty if it cannot be kept."""
        if self.cache is None:
            return ""
        # Cautions are kept in the user's language.
        code = code_fingerprint(), assumed_caution()
        try:
            return fingerprint(code, self.terrain, self.clutter, self.missing_is_sea, values)
        except UnknownError:
            return ""

    def recall(self, key: str) -> dict[str, Record]:
        records = {}
        for name, record in self.cache.records(key).items() if self.cache and key else ():
            notes, warnings = record.notes
            records[name] = record._replace(notes=notes)
            self.terrain.recalled.update(warnings)
        return records

    def keep(self, key: str, name: str, record: Record) -> None:
        if self.cache and key:
            self.cache.add(key, name, record._replace(notes=[record.notes, self.terrain.warnings]))

    def kept(
        self, key: str, site_deg: tuple[float, float], compute: Callable[[Watched], Record]
    ) -> Record:
        """The record of this key, or else a new one, with the cautions that it gave a site."""
        if stored := self.recall(key).get(""):
            notes, doubts = stored.notes
            self.note(site_deg, doubts)
            return stored._replace(notes=notes)
        _thread.watched = watched = Watched(set(), set())
        try:
            record = compute(watched)
        finally:
            del _thread.watched
        self.keep(key, "", record._replace(notes=[record.notes, sorted(watched.doubts)]))
        return record

    def note(self, site_deg: tuple[float, float], doubts: Iterable[str]) -> None:
        for text in doubts:
            self.doubts.setdefault(site_deg, set()).add(text)
            if hasattr(_thread, "watched"):
                _thread.watched.doubts.add(text)

    def note_estimate(self, row: int) -> None:
        if hasattr(_thread, "watched"):
            _thread.watched.estimated.add(row)

    @property
    def has_left_cover(self) -> bool:
        return any(left_cover_caution() in texts for texts in self.doubts.values())

    def flood(
        self, start_deg: tuple[float, float], ground_m: Floats, is_sea: Bools | bool
    ) -> Bools:
        """Put missing ground at 0 m where it is sea; and tell which profiles only assume that."""
        if diagnosis.is_padded(ground_m):
            self.doubts.setdefault(start_deg, set()).add(diagnosis.padding_caution())
        is_void, is_assumed = np.isnan(ground_m), np.zeros(len(ground_m), dtype=bool)
        if not is_void.any():
            return is_assumed
        if self.missing_is_sea:
            is_assumed |= (is_void & ~np.asarray(is_sea)).any(axis=1)
        if is_assumed.any():
            self.doubts.setdefault(start_deg, set()).add(assumed_caution())
        ground_m[is_void & (self.missing_is_sea | is_sea)] = 0
        return is_assumed

    def clutter_m(
        self, start_deg: tuple[float, float], cols: Floats, rows: Floats, progress: Progress
    ) -> Floats:
        """At these cells of the land cover, on paths from one site."""
        if self.clutter is None:
            return np.zeros(cols.shape)
        heights_m, is_covered = self.clutter.sample(cols, rows, progress)
        if not is_covered:
            self.doubts.setdefault(start_deg, set()).add(left_cover_caution())
        return heights_m

    def classes(self, paths: LongPaths, along: Floats, progress: Progress) -> Floats | None:
        """Of the land cover, if there is one."""
        if self.clutter is None:
            return None
        return self.clutter.classes(*paths.cells(self.clutter.cells, along), progress)

    def add_doubts(self, stations: Stations, statuses: Statuses) -> None:
        for row, place in enumerate(zip(stations.lon_deg.tolist(), stations.lat_deg.tolist())):
            for text in sorted(self.doubts.get(place, ())):
                statuses.caution(row, text)
