"""The proposals of an examination: whom each one changes, and on which channels it is tried."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..engine import station_fields
from ..engine.arrays import Bools
from ..engine.channels.agreement import caution_on_channels
from ..engine.channels.raster import (
    raster_for,
)
from ..engine.errors import RadioZonesError
from ..engine.examination.case import Case
from ..engine.examination.changes import Listed, changed_rows
from ..engine.examination.examiner import Trials
from ..engine.i18n import tr
from ..engine.interference.changes import NEW
from ..engine.stations import Stations
from .channel_reader import chosen_raster
from .station_cells import StationCells
from .trial_channels import options_of

MAX_TRIALS = 2500


def listed_of(table: StationCells | None, stations: Stations) -> Listed:
    if table is None:
        return Listed(stations, [], [], False)
    programmes = table.texts(table.find(station_fields.PROGRAMME.name))
    return Listed(stations, table.names, programmes, table.index_of(station_fields.ID) is not None)


def read_cases(
    table: StationCells, proposals: Stations, existing: Listed, on_air: Bools
) -> list[Case]:
    """One for each proposal, with its channels. `on_air` is by row of the register."""
    register = existing.stations
    table.statuses.fail_where(
        proposals.receive == 1,
        tr(
            "it only receives, so it has no ERP to examine. Run 'Interference' to see the "
            "interference that it receives."
        ),
    )
    changed = changed_rows(listed_of(table, proposals), existing, on_air, table.statuses)
    run, chosen = table.run, chosen_raster(table.run)
    channel_columns = [
        table.texts(table.index_of(f)) for f in (station_fields.CHANNEL, station_fields.CHANNELS)
    ]
    offered, cases = run.text("CHANNELS").strip(), []
    if not offered:
        caution_on_channels(proposals, channel_columns[0], table.statuses)
    for row, replaced in enumerate(changed.tolist()):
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
            case.options = options_of(
                float(freq_mhz[0]),
                raster,
                offered,
                channel_columns[0][row],
                channel_columns[1][row],
            )
        except RadioZonesError as error:
            table.statuses.fail(row, str(error))
        if sum(len(each.options) for each in cases) > MAX_TRIALS:
            raise RadioZonesError(
                tr(
                    "The proposals and their channels would need more than {limit} examinations. "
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
