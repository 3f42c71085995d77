"""How much interference the existing stations can take from new ones."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...arrays import Floats, Ints, Numbers, along_azimuth
from ...geometry.geodesy import destination
from ...interference.limited import Interference
from ...interference.reception import Reception
from ...progress import Progress
from ...propagation.free_space import free_space_dbu
from ...stations import Stations
from .catalogue import Catalogue
from .existing import Existing
from .reception import Relations, load, off_axis_deg
from .settings import DesignSettings
from .sites import Sites
from .unwanted import UnwantedFields

# On terrain, each degree of an edge is another hill. Few stations get a test point on every one.
_EDGE_POINTS, _WIDEST_STEP_DEG = 800, 10
_SHADOW_POINTS = 36
# `Interference` looks for a hole this near to a new station.
_HOLE_KM = 0.25
# Around a hilltop, the wanted field strength is taken to be this much weaker than on it.
_VALLEY_DB = 10.0
# A place this far below a station's level is taken to be outside its zone.
_OUTSIDE_DB = 6.0
# So many of the places where a check finds harm become test points.
_LEARNT_POINTS = 16


def _limits(
    settings: DesignSettings,
    level_dbu: float,
    before: Reception,
    kept: Reception,
    least_dbu: Numbers = -np.inf,
) -> tuple[Floats, Floats]:
    """By place: the highest usable field strength accepted, and the load that is left under it.

    `before` has the stations on air, and `kept` the pinned ones as well.
    """
    rules = settings.interference
    usable_dbu = before.usable_dbu(level_dbu, rules.is_power_sum, sums_minimum=rules.sums_minimum)
    usable_dbu = np.maximum(usable_dbu + max(settings.max_rise_db, 1e-3), least_dbu)
    room = 1 - load(usable_dbu - kept.worse_dbu, kept.sigma_db, rules.is_power_sum).sum(axis=0)
    if rules.sums_minimum:
        room = room - load(usable_dbu - level_dbu, kept.sigma_db, True)
    return usable_dbu, np.maximum(room, 1e-4)


def _worst(rise_db: Floats, max_rise_db: float) -> Ints:
    """Of the places with too high a rise: mostly the worst, which are the last to be mended."""
    harmed = np.argsort(-rise_db, kind="stable")[: np.count_nonzero(rise_db > max_rise_db)]
    if len(harmed) <= _LEARNT_POINTS:
        return harmed
    return harmed[np.unique(np.geomspace(1, len(harmed), _LEARNT_POINTS).round().astype(int) - 1)]


class Harm(NamedTuple):
    """`points` are where a station is harmed: longitude, latitude and the two limits."""

    points: Floats
    is_inside_only: bool

    @classmethod
    def to(
        cls,
        row: int,
        network: Interference,
        plan: tuple[Stations, int],
        settings: DesignSettings,
        progress: Progress,
    ) -> Harm:
        """`plan` is the network's stations, and how many of the first ones are new."""
        (stations, new_count), pairs, level_dbu = (
            plan,
            network.pairs_of(row),
            network.level_dbu[row],
        )
        old = pairs[np.flatnonzero(stations.proposed[pairs.interferer] != 1)]
        kinds = old, pairs[np.flatnonzero(pairs.interferer >= new_count)]
        azimuth_deg, new_dbu, old_dbu = network.edge_usable_dbu(row, pairs, old)
        azimuth_deg = azimuth_deg[_worst(new_dbu - old_dbu, settings.max_rise_db)]
        if is_inside_only := not len(azimuth_deg):
            lost = network.lost_places(row, pairs, old, progress)
            azimuth_deg, distance_km = lost[:2, _worst(lost[2], settings.max_rise_db)]
            before, kept = (
                network.reception(row, some, azimuth_deg, distance_km) for some in kinds
            )
            limits = _limits(settings, level_dbu, before, kept, before.wanted_dbu)
        else:
            distance_km = along_azimuth(network.radius_km, np.array(row), azimuth_deg)
            before, kept = (network.on_edge(row, some, azimuth_deg) for some in kinds)
            limits = _limits(settings, level_dbu, before, kept)
        places = destination(stations.lon_deg[row], stations.lat_deg[row], azimuth_deg, distance_km)
        return cls(np.array([*places, *limits]), is_inside_only)


class Protected:
    """Test points of the existing zones, each with the load that new stations may add there.

    `caution_db` is added to all interference into a station, once a check finds it too low.
    """

    def __init__(
        self,
        catalogue: Catalogue,
        existing: Existing,
        network: Interference | None,
        relations: Relations,
        progress: Progress,
    ) -> None:
        settings = catalogue.settings
        self._catalogue, self._relations, self._progress = catalogue, relations, progress.quiet()
        self._first, self._stations = settings.channel_count, existing.stations
        self._is_power_sum = settings.interference.is_power_sum
        self._is_pinned = existing.stations.proposed == 1
        is_related = relations.is_related[: self._first, self._first :].any(axis=0)
        self.victims = np.flatnonzero(is_related & ~self._is_pinned)
        self.caution_db = np.zeros(len(existing))
        self._has_weak_ground = np.zeros(len(existing), dtype=bool)
        self._known: dict[tuple[int, float], tuple[Floats, Floats, Floats]] = {}
        self._loads: dict[tuple[int, int], Floats] = {}
        columns: list[Floats] = [np.zeros((5, 0))]
        if network is not None:
            rows = progress.each(self.victims.tolist(), len(self.victims))
            columns += [self._test_points(network, row) for row in rows]
        self._wanted_dbu = np.zeros((len(self.victims), 0))
        self._take_points(np.hstack(columns), np.zeros(0))

    def _take_points(self, columns: Floats, caution_db: Floats) -> None:
        """`caution_db` is that of the first of them."""
        self._columns, plane = columns, self._catalogue.demand.plane
        owner, lon_deg, lat_deg, self._usable_dbu, self._room = columns
        self._owner = owner.astype(np.intp)
        self._point_caution_db = np.append(caution_db, np.zeros(len(owner) - len(caution_db)))
        self._known.clear()
        self._loads.clear()
        if len(owner):
            points = plane.points(lon_deg, lat_deg)
            self._fields = UnwantedFields(self._catalogue.settings, plane, points)
            homes = plane.points(self._stations.lon_deg, self._stations.lat_deg)
            self._bearing_deg = np.angle(homes[self._owner] - points, deg=True)

    def add_points(self, row: int, places: Floats) -> Ints:
        """More test points of a station, as in its `Harm`. Returns their numbers."""
        columns, first = np.vstack([np.full(places.shape[1], row), places]), len(self._owner)
        self._take_points(np.hstack([self._columns, columns]), self._point_caution_db)
        return np.arange(first, len(self._owner))

    def tighten_points(self, points: Ints, by_db: float) -> None:
        self._point_caution_db[points] += by_db
        self._loads.clear()

    def _test_points(self, network: Interference, row: int) -> Floats:
        """On the edge, and on the rims of shadows, which borrow the limits of the edge."""
        place, pairs = self._stations[row : row + 1], network.pairs_of(row)
        step_deg = _WIDEST_STEP_DEG
        if network.unwanted.has_shadows:
            step_deg = min(math.ceil(360 * len(self.victims) / _EDGE_POINTS), step_deg)
        edge_deg = np.arange(0.0, 360, step_deg)
        got = before = network.on_edge(row, pairs, edge_deg)
        if (is_pinned := self._is_pinned[pairs.interferer]).any():
            before = network.on_edge(row, pairs[np.flatnonzero(~is_pinned)], edge_deg)
        usable_dbu, room = _limits(self._catalogue.settings, network.level_dbu[row], before, got)
        edge_km = network.radius_km[row, edge_deg.astype(int)]
        places = np.array(destination(place.lon_deg[0], place.lat_deg[0], edge_deg, edge_km))
        edge = np.arange(len(edge_deg))
        if network.unwanted.has_shadows and (result := network.result(row, self._progress)):
            rims = np.vstack([np.zeros((0, 2)), *(ring for part in result.lonlat for ring in part)])
            rims = rims[:: len(rims) // _SHADOW_POINTS + 1].T
            nearest = np.linalg.norm(rims[:, :, None] - places[:, None], axis=0).argmin(axis=1)
            places, edge = np.hstack([places, rims]), np.append(edge, nearest)
        limits = usable_dbu[edge], room[edge]
        return np.array([np.full(len(edge), row), *places, *limits])

    def __bool__(self) -> bool:
        return bool(len(self._owner))

    def _kilowatt(self, sites: Sites, mast_m: Floats) -> tuple[Floats, Floats, Floats]:
        """By site: both field strengths at each band end; the azimuths; the angles off axis."""
        ends = self._catalogue.settings.band_ends
        stations = self._catalogue.kilowatt_stations(sites, mast_m, ends)
        found_dbu = self._fields.dbu(stations, self._progress).reshape(2, len(ends), len(sites), -1)
        azimuth_deg, _, bearing_deg = self._fields.geometry(stations[: len(sites)])
        off_deg = off_axis_deg(bearing_deg, self._bearing_deg)
        return found_dbu.transpose(2, 1, 0, 3), azimuth_deg, off_deg

    def _hole_margins_db(self, site: int, channel: int) -> Floats:
        """By victim, for 1 kW ERP: of its signal around a new station, over the nuisance there."""
        catalogue, kinds = self._catalogue, self._first + self.victims
        if site >= (done := self._wanted_dbu.shape[1]):
            places = catalogue.sites.points[done:]
            fields = UnwantedFields(catalogue.settings, catalogue.demand.plane, places)
            more_dbu = fields.dbu(self._stations[self.victims], self._progress)[0]
            self._wanted_dbu = np.hstack([self._wanted_dbu, more_dbu])
        wanted_dbu, level_dbu = self._wanted_dbu[:, site], self._relations.level_dbu[kinds]
        nuisance_dbu = free_space_dbu(np.array(_HOLE_KM)) + self._relations.ratio_db[channel, kinds]
        valley_db = np.where(self._has_weak_ground[self.victims], np.inf, _VALLEY_DB)
        margin_db = np.maximum(wanted_dbu - valley_db, level_dbu) - nuisance_dbu
        is_safe = self._relations.is_together[channel, kinds] | (
            wanted_dbu < level_dbu - _OUTSIDE_DB
        )
        return np.where(is_safe, np.inf, margin_db)

    def _margins_db(self, paths: tuple[Floats, Floats, Floats], channel: int) -> Floats:
        """Of the highest usable field strength accepted, over the nuisance from 1 kW ERP."""
        fields_dbu = self._catalogue.settings.on_channel(paths[0], channel)
        ends = np.array(channel), self._first + self._owner
        nuisance_dbu = self._relations.nuisance_dbu(ends, fields_dbu[0], fields_dbu[1], paths[2])
        # Whether an echo harms depends on its delay, which only the check can tell.
        caution_db = self.caution_db[self._owner] + self._point_caution_db
        nuisance_dbu[self._relations.is_together[ends] & (caution_db == 0)] = -300
        return self._usable_dbu - nuisance_dbu - caution_db

    def _shares(self, margin_db: Floats) -> Floats:
        """Of the room at each test point."""
        sigma_db = self._relations.sigma_db[self._first + self._owner]
        return load(margin_db, sigma_db, self._is_power_sum) / self._room

    def _of_station(self, option: int, channel: int) -> Floats:
        """Its share of the room at each test point, and then around itself for each victim."""
        if (option, channel) not in self._loads:
            catalogue = self._catalogue
            (site,), (mast,), (antenna,), (power,) = catalogue.parts(np.array([option]))
            mast_m = catalogue.masts_m(sites := catalogue.sites[site : site + 1])[:, mast]
            if (key := (int(site), float(mast_m[0]))) not in self._known:
                fields_dbu, azimuth_deg, off_deg = self._kilowatt(sites, mast_m)
                self._known[key] = fields_dbu[0], azimuth_deg[0], off_deg[0]
            paths, erp_dbkw = self._known[key], catalogue.erp_dbkw[power]
            aim_db = catalogue.antennas.towards_db(antenna, paths[1])
            shares = self._shares(self._margins_db(paths, channel) - aim_db - erp_dbkw)
            most_dbkw = erp_dbkw + catalogue.antennas.gain_db[antenna]
            hole_db = self._hole_margins_db(site, channel) - self.caution_db[self.victims]
            self._loads[option, channel] = np.append(shares, load(hole_db - most_dbkw, 1.0, True))
        return self._loads[option, channel]

    def threatens(self, channel: int) -> bool:
        return bool(self._relations.is_related[channel, self._first + self.victims].any())

    def loads(self, stations: list[tuple[int, int]]) -> Floats:
        """By existing station, from options on channels. Above 1 it is harmed."""
        found = np.zeros(len(self.caution_db))
        if shares := [self._of_station(*each) for each in stations if self.threatens(each[1])]:
            count = len(self._owner)
            np.maximum.at(found, self._owner, np.sum(shares, axis=0)[:count])
            np.maximum.at(found, self.victims, np.max(shares, axis=0)[count:])
        return found

    def expect_holes(self, row: int) -> None:
        """From now on, the ground around any site in this station's zone is only just served."""
        self._has_weak_ground[row] = True
        self._loads.clear()

    def tighten(self, row: int, by_db: float) -> None:
        self.caution_db[row] += by_db
        self._loads.clear()

    def most_dbkw(self, sites: Ints, progress: Progress) -> Floats:
        """By site and antenna: the transmitter's ERP that alone harms nobody on some channel.

        It is for each site's lowest mast.
        """
        catalogue, channels = self._catalogue, range(self._first)
        found_dbkw = np.full((len(sites), len(catalogue.antennas.cost)), np.inf)
        if not self or not all(map(self.threatens, channels)):
            return found_dbkw
        # The margin at which one station takes all the room.
        low_db, high_db = np.full((2, len(self._owner)), [[-10.0], [80.0]])
        for _ in range(12):
            is_over = self._shares(middle_db := (low_db + high_db) / 2) > 1
            low_db, high_db = np.where(is_over, [middle_db, high_db], [low_db, middle_db])
        antennas = np.arange(found_dbkw.shape[1])[:, None]
        for row, site in progress.each(enumerate(sites.tolist()), len(sites)):
            place = catalogue.sites[site : site + 1]
            fields_dbu, azimuth_deg, off_deg = self._kilowatt(
                place, np.nanmin(catalogue.masts_m(place), axis=1)
            )
            aim_db, found_dbkw[row] = (
                catalogue.antennas.towards_db(antennas, azimuth_deg),
                -math.inf,
            )
            for channel in channels:
                spare_db = self._margins_db((fields_dbu[0], azimuth_deg[0], off_deg[0]), channel)
                hole_dbkw = self._hole_margins_db(site, channel).min() - catalogue.antennas.gain_db
                most_dbkw = np.minimum((spare_db - low_db - aim_db).min(axis=1), hole_dbkw)
                found_dbkw[row] = np.maximum(found_dbkw[row], most_dbkw)
        return found_dbkw
