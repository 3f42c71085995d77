"""One station of a predictor, and its field strength along paths with their terrain."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints, Numbers, first_known
from ..formats.keys import key_of
from ..importing.vocabulary import POLARISATION_BY_KEY
from ..progress import Progress
from ..propagation.correction import ABOVE_FREE_SPACE_DB
from ..propagation.free_space import free_space_dbu
from ..propagation.model import Model, OverSea, Paths, needs_terrain_for
from ..propagation.terrain_paths import TerrainPaths
from .environment import PathEnvironment
from .profiles import ProfileView, batches
from .shore import Shore

if TYPE_CHECKING:
    from .predictor import FieldPredictor

# A shore is mapped to one of these distances, so that many paths share it.
_SHORE_KM = (25.6, 102.4, 409.6)


def is_vertical(pol: str) -> bool:
    return POLARISATION_BY_KEY.get(key_of(pol)) == "V"


class Receiver(NamedTuple):
    height_m: float
    times_pct: tuple[float, ...]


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

    @property
    def needs_depression(self) -> bool:
        """Whether the angle of its rays is found from the terrain."""
        return self.model.follows_terrain and self.has_vertical_pattern

    def path_key(self, *more: object) -> str:
        """For the cache, of all that its losses depend on; empty if they are not kept."""
        if not self.model.follows_terrain:
            return ""
        site = self.lonlat_deg, self.ground_m, self.mast_m, self.needs_depression
        wave = self.freq_mhz, is_vertical(self.fields.stations.pol[self.row])
        return self.environment.key(self.model, self.fields.settings.sea, site, wave, more)

    def station_key(self, *more: object) -> str:
        """The same for its field strengths, and for the estimate that stands in for them."""
        predictor, row = self.fields, self.row
        station = replace(predictor.stations[row : row + 1], id=np.array(""), name=np.array(""))
        return self.path_key(station, predictor.by_degree[1][row], predictor.rx_m[row], more)

    def shore(self, radius_km: float) -> Shore | None:
        """For paths with their terrain."""
        if not self.model.follows_terrain:
            return None
        reach_km = next((km for km in _SHORE_KM if km >= radius_km - 1e-6), radius_km)
        return self.fields.shores(*self.lonlat_deg, reach_km)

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
        if predictor.settings.models.calibration is not None:
            free_dbu = free_dbu + ABOVE_FREE_SPACE_DB
        return free_dbu + predictor.beam_erp_dbkw(row, azimuth_deg)

    def erp_dbkw(self, azimuth_deg: Floats, depression_deg: Numbers) -> Floats:
        predictor, row = self.fields, np.array(self.row)
        erp_dbkw = predictor.erp_dbkw(row, azimuth_deg)
        if not self.has_vertical_pattern:
            return erp_dbkw
        return erp_dbkw - predictor.vertical.extra_db(row, azimuth_deg, depression_deg)

    def layers(
        self, view: TerrainPaths, rx_m: Numbers, times_pct: tuple[float, ...]
    ) -> list[Floats]:
        """For 1 kW ERP and each share of the time; then the depression, if that is needed."""
        paths = Paths(
            distance_km=view.distance_km,
            freq_mhz=self.freq_mhz,
            heff_m=np.nan,
            mast_m=self.mast_m,
            rx_height_m=rx_m,
            is_vertical=is_vertical(self.fields.stations.pol[self.row]),
            tx_latitude_deg=self.lonlat_deg[1],
        )
        found = self.model.terrain_field_dbu(view, paths, times_pct)
        if not view.is_known.all():
            found = [np.where(view.is_known, field_dbu, np.nan) for field_dbu in found]
        return [*found, np.asarray(view.depression_deg)] if self.needs_depression else found

    def field_dbu(
        self, view: TerrainPaths | LevelPaths, rx_m: Numbers, times_pct: tuple[float, ...]
    ) -> list[Floats]:
        """For each share of the time; NaN on the paths that are not known."""
        if isinstance(view, LevelPaths) or not self.model.follows_terrain:
            where = np.array(self.row), view.azimuth_deg, view.distance_km, rx_m
            found = [self.fields.along_dbu(*where, time_pct, *view.sea) for time_pct in times_pct]
            return [np.where(view.is_known, field_dbu, np.nan) for field_dbu in found]
        layers = self.layers(view, rx_m, times_pct)
        erp_dbkw = self.erp_dbkw(view.azimuth_deg, layers[-1]).astype(view.distance_km.dtype)
        return [kilowatt_dbu + erp_dbkw for kilowatt_dbu in layers[: len(times_pct)]]

    def path_by_path(
        self,
        places: tuple[Floats, Floats],
        receiver: Receiver,
        values_of: Callable[[TerrainPaths, float, tuple[float, ...]], list[Floats]],
        shore: Shore | None,
        progress: Progress,
    ) -> Floats:
        """`layers` or `field_dbu`, at azimuths and distances that each get their own profile."""
        azimuth_deg, distance_km = (
            values.ravel().astype(float) for values in np.broadcast_arrays(*places)
        )
        parts, heights_m = (
            list(batches(distance_km)),
            (self.ground_m, self.mast_m, receiver.height_m),
        )

        def of_part(at: Ints) -> list[Floats]:
            ends = azimuth_deg[at], distance_km[at]
            view = ProfileView(self.lonlat_deg, heights_m, ends, self.environment, shore, progress)
            return values_of(view, *receiver)

        found = np.hstack(list(progress.map(of_part, parts)))[:, np.concatenate(parts).argsort()]
        return found.reshape(-1, *np.broadcast(*places).shape)
