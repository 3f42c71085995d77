"""Which of the point and the comma is the decimal mark, told from a whole column."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

_EMPTY = {
    "",
    "-",
    "--",
    "–",
    "—",
    "n/a",
    "na",
    "nan",
    "null",
    "none",
    "nd",
    "omni",
    "нет",
    "н/д",
    "#n/a",
    "\\n",
}
_NUMBER_THEN_UNIT = re.compile(r"([+-]?[0-9.,][0-9.,\s']*(?:[eE][+-]?[0-9]{1,3})?)\s*(\D*)")
_SPACED = re.compile(r"(?<=[0-9])[\s'](?=[0-9]{3}(?![0-9]))")
_FORMS = {
    mark: re.compile(
        rf"[+-]?(?:(?:[0-9]+[{mark}]?[0-9]*|[{mark}][0-9]+)(?:[eE][+-]?[0-9]+)?"
        rf"|[1-9][0-9]{{0,2}}(?:[{group}][0-9]{{3}})+(?:[{mark}][0-9]+)?"
        # Ofcom also groups the decimals: 8.510,009 is 8.510009.
        + (r"|[0-9]+\.[0-9]{3}(?:,[0-9]{3})+)" if mark == "." else ")")
    )
    for mark, group in (".,", ",.")
}
_LONGEST = 60


def is_empty(text: str) -> bool:
    return text.lower() in _EMPTY


@lru_cache(maxsize=4096)
def readings(text: str) -> tuple[dict[str, float], str]:
    """The value under each decimal mark that fits the text, and the unit written after it."""
    tidy = unicodedata.normalize("NFKC", text[: _LONGEST + 1]).replace("\N{MINUS SIGN}", "-")
    if len(text) > _LONGEST or not (match := _NUMBER_THEN_UNIT.fullmatch(tidy)):
        return {}, ""
    digits = _SPACED.sub("", match[1].strip())
    values = {
        mark: float(digits.replace(group, "").replace(mark, "."))
        for mark, group in (".,", ",.")
        if _FORMS[mark].fullmatch(digits)
    }
    return values, match[2].strip()


def marks_in(texts: Iterable[str]) -> set[str]:
    """The marks that some cell can only be read with."""
    return {next(iter(values)) for text in texts if len(values := readings(text)[0]) == 1}
