"""The nuisance field strength, and what it takes from the victim's receivers."""

from __future__ import annotations

import math
from statistics import NormalDist

import numpy as np

from ..arrays import Floats, Numbers


def nuisance_field_dbu(
    unwanted_dbu: Floats, protection_db: Numbers, discrimination_db: Numbers, correction_db: Numbers
) -> Floats:
    """The wanted field strength that would just overcome one interferer: Es = E + A + CF − D.

    `correction_db` is the combined location correction: 0 at 50% of locations.
    """
    return unwanted_dbu + (protection_db + correction_db) - discrimination_db


def location_correction_db(protected_pct: float, sigma_db: Numbers) -> Floats:
    """CF = μ √(σw² + σn²), where the wanted and the unwanted field strength have one σ."""
    mu = NormalDist().inv_cdf(protected_pct / 100)
    return np.asarray(mu * math.sqrt(2) * sigma_db)


def discrimination_db(
    off_axis_deg: Floats, flat_deg: Floats, full_deg: Floats, front_db: Numbers, back_db: Numbers
) -> Floats:
    """D of a receiving antenna (ITU-R BT.419): linear between two angles off its axis."""
    turned = np.clip((off_axis_deg - flat_deg) / (full_deg - flat_deg), 0, 1)
    return front_db + turned * (back_db - front_db)
