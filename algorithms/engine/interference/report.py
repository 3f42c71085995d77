"""The report on the interference in a network."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..formats import html
from ..formats.charts import AMBER, BLUE, GREY, RED
from ..formats.html import figure
from ..formats.numbers import listed
from ..geometry.report_map import ReportMap, no_map, thinned
from ..geometry.shapes import Shape
from ..i18n import tr
from .limited import Interference
from .result import InterferenceResult
from .rise import Rise
from .statistics import COMPATIBLE_RHO
from .wording import method_in_words, rise_in_words, shown_rise_db, verdict_word

_MOST_ROWS, _MOST_ZONES, _MOST_NAMED = 100, 1500, 5


class _Entry(NamedTuple):
    row: int
    area_km2: float
    q: float
    usable_dbu: float
    rho: float
    worst: int | None
    rise: Rise
    lost_km2: float
    is_accepted: bool | None


class InterferenceReport:
    """It keeps little of each station, and the zones only in outline."""

    def __init__(
        self, network: Interference, labels: Sequence[str], accepted_rise_db: float
    ) -> None:
        self._network, self._labels, self._accepted_rise_db = network, labels, accepted_rise_db
        self._entries: list[_Entry] = []
        self._zones: list[tuple[bool, Shape, Shape]] = []

    def add(self, row: int, result: InterferenceResult, is_accepted: bool | None) -> None:
        worst = int(result.interferers[0]) if len(result.interferers) else None
        measures = result.area_km2, result.q, result.usable_dbu, result.rho, worst
        self._entries.append(
            _Entry(row, *measures, result.rise, result.old_km2 - result.area_km2, is_accepted)
        )
        if len(self._network.stations) <= _MOST_ZONES:
            whole = thinned(self._network.noise_limited_zone(row))
            self._zones.append(
                (bool(self._network.is_proposed[row]), whole, thinned(result.lonlat))
            )

    def _existing(self) -> list[_Entry]:
        """Those that a proposal touches, the worst first."""
        is_proposed = self._network.is_proposed
        found = [e for e in self._entries if is_proposed.any() and not is_proposed[e.row]]
        touched = (e for e in found if not e.is_accepted or abs(e.rise.db) >= 0.005)
        return sorted(touched, key=lambda entry: -entry.rise.db)

    def _names(self, entries: Sequence[_Entry]) -> str:
        return listed([f"'{self._labels[entry.row]}'" for entry in entries], _MOST_NAMED)

    def _verdict(self, unjudged: int) -> Iterator[str]:
        if self._network.is_proposed.any():
            if harmed := [entry for entry in self._existing() if entry.is_accepted is False]:
                text = tr(
                    "The proposal is not acceptable. Existing stations that receive unacceptable "
                    "interference from it: {count} ({names}).",
                    count=len(harmed),
                    names=self._names(harmed),
                )
                yield html.verdict(text, False)
            elif unjudged:
                text = tr(
                    "The proposal causes no unacceptable interference to the stations that could "
                    "be judged. Stations that could not be judged: {count}.",
                    count=unjudged,
                )
                yield html.verdict(text)
            else:
                yield html.verdict(
                    tr("The proposal causes no unacceptable interference to any existing station."),
                    True,
                )
        failing = sorted((e for e in self._entries if e.rho < COMPATIBLE_RHO), key=lambda e: e.q)
        text = tr(
            "Every station has a coverage probability of at least 0.5 on the edge of its zone."
        )
        if failing:
            text = tr(
                "Stations whose coverage probability on the edge of their zone is below 0.5: "
                "{count} of {total} ({names}).",
                count=len(failing),
                total=len(self._entries),
                names=self._names(failing),
            )
        yield html.paragraph(text) if self._network.is_proposed.any() else html.verdict(text)
        share = 100 * np.mean([entry.q for entry in self._entries])
        yield html.paragraph(
            tr("On average, {share:.1f}% of a zone is free of interference.", share=share)
        )

    def _map(self, add_countries: Callable[[ReportMap], None]) -> Iterator[str]:
        stations, rows = self._network.stations, np.array([entry.row for entry in self._entries])
        whole = [zone for _, zone, _ in self._zones]
        if (
            drawing := ReportMap.around(whole, stations.lon_deg[rows], stations.lat_deg[rows])
        ) is None:
            yield no_map()
            return
        add_countries(drawing)
        drawing.add_areas(whole, GREY, tr("Zone without interference"), opacity=0)
        for is_new, colour, legend in (
            (False, BLUE, tr("Served")),
            (True, AMBER, tr("Served by the proposal")),
        ):
            drawing.add_areas(
                (zone for kind, _, zone in self._zones if kind == is_new), colour, legend
            )
        is_harmed = np.array([entry.is_accepted is False for entry in self._entries])
        is_proposed = self._network.is_proposed[rows]
        for is_shown, colour, legend in (
            (~is_harmed & ~is_proposed, BLUE, tr("Station")),
            (is_harmed, RED, tr("Station with unacceptable interference")),
            (is_proposed, AMBER, tr("Proposal")),
        ):
            at = rows[is_shown]
            if len(at) > _MOST_ROWS:
                drawing.add_dots(stations.lon_deg[at], stations.lat_deg[at], colour, legend)
            else:
                names = [self._labels[row] for row in at]
                drawing.add_stations(
                    stations.lon_deg[at], stations.lat_deg[at], names, colour, legend
                )
        yield from drawing.svg()

    def _impacts(self, entries: Sequence[_Entry]) -> Iterator[str]:
        def row(entry: _Entry) -> list[str]:
            old_dbu = round(entry.rise.old_dbu, 2)
            rise_db = round(shown_rise_db(entry.rise.db, entry.is_accepted is False), 2)
            numbers = old_dbu, old_dbu + rise_db, rise_db, entry.lost_km2
            return [
                self._labels[entry.row],
                verdict_word(entry.is_accepted),
                *(figure(n, 2) for n in numbers),
            ]

        header = (
            *(tr("Station"), tr("Verdict"), tr("Eu before, dB(µV/m)"), tr("Eu after, dB(µV/m)")),
            *(tr("Rise of Eu, dB"), tr("Area lost, km²")),
        )
        yield from html.table(header, map(row, entries[:_MOST_ROWS]))
        yield html.remark(
            tr(
                "The usable field strength (Eu) is given at the test point where it rises most. "
                "The table lists {count} of the {total} stations that the proposal affects.",
                count=len(entries[:_MOST_ROWS]),
                total=len(entries),
            )
        )

    def _stations(self) -> Iterator[str]:
        def row(entry: _Entry) -> list[str]:
            return [
                self._labels[entry.row],
                html.exact(self._network.stations.freq_mhz[entry.row]),
                *(figure(entry.area_km2, 1), figure(100 * entry.q, 1)),
                *(figure(entry.usable_dbu, 1), figure(entry.rho, 3)),
                "–" if entry.worst is None else self._labels[entry.worst],
            ]

        header = (
            *(tr("Station"), tr("Frequency, MHz"), tr("Area served, km²")),
            tr("Interference-free share of the zone (Q), %"),
            *(
                tr("Usable field strength, dB(µV/m)"),
                tr("Coverage probability (ρ)"),
                tr("Worst interferer"),
            ),
        )
        shown = sorted(self._entries, key=lambda entry: entry.q)[:_MOST_ROWS]
        yield from html.table(header, map(row, shown))
        yield html.remark(
            tr(
                "The table lists {count} of {total} stations, starting with those that lose the "
                "most coverage. The usable field strength and the coverage probability are the "
                "worst values on the edge of the zone.",
                count=len(shown),
                total=len(self._entries),
            )
        )

    def report(self, unjudged: int, add_countries: Callable[[ReportMap], None]) -> html.Report:
        """`unjudged` counts the existing stations on which there is no verdict."""

        def body() -> Iterator[str]:
            yield html.heading(2, tr("Map"))
            yield from self._map(add_countries)
            if touched := self._existing():
                yield html.heading(2, tr("Impact of the proposed stations"))
                yield from self._impacts(touched)
            yield html.heading(2, tr("Stations"))
            yield from self._stations()

        method = [method_in_words(self._network.settings)]
        if self._network.is_proposed.any():
            method.append(rise_in_words(self._accepted_rise_db))
        return html.Report(
            tr("Interference"), self._verdict(unjudged), body(), map(html.paragraph, method)
        )
