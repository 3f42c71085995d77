"""The chance of reception among log-normal fields, and the usable field."""

from __future__ import annotations

import math

import numpy as np
from scipy.special import log_ndtr, ndtri

from ..arrays import Floats, Numbers, first_known

COMPATIBLE_RHO = 0.5
_LN_HALF = math.log(0.5)
_NEWTON_STEPS = 12


def ln_chance(margin_db: Floats, sigma_db: Numbers) -> Floats:
    """ln Φ(m / (σ √2)): the share of locations where a field beats one that is m weaker."""
    return np.asarray(log_ndtr(margin_db / (math.sqrt(2) * sigma_db)))


def equivalent_margin_db(ln_share: Floats, sigma_db: Numbers) -> Floats:
    """The inverse of `ln_chance`, within 8 standard deviations."""
    share = np.clip(np.exp(ln_share), 1e-15, 1 - 1e-15)
    return np.asarray(ndtri(share) * math.sqrt(2) * sigma_db)


def usable_field_dbu(
    nuisance_dbu: Floats, sigma_db: Numbers, emin_dbu: Numbers = -math.inf
) -> Floats:
    """Simplified multiplication: Eu solves Π Φ((Eu − Es) / (σ √2)) = 0.5, and is at least Emin.

    The product runs over the last axis, where NaN is no field.
    """
    fields_dbu = first_known(nuisance_dbu, -1000.0)
    spread_db = math.sqrt(2) * np.asarray(sigma_db)[..., None]
    usable_dbu = fields_dbu.max(axis=-1, keepdims=True, initial=-1000.0)
    # The log of the product is concave, so Newton's method climbs to the root from below.
    for _ in range(_NEWTON_STEPS if fields_dbu.shape[-1] else 0):
        deviate = (usable_dbu - fields_dbu) / spread_db
        ln_shares = log_ndtr(deviate)
        slopes = np.exp(-(deviate**2) / 2 - ln_shares) / (math.sqrt(2 * math.pi) * spread_db)
        short = _LN_HALF - ln_shares.sum(axis=-1, keepdims=True)
        usable_dbu = usable_dbu + short / slopes.sum(axis=-1, keepdims=True)
        if short.max(initial=0) < 1e-6:
            break
    return np.asarray(np.maximum(usable_dbu[..., 0], emin_dbu))


def power_sum_dbu(nuisance_dbu: Floats, emin_dbu: Numbers = -math.inf) -> Floats:
    """Eu = 10 log Σ 10^(Es / 10), and at least Emin; over the last axis, where NaN is no field."""
    power = np.nansum(10 ** (nuisance_dbu / 10), axis=-1)
    return np.asarray(np.maximum(10 * np.log10(np.maximum(power, 1e-100)), emin_dbu))


def tolerated_by_product_dbu(nuisance_dbu: Floats, sigma_db: float, usable_dbu: Floats) -> Floats:
    """The inverse of `usable_field_dbu`: the one further Es that takes Eu to `usable_dbu`.

    It is −∞ where Eu is that high already.
    """
    ln_left = _LN_HALF - ln_chance(usable_dbu[..., None] - nuisance_dbu, sigma_db).sum(axis=-1)
    # Through 1 − Φ, which keeps its digits where next to nothing is left.
    deviate = -ndtri(-np.expm1(np.minimum(ln_left, 0.0)))
    return np.asarray(usable_dbu - deviate * math.sqrt(2) * sigma_db)


def tolerated_by_sum_dbu(nuisance_dbu: Floats, usable_dbu: Floats) -> Floats:
    """The same for `power_sum_dbu`."""
    return power_difference_dbu(usable_dbu, power_sum_dbu(nuisance_dbu))


def power_difference_dbu(whole_dbu: Floats, part_dbu: Floats) -> Floats:
    """What must be added to the part to give the whole; −∞ where nothing need be."""
    share = -np.expm1(np.minimum(part_dbu - whole_dbu, 0.0) * (math.log(10) / 10))
    with np.errstate(divide="ignore"):
        return np.asarray(whole_dbu + 10 * np.log10(np.abs(share)))
