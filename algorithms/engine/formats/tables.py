"""Small CSV tables: the ones that ship with the plugin, and a user's replacements for them."""

from __future__ import annotations

import codecs
import csv
import io
import math
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ..errors import RadioZonesError
from ..i18n import tr
from ..station_fields import StationField
from .numbers import parse_number

RESOURCES = Path(__file__).resolve().parents[3] / "resources"
MAX_TABLE_MB = 5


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


def read_small_text(path: Path) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_TABLE_MB * 2**20 + 1)
    except OSError as error:
        raise RadioZonesError(
            tr(
                "File '{path}' cannot be read: {cause}. Check its path.",
                path=path,
                cause=error.strerror,
            )
        ) from error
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
    return (
        data.decode("utf-16" if is_utf16 else "utf-8-sig", errors="replace")
        .replace("\0", "")
        .rstrip("\x1a")
    )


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
                return _rows(path, header, lines[index + 1 :], separator != ",")
    raise RadioZonesError(
        tr(
            "File '{path}' is not the table expected. Save it as CSV with the columns {columns}.",
            path=path,
            columns=", ".join(columns),
        )
    )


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


def preset_path(name: str, own_folder: Path | None) -> Path:
    """The user's table of this name where their folder has one, else the built-in one."""
    if own_folder is not None and not own_folder.is_dir():
        raise RadioZonesError(
            tr(
                "The presets folder '{path}' does not exist. Correct or clear it.",
                path=own_folder,
            )
        )
    if own_folder is not None and (own_folder / name).exists():
        return own_folder / name
    return RESOURCES / "presets" / name
