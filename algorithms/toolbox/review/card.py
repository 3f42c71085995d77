"""What the station card shows, and what can be typed in it."""

from __future__ import annotations

import math
from enum import Enum, auto
from typing import NamedTuple

from ...engine import station_fields as fields
from ...engine.antennas.transmitter import erp_dbw
from ...engine.services.presets import Presets
from ...engine.stations import Stations
from ...engine.statuses import Statuses
from ...engine.zones.live import is_aloft
from ...layers.reading.station_table import StationTable
from ...runs.patterns import NO_PATTERN


class AntennaKind(Enum):
    OMNI = auto()
    BEAM = auto()
    FILE = auto()
    # The station's own att_000 to att_350.
    ATTENUATIONS = auto()


class HeightKind(Enum):
    """The first that is known of a station is the one on its card."""

    ABOVE_GROUND = auto()
    ABOVE_SEA = auto()
    EFFECTIVE = auto()


class Antenna(NamedTuple):
    kind: AntennaKind
    beam_deg: float | None = None
    azimuth_deg: float | None = None
    pattern: str = ""


class Edit(NamedTuple):
    """None keeps what the station has. The height is of the kind that its card shows."""

    freq_mhz: float | None = None
    erp_dbw: float | None = None
    height_m: float | None = None
    antenna: Antenna | None = None


class Card(NamedTuple):
    """A number that the station lacks is NaN."""

    freq_mhz: float
    erp_dbw: float
    height_m: float
    height_kind: HeightKind
    site_m: float
    antenna: Antenna


def height_of(station: Stations) -> tuple[float, HeightKind]:
    if is_aloft(station):
        return float(station.ant_amsl_m[0]), HeightKind.ABOVE_SEA
    for heights_m, kind in (
        (station.above_ground_m, HeightKind.ABOVE_GROUND),
        (station.ant_amsl_m, HeightKind.ABOVE_SEA),
        (station.mean_heff_m, HeightKind.EFFECTIVE),
    ):
        if not math.isnan(heights_m[0]):
            return float(heights_m[0]), kind
    return math.nan, HeightKind.ABOVE_GROUND


def power_of(station: Stations, presets: Presets) -> float:
    """Its ERP in dBW, from whichever column decides it."""
    return float(erp_dbw(station, presets, Statuses(1))[0])


def _antenna_of(station: Stations, reference: str) -> Antenna:
    """By the file's name, so that one which cannot be read is shown too."""
    beam_deg, azimuth_deg = (
        None if math.isnan(value) else float(value)
        for value in (station.beam_deg[0], station.azimuth[0] % 360)
    )
    if station.attenuation_db.known[0]:
        kind = AntennaKind.ATTENUATIONS
    elif reference.lower() not in NO_PATTERN:
        kind = AntennaKind.FILE
    elif station.beam_deg[0] < 360:
        kind = AntennaKind.BEAM
    else:
        kind = AntennaKind.OMNI
    return Antenna(
        kind, beam_deg, azimuth_deg, "" if reference.lower() in NO_PATTERN else reference
    )


def card_of(table: StationTable, row: int, station: Stations, presets: Presets) -> Card:
    index = table.index_of(fields.PATTERN)
    reference = "" if index is None else table.as_text(table.rows[row][index])
    return Card(
        float(station.freq_mhz[0]),
        power_of(station, presets),
        *height_of(station),
        float(station.site_m[0]),
        _antenna_of(station, reference),
    )
