"""Atoll's table of antennas, saved as text: a row for each, with both cuts in one cell.

That cell holds the number of co-polar cuts; for each its plane (0 horizontal, 1 vertical), its
angle in the other plane, its number of points and those points; then the same for cross-polar cuts.
"""

from __future__ import annotations

import csv
import io
import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from itertools import islice

import numpy as np

from ..arrays import Floats
from ..errors import RadioZonesError
from ..formats import endings
from ..formats.keys import key_of
from ..formats.numbers import quoted
from ..i18n import tr
from . import doubts
from .entries import Entry
from .pattern import Gain, Pattern
from .source import Source, band_of, counted_once, gain_of, number_or_nan

_CELL = re.compile(r"[1-9][0-9]{0,2} +[01] +[-0-9.,]+ +[0-9]+(?: +[-0-9.,]+){4}")
_HORIZONTAL, _VERTICAL = 0, 1
_NAME = ("name", "antennaname", "nom", "имя", "название")
_LONGEST_NAME = 100
_LOW = ("minfrequencymhz", "minfrequency", "fmin")
_HIGH = ("maxfrequencymhz", "maxfrequency", "fmax")
_FREQUENCY = ("frequencymhz", "frequency")
_TILT = ("patternelectricaltilt", "electricaltilt")


@dataclass(frozen=True)
class _Row:
    line: int
    cells: list[str]
    headings: list[str]

    def text(self, *keys: str) -> str:
        by_key = dict(zip(self.headings, self.cells))
        return next((by_key[key] for key in keys if key in by_key), "")

    def number(self, *keys: str) -> float:
        return number_or_nan(self.text(*keys))

    @property
    def name(self) -> str:
        """A beamforming antenna has a row for each beam."""
        return (
            f"{self.text(*_NAME) or self.cells[0][:_LONGEST_NAME]} {self.text('beamindex')}".strip()
        )

    def gain(self) -> Gain | None:
        return (
            gain_of(self.number("gaindbi"), "dBi")
            or gain_of(self.number("gaindbd"), "dBd")
            or gain_of(self.number("gain", "gaindb"), "dBi", is_assumed=True)
        )


def _table(file: Source) -> list[tuple[int, list[str]]]:
    """Its filled rows, by the separator that sets a pattern's cell apart; else none."""
    for separator in "\t;,|":
        reader = csv.reader(io.StringIO(file.text, newline=None), delimiter=separator)
        with suppress(csv.Error):
            rows = [(reader.line_num, [cell.strip() for cell in cells]) for cells in reader]
            if any(len(cells) > 1 and any(map(_CELL.match, cells)) for _, cells in rows):
                return [(line, cells) for line, cells in rows if any(cells)]
    return []


def recognises(file: Source) -> bool:
    return bool(_CELL.search(file.text) and _table(file))


def _section(numbers: Iterator[float]) -> list[tuple[int, Floats]]:
    """The plane and the points of each cut. It raises ValueError if the counts do not fit."""
    cuts = []
    for _ in range(_count(next(numbers, 0))):
        plane, _angle_deg, count = islice(numbers, 3)
        values = list(islice(numbers, 2 * _count(count)))
        cuts.append((_count(plane), np.reshape(values, (int(count), 2))))
    return cuts


def _count(number: float) -> int:
    if number < 0 or number != int(number):
        raise ValueError(number)
    return int(number)


def _damaged(file: Source, row: _Row) -> RadioZonesError:
    return file.error(
        tr(
            "the pattern of '{name}', on line {line}, is missing, cut short or in another column. "
            "Export the table again.",
            name=quoted(row.name),
            line=row.line,
        )
    )


def _copolar_cuts(file: Source, row: _Row, column: int) -> dict[int, Floats]:
    numbers = [number_or_nan(word) for word in "".join(row.cells[column : column + 1]).split()]
    is_shifted = bool(row.headings) and any(row.cells[len(row.headings) :])
    if not numbers or any(map(math.isnan, numbers)) or is_shifted:
        raise _damaged(file, row)
    rest = iter(numbers)
    try:
        cuts, _cross_polar = _section(rest), _section(rest)
    except ValueError as error:
        raise _damaged(file, row) from error
    if any(rest):
        raise _damaged(file, row)
    if sorted(plane for plane, _ in cuts) not in ([_HORIZONTAL], [_HORIZONTAL, _VERTICAL]):
        raise file.error(
            tr(
                "the pattern of '{name}' is not one horizontal cut with at most one vertical cut. "
                "Export it with only those.",
                name=quoted(row.name),
            )
        )
    return dict(cuts)


def _pattern(file: Source, row: _Row, column: int, *, is_unfinished: bool) -> Pattern:
    # The count of cross-polar cuts ends a pattern's cell, and shows that its last value is whole.
    is_open = len(row.cells) == column + 1 and not row.cells[-1].endswith(" 0")
    if is_unfinished and (is_open or len(row.cells) < len(row.headings)):
        raise file.error(str(endings.cut_line(row.line)))
    cuts = {plane: file.cut(*pairs.T) for plane, pairs in _copolar_cuts(file, row, column).items()}
    horizontal, vertical = cuts[_HORIZONTAL], cuts.get(_VERTICAL)
    if vertical is not None:
        horizontal = counted_once(horizontal, file.normalised(vertical))
    return Pattern(
        file.normalised(horizontal),
        vertical,
        gain=row.gain(),
        band_mhz=band_of(row.number(*_LOW), row.number(*_HIGH)),
        doubts=tuple(doubts.about_beam(vertical, row.number(*_TILT))),
    )


def entries(file: Source) -> list[Entry]:
    table = _table(file)
    first, column = next(
        (index, column)
        for index, (_, cells) in enumerate(table)
        for column, cell in enumerate(cells)
        if _CELL.match(cell)
    )
    above = [[key_of(cell) for cell in cells] for _, cells in table[:first]]
    # Rows that were pasted have no headings, and those of another language may be unknown.
    start = next((at + 1 for at, keys in enumerate(above) if "pattern" in keys), first)
    headings = above[start - 1] if start else []
    if "pattern" in headings:
        column = headings.index("pattern")
    elif len(headings) <= column:
        headings = []
    last_line = table[-1][0] if endings.is_unfinished(file.text) else 0
    found: dict[tuple[str, ...], Entry] = {}
    for line, cells in table[start:]:
        is_remark = sum(map(bool, cells)) == 1 and not any(map(_CELL.match, cells))
        if (is_remark and line != last_line) or key_of(
            "".join(cells[column : column + 1])[:10]
        ) == "pattern":
            continue
        row = _Row(line, cells, headings)
        build = partial(_pattern, file, row, column, is_unfinished=line == last_line)
        found.setdefault(tuple(cells), Entry(row.name, build, row.number(*_FREQUENCY)))
    return list(found.values())
