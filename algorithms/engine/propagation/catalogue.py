"""The models that a user can choose from."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import IntEnum

from ..errors import RadioZonesError
from ..i18n import tr
from .free_space import FreeSpace
from .hata import Hata
from .model import Model
from .p370 import P370Tables
from .p1546.curves import Curves, builtin_curves
from .p1546.model import P1546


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

    def __post_init__(self) -> None:
        if self.choice not in (ModelChoice.BY_SERVICE, *_MODELS):
            raise RadioZonesError(
                tr("ITU-R P.1812 is not available in this version. Choose ITU-R P.1546.")
            )

    def model(self, usual: ModelChoice) -> Model:
        """The chosen model, or the service's usual one."""
        return _MODELS[usual if self.choice is ModelChoice.BY_SERVICE else self.choice](self)


_MODELS: dict[ModelChoice, Callable[[ModelSettings], Model]] = {
    ModelChoice.P1546: lambda settings: P1546(settings.curves, settings.warm_sea),
    ModelChoice.HATA: lambda _: Hata(),
    ModelChoice.P370: lambda _: P370Tables(),
    ModelChoice.FREE_SPACE: lambda _: FreeSpace(),
}
