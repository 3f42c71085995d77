"""The dock's results in words and rows. The fee, the interferers and the comparison are slow."""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from qgis.PyQt.QtCore import QLocale

from ...algorithms.engine.coverage.live_demand import Service
from ...algorithms.engine.errors import RadioZonesError
from ...algorithms.engine.formats.numbers import listed
from ...algorithms.engine.geometry.shapes import Shape, area_km2, from_shapely
from ...algorithms.engine.i18n import tr
from ...algorithms.engine.propagation.model import in_words
from ...algorithms.engine.propagation.registry import edition_of
from ...algorithms.engine.statuses import CAUTION_PREFIX, OK, is_failure
from ...algorithms.engine.zones.live import Trial
from ...algorithms.toolbox import requirements
from ...algorithms.toolbox.review import Answer, Fee, Review
from .widgets import number

Rows = list[list[str]]
_MOST_WARNINGS, _MOST_HEIGHTS = 4, 3
# The coverage agrees with the search's to this share.
_AGREEMENT = 0.005


def title(review: Review, trial: Trial) -> str:
    name = review.table.labels()[trial.row]
    if trial.zone is None:
        return name
    area = number(trial.zone.area_km2, 0)
    if trial.is_coarse:
        return tr("{name}: about {area} km²", name=name, area=area)
    return tr("{name}: {area} km²", name=name, area=area)


def model(review: Review) -> str:
    if not (models := review.models()):
        return ""
    parts = [tr("Propagation model: {names}.", names="; ".join(models))]
    run, network = review.run, review.network
    environment = network.settings.scenery
    used = {
        tr("terrain"): run.terrain is not None,
        tr("land cover"): environment is not None and environment.clutter is not None,
        tr("sea"): network.settings.sea is not None,
        tr("calibration"): network.settings.models.calibration is not None,
        tr("interference"): review.counts_interference,
    }
    if names := [name for name, is_used in used.items() if is_used]:
        parts.append(tr("It allows for: {names}.", names=", ".join(names)))
    heights_m = sorted(set(network.settings.receiver_m(network.stations).tolist()))
    heights = listed([QLocale().toString(height_m) for height_m in heights_m], _MOST_HEIGHTS)
    return " ".join([*parts, tr("Receivers are at {heights} m.", heights=heights)])


def settings_line(review: Review, *, is_terrain_guessed: bool = False) -> tuple[str, str]:
    """The model and the terrain in a few words; and the rest, for a tooltip."""
    models = review.network.settings.models
    used = {zone.model for zone in review.network.zones if zone and edition_of(zone.model)}
    names = ", ".join(sorted(map(in_words, used or {models.of_service("").name})))
    tiles = [source.name or Path(source.path).name for source in review.run.raw("DEM") or ()]
    if not tiles:
        return tr("{model}; no terrain", model=names), model(review)
    line = tr("{model}; terrain: {names}", model=names, names=listed(tiles, 1))
    guess = tr("The terrain was taken by its name, since Project settings have none.")
    return line, f"{model(review)} {guess}" if is_terrain_guessed else model(review)


def status(trial: Trial, *, counts_interference: bool = False) -> str:
    if trial.is_coarse and not is_failure(trial.status):
        if counts_interference:
            return tr(
                "This is a coarse answer, without the interference after the change. It is being "
                "refined."
            )
        return tr("This is a coarse answer. It is being refined.")
    if trial.status.startswith(CAUTION_PREFIX):
        return tr("Caution: {text}", text=trial.status.removeprefix(CAUTION_PREFIX))
    return "" if trial.status == OK else tr("No zone: {text}", text=trial.status)


def _signed(value: float, decimals: int) -> str:
    value = round(value, decimals) + 0.0
    return ("+" if value > 0 else "") + number(value, decimals)


def _with_change(text: str, change: float | None) -> str:
    return text if change is None else f"{text} ({_signed(change, 0)})"


def _covered_area(review: Review, moved: Trial | None) -> str:
    network = review.network
    if moved is not None and moved.is_coarse:
        return tr("Covered: {area}.", area="…")
    km2 = network.covered_km2 if moved is None else moved.covered_km2
    change_km2 = None if moved is None else km2 - network.covered_km2
    area = _with_change(tr("{value} km²", value=number(km2, 0)), change_km2)
    if math.isnan(network.territory_km2):
        return tr("Covered: {area}.", area=area)
    share = number(100 * km2 / network.territory_km2, 2)
    return tr("Covered: {area}, {share}% of the territory.", area=area, share=share)


def _served_people(home: Service, moved: Answer | None) -> str:
    service = moved.service if moved and moved.service else home
    if moved is not None and moved.trial.is_coarse:
        return tr("People served: about {share}%.", share=number(100 * service.coverage, 1))
    change = None if moved is None else service.served - home.served
    return tr(
        "People served: {people}, {share}% of all.",
        people=_with_change(number(service.served, 0), change),
        share=number(100 * service.coverage, 2),
    )


def _amount(review: Review, service: Service, value: float) -> str:
    text = number(value, 0 if service.total >= 1000 or value.is_integer() else 2)
    return tr("{value} km²", value=text) if review.demand and review.demand.is_area else text


def _served_demand(review: Review, home: Service, moved: Answer | None) -> list[str]:
    service = moved.service if moved and moved.service else home
    is_coarse = moved is not None and moved.trial.is_coarse
    decimals = 1 if is_coarse else 2
    words = {
        "share": number(100 * service.coverage, decimals),
        "served": _amount(review, service, service.served),
        "total": _amount(review, service, service.total),
    }
    if is_coarse:
        parts = [tr("The coverage is about {share}%.", share=words["share"])]
    else:
        parts = [tr("The coverage is {share}%: {served} of {total}.", **words)]
    if moved is not None:
        change = _signed(100 * (service.coverage - home.coverage), decimals)
        parts.append(tr("The change gives {change} percentage points.", change=change))
    return parts


def _reported(review: Review, home: Service) -> list[str]:
    search = review.search
    if not search or search.coverage is None or abs(home.coverage - search.coverage) <= _AGREEMENT:
        return []
    share = number(100 * search.coverage, 2)
    return [
        tr("The search found {share}%: the stations or its inputs may have changed.", share=share)
    ]


def coverage(review: Review, moved: Answer | None) -> str:
    """A line for the area and one for the demand, with what a change gains in brackets."""
    lines = []
    if review.counts_area:
        lines.append(_covered_area(review, None if moved is None else moved.trial))
    if (home := review.service) is not None and review.search is None:
        lines.append(_served_people(home, moved))
    elif home is not None:
        lines.append(" ".join([*_served_demand(review, home, moved), *_reported(review, home)]))
    return "\n".join(lines)


def warnings(review: Review) -> str:
    failed = int(review.network.statuses.failed.sum())
    counts = [tr("Stations with no zone: {count}.", count=failed)] if failed else []
    return " ".join([*counts, *review.warnings()[:_MOST_WARNINGS]])


def served_alone(review: Review, service: Service) -> Rows:
    amounts = (_amount(review, service, alone) for alone in service.alone.tolist())
    return [[name, amount] for name, amount in zip(review.table.labels(), amounts)]


def unserved(review: Review, service: Service) -> Rows:
    names = review.demand.names if review.demand else []
    return [[names[town], _amount(review, service, missed)] for town, missed in service.unserved]


def _fee_note(fee: Fee) -> str:
    parts = [tr("The fee is {fee}.", fee=f"{number(fee.total, 2)} {fee.currency}".strip())]
    if fee.in_layer is not None:
        parts.append(
            tr(
                "The layer of fees has {fee}: it was made before an edit, or from zones with "
                "other settings.",
                fee=number(fee.in_layer, 2),
            )
        )
    if fee.calculation:
        parts.append(tr("Calculation: {text}.", text=fee.calculation))
    else:
        price = QLocale().toString(float(fee.unit_price), "g", 7)
        parts.append(tr("The price is {price} per MHz·km².", price=price))
    if fee.network_share < 1:
        share = number(100 * fee.network_share, 1)
        parts.append(tr("In its network, it pays for {share}% of its zone.", share=share))
    cautions = [tr("Caution: {text}", text=text) for text in fee.cautions]
    return " ".join([*parts, *cautions, *fee.notes])


def fee(
    review: Review, answer: Answer, unit_price: float, is_stale: Callable[[], bool] = bool
) -> tuple[str, Rows]:
    charged = review.fee(answer, unit_price, is_stale)
    rows = [
        [
            name or tr("In no category"),
            number(km2, 1),
            QLocale().toString(float(weight)),
            number(money, 2),
        ]
        for name, km2, weight, money in charged.parts
    ]
    return _fee_note(charged), rows


def interferers(
    review: Review, trial: Trial, is_stale: Callable[[], bool] = bool
) -> tuple[str, Rows]:
    if problem := requirements.problem(("scipy",)):
        raise RadioZonesError(problem)
    (q, rho, worst), labels = review.interferers(trial, is_stale), review.labels()
    rows = [
        [labels[row], number(km, 1), number(mhz, 3), number(dbu, 1)] for row, km, mhz, dbu in worst
    ]
    note = tr(
        "Interference-free share of the zone (Q): {share}%. Lowest coverage probability (ρ) on "
        "its edge: {probability}.",
        share=number(100 * q, 1),
        probability=number(rho, 2),
    )
    more = tr("Nuisance field strengths there:") if rows else tr("No station interferes with it.")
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
        (tr("Coverage of the demand, %"), 2),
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
