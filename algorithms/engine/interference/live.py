"""The interference-limited zones of a network in which one station is tried elsewhere."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..geometry.shapes import Shape
from ..progress import Progress
from ..stations import Stations
from ..statuses import Statuses
from ..zones.live import LiveNetwork, Trial
from .compatibility import checked_pairs
from .limited import Interference, InterferenceSettings


class LimitedZones:
    """The `others` are on air too, and only interfere."""

    def __init__(
        self,
        network: LiveNetwork,
        others: Stations,
        settings: InterferenceSettings,
        progress: Progress,
    ) -> None:
        self._network, self._settings, self._register = network, settings, others
        self._others = self._heard_by(network.stations, progress)
        self.at_home = self.with_trial(None, progress)

    def _heard_by(self, stations: Stations, progress: Progress) -> Stations:
        """A register's stations in other bands would each cost a zone."""
        everyone, count = stations.joined(self._register), len(stations)
        rules = self._settings.zones, self._settings.emc, Statuses(len(everyone))
        pairs = checked_pairs(everyone, *rules, with_networks=True, progress=progress)[0]
        heard = pairs.interferer[pairs.victim < count]
        return self._register[np.unique(heard[heard >= count]) - count]

    def with_trial(self, trial: Trial | None, progress: Progress) -> list[Shape]:
        """By station of the network; empty for one that has no zone."""
        stations, has_failed = self._network.stations, self._network.statuses.failed.copy()
        others = self._others
        if trial is not None:
            stations = stations.with_rows(np.array([trial.row]), trial.station)
            has_failed[trial.row] = trial.zone is None
            if trial.station.freq_mhz[0] != self._network.stations.freq_mhz[trial.row]:
                others = self._heard_by(stations, progress)
        everyone = replace(stations.joined(others), proposed=np.array(0.0))
        failed = np.append(has_failed, np.zeros(len(others), dtype=bool))
        found = Interference(everyone, self._settings, Statuses(len(failed), failed), progress)
        found.unwanted.progress = progress.serial()
        results = progress.share_out(found.result, range(len(stations)))
        return [[] if result is None else result.lonlat for result in results]
