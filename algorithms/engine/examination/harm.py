"""What each of several alternative proposals does to one existing station.

The test points and the rule are those of `Interference`. A proposal's field strength follows its
ERP dB for dB, so one calculation tells at which ERP each point is harmed.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..interference.compatibility import Signals
from ..interference.network import VALUES_AT_ONCE, Network
from ..interference.pairs import Pairs
from ..interference.reception import Reception, in_windows
from ..interference.rise import Rise
from ..interference.statistics import power_difference_dbu
from ..progress import Progress

# The greatest rise is found to this precision.
_RISE_STEP_DB = 1e-4
_NO_POINTS = np.zeros((4, 0))


@dataclass(frozen=True)
class Harm:
    """`points` has the azimuth and the distance of test points from the existing station, then
    from what gain over the requested ERP each is harmed, and up to what gain.

    The last is finite only in an SFN, where a stronger signal can turn from an echo into a help.
    """

    rise: Rise
    points: Floats

    @property
    def is_refused(self) -> bool:
        return bool(harms_at(self.points, 0.0).any())

    def in_brief(self) -> Harm:
        """Without the points that are harmed only at gains at which another already is."""
        from_db, to_db = self.points[2:]
        least_db = from_db[np.isinf(to_db)].min(initial=np.inf)
        return Harm(self.rise, self.points[:, from_db <= least_db])


def harms_at(points: Floats, gain_db: float | Floats) -> Bools:
    return np.asarray((points[2] < gain_db) & (gain_db < points[3]))


def most_gain_db(points: Floats) -> float:
    """If the requested ERP harms, the highest lower one that does not; else where harm begins."""
    gain_db = 0.0
    while (is_harmed := harms_at(points, gain_db)).any():
        gain_db = float(points[2, is_harmed].min())
    return gain_db if gain_db < 0 else float(points[2, points[2] >= 0].min(initial=np.inf))


class _Places(NamedTuple):
    """Test points of one kind, and the existing interferers that count there."""

    azimuth_deg: Floats
    distance_km: Floats
    is_edge: bool
    old: Pairs


class _Situation:
    """At some test points of a station: the reception before, and that without a replaced one."""

    def __init__(
        self, network: Network, row: int, places: _Places, tried: Pairs, heard: Pairs
    ) -> None:
        self._network, self._row, self._tried, self._is_edge = network, row, tried, places.is_edge
        old, azimuth_deg, distance_km = places.old, places.azimuth_deg, places.distance_km
        signals = network.signals(row, old.joined(heard), azimuth_deg, distance_km)
        before = network.received(row, old, signals.of_pairs(slice(len(old))), distance_km)
        at = np.arange(len(distance_km))
        if not places.is_edge:
            # Ground that was not served cannot be lost.
            at = np.flatnonzero(self._is_served(before))
        self._before, self._signals = before.at(at), signals.at(at)
        self._places = np.array([azimuth_deg[at], distance_km[at]])
        self._old_dbu = network.usable_dbu(row, self._before)
        self._staying = np.flatnonzero(old.interferer != network.replaces[tried.interferer[0]])
        self._pairs, self._first_tried = old.joined(tried), len(old)
        self._rest, self._rest_dbu = self._before, self._old_dbu
        if len(self._staying) < len(old):
            self._rest = self._received(self._staying)
            self._rest_dbu = network.usable_dbu(row, self._rest)
        proposal_signals = self._signals.of_pairs(slice(len(old), None))
        self._nuisance_dbu = np.maximum(*tried.nuisance_dbu(*proposal_signals[1:4]))

    def _is_served(self, reception: Reception) -> Bools:
        settings, level_dbu = self._network.settings, self._network.level_dbu[self._row]
        if settings.sums_minimum:
            return reception.wanted_dbu >= self._network.usable_dbu(self._row, reception)
        is_protected = reception.protection_db(settings.is_power_sum) >= 0
        return np.asarray(is_protected & (reception.wanted_dbu >= level_dbu))

    def _received(self, pairs: Ints, windows: Bools | bool = True) -> Reception:
        signals: Signals = self._signals.of_pairs(pairs)
        return self._network.received(
            self._row, self._pairs[pairs], signals, self._places[1], windows
        )

    def _tolerated_dbu(self, reception: Reception, usable_dbu: Floats) -> Floats:
        settings = self._network.settings
        return self._with_spread(reception).tolerated_dbu(
            usable_dbu,
            self._network.level_dbu[self._row],
            settings.is_power_sum,
            sums_minimum=settings.sums_minimum,
        )

    def _with_spread(self, reception: Reception) -> Reception:
        """The spread comes with the pairs, and a station may have had none."""
        return replace(reception, sigma_db=float(self._tried.sigma_db[0]))

    def harmed_points(self, accepted_rise_db: float) -> Iterator[Floats]:
        """For each proposal, in the rows of `Harm.points`."""
        accepted_dbu = ceiling_dbu = self._old_dbu + accepted_rise_db
        if not self._is_edge:
            ceiling_dbu = np.maximum(accepted_dbu, self._rest.wanted_dbu)
        from_db = self._tolerated_dbu(self._rest, ceiling_dbu) - self._nuisance_dbu
        for trial in range(len(self._tried)):
            gains_db = [(from_db[trial], np.full(len(ceiling_dbu), np.inf))]
            if self._tried.is_together[trial]:
                switch_db, until_db = self._in_sfn_db(trial, accepted_dbu)
                gains_db = [(from_db[trial], switch_db), (switch_db, until_db)]
            yield np.hstack(
                [
                    np.array([*self._places, low_db, high_db])[:, low_db < high_db]
                    for low_db, high_db in gains_db
                ]
            )

    def _in_sfn_db(self, trial: int, accepted_dbu: Floats) -> tuple[Floats, Floats]:
        """The gain from which a receiver takes the proposal's signal into its guard interval; and
        that up to which the echoes that this shuts out then harm it."""
        network, pair = self._network, self._first_tried + trial
        later_us, guard_us = network.timing_us(self._row, self._pairs[pair : pair + 1])
        further_km = self._signals.distance_km[pair] - self._places[1]
        holds_it = in_windows(further_km[None], later_us, guard_us)[:, 0]
        can_add, field_dbu = holds_it.any(axis=0), self._signals.median_dbu[pair]
        tuned = self._received(self._staying, holds_it | ~can_add)
        switch_db = power_difference_dbu(self._rest.wanted_dbu, tuned.wanted_dbu) - field_dbu
        usable_dbu = network.usable_dbu(self._row, tuned)
        until_db = power_difference_dbu(usable_dbu, tuned.wanted_dbu) - field_dbu
        until_db = np.where(
            usable_dbu > accepted_dbu, np.inf if self._is_edge else until_db, -np.inf
        )
        return np.where(can_add, switch_db, np.inf), until_db

    def rises(self) -> Iterator[Floats]:
        """For each proposal, the points where its greatest rise may be, in the rows of a `Rise`."""
        counts = np.ones(self._nuisance_dbu.shape, dtype=bool)
        if not self._is_edge:
            counts = self._nuisance_dbu > self._tolerated_dbu(self._rest, self._rest.wanted_dbu)
        trials, points = self._likely_worst(counts & ~self._tried.is_together[:, None])
        new_dbu = self._new_dbu(trials, points)
        for trial in range(len(self._tried)):
            at, usable_dbu = points[trials == trial], new_dbu[trials == trial]
            if self._tried.is_together[trial]:
                after = self._received(np.append(self._staying, self._first_tried + trial))
                usable_dbu = self._network.usable_dbu(self._row, after)
                at = np.flatnonzero(self._is_edge | (after.wanted_dbu < usable_dbu))
                usable_dbu = usable_dbu[at]
            yield np.array([*self._places[:, at], self._old_dbu[at], usable_dbu])

    def _new_dbu(self, trials: Ints, points: Ints) -> Floats:
        after = self._with_spread(self._rest).at(points).plus(self._nuisance_dbu[trials, points])
        return self._network.usable_dbu(self._row, after)

    def _likely_worst(self, counts: Bools) -> tuple[Ints, Ints]:
        """Proposals and points. Many interferers of one Eu never give a greater rise than a single
        one does, so that bound clears most points once the rise at one is known."""
        if not len(trials := np.flatnonzero(counts.any(axis=1))):
            return trials, trials
        counts, nuisance_dbu = counts[trials], self._nuisance_dbu[trials]
        first = np.where(counts, nuisance_dbu - self._old_dbu, -np.inf).argmax(axis=1)
        rise_db = self._new_dbu(trials, first) - self._old_dbu[first]
        ceiling_dbu = (self._old_dbu + rise_db[:, None] + _RISE_STEP_DB).ravel()
        single_dbu = np.tile(self._rest_dbu, len(trials))[None]
        single = Reception(
            ceiling_dbu, ceiling_dbu, single_dbu, single_dbu, float(self._tried.sigma_db[0])
        )
        tolerated_dbu = single.tolerated_dbu(
            ceiling_dbu, -math.inf, self._network.settings.is_power_sum
        )
        may_exceed = counts & (nuisance_dbu > tolerated_dbu.reshape(counts.shape))
        rows, points = np.nonzero(may_exceed)
        return np.append(trials, trials[rows]), np.append(first, points)


def existing_pairs(network: Network, row: int) -> Pairs:
    """A station's interferers before any proposal."""
    pairs = network.pairs_of(row)
    return pairs[np.flatnonzero(~network.is_proposed[pairs.interferer])]


def _test_places(network: Network, row: int, tried: Pairs, progress: Progress) -> Iterator[_Places]:
    """The proposals are one station on several channels, and so have the same test points."""
    old, site = existing_pairs(network, row), tried.interferer[:1]
    azimuth_deg = network.edge_azimuths_deg(row, site)
    yield _Places(azimuth_deg, network.edge_km(row, azimuth_deg), True, old)
    if len((nearby := network.nearby_places(row, site))[0]):
        yield _Places(*nearby, False, old)
    cells, felt = network.sheet_cells(row, old, True)
    azimuth_deg, distance_km = (values[cells] for values in network.sheet(row).polar())
    kin, level_dbu = old[np.flatnonzero(old.is_together)], network.level_dbu[row]
    is_reached = distance_km <= network.protected_km(row, old)
    for at in progress.checked(_batches(np.flatnonzero(is_reached), len(kin))):
        is_reached[at] = (
            network.reception(row, kin, azimuth_deg[at], distance_km[at]).wanted_dbu >= level_dbu
        )
    for at in progress.checked(_batches(np.flatnonzero(is_reached), len(felt) + len(tried))):
        yield _Places(azimuth_deg[at], distance_km[at], False, felt)


def _batches(points: Ints, pair_count: int) -> list[Ints]:
    count = math.ceil(len(points) * (pair_count + 1) / VALUES_AT_ONCE)
    return np.array_split(points, count) if count else []


def harms_to(
    network: Network, tried: Pairs, accepted_rise_db: float, gain_db: Floats, progress: Progress
) -> list[Harm]:
    """`tried` are the pairs of one existing station with one proposal, on several channels.

    The terrain is followed in the detail that a proposal needs at `gain_db` over its ERP.
    """
    row = int(tried.victim[0])
    points: list[list[Floats]] = [[_NO_POINTS] for _ in range(len(tried))]
    rises: list[list[Floats]] = [[] for _ in range(len(tried))]
    for places in _test_places(network, row, tried, progress):
        situation = _Situation(network, row, places, tried, tried.raised(gain_db))
        found = zip(situation.harmed_points(accepted_rise_db), situation.rises())
        for trial, (harmed, risen) in enumerate(found):
            points[trial].append(harmed)
            rises[trial].append(risen)
    return [
        Harm(Rise.greatest(np.hstack(risen)), np.hstack(harmed))
        for harmed, risen in zip(points, rises)
    ]
