"""Rows of text cells, whatever kind of file they came from, and the limits on their size."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ..errors import RadioZonesError
from ..i18n import tr

MAX_ROWS = 2_000_000
MAX_COLUMNS = 1000
MAX_FILE_MB = 2000


class Row(NamedTuple):
    line: int
    cells: list[str]
    problem: str = ""
    # The last row of a text that ends with no line break.
    is_unfinished: bool = False


@dataclass(frozen=True)
class Sheet:
    """`rows` starts again each time. `separator` is empty where the file has typed numbers.

    A sheet that `has_header` has it in its first row. `columns` is what its format says of them,
    as COLUMNS would. `scratch` keeps its temporary files.
    """

    name: str
    rows: Callable[[], Iterator[Row]]
    separator: str = ""
    has_header: bool = False
    columns: str = ""
    scratch: object = None


class SheetQuestionError(RadioZonesError):
    """One of the `names` must be chosen with SHEET."""

    def __init__(self, text: str, names: list[str]) -> None:
        super().__init__(text)
        self.names = names


def refuse_if_too_large(*, size_bytes: int = 0, rows: int = 0, columns: int = 0) -> None:
    if size_bytes > MAX_FILE_MB * 2**20 or rows > MAX_ROWS or columns > MAX_COLUMNS:
        raise RadioZonesError(
            tr(
                "it exceeds the limit of {rows} rows, {columns} columns or {size} MB unpacked. "
                "Split it, and import each part.",
                rows=MAX_ROWS,
                columns=MAX_COLUMNS,
                size=MAX_FILE_MB,
            )
        )
