"""The criteria of compatibility. Each is a rule over the same nuisance field strengths Es."""

from __future__ import annotations

from enum import Enum

import numpy as np

from ..arrays import Floats, Numbers
from .statistics import ln_chance


class CompatibilityCriterion(Enum):
    """The values stand in the attribute `criterion`. Scripts compare them, so they are English."""

    PAIRWISE_MARGIN = "pairwise margin"
    COVERAGE_PROBABILITY = "coverage probability"
    USABLE_FIELD = "usable field strength"
    USABLE_FIELD_RISE = "rise of usable field strength"
    # These rest on no nuisance field strength.
    GIVEN_DISTANCES = "given distances"
    GIVEN_CONSTRAINTS = "given constraints"


def pairwise_margin_db(wanted_dbu: Numbers, nuisance_dbu: Floats) -> Floats:
    """Ew − Es, for one interferer at a time. A pair is compatible where none is negative."""
    return wanted_dbu - nuisance_dbu


def ln_coverage_probability(margins_db: Floats, sigma_db: Numbers) -> Floats:
    """One interferer's factor in ρ = Π Φ((Ew − Es) / (σ √2)), as a log. Compatible is ρ ≥ 0.5.

    The first axis has the steady and the tropospheric margin, which both count.
    """
    return np.asarray(ln_chance(margins_db, sigma_db).sum(axis=0))


def usable_field_rise_db(new_usable_dbu: Numbers, old_usable_dbu: Numbers) -> Floats:
    """At each test point. None may exceed the accepted rise."""
    return np.asarray(np.subtract(new_usable_dbu, old_usable_dbu))
