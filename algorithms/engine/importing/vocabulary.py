"""The words that lists use for services and polarisations, and the television channel plans."""

from __future__ import annotations

from ..formats.keys import key_of
from ..services import SERVICES

_SERVICE_WORDS = {
    "tv": "analogue tv, analog tv, television, тв, атв, аналоговое тв, телевидение",
    "fm": "fm radio, vhf fm, чм, овч чм, укв, укв чм",
    "dab": "t-dab",
    "land_mobile": "pmr, сухопутная подвижная",
    "ship": "судовая",
    "coast": "береговая",
    "aero": "aeronautical, воздушная",
    "fixed": "fixed link, link, ррл, фиксированная",
    "hf": "кв, вч",
    "earth": "earth station, земная станция",
}
SERVICE_BY_KEY = {key_of(name): name for name in SERVICES} | {
    key_of(word): name for name, words in _SERVICE_WORDS.items() for word in words.split(", ")
}

_POLARISATION_WORDS = {
    "H": "h horizontal hor г гор горизонтальная",
    "V": "v vertical ver vert в верт вертикальная",
    "M": "m mixed circular slant hv смешанная круговая",
}
POLARISATION_BY_KEY = {
    word: pol for pol, words in _POLARISATION_WORDS.items() for word in words.split()
}

# The first and last channel of each run, the first one's centre, and the width, in MHz.
_UHF = (21, 69, 474, 8)
CHANNEL_PLANS = {
    "europe": ((2, 4, 50.5, 7), (5, 12, 177.5, 7), _UHF),
    "russia": ((1, 1, 52.5, 8), (2, 2, 62, 8), (3, 5, 80, 8), (6, 12, 178, 8), _UHF),
    "america": ((2, 4, 57, 6), (5, 6, 79, 6), (7, 13, 177, 6), (14, 69, 473, 6)),
}


def channel_mhz(plan: str, channel: object) -> tuple[float, float] | None:
    """The centre and the width."""
    for first, last, centre_mhz, width_mhz in CHANNEL_PLANS[plan]:
        if str(channel).isdecimal() and first <= (number := int(str(channel))) <= last:
            return float(centre_mhz + (number - first) * width_mhz), float(width_mhz)
    return None
