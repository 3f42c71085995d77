"""The television channel plans."""

from __future__ import annotations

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
