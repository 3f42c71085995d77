"""The report of the people that are served."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..formats import charts, html
from ..formats.html import figure
from ..formats.long_tables import section
from ..geometry.report_map import ReportMap, no_map
from ..geometry.shapes import Shape
from ..i18n import tr
from .served import Tally

MOST_LISTED = 500


class ZoneCount(NamedTuple):
    name: str
    whole: Tally
    alone: Tally


class RegionCount(NamedTuple):
    """`outline` is for the map, and may be empty."""

    name: str
    whole: Tally
    served: Tally
    outline: Shape


def shown_pct(part: float, whole: float) -> float:
    """Down to two decimals, so that a share just short of a licence condition never meets it."""
    if not whole > 0:
        return math.nan
    return min(math.floor(1e4 * part / whole + 1e-4) / 100, 100)


@dataclass(frozen=True)
class PopulationReport:
    """`level` is the least served value of a raster; NaN for zones, of which `failed` had none."""

    whole: Tally
    everybody: float
    ground: Shape
    countries: Sequence[tuple[str, Shape]]
    zones: Sequence[ZoneCount]
    regions: Sequence[RegionCount]
    level: float = math.nan
    failed: int = 0

    def _verdict(self) -> str:
        words = {"people": figure(self.whole.people, 0), "area": figure(self.whole.area_km2, 1)}
        if self.failed:
            text = tr(
                "Without the stations that have no zone, the population served is {people}, in an "
                "area of {area} km².",
                **words,
            )
        else:
            text = tr("The population served is {people}, in an area of {area} km².", **words)
        if math.isnan(share_pct := shown_pct(self.whole.people, self.everybody)):
            return text
        return f"{text} " + tr(
            "That is {share}% of the {total} people in the population layer.",
            share=figure(share_pct, 2),
            total=figure(self.everybody, 0),
        )

    def _map(self) -> Iterator[str]:
        regions = [(region.name, region.outline) for region in self.regions if region.outline]
        framed = [self.ground] if self.ground else [outline for _, outline in regions]
        if (sheet := ReportMap.around(framed, np.zeros(0), np.zeros(0))) is None:
            yield no_map()
            return
        sheet.add_countries(self.countries)
        sheet.add_countries(regions, are_all=False)
        sheet.add_areas([self.ground], charts.BLUE, tr("Served"))
        yield from sheet.svg()
        if len(self.regions) > MOST_LISTED:
            yield html.remark(tr("The map shows only the regions listed in the table."))

    def _regions(self) -> Iterator[str]:
        rows = [
            [
                name,
                figure(whole.people, 0),
                figure(served.people, 0),
                figure(shown_pct(served.people, whole.people), 2),
                figure(served.area_km2, 1),
                figure(shown_pct(served.area_km2, whole.area_km2), 2),
            ]
            for name, whole, served, _ in self.regions[:MOST_LISTED]
        ]
        header = (
            *(tr("Region"), tr("Population"), tr("People served"), tr("People served, %")),
            *(tr("Area served, km²"), tr("Area served, %")),
        )
        return section(tr("People by region"), header, rows, len(self.regions))

    def _zones(self) -> Iterator[str]:
        rows = [
            [
                name,
                figure(whole.people, 0),
                figure(alone.people, 0),
                figure(whole.area_km2, 1),
                figure(alone.area_km2, 1),
            ]
            for name, whole, alone in sorted(self.zones, key=lambda zone: -zone.whole.people)[
                :MOST_LISTED
            ]
        ]
        header = (
            *(tr("Station"), tr("People served"), tr("People served by this station only")),
            *(tr("Area served, km²"), tr("Area served by this station only, km²")),
        )
        return section(tr("People by station, in descending order"), header, rows, len(self.zones))

    def _body(self) -> Iterator[str]:
        yield from self._map()
        yield from self._regions()
        yield from self._zones()

    def _method(self) -> Iterator[str]:
        if math.isnan(self.level):
            yield tr(
                "A place is served if it lies in a zone. Each person is counted once, so where "
                "zones overlap, the total is less than the sum over the stations."
            )
        else:
            yield tr(
                "A place is served where the value of the map is at least {level:g}.",
                level=self.level,
            )
        yield tr("People are assumed to be spread evenly over each polygon or raster cell.")
        yield tr(
            "The people at a point are either all served or all unserved. Areas are geodesic, on "
            "WGS 84, and include water. Percentages are rounded down."
        )

    def report(self) -> html.Report:
        return html.Report(
            tr("Population coverage"),
            [html.verdict(self._verdict())],
            self._body(),
            map(html.paragraph, self._method()),
        )
