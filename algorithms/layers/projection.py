"""Between a layer's CRS and degrees on WGS 84, across the date line and the poles too."""

from __future__ import annotations

import math
import re
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingContext,
    QgsRectangle,
    QgsUnitTypes,
    QgsWkbTypes,
)

from ..engine.arrays import Floats
from ..engine.errors import RadioZonesError
from ..engine.geometry import shapes
from ..engine.geometry.geodesy import WGS84, destination, wrap_deg
from ..engine.geometry.shapes import Shape
from ..engine.i18n import tr
from . import compat
from .reading.table import WGS84_ID
from .run import Run

# An edge is straight in its layer's CRS. At this length any two CRSs agree on it to 0.1 m.
_LONGEST_EDGE_M = 2000.0
_MOST_NEW_VERTICES = 5_000_000
_SEAM_MARGIN_DEG = 0.1
_SURELY_FITS_DEG = 10
_JUMP_RATIO = 200


def _geometry(shape: Shape) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(shapes.to_wkb(shape))
    return geometry


def _shape(geometry: QgsGeometry) -> Shape:
    return [] if geometry.isEmpty() else shapes.from_wkb(geometry.asWkb().data())


def flat_multipolygon(geometry: QgsGeometry) -> QgsGeometry:
    """Straight-edged, in two dimensions, with no points or lines; null if nothing is left."""
    flat, polygons = QgsGeometry(geometry), compat.POLYGON_GEOMETRY
    if QgsWkbTypes.flatType(flat.wkbType()) == QgsWkbTypes.Type.GeometryCollection:
        flat.convertGeometryCollectionToSubclass(polygons)
    if flat.isEmpty() or flat.type() != polygons:
        return QgsGeometry()
    if flat.wkbType() != QgsWkbTypes.Type.MultiPolygon:
        flat.convertToStraightSegment()
        inner: Any = flat.get()
        inner.dropZValue()
        inner.dropMValue()
        flat.convertToMultiType()
    return flat


def _central_meridian_deg(crs: QgsCoordinateReferenceSystem) -> float:
    definition = crs.toProj()
    if zone := re.search(r"\+proj=utm .*\+zone=(\d+)", definition):
        return 6 * int(zone[1]) - 183.0
    meridian = re.search(r"\+lon(?:_0|c)=(\S+)", definition)
    return float(meridian[1]) if meridian else 0.0


class Projection:
    def __init__(self, crs: QgsCoordinateReferenceSystem, context: QgsProcessingContext) -> None:
        def transform(*ends: QgsCoordinateReferenceSystem) -> QgsCoordinateTransform:
            return QgsCoordinateTransform(ends[0], ends[1], context.transformContext())

        wgs84 = QgsCoordinateReferenceSystem(WGS84_ID)
        datum = (
            crs if crs.isGeographic() else QgsCoordinateReferenceSystem(crs.geographicCrsAuthId())
        )
        datum = datum if datum.isValid() else wgs84
        self._is_wgs84, self._is_geographic = crs == wgs84, crs.isGeographic()
        self._to_wgs84, self._from_wgs84 = transform(crs, wgs84), transform(wgs84, crs)
        self._to_datum, self._from_datum = transform(wgs84, datum), transform(datum, crs)
        self._centre_deg = 0.0 if crs.isGeographic() else _central_meridian_deg(crs)
        self._longest_edge = _LONGEST_EDGE_M * QgsUnitTypes.fromUnitToUnitFactor(
            compat.METRES, crs.mapUnits()
        )
        # QGIS would pass coordinates through unchanged.
        if not (self._is_wgs84 or self._to_wgs84.isValid()):
            raise RadioZonesError(
                tr(
                    "The CRS '{crs}' cannot be converted to latitude and longitude. Assign a "
                    "standard CRS to the layer.",
                    crs=crs.userFriendlyIdentifier(),
                )
            )

    def point_deg(self, x: float, y: float) -> tuple[float, float]:
        if self._is_wgs84:
            return x, y
        point = self._to_wgs84.transform(QgsPointXY(x, y))
        return point.x(), point.y()

    def point(self, lon_deg: float, lat_deg: float) -> QgsPointXY:
        point = QgsPointXY(float(wrap_deg(np.array(lon_deg))), lat_deg)
        return point if self._is_wgs84 else self._from_wgs84.transform(point)

    def lines(self, lon_deg: Floats, lat_deg: Floats) -> list[QgsGeometry | None]:
        """A multi-line in the layer's CRS for each row of points, broken where the map ends."""
        lines: list[QgsGeometry | None] = []
        for lons, lats in zip(wrap_deg(lon_deg).tolist(), lat_deg.tolist()):
            points = list(map(QgsPointXY, lons, lats))
            try:
                points = points if self._is_wgs84 else list(map(self._from_wgs84.transform, points))
            except compat.CsException:
                lines.append(None)
                continue
            steps = list(map(QgsPointXY.distance, points, points[1:]))
            jump = _JUMP_RATIO * min(steps)
            ends = [0, *(at + 1 for at, step in enumerate(steps) if step > jump), len(points)]
            parts = [points[start:end] for start, end in zip(ends, ends[1:]) if end - start > 1]
            lines.append(QgsGeometry.fromMultiPolylineXY(parts))
        return lines

    def geodesic(self, lon_deg: Floats, lat_deg: Floats) -> QgsGeometry | None:
        """The line from the first of two points to the second; None if they are one."""
        azimuth_deg, _, length_m = WGS84.inv(lon_deg[0], lat_deg[0], lon_deg[1], lat_deg[1])
        along_km = np.linspace(0, length_m / 1000, 9 + int(length_m / 50_000))[None]
        return (
            self.lines(*destination(lon_deg[0], lat_deg[0], azimuth_deg, along_km))[0]
            if length_m
            else None
        )

    def lonlat(self, geometry: QgsGeometry) -> tuple[Shape, bool]:
        """A polygon in degrees, with short edges; and whether it had to be repaired."""
        drawn = _shape(flat_multipolygon(geometry))
        if not drawn:
            return [], False
        shape = self._in_degrees(drawn)
        is_valid = shapes.to_shapely(drawn).is_valid
        if self._wraps(shape):
            return shapes.rewrapped(shape), not is_valid
        return shape if is_valid else shapes.repaired(shape), not is_valid

    def bounds_deg(self, geometry: QgsGeometry) -> QgsRectangle:
        """A box in degrees that surely holds a polygon, found without repairing it."""
        drawn = _shape(flat_multipolygon(geometry))
        if not drawn or self._wraps(shape := self._in_degrees(drawn)):
            return QgsRectangle(-180, -90, 180, 90)
        return QgsRectangle(*shapes.bounds(shape))

    def _in_degrees(self, shape: Shape) -> Shape:
        edges = np.concatenate([np.diff(ring, axis=0) for rings in shape for ring in rings])
        lengths = np.hypot(*edges.T) / self._longest_edge
        if not lengths.sum() < _MOST_NEW_VERTICES:
            raise self._misfit()
        if lengths.max() > 1:
            shape = _shape(_geometry(shape).densifyByDistance(self._longest_edge))
        return shape if self._is_wgs84 else self._moved(shape, self._to_wgs84, self._misfit())

    def _wraps(self, lonlat: Shape) -> bool:
        """Whether it may cross the date line or go round a pole."""
        west, south, east, north = shapes.bounds(lonlat)
        if max(-south, north) > 90.000001 or max(-west, east) > 540:
            raise self._misfit()
        return max(-west, east) > 180 or (east - west > 180 and not self._is_wgs84)

    def polygon(self, lonlat: Shape) -> QgsGeometry:
        """A valid multipolygon in the layer's CRS, cut only where that CRS's map ends."""
        if self._is_wgs84 or not lonlat:
            return _geometry(lonlat)
        unshowable = RadioZonesError(
            tr("its zone cannot be drawn in the layer's CRS. Reproject the layer to EPSG:4326.")
        )
        west, south, east, north = shapes.bounds(lonlat)
        west, east = west - _SEAM_MARGIN_DEG, east + _SEAM_MARGIN_DEG
        seam_deg = self._centre_deg % 360 - 180
        if max(-west, east) < 180 and not west < seam_deg < east:
            shape = self._moved(lonlat, self._from_wgs84, unshowable)
        else:
            shape = shapes.rewrapped(
                self._moved(lonlat, self._to_datum, unshowable), self._centre_deg
            )
            if not self._is_geographic:
                # Exactly on the seam, a point could be sent to either end of the map.
                reach_deg = np.array([180 - 1e-9, 90])
                low, high = (np.array([self._centre_deg, 0]) + s * reach_deg for s in (-1, 1))
                shape = shapes.mapped(shape, lambda ring: np.clip(ring, low, high))
                # To a millimetre, so that the two lips of a cut close where the map has no seam.
                shape = shapes.mapped(
                    self._moved(shape, self._from_datum, unshowable), lambda ring: ring.round(3)
                )
        geometry = _geometry(shape if shapes.to_shapely(shape).is_valid else shapes.repaired(shape))
        if max(east - west, north - south) > _SURELY_FITS_DEG and not self._keeps(geometry, lonlat):
            raise unshowable
        return geometry

    def _keeps(self, geometry: QgsGeometry, lonlat: Shape) -> bool:
        """A national projection folds over far from home, and then gives another area back."""
        try:
            back_km2 = shapes.area_km2(self.lonlat(geometry)[0])
        except RadioZonesError:
            return False
        return math.isclose(back_km2, shapes.area_km2(lonlat), rel_tol=5e-4, abs_tol=0.01)

    @staticmethod
    def _moved(shape: Shape, transform: QgsCoordinateTransform, failure: RadioZonesError) -> Shape:
        geometry = _geometry(shape)
        try:
            geometry.transform(transform)
        except compat.CsException as error:
            raise failure from error
        moved = _shape(geometry)
        if not all(np.isfinite(ring).all() for rings in moved for ring in rings):
            raise failure
        return moved

    @staticmethod
    def _misfit() -> RadioZonesError:
        return RadioZonesError(
            tr("its coordinates do not fit the layer's CRS. Correct the polygon or the CRS.")
        )


def extent_outline_deg(run: Run, usual_wkt: str, *, has_margin: bool = False) -> Floats | None:
    """Points along the edge of the run's EXTENT, if it has one. With a margin a point will do."""
    if run.raw("EXTENT") is None:
        return None
    given = run.parameters, "EXTENT", run.context
    extent, crs = (
        run.algorithm.parameterAsExtent(*given),
        run.algorithm.parameterAsExtentCrs(*given),
    )
    if extent.isEmpty() and (extent.isNull() or not has_margin):
        raise RadioZonesError(tr("The extent is empty. Give it as west,east,south,north [CRS]."))
    projection = Projection(
        crs if crs.isValid() else QgsCoordinateReferenceSystem.fromWkt(usual_wkt), run.context
    )
    if extent.isEmpty():
        extent.grow(1e-5 if not crs.isValid() or crs.isGeographic() else 1)
    return np.concatenate(
        [rings[0] for rings in projection.lonlat(QgsGeometry.fromRect(extent))[0]]
    )
