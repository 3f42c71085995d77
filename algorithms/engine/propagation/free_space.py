"""Free space, and the radio horizon."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Floats, Numbers
from .model import Model, Paths

if TYPE_CHECKING:
    from .catalogue import ModelSettings

HORIZON_KM_PER_ROOT_M = 4.12


def free_space_dbu(distance_km: Numbers) -> Floats:
    return np.asarray(106.9 - 20 * np.log10(distance_km))


def radio_horizon_km(tx_height_m: Numbers, rx_height_m: Numbers) -> Floats:
    """Line-of-sight range over a smooth earth under standard refraction."""
    roots = np.sqrt(np.maximum(tx_height_m, 0)) + np.sqrt(rx_height_m)
    return np.asarray(HORIZON_KM_PER_ROOT_M * roots)


class FreeSpace(Model):
    name = "free space"
    uses_heights = False

    def field_dbu(self, paths: Paths) -> Floats:
        return np.broadcast_to(free_space_dbu(paths.distance_km), paths.shape)


def from_settings(settings: ModelSettings) -> Model:
    return FreeSpace()
