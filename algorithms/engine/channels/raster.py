"""Channel rasters, and lists of channels as users write them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property
from pathlib import Path

import numpy as np

from ..arrays import Floats, Ints
from ..errors import RadioZonesError
from ..formats.numbers import quoted
from ..formats.tables import read_table
from ..i18n import tr
from ..services import TELEVISION
from ..services.channel_plans import CHANNEL_PLANS, DAB_BLOCKS_MHZ, DAB_WIDTH_MHZ
from .constraints import NONE

MAX_CHANNEL, MAX_LISTED, MAX_IN_RASTER = 1_000_000, 8192, 1000
# A gap of this ratio starts a new band, in which propagation is worked out anew.
_BAND_GAP = 1.25
_END = r"([0-9]{1,7}(?:\.[0-9]{1,6})?|[0-9]{0,3}[^\W\d_]\w{0,9})"
_RANGE = re.compile(f"{_END}(?:-{_END})?")


class RasterChoice(IntEnum):
    BY_SERVICE = 0
    FM = 1
    OIRT_FM = 2
    UHF = 3
    TV_OIRT = 4
    TV_CCIR = 5
    TV_AMERICAS = 6
    DAB = 7


@dataclass(frozen=True)
class Raster:
    """Channels in rising order of number and frequency. No `services` means any."""

    channels: Ints
    freq_mhz: Floats
    width_mhz: Floats
    names: tuple[str, ...]
    services: tuple[str, ...] = ()
    # Channels at each end that stations may hold, and that are not offered unasked.
    guard: int = 0

    @classmethod
    def of(cls, rows: Iterable[tuple[int, float, float, str]], *services: str) -> Raster:
        channels, freq_mhz, width_mhz, names = zip(*sorted(rows))
        return cls(np.array(channels), np.round(freq_mhz, 6), np.array(width_mhz), names, services)

    @cached_property
    def band(self) -> Ints:
        return np.append(0, np.cumsum(self.freq_mhz[1:] > _BAND_GAP * self.freq_mhz[:-1]))

    @property
    def offered(self) -> frozenset[int]:
        return frozenset(self.channels[self.guard : len(self.channels) - self.guard].tolist())

    @property
    def goes_by_frequency(self) -> bool:
        """FM has no channel numbers but ours, which mean nothing to a planner."""
        return self.services == ("fm",)

    def only(self, bands: Iterable[int]) -> Raster:
        return self.part(np.flatnonzero(np.isin(self.band, list(bands))))

    def part(self, at: Ints) -> Raster:
        columns = self.channels[at], self.freq_mhz[at], self.width_mhz[at]
        return Raster(*columns, tuple(self.names[own] for own in at), self.services)

    def place(self, channel: int) -> int:
        """NONE for a channel that it does not have."""
        at = int(self.channels.searchsorted(channel))
        return at if at < len(self.channels) and self.channels[at] == channel else NONE

    def channel_at(self, freq_mhz: float) -> int:
        """The channel that holds a frequency, else NONE."""
        apart_mhz = np.abs(self.freq_mhz - freq_mhz)
        at = apart_mhz.argmin()
        return int(self.channels[at]) if apart_mhz[at] <= self.width_mhz[at] / 2 + 1e-6 else NONE

    def describe(self) -> str:
        if self.goes_by_frequency:
            return tr(
                "{low:g} to {high:g} MHz (channel numbers {first} to {last})",
                low=self.freq_mhz[0],
                high=self.freq_mhz[-1],
                first=self.channels[0],
                last=self.channels[-1],
            )
        return tr(
            "channels {first} to {last}, {low:g} to {high:g} MHz",
            first=self.names[0] or self.channels[0],
            last=self.names[-1] or self.channels[-1],
            low=self.freq_mhz[0],
            high=self.freq_mhz[-1],
        )


def frequency_name(freq_mhz: float) -> str:
    return tr("{freq:.9g} MHz", freq=freq_mhz)


def channel_name(raster: Raster | None, channel: int, *, stands_alone: bool = False) -> str:
    """As a planner says it: 91.6 MHz, 12C or 21. A number that `stands_alone` is 'ch. 21'."""
    if raster is not None and (at := raster.place(channel)) != NONE:
        if raster.goes_by_frequency:
            return frequency_name(raster.freq_mhz[at])
        if raster.names[at]:
            return raster.names[at]
    return f"{tr('ch.')} {channel}" if stands_alone else str(channel)


def _television(runs: Iterable[tuple[int, int, float, int]]) -> Raster:
    rows = [
        (number, centre_mhz + (number - first) * width_mhz, float(width_mhz), "")
        for first, last, centre_mhz, width_mhz in runs
        for number in range(first, last + 1)
    ]
    return Raster.of(rows, *TELEVISION)


def _dab() -> Raster:
    blocks = enumerate(DAB_BLOCKS_MHZ.items(), 101)
    return Raster.of(((at, mhz, DAB_WIDTH_MHZ, name) for at, (name, mhz) in blocks), "dab")


def builtin_raster(choice: RasterChoice) -> Raster:
    """The numbers of sound channels are such that none is mistaken for MHz or for a block."""
    if choice is RasterChoice.FM:
        return replace(Raster.of(((n, n / 10, 0.1, "") for n in range(875, 1081)), "fm"), guard=1)
    if choice is RasterChoice.OIRT_FM:
        return Raster.of(((1001 + n, 65.9 + 0.03 * n, 0.03, "") for n in range(271)), "fm")
    if choice is RasterChoice.DAB:
        return _dab()
    plan = {RasterChoice.TV_OIRT: "russia", RasterChoice.TV_AMERICAS: "america"}.get(
        choice, "europe"
    )
    return _television(CHANNEL_PLANS[plan][-1 if choice is RasterChoice.UHF else 0 :])


def raster_for(services: set[str], freq_mhz: Floats) -> Raster | None:
    """None where the stations' services do not settle it."""
    if services == {"fm"}:
        is_oirt = (freq_mhz < 76).any() and not (freq_mhz > 76).any()
        return builtin_raster(RasterChoice.OIRT_FM if is_oirt else RasterChoice.FM)
    if services == {"dab"}:
        return _dab()
    if services and services <= set(TELEVISION) and not (freq_mhz < 470).any():
        return builtin_raster(RasterChoice.UHF)
    return None


def read_raster(path: Path) -> Raster:
    rows: list[tuple[int, float, float, str]] = []
    table = read_table(path, ("channel", "freq_mhz", "bw_mhz"))
    if not 0 < len(table) <= MAX_IN_RASTER:
        text = tr("File '{path}' must have 1 to {limit} channels.", path=path, limit=MAX_IN_RASTER)
        raise RadioZonesError(text)
    for row in sorted(table, key=lambda own: own.number_within("channel", 0, MAX_CHANNEL)):
        number, freq_mhz = row.number("channel"), row.number_within("freq_mhz", 0.003, 300_000)
        if not number.is_integer() or (rows and (number == rows[-1][0] or freq_mhz <= rows[-1][1])):
            raise row.error(
                tr(
                    "each channel needs a unique whole number, and the frequency must rise with "
                    "the channel number."
                )
            )
        rows.append(
            (int(number), freq_mhz, row.number_within("bw_mhz", 1e-6, 10_000), row.text("name"))
        )
    return Raster.of(rows)


def _channel(word: str, is_mhz: bool, raster: Raster | None) -> int:
    if word.isdecimal() and not is_mhz:
        return int(word) if raster is None or raster.place(int(word)) != NONE else NONE
    if raster is None:
        return NONE
    names = [own.casefold() for own in raster.names]
    if word in names:
        return int(raster.channels[names.index(word)])
    if not word.replace(".", "").isdecimal():
        return NONE
    return raster.channel_at(float(word))


def _ends(item: str, raster: Raster | None) -> list[int]:
    if not (match := _RANGE.fullmatch(item)):
        return [NONE]
    words = list(filter(None, match.groups()))
    if raster is None or "." not in item or not words[1:] or re.search(r"[^0-9.-]", item):
        return [_channel(word, "." in item, raster) for word in words]
    # A range in MHz holds the channels whose centres lie in it.
    inside = (raster.freq_mhz >= float(words[0]) - 1e-6) & (
        raster.freq_mhz <= float(words[1]) + 1e-6
    )
    return raster.channels[inside].tolist() or [NONE]


def parse_channels(text: str, name: str, raster: Raster | None) -> frozenset[int]:
    return frozenset(channels_in_order(text, name, raster))


def channels_in_order(text: str, name: str, raster: Raster | None) -> tuple[int, ...]:
    """Such as `21-36,38`. With a raster, also names such as `11B-12D`, and MHz with a point."""
    found: dict[int, None] = {}
    tidy = re.sub(r" ?(?:[-–—−]|\.\.) ?", "-", " ".join(text.casefold().split()))
    for item in filter(None, re.split(r"[,; ]", tidy)):
        ends = _ends(item, raster)
        if min(ends) == NONE or ends[0] > ends[-1] or ends[-1] > MAX_CHANNEL:
            remedy = tr("Write channel numbers and ascending ranges, such as 21-36,38.")
            if raster is not None:
                remedy += " " + tr(
                    "The channel raster has {range}. A number with a decimal point is read as MHz.",
                    range=raster.describe(),
                )
            text = tr(
                "{name} has '{item}', which is not a valid channel.", name=name, item=quoted(item)
            )
            raise RadioZonesError(f"{text} {remedy}")
        if raster is None:
            found |= dict.fromkeys(range(ends[0], min(ends[-1], ends[0] + MAX_LISTED) + 1))
        else:
            found |= dict.fromkeys(
                raster.channels[raster.place(ends[0]) : raster.place(ends[-1]) + 1].tolist()
            )
        if len(found) > MAX_LISTED:
            text = tr(
                "{name} has more than {limit} channels. List fewer.", name=name, limit=MAX_LISTED
            )
            raise RadioZonesError(text)
    return tuple(found)
