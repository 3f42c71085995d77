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
