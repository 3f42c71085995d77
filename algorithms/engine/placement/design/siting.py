"""The first stage: the cheapest sites and equipment, as if no new station disturbed another."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...arrays import Floats, Ints, Numbers
from ...progress import Progress
from .cover_search import Cover, Pool, best_covers
from .footprints import Footprints
from .preparation import Preparation
from .refinement import around_winners, near_points
from .relaxation import Relaxation, relaxed
from .scouting import Scouting
from .settings import Aim, SearchClock

# Trial sites lie these shares of the hilltops' spacing apart, round after round.
_REFINEMENTS, _NEARLY = (0.4, 0.15, 0.06), 0.012
_MOST_WINNERS, _NEAR_UNSERVED, _SCOUTINGS = 24, 8, 3
# Every site is made dearer by so many mean stations, to find plans that need fewer channels.
_SURCHARGES = (1.0, 4.0)
_CLOCK_SHARE, _RIM = 0.45, 0.7


class Bounds(NamedTuple):
    """The least cost, or with a budget the most coverage. The second ignores an SFN's gain."""

    bound: float
    without_gain: float


class Siting:
    """Its covers are hopeful: every station is on the lowest channel, and has no margin."""

    def __init__(self, prepared: Preparation, clock: SearchClock, rng: np.random.Generator) -> None:
        self._prepared, self._catalogue = prepared, prepared.catalogue
        self._clock, self._rng = clock, rng
        level_dbu = prepared.settings.level_dbu
        self._level_dbu = np.maximum(level_dbu[0], level_dbu.min() + prepared.raised_db)
        self._relaxation = Relaxation(0.0, 0 * prepared.weights, 0.0, np.zeros(0, dtype=np.intp))
        self.covers: list[Cover] = []
        self._offered: list[Ints] = []
        self._scouting: Scouting | None = None
        self._progress = clock.progress.quiet()

    def _take_sites(self, level_dbu: Floats, channel: int = 0) -> None:
        catalogue = self._catalogue
        fields_dbu = catalogue.settings.on_channel(catalogue.kilowatt_dbu, channel)
        margin_db = fields_dbu - level_dbu.astype(np.float32)
        self.footprints = Footprints(catalogue, margin_db, self._progress)
        self.costs = self._prepared.allowed_costs(self._progress)

    def _solved(self, costs: Floats, cycles: int, start: Cover | None) -> tuple[list[Cover], Pool]:
        weights, aim = self._prepared.weights, self._prepared.aim
        target = aim.target
        if aim.has_budget:
            target = self.covers[0].coverage if self.covers else 0.6 * float(weights.sum())
        with self._clock.paused():
            self._relaxation = relaxed(
                self.footprints, costs, weights, target, 4, self._progress, self._relaxation
            )
        effort = cycles, self._clock, _CLOCK_SHARE
        return best_covers(
            self.footprints, costs, weights, aim, self._relaxation, effort, self._rng, start
        )

    def _nearly_enough(self, start: Cover, aim: Aim) -> list[Cover]:
        """A cheaper cover that better sites might lift to the target."""
        if aim.has_budget or len(start.options) > _MOST_WINNERS / 2:
            return []
        problem = self.footprints, self.costs, self._prepared.weights, Aim(aim.target - _NEARLY)
        effort = 1, self._clock, _CLOCK_SHARE
        return best_covers(*problem, self._relaxation, effort, self._rng, start)[0]

    def _add_rivals(self, scouting: Scouting, covers: list[Cover], level_dbu: Floats) -> None:
        catalogue, more = self._catalogue, self._catalogue.sites[:0]
        for cover in covers:
            plan = cover.options, self.footprints.matrix(cover.options) > 0
            more = more.joined(scouting.rivals(plan, self._prepared.weights, level_dbu))
        catalogue.sites = catalogue.sites.joined(more.apart_from(catalogue.sites))

    def _scout(self, progress: Progress) -> None:
        """Add the rivals of the best covers' stations, and solve again."""
        prepared, catalogue = self._prepared, self._catalogue
        with self._clock.paused():
            self._scouting = scouting = Scouting(catalogue, prepared.finder, progress)
        for _ in range(_SCOUTINGS):
            covers = [*self.covers[:2], *self._nearly_enough(self.covers[0], prepared.aim)]
            with self._clock.paused():
                self._add_rivals(scouting, covers, self._level_dbu)
                catalogue.fill(progress)
                self._take_sites(self._level_dbu)
            self.covers, _ = self._solved(self.costs, 2, self.covers[0])

    def _refine(
        self, covers: list[Cover], level_dbu: Floats, step_km: float, progress: Progress
    ) -> None:
        prepared, catalogue, best = self._prepared, self._catalogue, covers[0]
        # The runners-up show which other hills deserve a closer look.
        seen: set[int] = set()
        for place, cover in enumerate(covers):
            sites = set(catalogue.parts(cover.options)[0].tolist())
            if sites <= seen or (seen and len(seen | sites) > _MOST_WINNERS):
                continue
            plan = cover.options, self.footprints.matrix(cover.options) > 0
            more = around_winners(
                catalogue,
                prepared.finder,
                plan,
                seen,
                (prepared.weights, level_dbu),
                step_km,
                progress.quiet() if place else progress.span(0, 0.5),
            )
            catalogue.sites, seen = catalogue.sites.joined(more), seen | sites
        left = prepared.weights * ~(self.footprints.matrix(best.options) > 0).any(axis=0)
        heavy = np.argsort(-left, kind="stable")[:_NEAR_UNSERVED]
        points = prepared.demand.points[heavy[left[heavy] > 3 / len(left)]]
        more = near_points(prepared.finder, points, 2.5 * step_km).apart_from(catalogue.sites)
        catalogue.add(more, progress.span(0.5, 1))

    def search(self, progress: Progress) -> None:
        prepared = self._prepared
        steps = _REFINEMENTS if prepared.task.with_hilltops else ()
        for stage, step in enumerate((math.nan, *steps)):
            covers = self.covers
            if stage:
                covers = [covers[0], *self._nearly_enough(covers[0], prepared.aim), *covers[1:]]
            with self._clock.paused():
                if stage:
                    span = progress.span((stage - 1) / len(steps), stage / len(steps))
                    self._refine(covers, self._level_dbu, step * prepared.spacing_km, span)
                self._take_sites(self._level_dbu)
            start = self.covers[0] if self.covers else None
            self.covers, pool = self._solved(self.costs, 4 if stage == len(steps) else 2, start)
            self._offered = [pool.options]
            if steps and not stage and self._is_worth_scouting():
                self._scout(self._progress)

    @property
    def has_scouted(self) -> bool:
        return self._scouting is not None

    def _is_worth_scouting(self) -> bool:
        """Not where the rough view would see hardly more sites than the search has."""
        prepared, settings = self._prepared, self._prepared.settings
        return (
            settings.zones.models.of_service(settings.service).follows_terrain
            and 0 < len(self.covers[0].options) <= _MOST_WINNERS
            and Scouting.site_count(self._catalogue, prepared.finder)
            > 2 * len(self._catalogue.sites)
        )

    def _other_plan(self, costs: Floats) -> Ints:
        plain = self._relaxation
        (covers, pool), self._relaxation = self._solved(costs, 1, None), plain
        self._offered += [pool.options[::3], *(cover.options for cover in covers)]
        return covers[0].options

    def with_fewer_stations(self) -> list[Ints]:
        """The options of such plans."""
        if self._prepared.aim.has_budget:
            return []
        usual = self.covers[0].cost / max(len(self.covers[0].options), 1)
        return [self._other_plan(self.costs + surcharge * usual) for surcharge in _SURCHARGES]

    @cached_property
    def _spill(self) -> Floats:
        """By option, the power that it sends to the rim of its range, over that of the best cover's
        mean station. It stands in for the echoes that it causes further out."""
        catalogue, plane = self._catalogue, self._catalogue.demand.plane
        rim = np.zeros(catalogue.shape[:3])
        antennas = np.arange(rim.shape[2])[:, None]
        for site in self._progress.checked(range(len(rim))):
            _, (away_km,) = catalogue.sites[site : site + 1].polar(plane, catalogue.demand.points)
            far = np.flatnonzero(away_km > _RIM * min(catalogue.radius_km, away_km.max()))
            aim_db = catalogue.antennas.towards_db(antennas, catalogue.azimuth_deg[site, far])
            powers = 10 ** ((catalogue.kilowatt_dbu[0, site][:, None, far] + aim_db) / 10)
            rim[site] = powers.sum(axis=2)
        spill = (rim[..., None] * 10 ** (catalogue.erp_dbkw / 10)).ravel()
        return np.asarray(spill / max(spill[self.covers[0].options].mean(), 1e-30))

    def with_levels(self, level_dbu: Numbers, channel: int, spill_price: float = 0.0) -> Ints:
        """The options of a plan that gives at least these field strengths on this channel.

        `spill_price` is what a usual station's spill adds to its cost, as a share of that.
        """
        with self._clock.paused():
            self._take_sites(np.maximum(self._level_dbu, level_dbu), channel)
            costs, best = self.costs, self.covers[0]
            if spill_price:
                costs = costs + spill_price * best.cost / len(best.options) * self._spill
        return self._other_plan(costs)

    def _handicapped(self, handicap_db: Floats, aim: Aim) -> list[Cover]:
        with self._clock.paused():
            self._take_sites(self._level_dbu + handicap_db[:, None])
            problem, relaxation = (
                (self.footprints, self.costs, self._prepared.weights),
                self._relaxation,
            )
            if not aim.has_budget:
                # The handicaps change which points are dear, and so which options are worth a try.
                relaxation = relaxed(*problem, aim.target, 4, self._progress, relaxation)
        cycles = 4 if self.has_scouted else 2
        return best_covers(*problem, aim, relaxation, (cycles, self._clock, 0.9), self._rng)[0]

    def _aim_at(self, target: float) -> Aim:
        return replace(self._prepared.aim, target=target - self._prepared.base)

    def with_handicaps(self, handicap_db: Floats, target: float) -> Ints:
        """The options of a plan for this target, with so much less from each site at each point."""
        return self._handicapped(handicap_db, self._aim_at(target))[0].options

    def look_again(self, handicap_db: Floats, unseen_db: Floats, target: float) -> None:
        """Add sites for the covers that win under the handicaps, which are `unseen_db` on those."""
        aim, level_dbu = self._aim_at(target), self._level_dbu + unseen_db
        best, *others = self._handicapped(handicap_db, aim)
        covers = [best, *self._nearly_enough(best, aim), *others]
        with self._clock.paused():
            if self._scouting is not None:
                self._add_rivals(self._scouting, covers, level_dbu)
            step_km = _REFINEMENTS[1] * self._prepared.spacing_km
            self._refine(covers, level_dbu, step_km, self._progress)

    def offered(self) -> Ints:
        """The options that were found promising, and each site's cheapest mast with any power."""
        costs = self.costs.reshape(self._catalogue.shape)[:, :, 0]
        site, power = np.indices(costs.shape[::2])
        simple = np.ravel_multi_index((site, costs.argmin(axis=1), 0, power), self._catalogue.shape)
        options = np.concatenate([*self._offered, simple.ravel()])
        return options[np.isfinite(self.costs[options])]

    def bounds(self, coverage: float, progress: Progress) -> Bounds:
        """Over every option, with no safety margin and no interference, on the best band end."""
        prepared, catalogue, settings = self._prepared, self._catalogue, self._prepared.settings
        del self.footprints
        level_dbu = settings.level_dbu[settings.band_ends, None, None, None].astype(np.float32)
        margin_db, costs = (catalogue.kilowatt_dbu - level_dbu).max(axis=0), catalogue.costs()
        weights, aim, found = prepared.weights, prepared.aim, list[float]()
        kinds = (False, True) if settings.sfn else (False,)
        for add_up in progress.each(kinds, len(kinds)):
            footprints = Footprints(catalogue, margin_db, progress, add_up=add_up)
            target = coverage - prepared.base if aim.has_budget else aim.target
            relaxation, most = self._relaxation, float(weights.sum())
            for _ in range(3 if aim.has_budget else 1):
                relaxation = relaxed(footprints, costs, weights, target, 10, progress, relaxation)
                if aim.has_budget:
                    target = most = min(most, relaxation.most_coverage(weights, aim.budget))
                found.append(prepared.base + most if aim.has_budget else relaxation.least_cost)
        return Bounds(found[-1], found[len(found) // len(kinds) - 1])
