from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterVectorLayer,
)

from ...engine.errors import RadioZonesError
from ...engine.i18n import tr
from ...layers.run import Run
from ..base import Algorithm
from ..dialog import parameters
from ..dialog.parameters import Parameter

if TYPE_CHECKING:
    from ...layers.mapping.export import Request
    from ...layers.writing.outputs import Outputs


def _layers() -> Iterator[Parameter]:
    kinds: Any = QgsProcessing.SourceType
    layers = QgsProcessingParameterMultipleLayers("LAYERS", tr("Layers"), kinds.TypeMapLayer)
    layers.setHelp(
        tr(
            "Results and any other layers. Points are drawn on top, then lines, polygons and "
            "rasters. Among layers of one kind, the first is drawn on top."
        )
    )
    yield layers
    outlined = [parameters.POLYGONS, parameters.LINES]
    borders = QgsProcessingParameterVectorLayer("BORDERS", tr("Borders"), outlined, None, True)
    borders.setHelp(
        tr(
            "Countries or districts, drawn as outlines. Without them a PDF or PNG has the "
            "approximate borders of QGIS's world map."
        )
    )
    yield borders


class ExportMap(Algorithm):
    ID = "exportmap"
    GROUP = "data"
    INPUTS = ("LAYERS", "TITLE", "BORDERS", "EXTENT", "PAPER", "LABELS")
    # What `prepareAlgorithm` took from the project, or why it could not.
    _request: Request | RadioZonesError | None = None

    def displayName(self) -> str:
        return tr("Export map")

    def tags(self) -> list[str]:
        return tr("map,print,layout,legend,PDF,PNG,KMZ,KML,Google Earth").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr("Draws results as a map in PDF or PNG, or as a KMZ for Google Earth."),
            tr(
                "The sheet has a title, a legend, a scale bar and borders. Under the map it says "
                "how each layer was computed, with its cautions."
            ),
            tr(
                "A layer of the project looks as it does in QGIS. A file has the style that was "
                "saved with it: RadioZones saves one in a GeoPackage, and beside a raster."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {"DRAWN": tr("Layers on the map")}

    def declare(self) -> Iterator[Parameter]:
        layers, borders = _layers()
        yield layers
        yield parameters.text("TITLE", tr("Title"), tr("By default, the names of the layers."))
        yield borders
        yield parameters.extent(
            tr("Extent"),
            tr(
                "For PDF and PNG only. By default, the extent of all layers except terrain and "
                "background maps."
            ),
        )
        papers = [tr("A4 landscape"), tr("A4 portrait"), tr("A3 landscape"), tr("A3 portrait")]
        yield parameters.choice("PAPER", tr("Paper size"), tr("For PDF and PNG only."), papers)
        yield parameters.flag(
            "LABELS", tr("Show labels"), tr("Turn them off on a crowded map."), default=True
        )
        crs = parameters.crs(
            "CRS",
            tr("CRS of the map"),
            tr(
                "For PDF and PNG only. By default, a projection centred on the map, with north at "
                "the top."
            ),
        )
        dpi = parameters.number(
            "DPI",
            tr("Resolution, dpi"),
            tr("The resolution of a PNG, and of the rasters in a PDF."),
            200,
            (50, 600),
            decimals=0,
        )
        yield from [crs, dpi]
        formats = f"{tr('PDF files')} (*.pdf);;{tr('PNG files')} (*.png);;{tr('KMZ files')} (*.kmz)"
        output = QgsProcessingParameterFileDestination("OUTPUT", tr("Map"), formats)
        output.setHelp(tr("The file extension sets the format: .pdf, .png or .kmz."))
        yield output

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, Any]:
        """QGIS would not say which layer it cannot open. The run does."""
        for definition in self.parameterDefinitions():
            value = parameters.get(definition.name())
            is_left_to_the_run = definition.name() in ("LAYERS", "BORDERS") and value
            if not (is_left_to_the_run or definition.checkValueIsAcceptable(value, context)):
                return super().checkParameterValues(parameters, context)
        return True, ""

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> bool:
        """Only here, on their own thread, may the project's layers be read."""
        super().prepareAlgorithm(parameters, context, feedback)
        from ...layers.mapping.export import Request

        try:
            self._request = Request.of(Run(self, parameters, context, QgsProcessingFeedback()))
        except RadioZonesError as error:
            # A script would get QGIS's bare "There were errors" if it were raised here.
            self._request = error
        return True

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        from ...layers.mapping.export import Request, export

        # Not kept, since its snapshots hold their files open.
        request, self._request = self._request, None
        if isinstance(request, RadioZonesError):
            raise request
        return {"DRAWN": export(run, outputs, request or Request.of(run))}
