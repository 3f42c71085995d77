"""The report of coordination zones."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..formats import charts, html
from ..formats.html import Figure, figure
from ..formats.long_tables import section
from ..formats.numbers import listed
from ..geometry.report_map import ReportMap, no_map
from ..geometry.shapes import from_shapely, united, valid_geometry
from ..i18n import tr
from ..progress import SILENT
from ..stations import Stations
from .coordination import Coordination
from .coordination_contours import Affected
from .coordination_summary import MOST_LISTED, CoordinationSummary

_ZONE_COLOUR = "#7b4fa3"
_MOST_NAMED = 20
# More zones would hide the map, so they are drawn as one.
_MOST_APART = 10


def _megahertz(freq_mhz: float) -> Figure:
    return Figure("–") if math.isnan(freq_mhz) else html.exact(round(freq_mhz, 6))


def _path_header() -> list[str]:
    return [
        tr("Distance, km"),
        tr("Azimuth, °"),
        tr("Field strength, dB(µV/m)"),
        tr("Above the trigger field strength, dB"),
    ]


def _path_cells(level_dbu: float, party: Affected) -> list[str]:
    return [
        figure(party.dist_km, 1),
        figure(np.round(party.azimuth_deg) % 360, 0),
        figure(party.field_dbu, 1),
        figure(party.field_dbu - level_dbu, 1),
    ]


@dataclass(frozen=True)
class CoordinationReport:
    """The labels are by row. `has_all_land` if the countries are those of a world map."""

    summary: CoordinationSummary
    settings: Coordination
    stations: Stations
    labels: Sequence[str]
    other_labels: Sequence[str]
    has_all_land: bool

    def _countries_verdict(self) -> str:
        summary, names = self.summary, listed(self.summary.affected, _MOST_NAMED)
        if len(self.stations) == 1:
            if not names:
                return tr(
                    "The coordination zone of station '{name}' reaches no foreign country on the "
                    "map.",
                    name=self.labels[0],
                )
            return tr(
                "Station '{name}' needs coordination with {countries}.",
                name=self.labels[0],
                countries=names,
            )
        counts = {"count": summary.count, "total": len(self.stations)}
        if not names:
            return tr(
                "Coordination zones were computed for {count} of {total} stations, and none "
                "reaches a foreign country on the map.",
                **counts,
            )
        return tr(
            "Coordination zones were computed for {count} of {total} stations, and they require "
            "coordination with {countries}.",
            countries=names,
            **counts,
        )

    def _verdict(self) -> str:
        text = self._countries_verdict()
        if self.settings.others is None:
            return text
        if not (count := len(self.summary.others)):
            return f"{text} " + tr("No other station that is close in frequency is affected.")
        return f"{text} " + tr(
            "Affected stations that are close in frequency: {count}.",
            count=count,
        )

    def _map(self) -> Iterator[str]:
        summary, others, rows = self.summary, self.settings.others, list(self.summary.outlines)
        places_deg = self.stations.lon_deg[rows], self.stations.lat_deg[rows]
        if (sheet := ReportMap.around(summary.outlines.values(), *places_deg)) is None:
            yield no_map()
            return
        polygons = self.settings.countries.polygons if self.settings.countries else []
        sheet.add_countries(polygons, are_all=self.has_all_land)
        affected = set(summary.affected)
        reached = (shape for name, shape in polygons if name in affected)
        sheet.add_areas(reached, charts.AMBER, tr("Affected country"), opacity=0.15)
        zones = list(summary.outlines.values())
        if len(zones) > _MOST_APART:
            zones = [from_shapely(united(list(map(valid_geometry, zones)), SILENT))]
        opacity = round(0.2 / len(zones), 3)
        sheet.add_areas(zones, _ZONE_COLOUR, tr("Coordination zone"), opacity=opacity)
        if others is not None:
            shown = list(dict.fromkeys(party.party for _, _, party in summary.neighbours))
            lon_deg, lat_deg = others.lonlat_deg[np.array(shown, dtype=np.intp)].T
            names = [self.other_labels[row] for row in shown]
            sheet.add_stations(lon_deg, lat_deg, names, charts.RED, tr("Affected station"))
        names = [self.labels[row] for row in rows]
        sheet.add_stations(*places_deg, names, charts.BLUE, tr("Station"))
        yield from sheet.svg()
        if summary.count > len(rows):
            yield html.remark(
                tr(
                    "The map shows the first {shown} of {count} zones.",
                    shown=len(rows),
                    count=summary.count,
                )
            )
        if summary.neighbour_count > len(summary.neighbours):
            yield html.remark(tr("The map shows only the affected stations listed in the table."))

    def _totals(self) -> Iterator[str]:
        totals = [(name, self.summary.countries[name]) for name in self.summary.affected]
        rows = [
            [
                name,
                figure(total.reached_by, 0),
                self.labels[total.worst],
                figure(total.margin_db, 1),
            ]
            for name, total in totals[:MOST_LISTED]
        ]
        header = (
            tr("Country"),
            tr("Stations that affect it"),
            tr("Station that most exceeds its trigger field strength"),
            tr("Above the trigger field strength, dB"),
        )
        return section(tr("Affected countries"), header, rows, len(totals))

    def _by_station(
        self, title: str, header: list[str], rows: list[list[str]], count: int
    ) -> Iterator[str]:
        """The first column names the station, which the verdict does if there is only one."""
        first = int(len(self.stations) == 1)
        return section(title, header[first:], [row[first:] for row in rows], count)

    def _borders(self) -> Iterator[str]:
        summary = self.summary
        rows = [
            [self.labels[row], summary.country_names[party.party], *_path_cells(level_dbu, party)]
            for row, level_dbu, party in summary.borders
        ]
        header, title = [tr("Station"), tr("Country"), *_path_header()], tr("At the borders")
        return self._by_station(title, header, rows, summary.border_count)

    def _neighbours(self) -> Iterator[str]:
        if (others := self.settings.others) is None:
            return iter(())
        rows = [
            [
                self.labels[row],
                self.other_labels[party.party],
                _megahertz(others.freq_mhz[party.party]),
                _megahertz(others.freq_mhz[party.party] - self.stations.freq_mhz[row]),
                *_path_cells(level_dbu, party),
            ]
            for row, level_dbu, party in self.summary.neighbours
        ]
        header = [
            tr("Station"),
            tr("Affected station"),
            tr("Frequency, MHz"),
            tr("Frequency offset, MHz"),
        ]
        count = self.summary.neighbour_count
        return self._by_station(tr("Affected stations"), header + _path_header(), rows, count)

    def _zones(self) -> Iterator[str]:
        rows = [
            [
                self.labels[zone.row],
                zone.home or "–",
                _megahertz(self.stations.freq_mhz[zone.row]),
                figure(zone.level_dbu, 1),
                figure(zone.r_max_km, 1),
                figure(zone.area_km2, 0),
                figure(zone.countries, 0),
            ]
            for zone in self.summary.zones
        ]
        header = (
            *(tr("Station"), tr("Home country"), tr("Frequency, MHz")),
            *(tr("Trigger field strength, dB(µV/m)"), tr("Maximum radius, km"), tr("Area, km²")),
            tr("Affected countries"),
        )
        return section(tr("Coordination zones"), header, rows, self.summary.count)

    def _body(self) -> Iterator[str]:
        yield from self._map()
        if self.summary.count > 1:
            yield from self._totals()
        yield from self._borders()
        yield from self._neighbours()
        yield from self._zones()

    def _method(self) -> Iterator[str]:
        zones, others = self.settings.zones, self.settings.others
        yield tr(
            "A zone ends at the last point where the station's field strength equals its trigger "
            "field strength, for {time:g}% of the time and a receiving antenna {height:g} m above "
            "ground. A station with a coordination distance has a circular zone, and no field "
            "strength is computed for it.",
            time=zones.time_pct,
            height=zones.rx_height_m,
        )
        yield tr(
            "A country is affected if the zone reaches it. Its figures are for the point of its "
            "border with the highest field strength, which is not always the nearest point."
        )
        if not self.has_all_land:
            yield tr("Only the countries of the given layer were examined.")
        else:
            yield tr("The borders are those of QGIS's world map, and are accurate to a few km.")
        if others is None:
            yield tr("No other stations were given, so none were examined.")
        elif math.isnan(others.max_offset_mhz):
            yield tr(
                "Another station is affected if its site is in the zone, and either a protection "
                "ratio is defined for its frequency offset or the two bands touch. That includes "
                "the adjacent and image channels. A station with no frequency is always listed."
            )
        else:
            yield tr(
                "Another station is affected if its site is in the zone, and its frequency is "
                "within {offset:g} MHz. A station with no frequency is always listed.",
                offset=others.max_offset_mhz,
            )

    def report(self) -> html.Report:
        return html.Report(
            tr("Coordination report"),
            [html.verdict(self._verdict())],
            self._body(),
            map(html.paragraph, self._method()),
        )
