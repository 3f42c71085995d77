"""The demo as a QGIS project: the three algorithms run on the generated country."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFillSymbol,
    QgsHillshadeRenderer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsReferencedRectangle,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ..engine.errors import RadioZonesError
from ..engine.i18n import tr
from ..layers.styles import styling
from ..toolbox.base import Algorithm
from ..toolbox.height.effective_height import EffectiveHeight
from ..toolbox.zones.service_zones import ServiceZones
from ..toolbox.zones.spectrum_fees import SpectrumFees
from .country import CRS_ID, Country, generate
from .sheet import export_map

_REVENUE = 1_000_000


def _run(
    algorithm: type[Algorithm],
    inputs: dict[str, Any],
    outputs: dict[str, tuple[Path, str]],
    project: QgsProject,
    feedback: QgsProcessingFeedback,
) -> list[QgsVectorLayer]:
    """Run one step, and load its layers, under these titles, as the toolbox would."""
    context = QgsProcessingContext()
    context.setProject(project)
    sinks = {
        name: QgsProcessingOutputLayerDefinition(str(path), project)
        for name, (path, _) in outputs.items()
    }
    step: Any = algorithm().create()
    results, succeeded = step.run({**inputs, **sinks}, context, feedback)
    if not (succeeded and results):
        raise RadioZonesError(tr("The demo stopped at '{step}'.", step=step.displayName()))
    layers = []
    for name, (_, title) in outputs.items():
        layers.append(QgsVectorLayer(results[name], title))
        styler: Any = context.layerToLoadOnCompletionDetails(results[name]).postProcessor()
        styler.postProcessLayer(layers[-1], context, feedback)
    return layers


def _backdrop(country: Country) -> tuple[QgsVectorLayer, QgsRasterLayer]:
    terrain = QgsRasterLayer(str(country.terrain), tr("Terrain (generated, not real)"))
    shading = QgsHillshadeRenderer(terrain.dataProvider(), 1, 315, 65)
    shading.setZFactor(4)
    shading.setOpacity(0.35)
    terrain.setRenderer(shading)
    districts = QgsVectorLayer(str(country.districts), tr("Districts, × weight"))
    outline = {"style": "no", "outline_color": "#39424e", "outline_width": "0.3"}
    districts.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(outline)))
    styling.label_quietly(districts, 'concat("name", \' ×\', "weight")')
    return districts, terrain


def build(
    folder: Path, project: QgsProject, feedback: QgsProcessingFeedback, *, with_picture: bool = True
) -> tuple[str, str, str, float]:
    """Leave demo.qgz, map.png, statement.html and their data in the folder.

    Returns the ids of the layers of the stations, the terrain and the districts; and the price.
    """
    crs = QgsCoordinateReferenceSystem(CRS_ID)
    folder.mkdir(parents=True, exist_ok=True)
    country = generate(folder)
    heights, radials = _run(
        EffectiveHeight,
        {"INPUT": str(country.stations), "DEM": [str(country.terrain)]},
        {
            "OUTPUT": (folder / "heights.gpkg", tr("Effective heights")),
            "RADIALS": (folder / "radials.gpkg", tr("Radials")),
        },
        project,
        feedback,
    )
    (zones,) = _run(
        ServiceZones,
        {"INPUT": heights.source(), "DEM": [str(country.terrain)]},
        {"OUTPUT": (folder / "zones.gpkg", tr("Service zones"))},
        project,
        feedback,
    )
    fees, parts = _run(
        SpectrumFees,
        {
            "INPUT": zones.source(),
            "CATEGORIES": str(country.districts),
            "REVENUE": _REVENUE,
            "REPORT": str(folder / "statement.html"),
        },
        {
            "OUTPUT": (folder / "fees.gpkg", tr("Fees")),
            "PARTS": (folder / "parts.gpkg", tr("Parts of the zones")),
        },
        project,
        feedback,
    )
    districts, terrain = _backdrop(country)
    project.setCrs(crs)
    project.setTitle(tr("RadioZones demo: generated terrain, invented stations and prices"))
    tree: Any = project.layerTreeRoot()
    shown = [heights, districts, fees, terrain]
    for layer in (heights, radials, districts, fees, parts, zones, terrain):
        project.addMapLayer(layer, False)
        tree.addLayer(layer).setItemVisibilityChecked(layer in shown)
    extent = fees.extent()
    extent.combineExtentWith(districts.extent())
    extent.scale(1.04)
    view: Any = project.viewSettings()
    view.setDefaultViewExtent(QgsReferencedRectangle(extent, crs))
    export_map(project, shown, extent, folder / "map.png" if with_picture else None)
    if not project.write(str(folder / "demo.qgz")):
        raise RadioZonesError(project.error())
    price = _REVENUE / sum(own["resource"] for own in fees.getFeatures())
    return heights.id(), terrain.id(), districts.id(), price
