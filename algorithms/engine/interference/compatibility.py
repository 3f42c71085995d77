"""ρ and Q of stations where they stand, by the propagation model itself."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints, first_known
from ..field.level_ground import FARTHEST_KM, NEAREST_KM
from ..field.predictor import FieldPredictor
from ..field.settings import PredictionSettings
from ..geometry.geodesy import bearings, destination, earth_centred_km
from ..i18n import tr
from ..progress import SILENT, Progress
from ..propagation.catalogue import ModelChoice, stand_in_caution
from ..stations import Stations
from ..statuses import Statuses
from .criteria import ln_coverage_probability, pairwise_margin_db
from .pairs import Pairs, find_pairs
from .protection import Protection
from .statistics import COMPATIBLE_RHO, ln_chance

EDGE_AZIMUTHS_DEG = np.arange(0.0, 360, 10)
# Shares of a zone's radius, for the edge alone and for the whole zone.
EDGE = np.ones(1)
RINGS = np.sqrt(np.linspace(0.0004, 1, 17))
_NO_FIELD_DBU = -500.0
_POINTS_AT_ONCE = 100_000
# An interferer is followed in detail where it can spoil more locations than this many standard
# deviations leave, 0.6%.
_IN_DETAIL = 2.5


@dataclass(frozen=True)
class EmcSettings:
    protection: Protection = field(default_factory=Protection.read)
    tropo_time_pct: float = 1.0


def screen_interferers(predictor: FieldPredictor, time_pct: float, statuses: Statuses) -> None:
    """Fail the stations whose tropospheric field strength cannot be computed."""
    unwanted = predictor.for_interferers()
    unwanted.screen_ranges(found := Statuses(len(statuses)), time_pct)
    statuses.fail_where(found.failed, found.failures.__getitem__)
    statuses.caution_where(np.full(len(statuses), unwanted is not predictor), stand_in_caution())


def checked_pairs(
    stations: Stations,
    settings: PredictionSettings,
    emc: EmcSettings,
    statuses: Statuses,
    *,
    with_networks: bool = False,
    progress: Progress = SILENT,
) -> tuple[Pairs, Bools]:
    """`find_pairs` of the stations whose field can be computed; the others get a caution."""
    found = Statuses(len(stations))
    predictor = FieldPredictor(stations, ModelChoice.BY_SERVICE, settings, found)
    heff_m = first_known(stations.mean_heff_m, stations.above_ground_m)
    screen_interferers(predictor, emc.tropo_time_pct, interferers := Statuses(len(stations)))
    has_field = ~found.failed & ~interferers.failed
    has_field &= ~(np.isnan(heff_m) & predictor.where(lambda model: model.uses_heights))
    statuses.caution_where(
        ~has_field,
        tr(
            "its compatibility is not checked: that needs a frequency, a power and an antenna "
            "height within the range of the propagation model."
        ),
    )
    pairs, is_checked = find_pairs(
        stations, predictor.rx_m, has_field, emc.protection, statuses, with_networks, progress
    )
    statuses.absorb_where(is_checked, interferers)
    return pairs, is_checked


def _in_parts(pairs: Pairs, rings: Floats) -> list[Pairs]:
    at_once = max(_POINTS_AT_ONCE // (len(EDGE_AZIMUTHS_DEG) * len(rings)), 1)
    return [pairs[start : start + at_once] for start in range(0, len(pairs), at_once)]


class Signals(NamedTuple):
    """At a row of points for each victim: its own field; and by pair, the interferer's."""

    wanted_dbu: Floats
    median_dbu: Floats
    rare_dbu: Floats
    off_axis_deg: Floats
    distance_km: Floats

    def of_pairs(self, rows: Ints | slice) -> Signals:
        return Signals(self.wanted_dbu, *(values[rows] for values in self[1:]))

    def at(self, points: Ints) -> Signals:
        return Signals(*(values[:, points] for values in self))


class Compatibility:
    """`radius_km` is each station's noise-limited zone, by degree.

    An outline with shadows is at its `level_dbu` by definition, though a point on it may be shaded.
    """

    def __init__(
        self,
        stations: Stations,
        radius_km: Floats,
        settings: PredictionSettings,
        emc: EmcSettings,
        fields: FieldPredictor | None = None,
        level_dbu: Floats | None = None,
    ) -> None:
        self._stations, self._emc, self._level_dbu = stations, emc, level_dbu
        self._edge_km = radius_km[:, EDGE_AZIMUTHS_DEG.astype(int)]
        self._wanted = fields or FieldPredictor(
            stations, ModelChoice.BY_SERVICE, settings, Statuses(len(stations))
        )
        self.unwanted = self._wanted.for_interferers()
        self._centres_km = earth_centred_km(np.column_stack([stations.lon_deg, stations.lat_deg]))

    def _fields_dbu(
        self,
        predictor: FieldPredictor,
        ends: tuple[Ints, Ints],
        places: tuple[Floats, Floats],
        times_pct: tuple[float, ...],
        matters_dbu: Floats | None = None,
    ) -> list[Floats]:
        """`ends` are the stations that radiate, and those whose receivers are at the places."""
        (rows, victims), (azimuth_deg, distance_km) = ends, places
        if not len(rows):
            return [distance_km] * len(times_pct)
        within_km, rx_m = np.clip(distance_km, NEAREST_KM, FARTHEST_KM), predictor.rx_m[victims]
        found = predictor.towards_dbu(rows, azimuth_deg, within_km, rx_m, times_pct, matters_dbu)
        return [
            np.where(distance_km > FARTHEST_KM, _NO_FIELD_DBU, field_dbu) for field_dbu in found
        ]

    def signals(self, pairs: Pairs, victims: Ints, own_deg: Floats, own_km: Floats) -> Signals:
        """The victims ascend. Each receiver's antenna points at its own station."""
        stations, which = self._stations, victims.searchsorted(pairs.victim)
        (wanted_dbu,) = self._fields_dbu(self._wanted, (victims, victims), (own_deg, own_km), (50,))
        starts = stations.lon_deg[victims, None], stations.lat_deg[victims, None]
        points_km = earth_centred_km(np.stack(destination(*starts, own_deg, own_km), axis=-1))
        from_victim = points_km - self._centres_km[victims, None]
        from_victim /= np.maximum(np.linalg.norm(from_victim, axis=2, keepdims=True), 1e-9)
        from_other = points_km[which] - self._centres_km[pairs.interferer, None]
        azimuth_deg, dist_km = (
            values.reshape(from_other.shape[:2])
            for values in bearings(
                stations.lon_deg[pairs.interferer],
                stations.lat_deg[pairs.interferer],
                np.arange(len(pairs)).repeat(own_km.shape[1]),
                from_other.reshape(-1, 3),
            )
        )
        chords_km = np.sqrt(np.einsum("ijk,ijk->ij", from_other, from_other))
        cosine = np.einsum("ijk,ijk->ij", from_victim[which], from_other) / np.maximum(
            chords_km, 1e-9
        )
        median_dbu, tropospheric_dbu = self._fields_dbu(
            self.unwanted,
            (pairs.interferer, pairs.victim),
            (azimuth_deg, dist_km),
            (50, self._emc.tropo_time_pct),
            None if self._level_dbu is None else pairs.felt_dbu(self._level_dbu, _IN_DETAIL),
        )
        off_axis_deg = np.degrees(np.arccos(np.clip(cosine, -1, 1)))
        return Signals(wanted_dbu, median_dbu, tropospheric_dbu, off_axis_deg, dist_km)

    def margins_db(self, pairs: Pairs, rings: Floats) -> Floats:
        """The wanted field less the nuisance field: by kind, pair, edge azimuth and ring."""
        victims, which = np.unique(pairs.victim, return_inverse=True)
        distance_km = (self._edge_km[victims, :, None] * rings).reshape(len(victims), -1)
        azimuth_deg = np.broadcast_to(EDGE_AZIMUTHS_DEG.repeat(len(rings)), distance_km.shape)
        wanted_dbu, *unwanted, _ = self.signals(pairs, victims, azimuth_deg, distance_km)
        if self._level_dbu is not None and self._wanted.has_shadows:
            is_edge = np.tile(rings == 1, len(EDGE_AZIMUTHS_DEG))
            least_dbu = np.where(is_edge, self._level_dbu[victims, None], np.nan)
            wanted_dbu = np.fmax(wanted_dbu, least_dbu)
        margins_db = pairwise_margin_db(wanted_dbu[which], np.array(pairs.nuisance_dbu(*unwanted)))
        return margins_db.reshape(2, len(pairs), -1, len(rings))

    def rho(self, pairs: Pairs, progress: Progress = SILENT) -> tuple[Floats, Ints]:
        """The least chance of reception on each zone's edge, and who harms it most (else -1)."""
        count = len(self._stations)
        self.unwanted.progress = progress.quiet()
        ln_rho = np.zeros((count, len(EDGE_AZIMUTHS_DEG)))
        harm, culprit = np.zeros(count), np.full(count, -1)
        for part in progress.checked(_in_parts(pairs, EDGE)):
            terms = ln_coverage_probability(
                self.margins_db(part, EDGE)[..., 0], part.sigma_db[:, None]
            )
            np.add.at(ln_rho, part.victim, terms)
            least = terms.min(axis=1)
            np.minimum.at(harm, part.victim, least)
            is_worst = (least == harm[part.victim]) & (least < 0)
            culprit[part.victim[is_worst]] = part.interferer[is_worst]
        return np.exp(ln_rho.min(axis=1)), culprit

    def ln_served(self, pairs: Pairs) -> Floats:
        """By pair, edge azimuth and ring. Where the sum is ln 0.5, the field is just usable."""
        worse_db = self.margins_db(pairs, RINGS).min(axis=0)
        return ln_chance(worse_db, pairs.sigma_db[:, None, None])

    def share_served(self, rows: Ints, ln_served: Floats) -> Floats:
        """Q, from each station's sum of `ln_served`, linear between the rings."""
        over = ln_served - np.log(COMPATIBLE_RHO)
        inner, outer = over[..., :-1], over[..., 1:]
        above = np.maximum(inner, 0) + np.maximum(outer, 0)
        served = (above / np.maximum(np.abs(inner) + np.abs(outer), 1e-30)).mean(axis=-1)
        areas = self._edge_km[rows] ** 2
        return np.asarray((served * areas).sum(axis=1) / areas.sum(axis=1))

    def q(self, pairs: Pairs, progress: Progress = SILENT) -> Floats:
        """The share of each noise-limited zone in which the field is usable."""
        victims, q = np.unique(pairs.victim), np.ones(len(self._stations))
        total = np.zeros((len(victims), len(EDGE_AZIMUTHS_DEG), len(RINGS)))
        for part in progress.checked(_in_parts(pairs, RINGS)):
            np.add.at(total, np.searchsorted(victims, part.victim), self.ln_served(part))
        q[victims] = self.share_served(victims, total)
        return q
