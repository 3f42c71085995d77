"""The steps of Annex 6, in their order."""

from __future__ import annotations

import math
from copy import copy
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import TYPE_CHECKING

import numpy as np

from ...arrays import Floats, Numbers
from ...errors import RadioZonesError
from ...i18n import tr
from ...statuses import Statuses
from ..model import Model, Paths, Surroundings, TerrainUse, outside, refuse_outside
from ..terrain_paths import TerrainPaths
from . import corrections
from .approximations import between, maximum_dbu
from .curves import Curves, builtin_curves
from .interpolation import Query, land_dbu, mixed_dbu, sea_dbu

if TYPE_CHECKING:
    from ..catalogue import ModelSettings

_HIGHEST_H1_M = 3000.0
_CLUTTER_M = {Surroundings.URBAN: 15.0, Surroundings.DENSE_URBAN: 20.0}  # §9


def _h1_m(paths: Paths) -> Floats:
    """§3. With no terrain, a short path over land goes from the mast's height to the effective."""
    h1_m = paths.heff_m
    if paths.terrain is None:
        mast_m = np.where(np.isnan(paths.mast_m), h1_m, paths.mast_m)
        share = np.clip((paths.distance_km - 3) / 12, 0, 1)
        h1_m = between(mast_m, h1_m, np.where(np.less(paths.sea_share, 1), share, 1))
    return np.asarray(np.minimum(h1_m, _HIGHEST_H1_M))


def _needs_sea_curves() -> str:
    """Only a script can make such curves."""
    return tr(
        "a path crosses the sea, and the P.1546 curves that were given are for land only. Use the "
        "built-in curves, or the ITU's curve file."
    )


class TerrainCorrections(IntEnum):
    """The numbers are those of the P1546_TERRAIN parameter."""

    AT_POINTS_AND_ON_MAPS = 0
    NEVER = 1
    ALWAYS = 2


@dataclass(frozen=True)
class Receiver:
    """§9 and §12. With no `clutter_m`, the usual height of the surroundings serves."""

    surroundings: Surroundings = Surroundings.RURAL
    clutter_m: float = math.nan
    location_pct: float = 50.0

    def on(self, paths: Paths) -> Paths:
        usual_m = _CLUTTER_M.get(self.surroundings, 10.0)
        return replace(
            paths,
            surroundings=self.surroundings,
            rx_clutter_m=usual_m if math.isnan(self.clutter_m) else self.clutter_m,
            location_pct=self.location_pct,
        )


class P1546(Model):
    name = "ITU-R P.1546"
    uses_mast = True
    uses_sea = True
    uses_surroundings = True

    def __init__(
        self,
        curves: Curves | None = None,
        warm_sea: bool = False,
        square_m: float = 500.0,
        *,
        receiver: Receiver | None = None,
        terrain: TerrainCorrections = TerrainCorrections.AT_POINTS_AND_ON_MAPS,
    ) -> None:
        """With no `receiver`, the paths describe it."""
        curves = curves or builtin_curves()
        self._land, self._sea = curves.land, curves.warm_sea if warm_sea else curves.cold_sea
        self._square_m, self._receiver, self._terrain = square_m, receiver, terrain
        self.can_cross_sea = self._sea is not None
        if terrain == TerrainCorrections.ALWAYS:
            self.terrain_use = TerrainUse.ENDS

    def along_paths(self) -> Model:
        if self._terrain != TerrainCorrections.AT_POINTS_AND_ON_MAPS:
            return self
        corrected = copy(self)
        corrected.terrain_use = TerrainUse.ENDS
        return corrected

    def terrain_field_dbu(
        self, terrain: TerrainPaths, paths: Paths, times_pct: tuple[float, ...]
    ) -> list[Floats]:
        heff_m, ends = terrain.ends()
        paths = replace(paths, heff_m=heff_m, terrain=ends).over(terrain.sea)
        return [self.field_dbu(replace(paths, time_pct=time_pct)) for time_pct in times_pct]

    def field_dbu(self, paths: Paths) -> Floats:
        if self._receiver is None:
            return self._field_dbu(paths)
        on_land_dbu = self._field_dbu(self._receiver.on(paths))
        if not np.any(paths.ends_at_sea):
            return on_land_dbu
        # §9 and §12: at sea there are no buildings, and no spread over locations.
        return np.where(paths.ends_at_sea, self._field_dbu(paths), on_land_dbu)

    def _field_dbu(self, paths: Paths) -> Floats:
        h1_m, distance_km = _h1_m(paths), np.maximum(paths.distance_km, 1)
        limit_dbu = maximum_dbu(paths.distance_km, paths.time_pct, paths.sea_share)
        limit_dbu = limit_dbu + corrections.slope_db(paths, paths.distance_km)
        query = Query(distance_km, h1_m, paths.freq_mhz, paths.time_pct, limit_dbu)
        field_dbu = self._from_curves_dbu(query, paths.sea_share)
        if (terrain := paths.terrain) is not None:
            field_dbu = np.maximum(
                field_dbu
                + corrections.clearance_angle_db(paths.freq_mhz, terrain.rx_clearance_deg),
                corrections.troposcatter_dbu(paths, terrain, distance_km),
            )
        field_dbu = field_dbu + (
            corrections.receiver_height_db(paths, h1_m)
            + corrections.transmitter_clutter_db(paths)
            + corrections.slope_db(paths, distance_km)
        )
        if (is_short := np.less(paths.distance_km, 1)).any():
            field_dbu = np.where(is_short, corrections.short_path_dbu(paths, field_dbu), field_dbu)
        field_dbu = field_dbu + corrections.location_db(paths, self._square_m)
        return np.asarray(np.minimum(field_dbu, limit_dbu))

    def _from_curves_dbu(self, query: Query, sea_share: Numbers) -> Floats:
        over_land_dbu = land_dbu(self._land, query)
        if not np.any(sea_share):
            return over_land_dbu
        if self._sea is None:
            raise RadioZonesError(_needs_sea_curves())
        lowest_m = np.where(np.less(sea_share, 1), 3.0, 1.0)  # §8 and §3.3
        over_sea_dbu = sea_dbu(self._sea, replace(query, h1_m=np.maximum(query.h1_m, lowest_m)))
        return mixed_dbu(over_land_dbu, over_sea_dbu, sea_share)

    def screen(self, paths: Paths, statuses: Statuses) -> None:
        lowest_rx_m = 3 if paths.surroundings is Surroundings.SEA else 1
        refuse_outside(statuses, self.name, "freq_mhz", paths.freq_mhz, 30, 4000)
        refuse_outside(statuses, self.name, "rx_m", paths.rx_height_m, lowest_rx_m, 3000)
        refuse_outside(statuses, self.name, tr("the time percentage"), paths.time_pct, 1, 50)
        refuse_outside(
            statuses, self.name, tr("the location percentage"), paths.location_pct, 1, 99
        )
        if self._sea is None:
            is_wet = ~np.isnan(outside(paths.sea_share, 0, 0, len(statuses)))
            statuses.fail_where(is_wet, _needs_sea_curves())
        statuses.caution_where(
            ~np.isnan(outside(paths.heff_m, -np.inf, _HIGHEST_H1_M, len(statuses))),
            tr(
                "an effective antenna height above {limit:g} m was limited to that value.",
                limit=_HIGHEST_H1_M,
            ),
        )


def from_settings(settings: ModelSettings) -> Model:
    receiver = Receiver(settings.surroundings, settings.rx_clutter_m, settings.location_pct)
    is_stated = receiver.surroundings is not Surroundings.RURAL or receiver.location_pct != 50
    return P1546(
        settings.curves,
        settings.warm_sea,
        receiver=receiver if is_stated else None,
        terrain=settings.p1546_terrain,
    )
