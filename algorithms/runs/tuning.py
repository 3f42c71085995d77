"""Channels for the stations of a placement: what the run offers, and what they got."""

from __future__ import annotations

import numpy as np

from ..engine import station_fields as fields
from ..engine.channels.constraints import NONE
from ..engine.channels.offsets import read_site_rules
from ..engine.channels.raster import raster_for
from ..engine.i18n import tr
from ..engine.placement.tuning import TunedPlacement, Tuning
from ..engine.stations import Stations
from .channel_reader import chosen_raster, offered_band, unknown_raster
from .requests import Keeps, read_requirements
from .station_cells import StationCells
from .station_changes import StationChanges
from .values import PRESETS


def read_tuning(table: StationCells, stations: Stations) -> Tuning:
    run, free = table.run, stations[np.flatnonzero(stations.fixed != 1)]
    raster = chosen_raster(run) or raster_for(set(free.service) - {""}, free.freq_mhz)
    if raster is None:
        raise unknown_raster()
    band = offered_band(run, raster)
    # A fixed station that is not on the raster still serves and interferes.
    with table.aside() as faults:
        requirements = read_requirements(table, stations, band, Keeps.FIXED)
    for row in np.flatnonzero(stations.fixed != 1).tolist():
        if requirements[row].is_foreign or not requirements[row].allowed or faults.failed[row]:
            cause = tr(
                "no available channel suits its service and its own list of channels. Extend that "
                "list, or the available channels."
            )
            table.statuses.fail(row, faults.failures.get(row, cause))
    allowed = [requirement.allowed or raster.offered for requirement in requirements]
    return Tuning(raster, allowed, read_site_rules(run.path_or_setting(PRESETS)))


def note_channels(table: StationCells, tuned: TunedPlacement, tuning: Tuning) -> None:
    """Write them into the stations' own columns."""
    placement, is_tuned, raster = tuned.placement, tuned.channel != NONE, tuning.raster
    changes = StationChanges(table, placement.rows, placement.after.stations)
    changes.put(fields.FREQ_MHZ, placement.after.stations.freq_mhz, is_tuned)
    changes.put(fields.CHANNEL, tuned.channel.astype(float), is_tuned)
    if any(raster.names) or table.find("chan_name") is not None:
        names = [raster.names[raster.place(channel)] for channel in tuned.channel[is_tuned]]
        table.rewrite_texts("chan_name", dict(zip(placement.rows[is_tuned].tolist(), names)))
    text = tr(
        "no channel was free for it, so it was given the channel whose nearest co-channel station "
        "is furthest away."
    )
    for row in placement.rows[tuned.is_forced].tolist():
        table.statuses.caution(row, text)
    table.run.info(
        tr(
            "Channels were assigned to {count} stations. Number of different channels: {used}.",
            count=int(is_tuned.sum()),
            used=len(set(tuned.channel[is_tuned].tolist())),
        )
    )
