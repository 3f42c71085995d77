"""The field strength of each of many stations at each of the same points, for a search."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial

import numpy as np

from ..arrays import Floats, Ints, Numbers, alike
from ..cache import Record
from ..field.emitter import Emitter, LevelPaths
from ..field.level_ground import NEAREST_KM
from ..field.predictor import FieldPredictor
from ..field.profiles import ProfileView, batches
from ..field.settings import PredictionSettings
from ..fingerprints import fingerprint
from ..geometry.geodesy import WGS84, earth_centred_km
from ..progress import Progress
from ..propagation.catalogue import ModelChoice
from ..stations import Stations
from ..statuses import Statuses

# Point demand of up to this size is counted point by point, and larger demand by the zones.
MOST_EXACT_POINTS = 20_000


def _described(emitter: Emitter) -> object:
    """All that its field strengths take from a station. `station_key` is slow."""
    predictor, row = emitter.fields, emitter.row
    if emitter.has_vertical_pattern:
        return emitter.station_key()
    site = *emitter.lonlat_deg, emitter.ground_m, emitter.mast_m, predictor.rx_m[row]
    wave = emitter.model.name, emitter.freq_mhz, predictor.stations.pol[row]
    return site, wave, predictor.by_degree[1][row]


class PointMatrix:
    """It gives what `field_at_points` does, and checks no ranges.

    Stations on one site share the terrain of each path, and on one mast its horizons too.
    """

    def __init__(self, settings: PredictionSettings, lon_deg: Floats, lat_deg: Floats) -> None:
        self.settings, self.lon_deg, self.lat_deg = settings, lon_deg, lat_deg
        self._centres_km = earth_centred_km(np.column_stack([lon_deg, lat_deg]))

    def __len__(self) -> int:
        return len(self.lon_deg)

    def fields_dbu(
        self,
        stations: Stations,
        progress: Progress,
        *,
        within_km: Numbers = math.inf,
        times_pct: tuple[float, ...] | None = None,
    ) -> Floats:
        """By share of the time, station and point. The stations have their `site_m` or heights.

        It is NaN where a path lacks terrain, and -inf further than a site's greatest `within_km`.
        """
        times_pct = times_pct or (self.settings.time_pct,)
        found_dbu = np.full((len(times_pct), len(stations), len(self)), -np.inf, dtype=np.float32)
        if not found_dbu.size:
            return found_dbu
        statuses = Statuses(len(stations))
        predictor = FieldPredictor(stations, ModelChoice.BY_SERVICE, self.settings, statuses)
        reach_km = np.broadcast_to(within_km, len(stations))
        place = stations.lon_deg, stations.lat_deg, stations.site_m, predictor.rx_m
        site = alike(*place, predictor.follows_terrain.astype(int))[1]
        order = np.lexsort((stations.above_ground_m, site))
        groups = np.split(order, np.flatnonzero(np.diff(site[order])) + 1)

        shared_key = ""
        if (environment := self.settings.scenery) is not None:
            points = self.lon_deg, self.lat_deg
            shared_key = environment.key(predictor.models, self.settings.sea, points, times_pct)

        def of_site(rows: Ints, inner: Progress) -> Floats:
            emitters = [predictor.emitter(row) for row in rows.tolist()]
            first, limit_km = emitters[0], float(reach_km[rows].max())
            compute = partial(self._site_dbu, emitters, limit_km, times_pct, inner)
            if not first.model.follows_terrain:
                return compute()
            key = shared_key and fingerprint(shared_key, limit_km, list(map(_described, emitters)))
            record = first.environment.kept(key, first.lonlat_deg, lambda _: Record([compute()]))
            return record.arrays[0]

        for rows, site_dbu in zip(groups, progress.share_out(of_site, groups)):
            found_dbu[:, rows] = site_dbu
        return found_dbu

    def _site_dbu(
        self,
        emitters: list[Emitter],
        within_km: float,
        times_pct: tuple[float, ...],
        progress: Progress,
    ) -> Floats:
        first = emitters[0]
        found_dbu = np.full((len(times_pct), len(emitters), len(self)), -np.inf, dtype=np.float32)
        rx_m = float(first.fields.rx_m[first.row])
        for points, paths in self._paths(first, within_km, rx_m, progress):
            view = paths
            for place, emitter in enumerate(emitters):
                if isinstance(view, ProfileView):
                    view = view.with_mast(emitter.mast_m)
                elif place:
                    ends = paths.azimuth_deg, paths.distance_km
                    view = emitter.paths_to(ends, rx_m, None, progress)
                found_dbu[:, place, points] = emitter.field_dbu(view, rx_m, times_pct)
        return found_dbu

    def _paths(
        self, emitter: Emitter, within_km: float, rx_m: float, progress: Progress
    ) -> Iterator[tuple[Ints, ProfileView | LevelPaths]]:
        site_km = earth_centred_km(np.array(emitter.lonlat_deg))
        near = np.flatnonzero(np.linalg.norm(self._centres_km - site_km, axis=1) <= within_km)
        if not len(near):
            return
        lon_deg, lat_deg = np.tile(emitter.lonlat_deg, (len(near), 1)).T
        azimuth_deg, _, length_m = WGS84.inv(
            lon_deg, lat_deg, self.lon_deg[near], self.lat_deg[near]
        )
        azimuth_deg, distance_km = azimuth_deg % 360, np.maximum(length_m / 1000, NEAREST_KM)
        shore = emitter.shore(float(distance_km.max()))
        parts = batches(distance_km) if emitter.model.follows_terrain else [np.arange(len(near))]
        for at in progress.checked(parts):
            ends = azimuth_deg[at], distance_km[at]
            yield near[at], emitter.paths_to(ends, rx_m, shore, progress)
