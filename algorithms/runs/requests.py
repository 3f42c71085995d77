"""What the rows of a station layer ask for, or have already."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cache
from typing import NamedTuple

import numpy as np

from ..engine import station_fields as fields
from ..engine.arrays import Bools, Floats, Ints, spread
from ..engine.channels.constraints import NONE
from ..engine.channels.raster import Raster, channels_in_order, parse_channels
from ..engine.channels.requests import Requests
from ..engine.errors import RadioZonesError
from ..engine.formats.numbers import quoted
from ..engine.i18n import tr
from ..engine.interference.pairs import networks
from ..engine.stations import Stations
from .station_cells import StationCells

MAX_REQUESTS = 50_000


class Keeps(Enum):
    """Whose channels stay as they are."""

    FIXED = auto()
    EVERYONE = auto()
    NOBODY = auto()


@dataclass(frozen=True)
class Band:
    """The raster, if one is known; and the channels on offer, if the run names any."""

    raster: Raster | None
    offered: frozenset[int] | None


class ChannelRequirement(NamedTuple):
    """One row. `allowed` is None where neither the row nor the run lists any channel.

    `mismatch` says how its channel and its frequency disagree. A row `is_foreign` to the raster
    if it is of another service. One that failed keeps its channels only to be written back.
    """

    kept: tuple[int, ...]
    allowed: frozenset[int] | None
    wanted: int
    programme: int
    is_fixed: bool
    is_foreign: bool
    mismatch: str

    @property
    def lacking(self) -> int:
        """The requests that are not met if the row takes no part."""
        return 0 if self.is_foreign or self.is_fixed else self.wanted - len(self.kept)


def _kept(text: str, freq_mhz: float, raster: Raster | None) -> tuple[int, ...]:
    kept = channels_in_order(text, fields.CHANNEL.name, raster)
    if kept or raster is None or np.isnan(freq_mhz):
        return kept
    if (channel := raster.channel_at(freq_mhz)) == NONE:
        raise RadioZonesError(
            tr(
                "its frequency of {freq:g} MHz is not on the channel raster, which has {range}. "
                "Choose the right channel raster.",
                freq=freq_mhz,
                range=raster.describe(),
            )
        )
    return (channel,)


def _mismatch(kept: tuple[int, ...], freq_mhz: float, name: str, raster: Raster) -> str:
    at = raster.place(kept[0])
    if not np.isnan(freq_mhz) and raster.channel_at(freq_mhz) not in kept:
        given = f"{freq_mhz:g} MHz"
    elif name and raster.names[at] and name.casefold() != raster.names[at].casefold():
        given = quoted(name)
    else:
        return ""
    return tr(
        "it has {given}, but on this channel raster its channel {channel} is {freq:g} MHz. "
        "Correct one of the two, or choose the right channel raster.",
        given=given,
        channel=kept[0],
        freq=raster.freq_mhz[at],
    )


def _require_raster(table: StationCells, stations: Stations, by_frequency: Bools) -> None:
    for row in np.flatnonzero(by_frequency & ~np.isnan(stations.freq_mhz)).tolist():
        table.statuses.failures[row] = tr(
            "it has a frequency but no channel, and no channel raster fits all the services, "
            "frequencies and channel lists of this run. Choose one in 'Channel raster' (RASTER)."
        )
        raise table.error(table.about(row))


def _whole(table: StationCells, field: fields.StationField) -> Floats:
    text = tr("{name} must be a whole number.", name=field.name)
    has_words = [any(map(str.isalpha, cell)) for cell in table.texts(table.index_of(field))]
    table.statuses.fail_where(np.array(has_words), text)
    values = table.numbers(field)
    table.statuses.fail_where(values > np.floor(values), text)
    return values


def read_requirements(
    table: StationCells, stations: Stations, band: Band, keeps: Keeps
) -> list[ChannelRequirement]:
    """A row with a `programme` is one request of a plan, whatever its `demand`."""
    raster, statuses = band.raster, table.statuses
    # A flag that cannot be read fails its row, and must not free its channel.
    is_given = np.array(list(map(bool, table.texts(table.index_of(fields.FIXED)))))
    is_fixed = is_given & (table.numbers(fields.FIXED) != 0)
    keeps_channel = (keeps is Keeps.EVERYONE) | (is_fixed & (keeps is Keeps.FIXED))
    demand, programme = (_whole(table, field) for field in (fields.DEMAND, fields.PROGRAMME))
    counts = np.where(np.isnan(demand) | ~np.isnan(programme), 1, demand).astype(int).tolist()
    channels, lists = (
        table.texts(table.index_of(field)) for field in (fields.CHANNEL, fields.CHANNELS)
    )
    services = raster.services if raster else ()
    is_foreign = ~np.isin(stations.service, ("", *services)) & bool(services)
    statuses.fail_where(
        is_foreign,
        lambda row: tr(
            "the channel raster does not suit its service, {name}. Plan this station separately.",
            name=stations.service[row],
        ),
    )
    if raster is None:
        _require_raster(table, stations, keeps_channel & np.array([not cell for cell in channels]))

    @cache
    def allowed(text: str) -> frozenset[int] | None:
        choices = parse_channels(text, fields.CHANNELS.name, raster) if text else band.offered
        return choices if choices is None or band.offered is None else choices & band.offered

    requirements = []
    names = table.texts(table.find("chan_name"))
    for row, count in enumerate(table.run.progress(0, 1).checked(counts)):
        kept, available, mismatch = tuple[int, ...](), None, ""
        freq_mhz = stations.freq_mhz[row]
        try:
            kept = _kept(channels[row], freq_mhz, raster) if keeps_channel[row] else ()
            available = allowed(lists[row]) if count > len(kept) or not is_fixed[row] else None
        except RadioZonesError as error:
            statuses.fail(row, str(error))
        if not (count or kept):
            statuses.fail(row, tr("its demand is 0, so it gets no channel."))
        if statuses.failed[row] and not kept and (keeps_channel[row] or is_foreign[row]):
            kept = tuple(map(int, re.findall(r"\b[0-9]{1,9}\b", channels[row])[:100]))
        elif kept and raster is not None:
            mismatch = _mismatch(kept, freq_mhz, names[row], raster)
            if services == ("fm",) and 0.002 < np.abs(raster.freq_mhz - freq_mhz).min() < 1:
                text = tr(
                    "its frequency of {freq:g} MHz is not exactly on the channel raster, so the "
                    "nearest channel was used.",
                    freq=freq_mhz,
                )
                statuses.caution(row, text)
        first = 1 if np.isnan(programme[row]) else int(programme[row])
        flags = bool(is_fixed[row]), bool(is_foreign[row])
        requirements.append(
            ChannelRequirement(kept, available, max(count, len(kept)), first, *flags, mismatch)
        )
    return requirements


def refuse_mismatches(table: StationCells, requirements: Sequence[ChannelRequirement]) -> None:
    for row, requirement in enumerate(requirements):
        if requirement.mismatch and not table.statuses.failed[row]:
            table.statuses.fail(row, requirement.mismatch)
            raise table.error(table.about(row))


def require_lists(table: StationCells, requirements: Sequence[ChannelRequirement]) -> None:
    """Fail the rows that want a channel and have none to choose from."""
    lists = table.texts(table.index_of(fields.CHANNELS))
    for row, requirement in enumerate(requirements):
        if requirement.wanted == len(requirement.kept) or requirement.allowed:
            continue
        text = tr(
            "its list of channels is empty. Give the available channels (CHANNELS) or a channel "
            "raster, or fill in its column channels."
        )
        if lists[row]:
            text = tr(
                "its list of channels is empty: none of '{list}' is available. Extend its own "
                "list, or the available channels.",
                list=quoted(lists[row]),
            )
        (table.statuses.caution if requirement.kept else table.statuses.fail)(row, text)


def as_requests(
    requirements: Sequence[ChannelRequirement], stations: Stations, key: Ints
) -> tuple[Requests, Ints]:
    """With the row of each. `key` is each row's station in the constraints, or NONE to skip it."""
    counts = np.array([requirement.wanted for requirement in requirements]) * (key != NONE)
    if counts.sum() > MAX_REQUESTS:
        raise RadioZonesError(
            tr(
                "There are {count} channel requests, and the limit is {limit}. Check the column "
                "demand, or select fewer stations.",
                count=int(counts.sum()),
                limit=MAX_REQUESTS,
            )
        )
    rows = np.arange(len(requirements)).repeat(counts)
    step = spread(0 * counts, counts)
    each = [requirements[row] for row in rows.tolist()]
    kept = [
        requirement.kept[at] if at < len(requirement.kept) else NONE
        for requirement, at in zip(each, step.tolist())
    ]
    # What is fixed, or has no list, is allowed the channel that it has.
    lists = [
        frozenset([channel])
        if channel != NONE and (requirement.is_fixed or requirement.allowed is None)
        else requirement.allowed or frozenset()
        for requirement, channel in zip(each, kept)
    ]
    programme = np.array([requirement.programme for requirement in each], dtype=np.intp) + step
    more = {"network": networks(stations)[rows], "kept": np.array(kept, dtype=np.intp)}
    return Requests.of(key[rows], programme, lists, **more), rows
