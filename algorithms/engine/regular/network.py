"""A regular network: its lattice of sites over a territory, its channels and its ERP."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from shapely.geometry import Polygon
from shapely.prepared import prep

from .. import station_fields as fields
from ..arrays import Bools, Floats, Ints, Points
from ..channels.raster import Raster
from ..errors import RadioZonesError
from ..geometry.geodesy import WGS84
from ..geometry.plane import Plane, as_xy
from ..geometry.shapes import Shape, contains, united, valid_geometry
from ..i18n import tr
from ..interference.protection import Protection
from ..progress import SILENT, Progress
from ..propagation.model import KILOWATT_DBW
from .clusters import Y_AXIS, nodes_within, smallest_cluster
from .pattern import Pattern, of_cluster
from .reach import IdealStation

MAX_SITES, _MOST_TRIED = 50_000, 5_000_000
# Past every built-in raster, so that no later step takes such a number for a real channel.
_FIRST_NOMINAL = 2001
# FM neighbours closer than this need a positive protection ratio.
_FM_STEP_MHZ = 0.3
_MAX_STEP, _MAX_TRIES, _MAX_ERP_DBW = 12, 25, 60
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
        flat = [plane.flattened(shape) for shape in progress.checked(territory) if shape]
        step = math.sqrt(3) * radius_km * 1j * np.exp(-1j * math.radians(azimuth_deg))
        rim = np.vstack([rings[0] for shape in flat for rings in shape]) @ [1, 1j]
        rim_xy = np.array(_coordinates(rim / step))
        low, high = rim_xy.min(axis=1), rim_xy.max(axis=1)
        ground = united([valid_geometry(shape) for shape in flat], progress)
        cells = ground.area / abs(step) ** 2 / Y_AXIS.imag
        _refuse_many(max(cells, np.prod(high - low + 4) * MAX_SITES / _MOST_TRIED), radius_km)
        x, y = np.mgrid[
            int(low[0]) - 2 : int(high[0]) + 3, int(low[1]) - 2 : int(high[1]) + 3
        ].reshape(2, -1)
        points, whole = step * (x + Y_AXIS * y), prep(ground)
        widened = prep(ground.simplify(radius_km / 20).buffer(1.15 * radius_km, 4))
        near = np.flatnonzero(contains(widened, points.real, points.imag))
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
            np.floor(axis).astype(np.int64)[:, None] + corner
            for axis, corner in zip(_coordinates(points), ([0, 1, 0, 1], [0, 0, 1, 1]))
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
        for column, values in zip(
            moved.values(), (lon_deg[masts], lat_deg[masts], masts, apart_km[masts])
        ):
            column[site[masts]] = values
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
                "The network would have more than {limit} sites. Choose a radius of at least "
                "{radius:.3g} km, or a smaller territory.",
                limit=MAX_SITES,
                radius=1.1 * radius_km * math.sqrt(sites / MAX_SITES),
            )
        )


def first_fit(size: int, forbidden: list[int], reuse_r0: float = math.inf) -> Pattern | None:
    """The smallest cluster from `size` up whose co-channel distance reaches `reuse_r0` or √N."""
    for _ in range(_MAX_TRIES):
        found = of_cluster(size, forbidden)
        if found is not None and found.distances(0)[0] >= min(reuse_r0, math.sqrt(size)) - 1e-9:
            return found
        size = smallest_cluster(size + 1)
    return None


def default_stride(raster: Raster, available: list[int], service: str) -> int:
    gaps_mhz = np.diff(raster.freq_mhz[raster.channels.searchsorted(available)])
    if service == "fm" and len(gaps_mhz):
        return math.ceil(_FM_STEP_MHZ / np.median(gaps_mhz) - 1e-3)
    return 1


def taken_channels(raster: Raster, usable: Ints, count: int, stride: int) -> tuple[Ints, Floats]:
    """The first channels and their frequencies. With too few, they are nominal and have none."""
    if len(usable) < count:
        return _FIRST_NOMINAL + stride * np.arange(count), np.full(count, np.nan)
    return usable[:count], raster.freq_mhz[raster.channels.searchsorted(usable[:count])]


def steps_too_close(
    pattern: Pattern,
    raster: Raster,
    channels: Ints,
    protection: Protection,
    *,
    service: str,
    radius_km: float,
    mast_m: float,
    cosite_mhz: float,
) -> Ints:
    """The channel steps that break the protection ratios at either end of the band."""
    ends_mhz = raster.only(raster.band[raster.channels.searchsorted(channels)]).freq_mhz[[0, -1]]
    gaps_mhz = np.diff(raster.freq_mhz) / np.diff(raster.channels)
    offsets_mhz = np.arange(_MAX_STEP + 1) * (np.median(gaps_mhz) if len(gaps_mhz) else 0)
    above_db = protection.ratios_db(service, "", service, offsets_mhz, 0 * offsets_mhz)
    below_db = protection.ratios_db(service, "", service, -offsets_mhz, 0 * offsets_mhz)
    ratios_db = np.fmax(above_db, below_db)
    needed_km = np.zeros(len(offsets_mhz))
    for station in (IdealStation(end_mhz, mast_m) for end_mhz in ends_mhz):
        receivers = station.receivers(protection, service)
        antenna_db, correction_db = receivers.back_db[0], receivers.correction_db[0]
        at_end_km = station.needed_km(radius_km, ratios_db, antenna_db, 1, correction_db)
        needed_km = np.maximum(needed_km, at_end_km)
    apart_km = pattern.distances(_MAX_STEP) * math.sqrt(3) * radius_km
    is_close = np.isfinite(apart_km) & ~(apart_km >= needed_km)
    # On one site both field strengths are equal everywhere.
    is_close_on_site = (ratios_db[0] + correction_db > 0) | (offsets_mhz < cosite_mhz - 1e-6)
    return np.flatnonzero(np.where(apart_km > 0, is_close, is_close_on_site))


def serving_erp_dbw(station: IdealStation, emin_dbu: Floats, radius_km: float) -> Floats:
    """The ERP is rounded up, so that no gap opens at a cell's corner. NaN if it is out of range."""
    erp_dbw = KILOWATT_DBW + emin_dbu - station.field_dbu(radius_km)
    erp_dbw[(erp_dbw < fields.ERP_DBW.low) | (erp_dbw > fields.ERP_DBW.high)] = np.nan
    return np.ceil(1000 * erp_dbw) / 1000


def erp_cautions(erp_dbw: Floats) -> list[tuple[Bools, str]]:
    """Each caution comes with the stations that it applies to."""
    no_erp = tr(
        "it has no ERP: its band has no minimum field strength, or no realistic power covers the "
        "radius."
    )
    too_high = tr("its ERP is over 1,000 kW. Choose a smaller radius or a higher antenna.")
    return [(np.isnan(erp_dbw), no_erp), (erp_dbw > _MAX_ERP_DBW, too_high)]
