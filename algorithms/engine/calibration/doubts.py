"""Signs that a fit rests on faulty measurements, which its validation cannot see."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import Floats
from ..i18n import tr
from ..propagation.correction import SLOPE_LIMITS_DB
from .folds import places
from .validation import ValidatedFit

_FEW_ROUTES = 5
# An outlier's error is this far from the median error, in dB and in standard deviations.
_OUTLIER_DB, _OUTLIER_DEVIATIONS = 30.0, 4.5
# A normal distribution's standard deviation over its median absolute deviation.
_DEVIATION_PER_MEDIAN = 1.4826
# A stop has so many times the samples of a usual place. Stops matter beyond this share of all.
_STOP_FACTOR, _STOP_SHARE = 10, 0.2


def _outliers(fit: ValidatedFit, values: Floats) -> Iterator[str]:
    is_heard = ~fit.samples.is_censored
    error_db = (fit.left_out_dbu - fit.samples.measured_dbu)[is_heard]
    apart_db = np.abs(error_db - np.median(error_db))
    deviation_db = _DEVIATION_PER_MEDIAN * float(np.median(apart_db))
    limit_db = max(_OUTLIER_DB, _OUTLIER_DEVIATIONS * deviation_db)
    if count := np.count_nonzero(apart_db > limit_db):
        yield tr(
            "Measurements that differ from the others by more than {limit:.0f} dB: {count}. The "
            "largest outlier is {value:g}. They bias the correction. If they mean 'no signal', "
            "set 'Noise floor'; if they are faults, remove them.",
            limit=limit_db,
            count=count,
            value=values[is_heard][apart_db.argmax()],
        )


def _stops(fit: ValidatedFit) -> Iterator[str]:
    counts = np.bincount(places(fit.samples))
    is_stop = counts > _STOP_FACTOR * np.median(counts)
    if (count := int(counts[is_stop].sum())) > _STOP_SHARE * len(fit.samples):
        yield tr(
            "{count} of {total} measurements are concentrated at a few places, for example where "
            "a vehicle stopped. Those places outweigh the others. Keep one measurement, or the "
            "median, for each place.",
            count=count,
            total=len(fit.samples),
        )


def fit_doubts(fit: ValidatedFit, values: Floats) -> Iterator[str]:
    """`values` are the samples' measurements in the user's unit."""
    yield from _outliers(fit, values)
    yield from _stops(fit)
    if (slope_db := fit.correction.slope_db_per_decade) in SLOPE_LIMITS_DB:
        yield tr(
            "The slope with distance reached its limit of {slope:+.0f} dB per decade: the "
            "measurements do not fall with distance as the model does. Check the station's "
            "position, and that it is the station that was measured.",
            slope=slope_db,
        )
    if fit.fold_count < _FEW_ROUTES:
        yield tr(
            "With only {count} routes, the validation is itself uncertain. Measure more routes.",
            count=fit.fold_count,
        )
