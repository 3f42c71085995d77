"""MSI/Planet files: keywords, then attenuations in dB, clockwise and downwards."""

from __future__ import annotations

import math
import re

from ..formats.numbers import quoted
from ..i18n import tr
from .entries import Entry
from .pattern import Cut, Gain, Pattern
from .source import Line, Source, counted_once, gain_of, number_or_nan, words_of

_KEYWORD = re.compile(
    r"^[ \t]*(NAME|MAKE|FREQUENCY|GAIN|TILT|HORIZONTAL|VERTICAL)[ \t]+[^\s=]",
    re.IGNORECASE | re.MULTILINE,
)
_GAIN = re.compile(r"(?:[(\[]?(dB[id])[)\]]? )?([-+0-9.,]+) ?[(\[]?(dB[id]?)?[)\]]?", re.IGNORECASE)
_FREQUENCY = re.compile(r"([0-9.,]+) ?([MG]Hz)?", re.IGNORECASE)


def recognises(file: Source) -> bool:
    lines = (text.upper() for text in file.text.splitlines())
    headings = (words_of(text) for text in lines if "HORIZONTAL" in text)
    return any(re.fullmatch("HORIZONTAL( [0-9]+)?", " ".join(words)) for words in headings)


def resembles(file: Source) -> bool:
    """Whether it is a damaged file of this format, rather than one of another."""
    return len({word.upper() for word in _KEYWORD.findall(file.text)}) > 1


def _value(lines: list[Line], keyword: str) -> str:
    """Empty if the file gives none, or several that differ."""
    values = {" ".join(words[1:]) for _, words in lines if words[0].upper() == keyword}
    return values.pop() if len(values) == 1 else ""


def _gain(text: str) -> Gain | None:
    if (match := _GAIN.fullmatch(text)) is None:
        return None
    value_db, unit = number_or_nan(match[2]), match[1] or match[3] or "dB"
    if unit.lower() != "db":
        return gain_of(value_db, unit)
    # A bare 0 is what converters write for an unknown gain.
    return gain_of(value_db, "dBd", is_assumed=True) if value_db else None


def _freq_mhz(text: str) -> float:
    if (match := _FREQUENCY.fullmatch(text)) is None:
        return math.nan
    return number_or_nan(match[1]) * (1000 if (match[2] or "").lower() == "ghz" else 1)


def _cuts(file: Source, lines: list[Line]) -> dict[str, Cut]:
    cuts: dict[str, Cut] = {}
    for index, (line, words) in enumerate(lines):
        if (plane := words[0].upper()) not in ("HORIZONTAL", "VERTICAL"):
            continue
        rest = lines[index + 1 :]
        length = next((n for n, (_, own) in enumerate(rest) if own[0][:1].isalpha()), len(rest))
        if plane in cuts or words[1:] not in ([], [str(length)]):
            raise file.error(
                tr(
                    "line {line} is '{text}', and {count} values follow it. Get a complete copy "
                    "of the file, with each plane once.",
                    line=line,
                    text=quoted(" ".join(words)),
                    count=length,
                )
            )
        cuts[plane] = file.normalised(file.cut(*file.numbers(rest[:length], 2).T))
    if "HORIZONTAL" not in cuts:
        raise file.error(tr("it has no HORIZONTAL section. Check that it is an MSI file."))
    return cuts


def entries(file: Source) -> list[Entry]:
    lines = file.lines()
    cuts = _cuts(file, lines)
    horizontal, vertical = cuts["HORIZONTAL"], cuts.get("VERTICAL")
    if vertical is not None:
        horizontal = counted_once(horizontal, vertical)
    pattern = Pattern(horizontal, vertical, gain=_gain(_value(lines, "GAIN")))
    name = _value(lines, "NAME") or file.path.stem
    return [Entry(name, lambda: pattern, _freq_mhz(_value(lines, "FREQUENCY")))]
