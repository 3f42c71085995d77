"""What a prediction depends on besides its station."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import Floats, first_known
from ..geometry.region import Region
from ..propagation.catalogue import ModelSettings
from ..services import MOBILE
from ..services.presets import Presets
from ..stations import Stations
from .environment import PathEnvironment


@dataclass(frozen=True)
class PredictionSettings:
    models: ModelSettings = field(default_factory=ModelSettings)
    circle: bool = False
    limit_to_horizon: bool = False
    time_pct: float = 50.0
    rx_height_m: float = 10.0
    sea: Region | None = None
    presets: Presets = field(default_factory=Presets.read)
    fade_margin_db: float = 0.0
    national: Region | None = None
    # For the models that follow the terrain of each path.
    scenery: PathEnvironment | None = None
    # For land mobile, in place of `rx_height_m`.
    mobile_rx_m: float = math.nan

    def receiver_m(self, stations: Stations) -> Floats:
        """The height of each station's receivers: its rx_m, else that of its service."""
        by_service_m = np.where(np.isin(stations.service, MOBILE), self.mobile_rx_m, np.nan)
        return first_known(stations.rx_m, by_service_m, self.rx_height_m)

    def without_terrain(self) -> PredictionSettings:
        """What stands in for a model that follows the terrain: effective heights, over land."""
        if not self.models.follows_terrain:
            return self
        return replace(self, models=self.models.without_terrain(), sea=None)

    def for_interferers(self) -> PredictionSettings:
        models = self.models.for_interferers()
        return self if models is self.models else replace(self, models=models)
