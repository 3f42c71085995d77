"""Interference-limited zones: where each station's field is usable among all the others."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Floats
from ..field.environment import PathEnvironment
from ..geometry.cells import outlined
from ..geometry.outlines import around_station
from ..geometry.shapes import Shape, area_km2, from_shapely, polygonal, valid_geometry
from ..i18n import tr
from ..progress import SILENT, Progress
from ..services import service_of
from ..statuses import Statuses
from ..zones.zone import drawn
from .criteria import usable_field_rise_db
from .network import (
    BEYOND,
    MAX_STATIONS,
    VALUES_AT_ONCE,
    InterferenceSettings,
    Network,
    refuse_many,
)
from .pairs import Pairs
from .path_cautions import path_cautions
from .result import InterferenceResult, kept_result
from .rise import Rise
from .sheet import Sheet

__all__ = ["BEYOND", "MAX_STATIONS", "Interference", "InterferenceSettings", "Sheet", "refuse_many"]

# A station's own field is far below this where its paths lack terrain.
_NO_TERRAIN_DB = -150.0


class Interference(Network):
    """What interference leaves of each zone, and what the proposed stations do to the others."""

    def _on_sheet(self, row: int, pairs: Pairs, with_margin: bool, progress: Progress) -> Floats:
        """The margins over interference, of the SFN's gain, and over Eu; then Eu itself."""
        sheet, settings, level_dbu = self.sheet(row), self.settings, self.level_dbu[row]
        azimuth_deg, distance_km = sheet.polar()
        cells, pairs = self.sheet_cells(row, pairs, with_margin)
        result = np.full((4, len(distance_km)), np.nan)
        batches = math.ceil(len(cells) * (len(pairs) + 1) / VALUES_AT_ONCE)
        for at in progress.checked(np.array_split(cells, batches) if batches else ()):
            got = self.reception(row, pairs, azimuth_deg[at], distance_km[at])
            if settings.sums_minimum and len(pairs):
                result[0, at] = got.wanted_dbu - self.usable_dbu(row, got)
            else:
                result[0, at] = got.protection_db(settings.is_power_sum)
            result[1, at] = np.minimum(got.wanted_dbu - level_dbu, got.lead_db + 0.5)
            if with_margin:
                result[3, at] = self.usable_dbu(row, got)
                is_known = np.minimum(got.wanted_dbu, got.lead_db) > _NO_TERRAIN_DB
                result[2, at] = np.where(is_known, got.wanted_dbu - result[3, at], np.nan)
        return result.reshape(4, 2 * sheet.half + 1, -1)

    def _zones(
        self, row: int, zone: BaseGeometry, pairs: Pairs, margins_db: Floats
    ) -> tuple[Shape, Shape]:
        """The noise-limited zone, with what its SFN adds; and the usable part of that."""
        place = self.stations.lon_deg[row], self.stations.lat_deg[row]

        def where(values: Floats) -> BaseGeometry:
            return valid_geometry(around_station(outlined(values), *place, self.sheet(row).km))

        if pairs.is_together.any():
            zone = polygonal(zone.union(where(margins_db[1])))
        limited = zone.intersection(where(margins_db[0])) if (margins_db[0] < 0).any() else zone
        return from_shapely(zone), from_shapely(limited)

    def noise_limited_zone(self, row: int) -> Shape:
        """Without what its SFN adds."""
        reach = self._noise.reach
        shapes = {0: reach.shapes[row]} if row in reach.shapes else {}
        reach = replace(reach, radius_km=self.radius_km[row : row + 1], shapes=shapes)
        return drawn(self.stations[row : row + 1], reach, Statuses(1))[0].lonlat

    def limited_zone(self, row: int, pairs: Pairs, progress: Progress) -> Shape:
        """Among these interferers alone."""
        zone = valid_geometry(self.noise_limited_zone(row))
        return self._zones(row, zone, pairs, self._on_sheet(row, pairs, True, progress))[1]

    def edge_usable_dbu(self, row: int, pairs: Pairs, old: Pairs) -> Floats:
        """The azimuths of the edge's test points, and Eu there with `pairs` and with `old`."""
        azimuth_deg = self.edge_azimuths_deg(row, np.setdiff1d(pairs.interferer, old.interferer))
        usable_dbu = (
            self.usable_dbu(row, self.on_edge(row, some, azimuth_deg)) for some in (pairs, old)
        )
        return np.array([azimuth_deg, *usable_dbu])

    def edge_rise_db(self, row: int, pairs: Pairs, old: Pairs) -> float:
        return float(usable_field_rise_db(*self.edge_usable_dbu(row, pairs, old)[1:]).max())

    def lost_places(self, row: int, pairs: Pairs, old: Pairs, progress: Progress) -> Floats:
        """Azimuth, distance and rise of each place lost to the interferers that are not `old`."""
        sheets = (self._on_sheet(row, some, True, progress) for some in (pairs, old))
        lost = np.hstack(
            [self._lost_on_sheet(row, old, *sheets), self._lost_nearby(row, pairs, old)]
        )
        return np.array([lost[0], lost[1], usable_field_rise_db(lost[3], lost[2])])

    def inner_rise_db(self, row: int, pairs: Pairs, old: Pairs, progress: Progress) -> float:
        return float(self.lost_places(row, pairs, old, progress)[2].max(initial=-np.inf))

    def nearby_rise_db(self, row: int, pairs: Pairs, old: Pairs) -> float:
        lost = self._lost_nearby(row, pairs, old)
        return Rise.greatest(lost).db if lost.size else -math.inf

    def _lost_on_sheet(self, row: int, old: Pairs, after: Floats, before: Floats) -> Floats:
        """The places that were served and no longer are, in the rows of a `Rise`."""
        azimuth_deg, distance_km = self.sheet(row).polar()
        is_lost = ((before[2] >= 0) & (after[2] < 0)).ravel()
        is_lost &= distance_km <= self.protected_km(row, old)
        return np.array([azimuth_deg, distance_km, before[3].ravel(), after[3].ravel()])[:, is_lost]

    def _lost_nearby(self, row: int, pairs: Pairs, old: Pairs) -> Floats:
        """The same, around each interferer that is not `old`."""
        places = self.nearby_places(row, np.setdiff1d(pairs.interferer, old.interferer))
        if not len(places[0]):
            return np.zeros((4, 0))
        before, after = (self.reception(row, some, *places) for some in (old, pairs))
        old_dbu, new_dbu = self.usable_dbu(row, before), self.usable_dbu(row, after)
        is_lost = (before.wanted_dbu >= old_dbu) & (after.wanted_dbu < new_dbu)
        return np.array([*places, old_dbu, new_dbu])[:, is_lost]

    def _computed(self, row: int, progress: Progress) -> InterferenceResult:
        settings, every = self.settings, self.pairs_of(row)
        zone = valid_geometry(self.noise_limited_zone(row))
        on_air = np.flatnonzero(~self.is_replaced[every.interferer])
        is_old = ~self.is_proposed[every.interferer] | self.is_proposed[row]
        pairs, is_changed = every[on_air], len(on_air) < len(every) or not is_old.all()
        margins_db = self._on_sheet(row, pairs, settings.with_margins or is_changed, progress)
        noise, limited = self._zones(row, zone, pairs, margins_db)
        on_edge = self.on_edge(row, pairs)
        usable_dbu = float(self.usable_dbu(row, on_edge).max())
        old_dbu, before, rise = usable_dbu, limited, Rise(old_dbu=usable_dbu, new_dbu=usable_dbu)
        if is_changed:
            old = every[np.flatnonzero(is_old)]
            old_db = self._on_sheet(row, old, True, progress)
            before = self._zones(row, zone, old, old_db)[1]
            old_dbu = float(self.usable_dbu(row, self.on_edge(row, old)).max())
            azimuth_deg, *edge_dbu = self.edge_usable_dbu(row, pairs, old)
            edge = np.array([azimuth_deg, self.edge_km(row, azimuth_deg), *edge_dbu[::-1]])
            on_sheet = self._lost_on_sheet(row, old, margins_db, old_db)
            rise = Rise.greatest(np.hstack([edge, self._lost_nearby(row, pairs, old), on_sheet]))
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
            apart_km=self.apart_km[self._starts[row] + on_air[order]],
            old_usable_dbu=old_dbu,
            old_km2=area_km2(before),
            rise_db=rise.db,
            sheet=self.sheet(row),
            margin_db=margins_db[2].astype(np.float32) if settings.with_margins else None,
            rise=rise,
        )

    @cached_property
    def _station_keys(self) -> list[str]:
        rows = range(len(self.stations))
        return [self.unwanted.emitter(row).station_key(self.level_dbu[row]) for row in rows]

    def _key(self, row: int, environment: PathEnvironment) -> str:
        """Of all that a station's result depends on; empty if it is not kept."""
        settings, pairs = self.settings, self.pairs_of(row)
        keys = [self._station_keys[other] for other in (row, *pairs.interferer.tolist())]
        zones, unnumbered = settings.zones, {**vars(pairs), "victim": None, "interferer": None}
        rules = {**vars(settings), "zones": None, "emc": settings.emc.tropo_time_pct}
        drawing = zones.time_pct, zones.circle, zones.limit_to_horizon, environment.cell_km
        guard_us = service_of(self.stations.service[row]).guard_us
        is_replaced = self.is_replaced[pairs.interferer]
        return (
            environment.key(keys, unnumbered, rules, drawing, guard_us, is_replaced)
            if all(keys)
            else ""
        )

    def result(self, row: int, progress: Progress = SILENT) -> InterferenceResult | None:
        """None where the statuses say why not."""
        if self.is_replaced[row]:
            self._statuses.caution(row, tr("a proposed station replaces it, so it has no zone."))
        if self._statuses.failed[row] or self.is_replaced[row]:
            return None
        environment, compute = self.settings.zones.scenery, partial(self._computed, row, progress)
        if environment is None or environment.cache is None or not self.unwanted.has_shadows:
            result = compute()
        else:
            key, others = self._key(row, environment), self.pairs_of(row).interferer
            result = kept_result(environment, key, others, self.unwanted.estimated, compute)
        for text in path_cautions(self.unwanted, row, self.level_dbu[row], result):
            self._statuses.caution(row, text)
        return result

    def results(
        self, progress: Progress = SILENT, rows: Sequence[int] | None = None
    ) -> Iterator[InterferenceResult | None]:
        """One per station, or for each of the `rows`, in order."""
        rows = range(len(self.stations)) if rows is None else rows
        if not self._noise.predictor.has_shadows:
            compute = partial(self.result, progress=progress.quiet())
            yield from progress.each(progress.map(compute, rows), len(rows))
            return
        # Neighbours in frequency share their interferers, whose losses then stay in memory.
        rising = sorted(rows, key=np.nan_to_num(self.stations.freq_mhz).__getitem__)
        self.unwanted.progress = progress.serial() if len(rows) > 1 else progress.quiet()
        found = dict(zip(rising, progress.share_out(self.result, rising)))
        yield from (found.pop(row) for row in rows)
