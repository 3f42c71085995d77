"""The models that a user can choose from."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import IntEnum

import numpy as np

from ..arrays import Bools, Texts
from ..errors import RadioZonesError
from ..i18n import tr
from .free_space import FreeSpace
from .hata import Hata
from .model import Model
from .p370 import P370Tables
from .p1546.curves import Curves, builtin_curves
from .p1546.model import P1546
from .p1812.model import P1812


class ModelChoice(IntEnum):
    """The numbers are those of the MODEL parameter."""

    BY_SERVICE = 0
    P1546 = 1
    P1812 = 2
    HATA = 3
    P370 = 4
    FREE_SPACE = 5


@dataclass(frozen=True)
class ModelSettings:
    choice: ModelChoice = ModelChoice.BY_SERVICE
    curves: Curves = field(default_factory=builtin_curves)
    warm_sea: bool = False
    p1812: P1812 = field(default_factory=P1812)

    def model(self, usual: ModelChoice) -> Model:
        """The chosen model, or the service's usual one."""
        return _MODELS[usual if self.choice is ModelChoice.BY_SERVICE else self.choice](self)

    def of_service(self, service: str) -> Model:
        return self.model(ModelChoice.HATA if service == "land_mobile" else ModelChoice.P1546)

    def uses_sea(self, services: Texts) -> Bools:
        return np.isin(services, [name for name in set(services) if self.of_service(name).uses_sea])

    def require_medians(self) -> None:
        """For unwanted fields, which a margin meant for the wanted one would only weaken."""
        own = self.p1812
        if self.choice is ModelChoice.P1812 and (own.location_pct != 50 or own.entry_loss_db):
            raise RadioZonesError(
                tr(
                    "An interfering field is the median outdoors. Leave LOCATION_PCT at 50 and "
                    "ENTRY_LOSS_DB at 0, and put such margins into the minimum field."
                )
            )


_MODELS: dict[ModelChoice, Callable[[ModelSettings], Model]] = {
    ModelChoice.P1546: lambda settings: P1546(settings.curves, settings.warm_sea),
    ModelChoice.P1812: lambda settings: settings.p1812,
    ModelChoice.HATA: lambda _: Hata(),
    ModelChoice.P370: lambda _: P370Tables(),
    ModelChoice.FREE_SPACE: lambda _: FreeSpace(),
}
