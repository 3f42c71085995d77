"""The stations on air that bear on a new network."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...antennas.transmitter import require_frequency
from ...arrays import Bools, Ints
from ...field.sources import refuse_unknown_services
from ...interference.pairs import Pairs, find_pairs
from ...stations import Stations
from ...statuses import Statuses
from ..territory.ground import Ground
from .settings import DesignSettings


def related_pairs(settings: DesignSettings, stations: Stations) -> Pairs:
    rx_m, protection = settings.zones.receiver_m(stations), settings.interference.emc.protection
    everyone = np.ones(len(stations), dtype=bool)
    return find_pairs(stations, rx_m, everyone, protection, Statuses(len(stations)), True)[0]


def in_play(settings: DesignSettings, existing: Stations, new: Stations, serves: Bools) -> Ints:
    """Those that serve, or share a band with a new station; and those that interfere with them."""
    pairs = related_pairs(settings, existing.joined(new))
    matters = np.append(serves, np.ones(len(new), dtype=bool))
    matters[pairs.victim[pairs.interferer >= len(existing)]] = True
    matters[pairs.interferer[matters[pairs.victim]]] = True
    return np.flatnonzero(matters[: len(existing)])


def _transmits(stations: Stations, service: str) -> Bools:
    return np.asarray((stations.service == service) & (stations.receive != 1))


def is_local(stations: Stations, service: str, ground: Ground) -> Bools:
    """Those that transmit the network's service in the territory."""
    rows = np.flatnonzero(_transmits(stations, service) & ~np.isnan(stations.lon_deg))
    found = np.zeros(len(stations), dtype=bool)
    if len(rows):
        points = ground.plane.points(stations.lon_deg[rows], stations.lat_deg[rows])
        found[rows] = ground.territory.contains(points)
    return found


def is_pinned(stations: Stations, service: str) -> Bools:
    """Those kept from an earlier design: fixed, and not yet on air."""
    return np.asarray(
        _transmits(stations, service) & (stations.fixed == 1) & (stations.proposed == 1)
    )


def is_serving(stations: Stations, service: str, ground: Ground) -> Bools:
    is_own = is_local(stations, service, ground) & (stations.fixed == 1)
    return np.asarray(is_own | is_pinned(stations, service))


@dataclass(frozen=True)
class Existing:
    """`rows` are their places in the run's stations.

    Only the pinned ones are `proposed`: like new ones they get no protection, and must give it.
    """

    stations: Stations
    rows: Ints
    serves: Bools

    @classmethod
    def of(
        cls, stations: Stations, statuses: Statuses, settings: DesignSettings, ground: Ground
    ) -> Existing:
        require_frequency(stations, statuses)
        refuse_unknown_services(stations, ~statuses.failed, statuses)
        rows = np.flatnonzero(~statuses.failed)
        usable = stations[rows]
        serves = is_serving(usable, settings.service, ground)
        usable = replace(usable, proposed=is_pinned(usable, settings.service).astype(float))
        new = settings.on_channels(np.arange(settings.channel_count))
        kept = in_play(settings, usable, new, serves)
        return cls(usable[kept], rows[kept], serves[kept])

    def __len__(self) -> int:
        return len(self.rows)

    def without(self, is_lost: Bools) -> Existing:
        kept = np.flatnonzero(~is_lost)
        return Existing(self.stations[kept], self.rows[kept], self.serves[kept])
