"""What the review dock shows, by the settings of a search, or else by the project's."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import replace
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from ...engine import station_fields as fields
from ...engine.antennas.transmitter import erp_dbw
from ...engine.arrays import Floats
from ...engine.coverage.live_demand import Limited, LiveDemand, Service
from ...engine.errors import RadioZonesError
from ...engine.field.settings import PredictionSettings
from ...engine.geometry.shapes import Shape, from_shapely
from ...engine.i18n import tr
from ...engine.progress import Progress
from ...engine.search_record import DESIGN, SELECT
from ...engine.stations import Stations
from ...engine.statuses import Statuses
from ...engine.zones.live import LiveNetwork, Trial
from ...engine.zones.service_zones import needs_heights
from ...layers.doubts.sea_doubts import takes_sea_as_land
from ...layers.reading.dem import open_terrain
from ...layers.reading.polygons import read_shapes, shapes_of
from ...layers.reading.positions import positions_deg
from ...layers.reading.station_table import StationTable
from ...layers.reading.table import Table
from ...layers.run import Run
from ...runs.protection import nuisance_fields
from ...runs.radiating import height_settings, read_radiating
from ...runs.sea_caution import sea_caution
from ...runs.used_models import edition_in
from ..dialog import plan_parameters, zone_parameters
from ..zones import service_zones
from .card import Card, Edit
from .demand import Population, ReviewedDemand, read_demand
from .existing import read_existing, without_picks
from .fees import Fee, StationFees
from .proposal import Proposal, proposal_of
from .sources import Sources
from .trying import NO_EDIT, Change, Draft, Tried, Trying

if TYPE_CHECKING:
    from ...engine.interference.limited import InterferenceSettings

MAX_STATIONS, _MOST_LISTED = 2000, 8


class Interferer(NamedTuple):
    row: int
    apart_km: float
    offset_mhz: float
    nuisance_dbu: float


class Answer(NamedTuple):
    """`curves` are the trial's by azimuth. There is a `service` where there is a demand."""

    trial: Trial
    curves: tuple[Floats, Floats, Floats]
    service: Service | None
    change: Change
    card: Card
    draft: Draft


def without_typed_values(warnings: list[str]) -> list[str]:
    """A result holds the typed values in its cells, so it is no news that none was needed."""
    of_typed = tuple(f"{field.name}: " for field in fields.ALL)
    return [text for text in warnings if not text.startswith(of_typed)]


class Review:
    """Use it from one thread, and close it. With no search, the categories are the territory."""

    def __init__(
        self,
        sources: Sources,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        is_stale: Callable[[], bool] = bool,
    ) -> None:
        """Once it `is_stale`, any work of it is given up."""
        self.search = search = sources.search
        self.feature_ids, self._notes = sources.feature_ids, sources.notes
        given = {"INPUT": sources.stations, "DEM": sources.terrain}
        algorithm: Any = search.algorithm if search else service_zones.ServiceZones().create()
        parameters = {**(search.parameters if search else sources.settings), **given}
        self.counts_interference = algorithm.name() == DESIGN
        self.run = run = Run(
            algorithm,
            without_picks(parameters) if self.counts_interference else parameters,
            context,
            feedback,
            folders=sources.pattern_folders,
            # The dock offers no parameter that a message could advise, but the project's terrain.
            offered=["INPUT" if search else "DEM"],
        )
        self._progress = run.progress(0, 1)
        self._progress = progress = self._until(is_stale)
        with ExitStack() as opened:
            opened.enter_context(run.opened)
            interferes = search is not None and algorithm.name() != SELECT
            settings = zone_parameters.zone_settings(run, interferes=interferes)
            if sources.terrain and run.terrain is None:
                run.terrain = opened.enter_context(open_terrain(run, settings.sea, progress))
            stations = self._read_stations(sources, settings)
            population = Population(run, sources.population, progress)
            if search is not None:
                territory = read_shapes(run, "TERRITORY", progress)
                self.demand: ReviewedDemand | None = read_demand(run, search.town_field, progress)
            else:
                territory, self.demand = self._territory(sources), population.as_demand()
            self.heights = heights = height_settings(run, "HEIGHT_METHOD")
            self.network = LiveNetwork(
                stations, self.table.statuses, settings, run.terrain, territory, progress, heights
            )
            self._trying = Trying(self.table, self.network, self._read_again, progress)
            self._fees = StationFees(
                sources, self.table, self.network.zones, population.people, progress
            )
            existing = search.existing if search else None
            self._existing = read_existing(
                replace(run, parameters=parameters), existing, settings, set(self.table.ids)
            )
            self._limited = self._limited_zones() if self.counts_interference else None
            self._served = None
            if self.demand is not None:
                self._served = LiveDemand(self.demand.points, self.network, progress, self._limited)
            # Zones with shadows are slow to unite, and a demand tells more than their area.
            is_ragged = settings.models.follows_terrain
            self.counts_area = search is None and not (is_ragged and self.demand is not None)
            if self.counts_area:
                # Here, so that the interface thread only reads them.
                _ = self.network.covered_km2, self.network.territory_km2
            self._opened = opened.pop_all()

    def _wanted(self) -> tuple[fields.StationField, ...]:
        of_result = [] if self.search is None else [fields.FIXED, *nuisance_fields(self.run)]
        return (*service_zones.EXTRA_FIELDS, *fields.FOR_EMC, *of_result)

    def _read_again(self, table: StationTable) -> Stations:
        wanted, settings = (*self._wanted(), fields.ATTENUATION), self.network.settings
        is_result = self.search is not None
        return read_radiating(
            table, wanted, needs_heights, settings, self._progress, interferes=is_result
        )

    def _read_stations(self, sources: Sources, settings: PredictionSettings) -> Stations:
        # As in a search, a station that is fixed off the terrain keeps its own heights.
        self.table, stations = zone_parameters.stations_of(
            self.run, self._wanted(), needs_heights, settings, interferes=self.search is not None
        )
        if sources.feature_ids:
            given = self.table.texts(self.table.index_of(fields.ID))
            self.table.ids = [text or str(fid) for text, fid in zip(given, sources.feature_ids)]
        self.is_pinned: list[bool] = (stations.fixed == 1).tolist()
        # A station that failed has no position in `stations`, and can be clicked all the same.
        self.lonlat_deg = positions_deg(self.table, self._progress, Statuses(len(self.table)))
        return stations

    def _territory(self, sources: Sources) -> list[Shape]:
        charging = sources.charging
        layer = sources.categories if charging is None else charging.parameters.get("CATEGORIES")
        if layer is None:
            return []
        return shapes_of(Table(self.run, layer, self._progress), self._progress)

    def _interference_settings(self) -> InterferenceSettings:
        from ...engine.interference.limited import InterferenceSettings
        from ...runs.interference import interference_settings

        if self.counts_interference:
            return interference_settings(self.run, self.network.settings, with_margins=False)
        emc = plan_parameters.emc_settings(self.run)
        if not self.run.has("TROPO_TIME_PCT"):
            emc = replace(emc, tropo_time_pct=1.0)
        return InterferenceSettings(self.network.settings, emc)

    def _limited_zones(self) -> Limited:
        from ...engine.interference.live import LimitedZones

        settings = self._interference_settings()
        return LimitedZones(self.network, self._existing.stations, settings, self._progress)

    def labels(self) -> list[str]:
        """Of its stations, and then of the others that interfere."""
        return [*self.table.labels(), *self._existing.labels]

    @property
    def service(self) -> Service | None:
        """With every station at home."""
        return None if self._served is None else self._served.at_home

    def _until(self, is_stale: Callable[[], bool]) -> Progress:
        is_closed = self._progress.is_cancelled
        return Progress(is_cancelled=lambda: is_stale() or is_closed())

    def _answer(
        self, change: Change, tried: Tried, trial: Trial, service: Service | None
    ) -> Answer:
        shown = self.with_sea_caution(trial)
        return Answer(shown, trial.by_azimuth(), service, change, tried.card, tried.draft)

    def home_deg(self, row: int) -> tuple[float, float]:
        lon_deg, lat_deg = self.lonlat_deg
        return float(lon_deg[row]), float(lat_deg[row])

    def _changed(self, change: Change) -> Tried:
        return self._trying.tried(change, self.home_deg(change.row))

    def at_home(self, row: int) -> Answer:
        trial = self.network.at_home(row) if self.counts_area else self.network.standing(row)
        return self._answer(Change(row), self._changed(Change(row)), trial, self.service)

    def outline(self) -> Shape:
        """Of the whole network. Zones with shadows would take long to unite, and so overlap."""
        network = self.network
        if self._limited is not None:
            return [rings for shape in self._limited.at_home for rings in shape]
        if network.settings.models.follows_terrain:
            return [rings for zone in network.zones if zone for rings in zone.lonlat]
        return from_shapely(network.covered)

    def prepare(self, row: int, is_stale: Callable[[], bool] = bool) -> None:
        """Does ahead of a drag what would delay its first answer."""
        network = self.network
        if not network.settings.models.follows_terrain:
            if self.counts_area:
                network.prepare(row)
        elif network.zones[row] is not None:
            # A zone that came from the cache has left the terrain around it unread.
            home = network.carried(network.stations[row : row + 1], self.home_deg(row), "")
            network.tried(row, *home, self._until(is_stale), may_be_coarse=True)

    def _tried(self, change: Change, progress: Progress, *, may_be_coarse: bool) -> Answer:
        tried = self._changed(change)
        trial = self.network.tried(
            change.row, tried.station, tried.statuses, progress, may_be_coarse=may_be_coarse
        )
        if may_be_coarse and self.counts_interference:
            trial = replace(trial, is_coarse=True)
        if self.counts_area and not trial.is_coarse:
            trial = self.network.with_area(trial)
        service = None if self._served is None else self._served.with_trial(trial, progress)
        return self._answer(change, tried, trial, service)

    def dragged(
        self, row: int, place_deg: tuple[float, float] | None, edit: Edit = NO_EDIT
    ) -> Answer:
        """The first answer. With a terrain model, or with interference, it is coarse."""
        change = Change(row, place_deg, edit)
        return self._tried(change, self._progress.serial(), may_be_coarse=True)

    def refined(
        self,
        row: int,
        place_deg: tuple[float, float] | None,
        edit: Edit = NO_EDIT,
        is_stale: Callable[[], bool] = bool,
    ) -> Answer:
        change = Change(row, place_deg, edit)
        return self._tried(change, self._until(is_stale), may_be_coarse=False)

    def proposal(self, change: Change) -> Proposal:
        home = self.network.stations[change.row : change.row + 1]
        return proposal_of(self.table, change.row, home, self._changed(change))

    def with_sea_caution(self, trial: Trial) -> Trial:
        """For paths that cross a sea which the run does not know."""
        statuses = Statuses(1, reword=self.run.reword)
        if trial.zone is None:
            return replace(trial, status=self.run.reword(trial.status))
        statuses.inherit(0, trial.status, [sea_caution()])
        if takes_sea_as_land(self.run, trial.station, 0, trial.zone, self.network.settings):
            statuses.caution(0, sea_caution())
        return replace(trial, status=statuses.text(0))

    def close(self) -> None:
        self._opened.close()

    def models(self) -> list[str]:
        """Those of its zones, with their editions."""
        names = sorted({zone.model for zone in self.network.zones if zone is not None})
        return list(filter(None, (edition_in(self.run, name) for name in names)))

    def warnings(self) -> list[str]:
        found = [*self.run.warnings, *(self.run.terrain.warnings if self.run.terrain else ())]
        if self.search is not None:
            found = [*self.search.notes, *without_typed_values(found)]
        return list(dict.fromkeys([*self._notes, *found]))

    def fee(
        self, answer: Answer, unit_price: float = 1.0, is_stale: Callable[[], bool] = bool
    ) -> Fee:
        return self._fees.fee(answer.trial, answer.draft.cells, unit_price, self._until(is_stale))

    def interferers(
        self, trial: Trial, is_stale: Callable[[], bool] = bool
    ) -> tuple[float, float, list[Interferer]]:
        """Q, ρ and the worst interferers, with the station as it is being tried."""
        from ...engine.interference.limited import Interference

        if trial.zone is None:
            raise RadioZonesError(tr("It has no zone."))
        everyone, row = self.network.stations.joined(self._existing.stations), trial.row
        is_near = ~(np.abs(everyone.freq_mhz - trial.station.freq_mhz[0]) > 100)
        is_near[np.flatnonzero(self.network.statuses.failed)] = False
        others = np.flatnonzero(is_near & (np.arange(len(everyone)) != row))
        stations, statuses = trial.station.joined(everyone[others]), Statuses(len(others) + 1)
        settings, progress = self._interference_settings(), self._until(is_stale)
        interference = Interference(stations, settings, statuses, progress)
        result = interference.result(0, progress)
        if result is None:
            raise RadioZonesError(statuses.text(0))
        offsets_mhz = stations.freq_mhz[result.interferers] - stations.freq_mhz[0]
        columns = others[result.interferers - 1], result.apart_km, offsets_mhz, result.nuisance_dbu
        worst = list(map(Interferer, *(column[:_MOST_LISTED].tolist() for column in columns)))
        return result.q, result.rho, worst

    def summary(self) -> list[float]:
        """Stations with a zone, km² covered, per cent of the territory, and all ERP in kW.

        With a demand, its per cent comes last.
        """
        network, is_on = self.network, ~self.network.statuses.failed
        each_dbw = erp_dbw(network.stations, network.settings.presets, Statuses(len(is_on)))[is_on]
        share_pct = 100 * network.covered_km2 / network.territory_km2
        figures = [
            float(is_on.sum()),
            network.covered_km2,
            share_pct,
            float(np.nansum(10 ** (each_dbw / 10 - 3))),
        ]
        if self.service and self.demand and not self.demand.is_area:
            figures.append(100 * self.service.coverage)
        return figures
