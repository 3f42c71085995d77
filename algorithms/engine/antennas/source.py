"""The text of a pattern file, and the checks that every format's numbers must pass."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from ..arrays import Floats
from ..errors import RadioZonesError
from ..formats import endings
from ..formats.encodings import encoding_of
from ..formats.numbers import parse_number, quoted
from ..formats.tables import read_small_text
from ..i18n import tr
from ..progress import SILENT
from ..station_fields import GAIN_DBD
from .pattern import Cut, Gain

DIPOLE_DBI = 2.15
_DEEPEST_NULL_DB = 60.0
_WIDEST_GAP_DEG = 45.0
# A pattern whose best direction is further below 0 than this is not relative to its maximum.
_WEAKEST_PEAK_DB = 6.03
_ROUNDING_DB = 0.1

Line = tuple[int, list[str]]


def words_of(text: str) -> list[str]:
    return re.split(r"[\s;]+|,\s+", text.strip().rstrip(",;"))


def number_or_nan(text: str) -> float:
    try:
        number = parse_number(text, "", decimal_comma=True)
    except RadioZonesError:
        return math.nan
    return number if abs(number) < 1e6 else math.nan


def gain_of(value_db: float, unit: str, *, is_assumed: bool = False) -> Gain | None:
    """None unless the unit is dBi or dBd, and an antenna can have such a gain."""
    dbd = value_db - {"dbi": DIPOLE_DBI, "dbd": 0.0}.get(unit.lower(), math.nan)
    if not GAIN_DBD.low <= dbd <= GAIN_DBD.high:
        return None
    return Gain(round(dbd, 6), unit if is_assumed else "")


def band_of(low_mhz: float, high_mhz: float) -> tuple[float, float] | None:
    return (low_mhz, high_mhz) if 0 < low_mhz <= high_mhz else None


@dataclass(frozen=True)
class Source:
    path: Path

    @cached_property
    def text(self) -> str:
        text = read_small_text(self.path)
        if "\N{REPLACEMENT CHARACTER}" in text:
            # A station names its antenna, so the letters of a legacy code page matter.
            with suppress(RadioZonesError, UnicodeError, OSError):
                encoding = encoding_of(self.path, "", lambda _: None, SILENT)
                return self.path.read_bytes().decode(encoding).replace("\0", "").rstrip("\x1a")
        return text

    def error(self, cause: str) -> RadioZonesError:
        return RadioZonesError(
            tr("pattern file '{name}': {cause}", name=self.path.name, cause=cause)
        )

    def bad_line(self, line: int, text: str, count: int) -> RadioZonesError:
        return self.error(
            tr(
                "line {line} is '{text}', but should hold {count} number(s). Correct it.",
                line=line,
                text=quoted(text),
                count=count,
            )
        )

    def not_whole_circle(self) -> RadioZonesError:
        return self.error(tr("it does not cover the whole circle. Get a complete copy of it."))

    def lines(self, texts: list[str] | None = None) -> list[Line]:
        """The words of each line that has any. `texts` are its lines with comments taken out."""
        numbered = enumerate(self.text.splitlines() if texts is None else texts, 1)
        split = ((n, words_of(text)) for n, text in numbered)
        lines = [(n, words) for n, words in split if words != [""] and words[0][:1] != "#"]
        if lines and endings.is_unfinished(self.text):
            *earlier, last = (words[-1] for _, words in lines[-10 * endings.EVIDENCE :])
            is_heading = "VERTICAL".startswith(last.upper()) and len(lines[-1][1]) == 1
            if is_heading or endings.lost_decimals(last, earlier):
                raise self.error(str(endings.cut_line(lines[-1][0])))
        return lines

    def numbers(self, lines: list[Line], width: int) -> Floats:
        rows = []
        for line, given in lines:
            words = given[0].split(",") if width == 2 and len(given) == 1 else given
            row = [number_or_nan(word) for word in words]
            if len(row) != width or any(map(math.isnan, row)):
                raise self.bad_line(line, " ".join(given), width)
            rows.append(row)
        return np.reshape(rows, (-1, width))

    def cut(self, angles_deg: Floats, attenuation_db: Floats, *, is_full: bool = True) -> Cut:
        if len(angles_deg) < 2 or np.abs(angles_deg).max() > 360 or np.diff(angles_deg).min() <= 0:
            raise self.error(tr("its angles are missing, repeated or out of order. Correct them."))
        steps_deg, left_deg = np.diff(angles_deg), 360 - np.ptp(angles_deg)
        # Even steps from the front or the back go all the way round, unless the end was lost.
        is_even = np.ptp(steps_deg) < 1e-6 and angles_deg[0] in (0, -180)
        lacks_end = is_even and left_deg > 1.5 * steps_deg[0]
        angles_deg, first = np.unique(angles_deg % 360, return_index=True)
        gaps_deg = np.diff(angles_deg, append=angles_deg[0] + 360)
        # A file that was cut short leaves one gap far wider than its step.
        has_gap = gaps_deg.max() > min(_WIDEST_GAP_DEG, max(5 * np.median(gaps_deg), 10))
        if is_full and (has_gap or lacks_end):
            raise self.not_whole_circle()
        if attenuation_db.min() < -_ROUNDING_DB:
            raise self.error(
                tr("a value lies above the pattern's maximum. Check its sign and its scale.")
            )
        return Cut(angles_deg, np.clip(attenuation_db[first], 0, _DEEPEST_NULL_DB))

    def normalised(self, cut: Cut) -> Cut:
        if cut.attenuation_db.min() > _WEAKEST_PEAK_DB:
            raise self.error(
                tr("none of its values comes near the maximum gain. Check the scale of its values.")
            )
        return cut


def field_to_db(field: Floats) -> Floats:
    """A negative field becomes a negative attenuation, and so an error."""
    return np.where(field < 0, -np.inf, -20 * np.log10(np.maximum(field, 1e-9)))


def counted_once(horizontal: Cut, vertical: Cut) -> Cut:
    """The horizontal cut, less the loss that the vertical one holds too where the two cross.

    Both are relative to the peak. Cuts that each reach 0 dB were scaled apart, and share nothing.
    """
    least_db = horizontal.attenuation_db.min() + vertical.attenuation_db.min()
    shared_db = min(float(horizontal.at(0.0)), float(vertical.at(0.0)), float(least_db))
    return Cut(horizontal.angles_deg, horizontal.attenuation_db - shared_db)
