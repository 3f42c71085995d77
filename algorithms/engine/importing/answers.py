"""The answers to an import's questions, and a profile: the same, kept in a file for the next list.

An answer is a text, by the name of its parameter.
"""

from __future__ import annotations

import json
from collections.abc import Mapping
from pathlib import Path

from ..errors import RadioZonesError
from ..formats.numbers import quoted
from ..i18n import tr
from ..services import SERVICES

_HERTZ = ("MHz", "kHz", "GHz", "Hz")
# In the order of each parameter's options, after its first, which states nothing.
CHOICES: dict[str, tuple[str, ...]] = {
    "POWER_UNIT": ("W", "kW", "dBW", "dBm", "dBkW", "mW"),
    "FREQ_UNIT": _HERTZ,
    "BW_UNIT": _HERTZ,
    "HEIGHT_UNIT": ("m", "ft"),
    "GAIN_UNIT": ("dBd", "dBi"),
    "LON_SIDE": ("E", "W"),
    "LAT_SIDE": ("N", "S"),
    "DECIMAL_MARK": (".", ","),
    "SERVICE": tuple(SERVICES),
    "CHANNEL_PLAN": ("europe", "russia", "america"),
    "KEEP_ZEROS": ("yes",),
}
# COLUMN_COUNT guards a profile that names columns by position.
TEXTS = ("ENCODING", "SHEET", "CRS", "COLUMNS", "COLUMN_COUNT")
_FORMAT_KEY, _FORMAT = "radiozones_import_profile", 1
_MOST_BYTES = 1_000_000


def combined(profile: Mapping[str, str], given: Mapping[str, str]) -> dict[str, str]:
    """What is `given` wins, and its COLUMNS follow the profile's."""
    answers = {**profile, **{name: text for name, text in given.items() if text}}
    answers["COLUMNS"] = "; ".join(
        filter(None, (source.get("COLUMNS") for source in (profile, given)))
    )
    return answers


def profile_text(answers: Mapping[str, str]) -> str:
    content: dict[str, object] = {_FORMAT_KEY: _FORMAT}
    content |= {name: answers[name] for name in (*CHOICES, *TEXTS) if answers.get(name)}
    if "COLUMNS" in content:
        content["COLUMNS"] = [
            entry.strip() for entry in answers["COLUMNS"].split(";") if entry.strip()
        ]
    return json.dumps(content, ensure_ascii=False, indent=2) + "\n"


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    if len(dict(pairs)) < len(pairs):
        raise ValueError
    return dict(pairs)


def _content(path: Path) -> dict[str, object]:
    try:
        with path.open("rb") as file:
            content = json.loads(file.read(_MOST_BYTES), object_pairs_hook=_without_repeats)
    except OSError as error:
        text = tr(
            "File '{path}' cannot be read: {cause}. Check its path.",
            path=path,
            cause=error.strerror,
        )
        raise RadioZonesError(text) from error
    except (ValueError, RecursionError):
        content = None
    if not isinstance(content, dict) or content.pop(_FORMAT_KEY, None) != _FORMAT:
        raise RadioZonesError(
            tr(
                "File '{name}' is not an import profile of this version, or is damaged. Save it "
                "again from 'Import stations with a preview'.",
                name=path.name,
            )
        )
    return content


def read_profile(path: Path) -> dict[str, str]:
    answers = {}
    for name, given in _content(path).items():
        value = given
        if name == "COLUMNS" and isinstance(given, list) and all(isinstance(e, str) for e in given):
            value = "; ".join(given)
        is_known = name in TEXTS or value in CHOICES.get(name, ())
        if not (
            isinstance(value, str) and is_known and (name != "COLUMN_COUNT" or value.isdecimal())
        ):
            raise RadioZonesError(
                tr(
                    "The profile '{file}' has {name} = '{value}', which is not understood. "
                    "Correct it, or save the profile again.",
                    file=path.name,
                    name=quoted(name),
                    value=quoted(value),
                )
            )
        answers[name] = value
    return answers
