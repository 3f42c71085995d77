"""Who serves which part of a demand, kept ready while one station is tried elsewhere."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np

from ..arrays import Floats, Ints
from ..geometry.geodesy import earth_centred_km
from ..geometry.point_rows import PointRows
from ..geometry.shapes import Shape
from ..progress import Progress
from ..zones.draft import uncached
from ..zones.levels import levels_dbu
from ..zones.live import LiveNetwork, Trial, has_shadows
from .point_matrix import MOST_EXACT_POINTS, PointMatrix

NO_TOWN = -1
# A sample of an area has about a quarter as many rows.
SAMPLE_ROWS = 2048
# A town's own path can reach the level a little beyond the zone's outermost ground.
_BEYOND_SHARE, _BEYOND_KM = 1.25, 5.0
# A coarse answer follows paths of this length in all, and leaves the rest to its zone.
_COARSE_PATHS_KM = 15_000.0
_MOST_TOWNS = 30


@dataclass(frozen=True)
class DemandPoints:
    """`is_exact` unless they stand for areas. Each belongs to a `town`, or to NO_TOWN."""

    lon_deg: Floats
    lat_deg: Floats
    weights: Floats
    town: Ints
    is_exact: bool


class Service(NamedTuple):
    """In the demand's unit. `alone` is by station; `unserved` has the largest towns' numbers."""

    served: float
    total: float
    alone: Floats
    unserved: list[tuple[int, float]]

    @property
    def coverage(self) -> float:
        return self.served / self.total


class Limited(Protocol):
    """What interference leaves of each station's zone."""

    at_home: list[Shape]

    def with_trial(self, trial: Trial, progress: Progress) -> list[Shape]: ...


class LiveDemand:
    """With a terrain model, an exact point is judged by its own path; all else by the zones.

    With `limited` zones, those decide everywhere, but for the station of a coarse trial.
    """

    def __init__(
        self,
        demand: DemandPoints,
        network: LiveNetwork,
        progress: Progress,
        limited: Limited | None = None,
    ) -> None:
        self._demand, self._settings, self._limited = demand, network.settings, limited
        most_rows = None if demand.is_exact else SAMPLE_ROWS
        self._rows = PointRows(demand.lon_deg, demand.lat_deg, most_rows)
        self._follows_paths = demand.is_exact and len(demand.weights) <= MOST_EXACT_POINTS
        if limited is None:
            homes = [network.standing(row) for row in range(len(network.zones))]
            self._served = list(progress.quiet().share_out(self._reached, homes))
        else:
            self._served = list(map(self._rows.inside, limited.at_home))
        self._servers, self._row_sums = self._counted(self._served)
        self.at_home = self._service(self._servers, self._row_sums)

    def _counted(self, served: list[Ints]) -> tuple[Ints, Ints]:
        """By point: the number of its servers; and the sum of their rows, to name a lone one."""
        servers, row_sums = np.zeros((2, len(self._demand.weights)), dtype=np.intp)
        for row, points in enumerate(served):
            servers[points] += 1
            row_sums[points] += row
        return servers, row_sums

    def _by_own_paths(self, trial: Trial, points: Ints, progress: Progress) -> Ints:
        """Those of the points that it serves."""
        demand = self._demand
        settings = uncached(self._settings) if trial.is_coarse else self._settings
        matrix = PointMatrix(settings, demand.lon_deg[points], demand.lat_deg[points])
        field_dbu = matrix.fields_dbu(trial.station, progress)[0, 0]
        return points[field_dbu >= levels_dbu(trial.station, settings)[0]]

    def _reached(self, trial: Trial, progress: Progress) -> Ints:
        demand, station = self._demand, trial.station
        if trial.zone is None:
            return np.empty(0, dtype=np.intp)
        if not (self._follows_paths and has_shadows(station, self._settings)[0]):
            return self._rows.inside(trial.zone.lonlat)
        places_km = earth_centred_km(np.column_stack([demand.lon_deg, demand.lat_deg]))
        site_km = earth_centred_km(np.column_stack([station.lon_deg, station.lat_deg]))
        distance_km = np.linalg.norm(places_km - site_km, axis=1)
        near = np.flatnonzero(distance_km <= _BEYOND_SHARE * trial.zone.r_max_km + _BEYOND_KM)
        if not trial.is_coarse:
            return self._by_own_paths(trial, near, progress)
        # First the largest of those that no other station serves: the coverage turns on them.
        others = self._servers[near] - np.isin(near, self._served[trial.row])
        near = near[np.lexsort((-demand.weights[near], others))]
        followed = near[np.maximum(distance_km[near], _BEYOND_KM).cumsum() <= _COARSE_PATHS_KM]
        by_zone = np.setdiff1d(self._rows.inside(trial.zone.lonlat), followed)
        return np.concatenate([self._by_own_paths(trial, followed, progress), by_zone])

    def _service(self, servers: Ints, row_sums: Ints) -> Service:
        weights, town = self._demand.weights, self._demand.town
        is_alone, is_missed = servers == 1, (servers == 0) & (town != NO_TOWN)
        alone = np.bincount(row_sums[is_alone], weights[is_alone], len(self._served))
        missed = np.bincount(town[is_missed], weights[is_missed])
        largest = np.argsort(-missed, kind="stable")[:_MOST_TOWNS].tolist()
        unserved = [(number, float(missed[number])) for number in largest if missed[number] > 0]
        served, total = float(weights[servers > 0].sum()), float(weights.sum())
        return Service(served, total, alone.astype(float), unserved)

    def with_trial(self, trial: Trial, progress: Progress) -> Service:
        if self._limited is not None and not trial.is_coarse:
            shapes = self._limited.with_trial(trial, progress)
            return self._service(*self._counted(list(map(self._rows.inside, shapes))))
        servers, row_sums = self._servers.copy(), self._row_sums.copy()
        for points, sign in ((self._served[trial.row], -1), (self._reached(trial, progress), 1)):
            servers[points] += sign
            row_sums[points] += sign * trial.row
        return self._service(servers, row_sums)
