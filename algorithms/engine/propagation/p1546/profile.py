"""What the Recommendation takes from a terrain profile (§3, §4.3 a and §11)."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from ..model import PathTerrain

RX_CLEARANCE_KM = 16.0  # §11


def _clearance_deg(
    distances_km: Floats, ground_m: Floats, height_m: float, reach_km: float
) -> float:
    """The elevation that just clears the ground ahead, over a flat earth."""
    ahead = slice(1, max(int(np.searchsorted(distances_km, reach_km, "right")), 2))
    slopes = (ground_m[ahead] - ground_m[0] - height_m) / (1000 * distances_km[ahead])
    return float(np.degrees(np.arctan(slopes.max())))


def from_profile(
    distances_km: Floats, ground_m: Floats, mast_m: float, rx_height_m: float
) -> tuple[float, PathTerrain]:
    """`heff_m` and `terrain` for one path, from ground heights that start at the transmitter."""
    length_km = float(distances_km[-1])
    start_km, end_km = (3.0, 15.0) if length_km >= 15 else (0.2 * length_km, length_km)
    within = (distances_km >= start_km) & (distances_km <= end_km)
    if within.sum() >= 2:
        at_km, heights_m = distances_km[within], ground_m[within]
    else:
        at_km = np.array([start_km, end_km])
        heights_m = np.interp(at_km, distances_km, ground_m)
    mean_m = np.average((heights_m[:-1] + heights_m[1:]) / 2, weights=np.diff(at_km))
    terrain = PathTerrain(
        tx_ground_m=float(ground_m[0]),
        rx_ground_m=float(ground_m[-1]),
        tx_clearance_deg=_clearance_deg(distances_km, ground_m, mast_m, 15),
        rx_clearance_deg=_clearance_deg(
            length_km - distances_km[::-1], ground_m[::-1], rx_height_m, RX_CLEARANCE_KM
        ),
    )
    return float(ground_m[0] + mast_m - mean_m), terrain
