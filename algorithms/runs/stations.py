"""The station reader: rows of cells as the engine's `Stations`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..engine import contradictions
from ..engine import station_fields as fields
from ..engine.arrays import Floats, Texts, first_known
from ..engine.channels.agreement import caution_on_channels
from ..engine.formats.keys import key_of
from ..engine.formats.numbers import quoted
from ..engine.i18n import tr
from ..engine.importing.vocabulary import SERVICE_BY_KEY
from ..engine.progress import Progress
from ..engine.services import SERVICES
from ..engine.station_fields import StationField
from ..engine.stations import ByAzimuth, Stations
from ..engine.statuses import Statuses
from .patterns import with_patterns
from .station_cells import StationCells
from .stored_heights import with_current_antenna

_WIDEST_GAP_DEG = 90


def read_stations(
    table: StationCells,
    wanted: Sequence[StationField],
    progress: Progress,
    *,
    needs_positions: bool = True,
    takes_reuse_km: bool = False,
) -> Stations:
    """Only the `wanted` fields are read, so a fault in another does not stop a station.

    A regular network's coord_km is its co-channel distance, which counts only if `takes_reuse_km`.
    """
    lon_deg, lat_deg = np.full((2, len(table)), np.nan)
    if needs_positions:
        lon_deg, lat_deg = table.positions_deg(progress)
    elif table.has_positions:
        lon_deg, lat_deg = table.positions_deg(progress, Statuses(len(table)))
    table.inherit_from_import()
    columns: dict[str, Any] = {}
    for field in wanted:
        if field is fields.SERVICE:
            columns["service"] = read_services(
                table, ("", *SERVICES)[table.run.choice(field.value_parameter)]
            )
        elif field is fields.ERP_DBW:
            columns["erp_dbw"] = _erp_dbw(table)
        elif field is fields.ATTENUATION:
            columns["attenuation_db"] = _attenuation_db(table)
        elif field is fields.HEFF_BY_AZIMUTH:
            columns["heff_by_azimuth_m"] = table.by_azimuth(field)
        elif field is fields.COORD_KM and not takes_reuse_km:
            columns["coord_km"] = _agreed_distance_km(table)
        elif field in (fields.SYSTEM, fields.COUNTRY, fields.POL, fields.SFN, fields.REPLACES):
            typed = table.run.text(field.value_parameter)
            columns[field.name] = table.texts_or_typed(field, typed)
        elif field not in (fields.ERP_KW, fields.ERP_W, fields.PATTERN):
            columns[field.name] = table.numbers_or_typed(field)
    ids, names = np.array(table.ids, dtype=object), np.array(table.names, dtype=object)
    stations = Stations(lon_deg, lat_deg, id=ids, name=names, **columns)
    stations = with_patterns(table, stations, wanted, progress)
    if fields.MAST_M in wanted:
        stations = with_current_antenna(table, stations)
    contradictions.caution_on_power(stations, table.statuses)
    # The steps that plan channels know their raster, and compare the two themselves.
    if fields.FREQ_MHZ in wanted and not table.run.has("RASTER"):
        channel_at = table.find(fields.CHANNEL.name, *fields.CHANNEL.aliases)
        caution_on_channels(stations, table.texts(channel_at), table.statuses)
    return without_failed(stations, table.statuses)


def without_failed(stations: Stations, statuses: Statuses) -> Stations:
    """The engine skips a station with no position."""
    return replace(stations, lon_deg=np.where(statuses.failed, np.nan, stations.lon_deg))


def read_services(table: StationCells, typed: str = "") -> Texts:
    texts = table.texts(table.index_of(fields.SERVICE))
    known = {text: SERVICE_BY_KEY.get(key_of(text), quoted(text)) for text in set(texts)}
    if typed:
        table.typed[fields.SERVICE] = typed, np.array([known[text] == "" for text in texts])
        table.log_typed(fields.SERVICE.name, typed, int(table.typed[fields.SERVICE][1].sum()))
    return np.array([known[text] or typed or table.usual_service for text in texts], dtype=object)


def _agreed_distance_km(table: StationCells) -> Floats:
    given_km = table.numbers_or_typed(fields.COORD_KM)
    if (marker := table.find("snapped_km")) is None:
        return given_km
    is_reuse = np.array(table.texts(marker)) != ""
    if (index := table.find("reuse_km")) is not None:
        is_reuse &= np.isclose(given_km, table.lenient_numbers(index, fields.COORD_KM))
    return np.where(is_reuse, np.nan, given_km)


def _erp_dbw(table: StationCells) -> Floats:
    """NaN where the station's power_w is to give it, with a gain that depends on its service."""
    candidates = {
        fields.ERP_DBW: table.numbers(fields.ERP_DBW),
        fields.ERP_KW: 10 * np.log10(table.numbers(fields.ERP_KW)) + 30,
        fields.ERP_W: 10 * np.log10(table.numbers(fields.ERP_W)),
        fields.POWER_W: table.numbers(fields.POWER_W) * np.inf,
    }
    if not any(map(table.is_picked, candidates)):
        stated_dbw = {f.name: dbw for f, dbw in candidates.items() if f is not fields.POWER_W}
        contradictions.caution_on_erp(stated_dbw, table.statuses)
    given_dbw = first_known(
        *(candidates[f] for f in sorted(candidates, key=lambda f: not table.is_picked(f)))
    )
    typed_kw = table.run.number(fields.ERP_KW.value_parameter)
    if not np.isnan(typed_kw):
        table.typed[fields.ERP_KW] = typed_kw, np.isnan(given_dbw)
    erp_dbw = table.filled(given_dbw, fields.ERP_DBW.name, 10 * np.log10(typed_kw) + 30)
    return np.where(np.isinf(erp_dbw), np.nan, erp_dbw)


def _attenuation_db(table: StationCells) -> ByAzimuth:
    attenuation_db = table.by_azimuth(fields.ATTENUATION)
    known, total = attenuation_db.known, len(attenuation_db.azimuths_deg)
    table.statuses.caution_where(
        (known > 0) & (known < total),
        lambda row: tr(
            "{count} of {total} attenuations are empty, and were interpolated.",
            count=total - known[row],
            total=total,
        ),
    )
    table.statuses.fail_where(
        attenuation_db.widest_gap_deg > _WIDEST_GAP_DEG,
        tr(
            "its attenuations leave a gap of more than 90°. Fill in att_000 to att_350, including "
            "those that are 0."
        ),
    )
    return attenuation_db
