"""What the fields of a station layer are called in dialogs, forms and attribute tables."""

from __future__ import annotations

from functools import lru_cache

from . import station_fields as fields
from .i18n import tr, translator
from .station_fields import StationField


def label_of(field: StationField) -> str:
    return _labels(translator())[field]


def labels_by_name() -> dict[str, str]:
    return {field.name: label for field, label in _labels(translator()).items()}


@lru_cache(1)
def _labels(_language: object) -> dict[StationField, str]:
    """Kept, since loading the plugin asks for a thousand."""
    return {
        fields.ID: tr("Identifier"),
        fields.NAME: tr("Name"),
        fields.SERVICE: tr("Service"),
        fields.FREQ_MHZ: tr("Frequency, MHz"),
        fields.BW_MHZ: tr("Bandwidth, MHz"),
        fields.MAST_M: tr("Antenna height above ground, m"),
        fields.SITE_M: tr("Site altitude, m"),
        fields.ANT_AMSL_M: tr("Antenna height above sea level, m"),
        fields.HEFF_M: tr("Mean effective antenna height, m"),
        fields.ERP_DBW: tr("ERP, dBW"),
        fields.ERP_KW: tr("ERP, kW"),
        fields.ERP_W: tr("ERP, W"),
        fields.POWER_W: tr("Transmitter power, W"),
        fields.GAIN_DBD: tr("Antenna gain, dBd"),
        fields.LOSS_DB: tr("Feeder loss, dB"),
        fields.EMIN_DBU: tr("Minimum field strength, dB(µV/m)"),
        fields.RADIUS_KM: tr("Known radius, km"),
        fields.RX_M: tr("Receiver height, m"),
        fields.TIME_SHARE: tr("Share of the year on air"),
        fields.WEIGHT: tr("Station weight"),
        fields.PATTERN: tr("Pattern file"),
        fields.AZIMUTH: tr("Antenna azimuth, °"),
        fields.TILT: tr("Mechanical downtilt, °"),
        fields.BEAM_DEG: tr("Half-power beamwidth, °"),
        fields.SYSTEM: tr("System, such as GSM"),
        fields.RX_GAIN_DB: tr("Receiving antenna gain, dB"),
        fields.RX_MIN_DBW: tr("Receiver sensitivity, dBW"),
        fields.LINK_KM: tr("Link length, km"),
        fields.COORD_KM: tr("Agreed coordination distance, km"),
        fields.TRIG_DBU: tr("Trigger field strength, dB(µV/m)"),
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
        fields.DEMAND: tr("Number of channels needed"),
        fields.PROGRAMME: tr("Programme"),
    }
