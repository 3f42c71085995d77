"""The receivers in each station's zone, as every criterion of compatibility sees them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Texts, first_known
from ..formats.keys import key_of
from ..stations import Stations
from .protection import Protection

# Below this a receiver is portable or mobile, and its antenna has no direction.
LOWEST_ROOFTOP_M = 3.0
# Where the tables have no receiver: this spread, and no discrimination.
_DIGITAL_SIGMA_DB = 5.5


def system_keys(stations: Stations) -> Texts:
    return np.array([key_of(name) for name in stations.system], dtype=object)


class Receivers(NamedTuple):
    """By station. The antenna has `back_db` on a like polarisation, else `cross_db` all round."""

    is_known: Bools
    sigma_db: Floats
    correction_db: Floats
    flat_deg: Floats
    full_deg: Floats
    back_db: Floats
    cross_db: Floats

    @classmethod
    def of(cls, stations: Stations, rx_m: Floats, protection: Protection) -> Receivers:
        table = protection.reception(stations.service, system_keys(stations), stations.freq_mhz)
        sigma_db = first_known(table[0], _DIGITAL_SIGMA_DB)
        back_db, cross_db = np.nan_to_num(table[3:]) * (rx_m >= LOWEST_ROOFTOP_M)
        return cls(
            is_known=~np.isnan(table[0]) | ~np.isnan(protection.typed_db),
            sigma_db=sigma_db,
            correction_db=protection.correction_db(stations.service, sigma_db),
            flat_deg=first_known(table[1], 0.0),
            full_deg=first_known(table[2], 180.0),
            back_db=back_db,
            cross_db=cross_db,
        )
