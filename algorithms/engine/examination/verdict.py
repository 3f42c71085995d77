"""The answer to a proposal in whole sentences, for the log and for the report."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from ..formats.html import figure
from ..formats.numbers import listed
from ..i18n import tr
from ..interference.wording import shown_rise_db
from .case import Case, Option
from .examiner import Finding

_MOST_NAMED = 5


def power_in_words(erp_dbw: float, *, is_limit: bool = False) -> str:
    """A limit is rounded down, so that whoever keeps to the printed figure keeps to the limit."""
    power_w = 10 ** (erp_dbw / 10)
    step_w = 10.0 ** (math.floor(math.log10(power_w) + 1e-9) - 2)
    if is_limit:
        erp_dbw = math.floor(100 * erp_dbw + 1e-6) / 100
    power_w = step_w * (
        math.floor(power_w / step_w + 1e-6) if is_limit else round(power_w / step_w)
    )
    if power_w >= 1000:
        return tr("{erp:.2f} dBW ({power:.10g} kW)", erp=erp_dbw, power=power_w / 1000)
    if power_w < 0.001:
        return tr("{erp:.2f} dBW", erp=erp_dbw)
    return tr("{erp:.2f} dBW ({power:.10g} W)", erp=erp_dbw, power=power_w)


def _names(labels: Sequence[str], rows: Sequence[int]) -> str:
    return listed([f"'{labels[row]}'" for row in rows], _MOST_NAMED)


def headline(case: Case, labels: Sequence[str]) -> str:
    """`labels` are the register's, here and below."""
    if case.failure or (best := case.ranked[0]).finding is None:
        return tr("'{name}' could not be examined: {cause}", name=case.label, cause=case.failure)
    words = {"name": case.label, "channel": best.name, "erp": power_in_words(best.finding.erp_dbw)}
    if best.is_accepted is None:
        return tr(
            "'{name}' cannot be judged on {channel}. At {erp} it causes no unacceptable "
            "interference to the stations that could be examined, but it may interfere with "
            "{others}, which could not be examined.",
            others=_names(labels, best.unjudged),
            **words,
        )
    if best.is_accepted:
        return tr("'{name}' is acceptable on {channel} with the requested ERP of {erp}.", **words)
    if len(case.ranked) > 1:
        return tr(
            "'{name}' is not acceptable on any of the channels with the requested ERP of {erp}. "
            "The closest to acceptable is {channel}.",
            **words,
        )
    return tr("'{name}' is not acceptable on {channel} with the requested ERP of {erp}.", **words)


def _harm(finding: Finding, labels: Sequence[str], accepted_rise_db: float) -> str:
    if harmed := finding.harmed:
        return tr(
            "Existing stations that receive unacceptable interference from it: {count} ({names}). "
            "It raises the usable field strength of '{worst}' by {rise:.2f} dB, and the limit is "
            "{accepted:g} dB.",
            count=len(harmed),
            names=_names(labels, harmed),
            worst=labels[harmed[0]],
            rise=shown_rise_db(finding.rise_db, True),
            accepted=accepted_rise_db,
        )
    return tr(
        "It raises the usable field strength of existing stations by at most {rise:.2f} dB, and "
        "the limit is {accepted:g} dB.",
        rise=max(finding.rise_db, 0.0),
        accepted=accepted_rise_db,
    )


def _power(option: Option, finding: Finding, labels: Sequence[str]) -> Iterator[str]:
    if finding.limited_by is None:
        yield tr("None of the stations that were examined limits its ERP.")
    elif finding.max_erp_dbw == -math.inf:
        yield tr("No ERP is low enough to protect '{name}'.", name=labels[finding.limited_by])
    else:
        yield tr(
            "With its own antenna pattern, the highest acceptable ERP is {erp}, limited by the "
            "protection of '{name}'.",
            erp=power_in_words(finding.max_erp_dbw, is_limit=True),
            name=labels[finding.limited_by],
        )
    if option.details is None or not finding.harmed or not option.details.limits.exists:
        return
    reduction_db = option.details.limits.reduction_db
    if 0 < (count := int((reduction_db > 0).sum())) < len(reduction_db):
        yield tr(
            "A directional antenna would also be acceptable: the ERP must then be lower on "
            "{count} of the 36 azimuths, by up to {reduction:.1f} dB.",
            count=count,
            reduction=reduction_db.max(),
        )


def _service(finding: Finding) -> str:
    reception = finding.reception
    words = {
        "area": figure(reception.area_km2, 1),
        "share": 100 * reception.q,
        "usable": reception.usable_dbu,
    }
    text = tr(
        "At the requested ERP it would serve {area} km², which is {share:.0f}% of its zone without "
        "interference. Its usable field strength is {usable:.1f} dB(µV/m).",
        **words,
    )
    if math.isnan(finding.people):
        return text
    return f"{text} {tr('People served: {count}.', count=figure(finding.people, 0))}"


def reasons(case: Case, labels: Sequence[str], accepted_rise_db: float) -> Iterator[str]:
    """What follows the headline."""
    if case.failure or (finding := (best := case.ranked[0]).finding) is None:
        return
    if case.replaces is not None and case.has_baseline:
        yield tr(
            "It is a modification of '{name}', so the reference situation includes that station "
            "with its present parameters.",
            name=labels[case.replaces],
        )
    if len(case.options) > 1:
        yield tr(
            "Channels examined: {count}. Acceptable: {accepted}. The results below are for "
            "{channel}.",
            count=len(case.ranked),
            accepted=sum(bool(option.is_accepted) for option in case.options),
            channel=best.name,
        )
    if best.unjudged:
        yield tr(
            "The figures that follow leave out {names}, which could not be examined. With them, "
            "the acceptable ERP may be lower.",
            names=_names(labels, best.unjudged),
        )
    yield _harm(finding, labels, accepted_rise_db)
    yield " ".join(_power(best, finding, labels))
    yield _service(finding)
    if best.countries:
        names = ", ".join(party.name for party in best.countries)
        yield tr("Countries to coordinate with at the requested ERP: {names}.", names=names)
    elif best.countries is not None:
        yield tr("Its coordination zone reaches no other country.")
