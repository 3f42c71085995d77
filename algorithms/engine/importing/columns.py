"""The output's columns: which of the file's each comes from, its name, and its values."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from itertools import count

from .. import station_fields as fields
from ..errors import gathered, raise_together
from ..formats.keys import key_of
from ..formats.numbers import listed, quoted
from ..i18n import tr
from ..progress import Progress
from . import units
from .decimals import is_empty
from .headings import CHANNEL, EIRP, LAT, LAT_LON, LON, LON_LAT, Heading, best_of, unit_in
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
    """A text that is not in `cells` stays as it is. `index` is None for a column of our own."""

    name: str
    index: int | None
    kind: type = str
    cells: dict[str, Cell] = field(default_factory=dict)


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


def _chosen(headings: Sequence[Heading], options: ImportOptions) -> list[Heading]:
    rivals: dict[str, list[Heading]] = {}
    has_erp = any(
        own.kind is units.POWER and own.field not in (EIRP, fields.POWER_W) for own in headings
    )
    for own in headings:
        if own.field not in (LAT, LON, LAT_LON, LON_LAT) and not (own.field is EIRP and has_erp):
            rivals.setdefault(target_of(own, options)[0].name, []).append(own)
    return list(map(best_of, rivals.values()))


def output_columns(
    header: Sequence[str],
    headings: Sequence[Heading],
    texts: Sequence[Collection[str]],
    placed: Collection[int],
    marks: Marks,
    options: ImportOptions,
    progress: Progress,
) -> list[Column]:
    """The station fields, and then every other column. Every open question is asked at once."""
    chosen, columns, questions = _chosen(headings, options), [], list[str]()
    for heading in progress.checked(chosen):
        with gathered(questions):
            columns.append(_column(heading, texts[heading.index], marks, options))
    raise_together(questions)
    _log(chosen, columns, options)
    taken, used = {key_of(column.name) for column in columns}, {own.index for own in chosen}
    for index, text in progress.checked(enumerate(header)):
        if index in used or index in placed or not (text or any(texts[index])):
            continue
        base = " ".join(text.split())[:_LONGEST_NAME] if key_of(text) else f"column_{index + 1}"
        names = (base if n == 0 else f"src_{base}" if n == 1 else f"{base}_{n}" for n in count())
        name = next(own for own in names if key_of(own) not in taken | _RESERVED)
        taken.add(key_of(name))
        if any(texts[index]) and any(unit_in(text, kind) for kind in _TELLING_KINDS):
            options.warn(
                tr(
                    "the column '{column}' is kept, but not used. "
                    "If it should be, say so in COLUMNS.",
                    column=quoted(text),
                )
            )
        columns.append(_kept(name, index, texts[index], marks))
    if rest := [column.name for column in columns[len(chosen) :]]:
        options.info(tr("Kept as they are: {names}", names=listed(rest, 40)))
    return columns


def _log(chosen: Sequence[Heading], columns: Sequence[Column], options: ImportOptions) -> None:
    for heading, column in zip(chosen, columns):
        if not column.name[-3:].isdigit() or column.name.endswith("_000"):
            options.info(
                tr("{name}: column '{column}'", name=column.name, column=quoted(heading.text))
            )
        if heading.remark == "bare" and column.name == "att_000":
            options.warn(tr("the columns named by azimuths were read as attenuations in dB."))
        if key_of(heading.text).startswith(("height", "высота")) and len(key_of(heading.text)) <= 8:
            options.warn(
                tr(
                    "the column '{column}' was taken for {name}. If it is not, say so in COLUMNS.",
                    column=quoted(heading.text),
                    name=column.name,
                )
            )
