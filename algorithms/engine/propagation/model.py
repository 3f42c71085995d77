"""What every propagation model takes and gives."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..advice import advised
from ..arrays import Bools, Floats, Numbers
from ..errors import RadioZonesError
from ..i18n import tr
from ..statuses import Statuses
from .names import split_name

if TYPE_CHECKING:
    from .terrain_paths import TerrainPaths

KILOWATT_DBW = 30.0
STANDARD_EARTH_RADIUS_KM = 6371 * 4 / 3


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


class OverSea(NamedTuple):
    """The share of each path that is sea, and whether its receiver is at sea."""

    share: Numbers = 0.0
    ends_at_sea: Bools | bool = False


OVER_LAND = OverSea()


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
    is_vertical: bool = False
    tx_latitude_deg: float = 0.0
    ends_at_sea: Bools | bool = False

    @property
    def shape(self) -> tuple[int, ...]:
        arrays = self.distance_km, self.freq_mhz, self.heff_m, self.mast_m, self.rx_height_m
        return np.broadcast(*arrays, self.sea_share).shape

    def over(self, sea: OverSea) -> Paths:
        return replace(self, sea_share=sea.share, ends_at_sea=sea.ends_at_sea)


class TerrainUse(Enum):
    """What a model takes from the terrain of each path: see `TerrainPaths`."""

    NONE = auto()
    ENDS = auto()
    HORIZONS = auto()
    RADIALS = auto()
    PROFILE = auto()


class Model:
    """A model declares what it needs, and gives field strengths in dB(µV/m) for 1 kW ERP.

    One with no `terrain_use` writes `field_dbu`, and any other writes `terrain_field_dbu`.
    """

    name = ""
    uses_heights = True
    uses_mast = False
    uses_sea = False
    uses_clutter = False
    uses_surroundings = False
    terrain_use = TerrainUse.NONE
    # False where it needs data for the sea that it has not been given.
    can_cross_sea = True
    # False where it knows the median alone, and so cannot give tropospheric interference.
    has_time_variation = True

    @property
    def follows_terrain(self) -> bool:
        return self.terrain_use is not TerrainUse.NONE

    @property
    def earth_radius_km(self) -> float:
        """The median effective radius, over which its horizons are found."""
        return STANDARD_EARTH_RADIUS_KM

    def along_paths(self) -> Model:
        """The model as it serves at points and on maps, where there is a terrain."""
        return self

    def field_dbu(self, paths: Paths) -> Floats:
        """From the heights and the distance alone. Run `screen` first."""
        raise needs_terrain_for(self.name)

    def terrain_field_dbu(
        self, terrain: TerrainPaths, paths: Paths, times_pct: tuple[float, ...]
    ) -> list[Floats]:
        """From one station, for each share of the time. `paths` has no effective height."""
        raise NotImplementedError

    def range_km(self, paths: Paths) -> tuple[Numbers, Numbers]:
        """The shortest and the longest distance that the model answers for."""
        return 0.001, 1000.0

    def screen(self, paths: Paths, statuses: Statuses) -> None:
        """Fail the rows (first axis) outside the defined range; caution outside the validated."""

    def require_tropospheric(self) -> None:
        """Refuse settings with which it cannot give an interfering field strength."""

    def cautions_at(self, distance_km: float) -> list[str]:
        """What `screen` says of a path's length alone, as of the furthest that a zone reaches."""
        paths = Paths(distance_km, math.nan, math.nan, rx_height_m=math.nan)
        self.screen(paths, found := Statuses(1))
        return found.cautions.get(0, [])


def needs_terrain_for(name: str) -> RadioZonesError:
    return RadioZonesError(
        tr(
            "{model} needs the terrain profile of each path. Select a terrain raster (DEM), or "
            "choose another model.",
            model=in_words(name),
        )
    )


def in_words(name: str) -> str:
    """For messages. The field `model` keeps the English name, which scripts compare."""
    titles = {
        "free space": tr("free space"),
        "Hata": tr("Hata"),
        "ITU-R P.370 tables": tr("ITU-R P.370 tables"),
    }
    model, calibration = split_name(name)
    title = titles.get(model, model)
    return tr("{model} (calibrated)", model=title) if calibration else title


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
            "{quantity} is {value:g}, and {model} is validated for the {limits} only.",
            quantity=quantity,
            value=float(f"{found[row]:.4g}"),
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
