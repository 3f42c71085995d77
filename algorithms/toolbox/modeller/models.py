"""Chains of the algorithms, as models. They are built here, to speak the user's language."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import (
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.PyQt.QtCore import QPointF
from qgis.PyQt.QtGui import QIcon

from ...engine.errors import RadioZonesError
from ...engine.i18n import tr
from ...layers import project_settings
from ...layers.compat import OPTIONAL, ProcessingException
from ...layers.run import OFFERED_VARIABLE, Run, plain
from ...layers.writing.replaced_layers import reload_replaced
from .. import requirements
from ..base import icon_path, reporting
from ..dialog import desktop, layout
from .chains import Chain, Step

_Source: Any = QgsProcessingModelChildParameterSource


def _asked(step: Step, algorithm: Any, *, is_copy: bool) -> list[str]:
    """A built-in model takes all that a project can set. A copy would be crowded by it."""
    more = () if is_copy else project_settings.NAMES
    return [*dict.fromkeys([*step.asks, *filter(algorithm.parameterDefinition, more)])]


def _add_inputs(model: Any, chain: Chain, algorithms: list[Any], *, is_copy: bool) -> None:
    definitions: dict[str, Any] = {}
    for step, algorithm in zip(chain.steps, algorithms):
        for name in _asked(step, algorithm, is_copy=is_copy):
            definitions.setdefault(name, algorithm.parameterDefinition(name).clone())
    if "INPUT" in definitions:
        # A model has nothing to offer in place of its stations.
        definitions["INPUT"].setFlags(definitions["INPUT"].flags() & ~OPTIONAL)
    arranged = layout.arranged(
        definitions.values(), chain.inputs, chain.rare, has_tables=not is_copy
    )
    for place, definition in enumerate(arranged):
        box = QgsProcessingModelParameter(definition.name())
        box.setDescription(definition.description())
        box.setPosition(QPointF(130 + 230 * (place // 13), 40 + 55 * (place % 13)))
        model.addModelParameter(definition, box)


def build(model: Any, chain: Chain, provider_id: str, *, is_copy: bool) -> None:
    """The provider must be registered. Inputs stand on the left, and outputs on the right.

    A copy's outputs are named in words, since the modeller shows their names; else by their ids.
    """
    children = [
        QgsProcessingModelChildAlgorithm(f"{provider_id}:{step.algorithm}") for step in chain.steps
    ]
    _add_inputs(model, chain, [child.algorithm() for child in children], is_copy=is_copy)
    outputs = 0
    for row, (step, child) in enumerate(zip(chain.steps, children)):
        algorithm: Any = child.algorithm()
        child.setChildId(step.algorithm)
        child.setDescription(algorithm.displayName())
        child.setPosition(QPointF(880 + 30 * row, 90 + 130 * row))
        asked = _asked(step, algorithm, is_copy=is_copy)
        for name in asked:
            child.addParameterSources(name, [_Source.fromModelParameter(name)])
        if step.follows:
            child.addParameterSources("INPUT", [_Source.fromChildOutput(step.follows, "OUTPUT")])
        # The modeller calls a step invalid if it leaves a mandatory parameter to its default.
        usual = {
            parameter.name(): parameter.defaultValue()
            for parameter in algorithm.parameterDefinitions()
            if not parameter.isDestination()
        }
        for name, value in (usual | dict(step.fixed)).items():
            if name not in asked and plain(value) is not None:
                child.addParameterSources(name, [_Source.fromStaticValue(value)])
        for name, source in step.numbers:
            child.addParameterSources(name, [_Source.fromChildOutput(source, name)])
        given: dict[Any, Any] = {}
        for name in step.gives:
            title = algorithm.parameterDefinition(name).description()
            output = QgsProcessingModelOutput(title if is_copy else name)
            given[output.name()] = output
            output.setChildId(step.algorithm)
            output.setChildOutputName(name)
            output.setDescription(title)
            output.setPosition(QPointF(1270, 140 + 90 * outputs))
            outputs += 1
        child.setModelOutputs(given)
        model.addChildAlgorithm(child)
    model.setName(chain.title)
    model.setGroup("RadioZones")
    model.setHelpContent({"ALG_DESC": chain.help_text})
    model.updateDestinationParameters()


def _note_layers(run: Run) -> None:
    """The steps report what they read, but a clash is better refused before they start."""
    from ...layers.reading.table import origin_of

    for definition in run.algorithm.parameterDefinitions():
        if definition.type() == "source" and (origin := origin_of(run, definition.name())):
            run.inputs.add(origin)


def _renamed(results: Any, names: dict[str, str]) -> Any:
    """Each step's own results, which QGIS passes on too, name the files as they were staged."""
    if isinstance(results, dict):
        return {key: _renamed(value, names) for key, value in results.items()}
    return names.get(results, results) if isinstance(results, str) else results


class Model(QgsProcessingModelAlgorithm):
    """A plain model's id is its title, which would change with the language."""

    _results: Mapping[str, Any] = {}

    def __init__(self, chain: Chain, provider_id: str) -> None:
        super().__init__()
        self._chain, self._provider_id = chain, provider_id
        # As if from an old file: every QGIS then names an output `step:OUTPUT`, as scripts expect.
        self.loadVariant({})
        build(self, chain, provider_id, is_copy=False)
        offered = " ".join(definition.name() for definition in self.parameterDefinitions())
        self.setVariables({OFFERED_VARIABLE: offered})

    def name(self) -> str:
        return self._chain.name

    def groupId(self) -> str:
        return "models"

    def group(self) -> str:
        return tr("Models")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return icon_path("model")

    def shortDescription(self) -> str:
        return self._chain.help_text

    def shortHelpString(self) -> str:
        return self._chain.help_text

    def helpUrl(self) -> str:
        return desktop.help_url(self.name())

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        return desktop.dialog_for(self, parent)

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        if problem := requirements.load():
            raise ProcessingException(problem)
        return True

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> Any:
        run = Run(self, parameters, context, feedback or QgsProcessingFeedback())
        self._results = reporting(run, self._run_steps)
        return self._results

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        reload_replaced(context, self._results.values())
        return {}

    def _run_steps(self, run: Run) -> dict[str, Any]:
        """No file is put in place until the last step has ended."""
        from ...layers.delivery.errors import without_staging
        from ...layers.writing.outputs import Outputs

        context = run.context
        _note_layers(run)
        with Outputs(run) as outputs, outputs.steps() as parameters:
            try:
                results = super().processAlgorithm(parameters, context, run.feedback)
            except ProcessingException as error:
                run.progress(0, 1).check()
                raise RadioZonesError(without_staging(str(error))) from error
            run.progress(0, 1).check()
        results = _renamed(results, {results[name]: made for name, made in outputs.results.items()})
        for output in self.destinationParameterDefinitions():
            made = results.get(output.name())
            if isinstance(made, str) and context.willLoadLayerOnCompletion(made):
                context.layerToLoadOnCompletionDetails(made).name = output.description()
        return results

    def createInstance(self) -> Model:
        return Model(self._chain, self._provider_id)


def editable(chain: Chain, provider_id: str) -> QgsProcessingModelAlgorithm:
    """A plain copy, for the modeller."""
    build(copy := QgsProcessingModelAlgorithm(), chain, provider_id, is_copy=True)
    return copy
