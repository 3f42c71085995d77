"""The tables of an examination's report."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ..antennas import aiming
from ..formats import html
from ..formats.html import figure
from ..i18n import tr
from ..interference.wording import shown_rise_db, verdict_word
from ..services import SERVICES, service_of
from ..stations import Stations
from .case import Case, Option, Party
from .details import Effect, Limits
from .pattern_limits import AZIMUTHS_DEG
from .verdict import power_in_words

BEST_CHANNELS, MOST_STATIONS = 10, 40


def _floor(erp_dbw: float) -> html.Figure:
    return figure(math.floor(100 * erp_dbw + 1e-6) / 100 if math.isfinite(erp_dbw) else math.nan, 2)


def _antenna(station: Stations) -> str:
    attenuation_db = aiming.attenuation_db(station, np.arange(360.0))[0]
    if np.ptp(attenuation_db) < 0.05:
        return tr("Omnidirectional")
    return tr(
        "Directional, maximum at {azimuth:.0f}°, attenuation up to {most:.1f} dB",
        azimuth=attenuation_db.argmin(),
        most=attenuation_db.max(),
    )


def station_data(case: Case, option: Option, erp_dbw: float) -> Iterator[str]:
    station, service = case.station, case.station.service[0]
    heff_m = station.heff_by_azimuth_m.values[0]
    heights = figure(station.mean_heff_m[0], 0)
    if np.isfinite(heff_m).any():
        heights = html.Figure(f"{heights} ({np.nanmin(heff_m):.0f} … {np.nanmax(heff_m):.0f})")
    facts = {
        tr("Name"): case.label,
        tr("Identifier"): station.id[0],
        tr("Service"): service_of(service).title() if service in SERVICES else service,
        tr("System"): station.system[0],
        tr(
            "Latitude and longitude, WGS 84"
        ): f"{station.lat_deg[0]:.5f}°, {station.lon_deg[0]:.5f}°",
        tr("Frequency, MHz"): f"{option.freq_mhz:.10g}",
        tr("Requested ERP"): power_in_words(erp_dbw),
        tr("Antenna"): _antenna(station),
        tr("Polarisation"): station.pol[0],
        tr("Single-frequency network"): station.sfn[0],
        tr("Site altitude, m"): figure(station.site_m[0], 0),
        tr("Antenna height above ground, m"): figure(station.above_ground_m[0], 1),
        tr("Mean effective antenna height, m"): heights,
    }
    # As plain text, since a column of mixed values is set flush left.
    known = [(name, str(value)) for name, value in facts.items() if value not in ("", "–")]
    return html.table((tr("Item"), tr("Value")), known)


def _without_empty(columns: dict[str, list[str]]) -> Iterator[str]:
    """A column with no value at all, such as the people where none were given, is left out."""
    kept = {title: cells for title, cells in columns.items() if set(cells) != {"–"}}
    return html.table(list(kept), zip(*kept.values()))


def channels(options: Sequence[Option], labels: Sequence[str]) -> Iterator[str]:
    found = [option.finding for option in options if option.finding is not None]
    return _without_empty(
        {
            tr("Rank"): [figure(option.rank or math.nan, 0) for option in options],
            tr("Channel"): [option.name for option in options],
            tr("Verdict"): [verdict_word(option.is_accepted) for option in options],
            tr("Highest acceptable ERP, dBW"): [_floor(f.max_erp_dbw) for f in found],
            tr("ERP limited by"): [
                "–" if f.limited_by is None else labels[f.limited_by] for f in found
            ],
            tr("Highest rise of usable field strength, dB"): [
                figure(shown_rise_db(f.rise_db, bool(f.harmed)), 2) for f in found
            ],
            tr("Usable field strength, dB(µV/m)"): [
                figure(f.reception.usable_dbu, 1) for f in found
            ],
            tr("Area served, km²"): [figure(f.reception.area_km2, 1) for f in found],
            tr("People served"): [figure(f.people, 0) for f in found],
        }
    )


def limits_by_azimuth(limits: Limits) -> Iterator[str]:
    """In two halves, side by side."""
    cells = [
        (figure(azimuth_deg, 0), _floor(permissible_dbw), figure(reduction_db or math.nan, 1))
        for azimuth_deg, permissible_dbw, reduction_db in zip(
            AZIMUTHS_DEG.tolist(), limits.permissible_dbw.tolist(), limits.reduction_db.tolist()
        )
    ]
    header = tr("Azimuth, °"), tr("Permissible ERP, dBW"), tr("Below the requested ERP, dB")
    return html.table(2 * header, map(tuple.__add__, cells[:18], cells[18:]))


def stations(parties: Sequence[Party], register: Stations) -> Iterator[str]:
    def lost(name: str, decimals: int) -> list[str]:
        return [figure(getattr(party.effect, name, math.nan), decimals) for party in parties]

    return _without_empty(
        {
            tr("Station"): [party.name for party in parties],
            tr("Frequency, MHz"): [
                html.exact(float(register.freq_mhz[party.row])) for party in parties
            ],
            tr("Distance, km"): [figure(party.dist_km, 1) for party in parties],
            tr("Highest rise of usable field strength, dB"): [
                figure(shown_rise_db(party.rise_db, party.is_accepted is False), 2)
                for party in parties
            ],
            tr("Verdict"): [verdict_word(party.is_accepted) for party in parties],
            tr("Area lost, km²"): lost("lost_km2", 2),
            tr("Population lost"): lost("lost_people", 0),
            tr("Nuisance field strength at the proposal, dB(µV/m)"): [
                figure(p.suffered_dbu, 1) for p in parties
            ],
        }
    )


def worst_points(effects: Sequence[Effect], labels: Sequence[str]) -> Iterator[str]:
    def row(effect: Effect) -> list[str]:
        points = effect.points
        old_dbu = round(effect.rise.old_dbu, 2)
        rise_db = round(shown_rise_db(effect.rise.db, effect.is_refused), 2)
        return [
            labels[effect.row],
            tr("Inside the zone") if effect.is_inside else tr("At the edge of the zone"),
            figure(points.lat_deg[0], 4),
            figure(points.lon_deg[0], 4),
            figure(points.nuisance_dbu[0], 2),
            # The sum of the two figures as printed, which is within 0.02 dB of Eu itself.
            *(figure(value, 2) for value in (old_dbu, old_dbu + rise_db, rise_db)),
        ]

    header = (
        *(tr("Station"), tr("Test point"), tr("Latitude"), tr("Longitude")),
        tr("Nuisance field strength, dB(µV/m)"),
        *(tr("Eu before, dB(µV/m)"), tr("Eu after, dB(µV/m)"), tr("Rise of Eu, dB")),
    )
    return html.table(header, map(row, effects))


def countries(parties: Sequence[Party]) -> Iterator[str]:
    return _without_empty(
        {
            tr("Country"): [party.name for party in parties],
            tr("Distance, km"): [figure(party.dist_km, 1) for party in parties],
            tr("Azimuth, °"): [figure(party.azimuth_deg, 0) for party in parties],
            tr("Field strength on the border, dB(µV/m)"): [figure(p.field_dbu, 1) for p in parties],
            tr("Above the trigger field strength, dB"): [
                figure(party.margin_db, 1) for party in parties
            ],
        }
    )
