"""From a territory to what the searches use, with the early refusals."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np

from ...advice import advised
from ...arrays import Floats
from ...errors import RadioZonesError
from ...i18n import tr
from ...interference.limited import Interference
from ...progress import Progress
from ...stations import Stations
from ...statuses import Statuses
from ..model.candidate_sites import Relief
from ..territory.goal import Goal
from ..territory.ground import Ground
from . import feasibility
from .catalogue import Catalogue
from .existing import Existing
from .network_model import NetworkModel
from .protection import Protected
from .reception import UNSERVED, Relations
from .refinement import near_points
from .settings import TIE, Aim, DesignSettings, SearchClock
from .sites import SiteFinder, Sites

MAX_CANDIDATES = 5000
_MOST_POINTS, _SAMPLES = 3000, 1500
# Hilltops are this far apart, or further if that would be more paths than so many.
_FINEST_KM, _MOST_PATHS, _FEWEST_HILLTOPS = 3.0, 2_000_000, 60
_USUAL_KM, _USUAL_PATHS = 5.0, 400_000
_MOST_VALUES = 100_000_000
_NEAR_MISSED = 30
# A limit of the ERP rests on a few paths, so an option may exceed it by this until it is tried.
_SLACK_DB = 3.0


@dataclass(frozen=True)
class Task:
    """`candidates` are longitudes, latitudes and the heights of existing masts.

    `statuses` are those of the `existing` stations. A `spacing_km` of NaN suits the task's size.
    """

    ground: Ground
    goal: Goal
    relief: Relief
    existing: Stations
    statuses: Statuses
    candidates: Floats = field(default_factory=lambda: np.zeros((3, 0)))
    with_hilltops: bool = True
    spacing_km: float = math.nan
    warn: Callable[[str], object] = str
    info: Callable[[str], object] = str


class Preparation:
    """`weights` are those that the existing stations leave, and `base` is what they serve."""

    def __init__(
        self, task: Task, settings: DesignSettings, clock: SearchClock, progress: Progress
    ) -> None:
        self.task, self.settings, goal = task, settings, task.goal
        self.demand = goal.demand.sampled(_SAMPLES if goal.is_sampled else _MOST_POINTS)
        self.is_exact = not goal.is_sampled and len(self.demand) == len(goal.demand)
        self.finder, self.spacing_km = SiteFinder(task.ground, task.relief, progress), _USUAL_KM
        sites = self._given_sites()
        feasibility.require_budget(settings.aim, self._cheapest(sites))
        self._check_terrain(progress.span(0, 0.05))
        if task.with_hilltops:
            self.spacing_km = self._spacing_km()
            count = task.ground.allowed.geometry.area / self.spacing_km**2
            sites = sites.joined(self.finder.hilltops(count).apart_from(sites))
        if not len(sites):
            text = tr(
                "There is no site for a station. Check the candidate sites and the excluded "
                "areas, and that the terrain extends 15 km beyond the sites."
            )
            raise RadioZonesError(advised(text, "MISSING"))
        self.catalogue = Catalogue(settings, self.demand, sites)
        self._refuse_size()
        self.existing, network = self._on_air(progress.span(0.1, 0.4))
        relations = Relations(settings, self.existing.stations)
        protected = Protected(
            self.catalogue, self.existing, network, relations, progress.span(0.4, 0.6)
        )
        self.model = NetworkModel(self.catalogue, self.existing, relations, protected, clock)
        is_open = self.model.servers(()) == UNSERVED
        self.weights = self.demand.weights * is_open
        self.base = float(self.demand.weights[~is_open].sum())
        usable_dbu = self.model.least_usable_dbu(np.arange(settings.channel_count))
        # What existing stations add to the minimum field strength, on each point's best channel.
        self.raised_db = usable_dbu.min(axis=0) - settings.level_dbu.min().astype(np.float32)
        self._most_dbkw = np.zeros((0, len(self.catalogue.antennas.cost)))
        self._check_reach(progress.span(0.6, 1))

    def _given_sites(self) -> Sites:
        """The candidates, and the masts of the existing stations in the territory."""
        task, existing = self.task, self.task.existing
        if (count := task.candidates.shape[1]) > MAX_CANDIDATES:
            raise RadioZonesError(
                tr(
                    "There are {count} candidate sites, and the limit is {limit}. Select fewer.",
                    count=count,
                    limit=MAX_CANDIDATES,
                )
            )
        masts = np.array([existing.lon_deg, existing.lat_deg, existing.above_ground_m])
        masts = masts[:, ~task.statuses.failed & (masts[2] >= 1)]
        if masts.size:
            masts = masts[:, task.ground.territory.contains(task.ground.plane.points(*masts[:2]))]
        if count and (lost := count - len(self.finder.given(*task.candidates))):
            text = tr(
                "Candidate sites left out because they are in an excluded area, have no terrain "
                "or are duplicates: {count}.",
                count=lost,
            )
            task.warn(text)
        return self.finder.given(*np.hstack([task.candidates, masts]))

    def _cheapest(self, given: Sites) -> float:
        prices = self.settings.prices
        on_masts = prices.on_existing_mast.values() if (given.existing_m > 0).any() else ()
        return min([float(prices.cost.min()), *on_masts])

    def _check_terrain(self, progress: Progress) -> None:
        relief, points = self.task.relief, (*self.demand.lonlat_deg(), self.demand.weights)
        if relief.settings.missing_is_sea:
            return
        if share := feasibility.share_off_terrain(self.settings, relief.terrain, points, progress):
            text = tr(
                "The terrain is missing for {share:.2f}% of the demand. Add the missing tiles.",
                share=100 * share,
            )
            self.task.warn(advised(text, "MISSING"))

    def _spacing_km(self) -> float:
        """As close as the paths from every hilltop can be computed in a minute or two."""
        if not math.isnan(self.task.spacing_km):
            return self.task.spacing_km
        settings, area_km2 = self.settings, self.task.ground.allowed.geometry.area
        near = min(math.pi * settings.radius_km**2 / self.task.ground.area_km2, 1.0)
        heights = len(np.unique(settings.prices.mast_m)) * (1 + len(settings.band_ends)) / 2
        paths_km2 = area_km2 * len(self.demand) * near * heights
        finest_km = min(_FINEST_KM, math.sqrt(area_km2 / _FEWEST_HILLTOPS))
        usual_km = min(max(math.sqrt(paths_km2 / _USUAL_PATHS), finest_km), _USUAL_KM)
        return max(usual_km, math.sqrt(paths_km2 / _MOST_PATHS), 0.01)

    def _refuse_size(self) -> None:
        sites, masts, _, _ = self.catalogue.shape
        if sites * masts * len(self.demand) * len(self.settings.band_ends) > _MOST_VALUES:
            raise RadioZonesError(
                tr(
                    "{sites} sites with {masts} mast heights each are too many for {points} "
                    "demand points. Give fewer candidate sites, a wider spacing of the hilltops, "
                    "or fewer mast heights.",
                    sites=sites,
                    masts=masts,
                    points=len(self.demand),
                )
            )

    def _on_air(self, progress: Progress) -> tuple[Existing, Interference | None]:
        """The existing stations that matter and can be computed, and their zones."""
        task = self.task
        existing = Existing.of(task.existing, task.statuses, self.settings, task.ground)
        while len(existing):
            statuses = Statuses(len(existing))
            network = Interference(
                existing.stations, self.settings.interference, statuses, progress
            )
            task.statuses.absorb(existing.rows, statuses)
            if not statuses.failed.any():
                return existing, network
            existing, progress = existing.without(statuses.failed), progress.quiet()
        return existing, None

    def allowed_costs(self, progress: Progress) -> Floats:
        """By option; infinite for one that alone would harm an existing station on any channel."""
        catalogue, sites = (
            self.catalogue,
            np.arange(len(self._most_dbkw), len(self.catalogue.sites)),
        )
        self._most_dbkw = np.vstack(
            [self._most_dbkw, self.model.protected.most_dbkw(sites, progress)]
        )
        is_over = catalogue.erp_dbkw > self._most_dbkw[:, None, :, None] + _SLACK_DB
        return np.where(is_over, np.inf, catalogue.costs().reshape(catalogue.shape)).ravel()

    def _strongest_dbkw(self, progress: Progress) -> Floats:
        catalogue = self.catalogue
        is_allowed = np.isfinite(self.allowed_costs(progress)).reshape(catalogue.shape).any(axis=1)
        erp_dbkw = catalogue.antennas.gain_db[:, None] + catalogue.erp_dbkw
        return np.asarray(np.where(is_allowed, erp_dbkw, -np.inf).max(axis=(1, 2)))

    def _check_reach(self, progress: Progress) -> None:
        catalogue, settings, aim = self.catalogue, self.settings, self.settings.aim
        # With a budget, any point will do.
        needed = min(2 * TIE, self.weights.sum()) if aim.has_budget else aim.target - self.base
        plain_dbu = np.full(len(self.demand), settings.level_dbu.min())
        reach = feasibility.Reach(catalogue, self.weights, plain_dbu + self.raised_db)
        most_dbkw = self._strongest_dbkw(progress.span(0, 0.5))
        reached = reach.extend(most_dbkw, needed, progress.span(0.5, 0.9))
        if reached < needed - TIE and self.task.with_hilltops:
            missed = np.argsort(-reach.missed, kind="stable")[:_NEAR_MISSED]
            points = self.demand.points[missed[reach.missed[missed] > 0]]
            more = near_points(self.finder, points, self.spacing_km).apart_from(catalogue.sites)
            catalogue.sites = catalogue.sites.joined(more)
            most_dbkw = self._strongest_dbkw(progress.quiet())
            reached = reach.extend(most_dbkw, needed, progress.quiet())
        if reached < needed - TIE:
            if self.raised_db.any() or (most_dbkw < catalogue.most_dbkw).any():
                alone = feasibility.Reach(catalogue, self.weights, plain_dbu)
                most_dbkw = np.full(len(most_dbkw), catalogue.most_dbkw)
                if (
                    unhindered := alone.extend(most_dbkw, needed, progress.quiet())
                ) >= needed - TIE:
                    raise feasibility.channels_taken(self.base + reached)
                reached = unhindered
            raise feasibility.out_of_reach(aim.target, self.base + reached, len(most_dbkw))
        if not (settings.sfn or aim.has_budget) and needed > 0:
            count = reach.fewest_stations(needed, progress)
            if count > settings.channel_count:
                self.task.warn(feasibility.few_channels(count, settings.channel_count))

    @property
    def aim(self) -> Aim:
        """For the new stations alone."""
        return replace(self.settings.aim, target=self.settings.aim.target - self.base)
