"""A station's ERP in the horizontal plane, averaged over the azimuths."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..stations import Stations
from .aiming import attenuation_db

_AZIMUTHS_DEG = np.arange(0.0, 360.0, 10.0)


def mean_erps_dbw(stations: Stations, max_erp_dbw: Floats) -> tuple[Floats, Floats]:
    """The mean of the 36 powers, in dBW; and the mean of the 36 values in dBW, never higher."""
    below_db = attenuation_db(stations, _AZIMUTHS_DEG)
    mean_share = np.mean(10 ** (-below_db / 10), axis=1)
    return max_erp_dbw + 10 * np.log10(mean_share), max_erp_dbw - below_db.mean(axis=1)
