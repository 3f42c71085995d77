"""Interference-limited zones: where each station's field is usable among all the others."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Bools, Floats, Ints, along_azimuth, first_known
from ..errors import RadioZonesError
from ..field.settings import PredictionSettings
from ..geometry.cells import outlined
from ..geometry.geodesy import WGS84
from ..geometry.outlines import OUTLINE_AZIMUTHS_DEG, around_station
from ..geometry.shapes import Shape, area_km2, from_shapely, polygonal, valid_geometry
from ..i18n import tr
from ..progress import SILENT, Progress
from ..propagation.catalogue import ModelChoice
from ..stations import Stations
from ..statuses import Statuses
from ..terrain.raster_grid import as_polar
from ..zones.broadcast import minimum_field_dbu
from ..zones.contour import contour
from ..zones.shadowed import TerrainFields, fields_of
from ..zones.zone import drawn, refuse_unknown_services
from . import pruning
from .compatibility import (
    EDGE_AZIMUTHS_DEG,
    Compatibility,
    EmcSettings,
    checked_pairs,
    nuisance_settings,
)
from .pairs import Pairs, unrelated
from .reception import Reception

MAX_STATIONS, MAX_STATIONS_ON_TERRAIN = 20_000, 300
# DAB mode I; and 1/4 of DVB-T's 8k symbol, or 1/16 of DVB-T2's 32k, in 8 MHz.
USUAL_GUARD_US = {"dab": 246.0, "dvbt": 224.0, "dvbt2": 224.0}
# How far past its own zone a station is followed: for its SFN's gain, and for the margin raster.
BEYOND = 1.4
_HALF_CELLS, _HALF_CELLS_ON_TERRAIN, _WARP = 32, 200, 1.6
_VALUES_AT_ONCE = 150_000
# A station's own field is far below this where its paths lack terrain.
_NO_TERRAIN_DB = -150.0


@dataclass(frozen=True)
class InterferenceSettings:
    """A `guard_us` of NaN is each service's usual one. With `prune` off, every pair is computed."""

    zones: PredictionSettings = field(default_factory=PredictionSettings)
    emc: EmcSettings = field(default_factory=EmcSettings)
    is_power_sum: bool = False
    guard_us: float = math.nan
    with_margins: bool = False
    prune: bool = True


@dataclass(frozen=True)
class Sheet:
    """A square grid around a station. With a `warp` above 1 its cells grow outwards."""

    half: int
    radius_km: float
    warp: float

    def km(self, cells: Floats) -> Floats:
        """From columns and rows, on the last axis, to km east and north."""
        unit = cells / self.half - 1
        return (
            unit * np.linalg.norm(unit, axis=-1, keepdims=True) ** (self.warp - 1) * self.radius_km
        )

    def cells(self, east_km: Floats, north_km: Floats) -> tuple[Floats, Floats]:
        out = np.maximum(np.hypot(east_km, north_km) / self.radius_km, 1e-9)
        scale = self.half * out ** (1 / self.warp - 1) / self.radius_km
        return east_km * scale + self.half, north_km * scale + self.half


@dataclass(frozen=True)
class InterferenceResult:
    """One station. The usable field, ρ and each nuisance field are the worst on its zone's edge.

    `old_usable_dbu` and `old_km2` are without the proposed stations, and `rise_db` is the most
    that those add on the edge, or on ground that they take away.
    """

    lonlat: Shape
    area_km2: float
    noise_km2: float
    usable_dbu: float
    rho: float
    interferers: Ints
    nuisance_dbu: Floats
    is_steady: Bools
    apart_km: Floats
    old_usable_dbu: float
    old_km2: float
    rise_db: float
    sheet: Sheet
    margin_db: Floats | None

    @property
    def q(self) -> float:
        return min(self.area_km2 / self.noise_km2, 1.0)


def refuse_many(stations: Stations, zones: PredictionSettings) -> None:
    most = MAX_STATIONS_ON_TERRAIN if zones.models.choice is ModelChoice.P1812 else MAX_STATIONS
    if len(stations) > most:
        raise RadioZonesError(
            tr(
                "There are {count} stations, and the limit with this model is {limit}. "
                "Select one band or one region.",
                count=len(stations),
                limit=most,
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
        stations.require_positions(statuses)
        refuse_unknown_services(stations, np.ones(len(stations), dtype=bool), statuses)
        fields = fields_of(stations, ModelChoice.P1546, nuisance_settings(zones), statuses)
        self.level_dbu = minimum_field_dbu(stations, zones.presets, statuses)
        notes = Statuses(len(stations))
        pairs, is_checked = checked_pairs(
            stations, zones, settings.emc, notes, with_networks=True, progress=progress
        )
        reach = contour(fields, self.level_dbu, statuses, progress.span(0, 0.8))
        statuses.fail_where(~is_checked, lambda row: notes.cautions[row][0])
        statuses.absorb_where(is_checked, notes)
        is_known = ~np.isnan(stations.radius_km)
        self.radius_km = np.where(is_known[:, None], stations.radius_km[:, None], reach.radius_km)
        shapes = {row: own for row, own in reach.shapes.items() if not is_known[row]}
        self._reach = replace(reach, radius_km=self.radius_km, shapes=shapes)
        self._statuses, self._fields = statuses, fields
        self._compatibility = Compatibility(stations, self.radius_km, zones, settings.emc, fields)
        # Those in whose band a proposed station lies that no protection ratio covers.
        self.is_unjudged = unrelated(stations, stations.proposed == 1, settings.emc.protection)
        self.farthest_km = BEYOND * self.radius_km.max(axis=1)

        is_lost = statuses.failed[pairs.victim] | statuses.failed[pairs.interferer]
        pairs = pairs.where(~is_lost, progress)
        apart_km, self.pairs_in_band = pruning.apart_km(fields, pairs, progress), len(pairs)
        if settings.prune:
            gap_km, time_pct = (
                apart_km - self.farthest_km[pairs.victim],
                settings.emc.tropo_time_pct,
            )
            matters = pruning.matters(fields, pairs, gap_km, self.level_dbu, time_pct, progress)
            pairs, apart_km = pairs.where(matters, progress), apart_km[matters]
        self.pairs, self._apart_km = pairs, apart_km
        self._starts = pairs.victim.searchsorted(np.arange(len(stations) + 1))
        if isinstance(fields, TerrainFields):
            far_km = np.minimum(apart_km + 1.05 * self.farthest_km[pairs.victim], 1000)
            np.maximum.at(fields.needed_km, pairs.interferer, far_km)

    def _reception(self, row: int, pairs: Pairs, azimuth_deg: Floats, own_km: Floats) -> Reception:
        signals = self._compatibility.signals(
            pairs, np.array([row]), azimuth_deg[None], own_km[None]
        )
        delay_us, guard_us = first_known(self._stations.delay_us, 0.0), self._settings.guard_us
        if math.isnan(guard_us):
            guard_us = USUAL_GUARD_US.get(self._stations.service[row], 0.0)
        sigma_db = float(pairs.sigma_db[0]) if len(pairs) else 1.0
        later_us = delay_us[pairs.interferer] - delay_us[row]
        return Reception.of(pairs, signals, own_km, later_us, guard_us, sigma_db)

    def _on_sheet(
        self, row: int, pairs: Pairs, sheet: Sheet, with_margin: bool, progress: Progress
    ) -> Floats:
        """The margins over interference, of the SFN's gain, and over the usable field."""
        cells = np.stack(np.meshgrid(*[np.arange(2.0 * sheet.half + 1)] * 2), axis=-1)
        azimuth_deg, own_km = as_polar(*sheet.km(cells).reshape(-1, 2).T)
        reach_km = along_azimuth(self.radius_km, np.array(row), azimuth_deg)
        is_wide = with_margin or pairs.is_together.any()
        reach_km = (
            BEYOND * reach_km
            if is_wide
            else reach_km + 2 * sheet.warp * sheet.radius_km / sheet.half
        )
        wanted, level_dbu = np.flatnonzero(own_km <= reach_km), self.level_dbu[row]
        result, is_power_sum = np.full((3, len(own_km)), np.nan), self._settings.is_power_sum
        batches = math.ceil(len(wanted) * (len(pairs) + 1) / _VALUES_AT_ONCE)
        for at in progress.checked(np.array_split(wanted, min(batches, len(wanted)))):
            got = self._reception(row, pairs, azimuth_deg[at], own_km[at])
            result[0, at] = got.protection_db(is_power_sum)
            result[1, at] = np.minimum(got.wanted_dbu - level_dbu, got.lead_db + 0.5)
            if with_margin:
                margin_db = got.wanted_dbu - got.usable_dbu(level_dbu, is_power_sum)
                is_known = np.minimum(got.wanted_dbu, got.lead_db) > _NO_TERRAIN_DB
                result[2, at] = np.where(is_known, margin_db, np.nan)
        return result.reshape(3, *cells.shape[:2])

    def _zones(
        self, row: int, own: BaseGeometry, pairs: Pairs, sheet: Sheet, margins_db: Floats
    ) -> tuple[Shape, Shape]:
        """The noise-limited zone, with what its SFN adds; and the usable part of that."""
        place = self._stations.lon_deg[row], self._stations.lat_deg[row]

        def where(values: Floats) -> BaseGeometry:
            return valid_geometry(around_station(outlined(values), *place, sheet.km))

        if pairs.is_together.any():
            own = polygonal(own.union(where(margins_db[1])))
        limited = own.intersection(where(margins_db[0])) if (margins_db[0] < 0).any() else own
        return from_shapely(own), from_shapely(limited)

    def _edge_usable_dbu(self, row: int, pairs: Pairs, azimuth_deg: Floats) -> Floats:
        edge_km = along_azimuth(self.radius_km, np.array(row), azimuth_deg)
        got = self._reception(row, pairs, azimuth_deg, edge_km)
        return got.usable_dbu(self.level_dbu[row], self._settings.is_power_sum)

    def _rise_db(self, row: int, pairs: Pairs, old: Pairs, new_db: Floats, old_db: Floats) -> float:
        """The most on the edge, and wherever on the sheet the margin has turned negative."""
        lon_deg, lat_deg = self._stations.lon_deg, self._stations.lat_deg
        added = np.setdiff1d(pairs.interferer, old.interferer)
        own = np.full(len(added), row)
        towards_deg = WGS84.inv(lon_deg[own], lat_deg[own], lon_deg[added], lat_deg[added])[0]
        azimuth_deg = np.append(OUTLINE_AZIMUTHS_DEG, towards_deg % 360)
        new_dbu, old_dbu = (self._edge_usable_dbu(row, own, azimuth_deg) for own in (pairs, old))
        is_lost = (old_db >= 0) & (new_db < 0)
        return float(np.append(new_dbu - old_dbu, (old_db - new_db)[is_lost]).max())

    def _station(self, row: int, zone: Shape, progress: Progress) -> InterferenceResult:
        settings, part = self._settings, slice(*self._starts[row : row + 2])
        pairs, own, level_dbu = self.pairs[part], valid_geometry(zone), self.level_dbu[row]
        sheet = Sheet(_HALF_CELLS, float(self.farthest_km[row]), _WARP)
        if self._fields.has_shadows:
            sheet = replace(sheet, half=_HALF_CELLS_ON_TERRAIN, warp=1.0)
        is_proposed = self._stations.proposed == 1
        is_old = ~is_proposed[pairs.interferer] | is_proposed[row]
        with_margin = settings.with_margins or not is_old.all()
        margins_db = self._on_sheet(row, pairs, sheet, with_margin, progress)
        noise, limited = self._zones(row, own, pairs, sheet, margins_db)
        edge_km = self.radius_km[row, EDGE_AZIMUTHS_DEG.astype(int)]
        on_edge = self._reception(row, pairs, EDGE_AZIMUTHS_DEG, edge_km)
        if self._fields.has_shadows:
            # There the outline is at the level by definition, between the points of the march.
            on_edge = replace(on_edge, wanted_dbu=np.maximum(on_edge.wanted_dbu, level_dbu))
        usable_dbu = float(on_edge.usable_dbu(level_dbu, settings.is_power_sum).max())
        old_dbu, before, rise_db = usable_dbu, limited, 0.0
        if not is_old.all():
            old = pairs[np.flatnonzero(is_old)]
            old_db = self._on_sheet(row, old, sheet, True, progress)
            before = self._zones(row, own, old, sheet, old_db)[1]
            old_dbu = float(self._edge_usable_dbu(row, old, EDGE_AZIMUTHS_DEG).max())
            rise_db = self._rise_db(row, pairs, old, margins_db[2], old_db[2])
        worst = on_edge.worse_dbu.argmax(axis=1)[:, None]
        nuisance_dbu, steady_dbu = (
            np.take_along_axis(values, worst, 1)[:, 0]
            for values in (on_edge.worse_dbu, on_edge.steady_dbu)
        )
        order = np.argsort(-nuisance_dbu, kind="stable")[: np.count_nonzero(nuisance_dbu > -200)]
        return InterferenceResult(
            limited,
            area_km2(limited),
            area_km2(noise),
            usable_dbu,
            float(on_edge.rho().min()),
            pairs.interferer[order],
            nuisance_dbu[order],
            (steady_dbu >= nuisance_dbu)[order],
            self._apart_km[part][order],
            old_dbu,
            area_km2(before),
            rise_db,
            sheet,
            margins_db[2] if settings.with_margins else None,
        )

    def result(self, row: int, progress: Progress = SILENT) -> InterferenceResult | None:
        """None where the statuses say why not."""
        if self._statuses.failed[row]:
            return None
        shapes = {0: self._reach.shapes[row]} if row in self._reach.shapes else {}
        reach = replace(self._reach, radius_km=self.radius_km[row : row + 1], shapes=shapes)
        zone = drawn(self._stations[row : row + 1], reach, Statuses(1))[0]
        return self._station(row, zone.lonlat, progress)

    def results(self, progress: Progress = SILENT) -> Iterator[InterferenceResult | None]:
        """One per station, in order."""
        count, compute = len(self._stations), partial(self.result, progress=progress.quiet())
        # The marches share their results, and have a pool of their own.
        each = map if self._fields.has_shadows else progress.map
        yield from progress.each(each(compute, range(count)), count)

    @property
    def estimated(self) -> list[int]:
        """The stations whose field P.1546 gave where terrain is missing, once results are in."""
        return sorted(self._fields.estimated) if isinstance(self._fields, TerrainFields) else []
