"""Builders for parameters. Each takes a help text, so that none can go without."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...engine.i18n import tr
from ...layers import compat

Parameter = QgsProcessingParameterDefinition

POINTS, LINES, POLYGONS = compat.POINT_LAYER, compat.LINE_LAYER, compat.POLYGON_LAYER
TABLE = compat.ANY_LAYER
# In the metadata of a parameter that picks a column: the usual name of that column.
STATION_COLUMN = "station_column"


def _helped(parameter: Parameter, help_text: str) -> Parameter:
    parameter.setHelp(help_text)
    return parameter


def optional(parameter: Parameter) -> Parameter:
    """For one with a default that a saved model may lack: the modeller would call it invalid."""
    parameter.setFlags(parameter.flags() | compat.OPTIONAL)
    return parameter


def layer(name: str, label: str, help_text: str, *kinds: Any, optional: bool = False) -> Parameter:
    return _helped(
        QgsProcessingParameterFeatureSource(name, label, list(kinds), None, optional), help_text
    )


def raster(name: str, label: str, help_text: str) -> Parameter:
    return _helped(QgsProcessingParameterRasterLayer(name, label, None, True), help_text)


def extent(label: str, help_text: str, *, optional: bool = True) -> Parameter:
    return _helped(QgsProcessingParameterExtent("EXTENT", label, None, optional), help_text)


def point(name: str, label: str, help_text: str) -> Parameter:
    return _helped(QgsProcessingParameterPoint(name, label, None, True), help_text)


def raster_output(name: str, label: str, help_text: str, *, optional: bool = False) -> Parameter:
    parameter = QgsProcessingParameterRasterDestination(name, label, None, optional, not optional)
    return _helped(parameter, help_text)


def counts(name: str, label: str, field_label: str, help_text: str) -> Iterator[Parameter]:
    """Not one parameter for any layer: with a field under it, that crashes QGIS 3.40's dialog."""
    yield layer(name, label, help_text, POINTS, POLYGONS, optional=True)
    yield field(
        f"{name}_FIELD",
        field_label,
        tr(
            "The number of people, or another count, for each point or polygon. By default, the "
            "column 'population' is used. Without it, each feature counts as 1."
        ),
        name,
    )
    yield raster(
        f"{name}_RASTER",
        tr("Population raster (instead of a layer)"),
        tr("Each cell must hold the number of people in it, not the density per km²."),
    )


def rasters(name: str, label: str, help_text: str, *, optional: bool) -> Parameter:
    kind = compat.RASTER_LAYER
    return _helped(
        QgsProcessingParameterMultipleLayers(name, label, kind, None, optional), help_text
    )


def field(name: str, label: str, help_text: str, parent: str = "INPUT") -> Parameter:
    parameter = QgsProcessingParameterField(name, label, None, parent, optional=True)
    return _helped(parameter, help_text)


def choice(
    name: str, label: str, help_text: str, options: Sequence[str], *, default: int = 0
) -> Parameter:
    """Saved models hold the option's number: only ever append."""
    return _helped(QgsProcessingParameterEnum(name, label, options, False, default), help_text)


def text(name: str, label: str, help_text: str, default: str = "") -> Parameter:
    return _helped(
        QgsProcessingParameterString(name, label, default or None, False, True), help_text
    )


def flag(name: str, label: str, help_text: str, *, default: bool = False) -> Parameter:
    return _helped(QgsProcessingParameterBoolean(name, label, default), help_text)


def number(
    name: str,
    label: str,
    help_text: str,
    default: float | None,
    limits: tuple[float, float],
    *,
    decimals: int = 3,
) -> Parameter:
    """With no default it is optional."""
    kinds = QgsProcessingParameterNumber.Type
    kind = kinds.Double if decimals else kinds.Integer
    parameter = QgsProcessingParameterNumber(name, label, kind, default, default is None, *limits)
    parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return _helped(parameter, help_text)


def path(
    name: str, label: str, help_text: str, *, folder: bool = False, optional: bool = True
) -> Parameter:
    kinds = QgsProcessingParameterFile.Behavior
    parameter = QgsProcessingParameterFile(
        name, label, kinds.Folder if folder else kinds.File, optional=optional
    )
    return _helped(parameter, help_text)


def output(
    name: str, label: str, help_text: str, kind: Any, *, optional: bool = False, usual: bool = False
) -> QgsProcessingParameterFeatureSink:
    """An optional layer is made by default only if it is `usual`, or a table."""
    parameter = QgsProcessingParameterFeatureSink(
        name, label, kind, None, optional, usual or not optional or kind == TABLE
    )
    parameter.setHelp(help_text)
    return parameter


def crs(name: str, label: str, help_text: str) -> Parameter:
    return _helped(QgsProcessingParameterCrs(name, label, None, True), help_text)


def text_output(label: str, help_text: str) -> Parameter:
    file_filter = tr("Text files") + " (*.txt)"
    return _helped(QgsProcessingParameterFileDestination("OUTPUT", label, file_filter), help_text)


def csv_output(label: str, help_text: str) -> Parameter:
    file_filter = tr("CSV files") + " (*.csv)"
    return _helped(QgsProcessingParameterFileDestination("OUTPUT", label, file_filter), help_text)


def report(label: str, help_text: str, *, usual: bool = True) -> Parameter:
    file_filter = f"{tr('HTML files')} (*.html);;{tr('PDF files')} (*.pdf)"
    parameter = QgsProcessingParameterFileDestination(
        "REPORT", label, file_filter, None, True, usual
    )
    return _helped(parameter, help_text)
