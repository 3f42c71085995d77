"""What a script is told: in English, as its keywords are, and in the words of those."""

from __future__ import annotations

import inspect
import re
import warnings
from collections.abc import Iterable
from difflib import get_close_matches

from ..engine.advice import advised, only_offered
from ..engine.errors import RadioZonesError

# The remedies of the dialogs that a script can follow too, by parameter.
REMEDIES = {
    "MISSING": 'Or give Terrain(..., missing="sea_level").',
    "SITE_FROM_DEM": "Or give Settings(site_from_dem=True).",
    "MAST_FALLBACK": "Or give Settings(mast_fallback=True).",
    "MODEL": 'Or give Settings(model="P.1812").',
}
# The engine's messages name a parameter by its id in Processing.
_IDS = (
    *("SEA", "RASTER", "CHANNELS", "LOCATION_PCT", "TIME_PCT", "TROPO_TIME_PCT", "ENTRY_LOSS_DB"),
    *("COLUMNS", "ENCODING", "SHEET", "SERVICE", "JOIN_FILE", "DECIMAL_MARK", "CHANNEL_PLAN"),
    *("POWER_UNIT", "FREQ_UNIT", "BW_UNIT", "HEIGHT_UNIT", "GAIN_UNIT", "LON_SIDE", "LAT_SIDE"),
)
_KEYWORDS = {"CURVES": "curves_file", **{name: name.lower() for name in _IDS}}
_PARAMETER = re.compile(rf"(?<![\w'/])({'|'.join(_KEYWORDS)})(?![\w'/])")
_PACKAGE = __name__.rsplit(".", 2)[0]


class InputError(RadioZonesError, ValueError):
    """The input cannot be used. The text names the cause and the remedy."""


class RadioZonesWarning(UserWarning):
    """What the log of a Processing run would warn of. It goes through Python's `warnings`."""


def reworded(message: str) -> str:
    message = only_offered(REMEDIES)(message)
    for parameter, remedy in REMEDIES.items():
        message = message.replace(advised("", parameter), f" {remedy}")
    return _PARAMETER.sub(lambda match: _KEYWORDS[match[0]], message)


def warn(message: str) -> None:
    """At the script's own line, however deep in the package it arises."""
    frame, depth, level = inspect.currentframe(), 0, 1
    while frame is not None:
        depth += 1
        if frame.f_globals.get("__name__", "").startswith(_PACKAGE):
            level = depth + 1
        frame = frame.f_back
    warnings.warn(reworded(message), RadioZonesWarning, stacklevel=level)


def suggestion(word: str, known: Iterable[str]) -> str:
    """A sentence that names the nearest known word, after a space; or nothing."""
    near = get_close_matches(word.lower(), list(known), 1)
    return f" Did you mean {near[0]}?" if near else ""
