"""The method and the verdicts of interference in words, for the reports."""

from __future__ import annotations

import math

from ..i18n import tr
from .network import InterferenceSettings


def verdict_word(is_accepted: bool | None) -> str:
    return {True: tr("Acceptable"), False: tr("Not acceptable"), None: tr("Not judged")}[
        is_accepted
    ]


def shown_rise_db(rise_db: float, is_refused: bool) -> float:
    """A refused rise is rounded up, so that it never looks equal to the accepted one."""
    return math.ceil(100 * rise_db) / 100 if is_refused else rise_db


def method_in_words(settings: InterferenceSettings) -> str:
    summation = tr("by simplified multiplication")
    if settings.sums_minimum:
        summation = tr("as a power sum with the minimum field strength")
    elif settings.is_power_sum:
        summation = tr("as a power sum")
    return tr(
        "An interferer's nuisance field strength is its field strength plus the protection ratio "
        "and the location correction, minus the receiving antenna's discrimination. The worse of "
        "two cases is used: steady interference, and tropospheric interference for {time:g}% of "
        "the time. The nuisance field strengths are combined {summation} into the usable field "
        "strength, which is never below the minimum field strength. A station serves the area "
        "where its own field strength reaches the usable field strength.",
        time=settings.emc.tropo_time_pct,
        summation=summation,
    )


def rise_in_words(accepted_rise_db: float) -> str:
    return tr(
        "An existing station receives unacceptable interference if its usable field strength "
        "rises by more than {accepted:g} dB at a test point. The test points lie at every degree "
        "of azimuth on the edge of its zone without interference, and in the area that it would "
        "lose.",
        accepted=accepted_rise_db,
    )
