"""The syntax of NSMA WG16.99.050 and TIA/EIA-804 files: keywords, and cuts of angle and value."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field

from ..formats.numbers import quoted
from ..i18n import tr
from .source import Source, number_or_nan

_RECORD = re.compile(r"([A-Z][A-Z0-9]{5}) *: *([,;\t]?)(.*)", re.IGNORECASE)
# Writers that were copied from the standard's PDF have its typographic hyphens.
_PLAIN = str.maketrans({"\N{HYPHEN}": "-", "\N{EN DASH}": "-", '"': None})
_WHOLE_NUMBER = re.compile(r"[-+]?[0-9]+")


@dataclass
class CutRecord:
    """`kind` is H, V, AZ, EL, or the azimuth of one slice of a sphere."""

    line: int
    kind: str
    freq_mhz: float
    polarisation: str = ""
    stated_points: float = math.nan
    rows: list[tuple[int, str]] = field(default_factory=list)


@dataclass
class Records:
    keywords: dict[str, str] = field(default_factory=dict)
    cuts: list[CutRecord] = field(default_factory=list)

    def text(self, keyword: str) -> str:
        return self.keywords.get(keyword, "")

    def number(self, keyword: str) -> float:
        return _first_number(self.text(keyword))


def _cells(text: str) -> list[str]:
    """A spreadsheet saves them apart by semicolons or tabs, and then a comma is a decimal one."""
    if re.search("[;\t]", text) or "," not in text:
        return [cell.strip(",") for cell in re.split(r"[;\s]+", text) if cell.strip(",")]
    return [cell.strip() for cell in text.split(",")]


def _first_number(text: str) -> float:
    """A tolerance may follow it. NaN for '16,8', which could be one number or two."""
    first, *rest = _cells(text) or [""]
    is_unclear = _WHOLE_NUMBER.fullmatch(first) and rest and rest[0].isdigit() and int(rest[0])
    return math.nan if is_unclear else number_or_nan(first)


def points(file: Source, cut: CutRecord) -> list[list[float]]:
    """The angles and the values. A phase may follow each, and is left out."""
    # Where no number has a decimal point, a third one could be the decimals of the second.
    most_cells = 3 if any("." in text for _, text in cut.rows) else 2
    found = []
    for line, text in cut.rows:
        numbers = [number_or_nan(cell) for cell in _cells(text)]
        if not 2 <= len(numbers) <= most_cells or any(map(math.isnan, numbers)):
            raise file.bad_line(line, text, 2)
        found.append(numbers[:2])
    return found


def _refuse_fewer(file: Source, keyword: str, stated: float, found: int) -> None:
    if found < stated:
        raise file.error(
            tr(
                "its {keyword} is {stated:g}, but it holds {count}. Get a complete copy.",
                keyword=keyword,
                stated=stated,
                count=found,
            )
        )


def read_records(file: Source) -> Records:
    records, freq_mhz, stated_cuts = Records(), math.nan, 0.0
    cut: CutRecord | None = None
    for line, whole in enumerate(file.text.translate(_PLAIN).splitlines(), 1):
        text = whole.partition("!")[0].strip().rstrip(",; \t")
        if not text or text.startswith("#"):
            continue
        if (match := _RECORD.fullmatch(text)) is None:
            if cut is not None:
                cut.rows.append((line, text))
            continue
        keyword, value = match[1].upper(), match[3].strip()
        if match[2] in (";", "\t"):
            value = value.lstrip(",").replace(",", ".")
        if keyword == "PATCUT" and "ENDFIL" in records.keywords:
            raise file.error(
                tr(
                    "line {line} is '{text}', after ENDFIL. Give each antenna its own file.",
                    line=line,
                    text=quoted(text),
                )
            )
        if keyword == "PATCUT":
            records.cuts.append(cut := CutRecord(line, value.upper(), freq_mhz))
        elif keyword == "POLARI" and cut is not None:
            cut.polarisation = value.upper().replace(" ", "")
        elif keyword == "NUPOIN" and cut is not None:
            cut.stated_points = number_or_nan(value)
        elif keyword == "PATFRE":
            freq_mhz, cut = number_or_nan(re.sub(r"(?i)\s*MHz", "", value)), None
        elif keyword == "NUMCUT":
            stated_cuts += number_or_nan(value)
        elif keyword == "ENDFIL":
            cut = None
        records.keywords.setdefault(keyword, value)
    if "ENDFIL" not in records.keywords:
        raise file.error(
            tr(
                "it has no ENDFIL line, so it seems to be cut short. Get a complete copy. If it "
                "is complete, add the line 'ENDFIL:,EOF'."
            )
        )
    _refuse_fewer(file, "NUMCUT", stated_cuts, len(records.cuts))
    frequencies = {f"{cut.freq_mhz}" for cut in records.cuts}
    _refuse_fewer(file, "NOFREQ", records.number("NOFREQ"), len(frequencies))
    return records
