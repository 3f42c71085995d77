"""One station over the terrain, and its field along paths by whichever model it has."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..arrays import Bools, Floats, Ints, Numbers, first_known
from ..formats.keys import key_of
from ..i18n import tr
from ..importing.vocabulary import POLARISATION_BY_KEY
from ..propagation.free_space import free_space_dbu
from ..propagation.model import Paths, PathTerrain
from ..propagation.p1546.model import P1546
from ..propagation.p1812.model import P1812
from ..propagation.p1812.path import EARTH_RADIUS_KM, Path
from ..statuses import Statuses
from .environment import PathEnvironment
from .predictor import FieldPredictor


class View(Protocol):
    """Paths from one station, as some model needs them. The arrays broadcast."""

    @property
    def azimuth_deg(self) -> Floats: ...
    @property
    def distance_km(self) -> Floats: ...
    @property
    def is_known(self) -> Bools: ...
    @property
    def sea_share(self) -> Numbers: ...
    def p1812(self, latitude_deg: Numbers, radii_km: list[float]) -> Path: ...
    def p1546(self) -> tuple[Floats, PathTerrain]: ...


def middle_latitude_deg(start_deg: float, view: View) -> Floats:
    """Of each path, on a sphere."""
    start, half = math.radians(start_deg), view.distance_km * (0.5 / EARTH_RADIUS_KM)
    north = math.cos(start) * np.sin(half) * np.cos(np.radians(view.azimuth_deg))
    return np.degrees(np.arcsin(np.clip(math.sin(start) * np.cos(half) + north, -1, 1)))


def is_vertical(pol: str) -> bool:
    return POLARISATION_BY_KEY.get(key_of(pol)) == "V"


def screen_on_terrain(fields: FieldPredictor, statuses: Statuses) -> None:
    stations = fields.stations
    statuses.fail_where(
        np.isnan(stations.above_ground_m),
        tr("it has no height above ground. Fill in mast_m, or an ant_amsl_m above the terrain."),
    )
    fields.model.screen(fields.paths(np.arange(len(stations)), np.zeros(1))[0], statuses)


@dataclass(frozen=True)
class Emitter:
    """The station must have its ground height, or be taken to stand at sea level."""

    fields: FieldPredictor
    row: int
    scenery: PathEnvironment

    @property
    def lonlat_deg(self) -> tuple[float, float]:
        stations = self.fields.stations
        return float(stations.lon_deg[self.row]), float(stations.lat_deg[self.row])

    @property
    def ground_m(self) -> float:
        return float(first_known(self.fields.stations.site_m, 0.0)[self.row])

    @property
    def mast_m(self) -> float:
        return float(self.fields.stations.above_ground_m[self.row])

    @property
    def freq_mhz(self) -> float:
        return float(self.fields.stations.freq_mhz[self.row])

    def ceiling_dbu(self, azimuth_deg: Floats, distance_km: Floats) -> Floats:
        """In free space."""
        free_dbu = free_space_dbu(np.maximum(distance_km, 0.001))
        return free_dbu + self.fields.erp_dbkw(np.array(self.row), azimuth_deg)

    def field_dbu(self, view: View, rx_m: Numbers, times_pct: tuple[float, ...]) -> list[Floats]:
        """For each share of the time; NaN where the terrain does not suffice."""
        fields, model, freq_mhz = self.fields, self.fields.model, self.freq_mhz
        rows: Ints = np.array(self.row)
        erp_dbkw = fields.erp_dbkw(rows, view.azimuth_deg).astype(view.distance_km.dtype)
        found: list[Floats]
        if isinstance(model, P1812):
            vertical = is_vertical(fields.stations.pol[self.row])
            path = view.p1812(
                middle_latitude_deg(self.lonlat_deg[1], view), model.radii_km(min(times_pct))
            )
            found = [
                model.path_field_dbu(path, freq_mhz, own, vertical) + erp_dbkw for own in times_pct
            ]
        elif isinstance(model, P1546):
            heff_m, terrain = view.p1546()
            given = view.distance_km, freq_mhz, heff_m, self.mast_m, rx_m
            found = [
                model.field_dbu(Paths(*given, own, sea_share=view.sea_share, terrain=terrain))
                + erp_dbkw
                for own in times_pct
            ]
        else:
            where = rows, view.azimuth_deg, view.distance_km, np.array(rx_m)
            found = [fields.along_dbu(*where, own, 0.0) for own in times_pct]
        return [np.where(view.is_known, own, np.nan) for own in found]
