"""What the review dock shows, computed as the algorithms would with their defaults."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsVectorLayer

from ..engine import station_fields as fields
from ..engine.antennas.transmitter import erp_dbw
from ..engine.arrays import Floats
from ..engine.errors import RadioZonesError
from ..engine.fees.charges import Assignments, Tariff, charge
from ..engine.fees.territories import Territories
from ..engine.i18n import tr
from ..engine.statuses import Statuses
from ..engine.zones.live import LiveNetwork, Trial
from ..engine.zones.service_zones import needs_heights
from ..layers.doubts.sea_doubts import takes_sea_as_land
from ..layers.reading.dem import open_terrain
from ..layers.reading.polygons import read_territories, shapes_of
from ..layers.reading.positions import positions_deg
from ..layers.reading.table import Table
from ..layers.run import Run
from ..runs.fee_rates import bandwidths_mhz, factors
from ..runs.sea_caution import sea_caution
from .dialog import plan_parameters, zone_parameters
from .zones import service_zones

MAX_STATIONS, _MOST_LISTED = 2000, 8


@dataclass(frozen=True)
class Sources:
    """Copies of the user's layers, which one other thread may read."""

    stations: QgsVectorLayer
    terrain: list[Any]
    categories: QgsVectorLayer | None = None
    pattern_folders: Sequence[str] = ()
    # Those of the stations' own layer, since a copy numbers its features anew.
    feature_ids: Sequence[int] = ()
    # What names a category, where no field is called name.
    category_field: str = ""


class Fee(NamedTuple):
    """Each part is a category's name, its km², its weight and its fee."""

    parts: list[tuple[str, float, float, float]]
    out_km2: float
    total: float
    note: str


class Interferer(NamedTuple):
    row: int
    apart_km: float
    offset_mhz: float
    nuisance_dbu: float


class Review:
    """Use it from one thread, and close it. The categories are the territory too."""

    def __init__(
        self, sources: Sources, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        given = {"INPUT": sources.stations, "DEM": sources.terrain}
        algorithm: Any = service_zones.ServiceZones().create()
        self.run = run = Run(
            algorithm, given, context, feedback, folders=sources.pattern_folders, offered=["DEM"]
        )
        self._fee_notes: list[str] = []
        self._progress = progress = run.progress(0, 1)
        with ExitStack() as opened:
            if sources.terrain:
                run.terrain = opened.enter_context(open_terrain(run, None, progress))
            settings = zone_parameters.zone_settings(run)
            wanted = (*service_zones.EXTRA_FIELDS, fields.SFN, fields.OFFSET12, fields.DELAY_US)
            self.table, stations = zone_parameters.stations_of(run, wanted, needs_heights, settings)
            if sources.feature_ids and self.table.index_of(fields.ID) is None:
                self.table.ids = list(map(str, sources.feature_ids))
            # A station that failed has no position in `stations`, and can be clicked all the same.
            self.lonlat_deg = positions_deg(self.table, progress, Statuses(len(self.table)))
            self._categories = (
                None if sources.categories is None else Table(run, sources.categories, progress)
            )
            if (table := self._categories) is not None and table.find("category", "name") is None:
                table.fields.rename(table.fields.indexOf(sources.category_field), "name")
            territory = [] if self._categories is None else shapes_of(self._categories, progress)
            self.network = LiveNetwork(
                stations, self.table.statuses, settings, run.terrain, territory, progress
            )
            self._opened = opened.pop_all()

    def with_sea_caution(self, trial: Trial) -> Trial:
        """The dock has no sea layer, so all its paths are taken as land."""
        statuses = Statuses(1, reword=self.run.reword)
        if trial.zone is None:
            return replace(trial, status=self.run.reword(trial.status))
        statuses.inherit(0, trial.status, [sea_caution()])
        if takes_sea_as_land(self.run, trial.station, 0, trial.zone, self.network.settings):
            statuses.caution(0, sea_caution())
        return replace(trial, status=statuses.text(0))

    def close(self) -> None:
        self._opened.close()

    def warnings(self) -> list[str]:
        return [*self.run.warnings, *(self.run.terrain.warnings if self.run.terrain else ())]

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
        note = " ".join([*assumed, *self._fee_notes[:3]])
        total = charge(assignments, tariff, lambda _rows: ()).total_fee
        return Fee(sorted(parts, key=lambda part: -part[3]), overlay.out_km2, total, note)

    def interferers(self, trial: Trial) -> tuple[float, float, list[Interferer]]:
        """Q, ρ and the worst interferers, with the station where it is being tried."""
        from ..engine.interference.limited import Interference, InterferenceSettings

        if trial.zone is None:
            raise RadioZonesError(tr("It has no zone."))
        everyone, row = self.network.stations, trial.row
        is_near = ~self.network.statuses.failed & ~(
            np.abs(everyone.freq_mhz - everyone.freq_mhz[row]) > 100
        )
        others = np.flatnonzero(is_near & (np.arange(len(everyone)) != row))
        stations, statuses = trial.station.joined(everyone[others]), Statuses(len(others) + 1)
        emc = replace(plan_parameters.emc_settings(self.run), tropo_time_pct=1.0)
        settings = InterferenceSettings(self.network.settings, emc)
        interference = Interference(stations, settings, statuses, self._progress)
        result = interference.result(0, self._progress)
        if result is None:
            raise RadioZonesError(statuses.text(0))
        offsets_mhz = stations.freq_mhz[result.interferers] - stations.freq_mhz[0]
        columns = others[result.interferers - 1], result.apart_km, offsets_mhz, result.nuisance_dbu
        worst = list(map(Interferer, *(column[:_MOST_LISTED].tolist() for column in columns)))
        return result.q, result.rho, worst

    def summary(self) -> list[float]:
        """Stations with a zone, km² covered, per cent of the territory, and all ERP in kW."""
        network, is_on = self.network, ~self.network.statuses.failed
        each_dbw = erp_dbw(network.stations, network.settings.presets, Statuses(len(is_on)))[is_on]
        share_pct = 100 * network.covered_km2 / network.territory_km2
        return [
            float(is_on.sum()),
            network.covered_km2,
            share_pct,
            float(np.nansum(10 ** (each_dbw / 10 - 3))),
        ]
