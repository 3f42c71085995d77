"""Zones with gaps in them from the nulls of a vertical pattern."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, along_azimuth
from ..field.level_ground import NEAREST_KM
from ..field.predictor import FieldPredictor
from ..geometry.outlines import OUTLINE_AZIMUTHS_DEG
from ..geometry.shapes import Shape
from ..i18n import tr
from ..propagation.model import OVER_LAND, in_words
from .drawing_grid import DrawingGrid

# Nulls are sought on these shares of the radii, and drawn on this many cells to the longest one.
_NULL_SHARES, _NULL_CELLS = np.linspace(0.01, 0.99, 99), 200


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
    sheet = DrawingGrid.around(float(radius_km.max()), float(radius_km.max()) / _NULL_CELLS)
    *places, cells = sheet.within(radius_km)
    return sheet.outline(cells, margin_db(*places), predictor.emitter(row).lonlat_deg)
