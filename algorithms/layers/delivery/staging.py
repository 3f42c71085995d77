"""A hidden folder beside a target, where its new files are made and its earlier ones are kept."""

from __future__ import annotations

import errno
import glob
import os
import secrets
import shutil
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsLayerMetadata

from .database import Database
from .parts import METADATA, parts_of
from .targets import Target

_NO_SYNC = (errno.EINVAL, errno.ENOTSUP)


def require_replaceable(path: Path) -> None:
    """Only a file geodatabase is a folder that an output may replace."""
    if path.is_dir() and path.suffix.lower() != ".gdb":
        code = errno.EISDIR
    elif path.exists() and not (os.access(path, os.W_OK) and (path.is_file() or path.is_dir())):
        code = errno.EACCES
    else:
        return
    raise OSError(code, os.strerror(code))


class Stage:
    def __init__(self, target: Path) -> None:
        require_replaceable(target)
        self.target = target
        # Not mkdtemp: on Windows a file moved out of its folder stays its owner's alone.
        self.folder = target.with_name(f".radiozones-{secrets.token_hex(6)}")
        self.new, self.earlier = self.folder / "new", self.folder / "earlier"
        # Where to write.
        self.path = self.new / target.name
        # Files beside the target that must go with it, besides its own parts.
        self.obsolete: list[Path] = []
        # Set if the target is changed by a transaction, and not replaced.
        self.database: Database | None = None
        # Set if the folder holds the only copy of an earlier file.
        self.is_kept = False
        self.folder.mkdir()
        try:
            self.new.mkdir()
            self.earlier.mkdir()
        except OSError:
            self.discard()
            raise

    def files(self) -> list[Path]:
        return sorted(self.new.iterdir())

    def main_file(self) -> Path:
        """QGIS may add a suffix or lower its case; a Shapefile with no geometry is only a .dbf."""
        path = self.path
        names = {file.name for file in self.files()}
        added = sorted(self.new.glob(glob.escape(path.name) + ".*"))
        usual = path, path.with_suffix(path.suffix.lower()), path.with_suffix(".shp")
        of_several = (path.with_name(path.name + suffix) for suffix in (".shp", ".tab", ".dbf"))
        candidates = *usual, path.with_suffix(".dbf"), *of_several, *added
        written = (file for file in candidates if file.name in names and file.suffix != METADATA)
        return next(written, path)

    def place_of(self, file: Path, number: int = 0) -> Path:
        """Where a new file goes. With a number, `zones.shp` becomes `zones_2.shp`."""
        name = file.name
        if number:
            stem = self.main_file().stem
            name = f"{stem}_{number}{name[len(stem) :]}"
        return self.target.with_name(name)

    def places(self, number: int = 0) -> list[Path]:
        """Every name that the delivery writes or clears."""
        written = [self.place_of(file, number) for file in self.files()]
        cleared = parts_of(self.place_of(self.main_file(), number))
        return list(dict.fromkeys([*written, *cleared, *([] if number else self.obsolete)]))

    def flush(self) -> None:
        """A network drive may report a full disk only now."""
        for file in filter(Path.is_file, self.new.rglob("*")):
            with file.open("r+b") as opened:
                try:
                    os.fsync(opened.fileno())
                except OSError as error:
                    if error.errno not in _NO_SYNC:
                        raise

    def release(self) -> None:
        if self.database is not None:
            self.database.close()
            self.database = None

    def clear(self) -> None:
        self.release()
        shutil.rmtree(self.new)
        self.new.mkdir()

    def discard(self) -> None:
        self.release()
        shutil.rmtree(self.new if self.is_kept else self.folder, ignore_errors=True)


@dataclass
class StagedOutput:
    """An output that goes to a file. Tables of one file share a stage."""

    target: Target
    stage: Stage
    # Where to write it.
    path: Path
    is_written: bool = False
    metadata: QgsLayerMetadata | None = None
    # Its style, if it goes into a GeoPackage.
    qml: str = ""
