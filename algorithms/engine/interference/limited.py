"""Interference-limited zones: where each station's field is usable among all the others."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property, partial

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Bools, Floats, along_azimuth, first_known
from ..errors import RadioZonesError
from ..field.environment import PathEnvironment
from ..field.predictor import FieldPredictor
from ..field.settings import PredictionSettings
from ..field.sources import refuse_unknown_services
from ..geometry.cells import outlined
from ..geometry.geodesy import WGS84, destination
from ..geometry.outlines import OUTLINE_AZIMUTHS_DEG, around_station
from ..geometry.shapes import Shape, area_km2, from_shapely, polygonal, valid_geometry
from ..i18n import tr
from ..progress import SILENT, Progress
from ..services import CONTOURED, service_of
from ..stations import Stations
from ..statuses import Statuses
from ..zones.noise_limited import NoiseLimited
from ..zones.zone import drawn
from . import pruning
from .compatibility import (
    EDGE_AZIMUTHS_DEG,
    Compatibility,
    EmcSettings,
    checked_pairs,
)
from .criteria import usable_field_rise_db
from .pairs import Pairs, unrelated
from .path_cautions import path_cautions
from .reception import Reception
from .result import InterferenceResult, kept_result
from .sheet import Sheet

MAX_STATIONS = 20_000
# How far past its own zone a station is followed: for its SFN's gain, and for the margin raster.
BEYOND = 1.4
_HALF_CELLS, _HALF_CELLS_ON_TERRAIN, _WARP = 32, 200, 1.6
_VALUES_AT_ONCE = 150_000
# A station's own field is far below this where its paths lack terrain.
_NO_TERRAIN_DB = -150.0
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


class Interference:
    """Stations with `proposed` = 1 are on air, and what they do to the others is measured."""

    def __init__(
        self,
        stations: Stations,
        settings: InterferenceSettings,
        statuses: Statuses,
        progress: Progress = SILENT,
    ) -> None:
        zones, self._settings, self._stations = settings.zones, settings, stations
        refuse_many(stations, zones)
        zones.models.require_medians()
        stations.require_positions(statuses)
        refuse_unknown_services(stations, np.ones(len(stations), dtype=bool), statuses)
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
                "its zone is here the contour of its minimum field strength, and not that of its "
                "service's rule. Fill in radius_km for another."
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
        unwanted = self._compatibility.unwanted
        # Those in whose band a proposed station lies that no protection ratio covers.
        self.is_unjudged = unrelated(stations, stations.proposed == 1, settings.emc.protection)
        self.farthest_km = BEYOND * self.radius_km.max(axis=1)
        is_lost = statuses.failed[pairs.victim] | statuses.failed[pairs.interferer]
        pairs = pairs.where(~is_lost, progress)
        apart_km, self.pairs_in_band = pruning.apart_km(unwanted, pairs, progress), len(pairs)
        if settings.prune:
            gap_km, time_pct = (
                apart_km - self.farthest_km[pairs.victim],
                settings.emc.tropo_time_pct,
            )
            matters = pruning.matters(unwanted, pairs, gap_km, self.level_dbu, time_pct, progress)
            pairs, apart_km = pairs.where(matters, progress), apart_km[matters]
        self.pairs, self.apart_km = pairs, apart_km
        self._starts = pairs.victim.searchsorted(np.arange(len(stations) + 1))

    @property
    def unwanted(self) -> FieldPredictor:
        """It gives the interfering field strengths."""
        return self._compatibility.unwanted

    def model_name(self, row: int) -> str:
        """Of the model that gives a station's zone."""
        return self._noise.reach.models[row]

    def pairs_of(self, row: int) -> Pairs:
        return self.pairs[self._starts[row] : self._starts[row + 1]]

    def reception(
        self, row: int, pairs: Pairs, azimuth_deg: Floats, distance_km: Floats
    ) -> Reception:
        signals = self._compatibility.signals(
            pairs, np.array([row]), azimuth_deg[None], distance_km[None]
        )
        delay_us, guard_us = first_known(self._stations.delay_us, 0.0), self._settings.guard_us
        if math.isnan(guard_us):
            guard_us = service_of(self._stations.service[row]).guard_us
        sigma_db = float(pairs.sigma_db[0]) if len(pairs) else 1.0
        later_us = delay_us[pairs.interferer] - delay_us[row]
        return Reception.of(pairs, signals, distance_km, later_us, guard_us, sigma_db)

    def _usable_dbu(self, row: int, reception: Reception) -> Floats:
        settings = self._settings
        return reception.usable_dbu(
            self.level_dbu[row], settings.is_power_sum, sums_minimum=settings.sums_minimum
        )

    def _sheet(self, row: int) -> Sheet:
        if self._noise.predictor.follows_terrain[row]:
            return Sheet(_HALF_CELLS_ON_TERRAIN, float(self.farthest_km[row]), 1.0)
        return Sheet(_HALF_CELLS, float(self.farthest_km[row]), _WARP)

    def _may_be_served(self, row: int, azimuth_deg: Floats, distance_km: Floats) -> Bools:
        predictor, rows = self._noise.predictor, np.array([row])
        places = azimuth_deg[None], distance_km[None]
        (field_dbu,) = predictor.towards_dbu(rows, *places, predictor.rx_m[rows], (50,))
        is_known = not np.isnan(self._stations.radius_km[row])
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
        is_felt |= pairs.is_together | (self._stations.proposed[pairs.interferer] == 1)
        return pairs[np.flatnonzero(is_felt)]

    def _on_sheet(self, row: int, pairs: Pairs, with_margin: bool, progress: Progress) -> Floats:
        """The margins over interference, of the SFN's gain, and over the usable field strength."""
        sheet, settings = self._sheet(row), self._settings
        azimuth_deg, distance_km = sheet.polar()
        reach_km = along_azimuth(self.radius_km, np.array(row), azimuth_deg)
        if with_margin or pairs.is_together.any():
            reach_km = BEYOND * reach_km
        else:
            reach_km = reach_km + 2 * sheet.warp * sheet.radius_km / sheet.half
        wanted, level_dbu = np.flatnonzero(distance_km <= reach_km), self.level_dbu[row]
        result = np.full((3, len(distance_km)), np.nan)
        if self._noise.predictor.follows_terrain[row]:
            if not with_margin and not pairs.is_together.any():
                wanted = wanted[self._may_be_served(row, azimuth_deg[wanted], distance_km[wanted])]
            if settings.prune and len(pairs) and len(wanted) > 4 * _SAMPLE_CELLS:
                sample = wanted[:: len(wanted) // _SAMPLE_CELLS]
                pairs = self._felt(row, pairs, azimuth_deg[sample], distance_km[sample])
        batches = math.ceil(len(wanted) * (len(pairs) + 1) / _VALUES_AT_ONCE)
        for at in progress.checked(np.array_split(wanted, batches) if batches else ()):
            got = self.reception(row, pairs, azimuth_deg[at], distance_km[at])
            if settings.sums_minimum and len(pairs):
                result[0, at] = got.wanted_dbu - self._usable_dbu(row, got)
            else:
                result[0, at] = got.protection_db(settings.is_power_sum)
            result[1, at] = np.minimum(got.wanted_dbu - level_dbu, got.lead_db + 0.5)
            if with_margin:
                margin_db = got.wanted_dbu - self._usable_dbu(row, got)
                is_known = np.minimum(got.wanted_dbu, got.lead_db) > _NO_TERRAIN_DB
                result[2, at] = np.where(is_known, margin_db, np.nan)
        return result.reshape(3, 2 * sheet.half + 1, -1)

    def _zones(
        self, row: int, zone: BaseGeometry, pairs: Pairs, margins_db: Floats
    ) -> tuple[Shape, Shape]:
        """The noise-limited zone, with what its SFN adds; and the usable part of that."""
        place = self._stations.lon_deg[row], self._stations.lat_deg[row]

        def where(values: Floats) -> BaseGeometry:
            return valid_geometry(around_station(outlined(values), *place, self._sheet(row).km))

        if pairs.is_together.any():
            zone = polygonal(zone.union(where(margins_db[1])))
        limited = zone.intersection(where(margins_db[0])) if (margins_db[0] < 0).any() else zone
        return from_shapely(zone), from_shapely(limited)

    def on_edge(self, row: int, pairs: Pairs, azimuth_deg: Floats = EDGE_AZIMUTHS_DEG) -> Reception:
        """At test points on the edge of a station's zone."""
        edge_km = along_azimuth(self.radius_km, np.array(row), azimuth_deg)
        reception = self.reception(row, pairs, azimuth_deg, edge_km)
        if not self._noise.predictor.follows_terrain[row]:
            return reception
        # There the outline is at the level by definition, between the points of the sweep.
        return replace(reception, wanted_dbu=np.maximum(reception.wanted_dbu, self.level_dbu[row]))

    def edge_usable_dbu(self, row: int, pairs: Pairs, old: Pairs) -> Floats:
        """Azimuths on the edge, and the usable field strength there with `pairs` and with `old`.

        They are each degree, and those of the interferers that are not `old`.
        """
        lon_deg, lat_deg = self._stations.lon_deg, self._stations.lat_deg
        added = np.setdiff1d(pairs.interferer, old.interferer)
        rows = np.full(len(added), row)
        towards_deg = WGS84.inv(lon_deg[rows], lat_deg[rows], lon_deg[added], lat_deg[added])[0]
        azimuth_deg = np.append(OUTLINE_AZIMUTHS_DEG, towards_deg % 360)
        usable_dbu = (
            self._usable_dbu(row, self.on_edge(row, some, azimuth_deg)) for some in (pairs, old)
        )
        return np.array([azimuth_deg, *usable_dbu])

    def edge_rise_db(self, row: int, pairs: Pairs, old: Pairs) -> float:
        return usable_field_rise_db(*self.edge_usable_dbu(row, pairs, old)[1:])

    def lost_places(self, row: int, pairs: Pairs, old: Pairs, progress: Progress) -> Floats:
        """Azimuth, distance and rise of each place lost to the interferers that are not `old`."""
        new_db, old_db = (self._on_sheet(row, some, True, progress)[2] for some in (pairs, old))
        on_sheet = _lost(*self._sheet(row).polar(), new_db.ravel(), old_db.ravel())
        return np.hstack([on_sheet, self._lost_nearby(row, pairs, old)])

    def inner_rise_db(self, row: int, pairs: Pairs, old: Pairs, progress: Progress) -> float:
        return float(self.lost_places(row, pairs, old, progress)[2].max(initial=-np.inf))

    def nearby_rise_db(self, row: int, pairs: Pairs, old: Pairs) -> float:
        return float(self._lost_nearby(row, pairs, old)[2].max(initial=-np.inf))

    def _lost_nearby(self, row: int, pairs: Pairs, old: Pairs) -> Floats:
        """Around each interferer that is not `old`, whose hole can be smaller than a cell."""
        added = np.setdiff1d(pairs.interferer, old.interferer)[:, None, None]
        lon_deg, lat_deg = self._stations.lon_deg, self._stations.lat_deg
        lon, lat = destination(lon_deg[added], lat_deg[added], _NEARBY_DEG, _NEARBY_KM[:, None])
        starts = np.full(lon.size, lon_deg[row]), np.full(lon.size, lat_deg[row])
        azimuth_deg, _, length_m = WGS84.inv(*starts, lon.ravel(), lat.ravel())
        azimuth_deg, distance_km = np.asarray(azimuth_deg) % 360, np.asarray(length_m) / 1000
        is_within = distance_km <= along_azimuth(self.radius_km, np.array(row), azimuth_deg)
        if not is_within.any():
            return np.zeros((3, 0))
        places = azimuth_deg[is_within], distance_km[is_within]
        new, before = (self.reception(row, some, *places) for some in (pairs, old))
        return _lost(
            *places, *(got.wanted_dbu - self._usable_dbu(row, got) for got in (new, before))
        )

    def _station(self, row: int, shape: Shape, progress: Progress) -> InterferenceResult:
        settings, pairs, zone = self._settings, self.pairs_of(row), valid_geometry(shape)
        is_proposed = self._stations.proposed == 1
        is_old = ~is_proposed[pairs.interferer] | is_proposed[row]
        margins_db = self._on_sheet(row, pairs, settings.with_margins or not is_old.all(), progress)
        noise, limited = self._zones(row, zone, pairs, margins_db)
        on_edge = self.on_edge(row, pairs)
        usable_dbu = float(self._usable_dbu(row, on_edge).max())
        old_dbu, before, rise_db = usable_dbu, limited, 0.0
        if not is_old.all():
            old = pairs[np.flatnonzero(is_old)]
            old_db = self._on_sheet(row, old, True, progress)
            before = self._zones(row, zone, old, old_db)[1]
            old_dbu = float(self._usable_dbu(row, self.on_edge(row, old)).max())
            on_sheet = _lost(*self._sheet(row).polar(), margins_db[2].ravel(), old_db[2].ravel())
            rise_db = max(
                self.edge_rise_db(row, pairs, old),
                self.nearby_rise_db(row, pairs, old),
                float(on_sheet[2].max(initial=-np.inf)),
            )
        worst = on_edge.worse_dbu.argmax(axis=1)[:, None]
        nuisance_dbu, steady_dbu = (
            np.take_along_axis(values, worst, 1)[:, 0]
            for values in (on_edge.worse_dbu, on_edge.steady_dbu)
        )
        order = np.argsort(-nuisance_dbu, kind="stable")[: np.count_nonzero(nuisance_dbu > -200)]
        return InterferenceResult(
            lonlat=limited,
            area_km2=area_km2(limited),
            noise_km2=area_km2(noise),
            usable_dbu=usable_dbu,
            rho=float(on_edge.rho().min()),
            interferers=pairs.interferer[order],
            nuisance_dbu=nuisance_dbu[order],
            is_steady=(steady_dbu >= nuisance_dbu)[order],
            apart_km=self.apart_km[self._starts[row] + order],
            old_usable_dbu=old_dbu,
            old_km2=area_km2(before),
            rise_db=rise_db,
            sheet=self._sheet(row),
            margin_db=margins_db[2].astype(np.float32) if settings.with_margins else None,
        )

    def _computed(self, row: int, progress: Progress) -> InterferenceResult:
        reach = self._noise.reach
        shapes = {0: reach.shapes[row]} if row in reach.shapes else {}
        reach = replace(reach, radius_km=self.radius_km[row : row + 1], shapes=shapes)
        zone = drawn(self._stations[row : row + 1], reach, Statuses(1))[0]
        return self._station(row, zone.lonlat, progress)

    @cached_property
    def _station_keys(self) -> list[str]:
        rows = range(len(self._stations))
        return [self.unwanted.emitter(row).station_key(self.level_dbu[row]) for row in rows]

    def _key(self, row: int, environment: PathEnvironment) -> str:
        """Of all that a station's result depends on; empty if it is not kept."""
        settings, pairs = self._settings, self.pairs_of(row)
        keys = [self._station_keys[other] for other in (row, *pairs.interferer.tolist())]
        zones, unnumbered = settings.zones, {**vars(pairs), "victim": None, "interferer": None}
        rules = {**vars(settings), "zones": None, "emc": settings.emc.tropo_time_pct}
        drawing = zones.time_pct, zones.circle, zones.limit_to_horizon, environment.cell_km
        guard_us = service_of(self._stations.service[row]).guard_us
        return environment.key(keys, unnumbered, rules, drawing, guard_us) if all(keys) else ""

    def result(self, row: int, progress: Progress = SILENT) -> InterferenceResult | None:
        """None where the statuses say why not."""
        if self._statuses.failed[row]:
            return None
        environment, compute = self._settings.zones.scenery, partial(self._computed, row, progress)
        if environment is None or environment.cache is None or not self.unwanted.has_shadows:
            result = compute()
        else:
            key, others = self._key(row, environment), self.pairs_of(row).interferer
            result = kept_result(environment, key, others, self.unwanted.estimated, compute)
        for text in path_cautions(self.unwanted, row, self.level_dbu[row], result):
            self._statuses.caution(row, text)
        return result

    def results(self, progress: Progress = SILENT) -> Iterator[InterferenceResult | None]:
        """One per station, in order."""
        count = len(self._stations)
        if not self._noise.predictor.has_shadows:
            compute = partial(self.result, progress=progress.quiet())
            yield from progress.each(progress.map(compute, range(count)), count)
            return
        # Neighbours in frequency share their interferers, whose losses then stay in memory.
        rows = np.argsort(self._stations.freq_mhz, kind="stable").tolist()
        self.unwanted.progress = progress.serial() if count > 1 else progress.quiet()
        found = dict(zip(rows, progress.share_out(self.result, rows)))
        yield from (found.pop(row) for row in range(count))

    @property
    def estimated(self) -> list[int]:
        """The stations whose field P.1546 gave where terrain is missing, once results are in."""
        return sorted(self.unwanted.estimated)


def _lost(
    azimuth_deg: Floats, distance_km: Floats, new_margin_db: Floats, old_margin_db: Floats
) -> Floats:
    """The places that were served and no longer are, with the rise there."""
    at = np.flatnonzero((old_margin_db >= 0) & (new_margin_db < 0))
    return np.array([azimuth_deg[at], distance_km[at], old_margin_db[at] - new_margin_db[at]])
