"""Heights that a station layer holds: brought up to date with its edits, or refused."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..engine import contradictions
from ..engine import station_fields as fields
from ..engine.advice import advised
from ..engine.arrays import Bools, first_known
from ..engine.i18n import tr
from ..engine.stations import ByAzimuth, Stations
from ..engine.statuses import SEPARATOR, is_failure
from .station_cells import StationCells


def _is_unrecorded(table: StationCells) -> Bools:
    """The rows to which release 0.1.0 gave heights, with no record of what they came from."""
    is_empty = np.array([not text for text in table.texts(table.find(fields.HEFF_FROM.name))])
    return is_empty & (table.find("heff_min") is not None)


def overruled_caution() -> str:
    return tr(
        "its mast_m was changed, but ant_amsl_m, which has priority, was not. Change or clear "
        "ant_amsl_m too."
    )


def old_site_caution() -> str:
    return tr(
        "it was moved, and still has the site_m or ant_amsl_m of its old site. Correct or clear "
        "that value. If it is still valid, clear heff_from."
    )


def with_current_antenna(table: StationCells, stations: Stations) -> Stations:
    """A site height that was read from a terrain is read again, if this run has a terrain."""
    basis, statuses = table.basis, table.statuses
    has_terrain = table.run.raw("DEM") is not None
    # A mast typed here, or when the heights were computed, is for those that tell none.
    is_told = ~np.isnan(stations.ant_amsl_m) & (has_terrain | ~np.isnan(stations.site_m))
    typed_m = np.where(is_told, np.nan, first_known(stations.mast_m, basis.typed_m))
    given_mast_m = table.numbers(fields.MAST_M)
    stations = replace(stations, mast_m=first_known(given_mast_m, typed_m))
    if fields.MAST_M in table.typed:
        table.typed[fields.MAST_M][1][is_told] = False
    is_dem = basis.site_is_dem(stations.site_m)
    statuses.caution_where(
        basis.mast_edit_is_overruled(stations)
        & ~np.isnan(given_mast_m)
        & ~(np.abs(stations.ant_amsl_m - stations.site_m - stations.mast_m) < 1),
        overruled_caution(),
    )
    is_moved = basis.moved_km(stations) > 0
    # With no terrain, the move itself is refused where it matters.
    statuses.caution_where(
        basis.has_old_site(stations) & (has_terrain | ~is_moved), old_site_caution()
    )
    if has_terrain:
        stations = replace(stations, site_m=np.where(is_dem, np.nan, stations.site_m))
    contradictions.caution_on_antenna_height(stations, is_dem | _is_unrecorded(table), statuses)
    table.site_is_given = ~is_dem & ~np.isnan(stations.site_m)
    return stations


def without_heights(stations: Stations, where: Bools) -> Stations:
    by_azimuth = stations.heff_by_azimuth_m
    values_m = np.where(where[:, None], np.nan, by_azimuth.values)
    return replace(
        stations,
        heff_m=np.where(where, np.nan, stations.heff_m),
        heff_by_azimuth_m=ByAzimuth(by_azimuth.azimuths_deg, values_m),
    )


def _why_void(table: StationCells, stations: Stations) -> dict[int, str]:
    """For each row whose heights failed, or are those of another site."""
    basis, earlier = table.basis, table.earlier_statuses()
    has_failed = np.array(list(map(is_failure, earlier)))
    is_lost = np.isnan(stations.mean_heff_m) & (
        basis.has_failed | (_is_unrecorded(table) & has_failed)
    )
    lead, causes = tr("its effective heights could not be computed."), {}
    for row in np.flatnonzero(is_lost).tolist():
        cause = earlier[row].partition(SEPARATOR)[0].removeprefix(lead).strip()
        if not has_failed[row]:
            cause = tr("Run 'Effective antenna height' again, with terrain that covers it.")
        causes[row] = f"{lead} {cause[:1].upper()}{cause[1:]}"
    moved_km = basis.moved_km(stations)
    for row in np.flatnonzero((moved_km > 0) & basis.describes(stations)).tolist():
        text = tr(
            "it was moved by {distance:.2f} km, and its effective antenna heights are those of "
            "its old site. Run 'Effective antenna height' again. If they are still valid, clear "
            "heff_from.",
            distance=moved_km[row],
        )
        causes[row] = advised(text, "DEM")
    return causes


def with_stored_heights(
    table: StationCells, stations: Stations, needed: Bools, *, mast_serves: bool
) -> Stations:
    """Where they failed or are out of date, the row fails, unless the `mast_serves` for them."""
    stations = replace(
        stations,
        site_m=table.numbers(fields.SITE_M),
        heff_m=table.numbers_or_typed(fields.HEFF_M),
    )
    # A mean picked in the dialog would otherwise lose to the fields found by name.
    if not table.is_picked(fields.HEFF_M):
        stations = replace(stations, heff_by_azimuth_m=table.by_azimuth(fields.HEFF_BY_AZIMUTH))
    is_void = np.zeros(len(table), dtype=bool)
    for row, cause in _why_void(table, stations).items():
        is_void[row] = True
        if needed[row] and mast_serves:
            table.statuses.caution(row, cause)
        elif needed[row]:
            remedy = advised("", "MAST_FALLBACK")
            table.statuses.fail(row, cause.replace(remedy, "") + remedy)
    is_edited = table.basis.mean_alone_is_edited(stations)
    stations = without_heights(table.basis.updated(stations), is_void)
    is_old_ground = is_void & table.basis.site_is_dem(stations.site_m)
    stations = replace(stations, site_m=np.where(is_old_ground, np.nan, stations.site_m))
    with table.aside() as doubts:
        contradictions.caution_on_effective_height(stations, doubts, is_edited)
    table.statuses.absorb_where(needed, doubts)
    was_computed = np.array(table.texts(table.find("heff_min"))) != ""
    if (_is_unrecorded(table) & was_computed & ~is_void & needed).any():
        text = tr(
            "there is no record of how its effective antenna heights were computed, so a later "
            "change of antenna height or position cannot be detected. If there was such a change, "
            "compute them again."
        )
        table.run.warn(table.note(text))
    return stations
