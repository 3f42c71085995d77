"""Which stations are near enough in frequency to matter to one another."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ..arrays import Bools, Floats, Texts, first_known
from ..services import SERVICES
from ..services.bandwidth import Bandwidths
from ..stations import Stations
from .protection import Protection

# Of its frequency, for a station of unknown bandwidth. Ours: a 7 MHz channel in Band III is 4%.
UNKNOWN_WIDTH_SHARE = 0.05
_SLACK_MHZ = 1e-6


class FrequencyReach:
    """Two stations matter if a protection ratio reaches their offset, or their bands touch.

    Either may be the wanted one. The ratios of every system of a service count.
    """

    def __init__(self, protection: Protection, bandwidths: Bandwidths) -> None:
        self._bandwidths = bandwidths
        # By the service of one and of the other: ranges of the other's frequency less the one's.
        self._ranges_mhz: dict[tuple[str, str], set[tuple[float, float]]] = {}
        for ratio in protection.ratios:
            low_mhz, high_mhz = ratio.offsets_mhz[0], ratio.offsets_mhz[-1]
            for unwanted in ratio.unwanted:
                for pair, sign in (((ratio.wanted, unwanted), 1), ((unwanted, ratio.wanted), -1)):
                    ranges = self._ranges_mhz.setdefault(pair, set())
                    for side in (1, -1) if ratio.is_curve else (sign,):
                        ends_mhz = side * low_mhz, side * high_mhz
                        ranges.add((min(ends_mhz), max(ends_mhz)))

    @classmethod
    def read(cls, presets_folder: Path | None = None) -> FrequencyReach:
        return cls(Protection.read(presets_folder), Bandwidths.read(presets_folder))

    def _half_widths_mhz(self, stations: Stations, service: Texts) -> Floats:
        usual_mhz = self._bandwidths.usual_mhz(service, stations.system, stations.freq_mhz)[0]
        return first_known(stations.bw_mhz, usual_mhz, UNKNOWN_WIDTH_SHARE * stations.freq_mhz) / 2

    def matters(self, station: Stations, others: Stations) -> Bools:
        """For each of the `others`, against the one `station`. With no frequency, anyone may.

        A station with no known service is taken to be of the other's.
        """
        is_stated = np.array([code in SERVICES for code in others.service], dtype=bool)
        code, offset_mhz = station.service[0], others.freq_mhz - station.freq_mhz[0]
        theirs = np.where(is_stated, others.service, code)
        found = np.isnan(offset_mhz)
        their_half_mhz = self._half_widths_mhz(others, theirs)
        for other in set(theirs):
            service = code if code in SERVICES else other
            half_mhz = self._half_widths_mhz(station, np.array([service], dtype=object))
            is_near = np.abs(offset_mhz) <= half_mhz + their_half_mhz + _SLACK_MHZ
            for low_mhz, high_mhz in self._ranges_mhz.get((service, other), ()):
                is_near |= np.abs(offset_mhz - offset_mhz.clip(low_mhz, high_mhz)) <= _SLACK_MHZ
            found |= is_near & (theirs == other)
        return found
