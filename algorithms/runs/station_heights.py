"""Stations with their effective heights: from the run's terrain, or as their layer holds them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from ..engine.arrays import Bools
from ..engine.geometry.region import Region
from ..engine.i18n import tr
from ..engine.placement.model.radii import is_modelled
from ..engine.progress import Progress
from ..engine.station_fields import StationField
from ..engine.stations import Stations
from ..engine.statuses import Statuses
from ..engine.terrain.effective_height import HeightSettings, on_terrain
from .passing_cautions import PassingCautions
from .station_cells import StationCells
from .stations import read_stations, without_failed
from .stored_heights import with_stored_heights, without_heights


def _nobody(stations: Stations) -> Bools:
    return np.zeros(len(stations), dtype=bool)


def read_stations_with_heights(
    table: StationCells,
    wanted: Sequence[StationField],
    needs_heights: Callable[[Stations], Bools],
    settings: HeightSettings,
    sea: Region | None,
    progress: Progress,
    follows_paths: Callable[[Stations], Bools] = _nobody,
    *,
    interferes: bool = False,
    can_do_without: bool = False,
) -> Stations:
    """Effective heights from the run's DEM if it has one, else from the stations' own fields.

    To leave out a station that `interferes` would flatter the others, so off the terrain its own
    heights serve. A step that `can_do_without` gets none where stored ones failed or are stale.
    """
    if table.run.raw("DEM") is None:
        return read_stations_with_stored_heights(
            table, wanted, needs_heights, progress, mast_serves=can_do_without
        )
    stations, found = read_stations(table, wanted, progress.span(0, 0.1)), Statuses(len(table))
    needs = needs_heights(stations), follows_paths(stations)
    with table.open_terrain(sea, progress.span(0.1, 0.2)) as terrain:
        computed = on_terrain(stations, terrain, settings, needs, found, progress.span(0.2, 1))
    is_lost = found.failed & ~table.statuses.failed & ~needs[1]
    served = _nobody(stations)
    if is_lost.any() and (interferes or table.run.flag("MAST_FALLBACK")):
        computed, served = _off_terrain(table, stations, computed, is_lost, found)
    table.statuses.absorb_where(~served, found)
    return computed


def _off_terrain(
    table: StationCells, given: Stations, computed: Stations, is_lost: Bools, found: Statuses
) -> tuple[Stations, Bools]:
    """With stored heights, or the mast's, for those that the terrain failed; and who got any."""
    mast_serves = table.run.flag("MAST_FALLBACK")
    with table.aside() as doubts:
        stored = with_stored_heights(table, given, is_lost, mast_serves=mast_serves)
    has_stored = ~np.isnan(stored.mean_heff_m)
    served = is_lost & ~doubts.failed & (has_stored | (mast_serves & ~np.isnan(stored.mast_m)))
    for row in np.flatnonzero(served).tolist():
        table.statuses.caution(row, found.failures[row])
    table.statuses.caution_where(
        served & has_stored, tr("its own effective antenna heights were used.")
    )
    table.statuses.absorb_where(served, doubts)
    # On the terrain's azimuths, so that the others' heights do not seem to have gaps.
    by_azimuth = computed.heff_by_azimuth_m
    stored_m = stored.heff_by_azimuth_m.at(by_azimuth.azimuths_deg)
    values_m = np.where(served[:, None], stored_m, by_azimuth.values)
    repaired = replace(
        computed,
        site_m=np.where(served, stored.site_m, computed.site_m),
        heff_m=np.where(served, stored.heff_m, computed.heff_m),
        heff_by_azimuth_m=replace(by_azimuth, values=values_m),
    )
    return repaired, served


def with_heights_of_fixed(table: StationCells, stations: Stations) -> Stations:
    """For a search on a terrain: they serve for a station that is fixed off that terrain."""
    is_fixed = stations.fixed == 1
    if not is_fixed.any():
        return stations
    with table.aside() as doubts:
        stored = with_stored_heights(table, stations, _nobody(stations), mast_serves=False)
    return without_heights(replace(stored, site_m=stations.site_m), ~is_fixed | doubts.failed)


def read_stations_with_stored_heights(
    table: StationCells,
    wanted: Sequence[StationField],
    needs_heights: Callable[[Stations], Bools],
    progress: Progress,
    *,
    inherit: bool = True,
    mast_serves: bool = False,
) -> Stations:
    stations = read_stations(table, wanted, progress)
    needed, mast_serves = needs_heights(stations), mast_serves or table.run.flag("MAST_FALLBACK")
    stations = with_stored_heights(table, stations, needed, mast_serves=mast_serves)
    earlier, outdated = table.earlier_statuses(), PassingCautions()
    for row in np.flatnonzero(needed & inherit & ~np.isnan(stations.heff_m)).tolist():
        table.statuses.inherit(row, earlier[row], outdated)
    return without_failed(stations, table.statuses)


def read_sites(table: StationCells, wanted: Sequence[StationField], progress: Progress) -> Stations:
    """For a search: with stored heights if the run has no DEM, and else only the fixed ones."""
    if table.run.raw("DEM") is not None:
        return with_heights_of_fixed(table, read_stations(table, wanted, progress))
    # What an earlier plan failed to meet says nothing of this one.
    is_replanned = table.find("r_mean_km") is not None
    return read_stations_with_stored_heights(
        table, wanted, is_modelled, progress, inherit=not is_replanned
    )
