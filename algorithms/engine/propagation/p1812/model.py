"""The Recommendation as a propagation model."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ...arrays import Floats, Numbers
from ...i18n import tr
from ...statuses import Statuses
from ..model import Model, Paths, TerrainUse, refuse_outside
from ..p1546.approximations import normal_deviate
from ..terrain_paths import TerrainPaths, middle_latitude_deg
from .loss import transmission_loss_db
from .path import RARE_RADIUS_KM, Path, median_radius_km

if TYPE_CHECKING:
    from ..catalogue import ModelSettings


@dataclass(frozen=True)
class P1812(Model):
    """The lapse rate is ΔN, and the refractivity N0. The spread is that over locations."""

    lapse_rate: float = 45.0
    refractivity: float = 325.0
    location_pct: float = 50.0
    spread_db: float = 5.5
    entry_loss_db: float = 0.0

    name = "ITU-R P.1812"
    uses_mast = True
    uses_sea = True
    uses_clutter = True
    terrain_use = TerrainUse.HORIZONS

    @property
    def earth_radius_km(self) -> float:
        return median_radius_km(self.lapse_rate)

    def radii_km(self, time_pct: float) -> list[float]:
        """The effective earth's radii for which a path needs its edges."""
        return [self.earth_radius_km, RARE_RADIUS_KM][: 1 if time_pct == 50 else 2]

    def loss_db(self, path: Path, freq_mhz: float, time_pct: float, is_vertical: bool) -> Floats:
        """The basic transmission loss that is not exceeded for this share of the time."""
        return transmission_loss_db(
            path,
            freq_mhz,
            time_pct,
            is_vertical=is_vertical,
            radii_km=self.radii_km(time_pct),
            refractivity=self.refractivity,
            location_db=self._location_db(path),
        )

    def _location_db(self, path: Path) -> Numbers:
        """Equations 67 to 69. A receiver at sea has no surroundings."""
        spread_db = -normal_deviate(self.location_pct) * self.spread_db * (self.location_pct != 50)
        loss_db = self.entry_loss_db + spread_db
        return loss_db and np.float32(loss_db) * np.greater(path.climate.rx_to_sea_km, 0)

    def path_field_dbu(
        self, path: Path, freq_mhz: float, time_pct: float, is_vertical: bool
    ) -> Floats:
        """Equation 70, for 1 kW ERP."""
        return (
            139.36 + 20 * math.log10(freq_mhz) - self.loss_db(path, freq_mhz, time_pct, is_vertical)
        )

    def terrain_field_dbu(
        self, terrain: TerrainPaths, paths: Paths, times_pct: tuple[float, ...]
    ) -> list[Floats]:
        latitude_deg = middle_latitude_deg(paths.tx_latitude_deg, terrain)
        path = terrain.horizons(latitude_deg, self.radii_km(min(times_pct)))
        return [
            self.path_field_dbu(path, float(paths.freq_mhz), time_pct, paths.is_vertical)
            for time_pct in times_pct
        ]

    def screen(self, paths: Paths, statuses: Statuses) -> None:
        refuse_outside(statuses, self.name, "freq_mhz", paths.freq_mhz, 30, 6000)
        refuse_outside(statuses, self.name, "rx_m", paths.rx_height_m, 1, 3000)
        refuse_outside(statuses, self.name, "mast_m", paths.mast_m, 1, 3000)
        refuse_outside(statuses, self.name, tr("the time percentage"), paths.time_pct, 1, 50)


def from_settings(settings: ModelSettings) -> Model:
    return settings.p1812
