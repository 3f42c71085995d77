"""Stations that disturb one another: their pairs, their test points, and what is received there."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import Bools, Floats, Ints, along_azimuth, first_known
from ..errors import RadioZonesError
from ..field.predictor import FieldPredictor
from ..field.settings import PredictionSettings
from ..field.sources import refuse_unknown_services
from ..geometry.geodesy import WGS84, destination
from ..geometry.outlines import OUTLINE_AZIMUTHS_DEG
from ..i18n import tr
from ..progress import SILENT, Progress
from ..services import CONTOURED, service_of
from ..stations import Stations
from ..statuses import Statuses
from ..zones.noise_limited import NoiseLimited
from . import pruning
from .changes import NEW, replaced_rows
from .compatibility import EDGE_AZIMUTHS_DEG, Compatibility, EmcSettings, Signals, checked_pairs
from .pairs import Pairs, unrelated
from .reception import Reception
from .sheet import Sheet

MAX_STATIONS = 20_000
# How far past its own zone a station is followed: for its SFN's gain, and for the margin raster.
BEYOND = 1.4
VALUES_AT_ONCE = 150_000
_HALF_CELLS, _HALF_CELLS_ON_TERRAIN, _WARP = 32, 200, 1.6
# On terrain, the ground this far below the level is in no zone. An interferer is left off the sheet
# if it stays so many standard deviations below the level at a sample of so many of its cells.
_OUTSIDE_DB, _OFF_SHEET_DEVIATIONS, _SAMPLE_CELLS = 12.0, 3.5, 400
# Test points around a proposed station that stands in or near a zone.
_NEARBY_KM, _NEARBY_DEG = np.array([0.25, 0.5, 1.0, 2.0]), np.arange(0.0, 360, 30)


@dataclass(frozen=True)
class InterferenceSettings:
    """A `guard_us` of NaN is each service's usual one. With `prune` off, every pair is computed."""

    zones: PredictionSettings = field(default_factory=PredictionSettings)
    emc: EmcSettings = field(default_factory=EmcSettings)
    is_power_sum: bool = False
    guard_us: float = math.nan
    with_margins: bool = False
    prune: bool = True
    # The power sum of the nuisance field strengths and the minimum field strength.
    sums_minimum: bool = False


def refuse_many(stations: Stations, zones: PredictionSettings) -> None:
    if len(stations) > MAX_STATIONS:
        raise RadioZonesError(
            tr(
                "There are {count} stations, and the limit with this model is {limit}. "
                "Select one band or one region.",
                count=len(stations),
                limit=MAX_STATIONS,
            )
        )


class Network:
    """Stations with `proposed` = 1 go on air together, in place of those that they replace.

    As `alternatives` each goes on air alone instead. Their pairs with the existing stations are
    then all kept, however weak, since a higher power may be tried.
    """

    def __init__(
        self,
        stations: Stations,
        settings: InterferenceSettings,
        statuses: Statuses,
        progress: Progress = SILENT,
        *,
        alternatives: bool = False,
    ) -> None:
        zones, self.settings, self.stations = settings.zones, settings, stations
        refuse_many(stations, zones)
        zones.models.require_medians()
        stations.require_positions(statuses)
        refuse_unknown_services(stations, np.ones(len(stations), dtype=bool), statuses)
        self.is_proposed: Bools = stations.proposed == 1
        self.replaces = self._replaced_rows(statuses)
        self.is_replaced = np.isin(np.arange(len(stations)), self.replaces) & (not alternatives)
        notes = Statuses(len(stations))
        pairs, is_checked = checked_pairs(
            stations, zones, settings.emc, notes, with_networks=True, progress=progress
        )
        self._noise = noise = NoiseLimited.of(stations, zones, statuses, progress.span(0, 0.8))
        statuses.fail_where(~is_checked, lambda row: notes.cautions[row][0])
        statuses.absorb_where(is_checked, notes)
        statuses.caution_where(
            ~np.isin(stations.service, CONTOURED) & np.isnan(stations.radius_km),
            tr(
                "its zone is taken here as the contour of its minimum field strength, not by the "
                "usual rule for its service. To use another zone, fill in radius_km."
            ),
        )
        self._statuses, self.level_dbu, self.radius_km = (
            statuses,
            noise.level_dbu,
            noise.reach.radius_km,
        )
        self._compatibility = Compatibility(
            stations, self.radius_km, zones, settings.emc, noise.predictor, self.level_dbu
        )
        # Those in whose band a proposed station lies that no protection ratio covers.
        self.is_unjudged = unrelated(stations, self.is_proposed, settings.emc.protection)
        self.farthest_km = BEYOND * self.radius_km.max(axis=1)
        is_lost = statuses.failed[pairs.victim] | statuses.failed[pairs.interferer]
        pairs = pairs.where(~is_lost & ~self._never_meet(pairs, alternatives), progress)
        apart_km, self.pairs_in_band = pruning.apart_km(self.unwanted, pairs, progress), len(pairs)
        is_kept = self.matters(pairs, apart_km, progress)
        if alternatives:
            is_kept |= self.is_proposed[pairs.interferer]
        self.pairs, self.apart_km = pairs.where(is_kept, progress), apart_km[is_kept]
        self._starts = self.pairs.victim.searchsorted(np.arange(len(stations) + 1))

    def _replaced_rows(self, statuses: Statuses) -> Ints:
        proposed, existing = np.flatnonzero(self.is_proposed), np.flatnonzero(~self.is_proposed)
        rows, found = np.full(len(self.stations), NEW), Statuses(len(proposed))
        places = replaced_rows(self.stations[proposed], self.stations[existing], found)
        rows[proposed[places != NEW]] = existing[places[places != NEW]]
        statuses.absorb(proposed, found)
        return rows

    def _never_meet(self, pairs: Pairs, alternatives: bool) -> Bools:
        """The pairs of which one is off the air whenever the other is on it."""
        one, other = pairs.victim, pairs.interferer
        if alternatives:
            is_change = (self.replaces[one] == other) | (self.replaces[other] == one)
            return np.asarray(is_change | (self.is_proposed[one] & self.is_proposed[other]))
        return np.asarray(self.is_replaced[one] | (self.is_proposed[one] & self.is_replaced[other]))

    def matters(self, pairs: Pairs, apart_km: Floats, progress: Progress) -> Bools:
        """The pairs that are not too far apart to be computed."""
        if not self.settings.prune:
            return np.ones(len(pairs), dtype=bool)
        gap_km, time_pct = (
            apart_km - self.farthest_km[pairs.victim],
            self.settings.emc.tropo_time_pct,
        )
        return pruning.matters(self.unwanted, pairs, gap_km, self.level_dbu, time_pct, progress)

    @property
    def unwanted(self) -> FieldPredictor:
        """It gives the interfering field strengths."""
        return self._compatibility.unwanted

    def model_name(self, row: int) -> str:
        """Of the model that gives a station's zone."""
        return self._noise.reach.models[row]

    def pairs_of(self, row: int) -> Pairs:
        return self.pairs[self._starts[row] : self._starts[row + 1]]

    def signals(self, row: int, pairs: Pairs, azimuth_deg: Floats, distance_km: Floats) -> Signals:
        return self._compatibility.signals(
            pairs, np.array([row]), azimuth_deg[None], distance_km[None]
        )

    def timing_us(self, row: int, pairs: Pairs) -> tuple[Floats, float]:
        """Each pair's static delay less the station's own, and the guard interval."""
        delay_us, guard_us = first_known(self.stations.delay_us, 0.0), self.settings.guard_us
        if math.isnan(guard_us):
            guard_us = service_of(self.stations.service[row]).guard_us
        return delay_us[pairs.interferer] - delay_us[row], guard_us

    def received(
        self,
        row: int,
        pairs: Pairs,
        signals: Signals,
        distance_km: Floats,
        windows: Bools | bool = True,
    ) -> Reception:
        sigma_db = float(pairs.sigma_db[0]) if len(pairs) else 1.0
        later_us, guard_us = self.timing_us(row, pairs)
        return Reception.of(pairs, signals, distance_km, later_us, guard_us, sigma_db, windows)

    def reception(
        self, row: int, pairs: Pairs, azimuth_deg: Floats, distance_km: Floats
    ) -> Reception:
        signals = self.signals(row, pairs, azimuth_deg, distance_km)
        return self.received(row, pairs, signals, distance_km)

    def usable_dbu(self, row: int, reception: Reception) -> Floats:
        settings = self.settings
        return reception.usable_dbu(
            self.level_dbu[row], settings.is_power_sum, sums_minimum=settings.sums_minimum
        )

    def sheet(self, row: int) -> Sheet:
        if self._noise.predictor.follows_terrain[row]:
            return Sheet(_HALF_CELLS_ON_TERRAIN, float(self.farthest_km[row]), 1.0)
        return Sheet(_HALF_CELLS, float(self.farthest_km[row]), _WARP)

    def _may_be_served(self, row: int, azimuth_deg: Floats, distance_km: Floats) -> Bools:
        predictor, rows = self._noise.predictor, np.array([row])
        places = azimuth_deg[None], distance_km[None]
        (field_dbu,) = predictor.towards_dbu(rows, *places, predictor.rx_m[rows], (50,))
        is_known = not np.isnan(self.stations.radius_km[row])
        return (field_dbu[0] >= self.level_dbu[row] - _OUTSIDE_DB) | is_known

    def _felt(self, row: int, pairs: Pairs, azimuth_deg: Floats, distance_km: Floats) -> Pairs:
        """The pairs that deserve the whole sheet, by the terrain itself at a sample of it."""
        got = self.reception(row, pairs, azimuth_deg, distance_km)
        least_dbu = np.minimum(got.wanted_dbu, self.level_dbu[row]).max()
        is_felt = (
            got.worse_dbu.max(axis=1) > least_dbu - _OFF_SHEET_DEVIATIONS * 2**0.5 * pairs.sigma_db
        )
        is_near = (
            self.apart_km[self._starts[row] : self._starts[row + 1]] < 2 * self.farthest_km[row]
        )
        is_felt |= np.isin(pairs.interferer, self.pairs_of(row).interferer[is_near])
        is_felt |= pairs.is_together | self.is_proposed[pairs.interferer]
        return pairs[np.flatnonzero(is_felt)]

    def sheet_cells(self, row: int, pairs: Pairs, with_margin: bool) -> tuple[Ints, Pairs]:
        """The cells of a station's sheet that are computed, and the pairs that count there."""
        sheet = self.sheet(row)
        azimuth_deg, distance_km = sheet.polar()
        reach_km = along_azimuth(self.radius_km, np.array(row), azimuth_deg)
        if with_margin or pairs.is_together.any():
            reach_km = BEYOND * reach_km
        else:
            reach_km = reach_km + 2 * sheet.warp * sheet.radius_km / sheet.half
        cells = np.flatnonzero(distance_km <= reach_km)
        if self._noise.predictor.follows_terrain[row]:
            if not with_margin and not pairs.is_together.any():
                cells = cells[self._may_be_served(row, azimuth_deg[cells], distance_km[cells])]
            if self.settings.prune and len(pairs) and len(cells) > 4 * _SAMPLE_CELLS:
                sample = cells[:: len(cells) // _SAMPLE_CELLS]
                pairs = self._felt(row, pairs, azimuth_deg[sample], distance_km[sample])
        return cells, pairs

    def protected_km(self, row: int, old: Pairs) -> float:
        """A known radius ends the ground that a station can lose, unless an SFN extends it."""
        radius_km = float(self.stations.radius_km[row])
        return math.inf if math.isnan(radius_km) or old.is_together.any() else radius_km

    def edge_km(self, row: int, azimuth_deg: Floats) -> Floats:
        return along_azimuth(self.radius_km, np.array(row), azimuth_deg)

    def edge_azimuths_deg(self, row: int, added: Ints) -> Floats:
        """Of the test points on the edge: each degree, and towards each `added` station."""
        lon_deg, lat_deg = self.stations.lon_deg, self.stations.lat_deg
        rows = np.full(len(added), row)
        towards_deg = WGS84.inv(lon_deg[rows], lat_deg[rows], lon_deg[added], lat_deg[added])[0]
        return np.append(OUTLINE_AZIMUTHS_DEG, towards_deg % 360)

    def nearby_places(self, row: int, added: Ints) -> tuple[Floats, Floats]:
        """Test points in the zone around each `added` station, whose hole can miss every cell."""
        lon_deg, lat_deg = self.stations.lon_deg, self.stations.lat_deg
        centres = lon_deg[added, None, None], lat_deg[added, None, None]
        lon, lat = destination(*centres, _NEARBY_DEG, _NEARBY_KM[:, None])
        starts = np.full(lon.size, lon_deg[row]), np.full(lon.size, lat_deg[row])
        azimuth_deg, _, length_m = WGS84.inv(*starts, lon.ravel(), lat.ravel())
        azimuth_deg, distance_km = np.asarray(azimuth_deg) % 360, np.asarray(length_m) / 1000
        is_within = distance_km <= self.edge_km(row, azimuth_deg)
        return azimuth_deg[is_within], distance_km[is_within]

    def on_edge(self, row: int, pairs: Pairs, azimuth_deg: Floats = EDGE_AZIMUTHS_DEG) -> Reception:
        """At test points on the edge of a station's zone."""
        reception = self.reception(row, pairs, azimuth_deg, self.edge_km(row, azimuth_deg))
        if not self._noise.predictor.follows_terrain[row]:
            return reception
        # There the outline is at the level by definition, between the points of the sweep.
        return replace(reception, wanted_dbu=np.maximum(reception.wanted_dbu, self.level_dbu[row]))

    @property
    def estimated(self) -> list[int]:
        """The stations whose field P.1546 gave where terrain is missing, once results are in."""
        return sorted(self.unwanted.estimated)
