"""A stereographic plane around a territory, on which distances and azimuths stay true."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints, Points
from ..errors import RadioZonesError
from ..i18n import tr
from .geodesy import WGS84, destination, unit_vectors
from .shapes import Shape, mapped, mapped_at_once, plane_area, within_the_map

MAX_RADIUS_KM = 3000.0


def as_points(xy_km: Floats) -> Points:
    return xy_km[..., 0] + 1j * xy_km[..., 1]


def as_xy(points: Points) -> Floats:
    return np.stack([points.real, points.imag], axis=-1).astype(float)


@dataclass(frozen=True)
class Plane:
    lon_deg: float
    lat_deg: float
    # Of the sphere that fits the ellipsoid best at the centre.
    diameter_km: float

    @classmethod
    def around(cls, lon_deg: Floats, lat_deg: Floats) -> Plane:
        vectors = unit_vectors(lon_deg, lat_deg)
        x, y, z = middle = (vectors.min(axis=0) + vectors.max(axis=0)) / 2
        lat = math.atan2(z, math.hypot(x, y))
        diameter_km = 2 * WGS84.b / 1000 / (1 - WGS84.es * math.sin(lat) ** 2)
        least_cosine = math.cos(2 * MAX_RADIUS_KM / diameter_km)
        if (vectors @ middle).min() <= least_cosine * np.linalg.norm(middle):
            raise RadioZonesError(
                tr(
                    "The area to be served extends more than {limit:.0f} km from its centre. Plan "
                    "it in parts, or check its CRS.",
                    limit=MAX_RADIUS_KM,
                )
            )
        return cls(math.degrees(math.atan2(y, x)), math.degrees(lat), diameter_km)

    def points(self, lon_deg: Floats, lat_deg: Floats) -> Points:
        ends = np.broadcast_arrays(self.lon_deg, self.lat_deg, lon_deg, lat_deg)
        lon, lat, end_lon, end_lat = np.array(ends, dtype=float)
        azimuth_deg, _, length_m = WGS84.inv(lon, lat, end_lon, end_lat)
        # Short of the antipode, which has no place on the plane.
        half_angle = np.minimum(length_m / 1000 / self.diameter_km, 1.5)
        return self.diameter_km * np.tan(half_angle) * 1j * np.exp(-1j * np.radians(azimuth_deg))

    def _polar(self, points: Points) -> tuple[Floats, Floats]:
        points = points.astype(complex)
        azimuth_deg = np.degrees(np.arctan2(points.real, points.imag))
        return azimuth_deg, self.diameter_km * np.arctan(np.abs(points) / self.diameter_km)

    def lonlat_deg(self, points: Points) -> tuple[Floats, Floats]:
        return destination(self.lon_deg, self.lat_deg, *self._polar(points))

    def turns(self, points: Points) -> Points:
        """The factors that turn a direction on the plane so that true north is up."""
        azimuth_deg, length_km = self._polar(points)
        lon, lat = (np.full(len(points), degrees) for degrees in (self.lon_deg, self.lat_deg))
        back_deg = WGS84.fwd(lon, lat, azimuth_deg, 1000 * length_km)[2]
        return -np.exp(-1j * np.radians(back_deg - azimuth_deg))

    def offsets(self, starts: Points, turns: Points, ends: Points) -> Points:
        """Where the ends would lie on a plane around each start."""
        return (ends - starts) * turns / (1 + starts.conj() * self.diameter_km**-2 * ends)

    def length_km(self, offsets: Points) -> Floats:
        squares = offsets.real**2 + offsets.imag**2
        return self.diameter_km * np.arctan(np.sqrt(squares) / self.diameter_km)

    def ends(self, starts: Points, turns: Points, azimuth_deg: Floats, km: Floats) -> Points:
        directions = 1j * np.exp(-1j * np.radians(azimuth_deg))
        offsets = self.diameter_km * np.tan(km / self.diameter_km) * directions * turns.conj()
        return (offsets + starts) / (1 - starts.conj() * self.diameter_km**-2 * offsets)

    def scale(self, from_centre_km: Floats) -> Floats:
        """How much longer a short line is on the plane than on the ground."""
        return 1 + (from_centre_km / self.diameter_km) ** 2

    def flattened(self, lonlat: Shape) -> Shape:
        return mapped_at_once(lonlat, lambda deg: as_xy(self.points(deg[:, 0], deg[:, 1])))

    def on_globe(self, shape: Shape) -> Shape:
        return within_the_map(
            mapped_at_once(shape, lambda xy: np.column_stack(self.lonlat_deg(as_points(xy))))
        )

    def area_km2(self, shape: Shape) -> float:
        def equal_area(ring: Floats) -> Floats:
            return ring / np.sqrt(self.scale(np.hypot(*ring.T)))[:, None]

        return plane_area(mapped(shape, equal_area))


class Sectors(NamedTuple):
    """Directions in rows of values at even azimuths: the flat places on either side of each."""

    before: Ints
    after: Ints
    share: Floats

    @classmethod
    def of(cls, rows: Ints, offsets: Points, count: int) -> Sectors:
        turn = np.arctan2(offsets.real, offsets.imag) * (count / (2 * math.pi))
        whole = np.floor(turn)
        column = whole.astype(np.intp)
        before, after = column + count * (column < 0), column + 1 + count * (column < -1)
        return cls(rows * count + before, rows * count + after, turn - whole)

    def read(self, table: Floats) -> Floats:
        low = table.take(self.before)
        return low + (table.take(self.after) - low) * self.share


def around_circle(table: Floats, rows: Ints, offsets: Points) -> Floats:
    """From rows of values at even azimuths, linear between them, in each offset's direction."""
    return Sectors.of(rows, offsets, table.shape[1]).read(table)
