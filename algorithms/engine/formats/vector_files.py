"""Damage in a layer's files that OGR passes over, or that a selection or a filter would hide."""

from __future__ import annotations

import json
import struct
from pathlib import Path, PurePath

import numpy as np

from ..i18n import tr
from ..progress import Progress
from . import archives, text_layers
from .archives import (
    absent,
    can_open,
    chunks_of,
    cut_short,
    garbled,
    opened,
    read_struct,
    size_bytes,
)

_SHAPE_HEADER_BYTES = 100
_INDEX_NODE_BYTES = 40
_PAGE_BYTES = 512


def _dbf_records(path: str, progress: Progress) -> int:
    """With those that are marked as deleted."""
    with opened(path) as file:
        count, header_bytes, record_bytes = read_struct(file, "<4xIHH", path)
        if size_bytes(path) < header_bytes + count * record_bytes:
            raise cut_short(path)
        if not record_bytes:
            raise garbled(path)
        file.seek(header_bytes)
        left = count
        for chunk in chunks_of(file, progress, record_bytes * (2**20 // record_bytes)):
            rows = min(len(chunk) // record_bytes, left)
            records = np.frombuffer(chunk, np.uint8, rows * record_bytes).reshape(-1, record_bytes)
            if not records[records[:, 0] == 0].any(axis=1).all():
                raise garbled(path)
            left -= rows
    return count


def _shape_records(shapes: str, index: str, progress: Progress) -> int:
    with opened(index) as file:
        count = (2 * read_struct(file, ">24xI72x", index)[0] - _SHAPE_HEADER_BYTES) // 8
        if size_bytes(index) < _SHAPE_HEADER_BYTES + 8 * count or count < 0:
            raise cut_short(index)
        places = 2 * np.frombuffer(file.read(8 * count), ">u4").astype(np.int64).reshape(-1, 2)
    places = places[places[:, 0] > 0]
    # Some writers count a record's own header in its length.
    if size_bytes(shapes) < places.sum(axis=1).max(initial=0):
        raise cut_short(shapes)
    # OGR reads a record of zeros as a feature with no geometry.
    starts, done = np.sort(places[:, 0]), 0
    with opened(shapes) as file:
        for chunk in chunks_of(file, progress):
            first, end = np.searchsorted(starts, [done, done + len(chunk) - 7])
            heads = np.frombuffer(chunk, np.uint8)[starts[first:end, None] - done + np.arange(8)]
            if not heads.any(axis=1).all():
                raise garbled(shapes)
            done += len(chunk)
    return count


def _part(path: str, suffix: str) -> str:
    names = (path[:-4] + ending for ending in (suffix, suffix.upper()))
    if (found := next(filter(can_open, names), None)) is None:
        raise absent(archives.name_of(path)[:-4] + suffix)
    return found


def _has_table(path: str) -> bool:
    return can_open(path[:-4] + ".dbf") or can_open(path[:-4] + ".DBF")


def _verify_shapefile(path: str, progress: Progress) -> None:
    index = _part(path, ".shx")
    if not _has_table(path):
        _shape_records(path, index, progress)
        return
    table = _part(path, ".dbf")
    shapes, records = _shape_records(path, index, progress), _dbf_records(table, progress)
    if shapes != records:
        raise cut_short(table if records < shapes else index)


def _flat_field(header: bytes, number: int, layout: str, default: int) -> int:
    """A scalar of a FlatBuffers table, by its number in the schema."""
    (table,) = struct.unpack_from("<I", header)
    offsets = table - struct.unpack_from("<i", header, table)[0]
    if 4 + 2 * number >= struct.unpack_from("<H", header, offsets)[0]:
        return default
    (offset,) = struct.unpack_from("<H", header, offsets + 4 + 2 * number)
    return int(struct.unpack_from(layout, header, table + offset)[0]) if offset else default


def _verify_flatgeobuf(path: str, progress: Progress) -> None:
    """After the header and the index, each feature stands behind its length."""
    size = size_bytes(path)
    with opened(path) as file:
        header = file.read(min(read_struct(file, "<8xI", path)[0], size))
        try:
            count, branches = _flat_field(header, 8, "<Q", 0), _flat_field(header, 9, "<H", 16)
        except struct.error as error:
            raise garbled(path) from error
        nodes = level = count if branches > 1 else 0
        while level and (nodes == count or level > 1):
            level = -(-level // branches)
            nodes += level
        at, found = 12 + len(header) + nodes * _INDEX_NODE_BYTES, 0
        while at < size and (found < count or not count):
            progress.check()
            file.seek(at)
            at, found = at + 4 + read_struct(file, "<I", path)[0], found + 1
    if at > size or found < count:
        raise cut_short(path)


def _verify_json_lines(path: str, _progress: Progress) -> None:
    if (lines := text_layers.tail_lines(path)) and (
        last := lines[-1].strip("\x1e\r\n\t ")
    ).startswith('{"'):
        try:
            json.loads(last, strict=False)
        except ValueError as error:
            raise cut_short(path) from error


def _verify_database(path: str) -> None:
    """By its size alone: to open it as a plain file would drop the locks that QGIS has on it."""
    if Path(path).is_file() and Path(path).stat().st_size % _PAGE_BYTES:
        raise cut_short(path)


_DELIMITED, _DATABASES = (".csv", ".tsv", ".txt"), (".gpkg", ".sqlite")
_CHECKS = {
    ".shp": _verify_shapefile,
    ".fgb": _verify_flatgeobuf,
    **dict.fromkeys((".geojsonl", ".geojsons", ".ndjson", ".jsonl"), _verify_json_lines),
}


def _files_of(path: str, table: str) -> list[str]:
    """A folder or an archive stands for the files in it that have the table's name."""
    if (folder := archives.disk_path(path)) is None:
        return []
    if folder.is_dir():
        files = list(map(str, folder.iterdir()))
    elif path.lower().endswith(".gz"):
        return [path if path.startswith("/vsi") else f"/vsigzip/{path}"]
    elif archives.is_packed(path) and PurePath(path).suffix.lower() not in (
        *_CHECKS,
        *_DELIMITED,
        ".dbf",
    ):
        files = archives.packed_files(path)
    else:
        return [path]
    # What else an archive holds may be a text about the data.
    files = [file for file in files if not file.lower().endswith(".txt")]
    return [file for file in files if table.lower() in ("", PurePath(file).stem.lower())]


def verify_vector_file(path: str, table: str, separator: str, progress: Progress) -> list[str]:
    """Raises `DamagedFileError`, and returns what is only doubted. `path` is GDAL's."""
    archives.verify_checksums(path, progress)
    files, doubts = _files_of(path, table), []
    for file in files:
        suffix = PurePath(file.lower().removesuffix(".gz")).suffix
        if suffix in _DATABASES:
            _verify_database(file)
        elif not can_open(file):
            continue
        elif suffix in _DELIMITED:
            doubts.append(text_layers.doubt_about_end(file, separator))
        elif suffix in _CHECKS:
            _CHECKS[suffix](file, progress)
        elif suffix == ".dbf" and len(files) == 1:
            _dbf_records(file, progress)
        if suffix == ".shp" and not _has_table(file):
            doubts.append(tr("its .dbf file is missing, so it has no columns."))
    return list(filter(None, doubts))
