"""The text of the FCC's FM and TV queries: cells between bars, and no header."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from ..i18n import tr
from . import endings
from .sheet import Row, Sheet

_NUMBER = re.compile(r"-?[0-9]*\.?[0-9]*")
_PLACE = re.compile(r"\|[NS] *(?:\|[0-9. ]+){3}\|[EW] *(?:\|[0-9. ]+){3}\|")
_START = re.compile(r"\|[^|]+\|(?:[0-9. ]+MHz|-) *\|")
# Licensed stations, translators, boosters, low-power and auxiliary stations, and allotments.
_FM_SERVICES = ("FM", "FX", "FB", "FL", "FS", "FA")
# Where the hemisphere of the latitude stands in the FCC's full layout, and the texts before it.
_FULL_AT = 19
_TEXTS = {
    7: "class",
    9: "licence",
    10: "city",
    11: "state",
    12: "country",
    13: "file_number",
    18: "facility",
}


def _highest(cells: list[str]) -> str:
    """Of the two polarisations. A value that is no number is left for the import to refuse."""
    texts = [text for cell in cells if (text := cell.removesuffix("m").strip()) not in ("", "-")]
    odd = [text for text in texts if not _NUMBER.fullmatch(text) or not text.strip("-.")]
    return (
        odd[0] if odd else max(texts, key=lambda text: (float(text) != 0, float(text)), default="")
    )


def _cells(line: str) -> dict[str, str] | None:
    """The coordinates and the powers are known by their form, since copies drop other columns."""
    if not (_START.match(line) and (place := _PLACE.search(line))):
        return None
    cells, at = [cell.strip() for cell in line.split("|")], line.count("|", 0, place.start()) + 1
    erp_at = next((n for n in range(6, at - 2) if cells[n].endswith("kW")), None)
    if erp_at is None:
        return None
    found = {
        "name": cells[1],
        "freq_mhz": cells[2],
        "service": "fm" if cells[3] in _FM_SERVICES else cells[3],
        "channel": cells[4],
        "directional": cells[5],
        "erp_h (kW)": cells[erp_at],
        "erp_v (kW)": cells[erp_at + 1],
        "heff_m": _highest(cells[erp_at + 2 : min(erp_at + 4, at)]),
        "lat": " ".join([*cells[at + 1 : at + 4], cells[at]]),
        "lon": " ".join([*cells[at + 5 : at + 8], cells[at + 4]]),
    }
    if at != _FULL_AT:
        return found
    after = cells[at + 8 :] + [""] * 10
    found |= {name: cells[place] for place, name in _TEXTS.items()}
    return found | {
        "licensee": after[0],
        "ant_amsl_m": _highest(after[4:6]),
        "mast_m": _highest(after[9:10]),
    }


def sheet(path: Path, encoding: str) -> Sheet | None:
    """None if the file is no such query."""
    with path.open(encoding=encoding) as file:
        lines = [line for line in islice(file, 30) if line.strip()]
    first = next(filter(None, map(_cells, lines)), None)
    # A first row of headings makes it a list like any other.
    if first is None or (lines[0].count("|") > 5 and not re.search(r"\d", lines[0])):
        return None
    header = list(first)

    def rows() -> Iterator[Row]:
        yield Row(0, list(header))
        with path.open(encoding=encoding) as file:
            for number, line in enumerate(file, 1):
                if (
                    endings.is_unfinished(line)
                    and line.startswith("|")
                    and not line.rstrip().endswith("|")
                ):
                    raise endings.cut_line(number)
                if (cells := _cells(line)) and cells.keys() == first.keys():
                    yield Row(number, list(cells.values()))
                elif line.strip():
                    problem = tr(
                        "its format differs from the other lines of the FCC query. Correct it."
                    )
                    yield Row(number, [" ".join(line.split()), *[""] * (len(header) - 1)], problem)

    return Sheet("", rows, has_header=True)
