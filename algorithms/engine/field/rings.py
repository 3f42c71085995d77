"""Rings of receivers around a station, as the models need them, from a few points of each path.

What would need the whole profile again, such as the roughness, is read at both horizons and at
the highest obstacle alone.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np

from ..arrays import Bools, Floats, Numbers
from ..propagation.model import OverSea, PathTerrain
from ..propagation.p1812.path import (
    Climate,
    Horizon,
    Path,
    Profiles,
    elevation_mrad,
    fitted_m,
    lowered_m,
    shadowed_edge,
)
from ..propagation.radials import Radials, Spots

_FAR_M = np.float32(1e5)


@dataclass(frozen=True)
class RingView:
    """Arrays by ring and radial. `points` are as in `Surface`.

    For `horizons`: any point, and the highest obstacle over a flat earth; then both
    horizons with the earth's `drop` per km²; then any others that may be the diffracting edge.
    For `ends`, over a flat earth: the transmitter's horizon within 15 km, and the receiver's
    within 16 km.
    """

    azimuth_deg: Floats
    distance_km: Floats
    is_known: Bools
    tx_ground_m: float
    tx_m: float
    rx_ground_m: Floats
    rx_mast_m: float
    drop: float
    points: Sequence[Spots]
    moments: tuple[Floats, Floats]
    climate: Climate
    near_mean_m: Floats
    depression_deg: Numbers = 0.0
    # From each receiver to the last point before it.
    step_km: Numbers = 0.0
    shared: Radials | None = None
    rx_classes: Callable[[], Floats | None] = lambda: None

    @property
    def sea(self) -> OverSea:
        return OverSea(self.climate.sea_share, np.less(self.climate.rx_to_sea_km, 1e-9))

    def radials(self) -> Radials | None:
        return self.shared

    def profile(self) -> Profiles:
        raise TypeError("a sweep keeps no profiles")

    def _marks(self, points: Sequence[Spots], rise: Floats) -> list[tuple[Floats, Floats, Floats]]:
        """Each point's distances to the two ends, and its height above the direct ray."""
        marks: list[tuple[Floats, Floats, Floats]] = []
        for point in points:
            near_km = np.ascontiguousarray(point.real)
            marks.append((near_km, self.distance_km - near_km, point.imag - rise * near_km))
        return marks

    def _edge(self, marks: list[tuple[Floats, Floats, Floats]], radius_km: float) -> Floats:
        flatter = self.drop - 500 / radius_km
        if flatter > 1e-9:
            marks = [(near, far, above - flatter * near * far) for near, far, above in marks]
        tx_slope = reduce(np.maximum, (above / near for near, _, above in marks))
        rx_slope = reduce(np.maximum, (above / far for _, far, above in marks))
        nearest = reduce(np.maximum, (above / np.sqrt(near * far) for near, far, above in marks))
        clear = nearest * np.sqrt(0.002 * self.distance_km)
        return np.where(tx_slope < 0, clear, shadowed_edge(self.distance_km, tx_slope, rx_slope))

    def horizons(self, latitude_deg: Numbers, radii_km: list[float]) -> Path:
        length_km, rx_m = self.distance_km, self.rx_ground_m + self.rx_mast_m
        dip = self.drop * length_km
        rise = (rx_m - self.tx_m) / length_km - dip
        marks = self._marks(self.points[2:4], rise)
        (tx_km, _, tx_above_m), (rx_near_km, rx_km, rx_above_m) = marks
        is_clear = tx_above_m <= 0
        ahead_km = np.where(is_clear, rx_near_km, tx_km)
        horizons = (
            Horizon(
                ahead_km,
                elevation_mrad(np.maximum(tx_above_m, 0) / tx_km + rise),
            ),
            Horizon(
                np.minimum(rx_km, length_km - ahead_km),
                elevation_mrad(np.maximum(rx_above_m, 0) / rx_km - rise - 2 * dip),
            ),
        )
        peak_km, peak_rest_km, peak_m = self._marks(self.points[1:2], rise + dip)[0]
        flat_m = [above - self.drop * near * far for near, far, above in marks]
        obstacles = (tx_km, marks[0][1], flat_m[0]), (rx_near_km, rx_km, flat_m[1])
        slopes = (
            reduce(np.maximum, (above / near for near, _, above in obstacles), peak_m / peak_km),
            reduce(np.maximum, (above / far for _, far, above in obstacles), peak_m / peak_rest_km),
        )
        line_m = fitted_m(*self.moments, length_km)
        smooth_m = lowered_m(line_m, reduce(np.maximum, [peak_m, *flat_m]), slopes)
        duct_m = (
            self.tx_m - np.minimum(line_m[0], self.tx_ground_m),
            rx_m - np.minimum(line_m[1], self.rx_ground_m),
        )
        tilt = (duct_m[1] - duct_m[0]) / length_km
        rough_m = np.maximum(flat_m[0] + tilt * tx_km, flat_m[1] + tilt * rx_near_km)
        is_between = ~is_clear & (peak_km > tx_km) & (peak_km < rx_near_km)
        rough_m = duct_m[0] + np.maximum(rough_m, (peak_m + tilt * peak_km) - _FAR_M * ~is_between)
        edge_marks = marks + self._marks(self.points[4:], rise)
        return Path(
            length_km,
            latitude_deg,
            (self.tx_m, rx_m),
            horizons,
            (
                self.tx_m - np.minimum(smooth_m[0], self.tx_ground_m),
                rx_m - np.minimum(smooth_m[1], self.rx_ground_m),
            ),
            duct_m,
            rough_m,
            self.climate,
            [self._edge(edge_marks, radius_km) for radius_km in radii_km],
            step_km=self.step_km,
        )

    def ends(self) -> tuple[Floats, PathTerrain]:
        ahead, behind = self.points
        rx_m = self.rx_ground_m + self.rx_mast_m - self.tx_m
        rises = ahead.imag / ahead.real, (behind.imag - rx_m) / (self.distance_km - behind.real)
        degrees = [np.arctan(rise / 1000) * (180 / math.pi) for rise in rises]
        return self.tx_m - self.near_mean_m, PathTerrain(
            self.tx_ground_m, self.rx_ground_m, *degrees
        )
