"""The predictor's back end over terrain: each station is swept once, and then read anywhere."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Floats, first_known
from ..propagation.model import TerrainUse
from ..terrain.raster_grid import refuse_large
from .emitter import Emitter
from .environment import STEP_KM
from .polar import PolarField, polar_fields
from .sweep import PolarGrid

if TYPE_CHECKING:
    from .predictor import FieldPredictor

_RINGS = 400
_NO_FIELD_DBU = -300.0


def swept(
    predictor: FieldPredictor,
    row: int,
    radius_km: float,
    cell_km: float,
    rx_m: float,
    times_pct: tuple[float, ...],
) -> list[PolarField]:
    """A cell size of NaN is suited to the radius."""
    if math.isnan(cell_km):
        cell_km = max(radius_km / _RINGS, min(STEP_KM, radius_km / 50))
    refuse_large((2 * radius_km / cell_km) ** 2, cell_km)
    emitter = Emitter(predictor, row, predictor.settings.scenery)
    grid = PolarGrid.of(radius_km, cell_km)
    return polar_fields(emitter, grid, rx_m, times_pct, predictor.progress)


class SweptFields:
    """`zones` has, by station, the sweep of its zone, which serves as far as it reaches."""

    def __init__(self) -> None:
        self.zones: dict[int, PolarField] = {}
        self._far: dict[tuple[int, float, tuple[float, ...]], list[PolarField]] = {}

    def towards_dbu(
        self,
        predictor: FieldPredictor,
        row: int,
        places: tuple[Floats, Floats],
        rx_m: float,
        times_pct: tuple[float, ...],
    ) -> Floats:
        """By share of the time, at these azimuths and distances."""
        found_dbu = np.full((len(times_pct), *places[1].shape), np.nan)
        is_as_zone = rx_m == predictor.rx_m[row] and times_pct[0] == predictor.settings.time_pct
        if is_as_zone and row in self.zones:
            found_dbu[0] = self.zones[row].at_dbu(*places)
            if len(times_pct) == 1:
                return first_known(found_dbu, _NO_FIELD_DBU)
        far_dbu = self._far_dbu(predictor, row, places, rx_m, times_pct)
        if np.isnan(far_dbu).any():
            predictor.estimated.add(row)
            estimates_dbu = [
                predictor.without_terrain.along_dbu(np.array(row), *places, rx_m, time_pct)
                for time_pct in times_pct
            ]
            far_dbu = first_known(far_dbu, np.array(estimates_dbu))
        return first_known(found_dbu, far_dbu)

    def _far_dbu(
        self,
        predictor: FieldPredictor,
        row: int,
        places: tuple[Floats, Floats],
        rx_m: float,
        times_pct: tuple[float, ...],
    ) -> Floats:
        if predictor.model_of(row).terrain_use is TerrainUse.PROFILE:
            # No sweep can carry such a model, so only the places that are asked for are computed.
            emitter = Emitter(predictor, row, predictor.settings.scenery)
            return emitter.path_by_path_dbu(places, rx_m, times_pct, predictor.progress)
        key, farthest_km = (row, rx_m, times_pct), float(places[1].max())
        if key not in self._far or self._far[key][0].radius_km < farthest_km:
            radius_km = max(float(predictor.needed_km[row]), farthest_km)
            self._far[key] = swept(predictor, row, radius_km, math.nan, rx_m, times_pct)
        return np.array([polar.at_dbu(*places) for polar in self._far[key]])
