"""Pattern files: MSI/Planet, SPLAT! .az with its .el, and Radio Mobile .ant."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..arrays import Floats
from ..errors import RadioZonesError
from ..formats import endings
from ..formats.numbers import parse_number, quoted
from ..formats.tables import read_small_text
from ..i18n import tr
from .pattern import Cut, Pattern

_DEEPEST_NULL_DB = 60.0
_WIDEST_GAP_DEG = 45.0
# A pattern whose best direction is further below 0 than this is not relative to its maximum.
_WEAKEST_PEAK_DB = 6.03
_ROUNDING_DB = 0.1
_LAST_ELEVATION_DEG = 90.0

_Line = tuple[int, list[str]]


@dataclass(frozen=True)
class _File:
    path: Path

    def error(self, cause: str) -> RadioZonesError:
        return RadioZonesError(
            tr("pattern file '{name}': {cause}", name=self.path.name, cause=cause)
        )

    def lines(self) -> list[_Line]:
        numbered = enumerate((whole := read_small_text(self.path)).splitlines(), 1)
        split = ((n, re.split(r"[\s;]+|,\s+", text.strip().rstrip(",;"))) for n, text in numbered)
        lines = [(n, words) for n, words in split if words != [""] and words[0][:1] != "#"]
        if lines and endings.is_unfinished(whole):
            *earlier, last = (words[-1] for _, words in lines[-10 * endings.EVIDENCE :])
            is_heading = "VERTICAL".startswith(last.upper()) and len(lines[-1][1]) == 1
            if is_heading or endings.lost_decimals(last, earlier):
                raise self.error(str(endings.cut_line(lines[-1][0])))
        return lines

    def numbers(self, lines: list[_Line], width: int) -> Floats:
        rows = []
        for line, given in lines:
            words = given[0].split(",") if width == 2 and len(given) == 1 else given
            try:
                row = [parse_number(word, "", decimal_comma=True) for word in words]
            except RadioZonesError:
                row = []
            if len(row) != width or not (np.abs(row) < 1e6).all():
                raise self.error(
                    tr(
                        "line {line} is '{text}', but should hold {count} number(s). Correct it.",
                        line=line,
                        text=quoted(" ".join(given)),
                        count=width,
                    )
                )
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
            raise self.error(tr("it does not cover the whole circle. Get a whole copy of it."))
        if attenuation_db.min() < -_ROUNDING_DB:
            raise self.error(
                tr("a value lies above the pattern's maximum. Check its sign and its scale.")
            )
        return Cut(angles_deg, np.clip(attenuation_db[first], 0, _DEEPEST_NULL_DB))

    def normalised(self, cut: Cut) -> Cut:
        if cut.attenuation_db.min() > _WEAKEST_PEAK_DB:
            raise self.error(tr("it never comes near its maximum. Check its scale."))
        return cut


def _field_to_db(field: Floats) -> Floats:
    """A negative field becomes a negative attenuation, and so an error."""
    return np.where(field < 0, -np.inf, -20 * np.log10(np.maximum(field, 1e-9)))


def _counted_once(horizontal: Cut, vertical: Cut) -> Cut:
    """The horizontal cut, less the loss that the vertical one holds too where the two cross.

    Both are relative to the peak. Cuts that each reach 0 dB were scaled apart, and share nothing.
    """
    least_db = horizontal.attenuation_db.min() + vertical.attenuation_db.min()
    shared_db = min(float(horizontal.at(0.0)), float(vertical.at(0.0)), float(least_db))
    return Cut(horizontal.angles_deg, horizontal.attenuation_db - shared_db)


def _msi(file: _File) -> Pattern:
    lines, cuts = file.lines(), {}
    for index, (line, words) in enumerate(lines):
        if (plane := words[0].upper()) not in ("HORIZONTAL", "VERTICAL"):
            continue
        rest = lines[index + 1 :]
        length = next((n for n, (_, own) in enumerate(rest) if own[0][:1].isalpha()), len(rest))
        if plane in cuts or words[1:] not in ([], [str(length)]):
            raise file.error(
                tr(
                    "line {line} is '{text}', and {count} values follow it. "
                    "Get a whole copy of the file, with each plane once.",
                    line=line,
                    text=quoted(" ".join(words)),
                    count=length,
                )
            )
        cuts[plane] = file.normalised(file.cut(*file.numbers(rest[:length], 2).T))
    if "HORIZONTAL" not in cuts:
        raise file.error(tr("it has no HORIZONTAL section. Check that it is an MSI file."))
    if "VERTICAL" not in cuts:
        return Pattern(cuts["HORIZONTAL"])
    return Pattern(_counted_once(cuts["HORIZONTAL"], cuts["VERTICAL"]), cuts["VERTICAL"])


def _beside(path: Path, suffix: str) -> Path | None:
    return next((p for p in map(path.with_suffix, (suffix, suffix.upper())) if p.exists()), None)


def _splat_cut(file: _File, width: int, *, is_full: bool) -> tuple[list[float], Cut]:
    """The first line tells the mounting. The rest are fields, with 1 at the maximum."""
    lines = file.lines()
    mounting = file.numbers(lines[:1], width)
    angles_deg, field = file.numbers(lines[1:], 2).T
    cut = file.normalised(file.cut(angles_deg, _field_to_db(field), is_full=is_full))
    if not is_full and angles_deg[-1] < _LAST_ELEVATION_DEG:
        raise file.error(
            tr(
                "it ends at {angle:g}°, and an .el file goes on to 90°. "
                "Get a whole copy of it, or add a line for 90°.",
                angle=angles_deg[-1],
            )
        )
    return mounting[0].tolist(), cut


def _splat(file: _File) -> Pattern:
    horizontal = file.path if file.path.suffix.lower() == ".az" else _beside(file.path, ".az")
    if horizontal is None:
        raise file.error(tr("it holds elevations only. Put the .az file of that name beside it."))
    (rotation_deg,), cut = _splat_cut(_File(horizontal), 1, is_full=True)
    pattern = Pattern(cut, azimuth_deg=rotation_deg)
    if (vertical := _beside(file.path, ".el")) is None:
        return pattern
    (tilt_deg, toward_deg), cut = _splat_cut(_File(vertical), 2, is_full=False)
    off_deg = toward_deg - rotation_deg if tilt_deg else 0.0
    return Pattern(_counted_once(pattern.horizontal, cut), cut, rotation_deg, tilt_deg, off_deg)


def _radio_mobile(file: _File) -> Pattern:
    """360 gains round the horizon, then those of the vertical plane, from the zenith down."""
    attenuation_db = -file.numbers(file.lines(), 1)[:, 0]
    if len(attenuation_db) not in (360, 540, 541, 720):
        raise file.error(
            tr(
                "it has {count} values, not 360, 541 or 720. Get a whole copy.",
                count=len(attenuation_db),
            )
        )
    horizontal = file.cut(np.arange(360.0), attenuation_db[:360])
    if len(front_db := attenuation_db[360:541]) == 0:
        return Pattern(horizontal)
    vertical = file.normalised(file.cut(np.arange(len(front_db)) - 90.0, front_db, is_full=False))
    # Here the horizontal values already hold the vertical pattern's loss at the horizon.
    relative_db = horizontal.attenuation_db - vertical.at(0.0)
    return Pattern(Cut(horizontal.angles_deg, relative_db), vertical)


def pattern_files(path: Path) -> list[Path]:
    """Those that `read_pattern` reads for this one."""
    pair = (".az", ".el") if path.suffix.lower() in (".az", ".el") else ()
    return [path, *filter(None, (_beside(path, suffix) for suffix in pair))]


def read_pattern(path: Path) -> Pattern:
    readers = {".az": _splat, ".el": _splat, ".ant": _radio_mobile}
    return readers.get(path.suffix.lower(), _msi)(_File(path))
