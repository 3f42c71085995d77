"""Builders for parameters. Each takes a help text, so that none can go without."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
)

from ..engine.i18n import tr
from ..layers import compat

Parameter = QgsProcessingParameterDefinition

POINTS, LINES, POLYGONS = compat.POINT_LAYER, compat.LINE_LAYER, compat.POLYGON_LAYER


def _helped(parameter: Parameter, help_text: str) -> Parameter:
    parameter.setHelp(help_text)
    return parameter


def advanced(parameters: Iterable[Parameter]) -> Iterator[Parameter]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | compat.ADVANCED)
        yield parameter


def layer(name: str, label: str, help_text: str, kind: Any, *, optional: bool = False) -> Parameter:
    return _helped(
        QgsProcessingParameterFeatureSource(name, label, [kind], None, optional), help_text
    )


def rasters(name: str, label: str, help_text: str, *, optional: bool) -> Parameter:
    kind = compat.RASTER_LAYER
    return _helped(
        QgsProcessingParameterMultipleLayers(name, label, kind, None, optional), help_text
    )


def field(name: str, label: str, help_text: str, parent: str = "INPUT") -> Parameter:
    parameter = QgsProcessingParameterField(name, label, None, parent, optional=True)
    return _helped(parameter, help_text)


def choice(name: str, label: str, help_text: str, options: Sequence[str]) -> Parameter:
    """Saved models hold the option's number: only ever append."""
    return _helped(QgsProcessingParameterEnum(name, label, options, False, 0), help_text)


def flag(name: str, label: str, help_text: str) -> Parameter:
    return _helped(QgsProcessingParameterBoolean(name, label, False), help_text)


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


def path(name: str, label: str, help_text: str, *, folder: bool = False) -> Parameter:
    kinds = QgsProcessingParameterFile.Behavior
    parameter = QgsProcessingParameterFile(
        name, label, kinds.Folder if folder else kinds.File, optional=True
    )
    return _helped(parameter, help_text)


def output(
    name: str, label: str, help_text: str, kind: Any, *, optional: bool = False
) -> Parameter:
    parameter = QgsProcessingParameterFeatureSink(name, label, kind, None, optional, not optional)
    return _helped(parameter, help_text)


def report(label: str, help_text: str) -> Parameter:
    file_filter = tr("HTML files") + " (*.html)"
    parameter = QgsProcessingParameterFileDestination(
        "REPORT", label, file_filter, None, True, True
    )
    return _helped(parameter, help_text)
