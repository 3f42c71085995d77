"""Units, their spellings, and conversion between them."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..formats.keys import key_of
from .languages import words_of

_SPELLINGS = {
    "m": "meter meters metre metres м метр метры метров",
    "ft": "feet foot фут футы",
    "km": "км",
    "mi": "mile miles",
    "hz": "гц",
    "khz": "кгц",
    "mhz": "мгц",
    "ghz": "ггц",
    "w": "watt watts вт ватт",
    "milliw": "",
    "kw": "kilowatt kilowatts квт",
    "dbw": "дбвт",
    "dbm": "дбм дбмвт",
    "dbkw": "dbk дбквт",
    "dbd": "дбд",
    "dbi": "дби дбі",
    "db": "дб",
    "dbu": "dbμvm dbuvm dbμv dbuv дбмквм дбмкв",
    "deg": "degree degrees град гр градусы",
    "pct": "percent",
}
UNIT_BY_KEY = {key: unit for unit, others in _SPELLINGS.items() for key in (unit, *others.split())}
UNIT_BY_KEY |= {key_of(word.text): word.meaning for word in words_of("unit")}
UNIT_BY_KEY |= {key_of(word.text): "deg" for word in words_of("part") if word.meaning == "deg"}
_DBW_OFFSETS = {"dbw": 0.0, "dbm": -30.0, "dbkw": 30.0}
DIPOLE_DBI = 2.15
_WRITTEN = "m ft km mi Hz kHz MHz GHz W kW dBW dBm dBkW dBd dBi dB dBu deg pct"
NAMES = {name.lower(): name for name in _WRITTEN.split()} | {"milliw": "mW"}


@dataclass(frozen=True)
class Kind:
    """A quantity. `factors` lead to its first unit. With no `usual` unit, one must be stated."""

    factors: dict[str, float]
    parameter: str = ""
    usual: str = ""

    def convert(self, value: float, unit: str, target: str) -> float:
        if unit == target:
            return value
        if self is GAIN:
            return value - DIPOLE_DBI
        if unit in _DBW_OFFSETS and target == "dbw":
            return value + _DBW_OFFSETS[unit]
        if unit in _DBW_OFFSETS:
            return 10 ** (min(value + _DBW_OFFSETS[unit], 300) / 10) / self.factors[target]
        if target == "dbw":
            return 10 * math.log10(value * self.factors[unit]) if value > 0 else -math.inf
        return value * self.factors[unit] / self.factors[target]


_HERTZ = {"mhz": 1, "khz": 1e-3, "ghz": 1e3, "hz": 1e-6}
HEIGHT = Kind({"m": 1, "ft": 0.3048}, "HEIGHT_UNIT", "m")
DISTANCE = Kind({"km": 1, "m": 1e-3, "mi": 1.609344}, usual="km")
FREQUENCY = Kind(_HERTZ, "FREQ_UNIT", "mhz")
BANDWIDTH = Kind(_HERTZ, "BW_UNIT")
POWER = Kind(
    {"w": 1, "kw": 1e3, "milliw": 1e-3, **dict.fromkeys(_DBW_OFFSETS, math.nan)}, "POWER_UNIT"
)
SENSITIVITY = Kind(dict.fromkeys(("dbw", "dbm"), math.nan))
GAIN = Kind({"dbd": 1, "dbi": 1}, "GAIN_UNIT")
DECIBELS = Kind({"db": 1}, usual="db")
FIELD = Kind({"dbu": 1}, usual="dbu")
ANGLE = Kind({"deg": 1}, usual="deg")
RATIO = Kind({"": 1, "pct": 0.01})
