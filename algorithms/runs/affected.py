"""The countries and the stations that a coordination zone reaches, as rows."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from ..engine.zones.coordination import Coordination, CoordinationZone

PARTY_TEXTS = ("kind", "affected", "other_id")
PARTY_NUMBERS = ("dist_km", "azimuth", "field_dbu", "margin_db", "df_mhz")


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
