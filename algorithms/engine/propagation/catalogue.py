"""The user's choice of a propagation model, and the models that stand in for it."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from enum import IntEnum
from importlib import import_module

import numpy as np

from ..arrays import Bools, Texts
from ..errors import RadioZonesError
from ..i18n import tr
from ..services import RECORDS, service_of
from .calibrated import Calibrated, other_model
from .correction import Calibration
from .itm.settings import ItmSettings
from .model import Model, Surroundings
from .names import split_name
from .p1546.curves import Curves, builtin_curves
from .p1546.model import P1546, TerrainCorrections
from .p1812.model import P1812
from .registry import MODELS


class ModelChoice(IntEnum):
    """Names for numbers of the MODEL parameter. A model needs none: its number serves as well."""

    BY_SERVICE = 0
    P1546 = 1
    P1812 = 2
    HATA = 3
    P370 = 4
    FREE_SPACE = 5
    LONGLEY_RICE = 6


# GE06 and GE84 state their triggers for it, whatever the service.
COORDINATION_MODEL = ModelChoice.P1546
_NUMBERS = {entry.name: number for number, entry in enumerate(MODELS, 1)}


def number_of(name: str) -> int:
    """Of a model, calibrated or not."""
    return _NUMBERS[split_name(name)[0]]


def stand_in_caution() -> str:
    return tr(
        "the chosen model has no tropospheric field strength, so the interference was computed "
        "with ITU-R P.1546."
    )


@dataclass(frozen=True)
class ModelSettings:
    """P.1812 holds its own share of locations; `location_pct` is that of the others."""

    choice: int = ModelChoice.BY_SERVICE
    curves: Curves = field(default_factory=builtin_curves)
    warm_sea: bool = False
    p1812: P1812 = field(default_factory=P1812)
    p1546_terrain: TerrainCorrections = TerrainCorrections.AT_POINTS_AND_ON_MAPS
    surroundings: Surroundings = Surroundings.RURAL
    rx_clutter_m: float = math.nan
    location_pct: float = 50.0
    itm: ItmSettings = field(default_factory=ItmSettings)
    # Give it through `with_calibration`.
    calibration: Calibration | None = None

    def model(self, usual: int) -> Model:
        """The chosen model, or the usual one."""
        entry = MODELS[(self.choice or usual) - 1]
        make = import_module(f".{entry.module}", __package__).from_settings
        if self.calibration is None:
            return make(self)
        median = make(self.median()) if self._has_margin else None
        return Calibrated(make(self), self.calibration, median)

    def with_calibration(self, calibration: Calibration) -> ModelSettings:
        """P.1546 then uses the terrain as it did in the calibration: in zones, maps and points."""
        chosen = self.of_service("").name
        possible = [chosen] if self.choice else [service.model for service in RECORDS]
        if calibration.model not in possible:
            text = other_model(calibration, chosen if self.choice else tr("By service"))
            raise RadioZonesError(text[0].upper() + text[1:])
        if calibration.model != P1546.name:
            return replace(self, calibration=calibration)
        terrain, label = TerrainCorrections.NEVER, tr("Effective heights only")
        if calibration.follows_terrain:
            terrain, label = TerrainCorrections.ALWAYS, tr("Terrain corrections")
        if self.p1546_terrain not in (terrain, TerrainCorrections.AT_POINTS_AND_ON_MAPS):
            raise RadioZonesError(
                tr(
                    "The calibration '{name}' was made with 'P.1546: use of the terrain' set to "
                    "'{option}', and the other option gives other field strengths. Choose the "
                    "same option, or calibrate again.",
                    name=calibration.name,
                    option=label,
                )
            )
        return replace(self, calibration=calibration, p1546_terrain=terrain)

    def median(self) -> ModelSettings:
        """Without the margins for locations, buildings and situations."""
        return replace(
            self,
            location_pct=50.0,
            p1812=P1812(self.p1812.lapse_rate, self.p1812.refractivity),
            itm=replace(self.itm, situation_pct=50.0),
        )

    def of_service(self, service: str) -> Model:
        return self.model(_NUMBERS[service_of(service).model])

    def named(self, name: str) -> Model:
        return replace(self, choice=number_of(name)).model(ModelChoice.BY_SERVICE)

    def of_services(self, services: Texts) -> list[Model]:
        by_service = {service: self.of_service(service) for service in set(services)}
        return [by_service[service] for service in services]

    def uses_sea(self, services: Texts) -> Bools:
        return np.array([model.uses_sea for model in self.of_services(services)], dtype=bool)

    @property
    def follows_terrain(self) -> bool:
        """Whether zones, and not only points and maps, need the terrain of each path."""
        return self.of_service("").follows_terrain

    def without_terrain(self) -> ModelSettings:
        """For a quick estimate, and where terrain is missing."""
        calibration = self.calibration
        if calibration is not None and calibration.follows_terrain:
            calibration = calibration.for_stand_in(P1546.name)
        never = TerrainCorrections.NEVER
        by_heights = replace(self, p1546_terrain=never, calibration=calibration)
        if not by_heights.follows_terrain:
            return by_heights
        return ModelSettings(ModelChoice.P1546, p1546_terrain=never, calibration=calibration)

    def for_interferers(self) -> ModelSettings:
        self.require_medians()
        self.of_service("").require_tropospheric()
        return self.with_time_variation()

    def with_time_variation(self) -> ModelSettings:
        """P.1546 stands in for a model that has no field strength for less than half the time."""
        if self.of_service("").has_time_variation:
            return self
        never = TerrainCorrections.NEVER
        return replace(self, choice=ModelChoice.P1546, p1546_terrain=never, calibration=None)

    @property
    def _has_margin(self) -> bool:
        has_margin = self.location_pct != 50
        if self.choice == ModelChoice.P1812:
            has_margin = self.p1812.location_pct != 50 or self.p1812.entry_loss_db > 0
        if self.choice == ModelChoice.LONGLEY_RICE:
            has_margin = has_margin or self.itm.situation_pct != 50
        return has_margin

    def require_medians(self) -> None:
        """For unwanted field strengths, which a margin meant for the wanted one would weaken."""
        if self._has_margin:
            raise RadioZonesError(
                tr(
                    "An interfering field strength must be the outdoor median. Leave the location "
                    "and situation percentages (LOCATION_PCT, ITM_SITUATION_PCT) at 50, and the "
                    "building entry loss (ENTRY_LOSS_DB) at 0. Add such margins to the minimum "
                    "field strength instead."
                )
            )
