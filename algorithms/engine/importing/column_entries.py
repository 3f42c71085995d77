"""The entries of COLUMNS, such as 'mast_m = Height; lat = 2; ignore = Power'."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..formats.keys import key_of

IGNORE = "ignore"
_POSITION = re.compile(r"#?\s*([0-9]{1,4})")
_LONGEST_REFERENCE = 60


class Entry(NamedTuple):
    """A field's name, the column as the user wrote it, and where that stands, from 0."""

    name: str
    column: str
    places: list[int]


def _split(columns: str) -> Iterator[tuple[str, str]]:
    for entry in filter(str.strip, re.split(r"[;\n]", columns)):
        name, _, column = entry.partition("=")
        yield name.strip(), column.strip()


def _places(texts: Sequence[str], column: str) -> list[int]:
    """By heading; or by position, from 1, if no heading is that number or a # stands before it."""
    position, wanted = _POSITION.fullmatch(column), key_of(column)
    exact = [at for at, text in enumerate(texts) if column and text == column]
    alike = [at for at, text in enumerate(texts) if wanted and key_of(text) == wanted]
    if position and not exact and (column[0] == "#" or not alike):
        return [int(position[1]) - 1] if 0 < int(position[1]) <= len(texts) else []
    stems = (key_of(re.split(r"[(\[,]", text)[0]) for text in texts)
    return exact or alike or [at for at, stem in enumerate(stems) if wanted and stem == wanted]


def entries(texts: Sequence[str], columns: str) -> Iterator[Entry]:
    return (Entry(name, column, _places(texts, column)) for name, column in _split(columns))


def by_heading(columns: str) -> str:
    """Without the entries that may be positions, which would fit any row."""
    named = (entry for entry in _split(columns) if not _POSITION.fullmatch(entry[1]))
    return "; ".join(f"{name} = {column}" for name, column in named)


def has_positions(columns: str) -> bool:
    return any(_POSITION.fullmatch(column) for _, column in _split(columns))


def reference(index: int, text: str, header: Sequence[str]) -> str:
    """How an entry names this column and no other: by its heading if it can, else by position."""
    is_writable = len(text) <= _LONGEST_REFERENCE and not re.search(r"[;\n]", text)
    is_plain = is_writable and bool(key_of(text)) and not _POSITION.fullmatch(text)
    return text if is_plain and header.count(text) <= 1 else f"#{index + 1}"
