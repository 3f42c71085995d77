"""What every RadioZones algorithm has in common."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtGui import QIcon

from ..engine.errors import CancelledError, RadioZonesError
from ..engine.i18n import tr
from ..layers.compat import ProcessingException
from ..layers.run import FOLDERS_VARIABLE, Run, plain
from ..layers.writing.replaced_layers import reload_replaced
from . import requirements
from .dialog import desktop, layout

if TYPE_CHECKING:
    from ..layers.writing.outputs import Outputs

_ICONS = Path(__file__).resolve().parents[2] / "resources" / "icons"


def icon_path(name: str) -> str:
    return str(_ICONS / f"{name}.svg")


def reporting(run: Run, work: Callable[[Run], dict[str, Any]]) -> dict[str, Any]:
    """The results of the work. Its refusal, or its cancelling, is told as Processing expects."""
    try:
        run.parameters = layout.unfolded(run.algorithm, run.parameters)
        return work(run)
    except CancelledError:
        run.warn(tr("The run was cancelled, and gave no results."))
        return {}
    except RadioZonesError as error:
        message = run.reword(str(error))
    # Raised outside the handler, or QGIS would print the chain of tracebacks too.
    raise ProcessingException(message)


class Algorithm(QgsProcessingAlgorithm):
    ID: ClassVar[str]
    GROUP: ClassVar[str]
    # What its dialog asks first, in the order in which a planner thinks. The rest is advanced.
    INPUTS: ClassVar[tuple[str, ...]] = ()
    # What it leaves to the table of further settings, beyond what all long dialogs do.
    RARE: ClassVar[tuple[str, ...]] = ()
    # Packages that it needs beyond those that all do.
    NEEDS: ClassVar[tuple[str, ...]] = ()
    # What its raster may be, beside a GeoTIFF.
    RASTER_SUFFIXES: ClassVar[tuple[str, ...]] = ()
    _results: Mapping[str, Any] = {}

    def declare(self) -> Iterable[QgsProcessingParameterDefinition]:
        raise NotImplementedError

    def numbers(self) -> dict[str, str]:
        """The numeric outputs and their labels."""
        return {"COMPUTED": tr("Stations computed"), "FAILED": tr("Stations not computed")}

    def paragraphs(self) -> list[str]:
        """The help. The first paragraph is also the toolbox's tooltip."""
        raise NotImplementedError

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        """Write the outputs, and return the numeric ones."""
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return {
            "data": tr("Import and export"),
            "height": tr("Terrain and antenna height"),
            "coverage": tr("Coverage"),
            "licensing": tr("Examination, coordination and fees"),
            "design": tr("Network design"),
            "channels": tr("Frequency planning"),
            "studies": tr("Theoretical studies"),
        }[self.GROUP]

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return icon_path(self.ID)

    def shortDescription(self) -> str:
        return self.paragraphs()[0]

    def shortHelpString(self) -> str:
        return "\n".join(escape(paragraph, quote=False) for paragraph in self.paragraphs())

    def helpUrl(self) -> str:
        return desktop.help_url(self.ID)

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        return desktop.dialog_for(self, parent)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        for parameter in layout.arranged(self.declare(), self.INPUTS, self.RARE):
            if parameter.name() in (configuration or {}).get(layout.SHOWN, ()):
                layout.reveal(parameter)
            self.addParameter(parameter)
        for name, label in self.numbers().items():
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def canExecute(self) -> tuple[bool, str]:
        problem = requirements.problem(self.NEEDS)
        return not problem, problem

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, Any]:
        """QGIS would load every tile to check it, and not say which one failed. The run does."""
        is_fine = all(
            (
                definition.name() in ("DEM", "DEMAND", "POPULATION")
                and parameters.get(definition.name())
            )
            or definition.checkValueIsAcceptable(parameters.get(definition.name()), context)
            for definition in self.parameterDefinitions()
        )
        return (True, "") if is_fine else super().checkParameterValues(parameters, context)

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> bool:
        if problem := requirements.load(self.NEEDS):
            raise ProcessingException(problem)
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        folders = plain(context.expressionContext().variable(FOLDERS_VARIABLE)) or ()
        run = Run(self, parameters, context, feedback or QgsProcessingFeedback(), folders=folders)
        self._results = reporting(run, self._compute_and_deliver)
        return self._results

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        reload_replaced(context, self._results.values())
        return {}

    def _compute_and_deliver(self, run: Run) -> dict[str, Any]:
        from ..layers.writing.outputs import Outputs
        from ..layers.writing.search_record import record_of

        with Outputs(run) as outputs, run.opened:
            record = record_of(run)
            numbers = self.compute(run, outputs)
            if record is not None:
                run.record = replace(record, coverage=numbers.get("COVERAGE"))
            run.progress(0, 1).advance(1)
        return {**outputs.results, **numbers}
