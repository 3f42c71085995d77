"""What a receiver in one station's zone gets: the wanted field, and every nuisance field."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints
from .compatibility import Signals
from .criteria import ln_coverage_probability, pairwise_margin_db
from .pairs import Pairs
from .statistics import (
    equivalent_margin_db,
    ln_chance,
    power_sum_dbu,
    tolerated_by_product_dbu,
    tolerated_by_sum_dbu,
    usable_field_dbu,
)

LIGHT_KM_PER_US = 0.299792458
# The guard interval may begin with the station's own signal, have it in the middle, or end with it.
_WINDOW_STARTS = np.array([0.0, -0.5, -1.0])[:, None, None]
_SILENT_DBU, _NO_POWER = -1000.0, 1e-37


def in_windows(further_km: Floats, later_us: Floats, guard_us: float) -> Bools:
    """By window, signal and point: whether a signal of the SFN arrives in the guard interval."""
    late_us = further_km / LIGHT_KM_PER_US + later_us[:, None]
    opens_us = _WINDOW_STARTS * guard_us
    return np.asarray((late_us >= opens_us - 1e-6) & (late_us <= opens_us + guard_us + 1e-6))


@dataclass(frozen=True)
class Reception:
    """Arrays by point, or by pair and point. `lead_db` is the station's over its SFN's next."""

    wanted_dbu: Floats
    lead_db: Floats
    steady_dbu: Floats
    tropo_dbu: Floats
    sigma_db: float

    @classmethod
    def of(
        cls,
        pairs: Pairs,
        signals: Signals,
        own_km: Floats,
        later_us: Floats,
        guard_us: float,
        sigma_db: float,
        windows: Bools | bool = True,
    ) -> Reception:
        """`later_us` is each pair's static delay less the station's own.

        In an SFN a receiver takes the best of the `windows`, which are by window and point.
        """
        station_dbu = signals.wanted_dbu[0]
        steady_dbu, tropo_dbu = pairs.nuisance_dbu(
            signals.median_dbu, signals.rare_dbu, signals.off_axis_deg
        )
        if not len(kin := np.flatnonzero(pairs.is_together)):
            return cls(
                station_dbu, np.full(station_dbu.shape, np.inf), steady_dbu, tropo_dbu, sigma_db
            )
        fields_dbu = np.vstack(
            [station_dbu, steady_dbu[kin] - (pairs.steady_db + pairs.correction_db)[kin, None]]
        )
        is_in = in_windows(
            np.vstack([own_km, signals.distance_km[kin]]) - own_km,
            np.append(0.0, later_us[kin]),
            guard_us,
        )
        sums = np.maximum((is_in * 10 ** (fields_dbu / 10)).sum(axis=1) * windows, _NO_POWER)
        adds = np.take_along_axis(is_in, sums.argmax(axis=0)[None, None], axis=0)[0, 1:]
        for nuisance_dbu in (steady_dbu, tropo_dbu):
            nuisance_dbu[kin] = np.where(adds, _SILENT_DBU, nuisance_dbu[kin])
        lead_db = station_dbu - signals.median_dbu[kin].max(axis=0)
        return cls(10 * np.log10(sums.max(axis=0)), lead_db, steady_dbu, tropo_dbu, sigma_db)

    @cached_property
    def worse_dbu(self) -> Floats:
        return np.maximum(self.steady_dbu, self.tropo_dbu)

    def at(self, points: Ints) -> Reception:
        by_point = self.wanted_dbu[points], self.lead_db[points]
        by_pair = self.steady_dbu[:, points], self.tropo_dbu[:, points]
        return Reception(*by_point, *by_pair, self.sigma_db)

    def plus(self, nuisance_dbu: Floats) -> Reception:
        """With one more interferer, of which only the worse nuisance field strength is known."""
        steady_dbu, tropo_dbu = (
            np.vstack([fields_dbu, nuisance_dbu])
            for fields_dbu in (self.steady_dbu, self.tropo_dbu)
        )
        return Reception(self.wanted_dbu, self.lead_db, steady_dbu, tropo_dbu, self.sigma_db)

    def rho(self) -> Floats:
        margins_db = pairwise_margin_db(
            self.wanted_dbu, np.array([self.steady_dbu, self.tropo_dbu])
        )
        return np.exp(ln_coverage_probability(margins_db, self.sigma_db).sum(axis=0))

    def usable_dbu(
        self,
        emin_dbu: float,
        is_power_sum: bool,
        counted: Bools | slice = slice(None),
        *,
        sums_minimum: bool = False,
    ) -> Floats:
        """Eu. A power sum that `sums_minimum` has Emin among its terms, as in GE06."""
        nuisance_dbu = self.worse_dbu[counted].T
        if sums_minimum:
            return power_sum_dbu(
                np.column_stack([nuisance_dbu, np.full(len(nuisance_dbu), emin_dbu)])
            )
        if is_power_sum:
            return power_sum_dbu(nuisance_dbu, emin_dbu)
        return usable_field_dbu(nuisance_dbu, self.sigma_db, emin_dbu)

    def tolerated_dbu(
        self, usable_dbu: Floats, emin_dbu: float, is_power_sum: bool, *, sums_minimum: bool = False
    ) -> Floats:
        """The nuisance field strength of one more interferer that takes Eu to `usable_dbu`."""
        nuisance_dbu, usable_dbu = self.worse_dbu.T.astype(float), usable_dbu.astype(float)
        if sums_minimum:
            nuisance_dbu = np.column_stack([nuisance_dbu, np.full(len(nuisance_dbu), emin_dbu)])
        if is_power_sum or sums_minimum:
            found_dbu = tolerated_by_sum_dbu(nuisance_dbu, usable_dbu)
        else:
            found_dbu = tolerated_by_product_dbu(nuisance_dbu, self.sigma_db, usable_dbu)
        # Emin may have been rounded to single precision on its way here.
        return np.where(usable_dbu >= emin_dbu - 1e-4, found_dbu, -np.inf)

    def protection_db(self, is_power_sum: bool) -> Floats:
        """Positive where the wanted field beats the interference; quicker than `usable_dbu`."""
        if is_power_sum:
            return self.wanted_dbu - power_sum_dbu(self.worse_dbu.T)
        margins_db = pairwise_margin_db(self.wanted_dbu, self.worse_dbu)
        return equivalent_margin_db(ln_chance(margins_db, self.sigma_db).sum(axis=0), self.sigma_db)
