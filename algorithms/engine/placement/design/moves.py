"""The changes that the search with interference tries on a plan."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats, Ints, Points
from .cover_search import NOTHING, drawn
from .network_model import Estimate, NetworkModel, Plan, Transmitter
from .reception import UNSERVED

# Delays are multiples of this share of the guard interval.
_DELAY_STEP = 1 / 16
# A replacement is drawn more freely than it is accepted, since its gain is only an estimate.
_FREEDOM = (0.02, 0.06, 0.15)
# What a receiving antenna may give away, where it cannot turn its back on an interferer.
_UNLUCKY_DB = (0, 3, 8)
# In a plan of many stations a replacement is for the open points near one place.
MANY = 12
_NEAREST_SHARE = 4.0
_OPTIONS_AT_ONCE, _HELD, _DRAWS = 500, 1000, 8

# To avoid a neighbour with a negative protection ratio, a frequency may be higher by this share.
_WEAK_TIE_SHARE = 0.015


class Moves:
    """`options` are those that a new station is drawn from, by their field strengths in whole dB.

    Interference is computed from `most_followed` sites and masts at most, since each takes time.
    `penalty` is the price of all the demand, and `usual` that of a station.
    """

    def __init__(self, model: NetworkModel, options: Ints, rng: np.random.Generator) -> None:
        self._model, self._catalogue, self._rng = model, model.catalogue, rng
        catalogue, settings = model.catalogue, model.catalogue.settings
        self._channels, self._is_sfn = settings.channel_count, bool(settings.sfn)
        self._guard_us = settings.guard_us(settings.service)
        self._options = np.unique(options)
        self._site, self._mast = catalogue.parts(self._options)[:2]
        self._costs = self._followed_costs = model.costs[self._options]
        self._field_dbu = np.empty((len(model.weights), len(self._options)), dtype=np.int8)
        for start in range(0, len(self._options), _OPTIONS_AT_ONCE):
            part = slice(start, start + _OPTIONS_AT_ONCE)
            site, mast, antenna, power = catalogue.parts(self._options[part])
            aim_db = catalogue.antennas.towards_db(antenna[:, None], catalogue.azimuth_deg[site])
            field_dbu = catalogue.kilowatt_dbu[0, site, mast] + catalogue.erp_dbkw[power, None]
            self._field_dbu[:, part] = np.clip((field_dbu + aim_db).round(), -127, 126).T
        self._gains: dict[bytes, Floats] = {}
        self._followed_count = self.most_followed = 0
        self.penalty = self.usual = 1.0
        # By channel, the options that were found to harm an existing station.
        self.harmful: dict[int, list[int]] = {}

    def _pick(self, choices: tuple[float, ...]) -> float:
        return choices[int(self._rng.random() * len(choices))]

    def sites(self, plan: Plan) -> Ints:
        return self._catalogue.parts(np.array([each.option for each in plan], dtype=np.intp))[0]

    def _places(self, plan: Plan) -> Points:
        return self._catalogue.sites.points[self.sites(plan)]

    def ranked_channels(self, plan: Plan) -> Ints:
        """Those least tied to the stations on air come first, and of those the lowest."""
        relations, count = self._model.relations, self._channels
        others = [*(station.channel for station in plan), *range(count, len(relations.level_dbu))]
        ties = (relations.ratio_db[:count, others] > 0).sum(axis=1)
        freq_mhz = self._catalogue.settings.channels.freq_mhz
        weak_ties = relations.is_related[:count, others].sum(axis=1)
        return np.lexsort((weak_ties + np.log(freq_mhz) / _WEAK_TIE_SHARE, ties))

    def _some_channel(self, plan: Plan) -> int:
        place = (int(self._rng.geometric(0.5)) - 1) % self._channels
        return int(self.ranked_channels(plan)[place])

    def _open_costs(self, plan: Plan) -> Floats:
        """Infinite on a site that is taken, or can no longer be followed."""
        costs, followed = self._costs, self._model.followed
        if len(followed) >= self.most_followed:
            if len(followed) != self._followed_count:
                is_followed = np.zeros(self._catalogue.shape[:2], dtype=bool)
                is_followed[tuple(np.transpose(followed))] = True
                self._followed_costs = np.where(is_followed[self._site, self._mast], costs, np.inf)
                self._followed_count = len(followed)
            costs = self._followed_costs
        is_taken = np.zeros(len(self._catalogue.sites), dtype=bool)
        is_taken[self.sites(plan)] = True
        return np.where(is_taken[self._site], np.inf, costs)

    def _gains_at(self, points: Ints, needed_dbu: Ints) -> Floats:
        if (key := points.tobytes() + needed_dbu.tobytes()) not in self._gains:
            if len(self._gains) > _HELD:
                self._gains.clear()
            serves = self._field_dbu[points] >= needed_dbu[:, None]
            weights = self._model.weights[points].astype(np.float32)
            self._gains[key] = np.einsum("p,po->o", weights, serves.astype(np.float32))
        return self._gains[key]

    def _harmless(self, energies: Floats, channel: int) -> int:
        """Draw an option that by itself harms no existing station on this channel."""
        harmful, temperature = (
            self.harmful.setdefault(channel, []),
            self._pick(_FREEDOM) * self.usual,
        )
        for _ in range(_DRAWS):
            energies[harmful] = np.inf
            row = drawn(energies, 0.0, temperature, self._rng)
            if row == NOTHING or not self._model.protected:
                return row
            if self._model.loads((Transmitter(int(self._options[row]), channel),)).max() <= 1:
                return row
            harmful.append(row)
        return NOTHING

    def _added(
        self, plan: Plan, points: Ints, shortfall: float, like: Transmitter | None
    ) -> tuple[Plan, Bools]:
        """With a station for these open points if one is worth its cost; and those it may serve."""
        rng = self._rng
        if self._is_sfn and plan:
            channel = plan[0].channel
        elif like is None or (not self._is_sfn and rng.random() < 0.4):
            channel = self._some_channel(plan)
        else:
            channel = like.channel
        needed_dbu = self._model.needed_dbu(plan, points, channel)
        is_raised = needed_dbu > self._model.relations.level_dbu[channel] + 0.01
        needed_dbu = np.clip(needed_dbu + is_raised * self._pick(_UNLUCKY_DB), -126, 127)
        whole_dbu = needed_dbu.round().astype(np.int8)
        gains = np.minimum(self._gains_at(points, whole_dbu), shortfall * self._pick((1, 1, 1.3)))
        energies = self._open_costs(plan) - self.penalty * gains.astype(float)
        if (row := self._harmless(energies, channel)) == NOTHING:
            return plan, points < 0
        delay_us = 0.0
        if self._is_sfn and plan:
            away_km = np.abs(self._places(plan) - self._catalogue.sites.points[self._site[row]])
            delay_us = (like or plan[away_km.argmin()]).delay_us
        station = Transmitter(int(self._options[row]), channel, delay_us)
        return (*plan, station), self._field_dbu[points, row] >= whole_dbu

    def _replaced(self, now: Estimate, target: float) -> Plan:
        """Up to two neighbours go, and up to two stations come."""
        rng, plan, weights = self._rng, now.plan, self._model.weights
        lifted, places = (
            rng.permutation(len(plan))[: int(rng.random() < 0.8)].tolist(),
            self._places(plan),
        )
        if lifted and len(plan) > 1 and rng.random() < 0.3:
            nearest = np.argsort(np.abs(places - places[lifted[0]]), kind="stable")[1:4]
            lifted.append(int(nearest[rng.integers(len(nearest))]))
        kept = tuple(station for row, station in enumerate(plan) if row not in lifted)
        is_open = now.servers == UNSERVED
        if lifted:
            orphans = np.flatnonzero((now.servers == lifted[0]) | (now.servers == lifted[-1]))
            is_open[orphans] = self._model.servers(kept, orphans) == UNSERVED
        points = np.flatnonzero(is_open)
        shortfall = target - 1 + float(weights[points].sum())
        if len(plan) > MANY and len(points):
            spots, sums = self._catalogue.demand.points, weights[points].cumsum()
            focus = (
                places[lifted[0]]
                if lifted
                else spots[points[sums.searchsorted(rng.random() * sums[-1])]]
            )
            away_km = np.abs(spots - focus)
            points = points[away_km[points] <= np.quantile(away_km, _NEAREST_SHARE / len(plan))]
        likes = [*(plan[row] for row in lifted), None]
        for like in likes[: max(len(lifted), 1 + (rng.random() < 0.3))]:
            if shortfall > 0:
                kept, serves = self._added(kept, points, shortfall, like)
                points, shortfall = (
                    points[~serves],
                    shortfall - float(weights[points[serves]].sum()),
                )
        return kept

    def _refitted(self, station: Transmitter) -> Transmitter:
        """With the next mast or transmitter, or another antenna."""
        rng, shape = self._rng, self._catalogue.shape
        site, mast, antenna, power = map(int, np.unravel_index(station.option, shape))
        step, dice = int(self._pick((-1, 1))), rng.random()
        if dice < 0.4 and shape[2] > 1:
            turned = 1 + (antenna - 1 + step) % (shape[2] - 1)
            antenna = int(self._pick((0, turned, turned)) if antenna else rng.integers(1, shape[2]))
            power -= int(rng.random() < 0.4) * (1 if antenna else -1)
        elif dice < 0.7:
            mast, power = mast + step, power - step * int(rng.random() < 0.5)
        else:
            power += step
        option = int(np.ravel_multi_index((site, mast, antenna, power), shape, mode="clip"))
        is_known = self._model.is_followed(option) or len(self._model.followed) < self.most_followed
        return (
            station._replace(option=option)
            if is_known and self._model.costs[option] < np.inf
            else station
        )

    def moved(self, now: Estimate, target: float) -> Plan:
        rng, plan, dice = self._rng, list(now.plan), self._rng.random()
        if dice < 0.5 or not plan:
            return self._replaced(now, target)
        row, other = rng.integers(len(plan), size=2).tolist()
        if dice < 0.75 or not (self._is_sfn or self._channels > 1):
            plan[row] = self._refitted(plan[row])
        elif self._is_sfn and dice > 0.998:
            channel = self._some_channel(())
            plan = [station._replace(channel=channel) for station in plan]
        elif self._is_sfn:
            step_us = self._pick((-6, -3, -1, 1, 3, 6)) * _DELAY_STEP * self._guard_us
            plan[row] = plan[row]._replace(delay_us=round(plan[row].delay_us + step_us, 1))
        elif dice < 0.88:
            rest = (*plan[:row], *plan[row + 1 :])
            plan[row] = plan[row]._replace(channel=self._some_channel(rest))
        else:
            channels = plan[other].channel, plan[row].channel
            for at, channel in zip((row, other), channels):
                plan[at] = plan[at]._replace(channel=channel)
        return tuple(plan)
