"""The terrain between two antennas, with the earth's bulge and the first Fresnel zone."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..antennas.transmitter import require_mast
from ..arrays import Floats, Ints, first_known
from ..errors import RadioZonesError
from ..field.emitter import is_vertical
from ..field.environment import PathEnvironment
from ..field.level_ground import NEAREST_KM
from ..field.profiles import ProfileView
from ..field.shore import Shore
from ..formats import charts, html
from ..formats.charts import AMBER, BLUE, GREY, RED, Line
from ..geometry.geodesy import WGS84
from ..geometry.region import Region
from ..i18n import tr
from ..progress import SILENT, Progress
from ..propagation.p1812.model import P1812
from ..propagation.p1812.path import EARTH_RADIUS_KM
from ..propagation.terrain_paths import middle_latitude_deg
from ..stations import Stations
from ..statuses import Statuses

# A path with less of the first Fresnel zone clear has a loss beyond that of free space.
CLEAR_SHARE = 0.6
_LIGHT_M_PER_US = 299.792458
_MOST_DRAWN = 900
MAX_PATHS, _MOST_COMPARED = 20_000, 4_000_000


@dataclass(frozen=True)
class PathProfile:
    """Heights are above the chord between the two ends at sea level. With no frequency, no zone."""

    at_km: Floats
    bulge_m: Floats
    ground_m: Floats
    top_m: Floats
    ray_m: Floats
    fresnel_m: Floats

    @classmethod
    def of(
        cls, view: ProfileView, row: int, masts_m: tuple[float, float], freq_mhz: float, k: float
    ) -> PathProfile:
        profiles = view.profiles
        part = np.s_[row, : view.steps[row] + 1]
        at_km, ground_m = profiles.distance_km[part], profiles.ground_m[part]
        product = at_km * (at_km[-1] - at_km)
        bulge_m = 500 * product / (k * EARTH_RADIUS_KM)
        clutter_m = np.broadcast_to(view.clutter_m, profiles.ground_m.shape)[part] * (product > 0)
        ray_m = np.interp(at_km, at_km[[0, -1]], ground_m[[0, -1]] + masts_m)
        fresnel_m = np.sqrt(1000 * _LIGHT_M_PER_US / freq_mhz * product / at_km[-1])
        return cls(
            at_km, bulge_m, ground_m + bulge_m, ground_m + bulge_m + clutter_m, ray_m, fresnel_m
        )

    @property
    def clearance_m(self) -> float:
        """Of the ray over the ground and its clutter, at the least; negative if it is blocked."""
        return float((self.ray_m - self.top_m)[1:-1].min())

    def _shares(self) -> Floats:
        return (self.ray_m - self.top_m)[1:-1] / self.fresnel_m[1:-1]

    @property
    def fresnel(self) -> float:
        """The least clearance in radii of the first Fresnel zone."""
        return float(self._shares().min())

    @property
    def worst_km(self) -> float:
        shares = (self.ray_m - self.top_m)[1:-1] if math.isnan(self.fresnel) else self._shares()
        return float(self.at_km[1:-1][shares.argmin()])

    def verdict(self) -> str:
        if self.clearance_m < 0:
            return tr("The line of sight is blocked.")
        if self.fresnel < CLEAR_SHARE:
            return tr(
                "There is a line of sight, but less than 0.6 of the first Fresnel zone is clear."
            )
        return tr("The path is clear.")

    def chart(self) -> Iterator[str]:
        # A long profile is drawn by the highest point of each stretch.
        starts = np.arange(0, len(self.at_km), len(self.at_km) // _MOST_DRAWN + 1)
        shown = np.append(starts, len(self.at_km) - 1)
        at_km, ray_m, fresnel_m = self.at_km[shown], self.ray_m[shown], self.fresnel_m[shown]
        ground_m, top_m = (
            np.maximum.reduceat(line_m, shown) for line_m in (self.ground_m, self.top_m)
        )
        lines = []
        if (top_m > ground_m).any():
            lines.append(Line(tr("Clutter"), at_km, top_m, "#4c9a52", filled=True))
        lines += [
            Line(tr("Terrain"), at_km, ground_m, "#8a6b45", filled=True),
            Line(tr("Sea level"), at_km, self.bulge_m[shown], GREY, dashed=True),
        ]
        if not math.isnan(self.fresnel):
            around_m = np.append(ray_m + fresnel_m, (ray_m - fresnel_m)[::-1])
            lines.append(
                Line(tr("Fresnel zone"), np.append(at_km, at_km[::-1]), around_m, AMBER, True)
            )
        masts_m = np.concatenate([self.ground_m[:1], self.ray_m[[0, -1]], self.ground_m[-1:]])
        colour = RED if self.clearance_m < 0 else BLUE
        lines.append(Line(tr("Line of sight"), self.at_km[[0, 0, -1, -1]], masts_m, colour))
        return charts.chart(
            tr("Distance, km"), tr("Height with the earth's bulge, m"), lines, tight=True
        )


class Link(NamedTuple):
    """With no section where terrain is missing, and no loss outside P.1812's frequencies."""

    station: int
    point: int
    azimuth_deg: float
    distance_km: float
    section: PathProfile | None
    loss_db: float
    cautions: list[str]


@dataclass(frozen=True)
class LinkSettings:
    scenery: PathEnvironment
    sea: Region | None = None
    k: float = 4 / 3
    nearest_only: bool = False


def _ends(stations: Stations, rows: Ints, lonlat_deg: Floats, nearest_only: bool) -> Floats:
    """Azimuths and km by station and point; NaN for no path."""
    count = len(rows) * len(lonlat_deg)
    if count > (_MOST_COMPARED if nearest_only else MAX_PATHS) or len(lonlat_deg) > MAX_PATHS:
        raise RadioZonesError(
            tr(
                "There are {count} paths between stations and points, and the limit is {limit}. "
                "Select fewer stations or points, or use only each point's nearest station.",
                count=count,
                limit=MAX_PATHS,
            )
        )
    starts = stations.lon_deg[rows, None], stations.lat_deg[rows, None]
    lon, lat, end_lon, end_lat = np.array(np.broadcast_arrays(*starts, *lonlat_deg.T))
    azimuth_deg, _, length_m = WGS84.inv(lon, lat, end_lon, end_lat)
    length_km = np.where(
        (length_m >= 1000 * NEAREST_KM) & (length_m <= 1e6), length_m / 1000, np.inf
    )
    if nearest_only and len(rows):
        length_km[np.arange(len(rows))[:, None] != length_km.argmin(axis=0)] = np.inf
    return np.array([azimuth_deg % 360, np.where(np.isinf(length_km), np.nan, length_km)])


def links(
    stations: Stations,
    lonlat_deg: Floats,
    rx_m: Floats,
    settings: LinkSettings,
    statuses: Statuses,
    progress: Progress = SILENT,
) -> Iterator[Link]:
    """In the order of the stations, then of the points. Paths run from 10 m to 1,000 km.

    A point with no `rx_m` has the station's.
    """
    stations.require_positions(statuses)
    require_mast(stations, statuses)
    rows, model = np.flatnonzero(~statuses.failed), P1812()
    ends = _ends(stations, rows, lonlat_deg, settings.nearest_only)
    shore: tuple[int, Shore | None] = -1, None
    wanted = np.argwhere(~np.isnan(ends[1])).tolist()
    for index, point in progress.each(wanted, len(wanted)):
        row = int(rows[index])
        azimuth_deg, length_km = ends[:, index, point : point + 1]
        start_deg = float(stations.lon_deg[row]), float(stations.lat_deg[row])
        if shore[0] != row:
            shore = row, Shore.around(settings.sea, *start_deg, float(np.nanmax(ends[1, index])))
        masts_m = (
            float(stations.above_ground_m[row]),
            float(first_known(rx_m[point], stations.rx_m[row])),
        )
        freq_mhz = stations.freq_mhz[row]
        heights_m = float(np.nan_to_num(stations.site_m[row])), *masts_m
        # This path's doubts are kept apart from those of its site's other paths.
        environment = replace(settings.scenery, doubts={})
        view = ProfileView(
            start_deg, heights_m, (azimuth_deg, length_km), environment, shore[1], progress
        )
        profile, loss_db = None, math.nan
        if view.is_known[0]:
            profile = PathProfile.of(view, 0, masts_m, freq_mhz, settings.k)
        if profile and 30 <= freq_mhz <= 6000 and min(masts_m) >= 1:
            path = view.horizons(middle_latitude_deg(start_deg[1], view), model.radii_km(50))
            loss_db = float(model.loss_db(path, freq_mhz, 50, is_vertical(stations.pol[row]))[0])
        cautions = sorted(environment.doubts.get(start_deg, ()))
        settings.scenery.doubts.setdefault(start_deg, set()).update(cautions)
        if math.isnan(loss_db):
            cautions.append(
                tr(
                    "the path loss was not computed: it needs a frequency of 30 to 6,000 MHz, and "
                    "antennas at least 1 m above ground."
                )
            )
        yield Link(
            row, point, float(azimuth_deg[0]), float(length_km[0]), profile, loss_db, cautions
        )


def report(sections: Sequence[tuple[str, PathProfile]], notes: Sequence[str]) -> Iterator[str]:
    def body() -> Iterator[str]:
        yield from map(html.paragraph, notes)
        for title, profile in sections:
            yield html.heading(2, title)
            figures = tr(
                "The path is {length:.2f} km long, and its minimum clearance is {clearance:.1f} m.",
                length=profile.at_km[-1],
                clearance=profile.clearance_m,
            )
            if not math.isnan(profile.fresnel):
                figures += " " + tr(
                    "The minimum Fresnel clearance is {share:.2f} of the first zone's radius, at "
                    "{worst:.2f} km.",
                    worst=profile.worst_km,
                    share=profile.fresnel,
                )
            yield html.paragraph(f"{profile.verdict()} {figures}")
            yield from profile.chart()

    return html.page(tr("Path profiles"), body())
