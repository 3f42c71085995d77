"""The statement of fees by a tariff: each station's formula, with its values."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..formats import html
from ..formats.html import Figure, figure
from ..i18n import tr
from .charges import Network
from .formula import Values
from .formula_text import value_text, with_values
from .statement import Statement
from .tariff_file import Formula, Schedule
from .territories import Overlay


class Calculation(NamedTuple):
    """`amount` is the fee before rounding."""

    formula: Formula
    values: Values
    amount: float

    @property
    def text(self) -> str:
        return with_values(self.formula.root, self.values)


def _meanings() -> dict[str, str]:
    mean_erp = tr("Mean of the radiated powers on 36 azimuths")
    return {
        "area_km2": tr("Area of the zone"),
        "in_km2": tr(
            "Area of the zone in the territory categories, or the whole area if no categories are "
            "given"
        ),
        "out_km2": tr("Area of the zone outside every category"),
        "wt_km2": tr("Area of the zone, weighted by the categories"),
        "net_km2": tr("As in_km2, for the union of the zones of the station's network"),
        "net_part": tr("The station's share of its network's fee, in proportion to in_km2"),
        **dict.fromkeys(("erp_dbw", "erp_kw", "erp_w"), tr("Maximum ERP")),
        **dict.fromkeys(("mean_erp_dbw", "mean_erp_kw", "mean_erp_w"), mean_erp),
        "mean_level_dbw": tr("Mean of the ERPs in dBW on 36 azimuths"),
        "in_sfn": tr("1 for a station in a single-frequency network, else 0"),
        "people": tr("People served"),
    }


@dataclass(frozen=True)
class TariffStatement(Statement):
    schedule: Schedule = Schedule({})  # noqa: RUF009
    calculations: Sequence[Calculation | None] = ()
    has_categories: bool = True

    def _money(self, amount: float) -> str:
        return f"{figure(amount, 2)} {self.schedule.currency}".strip()

    def _fee_title(self) -> str:
        return ", ".join(filter(None, (tr("Fee"), self.schedule.currency)))

    def _basis(self) -> Iterator[str]:
        schedule = self.schedule
        if schedule.source:
            yield html.paragraph(
                tr(
                    "Tariff: {title}. Source: {source}. Date: {date}.",
                    title=schedule.title,
                    source=schedule.source.rstrip("."),
                    date=schedule.date,
                )
            )
        if schedule.example:
            yield html.warning(schedule.caution)

    def _method(self) -> Iterator[str]:
        yield html.heading(2, tr("The tariff"))
        yield from html.table(
            [tr("Service"), tr("Formula")],
            ([service, formula.text] for service, formula in self.schedule.formulas.items()),
        )
        used = {name for found in self.calculations if found for name in found.values}
        if terms := [[name, text] for name, text in _meanings().items() if name in used]:
            yield from html.table([tr("Name"), tr("Meaning")], terms)
        yield from map(html.paragraph, self.schedule.notes)
        yield html.paragraph(
            tr("Areas are true areas on WGS 84. Fees are rounded half up to a hundredth.")
        )

    def _titles(self) -> list[str]:
        return [tr("Area, km²")]

    def _figures(self, row: int, overlay: Overlay) -> list[Figure]:
        return [figure(overlay.area_km2, 2)]

    def _sums(self, rows: Sequence[int]) -> list[Figure]:
        return [Figure()]

    def _network_rule(self) -> str:
        return tr(
            "An area that several stations of a network cover is counted once. Where they share "
            "one fee by net_part, rounding differences are distributed by the largest remainder "
            "method."
        )

    def _network(self, network: Network) -> Iterator[str]:
        yield from self._parts(network.union)
        yield html.paragraph(
            tr(
                "Stations: {count}. The union of the zones has {area} km². Fee: {fee}.",
                count=len(network.rows),
                area=figure(network.union.area_km2, 3),
                fee=self._money(float(np.sum(self.charges.fee[network.rows]))),
            )
        )

    def _parts(self, overlay: Overlay) -> Iterator[str]:
        if self.has_categories:
            yield from super()._parts(overlay)

    def _derivation(self, row: int) -> Iterator[str]:
        if (found := self.calculations[row]) is None:
            return
        if self.assignments.networks and (network := self.assignments.networks[row]):
            yield html.paragraph(tr("Network: {name}", name=network))
        yield html.paragraph(tr("Fee = {formula}", formula=found.formula.text))
        if found.values:
            values = (f"{name} = {value_text(value)}" for name, value in found.values.items())
            yield html.paragraph(tr("Values: {values}", values="; ".join(values)))
        result = f"{found.text} = {self._money(self.charges.fee[row])}"
        yield html.paragraph(tr("Fee = {formula}", formula=result))
