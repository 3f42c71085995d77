"""Annealing on the interference-limited coverage, over sites, equipment, channels and delays."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Ints
from ...clock import Clock
from .moves import MANY, Moves
from .network_model import Estimate, NetworkModel, Plan, Transmitter
from .settings import Aim

_MOST_CHANNELS_TRIED = 16
# A change of equipment is first tried where its field strength comes within this of the level.
_NEAR_DB = 12.0
_COLDEST, _HELD = 0.002, 1000


def rank(aim: Aim, estimate: Estimate) -> tuple[float, bool, float, float]:
    return (estimate.harm, *aim.rank(estimate.cost, estimate.coverage))


class NetworkSearch:
    """`seen` has the most coverage found at each cost, of the plans that harm nobody."""

    def __init__(
        self, model: NetworkModel, options: Ints, clock: Clock, rng: np.random.Generator
    ) -> None:
        self._model, self._clock, self._rng = model, clock, rng
        self.moves = Moves(model, options, rng)
        self._estimates: dict[Plan, Estimate] = {}
        self.seen: dict[float, tuple[float, int]] = {}

    def _estimate(self, plan: Plan) -> Estimate:
        if plan not in self._estimates:
            if len(self._estimates) > _HELD:
                self._estimates.clear()
            self._estimates[plan] = self._model.estimate(plan)
        found = self._estimates[plan]
        if not found.harm and found.coverage > self.seen.get(found.cost, (0.0, 0))[0]:
            self.seen[found.cost] = found.coverage, len(plan)
        return found

    def _tried_channels(self, plan: Plan) -> list[int]:
        return list(map(int, self.moves.ranked_channels(plan)[:_MOST_CHANNELS_TRIED]))

    def tuned(self, options: Ints) -> Plan:
        """With a channel for each station in turn, the costliest first; or one for them all."""

        def best(plans: Iterator[Plan]) -> Plan:
            found = map(self._estimate, self._clock.progress.checked(plans))
            return min(found, key=lambda each: (each.harm, -round(each.coverage, 9))).plan

        ordered = options[np.argsort(-self._model.costs[options], kind="stable")].tolist()
        if self._model.catalogue.settings.sfn:
            channels = self._tried_channels(())
            return best(tuple(Transmitter(each, at) for each in ordered) for at in channels)
        plan: Plan = ()
        for option in ordered:
            plan = best((*plan, Transmitter(option, at)) for at in self._tried_channels(plan))
        return plan

    def _energy(self, cost: float, coverage: float, harm: float, target: float) -> float:
        """Coverage beyond the target counts a little: it is what lets a later move save."""
        shortfall, moves = target - coverage, self.moves
        for_harm = harm * max(3 * moves.usual, moves.penalty / 2)
        return cost + moves.penalty * max(shortfall, 0.2 * shortfall) + for_harm

    def _hoped_coverage(self, now: Estimate, plan: Plan) -> float | None:
        """A quick look at the points near the stations that change, where that saves time.

        A station that only loses power, or changes its channel or delay, acts from afar.
        """
        model, catalogue = self._model, self._model.catalogue
        old, new = ({station.option for station in each} for each in (now.plan, plan))
        is_quick = len(plan) <= MANY and all(map(model.is_followed, new - old))
        if now.harm or is_quick or not model.followed:
            return None
        if set(self.moves.sites(plan).tolist()) == set(self.moves.sites(now.plan).tolist()) and (
            all(map(model.is_followed, new))
        ):
            return None
        site, mast, _, power = catalogue.parts(np.array(sorted(old ^ new), dtype=np.intp))
        fields_dbu = catalogue.kilowatt_dbu[0, site, mast] + catalogue.erp_dbkw[power, None]
        least_dbu = catalogue.settings.level_dbu.min() - _NEAR_DB
        near = np.flatnonzero((fields_dbu > least_dbu).any(axis=0))
        is_served = model.servers(plan, near, hastily=True) >= 0
        change = is_served.astype(int) - (now.servers[near] >= 0)
        return now.coverage + float((model.weights[near] * change).sum())

    def _temperatures(self, steps: int, hottest: float, share: float) -> Iterator[float]:
        """The first steps are always made, so that a plan is repaired however late it is."""
        for step, temperature in enumerate(np.geomspace(hottest, _COLDEST, steps).tolist()):
            if step >= min(steps // 5, 200) and self._clock.is_up(share):
                return
            self._clock.progress.check()
            yield temperature * self.moves.usual

    def annealed(self, start: Plan, aim: Aim, steps: int, hottest: float, share: float) -> Estimate:
        """The best plan met. `hottest` is a share of a station's cost, `share` one of the clock."""
        self._estimates.clear()  # the model may have learnt since
        now = best = self._estimate(start)
        moves = self.moves
        moves.harmful.clear()
        moves.usual = max(now.cost / max(len(start), 1), float(self._model.costs.min()), 1e-9)
        moves.penalty = 3 * max(now.cost, moves.usual) / max(now.coverage, 0.01)
        most, pace = 300 * moves.penalty, 1 + max(0.05 / (len(start) + 2), 8 / steps)
        for temperature in self._temperatures(steps, hottest, share):
            target = aim.target
            if aim.has_budget:
                target = best.coverage + 0.003 if best.cost <= aim.budget else 0.0
            is_short = now.coverage < target and not now.cost > aim.budget
            moves.penalty = min(moves.penalty * (pace if is_short else pace**-2), most)
            if set(plan := moves.moved(now, target)) == set(now.plan):
                continue
            limit = self._energy(*now[1:4], target) + temperature * self._rng.exponential()
            hoped = None if plan in self._estimates else self._hoped_coverage(now, plan)
            cost = self._model.cost(plan)
            if hoped is not None and self._energy(cost, hoped, 0, target) > limit + temperature:
                could_win = aim.rank(cost, hoped) < aim.rank(best.cost, best.coverage)
                if not (could_win and aim.is_met(cost, hoped)):
                    continue
            found = self._estimate(plan)
            if rank(aim, found) < rank(aim, best):
                best = found
            if self._energy(*found[1:4], target) <= limit:
                now = found
        return best
