"""The report of a calibration."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..formats import html
from ..formats.numbers import quoted
from ..i18n import tr
from ..propagation.correction import Calibration
from ..propagation.model import in_words
from . import plots, wording
from .censored import ErrorStatistics
from .validation import ValidatedFit

_MOST_DOTS, _MOST_ROUTES, _FEWEST_FOR_STATISTICS = 3000, 60, 3


@dataclass(frozen=True)
class Legend:
    """The names behind a fit's numbers. `stations` are names, and km east and north."""

    routes: Sequence[str]
    classes: Mapping[int, str]
    stations: tuple[Sequence[str], Floats, Floats]


def _errors(fit: ValidatedFit) -> Iterator[str]:
    yield html.heading(2, tr("Errors: predicted minus measured"))
    header = (
        "",
        tr("Mean, dB"),
        tr("Standard deviation, dB"),
        tr("Mean absolute, dB"),
        tr("RMS, dB"),
    )
    rows = (tr("Uncalibrated"), fit.before), (tr("Calibrated, cross-validated"), fit.after)
    yield from html.table(
        header, [(label, *(html.figure(value, 1) for value in errors)) for label, errors in rows]
    )
    yield html.paragraph(wording.method(fit))
    samples = fit.samples
    if censored := len(samples) - samples.heard:
        yield html.remark(
            tr(
                "Measurements at or under the noise floor: {count}. They count as 'no stronger "
                "than the floor', with normally distributed errors, and are drawn as rings.",
                count=censored,
            )
        )


def _pictures(fit: ValidatedFit, legend: Legend) -> Iterator[str]:
    every = (len(fit.samples) - 1) // _MOST_DOTS + 1
    shown, left_out_dbu = fit.samples[::every], fit.left_out_dbu[::every]
    after = tr("Calibrated, cross-validated")
    yield from plots.scatter_plots(
        shown.measured_dbu,
        shown.is_censored,
        [(tr("Uncalibrated"), shown.predicted_dbu), (after, left_out_dbu)],
    )
    yield html.heading(2, tr("Map of the errors"))
    error_db = np.where(shown.is_censored, np.nan, left_out_dbu - shown.measured_dbu)
    yield from plots.error_map(after, (shown.east_km, shown.north_km), error_db, legend.stations)
    if every > 1:
        yield html.remark(tr("The charts show one point in {count}.", count=every))


def _correction(fit: ValidatedFit, calibration: Calibration, legend: Legend) -> Iterator[str]:
    yield html.heading(2, tr("Correction added to {model}", model=in_words(calibration.model)))
    yield from html.table((tr("Term"), tr("Value")), wording.terms_in_words(fit, legend.classes))
    yield html.paragraph(
        tr(
            "The correction is based on {count} measurements at {band} MHz, {distances} km from "
            "the station, with the receiving antenna {heights} m above ground. It has not been "
            "validated outside these ranges, or in other types of terrain.",
            count=len(fit.samples),
            band=calibration.freq_mhz,
            distances=calibration.correction.distance_km,
            heights=calibration.rx_height_m,
        )
    )


def _route_rows(fit: ValidatedFit, names: Sequence[str]) -> Iterator[list[str]]:
    for route in np.unique(fit.samples.route)[:_MOST_ROUTES].tolist():
        is_on = fit.samples.route == route
        samples, cells = fit.samples[is_on], [html.Figure("–")] * 4
        if samples.heard >= _FEWEST_FOR_STATISTICS:
            before, after = (
                ErrorStatistics.of(found_dbu - samples.measured_dbu, samples.is_censored)
                for found_dbu in (samples.predicted_dbu, fit.left_out_dbu[is_on])
            )
            values_db = before.mean_db, after.mean_db, before.rms_db, after.rms_db
            cells = [html.figure(value_db, 1) for value_db in values_db]
        yield [quoted(names[route]), html.figure(len(samples), 0), *cells]


def _routes(fit: ValidatedFit, names: Sequence[str]) -> Iterator[str]:
    yield html.heading(2, tr("Errors by route"))
    header = (
        *(tr("Route"), tr("Points")),
        *(tr("Mean before, dB"), tr("Mean after, dB"), tr("RMS before, dB"), tr("RMS after, dB")),
    )
    yield from html.table(header, _route_rows(fit, names))
    if len(np.unique(fit.samples.route)) > _MOST_ROUTES:
        yield html.remark(tr("Only the first {count} routes are listed.", count=_MOST_ROUTES))


def report(
    fit: ValidatedFit, calibration: Calibration, legend: Legend, warnings: Sequence[str]
) -> Iterator[str]:
    verdict = wording.verdict(fit)
    body = [
        *(html.warning(text) for text in warnings if text != verdict),
        *_errors(fit),
        *_pictures(fit, legend),
        *_correction(fit, calibration, legend),
        *(_routes(fit, legend.routes) if fit.has_routes else ()),
    ]
    page = html.page(tr("Calibration of a propagation model"), body)
    # In one piece with the title, so that it stands before the provenance.
    yield next(page) + (html.heading(3, verdict) if fit.helps else html.warning(verdict))
    yield from page
