"""The channels on which one proposal is examined."""

from __future__ import annotations

import math
import re

from ..engine import station_fields
from ..engine.channels.constraints import NONE
from ..engine.channels.raster import Raster, channel_name, frequency_name, parse_channels
from ..engine.errors import RadioZonesError
from ..engine.examination.case import Option
from ..engine.i18n import tr
from .channel_reader import unknown_raster

_NUMBER = r"[0-9]{1,6}(?:\.[0-9]{1,6})?"


def _option(freq_mhz: float, raster: Raster | None) -> Option:
    channel = NONE if raster is None else raster.channel_at(freq_mhz)
    if raster is None or channel == NONE:
        return Option(freq_mhz, None, frequency_name(freq_mhz))
    if raster.goes_by_frequency:
        is_on_raster = math.isclose(raster.freq_mhz[raster.place(channel)], freq_mhz)
        return Option(freq_mhz, channel if is_on_raster else None, frequency_name(freq_mhz))
    name = tr(
        "channel {name} ({freq})", name=channel_name(raster, channel), freq=frequency_name(freq_mhz)
    )
    return Option(freq_mhz, channel, name)


def _is_mhz(number: str, raster: Raster | None) -> bool:
    """With a point; or else no channel's number, and within the band."""
    if raster is None or "." in number:
        return station_fields.FREQ_MHZ.low <= float(number) <= station_fields.FREQ_MHZ.high
    is_in_band = 0.95 * raster.freq_mhz[0] <= float(number) <= 1.05 * raster.freq_mhz[-1]
    return raster.place(int(number)) == NONE and bool(is_in_band)


def _listed_mhz(text: str, name: str, raster: Raster | None) -> set[float]:
    """A single frequency is examined as it is typed, on the raster or not."""
    found: set[float] = set()
    for item in filter(None, re.split(r"[,;\s]+", re.sub(r"\s*[-–—−]\s*", "-", text))):
        ends = item.split("-") if re.fullmatch(f"{_NUMBER}(-{_NUMBER})?", item) else []
        is_mhz = bool(ends) and all(_is_mhz(end, raster) for end in ends)
        if is_mhz and len(ends) == 1:
            found.add(float(item))
        elif raster is None:
            raise unknown_raster()
        else:
            spelt = "-".join(f"{float(end):f}" for end in ends) if is_mhz else item
            found |= _centres_mhz(parse_channels(spelt, name, raster), raster)
    return found


def _centres_mhz(channels: frozenset[int], raster: Raster) -> set[float]:
    return {float(raster.freq_mhz[raster.place(channel)]) for channel in channels}


def options_of(
    freq_mhz: float, raster: Raster | None, offered: str, channel: str, allowed: str
) -> list[Option]:
    """Those `offered` in the dialog; else its frequency, its `channel`, or the whole raster.

    Its own list of `allowed` channels narrows a scan.
    """
    if not offered and not math.isnan(freq_mhz):
        return [_option(freq_mhz, raster)]
    if offered:
        found_mhz = _listed_mhz(offered, "CHANNELS", raster)
    elif raster is None:
        raise unknown_raster()
    elif channel:
        found_mhz, allowed = _centres_mhz(parse_channels(channel, "channel", raster), raster), ""
    else:
        found_mhz = _centres_mhz(raster.offered, raster)
    if allowed:
        found_mhz &= _listed_mhz(allowed, "channels", raster)
    if not found_mhz:
        raise RadioZonesError(
            tr(
                "there is no channel to examine. Give channels that are also allowed by its "
                "column channels."
            )
        )
    return [_option(mhz, raster) for mhz in sorted(found_mhz)]
