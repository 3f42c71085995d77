"""The report of an examination, as it can go to the applicant."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..formats import html
from ..formats.charts import AMBER, BLUE, GREY, RED
from ..geometry.report_map import ReportMap, no_map
from ..i18n import tr
from ..interference.wording import method_in_words, rise_in_words
from ..stations import Stations
from . import plots, tables
from .case import Case, Option
from .details import NOTICED_DB, Details
from .examiner import ExaminationSettings
from .verdict import headline, reasons

_MAPPED_ZONES = 12


@dataclass(frozen=True)
class Setting:
    """What the cases were examined against. `add_countries` draws the borders on a map."""

    register: Stations
    labels: Sequence[str]
    rules: ExaminationSettings
    add_countries: Callable[[ReportMap], None]


def _map(case: Case, details: Details, setting: Setting) -> Iterator[str]:
    register, station = setting.register, case.station
    refused = [effect for effect in details.effects if effect.is_refused]
    shown = (refused or details.effects[:3])[:_MAPPED_ZONES]
    rows = np.array([effect.row for effect in shown], dtype=int)
    drawing = ReportMap.around(
        [details.noise_limited_zone, *(effect.old_zone for effect in shown)],
        np.append(register.lon_deg[rows], station.lon_deg),
        np.append(register.lat_deg[rows], station.lat_deg),
    )
    if drawing is None:
        yield no_map()
        return
    setting.add_countries(drawing)
    drawing.add_areas(
        (e.old_zone for e in details.effects), GREY, tr("Served by existing stations")
    )
    drawing.add_areas(
        [details.noise_limited_zone], BLUE, tr("Proposal's zone without interference"), opacity=0
    )
    drawing.add_areas([details.zone], BLUE, tr("Served by the proposal"), opacity=0.35)
    drawing.add_areas(
        (effect.lost for effect in details.effects), RED, tr("Coverage lost"), opacity=0.75
    )
    worst = np.reshape([(e.points.lon_deg[0], e.points.lat_deg[0]) for e in refused], (-1, 2))
    drawing.add_dots(worst[:, 0], worst[:, 1], "#000000", tr("Worst test point"))
    for is_refused, colour, legend in (
        (False, GREY, tr("Existing station")),
        (True, RED, tr("Station with unacceptable interference")),
    ):
        # The worst come first, and so keep their names.
        rows = np.array([e.row for e in details.effects if e.is_refused == is_refused], dtype=int)
        names = [setting.labels[row] for row in rows]
        drawing.add_stations(register.lon_deg[rows], register.lat_deg[rows], names, colour, legend)
    drawing.add_stations(station.lon_deg, station.lat_deg, [case.label], AMBER, tr("Proposal"))
    yield from drawing.svg()


def _scan(case: Case, labels: Sequence[str], level: int) -> Iterator[str]:
    yield html.heading(level, tr("Frequency scan"))
    yield from plots.scan(sorted(case.ranked, key=lambda option: option.freq_mhz))
    yield html.remark(
        tr(
            "The first chart is cut off 20 dB above and 60 dB below the requested ERP. Acceptable "
            "channels are ranked by their coverage, and the others by their highest acceptable "
            "ERP."
        )
    )
    yield from tables.channels(case.ranked[: tables.BEST_CHANNELS], labels)


def _limits(option: Option, details: Details, level: int) -> Iterator[str]:
    yield html.heading(level, tr("Permissible ERP by azimuth"))
    if option.unjudged:
        yield html.warning(tr("These limits protect only the stations that could be examined."))
    yield from plots.polar(details.limits)
    if not details.limits.exists:
        yield html.paragraph(
            tr("No antenna pattern makes the proposal acceptable on this channel.")
        )
    elif details.limits.reduction_db.any():
        yield from tables.limits_by_azimuth(details.limits)
    else:
        yield html.paragraph(tr("The requested ERP is permissible on every azimuth."))


def _parties(option: Option, details: Details, setting: Setting, level: int) -> Iterator[str]:
    yield html.heading(level, tr("Existing stations"))
    if listed := option.stations[: tables.MOST_STATIONS]:
        yield from tables.stations(listed, setting.register)
        yield html.remark(
            tr(
                "The table lists {count} of the {total} stations that are close enough in "
                "frequency and distance to interfere. The rise of the usable field strength and "
                "the lost coverage are caused by the proposal. The nuisance field strength is "
                "what each station causes at the edge of the proposal's zone.",
                count=len(listed),
                total=len(option.stations),
            )
        )
    else:
        yield html.paragraph(
            tr(
                "No station is close enough in frequency and distance to cause or receive "
                "interference."
            )
        )
    if effects := [e for e in details.effects if e.is_refused or e.rise.db >= NOTICED_DB]:
        yield html.heading(level, tr("Test points"))
        yield from tables.worst_points(effects[: tables.MOST_STATIONS], setting.labels)
        yield html.remark(
            tr(
                "For each station, the table gives the test point at which its usable field "
                "strength (Eu) rises most, and the proposal's nuisance field strength there."
            )
        )
    if option.countries:
        yield html.heading(level, tr("Countries to coordinate with"))
        yield from tables.countries(option.countries)


def _case(case: Case, setting: Setting, level: int) -> Iterator[str]:
    best = case.ranked[0]
    if best.finding is None or best.details is None:
        return
    yield html.heading(level, tr("The proposed station"))
    yield from tables.station_data(case, best, best.finding.erp_dbw)
    if len(case.ranked) > 1:
        yield from _scan(case, setting.labels, level)
    yield from _limits(best, best.details, level)
    yield html.heading(level, tr("Map"))
    yield from _map(case, best.details, setting)
    yield from _parties(best, best.details, setting, level)


def _method(setting: Setting) -> Iterator[str]:
    rules = setting.rules
    yield tr(
        "Each proposal was examined separately against the register. Stations in the register: "
        "{count}.",
        count=len(setting.register),
    )
    yield method_in_words(rules.interference)
    yield rise_in_words(rules.accepted_rise_db)
    yield tr(
        "The highest acceptable ERP applies to the proposal's own antenna pattern. The "
        "permissible ERP by azimuth is never above the requested ERP, and is interpolated "
        "linearly in dB between the azimuths. It assumes an antenna with no vertical pattern."
    )
    yield tr(
        "A country is listed where the field strength for 1% of the time, 10 m above its border, "
        "exceeds the trigger field strength."
    )


def report(cases: Sequence[Case], setting: Setting) -> html.Report:
    def verdicts() -> Iterator[str]:
        for case in cases:
            is_accepted = None if case.failure else case.ranked[0].is_accepted
            yield html.verdict(headline(case, setting.labels), is_accepted)
            yield from map(
                html.paragraph, reasons(case, setting.labels, setting.rules.accepted_rise_db)
            )

    def body() -> Iterator[str]:
        for case in (case for case in cases if not case.failure):
            if len(cases) > 1:
                yield html.heading(2, case.label)
            yield from _case(case, setting, 2 if len(cases) == 1 else 3)

    title = tr("Examination of an application")
    return html.Report(title, verdicts(), body(), map(html.paragraph, _method(setting)))
