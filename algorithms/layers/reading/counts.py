"""People, or any other count, from points, polygons or a raster."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsRasterLayer, QgsWkbTypes

from ...engine.arrays import Floats
from ...engine.coverage.people import People, PointPeople, PolygonPeople, RasterPeople
from ...engine.errors import RadioZonesError
from ...engine.formats.numbers import parse_number
from ...engine.i18n import tr
from ...engine.progress import Progress
from ...runs.cells import POPULATION
from .. import compat
from ..projection import Projection
from ..run import Run, plain
from .dem import open_raster_of
from .polygons import feature_error, shapes_of
from .table import Table


def read_weights(table: Table, parameter: str) -> Floats:
    index = table.picked(f"{parameter}_FIELD")
    index = table.find(POPULATION.name, *POPULATION.aliases) if index is None else index
    if index is None:
        table.run.warn(
            table.note(tr("no column with counts was selected, so each feature counts as 1."))
        )
        return np.ones(len(table))
    name, weights = table.fields.at(index).name(), np.empty(len(table))
    table.run.info(
        tr("The column '{field}' is used for {name}.", name=parameter.lower(), field=name)
    )
    for row, cell in enumerate(table.values(index)):
        try:
            weights[row] = value = parse_number(plain(cell), name)
            if value < POPULATION.low or value > POPULATION.high:
                raise RadioZonesError(POPULATION.out_of_range(name, value))
        except RadioZonesError as error:
            raise feature_error(table, str(table.feature_ids[row]), error) from error
    if empty := int(np.isnan(weights).sum()):
        text = tr(
            "features with an empty {name}, which were counted as 0: {count}.",
            name=name,
            count=empty,
        )
        table.run.warn(table.note(text))
    return np.nan_to_num(weights)


def read_points(table: Table, weights: Floats, progress: Progress) -> tuple[Floats, Floats, Floats]:
    """A multipoint's weight is shared among its points."""
    projection, points, unplaced = Projection(table.crs, table.run.context), [], 0
    for row in progress.each(range(len(table)), len(table)):
        geometry = table.geometry(row)
        try:
            vertices = [projection.point_deg(at.x(), at.y()) for at in geometry.vertices()]
        except compat.CsException:
            vertices = [(math.nan, math.nan)]
        if not all(abs(lon) <= 360 and abs(lat) <= 90 for lon, lat in vertices):
            cause = tr("its coordinates do not fit the layer's CRS. Correct the point or the CRS.")
            raise feature_error(table, str(table.feature_ids[row]), cause)
        unplaced += not vertices
        points += [(lon, lat, weights[row] / len(vertices)) for lon, lat in vertices]
    if unplaced:
        table.run.warn(
            table.note(tr("features with no point were left out: {count}.", count=unplaced))
        )
    lon_deg, lat_deg, shares = np.reshape(points, (-1, 3)).T
    return lon_deg, lat_deg, shares


def raster_parameter(run: Run, parameter: str) -> str | None:
    """The one that holds the counts as a raster, if any. A script may use the layer's own."""
    raster_name = f"{parameter}_RASTER"
    if (given := run.raw(parameter)) is None:
        return None if run.raw(raster_name) is None else raster_name
    if run.raw(raster_name) is not None:
        raise RadioZonesError(
            tr("Give either a vector layer with counts or a raster, but not both.")
        )
    if isinstance(given, QgsProcessingFeatureSourceDefinition):
        return None
    layer = run.algorithm.parameterAsLayer(run.parameters, parameter, run.context)
    return parameter if isinstance(layer, QgsRasterLayer) else None


def read_people(run: Run, parameter: str, progress: Progress) -> People:
    if raster := raster_parameter(run, parameter):
        return RasterPeople(open_raster_of(run, raster))
    if run.raw(parameter) is None:
        raise RadioZonesError(tr("Give the population, as a layer or as a raster."))
    table = Table(run, parameter, progress.span(0, 0.4))
    kind, rest = QgsWkbTypes.geometryType(table.wkb_type), progress.span(0.4, 1)
    if kind == compat.LINE_GEOMETRY:
        raise table.error(
            tr("the population cannot be given as lines. Use points along them, or buffer them.")
        )
    if kind == compat.POINT_GEOMETRY:
        return PointPeople(*read_points(table, read_weights(table, parameter), rest))
    return PolygonPeople(shapes_of(table, rest), read_weights(table, parameter))
