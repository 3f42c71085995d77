"""The field around stations, and how far it stays above a level."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import numpy as np

from ..antennas import aiming, transmitter
from ..arrays import Floats, Ints, Numbers, along_azimuth
from ..geometry.outlines import OUTLINE_AZIMUTHS_DEG
from ..geometry.region import Crossings
from ..propagation.catalogue import ModelChoice
from ..propagation.model import KILOWATT_DBW, Paths
from ..stations import Stations
from ..statuses import Statuses
from ..zones.crossing import LAND_SCAN_KM, SEA_SCAN_KM, outermost_crossing_km
from .settings import PredictionSettings

_SHORE_DB_PER_DEGREE = 1.5
_SEA_AZIMUTHS_DEG = np.arange(0.0, 360, 10)


class FieldPredictor:
    """Arrays here run by station, azimuth and distance."""

    # Whether the field can fall below a level and rise again anywhere, as behind a hill.
    has_shadows = False

    def __init__(
        self,
        stations: Stations,
        usual: ModelChoice,
        settings: PredictionSettings,
        statuses: Statuses,
    ) -> None:
        """A station with no power or no frequency fails in `statuses`."""
        self.stations, self.settings = stations, settings
        self.model = settings.models.model(usual)
        self._erp_dbw = transmitter.erp_dbw(stations, settings.presets, statuses)
        transmitter.require_frequency(stations, statuses)
        self.rx_m = settings.receiver_m(stations)
        self._sea: dict[int, Crossings] = {}
        self._far_sea: dict[tuple[float, float], Crossings] = {}

    def paths(self, rows: Ints, azimuths_deg: Floats) -> tuple[Paths, Floats]:
        """The paths, still without their lengths, and the ERP along each in dB over 1 kW."""
        stations, is_circle = self.stations[rows], self.settings.circle
        paths = Paths(
            distance_km=1.0,
            freq_mhz=stations.freq_mhz[:, None, None],
            heff_m=transmitter.heff_m(stations, azimuths_deg, mean_only=is_circle)[..., None],
            mast_m=stations.above_ground_m[:, None, None],
            rx_height_m=self.rx_m[rows, None, None],
            time_pct=self.settings.time_pct,
        )
        attenuation_db = aiming.attenuation_db(stations, azimuths_deg) * (not is_circle)
        return paths, (self._erp_dbw[rows, None] - KILOWATT_DBW - attenuation_db)[..., None]

    @cached_property
    def _by_degree(self) -> tuple[Floats, Floats]:
        paths, erp_dbkw = self.paths(np.arange(len(self.stations)), OUTLINE_AZIMUTHS_DEG)
        return np.asarray(paths.heff_m)[..., 0].copy(), erp_dbkw[..., 0].copy()

    def at_dbu(self, rows: Ints, azimuth_deg: Floats, distance_km: Floats) -> Floats:
        """At a point for each of the ascending rows, once the stations' reach has been found."""
        sea_share = np.zeros(len(rows))
        for row, crossings in self._sea.items():
            own = slice(*np.searchsorted(rows, [row, row + 1]))
            if own.start < own.stop:
                sea_share[own] = crossings.share(azimuth_deg[own], distance_km[own])
        return self.along_dbu(
            rows, azimuth_deg, distance_km, self.rx_m[rows], self.settings.time_pct, sea_share
        )

    def along_dbu(
        self,
        rows: Ints,
        azimuth_deg: Floats,
        distance_km: Floats,
        rx_m: Floats,
        time_pct: float,
        sea_share: Numbers,
    ) -> Floats:
        """Along any paths, for any receivers. The arrays broadcast."""
        heff_m = self._by_degree[0]
        paths = Paths(
            distance_km,
            self.stations.freq_mhz[rows],
            along_azimuth(heff_m, rows, azimuth_deg),
            self.stations.above_ground_m[rows],
            rx_m,
            time_pct,
            sea_share=sea_share,
        )
        return self.model.field_dbu(paths) + self.erp_dbkw(rows, azimuth_deg)

    def _sea_share(self, rows: Ints, azimuth_deg: Floats, distance_km: Floats) -> Numbers:
        if (sea := self.settings.sea) is None or not self.model.uses_sea:
            return 0.0
        share = np.zeros(distance_km.shape)
        for row in np.unique(rows):
            place = float(self.stations.lon_deg[row]), float(self.stations.lat_deg[row])
            if place not in self._far_sea:
                reach_km = np.full(len(_SEA_AZIMUTHS_DEG), SEA_SCAN_KM[-1])
                self._far_sea[place] = sea.crossings(*place, _SEA_AZIMUTHS_DEG, reach_km)
            own = rows == row
            share[own] = self._far_sea[place].share(azimuth_deg[own], distance_km[own])
        return share

    def towards_dbu(
        self,
        rows: Ints,
        azimuth_deg: Floats,
        distance_km: Floats,
        rx_m: Floats,
        times_pct: tuple[float, ...],
    ) -> list[Floats]:
        """For each share of the time: at a row of points for each of the rows, with their sea."""
        where = rows[:, None], azimuth_deg, distance_km, rx_m[:, None]
        sea_share = self._sea_share(rows, azimuth_deg, distance_km)
        return [self.along_dbu(*where, time_pct, sea_share) for time_pct in times_pct]

    def erp_dbkw(self, rows: Ints, azimuth_deg: Floats) -> Floats:
        return along_azimuth(self._by_degree[1], rows, azimuth_deg)

    def steepest_db_per_degree(self) -> Floats:
        """For each station, from its pattern and its heights. A shore can add some more."""
        heff_m, erp_dbkw = self._by_degree
        # No model gains more than 30 dB from a tenfold height.
        height_db = np.nan_to_num(30 / np.log(10) * np.arcsinh(heff_m / 20))
        steepest = sum(
            np.abs(own - np.roll(own, 1, axis=1)).max(axis=1) for own in (erp_dbkw, height_db)
        )
        return steepest + _SHORE_DB_PER_DEGREE * np.isin(np.arange(len(heff_m)), list(self._sea))

    def reach_km(self, rows: Ints, azimuths_deg: Floats, level_dbu: Floats) -> Floats:
        """Over land."""
        paths, erp_dbkw = self.paths(rows, azimuths_deg)
        return self._crossing_km(paths, level_dbu[rows, None, None] - erp_dbkw)

    def _crossing_km(self, paths: Paths, needed_dbu: Floats) -> Floats:
        def margin_db(distance_km: Floats) -> Floats:
            return self.model.field_dbu(replace(paths, distance_km=distance_km)) - needed_dbu

        nearest_km, farthest_km = map(np.atleast_3d, self.model.range_km(paths))
        return outermost_crossing_km(margin_db, nearest_km, farthest_km, LAND_SCAN_KM)[..., 0]

    def reach_with_sea_km(
        self, row: int, azimuths_deg: Floats, level_dbu: float, land_km: Floats, statuses: Statuses
    ) -> Floats:
        """One station's radii, with each path's own share of sea. `statuses` has that one row."""
        sea, model = self.settings.sea, self.model
        if sea is None or not model.uses_sea:
            return land_km
        place = float(self.stations.lon_deg[row]), float(self.stations.lat_deg[row])
        paths, erp_dbkw = self.paths(np.array([row]), azimuths_deg)
        needed_dbu = level_dbu - erp_dbkw
        refusal = Statuses(1)
        model.screen(replace(paths, sea_share=1.0), refusal)
        all_sea_km = bound_km = land_km
        if not refusal.failed[0]:
            all_sea_km = self._crossing_km(replace(paths, sea_share=1.0), needed_dbu)[0]
            # A mixed path lies between the two, but for h1, which differs within 15 km.
            bound_km = np.minimum(np.maximum(all_sea_km, land_km) * 1.02 + 15, SEA_SCAN_KM[-1])
        crossings = sea.crossings(*place, azimuths_deg, bound_km)
        # A zone that ends before the shore gains nothing from the sea beyond it.
        if not crossings.share(azimuths_deg, land_km).any():
            return land_km
        if refusal.failed[0]:
            statuses.absorb([0], refusal)
            return land_km
        self._sea[row] = crossings

        def margin_db(distance_km: Floats) -> Floats:
            share = crossings.share(azimuths_deg[:, None], distance_km)
            mixed = replace(paths, distance_km=distance_km, sea_share=share)
            return model.field_dbu(mixed) - needed_dbu

        first, last = np.searchsorted(
            SEA_SCAN_KM, [min(land_km.min(), all_sea_km.min()) / 2, bound_km.max()]
        )
        scan_km = np.concatenate(
            [LAND_SCAN_KM[SEA_SCAN_KM[first] > LAND_SCAN_KM], SEA_SCAN_KM[first:last]]
        )
        nearest_km = np.atleast_3d(model.range_km(paths)[0])
        return outermost_crossing_km(margin_db, nearest_km, bound_km[None, :, None], scan_km)[
            0, :, 0
        ]
