"""What a search was to serve, as weighted points that know their towns."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from qgis.core import QgsVectorLayer, QgsWkbTypes

from ...engine.arrays import Floats
from ...engine.coverage.live_demand import NO_TOWN, DemandPoints
from ...engine.coverage.people import People
from ...engine.errors import CancelledError, RadioZonesError
from ...engine.geometry.point_rows import PointRows
from ...engine.geometry.shapes import Shape
from ...engine.i18n import tr
from ...engine.progress import Progress
from ...layers import compat
from ...layers.reading.counts import read_people, read_points, read_weights
from ...layers.reading.polygons import labels_of, shapes_of
from ...layers.reading.table import Table
from ...layers.run import Run
from .. import requirements
from ..placement.select_sites import SelectSites

_NAME_FIELDS = ("name", "town", "place", "name_en", "название", "имя")
# Enough to tell the samples of neighbouring districts apart.
_TOWN_ROWS = 30_000
_SLIVERS_SHARE = 0.001


@dataclass(frozen=True)
class ReviewedDemand:
    """`names` are by town. Without a demand it `is_area`, and the weights are km²."""

    points: DemandPoints
    names: list[str]
    is_area: bool = False

    def places_deg(self, town: int) -> tuple[Floats, Floats]:
        is_in = self.points.town == town
        return self.points.lon_deg[is_in], self.points.lat_deg[is_in]


def _has_words(cell: object) -> bool:
    return isinstance(cell, str) and sum(map(str.isalpha, cell)) > len(cell) / 2


def _names(table: Table, display_field: str) -> list[str]:
    """Where no field is called name, the first with words; QGIS often displays a code."""
    if (index := table.find(*_NAME_FIELDS)) is None:
        displayed = table.find(display_field) if display_field else None
        columns = [*([] if displayed is None else [displayed]), *range(table.fields.count())]
        index = next((at for at in columns if _has_words(table.rows[0][at])), displayed)
    return labels_of(table, index)


def _towns(table: Table, territory: list[Shape], progress: Progress) -> DemandPoints:
    lon_deg, lat_deg, weights = read_points(table, read_weights(table, "DEMAND"), progress)
    counts = [sum(1 for _ in table.geometry(row).vertices()) for row in range(len(table))]
    town = np.arange(len(table)).repeat(counts)
    is_counted, rows = np.full(len(town), not territory), PointRows(lon_deg, lat_deg)
    for shape in progress.checked(territory):
        is_counted[rows.inside(shape)] = True
    kept = np.flatnonzero(is_counted & (weights > 0))
    return DemandPoints(lon_deg[kept], lat_deg[kept], weights[kept], town[kept], is_exact=True)


class Population:
    """The project's population. It is read as a search reads its demand."""

    def __init__(self, run: Run, parameters: Mapping[str, Any], progress: Progress) -> None:
        algorithm: Any = SelectSites().create()
        self._run = replace(run, algorithm=algorithm, parameters=dict(parameters))
        self._progress = progress

    def as_demand(self) -> ReviewedDemand | None:
        """The zones do not rest on it, so a fault in it is only a warning."""
        if not self._run.parameters:
            return None
        try:
            if problem := requirements.problem(("scipy",)):
                raise RadioZonesError(problem)
            return read_demand(self._run, "", self._progress)
        except CancelledError:
            raise
        except RadioZonesError as error:
            self._run.warn(tr("The population is not counted. {cause}", cause=error))
            return None

    def people(self) -> People | None:
        if not self._run.parameters:
            return None
        return read_people(replace(self._run, warnings=[]), "DEMAND", self._progress)


def read_demand(run: Run, display_field: str, progress: Progress) -> ReviewedDemand:
    """The search's own readers refuse what the search would, and sample the areas."""
    # They need scipy, which the review of any other layer does not.
    from ...layers.reading import goals

    ground = goals.read_ground(run, progress)
    goal = goals.read_goal(run, ground, progress)
    lon_deg, lat_deg = goal.demand.lonlat_deg()
    weights, town = goal.total * goal.demand.weights, np.full(len(lon_deg), NO_TOWN)
    samples = DemandPoints(lon_deg, lat_deg, weights, town, is_exact=False)
    if not isinstance(run.raw("DEMAND"), QgsVectorLayer):
        return ReviewedDemand(samples, [], goal.is_area)
    table = Table(run, "DEMAND", progress)
    if QgsWkbTypes.geometryType(table.wkb_type) == compat.POINT_GEOMETRY:
        towns = _towns(table, list(ground.lonlat) if ground else [], progress)
        return ReviewedDemand(towns, _names(table, display_field))
    rows, claims = PointRows(lon_deg, lat_deg, _TOWN_ROWS), np.zeros(len(town), dtype=np.intp)
    for number, shape in enumerate(progress.checked(shapes_of(table, progress))):
        inside = rows.inside(shape)
        town[inside] = number
        claims[inside] += 1
    # A sample does not tell which of two polygons it was spread from.
    if weights[claims > 1].sum() > _SLIVERS_SHARE * goal.total:
        run.warn(table.note(tr("its polygons overlap, so the unserved ones are not listed.")))
        town[:] = NO_TOWN
        return ReviewedDemand(samples, [])
    return ReviewedDemand(samples, _names(table, display_field))
