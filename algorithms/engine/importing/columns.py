"""The output's columns: which of the file's each comes from, its name, and its values."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from itertools import count

from .. import station_fields as fields
from ..errors import RadioZonesError, gathered, raise_questions
from ..formats.keys import key_of
from ..formats.numbers import listed, quoted
from ..i18n import tr
from ..progress import Progress
from . import units
from .decimals import is_empty
from .headings import (
    CHANNEL,
    EIRP,
    ERP,
    LAT,
    LAT_LON,
    LON,
    LON_LAT,
    STATED,
    Heading,
    best_of,
    is_notice_key,
    unit_in,
)
from .options import ImportOptions
from .quantities import Cell, Marks, as_they_are, quantities, target_of
from .vocabulary import POLARISATION_BY_KEY, SERVICE_BY_KEY

# The station reader would take a column of such a name, though this import chose not to.
_RESERVED = {key_of(name) for own in fields.ALL for name in (own.name, *own.aliases, *own.doubtful)}
_RESERVED |= {"fid", "geom", "geometry", "srcrow"}
_LONGEST_NAME = 60
_TELLING_KINDS = (units.POWER, units.GAIN, units.DECIBELS, units.FREQUENCY)


@dataclass(frozen=True)
class Column:
    """A text that is not in `cells` stays as it is. `index` is None for a column of our own.

    A column of one polarisation has the `other` as its partner.
    """

    name: str
    index: int | None
    kind: type = str
    cells: dict[str, Cell] = field(default_factory=dict)
    other: Column | None = None
    # False for a column that is only kept.
    is_field: bool = False

    def combined(self, value: Cell, other: Cell) -> Cell:
        """The powers of the two polarisations add, and of their heights the greater serves."""
        if not (isinstance(value, float) and isinstance(other, float)):
            return other if value is None or isinstance(other, RadioZonesError) else value
        if self.name == fields.ERP_DBW.name:
            return 10 * math.log10(10 ** (value / 10) + 10 ** (other / 10))
        if self.name.startswith("erp"):
            return value + other
        # A height of 0 stands for none.
        return max(value, other) if value and other else value or other


def _kept(name: str, index: int, texts: Collection[str], marks: Marks) -> Column:
    cells = as_they_are(texts, marks)
    kind = next((type(value) for value in cells.values() if value is not None), str)
    return Column(name, index, kind, cells or {"": None})


def _column(
    heading: Heading, texts: Collection[str], marks: Marks, options: ImportOptions
) -> Column:
    name, index = target_of(heading, options)[0].name, heading.index
    if heading.kind is not None:
        return Column(name, index, float, quantities(heading, texts, marks, options))
    if heading.field is CHANNEL:
        return _kept(name, index, texts, marks)
    words = {fields.SERVICE: SERVICE_BY_KEY, fields.POL: POLARISATION_BY_KEY}.get(heading.field)
    if words is None:
        return Column(name, index, str, {"": None})
    return Column(
        name, index, str, {t: None if is_empty(t) else words.get(key_of(t), t) for t in texts}
    )


def _rivals(headings: Sequence[Heading], options: ImportOptions) -> list[list[Heading]]:
    """By output column. A whole ERP displaces those of one polarisation, and an ERP an EIRP.

    A column that COLUMNS names is displaced by none that it does not name.
    """

    powers = [heading for heading in headings if heading.field in (ERP, EIRP)]
    prefers_parts = any(heading.part and heading.rank == STATED for heading in powers)

    prefers_eirp = {heading.field for heading in powers if heading.rank == STATED} == {EIRP}

    def standing(heading: Heading) -> tuple[bool, bool]:
        return bool(heading.part) != prefers_parts, (heading.field is EIRP) != prefers_eirp

    best = min(map(standing, powers), default=None)
    rivals: dict[str, list[Heading]] = {}
    for heading in headings:
        if heading.field in (LAT, LON, LAT_LON, LON_LAT) or (
            heading in powers and standing(heading) != best
        ):
            continue
        name = "erp" if heading in powers and heading.part else target_of(heading, options)[0].name
        rivals.setdefault(name, []).append(heading)
    return list(rivals.values())


def _chosen(rivals: list[Heading]) -> list[Heading]:
    """One column, or the two of a value by polarisation."""
    by_plane = [[heading for heading in rivals if heading.part == part] for part in ("", "H", "V")]
    is_named = [any(heading.rank == STATED for heading in group) for group in by_plane]
    if by_plane[0] and (is_named[0] or not any(is_named)):
        return [best_of(by_plane[0])]
    return [best_of(group) for group in by_plane[1:] if group]


def _station_columns(
    headings: Sequence[Heading],
    texts: Sequence[Collection[str]],
    marks: Marks,
    options: ImportOptions,
    progress: Progress,
) -> tuple[list[Heading], list[Column], list[str]]:
    """With the heading of each, and the questions on those that cannot be read yet."""
    chosen, columns, questions = list[Heading](), list[Column](), list[str]()
    for rivals in progress.checked(_rivals(headings, options)):
        with gathered(questions):
            heading, *partners = _chosen(rivals)
            column = _column(heading, texts[heading.index], marks, options)
            for partner in partners:
                cells = quantities(partner, texts[partner.index], marks, options, heading)
                column = replace(column, other=Column(partner.text, partner.index, float, cells))
            if column.name not in (earlier.name for earlier in columns):
                chosen.append(heading)
                columns.append(replace(column, is_field=True))
    return chosen, columns, questions


def output_columns(
    header: Sequence[str],
    headings: Sequence[Heading],
    texts: Sequence[Collection[str]],
    placed: Collection[int],
    marks: Marks,
    options: ImportOptions,
    progress: Progress,
    questions: list[str] | None = None,
) -> list[Column]:
    """The station fields, and then every other column.

    Every open question is asked at once: in an error, or by adding it to `questions`.
    """
    chosen, columns, asked = _station_columns(headings, texts, marks, options, progress)
    if questions is None:
        raise_questions(asked)
    else:
        questions += asked
    _log(chosen, columns, options)
    # The two columns that a value comes from are kept as they are too.
    sources = {
        at for column in columns if column.other for at in (column.index, column.other.index)
    }
    taken, used = (
        {key_of(column.name) for column in columns},
        {own.index for own in chosen} - sources,
    )
    for index, text in progress.checked(enumerate(header)):
        if index in used or index in placed or not (text or any(texts[index])):
            continue
        base = " ".join(text.split())[:_LONGEST_NAME] if key_of(text) else f"column_{index + 1}"
        names = (base if n == 0 else f"src_{base}" if n == 1 else f"{base}_{n}" for n in count())
        name = next(own for own in names if key_of(own) not in taken | _RESERVED)
        taken.add(key_of(name))
        if is_notice_key(text):
            columns.append(Column(name, index, str, {"": None}))
            continue
        is_telling = any(texts[index]) and any(unit_in(text, kind) for kind in _TELLING_KINDS)
        if is_telling and index not in sources and not asked:
            options.warn(
                tr(
                    "the column '{column}' is kept, but not used. To use it, say what it holds in "
                    "COLUMNS.",
                    column=quoted(text),
                )
            )
        columns.append(_kept(name, index, texts[index], marks))
    if rest := [column.name for column in columns[len(chosen) :]]:
        options.info(tr("Columns kept unchanged: {names}", names=listed(rest, 40)))
    return columns


def _log(chosen: Sequence[Heading], columns: Sequence[Column], options: ImportOptions) -> None:
    for heading, column in zip(chosen, columns):
        if not column.name[-3:].isdigit() or column.name.endswith("_000"):
            options.info(
                tr("{name}: column '{column}'", name=column.name, column=quoted(heading.text))
            )
        if column.other is not None:
            words = {
                "name": column.name,
                "one": quoted(heading.text),
                "other": quoted(column.other.name),
            }
            if column.name.startswith("erp"):
                options.info(
                    tr("{name} is the sum of the powers in '{one}' and '{other}'.", **words)
                )
            else:
                options.info(tr("{name} is the greater of '{one}' and '{other}'.", **words))
        if heading.remark == "bare" and column.name == "att_000":
            options.warn(tr("the columns named by azimuths were read as attenuations in dB."))
        if heading.is_vague and heading.field is fields.MAST_M:
            options.warn(
                tr(
                    "the column '{column}' was read as {name}. If that is wrong, say what it "
                    "holds in COLUMNS.",
                    column=quoted(heading.text),
                    name=column.name,
                )
            )
