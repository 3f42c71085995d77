"""The field of an ideal station over level land, and the distance at which it falls to a level."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Floats, Numbers
from ..errors import RadioZonesError
from ..field.level_ground import FARTHEST_KM, NEAREST_KM, clamped_field_dbu
from ..i18n import tr
from ..interference.criteria import pairwise_margin_db
from ..interference.nuisance import nuisance_field_dbu
from ..interference.protection import Protection
from ..interference.receivers import Receivers
from ..propagation.model import Model, Paths
from ..propagation.p1546.model import P1546
from ..stations import Stations
from ..statuses import Statuses

_HALVINGS = 40


def distance_km(excess_db: Callable[[Floats], Floats], shape: tuple[int, ...]) -> Floats:
    """Where an excess that falls with distance reaches 0. NaN if that is past the models' range."""
    near, far = np.full(shape, NEAREST_KM), np.full(shape, FARTHEST_KM)
    for _ in range(_HALVINGS):
        middle = np.sqrt(near * far)
        is_over = excess_db(middle) > 0
        near, far = np.where(is_over, middle, near), np.where(is_over, far, middle)
    return np.where(far < FARTHEST_KM, far, np.nan)


@dataclass(frozen=True)
class IdealStation:
    freq_mhz: Numbers
    mast_m: Numbers
    rx_height_m: float = 10.0
    model: Model = field(default_factory=P1546)
    # By default the mast's height.
    heff_m: Numbers | None = None

    def _paths(self, km: Numbers, time_pct: float) -> Paths:
        heff_m = self.mast_m if self.heff_m is None else self.heff_m
        return Paths(km, self.freq_mhz, heff_m, self.mast_m, self.rx_height_m, time_pct)

    def field_dbu(self, km: Numbers, time_pct: float = 50) -> Floats:
        """For 1 kW."""
        return clamped_field_dbu(self.model, self._paths(np.maximum(km, NEAREST_KM), time_pct))

    def cautions(self, km: float, time_pct: float = 50) -> list[str]:
        """Of one frequency and one mast. What the model cannot take is refused."""
        statuses = Statuses(1)
        self.model.screen(self._paths(np.full((1, 1, 1), km), time_pct), statuses)
        if statuses.failed[0]:
            raise RadioZonesError(
                tr("The model cannot be used: {cause}", cause=statuses.failures[0])
            )
        return statuses.cautions.get(0, [])

    def needed_km(
        self,
        radius_km: float,
        ratios_db: Floats,
        discrimination_db: float,
        tropo_time_pct: float,
        correction_db: float = 0.0,
    ) -> Floats:
        """From its like, for each pair of ratios, so that both sides of its zone are protected."""
        wanted_dbu, antenna_db = self.field_dbu(radius_km), np.array([[0], [discrimination_db]])

        def excess_db(km: Floats) -> Floats:
            steady_dbu, tropospheric_dbu = (
                nuisance_field_dbu(
                    self.field_dbu(km, time_pct), ratio_db, antenna_db, correction_db
                )
                for time_pct, ratio_db in zip((50, tropo_time_pct), ratios_db)
            )
            return -pairwise_margin_db(wanted_dbu, np.maximum(steady_dbu, tropospheric_dbu))

        behind_km, between_km = distance_km(excess_db, ratios_db.shape)
        found_km = np.maximum(behind_km - radius_km, between_km + radius_km)
        return np.where(np.isnan(ratios_db[0]), 0, found_km)

    def receivers(self, protection: Protection, service: str, system: str = "") -> Receivers:
        station = Stations(
            np.zeros(1),
            service=np.array(service),
            system=np.array(system),
            freq_mhz=np.array(self.freq_mhz),
        )
        return Receivers.of(station, np.array([self.rx_height_m]), protection)

    def discrimination_db(self, protection: Protection, service: str, system: str = "") -> float:
        """Of its receivers' antennas, against a station behind them."""
        return float(self.receivers(protection, service, system).back_db[0])
