"""What a user reads on the map once an output is loaded."""

from typing import NamedTuple

from qgis.core import (
    QgsExpression,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
)

from .layers import Log, rows_of


class Loaded(NamedTuple):
    legend: list
    labels: list
    rows: list


# The endings of columns' names, and the unit that the alias must then give.
_UNITS = {
    "dbu": "dB(µV/m)",
    "db": "dB",
    "dbw": "dBW",
    "km": "km",
    "km2": "km²",
    "m": "m",
    "mhz": "MHz",
    "khz": "kHz",
    "pct": "%",
    "w": "W",
    "kw": "kW",
}


def aliases(layer):
    return {field.name(): field.alias() for field in layer.fields()}


def unnamed_columns(layer, users=()):
    """Those whose alias is missing, is another's too, or lacks the unit of the column's name."""
    found = aliases(layer)
    return [
        name
        for name, alias in found.items()
        if name not in users
        and (
            not alias
            or list(found.values()).count(alias) > 1
            or ("_" in name and _UNITS.get(name.rpartition("_")[2], "") not in alias)
        )
    ]


def as_loaded(algorithm, output, **parameters):
    import processing

    context, project = QgsProcessingContext(), QgsProject()
    context.setProject(project)
    wanted = {"OUTPUT": "memory:", output: QgsProcessingOutputLayerDefinition("memory:", project)}
    # With onFinish, the result stays with the context, as it does in the desktop.
    made = processing.run(
        f"radiozones:{algorithm}", parameters | wanted, lambda *_: None, Log(), context
    )[output]
    layer = QgsProcessingUtils.mapLayerFromString(made, context)
    details = context.layerToLoadOnCompletionDetails(made)
    details.postProcessor().postProcessLayer(layer, context, Log())
    labels, scope = [], layer.createExpressionContext()
    for feature in layer.getFeatures() if layer.labeling() else ():
        scope.setFeature(feature)
        expression = QgsExpression(layer.labeling().settings().fieldName)
        labels.append(expression.evaluate(scope))
        assert not expression.hasEvalError(), expression.evalErrorString()
    legend = [rule.label() for rule in layer.renderer().rootRule().children()]
    return Loaded(legend, labels, rows_of(layer))
