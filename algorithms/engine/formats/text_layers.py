"""Signs that a layer in a delimited text file was not read whole."""

from __future__ import annotations

import csv
import io
from itertools import chain, islice

from ..i18n import tr
from ..progress import Progress
from . import endings
from .archives import DamagedFileError, garbled, name_of, opened, size_bytes

_TAIL_BYTES = 2**18
_LAST_ROWS = 100


def tail_lines(path: str) -> list[str]:
    """The last whole lines, with their line breaks. One byte is one letter, whatever the code."""
    start = max(size_bytes(path) - _TAIL_BYTES, 0)
    with opened(path) as file:
        file.seek(start)
        lines = file.read().splitlines(keepends=True)
    return [line.decode("latin-1") for line in lines[bool(start) :]]


def doubt_about_end(path: str, separator: str = "") -> str:
    """Only a doubt, since a whole file that was typed by hand can look the same."""
    lines = tail_lines(path)
    if any(endings.LOST_BLOCK in line for line in lines):
        raise garbled(path)
    if len(lines) < 2 or not endings.is_unfinished(lines[-1]):
        return ""
    lines = [line.replace("\0", "") for line in lines[-_LAST_ROWS:]]
    separator = separator or max(";\t|,", key=lambda mark: sum(mark in line for line in lines))
    try:
        *rows, last = csv.reader(lines, delimiter=separator)
    except csv.Error:
        return ""
    ending = endings.LastRow(max(map(len, rows), default=0))
    for cells in islice(rows, 1, None):
        ending.see(cells)
    if not ending.is_cut(last) or lines[-1].startswith("#"):
        return ""
    return tr(
        "'{name}' seems to end in the middle of a row. Check that it is complete; if it is, add a "
        "line break at its end.",
        name=name_of(path),
    )


def record_count(path: str, separator: str, skipped_lines: int, progress: Progress) -> int | None:
    """The records that fill several cells, the header among them; None if it cannot tell."""
    with opened(path) as file:
        text = io.TextIOWrapper(file, "latin-1")
        # One more line is a record of its own, unless a quotation is still open.
        lines = chain(islice(text, skipped_lines, None), ["\n", "."])
        count, cells = 0, ["."]
        try:
            for cells in progress.checked(csv.reader(lines, delimiter=separator)):
                count += sum(map(bool, map(str.strip, cells))) > 1
        except csv.Error:
            return None
    if cells != ["."]:
        raise DamagedFileError(
            tr("a quotation mark in '{name}' is never closed", name=name_of(path))
        )
    return count
