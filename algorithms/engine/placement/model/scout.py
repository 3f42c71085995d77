"""A rough view from thousands of sites, which only tells which of them deserve their paths."""

from __future__ import annotations

import math

import numpy as np
from scipy.special import expit

from ...arrays import Floats, Ints, Points
from ...progress import Progress
from ...propagation.model import STANDARD_EARTH_RADIUS_KM
from ...propagation.p1812.diffraction import bullington_db
from ...propagation.p1812.path import shadowed_edge
from .candidate_sites import CandidateSites

# Shares of a path. They crowd at its ends, where the ground hides most.
_ALONG = ((1 - np.cos(np.linspace(0, np.pi, 34)[1:-1])) / 2).astype(np.float32)[:, None]
_MAP_CELLS, _FINEST_KM = 400_000, 0.1
_PATHS_AT_ONCE = 4000
# About how far its estimates are from the model's, as the scale of a logistic curve.
DOUBT_DB = 2.5


class Scout:
    """Free space and one Bullington edge, on profiles of 32 points from a coarse map.

    `sites` are in rising order. `link` is the mast's height and the receivers' in m, and the
    frequency in MHz.
    """

    def __init__(
        self,
        survey: CandidateSites,
        sites: Ints,
        points: Points,
        link: tuple[float, float, float],
        progress: Progress,
    ) -> None:
        self.sites, starts = sites, survey.points(sites)
        everywhere = np.concatenate([starts, points])
        self._corner = complex(everywhere.real.min(), everywhere.imag.min())
        width_km, height_km = float(np.ptp(everywhere.real)), float(np.ptp(everywhere.imag))
        self._cell_km = max(math.sqrt(width_km * height_km / _MAP_CELLS), _FINEST_KM)
        cols, rows = (np.arange(int(km / self._cell_km) + 2) for km in (width_km, height_km))
        cells = self._corner + self._cell_km * (cols + 1j * rows[:, None])
        self._map_m = survey.heights_m(cells).astype(np.float32)
        tx_m, rx_m = survey.heights_m(starts) + link[0], survey.heights_m(points) + link[1]
        self._per_root_m = math.sqrt(link[2] / 299.8)

        def of_part(at: Ints) -> Floats:
            site, point = np.divmod(at, len(points))
            return self._gain_db((starts[site], points[point]), (tx_m[site], rx_m[point]))

        paths = np.arange(len(sites) * len(points))
        parts = progress.map(of_part, np.array_split(paths, len(paths) // _PATHS_AT_ONCE + 1))
        self._gains_db = np.concatenate(list(parts)).reshape(len(sites), -1)

    def _gain_db(self, ends: tuple[Points, Points], heights_m: tuple[Floats, Floats]) -> Floats:
        first, last = (((end - self._corner) / self._cell_km).astype(np.complex64) for end in ends)
        tx_m, rx_m = (height_m.astype(np.float32) for height_m in heights_m)
        col = (first.real + 0.5 + _ALONG * (last - first).real).astype(np.intp)
        row = (first.imag + 0.5 + _ALONG * (last - first).imag).astype(np.intp)
        length_km = np.maximum(np.abs(last - first) * self._cell_km, 0.1)
        above_m = self._map_m.take(row * self._map_m.shape[1] + col, mode="clip")
        above_m -= tx_m + _ALONG * (rx_m - tx_m)
        above_m += _ALONG * (1 - _ALONG) * (500 / STANDARD_EARTH_RADIUS_KM * length_km**2)
        tx_slope, rx_slope = ((above_m / at).max(axis=0) / length_km for at in (_ALONG, 1 - _ALONG))
        clear = (above_m / np.sqrt(_ALONG * (1 - _ALONG))).max(axis=0) * np.sqrt(0.002 / length_km)
        edge = np.where(tx_slope < 0, clear, shadowed_edge(length_km, tx_slope, rx_slope))
        return -20 * np.log10(length_km) - bullington_db(edge * self._per_root_m, length_km)

    def fields_dbu(self, known: Ints, known_dbu: Floats) -> Floats:
        """By site and point, on the scale of the true field strengths from the `known` sites."""
        rows = self.sites.searchsorted(known)
        errors_db = known_dbu - self._gains_db[rows]
        # Deep shadows decide nothing, and are estimated worst.
        return self._gains_db + np.median(errors_db[known_dbu >= np.quantile(known_dbu, 0.6)])

    def promise(self, open_weights: Floats, known: Ints, served_share: float) -> Floats:
        """What each site is likely to serve of the open demand.

        The `known` sites truly serve that share of the points, which settles the power.
        """
        known_db = self._gains_db[np.isin(self.sites, known)]
        least_db = np.quantile(known_db[:: len(known_db) // 60 + 1], 1 - served_share)
        at = np.flatnonzero(open_weights)
        return np.asarray(expit((self._gains_db[:, at] - least_db) / DOUBT_DB) @ open_weights[at])
