"""A raster in its own colours, as pictures in degrees on WGS 84: KML's ground overlays."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsProcessingContext,
    QgsRectangle,
    QgsVector,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor, QImage, QPainter

from ...engine.formats.kml import Box
from ...engine.geometry.antimeridian import cut_span
from ...engine.geometry.geodesy import wrap_deg
from ...engine.progress import Progress
from .. import compat
from ..projection import Projection
from ..reading.table import WGS84_ID
from .copies import WRAPPING, MapLayer, unwrapped
from .pages import png_of
from .view import corners_deg

# Google Earth shrinks a picture that is larger than the graphics card's textures.
_TILE_PX = 2048
# A small raster is enlarged, or Google Earth would blur its cells.
_LEAST_PX, _MOST_PX = 1024, 8192


def _bounds_deg(made: MapLayer, context: QgsProcessingContext) -> Box:
    """Across the antimeridian, a longitude passes 180°."""
    layer, extent = made.layer, made.layer.extent()
    projection = Projection(layer.crs(), context)
    lon_deg, lat_deg = corners_deg(made, context).T
    middle_deg = projection.point_deg(extent.center().x(), extent.center().y())[0]
    lon_deg = middle_deg + wrap_deg(lon_deg - middle_deg)
    if layer.crs().isGeographic() and extent.width() >= 360:
        lon_deg = np.array([-180, 180])
    elif not layer.crs().isGeographic():
        for pole_deg in (-90, 90):
            with suppress(compat.CsException):
                if extent.contains(projection.point(middle_deg, pole_deg)):
                    lon_deg, lat_deg = np.array([-180, 180]), np.append(lat_deg, pole_deg)
    return float(lon_deg.min()), float(lat_deg.min()), float(lon_deg.max()), float(lat_deg.max())


def _degrees(layer: Any, bounds_deg: Box) -> tuple[QgsCoordinateReferenceSystem, float]:
    """A CRS in which the raster is in one piece, as QGIS needs it; and its middle longitude."""
    if WRAPPING in layer.crs().toProj():
        # To reproject it from one kind of degrees to another would take a hundred times as long.
        return layer.crs(), layer.extent().center().x()
    extent = QgsRectangle(*bounds_deg)
    return unwrapped(QgsCoordinateReferenceSystem(WGS84_ID), extent), extent.center().x()


def _picture(
    layer: Any,
    crs: QgsCoordinateReferenceSystem,
    extent: QgsRectangle,
    size_px: QSize,
    context: QgsProcessingContext,
) -> bytes:
    clear, settings = QColor(0, 0, 0, 0), QgsMapSettings()
    settings.setLayers([layer])
    settings.setTransformContext(context.transformContext())
    settings.setDestinationCrs(crs)
    settings.setBackgroundColor(clear)
    settings.setOutputSize(size_px)
    settings.setExtent(extent)
    image = QImage(size_px, QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(clear)
    painter = QPainter(image)
    try:
        QgsMapRendererCustomPainterJob(settings, painter).renderSynchronously()
    finally:
        painter.end()
    return png_of(image)


def _tiles(bounds_deg: Box, pixel_deg: float) -> Iterator[tuple[Box, QSize]]:
    """Pixels are square in degrees, as QGIS draws them."""
    _, south, _, north = bounds_deg
    for west, east in cut_span(bounds_deg[0], bounds_deg[2]):
        columns = max(round((east - west) / pixel_deg), 1)
        # Whole pixels, so that a tile ends on the antimeridian exactly.
        step_deg = (east - west) / columns
        rows = max(min(math.ceil((north - south) / step_deg), int((north + 90) / step_deg)), 1)
        for row in range(0, rows, _TILE_PX):
            for column in range(0, columns, _TILE_PX):
                size = QSize(min(_TILE_PX, columns - column), min(_TILE_PX, rows - row))
                left, top = west + column * step_deg, north - row * step_deg
                right, bottom = left + size.width() * step_deg, top - size.height() * step_deg
                yield (left, bottom, right, top), size


def overlays(
    made: MapLayer, context: QgsProcessingContext, progress: Progress
) -> Iterator[tuple[Box, bytes]]:
    """Each tile's box and its PNG, which is clear where there are no data."""
    layer = made.layer
    west, south, east, north = bounds_deg = _bounds_deg(made, context)
    longer_deg = max(east - west, north - south)
    cell_deg = min((east - west) / layer.width(), (north - south) / layer.height())
    pixel_deg = float(np.clip(cell_deg, longer_deg / _MOST_PX, longer_deg / _LEAST_PX))
    crs, middle_deg = _degrees(layer, bounds_deg)
    tiles = list(_tiles(bounds_deg, pixel_deg))
    for box_deg, size_px in progress.each(tiles, len(tiles)):
        extent = QgsRectangle(*box_deg)
        extent += QgsVector(360 * round((middle_deg - extent.center().x()) / 360), 0)
        yield box_deg, _picture(layer, crs, extent, size_px, context)
