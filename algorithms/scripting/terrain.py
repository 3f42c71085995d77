"""A script's terrain: the files, and how they are to be read."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from os import PathLike, fspath
from typing import Any

from ..engine.formats.archives import disk_path
from ..engine.geometry.region import Region
from ..engine.terrain import reader
from ..engine.terrain.tile import FOOT_M, DemSource
from .checks import Choice, File, Flag, Number, Option, checked_class, existing, wrong_type
from .errors import InputError

_UNITS_M = {None: None, "m": 1.0, "ft": FOOT_M}
TERRAIN_OPTIONS: dict[str, Option] = {
    "unit": Choice("DEM_UNIT", tuple(_UNITS_M)),
    "missing": Choice("MISSING", ("report", "sea_level")),
    "raise_sea_floor": Flag("RAISE_SEA_FLOOR"),
    "land_cover": File("CLUTTER"),
    "land_cover_classes": Choice("CLUTTER_CLASSES", ("corine", "worldcover")),
    "cache_folder": File("CACHE", is_folder=True),
    "cache_mb": Number("CACHE_MB", 1, 1e7),
}


@checked_class(TERRAIN_OPTIONS, positional=1)
@dataclass(frozen=True)
class Terrain:
    """One elevation raster or a list of them, in any CRS. The first with data wins.

    `unit` is "m" or "ft", for files that state none or a wrong one. `missing` terrain is
    reported, or with "sea_level" taken as 0 m. `raise_sea_floor` lifts depths to 0 m.
    `land_cover` is a raster of "corine" or "worldcover" classes, for a model that takes clutter.
    Path losses are kept between runs in a `cache_folder`, if one is given, up to `cache_mb`.

    The files are checked here, and are open only while a function runs.
    """

    files: Any
    unit: str | None = None
    missing: str = "report"
    raise_sea_floor: bool = False
    land_cover: str | PathLike[str] | None = None
    land_cover_classes: str = "corine"
    cache_folder: str | PathLike[str] | None = None
    cache_mb: float = 2000

    def __post_init__(self) -> None:
        is_several = isinstance(self.files, Iterable) and not isinstance(self.files, (str, bytes))
        files = list(self.files) if is_several else [self.files]
        if not files:
            raise InputError(
                "Terrain: the list of files is empty. Check the folder and the pattern."
            )
        for file in files:
            if not isinstance(file, (str, PathLike)):
                raise wrong_type("Terrain", file, "a path")
            existing("Terrain", disk_path(fspath(file)) or file)
        object.__setattr__(self, "files", tuple(map(fspath, files)))
        with opened(self, None):
            pass


def opened(terrain: Terrain, sea: Region | None) -> reader.Terrain:
    sources = [DemSource(file, unit_m=_UNITS_M[terrain.unit]) for file in terrain.files]
    return reader.Terrain(sources, raise_sea_floor=terrain.raise_sea_floor, sea=sea)
