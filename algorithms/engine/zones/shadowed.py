"""Fields and zones by P.1812, which follows the terrain of every path."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..antennas import aiming
from ..arrays import Floats, Ints, along_azimuth, first_known
from ..coverage.maps import missing_terrain
from ..field.emitter import Emitter, screen_on_terrain
from ..field.environment import STEP_KM
from ..field.polar import PolarField, polar_fields
from ..field.predictor import FieldPredictor
from ..field.settings import PredictionSettings
from ..field.sweep import PolarGrid
from ..geometry.cells import outlined
from ..geometry.outlines import OUTLINE_AZIMUTHS_DEG, around_station
from ..geometry.shapes import Shape, area_km2
from ..i18n import tr
from ..progress import SILENT, Progress
from ..propagation.catalogue import ModelChoice
from ..propagation.free_space import radio_horizon_km
from ..propagation.model import in_words
from ..propagation.p1812.model import needs_terrain
from ..stations import Stations
from ..statuses import Statuses
from ..terrain.raster_grid import as_polar, refuse_large
from .reach import Reach, all_round

_FARTHEST_KM = 1000.0
_RINGS = 400
# A zone is sought as far as P.1546 gives a field this much weaker, and on if it reaches that far.
_HILLTOP_GAIN_DB, _WIDENING, _RIM_SHARE = 15.0, 1.5, 0.92
_NO_FIELD_DBU = -300.0


def with_model(settings: PredictionSettings, choice: ModelChoice) -> PredictionSettings:
    return replace(settings, models=replace(settings.models, choice=choice))


def fields_of(
    stations: Stations, usual: ModelChoice, settings: PredictionSettings, statuses: Statuses
) -> FieldPredictor:
    if settings.models.choice is ModelChoice.P1812:
        return TerrainFields(stations, usual, settings, statuses)
    return FieldPredictor(stations, usual, settings, statuses)


class TerrainFields(FieldPredictor):
    """Each station's field is marched out once, and then read wherever it is asked for.

    `estimated` gathers the stations for which P.1546 stood in where terrain is missing.
    """

    has_shadows = True

    def __init__(
        self,
        stations: Stations,
        usual: ModelChoice,
        settings: PredictionSettings,
        statuses: Statuses,
    ) -> None:
        if settings.scenery is None:
            raise needs_terrain()
        super().__init__(stations, usual, settings, statuses)
        self._scenery, self.progress = settings.scenery, SILENT
        self._own: dict[int, PolarField] = {}
        self._far: dict[tuple[int, float, tuple[float, ...]], list[PolarField]] = {}
        self.needed_km: Floats = np.zeros(len(stations))
        self.estimated: set[int] = set()

    @cached_property
    def _plain(self) -> FieldPredictor:
        settings = replace(with_model(self.settings, ModelChoice.P1546), sea=None)
        return FieldPredictor(
            self.stations, ModelChoice.P1546, settings, Statuses(len(self.stations))
        )

    def _marched(
        self, row: int, radius_km: float, cell_km: float, rx_m: float, times_pct: tuple[float, ...]
    ) -> list[PolarField]:
        cell_km = (
            max(radius_km / _RINGS, min(STEP_KM, radius_km / 50))
            if math.isnan(cell_km)
            else cell_km
        )
        refuse_large((2 * radius_km / cell_km) ** 2, cell_km)
        emitter, fan = Emitter(self, row, self._scenery), PolarGrid.of(radius_km, cell_km)
        return polar_fields(emitter, fan, rx_m, times_pct, self.progress)

    def _surveyed(self, row: int, level_dbu: float) -> PolarField:
        """Far enough to hold all that reaches the level."""
        weaker_dbu = np.full(len(self.stations), level_dbu - _HILLTOP_GAIN_DB)
        azimuths_deg = OUTLINE_AZIMUTHS_DEG[::10]
        radius_km = max(
            float(self._plain.reach_km(np.array([row]), azimuths_deg, weaker_dbu).max()), 1.0
        )
        radius_km = float(np.fmax(radius_km, _WIDENING * self.stations.radius_km[row]))
        radius_km = min(radius_km, _FARTHEST_KM)
        given = self._scenery.cell_km, float(self.rx_m[row]), (self.settings.time_pct,)
        while True:
            (polar,) = self._marched(row, radius_km, *given)
            if (
                radius_km >= _FARTHEST_KM
                or polar.outermost_km(level_dbu).max() < _RIM_SHARE * radius_km
            ):
                return polar
            radius_km = min(_WIDENING * radius_km, _FARTHEST_KM)

    def _zone(self, row: int, level_dbu: float, statuses: Statuses) -> tuple[Floats, Shape]:
        polar = self._own[row] = self._surveyed(row, level_dbu)
        radius_km, cell_km = polar.outermost_km(level_dbu), polar.fan.ring_km
        wanted_km = np.fmax(radius_km.max(), self.stations.radius_km[row])
        if text := missing_terrain(polar, _WIDENING * wanted_km + 2 * cell_km):
            is_lost = not (polar.values_dbu >= level_dbu).any()
            (statuses.fail if is_lost else statuses.caution)(row, text)
        if radius_km.max() >= _RIM_SHARE * _FARTHEST_KM:
            statuses.caution(
                row,
                tr(
                    "the zone is cut off at the range limit of {model}.",
                    model=in_words(self.model.name),
                ),
            )
        half = math.ceil(radius_km.max() / cell_km) + 1
        across_km = np.arange(-half, half + 1, dtype=np.float32) * np.float32(cell_km)
        azimuth_deg, distance_km = as_polar(across_km, across_km[:, None])
        margin_db = polar.at_dbu(azimuth_deg, distance_km) - level_dbu
        if self.settings.limit_to_horizon:
            horizon_km = radio_horizon_km(self._by_degree[0][row], self.rx_m[row])
            radius_km = np.minimum(radius_km, horizon_km)
            margin_db[distance_km > along_azimuth(horizon_km, np.array(0), azimuth_deg)] = np.nan
        place = self.stations.lon_deg[row], self.stations.lat_deg[row]
        return radius_km, around_station(
            outlined(margin_db), *place, lambda xy: (xy - half) * cell_km
        )

    def reach(self, level_dbu: Floats, statuses: Statuses, progress: Progress) -> Reach:
        """The true zones. The radii are those of the outermost ground that reaches the level."""
        aiming.screen(self.stations, statuses)
        screen_on_terrain(self, statuses)
        self.progress, rows = progress.quiet(), np.flatnonzero(~statuses.failed).tolist()
        radius_km, shapes = all_round(np.ones(len(self.stations))), {}
        for row in progress.each(rows, len(rows)):
            own_km, shape = self._zone(row, float(level_dbu[row]), statuses)
            if not shape:
                text = tr("its field reaches its level nowhere. Check its power, mast and terrain.")
                statuses.fail(row, text)
            elif self.settings.circle:
                radius_km[row] = math.sqrt(area_km2(shape) / math.pi)
            else:
                radius_km[row], shapes[row] = own_km, shape
        self._scenery.add_doubts(self.stations, statuses)
        return Reach(radius_km, self.model.name, shapes=shapes)

    def at_dbu(self, rows: Ints, azimuth_deg: Floats, distance_km: Floats) -> Floats:
        found_dbu = np.empty(len(rows))
        for row in np.unique(rows).tolist():
            own = rows == row
            found_dbu[own] = self._own[row].at_dbu(azimuth_deg[own], distance_km[own])
        return first_known(found_dbu, _NO_FIELD_DBU)

    def steepest_db_per_degree(self) -> Floats:
        """A shadow's edge can be as sharp as any."""
        return np.full(len(self.stations), 1e6)

    def _towards_dbu(
        self,
        row: int,
        azimuth_deg: Floats,
        distance_km: Floats,
        rx_m: float,
        times_pct: tuple[float, ...],
    ) -> Floats:
        near = self._own.get(row) if rx_m == self.rx_m[row] else None
        found_dbu = np.full((len(times_pct), *distance_km.shape), np.nan)
        if near is not None and times_pct[0] == self.settings.time_pct:
            found_dbu[0] = near.at_dbu(azimuth_deg, distance_km)
            if len(times_pct) == 1:
                return first_known(found_dbu, _NO_FIELD_DBU)
        key, radius_km = (row, rx_m, times_pct), max(self.needed_km[row], distance_km.max())
        if key not in self._far or self._far[key][0].radius_km < distance_km.max():
            self._far[key] = self._marched(row, float(radius_km), math.nan, rx_m, times_pct)
        far_dbu = np.array([own.at_dbu(azimuth_deg, distance_km) for own in self._far[key]])
        if np.isnan(far_dbu).any():
            self.estimated.add(row)
            where = np.array(row), azimuth_deg, distance_km, np.array(rx_m)
            far_dbu = first_known(
                far_dbu, np.array([self._plain.along_dbu(*where, t, 0.0) for t in times_pct])
            )
        return first_known(found_dbu, far_dbu)

    def towards_dbu(
        self,
        rows: Ints,
        azimuth_deg: Floats,
        distance_km: Floats,
        rx_m: Floats,
        times_pct: tuple[float, ...],
    ) -> list[Floats]:
        found_dbu = np.empty((len(times_pct), *distance_km.shape))
        for row, own_m in self.progress.checked(set(zip(rows.tolist(), rx_m.tolist()))):
            own = (rows == row) & (rx_m == own_m)
            found_dbu[:, own] = self._towards_dbu(
                row, azimuth_deg[own], distance_km[own], own_m, times_pct
            )
        return list(found_dbu)
