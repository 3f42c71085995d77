"""The dock's results in words and rows. All but the first three are slow."""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import closing
from typing import NamedTuple

from qgis.PyQt.QtCore import QLocale

from ...algorithms.engine.errors import RadioZonesError
from ...algorithms.engine.geometry.shapes import Shape, area_km2, from_shapely
from ...algorithms.engine.i18n import tr
from ...algorithms.engine.statuses import CAUTION_PREFIX, OK
from ...algorithms.engine.zones.live import Trial
from ...algorithms.toolbox import requirements
from ...algorithms.toolbox.review import Review
from .panel import number

Rows = list[list[str]]
_MOST_WARNINGS = 4


def title(review: Review, trial: Trial) -> str:
    name = review.table.labels()[trial.row]
    return (
        name
        if trial.zone is None
        else tr("{name}: {area} km²", name=name, area=number(trial.zone.area_km2, 0))
    )


def status(trial: Trial) -> str:
    if trial.status.startswith(CAUTION_PREFIX):
        return tr("Caution: {text}", text=trial.status.removeprefix(CAUTION_PREFIX))
    return "" if trial.status == OK else tr("No zone: {text}", text=trial.status)


def coverage(review: Review, moved: Trial | None) -> str:
    own = review.network
    km2 = own.covered_km2 if moved is None else moved.covered_km2
    parts = [tr("The network covers {area} km².", area=number(km2, 0))]
    if not math.isnan(own.territory_km2):
        parts.append(
            tr("That is {share}% of the territory.", share=number(100 * km2 / own.territory_km2, 2))
        )
    if moved is not None:
        change = round(km2 - own.covered_km2)
        parts.append(
            tr("The move gives {change} km².", change="+" * (change > 0) + number(change, 0))
        )
    if failed := int(own.statuses.failed.sum()):
        parts.append(tr("Stations with no zone: {count}.", count=failed))
    return " ".join([*parts, *review.warnings()[:_MOST_WARNINGS]])


def fee(review: Review, trial: Trial, unit_price: float) -> tuple[str, Rows]:
    own = review.fee(trial, unit_price)
    rows = [
        [name, number(km2, 1), QLocale().toString(float(weight)), number(money, 2)]
        for name, km2, weight, money in own.parts
    ]
    rows += [[tr("In no category"), number(own.out_km2, 1), "0", number(0, 2)]] * bool(own.out_km2)
    return " ".join([tr("The fee is {fee}.", fee=number(own.total, 2)), own.note]), rows


def interferers(review: Review, trial: Trial) -> tuple[str, Rows]:
    if problem := requirements.problem(("scipy",)):
        raise RadioZonesError(problem)
    (q, rho, worst), labels = review.interferers(trial), review.table.labels()
    rows = [
        [labels[row], number(km, 1), number(mhz, 3), number(dbu, 1)] for row, km, mhz, dbu in worst
    ]
    note = tr(
        "Interference leaves it {share}% of its zone. The least chance of reception on its edge "
        "is {chance}%.",
        share=number(100 * q, 1),
        chance=number(100 * rho, 0),
    )
    more = (
        tr("The strongest nuisance fields on its edge:") if rows else tr("No station disturbs it.")
    )
    return f"{note} {more}", rows


class Comparison(NamedTuple):
    note: str
    rows: Rows
    gained: Shape
    lost: Shape


def comparison(open_earlier: Callable[[], Review], later: Review) -> Comparison:
    with closing(open_earlier()) as earlier:
        before, after = earlier.network.covered, later.network.covered
        figures = zip(earlier.summary(), later.summary())
    titles = (
        (tr("Stations with a zone"), 0),
        (tr("Covered, km²"), 0),
        (tr("Of the territory, %"), 2),
        (tr("Summed ERP, kW"), 3),
    )
    rows = [
        [name, number(a, decimals), number(b, decimals)]
        for (name, decimals), (a, b) in zip(titles, figures)
    ]
    gained, lost = from_shapely(after.difference(before)), from_shapely(before.difference(after))
    note = tr(
        "Green on the map is gained: {gained} km². Red is lost: {lost} km².",
        gained=number(area_km2(gained), 0),
        lost=number(area_km2(lost), 0),
    )
    return Comparison(note, rows, gained, lost)
