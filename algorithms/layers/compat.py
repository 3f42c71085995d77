"""QGIS names in the spelling that works from 3.22 on, which the type stubs do not know."""

from __future__ import annotations

from importlib import import_module
from typing import Any

from qgis.PyQt.QtCore import QMetaType, QVariant

_core: Any = import_module("qgis.core")


def current_project() -> Any:
    """The stubs allow it to be None, which it never is."""
    return _core.QgsProject.instance()


CsException: type[Exception] = _core.QgsCsException
ProcessingException: type[Exception] = _core.QgsProcessingException

POINT_LAYER = _core.QgsProcessing.SourceType.TypeVectorPoint
LINE_LAYER = _core.QgsProcessing.SourceType.TypeVectorLine
POLYGON_LAYER = _core.QgsProcessing.SourceType.TypeVectorPolygon
ANY_LAYER = _core.QgsProcessing.SourceType.TypeVector
LINE_GEOMETRY = _core.QgsWkbTypes.GeometryType.LineGeometry
RASTER_LAYER = _core.QgsProcessing.SourceType.TypeRaster
POINT_GEOMETRY = _core.QgsWkbTypes.GeometryType.PointGeometry
POLYGON_GEOMETRY = _core.QgsWkbTypes.GeometryType.PolygonGeometry
POINT_FILTER = _core.QgsMapLayerProxyModel.Filter.PointLayer
POLYGON_FILTER = _core.QgsMapLayerProxyModel.Filter.PolygonLayer
RASTER_FILTER = _core.QgsMapLayerProxyModel.Filter.RasterLayer
ADVANCED = _core.QgsProcessingParameterDefinition.Flag.FlagAdvanced
HIDDEN = _core.QgsProcessingParameterDefinition.Flag.FlagHidden
OPTIONAL = _core.QgsProcessingParameterDefinition.Flag.FlagOptional
SKIP_VALIDITY_CHECK = _core.QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
TAB_LAYOUT = _core.QgsEditFormConfig.EditorLayout.TabLayout
COMPUTED_ORIGINS = (
    _core.QgsFields.FieldOrigin.OriginExpression,
    _core.QgsFields.FieldOrigin.OriginJoin,
)
METRES = _core.QgsUnitTypes.DistanceUnit.DistanceMeters
WKT_FOR_GDAL = _core.QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL

DOUBLE, INTEGER, TEXT = (
    (QMetaType.Type.Double, QMetaType.Type.LongLong, QMetaType.Type.QString)
    if _core.Qgis.QGIS_VERSION_INT >= 33800
    else (QVariant.Double, QVariant.LongLong, QVariant.String)
)
