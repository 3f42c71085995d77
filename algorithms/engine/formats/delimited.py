"""CSV and other delimited text."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path

from ..errors import RadioZonesError
from ..i18n import tr
from . import endings
from .sheet import Row, Sheet

_SEPARATORS = (",", ";", "\t", "|")
_ALIGNED, _SPACE = "  ", " "
_PADDING = " \t\r\n\x1a\N{NO-BREAK SPACE}\N{ZERO WIDTH SPACE}\N{ZERO WIDTH NO-BREAK SPACE}"


class _Lines:
    """A file's lines, and what has been seen of its end."""

    def __init__(self, file: Iterable[str]) -> None:
        self._file = file
        self.is_unfinished = self.has_ended = False

    def __iter__(self) -> Iterator[str]:
        for line in self._file:
            self.is_unfinished = line[-1] != "\n" and endings.is_unfinished(line)
            yield line.replace("\0", "")
        self.has_ended = True


def _rows(path: Path, encoding: str, separator: str) -> Iterator[Row]:
    with path.open(encoding=encoding) as file:
        lines = iter(source := _Lines(file))
        if separator == _ALIGNED:
            lines = (re.sub(r"\s{2,}", "\t", line.strip()) for line in lines)
        elif separator == _SPACE:
            lines = map(str.strip, lines)
        delimiter = "\t" if separator == _ALIGNED else separator
        reader, line = csv.reader(lines, delimiter=delimiter, skipinitialspace=delimiter != "\t"), 1
        try:
            for cells in reader:
                # Only an open quotation makes the reader look past the last line.
                if source.has_ended and source.is_unfinished and reader.line_num == line:
                    raise endings.cut_line(line)
                if source.has_ended or (
                    reader.line_num > line and _swallows_rows(cells, delimiter)
                ):
                    raise csv.Error
                yield Row(line, [cell.strip(_PADDING) for cell in cells], "", source.is_unfinished)
                line = reader.line_num + 1
        except csv.Error as error:
            raise RadioZonesError(
                tr(
                    "a quotation mark on line {line} is never closed. Close or remove it.",
                    line=line,
                )
            ) from error


def _swallows_rows(cells: list[str], delimiter: str) -> bool:
    """A cell may hold a line break, but not one followed by what looks like a whole row."""
    return any(
        rest.count(delimiter) >= max(len(cells) - 1, 2) and re.search(r"\d", rest)
        for cell in cells
        for rest in cell.split("\n")[1:]
    )


def readings(path: Path, encoding: str) -> list[Sheet]:
    """The file as each separator would have it. The one that gives a header is the right one."""
    return [
        Sheet("", partial(_rows, path, encoding, separator), separator)
        for separator in (*_SEPARATORS, _ALIGNED, _SPACE)
    ]
