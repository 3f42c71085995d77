"""Copies of a file that end after its first rows, so that a preview need not read the rest."""

from __future__ import annotations

import codecs
import re
import zipfile
import zlib
from pathlib import Path
from typing import IO

from .sheet import refuse_if_too_large
from .unpacking import PREVIEW_BYTES, Scratch

_WIDE_BREAKS = (
    (codecs.BOM_UTF32_LE, "\n".encode("utf-32-le")),
    (codecs.BOM_UTF16_LE, "\n".encode("utf-16-le")),
)
_MOST_PART_BYTES = 50 * 2**20


def of_text(path: Path, scratch: Scratch) -> Path:
    """Up to a line break."""
    with path.open("rb") as file:
        start = file.read(PREVIEW_BYTES + 1)
    if len(start) <= PREVIEW_BYTES:
        return path
    # In a little-endian text, zeros follow the byte of the line break.
    usual = b"\n\0" if start[1::2].count(0) > len(start) / 8 else b"\n" if b"\n" in start else b"\r"
    line_break = next((end for mark, end in _WIDE_BREAKS if start.startswith(mark)), usual)
    (copy := scratch.folder() / path.name).write_bytes(b"".join(start.rpartition(line_break)[:2]))
    return copy


def whole_notices(path: Path, encoding: str, scratch: Scratch) -> Path:
    """In UTF-8. The start of a notice file gets the tail that counts its notices."""
    text = path.read_text(encoding=encoding)
    ends = [match.end() for match in re.finditer(r"<\s*/\s*NOTICE\s*>", text, re.IGNORECASE)]
    if ends and not re.search(r"<\s*TAIL\s*>", text, re.IGNORECASE):
        text = f"{text[: ends[-1]]}\n<TAIL>\nt_num_notices = {len(ends)}\n</TAIL>\n"
    (copy := scratch.folder() / path.name).write_text(text, encoding="utf-8")
    return copy


def _first_elements(file: IO[bytes], tag: bytes, count: int, closing: bytes) -> bytes:
    """An XML part up to so many of these elements, and then the tags that close it."""
    data, end_tag = b"", b"</" + tag + b">"
    while data.count(end_tag) <= count and len(data) < _MOST_PART_BYTES:
        if not (chunk := file.read(max(len(data), PREVIEW_BYTES))):
            return data
        data += chunk
    return end_tag.join(data.split(end_tag)[:-1][:count]) + end_tag + closing


def _shortened(archive: zipfile.ZipFile, rows: int, sheet: str) -> dict[str, bytes]:
    parts, strings = {}, 0
    for name in sorted(archive.namelist(), key=lambda name: "sharedStrings" in name):
        with archive.open(name) as file:
            if re.fullmatch(r"xl/worksheets/[^/]+\.xml", name):
                parts[name] = _first_elements(file, b"row", rows, b"</sheetData></worksheet>")
                used = re.findall(rb't="s"[^>]*><v>(\d+)<', parts[name])
                strings = max([strings, *(int(number) + 1 for number in used)])
            elif name == "xl/sharedStrings.xml":
                parts[name] = _first_elements(file, b"si", max(strings, 1), b"</sst>")
            elif name == "content.xml" and not sheet:
                # All sheets are in this one part, so those after a long one are not seen.
                closing = (
                    b"</table:table></office:spreadsheet></office:body></office:document-content>"
                )
                parts[name] = _first_elements(file, b"table:table-row", 20 * rows, closing)
            else:
                parts[name] = file.read(_MOST_PART_BYTES)
    return parts


def of_workbook(path: Path, rows: int, sheet: str, scratch: Scratch) -> Path:
    """An xlsx or ods file. Any other, and a damaged one, is left to the reader of workbooks."""
    try:
        with zipfile.ZipFile(path) as archive:
            sizes = [entry.file_size for entry in archive.infolist()]
            if sum(sizes) < 8 * PREVIEW_BYTES or (sheet and "content.xml" in archive.namelist()):
                return path
            refuse_if_too_large(size_bytes=sum(sizes))
            parts = _shortened(archive, rows, sheet)
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError):
        return path
    with zipfile.ZipFile(copy := scratch.folder() / path.name, "w") as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
    return copy
