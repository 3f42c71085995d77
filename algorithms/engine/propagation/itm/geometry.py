"""A `Path` from the terrain: from a profile for each receiver, or from radials that they share.

The two differ only in how they find the horizons, and in where they compute Δh.
"""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from ...arrays import Bools, Floats, Ints, Numbers
from .ground import Ground
from .path import Path, curvature_per_m, likely_horizons, surface_refractivity

if TYPE_CHECKING:
    from ..p1812.path import Profiles
    from ..radials import Radials

# Along a radial, Δh is computed each time that the distance has grown by this factor.
_IRREGULARITY_RATIO = 1.04


class _Links:
    """Paths from step 0 of the ground to the steps `ends`, in arrays of one shape and precision."""

    def __init__(
        self,
        heights_m: Floats,
        ends: Ints,
        step_m: Numbers,
        masts_m: tuple[Numbers, Numbers],
        n_0: float,
    ) -> None:
        self.ground, self.ends, kind = Ground(heights_m), ends, heights_m.dtype
        end_m = self.ground.at_m(ends)
        self.feet_m = np.stack(np.broadcast_arrays(heights_m[0], end_m))
        self.h_g_m = np.empty_like(self.feet_m)
        self.h_g_m[0], self.h_g_m[1] = masts_m
        self.antennas_m = self.feet_m + self.h_g_m
        self.step_m = np.full(end_m.shape, step_m, dtype=kind)
        self.d_m = ends.astype(kind) * self.step_m
        self.n_s = surface_refractivity(n_0, self.ground.middle_mean_m(ends))
        self.gamma_e_per_m = curvature_per_m(self.n_s)

    def elevation_rad(self, end: int, height_m: Floats, distance_m: Floats) -> Floats:
        """Of a point, from the transmitter (0) or the receiver (1)."""
        return (height_m - self.antennas_m[end]) / distance_m - self.gamma_e_per_m * distance_m / 2

    def sighted_rad(self, end: int, steps: Ints) -> Floats:
        """The elevation of the ground at these steps."""
        apart = self.ends - steps if end else steps
        distance_m = apart.astype(self.d_m.dtype) * self.step_m
        return self.elevation_rad(end, self.ground.at_m(steps), distance_m)

    def path(self, tx_horizon: Ints, rx_horizon: Ints, rings: Ints | None = None) -> Path:
        """From the steps with the greatest elevations. Δh is interpolated between any `rings`."""
        theta_rad = np.stack([self.sighted_rad(0, tx_horizon), self.sighted_rad(1, rx_horizon)])
        is_clear = theta_rad[0] <= self.elevation_rad(0, self.antennas_m[1], self.d_m)
        horizons = np.where(is_clear, self.ends, np.stack([tx_horizon, self.ends - rx_horizon]))
        # The foreground of each antenna is left out: 15 heights, or a tenth of the way.
        start, short = np.minimum(15 * self.h_g_m / self.step_m, 0.1 * horizons)
        stop = self.ends - short
        delta_h_m = self._irregularity_m(start, stop, rings)

        tx_stop = np.where(is_clear, stop, 0.9 * horizons[0])
        rx_start = np.where(is_clear, start, self.ends - 0.9 * horizons[1])
        tx_line_m = self.ground.fitted_m(start, tx_stop, np.zeros_like(self.ends))
        rx_line_m = self.ground.fitted_m(rx_start, stop, self.ends)
        h_e_m = self.h_g_m + np.maximum(self.feet_m - np.stack([tx_line_m, rx_line_m]), 0)

        rise_m = self.antennas_m[1] - self.antennas_m[0]
        singles = self.d_m, rise_m, self.n_s, self.gamma_e_per_m, delta_h_m
        pairs = self.h_g_m, h_e_m, horizons.astype(self.d_m.dtype) * self.step_m, theta_rad
        path = Path(*(one.ravel() for one in singles), *(pair.reshape(2, -1) for pair in pairs))
        _estimate_horizons(path, is_clear)
        return path

    def _irregularity_m(self, start: Floats, stop: Floats, rings: Ints | None) -> Floats:
        if rings is None or len(rings) == len(start):
            return self.ground.irregularity_m(start, stop, self.step_m)
        known_m = self.ground.irregularity_m(start[rings], stop[rings], self.step_m[rings])
        place = np.interp(self.ends[:, 0], self.ends[rings, 0], np.arange(len(rings)))
        before = np.minimum(place.astype(np.intp), len(rings) - 2)
        share = (place - before).astype(known_m.dtype)[:, None]
        return (1 - share) * known_m[before] + share * known_m[before + 1]


def _estimate_horizons(path: Path, is_clear: Bools) -> None:
    """A clear path has no horizons, and is given those that are likely on such terrain."""
    if not len(at := np.flatnonzero(is_clear)):
        return
    h_e_m, terrain = path.h_e_m[:, at], (path.delta_h_m[at], path.gamma_e_per_m[at])
    # Where they would hide the receiver, both antennas are raised.
    d_l_m = likely_horizons(h_e_m, *terrain)[0].sum(axis=0)
    h_e_m *= np.maximum(path.d_m[at] / d_l_m, 1) ** 2
    path.h_e_m[:, at] = h_e_m
    path.d_lj_m[:, at], path.theta_ej_rad[:, at] = likely_horizons(h_e_m, *terrain)


def from_profiles(profiles: Profiles, masts_m: tuple[Numbers, Numbers], n_0: float) -> Path:
    """Each profile has equal steps, and at least two."""
    at_km = profiles.distance_km
    kind = np.result_type(at_km.dtype, profiles.ground_m.dtype, np.float32)
    heights_m = np.ascontiguousarray(profiles.ground_m.T, dtype=kind)
    ends = (at_km < at_km[:, -1:]).sum(axis=1)
    links = _Links(heights_m, ends, 1000 * at_km[:, -1] / ends, masts_m, n_0)
    steps = np.arange(1, len(heights_m) - 1, dtype=kind)[:, None]
    rest = ends.astype(kind) - steps
    horizons = []
    for end, apart in enumerate((steps, np.maximum(rest, 1))):
        theta_rad = links.elevation_rad(end, heights_m[1:-1], apart * links.step_m)
        theta_rad[rest < 1] = -np.inf
        horizons.append(theta_rad.argmax(axis=0) + 1)
    return links.path(horizons[0], horizons[1])


def from_radials(radials: Radials, masts_m: tuple[float, float], n_0: float) -> Path:
    """The paths run by ring, and within a ring by radial."""
    ends, ground_m = radials.ends, radials.ground_m
    links = _Links(ground_m, ends[:, None], 1000 * radials.step_km, masts_m, n_0)
    # One curvature, that at the site, picks the horizons. Their elevations are for each path's own.
    curvature = float(curvature_per_m(surface_refractivity(n_0, float(ground_m[0, 0]))))
    surface = radials.surface(masts_m[0], 0.001 / curvature)
    ahead, behind = (
        np.clip(np.rint(spots.real / radials.step_km).astype(np.intp), 1, ends[:, None] - 1)
        for spots in radials.horizons(surface, masts_m[1], is_refined=True)
    )
    # The receiver's search tries only some far points, and may miss an edge that both ends share.
    behind = np.where(links.sighted_rad(1, ahead) > links.sighted_rad(1, behind), ahead, behind)
    bands = np.floor(np.log(ends) / math.log(_IRREGULARITY_RATIO))
    rings = np.union1d(np.unique(bands, return_index=True)[1], [len(ends) - 1])
    return links.path(ahead, behind, rings)
