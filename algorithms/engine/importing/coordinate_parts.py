"""Columns of minutes, seconds and hemispheres that their headings do not give away.

Read without them, a list's degrees would put its stations up to 150 km off.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace

from ..i18n import tr
from ..station_fields import StationField
from .decimals import is_empty, readings
from .heading_names import glossary
from .headings import LAT, LON, SIGNS, STATED, Heading
from .hemispheres import is_hemisphere
from .languages import all_languages, folded

# The share of a column's cells that must fit, since a few may be damaged.
_FITTING_SHARE = 0.7
_SIDES = {LAT: "NS", LON: "EW"}


def _number(text: str) -> float | None:
    values, rest = readings(text)
    return min(values.values()) if values and rest in ("", *SIGNS) else None


def _is_whole(text: str) -> bool:
    return (value := _number(text)) is not None and value % 1 == 0 and abs(value) <= 360


def is_sixtieth(text: str) -> bool:
    return (value := _number(text)) is not None and -60 < value < 60


class _Table:
    def __init__(
        self, header: Sequence[str], rows: Sequence[Sequence[str]], taken: dict[int, Heading | None]
    ) -> None:
        self.header, self._rows, self._taken = header, rows, taken

    def mostly(self, at: int, fits: Callable[[str], bool]) -> bool:
        cells = [row[at] for row in self._rows if not is_empty(row[at])]
        return bool(cells) and sum(map(fits, cells)) >= _FITTING_SHARE * len(cells)

    def is_free(self, at: int, axis: StationField) -> bool:
        """Unknown, or one more column of this coordinate."""
        if not 0 <= at < len(self.header):
            return False
        heading = self._taken.get(at)
        return at not in self._taken or (
            heading is not None and heading.field is axis and heading.rank != STATED
        )

    def part_word(self, at: int) -> str:
        text = self.header[at]
        return SIGNS.get(text) or glossary(all_languages()).parts.get(folded(text), "")


def _degrees_column(table: _Table, axis: StationField, headings: list[Heading]) -> int | None:
    """The first that names the coordinate; else one headed 'deg' beside its hemisphere."""
    if named := [heading for heading in headings if heading.part in ("", "deg")]:
        return min(named, key=lambda heading: (heading.rank != STATED, heading.index)).index
    around = (heading.index + step for heading in headings for step in (-3, -2, 1))
    return next(
        (at for at in around if table.is_free(at, axis) and table.part_word(at) == "deg"), None
    )


def _parts_of(table: _Table, axis: StationField, headings: list[Heading]) -> dict[int, str]:
    """By column: the parts that stand beside its degrees."""
    if (first := _degrees_column(table, axis, headings)) is None:
        return {}
    found, last = dict[int, str](), first
    if table.mostly(first, _is_whole):
        for part in ("min", "sec"):
            if not (table.is_free(last + 1, axis) and table.mostly(last + 1, is_sixtieth)):
                break
            last += 1
            found[first], found[last] = "deg", part
    for at in (last + 1, first - 1):
        if table.is_free(at, axis) and table.mostly(
            at, lambda text: is_hemisphere(text, _SIDES[axis])
        ):
            return found | {at: "side"}
    return found


def with_coordinate_parts(
    headings: Sequence[Heading],
    header: Sequence[str],
    rows: Sequence[Sequence[str]],
    ignored: Collection[int],
    warn: Callable[[str], None],
) -> list[Heading]:
    """`rows` are the list's first. A part is taken only where both coordinates have one."""
    taken: dict[int, Heading | None] = {**dict.fromkeys(ignored), **{h.index: h for h in headings}}
    table, by_axis = (
        _Table(header, rows, taken),
        {a: [h for h in headings if h.field is a] for a in _SIDES},
    )
    beside = {axis: _parts_of(table, axis, own) for axis, own in by_axis.items()}
    shared = set.intersection(
        *({*beside[a].values(), *(h.part for h in by_axis[a])} for a in _SIDES)
    )
    guessed = []
    for axis, parts in beside.items():
        known = {heading.part for heading in by_axis[axis]}
        for at, part in parts.items():
            old = taken.get(at)
            if part not in shared or part in known or (old is not None and old.part):
                continue
            taken[at] = replace(old or Heading(at, header[at], axis), part=part)
            if old is None and header[at] and table.part_word(at) != part:
                guessed.append(f"'{header[at]}'")
    if guessed:
        warn(
            tr(
                "judging by their values, the columns {names} were read as parts of the "
                "coordinates. If that is wrong, write 'ignore = ' and the column's name in "
                "COLUMNS.",
                names=", ".join(guessed),
            )
        )
    return [heading for _, heading in sorted(taken.items()) if heading is not None]
