"""The dialog of a model's step shows each rare parameter that the step sets.

QGIS keeps only what that dialog shows, so it would drop them when the step is edited.
"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingModelChildParameterSource
from qgis.gui import (
    QgsGui,
    QgsProcessingAlgorithmConfigurationWidget,
    QgsProcessingAlgorithmConfigurationWidgetFactory,
)
from qgis.PyQt.QtCore import QTimer

from ...algorithms.toolbox.base import Algorithm
from ...algorithms.toolbox.dialog import layout
from .fitting import fit_to_width

_Source: Any = QgsProcessingModelChildParameterSource


def _is_set(definition: Any, sources: list[Any]) -> bool:
    return any(
        source != _Source.fromStaticValue(source.staticValue())
        or not layout.is_default(definition, source.staticValue())
        for source in sources
    )


class _StepWidget(QgsProcessingAlgorithmConfigurationWidget):
    """It has nothing to draw. QGIS tells it the step before the parameters get their widgets."""

    def __init__(self, algorithm: Any) -> None:
        super().__init__()
        self._algorithm, self._shown = algorithm, list[str]()

    def setWidgetContext(self, context: Any) -> None:
        super().setWidgetContext(context)
        QTimer(self, singleShot=True, timeout=self._fit).start(0)
        model, step_id = context.model(), context.modelChildAlgorithmId()
        if model is None or step_id not in model.childAlgorithms():
            return
        step = model.childAlgorithm(step_id)
        # The dialog draws one copy of the algorithm, and reads the step's values by another.
        copies = self._algorithm, step.algorithm()
        sources, earlier = step.parameterSources(), step.configuration().get(layout.SHOWN, ())
        for table in map(self._algorithm.parameterDefinition, layout.TABLES):
            for name in layout.keys_of(table).values():
                definition = self._algorithm.parameterDefinition(name)
                if name in earlier or _is_set(definition, sources.get(name, [])):
                    self._shown.append(name)
                    for copy in copies:
                        layout.reveal(copy.parameterDefinition(name))

    def _fit(self) -> None:
        if (form := self.parentWidget()) is not None:
            fit_to_width(form)

    def configuration(self) -> dict[str, Any]:
        return {layout.SHOWN: self._shown} if self._shown else {}

    def setConfiguration(self, configuration: Any) -> None:
        """The step's own was read with its context."""


class StepWidgets(QgsProcessingAlgorithmConfigurationWidgetFactory):
    def canCreateFor(self, algorithm: Any) -> bool:
        return isinstance(algorithm, Algorithm)

    def create(self, algorithm: Any) -> _StepWidget:
        return _StepWidget(algorithm)

    def install(self) -> None:
        registry: Any = QgsGui.processingGuiRegistry()
        registry.addAlgorithmConfigurationWidgetFactory(self)

    def remove(self) -> None:
        registry: Any = QgsGui.processingGuiRegistry()
        registry.removeAlgorithmConfigurationWidgetFactory(self)
