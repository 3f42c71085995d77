"""Whether a text file was cut short. It states no length, so only its last line can tell."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..errors import RadioZonesError
from ..i18n import tr

# A disk's sector. A copy that was broken off leaves zeros; an export pads a cell with far fewer.
LOST_BLOCK = "\0" * 512
# The values that must agree before a last one that differs is doubted.
EVIDENCE = 10
_PADDING = " \t\0\x1a"
_NUMBER = re.compile(r"[-+]?[0-9]*(?:[.,]([0-9]*))?")


def is_unfinished(text: str) -> bool:
    """Whether no line break follows the last line. Many whole files have none either."""
    return text.rstrip(_PADDING)[-1:] not in ("", "\n", "\r")


def _decimals(text: str) -> int | None:
    match = _NUMBER.fullmatch(text)
    return len(match[1] or "") if match else None


def lost_decimals(last: str, earlier: Sequence[str]) -> bool:
    """Whether a number has fewer decimals than the fixed count that all before it have."""
    counts, decimals = set(map(_decimals, earlier)), _decimals(last)
    if len(earlier) < EVIDENCE or len(counts) != 1 or decimals is None:
        return False
    return decimals < (counts.pop() or 0)


class LastRow:
    """Shown each row of a table in turn, it tells whether an unfinished last one was cut."""

    def __init__(self, width: int) -> None:
        self._fewest_cells = width
        self._width = width
        self._endings: list[str] = []

    def see(self, cells: Sequence[str]) -> None:
        # A title, a remark or a blank line says nothing about the rows.
        if sum(map(bool, cells)) > 1:
            self._fewest_cells = min(self._fewest_cells, len(cells))
            self._endings.append(cells[-1])
            del self._endings[: -10 * EVIDENCE]

    def is_cut(self, cells: Sequence[str]) -> bool:
        if len(cells) < self._fewest_cells:
            return any(cells)
        return len(cells) == self._width and lost_decimals(cells[-1], self._endings)


def cut_line(line: int) -> RadioZonesError:
    return RadioZonesError(
        tr(
            "it ends in the middle of line {line}, so it seems to be cut short. Get a complete "
            "copy. If it is complete, add a line break at its end.",
            line=line,
        )
    )


def lost_block(line: int) -> RadioZonesError:
    return RadioZonesError(
        tr("line {line} holds zero bytes where text was lost. Get a complete copy.", line=line)
    )
