"""Latitudes and longitudes in their usual spellings."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping
from typing import NamedTuple

from ..errors import RadioZonesError
from ..i18n import tr
from .numbers import quoted

_SIDES = {
    "N": ("n", "north", "с", "сш", "c", "cш"),
    "S": ("s", "south", "ю", "юш"),
    "E": ("e", "east", "в", "вд", "е", "o"),
    "W": ("w", "west", "з", "зд"),
}
SIDE_BY_WORD = {word: side for side, words in _SIDES.items() for word in words}
_UNIT_WORDS = re.compile(r"(?<![^\W\d_])(?:degrees|deg|min|sec|град|гр|мин|сек|d|m)(?![^\W\d_])\.?")
_SECONDS_LETTER = re.compile(r"(\dm\s*[\d.,]+\s*)s")
# Such as с. ш., пн. ш., v. d., N.B. and ö. L.
_TWO_LETTERS = re.compile(
    r"(?<![^\W\d_])([сcювз]|пн|пд|сх|зх|[sjvznowö](?=\.))\.?\s*([шдšdl]|br?)(?![^\W\d_])\.?"
)
_PIECE = re.compile(r"^\D?\s*\+|[0-9]+(?:\.[0-9]+)?|[^\W\d_]+\.?|[\s°˚'\"′″’”`:*-]")
_DECIMAL = re.compile(
    r"[+-]?[0-9]{1,3}(?:\.[0-9]+)?(?:e-[0-9]{1,2})?|[+-]?[0-9]\.[0-9]+[eE][+-][0-9]{2}"
)
_PACKED_DIGITS = 5
_LONGEST = 60


class Angle(NamedTuple):
    """`side` is a hemisphere's letter, or + or - for a sign, or empty for neither."""

    degrees: float
    side: str
    is_decimal: bool


def _no_angle(text: str) -> RadioZonesError:
    return RadioZonesError(
        tr("'{text}' is not a coordinate. Write it as 55.7539 or 55°45'14\"N.", text=quoted(text))
    )


def looks_packed(text: str) -> bool:
    """DDMMSS with nothing between the parts."""
    return bool(re.fullmatch(rf"\D*[0-9]{{{_PACKED_DIGITS},7}}(?:[.,][0-9]+)?\D*", text))


def _tidied(text: str) -> str:
    text = unicodedata.normalize("NFKC", text.replace("º", "°").replace("´", "'")).strip().lower()
    text = re.sub("[\N{MINUS SIGN}–—]", "-", text).replace(",", ".")
    text = _TWO_LETTERS.sub(r"\1\2", _SECONDS_LETTER.sub(r"\1 ", text))
    text = re.sub(r"^(\D*\d+)\.(\d+)\.(\d+)", r"\1 \2 \3", text)
    return _UNIT_WORDS.sub(" ", text)


def parse_angle(
    text: str, *, is_packed: bool = False, sides: Mapping[str, str] = SIDE_BY_WORD
) -> Angle:
    """In a packed column even a short number is DDMMSS, which has lost its leading zeros.

    `sides` has the hemisphere of each word, or an empty text for one that leaves it open.
    """
    if not is_packed and _DECIMAL.fullmatch(text):
        return Angle(float(text), text[0] if text[0] in "+-" else "", True)
    tidy = _tidied(text[: _LONGEST + 1])
    parts, words = re.findall(r"[0-9]+(?:\.[0-9]+)?", tidy), re.findall(r"[^\W\d_]+", tidy)
    is_spelt = len(text) <= _LONGEST and not _PIECE.sub("", tidy)
    if (
        not is_spelt
        or not 1 <= len(parts) <= 3
        or len(words) > 1
        or any("." in p for p in parts[:-1])
    ):
        raise _no_angle(text)
    lead = tidy[: tidy.index(parts[0])]
    sign = "-" if "-" in lead else "+" if "+" in lead else ""
    # A spreadsheet cannot hold -0, so the first part that is not 0 may carry the sign.
    if sign != "-" and re.search(r"\d\s+-\d", tidy):
        if sign or not re.match(r"\D*(0+\s+)+-\d", tidy):
            raise _no_angle(text)
        sign = "-"
    side = sides.get(words[0], "?") if words else sign
    if (
        tidy.endswith("-")
        or side == "?"
        or (words and sign and (not side or (sign == "-") != (side in "SW")))
    ):
        raise _no_angle(text)
    whole, dot, fraction = parts[0].partition(".")
    if len(parts) == 1 and (is_packed or len(whole) >= _PACKED_DIGITS):
        whole = whole.zfill(5)
        parts = [whole[:-4], whole[-4:-2], whole[-2:] + dot + fraction]
    elif len(parts) == 2 and re.search(r"\d[nsewo]\d{4}", tidy):  # 037E3656
        parts = [parts[0], parts[1][:2], parts[1][2:]]
    values = list(map(float, parts))
    if any(value >= 60 for value in values[1:]):
        raise RadioZonesError(
            tr("'{text}' has 60 or more minutes or seconds. Correct it.", text=quoted(text))
        )
    degrees = sum(value / 60**place for place, value in enumerate(values))
    return Angle(-degrees if side in ("-", "S", "W") else degrees, side, len(parts) == 1)


def packed(degrees: float, width: int) -> str:
    """±DDMMSS, or ±DDDMMSS for a `width` of 3, to the nearest second."""
    minutes, seconds = divmod(round(abs(degrees) * 3600), 60)
    sign = "-" if degrees < 0 and (minutes or seconds) else "+"
    return f"{sign}{minutes // 60:0{width}d}{minutes % 60:02d}{seconds:02d}"


def split_pair(text: str) -> tuple[str, str]:
    """The two coordinates in one cell, in their order there."""
    text = text.strip("()[] ")
    for separator in (";", "/", ", "):
        if text.count(separator) == 1:
            first, second = text.split(separator)
            return first.strip(), second.strip()
    if both := re.fullmatch(r"(\d[^NS]*[NS])[\s,]*(\d[^EW]*[EW])|([+-][\d.]+)([+-][\d.]+)", text):
        first, second = filter(None, both.groups())
        return first, second
    words = text.split() if " " in text else text.split(",")
    # "55,75" and "55 45" are more likely one coordinate than two.
    if len(words) % 2 or (len(words) == 2 and all(word.lstrip("+-").isdigit() for word in words)):
        return text, ""
    return " ".join(words[: len(words) // 2]), " ".join(words[len(words) // 2 :])
