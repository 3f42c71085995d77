"""The countries and the other stations that a coordination zone reaches."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Floats, Ints
from ..geodesy import bearings, earth_centred_km
from ..region import Region
from ..shapes import Shape, bounds
from .settings import OUTLINE_AZIMUTHS_DEG

# Borders come with a vertex at least every 2 km. Around the best one, this many are tried.
_REFINEMENT = np.linspace(0, 1, 41)[:, None]
_VERTEX_SPACING_KM = 2.0
_SAME_SITE_KM = 0.001

# One station's field at (azimuths, distances).
FieldAt = Callable[[Floats, Floats], Floats]


@dataclass(frozen=True)
class Affected:
    """A country at its border's strongest field, or a station. With no model the field is NaN."""

    is_country: bool
    index: int
    dist_km: float
    azimuth_deg: float
    field_dbu: float


@dataclass(frozen=True)
class Surround:
    """A coordination zone as its neighbours meet it."""

    lon_deg: float
    lat_deg: float
    radius_km: Floats
    field_at: FieldAt | None

    def near(self, points_km: Floats, slack_km: float = 0.0) -> Ints:
        own_km = earth_centred_km(np.array([self.lon_deg, self.lat_deg]))
        offsets_km = points_km - own_km
        limit_km = float(self.radius_km.max()) + slack_km
        return np.flatnonzero(np.einsum("ij,ij->i", offsets_km, offsets_km) <= limit_km**2)

    def look(self, points_km: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        """Azimuth, distance, how far outside the zone (negative within), and the field within."""
        azimuth_deg, dist_km = bearings(self.lon_deg, self.lat_deg, points_km)
        beyond_km = dist_km - np.interp(
            azimuth_deg, OUTLINE_AZIMUTHS_DEG, self.radius_km, period=360
        )
        field_dbu, inside = np.full(len(dist_km), np.nan), beyond_km <= 0
        if self.field_at is not None and inside.any():
            field_dbu[inside] = self.field_at(azimuth_deg[inside], dist_km[inside])
        return azimuth_deg, dist_km, beyond_km, field_dbu


def _best_of_each(groups: Ints, dist_km: Floats, beyond_km: Floats, field_dbu: Floats) -> Ints:
    """The strongest point within the zone, else the nearest within it, else the least outside."""
    order = np.lexsort((dist_km, -np.nan_to_num(field_dbu), np.maximum(beyond_km, 0), groups))
    return order[np.unique(groups[order], return_index=True)[1]]


class Countries:
    """Polygons with the same name are one country. A country may also go by `codes`."""

    def __init__(
        self, polygons: Sequence[tuple[str, Shape]], codes: dict[str, str] | None = None
    ) -> None:
        self.names = list(dict.fromkeys(name for name, _ in polygons))
        numbers = {name: number for number, name in enumerate(self.names)}
        aliases = {**(codes or {}), **{name: name for name in self.names}}
        self._by_alias = {alias.casefold(): numbers[name] for alias, name in aliases.items()}
        drawn = [(numbers[name], shape) for name, shape in polygons if shape]
        self._regions = [(number, Region([shape])) for number, shape in drawn]
        self._boxes = np.reshape([bounds(shape) for _, shape in drawn], (-1, 4))
        rings = [(n, ring) for n, shape in drawn for rings in shape for ring in rings]
        lengths = [len(ring) for _, ring in rings]
        self._points_km = earth_centred_km(
            np.concatenate([np.empty((0, 2)), *(r for _, r in rings)])
        )
        self._owner = np.repeat([number for number, _ in rings], lengths).astype(int)
        # A ring's last vertex repeats its first, so both have the same two neighbours.
        ends = np.cumsum(lengths, dtype=int)
        self._before, self._after = np.arange(len(self._owner)) + np.array([[-1], [1]])
        self._before[ends - lengths], self._after[ends - 1] = ends - 2, ends - lengths + 1

    def named(self, alias: str) -> int | None:
        return self._by_alias.get(alias.casefold())

    def under(self, lon_deg: float, lat_deg: float) -> int | None:
        west, south, east, north = self._boxes.T
        for at in np.flatnonzero(
            (west <= lon_deg) & (lon_deg <= east) & (south <= lat_deg) & (lat_deg <= north)
        ):
            number, region = self._regions[at]
            if region.contains(np.array([lon_deg]), np.array([lat_deg]))[0]:
                return number
        return None

    def nearest(self, lon_deg: float, lat_deg: float) -> tuple[int | None, float]:
        if not len(self._owner):
            return None, math.inf
        offsets_km = self._points_km - earth_centred_km(np.array([lon_deg, lat_deg]))
        at = int(np.einsum("ij,ij->i", offsets_km, offsets_km).argmin())
        return int(self._owner[at]), float(np.linalg.norm(offsets_km[at]))

    def reached(self, zone: Surround, home: int | None) -> list[Affected]:
        near = zone.near(self._points_km, _VERTEX_SPACING_KM)
        near = near[self._owner[near] != home]
        if not len(near):
            return []
        best = near[_best_of_each(self._owner[near], *zone.look(self._points_km[near])[1:])]
        start_km = self._points_km[best, None]
        sides_km = [
            start_km + _REFINEMENT * (self._points_km[side[best], None] - start_km)
            for side in (self._before, self._after)
        ]
        owners = np.repeat(self._owner[best], 2 * len(_REFINEMENT))
        azimuth_deg, dist_km, beyond_km, field_dbu = zone.look(np.hstack(sides_km).reshape(-1, 3))
        return [
            Affected(True, int(owners[at]), dist_km[at], azimuth_deg[at], field_dbu[at])
            for at in _best_of_each(owners, dist_km, beyond_km, field_dbu)
            if beyond_km[at] <= 0
        ]


@dataclass(frozen=True)
class Others:
    """Other stations. With `max_offset_mhz`, those further off in frequency are left out."""

    ids: Sequence[str]
    lonlat_deg: Floats
    freq_mhz: Floats
    max_offset_mhz: float = math.nan
    _points_km: Floats = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "_points_km", earth_centred_km(self.lonlat_deg))

    def reached(self, zone: Surround, own_id: str, freq_mhz: float) -> list[Affected]:
        near = zone.near(self._points_km)
        near = near[~(np.abs(self.freq_mhz[near] - freq_mhz) > self.max_offset_mhz + 1e-9)]
        found = np.column_stack([near, *zone.look(self._points_km[near])]).tolist()
        return [
            Affected(False, int(at), dist_km, azimuth_deg, field_dbu)
            for at, azimuth_deg, dist_km, beyond_km, field_dbu in found
            if beyond_km <= 0 and not (dist_km < _SAME_SITE_KM and self.ids[int(at)] == own_id)
        ]
