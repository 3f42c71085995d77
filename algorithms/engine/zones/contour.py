"""The contour at which each station's field strength falls to a level, and its cautions."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..antennas import aiming
from ..arrays import Bools, Floats, Ints, any_by_row
from ..field.predictor import FieldPredictor
from ..geometry.outlines import OUTLINE_AZIMUTHS_DEG
from ..geometry.shapes import Shape, area_km2
from ..i18n import tr
from ..progress import Progress
from ..propagation.free_space import radio_horizon_km
from ..propagation.model import in_words
from ..stations import ByAzimuth
from ..statuses import Statuses
from .on_terrain import zone_on_terrain
from .radii import land_radii_km, radii_with_sea_km, refined_radii_km
from .reach import Reach, all_round
from .shadowed import cut_off_caution, zone_with_nulls

_USUAL_AZIMUTHS_DEG = np.arange(0.0, 360, 10)
_RADIALS_AT_ONCE, _STATIONS_AT_ONCE = 2500, 256


def contour(
    fields: FieldPredictor, level_dbu: Floats, statuses: Statuses, progress: Progress
) -> Reach:
    predictor, stations, settings = fields, fields.stations, fields.settings
    predictor.screen(statuses)
    radius_km, shapes = all_round(np.ones(len(stations))), dict[int, Shape]()
    is_shaped = aiming.has_pattern(stations) | aiming.has_beam(stations)
    if settings.circle:
        statuses.caution_where(
            (is_shaped | any_by_row(stations.attenuation_db.values > 0))
            & ~predictor.follows_terrain,
            tr("the circle is for the maximum ERP, and ignores the antenna pattern."),
        )
    usable = np.flatnonzero(~statuses.failed)
    for model, places in predictor.by_model(usable):
        members = usable[places]
        if model.follows_terrain:
            predictor.progress = progress.quiet()
            zones = progress.share_out(
                lambda row, share: zone_on_terrain(predictor, row, level_dbu[row], share),
                members.tolist(),
            )
            for row, zone in zip(members.tolist(), zones):
                radius_km[row], shapes[row] = zone.radius_km, zone.shape
                for text in zone.failures:
                    statuses.fail(row, text)
                for text in zone.cautions:
                    statuses.caution(row, text)
                if settings.circle:
                    radius_km[row] = math.sqrt(area_km2(shapes.pop(row)) / math.pi)
            continue
        for start in range(0, len(members), _STATIONS_AT_ONCE):
            rows = members[start : start + _STATIONS_AT_ONCE]
            radius_km[rows] = _radii_km(
                predictor, rows, is_shaped[rows], level_dbu, statuses, progress
            )
    is_level = ~predictor.follows_terrain & ~statuses.failed
    for row in progress.checked(np.flatnonzero(is_level & predictor.vertical.is_given).tolist()):
        if shape := zone_with_nulls(predictor, row, level_dbu[row], radius_km[row]):
            shapes[row] = shape
    uses_mast = is_level & predictor.where(lambda model: model.uses_mast)
    statuses.caution_where(
        uses_mast & np.isnan(stations.above_ground_m) & any_by_row(radius_km < 15),
        tr("it has no mast_m, so the effective antenna height was also used within 15 km."),
    )
    if settings.scenery is not None and predictor.has_shadows:
        settings.scenery.add_doubts(stations, statuses)
    radius_km[statuses.failed] = 1
    names = {row: predictor.model_of(row).name for row in range(len(stations))}
    return Reach(radius_km, predictor.models[0].name, shapes=shapes, models=names)


def _radii_km(
    predictor: FieldPredictor,
    rows: Ints,
    is_shaped: Bools,
    level_dbu: Floats,
    statuses: Statuses,
    progress: Progress,
) -> Floats:
    """By degree. Over land they are solved where the station has values, and joined in between
    as far as that keeps to the level."""
    stations, settings = predictor.stations, predictor.settings
    given_deg = np.union1d(
        stations.heff_by_azimuth_m.azimuths_deg, stations.attenuation_db.azimuths_deg
    )
    groups = [
        (~is_shaped, np.union1d(_USUAL_AZIMUTHS_DEG, given_deg)),
        (is_shaped, OUTLINE_AZIMUTHS_DEG),
    ]
    if settings.circle:
        groups = [(np.ones_like(is_shaped), _USUAL_AZIMUTHS_DEG[:1])]
    land_km, limited_km = np.empty((2, len(rows), len(OUTLINE_AZIMUTHS_DEG)))
    for is_member, azimuths_deg in groups:
        members, at_once = np.flatnonzero(is_member), max(_RADIALS_AT_ONCE // len(azimuths_deg), 1)
        for start in progress.checked(range(0, len(members), at_once)):
            at = members[start : start + at_once]
            solved_km = land_radii_km(predictor, rows[at], azimuths_deg, level_dbu)
            within_km = _within_limits_km(predictor, rows[at], azimuths_deg, solved_km, statuses)
            limited_km[at] = land_km[at] = ByAzimuth(azimuths_deg, within_km).at(
                OUTLINE_AZIMUTHS_DEG
            )
            if settings.limit_to_horizon:
                land_km[at] = ByAzimuth(azimuths_deg, solved_km).at(OUTLINE_AZIMUTHS_DEG)
    exact_km: Floats = land_km.copy()
    if not settings.circle and len(at := np.flatnonzero(~is_shaped)):
        exact_km[at] = refined_radii_km(predictor, rows[at], level_dbu, land_km[at])
    exact_km = radii_with_sea_km(predictor, rows, level_dbu, exact_km, statuses)
    is_new, is_wet = exact_km != land_km, predictor.sea_reach_km[rows] > 0
    if len(at := np.flatnonzero(is_wet | (settings.limit_to_horizon & any_by_row(is_new)))):
        exact_km[at] = _within_limits_km(
            predictor, rows[at], OUTLINE_AZIMUTHS_DEG, exact_km[at], statuses
        )
    limited_km = np.where(is_new, exact_km, limited_km)
    if settings.circle:
        limited_km[is_wet] = limited_km[is_wet].mean(axis=1, keepdims=True)
    return limited_km


def _within_limits_km(
    predictor: FieldPredictor,
    rows: Ints,
    azimuths_deg: Floats,
    radius_km: Floats,
    statuses: Statuses,
) -> Floats:
    """Cut at the horizon on request. The radii that stay are checked against the model."""
    model, paths = predictor.model_of(rows[0]), predictor.paths(rows, azimuths_deg)[0]
    horizon_km = np.full(radius_km.shape, np.inf)
    if predictor.settings.limit_to_horizon:
        horizon_km = radio_horizon_km(paths.heff_m, paths.rx_height_m)[..., 0]
    kept_km, found = (
        np.where(radius_km < horizon_km, radius_km, np.nan)[..., None],
        Statuses(len(rows)),
    )
    model.screen(replace(paths, distance_km=kept_km), found)
    nearest_km, farthest_km = model.range_km(paths)
    found.caution_where(
        any_by_row(np.abs(kept_km / farthest_km - 1) < 1e-9), cut_off_caution(model.name)
    )
    found.caution_where(
        any_by_row(np.abs(kept_km / nearest_km - 1) < 1e-9),
        tr("the zone was enlarged to the minimum distance of {model}.", model=in_words(model.name)),
    )
    statuses.absorb(rows, found)
    return np.minimum(radius_km, horizon_km)
