"""Whether a station's channel and its frequency say the same."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from ..i18n import tr
from ..stations import Stations
from ..statuses import Statuses
from .constraints import NONE
from .raster import Raster, RasterChoice, builtin_raster


@lru_cache(1)
def _rasters() -> list[Raster]:
    return [
        builtin_raster(choice) for choice in RasterChoice if choice is not RasterChoice.BY_SERVICE
    ]


@lru_cache(4096)
def _disagrees(service: str, channel: str, freq_mhz: float) -> bool:
    """Only where a built-in raster has both: a user's own raster may number its channels anyhow."""
    verdicts = []
    for raster in (builtin for builtin in _rasters() if service in builtin.services):
        named = dict(zip(raster.names, raster.channels.tolist()))
        number = int(channel) if channel.isdecimal() else named.get(channel.upper(), NONE)
        if raster.place(number) != NONE and raster.channel_at(freq_mhz) != NONE:
            at = raster.place(number)
            verdicts.append(abs(raster.freq_mhz[at] - freq_mhz) > raster.width_mhz[at] / 2 + 1e-6)
    return bool(verdicts) and all(verdicts)


def wrong_channel_caution(channel: str, freq_mhz: float) -> str:
    return tr(
        "its channel {channel} is not at {freq:g} MHz on any built-in channel raster. The "
        "frequency was used. Correct the wrong value.",
        channel=channel,
        freq=freq_mhz,
    )


def caution_on_channels(stations: Stations, channels: Sequence[str], statuses: Statuses) -> None:
    """For a step that goes by the frequency, and would not see that a channel was changed."""
    for row in np.flatnonzero(~np.isnan(stations.freq_mhz)).tolist():
        channel, freq_mhz = channels[row], float(stations.freq_mhz[row])
        if 0 < len(channel) < 10 and _disagrees(stations.service[row], channel, freq_mhz):
            statuses.caution(row, wrong_channel_caution(channel, freq_mhz))
