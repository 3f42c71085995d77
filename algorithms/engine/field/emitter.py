"""One station of a predictor, and its field strength along paths with their terrain."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints, Numbers, first_known
from ..formats.keys import key_of
from ..importing.vocabulary import POLARISATION_BY_KEY
from ..progress import Progress
from ..propagation.free_space import free_space_dbu
from ..propagation.model import Model, OverSea, Paths, needs_terrain_for
from ..propagation.terrain_paths import TerrainPaths
from .environment import PathEnvironment
from .profiles import ProfileView, batches
from .shore import Shore

if TYPE_CHECKING:
    from .predictor import FieldPredictor


def is_vertical(pol: str) -> bool:
    return POLARISATION_BY_KEY.get(key_of(pol)) == "V"


class LevelPaths(NamedTuple):
    """Paths for a model that takes no terrain. One that is beyond its range is not known."""

    azimuth_deg: Floats
    distance_km: Floats
    is_known: Bools
    sea: OverSea


@dataclass(frozen=True)
class Emitter:
    """On a terrain the station must have its ground height, or be taken to stand at sea level."""

    fields: FieldPredictor
    row: int
    scenery: PathEnvironment | None

    @cached_property
    def model(self) -> Model:
        model = self.fields.model_of(self.row)
        return model if self.scenery is None else model.along_paths()

    @property
    def environment(self) -> PathEnvironment:
        if self.scenery is None:
            raise needs_terrain_for(self.model.name)
        return self.scenery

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

    @property
    def has_vertical_pattern(self) -> bool:
        return bool(self.fields.vertical.is_given[self.row])

    def shore(self, radius_km: float) -> Shore | None:
        """For paths with their terrain."""
        sea = self.fields.settings.sea if self.model.follows_terrain else None
        return Shore.around(sea, *self.lonlat_deg, radius_km)

    def paths_to(
        self, places: tuple[Floats, Floats], rx_m: Numbers, shore: Shore | None, progress: Progress
    ) -> ProfileView | LevelPaths:
        """To azimuths and distances. With a terrain, each path gets a profile of its own."""
        if self.model.follows_terrain:
            heights_m = self.ground_m, self.mast_m, rx_m
            return ProfileView(
                self.lonlat_deg, heights_m, places, self.environment, shore, progress
            )
        row = np.array(self.row)
        farthest_km = self.model.range_km(self.fields.paths_to(row, *places, rx_m, 50))[1]
        return LevelPaths(*places, places[1] <= farthest_km, self.fields.over_sea(row, *places))

    def ceiling_dbu(self, azimuth_deg: Floats, distance_km: Floats) -> Floats:
        """The most that it could give on a path that is not known."""
        predictor, row = self.fields, np.array(self.row)
        if not self.model.follows_terrain:
            receiver = predictor.rx_m[row], predictor.settings.time_pct
            return predictor.along_dbu(row, azimuth_deg, distance_km, *receiver)
        free_dbu = free_space_dbu(np.maximum(distance_km, 0.001))
        return free_dbu + predictor.beam_erp_dbkw(row, azimuth_deg)

    def field_dbu(
        self, view: TerrainPaths | LevelPaths, rx_m: Numbers, times_pct: tuple[float, ...]
    ) -> list[Floats]:
        """For each share of the time; NaN on the paths that are not known."""
        predictor, row = self.fields, np.array(self.row)
        if isinstance(view, LevelPaths) or not self.model.follows_terrain:
            where = row, view.azimuth_deg, view.distance_km, rx_m
            found = [predictor.along_dbu(*where, time_pct, *view.sea) for time_pct in times_pct]
        else:
            erp_dbkw = predictor.erp_dbkw(row, view.azimuth_deg)
            if self.has_vertical_pattern:
                extra_db = predictor.vertical.extra_db(row, view.azimuth_deg, view.depression_deg)
                erp_dbkw = erp_dbkw - extra_db
            paths = Paths(
                distance_km=view.distance_km,
                freq_mhz=self.freq_mhz,
                heff_m=np.nan,
                mast_m=self.mast_m,
                rx_height_m=rx_m,
                is_vertical=is_vertical(predictor.stations.pol[self.row]),
                tx_latitude_deg=self.lonlat_deg[1],
            )
            found = [
                kilowatt_dbu + erp_dbkw.astype(view.distance_km.dtype)
                for kilowatt_dbu in self.model.terrain_field_dbu(view, paths, times_pct)
            ]
        return [np.where(view.is_known, field_dbu, np.nan) for field_dbu in found]

    def path_by_path_dbu(
        self,
        places: tuple[Floats, Floats],
        rx_m: float,
        times_pct: tuple[float, ...],
        progress: Progress,
    ) -> Floats:
        """By share of the time, at azimuths and distances that each get their own profile."""
        azimuth_deg, distance_km = (values.ravel() for values in np.broadcast_arrays(*places))
        shore, parts = self.shore(float(distance_km.max())), list(batches(distance_km))

        def part_dbu(at: Ints) -> list[Floats]:
            paths = self.paths_to((azimuth_deg[at], distance_km[at]), rx_m, shore, progress)
            return self.field_dbu(paths, rx_m, times_pct)

        found_dbu = np.empty((len(times_pct), len(distance_km)))
        for at, values_dbu in zip(parts, progress.map(part_dbu, parts)):
            found_dbu[:, at] = values_dbu
        return found_dbu.reshape(-1, *np.broadcast(*places).shape)
