"""The countries and the stations that a coordination zone reaches, as rows."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..engine import station_fields as fields
from ..engine.arrays import Floats
from ..engine.interference.frequency_reach import FrequencyReach
from ..engine.stations import Stations
from ..engine.zones.coordination import Coordination, CoordinationZone
from ..engine.zones.others import Others
from .station_cells import StationCells
from .stations import read_services
from .values import PRESETS

PARTY_TEXTS = ("kind", "affected", "other_id")
PARTY_NUMBERS = ("dist_km", "azimuth", "field_dbu", "margin_db", "df_mhz")


def with_bandwidths(table: StationCells, stations: Stations) -> Stations:
    """No zone needs one, so a bandwidth that cannot be read fails no station."""
    if (index := table.index_of(fields.BW_MHZ)) is None:
        return stations
    return replace(stations, bw_mhz=table.lenient_numbers(index, fields.BW_MHZ))


def others_of(table: StationCells, lonlat_deg: Floats, max_offset_mhz: float) -> Others:
    """With no `max_offset_mhz`, those are listed that `FrequencyReach` finds to matter."""
    freq_mhz = table.numbers(fields.FREQ_MHZ)
    if not math.isnan(max_offset_mhz):
        return Others(table.ids, lonlat_deg, freq_mhz, max_offset_mhz)
    reach = FrequencyReach.read(table.run.path_or_setting(PRESETS))
    systems = np.array(table.texts(table.index_of(fields.SYSTEM)), dtype=object)
    others = Stations(
        lonlat_deg[:, 0], lonlat_deg[:, 1], read_services(table), freq_mhz, system=systems
    )
    others = with_bandwidths(table, others)
    return Others(
        table.ids,
        lonlat_deg,
        freq_mhz,
        matters=lambda station, rows: reach.matters(station, others[rows]),
    )


def countries_reached(result: CoordinationZone, settings: Coordination) -> str:
    names = settings.countries.names if settings.countries else []
    return ", ".join(sorted(names[party.party] for party in result.affected if party.is_country))


def parties(
    result: CoordinationZone, settings: Coordination, freq_mhz: float, other_names: Sequence[str]
) -> Iterator[tuple[list[str | None], list[float]]]:
    """The PARTY_TEXTS and the PARTY_NUMBERS of each: the countries, then the stations."""
    countries, others = settings.countries.names if settings.countries else [], settings.others
    for party in sorted(result.affected, key=lambda party: (not party.is_country, party.dist_km)):
        if others is None or party.is_country:
            who, offset_mhz = ["country", countries[party.party], None], math.nan
        else:
            other_id = others.ids[party.party]
            who = ["station", other_names[party.party] or other_id, other_id]
            offset_mhz = others.freq_mhz[party.party] - freq_mhz
        margin_db = party.field_dbu - result.level_dbu
        yield who, [party.dist_km, party.azimuth_deg, party.field_dbu, margin_db, offset_mhz]
