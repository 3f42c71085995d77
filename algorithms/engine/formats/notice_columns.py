"""How a station layer holds a notice: what the reader and the writer must agree on."""

from __future__ import annotations

import json
import math
import re
import zlib
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..errors import RadioZonesError
from .numbers import parse_number

# The station's values as they were imported, by which the writer sees an edit.
IMPORTED = "t_imported"
# The lines whose order or grouping the other columns cannot hold.
LAYOUT = "t_layout"
HEAD_PREFIX = "head_"
COORD = "COORD"
REMARKS = "t_remarks"
SEPARATOR = ", "
# A key that a column of its own name holds, and that is told from a user's column by that name.
PLAIN_KEY = re.compile(r"t_[a-z0-9_]{1,50}")


class Block(NamedTuple):
    """A sub-section; or, with no name, lines of the notice itself."""

    name: str
    pairs: list[tuple[str, str]]


def column_of(section: str, key: str) -> str:
    return f"{section.lower()}_{key}" if section else key


def erp_key(letter: str) -> str:
    return f"t_erp_{letter}_dbw"


def pattern_column(letter: str) -> str:
    """It holds the 36 attenuations of one polarisation, apart by spaces."""
    return f"t_attn_{letter}"


def pattern_section(letter: str) -> str:
    return f"ANT_DIAGR_{letter.upper()}"


def number_in(text: str) -> float:
    """NaN for anything but a number."""
    try:
        value = parse_number(text, "")
    except RadioZonesError:
        return math.nan
    return value if math.isfinite(value) else math.nan


def figure(value: float, decimals: int) -> str:
    return "" if math.isnan(value) else f"{round(value, decimals) + 0.0:.{decimals}f}"


def by_azimuth(section: str, key: str, texts: Sequence[str]) -> Block:
    """One text for every 10°."""
    return Block(section, [(f"{key}@azm{10 * step}", text) for step, text in enumerate(texts)])


def joined(values: Iterable[str]) -> str:
    """The cell of a key that is given several times."""
    cell = None
    for value in values:
        cell = value if cell in (None, value) else f"{cell}{SEPARATOR}{value}"
    return cell or ""


def values_by_column(blocks: Iterable[Block]) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for block in blocks:
        for key, value in block.pairs:
            found.setdefault(column_of(block.name, key), []).append(value)
    return found


def power_sum_db(levels_db: Iterable[float]) -> float:
    return 10 * math.log10(sum(10 ** (level_db / 10) for level_db in levels_db))


def combined(parts: Sequence[tuple[float, Sequence[float]]]) -> tuple[float, list[float]]:
    """The ERP and attenuations of all polarisations: their powers add, azimuth by azimuth."""
    total_dbw = power_sum_db(erp_dbw for erp_dbw, _ in parts)
    radiated_dbw = ([erp_dbw - db for db in pattern_db] for erp_dbw, pattern_db in parts)
    return total_dbw, [abs(total_dbw - power_sum_db(each)) for each in zip(*radiated_dbw)]


def heights_checksum(heights_m: Iterable[float]) -> str:
    whole = " ".join(str(round(height)) for height in heights_m if not math.isnan(height))
    return f"{zlib.crc32(whole.encode()):08x}"


def as_cell(record: object) -> str:
    return json.dumps(record, ensure_ascii=False, separators=(",", ":"))
