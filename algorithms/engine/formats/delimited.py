"""CSV and other delimited text."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path

from ..i18n import tr
from . import endings
from .sheet import Row, Sheet

_SEPARATORS = (",", ";", "\t", "|")
_ALIGNED, _SPACE = "  ", " "
_LONGEST_LINE = 10_000
_PADDING = " \t\r\n\x1a\N{NO-BREAK SPACE}\N{ZERO WIDTH SPACE}\N{ZERO WIDTH NO-BREAK SPACE}"


class _Lines:
    """A file's lines. Those of the row at hand are kept, so that they can be read again."""

    def __init__(self, file: Iterable[str], separator: str) -> None:
        self._file, self._separator, self._again = iter(file), separator, list[str]()
        self.of_row: list[str] = []
        self.is_unfinished = self.has_ended = False

    def __iter__(self) -> _Lines:
        return self

    def __next__(self) -> str:
        if not (line := self._again.pop() if self._again else next(self._file, "")):
            self.has_ended = True
            raise StopIteration
        self.of_row.append(line)
        self.is_unfinished = line[-1] != "\n" and endings.is_unfinished(line)
        line = line.replace("\0", "")
        if self._separator == _ALIGNED:
            return re.sub(r"\s{2,}", "\t", line.strip())
        return line.strip() if self._separator == _SPACE else line

    def rewind(self) -> str:
        """Give the row's first line, and go on from its second."""
        first, *rest = self.of_row
        self._again += reversed(rest)
        self.has_ended = False
        return first


def _rows(path: Path, encoding: str, separator: str) -> Iterator[Row]:
    delimiter, line = "\t" if separator == _ALIGNED else separator, 1
    with path.open(encoding=encoding) as file:
        lines = _Lines(file, separator)
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=delimiter != "\t")
        while True:
            lines.of_row.clear()
            try:
                cells = next(reader, None)
            except csv.Error:
                cells = None
            if not (count := len(lines.of_row)):
                return
            # Only an open quotation makes the reader look past the last line.
            if lines.has_ended and lines.is_unfinished and count == 1:
                raise endings.cut_line(line)
            if cells is None or lines.has_ended or (count > 1 and _swallows_rows(cells, delimiter)):
                problem = tr(
                    "a quotation mark on line {line} is never closed. Close or remove it.",
                    line=line,
                )
                texts = lines.rewind()[:_LONGEST_LINE].split(delimiter)
                yield Row(line, [text.strip(_PADDING) for text in texts], problem)
                line += 1
                continue
            yield Row(line, [cell.strip(_PADDING) for cell in cells], "", lines.is_unfinished)
            line += count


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
