"""A correction with given terms, and the choice of the terms."""

from __future__ import annotations

import math
from enum import Flag, auto
from itertools import combinations

import numpy as np

from ..arrays import Floats, Ints
from ..progress import Progress
from ..propagation.correction import (
    CLASS_LIMITS_DB,
    EXCESS_FACTOR_LIMITS,
    SLOPE_LIMITS_DB,
    Correction,
    Span,
)
from .censored import regress, squared_errors
from .folds import folds
from .samples import Samples

# A fit needs this many samples above the noise floor, and so does the term of a class.
_FEWEST_TO_FIT, FEWEST_IN_CLASS = 5, 10
# A class's term is drawn towards 0 as by so many more samples.
_CLASS_RIDGE = 2.0
# The middle 90% of the samples must span this much for a term to be tried.
_LEAST_DECADES, _LEAST_EXCESS_DB = math.log10(1.5), 6.0
# Neighbours in a long drive test add little to the choice of terms, and cost much.
_MOST_TO_CHOOSE = 2000
_FEWEST_ROUTES_TO_CHOOSE = 3


class Terms(Flag):
    NONE = 0
    OFFSET = auto()
    SLOPE = auto()
    EXCESS = auto()
    CLASSES = auto()


def _common_classes(samples: Samples) -> Floats:
    classes = samples.classes[~samples.is_censored]
    codes, counts = np.unique(classes[~np.isnan(classes)], return_counts=True)
    # One class that holds nearly everything is the offset.
    return codes[(counts >= FEWEST_IN_CLASS) & (len(classes) - counts >= FEWEST_IN_CLASS)]


def fit(samples: Samples, terms: Terms) -> tuple[Correction, float]:
    """The correction, and the spread about it. Its spans are those above the noise floor."""
    if samples.heard < _FEWEST_TO_FIT:
        return Correction(), 1.0
    is_heard, excess_db = ~samples.is_censored, samples.excess_db
    span_km, span_db = Span.of(samples.distance_km[is_heard]), Span.of(excess_db[is_heard])
    if not terms:
        return Correction(distance_km=span_km), 1.0
    decades, excess_db = np.log10(samples.distance_km.clip(*span_km)), excess_db.clip(*span_db)
    mean_decades, mean_excess_db = float(decades.mean()), float(excess_db.mean())
    codes = _common_classes(samples) if Terms.CLASSES in terms else np.empty(0)
    in_class = samples.classes[:, None] == codes
    design = np.column_stack(
        [np.ones(len(samples)), decades - mean_decades, excess_db - mean_excess_db, in_class]
    )
    limits = [(-np.inf, np.inf), SLOPE_LIMITS_DB, EXCESS_FACTOR_LIMITS]
    low, high = np.array(limits + [CLASS_LIMITS_DB] * len(codes)).T
    ridge = np.array([0.0] * len(limits) + [_CLASS_RIDGE] * len(codes))
    is_free = np.array([True, Terms.SLOPE in terms, Terms.EXCESS in terms] + [True] * len(codes))
    found, wanted_db = np.zeros(len(is_free)), samples.measured_dbu - samples.predicted_dbu
    while True:
        rest_db = wanted_db - design[:, ~is_free] @ found[~is_free]
        found[is_free], spread_db = regress(
            design[:, is_free], rest_db, samples.is_censored, ridge[is_free]
        )
        if not (strays := (found < low) | (found > high)).any():
            break
        # A term that passes its limit stays there, and the others are fitted again.
        found, is_free = found.clip(low, high), is_free & ~strays
    correction = Correction(
        offset_db=float(found[0]),
        slope_db_per_decade=float(found[1]),
        reference_km=10**mean_decades,
        distance_km=span_km,
        excess_factor=float(found[2]),
        reference_excess_db=mean_excess_db,
        excess_db=span_db,
        by_class_db=dict(zip(map(int, codes), found[3:].tolist())),
    )
    return correction, spread_db


def possible_terms(samples: Samples, offered: Terms) -> Terms:
    """Those of the offered terms in whose quantity the samples differ enough."""
    heard, terms = samples[~samples.is_censored], Terms.OFFSET
    if np.ptp(np.percentile(np.log10(heard.distance_km), [5, 95])) >= _LEAST_DECADES:
        terms |= Terms.SLOPE
    if np.ptp(np.percentile(heard.excess_db, [5, 95])) >= _LEAST_EXCESS_DB:
        terms |= Terms.EXCESS
    if len(_common_classes(samples)):
        terms |= Terms.CLASSES
    return terms & offered


def is_clear_gain(gains: Floats, fold: Ints) -> bool:
    """Whether the sum exceeds its standard error. Folds are independent, and samples are not."""
    sums, sizes = np.bincount(fold, gains), np.bincount(fold)
    scatter = ((sums - sizes * gains.mean()) ** 2).sum() * len(sums) / max(len(sums) - 1, 1)
    return bool(sums.sum() > math.sqrt(scatter) + 1e-4 * len(gains))


def choose_terms(samples: Samples, offered: Terms, progress: Progress) -> Terms:
    """The fewest terms that the best do not clearly beat, on the folds that were left out."""
    samples = samples[:: len(samples) // _MOST_TO_CHOOSE + 1]
    if samples.heard < _FEWEST_TO_FIT:
        return Terms.NONE
    possible = possible_terms(samples, offered)
    extras = [term for term in (Terms.SLOPE, Terms.EXCESS, Terms.CLASSES) if term in possible]
    candidates = [Terms.NONE] + [
        Terms(Terms.OFFSET.value + sum(term.value for term in some))
        for count in range(len(extras) + 1)
        for some in combinations(extras, count)
    ]
    fold = folds(samples, _FEWEST_ROUTES_TO_CHOOSE)
    errors_db = np.empty((len(candidates), len(samples)))
    for number in progress.checked(range(fold.max() + 1)):
        kept, left_out = samples[fold != number], samples[fold == number]
        for error_db, terms in zip(errors_db, candidates):
            calibrated_dbu = left_out.calibrated_dbu(fit(kept, terms)[0])
            error_db[fold == number] = calibrated_dbu - left_out.measured_dbu
    spread_db = fit(samples, possible)[1]
    squares = [squared_errors(error_db, samples.is_censored, spread_db) for error_db in errors_db]
    best = min(squares, key=np.sum)
    adequate = [
        (bin(terms.value).count("1"), float(losses.sum()), terms)
        for terms, losses in zip(candidates, squares)
        if not is_clear_gain(losses - best, fold)
    ]
    return min(adequate, key=lambda entry: entry[:2])[2]
