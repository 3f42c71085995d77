"""The search's estimate of a plan: its interference-limited coverage, and the harm that it does."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Bools, Floats, Ints, first_known
from ...stations import Stations
from .catalogue import Catalogue
from .existing import Existing
from .protection import Protected
from .reception import UNSERVED, Relations, Signals
from .settings import SearchClock
from .unwanted import UnwantedFields

# With a lower protection ratio a station harms only near itself, where the time does not matter.
_FAR_REACHING_DB = -10.0
# An existing station this far below every level is left out.
_NEGLIGIBLE_DB = 25.0
_HELD_VALUES = 20_000_000
_NONE = np.zeros(0, dtype=np.intp)


class Transmitter(NamedTuple):
    """`channel` is a place in the list of available ones."""

    option: int
    channel: int
    delay_us: float = 0.0


Plan = tuple[Transmitter, ...]


class Estimate(NamedTuple):
    """`harm` is 0 if every existing station is protected. `servers` are places in the plan."""

    plan: Plan
    cost: float
    coverage: float
    harm: float
    servers: Ints


class NetworkModel:
    """`handicap_db` is taken off each site's wanted field strength at each point.

    It is `unseen_db` for a site whose zone no check has drawn.
    """

    def __init__(
        self,
        catalogue: Catalogue,
        existing: Existing,
        relations: Relations,
        protected: Protected,
        clock: SearchClock,
    ) -> None:
        settings, demand = catalogue.settings, catalogue.demand
        self.catalogue, self.relations, self.protected = catalogue, relations, protected
        self.weights, self._clock, self._progress = demand.weights, clock, clock.progress.quiet()
        self._fields = UnwantedFields(settings, demand.plane, demand.points)
        self._first, self._serves = settings.channel_count, existing.serves
        self._delay_us = first_known(existing.stations.delay_us, 0.0)
        self._existing = self._fields.signals(existing.stations, self._progress)
        self.existing_handicap_db = np.zeros(self._existing.wanted_dbu.shape, dtype=np.float32)
        # By existing station and wanted kind.
        most_dbu = self._existing.tropospheric_dbu.max(axis=1)[:, None]
        nuisance_dbu = most_dbu + relations.ratio_db[self._first :]
        self._is_felt = nuisance_dbu > relations.level_dbu - _NEGLIGIBLE_DB
        self._unwanted: dict[tuple[int, int], Floats] = {}
        self._held: dict[tuple[int, int, bool], Floats] = {}
        self.handicap_db: Floats = np.zeros((0, len(demand)), dtype=np.float32)
        self.unseen_db: Floats = np.zeros(len(demand), dtype=np.float32)
        self.costs = catalogue.costs()

    def take_sites(self) -> None:
        """Those that the catalogue has gained, with the handicaps of a site not yet seen."""
        self.costs = self.catalogue.costs()
        count = len(self.catalogue.azimuth_deg) - len(self.handicap_db)
        self.handicap_db = np.vstack([self.handicap_db, np.tile(self.unseen_db, (count, 1))])

    def forget(self) -> None:
        """After a change of the handicaps."""
        self._held.clear()

    @property
    def followed(self) -> list[tuple[int, int]]:
        """The sites and masts whose interference has been computed."""
        return list(self._unwanted)

    def is_followed(self, option: int) -> bool:
        _, masts, antennas, powers = self.catalogue.shape
        return divmod(option // (antennas * powers), masts) in self._unwanted

    def least_usable_dbu(self, channels: Ints) -> Floats:
        """By channel and point: no new station is usable below this among the existing ones."""
        relations = self.relations
        found_dbu = np.tile(relations.level_dbu[channels, None], len(self.weights))
        for row, place in zip(*np.nonzero(self._is_felt[:, channels])):
            ends = np.array(self._first + row), channels[place]
            if not relations.is_together[ends]:
                fields_dbu = self._existing.median_dbu[row], self._existing.tropospheric_dbu[row]
                behind_dbu = relations.nuisance_dbu(ends, *fields_dbu, np.array(180.0))
                found_dbu[place] = np.maximum(found_dbu[place], behind_dbu)
        return found_dbu

    def _unwanted_dbu(self, site: int, mast: int) -> Floats:
        """For 1 kW ERP: by band end, share of the time and point."""
        if (site, mast) not in self._unwanted:
            catalogue, sites = self.catalogue, self.catalogue.sites[site : site + 1]
            stations = catalogue.kilowatt_stations(
                sites, catalogue.masts_m(sites)[:, mast], catalogue.settings.band_ends
            )
            with self._clock.paused():
                found_dbu = self._fields.dbu(stations, self._progress)
            self._unwanted[site, mast] = found_dbu.swapaxes(0, 1)
        return self._unwanted[site, mast]

    def _signals(self, option: int, channel: int, reaches_far: bool) -> Floats:
        if (key := (option, channel, reaches_far)) in self._held:
            return self._held[key]
        catalogue, settings = self.catalogue, self.catalogue.settings
        site, mast, antenna, power = map(int, np.unravel_index(option, catalogue.shape))
        found = np.empty((len(Signals._fields), len(self.weights)), dtype=np.float32)
        found[:3] = settings.on_channel(catalogue.kilowatt_dbu[:, site, mast], channel)
        if reaches_far:
            found[1:3] = settings.on_channel(self._unwanted_dbu(site, mast), channel)
        found[:3] += catalogue.antennas.towards_db(antenna, catalogue.azimuth_deg[site])
        found[:3] += catalogue.erp_dbkw[power]
        found[0] -= self.handicap_db[site]
        place, plane, points = (
            catalogue.sites.points[site],
            catalogue.demand.plane,
            self._fields.points,
        )
        found[3] = np.angle(place - points, deg=True)
        found[4] = plane.length_km(plane.offsets(place, catalogue.sites.turns[site], points))
        if len(self._held) * found.size > _HELD_VALUES:
            self._held.clear()
        self._held[key] = found
        return found

    def _others(self, channels: Ints) -> Ints:
        """The existing stations that serve, and then those that the servers feel."""
        serving = np.flatnonzero(self._serves)
        is_felt = self._is_felt[:, np.append(channels, self._first + serving)].any(axis=1)
        return np.append(serving, np.flatnonzero(is_felt & ~self._serves))

    def _on_air(
        self, plan: Plan, rows: list[Floats], points: Ints | slice, wanted: Ints, *, plain: bool
    ) -> tuple[Signals, Ints, Floats]:
        """With the existing stations: the signals, the kinds and the delays."""
        channels = np.array([station.channel for station in plan], dtype=np.intp)
        others = self._others(np.append(channels, wanted))
        for row in others.tolist():
            rows.append(existing := np.array([column[row] for column in self._existing]))
            if not plain:
                existing[0] -= self.existing_handicap_db[row]
        none = np.zeros((len(Signals._fields), 0, len(self.weights[points])), dtype=np.float32)
        signals = np.stack([row[:, points] for row in rows], axis=1) if rows else none
        delay_us = np.append([station.delay_us for station in plan], self._delay_us[others])
        kind = np.append(channels, self._first + others)
        return Signals(*signals), kind, delay_us.astype(np.float32)

    def _rows(self, plan: Plan, wanted: Ints, *, hastily: bool) -> list[Floats]:
        channels = np.array([station.channel for station in plan], dtype=np.intp)
        wanted = np.concatenate([channels, wanted, self._first + np.flatnonzero(self._serves)])
        is_far = self.relations.ratio_db[channels][:, wanted] > _FAR_REACHING_DB
        np.fill_diagonal(is_far, False)
        return [
            self._signals(option, channel, far and (not hastily or self.is_followed(option)))
            for (option, channel, _), far in zip(plan, map(any, is_far.tolist()))
        ]

    def _servers(
        self, plan: Plan, rows: list[Floats], points: Ints | slice, *, plain: bool
    ) -> Ints:
        on_air = self._on_air(plan, rows, points, _NONE, plain=plain)
        return self.relations.servers(*on_air, len(plan) + int(self._serves.sum()))

    def servers(
        self, plan: Plan, points: Ints | slice = slice(None), *, hastily: bool = False
    ) -> Ints:
        """Places in the plan, and after those among the existing stations that serve.

        `hastily`, a station that is not followed yet interferes only by its median, and nearby.
        """
        return self._servers(plan, self._rows(plan, _NONE, hastily=hastily), points, plain=False)

    def needed_dbu(self, plan: Plan, points: Ints, channel: int) -> Floats:
        """Roughly the field strength with which one more station would serve these points."""
        wanted = np.array([channel])
        plan = tuple(each for each in plan if self.relations.is_related[each.channel, channel])
        on_air = self._on_air(
            plan, self._rows(plan, wanted, hastily=True), points, wanted, plain=True
        )
        return self.relations.needed_dbu(*on_air, channel)

    def served_by_paths(self, plan: Plan, stations: Stations) -> Bools:
        """Of a plan's stations as they will be stored, with no allowance for the zones."""
        rows = list(np.stack(self._fields.signals(stations, self._progress), axis=1))
        return self._servers(plan, rows, slice(None), plain=True) != UNSERVED

    def loads(self, plan: Plan) -> Floats:
        with self._clock.paused():
            return self.protected.loads([(station.option, station.channel) for station in plan])

    def cost(self, plan: Plan) -> float:
        return float(self.costs[[station.option for station in plan]].sum())

    def estimate(self, plan: Plan) -> Estimate:
        servers, harm = self.servers(plan), 0.0
        if self.protected:
            loads = self.loads(plan)
            harm = float((0.3 + np.log(loads[loads > 1])).sum())
        coverage = float(self.weights[servers != UNSERVED].sum())
        return Estimate(plan, self.cost(plan), coverage, harm, servers)
