"""Zones with gaps in them: the shadows of the terrain, and the nulls of a vertical pattern."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ..arrays import Floats, along_azimuth
from ..field.level_ground import FARTHEST_KM, NEAREST_KM
from ..field.polar import PolarField, missing_terrain
from ..field.predictor import FieldPredictor
from ..field.swept import swept
from ..geometry.cells import outlined
from ..geometry.outlines import OUTLINE_AZIMUTHS_DEG, around_station
from ..geometry.shapes import Shape
from ..i18n import tr
from ..propagation.free_space import radio_horizon_km
from ..propagation.model import OVER_LAND, in_words
from ..statuses import Statuses
from ..terrain.raster_grid import as_polar
from .radii import land_radii_km

# A zone is sought as far as the estimate is this much weaker, and on if it reaches that far.
_HILLTOP_GAIN_DB, _WIDENING, _RIM_SHARE = 15.0, 1.5, 0.92
# Nulls are sought on these shares of the radii, and drawn on this many cells to the longest one.
_NULL_SHARES, _NULL_CELLS = np.linspace(0.01, 0.99, 99), 200


def _outline(
    predictor: FieldPredictor,
    row: int,
    radius_km: float,
    cell_km: float,
    margin_db: Callable[[Floats, Floats], Floats],
) -> Shape:
    """Where a margin, by azimuth and distance, is not negative."""
    half = math.ceil(radius_km / cell_km) + 1
    across_km = np.arange(-half, half + 1, dtype=np.float32) * np.float32(cell_km)
    shape = outlined(margin_db(*as_polar(across_km, across_km[:, None])))
    place = predictor.stations.lon_deg[row], predictor.stations.lat_deg[row]
    return around_station(shape, *place, lambda cells: (cells - half) * cell_km)


def _surveyed(predictor: FieldPredictor, row: int, level_dbu: float) -> PolarField:
    """Far enough to hold all that reaches the level."""
    stations, settings, rows = predictor.stations, predictor.settings, np.array([row])
    azimuths_deg = OUTLINE_AZIMUTHS_DEG[::10]
    weaker_dbu = np.full(len(stations), level_dbu - _HILLTOP_GAIN_DB)
    estimate_km = land_radii_km(predictor.without_terrain, rows, azimuths_deg, weaker_dbu).max()
    radius_km = float(np.nanmax([estimate_km, 1.0, _WIDENING * stations.radius_km[row]]))
    cell_km = math.nan if settings.scenery is None else settings.scenery.cell_km
    receiver = float(predictor.rx_m[row]), (settings.time_pct,)
    while True:
        radius_km = min(radius_km, FARTHEST_KM)
        (polar,) = swept(predictor, row, radius_km, cell_km, *receiver)
        if radius_km >= FARTHEST_KM or polar.outermost_km(level_dbu).max() < _RIM_SHARE * radius_km:
            return polar
        radius_km *= _WIDENING


def zone_on_terrain(
    predictor: FieldPredictor, row: int, level_dbu: float, statuses: Statuses
) -> tuple[Floats, Shape]:
    """The radii are those of the outermost ground that reaches the level."""
    polar = predictor.swept.zones[row] = _surveyed(predictor, row, level_dbu)
    radius_km, cell_km = polar.outermost_km(level_dbu), polar.fan.ring_km
    wanted_km = np.fmax(radius_km.max(), predictor.stations.radius_km[row])
    if text := missing_terrain(polar, _WIDENING * wanted_km + 2 * cell_km):
        is_lost = not (polar.values_dbu >= level_dbu).any()
        (statuses.fail if is_lost else statuses.caution)(row, text)
    if radius_km.max() >= _RIM_SHARE * FARTHEST_KM:
        statuses.caution(row, cut_off_caution(predictor.model_of(row).name))
    horizon_km = np.full(len(radius_km), 2 * FARTHEST_KM)
    if predictor.settings.limit_to_horizon:
        horizon_km = radio_horizon_km(predictor.by_degree[0][row], predictor.rx_m[row])

    def margin_db(azimuth_deg: Floats, distance_km: Floats) -> Floats:
        found_db = polar.at_dbu(azimuth_deg, distance_km) - level_dbu
        if predictor.settings.limit_to_horizon:
            found_db[distance_km > along_azimuth(horizon_km, np.array(0), azimuth_deg)] = np.nan
        return found_db

    shape = _outline(predictor, row, radius_km.max(), cell_km, margin_db)
    if not shape:
        text = tr("its field reaches its level nowhere. Check its power, mast and terrain.")
        statuses.fail(row, text)
    return np.minimum(radius_km, horizon_km), shape


def cut_off_caution(model: str) -> str:
    return tr("the zone is cut off at the range limit of {model}.", model=in_words(model))


def zone_with_nulls(
    predictor: FieldPredictor, row: int, level_dbu: float, radius_km: Floats
) -> Shape:
    """Within its radii by degree. Empty if its vertical pattern leaves no gap there."""
    rows = np.array(row)

    def margin_db(azimuth_deg: Floats, distance_km: Floats) -> Floats:
        where = rows, azimuth_deg, np.maximum(distance_km, NEAREST_KM)
        sea = predictor.over_sea(*where) if predictor.sea_reach_km[row] else OVER_LAND
        receiver = predictor.rx_m[row], predictor.settings.time_pct
        found_db = predictor.along_dbu(*where, *receiver, *sea) - level_dbu
        # The radii may end sooner, at the horizon or at the end of the model's range.
        rest_km = along_azimuth(radius_km, np.array(0), azimuth_deg) - distance_km
        return np.where(rest_km < 0, np.minimum(found_db, rest_km), found_db)

    if (margin_db(OUTLINE_AZIMUTHS_DEG[::5, None], radius_km[::5, None] * _NULL_SHARES) >= 0).all():
        return []
    return _outline(predictor, row, radius_km.max(), radius_km.max() / _NULL_CELLS, margin_db)
