"""Cautions on the stations whose interferers were left out, or are themselves in doubt."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..engine.arrays import Bools
from ..engine.formats.numbers import listed
from ..engine.i18n import tr
from ..engine.interference.doubts import Screening
from ..engine.services.presets import Presets
from ..engine.stations import Stations
from ..engine.statuses import Statuses
from .protection import read_protection
from .sea_caution import sea_caution
from .station_cells import StationCells
from .values import PRESETS

_MOST_NAMED = 3


def names_of(labels: Sequence[str], rows: Sequence[int]) -> str:
    return listed([f"'{name}'" for name in dict.fromkeys(labels[row] for row in rows)], _MOST_NAMED)


def left_out_caution(names: str) -> str:
    return tr(
        "its result leaves out the interference of {names}, which could not be computed. Correct "
        "the errors given in their status, and run again.",
        names=names,
    )


def summed_caution(rho: float, name: str) -> str:
    return tr(
        "it is not compatible under the summed interference. Its coverage probability is "
        "{rho:.2f}, where 0.5 is required, and the main interferer is {name}.",
        rho=math.floor(100 * rho) / 100,
        name=name,
    )


def unchecked_caution() -> str:
    return tr("it was not checked against the summed interference. Run 'Interference' for that.")


def is_on_air(table: StationCells, stations: Stations) -> Bools:
    """All but a plan's requests that got no channel."""
    is_request = np.array(table.texts(table.find("programme"))) != ""
    return ~(is_request & np.isnan(stations.freq_mhz))


def placed(tables: Sequence[StationCells], stations: Stations) -> Stations:
    """A row that failed as it was read has lost its position, and gets it back."""
    lonlat_deg = [
        table.positions_deg(table.run.progress(0, 1).quiet(), Statuses(len(table)))
        if table.has_positions
        else np.full((2, len(table)), np.nan)
        for table in tables
    ]
    lon_deg, lat_deg = np.hstack(lonlat_deg)
    is_lost = np.isnan(stations.lon_deg)
    return replace(
        stations,
        lon_deg=np.where(is_lost, lon_deg, stations.lon_deg),
        lat_deg=np.where(is_lost, lat_deg, stations.lat_deg),
    )


def caution_victims(
    tables: Sequence[StationCells], stations: Stations, on_air: Bools, *, uses_sea: bool
) -> None:
    """`stations` run through the tables' rows. One with no frequency may be on any."""
    run, places = tables[0].run, [(table, row) for table in tables for row in range(len(table))]
    failed = np.concatenate([table.statuses.failed for table in tables])
    absent, progress = failed & on_air, run.progress(0, 1).quiet()
    sea = tables[0].unmodelled_sea() if uses_sea else None
    if not absent.any() and sea is None:
        return
    folder = run.path_or_setting(PRESETS)
    stations = placed(tables, stations) if absent.any() else stations
    screening = Screening(stations, Presets.read(folder), read_protection(run))
    labels = [label for table in tables for label in table.labels()]
    over_sea = run.sea_extent_deg is not None
    missed = screening.left_out(~failed, absent, over_sea=over_sea, progress=progress)
    for victim, others in progress.checked(missed.items()):
        table, row = places[victim]
        table.statuses.caution(row, left_out_caution(names_of(labels, others[:100])))
    if sea is not None:
        is_crossed = screening.across_sea(~failed & on_air, sea, progress)
        for victim in np.flatnonzero(is_crossed).tolist():
            table, row = places[victim]
            table.statuses.caution(row, sea_caution())


def log_left_out(table: StationCells) -> None:
    if count := int(table.statuses.failed.sum()):
        text = tr(
            "Stations that could not be computed, so their coverage and interference are left "
            "out: {count}.",
            count=count,
        )
        table.run.warn(text)
