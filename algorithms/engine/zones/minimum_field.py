"""The field at which each broadcast service ends, where the station does not say."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..arrays import Floats, Texts
from ..formats.tables import TableRow, preset_path, read_table
from ..i18n import tr
from ..services import SERVICES


@dataclass(frozen=True)
class _Band:
    service: str
    from_mhz: float
    to_mhz: float
    emin_dbu: float
    ref_mhz: float
    db_per_decade: float

    @classmethod
    def of(cls, row: TableRow) -> _Band:
        db_per_decade = row.number("db_per_decade", 0.0)
        ref_mhz = row.number("ref_mhz") if db_per_decade else 1.0
        from_mhz, to_mhz, emin_dbu = map(row.number, ("from_mhz", "to_mhz", "emin_dbu"))
        if ref_mhz <= 0 or not 0 <= from_mhz < to_mhz:
            raise row.error(tr("frequencies must be positive, and from_mhz below to_mhz."))
        if row.text("service").lower() not in SERVICES:
            raise row.error(tr("service must be one of {names}.", names=", ".join(SERVICES)))
        return cls(row.text("service").lower(), from_mhz, to_mhz, emin_dbu, ref_mhz, db_per_decade)


@dataclass(frozen=True)
class MinimumFields:
    bands: tuple[_Band, ...]

    @classmethod
    def read(cls, own_folder: Path | None = None) -> MinimumFields:
        columns = ("service", "from_mhz", "to_mhz", "emin_dbu", "ref_mhz", "db_per_decade")
        rows = read_table(preset_path("minimum_field.csv", own_folder), columns)
        return cls(tuple(map(_Band.of, rows)))

    def field_dbu(self, service: Texts, freq_mhz: Floats) -> Floats:
        """From the first band that fits, both its ends included; NaN where none does."""
        result = np.full(len(service), np.nan)
        for band in reversed(self.bands):
            fits = (
                (service == band.service) & (freq_mhz >= band.from_mhz) & (freq_mhz <= band.to_mhz)
            )
            slope_db = band.db_per_decade * np.log10(freq_mhz[fits] / band.ref_mhz)
            result[fits] = band.emin_dbu + slope_db
        return result
