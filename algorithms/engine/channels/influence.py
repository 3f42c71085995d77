"""How large a protection ratio one station can afford against another, at the edge of its zone."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints, along_azimuth, spread
from ..field.level_ground import FARTHEST_KM, NEAREST_KM
from ..field.predictor import FieldPredictor
from ..field.settings import PredictionSettings
from ..geometry.geodesy import WGS84
from ..geometry.outlines import OUTLINE_AZIMUTHS_DEG
from ..interference.compatibility import screen_interferers
from ..interference.criteria import pairwise_margin_db
from ..interference.nuisance import discrimination_db, nuisance_field_dbu
from ..interference.protection import Protection
from ..interference.pruning import ALWAYS_WITHIN_KM, Ceiling
from ..interference.receivers import Receivers
from ..progress import Progress
from ..stations import Stations
from ..statuses import Statuses
from ..zones.noise_limited import NoiseLimited

_ROUND_DEG = np.arange(0.0, 360, 20)
# A station is even if its radius, and its ERP, vary no more than this round the circle.
_EVEN_RATIO, _EVEN_DB = 1.05, 0.5
_STEPS_KM = np.geomspace(ALWAYS_WITHIN_KM, FARTHEST_KM, 60)
_HALVINGS, _LEAST_SHARE, _MOST_SHARE = 8, 0.004, 3.0


class Lines(NamedTuple):
    """From victims to interferers. On one site, the distance is 0.

    A receiver stands `turn_deg` round from the line, as its own station sees it.
    """

    victim: Ints
    interferer: Ints
    out_deg: Floats
    back_deg: Floats
    apart_km: Floats
    turn_deg: Floats

    @classmethod
    def both_ways(cls, stations: Stations, a: Ints, b: Ints, cosite_km: float) -> Lines:
        """First with every a as the victim, then with every b."""
        lon, lat = stations.lon_deg, stations.lat_deg
        out_deg, back_deg, length_m = WGS84.inv(lon[a], lat[a], lon[b], lat[b])
        is_apart = length_m > 1000 * cosite_km
        back_deg, apart_km = (
            np.where(is_apart, back_deg, out_deg + 180),
            np.tile(is_apart * length_m / 1000, 2),
        )
        turns = np.append(out_deg, back_deg) % 360, np.append(back_deg, out_deg) % 360
        return cls(np.append(a, b), np.append(b, a), *turns, apart_km, 0 * apart_km)

    def cut(self, rows: Ints | Bools) -> Lines:
        return Lines(*(column[rows] for column in self))  # type: ignore[arg-type]


@dataclass(frozen=True)
class Criterion:
    """`by_distance` takes the coordination distance: the minimum field, and no antenna's help."""

    tolerance: float = 0.0
    looks_behind: bool = True
    by_distance: bool = False
    tropo_time_pct: float = 1.0


class OnAir:
    """All the stations as if they were on one frequency."""

    def __init__(
        self,
        stations: Stations,
        freq_mhz: float,
        zones: PredictionSettings,
        protection: Protection,
        criterion: Criterion,
        progress: Progress,
    ) -> None:
        stations, self._criterion = replace(stations, freq_mhz=np.array(freq_mhz)), criterion
        self.statuses = Statuses(len(stations))
        stations.require_positions(self.statuses)
        zones.models.require_medians()
        noise = NoiseLimited.of(stations, zones, self.statuses, progress)
        self.fields, self._level_dbu = noise.predictor, noise.level_dbu
        self.radius_km, self._unwanted = noise.reach.radius_km, noise.predictor.for_interferers()
        self.radius_km[self.statuses.failed] = 0
        screen_interferers(self.fields, criterion.tropo_time_pct, self.statuses)
        self._receiving = Receivers.of(stations, self.fields.rx_m, protection)
        if criterion.by_distance:
            self._receiving = self._receiving._replace(back_db=np.zeros(len(stations)))
        erp_dbkw = self.fields.erp_dbkw(np.arange(len(stations))[:, None], OUTLINE_AZIMUTHS_DEG)
        self._is_uneven = self.radius_km.max(axis=1) > _EVEN_RATIO * self.radius_km.min(axis=1)
        self._is_uneven |= np.ptp(erp_dbkw, axis=1) > _EVEN_DB
        self._longest_deg = self.radius_km.argmax(axis=1)

    @cached_property
    def _ceiling(self) -> Ceiling:
        return Ceiling(self._unwanted, self._criterion.tropo_time_pct)

    @cached_property
    def _farthest_km(self) -> Floats:
        return self.radius_km.max(axis=1)

    def room_floor_db(self, lines: Lines) -> Floats:
        """By line, what none of `rooms_db` is below."""
        victim = lines.victim
        gap_km = lines.apart_km - self._farthest_km[victim]
        most_dbu = self._ceiling.dbu(
            lines.interferer,
            np.clip(gap_km, ALWAYS_WITHIN_KM, FARTHEST_KM),
            self.fields.rx_m[victim],
        )
        floor_db = self._level_dbu[victim] - self._receiving.correction_db[victim] - most_dbu
        floor_db = np.where((gap_km > ALWAYS_WITHIN_KM) & ~np.isnan(floor_db), floor_db, -np.inf)
        return np.where(gap_km > FARTHEST_KM, np.inf, floor_db)

    def reach_km(self, rows: Ints, ratio_db: float) -> Floats:
        """How far past a zone's edge each of these stations can matter."""
        if (is_fit := ~self.statuses.failed).sum() == 0:
            return np.zeros(len(rows))
        most_dbu = self._ceiling.dbu(
            rows[:, None], _STEPS_KM, float(self.fields.rx_m[is_fit].max())
        )
        matters = (
            most_dbu + ratio_db >= (self._level_dbu - self._receiving.correction_db)[is_fit].min()
        )
        return _STEPS_KM.take(np.minimum(matters.sum(axis=1), len(_STEPS_KM) - 1))

    def edge_km(self, lines: Lines) -> Floats:
        return along_azimuth(self.radius_km, lines.victim, (lines.out_deg + lines.turn_deg) % 360)

    def _receivers(self, lines: Lines) -> tuple[Lines, Ints]:
        """A line for each receiver, and the line that it comes from.

        Between even stations the worst place is on the line through both. Otherwise the whole
        edge is tried too, from the zone's longest radius on.
        """
        stations, is_one_site = self.fields.stations, lines.apart_km == 0
        counts = ~self.statuses.failed[lines.victim] & (stations.receive[lines.interferer] != 1)
        is_round = self._is_uneven[lines.victim] | self._is_uneven[lines.interferer]
        is_round &= is_one_site | self._criterion.looks_behind
        sizes = counts * (1 + (~is_one_site & self._criterion.looks_behind))
        sizes = np.where(counts & is_round, 2 + len(_ROUND_DEG), sizes)
        source, number = np.arange(len(sizes)).repeat(sizes), spread(0 * sizes, sizes)
        tried = lines.cut(source)
        round_deg = self._longest_deg[tried.victim] + _ROUND_DEG[number - 2] - tried.out_deg
        return tried._replace(turn_deg=np.where(number < 2, 180.0 * number, round_deg)), source

    def _margins_db(self, lines: Lines, share: Floats | float) -> Floats:
        """The pairwise margin for a protection ratio of 0 dB, at a share of the radius.

        It runs by line, like or crossed polarisation, and kind of nuisance field strength.
        """
        victim, radius_km = lines.victim, share * self.edge_km(lines)
        # An interferer inside the zone is strongest at its own foot.
        is_foot = (lines.turn_deg == 0) & (radius_km >= lines.apart_km) & (lines.apart_km > 0)
        radius_km = np.where(is_foot, lines.apart_km, radius_km)
        place = radius_km * np.exp(1j * np.radians(lines.turn_deg))
        from_other = place - lines.apart_km

        def field_dbu(
            predictor: FieldPredictor,
            rows: Ints,
            azimuth_deg: Floats,
            km: Floats,
            *times_pct: float,
        ) -> Floats:
            where = azimuth_deg[:, None] % 360, np.clip(km, NEAREST_KM, FARTHEST_KM)[:, None]
            found = predictor.towards_dbu(rows, *where, predictor.rx_m[victim], times_pct)
            return np.array(found)[..., 0]

        wanted_dbu = level_dbu = self._level_dbu[victim]
        if not self._criterion.by_distance:
            # Nothing weaker than the minimum is protected, as in a shadow.
            wanted_dbu = field_dbu(
                self.fields, victim, lines.out_deg + lines.turn_deg, radius_km, 50
            )[0]
            wanted_dbu = np.where(share <= 1, np.maximum(wanted_dbu, level_dbu), wanted_dbu)
        other_deg = lines.back_deg + np.angle(-from_other, deg=True) * ~is_foot
        other_km, times_pct = np.abs(from_other), (50, self._criterion.tropo_time_pct)
        unwanted_dbu = field_dbu(self._unwanted, lines.interferer, other_deg, other_km, *times_pct)
        unwanted_dbu[:, other_km > FARTHEST_KM] = -np.inf
        off_axis_deg, antenna = (
            np.abs(np.angle(from_other * place.conj(), deg=True)) * ~is_foot,
            self._receiving,
        )
        like_db = discrimination_db(
            off_axis_deg,
            antenna.flat_deg[victim],
            antenna.full_deg[victim],
            0.0,
            antenna.back_db[victim],
        )
        nuisance_dbu = nuisance_field_dbu(
            unwanted_dbu.T[:, None],
            protection_db=0.0,
            discrimination_db=np.column_stack([like_db, antenna.cross_db[victim]])[..., None],
            correction_db=antenna.correction_db[victim, None, None],
        )
        return pairwise_margin_db(wanted_dbu[:, None, None], nuisance_dbu)

    def rooms_db(self, lines: Lines) -> Floats:
        """The largest protection ratio that each line meets, at the tolerated end of the zone."""
        ratios_db = np.full((len(lines.victim), 2, 2), np.inf)
        tried, source = self._receivers(lines)
        if len(source):
            rows, starts = np.unique(source, return_index=True)
            margins_db = self._margins_db(tried, 1 - self._criterion.tolerance)
            ratios_db[rows] = np.minimum.reduceat(margins_db, starts)
        return ratios_db

    def influence(self, lines: Lines, ratios_db: Floats, is_crossed: Bools) -> Floats:
        """1 - Rreal / Rmax, toward the receiver that has the least margin. Ratios run by kind."""
        found, (tried, source) = np.full(len(lines.victim), 1 - _MOST_SHARE), self._receivers(lines)
        if not len(source):
            return found

        def margins_db(share: Floats | float) -> Floats:
            c_over_i_db = self._margins_db(tried, share)[
                np.arange(len(source)), is_crossed[source].astype(int)
            ]
            return np.minimum((c_over_i_db - ratios_db[source]).min(axis=1), 1e3)

        order = np.lexsort((margins_db(1 - self._criterion.tolerance), source))
        worst = order[np.unique(source[order], return_index=True)[1]]
        worst = np.union1d(worst, np.flatnonzero(tried.turn_deg == 0))
        tried, source = tried.cut(worst), source[worst]
        ends = np.log([[_LEAST_SHARE], [_MOST_SHARE]]).repeat(len(source), axis=1)
        at_ends_db = np.array([[1.0], [-1.0]]).repeat(len(source), axis=1)
        for _ in range(_HALVINGS):
            middle = ends.mean(axis=0)
            margin_db = margins_db(np.exp(middle))
            cells = (margin_db < 0).astype(int), np.arange(len(source))
            ends[cells], at_ends_db[cells] = middle, margin_db
        part = at_ends_db[0] / (at_ends_db[0] - at_ends_db[1])
        shares = np.exp(ends[0] + part * (ends[1] - ends[0]))
        np.maximum.at(found, source, 1 - shares * (shares > 1.05 * _LEAST_SHARE))
        return found
