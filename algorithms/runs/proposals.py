"""The proposals of an examination: whom each one changes, and on which channels it is tried."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..engine import station_fields
from ..engine.arrays import Ints
from ..engine.channels.agreement import caution_on_channels
from ..engine.channels.constraints import NONE
from ..engine.channels.raster import (
    Raster,
    channel_name,
    frequency_name,
    parse_channels,
    raster_for,
)
from ..engine.errors import RadioZonesError
from ..engine.examination.case import Case, Option
from ..engine.examination.changes import changed_rows
from ..engine.examination.examiner import Trials
from ..engine.i18n import tr
from ..engine.interference.changes import NEW
from ..engine.stations import Stations
from .channel_reader import chosen_raster, unknown_raster
from .station_cells import StationCells

MAX_TRIALS = 2500


def _option(freq_mhz: float, raster: Raster | None) -> Option:
    channel = NONE if raster is None else raster.channel_at(freq_mhz)
    if raster is None or channel == NONE:
        return Option(freq_mhz, None, frequency_name(freq_mhz))
    if raster.goes_by_frequency:
        return Option(freq_mhz, channel, frequency_name(freq_mhz))
    name = tr(
        "channel {name} ({freq})", name=channel_name(raster, channel), freq=frequency_name(freq_mhz)
    )
    return Option(freq_mhz, channel, name)


def _options(
    freq_mhz: float, raster: Raster | None, offered: str, own: tuple[str, str]
) -> list[Option]:
    """The dialog's channels; else its frequency, its channel, or the whole raster.

    `own` are its fields channel and channels. The second narrows a scan.
    """
    if not offered and not np.isnan(freq_mhz):
        return [_option(freq_mhz, raster)]
    if raster is None:
        raise unknown_raster()
    if offered or own[0]:
        channels = parse_channels(offered or own[0], "CHANNELS" if offered else "channel", raster)
    else:
        channels = raster.offered
    if own[1] and (offered or not own[0]):
        channels &= parse_channels(own[1], "channels", raster)
    if not channels:
        raise RadioZonesError(
            tr("there is no channel to examine. Give channels that its field channels allows too.")
        )
    return [_option(float(raster.freq_mhz[raster.place(n)]), raster) for n in sorted(channels)]


def _replaced(
    table: StationCells, proposals: Stations, listed: StationCells | None, register: Stations
) -> Ints:
    tables = [table] if listed is None else [table, listed]
    return changed_rows(
        proposals,
        register,
        (table.names, [] if listed is None else listed.names),
        table.statuses,
        have_ids=all(each.index_of(station_fields.ID) is not None for each in tables),
    )


def read_cases(
    table: StationCells, proposals: Stations, listed: StationCells | None, register: Stations
) -> list[Case]:
    """One for each proposal, with its channels. `listed` is the register's table, if any."""
    run, chosen = table.run, chosen_raster(table.run)
    own = [
        table.texts(table.index_of(f)) for f in (station_fields.CHANNEL, station_fields.CHANNELS)
    ]
    offered, cases = run.text("CHANNELS").strip(), []
    if not offered:
        caution_on_channels(proposals, own[0], table.statuses)
    for row, replaced in enumerate(_replaced(table, proposals, listed, register).tolist()):
        case = Case(
            table.labels()[row], proposals[row : row + 1], None if replaced == NEW else replaced
        )
        cases.append(case)
        if table.statuses.failed[row]:
            continue
        service, freq_mhz = proposals.service[row], proposals.freq_mhz[row : row + 1]
        band_mhz = (
            register.freq_mhz[register.service == service] if np.isnan(freq_mhz[0]) else freq_mhz
        )
        raster = chosen or raster_for({service}, band_mhz)
        try:
            case.options = _options(float(freq_mhz[0]), raster, offered, (own[0][row], own[1][row]))
        except RadioZonesError as error:
            table.statuses.fail(row, str(error))
        if sum(len(each.options) for each in cases) > MAX_TRIALS:
            raise RadioZonesError(
                tr(
                    "The proposals and their channels make more than {limit} examinations. "
                    "Give fewer proposals, or fewer channels.",
                    limit=MAX_TRIALS,
                )
            )
    return cases


def trials_of(cases: Sequence[Case], proposals: Stations) -> Trials:
    rows = np.repeat(np.arange(len(cases)), [len(case.options) for case in cases])
    freq_mhz = np.array([option.freq_mhz for case in cases for option in case.options])
    replaces = np.array([NEW if case.replaces is None else case.replaces for case in cases])
    return Trials(replace(proposals[rows], freq_mhz=freq_mhz), rows, replaces[rows])
