"""Files as GDAL names them, on disk or packed in archives, and the archives' own checksums.

GDAL reads a part of an archive without testing its checksum, and so takes damage for data.
"""

from __future__ import annotations

import gzip
import os
import re
import struct
import tarfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path, PurePosixPath
from typing import IO, Any, NamedTuple

from ..errors import RadioZonesError
from ..i18n import tr
from ..progress import Progress

_CHUNK_BYTES = 2**20
_PACKED = re.compile(r"/vsi(zip|gzip|tar)[/\\](.+)", re.DOTALL)
_ZIP_SUFFIXES = (".zip", ".kmz", ".shz", ".xlsx", ".xlsm", ".ods")
_ARCHIVE_END = re.compile(r"\.(zip|kmz|shz|xlsx|xlsm|ods|tar|tgz|gz)(?=[/\\]|$)", re.IGNORECASE)
# One part of a file, such as NETCDF:"heights.nc":z.
_SUBDATASET = re.compile(r'([A-Z]\w+:(?:\d+:)?"?)(?!//)([^"]+?\.\w+)("?(?::.*)?)')
# zipfile raises the last three for damaged names, flags and offsets.
_FAULTS = (
    *(OSError, EOFError, zlib.error, zipfile.BadZipFile, tarfile.TarError),
    *(ValueError, RuntimeError, OverflowError),
)
_READABLE_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
_REMEMBERED = 10_000
_found_whole: set[tuple[object, ...]] = set()


class DamagedFileError(RadioZonesError):
    """Its text is the cause alone. The caller names the input and the remedy."""


class _Packed(NamedTuple):
    kind: str
    archive: str
    member: str


def name_of(path: str) -> str:
    return re.split(r"[/\\]", path)[-1]


def cut_short(path: str) -> DamagedFileError:
    return DamagedFileError(tr("'{name}' is cut short", name=name_of(path)))


def absent(path: str) -> DamagedFileError:
    return DamagedFileError(tr("'{name}' is missing", name=path))


def garbled(path: str) -> DamagedFileError:
    return DamagedFileError(tr("a part of '{name}' is damaged", name=name_of(path)))


def split_subdataset(name: str) -> tuple[str, str, str]:
    """What stands before the file's path, the path, and what stands after it."""
    match = _SUBDATASET.fullmatch(name)
    return (match[1], match[2], match[3]) if match else ("", name, "")


def _packed(path: str) -> _Packed | None:
    if not (match := _PACKED.fullmatch(path)):
        return None
    kind, rest = match.groups()
    if kind == "gzip":
        return _Packed(kind, rest, "")
    if rest.startswith("{"):
        archive, _, member = rest[1:].rpartition("}")
    else:
        ends = [end.end() for end in _ARCHIVE_END.finditer(rest)] or [len(rest)]
        end = next((at for at in ends if not os.path.isdir(rest[:at])), ends[-1])  # noqa: PTH112
        archive, member = rest[:end], rest[end:]
    return _Packed(kind, archive, member.replace("\\", "/").strip("/"))


def disk_path(path: str) -> Path | None:
    """The file that holds this one, or this one itself. None if it is remote or in memory."""
    while packed := _packed(path):
        path = packed.archive
    return None if re.match(r"/vsi\w+[/?]|\w{2,}:|\s*<", path) else Path(path)


def is_packed(path: str) -> bool:
    return _packed(path) is not None or path.lower().endswith((*_ZIP_SUFFIXES, ".gz"))


def _members(packed: _Packed, stack: ExitStack) -> tuple[Any, dict[str, Any]]:
    """The open archive, and its files by their names in lower case."""
    file = _opened(packed.archive, stack)[0]
    archive: Any
    if packed.kind == "zip":
        archive = stack.enter_context(zipfile.ZipFile(file))
        named = [(entry.filename, entry) for entry in archive.infolist() if not entry.is_dir()]
    else:
        archive = stack.enter_context(tarfile.open(fileobj=file))  # noqa: SIM115
        named = [(entry.name, entry) for entry in archive if entry.isfile()]
    return archive, {n.replace("\\", "/").removeprefix("./").lower(): entry for n, entry in named}


def _opened(path: str, stack: ExitStack) -> tuple[Any, int | None]:
    """With its size, where that is known before it is read."""
    if (packed := _packed(path)) is None:
        return stack.enter_context(Path(path).open("rb")), Path(path).stat().st_size
    if packed.kind == "gzip":
        return stack.enter_context(gzip.open(_opened(packed.archive, stack)[0])), None
    archive, members = _members(packed, stack)
    # GDAL takes an archive of one file for that file.
    name = packed.member.lower() or (next(iter(members)) if len(members) == 1 else "")
    if name not in members:
        raise FileNotFoundError(path)
    if packed.kind == "tar":
        return archive.extractfile(members[name]), members[name].size
    if members[name].compress_type not in _READABLE_METHODS:
        raise FileNotFoundError(path)
    return stack.enter_context(archive.open(members[name])), members[name].file_size


@contextmanager
def _faults_as_damage(path: str) -> Iterator[None]:
    try:
        yield
    except _FAULTS as error:
        raise garbled(str(disk_path(path) or path)) from error


def can_open(path: str) -> bool:
    """False for what only GDAL can reach too, such as a remote file or a rare compression."""
    if disk_path(path) is None:
        return False
    try:
        with ExitStack() as stack:
            _opened(path, stack)
    except _FAULTS:
        return False
    return True


@contextmanager
def opened(path: str) -> Iterator[IO[bytes]]:
    with _faults_as_damage(path), ExitStack() as stack:
        yield _opened(path, stack)[0]


def size_bytes(path: str) -> int:
    with _faults_as_damage(path), ExitStack() as stack:
        file, size = _opened(path, stack)
        return int(file.seek(0, os.SEEK_END)) if size is None else size


def chunks_of(file: IO[bytes], progress: Progress, size: int = _CHUNK_BYTES) -> Iterator[bytes]:
    return progress.checked(iter(lambda: file.read(size), b""))


def read_struct(file: IO[bytes], layout: str, path: str) -> tuple[int, ...]:
    data = file.read(size := struct.calcsize(layout))
    if len(data) < size:
        raise cut_short(path)
    return struct.unpack(layout, data)


def packed_files(path: str) -> list[str]:
    """The path of each file in a zip or tar archive, or in that folder of it."""
    if (packed := _packed(path) or _packed(f"/vsizip/{path}")) is None:
        return []
    with _faults_as_damage(path), ExitStack() as stack:
        names = _members(packed, stack)[1]
    folder = f"{packed.member.lower()}/".lstrip("/")
    inside = (name for name in names if name.startswith(folder) and "__macosx" not in name)
    return [f"/vsi{packed.kind}/{{{packed.archive}}}/{name}" for name in inside]


def state_of(path: str) -> tuple[object, ...]:
    """It changes whenever the file does."""
    if (file := disk_path(path)) is None or not file.exists():
        return (path,)
    stat = file.stat()
    return path, stat.st_ino, stat.st_size, stat.st_mtime_ns, stat.st_ctime_ns


def _read_through(file: IO[bytes], progress: Progress) -> None:
    """The checksum is tested when the end is reached."""
    for _ in chunks_of(file, progress):
        pass


def _verify_zip(packed: _Packed, stack: ExitStack, progress: Progress) -> None:
    archive, members = _members(packed, stack)
    member = packed.member.lower()
    stem = f"{PurePosixPath(member).with_suffix('')}." if member in members else ""
    for name, entry in members.items():
        if name.startswith(stem) and entry.compress_type in _READABLE_METHODS:
            with archive.open(entry) as file:
                _read_through(file, progress)
        else:
            # A name that is damaged in the archive's index would hide a file that belongs here.
            archive.fp.seek(entry.header_offset + 26)
            length = int.from_bytes(archive.fp.read(4)[:2], "little")
            encoding = "utf-8" if entry.flag_bits & 0x800 else "cp437"
            if archive.fp.read(length).decode(encoding) != entry.orig_filename:
                raise zipfile.BadZipFile


def verify_checksums(path: str, progress: Progress) -> None:
    """Of a packed file and those that share its stem, or of a whole archive."""
    if not is_packed(path) or (file := disk_path(path)) is None or file.is_dir():
        return
    if not file.exists():
        raise absent(str(file))
    if (state := state_of(path)) in _found_whole:
        return
    packed = _packed(path) or _Packed("gzip" if path.lower().endswith(".gz") else "zip", path, "")
    try:
        with ExitStack() as stack:
            if packed.kind == "zip":
                _verify_zip(packed, stack, progress)
            elif packed.archive.lower().endswith(".tar"):
                _members(packed, stack)
            else:
                _read_through(_opened(f"/vsigzip/{packed.archive}", stack)[0], progress)
    except _FAULTS as error:
        raise DamagedFileError(
            tr("the archive '{name}' is cut short or fails its checksum", name=file.name)
        ) from error
    if len(_found_whole) >= _REMEMBERED:
        _found_whole.clear()
    _found_whole.add(state)
