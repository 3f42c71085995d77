"""Radio Mobile .ant files: one gain in dB a line."""

from __future__ import annotations

import math

import numpy as np

from ..i18n import tr
from .entries import Entry
from .pattern import Cut, Pattern
from .source import Source, number_or_nan


def recognises(file: Source) -> bool:
    """Bare numbers do not tell their meaning, so the ending must."""
    if file.path.suffix.lower() != ".ant":
        return False
    lines = file.lines()
    single = [words[0] for _, words in lines if len(words) == 1]
    return 2 * sum(not math.isnan(number_or_nan(word)) for word in single) > len(lines)


def _pattern(file: Source) -> Pattern:
    """360 gains round the horizon, then those of the vertical plane, from the zenith down."""
    attenuation_db = -file.numbers(file.lines(), 1)[:, 0]
    if len(attenuation_db) not in (360, 540, 541, 720):
        raise file.error(
            tr(
                "it has {count} values, not 360, 541 or 720. Get a complete copy.",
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


def entries(file: Source) -> list[Entry]:
    pattern = _pattern(file)
    return [Entry(file.path.stem, lambda: pattern)]
