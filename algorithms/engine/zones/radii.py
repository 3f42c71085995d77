"""How far each station's field strength stays above a level, from its effective heights."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Floats, Ints
from ..field.predictor import FieldPredictor
from ..geometry.outlines import OUTLINE_AZIMUTHS_DEG
from ..propagation.model import OVER_LAND, OverSea, Paths
from ..statuses import Statuses
from .crossing import FINE_SCAN_KM, LAND_SCAN_KM, inward_crossing_km, outermost_crossing_km

_SEA_SCAN_KM = np.geomspace(0.04, 1000, 100)
# An edge joined between two radials may be this far from its level.
_SECTOR_DEG, _JOINED_DB = 10, 0.2
# A field strength can rise up to here, as the effective height takes over from the mast's.
_RISING_KM = 15.0


def land_radii_km(
    predictor: FieldPredictor, rows: Ints, azimuths_deg: Floats, level_dbu: Floats
) -> Floats:
    """By row and azimuth. The rows share one model, here and below."""
    model, (paths, erp_dbkw) = predictor.model_of(rows[0]), predictor.paths(rows, azimuths_deg)
    needed_dbu = level_dbu[rows, None, None] - erp_dbkw

    def margin_db(distance_km: Floats) -> Floats:
        tried = replace(paths, distance_km=distance_km)
        loss_db = predictor.elevation_loss_db(rows[:, None, None], azimuths_deg[:, None], tried)
        return model.field_dbu(tried) - (needed_dbu + loss_db)

    scan_km = FINE_SCAN_KM if predictor.vertical.is_given[rows].any() else LAND_SCAN_KM
    nearest_km, farthest_km = map(np.atleast_3d, model.range_km(paths))
    return outermost_crossing_km(margin_db, nearest_km, farthest_km, scan_km)[..., 0]


def _margin_db(
    predictor: FieldPredictor,
    radials: tuple[Ints, Ints],
    level_dbu: Floats,
    distance_km: Floats,
    sea: OverSea = OVER_LAND,
) -> Floats:
    """`radials` are rows and whole degrees."""
    row, degree = radials
    where = row, OUTLINE_AZIMUTHS_DEG[degree], distance_km, predictor.rx_m[row]
    return predictor.along_dbu(*where, predictor.settings.time_pct, *sea) - level_dbu[row]


def refined_radii_km(
    predictor: FieldPredictor, rows: Ints, level_dbu: Floats, joined_km: Floats
) -> Floats:
    """Radii by degree, solved anew in each sector whose joined edge strays from the level."""
    by_sector = np.arange(len(OUTLINE_AZIMUTHS_DEG)).reshape(-1, _SECTOR_DEG)
    tested = by_sector[:, 1:]
    off_db = _margin_db(predictor, (rows[:, None, None], tested), level_dbu, joined_km[:, tested])
    station, sector = np.nonzero(np.abs(off_db).max(axis=2) > _JOINED_DB)
    if not len(station):
        return joined_km
    start_km = 1.15 * joined_km[station[:, None], by_sector[sector]].max(axis=1)
    station, start_km = station.repeat(_SECTOR_DEG - 1), start_km.repeat(_SECTOR_DEG - 1)
    row, degree = rows[station], tested[sector].ravel()
    paths = predictor.paths_to(row, OUTLINE_AZIMUTHS_DEG[degree], 1.0, predictor.rx_m[row], 50)
    nearest_km, farthest_km = predictor.model_of(rows[0]).range_km(paths)
    solved_km = inward_crossing_km(
        lambda at, km: _margin_db(predictor, (row[at], degree[at]), level_dbu, km),
        float(np.min(nearest_km)),
        start_km,
        lambda _at, km: np.where(km > _RISING_KM, _RISING_KM, 0.0),
    )
    radius_km = joined_km.copy()
    radius_km[station, degree] = np.clip(solved_km, nearest_km, farthest_km)
    return radius_km


def _sea_reach_km(
    predictor: FieldPredictor, rows: Ints, paths: Paths, needed_dbu: Floats
) -> Floats:
    """A little beyond the furthest that each station could reach, if all were sea."""
    gain_db = predictor.vertical.most_gain_db(rows[:, None], OUTLINE_AZIMUTHS_DEG[::10]).max(axis=1)
    highest_m = np.fmax(np.max(paths.heff_m, axis=1, keepdims=True), paths.mast_m)
    over_sea = replace(paths, distance_km=_SEA_SCAN_KM, heff_m=highest_m).over(OverSea(1.0, True))
    sea_dbu = predictor.model_of(rows[0]).field_dbu(over_sea)[:, 0]
    steps = (sea_dbu >= (needed_dbu.min(axis=1) - gain_db)[:, None]).sum(axis=1)
    return _SEA_SCAN_KM[np.minimum(steps, len(_SEA_SCAN_KM) - 1)]


def radii_with_sea_km(
    predictor: FieldPredictor, rows: Ints, level_dbu: Floats, land_km: Floats, statuses: Statuses
) -> Floats:
    """From the radii over land by degree, those with each radial's own share of sea.

    A radial whose zone ends before the shore keeps its radius: no sea can make up that loss.
    """
    model, sea, stations = predictor.model_of(rows[0]), predictor.settings.sea, predictor.stations
    if sea is None or not model.uses_sea:
        return land_km
    radius_km, reach_km = land_km.copy(), land_km.max(axis=1)
    near = np.flatnonzero(
        sea.coastline.may_reach(stations.lon_deg[rows], stations.lat_deg[rows], reach_km)
    )
    if not len(near):
        return radius_km
    rows, reach_km = rows[near], reach_km[near]
    paths, erp_dbkw = predictor.paths(rows, OUTLINE_AZIMUTHS_DEG)
    needed_dbu = level_dbu[rows, None] - erp_dbkw[..., 0]
    if model.can_cross_sea:
        reach_km = np.maximum(_sea_reach_km(predictor, rows, paths, needed_dbu), reach_km)
    station, degree = np.indices(needed_dbu.shape).reshape(2, -1)
    crossings = sea.coastline.crossings(
        stations.lon_deg[rows],
        stations.lat_deg[rows],
        reach_km,
        station,
        OUTLINE_AZIMUTHS_DEG[degree],
    )
    wet = np.flatnonzero(crossings.share(np.arange(len(station)), land_km[near].ravel()) > 0)
    station, degree = station[wet], degree[wet]
    is_wet = np.isin(np.arange(len(rows)), station)
    if not model.can_cross_sea:
        model.screen(
            replace(paths, heff_m=np.nan, sea_share=1.0 * is_wet), found := Statuses(len(rows))
        )
        statuses.absorb(rows, found)
        return radius_km
    predictor.sea_reach_km[rows[is_wet]] = reach_km[is_wet]

    def margin_db(at: Ints, distance_km: Floats) -> Floats:
        over_sea = OverSea(*crossings.inside(wet[at], distance_km))
        radials = rows[station[at]], degree[at]
        return _margin_db(predictor, radials, level_dbu, distance_km, over_sea)

    if len(wet):
        radius_km[near[station], degree] = inward_crossing_km(
            margin_db,
            float(np.max(model.range_km(paths)[0])),
            reach_km[station],
            lambda at, distance_km: crossings.last_exit_km(wet[at], distance_km),
        )
    return radius_km
