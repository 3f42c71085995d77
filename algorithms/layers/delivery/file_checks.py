"""Checks that a file which was just written is complete, for formats that hold no rows."""

from __future__ import annotations

import struct
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import IO
from xml.parsers import expat

from ...engine.progress import SILENT, Progress
from ...engine.terrain.raster_io import RasterLibraryError, Window, open_raster
from .errors import IncompleteError, require
from .tiff_tags import TiffTags

_STRIP_ROWS, _STRIP_COLS = 256, 16_384
# TIFF's tags for the offsets and the sizes of tiles, and of strips.
_BLOCK_TAGS = ((324, 325), (273, 279))


def tail(path: Path, size_bytes: int = 64) -> bytes:
    with path.open("rb") as file:
        file.seek(max(path.stat().st_size - size_bytes, 0))
        return file.read()


def xml_elements(path: Path) -> Counter[str]:
    """How many there are of each name, in a file that must be well-formed to its end."""
    names: Counter[str] = Counter()

    def note(name: str, _attributes: object) -> None:
        names[name.rpartition(":")[2]] += 1

    parser = expat.ParserCreate()
    parser.StartElementHandler = note
    try:
        with path.open("rb") as file:
            parser.ParseFile(file)
    except (expat.ExpatError, FileNotFoundError) as error:
        raise IncompleteError from error
    return names


def zip_members(path: Path) -> Iterator[tuple[str, bytes]]:
    """Each name with its content, which must meet its checksum and, if XML, be well-formed."""
    try:
        with zipfile.ZipFile(path) as archive:
            for name in archive.namelist():
                content = archive.read(name)
                if name.endswith((".xml", ".rels", ".qgs")):
                    expat.ParserCreate().Parse(content, True)
                yield name, content
    except (zipfile.BadZipFile, zlib.error, EOFError, expat.ExpatError, FileNotFoundError) as error:
        raise IncompleteError from error


def _tiff_blocks(file: IO[bytes]) -> list[tuple[int, int]]:
    """The offset and the size of each block of the first image."""
    tags = TiffTags(file)
    offsets, sizes = _BLOCK_TAGS[0] if _BLOCK_TAGS[0][0] in tags else _BLOCK_TAGS[1]
    return list(zip(tags.integers(offsets), tags.integers(sizes)))


def check_raster(path: Path, progress: Progress = SILENT) -> None:
    if path.suffix.lower() == ".vrt":
        xml_elements(path)
        return
    try:
        # GDAL would read a block that was never written as no data.
        with path.open("rb") as file:
            blocks = _tiff_blocks(file)
        end = path.stat().st_size
        require(blocks and all(0 < offset < offset + size <= end for offset, size in blocks))
        with closing(open_raster(str(path))) as raster:
            rows, cols = raster.info.rows, raster.info.cols
            for top in progress.checked(range(0, rows, _STRIP_ROWS)):
                for left in range(0, cols, _STRIP_COLS):
                    size = min(_STRIP_ROWS, rows - top), min(_STRIP_COLS, cols - left)
                    raster.read(Window(top, left, *size))
    except (struct.error, KeyError, FileNotFoundError, RasterLibraryError) as error:
        raise IncompleteError from error
