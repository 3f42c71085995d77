"""The interference among a run's stations."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..engine.field.settings import PredictionSettings
from ..engine.i18n import tr
from ..engine.interference.criteria import CompatibilityCriterion
from ..engine.interference.limited import Interference, InterferenceSettings
from ..engine.interference.margins import MarginMap
from ..engine.interference.result import InterferenceResult
from ..engine.progress import Progress
from ..engine.stations import Stations
from ..engine.terrain.raster_grid import RasterGrid
from .interference_verdicts import InterferenceVerdicts
from .interferer_doubts import caution_victims, is_on_air, log_left_out
from .prediction import require_median_time
from .protection import read_emc
from .sea_caution import caution_within
from .station_cells import StationCells
from .used_models import note_interferers_models
from .values import RunValues


def interference_settings(
    run: RunValues, zones: PredictionSettings, *, with_margins: bool
) -> InterferenceSettings:
    require_median_time(zones)
    return InterferenceSettings(
        zones,
        read_emc(run),
        is_power_sum=run.choice("SUMMATION") > 0,
        sums_minimum=run.choice("SUMMATION") == 2,
        guard_us=run.number("GUARD_US"),
        with_margins=with_margins,
        prune=not run.flag("ALL_PAIRS"),
    )


class InterferenceRun:
    """`margins` and `totals` are complete once every one of the `results` is taken."""

    def __init__(
        self,
        table: StationCells,
        stations: Stations,
        settings: InterferenceSettings,
        crs_wkt: str,
        progress: Progress,
    ) -> None:
        self._table, self._stations, run, zones = table, stations, table.run, settings.zones
        self.network = network = Interference(stations, settings, table.statuses, progress)
        table.require_any()
        run.use_criterion(CompatibilityCriterion.USABLE_FIELD)
        if (stations.proposed == 1).any():
            run.use_criterion(CompatibilityCriterion.USABLE_FIELD_RISE)
        for row in np.flatnonzero(table.statuses.failed & (stations.proposed == 1)).tolist():
            text = tr("a proposed station cannot be judged. {cause}", cause=table.about(row))
            raise table.error(text)
        log_left_out(table)
        input_doubts = {row: set(texts) for row, texts in table.statuses.cautions.items()}
        uses_sea = note_interferers_models(run, zones, stations)
        caution_victims([table], stations, is_on_air(table, stations), uses_sea=uses_sea)
        is_modelled = np.isnan(stations.radius_km) & zones.models.uses_sea(stations.service)
        caution_within(table, stations, network.radius_km, table.statuses, is_modelled)
        run.info(
            tr(
                "Pairs of stations close enough in frequency to interfere: {in_band}. Of those, "
                "computed: {computed}.",
                in_band=network.pairs_in_band,
                computed=len(network.pairs),
            )
        )
        self.margins, rows = None, np.flatnonzero(~table.statuses.failed)
        if settings.with_margins:
            places = stations.lon_deg[rows], stations.lat_deg[rows], network.farthest_km[rows]
            self.margins = MarginMap(
                RasterGrid.around(*places, run.number("CELL_M") / 1000, crs_wkt)
            )
        self.verdicts = InterferenceVerdicts(table, stations, network, input_doubts)
        self._shares, self._least_rho = list[float](), math.inf

    def results(self, progress: Progress) -> Iterator[tuple[int, InterferenceResult | None]]:
        stations = self._stations
        for row, result in enumerate(self.network.results(progress)):
            if result is not None:
                self._shares.append(result.q)
                self._least_rho = min(self._least_rho, result.rho)
                if self.margins is not None:
                    self.margins.add(stations.lon_deg[row], stations.lat_deg[row], result)
            yield row, result

    @property
    def unjudged(self) -> int:
        """The existing stations on which there is no verdict."""
        network = self.network
        is_open = (network.is_unjudged | self._table.statuses.failed) & ~network.is_proposed
        return int((is_open & ~network.is_replaced).sum())

    def totals(self) -> tuple[float, float, int]:
        """Log and give the mean Q, the least ρ, and how many stations the proposal harms."""
        run, is_proposed = self._table.run, self._stations.proposed == 1
        mean_q, harmed = float(np.mean(self._shares)), self.verdicts.harmed
        run.info(
            tr(
                "The mean interference-free share of the zone (Q) is {q:.3f}. The lowest coverage "
                "probability (ρ) is {rho:.3f}.",
                q=mean_q,
                rho=self._least_rho,
            )
        )
        if is_proposed.any():
            text = tr(
                "Existing stations that receive unacceptable interference from the proposal: "
                "{count}.",
                count=harmed,
            )
            (run.warn if harmed else run.info)(text)
            if count := self.unjudged:
                run.warn(
                    tr(
                        "Stations that could not be judged: {count}. See the column status.",
                        count=count,
                    )
                )
        return mean_q, self._least_rho, harmed
