"""Lists in gzip and zip files. None is unpacked before its size is known to be within the limit."""

from __future__ import annotations

import gzip
import re
import shutil
import tempfile
import weakref
import zipfile
import zlib
from itertools import count, islice
from pathlib import Path, PurePosixPath
from typing import IO

from ..errors import RadioZonesError
from ..i18n import tr
from ..progress import Progress
from . import sheet
from .archives import chunks_of
from .sheet import refuse_if_too_large

# What a preview reads of a text.
PREVIEW_BYTES = 2**18
_GZIP, _ZIP = b"\x1f\x8b", b"PK\x03\x04"
# Deflate packs no tighter than this.
_TIGHTEST = 1032
_WORKBOOK_PARTS = {"[content_types].xml", "mimetype"}
_TEXTS = (".csv", ".tsv", ".txt", ".dat", ".tab", "")
_LISTS = (
    *_TEXTS,
    ".xlsx",
    ".xlsm",
    ".xls",
    ".ods",
    ".qth",
    ".kml",
    ".shp",
    ".gpkg",
    ".geojson",
    ".json",
    ".gml",
    ".gpx",
    ".mif",
)
_NO_LISTS = ("readme", "license", "licence", "liesmich", "lisezmoi", "leeme")
_MOST_MEMBERS = 5000
_FAULTS = (
    EOFError,
    zlib.error,
    zipfile.BadZipFile,
    gzip.BadGzipFile,
    NotImplementedError,
    RuntimeError,
    ValueError,
)


class Scratch:
    """A temporary folder that is made on first use, and goes when nothing refers to this."""

    def __init__(self) -> None:
        self._root: Path | None = None
        self._numbers = count()

    def folder(self) -> Path:
        """A new and empty one."""
        if self._root is None:
            self._root = Path(tempfile.mkdtemp(prefix="radiozones-"))
            weakref.finalize(self, shutil.rmtree, self._root, ignore_errors=True)
        (folder := self._root / str(next(self._numbers))).mkdir()
        return folder


def _copy(source: IO[bytes], target: Path, progress: Progress, *, is_preview: bool) -> Path:
    """A preview needs only the start of a text; a little more shows that there is more."""
    is_cut = is_preview and target.suffix.lower() in _TEXTS
    with target.open("wb") as file:
        file.writelines(
            islice(chunks_of(source, progress, 2 * PREVIEW_BYTES), 1 if is_cut else None)
        )
    return target


def _refuse_large_gzip(path: Path, progress: Progress, *, is_preview: bool) -> None:
    """Its last bytes state a size, but only that of its last part, and only up to 4 GB."""
    if path.stat().st_size * _TIGHTEST <= sheet.MAX_FILE_MB * 2**20 or is_preview:
        return
    size_bytes = 0
    with gzip.open(path) as file:
        for chunk in chunks_of(file, progress):  # type: ignore[arg-type]
            size_bytes += len(chunk)
            refuse_if_too_large(size_bytes=size_bytes)


def _gunzipped(path: Path, scratch: Scratch, progress: Progress, *, is_preview: bool) -> Path:
    name = path.stem if path.suffix.lower() == ".gz" else path.name
    _refuse_large_gzip(
        path, progress, is_preview=is_preview and Path(name).suffix.lower() in _TEXTS
    )
    with gzip.open(path) as file:
        return _copy(file, scratch.folder() / (name or "list"), progress, is_preview=is_preview)  # type: ignore[arg-type]


def _unzipped(path: Path, scratch: Scratch, progress: Progress, *, is_preview: bool) -> list[Path]:
    with zipfile.ZipFile(path) as archive:
        entries = [e for e in archive.infolist() if not e.is_dir() and "__MACOSX" not in e.filename]
        if _WORKBOOK_PARTS & {entry.filename.lower() for entry in entries}:
            return [path]
        # No part gives more bytes than it states.
        refuse_if_too_large(size_bytes=sum(entry.file_size for entry in entries))
        if len(entries) > _MOST_MEMBERS:
            raise RadioZonesError(
                tr(
                    "it holds more than {limit} files. Unpack the list from it.",
                    limit=_MOST_MEMBERS,
                )
            )
        folders: dict[PurePosixPath, Path] = {}
        files = []
        for entry in entries:
            # Only its last name is used, so that no file can land outside the folder.
            inner = PurePosixPath(entry.filename.replace("\\", "/"))
            if inner.parent not in folders:
                folders[inner.parent] = scratch.folder()
            name = re.sub(r'[:*?"<>|\0]|^\.+$', "_", inner.name)[-150:]
            with archive.open(entry) as file:
                files.append(
                    _copy(file, folders[inner.parent] / name, progress, is_preview=is_preview)
                )
    lists = [
        f
        for f in files
        if f.suffix.lower() in _LISTS and f.stem.lower() not in _NO_LISTS and f.name[0] != "."
    ]
    if not lists and len(files) != 1:
        raise RadioZonesError(tr("it holds no list of stations. Unpack it, and pick the list."))
    return sorted(set(lists)) or files


def unpacked(
    path: Path, scratch: Scratch, progress: Progress, *, is_preview: bool = False
) -> list[Path]:
    """The files in it that may be lists; or just the file itself, if it is no archive."""
    with path.open("rb") as file:
        start = file.read(4)
    try:
        if start.startswith(_GZIP):
            return [_gunzipped(path, scratch, progress, is_preview=is_preview)]
        if start == _ZIP and path.suffix.lower() not in (".xlsx", ".xlsm", ".ods"):
            return _unzipped(path, scratch, progress, is_preview=is_preview)
    except _FAULTS as error:
        raise RadioZonesError(
            tr(
                "the archive is damaged, cut short or locked by a password. Get a complete copy, "
                "or unpack it."
            )
        ) from error
    return [path]
