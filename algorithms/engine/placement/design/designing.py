"""The design of a network: siting, the search with interference, and checks with repairs."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...i18n import tr
from ...progress import SILENT, Progress
from .existing import Existing
from .feasibility import percent
from .moves import MANY
from .network_model import Estimate, Plan, Transmitter
from .network_search import NetworkSearch, rank
from .preparation import Preparation, Task
from .settings import TIE, Aim, DesignSettings, SearchClock
from .siting import Bounds, Siting
from .verification import Verified, Verifier

# A zone is drawn from a sweep, so until it is seen a path must clear the level by a margin. That
# grows by as much with each late check that fails, and goes after a good one. A plan of many
# stations gets few checks, and starts higher.
_SAFETY_DB, _MOST_SAFETY_DB, _STATIONS_A_STEP = 0.25, 1.0, 8
# A share of samples can be this far from that of the polygons.
_SAMPLING = 0.0005
# And that of the search's own samples about this far.
_SAMPLING_LUCK = 0.006
_STEPS_A_STATION, _MOST_STEPS = 200, 8000
_HOT, _WARM = 0.05, 0.015
# So many checks from the first good plan on, and twice as many in all. The target rises a little
# with each that fails.
_CHECKS, _CHECKED_STATIONS, _URGENCY = 6, 60, 0.001
# So many repairs first add sites, since those at hand were chosen for the plan that failed; and as
# many again once a plan has passed.
_LOOKS_AGAIN = 2
_FOLLOWED_PATHS = 150_000
# A large territory would have too many long paths.
_RANGE_KM, _SHORT_RANGE_KM, _LARGE_KM2 = 150.0, 80.0, 20_000
# Each higher price is expected to weaken the echoes by so much. A smaller shortfall is left.
_SPILL_PRICES, _QUIETER_DB, _ANNEALED_AWAY = (1.0, 5.0, 25.0, 125.0), 2.0, 0.02
_CURVE_SHARES, _CURVE_POINTS = (0.92, 0.8, 0.65, 0.45, 0.2), 25


class CurvePoint(NamedTuple):
    cost: float
    coverage: float
    stations: int
    is_verified: bool


@dataclass(frozen=True)
class Design:
    """The arrays are by new station. `is_exact` unless the search saw samples of the demand.

    `largest_difference` is the longitude, latitude and share of the heaviest point on which the
    zones and its own path disagree.
    """

    verified: Verified
    existing: Existing
    cost: Floats
    channel: Ints
    on_existing_mast: Bools
    bounds: Bounds
    curve: list[CurvePoint]
    sites: int
    points: int
    radius_km: float
    is_exact: bool
    largest_difference: tuple[float, float, float]
    was_cut: bool


class _Designer:
    def __init__(self, task: Task, settings: DesignSettings, progress: Progress) -> None:
        self._task, self._settings, self._aim = task, settings, settings.aim
        self._clock = SearchClock(settings.time_limit_s, progress.quiet())
        self._rng = np.random.default_rng(settings.seed)
        with self._clock.paused():
            self.prepared = prepared = Preparation(
                task, settings, self._clock, progress.span(0, 0.1)
            )
            task.info(
                tr(
                    "Candidate sites: {sites}. Demand points in the search: {points}.",
                    sites=len(prepared.catalogue.sites),
                    points=len(prepared.demand),
                )
            )
            prepared.catalogue.fill(progress.span(0.1, 0.45))
        self._siting = Siting(prepared, self._clock, self._rng)
        self._siting.search(progress.span(0.45, 0.6))
        self._model, self._safety_db = prepared.model, 0.0
        # Samples stand for their surroundings, where the zones' errors cancel.
        if prepared.is_exact and settings.zones.models.of_service(settings.service).follows_terrain:
            size = len(self._siting.covers[0].options) // _STATIONS_A_STEP
            self._safety_db = min(size * _SAFETY_DB, _MOST_SAFETY_DB)
        self._model.unseen_db += self._safety_db
        self._model.take_sites()
        can_look = prepared.is_exact and self._siting.has_scouted
        self._looks = self._looks_left = _LOOKS_AGAIN if can_look else 0
        self._verifier = Verifier(self._model, prepared.existing, task.goal, task.relief)

    def _steps(self, plan: Plan, share: float) -> int:
        """A handful of options needs few."""
        steps = min(_STEPS_A_STATION * (len(plan) + 2), _MOST_STEPS, 10 * len(self._model.costs))
        return max(int(share * steps), 6)

    def _quiet_starts(self, options: Ints) -> list[Ints]:
        """For an SFN: covers with ever less spill, each against the echoes of the one before."""

        def tried(chosen: Ints) -> Estimate:
            return self._model.estimate(tuple(Transmitter(option, 0) for option in chosen.tolist()))

        found, points = [tried(options)], np.arange(len(self.prepared.demand))
        hoped = self.prepared.base + self._siting.covers[0].coverage
        for spill_price in _SPILL_PRICES:
            if found[-1].coverage > hoped - _ANNEALED_AWAY:
                break
            needed_dbu = self._model.needed_dbu(found[-1].plan, points, 0) - _QUIETER_DB
            found.append(tried(self._siting.with_levels(needed_dbu, 0, spill_price)))
        found.sort(key=lambda each: -each.coverage)
        kept = found[: 1 if len(found[0].plan) > MANY else 2]
        return [np.array([each.option for each in start.plan], dtype=np.intp) for start in kept]

    def _starts(self) -> list[Ints]:
        """The cheapest cover, and others that suffer less from interference or higher channels."""
        siting, settings = self._siting, self._settings
        options = siting.covers[0].options
        if settings.sfn and len(options) > 1:
            return self._quiet_starts(options)
        if len(options) > settings.channel_count:
            return [options, *siting.with_fewer_stations()]
        if len(options) > 2:
            # The stations will take the lowest channels, and this is their middle.
            channel = (len(options) - 1) // 2
            other = siting.with_levels(settings.level_dbu[channel] + self._safety_db, channel)
            return [options] if set(other) == set(options) else [options, other]
        return [options]

    def _first_plan(self, progress: Progress) -> Estimate:
        starts, aim, found = self._starts(), self._aim, []
        most_followed = max(_FOLLOWED_PATHS // len(self.prepared.demand), 4 * len(starts[0]))
        self._search = search = NetworkSearch(
            self._model, self._siting.offered(), self._clock, self._rng
        )
        for place, options in progress.each(enumerate(starts), len(starts) + 1):
            plan = search.tuned(options)
            search.moves.most_followed = len(self._model.followed) + most_followed // len(starts)
            steps = self._steps(plan, 1 / len(starts) ** 0.5)
            found.append(
                search.annealed(plan, aim, steps, _HOT, 0.45 + 0.25 * (place + 1) / len(starts))
            )
        plan = min(found, key=lambda each: rank(aim, each)).plan
        search.moves.most_followed += most_followed // 2
        return search.annealed(plan, aim, self._steps(plan, 1), _HOT if starts[1:] else _WARM, 0.8)

    def _sure_coverage(self, found: Verified) -> float:
        if self.prepared.is_exact:
            return min(found.coverage, found.by_paths)
        is_sure = self._task.goal.is_area or found.coverage > 1 - _SAMPLING
        return found.coverage if is_sure else found.coverage - _SAMPLING

    def _rank(self, found: Verified) -> tuple[float, bool, float, float]:
        excess_db = float(np.maximum(found.rise_db - self._settings.max_rise_db, 0).sum())
        return (excess_db, *self._aim.rank(found.cost, self._sure_coverage(found)))

    def _repaired(self, found: Verified, extra: float) -> Estimate:
        """What the model still overstates is added to its target, with an `extra` share."""
        search, model, plan = self._search, self._model, found.plan
        bias = model.estimate(plan).coverage - self._sure_coverage(found)
        if self.prepared.is_exact:
            bias = max(bias, 0.0)
        aim = replace(self._aim, target=min(self._aim.target + bias + extra, 1.0))
        search.moves.most_followed += len(plan) // 2 + 2
        starts, may_look = [plan], self._looks_left > 0
        self._looks_left = max(self._looks_left - 1, 0)
        if 0 < len(plan) <= min(self._settings.channel_count, MANY) and not self._settings.sfn:
            if may_look:
                self._siting.look_again(model.handicap_db, model.unseen_db, aim.target)
                model.take_sites()
            options = self._siting.with_handicaps(model.handicap_db, aim.target)
            starts.append(search.tuned(options))
        repaired = [
            search.annealed(start, aim, self._steps(plan, 0.6), _WARM, 0.95) for start in starts
        ]
        return min(repaired, key=lambda each: rank(aim, each))

    def _check(self, plan: Plan, number: int, warier_db: float, progress: Progress) -> Verified:
        """`warier_db` is added to the safety margin if the plan fails."""
        with self._clock.paused():
            found = self._verifier.verified(plan, progress)
            if self.prepared.is_exact:
                is_met = self._aim.is_met(found.cost, self._sure_coverage(found))
                self._verifier.learn_coverage(found, -np.inf if is_met else warier_db, progress)
            self._verifier.learn_harm(found)
        text = tr(
            "Check {number}: stations {count}, cost {cost:.10g}, coverage {share:.2f}% by the "
            "zones and {paths:.2f}% by individual path profiles.",
            number=number,
            count=len(found.plan),
            cost=found.cost,
            share=percent(found.coverage),
            paths=percent(found.by_paths),
        )
        if (rise_db := float(found.rise_db.max(initial=0))) > self._settings.max_rise_db:
            text += " " + tr(
                "This plan is rejected: an existing station's usable field strength rises by "
                "{rise:.2f} dB.",
                rise=rise_db,
            )
        self._task.info(text)
        return found

    def _checked(self, plan: Plan, progress: Progress) -> Verified:
        """The best of the plans that were checked, each repaired from the one before."""
        usual = int(np.clip(_CHECKED_STATIONS // max(len(plan), 1), 2, _CHECKS))
        checked, last, has_passed = list[Verified](), 2 * usual, False
        while True:
            done = len(checked)
            warier_db = -np.inf if has_passed else _SAFETY_DB * (2 * done + 2 > usual)
            span = progress.span(1 - 0.75**done, 1 - 0.75 ** (done + 1))
            checked.append(found := self._check(plan, done + 1, warier_db, span))
            best = min(checked, key=self._rank)
            has_passed = not any(self._rank(best)[:2])
            if has_passed:
                if last > done + usual:
                    self._looks_left = self._looks
                last = min(last, done + usual)
            if len(checked) >= last:
                return best
            estimate = self._repaired(found, 0.0 if has_passed else _URGENCY * max(done - 1, 0))
            is_dearer = has_passed and not self._aim.has_budget and estimate.cost >= best.cost
            if is_dearer and not self.prepared.is_exact and found is best:
                # The samples cannot tell whether a plan that falls just short really does.
                estimate = self._repaired(found, -_SAMPLING_LUCK)
                is_dearer = estimate.cost >= best.cost
            while is_dearer and self._looks_left and not self._clock.is_up(0.9):
                estimate = self._repaired(best, 0.0)
                is_dearer = estimate.cost >= best.cost
            plan = estimate.plan
            if is_dearer or any(set(plan) == set(each.plan) for each in checked):
                return best

    def _curve(self, best: Verified, progress: Progress) -> list[CurvePoint]:
        """The plan, and the search's estimates for cheaper and dearer ones."""
        search, reached = self._search, self._model.estimate(best.plan).coverage
        search.seen.clear()
        search.moves.most_followed += len(best.plan) + 10
        lower, higher = reached * np.array(_CURVE_SHARES), 1 - (1 - reached) * np.array([0.6, 0.25])
        for targets in progress.each((lower, higher), 2):
            plan = best.plan
            for target in targets.tolist():
                plan = search.annealed(plan, Aim(target), self._steps(plan, 0.15), _WARM, 1).plan
        # The estimates are scaled to agree with the check.
        curve = [CurvePoint(best.cost, best.coverage, len(best.plan), True)]
        told, true = ([0, self.prepared.base, share, 1] for share in (reached, best.coverage))
        most, step = 0.0, 1 / _CURVE_POINTS
        for cost, (estimated, count) in sorted(search.seen.items()):
            coverage = float(np.interp(estimated, sorted(told), sorted(true)))
            is_in_order = (cost - best.cost) * (coverage - best.coverage) > 0
            # The checks found no such plan, so an estimate that beats the result is not believed.
            is_in_order &= self._aim.rank(cost, coverage) > self._aim.rank(best.cost, best.coverage)
            if is_in_order and coverage > most + max(step * (1 - most), 0.002):
                curve.append(CurvePoint(cost, most := coverage, count, False))
        return sorted(curve)

    def design(self, progress: Progress) -> Design:
        prepared, catalogue = self.prepared, self.prepared.catalogue
        best = self._checked(
            self._first_plan(progress.span(0, 0.15)).plan, progress.span(0.15, 0.85)
        )
        curve = self._curve(best, progress.span(0.85, 0.92))
        del self._search
        bound, without_gain = self._siting.bounds(best.coverage, progress.span(0.92, 1))
        options, channels, _ = np.reshape(best.plan, (-1, 3)).T.astype(np.intp)
        return Design(
            verified=best,
            existing=prepared.existing,
            cost=self._model.costs[options],
            channel=channels,
            on_existing_mast=catalogue.is_existing(catalogue.parts(options)[1]) == 1,
            bounds=Bounds(self._within(bound, best), without_gain),
            curve=curve,
            sites=len(catalogue.sites),
            points=len(prepared.demand),
            radius_km=catalogue.radius_km,
            is_exact=prepared.is_exact,
            largest_difference=self._largest_difference(best),
            was_cut=self._clock.was_cut,
        )

    def _largest_difference(self, best: Verified) -> tuple[float, float, float]:
        matrix = self.prepared.catalogue.matrix
        is_in_zone = np.zeros(len(matrix), dtype=bool)
        for points in best.points_in_zones:
            is_in_zone[points] = True
        shares = self._model.weights * (is_in_zone != best.is_served_by_path)
        point = int(shares.argmax())
        return float(matrix.lon_deg[point]), float(matrix.lat_deg[point]), float(shares[point])

    def _within(self, bound: float, best: Verified) -> float:
        """A bound is on the search's points, where a plan can fare worse than on its zones."""
        if self._aim.has_budget:
            return min(max(bound, best.coverage), 1.0)
        return min(bound, best.cost) if best.coverage >= self._aim.target - TIE else bound


def design_network(task: Task, settings: DesignSettings, progress: Progress = SILENT) -> Design:
    if math.isnan(settings.radius_km):
        is_large = task.ground.area_km2 > _LARGE_KM2
        settings = replace(settings, radius_km=_SHORT_RANGE_KM if is_large else _RANGE_KM)
    return _Designer(task, settings, progress).design(progress.span(0.6, 1))
