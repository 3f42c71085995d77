"""The people served, by zone and by region, as features."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle, QgsWkbTypes

from ...engine.coverage.population_report import MOST_LISTED, RegionCount, ZoneCount
from ...engine.coverage.served import Served, Tally
from ...engine.errors import RadioZonesError
from ...engine.geometry.report_map import thinned
from ...engine.geometry.shapes import Shape, bounds, valid_geometry
from ...engine.i18n import tr
from ...engine.progress import Progress
from ...engine.statuses import is_failure, ok_with
from ...runs.charged_zones import caution_on_coordination_zones
from ..projection import Projection, flat_multipolygon
from ..reading.polygons import labels_of, read_borders, shapes_of
from ..reading.station_table import StationTable
from ..reading.table import Table
from ..run import Run
from ..styles import styling
from . import fields
from .outputs import Outputs

_DECIMALS = 4
_POLYGONS = QgsWkbTypes.Type.MultiPolygon


def _numbers(*names: str) -> list[Any]:
    return [fields.number(name, _DECIMALS) for name in names]


def read_zones(table: StationTable, progress: Progress) -> list[Shape]:
    """A zone's cautions pass on to its count; a row with no zone keeps its reason."""
    projection, earlier = Projection(table.crs, table.run.context), table.earlier_statuses()
    zones: list[Shape] = []
    areas = table.texts(table.find("area_km2"))
    for row in progress.each(range(len(table)), len(table)):
        try:
            zones.append(projection.lonlat(table.geometry(row))[0])
        except RadioZonesError as error:
            zones.append([])
            table.statuses.fail(row, str(error))
        table.statuses.inherit(row, earlier[row])
        # Interference may leave nothing of a zone, which is a result.
        if not zones[-1] and (areas[row] != "0" or is_failure(earlier[row])):
            no_zone = tr("it has no polygon. Give it a zone.")
            table.statuses.fail(row, earlier[row] if is_failure(earlier[row]) else no_zone)
    table.require_any()
    caution_on_coordination_zones(table)
    if table.statuses.failed.any():
        text = tr("other stations have no zone, so what it serves alone may be overstated.")
        table.statuses.caution_where(~table.statuses.failed, text)
    return zones


def write_by_zone(
    outputs: Outputs, table: StationTable, served: Served, progress: Progress
) -> list[ZoneCount]:
    labels, counts = table.labels(), []
    rows = fields.StationRows(table, _numbers("people", "area_km2", "alone", "alone_km2"))
    sink = outputs.layer(
        "OUTPUT", rows.fields, _POLYGONS, table.crs, styling.people_zones(rows.name_field)
    )
    for row in progress.each(range(len(table)), len(table)):
        values: list[float | None] = [None] * 4
        if not table.statuses.failed[row]:
            whole, alone = served.by_zone(row, progress)
            counts.append(ZoneCount(labels[row], whole, alone))
            values = fields.rounded([*whole, *alone], _DECIMALS)
        sink.add(flat_multipolygon(table.geometry(row)), rows.attributes(row, values))
    return counts


def write_whole(
    outputs: Outputs,
    name: str,
    zone: Shape,
    tally: Tally,
    cautions: list[str],
    crs: QgsCoordinateReferenceSystem,
    context: Any,
) -> None:
    layout = fields.collect(
        [fields.text("name"), *_numbers("people", "area_km2"), fields.text("status")]
    )
    sink = outputs.layer("OUTPUT", layout, _POLYGONS, crs, styling.people_zones("name"))
    geometry = Projection(crs, context).polygon(zone) if zone else None
    sink.add(geometry, [name, *fields.rounded(tally, _DECIMALS), ok_with(cautions)])


def write_by_region(
    outputs: Outputs, table: Table, served: Served, progress: Progress
) -> list[RegionCount]:
    """They are counted for a report too, so the layer may be skipped."""
    index = table.picked("REGION_FIELD")
    labels = labels_of(table, table.find("name", "region") if index is None else index)
    names = "all_people", "people", "people_pct", "all_km2", "area_km2", "area_pct"
    layout, sink = fields.collect([fields.text("region"), *_numbers(*names)]), None
    if outputs.wants("BY_REGION"):
        sink = outputs.layer("BY_REGION", layout, _POLYGONS, table.crs, styling.people_regions)
    shapes, counts = shapes_of(table, progress.span(0, 0.1)), []
    drawn = MOST_LISTED if outputs.wants("REPORT") else 0
    for row in progress.span(0.1, 1).each(range(len(table)), len(table)):
        whole, part = served.by_region(valid_geometry(shapes[row]), progress)
        outline = thinned(shapes[row]) if row < drawn else []
        counts.append(RegionCount(labels[row], whole, part, outline))
        if sink is None:
            continue
        values = [
            value
            for total, some in zip(whole, part)
            for value in (total, some, min(100 * some / total, 100) if total else float("nan"))
        ]
        sink.add(
            flat_multipolygon(table.geometry(row)),
            [labels[row], *fields.rounded(values, _DECIMALS)],
        )
    return counts


def countries_around(run: Run, ground: Shape, progress: Progress) -> Sequence[tuple[str, Shape]]:
    """Those of the world map that a map of this ground could show."""
    extent_deg = None
    if ground:
        west, south, east, north = bounds(ground)
        # A map is wider than it is high, and a degree of longitude is short in the north.
        margin_deg = 1 + 4 * max(east - west, north - south)
        extent_deg = QgsRectangle(west, south, east, north).buffered(margin_deg)
    return read_borders(run, extent_deg, progress).polygons
