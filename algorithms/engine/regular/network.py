"""A lattice of sites laid over a territory."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from shapely.geometry import Polygon
from shapely.prepared import prep

from ..arrays import Bools, Floats, Ints, Points
from ..errors import RadioZonesError
from ..geometry.geodesy import WGS84
from ..geometry.plane import Plane, as_xy
from ..geometry.shapes import Shape, contains, united, valid_geometry
from ..i18n import tr
from ..progress import SILENT, Progress
from .clusters import Y_AXIS, nodes_within
from .pattern import Pattern

MAX_SITES, _MOST_TRIED = 50_000, 5_000_000
# The corners of a cell in thirds of a step, and the pieces of each side.
_CORNERS, _PIECES = np.array([(1, 1), (-1, 2), (-2, 1), (-1, -1), (1, -2), (2, -1), (1, 1)]), 4
_OUTLINE = np.vstack(
    [(_PIECES - k) * a + k * b for a, b in zip(_CORNERS, _CORNERS[1:]) for k in range(_PIECES)]
)


@dataclass(frozen=True)
class Lattice:
    """Every node whose cell meets the territory, from the north-west. `step` is R0 along x.

    Lengths on its plane are never shorter than on the ground, so the zones leave no hole.
    `mast` is the number of the mast that a site has moved to, else -1.
    """

    plane: Plane
    step: complex
    x: Ints
    y: Ints
    is_inside: Bools
    lon_deg: Floats
    lat_deg: Floats
    mast: Ints
    moved_km: Floats

    def __len__(self) -> int:
        return len(self.x)

    @classmethod
    def over(
        cls,
        territory: list[Shape],
        radius_km: float,
        azimuth_deg: float = 90,
        progress: Progress = SILENT,
    ) -> Lattice:
        plane = Plane.around(*np.vstack([rings[0] for shape in territory for rings in shape]).T)
        flat = [plane.flattened(own) for own in progress.checked(territory) if own]
        step = math.sqrt(3) * radius_km * 1j * np.exp(-1j * math.radians(azimuth_deg))
        rim = np.vstack([rings[0] for shape in flat for rings in shape]) @ [1, 1j]
        low, high = (
            np.array([end(own) for own in _coordinates(rim / step)]) for end in (np.min, np.max)
        )
        ground = united([valid_geometry(own) for own in flat], progress)
        _refuse_many(
            max(
                ground.area / abs(step) ** 2 / Y_AXIS.imag,
                np.prod(high - low + 4) * MAX_SITES / _MOST_TRIED,
            ),
            radius_km,
        )
        x, y = np.mgrid[
            int(low[0]) - 2 : int(high[0]) + 3, int(low[1]) - 2 : int(high[1]) + 3
        ].reshape(2, -1)
        points, whole = step * (x + Y_AXIS * y), prep(ground)
        near = np.flatnonzero(
            contains(
                prep(ground.simplify(radius_km / 20).buffer(1.15 * radius_km, 4)),
                points.real,
                points.imag,
            )
        )
        is_inside = contains(whole, points.real[near], points.imag[near])
        kept = is_inside.copy()
        for at in progress.each(np.flatnonzero(~is_inside).tolist(), int((~is_inside).sum())):
            kept[at] = whole.intersects(Polygon(as_xy(_cell(step, x[near[at]], y[near[at]]))))
        at = np.flatnonzero(kept)[np.lexsort((x[near[kept]], -y[near[kept]]))]
        _refuse_many(len(at), radius_km)
        places, none = plane.lonlat_deg(points[near[at]]), np.full(len(at), -1)
        return cls(
            plane, step, x[near[at]], y[near[at]], is_inside[at], *places, none, np.zeros(len(at))
        )

    def cell(self, site: int) -> Shape:
        ring = as_xy(_cell(self.step, self.x[site], self.y[site]))
        return self.plane.on_globe([[np.vstack([ring, ring[:1]])]])

    @property
    def shrinkage(self) -> float:
        """The greatest share by which the ground falls short of the plane."""
        farthest_km = np.abs(self.step * (self.x + Y_AXIS * self.y)).max()
        return float(1 - 1 / self.plane.scale(farthest_km))

    def _site_at(self, x: Ints, y: Ints) -> Ints:
        keys, wanted = self.x - self.y * 2**24, x - y * 2**24
        at = np.minimum(keys.searchsorted(wanted), len(keys) - 1)
        return np.where(keys[at] == wanted, at, -1)

    def snapped(self, lon_deg: Floats, lat_deg: Floats, within_km: float) -> Lattice:
        """Each site moves to the nearest of the masts in its own cell, if that is near enough."""
        points = self.plane.points(lon_deg, lat_deg) / self.step
        x, y = (
            np.floor(own).astype(np.int64)[:, None] + corner
            for own, corner in zip(_coordinates(points), ([0, 1, 0, 1], [0, 0, 1, 1]))
        )
        nearest = np.arange(len(x)), np.abs(x + Y_AXIS * y - points[:, None]).argmin(axis=1)
        site = self._site_at(x[nearest], y[nearest])
        apart_km = WGS84.inv(self.lon_deg[site], self.lat_deg[site], lon_deg, lat_deg)[2] / 1000
        order = np.argsort(apart_km, kind="stable")
        order = order[(site[order] >= 0) & (apart_km[order] <= within_km)]
        masts = order[np.unique(site[order], return_index=True)[1]]
        moved = {
            name: getattr(self, name).copy() for name in ("lon_deg", "lat_deg", "mast", "moved_km")
        }
        for own, values in zip(
            moved.values(), (lon_deg[masts], lat_deg[masts], masts, apart_km[masts])
        ):
            own[site[masts]] = values
        return replace(self, **moved)

    def reuse_km(self, pattern: Pattern) -> float:
        """The least distance on the ground between two sites on one channel; infinite if none."""
        x, y, _ = nodes_within(math.sqrt(pattern.size) + 1.2)
        found_km, origin = math.inf, np.zeros(1, dtype=int)
        for at in np.flatnonzero(pattern.place(x, y) == pattern.place(origin, origin)):
            other = self._site_at(self.x + x[at], self.y + y[at])
            a, b = np.flatnonzero(other >= 0), other[other >= 0]
            if len(a):
                length_m = WGS84.inv(
                    self.lon_deg[a], self.lat_deg[a], self.lon_deg[b], self.lat_deg[b]
                )[2]
                found_km = min(found_km, float(np.min(length_m)) / 1000)
        return found_km


def _coordinates(points: Points) -> tuple[Floats, Floats]:
    y = points.imag / Y_AXIS.imag
    return points.real - y / 2, y


def _cell(step: complex, x: int, y: int) -> Points:
    """From whole numbers, so that neighbours share their vertices exactly."""
    along, up = (_OUTLINE + 3 * _PIECES * np.array([x, y])).T
    return np.asarray(step * (along + Y_AXIS * up) / (3 * _PIECES))


def _refuse_many(sites: float, radius_km: float) -> None:
    if sites > MAX_SITES:
        raise RadioZonesError(
            tr(
                "That would be more than {limit} sites. "
                "Choose a radius of at least {radius:.3g} km, "
                "or less ground.",
                limit=MAX_SITES,
                radius=1.1 * radius_km * math.sqrt(sites / MAX_SITES),
            )
        )
