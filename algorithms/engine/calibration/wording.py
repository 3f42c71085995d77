"""A calibration's verdict and terms in words, for the log and the report."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from ..i18n import tr
from .fitting import FEWEST_IN_CLASS, Terms
from .validation import ValidatedFit


def verdict(fit: ValidatedFit) -> str:
    errors = {"before": fit.before.rms_db, "after": fit.after.rms_db}
    if fit.helps:
        return tr(
            "The calibration helps: on measurements left out of the fit, the RMS error falls from "
            "{before:.1f} to {after:.1f} dB.",
            **errors,
        )
    return tr(
        "The calibration does not help: on measurements left out of the fit, the RMS error is "
        "{after:.1f} dB with it and {before:.1f} dB without, which is no clear improvement. Use "
        "the model uncalibrated, or measure more routes.",
        **errors,
    )


def method(fit: ValidatedFit) -> str:
    counts = {"count": fit.fold_count, "improved": fit.folds_improved}
    if fit.has_routes:
        return tr(
            "For cross-validation, the routes were divided into {count} groups, and each was left "
            "out of the fit in turn. The error fell in {improved} of them.",
            **counts,
        )
    return tr(
        "For cross-validation, the area was divided into {count} blocks, and each was left out of "
        "the fit in turn. The error fell in {improved} of them.",
        **counts,
    )


def _why_unused(fit: ValidatedFit, term: Terms) -> str:
    if Terms.EXCESS not in fit.offered and term not in fit.offered:
        return tr("Not available: the model does not use terrain profiles")
    if term not in fit.offered:
        return tr("Not tried: no land cover was given")
    if term is Terms.CLASSES and term not in fit.possible:
        return tr(
            "Not tried: it needs two land cover classes with {count} points each",
            count=FEWEST_IN_CLASS,
        )
    if term not in fit.possible:
        return tr("Not tried: the measurements cover too small a range of this quantity")
    return tr("Not used: no clear improvement in cross-validation")


def terms_in_words(fit: ValidatedFit, class_names: Mapping[int, str]) -> Iterator[tuple[str, str]]:
    correction = fit.correction
    by_class = (
        f"{class_names.get(code) or code} {term_db:+.1f}"
        for code, term_db in correction.by_class_db.items()
    )
    rows = {
        Terms.OFFSET: (tr("Offset"), tr("{value:+.1f} dB", value=correction.offset_db)),
        Terms.SLOPE: (
            tr("Slope with distance"),
            tr(
                "{value:+.1f} dB per decade, 0 at {distance:.3g} km",
                value=correction.slope_db_per_decade,
                distance=correction.reference_km,
            ),
        ),
        Terms.EXCESS: (
            tr("Diffraction (excess) loss"),
            tr(
                "{value:+.2f} dB per dB of loss beyond free space, 0 at {loss:.1f} dB",
                value=correction.excess_factor,
                loss=correction.reference_excess_db,
            ),
        ),
        Terms.CLASSES: (
            tr("Clutter class at the receiver"),
            tr("In dB: {terms}", terms="; ".join(by_class)),
        ),
    }
    for term, (label, value) in rows.items():
        yield label, value if term in fit.terms else _why_unused(fit, term)
