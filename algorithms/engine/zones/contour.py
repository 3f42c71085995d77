"""How far each station's field stays above a level, azimuth by azimuth."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Floats, Numbers, any_by_row
from ..i18n import tr
from ..progress import Progress
from ..propagation.free_space import radio_horizon_km
from ..propagation.model import KILOWATT_DBW, Model, Paths
from ..sea import Sea
from ..stations import ByAzimuth, Stations
from ..statuses import Statuses
from .crossing import LAND_SCAN_KM, SEA_SCAN_KM, outermost_crossing_km
from .settings import OUTLINE_AZIMUTHS_DEG, ZoneSettings

_USUAL_AZIMUTHS_DEG = np.arange(0.0, 360, 10)


def contour_km(
    stations: Stations,
    level_dbu: Floats,
    model: Model,
    settings: ZoneSettings,
    statuses: Statuses,
    progress: Progress,
) -> Floats:
    """Radii at the outline's azimuths. Arrays here run by station, azimuth and distance."""
    azimuths_deg = _azimuths_deg(stations, model, settings)
    heff_m = _effective_heights_m(stations, azimuths_deg, model, settings, statuses)
    attenuation_db = np.nan_to_num(stations.attenuation_db.at(azimuths_deg))
    if settings.circle:
        statuses.caution_where(
            any_by_row(stations.attenuation_db.values > 0),
            tr("the circle is for the maximum ERP, and ignores the antenna pattern."),
        )
        attenuation_db[:] = 0
    needed_dbu = (level_dbu - stations.erp_dbw + KILOWATT_DBW)[:, None] + attenuation_db
    rx_m = np.where(np.isnan(stations.rx_m), settings.rx_height_m, stations.rx_m)

    def paths_of(rows: slice | list[int]) -> Paths:
        return Paths(
            distance_km=1.0,
            freq_mhz=stations.freq_mhz[rows, None, None],
            heff_m=heff_m[rows, :, None],
            mast_m=stations.above_ground_m[rows, None, None],
            rx_height_m=rx_m[rows, None, None],
            time_pct=settings.time_pct,
        )

    every = paths_of(slice(None))
    model.screen(every, statuses)
    radius_km = np.ones(needed_dbu.shape)
    if rows := np.flatnonzero(~statuses.failed).tolist():
        radius_km[rows] = _crossing_km(model, paths_of(rows), needed_dbu[rows])
    if settings.sea is not None and model.uses_sea:
        for row in rows:
            progress.check()
            station, own = stations[row : row + 1], Statuses(1)
            radius_km[row] = _with_sea_km(
                model, paths_of([row]), needed_dbu[[row]], settings.sea, station, azimuths_deg, own
            )
            statuses.absorb([row], own)
    if settings.limit_to_horizon:
        horizon_km = radio_horizon_km(heff_m, rx_m[:, None])
        _caution_at_limits(
            model, every, np.where(radius_km < horizon_km, radius_km, np.nan), statuses
        )
        radius_km = np.minimum(radius_km, horizon_km)
    else:
        _caution_at_limits(model, every, radius_km, statuses)
    statuses.caution_where(
        np.isnan(stations.above_ground_m) & (radius_km < 15).any(axis=1) & model.uses_mast,
        tr("it has no mast_m, so the effective height also served within 15 km."),
    )
    solved = ByAzimuth(azimuths_deg, radius_km)
    if settings.circle:
        return np.repeat(solved.mean()[:, None], len(OUTLINE_AZIMUTHS_DEG), axis=1)
    return solved.at(OUTLINE_AZIMUTHS_DEG)


def _azimuths_deg(stations: Stations, model: Model, settings: ZoneSettings) -> Floats:
    if settings.circle:
        is_round = settings.sea is None or not model.uses_sea
        return _USUAL_AZIMUTHS_DEG[:1] if is_round else _USUAL_AZIMUTHS_DEG
    own = np.union1d(stations.heff_by_azimuth_m.azimuths_deg, stations.attenuation_db.azimuths_deg)
    return np.union1d(_USUAL_AZIMUTHS_DEG, own)


def _effective_heights_m(
    stations: Stations,
    azimuths_deg: Floats,
    model: Model,
    settings: ZoneSettings,
    statuses: Statuses,
) -> Floats:
    """Per azimuth where known, else the mean, else the mast."""
    by_azimuth = stations.heff_by_azimuth_m
    mean_m = np.where(np.isnan(stations.heff_m), by_azimuth.mean(), stations.heff_m)
    if model.uses_heights or settings.limit_to_horizon:
        known, total = by_azimuth.known, len(by_azimuth.azimuths_deg)
        statuses.fail_where(
            np.isnan(mean_m) & np.isnan(stations.above_ground_m),
            tr(
                "it has no antenna height. Fill in heff_m or mast_m, "
                "or type a mast height in the dialog."
            ),
        )
        statuses.caution_where(
            np.isnan(mean_m),
            tr("it has no effective height, so the mast's was used. Give a DEM for a true zone."),
        )
        statuses.caution_where(
            (known > 0) & (known < total),
            lambda row: tr(
                "{count} of {total} effective heights were estimated from the others.",
                count=total - known[row],
                total=total,
            ),
        )
        statuses.caution_where(
            (known == total) & (by_azimuth.widest_gap_deg > 90),
            tr("its effective heights are more than 90° apart, and were interpolated."),
        )
    mean_m = np.where(np.isnan(mean_m), stations.above_ground_m, mean_m)[:, None]
    if settings.circle:
        return np.repeat(mean_m, len(azimuths_deg), axis=1)
    return np.where(by_azimuth.known[:, None] > 0, by_azimuth.at(azimuths_deg), mean_m)


def _crossing_km(model: Model, paths: Paths, needed_dbu: Floats) -> Floats:
    def margin_db(distance_km: Floats) -> Floats:
        return model.field_dbu(replace(paths, distance_km=distance_km)) - needed_dbu[..., None]

    nearest_km, farthest_km = map(np.atleast_3d, model.range_km(paths))
    return outermost_crossing_km(margin_db, nearest_km, farthest_km, LAND_SCAN_KM)[..., 0]


def _with_sea_km(
    model: Model,
    paths: Paths,
    needed_dbu: Floats,
    sea: Sea,
    station: Stations,
    azimuths_deg: Floats,
    statuses: Statuses,
) -> Floats:
    """One station's radii, with each path's own share of sea."""
    position = float(station.lon_deg[0]), float(station.lat_deg[0])
    land_km = _crossing_km(model, paths, needed_dbu)[0]
    steps_km, wet_km = sea.along(*position, azimuths_deg, float(land_km.max()))

    def sea_share(distance_km: Numbers) -> Floats:
        at_km = np.broadcast_to(distance_km, (1, len(azimuths_deg), np.shape(distance_km)[-1]))[0]
        crossed_km = [np.interp(at, steps_km, wet) for at, wet in zip(at_km, wet_km)]
        return np.round(crossed_km / at_km, 9)[None]

    # A zone that ends before the shore gains nothing from the sea beyond it.
    is_wet = sea_share(land_km[None, :, None]) > 0
    model.screen(replace(paths, sea_share=is_wet * 1.0), statuses)
    if statuses.failed[0] or not is_wet.any():
        return land_km
    all_sea_km = _crossing_km(model, replace(paths, sea_share=1.0), needed_dbu)[0]
    reach_km = min(1.1 * float(np.maximum(all_sea_km, land_km).max()), float(SEA_SCAN_KM[-1]))
    steps_km, wet_km = sea.along(*position, azimuths_deg, reach_km)

    def margin_db(distance_km: Floats) -> Floats:
        mixed = replace(paths, distance_km=distance_km, sea_share=sea_share(distance_km))
        return model.field_dbu(mixed) - needed_dbu[..., None]

    nearest_km, farthest_km = np.atleast_3d(model.range_km(paths)[0], reach_km)
    scan_km = SEA_SCAN_KM[: np.searchsorted(SEA_SCAN_KM, reach_km)]
    return outermost_crossing_km(margin_db, nearest_km, farthest_km, scan_km)[0, :, 0]


def _caution_at_limits(model: Model, paths: Paths, radius_km: Floats, statuses: Statuses) -> None:
    found_km = radius_km[..., None]
    model.screen(replace(paths, distance_km=found_km), statuses)
    nearest_km, farthest_km = model.range_km(paths)
    statuses.caution_where(
        any_by_row(np.isclose(found_km, farthest_km, rtol=1e-9)),
        tr("the zone is cut off at the longest range of {model}.", model=model.name),
    )
    statuses.caution_where(
        any_by_row(np.isclose(found_km, nearest_km, rtol=1e-9)),
        tr("the zone was clamped up to the shortest range of {model}.", model=model.name),
    )
