"""The sweep: one profile for each radial, shared by all the receivers along it."""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from ..arrays import Bools, Floats, Ints, Numbers
from ..progress import Progress
from ..propagation.model import STANDARD_EARTH_RADIUS_KM, TerrainUse
from ..propagation.p1546.profile import RX_CLEARANCE_KM
from ..propagation.p1812.path import FAR_FROM_COAST_KM, INLAND, SEA, Climate
from ..propagation.radials import Radials, Spots, Surface, running
from ..terrain.long_paths import LongPaths
from .emitter import Emitter
from .environment import STEP_KM, VOID_KM
from .profiles import FEWEST_STEPS
from .rings import RingView
from .shore import Shore

_HEFF_FROM_KM, _HEFF_TO_KM = 3.0, 15.0
_HIDDEN_M = -2e4
# Below this, a metre of the smooth surface is worth a dB, so the obstacles are sought more finely.
_LOW_RECEIVER_M = 10.0


def clutter_km(at_km: Floats, step_km: float) -> Floats:
    """Where the clutter before a receiver stands: as on a point's own profile, whatever the step.
    The loss behind clutter grows as it comes nearer."""
    behind_km, last_km = (
        np.maximum(km - STEP_KM, km * (1 - 1 / FEWEST_STEPS)) for km in (at_km, at_km - step_km)
    )
    return np.where(last_km < STEP_KM - 1e-9, np.minimum(behind_km, STEP_KM), behind_km)


def _bridged(ground_m: Floats, step_km: float, ends: Ints) -> tuple[Floats, Bools]:
    """With each void level with the ground before it; and the receivers whose paths are known."""
    if not np.isnan(ground_m.min()):
        return ground_m, np.ones((len(ends), ground_m.shape[1]), dtype=bool)
    is_void = np.isnan(ground_m)
    void_km = running(np.add, is_void.astype(np.float32))[ends] * step_km
    is_known = ~is_void[ends] & (void_km <= VOID_KM)
    # Ground beyond the last receiver that is known bears on none of them.
    count = ends[is_known.any(axis=1)].max(initial=0) + 1
    steps = np.arange(count, dtype=np.float32)[:, None] * ~is_void[:count]
    last = running(np.maximum, steps).astype(np.intp)
    ground_m[:count], ground_m[count:] = np.take_along_axis(ground_m, last, axis=0), 0
    return ground_m, is_known


def _climate(zones: Ints, radials: Radials) -> Climate:
    at_km, ends = radials.at_km.astype(np.float32)[:, None], radials.ends
    is_sea, step_km = (zones == SEA) & (at_km > 0), np.float32(radials.step_km)
    land_km = at_km - running(np.maximum, at_km * is_sea)
    inland_km = at_km - running(np.maximum, at_km * (zones != INLAND))
    sea_km = running(np.add, is_sea.astype(np.float32))[ends] * step_km
    far_km = np.float32(FAR_FROM_COAST_KM)
    return Climate(
        sea_share=np.minimum(sea_km * (1.0001 / at_km[ends]), 1),
        longest_land_km=running(np.maximum, land_km)[ends],
        longest_inland_km=running(np.maximum, inland_km)[ends],
        tx_to_sea_km=running(np.minimum, np.where(is_sea, at_km - step_km, far_km))[ends],
        rx_to_sea_km=np.where(sea_km > 0, land_km[ends], far_km),
    )


def _moments(radials: Radials, sums_m: Floats) -> tuple[Floats, Floats]:
    """P.1812's equations 83 and 84 for equal steps, from the running sums of the heights."""
    ground_m, ends, step_km = radials.ground_m, radials.ends, radials.step_km
    at_km = radials.at_km.astype(np.float32)[:, None]
    first_m, last_m = ground_m[0], ground_m[ends]
    weighted = running(np.add, ground_m * at_km)[ends]
    at_ends = step_km * (first_m - last_m) - 3 * at_km[ends] * last_m
    return step_km * (2 * sums_m[ends] - first_m - last_m), step_km * (6 * weighted + at_ends)


def _near_mean_m(radials: Radials, last: Ints) -> Floats:
    """P.1546's mean terrain: from 3 to 15 km, or over the last 80% of a shorter path."""
    ground_m = radials.ground_m[: last[-1] + 1]
    areas = running(np.add, ground_m) - ground_m / 2
    first = np.minimum(np.round(last * _HEFF_FROM_KM / _HEFF_TO_KM).astype(np.intp), last - 1)
    return (areas[last] - areas[first]) / (last - first).astype(np.float32)[:, None]


def _depression_deg(radials: Radials, mast_m: float, rx_m: float) -> Floats:
    surface, ends = radials.surface(mast_m, STANDARD_EARTH_RADIUS_KM), radials.ends
    horizon = surface.horizon_ahead(ends - 1)
    to_receiver = (surface.height_m[ends] + rx_m) / radials.at_km[ends, None].astype(np.float32)
    return -np.degrees(np.arctan(np.maximum(horizon.imag / horizon.real, to_receiver) / 1000))


def _cluttered(radials: Radials, top_km: Floats, clutter_m: Floats) -> tuple[Floats, Floats]:
    """The tops of the clutter above the sea; and the same without those too near the station,
    which stand before their own receivers only."""
    place = top_km / radials.step_km
    before = np.minimum(place.astype(np.intp), len(place) - 2)
    near_m, far_m = radials.ground_m[before], radials.ground_m[before + 1]
    tops_m = near_m + (far_m - near_m) * (place - before).astype(np.float32)[:, None] + clutter_m
    return tops_m, np.where((top_km > STEP_KM - 1e-9)[:, None], tops_m, np.float32(_HIDDEN_M))


def _horizon_points(
    emitter: Emitter, radials: Radials, rx_m: float, clutter_m: Floats | None, *, is_refined: bool
) -> list[Spots]:
    """Those of `RingView`."""
    drop, ends = 500 / emitter.model.earth_radius_km, radials.ends
    surface = radials.surface(emitter.mast_m, emitter.model.earth_radius_km)
    ahead, behind = radials.horizons(surface, rx_m, is_refined=is_refined)
    receivers = ends - 1, radials.at_km[ends], surface.height_m[ends] + np.float32(rx_m)
    peak_km, peak_m = surface.summit(*receivers, is_refined=is_refined)
    points = [ahead, Spots(peak_km, peak_m + drop * peak_km * peak_km), ahead, behind]
    if clutter_m is not None:
        top_km = clutter_km(radials.at_km, radials.step_km)
        tx_m = emitter.ground_m + emitter.mast_m
        tops_m, far_tops_m = _cluttered(radials, top_km, clutter_m)
        surface, last_km = Surface(top_km, far_tops_m, tx_m, drop), top_km[ends, None]
        last_m = tops_m[ends] - (tx_m + drop * last_km**2).astype(np.float32)
        ahead = surface.horizon_ahead(ends - 1)
        points += [ahead, surface.horizon_behind(*receivers)]
        points.append(Spots(last_km.astype(np.float32), last_m))
    return [*points, surface.deepest(*receivers, ahead, is_refined=is_refined)]


def swept_rings(
    emitter: Emitter,
    azimuth_deg: Floats,
    rings: tuple[float, Ints],
    rx_m: float,
    shore: Shore | None,
    progress: Progress,
    is_detailed: bool = True,
) -> RingView | None:
    """`rings` is the profile's step in km, and the step of each ring. None if no path is known."""
    (step_km, ends), environment, model = rings, emitter.environment, emitter.model
    at_km = np.arange(ends[-1] + 1) * step_km
    paths = LongPaths(emitter.lonlat_deg, azimuth_deg[None], at_km[-1])
    ground_m = paths.heights_m(environment.terrain, (at_km / at_km[-1])[:, None], progress)
    ground_m[0], zones = emitter.ground_m, None
    if shore is not None:
        zones = shore.zones(azimuth_deg.astype(np.float32), at_km[:, None].astype("f4"), ground_m)
    environment.flood(emitter.lonlat_deg, ground_m.T, False if zones is None else zones.T == SEA)
    ground_m, is_known = _bridged(ground_m, step_km, ends)
    if not is_known.any():
        return None
    radials, length_km = Radials(ground_m, step_km, ends), at_km[ends, None].astype(np.float32)

    points: list[Spots] = []
    gap_km: Numbers = step_km
    near_mean_m = length_km
    moments = length_km, length_km
    if model.terrain_use is TerrainUse.HORIZONS:
        clutter_m = None
        if (clutter := environment.clutter) is not None and model.uses_clutter:
            cells = paths.cells(clutter.cells, (clutter_km(at_km, step_km) / at_km[-1])[:, None])
            clutter_m = environment.clutter_m(emitter.lonlat_deg, *cells, progress)
            gap_km = np.where(clutter_m[ends] > 0, np.float32(STEP_KM), np.float32(step_km))
        is_refined = is_detailed or rx_m < _LOW_RECEIVER_M
        points = _horizon_points(emitter, radials, rx_m, clutter_m, is_refined=is_refined)
        moments = _moments(radials, running(np.add, ground_m))
    elif model.terrain_use is TerrainUse.ENDS:
        flat = radials.surface(emitter.mast_m, math.inf)
        near = np.minimum(ends, int(_HEFF_TO_KM / step_km + 1e-6))
        receivers = ends - 1, at_km[ends], flat.height_m[ends] + np.float32(rx_m)
        points = [flat.horizon_ahead(near), flat.horizon_behind(*receivers, RX_CLEARANCE_KM)]
        near_mean_m = _near_mean_m(radials, near)

    return RingView(
        azimuth_deg=azimuth_deg.astype(np.float32)[None],
        distance_km=length_km,
        is_known=is_known,
        tx_ground_m=emitter.ground_m,
        tx_m=emitter.ground_m + emitter.mast_m,
        rx_ground_m=ground_m[ends],
        rx_mast_m=rx_m,
        drop=500 / model.earth_radius_km,
        points=points,
        moments=moments,
        climate=Climate(0.0, length_km, length_km) if zones is None else _climate(zones, radials),
        near_mean_m=near_mean_m,
        depression_deg=(
            _depression_deg(radials, emitter.mast_m, rx_m) if emitter.has_vertical_pattern else 0.0
        ),
        step_km=np.minimum(gap_km, length_km / FEWEST_STEPS),
        shared=radials,
        rx_classes=partial(environment.classes, paths, (ends / ends[-1])[:, None], progress),
    )
