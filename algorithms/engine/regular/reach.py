"""The field of an ideal station over level land, and the distance at which it falls to a level."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Floats, Numbers
from ..errors import RadioZonesError
from ..i18n import tr
from ..interference.pairs import LOWEST_ROOFTOP_M
from ..interference.protection import RECEPTION_COLUMNS, Protection
from ..propagation.model import Model, Paths
from ..propagation.p1546.model import P1546
from ..statuses import Statuses

_NEAREST_KM, FARTHEST_KM, _HALVINGS = 0.01, 1000.0, 40


def distance_km(excess_db: Callable[[Floats], Floats], shape: tuple[int, ...]) -> Floats:
    """Where an excess that falls with distance reaches 0. NaN if that is past the models' range."""
    near, far = np.full(shape, _NEAREST_KM), np.full(shape, FARTHEST_KM)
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
        return self.model.field_dbu(self._paths(np.clip(km, _NEAREST_KM, FARTHEST_KM), time_pct))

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
        self, radius_km: float, ratios_db: Floats, discrimination_db: float, tropo_time_pct: float
    ) -> Floats:
        """From its like, for each pair of ratios, so that both sides of its zone are protected."""
        room_db = self.field_dbu(radius_km) + np.array([[0], [discrimination_db]])

        def excess_db(km: Floats) -> Floats:
            rare_dbu = self.field_dbu(km, tropo_time_pct)
            return np.maximum(self.field_dbu(km) + ratios_db[0], rare_dbu + ratios_db[1]) - room_db

        behind_km, between_km = distance_km(excess_db, ratios_db.shape)
        found_km = np.maximum(behind_km - radius_km, between_km + radius_km)
        return np.where(np.isnan(ratios_db[0]), 0, found_km)

    def discrimination_db(self, protection: Protection, service: str, system: str = "") -> float:
        """Of its receivers' antennas, against a station behind them."""
        own = np.array([service], object), np.array([system], object), np.array([self.freq_mhz])
        back_db = protection.reception(*own)[RECEPTION_COLUMNS.index("back_db"), 0]
        return float(np.nan_to_num(back_db)) * (self.rx_height_m >= LOWEST_ROOFTOP_M)
