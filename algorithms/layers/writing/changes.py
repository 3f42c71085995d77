"""What a plan changed, written into the stations' own fields."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsField, QgsGeometry

from ...engine import station_fields
from ...engine.antennas import transmitter
from ...engine.arrays import Bools, Floats, Ints
from ...engine.field.settings import PredictionSettings
from ...engine.i18n import tr
from ...engine.progress import Progress
from ...engine.station_fields import StationField
from ...engine.stations import Stations
from ...engine.statuses import Statuses
from ...engine.terrain.height_basis import HeightBasis
from ..projection import Projection
from ..reading.station_table import StationTable
from ..styles import styling
from . import fields
from .outputs import Outputs

_HEIGHT_DECIMALS, DECIMALS = 3, 6
COORDINATE_AXES = {"lon": 0, "longitude": 0, "x": 0, "lat": 1, "latitude": 1, "y": 1}
# What each search adds besides r_mean_km. After another search they no longer hold.
SEARCH_RESULTS = (("moved_km", "change_db", "rho", "worst_id"), ("alone_pct",), ("cost", "q"))


class Changes:
    """`after` is what has become of the table's `rows`. The next step reads it as it is."""

    def __init__(self, table: StationTable, rows: Ints, after: Stations) -> None:
        self._table, self._rows, self._after = table, rows, after
        self._geometries: dict[int, QgsGeometry] = {}
        self._outdated: list[int] = []
        self._is_moved: Bools = np.zeros(len(rows), dtype=bool)

    def _put(self, index: int | None, name: str, values: Floats, where: Bools) -> None:
        if index is not None and where.any():
            self._table.rewrite(
                index, dict(zip(self._rows[where].tolist(), values[where].tolist()))
            )
        elif (where := where & ~np.isnan(values)).any():
            changed = dict(zip(self._rows[where].tolist(), values[where].tolist()))
            self._table.rewrite(fields.real(name), changed)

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
        self._outdated = list(present.values())
        self._record_basis(where, has_terrain=has_terrain)

    def _record_basis(self, where: Bools, *, has_terrain: bool) -> None:
        table, after = self._table, self._after
        is_given = table.site_is_given[self._rows] & ~self._is_moved
        has_old_site = table.basis.select(self._rows).has_old_site(after) & ~self._is_moved
        basis = HeightBasis.of(after, site_is_dem=~is_given, has_old_site=has_old_site)
        # With no terrain, a station that has no effective height has not failed to get one.
        where = where & (has_terrain | ~basis.has_failed)
        if where.any():
            texts = np.array(basis.texts())[where].tolist()
            table.rewrite_texts(
                station_fields.HEFF_FROM.name, dict(zip(self._rows[where].tolist(), texts))
            )

    def positions(self, before: Stations, where: Bools) -> None:
        """Fields that only repeat the coordinates follow them."""
        table, after = self._table, self._after
        projection, self._is_moved = Projection(table.crs, table.run.context), where
        old, new = np.full((2, 4, len(after)), np.nan)
        for station in np.flatnonzero(where).tolist():
            row = int(self._rows[station])
            lonlat_deg = after.lon_deg[station], after.lat_deg[station]
            was, point = table.geometry(row).vertexAt(0), projection.point(*lonlat_deg)
            self._geometries[row] = QgsGeometry.fromPointXY(point).coerceToType(table.wkb_type)[0]
            old[:, station] = before.lon_deg[station], before.lat_deg[station], was.x(), was.y()
            new[:, station] = *lonlat_deg, point.x(), point.y()
        for name, axis in COORDINATE_AXES.items():
            if (index := table.find(name)) is None:
                continue
            cells = [table.rows[row][index] for row in self._rows]
            numbers = np.array([cell if type(cell) in (int, float) else np.nan for cell in cells])
            for kind in (axis, axis + 2):
                repeats = np.isclose(numbers, old[kind], rtol=1e-6, atol=1e-4)
                self._put(index, "", new[kind], repeats)

    def write(
        self,
        outputs: Outputs,
        results: Mapping[str, Floats | list[str]],
        label: tuple[str, int, str],
        progress: Progress,
        *,
        others: bool = True,
    ) -> None:
        """The stations as OUTPUT; with `others`, those outside the plan too, with no results."""
        table = self._table
        made: list[QgsField] = []
        columns: list[Sequence[Any]] = []
        for name, values in results.items():
            made.append(
                fields.text(name) if isinstance(values, list) else fields.number(name, DECIMALS)
            )
            columns.append(values if isinstance(values, list) else fields.rounded(values, DECIMALS))
        present = [name.lower() for name in table.fields.names()]
        earlier = [
            n for names in SEARCH_RESULTS if {"r_mean_km", *names} <= set(present) for n in names
        ]
        for name in sorted(set(results) & set(present) - {"r_mean_km", *earlier}):
            table.run.warn(tr("In the output, a result replaces the field '{name}'.", name=name))
        layout = fields.StationRows(
            table,
            made,
            [*self._outdated, *map(present.index, earlier)],
            criteria=table.run.criteria,
        )
        style = styling.planned(layout.name_field, *label)
        sink = outputs.layer("OUTPUT", layout.fields, table.wkb_type, table.crs, style)
        by_row = dict(zip(self._rows.tolist(), zip(*columns)))
        shown = range(len(table)) if others else self._rows.tolist()
        for row in progress.each(shown, len(shown)):
            attributes = layout.attributes(row, by_row.get(row, [None] * len(made)))
            sink.add(self._geometries.get(row, table.geometry(row)), attributes)
