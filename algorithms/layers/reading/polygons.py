"""Polygon layers that set the scene: fee categories and the sea."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from pathlib import Path

from qgis.core import QgsApplication, QgsRectangle, QgsVectorLayer

from ...engine import station_fields
from ...engine.errors import RadioZonesError
from ...engine.fees.territories import Category, Territories
from ...engine.formats.country_symbols import unmistakable
from ...engine.formats.numbers import listed, parse_number
from ...engine.formats.workbook import reported_failures
from ...engine.geometry.region import Region
from ...engine.geometry.report_map import ReportMap
from ...engine.geometry.shapes import Shape
from ...engine.i18n import tr
from ...engine.progress import Progress
from ...engine.zones.countries import Countries
from ..projection import Projection
from ..run import Run, plain
from .table import Table

_NAMED_IN_NOTE = 10


def feature_error(table: Table, label: str, cause: object) -> RadioZonesError:
    return table.error(tr("feature '{name}': {cause}", name=label, cause=cause))


def labels_of(table: Table, index: int | None) -> list[str]:
    return [name or str(fid) for name, fid in zip(table.texts(index), table.feature_ids)]


def _shapes(
    table: Table, labels: Sequence[str], progress: Progress, extent_deg: QgsRectangle | None = None
) -> list[Shape]:
    """Polygons outside the extent are left empty: repairing them could take most of the run."""
    projection = Projection(table.crs, table.run.context)
    shapes: list[Shape] = []
    repaired, empty = [], []
    for row, label in progress.each(enumerate(labels), len(table)):
        geometry = table.geometry(row)
        try:
            if extent_deg is not None and not extent_deg.intersects(
                projection.bounds_deg(geometry)
            ):
                shapes.append([])
                continue
            shape, was_invalid = projection.lonlat(geometry)
        except RadioZonesError as error:
            raise feature_error(table, label, error) from error
        shapes.append(shape)
        if not shape:
            empty.append(label)
        elif was_invalid:
            repaired.append(label)
    if len(empty) == len(table):
        raise table.error(tr("it holds no polygons. Pick a polygon layer."))
    if repaired:
        text = tr(
            "invalid polygons were repaired for this run: {count} ({names}). "
            "The layer is unchanged.",
            count=len(repaired),
            names=listed(repaired, _NAMED_IN_NOTE),
        )
        table.run.warn(table.note(text))
    if empty:
        text = tr(
            "features that enclose no area were left out: {count} ({names}). Redraw them.",
            count=len(empty),
            names=listed(empty, _NAMED_IN_NOTE),
        )
        table.run.warn(table.note(text))
    return shapes


def shapes_of(table: Table, progress: Progress) -> list[Shape]:
    return _shapes(table, labels_of(table, None), progress)


def read_shapes(run: Run, parameter: str, progress: Progress) -> list[Shape]:
    """None at all if the parameter is left empty."""
    if run.raw(parameter) is None:
        return []
    return shapes_of(Table(run, parameter, progress.span(0, 0.5)), progress.span(0.5, 1))


def read_region(run: Run, parameter: str, progress: Progress) -> Region | None:
    return Region(shapes) if (shapes := read_shapes(run, parameter, progress)) else None


def read_countries(
    table: Table, name_parameter: str, extent_deg: QgsRectangle | None, progress: Progress
) -> Countries:
    index = table.picked(name_parameter)
    index = table.find("name", "country", "admin", "name_en") if index is None else index
    if index is None:
        table.run.warn(table.note(tr("no name column was selected, so each feature is a country.")))
    labels = labels_of(table, index)
    codes = {
        code: label
        for name in ("iso_a2", "iso_a3", "iso")
        for code, label in zip(table.texts(table.find(name)), labels)
    }
    codes |= dict(zip(map(unmistakable, table.texts(table.find("itu"))), labels))
    return Countries(list(zip(labels, _shapes(table, labels, progress, extent_deg))), codes)


def world_map_layer() -> QgsVectorLayer:
    """The countries of the small-scale map that ships with QGIS."""
    path = Path(QgsApplication.pkgDataPath()) / "resources" / "data" / "world_map.gpkg"
    with reported_failures():  # GDAL would warn of a date in the file at every run
        layer = QgsVectorLayer(f"{path}|layername=countries", tr("QGIS's world map"))
    if not layer.isValid():
        raise RadioZonesError(
            tr("This QGIS lacks its world map, '{path}'. Install QGIS again.", path=path)
        )
    return layer


def world_map(run: Run, progress: Progress) -> Table:
    return Table(run, world_map_layer(), progress)


def read_borders(run: Run, extent_deg: QgsRectangle | None, progress: Progress) -> Countries:
    """The layer BORDERS if the run has one, else QGIS's world map."""
    reading = progress.span(0, 0.25)
    table = (
        world_map(run, reading) if run.raw("BORDERS") is None else Table(run, "BORDERS", reading)
    )
    return read_countries(table, "BORDERS_FIELD", extent_deg, progress.span(0.25, 1))


def map_borders(run: Run, countries: Countries) -> Callable[[ReportMap], None]:
    """What draws them on a report's map. Beyond a user's own layer there may be more land."""
    are_all = run.raw("BORDERS") is None
    return lambda drawing: drawing.add_countries(countries.polygons, are_all=are_all)


def read_territories(
    table: Table,
    name_parameter: str,
    weight_parameter: str,
    extent_deg: QgsRectangle | None,
    progress: Progress,
) -> Territories:
    name_index, weight_index = table.picked(name_parameter), table.picked(weight_parameter)
    name_index = table.find("category", "name") if name_index is None else name_index
    weight_index = table.find("weight") if weight_index is None else weight_index
    for role, index in ((tr("Category"), name_index), (tr("Category weight"), weight_index)):
        if index is not None:
            table.run.info(
                tr(
                    "The column '{field}' is used for {name}.",
                    name=role,
                    field=table.fields[index].name(),
                )
            )
    labels = labels_of(table, name_index)
    if weight_index is None:
        text = tr("no weight column was selected, so every category has the weight 1.")
        table.run.warn(table.note(text))
        weights = [1.0] * len(table)
    else:
        weights = [_weight(table, row, weight_index, label) for row, label in enumerate(labels)]
    shapes = _shapes(table, labels, progress.span(0, 0.5), extent_deg)
    return Territories(list(zip(map(Category, labels, weights), shapes)), progress.span(0.5, 1))


def _weight(table: Table, row: int, index: int, label: str) -> float:
    """A fault here would shift every fee of a revenue, so it stops the run."""
    name, limits = table.fields[index].name(), station_fields.WEIGHT
    try:
        weight = parse_number(plain(table.rows[row][index]), name)
    except RadioZonesError as error:
        raise feature_error(table, label, error) from error
    if math.isnan(weight):
        cause = tr(
            "{name} is empty. Give it a weight. With a weight of 0, its area is free of charge.",
            name=name,
        )
        raise feature_error(table, label, cause)
    if not limits.low <= weight <= limits.high:
        raise feature_error(table, label, limits.out_of_range(name, weight))
    return weight
