"""SPLAT! files: relative field strengths by azimuth in .az, and by elevation in .el."""

from __future__ import annotations

import re
from itertools import takewhile
from pathlib import Path

from ..i18n import tr
from .entries import Entry
from .pattern import Cut, Pattern
from .source import Line, Source, counted_once, field_to_db

SUFFIXES = (".az", ".el")
_LAST_ELEVATION_DEG = 90.0
_NUMBERS = re.compile(r"[-+\N{MINUS SIGN}0-9.,\s]*(?:(?<=[0-9.])[eE][-+0-9.,\s]+)*")


def beside(path: Path, suffix: str) -> Path | None:
    return next((p for p in map(path.with_suffix, (suffix, suffix.upper())) if p.exists()), None)


def _without_comment(text: str) -> str:
    """A semicolon starts a comment, but between numbers it is a spreadsheet's separator."""
    first, *rest = text.split(";")
    if len(first.split()) != 1:
        return first
    return ";".join([first, *takewhile(_NUMBERS.fullmatch, rest)])


def _lines(file: Source) -> list[Line]:
    return file.lines([_without_comment(text) for text in file.text.splitlines()])


def recognises(file: Source) -> bool:
    """Bare numbers do not tell their meaning, so the ending must."""
    if file.path.suffix.lower() not in SUFFIXES:
        return False
    lines = _lines(file)
    return 2 * sum(bool(_NUMBERS.fullmatch(words[0])) for _, words in lines) > len(lines)


def _cut(file: Source, width: int, *, is_full: bool) -> tuple[list[float], Cut]:
    """The first line tells the mounting. The rest are fields, with 1 at the maximum."""
    lines = _lines(file)
    mounting = file.numbers(lines[:1], width)
    angles_deg, field = file.numbers(lines[1:], 2).T
    cut = file.normalised(file.cut(angles_deg, field_to_db(field), is_full=is_full))
    if not is_full and angles_deg[-1] < _LAST_ELEVATION_DEG:
        raise file.error(
            tr(
                "it ends at {angle:g}°, and an .el file goes on to 90°. Get a complete copy of "
                "it, or add a line for 90°.",
                angle=angles_deg[-1],
            )
        )
    return mounting[0].tolist(), cut


def _pattern(file: Source) -> Pattern:
    horizontal = file.path if file.path.suffix.lower() == ".az" else beside(file.path, ".az")
    if horizontal is None:
        raise file.error(
            tr(
                "it holds only the vertical pattern. Put the .az file of the same name in the "
                "same folder."
            )
        )
    (rotation_deg,), cut = _cut(Source(horizontal), 1, is_full=True)
    pattern = Pattern(cut, azimuth_deg=rotation_deg)
    if (vertical := beside(file.path, ".el")) is None:
        return pattern
    (tilt_deg, toward_deg), cut = _cut(Source(vertical), 2, is_full=False)
    off_deg = toward_deg - rotation_deg if tilt_deg else 0.0
    return Pattern(counted_once(pattern.horizontal, cut), cut, rotation_deg, tilt_deg, off_deg)


def entries(file: Source) -> list[Entry]:
    pattern = _pattern(file)
    return [Entry(file.path.stem, lambda: pattern)]
