"""What a plan changed, written into the stations' own columns."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np

from ..engine import station_fields
from ..engine.antennas import transmitter
from ..engine.arrays import Bools, Floats, Ints
from ..engine.field.settings import PredictionSettings
from ..engine.services import BROADCAST, FIXED_RX_M, MOBILE_RX_M
from ..engine.station_fields import StationField
from ..engine.stations import Stations
from ..engine.statuses import Statuses
from ..engine.terrain.height_basis import HeightBasis
from .station_cells import StationCells

_HEIGHT_DECIMALS = 3
# What each search adds besides r_mean_km. After another search they no longer hold.
SEARCH_RESULTS = (("moved_km", "change_db", "rho", "worst_id"), ("alone_pct",), ("cost", "q"))
DESIGN_RESULTS = ("cost", "served_pct", "alone_pct", "q", "rise_db")


def earlier_results(present: Collection[str]) -> list[str]:
    """Those of the columns that an earlier search wrote, known by their company."""
    groups = [*(("r_mean_km", *names) for names in SEARCH_RESULTS), DESIGN_RESULTS]
    found = (name for names in groups if set(names) <= set(present) for name in names)
    return [name for name in dict.fromkeys(found) if name != "r_mean_km"]


class StationChanges:
    """`after` is what has become of the table's `rows`. The next step reads it as it is."""

    def __init__(self, table: StationCells, rows: Ints, after: Stations) -> None:
        self._table, self._rows, self._after = table, rows, after
        # The columns of effective heights on azimuths that the plan does not have.
        self.outdated: list[int] = []
        self.is_moved: Bools = np.zeros(len(rows), dtype=bool)

    def _put(self, index: int | None, name: str, values: Floats, where: Bools) -> None:
        if index is not None and where.any():
            self._table.rewrite(
                index, dict(zip(self._rows[where].tolist(), values[where].tolist()))
            )
        elif (where := where & ~np.isnan(values)).any():
            changed = dict(zip(self._rows[where].tolist(), values[where].tolist()))
            self._table.rewrite(name, changed)

    def put(self, field: StationField, values: Floats, where: Bools) -> None:
        self._put(self._table.index_of(field), field.name, values, where)

    def _is_filled(self, field: StationField) -> Bools:
        texts = self._table.texts(self._table.index_of(field))
        return np.array([bool(texts[row]) for row in self._rows], dtype=bool)

    def powers(self, where: Bools, settings: PredictionSettings) -> None:
        """Every field that told the old power tells the new one."""
        after = self._after
        erp_dbw = transmitter.erp_dbw(after, settings.presets, Statuses(len(after)))
        erp_w, is_told = 10 ** (erp_dbw / 10), ~np.isnan(after.power_w) & np.isnan(after.erp_dbw)
        self.put(station_fields.POWER_W, after.power_w, where & ~np.isnan(after.power_w))
        for field, values in ((station_fields.ERP_KW, erp_w / 1000), (station_fields.ERP_W, erp_w)):
            self.put(field, values, where & (filled := self._is_filled(field)))
            is_told |= filled
        is_due = self._is_filled(station_fields.ERP_DBW) | ~is_told
        self.put(station_fields.ERP_DBW, erp_dbw, where & is_due)

    def heights(self, where: Bools, *, has_terrain: bool) -> None:
        """With a terrain, every station gets its effective heights, so none is needed next."""
        table, after, by_azimuth = self._table, self._after, self._after.heff_by_azimuth_m
        for field in station_fields.ANTENNA_HEIGHT:
            everywhere = has_terrain and field is station_fields.SITE_M
            self.put(field, getattr(after, field.name).round(_HEIGHT_DECIMALS), where | everywhere)
        where = where | has_terrain
        mean = table.find("heff_m") if has_terrain else table.index_of(station_fields.HEFF_M)
        self._put(mean, "heff_m", after.heff_m.round(_HEIGHT_DECIMALS), where)
        values_m = by_azimuth.values.round(_HEIGHT_DECIMALS)
        for name, end in (("heff_min", np.fmin), ("heff_max", np.fmax)):
            if has_terrain or table.find(name) is not None:
                self._put(table.find(name), name, end.reduce(values_m, 1, initial=np.nan), where)
        present = table.azimuth_fields(station_fields.HEFF_BY_AZIMUTH)
        for azimuth, heff_m in zip(by_azimuth.azimuths_deg.astype(int).tolist(), values_m.T):
            self._put(present.pop(azimuth, None), f"heff_{azimuth:03d}", heff_m, where)
        self.outdated = list(present.values())
        self._record_basis(where, has_terrain=has_terrain)

    def _record_basis(self, where: Bools, *, has_terrain: bool) -> None:
        table, after = self._table, self._after
        is_given = table.site_is_given[self._rows] & ~self.is_moved
        has_old_site = table.basis.select(self._rows).has_old_site(after) & ~self.is_moved
        basis = HeightBasis.of(after, site_is_dem=~is_given, has_old_site=has_old_site)
        # With no terrain, a station that has no effective height has not failed to get one.
        where = where & (has_terrain | ~basis.has_failed)
        if where.any():
            texts = np.array(basis.texts())[where].tolist()
            table.rewrite_texts(
                station_fields.HEFF_FROM.name, dict(zip(self._rows[where].tolist(), texts))
            )


def keep_receiver_height(
    table: StationCells, stations: Stations, zones: PredictionSettings
) -> None:
    """A plan holds only for its receivers, so a height that is not the usual one goes with it."""
    rx_m, is_mobile = zones.receiver_m(stations), stations.service == "land_mobile"
    is_unusual = np.isnan(stations.rx_m) & (rx_m != np.where(is_mobile, MOBILE_RX_M, FIXED_RX_M))
    is_broadcast = np.isin(stations.service, ("", *BROADCAST))
    if len(rows := np.flatnonzero(is_unusual & (is_mobile | is_broadcast))):
        index = table.index_of(station_fields.RX_M)
        field = station_fields.RX_M.name if index is None else index
        table.rewrite(field, dict(zip(rows.tolist(), rx_m[rows].tolist())))
