"""A network kept ready, so that one station can be tried anywhere in a moment."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..antennas import aiming
from ..arrays import Bools, Floats, first_known
from ..fees.territories import Category, Territories
from ..field.settings import PredictionSettings
from ..field.sources import follows_paths
from ..geometry.geodesy import WGS84, destination, wrap_deg
from ..geometry.outlines import OUTLINE_AZIMUTHS_DEG
from ..geometry.shapes import Shape, area_km2, from_shapely, polygonal, united, valid_geometry
from ..i18n import tr
from ..progress import Progress
from ..services import CONTOURED
from ..stations import Stations
from ..statuses import Statuses
from ..terrain.effective_height import HeightSettings, on_terrain
from ..terrain.reader import Terrain
from .draft import draft_zone
from .service_zones import needs_heights, service_zones
from .zone import Zone

_ON_NO_GROUND = ("ship", "sea_radar")


def _measure(ground: BaseGeometry, progress: Progress) -> Territories:
    return Territories([(Category("", 1), from_shapely(ground))], progress)


def _in_steps(ring: Floats, station: Stations) -> Floats:
    """With more points on each edge that spans several degrees, as seen from the station."""
    east, north = (ring - [station.lon_deg[0], station.lat_deg[0]]).T
    turn_deg = np.degrees(np.arctan2(east * np.cos(np.radians(station.lat_deg[0])), north))
    spans_deg = np.abs(wrap_deg(np.diff(turn_deg)))
    more = [
        np.linspace(ring[at], ring[at + 1], int(4 * spans_deg[at]))
        for at in np.flatnonzero(spans_deg > 1.2)
    ]
    return np.vstack([ring, *more])


def is_aloft(station: Stations) -> bool:
    """Whether one station stands on no ground, and so keeps its height above sea."""
    return not np.isnan(station.ant_amsl_m[0]) and station.service[0] in _ON_NO_GROUND


def has_shadows(stations: Stations, settings: PredictionSettings) -> Bools:
    """Whether each one's zone follows the terrain of every path."""
    is_contour = np.isin(stations.service, CONTOURED) & np.isnan(stations.radius_km)
    return np.asarray(is_contour & settings.models.follows_terrain)


@dataclass(frozen=True)
class Trial:
    """One station at one place, and what the whole network would then cover."""

    row: int
    station: Stations
    zone: Zone | None
    status: str
    covered_km2: float
    is_coarse: bool = False

    def by_azimuth(self) -> tuple[Floats, Floats, Floats]:
        """For each degree: the effective height, the attenuation and the radius. NaN if unknown."""
        station, radius_km = self.station, np.full(360, np.nan)
        heff_m = first_known(
            station.heff_by_azimuth_m.at(OUTLINE_AZIMUTHS_DEG), station.heff_m[:, None]
        )[0]
        if self.zone is not None:
            lon, lat = np.vstack([_in_steps(rings[0], station) for rings in self.zone.lonlat]).T
            azimuth_deg, _, length_m = WGS84.inv(
                0 * lon + station.lon_deg, 0 * lat + station.lat_deg, lon, lat
            )
            np.fmax.at(radius_km, np.round(azimuth_deg).astype(int) % 360, length_m / 1000)
        loss_db = (
            aiming.attenuation_db(station, OUTLINE_AZIMUTHS_DEG)[0] if self.zone else radius_km
        )
        return heff_m, loss_db, radius_km


class LiveNetwork:
    """`stations` have their heights. Coverage is within the `territory`, if there is one."""

    def __init__(
        self,
        stations: Stations,
        statuses: Statuses,
        settings: PredictionSettings,
        terrain: Terrain | None,
        territory: list[Shape],
        progress: Progress,
        heights: HeightSettings | None = None,
    ) -> None:
        self._heights = heights or HeightSettings()
        self.stations, self.statuses, self.settings = stations, statuses, settings
        self._terrain, self._progress = terrain, replace(progress.quiet(), threads=1)
        self.zones = list(service_zones(stations, settings, statuses, progress))
        self._territory_shapes = territory
        self._without: tuple[int, Territories, float] | None = None

    # The overlays wait until they are asked for: on zones with shadows they take many seconds.
    @cached_property
    def _polygons(self) -> list[BaseGeometry]:
        return [valid_geometry(zone.lonlat if zone else []) for zone in self.zones]

    @cached_property
    def _ground(self) -> BaseGeometry | None:
        polygons = list(map(valid_geometry, self._territory_shapes))
        return united(polygons, self._progress) if polygons else None

    @cached_property
    def _territory(self) -> Territories | None:
        return None if self._ground is None else _measure(self._ground, self._progress)

    @cached_property
    def territory_km2(self) -> float:
        return np.nan if self._ground is None else area_km2(from_shapely(self._ground))

    @cached_property
    def covered(self) -> BaseGeometry:
        return self._covered(-1)

    @cached_property
    def covered_km2(self) -> float:
        return area_km2(from_shapely(self.covered))

    def _covered(self, without: int) -> BaseGeometry:
        union = united(
            [polygon for row, polygon in enumerate(self._polygons) if row != without],
            self._progress,
        )
        return polygonal(union if self._ground is None else union.intersection(self._ground))

    def prepare(self, row: int) -> tuple[Territories, float]:
        """What the others cover. It is the slow part, and is kept for the last station asked."""
        if self._without is None or self._without[0] != row:
            _ = self._territory
            others = self._covered(row)
            self._without = row, _measure(others, self._progress), area_km2(from_shapely(others))
        return self._without[1:]

    def standing(self, row: int) -> Trial:
        """Its zone where it is, without the area that the network covers."""
        station = self.stations[row : row + 1]
        return Trial(row, station, self.zones[row], self.statuses.text(row), np.nan)

    def at_home(self, row: int) -> Trial:
        return replace(self.standing(row), covered_km2=self.covered_km2)

    def carried(
        self, station: Stations, place_deg: tuple[float, float], status: str
    ) -> tuple[Stations, Statuses]:
        """With the heights of its new place. `status` is the one that it had at home."""
        lon_deg, lat_deg = place_deg
        there = replace(station, lon_deg=np.array([lon_deg]), lat_deg=np.array([lat_deg]))
        carried = self._with_heights(there, statuses := Statuses(1))
        if self._terrain is None:
            statuses.inherit(0, status)
        return carried, statuses

    def _with_heights(self, old: Stations, statuses: Statuses) -> Stations:
        """It takes its mast along."""
        if is_aloft(old) or np.isnan(old.above_ground_m[0]):
            station = old
        else:
            unknown: Floats = np.array([np.nan])
            station = replace(old, mast_m=old.above_ground_m, site_m=unknown, ant_amsl_m=unknown)
        if self._terrain is not None:
            needs = needs_heights(station), follows_paths(self.settings, station)
            return on_terrain(
                station, self._terrain, self._heights, needs, statuses, self._progress
            )
        statuses.caution_where(
            needs_heights(station) & ~np.isnan(station.mean_heff_m),
            tr(
                "it was moved without terrain data, so its effective antenna heights are those of "
                "its old site."
            ),
        )
        return station

    def tried(
        self,
        row: int,
        station: Stations,
        statuses: Statuses,
        progress: Progress,
        *,
        may_be_coarse: bool = False,
    ) -> Trial:
        """The zone of a station in place of this row's, without the area of the whole network."""
        may_be_coarse = may_be_coarse and not statuses.failed[0]
        if is_coarse := may_be_coarse and bool(has_shadows(station, self.settings)[0]):
            zone = draft_zone(station, self.settings, statuses, progress)
        else:
            (zone,) = service_zones(station, self.settings, statuses, progress)
        return Trial(row, station, zone, statuses.text(0), np.nan, is_coarse)

    def moved(self, row: int, lon_deg: float, lat_deg: float) -> Trial:
        there = self.carried(
            self.stations[row : row + 1], (lon_deg, lat_deg), self.statuses.text(row)
        )
        return self.with_area(self.tried(row, *there, self._progress))

    def with_area(self, trial: Trial) -> Trial:
        others, covered_km2 = self.prepare(trial.row)
        if (zone := trial.zone) is not None:
            inside_km2 = zone.area_km2
            if self._territory is not None:
                inside_km2 = float(self._territory.overlay(zone.lonlat).parts_km2.sum())
            covered_km2 += inside_km2 - float(others.overlay(zone.lonlat).parts_km2.sum())
        return replace(trial, covered_km2=covered_km2)

    def radial_m(self, station: Stations, azimuth_deg: float, along_km: Floats) -> Floats:
        """The ground along a radial; NaN where there is no terrain."""
        if self._terrain is None or np.isnan(station.lon_deg[0]):
            return np.full(len(along_km), np.nan)
        place = destination(station.lon_deg[0], station.lat_deg[0], azimuth_deg, along_km)
        return self._terrain.heights_m(*place, self._progress)
