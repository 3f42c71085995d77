"""The land and the borders of QGIS's world map, around a view and in its projection."""

from __future__ import annotations

import math
from contextlib import suppress
from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsSingleSymbolRenderer,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ...engine.geometry import shapes
from ...engine.geometry.antimeridian import cut_span
from ...engine.progress import Progress
from .. import compat
from ..delivery.vector_checks import features_of
from ..reading.polygons import world_map_layer
from ..reading.sea import to_the_edges
from ..styles.styling import fill_symbol
from . import plain_styles
from .view import View

SEA_COLOUR, _LAND_COLOUR = "#e4eff7", "#fbfaf6"
_KM_PER_DEG = 110
# The map stops short of the antimeridian and the South Pole, and is stretched to them.
_UNSTRETCHED = QgsRectangle(-179.8, -89.8, 179.8, 90)
# Where it cuts a country there is no border.
_UNCUT = QgsRectangle(-179.999, -89.999, 179.999, 90)


def _windows(view: View, reach_km: float) -> list[QgsRectangle]:
    """In degrees. Far from its centre a projection folds over."""
    if view.is_whole_world:
        return [QgsRectangle(-180, -90, 180, 90)]
    reach_deg = 1.2 * reach_km / _KM_PER_DEG
    south, north = max(view.lat_deg - reach_deg, -90), min(view.lat_deg + reach_deg, 90)
    across_deg = reach_deg / math.cos(math.radians(max(-south, north)))
    spans = cut_span(view.lon_deg - across_deg, view.lon_deg + across_deg)
    return [QgsRectangle(west, south, east, north) for west, east in spans]


def _without_gap(country: QgsGeometry) -> QgsGeometry:
    if _UNSTRETCHED.contains(country.boundingBox()):
        return country
    whole = QgsGeometry()
    parts = shapes.from_wkb(country.asWkb().data())
    whole.fromWkb(shapes.to_wkb(shapes.mapped(parts, to_the_edges)))
    return whole


def _add(layer: Any, geometry: QgsGeometry, transform: QgsCoordinateTransform) -> None:
    if geometry.isEmpty():
        return
    geometry = geometry.densifyByDistance(0.5)
    geometry.convertGeometryCollectionToSubclass(layer.geometryType())
    geometry.convertToMultiType()
    # A projection of the user's choice may not reach that country.
    with suppress(compat.CsException):
        geometry.transform(transform)
        feature = QgsFeature()
        feature.setGeometry(geometry)
        layer.dataProvider().addFeature(feature)


def land_and_borders(
    project: QgsProject, view: View, reach_km: float, progress: Progress
) -> tuple[Any, Any]:
    kinds = QgsWkbTypes.Type.MultiPolygon, QgsWkbTypes.Type.MultiLineString
    made: list[Any] = [
        QgsMemoryProviderUtils.createMemoryLayer("", QgsFeature().fields(), kind, view.crs)
        for kind in kinds
    ]
    project.addMapLayers(made, False)
    land, borders = made
    world = world_map_layer()
    transform = QgsCoordinateTransform(world.crs(), view.crs, project.transformContext())
    antipode = QgsPointXY(view.lon_deg % 360 - 180, -view.lat_deg)
    try:
        for window in _windows(view, reach_km):
            with features_of(world, QgsFeatureRequest(window)) as countries:
                for feature in progress.checked(countries):
                    country: Any = _without_gap(feature.geometry())
                    # An azimuthal projection would turn that one inside out.
                    is_opposite = window.contains(antipode) and country.contains(antipode)
                    if view.is_whole_world or not is_opposite:
                        _add(land, country.clipped(window), transform)
                        outline = QgsGeometry(country.constGet().boundary())
                        _add(borders, outline.clipped(window.intersect(_UNCUT)), transform)
    finally:
        sip.delete(world)
    land.setRenderer(QgsSingleSymbolRenderer(fill_symbol(_LAND_COLOUR, 255, _LAND_COLOUR)))
    plain_styles.borders(borders)
    return land, borders
