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
from .charges import Assignments, Charges, Tariff
from .territories import Overlay


@dataclass(frozen=True)
class Statement:
    ids: Sequence[str]
    names: Sequence[str]
    assignments: Assignments
    tariff: Tariff
    charges: Charges
    statuses: Statuses
    source: str = ""
    notes: Sequence[str] = ()

    def html(self, progress: Progress = SILENT) -> Iterator[str]:
        return html.page(tr("Spectrum fee statement"), self._body(progress))

    def _body(self, progress: Progress) -> Iterator[str]:
        yield from self._summary()
        yield from self._list_of_fees(progress)
        if self.charges.networks:
            yield from self._networks()
        yield html.heading(2, tr("How each fee came about"))
        for row in progress.each(range(len(self.ids)), len(self.ids)):
            yield from self._station(row)

    def _summary(self) -> Iterator[str]:
        charges, failed = self.charges, int(self.statuses.failed.sum())
        yield html.paragraph(
            tr(
                "Stations charged: {charged} of {count}. Total of the fees: {total}.",
                charged=len(self.ids) - failed,
                count=len(self.ids),
                total=figure(charges.total_fee, 2),
            )
        )
        yield html.paragraph(self.source)
        price = tr("Unit price: {price} per MHz·km².", price=exact(charges.unit_price))
        if self.tariff.revenue:
            price += " " + tr(
                "It was set to raise {revenue}; the odd cents went to the largest remainders.",
                revenue=figure(self.tariff.revenue, 2),
            )
        yield html.paragraph(price)
        yield html.paragraph(
            tr(
                "Fee = unit price × resource. Resource = bandwidth × weighted area × time share × "
                "station weight. Areas are true areas on WGS 84. Where categories overlap, the "
                "highest weight takes the ground. The price and the weights are the user's own."
            )
        )
        if failed:
            yield html.warning(
                tr("Stations with no fee: {count}. Each says why below.", count=failed)
            )
        yield from map(html.warning, self.notes)

    def _list_of_fees(self, progress: Progress) -> Iterator[str]:
        charges = self.charges

        def cells(row: int) -> list[str]:
            progress.check()
            overlay = self.assignments.overlays[row]
            if overlay is None:
                return [self.ids[row], self.names[row], *[Figure("–")] * 4, tr("no fee")]
            numbers = overlay.area_km2, charges.wt_km2[row], charges.resource[row], charges.fee[row]
            remark = tr("caution") if row in self.statuses.cautions else ""
            return [self.ids[row], self.names[row], *(figure(n, 2) for n in numbers), remark]

        header = [tr("Id"), tr("Station"), tr("Area, km²"), tr("Weighted area, km²")]
        header += [tr("Resource, MHz·km²"), tr("Fee"), tr("Remark")]
        sums = figure(float(np.nansum(charges.resource)), 2), figure(charges.total_fee, 2)
        yield html.heading(2, tr("Fees"))
        yield from html.table(
            header,
            map(cells, range(len(self.ids))),
            [tr("Total"), "", Figure(), Figure(), *sums, ""],
        )

    def _networks(self) -> Iterator[str]:
        yield html.heading(2, tr("Networks"))
        yield html.paragraph(
            tr(
                "Ground that several stations of a network cover is charged once, at the highest "
                "of their rates (bandwidth × time share × station weight). Stations with the same "
                "rate divide it in proportion to their own weighted areas."
            )
        )
        for network in self.charges.networks:
            yield html.heading(3, network.name)
            yield from self._parts(network.union)
            yield html.paragraph(
                tr(
                    "Stations: {count}. Their own weighted areas sum to {own} km². Fee: {fee}.",
                    count=len(network.rows),
                    own=figure(float(self.charges.wt_km2[network.rows].sum()), 3),
                    fee=figure(float(self.charges.fee[network.rows].sum()), 2),
                )
            )

    def _station(self, row: int) -> Iterator[str]:
        given, charges = self.assignments, self.charges
        name, station_id = self.names[row], self.ids[row]
        yield html.heading(3, f"{name} ({station_id})" if name else station_id)
        overlay = given.overlays[row]
        if overlay is None:
            yield html.warning(tr("No fee: {cause}", cause=self.statuses.text(row)))
            return
        for caution in self.statuses.cautions.get(row, ()):
            yield html.warning(tr("Caution: {text}", text=caution))
        if overlay.is_whole:
            yield html.paragraph(tr("The whole zone takes the category of its largest part."))
        yield from self._parts(overlay)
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
