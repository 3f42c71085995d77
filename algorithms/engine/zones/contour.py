"""The contour at which each station's field falls to a level, and its cautions."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..antennas import aiming, transmitter
from ..arrays import Floats, Ints, any_by_row
from ..field.predictor import FieldPredictor
from ..geometry.outlines import OUTLINE_AZIMUTHS_DEG
from ..i18n import tr
from ..progress import Progress
from ..propagation.free_space import radio_horizon_km
from ..propagation.model import Model, Paths, in_words
from ..stations import ByAzimuth
from ..statuses import Statuses
from .reach import Reach, all_round
from .shadowed import TerrainFields

_USUAL_AZIMUTHS_DEG = np.arange(0.0, 360, 10)
_RADIALS_AT_ONCE = 2500


def contour(
    fields: FieldPredictor, level_dbu: Floats, statuses: Statuses, progress: Progress
) -> Reach:
    if isinstance(fields, TerrainFields):
        return fields.reach(level_dbu, statuses, progress)
    stations, model, settings = fields.stations, fields.model, fields.settings
    if model.uses_heights or settings.limit_to_horizon:
        transmitter.screen_heights(stations, statuses)
    is_fine = aiming.has_pattern(stations) | aiming.has_beam(stations)
    if settings.circle:
        statuses.caution_where(
            is_fine | any_by_row(stations.attenuation_db.values > 0),
            tr("the circle is for the maximum ERP, and ignores the antenna pattern."),
        )
        is_round = settings.sea is None or not model.uses_sea
        groups = [(np.ones_like(is_fine), _USUAL_AZIMUTHS_DEG[: 1 if is_round else None])]
    else:
        aiming.screen(stations, statuses)
        own = np.union1d(
            stations.heff_by_azimuth_m.azimuths_deg, stations.attenuation_db.azimuths_deg
        )
        groups = [(~is_fine, np.union1d(_USUAL_AZIMUTHS_DEG, own)), (is_fine, OUTLINE_AZIMUTHS_DEG)]
    model.screen(
        fields.paths(
            np.arange(len(stations)), _USUAL_AZIMUTHS_DEG[: 1 if settings.circle else None]
        )[0],
        statuses,
    )

    radius_km = all_round(np.ones(len(stations)))
    for members, azimuths_deg in groups:
        usable, at_once = (
            np.flatnonzero(members & ~statuses.failed),
            _RADIALS_AT_ONCE // len(azimuths_deg),
        )
        for start in progress.checked(range(0, len(usable), at_once)):
            rows = usable[start : start + at_once]
            found = _solved(fields, rows, azimuths_deg, level_dbu, statuses, progress)
            radius_km[rows] = (
                all_round(found.mean()) if settings.circle else found.at(OUTLINE_AZIMUTHS_DEG)
            )
    statuses.caution_where(
        np.isnan(stations.above_ground_m) & any_by_row(radius_km < 15) & model.uses_mast,
        tr("it has no mast_m, so the effective height also served within 15 km."),
    )
    return Reach(radius_km, model.name)


def _solved(
    fields: FieldPredictor,
    rows: Ints,
    azimuths_deg: Floats,
    level_dbu: Floats,
    statuses: Statuses,
    progress: Progress,
) -> ByAzimuth:
    radius_km = fields.reach_km(rows, azimuths_deg, level_dbu)
    for index, row in enumerate(progress.checked(rows.tolist()) if fields.settings.sea else ()):
        alone = Statuses(1)
        radius_km[index] = fields.reach_with_sea_km(
            row, azimuths_deg, level_dbu[row], radius_km[index], alone
        )
        statuses.absorb([row], alone)
    paths, own = fields.paths(rows, azimuths_deg)[0], Statuses(len(rows))
    horizon_km = np.full(radius_km.shape, np.inf)
    if fields.settings.limit_to_horizon:
        horizon_km = radio_horizon_km(paths.heff_m, paths.rx_height_m)[..., 0]
    _caution_at_limits(
        fields.model, paths, np.where(radius_km < horizon_km, radius_km, np.nan), own
    )
    statuses.absorb(rows, own)
    return ByAzimuth(azimuths_deg, np.minimum(radius_km, horizon_km))


def _caution_at_limits(model: Model, paths: Paths, radius_km: Floats, statuses: Statuses) -> None:
    found_km = radius_km[..., None]
    model.screen(replace(paths, distance_km=found_km), statuses)
    nearest_km, farthest_km = model.range_km(paths)
    statuses.caution_where(
        any_by_row(np.isclose(found_km, farthest_km, rtol=1e-9)),
        tr("the zone is cut off at the range limit of {model}.", model=in_words(model.name)),
    )
    statuses.caution_where(
        any_by_row(np.isclose(found_km, nearest_km, rtol=1e-9)),
        tr("the zone was clamped up to the shortest range of {model}.", model=in_words(model.name)),
    )
