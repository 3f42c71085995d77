"""The television channel plans, and the blocks of DAB."""

from __future__ import annotations

# The first and last channel of each run, the first one's centre, and the width, in MHz.
_UHF = (21, 69, 474, 8)
CHANNEL_PLANS = {
    "europe": ((2, 4, 50.5, 7), (5, 12, 177.5, 7), _UHF),
    "russia": ((1, 1, 52.5, 8), (2, 2, 62, 8), (3, 5, 80, 8), (6, 12, 178, 8), _UHF),
    "america": ((2, 4, 57, 6), (5, 6, 79, 6), (7, 13, 177, 6), (14, 69, 473, 6)),
}
DAB_WIDTH_MHZ = 1.536
# Four blocks in each 7 MHz television channel from 5 to 12, and six in channel 13.
DAB_BLOCKS_MHZ = {
    f"{number}{letter}": round(
        (174.928, 181.936)[1 - number % 2] + 14 * ((number - 5) // 2) + 1.712 * at, 3
    )
    for number in range(5, 13)
    for at, letter in enumerate("ABCD")
} | dict(
    zip(
        ("13A", "13B", "13C", "13D", "13E", "13F"),
        (230.784, 232.496, 234.208, 235.776, 237.488, 239.2),
    )
)


def dab_block_mhz(name: object) -> float | None:
    """Such as 12C, 05a or K 11D."""
    return DAB_BLOCKS_MHZ.get(str(name).upper().replace(" ", "").removeprefix("K").lstrip("0"))


def channel_mhz(plan: str, channel: object) -> tuple[float, float] | None:
    """The centre and the width."""
    for first, last, centre_mhz, width_mhz in CHANNEL_PLANS[plan]:
        if str(channel).isdecimal() and first <= (number := int(str(channel))) <= last:
            return float(centre_mhz + (number - first) * width_mhz), float(width_mhz)
    return None
