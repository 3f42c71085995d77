"""A designed network as features: its stations, their zones, the gaps and the curve."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsField, QgsGeometry, QgsWkbTypes

from ...engine import station_fields
from ...engine.geometry.shapes import area_km2, from_shapely
from ...engine.placement.design.designing import Design
from ...engine.placement.design.existing import is_pinned
from ...engine.placement.design.settings import DesignSettings
from ...engine.placement.territory.ground import Area, Ground
from ...engine.progress import Progress
from ...engine.stations import Stations
from ...engine.terrain.height_basis import HeightBasis
from ...runs.station_changes import DESIGN_RESULTS
from ...runs.used_models import edition_in
from ..projection import Projection
from ..reading.station_table import StationTable
from ..run import Run, plain
from ..styles import channel_styles, styling
from . import fields
from .outputs import Outputs

Row = dict[str, Any]

_NUMBERS = (
    *("freq_mhz", "bw_mhz", "power_w", "gain_dbd", "erp_dbw", "mast_m", "beam_deg", "azimuth"),
    *("delay_us", "emin_dbu", "rx_m", "site_m", "heff_m"),
)
_TEXTS = ("service", "pol", "system", "sfn")
_INTEGERS = ("channel", "proposed", "old_mast")
_DECIMALS = 6


def _station_row(stations: Stations, row: int) -> Row:
    heff_m, one = stations.heff_by_azimuth_m, stations[row : row + 1]
    names = [*_NUMBERS, *(f"heff_{azimuth:03.0f}" for azimuth in heff_m.azimuths_deg)]
    values = [*(getattr(stations, name)[row] for name in _NUMBERS), *heff_m.values[row].round(2)]
    return {
        **dict(zip(names, fields.rounded(values, _DECIMALS))),
        **{name: getattr(one, name)[0] or None for name in _TEXTS},
        "at": (float(one.lon_deg[0]), float(one.lat_deg[0])),
    }


class DesignRows:
    """A row for each new station, and then for each existing one, with all its attributes."""

    def __init__(
        self,
        run: Run,
        design: Design,
        settings: DesignSettings,
        table: StationTable | None,
        existing: Stations,
    ) -> None:
        found, count = design.verified, len(design.cost)
        existing = replace(existing, rx_m=settings.zones.receiver_m(existing))
        self.rows = self._new(design, settings, set(table.ids) if table else set())
        self.raster = settings.channels
        self._is_pinned = is_pinned(existing, settings.service)
        self._given: dict[str, QgsField] = {}
        if table is not None:
            self.rows += [self._existing(table, existing, row) for row in range(len(table))]
        for row, rise_db in zip(design.existing.rows, fields.rounded(found.rise_db, 3)):
            self.rows[count + row]["rise_db"] = rise_db
        serving = [*range(count), *(count + design.existing.rows[design.existing.serves])]
        self.serving = [self.rows[row] for row in serving]
        costs = np.append(design.cost, np.zeros(len(serving) - count))
        for place, (row, result) in enumerate(zip(self.serving, found.results)):
            shares = 100 * found.served[place], 100 * found.alone[place]
            values = costs[place], *shares, result.q if result else np.nan
            row.update(zip(DESIGN_RESULTS, fields.rounded(values, _DECIMALS)))
        for place, row in enumerate(self.rows[:count]):
            row["status"] = run.reword(found.statuses.text(place))
        heights = sorted(
            {
                name
                for row in self.rows
                for name in row
                if name[5:].isdecimal() and name[:5] == "heff_"
            }
        )
        self._fields = [
            *map(fields.text, ("id", "name", *_TEXTS)),
            *map(fields.integer, _INTEGERS),
            *(fields.number(name, _DECIMALS) for name in (*_NUMBERS, *DESIGN_RESULTS, *heights)),
            fields.text("heff_from"),
        ]
        names = {field.name() for field in self._fields} | {"status", "fid"}
        self._fields += [field for name, field in self._given.items() if name not in names]

    @staticmethod
    def _new(design: Design, settings: DesignSettings, taken: set[str]) -> list[Row]:
        stations = design.verified.serving[: len(design.cost)]
        rx_m, sources = (
            settings.zones.receiver_m(stations),
            HeightBasis.of(stations, site_is_dem=True).texts(),
        )
        ids = (str(number) for number in range(1, len(taken) + len(stations) + 1))
        return [
            _station_row(stations, row)
            | {
                "id": station_id,
                "channel": int(settings.channels.channels[design.channel[row]]),
                "rx_m": float(rx_m[row]),
                "proposed": 1,
                "old_mast": int(design.on_existing_mast[row]),
                "heff_from": sources[row],
            }
            for row, station_id in zip(range(len(stations)), (n for n in ids if n not in taken))
        ]

    def _existing(self, table: StationTable, stations: Stations, row: int) -> Row:
        """What was read of it goes under the usual names, since those would hide its own."""
        found: Row = {}
        columns = {name: index for index, name in enumerate(table.fields.names())}
        for name, index in (columns | table.carried_fields()).items():
            field, cell = table.fields.at(index), table.rows[row][index]
            self._given[name.lower()] = QgsField(
                name, field.type(), "", field.length(), field.precision()
            )
            self._given[name.lower()].setAlias(field.alias() if name == field.name() else "")
            found[name.lower()] = plain(cell)
        one = stations[row : row + 1]
        source = HeightBasis.of(one, site_is_dem=not table.site_is_given[row]).texts()[0]
        channel = table.texts(table.find(station_fields.CHANNEL.name))[row]
        found |= dict.fromkeys((*DESIGN_RESULTS, "old_mast")) | _station_row(stations, row)
        return found | {
            "id": table.ids[row],
            "name": table.names[row] or None,
            "channel": int(channel) if channel.isdecimal() else None,
            "proposed": int(self._is_pinned[row]),
            "heff_from": source,
            "status": table.statuses.text(row),
        }

    @property
    def labels(self) -> list[str]:
        """Of the serving stations."""
        return [row.get("name") or row["id"] for row in self.serving]

    def layout(self, more: Sequence[QgsField] = ()) -> list[QgsField]:
        names = {field.name() for field in more}
        kept = [field for field in self._fields if field.name().lower() not in names]
        return [*kept, *more, fields.text("status")]


def _cells(layout: Sequence[QgsField], row: Row) -> list[Any]:
    return [row.get(field.name().lower()) for field in layout]


def write_stations(
    outputs: Outputs, run: Run, crs: QgsCoordinateReferenceSystem, rows: DesignRows
) -> None:
    layout, projection = rows.layout(), Projection(crs, run.context)
    for name, some in (("OUTPUT", rows.serving), ("ALL_STATIONS", rows.rows)):
        if name == "OUTPUT" or outputs.wants(name):
            style = channel_styles.plan("name", rows.raster)
            sink = outputs.layer(name, fields.collect(layout), QgsWkbTypes.Type.Point, crs, style)
            for row in some:
                is_placed = not np.isnan(row["at"]).any()
                point = QgsGeometry.fromPointXY(projection.point(*row["at"])) if is_placed else None
                sink.add(point, _cells(layout, row))


def write_zones(
    outputs: Outputs,
    run: Run,
    crs: QgsCoordinateReferenceSystem,
    rows: DesignRows,
    design: Design,
    model: str,
    progress: Progress,
) -> None:
    if not outputs.wants("ZONES"):
        return
    numbers = "area_km2", "noise_km2", "usable_dbu"
    more = [
        *(fields.number(name, _DECIMALS) for name in numbers),
        *map(fields.text, ("model", "edition")),
    ]
    layout, projection = rows.layout(more), Projection(crs, run.context)
    style = styling.zones("id", styling.SERVICE_COLOUR)
    sink = outputs.layer("ZONES", fields.collect(layout), QgsWkbTypes.Type.MultiPolygon, crs, style)
    for row, result in progress.each(zip(rows.serving, design.verified.results), len(rows.serving)):
        values = fields.rounded((getattr(result, name, np.nan) for name in numbers), _DECIMALS)
        cells = (
            row | dict(zip(numbers, values)) | {"model": model, "edition": edition_in(run, model)}
        )
        shape = projection.polygon(result.lonlat) if result and result.lonlat else None
        sink.add(shape, _cells(layout, cells))


def write_gaps(
    outputs: Outputs,
    run: Run,
    crs: QgsCoordinateReferenceSystem,
    ground: Ground,
    covered: Area,
    progress: Progress,
) -> None:
    layout = fields.collect([fields.number(name, _DECIMALS) for name in ("area_km2", "share_pct")])
    sink = outputs.layer("GAPS", layout, QgsWkbTypes.Type.MultiPolygon, crs, styling.gaps)
    left = progress.aside(lambda: ground.territory.geometry.difference(covered.geometry))
    shape = from_shapely(left)
    gaps = [(area_km2([rings]), rings) for rings in (ground.plane.on_globe(shape) if shape else [])]
    projection = Projection(crs, run.context)
    for km2, rings in progress.each(sorted(gaps, key=lambda gap: -gap[0]), len(gaps)):
        values = fields.rounded([km2, 100 * km2 / ground.area_km2], _DECIMALS)
        sink.add(projection.polygon([rings]), values)


def write_curve(outputs: Outputs, design: Design) -> None:
    if not outputs.wants("CURVE"):
        return
    numbers = [fields.number(name, _DECIMALS) for name in ("cost", "coverage")]
    sink = outputs.table(
        "CURVE", fields.collect([*numbers, *map(fields.integer, ("stations", "verified"))])
    )
    for point in design.curve:
        values = fields.rounded([point.cost, point.coverage], _DECIMALS)
        sink.add(None, [*values, point.stations, int(point.is_verified)])
