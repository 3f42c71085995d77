"""The fee of one station of a review."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...engine.arrays import Floats
from ...engine.errors import RadioZonesError
from ...engine.fees.charges import Assignments, Tariff, charge
from ...engine.fees.territories import Territories
from ...engine.i18n import tr
from ...engine.progress import Progress
from ...engine.statuses import Statuses
from ...engine.zones.live import Trial
from ...layers.reading.polygons import read_territories
from ...layers.reading.station_table import StationTable
from ...layers.reading.table import Table
from ...runs.fee_rates import bandwidths_mhz, factors


class Fee(NamedTuple):
    """Each part is a category's name, its km², its weight and its fee."""

    parts: list[tuple[str, float, float, float]]
    out_km2: float
    total: float
    note: str


class StationFees:
    def __init__(self, table: StationTable, categories: Table | None, progress: Progress) -> None:
        self.table, self.run, self._categories, self._progress = (
            table,
            table.run,
            categories,
            progress,
        )
        self._fee_notes: list[str] = []

    @cached_property
    def _territories(self) -> Territories:
        if self._categories is None:
            raise RadioZonesError(tr("Choose a layer of categories."))
        said = len(self.run.warnings)
        found = read_territories(
            self._categories, "CATEGORY_FIELD", "WEIGHT_FIELD", None, self._progress
        )
        self._fee_notes, self.run.warnings = self.run.warnings[said:], self.run.warnings[:said]
        return found

    @cached_property
    def _rates(self) -> tuple[list[Floats], Statuses]:
        with self.table.aside() as faults:
            return [bandwidths_mhz(self.table), *factors(self.table)], faults

    def fee(self, trial: Trial, unit_price: float) -> Fee:
        if trial.zone is None:
            raise RadioZonesError(tr("It has no zone."))
        tariff = Tariff(self._territories, unit_price=unit_price)
        overlay = self._territories.overlay(trial.zone.lonlat)
        (bw_mhz, time_share, weight), faults = self._rates
        if faults.failed[trial.row]:
            raise RadioZonesError(faults.failures[trial.row])
        if np.isnan(bw_mhz[trial.row]):
            raise RadioZonesError(tr("Its bw_mhz is empty. Fill it in."))
        at = [trial.row]
        assignments = Assignments([overlay], bw_mhz[at], time_share[at], weight[at])
        parts = tariff.part_fees(overlay, assignments.rate_mhz[0])
        assumed = [
            tr("Caution: {text}", text=self.run.reword(text))
            for text in faults.cautions.get(trial.row, ())
        ]
        # The dock reads the stations, and cannot know how a layer of their zones was charged.
        basis = tr("It is by the unit price. A fee by a tariff or an expression will differ.")
        note = " ".join([basis, *assumed, *self._fee_notes[:3]])
        total = charge(assignments, tariff, lambda _rows: ()).total_fee
        return Fee(sorted(parts, key=lambda part: -part[3]), overlay.out_km2, total, note)
