"""Trial sites, each with the height of its ground over the terrain around it."""

from __future__ import annotations

from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ...advice import advised
from ...arrays import Floats, Ints, Points, first_known
from ...errors import RadioZonesError
from ...geometry.plane import as_xy
from ...i18n import tr
from ...interference.compatibility import EDGE_AZIMUTHS_DEG
from ...progress import Progress
from ...stations import ByAzimuth, Stations
from ...statuses import Statuses
from ...terrain.effective_height import EffectiveHeights, HeightSettings, effective_heights
from ...terrain.reader import Terrain
from ..territory.ground import Ground, cell_keys, lattice

NO_SITE = -1
_UNSEEN = -2
_TRIAL_STEP_KM = 0.25
_FINE_ENOUGH_KM = 0.1
_WITHIN_CELL = np.add.outer([0, -0.2, 0.2, -0.4, 0.4], [0, -0.2j, 0.2j, -0.4j, 0.4j]).ravel()
_LAYOUT = [
    ("point", np.complex64),
    ("turn", np.complex64),
    ("lon_deg", float),
    ("lat_deg", float),
]


@dataclass(frozen=True)
class Relief:
    """A terrain, and how effective heights are taken from it."""

    terrain: Terrain
    settings: HeightSettings

    def heights(self, stations: Stations, progress: Progress) -> EffectiveHeights:
        """A station that is fixed off the terrain keeps its own, and so still interferes."""
        found = effective_heights(stations, self.terrain, self.settings, progress)
        keeps = found.statuses.failed & (stations.fixed == 1) & ~np.isnan(stations.mean_heff_m)
        if not keeps.any():
            return found
        statuses, azimuths_deg = Statuses(len(stations)), found.heff_m.azimuths_deg
        statuses.absorb_where(~keeps, found.statuses)
        statuses.caution_where(keeps, found.statuses.failures.__getitem__)
        statuses.caution_where(keeps, tr("its own effective antenna heights were used."))
        stored_m = first_known(
            stations.heff_by_azimuth_m.at(azimuths_deg), stations.heff_m[:, None]
        )
        return replace(
            found,
            site_m=np.where(keeps, stations.site_m, found.site_m),
            heff_m=ByAzimuth(azimuths_deg, np.where(keeps[:, None], stored_m, found.heff_m.values)),
            statuses=statuses,
        )

    def thinned(self) -> Relief:
        """With fewer samples on each radial, which moves its mean by about half a metre."""
        method = self.settings.method
        step_km = min(max(method.step_km, _TRIAL_STEP_KM), method.to_km - method.from_km)
        settings = replace(self.settings, method=replace(method, step_km=step_km))
        return Relief(self.terrain, settings)


class CandidateSites:
    """Sites are numbered as they are first asked for. The first ones are the stations' homes.

    A station's effective heights at a site are its own base height plus the site's `relief_m`.
    """

    def __init__(self, ground: Ground, relief: Relief | None, progress: Progress) -> None:
        self.ground, self.relief, self._progress = ground, relief, progress.quiet()
        self._quick = None if relief is None else relief.thinned()
        self.count = self.refused = 0
        self.sites: Any = np.zeros(0, dtype=_LAYOUT)
        self.relief_m: Floats = np.zeros((0, len(EDGE_AZIMUTHS_DEG)), dtype=np.float32)
        self.candidates: Ints | None = None
        self._tops: dict[int, Ints] = {}

    @property
    def is_flat(self) -> bool:
        return self.relief is None

    def add(self, lon_deg: Floats, lat_deg: Floats, relief_m: Floats | None = None) -> Ints:
        """NO_SITE where the terrain does not suffice."""
        if relief_m is None:
            relief_m = np.zeros((len(lon_deg), len(EDGE_AZIMUTHS_DEG)))
            if self._quick is not None and len(lon_deg):
                heights = self._quick.heights(
                    Stations(lon_deg, lat_deg, mast_m=0 * lon_deg), self._progress
                )
                relief_m = heights.heff_m.at(EDGE_AZIMUTHS_DEG)
        usable = np.flatnonzero(~np.isnan(relief_m[:, 0]))
        self.refused += len(lon_deg) - len(usable)
        ids = np.full(len(lon_deg), NO_SITE)
        ids[usable] = new = self.count + np.arange(len(usable))
        self.count += len(usable)
        if self.count > len(self.sites):
            self.sites = np.resize(self.sites, 2 * self.count)
            self.relief_m = np.resize(self.relief_m, (2 * self.count, len(EDGE_AZIMUTHS_DEG)))
        if len(usable):
            plane, lon_deg, lat_deg = self.ground.plane, lon_deg[usable], lat_deg[usable]
            points = plane.points(lon_deg, lat_deg)
            for name, values in zip(
                self.sites.dtype.names, (points, plane.turns(points), lon_deg, lat_deg)
            ):
                self.sites[name][new] = values
            self.relief_m[new] = relief_m[usable]
        return ids

    def points(self, ids: Ints | int) -> Points:
        return self.sites["point"][ids]

    def turns(self, ids: Ints | int) -> Points:
        return self.sites["turn"][ids]

    def restrict(self, lon_deg: Floats, lat_deg: Floats) -> Ints:
        """From now on there are these sites only."""
        ids = self.add(lon_deg, lat_deg)
        self.candidates = ids[ids != NO_SITE]
        self._tree = cKDTree(as_xy(self.points(self.candidates)))
        return self.candidates

    def narrowed(self, ids: Ints) -> CandidateSites:
        """A view with these sites only. No site may be added to it."""
        other = copy(self)
        other.candidates, other._tree = ids, cKDTree(as_xy(self.points(ids)))
        return other

    @cached_property
    def step_km(self) -> float:
        return self.ground.allowed.sample_step_km

    @cached_property
    def _lattice(self) -> tuple[Points, Ints, Ints]:
        """Points all over the allowed ground, their cells' keys, and their sites."""
        points = lattice(self.ground.allowed.shape, self.step_km)
        return points, cell_keys(points, self.step_km), np.full(len(points), _UNSEEN)

    def heights_m(self, points: Points) -> Floats:
        if self.relief is None:
            return np.zeros(points.shape)
        lonlat_deg = self.ground.plane.lonlat_deg(points)
        return np.nan_to_num(self.relief.terrain.heights_m(*lonlat_deg, self._progress))

    @cached_property
    def _ground_m(self) -> Floats:
        return self.heights_m(self._lattice[0])

    def highest(self, points: Points) -> Points:
        """The highest along the last axis."""
        best = self.heights_m(points).argmax(axis=-1)
        return np.take_along_axis(points, best[..., None], axis=-1)[..., 0]

    def _summits(self, points: Points) -> Points:
        """The highest allowed spot of each lattice cell: a summit is narrower than a cell."""
        if self.relief is None or self.step_km < _FINE_ENOUGH_KM:
            return points
        summits = self.highest(points[:, None] + _WITHIN_CELL * self.step_km)
        return np.where(self.ground.allowed.contains(summits), summits, points)

    def _on_lattice(self, index: Ints) -> Ints:
        points, _, ids = self._lattice
        new = np.unique(index[ids[index] == _UNSEEN])
        if len(new):
            ids[new] = self.add(*self.ground.plane.lonlat_deg(self._summits(points[new])))
        return ids[index]

    def nearest(self, points: Points) -> Ints:
        """The nearest candidate; else the lattice's site there, or NO_SITE if it has none."""
        if self.candidates is not None:
            return self.candidates[self._tree.query(as_xy(points))[1]]
        keys, wanted = self._lattice[1], cell_keys(points, self.step_km)
        index = np.minimum(keys.searchsorted(wanted), len(keys) - 1)
        ids, found = np.full(len(points), NO_SITE), keys[index] == wanted
        ids[found] = self._on_lattice(index[found])
        return ids

    def exactly(self, points: Points) -> Ints:
        """As `nearest`, but free movement is not bound to the lattice."""
        if self.candidates is not None:
            return self.nearest(points)
        ids, allowed = np.full(len(points), NO_SITE), self.ground.allowed.contains(points)
        if allowed.any():
            ids[allowed] = self.add(*self.ground.plane.lonlat_deg(points[allowed]))
        return ids

    def tops(self, count: float) -> Ints:
        """Every candidate; else the highest point in each of about this many squares."""
        if self.candidates is not None:
            return self.candidates
        stride = max(round((len(self._lattice[0]) / count) ** 0.5), 1)
        if stride not in self._tops:
            self._tops[stride] = self._highest(stride * self.step_km)
        return self._tops[stride]

    def _highest(self, step_km: float) -> Ints:
        points = self._lattice[0]
        cells = cell_keys(points, step_km)
        within = points / step_km
        off_middle = np.abs(within.real % 1 - 0.5) + np.abs(within.imag % 1 - 0.5)
        order = np.argsort(cells, kind="stable")
        merits = (self._ground_m - 1e-3 * off_middle)[order]
        starts = np.flatnonzero(np.diff(cells[order], prepend=cells.min() - 1))
        highest = np.maximum.reduceat(merits, starts).repeat(np.diff(starts, append=len(order)))
        tied = np.flatnonzero(merits == highest)
        ids = self._on_lattice(order[tied[tied.searchsorted(starts)]])
        return ids[ids != NO_SITE]

    def require(self, ids: Ints, wanted: int) -> None:
        if len(ids) < wanted:
            raise RadioZonesError(
                advised(
                    tr(
                        "There is enough terrain at only {count} of the sites tried, for {wanted} "
                        "stations. Add terrain tiles that extend 15 km beyond the sites.",
                        count=len(ids),
                        wanted=wanted,
                    ),
                    "MISSING",
                )
            )
