"""ρ and Q of stations where they stand, by the propagation model itself."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..field.predictor import FieldPredictor
from ..field.settings import PredictionSettings
from ..geometry.geodesy import bearings, destination, earth_centred_km
from ..i18n import tr
from ..progress import SILENT, Progress
from ..propagation.catalogue import ModelChoice
from ..stations import Stations
from ..statuses import Statuses
from ..zones.shadowed import TerrainFields, fields_of, with_model
from .pairs import Pairs, find_pairs
from .protection import Protection
from .statistics import COMPATIBLE_RHO, ln_chance

EDGE_AZIMUTHS_DEG = np.arange(0.0, 360, 10)
NEAREST_KM, FARTHEST_KM = 0.01, 1000.0
# Shares of a zone's radius, for the edge alone and for the whole zone.
EDGE = np.ones(1)
RINGS = np.sqrt(np.linspace(0.0004, 1, 17))
_NO_FIELD_DBU = -500.0
_POINTS_AT_ONCE = 100_000


@dataclass(frozen=True)
class EmcSettings:
    protection: Protection = field(default_factory=Protection.read)
    tropo_time_pct: float = 1.0


def nuisance_settings(settings: PredictionSettings) -> PredictionSettings:
    """The P.370 tables hold no field for less than half the time, so P.1546 stands in."""
    settings.models.require_medians()
    if settings.models.choice is not ModelChoice.P370:
        return settings
    return with_model(settings, ModelChoice.P1546)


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
    own = Statuses(len(stations))
    fields = FieldPredictor(stations, ModelChoice.P1546, nuisance_settings(settings), own)
    paths = fields.paths(np.arange(len(stations)), EDGE_AZIMUTHS_DEG[:1])[0]
    has_field: Bools = ~own.failed
    if fields.model.uses_heights:
        has_field &= ~np.isnan(np.ravel(paths.heff_m))
    fields.model.screen(replace(paths, time_pct=emc.tropo_time_pct), own)
    statuses.caution_where(
        own.failed | ~has_field,
        tr(
            "its compatibility is not checked: that needs a frequency, a power and a height "
            "within the range of the model."
        ),
    )
    return find_pairs(
        stations,
        fields.rx_m,
        has_field & ~own.failed,
        emc.protection,
        statuses,
        with_networks,
        progress,
    )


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
        self._fields = fields or fields_of(
            stations, ModelChoice.P1546, nuisance_settings(settings), Statuses(len(stations))
        )
        self._centres_km = earth_centred_km(np.column_stack([stations.lon_deg, stations.lat_deg]))

    def _fields_dbu(
        self, rows: Ints, azimuth_deg: Floats, dist_km: Floats, victims: Ints, *times_pct: float
    ) -> list[Floats]:
        if not len(rows):
            return [dist_km] * len(times_pct)
        within_km, rx_m = np.clip(dist_km, NEAREST_KM, FARTHEST_KM), self._fields.rx_m[victims]
        found = self._fields.towards_dbu(rows, azimuth_deg, within_km, rx_m, times_pct)
        return [np.where(dist_km > FARTHEST_KM, _NO_FIELD_DBU, own) for own in found]

    def signals(self, pairs: Pairs, victims: Ints, own_deg: Floats, own_km: Floats) -> Signals:
        """The victims ascend. Each receiver's antenna points at its own station."""
        stations, which = self._stations, victims.searchsorted(pairs.victim)
        (wanted_dbu,) = self._fields_dbu(victims, own_deg, own_km, victims, 50)
        starts = stations.lon_deg[victims, None], stations.lat_deg[victims, None]
        points_km = earth_centred_km(np.stack(destination(*starts, own_deg, own_km), axis=-1))
        from_own = points_km - self._centres_km[victims, None]
        from_own /= np.maximum(np.linalg.norm(from_own, axis=2, keepdims=True), 1e-9)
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
        cosine = np.einsum("ijk,ijk->ij", from_own[which], from_other) / np.maximum(chords_km, 1e-9)
        median_dbu, rare_dbu = self._fields_dbu(
            pairs.interferer, azimuth_deg, dist_km, pairs.victim, 50, self._emc.tropo_time_pct
        )
        off_axis_deg = np.degrees(np.arccos(np.clip(cosine, -1, 1)))
        return Signals(wanted_dbu, median_dbu, rare_dbu, off_axis_deg, dist_km)

    def margins_db(self, pairs: Pairs, rings: Floats) -> Floats:
        """The wanted field less the nuisance field: by kind, pair, edge azimuth and ring."""
        victims, which = np.unique(pairs.victim, return_inverse=True)
        own_km = (self._edge_km[victims, :, None] * rings).reshape(len(victims), -1)
        own_deg = np.broadcast_to(EDGE_AZIMUTHS_DEG.repeat(len(rings)), own_km.shape)
        got = self.signals(pairs, victims, own_deg, own_km)
        nuisance_dbu = pairs.nuisance_dbu(got.median_dbu, got.rare_dbu, got.off_axis_deg)
        wanted_dbu = got.wanted_dbu
        if self._level_dbu is not None and self._fields.has_shadows:
            is_edge = np.tile(rings == 1, len(EDGE_AZIMUTHS_DEG))
            least_dbu = np.where(is_edge, self._level_dbu[victims, None], np.nan)
            wanted_dbu = np.fmax(wanted_dbu, least_dbu)
        return (wanted_dbu[which] - nuisance_dbu).reshape(2, len(pairs), -1, len(rings))

    def rho(self, pairs: Pairs, progress: Progress = SILENT) -> tuple[Floats, Ints]:
        """The least chance of reception on each zone's edge, and who harms it most (else -1)."""
        count = len(self._stations)
        if isinstance(self._fields, TerrainFields):
            apart_km = np.linalg.norm(
                self._centres_km[pairs.victim] - self._centres_km[pairs.interferer], axis=1
            )
            far_km = 1.01 * (apart_km + self._edge_km.max(axis=1)[pairs.victim])
            np.maximum.at(self._fields.needed_km, pairs.interferer, np.minimum(far_km, FARTHEST_KM))
            self._fields.progress = progress.quiet()
        ln_rho = np.zeros((count, len(EDGE_AZIMUTHS_DEG)))
        harm, culprit = np.zeros(count), np.full(count, -1)
        for part in progress.checked(_in_parts(pairs, EDGE)):
            terms = ln_chance(self.margins_db(part, EDGE)[..., 0], part.sigma_db[:, None]).sum(0)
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
