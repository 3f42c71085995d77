"""A register, and trials of proposals against it: each proposal alone, on each of its channels."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from .. import station_fields
from ..antennas import transmitter
from ..arrays import Bools, Floats, Ints
from ..coverage.people import People
from ..geometry.shapes import Shape
from ..interference.changes import NEW
from ..interference.limited import Interference, InterferenceSettings
from ..interference.pairs import reach_mhz
from ..interference.protection import Protection
from ..interference.result import InterferenceResult
from ..progress import Progress
from ..stations import Stations
from ..statuses import Statuses
from .harm import Harm, harms_to, most_gain_db

# The highest ERP is rounded down to 0.01 dB, from this far below the first harm.
_CLEARANCE_DB = 0.001


@dataclass(frozen=True)
class ExaminationSettings:
    interference: InterferenceSettings
    accepted_rise_db: float = 0.5
    people: People | None = None


@dataclass(frozen=True)
class Trials:
    """A row for each proposal and channel: the proposal's number, and the row that it replaces."""

    stations: Stations
    proposal: Ints
    replaces: Ints

    def __len__(self) -> int:
        return len(self.proposal)

    def __getitem__(self, rows: Ints) -> Trials:
        return Trials(self.stations[rows], self.proposal[rows], self.replaces[rows])


@dataclass(frozen=True)
class Finding:
    """One trial. `harms` and the interferers in `reception` go by the rows of the register.

    `max_erp_dbw` is +∞ where no station limits it, and −∞ where no ERP is low enough.
    """

    erp_dbw: float
    max_erp_dbw: float
    limited_by: int | None
    harms: dict[int, Harm]
    reception: InterferenceResult
    people: float

    @property
    def harmed(self) -> list[int]:
        """The worst first."""
        refusing = (row for row, harm in self.harms.items() if harm.is_refused)
        return sorted(refusing, key=lambda row: -self.harms[row].rise.db)

    @property
    def rise_db(self) -> float:
        return max((harm.rise.db for harm in self.harms.values()), default=0.0)

    @property
    def merit(self) -> tuple[float, ...]:
        """A harmless channel is judged by what it serves, any other by the ERP that it allows."""
        served = np.nan_to_num(self.people), self.reception.area_km2
        if self.harmed:
            return 0, self.max_erp_dbw, -self.rise_db, *served
        return 1, *served, self.max_erp_dbw


def _within(freq_mhz: Floats, centres_mhz: Floats, half_mhz: Floats) -> Bools:
    """Whether each frequency lies in any of the bands."""
    is_known = ~np.isnan(centres_mhz)
    starts_mhz, ends_mhz = (np.sort((centres_mhz + sign * half_mhz)[is_known]) for sign in (-1, 1))
    return np.asarray(starts_mhz.searchsorted(freq_mhz, "right") > ends_mhz.searchsorted(freq_mhz))


def relevant_rows(register: Stations, trials: Trials, protection: Protection) -> Ints:
    """Those near enough in frequency to be disturbed, and those that disturb them or a proposal."""
    everyone, count = register.joined(trials.stations), len(register)
    freq_mhz, half_mhz = everyone.freq_mhz, reach_mhz(everyone, protection) + 1e-6
    tried_mhz = np.unique(trials.stations.freq_mhz)
    is_wanted = tried_mhz.searchsorted(freq_mhz + half_mhz, "right") > tried_mhz.searchsorted(
        freq_mhz - half_mhz
    )
    is_relevant = _within(freq_mhz, freq_mhz[is_wanted], half_mhz[is_wanted])[:count]
    # One with no frequency may be on any.
    is_relevant |= np.isnan(register.freq_mhz)
    return np.union1d(np.flatnonzero(is_relevant), trials.replaces[trials.replaces != NEW])


class Examiner:
    """`rows` are those of the register that its `network` has; the trials follow them there."""

    def __init__(
        self,
        register: Stations,
        trials: Trials,
        settings: ExaminationSettings,
        progress: Progress,
        on_air: Bools,
    ) -> None:
        self.register, self.trials, self.settings, self.on_air = register, trials, settings, on_air
        rows = relevant_rows(register, trials, settings.interference.emc.protection)
        self.rows = rows = rows[on_air[rows]]
        # The rows serve as ids, since those of a register may repeat.
        existing = replace(
            register[rows], id=rows.astype(str).astype(object), proposed=np.array(0.0)
        )
        replaces = np.where(trials.replaces == NEW, "", trials.replaces.astype(str)).astype(object)
        proposed = replace(trials.stations, replaces=replaces, proposed=np.array(1.0))
        self.statuses = Statuses(len(rows) + len(trials))
        self.network = Interference(
            existing.joined(proposed),
            settings.interference,
            self.statuses,
            progress,
            alternatives=True,
        )
        presets = settings.interference.zones.presets
        self.erp_dbw = transmitter.erp_dbw(trials.stations, presets, Statuses(len(trials)))

    def place_of(self, trial: int) -> int:
        """Its row in the network."""
        return len(self.rows) + trial

    def _pairs_that_matter(self, gain_db: Floats, progress: Progress) -> Ints:
        """Of the network's pairs, those in which a trial, with its gain, disturbs the register."""
        network = self.network
        at = np.flatnonzero(network.is_proposed[network.pairs.interferer])
        at = at[~np.isnan(gain_db[network.pairs.interferer[at] - len(self.rows)])]
        raised = network.pairs[at].raised(gain_db[network.pairs.interferer[at] - len(self.rows)])
        return at[network.matters(raised, network.apart_km[at], progress.quiet())]

    def _harms(
        self, at: Ints, gain_db: Floats, progress: Progress, *, in_brief: bool
    ) -> Iterator[tuple[int, int, Harm]]:
        """For each of these pairs: the trial, the row of the register, and the harm."""
        network, groups = self.network, defaultdict(list)
        pairs, trial = network.pairs[at], network.pairs.interferer[at] - len(self.rows)
        for place, key in enumerate(
            zip(pairs.victim.tolist(), self.trials.proposal[trial].tolist())
        ):
            groups[key].append(place)

        def of_group(places: list[int], inner: Progress) -> list[tuple[int, int, Harm]]:
            tried, trials = pairs[np.array(places)], trial[places]
            found = harms_to(network, tried, self.settings.accepted_rise_db, gain_db[trials], inner)
            row = int(self.rows[tried.victim[0]])
            return [
                (number, row, harm.in_brief() if in_brief else harm)
                for number, harm in zip(trials.tolist(), found)
            ]

        # Neighbours in frequency share their interferers, whose losses then stay in memory.
        rising = sorted(groups, key=lambda key: network.stations.freq_mhz[key[0]])
        network.unwanted.progress = progress.serial() if len(rising) > 1 else progress.quiet()
        for found in progress.share_out(of_group, [groups[key] for key in rising]):
            yield from found

    def harms_in_full(self, trial: int, progress: Progress) -> dict[int, Harm]:
        """At its requested ERP, with every test point."""
        gain_db = np.where(np.arange(len(self.trials)) == trial, 0.0, np.nan)
        found = self._harms(
            self._pairs_that_matter(gain_db, progress), gain_db, progress, in_brief=False
        )
        return {row: harm for _, row, harm in found}

    def _all_harms(self, progress: Progress) -> list[dict[int, Harm]]:
        """Where the requested ERP harms nobody, a higher one may reach stations further off."""
        harms: list[dict[int, Harm]] = [{} for _ in range(len(self.trials))]
        gain_db = np.zeros(len(harms))
        felt = self._pairs_that_matter(gain_db, progress)
        for trial, row, harm in self._harms(felt, gain_db, progress.span(0, 0.9), in_brief=True):
            harms[trial][row] = harm
        gain_db = np.array([_gain_db(found)[0] for found in harms])
        gain_db = np.fmin(gain_db, station_fields.ERP_DBW.high - self.erp_dbw)
        gain_db[gain_db <= 0] = np.nan
        further = self._pairs_that_matter(gain_db, progress)
        if not self.network.unwanted.has_shadows:
            further = np.setdiff1d(further, felt)
        for trial, row, harm in self._harms(further, gain_db, progress.span(0.9, 1), in_brief=True):
            # The verdict on the requested ERP stands as 'Interference' gives it.
            points = harm.points[:, harm.points[3] > 0]
            points[2] = np.maximum(points[2], 0)
            harms[trial][row] = Harm(harms[trial].get(row, harm).rise, points)
        return harms

    def findings(self, progress: Progress) -> list[Finding | None]:
        """One for each trial; None where the statuses say why not."""
        harms = self._all_harms(progress.span(0, 0.8))
        places = [self.place_of(trial) for trial in range(len(harms))]
        results = self.network.results(progress.span(0.8, 1), places)
        return [
            None
            if reception is None
            else self._finding(trial, harms[trial], reception, progress.quiet())
            for trial, reception in enumerate(results)
        ]

    def _finding(
        self, trial: int, harms: dict[int, Harm], reception: InterferenceResult, progress: Progress
    ) -> Finding:
        erp_dbw, (gain_db, limited_by) = float(self.erp_dbw[trial]), _gain_db(harms)
        max_erp_dbw = float(np.floor(100 * (erp_dbw + gain_db - _CLEARANCE_DB)) / 100)
        if gain_db >= 0:
            max_erp_dbw = max(max_erp_dbw, erp_dbw)
        if max_erp_dbw > station_fields.ERP_DBW.high - 1:
            max_erp_dbw, limited_by = math.inf, None
        elif max_erp_dbw < station_fields.ERP_DBW.low:
            max_erp_dbw = -math.inf
        people = self.people_in(reception.lonlat, progress)
        # The zones of a whole band would fill the memory.
        reception = replace(reception, lonlat=[], interferers=self.rows[reception.interferers])
        return Finding(erp_dbw, max_erp_dbw, limited_by, harms, reception, people)

    def people_in(self, lonlat: Shape, progress: Progress) -> float:
        if self.settings.people is None:
            return math.nan
        return self.settings.people.inside(lonlat, progress) if lonlat else 0.0


def _gain_db(harms: dict[int, Harm]) -> tuple[float, int | None]:
    """The most over the requested ERP that harms nobody, and the station that sets it."""
    gain_db = most_gain_db(np.hstack([np.zeros((4, 0)), *(harm.points for harm in harms.values())]))
    limiting = (row for row, harm in harms.items() if (harm.points[2] == gain_db).any())
    return gain_db, next(limiting, None)
