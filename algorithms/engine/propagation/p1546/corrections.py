"""What the terminals and their surroundings add to the curves (§9 to §15)."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Floats, Numbers
from ..free_space import free_space_dbu
from ..model import Paths, PathTerrain, Surroundings
from .approximations import between, fresnel_clear_km, knife_edge_db, log_share, normal_deviate

FREE_SPACE_UP_TO_KM = 0.04
_EFFECTIVE_EARTH_RADIUS_KM = 6370 * 4 / 3
_SURFACE_REFRACTIVITY = 325
_LOCATION_SIGMA_DB = {
    Surroundings.RURAL: 12.0,
    Surroundings.SUBURBAN: 10.0,
    Surroundings.URBAN: 8.0,
    Surroundings.DENSE_URBAN: 8.0,
}


def _clutter_nu(freq_mhz: Numbers, depth_m: Numbers) -> Floats:
    """The diffraction parameter of an antenna this far below clutter that is 27 m away."""
    angle_deg = np.degrees(np.arctan(np.divide(depth_m, 27)))
    return np.asarray(0.0108 * np.sign(depth_m) * np.sqrt(freq_mhz * depth_m * angle_deg))


def receiver_height_db(paths: Paths, h1_m: Numbers) -> Floats:
    """§9. The curves are for an antenna at the height of the clutter, 10 m at the least."""
    h2_m, db_per_decade = paths.rx_height_m, 3.2 + 6.2 * np.log10(paths.freq_mhz)
    open_db = np.asarray(db_per_decade * np.log10(np.divide(h2_m, 10)))
    if paths.surroundings is Surroundings.RURAL:
        return open_db
    distance_km = np.maximum(paths.distance_km, FREE_SPACE_UP_TO_KM)
    if paths.surroundings is Surroundings.SEA:
        own_km, usual_km = (fresnel_clear_km(paths.freq_mhz, h1_m, h) for h in (h2_m, 10.0))
        share = np.clip(log_share(distance_km, own_km, usual_km), 0, 1)
        return np.where(np.less(h2_m, 10) & (distance_km < usual_km), open_db * share, open_db)
    distance_m = 1000 * distance_km
    clutter_m = np.maximum((distance_m * paths.rx_clutter_m - 15 * h1_m) / (distance_m - 15), 1)
    below_db = 6.03 - knife_edge_db(_clutter_nu(paths.freq_mhz, clutter_m - h2_m))
    above_db = db_per_decade * np.log10(h2_m / clutter_m)
    low_clutter_db = db_per_decade * np.log10(np.minimum(clutter_m / 10, 1))
    return np.asarray(np.where(h2_m < clutter_m, below_db, above_db) + low_clutter_db)


def transmitter_clutter_db(paths: Paths) -> Numbers:
    """§10."""
    if paths.tx_clutter_m is None:
        return 0.0
    return -knife_edge_db(_clutter_nu(paths.freq_mhz, paths.tx_clutter_m - paths.mast_m))


def clearance_angle_db(freq_mhz: Numbers, rx_clearance_deg: Numbers) -> Floats:
    """§11."""
    root = np.sqrt(freq_mhz)
    angle_deg = np.clip(rx_clearance_deg, 0.55, 40)
    return knife_edge_db(0.036 * root) - knife_edge_db(0.065 * angle_deg * root)


def location_db(paths: Paths, square_m: float) -> Numbers:
    """§12. With terrain, the spread is that within a square of this width."""
    if paths.location_pct == 50 or paths.surroundings is Surroundings.SEA:
        return 0.0
    if paths.terrain is None:
        return normal_deviate(paths.location_pct) * _LOCATION_SIGMA_DB[paths.surroundings]
    sigma_db = (0.024 * paths.freq_mhz / 1000 + 0.52) * math.pow(square_m, 0.28)
    return normal_deviate(paths.location_pct) * sigma_db


def troposcatter_dbu(paths: Paths, terrain: PathTerrain, distance_km: Numbers) -> Floats:
    """§13."""
    arc_deg = np.degrees(distance_km / _EFFECTIVE_EARTH_RADIUS_KM)
    scatter_deg = np.maximum(arc_deg + terrain.tx_clearance_deg + terrain.rx_clearance_deg, 0)
    log_f = np.log10(paths.freq_mhz)
    frequency_loss_db = 5 * log_f - 2.5 * (log_f - 3.3) ** 2
    time_gain_db = 10.1 * math.log10(50 / paths.time_pct) ** 0.7
    gains_db = 24.4 + 0.15 * _SURFACE_REFRACTIVITY + time_gain_db
    return np.asarray(gains_db - 20 * np.log10(distance_km) - 10 * scatter_deg - frequency_loss_db)


def slope_km(paths: Paths, distance_km: Numbers) -> Floats:
    """§14: from antenna to antenna. With no mast height the path is taken as level."""
    drop_m = np.nan_to_num(paths.mast_m - paths.rx_height_m)
    if paths.terrain is not None:
        drop_m = drop_m + paths.terrain.tx_ground_m - paths.terrain.rx_ground_m
    return np.asarray(np.sqrt(np.square(distance_km) + np.square(drop_m / 1000)))


def slope_db(paths: Paths, distance_km: Numbers) -> Floats:
    return np.asarray(20 * np.log10(distance_km / slope_km(paths, distance_km)))


def short_path_dbu(paths: Paths, at_1_km_dbu: Floats) -> Floats:
    """§15: from free space at 40 m to the model's field at 1 km."""
    own_km, start_km, end_km = (
        slope_km(paths, distance_km)
        for distance_km in (paths.distance_km, FREE_SPACE_UP_TO_KM, 1.0)
    )
    joined_dbu = between(free_space_dbu(start_km), at_1_km_dbu, log_share(own_km, start_km, end_km))
    return np.where(own_km <= start_km, free_space_dbu(own_km), joined_dbu)
