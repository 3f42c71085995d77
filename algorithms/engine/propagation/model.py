"""What every propagation model takes and gives."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum
from typing import Protocol

import numpy as np

from ..advice import advised
from ..arrays import Floats, Numbers
from ..i18n import tr
from ..statuses import Statuses

KILOWATT_DBW = 30.0


class Surroundings(Enum):
    """What stands around the receiver."""

    RURAL = "rural"
    SUBURBAN = "suburban"
    URBAN = "urban"
    DENSE_URBAN = "dense urban"
    SEA = "sea"


@dataclass(frozen=True)
class PathTerrain:
    """What a terrain profile tells about each path."""

    tx_ground_m: Numbers
    rx_ground_m: Numbers
    tx_clearance_deg: Numbers
    rx_clearance_deg: Numbers


@dataclass(frozen=True)
class Paths:
    """Arrays that broadcast against each other. `mast_m` is NaN where it is not known.

    With `terrain`, the `heff_m` of a path under 15 km is the height over that path's own terrain.
    """

    distance_km: Numbers
    freq_mhz: Numbers
    heff_m: Numbers
    mast_m: Numbers = math.nan
    rx_height_m: Numbers = 10.0
    time_pct: float = 50.0
    location_pct: float = 50.0
    sea_share: Numbers = 0.0
    terrain: PathTerrain | None = None
    surroundings: Surroundings = Surroundings.RURAL
    rx_clutter_m: Numbers = 10.0
    tx_clutter_m: Numbers | None = None

    @property
    def shape(self) -> tuple[int, ...]:
        arrays = self.distance_km, self.freq_mhz, self.heff_m, self.mast_m, self.rx_height_m
        return np.broadcast(*arrays, self.sea_share).shape


class Model(Protocol):
    @property
    def name(self) -> str: ...
    @property
    def uses_heights(self) -> bool: ...
    @property
    def uses_mast(self) -> bool: ...
    @property
    def uses_sea(self) -> bool: ...

    def field_dbu(self, paths: Paths) -> Floats:
        """The field strength in dB(µV/m) for 1 kW ERP. Run `screen` first."""
        ...

    def range_km(self, paths: Paths) -> tuple[Numbers, Numbers]:
        """The shortest and the longest distance that the model answers for."""
        ...

    def screen(self, paths: Paths, statuses: Statuses) -> None:
        """Fail the rows (first axis) outside the defined range; caution outside the validated."""
        ...


_EDITIONS = {
    "ITU-R P.1546": "ITU-R P.1546-6",
    "ITU-R P.1812": "ITU-R P.1812-6",
    "Hata": "Hata, extended to long paths; COST-231 from 1500 MHz",
    "ITU-R P.370 tables": "ITU-R P.370, as tabulated by Pavliouk",
    "free space": "free space",
}


def edition_of(name: str) -> str:
    """A model's name with the edition or variant that is built in; empty for a zone's rule."""
    return _EDITIONS.get(name, "")


def in_words(name: str) -> str:
    """For messages. The field `model` keeps the English name, which scripts compare."""
    titles = {
        "free space": tr("free space"),
        "Hata": tr("Hata"),
        "ITU-R P.370 tables": tr("ITU-R P.370 tables"),
    }
    return titles.get(name, name)


def outside(values: Numbers, low: float, high: float, count: int) -> Floats:
    """For each of `count` rows, a value that lies outside the limits; NaN if none does."""
    array = np.atleast_1d(values)
    strays = np.where((array < low) | (array > high), array, np.nan).reshape(len(array), -1)
    return np.broadcast_to(np.fmax.reduce(strays, axis=1), count)


def refuse_outside(
    statuses: Statuses, model: str, quantity: str, values: Numbers, low: float, high: float
) -> None:
    found = outside(values, low, high, len(statuses))
    statuses.fail_where(
        ~np.isnan(found),
        lambda row: advised(
            tr(
                "{quantity} is {value:g}, outside the {limits} of {model}. Correct it.",
                quantity=quantity,
                value=found[row],
                limits=_limits(low, high),
                model=in_words(model),
            ),
            "MODEL/any",
        ),
    )


def caution_outside(
    statuses: Statuses, model: str, quantity: str, values: Numbers, low: float, high: float
) -> None:
    found = outside(values, low, high, len(statuses))
    statuses.caution_where(
        ~np.isnan(found),
        lambda row: tr(
            "{quantity} is {value:.4g}, and {model} is validated for the {limits} only.",
            quantity=quantity,
            value=found[row],
            limits=_limits(low, high),
            model=in_words(model),
        ),
    )


def _limits(low: float, high: float) -> str:
    if low == high:
        return tr("fixed value {value:g}", value=low)
    if math.isinf(low):
        return tr("range up to {high:g}", high=high)
    return tr("range {low:g} to {high:g}", low=low, high=high)


def basic_loss_db(field_dbu: Numbers, freq_mhz: Numbers) -> Floats:
    """The basic transmission loss that goes with a field for 1 kW ERP."""
    return np.asarray(139.3 - field_dbu + 20 * np.log10(freq_mhz))
