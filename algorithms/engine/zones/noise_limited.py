"""The noise-limited zones of stations: where every calculation on a network begins."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..field.predictor import FieldPredictor
from ..field.settings import PredictionSettings
from ..progress import Progress
from ..propagation.catalogue import ModelChoice
from ..stations import Stations
from ..statuses import Statuses
from .contour import contour
from .levels import levels_dbu
from .reach import Reach


@dataclass(frozen=True)
class NoiseLimited:
    """Each zone is the contour of the minimum field strength, or the circle of a known radius."""

    predictor: FieldPredictor
    level_dbu: Floats
    reach: Reach

    @classmethod
    def of(
        cls,
        stations: Stations,
        settings: PredictionSettings,
        statuses: Statuses,
        progress: Progress,
    ) -> NoiseLimited:
        predictor = FieldPredictor(stations, ModelChoice.BY_SERVICE, settings, statuses)
        level_dbu = levels_dbu(stations, settings, statuses)
        reach = contour(predictor, level_dbu, statuses, progress)
        is_known = ~np.isnan(stations.radius_km)
        reach.radius_km[is_known] = stations.radius_km[is_known, None]
        shapes = {row: shape for row, shape in reach.shapes.items() if not is_known[row]}
        return cls(predictor, level_dbu, replace(reach, shapes=shapes))


def contour_reach(
    stations: Stations, settings: PredictionSettings, statuses: Statuses, progress: Progress
) -> Reach:
    """The rule of sound, television and land mobile."""
    return NoiseLimited.of(stations, settings, statuses, progress).reach
