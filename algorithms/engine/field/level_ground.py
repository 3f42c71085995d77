"""Paths whose terrain is known by the effective height alone."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Floats, first_known
from ..propagation.model import STANDARD_EARTH_RADIUS_KM, Model, Paths

# No path is shorter or longer than these.
NEAREST_KM, FARTHEST_KM = 0.01, 1000.0
# The mean terrain begins here. P.1546 puts the ground above a sunken antenna at the second.
_MEAN_TERRAIN_KM, _RIDGE_KM = 3.0, 9.0


def clamped_field_dbu(model: Model, paths: Paths) -> Floats:
    """For 1 kW. No model is extrapolated: beyond an end of its range, that end serves."""
    distance_km = np.clip(paths.distance_km, *model.range_km(paths))
    return model.field_dbu(replace(paths, distance_km=distance_km))


def depression_deg(paths: Paths) -> Floats:
    """Of the ray as it leaves the antenna: to the receiver, or to the horizon that hides it.

    The ground runs straight from the site to the mean terrain, and is level from there on.
    """
    heff_m, distance_km = np.asarray(paths.heff_m), np.maximum(paths.distance_km, 0.001)
    mast_m = first_known(np.asarray(paths.mast_m), heff_m)
    height_km = (mast_m + (heff_m - mast_m) * np.minimum(distance_km / _MEAN_TERRAIN_KM, 1)) / 1000
    to_receiver = (height_km - paths.rx_height_m / 1000) / distance_km
    to_receiver = to_receiver + distance_km / (2 * STANDARD_EARTH_RADIUS_KM)
    dip = np.sqrt(2 * np.maximum(height_km, 0) / STANDARD_EARTH_RADIUS_KM)
    to_horizon = dip + np.minimum(height_km, 0) / _RIDGE_KM
    is_beyond = distance_km > dip * STANDARD_EARTH_RADIUS_KM
    slope = np.where(is_beyond, np.minimum(to_receiver, to_horizon), to_receiver)
    return np.degrees(np.arctan(slope))
