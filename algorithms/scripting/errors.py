"""What a script is told, in the words of its own keywords."""

from __future__ import annotations

import inspect
import re
import warnings
from collections.abc import Iterable
from difflib import get_close_matches

from ..engine.advice import only_offered
from ..engine.errors import RadioZonesError
from ..engine.i18n import tr

# The parameters whose remedies a script can follow.
OFFERED = ("MISSING", "SITE_FROM_DEM", "MAST_FALLBACK", "MODEL")
# The engine's messages name a parameter by its id in Processing.
_KEYWORDS = {
    "CURVES": "curves_file",
    "JOIN_FILE": "join_file",
    "FREQ_UNIT": "freq_unit",
    "BW_UNIT": "bw_unit",
    **{name: name.lower() for name in ("SEA", "RASTER", "CHANNELS", "LOCATION_PCT", "TIME_PCT")},
    **{name: name.lower() for name in ("ENTRY_LOSS_DB", "COLUMNS", "ENCODING", "SHEET", "SERVICE")},
    **{name: name.lower() for name in ("POWER_UNIT", "HEIGHT_UNIT", "GAIN_UNIT", "DECIMAL_MARK")},
    **{name: name.lower() for name in ("LON_SIDE", "LAT_SIDE", "CHANNEL_PLAN")},
}
_PARAMETER = re.compile(rf"(?<![\w'/])({'|'.join(_KEYWORDS)})(?![\w'/])")
_PACKAGE = __name__.rsplit(".", 2)[0]


class InputError(RadioZonesError, ValueError):
    """An argument cannot be used. It is raised before any calculation."""


class RadioZonesWarning(UserWarning):
    """What the log of a Processing run would warn of. It goes through Python's `warnings`."""


def reworded(message: str) -> str:
    return _PARAMETER.sub(lambda match: _KEYWORDS[match[0]], only_offered(OFFERED)(message))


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
    return " " + tr("Did you mean {name}?", name=near[0]) if near else ""
