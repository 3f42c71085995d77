"""A plan as `Interference` finds it, and what the search must learn from the difference."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from shapely.prepared import prep

from ...arrays import Bools, Floats, Ints
from ...geometry.geodesy import wrap_deg
from ...geometry.shapes import Shape, bounds, contains, polygonal, to_shapely
from ...interference.limited import Interference
from ...interference.result import InterferenceResult
from ...progress import Progress
from ...stations import Stations
from ...statuses import Statuses
from ...terrain.effective_height import on_terrain
from ..model.candidate_sites import Relief
from ..territory.goal import Goal
from ..territory.ground import Area
from .existing import Existing, in_play
from .network_model import NetworkModel, Plan
from .protection import Harm
from .reception import UNSERVED

_MOST_LESSONS = 60
_MOST_DOUBT_DB, _SAME_HILL_KM = 3.0, 0.4


@dataclass(frozen=True)
class Verified:
    """The serving stations are the new ones, and then the existing ones that serve.

    `statuses` are by new station, and `rise_db` by existing one. `coverage` is by the zones, and
    `by_paths` by each point's own profile, on the search's points. `points_in_zones` are those
    points by serving station, and `harms` are by existing one.
    """

    plan: Plan
    cost: float
    serving: Stations
    statuses: Statuses
    results: list[InterferenceResult | None]
    coverage: float
    by_paths: float
    is_served_by_path: Bools
    points_in_zones: list[Ints]
    served: Floats
    alone: Floats
    is_served: Bools
    rise_db: Floats
    harms: dict[int, Harm]
    estimated: bool

    @property
    def shapes(self) -> list[Shape]:
        return [result.lonlat if result else [] for result in self.results]


def inside(shapes: list[Shape], lon_deg: Floats, lat_deg: Floats, progress: Progress) -> list[Ints]:
    """The points in each."""
    lon_deg, found = wrap_deg(lon_deg), list[Ints]()
    for shape in progress.checked(shapes):
        near = np.zeros(0, dtype=np.intp)
        if shape:
            west, south, east, north = bounds(shape)
            is_near = (
                (lon_deg >= west) & (lon_deg <= east) & (lat_deg >= south) & (lat_deg <= north)
            )
            near = np.flatnonzero(is_near)
        if len(near):
            near = near[contains(prep(to_shapely(shape)), lon_deg[near], lat_deg[near])]
        found.append(near)
    return found


def _first(statuses: Statuses, count: int) -> Statuses:
    part = Statuses(count, statuses.failed[:count])
    part.failures = {row: text for row, text in statuses.failures.items() if row < count}
    part.cautions = {row: texts for row, texts in statuses.cautions.items() if row < count}
    return part


class Verifier:
    def __init__(self, model: NetworkModel, existing: Existing, goal: Goal, relief: Relief) -> None:
        self._model, self._existing, self._goal, self._relief = model, existing, goal, relief
        self._settings, self._lonlat_deg = model.catalogue.settings, goal.demand.lonlat_deg()
        self._seen: Ints = np.zeros(0, dtype=np.intp)

    def _stations(self, plan: Plan, statuses: Statuses, progress: Progress) -> Stations:
        """With the heights that any later step will read."""
        options, channels, delay_us = np.reshape(plan, (-1, 3)).T
        # Only differences count, unless stations on air belong to the network.
        if len(plan) and not self._settings.in_sfn(self._existing.stations).any():
            delay_us = (delay_us - delay_us.min()).round(1)
        stations = self._model.catalogue.stations(
            options.astype(int), channels.astype(int), delay_us
        )
        if not len(plan):
            return stations
        follows = self._settings.zones.models.of_service(self._settings.service).follows_terrain
        needs = np.ones(len(plan), dtype=bool), np.full(len(plan), follows)
        stations, relief = replace(stations, site_m=np.array(np.nan)), self._relief
        return on_terrain(stations, relief.terrain, relief.settings, needs, statuses, progress)

    def _coverage(self, shapes: list[Shape], is_served: Bools, progress: Progress) -> float:
        """An area is measured on the polygons themselves."""
        goal = self._goal
        if not goal.is_area or goal.ground is None:
            return float(goal.demand.weights[is_served].sum())
        covered = Area.of(goal.plane, shapes, progress).geometry
        return goal.share_without(polygonal(goal.ground.territory.geometry.difference(covered)))

    def verified(self, plan: Plan, progress: Progress) -> Verified:
        existing, count = self._existing, len(plan)
        new = self._stations(plan, heights := Statuses(count), progress.span(0, 0.02))
        others = in_play(self._settings, existing.stations, new, existing.serves)
        others = others[np.argsort(~existing.serves[others], kind="stable")]
        stations, serving = new.joined(existing.stations[others]), count + existing.serves.sum()
        statuses, rise_db = Statuses(len(stations)), np.zeros(len(existing))
        statuses.absorb(range(count), heights)
        results: dict[int, InterferenceResult | None] = {}
        estimated, harms = False, dict[int, Harm]()
        if len(stations):
            rules = self._settings.interference
            network = Interference(stations, rules, statuses, progress.span(0.02, 0.4))
            network.unwanted.progress = progress.serial()
            is_new = stations.proposed == 1
            victims = network.pairs.victim[is_new[network.pairs.interferer]]
            rows = np.union1d(np.arange(serving), victims)
            found = progress.span(0.4, 0.9).share_out(network.result, rows.tolist())
            results, estimated = dict(zip(rows.tolist(), found)), bool(network.estimated)
        for row, result in results.items():
            if row >= count and result is not None:
                rise_db[others[row - count]] = result.rise_db
                if result.rise_db > self._settings.max_rise_db:
                    harms[int(others[row - count])] = Harm.to(
                        row, network, (stations, count), self._settings, progress.quiet()
                    )
        zones = [results[row] for row in range(serving)]
        shapes = [zone.lonlat if zone else [] for zone in zones]
        held = inside(shapes, *self._lonlat_deg, progress)
        weights = self._goal.demand.weights
        servers = np.bincount(
            np.concatenate([rise_db[:0].astype(int), *held]), minlength=len(weights)
        )
        on_paths, matrix = self._model.served_by_paths(plan, new), self._model.catalogue.matrix
        return Verified(
            plan=plan,
            cost=self._model.cost(plan),
            serving=stations[:serving],
            statuses=_first(statuses, count),
            results=zones,
            coverage=min(self._coverage(shapes, servers > 0, progress.quiet()), 1.0),
            by_paths=min(float(self._model.weights[on_paths].sum()), 1.0),
            is_served_by_path=on_paths,
            points_in_zones=inside(shapes, matrix.lon_deg, matrix.lat_deg, progress),
            served=np.array([weights[points].sum() for points in held]),
            alone=np.array([weights[points[servers[points] == 1]].sum() for points in held]),
            is_served=servers > 0,
            rise_db=rise_db,
            harms=harms,
            estimated=estimated,
        )

    def learn_coverage(self, found: Verified, warier_db: float, progress: Progress) -> None:
        """Handicap the paths to the points that either check missed, until the model agrees.

        Where a zone holds a point the safety margin goes. Sites not yet seen get `warier_db` more.
        """
        model, matrix = self._model, self._model.catalogue.matrix
        sites = model.catalogue.parts(np.array([each.option for each in found.plan], dtype=int))[0]
        tables = [model.handicap_db[site] for site in sites]
        tables += [model.existing_handicap_db[row] for row in np.flatnonzero(self._existing.serves)]
        is_missed = np.ones(len(matrix), dtype=bool)
        is_unserved = model.servers(found.plan) == UNSERVED
        for place, (table, points) in enumerate(zip(tables, found.points_in_zones)):
            is_missed[points] = False
            # What a weaker station taught on this site holds, unless this one contradicts it.
            has_lessons = place < len(sites) and sites[place] in self._seen
            table[points[is_unserved[points]] if has_lessons else points] = 0
        is_missed |= ~found.is_served_by_path
        self._seen = np.union1d(self._seen, sites)
        points, doubt_db = np.flatnonzero(is_missed), np.zeros(len(matrix), dtype=np.float32)
        for lesson in progress.checked(range(_MOST_LESSONS)):
            model.forget()
            servers = model.servers(found.plan, points)
            points, servers = points[servers != UNSERVED], servers[servers != UNSERVED]
            if not len(points):
                break
            for point, server in zip(points, servers):
                tables[server][point] += (step_db := 1 + lesson // 10)
                doubt_db[point] = max(tables[server][point], step_db)
        # A zone that misses a town is likely to miss it from the next hill too.
        model.unseen_db = np.maximum(
            model.unseen_db + np.float32(warier_db), np.minimum(doubt_db, _MOST_DOUBT_DB)
        )
        unseen = np.delete(np.arange(len(model.handicap_db)), self._seen)
        model.handicap_db[unseen] = model.unseen_db
        # From the same hill it surely does, whatever later checks find elsewhere.
        places = model.catalogue.sites.points
        for site in self._seen.tolist():
            near = unseen[np.abs(places[unseen] - places[site]) < _SAME_HILL_KM]
            model.handicap_db[near] = np.maximum(model.handicap_db[near], model.handicap_db[site])
        model.forget()

    def _learn_places(self, found: Verified, row: int) -> bool:
        """Watch the places of the harm, and leave the limits elsewhere. False if that fails."""
        protected, harm = self._model.protected, found.harms[row]
        if harm.is_inside_only:
            protected.expect_holes(row)
        points = protected.add_points(row, harm.points)
        for _ in range(_MOST_LESSONS if len(points) else 0):
            is_seen = self._model.loads(found.plan)[row] > 1
            protected.tighten_points(points, 1.0)
            if is_seen:
                return True
        return False

    def learn_harm(self, found: Verified) -> None:
        """Tighten each harmed station's limit until the model sees the harm, and by the excess."""
        protected, excess_db = self._model.protected, found.rise_db - self._settings.max_rise_db
        for row in np.flatnonzero(excess_db > 0).tolist():
            if self._learn_places(found, row):
                continue
            for _ in range(_MOST_LESSONS):
                if self._model.loads(found.plan)[row] > 1:
                    break
                protected.tighten(row, 1.0)
            protected.tighten(row, min(excess_db[row], _MOST_DOUBT_DB) / 2 + 0.5)
        # An earlier lesson may have gone too far.
        for row in np.flatnonzero((excess_db <= 0) & (protected.caution_db > 0)).tolist():
            while protected.caution_db[row] > 1 and self._model.loads(found.plan)[row] > 1:
                protected.tighten(row, -1.0)
