"""Where new stations may stand."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats, Ints, Points, first_known
from ...geometry.plane import Plane
from ...interference.compatibility import EDGE_AZIMUTHS_DEG
from ...progress import Progress
from ...stations import ByAzimuth, Stations
from ..model.candidate_sites import NO_SITE, CandidateSites, Relief
from ..territory.ground import Ground

_WITHIN_SQUARE = np.add.outer(np.linspace(-0.4, 0.4, 7), np.linspace(-0.4j, 0.4j, 7)).ravel()
# Places nearer than this are one site.
SAME_SITE_KM = 0.05


@dataclass(frozen=True)
class Sites:
    """`relief_m` is the effective height of the ground itself. `existing_m` is NaN with no mast."""

    lon_deg: Floats
    lat_deg: Floats
    points: Points
    turns: Points
    site_m: Floats
    relief_m: Floats
    existing_m: Floats

    def __len__(self) -> int:
        return len(self.lon_deg)

    def __getitem__(self, rows: Ints | slice) -> Sites:
        return Sites(*(column[rows] for column in vars(self).values()))

    def joined(self, other: Sites) -> Sites:
        return Sites(*map(np.concatenate, zip(vars(self).values(), vars(other).values())))

    def apart_from(self, others: Sites) -> Sites:
        """Without those that repeat one of the others, or an earlier one of these."""
        every = np.append(others.points, self.points)
        is_new = [
            np.abs(every[: len(others) + row] - point).min(initial=np.inf) > SAME_SITE_KM
            for row, point in enumerate(self.points)
        ]
        return self[np.flatnonzero(is_new)]

    def polar(self, plane: Plane, targets: Points) -> tuple[Floats, Floats]:
        """The azimuth and the distance of each target, by site."""
        offsets = plane.offsets(self.points[:, None], self.turns[:, None], targets)
        return np.degrees(np.arctan2(offsets.real, offsets.imag)) % 360, plane.length_km(offsets)

    def carrying(self, stations: Stations, mast_m: Floats) -> Stations:
        """A station on each, with 1 kW ERP."""
        heff_m = ByAzimuth(EDGE_AZIMUTHS_DEG, self.relief_m + mast_m[:, None])
        return replace(
            stations,
            lon_deg=self.lon_deg,
            lat_deg=self.lat_deg,
            site_m=self.site_m,
            mast_m=mast_m,
            heff_m=heff_m.mean(),
            heff_by_azimuth_m=heff_m,
            erp_dbw=np.array(30.0),
        )


class SiteFinder:
    """It leaves out the places at which the terrain does not suffice."""

    def __init__(self, ground: Ground, relief: Relief, progress: Progress) -> None:
        self.ground, self.relief, self._progress = ground, relief, progress.quiet()
        self.known = CandidateSites(ground, relief, progress)

    def _numbered(self, ids: Ints, existing_m: Floats) -> Sites:
        existing_m, ids = existing_m[ids != NO_SITE], ids[ids != NO_SITE]
        found = self.known.sites[ids]
        lon_deg, lat_deg = found["lon_deg"], found["lat_deg"]
        site_m: Floats = np.zeros(0)
        if len(ids):
            site_m = self.relief.terrain.heights_m(lon_deg, lat_deg, self._progress).astype(float)
        if self.relief.settings.missing_is_sea:
            site_m = first_known(site_m, 0.0)
        relief_m = self.known.relief_m[ids].astype(float)
        sites = Sites(lon_deg, lat_deg, found["point"], found["turn"], site_m, relief_m, existing_m)
        return sites[np.flatnonzero(~np.isnan(site_m))]

    def without_masts(self, ids: Ints) -> Sites:
        return self._numbered(ids, np.full(len(ids), np.nan))

    def given(self, lon_deg: Floats, lat_deg: Floats, existing_m: Floats) -> Sites:
        """Those outside the excluded areas. Of several masts on one site, the tallest stays."""
        rows = np.argsort(-np.nan_to_num(existing_m), kind="stable")
        if self.ground.excluded is not None and len(rows):
            points = self.ground.plane.points(lon_deg[rows], lat_deg[rows])
            rows = rows[~self.ground.excluded.contains(points)]
        sites = self._numbered(self.known.add(lon_deg[rows], lat_deg[rows]), existing_m[rows])
        return sites.apart_from(sites[:0])

    def hilltops(self, count: float) -> Sites:
        """The highest point in each of about so many squares."""
        ids = self.known.tops(count) if self.ground.allowed.shape else np.zeros(0, dtype=np.intp)
        return self.without_masts(ids)

    def highest_near(self, centres: Points, side_km: float) -> Sites:
        """The highest point of a square around each centre, if a station may stand there."""
        ids: Ints = np.zeros(0, dtype=np.intp)
        if len(centres):
            points = self.known.highest(centres[:, None] + side_km * _WITHIN_SQUARE)
            ids = self.known.exactly(
                np.where(self.ground.allowed.contains(points), points, centres)
            )
        return self.without_masts(ids)
