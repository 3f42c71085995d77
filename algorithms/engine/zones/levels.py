"""The minimum field strength of each station, whatever its service."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..field.settings import PredictionSettings
from ..stations import Stations
from ..statuses import Statuses
from .broadcast import minimum_field_dbu
from .land_mobile import mobile_field_dbu


def levels_dbu(stations: Stations, settings: PredictionSettings) -> Floats:
    """NaN for a station that has none."""
    unheeded = Statuses(len(stations))
    return np.where(
        stations.service == "land_mobile",
        mobile_field_dbu(stations, settings, unheeded),
        minimum_field_dbu(stations, settings.presets, unheeded),
    )
