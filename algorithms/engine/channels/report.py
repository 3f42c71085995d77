"""The report of a frequency plan."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..formats import charts, html
from ..formats.html import Figure, figure
from ..i18n import tr
from .assignment import Assignment
from .constraints import NONE
from .goal import Objective
from .raster import Raster, channel_name
from .requests import Requests

_MOST_LISTED = 500


@dataclass(frozen=True)
class PlanReport:
    """`q` is by request, and NaN where it is not known. `unmet` pairs a name with its reason."""

    requests: Requests
    assignment: Assignment
    objective: Objective
    raster: Raster | None
    q: Floats
    unmet: Sequence[tuple[str, str]]
    notes: Sequence[str]
    # Of each request's station.
    labels: Sequence[str]

    def _mean_q(self, rows: Floats) -> Figure:
        known = rows[~np.isnan(rows)]
        return figure(known.mean(), 3) if len(known) else Figure("–")

    def _programmes(self) -> Iterator[str]:
        own, is_met = self.requests, self.assignment.plan.channel != NONE
        groups = {str(number): own.programme == number for number in np.unique(own.programme)}
        groups = {} if len(groups) > 12 else groups
        is_new, rows = own.kept == NONE, []
        for name, at in (*groups.items(), (tr("All"), own.programme >= 0)):
            counts = at & ~is_new, at & is_new, at & is_new & is_met
            rows.append([name, *(figure(x.sum(), 0) for x in counts), self._mean_q(self.q[at])])
        counted = tr("Programme"), tr("Existing"), tr("Requested"), tr("Assigned")
        header = *counted, tr("Mean interference-free share (Q)")
        return html.table(header, rows[:-1] if len(rows) > 2 else [], rows[-1])

    def _spectrum(self) -> Iterator[str]:
        plan, raster = self.assignment.plan, self.raster
        yield html.paragraph(
            tr("Channels used: {order}. Span: {span}.", order=plan.order, span=plan.span)
        )
        if not plan.assigned:
            return
        is_met = plan.channel != NONE
        used, counts = np.unique(plan.channel[is_met], return_counts=True)
        if raster is not None:
            at = raster.channels.searchsorted(used)
            text = tr(
                "Together they occupy {total:g} MHz, between {low:g} and {high:g} MHz.",
                total=raster.width_mhz[at].sum(),
                low=raster.freq_mhz[at[0]] - raster.width_mhz[at[0]] / 2,
                high=raster.freq_mhz[at[-1]] + raster.width_mhz[at[-1]] / 2,
            )
            yield html.paragraph(text)
        kept = np.bincount(
            used.searchsorted(self.requests.kept[self.requests.kept != NONE]), None, len(used)
        )
        axis, middles = tr("Channel"), used.astype(float)
        widths: Floats = np.ones(len(used))
        # An axis has numbers, and those of such channels are ours alone.
        is_by_number = True
        if raster is not None and (raster.goes_by_frequency or any(raster.names)):
            is_by_number = False
            axis, middles, widths = tr("Frequency, MHz"), raster.freq_mhz[at], raster.width_mhz[at]
        x = (middles[:, None] + np.outer(widths, [-0.4, -0.4, 0.4, 0.4])).ravel()
        bars = [
            (tr("All"), counts, charts.BLUE),
            *[(tr("Existing"), kept, "#1c2430")] * bool(kept.any()),
        ]
        lines = [
            charts.Line(name, x, np.outer(y, [0, 1, 1, 0]).ravel(), ink, filled=True)
            for name, y, ink in bars
        ]
        yield from charts.chart(axis, tr("Transmitters"), lines, tight=True, whole_x=is_by_number)

    def _channels(self) -> Iterator[str]:
        channel, raster = self.assignment.plan.channel, self.raster
        met = np.flatnonzero(channel != NONE)
        rows = (
            [
                self.labels[at],
                Figure(self.requests.programme[at]),
                Figure(channel_name(raster, own)),
                html.exact(raster.freq_mhz[raster.place(own)]) if raster else Figure("–"),
                self._mean_q(self.q[at : at + 1]),
            ]
            for at, own in zip(met[:_MOST_LISTED], channel[met].tolist())
        )
        tuned = tr("Station"), tr("Programme"), tr("Channel"), tr("Frequency, MHz")
        header = *tuned, tr("Interference-free share (Q)")
        if raster is not None and raster.goes_by_frequency:
            yield from html.table(header[:2] + header[3:], (row[:2] + row[3:] for row in rows))
        else:
            yield from html.table(header, rows)
        if (more := len(met) - _MOST_LISTED) > 0:
            yield html.paragraph(tr("… and {count} more: see the layer.", count=more))

    def page(self) -> Iterator[str]:
        def body() -> Iterator[str]:
            yield html.paragraph(verdict(self.assignment, self.objective, len(self.unmet)))
            yield from map(html.warning, self.notes)
            yield html.heading(2, tr("Requests"))
            yield from self._programmes()
            yield html.paragraph(
                tr(
                    "Q is the interference-free share of a service zone, from 0 to 1, with all "
                    "stations of the plan on air. Self-interference within an SFN is not "
                    "counted here: run 'Interference' to include it."
                )
                if (~np.isnan(self.q)).any()
                else tr(
                    "The interference-free share (Q) needs the channels' frequencies and the "
                    "stations' field strengths. To get it, run 'Interference' on the plan."
                )
            )
            yield html.heading(2, tr("Spectrum"))
            yield from self._spectrum()
            if self.unmet:
                yield html.heading(2, tr("Requests without a channel"))
                yield from html.table((tr("Station"), tr("Reason")), self.unmet[:_MOST_LISTED])
            if (more := len(self.unmet) - _MOST_LISTED) > 0:
                yield html.paragraph(tr("… and {count} more: see the column Status.", count=more))
            yield html.heading(2, tr("Channels"))
            yield from self._channels()

        return html.page(tr("Frequency plan"), body())


def verdict(assignment: Assignment, objective: Objective, unmet: int) -> str:
    plan, bound = assignment.plan, assignment.bound
    text = tr(
        "Requests with a channel: {assigned} of {total}. Span: {span}. Channels used: {order}.",
        assigned=plan.assigned,
        total=plan.assigned + unmet,
        span=plan.span,
        order=plan.order,
    )
    if bound is None:
        remark = tr("Some requests have no channel, so the optimum is not known.")
        return f"{text} {remark}"
    if bound == (plan.assigned, plan.span, plan.order)[objective]:
        optima = (
            tr("No plan meets more requests of the stations that take part."),
            tr("No plan of the stations that take part has a smaller span."),
            tr("No plan of the stations that take part has fewer channels."),
        )
        return f"{text} {optima[objective]}"
    limits = (
        tr("No plan meets more than {bound}.", bound=bound),
        tr("No plan has a span below {bound}.", bound=bound),
        tr("No plan has fewer than {bound} channels.", bound=bound),
    )
    return f"{text} {limits[objective]}"
