"""The service radii that Pavliouk read off the curves of ITU-R P.370 (his Tables 2 to 7).

A radius depends only on the effective height and on the field that 1 kW must give, so the six
tables merge into one surface for VHF and one for UHF, each linear between its cells.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Floats, Ints, Numbers
from ..formats.tables import RESOURCES, read_table
from ..i18n import tr
from ..statuses import Statuses
from .model import KILOWATT_DBW, Model, Paths, outside, refuse_outside

if TYPE_CHECKING:
    from .catalogue import ModelSettings

_VHF_UP_TO_MHZ = 230.0
# Table 4 prints "14." here, with its last digit lost. (Table, ERP in dBW, height in m.)
_CUT_SHORT = (4, 20, 100)


@dataclass(frozen=True)
class _Surface:
    heights_m: Floats
    fields_dbu: Floats  # descending
    radii_km: Floats  # by field, then height

    def radius_km(self, level: Ints | int, heff_m: Numbers) -> Floats:
        position = np.interp(heff_m, self.heights_m, np.arange(len(self.heights_m)))
        column = np.minimum(position.astype(int), len(self.heights_m) - 2)
        low_km, high_km = self.radii_km[level, column], self.radii_km[level, column + 1]
        return np.asarray(low_km + (high_km - low_km) * (position - column))

    def field_dbu(self, distance_km: Numbers, heff_m: Numbers) -> Floats:
        level = np.zeros(np.broadcast(distance_km, heff_m).shape, dtype=int)
        for inner in range(1, len(self.fields_dbu) - 1):
            level += self.radius_km(inner, heff_m) <= distance_km
        near_km, far_km = self.radius_km(level, heff_m), self.radius_km(level + 1, heff_m)
        near_dbu, far_dbu = self.fields_dbu[level], self.fields_dbu[level + 1]
        return np.asarray(
            near_dbu + (far_dbu - near_dbu) * (distance_km - near_km) / (far_km - near_km)
        )


@lru_cache(maxsize=2)
def _surface(band: str) -> _Surface:
    columns = ("table", "erp_dbw", "heff_m", "emin_dbu", "radius_km")
    by_height: dict[float, dict[float, float]] = {}
    for row in read_table(RESOURCES / "tables" / "p370_service_radius.csv", columns):
        table, erp_dbw, heff_m, emin_dbu, radius_km = map(row.number, columns)
        if row.text("band") == band and (table, erp_dbw, heff_m) != _CUT_SHORT:
            by_height.setdefault(heff_m, {})[emin_dbu - (erp_dbw - KILOWATT_DBW)] = radius_km
    heights_m = sorted(by_height)
    fields_dbu = sorted({field for cells in by_height.values() for field in cells}, reverse=True)
    radii_km = [np.interp(fields_dbu, *np.array(sorted(by_height[h].items())).T) for h in heights_m]
    return _Surface(np.array(heights_m), np.array(fields_dbu), np.array(radii_km).T)


class P370Tables(Model):
    name = "ITU-R P.370 tables"
    has_time_variation = False

    def field_dbu(self, paths: Paths) -> Floats:
        vhf, uhf = (_surface(b).field_dbu(paths.distance_km, paths.heff_m) for b in ("VHF", "UHF"))
        return np.broadcast_to(self._by_band(paths, vhf, uhf), paths.shape)

    def range_km(self, paths: Paths) -> tuple[Numbers, Numbers]:
        nearest, farthest = (
            self._by_band(
                paths, *(_surface(b).radius_km(end, paths.heff_m) for b in ("VHF", "UHF"))
            )
            for end in (0, -1)
        )
        return nearest, farthest

    @staticmethod
    def _by_band(paths: Paths, vhf: Floats, uhf: Floats) -> Floats:
        return np.where(np.less_equal(paths.freq_mhz, _VHF_UP_TO_MHZ), vhf, uhf)

    def screen(self, paths: Paths, statuses: Statuses) -> None:
        refuse_outside(statuses, self.name, "freq_mhz", paths.freq_mhz, 30, 1000)
        refuse_outside(statuses, self.name, "rx_m", paths.rx_height_m, 10, 10)
        refuse_outside(statuses, self.name, tr("the time percentage"), paths.time_pct, 50, 50)
        refuse_outside(
            statuses, self.name, tr("the location percentage"), paths.location_pct, 50, 50
        )
        low_m, high_m = _surface("VHF").heights_m[[0, -1]]
        statuses.caution_where(
            ~np.isnan(outside(paths.heff_m, low_m, high_m, len(statuses))),
            tr(
                "an effective antenna height is outside the tables' range of {low:g} to {high:g} "
                "m, so the nearest limit was used.",
                low=low_m,
                high=high_m,
            ),
        )


def from_settings(settings: ModelSettings) -> Model:
    return P370Tables()
