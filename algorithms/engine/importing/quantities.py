"""Columns of numbers with units. Each different text is worked out once."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass
from typing import Union

from .. import station_fields as fields
from ..errors import RadioZonesError
from ..formats.encodings import LOST_LETTER
from ..formats.keys import key_of
from ..formats.numbers import quoted
from ..i18n import tr
from ..services.channel_plans import dab_block_mhz
from ..station_fields import StationField
from . import units
from .column_entries import reference
from .decimals import is_empty, marks_in, readings
from .headings import EIRP, ERP, Heading
from .options import ImportOptions
from .units import UNIT_BY_KEY

# A cell's value; or, as an error, why its row is rejected.
Cell = Union[float, int, str, RadioZonesError, None]

_BROADCAST_MHZ = (30, 3000)


@dataclass(frozen=True)
class Marks:
    """What is known of the decimal mark before looking at one column."""

    stated: str
    in_file: Collection[str]
    separator: str

    def of(self, texts: Collection[str]) -> str:
        """Empty where nothing tells."""
        own = marks_in(texts)
        for known in (set(self.stated), own, set(self.in_file) if not own else set()):
            if len(known) == 1:
                return next(iter(known))
        return ""

    def value(self, text: str, mark: str) -> float | None:
        """None for a text that could be two numbers."""
        values = readings(text)[0]
        # A workbook hands its numbers over with a point, and a comma file has no other mark.
        is_plain = "," not in text and (not self.separator or (not mark and self.separator == ","))
        if len(set(values.values())) == 1 or is_plain:
            return next(iter(values.values()))
        return values.get(mark)


def target_of(heading: Heading, options: ImportOptions) -> tuple[StationField, str]:
    """The station field and its unit. An ERP stays in the unit that the list keeps it in."""
    if heading.field in (ERP, EIRP):
        unit = heading.unit or options.units.get(units.POWER.parameter, "kw")
        by_unit = {"kw": (fields.ERP_KW, "kw"), "w": (fields.ERP_W, "w")}
        return by_unit.get(unit, (fields.ERP_DBW, "dbw"))
    return heading.field, next(iter(heading.kind.factors)) if heading.kind else ""


def _column_unit(
    heading: Heading, kind: units.Kind, bare: list[float], options: ImportOptions
) -> str:
    """The unit of the cells that state none; `bare` holds their values."""
    if unit := heading.unit or options.units.get(kind.parameter, ""):
        return unit
    if not bare or kind is units.RATIO:
        return ""
    fits = kind is not units.FREQUENCY or all(
        _BROADCAST_MHZ[0] <= v <= _BROADCAST_MHZ[1] for v in bare if v
    )
    column, example = quoted(heading.text), f"{sorted(bare)[len(bare) // 2]:g}"
    if kind.usual and fits:
        if len(kind.factors) > 1:
            text = tr(
                "the column '{column}' has no unit, and was read in {unit}.",
                column=column,
                unit=units.NAMES[kind.usual],
            )
            options.warn(text + " " + _remedy(kind))
        return kind.usual
    raise RadioZonesError(
        tr(
            "the column '{column}' does not show whether {example} is in {choices}.",
            column=column,
            example=example,
            choices=", ".join(units.NAMES[unit] for unit in kind.factors),
        )
        + " "
        + _remedy(kind)
    )


def _remedy(kind: units.Kind) -> str:
    if kind.parameter:
        return tr("State the unit with {parameter}.", parameter=kind.parameter)
    return tr("State the unit in the column's heading.")


def _numbers(
    heading: Heading, texts: Collection[str], marks: Marks, options: ImportOptions
) -> dict[str, float]:
    mark, column = marks.of(texts), quoted(heading.text)
    numbers, grouped = {}, []
    for text in sorted(text for text in texts if readings(text)[0]):
        if (value := marks.value(text, mark)) is None:
            raise RadioZonesError(
                tr(
                    "'{text}' in the column '{column}' could be {one:.10g} or {other:.10g}. "
                    "State the decimal mark with DECIMAL_MARK.",
                    text=text,
                    column=column,
                    one=readings(text)[0]["."],
                    other=readings(text)[0][","],
                )
            )
        numbers[text] = value
        if len(set(readings(text)[0].values())) > 1 and {".": ",", ",": "."}.get(mark, "?") in text:
            grouped.append(text)
    if grouped and not marks.stated:
        options.warn(
            tr(
                "'{text}' in the column '{column}' was read as {value:.10g}, judging by the other "
                "numbers. If that is wrong, set DECIMAL_MARK.",
                text=grouped[-1],
                column=column,
                value=numbers[grouped[-1]],
            )
        )
    return numbers


def quantities(
    heading: Heading,
    texts: Collection[str],
    marks: Marks,
    options: ImportOptions,
    like: Heading | None = None,
) -> dict[str, Cell]:
    """In the field and the unit of the column that it is `like`, by default its own."""
    kind = heading.kind or units.RATIO
    field, target = target_of(like or heading, options)
    if heading.remark not in ("", "bare"):
        raise RadioZonesError(
            tr(
                "the heading '{column}' is only partly understood. If it is {name}, say so in "
                "COLUMNS, as '{name} = {reference}'. If not, write 'ignore = {reference}'.",
                column=heading.text,
                name=heading.entry,
                reference=reference(heading.index, heading.text, []),
            )
        )
    numbers = _numbers(heading, texts, marks, options)
    written = {text: _written_unit(readings(text)[1], kind) for text in numbers}
    unit = _column_unit(heading, kind, [v for t, v in numbers.items() if written[t] == ""], options)
    cells: dict[str, Cell] = {}
    for text in texts:
        if is_empty(text) or _is_bare_unit(text, kind):
            cells[text] = None
        elif kind is units.FREQUENCY and (block_mhz := dab_block_mhz(text)):
            cells[text] = block_mhz
        elif (own := written.get(text)) is None:
            cells[text] = RadioZonesError(
                tr(
                    "'{text}' in the column '{column}' is not a number with a suitable unit. "
                    "Correct it.",
                    text=quoted(text),
                    column=quoted(heading.text),
                )
            )
        elif kind is units.POWER and not numbers[text] and not (own or unit).startswith("db"):
            cells[text] = None
        else:
            value = kind.convert(numbers[text], own or unit, target)
            if heading.field is EIRP:
                value = (
                    value - units.DIPOLE_DBI
                    if target == "dbw"
                    else value / 10 ** (units.DIPOLE_DBI / 10)
                )
            fits = field.low <= value <= field.high and math.isfinite(value)
            cells[text] = value if fits else RadioZonesError(field.out_of_range(field.name, value))
    return cells


def _is_bare_unit(text: str, kind: units.Kind) -> bool:
    """Such as '- kW', where a register has no value to put before the unit."""
    return (
        not text[0].isdigit()
        and bool(_written_unit(text.lstrip("-–— "), kind))
        and not any(map(str.isdigit, text))
    )


def _written_unit(text: str, kind: units.Kind) -> str | None:
    """Empty for none, and None for one that does not fit."""
    unit = "deg" if text in ("°", "º") else UNIT_BY_KEY.get(key_of(text))
    if LOST_LETTER in text:
        return None
    if not text or (unit == "db" and kind is units.GAIN):
        return ""
    return unit if unit in kind.factors else None


def as_they_are(texts: Collection[str], marks: Marks) -> dict[str, Cell]:
    """A column that is not a station field: numbers if all of it surely is, else text."""
    filled = [text for text in texts if text]
    # A leading zero, a sign or a letter marks a code, which must stay as it is written.
    is_code = any(
        not text.lstrip("-").replace(",", "").replace(".", "").isdigit()
        or len(text) > 15
        or (text[0] == "0" and text[1:2].isdigit())
        for text in filled
    )
    if not is_code and all(readings(text)[0] for text in filled):
        mark = marks.of(filled)
        values = {text: marks.value(text, mark) for text in filled}
        if all(text.lstrip("-").isdigit() for text in filled):
            return {"": None, **{text: int(text) for text in filled}}
        if None not in values.values():
            return {"": None, **values}
    return {}
