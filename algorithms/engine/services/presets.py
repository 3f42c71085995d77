"""Planning values for what a station does not say. Users can replace each table."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..arrays import Floats, Texts
from ..formats.tables import TableRow, preset_path, read_table
from ..i18n import tr
from . import RECORDS, SERVICES

_BAND_COLUMNS = ("service", "from_mhz", "to_mhz")


def preset_rows(name: str, columns: Sequence[str], folder: Path | None) -> list[TableRow]:
    """Of the user's table or the built-in one, and then the rows that services bring."""
    path = preset_path(name, folder)
    brought = [
        TableRow(path, 0, {column: str(value) for column, value in cells.items()}, False)
        for service in RECORDS
        for cells in service.presets.get(name, ())
    ]
    return [*read_table(path, columns), *brought]


def service_in(row: TableRow, column: str = "service") -> str:
    if (service := row.text(column).lower()) not in SERVICES:
        raise row.error(
            tr("{name} must be one of {names}.", name=column, names=", ".join(SERVICES))
        )
    return service


@dataclass(frozen=True)
class _Band:
    service: str
    from_mhz: float
    to_mhz: float
    field_dbu: float
    ref_mhz: float
    db_per_decade: float

    @classmethod
    def of(cls, row: TableRow, column: str) -> _Band:
        db_per_decade = row.number("db_per_decade", 0.0)
        ref_mhz = row.number("ref_mhz") if db_per_decade else 1.0
        from_mhz, to_mhz, field_dbu = map(row.number, ("from_mhz", "to_mhz", column))
        if ref_mhz <= 0 or not 0 <= from_mhz < to_mhz:
            raise row.error(tr("frequencies must be positive, and from_mhz below to_mhz."))
        return cls(service_in(row), from_mhz, to_mhz, field_dbu, ref_mhz, db_per_decade)


@dataclass(frozen=True)
class FieldByBand:
    bands: tuple[_Band, ...]

    @classmethod
    def read(cls, path: Path, column: str, *more: str) -> FieldByBand:
        return cls.of(read_table(path, (*_BAND_COLUMNS, column, *more)), column)

    @classmethod
    def of(cls, rows: Sequence[TableRow], column: str) -> FieldByBand:
        return cls(tuple(_Band.of(row, column) for row in rows))

    def field_dbu(self, service: Texts, freq_mhz: Floats) -> Floats:
        """From the first band that fits, both its ends included; NaN where none does."""
        result = np.full(len(service), np.nan)
        for band in reversed(self.bands):
            fits = (
                (service == band.service) & (freq_mhz >= band.from_mhz) & (freq_mhz <= band.to_mhz)
            )
            slope_db = band.db_per_decade * np.log10(freq_mhz[fits] / band.ref_mhz)
            result[fits] = band.field_dbu + slope_db
        return result


SYSTEM_COLUMNS = ("gain_dbd", "rx_gain_db", "rx_min_dbw", "is_range")


@dataclass(frozen=True)
class Presets:
    minimum_fields: FieldByBand
    triggers: FieldByBand
    systems: dict[str, list[float]]
    typical_erp_dbw: dict[str, float]

    @classmethod
    def read(cls, own_folder: Path | None = None) -> Presets:
        def rows(name: str, *columns: str) -> list[TableRow]:
            return preset_rows(f"{name}.csv", columns, own_folder)

        systems = rows("mobile_systems", "system", *SYSTEM_COLUMNS)
        typical = rows("typical_transmitter", "service", "erp_dbw")
        minima = rows("minimum_field", *_BAND_COLUMNS, "emin_dbu", "ref_mhz", "db_per_decade")
        triggers = rows("coordination_trigger", *_BAND_COLUMNS, "trigger_dbu")
        return cls(
            FieldByBand.of(minima, "emin_dbu"),
            FieldByBand.of(triggers, "trigger_dbu"),
            {row.text("system").upper(): list(map(row.number, SYSTEM_COLUMNS)) for row in systems},
            {service_in(row): row.number("erp_dbw") for row in typical},
        )

    def system_values(self, systems: Texts) -> Floats:
        """By SYSTEM_COLUMNS, then by station; NaN for a system that is not in the table."""
        unknown = [np.nan] * len(SYSTEM_COLUMNS)
        values = [self.systems.get(name.upper(), unknown) for name in systems]
        return np.reshape(values, (-1, len(SYSTEM_COLUMNS))).T
