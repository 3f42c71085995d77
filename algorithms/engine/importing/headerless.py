"""The shape of a table whose headings tell nothing, or that has none."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

# A comma or a space may also stand inside a number, so these come last.
_SUREST_FIRST = ("", "\t", ";", "|", ",", "  ", " ")
_USUAL_SHARE = 0.6
_NUMBER = re.compile(r"[NSEW+-]?\s*[0-9]")


class Layout(NamedTuple):
    """Of one of the sheets. `header` is empty if there is none, and the rows follow `skipped`."""

    sheet: int
    width: int
    header: list[str]
    skipped: int


def _numbers(cells: Sequence[str]) -> int:
    return sum(bool(_NUMBER.match(cell)) for cell in cells)


def _layout(sheet: int, top: Sequence[list[str]]) -> Layout | None:
    """A row with any number in it is a station, so that a damaged first one is not lost."""
    filled = [cells for cells in top if any(cells)]
    widths = Counter(len(cells) for cells in filled if _numbers(cells) > 1)
    if not widths or sum(widths.values()) < _USUAL_SHARE * (len(filled) - 3):
        return None
    width = max(widths, key=lambda width: (widths[width], width))
    first = next(
        at for at, cells in enumerate(top) if sum(map(bool, cells)) > 1 and _numbers(cells)
    )
    above = [cells for cells in top[:first] if 2 * sum(map(bool, cells)) > width]
    return Layout(sheet, width, above[-1] if above else [], first)


def layout_of(separators: Sequence[str], tops: Sequence[Sequence[list[str]]]) -> Layout | None:
    """From the first rows of each sheet, or of a text as each separator has it."""
    order = sorted(range(len(tops)), key=lambda sheet: _SUREST_FIRST.index(separators[sheet]))
    return next(filter(None, (_layout(sheet, tops[sheet]) for sheet in order)), None)
