"""The people and the ground that zones serve, with nobody counted twice."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Floats
from ..geometry.cells import outlined
from ..geometry.shapes import (
    Shape,
    area_km2,
    bounds,
    from_shapely,
    mapped_at_once,
    meeting,
    polygonal,
    united,
    valid_geometry,
    within_the_map,
)
from ..progress import Progress
from ..terrain.number_raster import NumberRaster
from ..terrain.raster_grid import MAX_CELLS
from .people import People

_NEIGHBOURS = ((1, 0), (-1, 0), (1, 1), (-1, 1))


class Tally(NamedTuple):
    people: float
    area_km2: float


class Served:
    def __init__(self, zones: Sequence[Shape], people: People, progress: Progress) -> None:
        self._people = people
        self._zones = [valid_geometry(zone) for zone in progress.checked(zones)]
        self._boxes = np.array([bounds(zone) if zone else [np.nan] * 4 for zone in zones])
        self.union = progress.aside(partial(polygonal, united(self._zones, progress)))

    def tally(self, geometry: BaseGeometry, progress: Progress) -> Tally:
        if not (shape := progress.aside(partial(from_shapely, geometry))):
            return Tally(0.0, 0.0)
        return Tally(self._people.inside(shape, progress), progress.aside(partial(area_km2, shape)))

    def by_zone(self, row: int, progress: Progress) -> tuple[Tally, Tally]:
        """All that it serves, and what it alone serves."""
        alone = zone = self._zones[row]
        others = meeting(self._boxes, self._boxes[row])
        # The nearest first, which soon leave nothing of a zone in a dense network.
        apart = np.abs(self._boxes[others] - self._boxes[row]).sum(axis=1)
        for other in progress.checked(others[np.argsort(apart, kind="stable")].tolist()):
            if other != row and not alone.is_empty:
                alone = polygonal(alone.difference(self._zones[other]))
        return self.tally(zone, progress), self.tally(alone, progress)

    def by_region(self, region: BaseGeometry, progress: Progress) -> tuple[Tally, Tally]:
        """All that it holds, and what of that is served."""
        served = progress.aside(partial(region.intersection, self.union))
        return self.tally(region, progress), self.tally(served, progress)


class FieldZone(NamedTuple):
    """`is_cut` if the served ground ends, for a twentieth of its edge, where the data does."""

    served: Shape
    known: Shape
    is_cut: bool


def field_zone(raster: NumberRaster, level_dbu: float, progress: Progress) -> FieldZone:
    """Where a raster of the field reaches a level. A cell with no data is not served."""
    raster.refuse_large(raster.info.rows * raster.info.cols, MAX_CELLS)
    margin_db = np.vstack(
        [
            (field_dbu - level_dbu).astype(np.float32)
            for _, field_dbu in raster.strips(raster.whole, progress)
        ]
    )

    def moved(cells: Floats) -> Floats:
        return np.column_stack(raster.frame.lonlat_deg(cells[:, 0], cells[:, 1]))

    is_known = ~np.isnan(margin_db)
    is_served = np.pad(margin_db >= 0, 1)
    edge, cut = (
        sum(np.count_nonzero(is_served & np.roll(~mask, step, axis)) for step, axis in _NEIGHBOURS)
        for mask in (is_served, np.pad(is_known, 1))
    )
    served, known = (
        within_the_map(mapped_at_once(outlined(values), moved))
        for values in (margin_db, is_known - np.float32(0.5))
    )
    return FieldZone(served, known, bool(20 * cut > edge))
