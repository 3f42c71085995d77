"""People as points, polygons or cells. Each kind counts those in a shape."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Protocol

import numpy as np
from shapely.prepared import prep

from ..arrays import Floats
from ..geometry.cells import runs
from ..geometry.geodesy import wrap_deg
from ..geometry.shapes import (
    Shape,
    area_km2,
    bounds,
    contains,
    from_shapely,
    meeting,
    to_shapely,
    valid_geometry,
)
from ..i18n import tr
from ..progress import Progress
from ..terrain.grid import window_around
from ..terrain.number_raster import MAX_CELLS, NumberRaster

# A shape is cut into about this many level slices, and each cell into this many columns.
_SLICES, _COLUMNS = 4000, 2**20


class People(Protocol):
    def total(self, progress: Progress) -> float:
        """NaN if it would take too long."""
        ...

    def inside(self, lonlat: Shape, progress: Progress) -> float: ...


class PointPeople:
    def __init__(self, lon_deg: Floats, lat_deg: Floats, counts: Floats) -> None:
        order = np.argsort(wrap_deg(lon_deg), kind="stable")
        self._lon_deg, self._lat_deg, self._counts = (
            wrap_deg(lon_deg)[order],
            lat_deg[order],
            counts[order],
        )

    def total(self, progress: Progress) -> float:
        return float(self._counts.sum())

    def inside(self, lonlat: Shape, progress: Progress) -> float:
        west, south, east, north = bounds(lonlat)
        near = np.arange(*self._lon_deg.searchsorted([west, east]))
        near = near[(self._lat_deg[near] >= south) & (self._lat_deg[near] <= north)]
        if not len(near):
            return 0.0
        # A hair to the north-east, so that a point on a shared border is on one side of it.
        place = self._lon_deg[near] + 1.1e-10, self._lat_deg[near] + 0.7e-10
        is_inside = progress.aside(lambda: contains(prep(to_shapely(lonlat)), *place))
        return float(self._counts[near[is_inside]].sum())


class PolygonPeople:
    """Spread evenly over each polygon."""

    def __init__(self, polygons: Sequence[Shape], counts: Floats) -> None:
        rows = [row for row, polygon in enumerate(polygons) if polygon and counts[row] > 0]
        self._polygons, self._counts = [valid_geometry(polygons[row]) for row in rows], counts[rows]
        self._boxes = np.reshape([bounds(polygons[row]) for row in rows], (-1, 4))
        self._km2 = [area_km2(polygons[row]) for row in rows]

    def total(self, progress: Progress) -> float:
        return float(self._counts.sum())

    def inside(self, lonlat: Shape, progress: Progress) -> float:
        geometry, found = progress.aside(partial(valid_geometry, lonlat)), 0.0
        near = prep(geometry)
        for row in progress.checked(meeting(self._boxes, bounds(lonlat)).tolist()):
            if near.contains(polygon := self._polygons[row]):
                found += self._counts[row]
            elif near.intersects(polygon):
                part = from_shapely(progress.aside(partial(polygon.intersection, geometry)))
                found += self._counts[row] * area_km2(part) / self._km2[row]
        return float(found)


class RasterPeople:
    """Spread evenly over each cell."""

    def __init__(self, raster: NumberRaster) -> None:
        self._raster = raster

    def total(self, progress: Progress) -> float:
        raster = self._raster
        if raster.info.rows * raster.info.cols > MAX_CELLS:
            return np.nan
        return float(sum(counts.sum() for _, counts in raster.counts(raster.whole, progress)))

    def inside(self, lonlat: Shape, progress: Progress) -> float:
        raster, found = self._raster, 0.0
        lon_deg, lat_deg = np.concatenate([ring for rings in lonlat for ring in rings]).T
        for frame in raster.frame.round_the_globe(raster.info.cols):
            cells = np.column_stack(frame.cells(lon_deg, lat_deg))
            if np.isnan(cells).any():
                raise raster.error(tr("a zone reaches beyond its CRS. Reproject it to EPSG:4326."))
            if (window := raster.clipped(window_around(cells[:, 0], cells[:, 1]))) is None:
                continue
            raster.refuse_large(window.rows * window.cols)
            slices = min(_SLICES // window.rows + 1, 1000)
            ends = np.cumsum([len(ring) for rings in lonlat for ring in rings])[:-1]
            subcells = np.split((cells + 0.5) * [_COLUMNS, slices] - 0.5, ends)
            level, enter, leave = runs([subcells])
            row = level // slices
            for part, counts in raster.counts(window, progress):
                in_part = slice(*row.searchsorted([part.row, part.row + part.rows]))
                sums = np.pad(counts.cumsum(axis=1), ((0, 0), (1, 0)))
                for at, sign in ((leave[in_part], 1), (enter[in_part], -1)):
                    along = np.clip(at / _COLUMNS - part.col, 0, part.cols)
                    col = np.minimum(along.astype(np.intp), part.cols - 1)
                    down = row[in_part] - part.row
                    found += (
                        sign * (sums[down, col] + counts[down, col] * (along - col)).sum() / slices
                    )
        return max(float(found), 0.0)
