"""The units of a measurement, and the values that do not fit the stated one."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Floats
from ..errors import RadioZonesError
from ..formats.keys import key_of
from ..i18n import tr
from ..propagation.correction import ABOVE_FREE_SPACE_DB
from .samples import Samples

# E = P + 20 log f + 77.2 for an isotropic antenna, with P in dBm and f in MHz.
_ISOTROPIC_DB = 77.22
_DBM_IN_DBW = 30.0
# No survey has half its field strengths below the first, or half its powers above the second.
_LEAST_MEDIAN_DBU, _MOST_MEDIAN_DBM = -20.0, 0.0
_DOUBTFUL_SHARE, _FLOOR_SHARE, _FLOOR_WIDTH_DB = 0.1, 0.08, 1.0


class Unit(IntEnum):
    """The numbers are those of the MEASURED_UNIT parameter."""

    DBU = 0
    DBM = 1
    DBW = 2

    @property
    def symbol(self) -> str:
        return (tr("dB(µV/m)"), tr("dBm"), tr("dBW"))[self]


@dataclass(frozen=True)
class Receiver:
    """The gain and the loss count for a power only."""

    unit: Unit = Unit.DBU
    gain_dbi: float = 0.0
    cable_loss_db: float = 0.0

    def _dbm(self, values: Floats) -> Floats:
        return values + (_DBM_IN_DBW if self.unit is Unit.DBW else 0.0)

    def field_dbu(self, values: Floats, freq_mhz: Floats) -> Floats:
        if self.unit is Unit.DBU:
            return values
        isotropic_dbm = self._dbm(values) + self.cable_loss_db - self.gain_dbi
        return isotropic_dbm + 20 * np.log10(freq_mhz) + _ISOTROPIC_DB

    def require_fitting(self, values: Floats) -> None:
        median = np.median(values, keepdims=True)
        is_field = self.unit is Unit.DBU
        if median < _LEAST_MEDIAN_DBU if is_field else self._dbm(median) > _MOST_MEDIAN_DBM:
            raise RadioZonesError(
                tr(
                    "The median of the measurements is {value:.4g}, which is implausible in "
                    "{unit}. Set 'Unit of the measurements' to the unit of your data.",
                    value=median[0],
                    unit=self.unit.symbol,
                )
            )

    def name_doubts(self, column: str) -> Iterator[str]:
        endings = ("dbu", "dbuvm", "dbμvm"), ("dbm",), ("dbw",)
        for unit in Unit:
            if unit is not self.unit and key_of(column).endswith(endings[unit]):
                yield tr(
                    "The name '{name}' suggests {suggested}, but the values were read as {unit}. "
                    "Check 'Unit of the measurements'.",
                    name=column,
                    suggested=unit.symbol,
                    unit=self.unit.symbol,
                )


def level_doubts(samples: Samples) -> Iterator[str]:
    """Levels that are mostly impossible are refused."""
    heard = samples[~samples.is_censored]
    if not len(heard):
        return
    free_dbu = heard.predicted_dbu + heard.excess_db
    share = float(np.mean(heard.measured_dbu > free_dbu + ABOVE_FREE_SPACE_DB))
    text = tr(
        "{share:.0f}% of the measurements are more than {limit:g} dB stronger than in free space, "
        "which is not physically plausible. Check their unit, the antenna's gain, and the "
        "station's ERP and position.",
        share=100 * share,
        limit=ABOVE_FREE_SPACE_DB,
    )
    if share > 0.5:
        raise RadioZonesError(text)
    if share > _DOUBTFUL_SHARE:
        yield text
    lowest = np.count_nonzero(heard.measured_dbu <= heard.measured_dbu.min() + _FLOOR_WIDTH_DB)
    if not samples.is_censored.any() and lowest > max(_FLOOR_SHARE * len(heard), 4):
        yield tr(
            "{count} measurements lie within 1 dB of the lowest value, which suggests the "
            "receiver's noise floor. Set 'Noise floor' just above them, or the calibrated model "
            "will overestimate the field strength.",
            count=lowest,
        )
