"""Small CSV tables: the ones that ship with the plugin, and a user's replacements for them."""

from __future__ import annotations

import codecs
import csv
import difflib
import io
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ..errors import RadioZonesError
from ..i18n import tr
from ..station_fields import StationField
from . import endings
from .keys import key_of
from .numbers import listed, parse_number

RESOURCES = Path(__file__).resolve().parents[3] / "resources"
MAX_TABLE_MB = 5
# What a table may have been saved as. Any other file in a presets folder is not meant as one.
_TABLE_SUFFIXES = ("", ".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".numbers", ".lnk")
_LIKENESS = 0.85
_FILES_NAMED = 12


@dataclass(frozen=True)
class TableRow:
    path: Path
    line: int
    cells: dict[str, str]
    decimal_comma: bool

    def error(self, cause: str) -> RadioZonesError:
        return RadioZonesError(
            tr("File '{path}', line {line}: {cause}", path=self.path, line=self.line, cause=cause)
        )

    def text(self, column: str) -> str:
        if "\N{REPLACEMENT CHARACTER}" in (text := self.cells.get(column, "")):
            raise self.error(
                tr("{name} has letters that cannot be read. Save the file as UTF-8.", name=column)
            )
        return text

    def number(self, column: str, default: float | None = None) -> float:
        text = self.text(column)
        try:
            value = parse_number(text, column, decimal_comma=self.decimal_comma)
        except RadioZonesError as error:
            raise self.error(str(error)) from error
        if math.isfinite(value):
            return value
        if default is None or math.isinf(value):
            raise self.error(tr("{name} has no usable value. Fill it in.", name=column))
        return default

    def number_within(self, column: str, low: float, high: float) -> float:
        if not low <= (value := self.number(column)) <= high:
            raise self.error(StationField(column, low=low, high=high).out_of_range(column, value))
        return value


def _about(path: Path, cause: object) -> RadioZonesError:
    return RadioZonesError(tr("File '{name}': {text}", name=path, text=cause))


def _unreadable(path: Path, error: OSError) -> RadioZonesError:
    return RadioZonesError(
        tr(
            "File '{path}' cannot be read: {cause}. Check its path.",
            path=path,
            cause=error.strerror,
        )
    )


def read_small_text(path: Path) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_TABLE_MB * 2**20 + 1)
    except OSError as error:
        raise _unreadable(path, error) from error
    if len(data) > MAX_TABLE_MB * 2**20:
        raise RadioZonesError(
            tr(
                "File '{path}' is larger than {limit} MB, too large for its kind. "
                "Check that it is the right file.",
                path=path,
                limit=MAX_TABLE_MB,
            )
        )
    is_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    # A legacy code page does no harm in a remark, and is refused in a cell that is used.
    text = data.decode("utf-16" if is_utf16 else "utf-8-sig", errors="replace")
    if (at := text.find(endings.LOST_BLOCK)) >= 0:
        raise _about(path, endings.lost_block(text.count("\n", 0, at) + 1))
    return text.replace("\0", "").rstrip("\x1a")


def read_table(path: Path, columns: Sequence[str]) -> list[TableRow]:
    """The rows under the first line that names all these columns, whatever the separator."""
    text = read_small_text(path)
    for separator in ",;\t|":
        reader = csv.reader(io.StringIO(text, newline=None), delimiter=separator)
        try:
            lines = [(reader.line_num, [cell.strip() for cell in cells]) for cells in reader]
        except csv.Error:
            continue
        for index, (_, cells) in enumerate(lines):
            header = [cell.lower().replace(" ", "_") for cell in cells]
            if set(columns) <= set(header):
                if endings.is_unfinished(text):
                    _refuse_if_cut(path, text, separator, lines[index:])
                return _rows(path, header, lines[index + 1 :], separator != ",")
    raise RadioZonesError(
        tr(
            "File '{path}' is not the expected table. Save it as CSV with the columns {columns}.",
            path=path,
            columns=", ".join(columns),
        )
    )


def _refuse_if_cut(
    path: Path, text: str, separator: str, lines: list[tuple[int, list[str]]]
) -> None:
    """`lines` start with the header, and no line break follows the last."""
    (line, last), ending = lines[-1], endings.LastRow(len(lines[0][1]))
    for _, cells in lines[1:-1]:
        ending.see(cells)
    # One more line is a row of its own, unless a quotation is still open.
    *_, added = csv.reader(io.StringIO(f"{text}\n.", newline=None), delimiter=separator)
    if len(lines) == 1 or added != ["."] or ending.is_cut(last):
        raise _about(path, endings.cut_line(line))


def _rows(
    path: Path, header: list[str], lines: list[tuple[int, list[str]]], decimal_comma: bool
) -> list[TableRow]:
    rows = []
    for line, cells in lines:
        row = TableRow(path, line, dict(zip(header, cells)), decimal_comma)
        if any(cells[len(header) :]):
            raise row.error(tr("there are more cells than columns. Check the separators."))
        if any(cells):
            rows.append(row)
    return rows


def preset_names() -> list[str]:
    """The tables that a user's folder can replace. A price list has a parameter of its own."""
    names = (path.name for path in (RESOURCES / "presets").glob("*.csv"))
    return sorted(name for name in names if not name.startswith("prices"))


def _resembles(file: Path, name: str) -> bool:
    if file.suffix.lower() not in _TABLE_SUFFIXES:
        return False
    stem, wanted = key_of(file.name.partition(".")[0]), key_of(Path(name).stem)
    return wanted in stem or difflib.SequenceMatcher(None, stem, wanted).ratio() >= _LIKENESS


def _entries(folder: Path) -> list[Path]:
    """Without hidden files, and those with which a spreadsheet locks an open one."""
    if not folder.is_dir():
        raise RadioZonesError(
            tr("The presets folder '{path}' does not exist. Correct or clear it.", path=folder)
        )
    try:
        return sorted(entry for entry in folder.iterdir() if not entry.name.startswith((".", "~")))
    except OSError as error:
        raise _unreadable(folder, error) from error


def _meant_name(file: Path) -> str:
    """Windows hides a name's ending, so that users type it a second time."""
    return re.sub(r"\.csv\.(csv|txt)$", ".csv", file.name.lower())


def user_tables(folder: Path | None) -> list[Path]:
    """The user's tables that replace built-in ones.

    A folder is refused if it has none, or has a file that was evidently meant as one.
    """
    if folder is None:
        return []
    entries, names = _entries(folder), preset_names()
    # Of two spellings, the exact one comes later and wins.
    by_name = {
        _meant_name(entry): entry
        for entry in sorted(entries, key=lambda entry: entry.name in names)
    }
    tables = [by_name[name] for name in names if name in by_name]
    if not tables:
        raise RadioZonesError(
            tr(
                "The presets folder '{path}' has no table that is recognised. It holds: {found}. "
                "Give each table one of these names, or clear the folder's setting: {expected}.",
                path=folder,
                found=listed([entry.name for entry in entries], _FILES_NAMED) or "–",
                expected=", ".join(names),
            )
        )
    # Beside the table itself, a file of a like name is its workbook or an earlier version.
    strays = [
        entry
        for entry in entries
        if not any(_resembles(entry, _meant_name(table)) for table in tables)
    ]
    for name in names:
        for stray in (entry for entry in strays if _resembles(entry, name) and not entry.is_dir()):
            raise RadioZonesError(
                tr(
                    "The presets folder '{path}' holds '{found}', which would not be read. "
                    "Save it as CSV under the name '{expected}', or move it out of the folder.",
                    path=folder,
                    found=stray.name,
                    expected=name,
                )
            )
    return tables


def preset_path(name: str, own_folder: Path | None) -> Path:
    """The user's table of this name where their folder has one, else the built-in one."""
    matches = (table for table in user_tables(own_folder) if _meant_name(table) == name)
    return next(matches, RESOURCES / "presets" / name)
