"""A batch of coordination zones as their neighbours meet them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints, along_azimuth
from ..field.predictor import FieldPredictor
from ..geometry.geodesy import bearings, earth_centred_km
from ..stations import Stations

# At the trigger levels in use, no model's field falls faster than this.
_STEEPEST_DB_PER_DECADE = 120.0
_SHORE_DB_PER_DEGREE = 30.0
_SHORTEST_KM = 0.001


def steepest_db_per_degree(predictor: FieldPredictor) -> Floats:
    """How fast each station's field strength can change with the azimuth."""
    heff_m, erp_dbkw = predictor.by_degree
    # No model gains more than 30 dB from a tenfold height.
    height_db = np.nan_to_num(30 / np.log(10) * np.arcsinh(heff_m / 20))
    steepest = _SHORE_DB_PER_DEGREE * (predictor.sea_reach_km > 0)
    for by_degree_db in (erp_dbkw, height_db):
        steepest = steepest + np.abs(by_degree_db - np.roll(by_degree_db, 1, axis=1)).max(axis=1)
    # A shadow's edge can be as sharp as any.
    return np.where(predictor.follows_terrain, 1e6, steepest)


class Affected(NamedTuple):
    """A country at its border's strongest field, or a station. With no model the field is NaN."""

    is_country: bool
    party: int
    dist_km: float
    azimuth_deg: float
    field_dbu: float


class Sight(NamedTuple):
    """Points as seen from their stations. With no model, the margin only ranks by distance."""

    azimuth_deg: Floats
    dist_km: Floats
    margin_db: Floats


@dataclass(frozen=True)
class CoordinationContours:
    stations: Stations
    radius_km: Floats
    level_dbu: Floats
    fields: FieldPredictor | None

    @cached_property
    def centres_km(self) -> Floats:
        return earth_centred_km(np.column_stack([self.stations.lon_deg, self.stations.lat_deg]))

    @cached_property
    def farthest_km(self) -> Floats:
        """Past its outline too, since a strait can lie between two of a zone's radials."""
        outline_km = self.radius_km.max(axis=1)
        return (
            outline_km if self.fields is None else np.maximum(outline_km, self.fields.sea_reach_km)
        )

    @cached_property
    def _db_per_degree(self) -> Floats:
        if self.fields is None:
            return np.zeros(len(self.stations))
        return steepest_db_per_degree(self.fields)

    def look(self, rows: Ints, points_km: Floats) -> Sight:
        """At a point for each row."""
        stations = self.stations
        offsets_km = points_km - self.centres_km[rows]
        azimuth_deg, dist_km = bearings(stations.lon_deg, stations.lat_deg, rows, offsets_km)
        length_km = np.maximum(dist_km, _SHORTEST_KM)
        if self.fields is None:
            return Sight(azimuth_deg, dist_km, 20 * np.log10(self.radius_km[rows, 0] / length_km))
        return Sight(
            azimuth_deg,
            dist_km,
            self.fields.at_dbu(rows, azimuth_deg, length_km) - self.level_dbu[rows],
        )

    def most_gain_db(self, rows: Ints, sight: Sight, within_km: Floats) -> Floats:
        """How much stronger the field can be within this distance of each point."""
        share = np.minimum(within_km / np.maximum(sight.dist_km, _SHORTEST_KM), 1)
        nearer_db = -_STEEPEST_DB_PER_DECADE * np.log10(np.maximum(1 - share, 1e-9))
        return nearer_db + self._db_per_degree[rows] * np.degrees(np.arcsin(share))

    def reached(
        self, rows: Ints, sight: Sight, parties: Ints, is_country: bool
    ) -> list[tuple[int, Affected]]:
        """The points inside the zone as drawn, and those where the field reaches the trigger."""
        radius_km = along_azimuth(self.radius_km, rows, sight.azimuth_deg)
        is_in = (sight.dist_km <= radius_km) | (
            (sight.margin_db >= 0) & (sight.dist_km <= self.farthest_km[rows])
        )
        if self.fields is not None and self.fields.has_shadows:
            is_in = sight.margin_db >= 0
        columns = (
            rows,
            parties,
            sight.dist_km,
            sight.azimuth_deg,
            sight.margin_db + self.level_dbu[rows],
        )
        return [
            (row, Affected(is_country, *rest))
            for row, *rest in zip(*(column[is_in].tolist() for column in columns))
        ]
