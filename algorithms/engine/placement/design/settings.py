"""What a network must achieve, and what it can be built of."""

from __future__ import annotations

import math
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...channels.raster import Raster
from ...clock import Clock
from ...field.settings import PredictionSettings
from ...interference.limited import InterferenceSettings
from ...prices import Prices
from ...services import service_of
from ...stations import Stations
from ...zones.levels import levels_dbu

# Coverages this close are the same.
TIE = 1e-9


@dataclass(frozen=True)
class Aim:
    """The least cost that reaches `target`; or, with a `budget`, the most coverage within it."""

    target: float = 0.95
    budget: float = math.nan

    @property
    def has_budget(self) -> bool:
        return not math.isnan(self.budget)

    def is_met(self, cost: float, coverage: float) -> bool:
        return cost <= self.budget if self.has_budget else coverage >= self.target - TIE

    def rank(self, cost: float, coverage: float) -> tuple[bool, float, float]:
        """The better plan has the lower one. Of those that fail, the nearest is best."""
        is_met = self.is_met(cost, coverage)
        if is_met == self.has_budget:
            return not is_met, -round(coverage, 9), cost
        return not is_met, cost, -coverage


@dataclass(frozen=True)
class DesignSettings:
    """`channels` are the available ones. With a name in `sfn`, all new stations share one.

    No station is counted on beyond `radius_km`; NaN suits it to the territory.
    """

    interference: InterferenceSettings
    prices: Prices
    service: str
    channels: Raster
    aim: Aim = Aim()
    gain_dbd: float = 0.0
    emin_dbu: float = math.nan
    pol: str = "H"
    system: str = ""
    sfn: str = ""
    max_rise_db: float = 0.5
    radius_km: float = math.nan
    seed: int = 1
    time_limit_s: float = 30.0

    @property
    def zones(self) -> PredictionSettings:
        return self.interference.zones

    @property
    def times_pct(self) -> tuple[float, float]:
        return 50.0, self.interference.emc.tropo_time_pct

    def guard_us(self, service: str) -> float:
        typed_us = self.interference.guard_us
        return service_of(service).guard_us if math.isnan(typed_us) else typed_us

    def in_sfn(self, stations: Stations) -> Bools:
        """Those that have the name of the new SFN."""
        name = self.sfn.casefold()
        return np.array(
            [bool(name) and sfn.strip().casefold() == name for sfn in stations.sfn], bool
        )

    def on_channels(self, places: Ints) -> Stations:
        """New stations with no site yet, on the channels at these places of the list."""
        # An FM station is wider than a step of its raster, so its bandwidth is left to the presets.
        nowhere, is_fm = np.zeros(len(places)), self.channels.services == ("fm",)
        return Stations(
            nowhere,
            nowhere,
            service=np.array(self.service, dtype=object),
            freq_mhz=self.channels.freq_mhz[places],
            bw_mhz=nowhere + np.nan if is_fm else self.channels.width_mhz[places],
            emin_dbu=np.array(self.emin_dbu),
            pol=np.array(self.pol, dtype=object),
            system=np.array(self.system, dtype=object),
            sfn=np.array(self.sfn, dtype=object),
            proposed=np.array(1.0),
        )

    @property
    def channel_count(self) -> int:
        return len(self.channels.channels)

    @cached_property
    def level_dbu(self) -> Floats:
        """The minimum field strength, by channel."""
        return levels_dbu(self.on_channels(np.arange(self.channel_count)), self.zones)

    @cached_property
    def band_ends(self) -> Ints:
        """The lowest and highest channel of each band. Field strengths are computed on these."""
        band = self.channels.band
        is_end = (np.diff(band, prepend=-1) > 0) | (np.diff(band, append=band[-1] + 1) > 0)
        return np.flatnonzero(is_end)

    def on_channel(self, at_ends_dbu: Floats, place: int) -> Floats:
        """From values by band end, linear in the logarithm of the frequency."""
        upper = int(self.band_ends.searchsorted(place))
        if self.band_ends[upper] == place:
            return np.asarray(at_ends_dbu[upper])
        low_mhz, high_mhz = self.channels.freq_mhz[self.band_ends[upper - 1 : upper + 1]]
        share = math.log(self.channels.freq_mhz[place] / low_mhz) / math.log(high_mhz / low_mhz)
        return np.asarray((1 - share) * at_ends_dbu[upper - 1] + share * at_ends_dbu[upper])


class SearchClock(Clock):
    """It stands still while field strengths are computed."""

    @contextmanager
    def paused(self) -> Iterator[None]:
        elapsed_s = self.elapsed_s
        yield
        self._start = time.perf_counter() - elapsed_s
