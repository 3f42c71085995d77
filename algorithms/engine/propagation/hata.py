"""Okumura-Hata for a town, extended to long paths, with COST-231 from 1500 MHz."""

from __future__ import annotations

import math
from statistics import NormalDist
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Floats, Numbers
from ..i18n import tr
from ..statuses import Statuses
from .free_space import free_space_dbu
from .model import Model, Paths, caution_outside, refuse_outside

if TYPE_CHECKING:
    from .catalogue import ModelSettings

LOCATION_SIGMA_DB = 5.5
_COST231_FROM_MHZ = 1500.0
# The formula takes the logarithm of the height, which may be negative in a valley.
_LOWEST_HEFF_M = 1.0


def time_sigma_db(distance_km: Numbers) -> Floats:
    """Nosov and Sartakov, equation 7."""
    d = np.asarray(distance_km)
    far = 1.2 * (d**2.1 + d**1.1) / (60000 + d**2.1)
    return np.asarray(9.6 - 5.5 * np.exp(-0.045 * d) - 4.3 * np.exp(-0.0042 * d) - far)


def _median_dbu(paths: Paths) -> Floats:
    h1_m = np.maximum(paths.heff_m, _LOWEST_HEFF_M)
    log_f, log_h, log_d = np.log10(paths.freq_mhz), np.log10(h1_m), np.log10(paths.distance_km)
    rx_gain_db = (1.1 * log_f - 0.7) * paths.rx_height_m - (1.56 * log_f - 0.8)
    steepening = 0.14 + 0.000187 * paths.freq_mhz + 0.00107 * h1_m / np.sqrt(1 + 7e-6 * h1_m**2)
    exponent = 1 + steepening * np.maximum(log_d - math.log10(20), 0) ** 0.8
    spreading_db = (44.9 - 6.55 * log_h) * np.sign(log_d) * np.abs(log_d) ** exponent
    cost231_db = np.where(
        np.greater_equal(paths.freq_mhz, _COST231_FROM_MHZ),
        (46.3 + 33.9 * log_f) - (69.55 + 26.16 * log_f),
        0.0,
    )
    field_dbu = 69.82 - 6.16 * log_f + 13.82 * log_h + rx_gain_db - spreading_db - cost231_db
    return np.asarray(np.minimum(field_dbu, free_space_dbu(paths.distance_km)))


class Hata(Model):
    name = "Hata"

    def __init__(self, location_pct: float | None = None) -> None:
        """With no share of locations, that of the paths serves."""
        self._location_pct = location_pct

    def field_dbu(self, paths: Paths) -> Floats:
        quantile = NormalDist().inv_cdf
        margin_db = LOCATION_SIGMA_DB * quantile((self._location_pct or paths.location_pct) / 100)
        time_margin_db = time_sigma_db(paths.distance_km) * quantile(paths.time_pct / 100)
        return np.broadcast_to(_median_dbu(paths) - margin_db - time_margin_db, paths.shape)

    def screen(self, paths: Paths, statuses: Statuses) -> None:
        refuse_outside(statuses, self.name, "freq_mhz", paths.freq_mhz, 30, 3000)
        refuse_outside(statuses, self.name, "rx_m", paths.rx_height_m, 1, 20)
        refuse_outside(statuses, self.name, tr("the time percentage"), paths.time_pct, 1, 99)
        caution_outside(statuses, self.name, "freq_mhz", paths.freq_mhz, 150, 2000)
        caution_outside(statuses, self.name, "rx_m", paths.rx_height_m, 1, 10)
        caution_outside(
            statuses, self.name, tr("the effective antenna height"), paths.heff_m, 30, 200
        )
        caution_outside(
            statuses, self.name, tr("the distance in km"), paths.distance_km, -np.inf, 100
        )


def from_settings(settings: ModelSettings) -> Model:
    return Hata(settings.location_pct if settings.location_pct != 50 else None)
