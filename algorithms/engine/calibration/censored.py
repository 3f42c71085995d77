"""Least squares where some values are only known to lie under a limit: Tobin's model."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy.special import log_ndtr

from ..arrays import Bools, Floats

_MOST_STEPS, _TOLERANCE = 50, 1e-7
# It keeps the likelihood bounded where the values above the limit have no scatter.
_LEAST_SPREAD_DB = 0.01
_LN_ROOT_2_PI = math.log(2 * math.pi) / 2


def _mills(z: Floats) -> Floats:
    """The normal density over the probability below z."""
    return np.asarray(np.exp(-z * z / 2 - _LN_ROOT_2_PI - log_ndtr(z)))


def regress(
    design: Floats, values_db: Floats, is_censored: Bools, ridge: Floats
) -> tuple[Floats, float]:
    """The likeliest coefficients, and the spread. A `ridge` counts as so many samples of 0."""
    both = np.column_stack([-design, values_db])
    known, limits = both[~is_censored], both[is_censored]
    penalty = np.diag(np.append(ridge + 1e-9, len(known) * _LEAST_SPREAD_DB**2))
    gram = known.T @ known + penalty
    # The start takes each limit for the value.
    whole = gram + limits.T @ limits
    start = np.append(np.linalg.solve(whole[:-1, :-1], -whole[:-1, -1]), 1.0)
    spread_db = math.sqrt(start @ whole @ start / len(both))
    if not len(limits):
        return start[:-1], spread_db

    # In the coefficients over the spread, and 1 over the spread, the likelihood is concave.
    def ln_likelihood(at: Floats) -> float:
        if at[-1] <= 0:
            return -math.inf
        of_known = len(known) * math.log(at[-1]) - at @ gram @ at / 2
        return float(of_known + log_ndtr(limits @ at).sum())

    at = start / spread_db
    best = ln_likelihood(at)
    for _ in range(_MOST_STEPS):
        z = limits @ at
        mills = _mills(z)
        gradient = mills @ limits - gram @ at
        curvature = gram + (limits.T * np.clip(mills * (z + mills), 0, 1)) @ limits
        gradient[-1] += len(known) / at[-1]
        curvature[-1, -1] += len(known) / at[-1] ** 2
        step = np.linalg.solve(curvature, gradient)
        if gradient @ step < _TOLERANCE:
            break
        for _ in range(_MOST_STEPS):
            if (tried := ln_likelihood(at + step)) >= best:
                at, best = at + step, tried
                break
            step /= 2
    return at[:-1] / at[-1], float(1 / at[-1])


def squared_errors(error_db: Floats, is_censored: Bools, spread_db: float) -> Floats:
    """An error is predicted less measured. A censored one counts by its likelihood, in dB²."""
    squares = error_db**2
    squares[is_censored] = -2 * spread_db**2 * log_ndtr(-error_db[is_censored] / spread_db)
    return squares


class ErrorStatistics(NamedTuple):
    """Of predicted less measured."""

    mean_db: float
    spread_db: float
    mean_absolute_db: float
    rms_db: float

    @classmethod
    def of(cls, error_db: Floats, is_censored: Bools) -> ErrorStatistics:
        """A censored error is at least as given. Leaving those out would flatter a high model."""
        count = len(error_db)
        (mean,), spread_db = regress(np.ones((count, 1)), -error_db, is_censored, np.zeros(1))
        mean_db, absolute_db = -float(mean), np.abs(error_db)
        # The mean of |error| over the normal tail: twice its positive part, less its mean.
        least, zero = (error_db[is_censored] - mean_db) / spread_db, -mean_db / spread_db
        start = np.maximum(least, zero)
        positive_share = np.exp(log_ndtr(-start) - log_ndtr(-least))
        positive_db = positive_share * (mean_db + spread_db * _mills(-start))
        absolute_db[is_censored] = 2 * positive_db - (mean_db + spread_db * _mills(-least))
        return cls(
            mean_db,
            spread_db * math.sqrt(count / max(count - 1, 1)),
            float(absolute_db.mean()),
            math.hypot(mean_db, spread_db),
        )
