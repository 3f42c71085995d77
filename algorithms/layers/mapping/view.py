"""What ground a map shows, and in which projection."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsProcessingContext,
    QgsRectangle,
)

from ...engine.arrays import Floats
from ...engine.errors import RadioZonesError
from ...engine.geometry.geodesy import WGS84, destination, unit_vectors
from ...engine.i18n import tr
from .. import compat
from ..projection import Projection
from .copies import BACKDROPS, MapLayer, noted

# Further from its centre than this, an azimuthal map is too distorted to read.
_MOST_REACH_KM = 8000
# What is shown around a single station.
_POINT_REACH_KM = 5
_MARGIN = 1.08
_WORLD = "+proj=eqearth +datum=WGS84 +units=m"


@dataclass(frozen=True)
class View:
    crs: QgsCoordinateReferenceSystem
    # In words, for the sheet.
    projection: str
    extent: QgsRectangle
    lon_deg: float
    lat_deg: float
    # Along the parallel at the centre.
    units_per_km: float
    is_whole_world: bool


def misfit(made: MapLayer) -> RadioZonesError:
    return RadioZonesError(
        noted(made.name, tr("its coordinates do not fit its CRS. Assign it the right CRS."))
    )


def corners_deg(made: MapLayer, context: QgsProcessingContext) -> Floats:
    """Longitudes and latitudes that outline all that the layer draws."""
    corners = {
        (x, y)
        for box in made.boxes
        for x in (box.xMinimum(), box.xMaximum())
        for y in (box.yMinimum(), box.yMaximum())
    }
    projection = Projection(made.layer.crs(), context)
    try:
        lonlat_deg = np.array([projection.point_deg(x, y) for x, y in corners])
    except compat.CsException as error:
        raise misfit(made) from error
    # A world-wide raster ends half a cell past the pole.
    if not (np.abs(lonlat_deg) <= (540, 91)).all():
        raise misfit(made)
    return np.clip(lonlat_deg, (-540, -90), (540, 90))


def outline_deg(layers: Sequence[MapLayer], context: QgsProcessingContext) -> Floats:
    """Terrain and web maps lie behind the results, and do not widen the view."""
    shown = [made for made in layers if made.depth != BACKDROPS] or layers
    return np.concatenate([corners_deg(made, context) for made in shown])


def _middle_deg(lonlat_deg: Floats) -> tuple[float, float]:
    """On the sphere, so that the antimeridian and the poles need no care."""
    vectors = unit_vectors(*lonlat_deg.T)
    x, y, z = (vectors.min(axis=0) + vectors.max(axis=0)) / 2
    return math.degrees(math.atan2(y, x)), math.degrees(math.atan2(z, math.hypot(x, y)))


def _fitting(lon_deg: float, lat_deg: float) -> tuple[QgsCoordinateReferenceSystem, str]:
    centre = f"+lat_0={lat_deg:.2f} +lon_0={lon_deg:.2f}"
    words = tr(
        "azimuthal equidistant on WGS 84, centred on latitude {lat:.2f}°, longitude {lon:.2f}°",
        lat=lat_deg,
        lon=lon_deg,
    )
    definition = f"+proj=aeqd {centre} +datum=WGS84"
    ends = (
        QgsCoordinateReferenceSystem.fromProj(definition),
        QgsCoordinateReferenceSystem("EPSG:4326"),
    )
    if not QgsCoordinateTransform(ends[0], ends[1], QgsCoordinateTransformContext()).isValid():
        # The definition is sound, but QGIS 3.22 can rarely fail on one that it has used before.
        QgsCoordinateTransform.invalidateCache()
        QgsCoordinateReferenceSystem.invalidateCache()
    return QgsCoordinateReferenceSystem.fromProj(definition), words


def view_of(
    lonlat_deg: Floats, crs: QgsCoordinateReferenceSystem | None, context: QgsProcessingContext
) -> View:
    """With no CRS given, one whose scale is true around these points."""
    lon_deg, lat_deg = _middle_deg(lonlat_deg)
    lons, lats = lonlat_deg.T.tolist()
    reach_km = max(WGS84.inv([lon_deg] * len(lons), [lat_deg] * len(lats), lons, lats)[2]) / 1000
    if reach_km < 1e-3:
        around = destination(lon_deg, lat_deg, np.arange(0.0, 360, 90), _POINT_REACH_KM)
        lonlat_deg = np.column_stack(around)
    is_whole_world = bool(reach_km > _MOST_REACH_KM)
    if crs is not None:
        words = crs.userFriendlyIdentifier()
    elif is_whole_world:
        crs, words = QgsCoordinateReferenceSystem.fromProj(_WORLD), "Equal Earth"
    else:
        crs, words = _fitting(lon_deg, lat_deg)
    projection = Projection(crs, context)
    try:
        points: Any = [projection.point(*point) for point in lonlat_deg.tolist()]
        xy = np.array([(point.x(), point.y()) for point in points])
        extent = QgsRectangle(*xy.min(axis=0).tolist(), *xy.max(axis=0).tolist())
        centre = extent.center()
        lon_deg, lat_deg = projection.point_deg(centre.x(), centre.y())
        step = max(extent.width(), extent.height()) / 1000
        beside_deg = projection.point_deg(centre.x() + step, centre.y())
    except compat.CsException as error:
        raise RadioZonesError(
            tr(
                "The layers cannot be drawn in '{crs}'. Leave the map's CRS empty.",
                crs=crs.userFriendlyIdentifier(),
            )
        ) from error
    units_per_km = 1000 * step / WGS84.inv(lon_deg, lat_deg, *beside_deg)[2]
    # Stations on one line have an extent with no width.
    extent.grow(step)
    extent.scale(_MARGIN)
    return View(crs, words, extent, lon_deg, lat_deg, units_per_km, is_whole_world)
