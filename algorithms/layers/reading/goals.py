"""A run's territory and demand as the engine's `Goal`."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsWkbTypes

from ...engine.arrays import Floats
from ...engine.i18n import tr
from ...engine.placement.evaluation.verdict import amount
from ...engine.placement.territory.demand import Samples, spread_over
from ...engine.placement.territory.goal import Goal
from ...engine.placement.territory.ground import Ground
from ...engine.placement.territory.population_raster import read_counts
from ...engine.progress import Progress
from .. import compat
from ..run import Run
from .counts import raster_parameter, read_points, read_weights
from .dem import open_raster_of
from .polygons import read_shapes, shapes_of
from .table import Table


def read_ground(run: Run, progress: Progress) -> Ground | None:
    if not (territory := read_shapes(run, "TERRITORY", progress.span(0, 0.5))):
        return None
    excluded = read_shapes(run, "EXCLUDED", progress.span(0.5, 1))
    cell_km = run.number("CELL_M") / 1000
    return Ground(territory, excluded, None if math.isnan(cell_km) else cell_km, progress)


def read_candidates(run: Run, progress: Progress) -> tuple[Floats, Floats] | None:
    if run.raw("CANDIDATES") is None:
        return None
    table = Table(run, "CANDIDATES", progress.span(0, 0.5))
    if QgsWkbTypes.geometryType(table.wkb_type) != compat.POINT_GEOMETRY:
        raise table.error(tr("candidate sites must be points. Pick a point layer."))
    return read_points(table, np.ones(len(table)), progress.span(0.5, 1))[:2]


def _samples(run: Run, ground: Ground | None, progress: Progress) -> Samples | None:
    if raster := raster_parameter(run, "DEMAND"):
        return read_counts(open_raster_of(run, raster), ground, progress)
    if run.raw("DEMAND") is None:
        return None
    table = Table(run, "DEMAND", progress.span(0, 0.4))
    kind, rest = QgsWkbTypes.geometryType(table.wkb_type), progress.span(0.4, 1)
    if kind == compat.LINE_GEOMETRY:
        raise table.error(
            tr("the demand cannot be given as lines. Use points along them, or buffer them.")
        )
    if kind == compat.POINT_GEOMETRY:
        return Samples(*read_points(table, read_weights(table, "DEMAND"), rest))
    return spread_over(shapes_of(table, rest), read_weights(table, "DEMAND"), rest, ground)


def read_goal(run: Run, ground: Ground | None, progress: Progress) -> Goal:
    goal = Goal(ground, _samples(run, ground, progress))
    run.info(tr("Total to be served: {amount}", amount=amount(goal, 1)))
    if goal.outside > 1e-9 * goal.total:
        outside = amount(goal, goal.outside / goal.total)
        run.info(tr("Demand outside the territory does not count: {amount}", amount=outside))
    return goal
