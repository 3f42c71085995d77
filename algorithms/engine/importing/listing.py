"""Finding the table in a file: its format, its sheet or separator, and its header row."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice, zip_longest
from pathlib import Path

from .. import station_fields
from ..errors import RadioZonesError
from ..formats import endings
from ..formats.keys import key_of
from ..formats.numbers import quoted
from ..formats.sheet import Row, Sheet, SheetQuestionError, refuse_if_too_large
from ..i18n import tr
from ..progress import Progress
from .column_entries import by_heading, has_positions
from .headerless import layout_of
from .heading_names import glossary
from .headings import SIGNS, Heading, best_of, has_position, heading_of, read_headings
from .languages import all_languages, folded
from .options import ImportOptions
from .sources import HEADER_WITHIN_ROWS, sheets_of
from .units import UNIT_BY_KEY

_POSITION_SCORE = 10_000
_UNIT_WORD = (
    "(?:units?(?:ofmeasure(?:ment)?)?|uom|едизм|единицаизмерения|единица|einheit|unite|unidade?"
    "|unita|eenheid|jednostka|jednotka|одиниця)"
)
_UNIT_AFTER = re.compile(f"(.*?){_UNIT_WORD}")
_UNIT_BEFORE = re.compile(f"{_UNIT_WORD}(?:of|de|di|der)?(.+)")


def _is_part(text: str) -> bool:
    return folded(text) in glossary(all_languages()).parts


def _is_qualifier(text: str) -> bool:
    return key_of(text) in UNIT_BY_KEY or _is_part(text)


def _unless_cut(rows: Iterator[Row], width: int) -> Iterator[Row]:
    """The stations after a cut are lost too, so the whole file is refused."""
    ending = endings.LastRow(width)
    for row in rows:
        if not (row.is_unfinished and ending.is_cut(row.cells)):
            ending.see(row.cells)
            yield row
        elif len(row.cells) == 1 and " " in row.cells[0]:  # more likely a closing remark
            yield row._replace(
                problem=tr("it is a remark, or the file is cut short here. Check the file's end.")
            )
        else:
            raise endings.cut_line(row.line)


@dataclass(frozen=True)
class Listing:
    """A table. Its rows are as wide as its header, and blank ones are left out."""

    sheet: Sheet
    header: list[str]
    skipped: int
    score: int
    # False where the header is only the numbers of the columns.
    has_header: bool = True

    def rows(self) -> Iterator[Row]:
        width = len(self.header)
        numbering = [str(number + 1) for number in range(sum(map(bool, self.header)))]
        for row in _unless_cut(islice(self.sheet.rows(), self.skipped, None), width):
            if not any(row.cells):
                continue
            if row.cells[:3] == ["1", "2", "3"] and list(filter(None, row.cells)) == numbering:
                yield Row(
                    row.line,
                    (row.cells + [""] * width)[:width],
                    tr("it holds only the numbers of the columns."),
                )
                continue
            if len(row.cells) == width:
                yield row
                continue
            cells, problem = row.cells + [""] * (width - len(row.cells)), row.problem
            if any(cells[width:]):
                cells[width - 1] = self.sheet.separator.join(cells[width - 1 :])
                problem = problem or tr(
                    "it has more cells than the header. Quote any cell that holds the separator."
                )
            elif len(row.cells) < width and self.sheet.separator.startswith(" "):
                problem = tr(
                    "it has fewer cells than the header, and the spaces do not show which are "
                    "missing. Separate the cells with tabs."
                )
            yield Row(row.line, cells[:width], problem)


def _is_lower_header(upper: list[str], lower: list[str]) -> bool:
    """Whether a row continues the header above it, with units, parts or more headings."""
    texts = [text for text in lower if text]
    if sum(text[0] in "+-0123456789" and not text.isdigit() for text in texts) > 1:
        return False
    known = {own.index for own in read_headings(texts)}
    known |= {at for at, text in enumerate(texts) if _is_qualifier(SIGNS.get(text, text))}
    return sum(map(bool, upper)) > 1 and 2 * len(known) > len(texts)


def _merged(upper: list[str], lower: list[str]) -> list[str]:
    """A merged upper cell is stored in its first column only."""
    header, above = [], ""
    for own, below in zip_longest(upper, lower, fillvalue=""):
        above, word = own or above, SIGNS.get(below, below)
        if not key_of(word):
            header.append(own)
        elif _is_qualifier(word):
            header.append(f"{above} {word}" if _is_part(word) else f"{above} ({word})")
        else:
            header.append(f"{above} {word}" if heading_of(0, f"{above} {word}") else word)
    return header


def _top(sheet: Sheet) -> list[list[str]]:
    top: list[list[str]] = []
    try:
        top.extend(row.cells for row in islice(sheet.rows(), HEADER_WITHIN_ROWS))
    except RadioZonesError:
        if not sheet.separator:  # under a wrong separator, any quotation mark may look unclosed
            raise
    return top


def _is_split_wrongly(sheet: Sheet, cells: list[str], below: list[list[str]]) -> bool:
    """Spaces split the header 'Name,Old Latitude,Old Longitude', and none of its rows alike."""
    return (
        sheet.separator.startswith(" ")
        and any(re.search(r"[,;|]\w", cell) for cell in cells)
        and all(len(row) != len(cells) for row in below)
    )


def _listing(sheet: Sheet, top: list[list[str]], options: ImportOptions) -> Listing:
    """The first row that names coordinates, else the one that names most fields."""
    best = Listing(sheet, [], 0, 0)
    if sheet.has_header:
        headings = read_headings(top[0], f"{sheet.columns}; {options.columns}")
        return Listing(
            sheet, top[0], 1, 2 + len(headings) + _POSITION_SCORE * has_position(headings)
        )
    for at, cells in enumerate(top):
        refuse_if_too_large(columns=len(cells) * (not sheet.separator.startswith(" ")))
        has_two_rows = at + 1 < len(top) and _is_lower_header(cells, top[at + 1])
        header = _merged(cells, top[at + 1]) if has_two_rows else cells
        # A position would fit any row.
        headings = read_headings(header, by_heading(options.columns))
        score = len({heading.field for heading in headings})
        if has_position(headings) and not _is_split_wrongly(sheet, cells, top[at + 1 :]):
            score += _POSITION_SCORE
        elif sheet.separator.startswith(" "):  # any prose has a word or two that could be headings
            score = 0
        if score > best.score:
            best = Listing(sheet, header, at + 1 + has_two_rows, score)
        if score > _POSITION_SCORE:
            break
    return best


def _by_layout(sheets: list[Sheet], tops: list[list[list[str]]]) -> Listing | None:
    """Where no row names the coordinates, the table is known by its shape."""
    if (layout := layout_of([sheet.separator for sheet in sheets], tops)) is None:
        return None
    numbers = [f"column_{number + 1}" for number in range(layout.width)]
    header = (layout.header + [""] * layout.width)[: layout.width] if layout.header else numbers
    return Listing(sheets[layout.sheet], header, layout.skipped, 2, bool(layout.header))


def find_listing(path: Path, options: ImportOptions, progress: Progress) -> Listing:
    try:
        sheets = sheets_of(path, options, progress)
        tops = list(map(_top, progress.checked(sheets)))
    except OSError as error:
        raise RadioZonesError(
            tr("it cannot be read: {cause}. Check its path.", cause=error.strerror)
        ) from error
    found = [_listing(sheet, top, options) for sheet, top in zip(sheets, tops)]
    best = max(found, key=lambda listing: listing.score, default=None)
    is_unplaced = best is not None and best.score < _POSITION_SCORE and not best.sheet.has_header
    if (
        best is not None
        and is_unplaced
        and (has_positions(options.columns) or (options.most_rows and best.score < 2))
    ):
        best = _by_layout(sheets, tops) or best
    if best is None or best.score < 2:
        raise RadioZonesError(
            tr(
                "none of its first {count} rows has known headings such as lat, lon and name. "
                "Name the columns in COLUMNS, by heading or by position, as 'lat = Y; lon = X' or "
                "'name = 1; lat = 2; lon = 3'.",
                count=HEADER_WITHIN_ROWS,
            )
        )
    rivals = [own.sheet.name for own in found if own.sheet.name and own.score > _POSITION_SCORE]
    if len(rivals) > 1:
        raise SheetQuestionError(
            tr(
                "several sheets list stations: {names}. Choose one with SHEET.",
                names=", ".join(rivals),
            ),
            rivals,
        )
    if best.sheet.name:
        options.info(tr("Sheet: '{name}'", name=best.sheet.name))
    return best


def _id_column(listing: Listing, options: ImportOptions) -> int:
    headings = read_headings(listing.header, options.columns)
    if not (rivals := [heading for heading in headings if heading.field is station_fields.ID]):
        raise RadioZonesError(tr("both files need a column id to be joined. Name it in COLUMNS."))
    return best_of(rivals).index


def joined(main: Listing, more: Listing, options: ImportOptions, progress: Progress) -> Listing:
    """The main list's rows, each with the cells of the row of `more` that has its id."""
    main_at, more_at = (
        _id_column(main, options),
        _id_column(more, replace(options, columns=by_heading(options.columns))),
    )
    by_id: dict[str, Row] = {}
    for row in progress.checked(more.rows()):
        key = row.cells.pop(more_at)
        if key and by_id.setdefault(key, row).cells != row.cells:
            by_id[key] = row._replace(
                problem=tr("the second file has several rows with its id. Keep one of them.")
            )
    ids = {row.cells[main_at] for row in progress.checked(main.rows())}
    if unmatched := ids ^ by_id.keys():
        options.warn(
            tr(
                "some ids are in only one of the two files: {count}, such as '{id}'.",
                count=len(unmatched),
                id=quoted(min(unmatched)),
            )
        )
    header = more.header[:more_at] + more.header[more_at + 1 :]
    nothing = Row(0, [""] * len(header))

    def rows() -> Iterator[Row]:
        for row in main.rows():
            other = by_id.get(row.cells[main_at], nothing)
            yield Row(row.line, row.cells + other.cells, row.problem or other.problem)

    return Listing(
        replace(main.sheet, rows=rows), main.header + header, 0, main.score, main.has_header
    )


def _owners(numeric: list[Heading], key: str, at: int) -> list[Heading]:
    """The columns whose units the column `at` holds. `key` is its heading without 'unit'."""
    if not key:
        return [own for own in numeric if own.index == at - 1]
    if alike := [own for own in numeric if folded(own.text) == key]:
        return alike
    named = heading_of(0, key)
    return [own for own in numeric if named and named.field is own.field]


def with_units_in_cells(listing: Listing, options: ImportOptions) -> Listing:
    """Where a column such as 'ERP unit', or just 'Unit', gives each row's unit of another."""
    numeric = [own for own in read_headings(listing.header, options.columns) if own.kind]
    pairs = []
    for at, text in enumerate(listing.header):
        if match := _UNIT_AFTER.fullmatch(key := folded(text)) or _UNIT_BEFORE.fullmatch(key):
            pairs += [(own.index, at) for own in _owners(numeric, match[1], at)]

    def rows() -> Iterator[Row]:
        for row in listing.rows():
            for value_at, unit_at in pairs:
                # 'Unit power' may as well be a number, the power of a unit.
                if row.cells[value_at][-1:].isdigit() and not row.cells[unit_at][:1].isdigit():
                    row.cells[value_at] += " " + row.cells[unit_at]
            yield row

    return (
        Listing(
            replace(listing.sheet, rows=rows), listing.header, 0, listing.score, listing.has_header
        )
        if pairs
        else listing
    )
