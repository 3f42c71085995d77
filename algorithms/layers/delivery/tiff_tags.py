"""The tags of a TIFF file's first image, for what the raster libraries do not tell or take."""

from __future__ import annotations

import os
import struct
from html import escape
from pathlib import Path
from typing import IO, NamedTuple

from .errors import IncompleteError

_INTEGER_CODES = {3: "H", 4: "I", 16: "Q"}
_BIG_TIFF = 43
_GDAL_METADATA, _METADATA_END = 42112, b"</GDALMetadata>"


class _Entry(NamedTuple):
    kind: int
    length: int
    # Where its last word stands. That holds the values if they fit, and else their offset.
    word_at: int
    offset: int


class TiffTags:
    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        self._order = "<" if file.read(2) == b"II" else ">"
        is_big = self._read("H")[0] == _BIG_TIFF
        self._word, self._word_bytes = ("Q", 8) if is_big else ("I", 4)
        file.seek(self._word_bytes)
        file.seek(self._read(self._word)[0])
        self._entries = {}
        for _ in range(self._read("Q" if is_big else "H")[0]):
            tag, kind, length = self._read("HH" + self._word)
            self._entries[tag] = _Entry(kind, length, file.tell(), self._read(self._word)[0])

    def __contains__(self, tag: int) -> bool:
        return tag in self._entries

    def _read(self, codes: str) -> tuple[int, ...]:
        codes = self._order + codes
        return struct.unpack(codes, self._file.read(struct.calcsize(codes)))

    def _seek(self, entry: _Entry, size_bytes: int) -> None:
        self._file.seek(entry.word_at if size_bytes <= self._word_bytes else entry.offset)

    def integers(self, tag: int) -> tuple[int, ...]:
        entry = self._entries[tag]
        codes = f"{entry.length}{_INTEGER_CODES[entry.kind]}"
        self._seek(entry, struct.calcsize(self._order + codes))
        return self._read(codes)

    def text(self, tag: int) -> bytes:
        entry = self._entries[tag]
        self._seek(entry, entry.length)
        return self._file.read(entry.length)

    def replace_text(self, tag: int, text: bytes) -> None:
        """It must be longer than a word. It goes to the end of the file, on an even offset."""
        file = self._file
        file.write(bytes(file.seek(0, os.SEEK_END) % 2))
        offset = file.tell()
        file.write(text)
        file.seek(self._entries[tag].word_at - self._word_bytes)
        file.write(struct.pack(self._order + 2 * self._word, len(text), offset))


def name_band(path: Path, name: str) -> None:
    """Or QGIS would head the legend of this GeoTIFF with "Band 1 (Gray)"."""
    # GDAL takes the escapes off twice.
    items = (
        f'<Item name="DESCRIPTION" sample="0" role="description">{escape(escape(name))}</Item>'
        '<Item name="COLORINTERP" sample="0" role="colorinterp">Undefined</Item>'
    )
    try:
        with path.open("r+b") as file:
            tags = TiffTags(file)
            metadata = tags.text(_GDAL_METADATA)
            tags.replace_text(
                _GDAL_METADATA, metadata.replace(_METADATA_END, items.encode() + _METADATA_END)
            )
    except (struct.error, KeyError) as error:
        raise IncompleteError from error
