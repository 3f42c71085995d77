"""The parameters that go with a station layer."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import lru_cache

from ...engine import station_fields as fields
from ...engine.i18n import tr, translator
from ...engine.services import RECORDS, SERVICES
from ...engine.station_fields import StationField
from . import parameters
from .parameters import Parameter


def label_of(field: StationField) -> str:
    return _labels(translator())[field]


@lru_cache(1)
def _labels(_language: object) -> dict[StationField, str]:
    """Kept, since loading the plugin asks for a thousand."""
    return {
        fields.ID: tr("Identifier"),
        fields.NAME: tr("Name"),
        fields.SERVICE: tr("Service"),
        fields.FREQ_MHZ: tr("Frequency, MHz"),
        fields.BW_MHZ: tr("Bandwidth, MHz"),
        fields.MAST_M: tr("Antenna above ground, m"),
        fields.SITE_M: tr("Ground above sea, m"),
        fields.ANT_AMSL_M: tr("Antenna above sea, m"),
        fields.HEFF_M: tr("Mean effective height, m"),
        fields.ERP_DBW: tr("ERP, dBW"),
        fields.ERP_KW: tr("ERP, kW"),
        fields.ERP_W: tr("ERP, W"),
        fields.POWER_W: tr("Transmitter power, W"),
        fields.GAIN_DBD: tr("Antenna gain, dBd"),
        fields.LOSS_DB: tr("Feeder loss, dB"),
        fields.EMIN_DBU: tr("Minimum field, dB(µV/m)"),
        fields.RADIUS_KM: tr("Known radius, km"),
        fields.RX_M: tr("Receiver height, m"),
        fields.TIME_SHARE: tr("Share of the year on air"),
        fields.WEIGHT: tr("Station weight"),
        fields.PATTERN: tr("Pattern file"),
        fields.AZIMUTH: tr("Antenna azimuth, °"),
        fields.TILT: tr("Mechanical downtilt, °"),
        fields.BEAM_DEG: tr("Half-power beamwidth, °"),
        fields.SYSTEM: tr("System, such as GSM"),
        fields.RX_GAIN_DB: tr("Receiver's gain, dB"),
        fields.RX_MIN_DBW: tr("Receiver's sensitivity, dBW"),
        fields.LINK_KM: tr("Link length, km"),
        fields.COORD_KM: tr("Agreed coordination distance, km"),
        fields.TRIG_DBU: tr("Trigger field, dB(µV/m)"),
        fields.RECEIVE: tr("Receive only"),
        fields.COUNTRY: tr("Country"),
        fields.POL: tr("Polarisation"),
        fields.SFN: tr("Single-frequency network"),
        fields.PROPOSED: tr("Proposed"),
        fields.DELAY_US: tr("Static delay, µs"),
        fields.FIXED: tr("Fixed"),
        fields.OFFSET12: tr("Line offset, twelfths"),
        fields.MIN_R_KM: tr("Required radius, km"),
        fields.CHANNEL: tr("Channel"),
        fields.CHANNELS: tr("Allowed channels"),
        fields.DEMAND: tr("Channels wanted"),
        fields.PROGRAMME: tr("Programme"),
    }


def stations(needs: str, *more_kinds: object, optional: bool = False) -> Parameter:
    found = tr("Points in any CRS. Fields are found by name, and the log says which were taken.")
    return parameters.layer(
        "INPUT",
        tr("Stations"),
        f"{found} {needs}",
        parameters.POINTS,
        *more_kinds,
        optional=optional,
    )


def _typed_label(field: StationField) -> str:
    return tr("{label} (where a station has none)", label=label_of(field))


def _typed_help(field: StationField) -> str:
    return tr("Serves for each station that has no {name} of its own.", name=field.name)


def typed(field: StationField, decimals: int = 3) -> Parameter:
    # The dialog could not show a lower limit with more decimals than its box has.
    low = max(field.low, 10**-decimals) if field.low > 0 else field.low
    label, help_text = _typed_label(field), _typed_help(field)
    return parameters.number(
        field.value_parameter, label, help_text, None, (low, field.high), decimals=decimals
    )


def typed_text(field: StationField) -> Parameter:
    return parameters.text(field.value_parameter, _typed_label(field), _typed_help(field))


def pattern_folder() -> Parameter:
    return parameters.path(
        "PATTERN_FOLDER",
        tr("Folder of pattern files"),
        tr("For the field pattern. The layer's folder and the project's are searched too."),
        folder=True,
    )


def service_titles() -> dict[str, str]:
    """By the code that a station's `service` holds."""
    return {service.code: service.title() for service in RECORDS}


def service_options(codes: Iterable[str]) -> list[str]:
    titles = service_titles()
    return [f"{titles[code]} ({code})" for code in codes]


def typed_service() -> Parameter:
    field = fields.SERVICE
    options = [tr("Not set"), *service_options(SERVICES)]
    return parameters.choice(
        field.value_parameter, _typed_label(field), _typed_help(field), options
    )


def field_overrides(wanted: Iterable[StationField]) -> Iterator[Parameter]:
    for field in (fields.ID, fields.NAME, *wanted):
        picker = parameters.field(
            field.field_parameter,
            tr("Column: {label}", label=label_of(field)),
            tr("Pick a column only if it is not called {name}.", name=field.name),
        )
        picker.setMetadata({parameters.STATION_COLUMN: field.name})
        yield picker
