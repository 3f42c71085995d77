"""A file as station rows. It is read twice: once to learn its conventions, once to convert it."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from ..errors import CancelledError, RadioZonesError, gathered, raise_questions
from ..formats.encodings import LOST_LETTER
from ..formats.numbers import quoted
from ..formats.sheet import Row, SheetQuestionError, refuse_if_too_large
from ..i18n import tr
from ..progress import SILENT, Progress
from ..statuses import OK, ok_with
from .column_entries import IGNORE, by_heading, entries
from .columns import output_columns
from .completion import Completion
from .coordinate_parts import is_sixtieth, with_coordinate_parts
from .decimals import is_empty, marks_in
from .doubtful_headings import NO_MAST_M, checked_headings, may_be_other_height
from .headings import (
    CHANNEL,
    has_position,
    is_notice_key,
    languages_in,
    read_headings,
    refuse_unmatched,
)
from .listing import Listing, find_listing, joined, with_units_in_cells
from .options import ImportOptions
from .positions import Positions
from .quantities import Marks
from .unused_columns import UnusedColumns

_ROWS_AT_ONCE = 500
_EVIDENCE_PER_COLUMN = 2000


class Imported(NamedTuple):
    """`values` go with `Register.columns`. A rejected row has a `problem`, and its `cells`."""

    line: int
    cells: list[str]
    problem: str = ""
    place: tuple[float, float] | None = None
    values: tuple[Any, ...] = ()
    status: str = OK


@contextmanager
def _about(path: Path, options: ImportOptions) -> Iterator[ImportOptions]:
    """Put the file's name before every warning and error."""

    def named(text: object) -> str:
        return tr("File '{name}': {text}", name=path.name, text=text)

    try:
        yield replace(options, warn=lambda text: options.warn(named(text)))
    except CancelledError:
        raise
    except SheetQuestionError as error:
        raise SheetQuestionError(named(error), error.names) from None
    except RadioZonesError as error:
        raise RadioZonesError(named(error)) from None


class Register:
    """In a preview its `questions` stay open, and the columns that they concern stay text."""

    def __init__(
        self,
        path: Path,
        options: ImportOptions,
        second: Path | None = None,
        progress: Progress = SILENT,
    ) -> None:
        self._folder, more = path.absolute().parent, None
        self.questions: list[str] = []
        if second is not None:
            unplaced = replace(options, sheet="", columns=by_heading(options.columns))
            with _about(second, unplaced) as own:
                more = find_listing(second, own, progress)
                # Read here first, so that a fault in it is reported under its own name.
                deque(progress.checked(more.rows()), maxlen=0)
        with _about(path, options) as named:
            listing = find_listing(path, named, progress)
            _require_width(listing, options.column_count)
            self._options = replace(named, columns=f"{listing.sheet.columns}; {options.columns}")
            with gathered(self.questions):
                refuse_unmatched(listing.header + (more.header if more else []), options.columns)
            if more is not None:
                listing = joined(listing, more, self._options, progress)
            self._listing = with_units_in_cells(listing, self._options)
            self.header, self.has_header = self._listing.header, self._listing.has_header
            self._learn(progress)
            if not options.most_rows:
                raise_questions(self.questions)

    def _find_positions(self, ignored: set[int]) -> None:
        options, self._positions = self._options, None
        first = [
            row.cells for row in islice(self._listing.rows(), _ROWS_AT_ONCE) if not row.problem
        ]
        self.headings = read_headings(self.header, options.columns)
        if not options.is_projected:
            self.headings = with_coordinate_parts(
                self.headings, self.header, first, ignored, options.warn
            )
        if has_position(self.headings):
            with gathered(self.questions):
                self._positions = Positions(self.headings, options, languages_in(self.header))
        else:
            options.warn(
                tr(
                    "it has no coordinates, so its stations have no points. Name their columns in "
                    "COLUMNS, as 'lat = Y; lon = X', or give it as the second file of a list that "
                    "has them."
                )
            )

    def _learn(self, progress: Progress) -> None:
        options, header = self._options, self.header
        stated = entries(header, options.columns)
        ignored = {at for entry in stated if entry.name.lower() == IGNORE for at in entry.places}
        self._find_positions(ignored)
        positions, texts = self._positions, self._survey(progress.span(0, 0.6))
        placed = {heading.index for heading in positions.used} if positions else set()
        free = {at for at, text in enumerate(header) if not is_notice_key(text)} - ignored - placed
        self.headings, self._doubts = checked_headings(
            self.headings,
            header,
            texts,
            free - {heading.index for heading in self.headings},
            options,
        )
        telling = placed | {heading.index for heading in self.headings if heading.kind}
        in_file = marks_in(t for at in telling for t in sorted(texts[at])[:_EVIDENCE_PER_COLUMN])
        marks = Marks(options.decimal_mark, in_file, self._listing.sheet.separator)
        self.columns = output_columns(
            header, self.headings, texts, placed, marks, options, progress, self.questions
        )
        with gathered(self.questions):
            if positions is not None:
                positions.settle(marks, progress)
        self._prepare_rows(texts, free, placed)

    def _survey(self, progress: Progress) -> list[set[str]]:
        """The different texts of each column."""
        texts: list[set[str]] = [set() for _ in self.header]
        self.count, rows = 0, self._listing.rows()
        while chunk := list(islice(rows, _ROWS_AT_ONCE)):
            self.count += len(chunk)
            refuse_if_too_large(rows=self.count)
            progress.advance(self.count / (self.count + 50_000))
            sound = [row.cells for row in chunk if not row.problem and row.cells != self.header]
            for own, column in zip(texts, zip(*sound)):
                own.update(column)
            if self._positions is not None:
                self._positions.see(sound)
        if not self.count:
            raise RadioZonesError(tr("it has a header, but no rows under it."))
        return texts

    def _prepare_rows(self, texts: list[set[str]], free: set[int], placed: set[int]) -> None:
        """Work out once which checks each row needs."""
        headings = {heading.index: heading for heading in self.headings}
        self.used = placed | {c.index for c in self.columns if c.is_field and c.index is not None}
        self.used |= {c.other.index for c in self.columns if c.other and c.other.index is not None}
        channels = (
            texts[at] for at in self.used if at in headings and headings[at].field is CHANNEL
        )
        self._completion = Completion(
            self.columns, self.header, next(channels, ()), self._folder, self._options
        )
        self._at = self._completion.at
        in_use = [headings[at] for at in sorted(self.used) if at in headings]
        self._unused = UnusedColumns(self.header, texts, free - self.used, self._at, in_use)
        self._doubts = {at: text for at, text in self._doubts.items() if at in self.used}
        self._checks_mast = any(may_be_other_height(headings[at]) for at in self.used)
        self._damaged = [
            at for at, column in enumerate(texts) if any(LOST_LETTER in text for text in column)
        ]
        self._may_fail = [
            at
            for at, column in enumerate(self.columns)
            if column.other or any(isinstance(v, RadioZonesError) for v in column.cells.values())
        ]
        self._lacks_minutes = False
        if self._positions is not None and self._positions.has_whole_degrees:
            filled = ([text for text in texts[at] if not is_empty(text)] for at in free - self.used)
            self._lacks_minutes = sum(bool(c) and all(map(is_sixtieth, c)) for c in filled) > 1

    def rows(self, progress: Progress = SILENT) -> Iterator[Imported]:
        """One for each row of the file that is not blank: `count` in all."""
        read = [(column.index, column.cells) for column in self.columns if column.index is not None]
        pairs = [
            (at, column, column.other) for at, column in enumerate(self.columns) if column.other
        ]
        for number, row in enumerate(progress.each(self._listing.rows(), self.count), 1):
            cells = row.cells
            values = [known.get(cells[at], cells[at]) for at, known in read]
            values += [None] * (len(self.columns) - len(read))
            for at, column, other in pairs:
                values[at] = column.combined(values[at], other.cells.get(cells[other.index or 0]))
            if self.columns[self._at["id"]].index is None:
                values[self._at["id"]] = number
            try:
                yield self._accepted(row, values)
            except RadioZonesError as error:
                yield Imported(row.line, cells, str(error))

    def _accepted(self, row: Row, values: list[Any]) -> Imported:
        if row.problem or row.cells == self.header:
            raise RadioZonesError(row.problem or tr("it repeats the header."))
        place = self._positions.place(row.cells) if self._positions else None
        for at in self._may_fail:
            if isinstance(values[at], RadioZonesError):
                raise RadioZonesError(str(values[at]))
        cautions = (
            self._positions.cautions(row.cells)
            if self._positions
            else [tr("it has no coordinates.")]
        )
        cautions += self._completion.complete(row.cells, values)
        cautions += self._cautions(row.cells, values)
        return Imported(row.line, row.cells, "", place, tuple(values), ok_with(cautions))

    def _cautions(self, cells: list[str], values: list[Any]) -> Iterator[str]:
        yield from (text for at, text in self._doubts.items() if not is_empty(cells[at]))
        if self._checks_mast and (values[self._at["mast_m"]] or 0) > NO_MAST_M:
            yield tr(
                "its antenna height above ground, {height:g} m, is more than that of any existing "
                "mast. Check whether it is a height above sea level, or in feet.",
                height=values[self._at["mast_m"]],
            )
        if self._lacks_minutes:
            yield tr(
                "its coordinates are whole degrees. If other columns hold their minutes and "
                "seconds, name those in COLUMNS, as 'lat_min = 3; lat_sec = 4'."
            )
        for at in self._damaged:
            if LOST_LETTER in cells[at]:
                yield tr(
                    "its cell in the column '{column}' has an unreadable character.",
                    column=quoted(self.header[at]),
                )
        yield from self._unused.cautions(cells, values)


def _require_width(listing: Listing, column_count: int) -> None:
    if column_count and len(listing.header) != column_count:
        raise RadioZonesError(
            tr(
                "it has {count} columns, and the profile names columns by their position in a "
                "list of {expected}. Make a profile for this list.",
                count=len(listing.header),
                expected=column_count,
            )
        )
