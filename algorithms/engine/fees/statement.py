"""The fee statement: every factor of every fee, so that it can be checked by hand."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..formats import html
from ..formats.html import Figure, exact, figure
from ..i18n import tr
from ..progress import SILENT, Progress
from ..statuses import Statuses
from .charges import Assignments, Charges, Network, Tariff
from .territories import Overlay

# On paper, each licensee's part can be sent out alone.
_NEW_PAGE = '<div style="break-before: page"></div>\n'


@dataclass(frozen=True)
class Statement:
    """With `licensees`, a name for each row, it has a part for each licensee."""

    ids: Sequence[str]
    names: Sequence[str]
    assignments: Assignments
    tariff: Tariff
    charges: Charges
    statuses: Statuses
    source: str = ""
    notes: Sequence[str] = ()
    licensees: Sequence[str] = ()

    def html(self, progress: Progress = SILENT) -> Iterator[str]:
        return html.page(tr("Spectrum fee statement"), self._body(progress))

    def _body(self, progress: Progress) -> Iterator[str]:
        # The stations that were charged come first.
        rows = np.argsort(self.statuses.failed, kind="stable").tolist()
        yield from self._summary()
        if self.licensees:
            yield from self._by_licensee(rows, progress)
            return
        yield html.heading(2, tr("Fees"))
        yield from self._list_of_fees(rows, progress)
        yield from self._method()
        yield from self._networks()
        yield html.heading(2, tr("How each fee was calculated"))
        for row in progress.each(rows, len(rows)):
            yield from self._station(row)

    def _by_licensee(self, rows: list[int], progress: Progress) -> Iterator[str]:
        held: dict[str, list[int]] = {}
        for row in rows:
            held.setdefault(self.licensees[row], []).append(row)
        failed = self.statuses.failed
        names = sorted(held, key=lambda name: (failed[held[name][0]], not name, name.casefold()))

        def cells(title: str, members: list[int]) -> list[str]:
            missing = int(failed[members].sum())
            counts = figure(len(members) - missing, 0), figure(missing, 0)
            return [title, *counts, self._total(members)]

        yield html.heading(2, tr("Licensees"))
        yield from html.table(
            [tr("Licensee"), tr("Stations charged"), tr("Stations with no fee"), self._fee_title()],
            (cells(name or tr("No licensee"), held[name]) for name in names),
            cells(tr("Total"), rows),
        )
        yield from self._method()
        yield from self._networks()
        for name in progress.each(names, len(names)):
            yield _NEW_PAGE
            yield html.heading(2, name or tr("No licensee"))
            yield from self._basis()
            yield from self._list_of_fees(held[name], progress)
            for row in progress.checked(held[name]):
                yield from self._station(row)

    def _total(self, rows: Sequence[int]) -> Figure:
        """Where no fee could be computed, 0.00 would say that nothing is owed."""
        cents = np.round(self.charges.fee[list(rows)] * 100)
        return Figure("–") if np.isnan(cents).all() else figure(float(np.nansum(cents)) / 100, 2)

    def _money(self, amount: float) -> str:
        return figure(amount, 2)

    def _fee_title(self) -> str:
        return tr("Fee")

    def _summary(self) -> Iterator[str]:
        failed = int(self.statuses.failed.sum())
        yield html.paragraph(
            tr(
                "Stations charged: {charged} of {count}. Total of the fees: {total}.",
                charged=len(self.ids) - failed,
                count=len(self.ids),
                total=self._money(self.charges.total_fee),
            )
        )
        yield html.paragraph(self.source)
        yield from self._basis()
        if failed:
            yield html.warning(
                tr("Stations with no fee: {count}. The reasons are given below.", count=failed)
            )
        yield from map(html.warning, self.notes)

    def _basis(self) -> Iterator[str]:
        price = tr("Unit price: {price} per MHz·km².", price=exact(self.charges.unit_price))
        if self.tariff.revenue:
            price += " " + tr(
                "The price was set to raise a revenue of {revenue}. Rounding differences were "
                "distributed by the largest remainder method.",
                revenue=figure(self.tariff.revenue, 2),
            )
        yield html.paragraph(price)

    def _method(self) -> Iterator[str]:
        yield html.paragraph(
            tr(
                "Fee = unit price × resource. Resource = bandwidth × weighted area × time share × "
                "station weight. Areas are true areas on WGS 84. Where categories overlap, the "
                "highest weight applies. The price and the weights were set by the user."
            )
        )

    def _titles(self) -> list[str]:
        """Of the columns between a station's name and its fee."""
        return [tr("Area, km²"), tr("Weighted area, km²"), tr("Resource, MHz·km²")]

    def _figures(self, row: int, overlay: Overlay) -> list[Figure]:
        numbers = overlay.area_km2, self.charges.wt_km2[row], self.charges.resource[row]
        return [figure(number, 2) for number in numbers]

    def _sums(self, rows: Sequence[int]) -> list[Figure]:
        return [Figure(), Figure(), figure(float(np.nansum(self.charges.resource[list(rows)])), 2)]

    def _list_of_fees(self, rows: Sequence[int], progress: Progress) -> Iterator[str]:
        titles = [*self._titles(), self._fee_title()]

        def cells(row: int) -> list[str]:
            progress.check()
            overlay, labels = self.assignments.overlays[row], (self.ids[row], self.names[row])
            if overlay is None:
                return [*labels, *[Figure("–")] * len(titles), tr("no fee")]
            remark = tr("caution") if row in self.statuses.cautions else ""
            return [*labels, *self._figures(row, overlay), figure(self.charges.fee[row], 2), remark]

        yield from html.table(
            [tr("Id"), tr("Station"), *titles, tr("Remark")],
            map(cells, rows),
            [tr("Total"), "", *self._sums(rows), self._total(rows), ""],
        )

    def _networks(self) -> Iterator[str]:
        if not self.charges.networks:
            return
        yield html.heading(2, tr("Networks"))
        yield html.paragraph(self._network_rule())
        for network in self.charges.networks:
            yield html.heading(3, network.name)
            yield from self._network(network)

    def _network_rule(self) -> str:
        return tr(
            "An area that several stations of a network cover is charged once, at the highest of "
            "their rates (bandwidth × time share × station weight). Stations with the same rate "
            "divide it in proportion to their own weighted areas."
        )

    def _network(self, network: Network) -> Iterator[str]:
        yield from self._parts(network.union)
        yield html.paragraph(
            tr(
                "Stations: {count}. Their individual weighted areas sum to {own} km². Fee: {fee}.",
                count=len(network.rows),
                own=figure(float(self.charges.wt_km2[network.rows].sum()), 3),
                fee=figure(float(self.charges.fee[network.rows].sum()), 2),
            )
        )

    def _station(self, row: int) -> Iterator[str]:
        name, station_id = self.names[row], self.ids[row]
        yield html.heading(3, f"{name} ({station_id})" if name else station_id)
        overlay = self.assignments.overlays[row]
        if overlay is None:
            yield html.warning(tr("No fee: {cause}", cause=self.statuses.text(row)))
            return
        for caution in self.statuses.cautions.get(row, ()):
            yield html.warning(tr("Caution: {text}", text=caution))
        if overlay.is_whole:
            yield html.paragraph(tr("The whole zone takes the category of its largest part."))
        yield from self._parts(overlay)
        yield from self._derivation(row)

    def _derivation(self, row: int) -> Iterator[str]:
        given, charges = self.assignments, self.charges
        factors = tr(
            "{bandwidth} MHz × {area} km² × time share {time} × station weight {weight}",
            bandwidth=exact(given.bw_mhz[row]),
            area=exact(charges.wt_km2[row]),
            time=exact(given.time_share[row]),
            weight=exact(given.weight[row]),
        )
        if given.networks and given.networks[row]:
            factors = tr(
                "{factors} × share {share} in the network '{network}'",
                factors=factors,
                share=exact(charges.share[row]),
                network=given.networks[row],
            )
        resource = exact(charges.resource[row])
        yield html.paragraph(
            tr("Resource = {factors} = {resource} MHz·km²", factors=factors, resource=resource)
        )
        yield html.paragraph(
            tr(
                "Fee = {price} × {resource} = {fee}",
                price=exact(charges.unit_price),
                resource=resource,
                fee=figure(charges.fee[row], 2),
            )
        )

    def _parts(self, overlay: Overlay) -> Iterator[str]:
        parts = sorted(self.tariff.parts(overlay), key=lambda part: -part[1])
        if out_km2 := overlay.out_km2:
            weight = self.tariff.outside_weight
            parts.append((tr("Outside every category"), out_km2, weight, out_km2 * weight))
        weighted_km2 = self.tariff.weighted_km2(overlay)
        return html.table(
            [tr("Category"), tr("Area, km²"), tr("Weight"), tr("Weighted area, km²")],
            ([name, figure(km2, 3), exact(w), figure(wt_km2, 3)] for name, km2, w, wt_km2 in parts),
            [tr("Total"), figure(overlay.area_km2, 3), Figure(), figure(weighted_km2, 3)],
        )
