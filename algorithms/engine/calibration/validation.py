"""A correction, with its errors on measurements that had no part in making it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..errors import RadioZonesError
from ..i18n import tr
from ..progress import SILENT, Progress
from ..propagation.correction import Correction
from .censored import ErrorStatistics, squared_errors
from .fitting import Terms, choose_terms, fit, is_clear_gain, possible_terms
from .folds import folds, places
from .samples import Samples

FEWEST_POINTS, _FEWEST_PLACES = 20, 10
# A smaller fall of the RMS error is not worth leaving the standard model for.
_LEAST_GAIN_DB = 0.2


@dataclass(frozen=True)
class ValidatedFit:
    """`left_out_dbu` is each sample's prediction by a correction made without its `fold`."""

    samples: Samples
    correction: Correction
    terms: Terms
    offered: Terms
    possible: Terms
    fold: Ints
    left_out_dbu: Floats
    before: ErrorStatistics
    after: ErrorStatistics
    folds_improved: int
    helps: bool

    @property
    def fold_count(self) -> int:
        return int(self.fold.max()) + 1

    @property
    def has_routes(self) -> bool:
        return bool(self.samples.route[0] >= 0)


def _require_enough(samples: Samples) -> None:
    if len(samples) >= FEWEST_POINTS > samples.heard:
        raise RadioZonesError(
            tr(
                "Only {heard} of {count} measurements lie above the noise floor, and {fewest} are "
                "needed. Check the noise floor, which is in the unit of the measurements.",
                heard=samples.heard,
                count=len(samples),
                fewest=FEWEST_POINTS,
            )
        )
    heard = samples[~samples.is_censored]
    if len(heard) < FEWEST_POINTS or places(heard).max() + 1 < _FEWEST_PLACES:
        raise RadioZonesError(
            tr(
                "A calibration needs at least {fewest} measurements, at {places} or more "
                "different places. Add measurements.",
                fewest=FEWEST_POINTS,
                places=_FEWEST_PLACES,
            )
        )
    if heard.route[0] >= 0 and (heard.route == heard.route[0]).all():
        raise RadioZonesError(
            tr(
                "All usable measurements are on one route, so none can be left out to validate "
                "the fit. Add routes, or clear the route column to validate on geographical "
                "blocks."
            )
        )


def validated_fit(samples: Samples, offered: Terms, progress: Progress = SILENT) -> ValidatedFit:
    """The terms are chosen anew without each fold, so the choice cannot flatter the result."""
    _require_enough(samples)
    fold, left_out_dbu, quiet = folds(samples), np.empty(len(samples)), progress.quiet()
    for number in progress.each(range(fold.max() + 1), fold.max() + 2):
        kept, is_left_out = samples[fold != number], fold == number
        correction, _ = fit(kept, choose_terms(kept, offered, quiet))
        left_out_dbu[is_left_out] = samples[is_left_out].calibrated_dbu(correction)
    terms = choose_terms(samples, offered, quiet)
    errors_db = [found - samples.measured_dbu for found in (samples.predicted_dbu, left_out_dbu)]
    before, after = (ErrorStatistics.of(error_db, samples.is_censored) for error_db in errors_db)
    old, new = (squared_errors(one, samples.is_censored, after.spread_db) for one in errors_db)
    is_better = before.rms_db - after.rms_db >= _LEAST_GAIN_DB and is_clear_gain(old - new, fold)
    return ValidatedFit(
        samples=samples,
        correction=fit(samples, terms)[0],
        terms=terms,
        offered=offered,
        possible=possible_terms(samples, offered),
        fold=fold,
        left_out_dbu=left_out_dbu,
        before=before,
        after=after,
        folds_improved=int(np.count_nonzero(np.bincount(fold, old - new) > 1e-6)),
        helps=bool(terms) and is_better,
    )
