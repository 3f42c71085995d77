"""A file as station rows. It is read twice: once to learn its conventions, once to convert it."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from .. import station_fields as fields
from ..errors import RadioZonesError, gathered, raise_together
from ..formats.keys import key_of
from ..formats.numbers import quoted
from ..formats.sheet import Row, refuse_if_too_large
from ..i18n import tr
from ..progress import SILENT, Progress
from ..services import SERVICES
from ..services.channel_plans import channel_mhz
from ..statuses import OK, ok_with
from .columns import Column, output_columns
from .decimals import marks_in
from .headings import has_position, read_headings, refuse_unmatched
from .listing import find_listing, joined, with_units_in_cells
from .options import ImportOptions
from .positions import Positions
from .quantities import Marks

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

    faults: list[str] = []
    with gathered(faults):
        yield replace(options, warn=lambda text: options.warn(named(text)))
    raise_together(list(map(named, faults)))


class Register:
    def __init__(
        self,
        path: Path,
        options: ImportOptions,
        second: Path | None = None,
        progress: Progress = SILENT,
    ) -> None:
        self._folder = path.absolute().parent
        if second is not None:
            with _about(second, replace(options, sheet="")) as own:
                more = find_listing(second, own, progress)
                # Read here first, so that a fault in it is reported under its own name.
                deque(progress.checked(more.rows()), maxlen=0)
        with _about(path, options) as self._options:
            self._listing = find_listing(path, self._options, progress)
            if second is not None:
                self._listing = joined(self._listing, more, self._options, progress)
            self._listing = with_units_in_cells(self._listing, self._options)
            refuse_unmatched(self._listing.header, options.columns)
            self.header = self._listing.header
            self._learn(progress)

    def _learn(self, progress: Progress) -> None:
        options, headings = self._options, read_headings(self.header, self._options.columns)
        self._positions = positions = (
            Positions(headings, options) if has_position(headings) else None
        )
        if positions is None:
            options.warn(
                tr(
                    "it has no coordinates, so its stations have no points. Name their columns in "
                    "COLUMNS, as 'lat = Y; lon = X', or give it as the second file of a list that "
                    "has them."
                )
            )
        texts = self._survey(progress.span(0, 0.6))
        placed = {own.index for own in positions.used} if positions else set()
        telling = placed | {own.index for own in headings if own.kind}
        in_file = marks_in(t for at in telling for t in sorted(texts[at])[:_EVIDENCE_PER_COLUMN])
        marks, questions = (
            Marks(options.decimal_mark, in_file, self._listing.sheet.separator),
            list[str](),
        )
        with gathered(questions):
            self.columns = output_columns(
                self.header, headings, texts, placed, marks, options, progress
            )
        with gathered(questions):
            if positions is not None:
                positions.settle(marks, progress)
        raise_together(questions)
        self._add_own_columns()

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

    def _add_own_columns(self) -> None:
        options, present = self._options, {column.name: column for column in self.columns}
        self._service = options.service
        if (
            not self._service
            and "service" not in present
            and "ensemble" in map(key_of, self.header)
        ):
            self._service = "dab"
            options.warn(
                tr("it has ensembles, so its service was taken as dab. If not, set SERVICE.")
            )
        wanted: dict[str, type] = {"id": int, "service": str} if self._service else {"id": int}
        if "service" in present:
            unknown = {t for t in present["service"].cells.values() if t and t not in SERVICES}
            wanted |= {"service_in": str} if unknown else {}
        if options.channel_plan and "channel" in present:
            wanted |= {"freq_mhz": float, "bw_mhz": float}
        elif "channel" in present and "freq_mhz" not in present:
            options.warn(tr("it has channels but no frequencies. To get those, set CHANNEL_PLAN."))
        self.columns += [
            Column(name, None, kind) for name, kind in wanted.items() if name not in present
        ]
        self._at = {column.name: at for at, column in enumerate(self.columns)}
        # A list that has heights above sea fills an unknown mast with 0 too.
        zeroed = ["heff_m", "ant_amsl_m"] + ["mast_m"] * ("ant_amsl_m" in present)
        self._zeroed = [] if options.keeps_zero_heights else [n for n in zeroed if n in present]
        self._attenuations = [
            at for name, at in self._at.items() if name[:4] == "att_" and name[4:].isdigit()
        ]
        self._may_fail = [
            at
            for at, own in enumerate(self.columns)
            if any(isinstance(v, RadioZonesError) for v in own.cells.values())
        ]

    def rows(self, progress: Progress = SILENT) -> Iterator[Imported]:
        """One for each row of the file that is not blank: `count` in all."""
        read = [(column.index, column.cells) for column in self.columns if column.index is not None]
        for number, row in enumerate(progress.each(self._listing.rows(), self.count), 1):
            cells = row.cells
            values = [known.get(cells[at], cells[at]) for at, known in read]
            values += [None] * (len(self.columns) - len(read))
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
        pattern = [values[at] for at in self._attenuations if values[at] is not None]
        if len(pattern) > 1 and min(pattern) > 0 and max(pattern) == 1 and min(pattern) < 1:
            raise RadioZonesError(
                tr("its pattern looks like relative fields. Give attenuations in dB.")
            )
        cautions = [] if place else [tr("it has no coordinates.")]
        if zeros := [name for name in self._zeroed if values[self._at[name]] == 0]:
            cautions.append(tr("0 was read as 'not known' in {names}.", names=", ".join(zeros)))
            for name in zeros:
                values[self._at[name]] = None
        cautions += self._complete(values)
        return Imported(row.line, row.cells, "", place, tuple(values), ok_with(cautions))

    def _complete(self, values: list[Any]) -> Iterator[str]:
        """Fill in what follows from the row and the options, and yield the cautions."""
        at, plan = self._at, self._options.channel_plan
        if "service" in at:
            if (given := values[at["service"]]) is not None and given not in SERVICES:
                values[at["service_in"]], values[at["service"]] = given, None
                if not self._service:
                    yield tr(
                        "the service '{name}' is unknown, and was left empty.", name=quoted(given)
                    )
            values[at["service"]] = values[at["service"]] or self._service or None
        if plan and "channel" in at and values[at["freq_mhz"]] is None:
            if band_mhz := channel_mhz(plan, values[at["channel"]]):
                values[at["freq_mhz"]] = band_mhz[0]
                values[at["bw_mhz"]] = values[at["bw_mhz"]] or band_mhz[1]
            else:
                yield tr("its channel is not in the plan, so it has no frequency.")
        if (
            pattern := values[at[fields.PATTERN.name]] if fields.PATTERN.name in at else None
        ) and "." in pattern:
            # The layer may be saved anywhere, and the file is where the list is.
            with suppress(OSError, ValueError):
                if (self._folder / pattern).is_file():
                    values[at[fields.PATTERN.name]] = str(self._folder / pattern)
