"""The demo as a QGIS project: the generated country, its fees, and layers for the guides."""

from __future__ import annotations

import shutil
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFillSymbol,
    QgsHillshadeRenderer,
    QgsMarkerSymbol,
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
from ..engine.formats.tables import RESOURCES
from ..engine.i18n import tr
from ..layers import project_settings
from ..layers.styles import styling
from ..toolbox.base import Algorithm
from ..toolbox.coverage.field_at_points import FieldAtPoints
from ..toolbox.data.import_stations import ImportStations
from ..toolbox.height.effective_height import EffectiveHeight
from ..toolbox.zones.service_zones import ServiceZones
from ..toolbox.zones.spectrum_fees import SpectrumFees
from . import practice
from .country import CRS_ID, Country, generate
from .sheet import export_map

_REVENUE = 1_000_000
_KILOWATTS, _P1812 = 2, 2
_OUTLINE = {"style": "no", "outline_color": "#39424e", "outline_width": "0.3"}
_TRANSMITTER = {"name": "triangle", "color": "#1f6fb2", "outline_color": "white", "size": "4"}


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


def _outlined(path: Path, title: str, label: str = "") -> QgsVectorLayer:
    layer = QgsVectorLayer(str(path), title)
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(_OUTLINE)))
    if label:
        styling.label_quietly(layer, label)
    return layer


def _backdrop(country: Country) -> tuple[QgsVectorLayer, QgsRasterLayer]:
    terrain = QgsRasterLayer(str(country.terrain), tr("Terrain (generated, not real)"))
    shading = QgsHillshadeRenderer(terrain.dataProvider(), 1, 315, 65)
    shading.setZFactor(4)
    shading.setOpacity(0.35)
    terrain.setRenderer(shading)
    label = 'concat("name", \' ×\', "weight")'
    return _outlined(country.districts, tr("Districts"), label), terrain


def _marked(path: Path, title: str, colour: str, size: str) -> QgsVectorLayer:
    layer = QgsVectorLayer(str(path), title)
    marker = {"color": colour, "outline_color": "white", "outline_width": "0.1", "size": size}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(marker)))
    return layer


def _for_the_guides(
    folder: Path, country: Country, project: QgsProject, feedback: QgsProcessingFeedback
) -> dict[str, QgsVectorLayer]:
    paths = practice.write_layers(folder)
    shutil.copyfile(RESOURCES / "demo" / "prices.csv", folder / "prices.csv")
    practice.write_register(folder / "register.csv")
    (register,) = _run(
        ImportStations,
        {"FILE": str(folder / "register.csv"), "POWER_UNIT": _KILOWATTS},
        {"OUTPUT": (folder / "register.gpkg", tr("FM register"))},
        project,
        feedback,
    )
    given = {"INPUT": str(paths["television"]), "POINTS": str(paths["routes"]), "MODEL": _P1812}
    (predicted,) = _run(
        FieldAtPoints,
        given | {"DEM": [str(country.terrain)]},
        {"OUTPUT": (folder / "predicted.gpkg", "")},
        project,
        feedback,
    )
    practice.write_measurements(measured := folder / "measurements.geojson", predicted)
    television = QgsVectorLayer(str(paths["television"]), tr("TV transmitters"))
    television.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(_TRANSMITTER)))
    styling.label_quietly(television, '"name"')
    return {
        "register": register,
        "television": television,
        "measurements": _marked(measured, tr("Measurements (generated)"), "#7b4fa3", "1.4"),
        "towns": _marked(paths["towns"], tr("Towns"), "#39424e", "1.6"),
        "highlands": _outlined(paths["highlands"], tr("Highlands")),
        "countries": _outlined(paths["countries"], tr("Countries"), '"name"'),
    }


def build(
    folder: Path, project: QgsProject, feedback: QgsProcessingFeedback, *, with_picture: bool = True
) -> tuple[str, str, str, float]:
    """Leave demo.qgz, map.png, statement.html and their data in the folder.

    Returns the ids of the layers of the stations, the terrain and the districts; and the price.
    """
    crs = QgsCoordinateReferenceSystem(CRS_ID)
    folder.mkdir(parents=True, exist_ok=True)
    country = generate(folder)
    (heights,) = _run(
        EffectiveHeight,
        {"INPUT": str(country.stations), "DEM": [str(country.terrain)]},
        {
            "OUTPUT": (folder / "heights.gpkg", tr("Demo stations")),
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
    (fees,) = _run(
        SpectrumFees,
        {
            "INPUT": zones.source(),
            "CATEGORIES": str(country.districts),
            "REVENUE": _REVENUE,
            "REPORT": str(folder / "statement.html"),
        },
        {
            "OUTPUT": (folder / "fees.gpkg", tr("Demo fees")),
        },
        project,
        feedback,
    )
    districts, terrain = _backdrop(country)
    more = _for_the_guides(folder, country, project, feedback)
    project.setCrs(crs)
    project.setTitle(tr("RadioZones demo: generated terrain, invented stations and prices"))
    tree: Any = project.layerTreeRoot()
    shown = [heights, districts, fees, terrain]
    for layer in (heights, *more.values(), districts, fees, terrain):
        project.addMapLayer(layer, False)
        node = tree.addLayer(layer)
        node.setItemVisibilityChecked(layer in shown)
        node.setExpanded(layer in (heights, fees))
    project.setFileName(str(folder / "demo.qgz"))
    project_settings.update(
        project,
        DEM=[terrain.id()],
        BORDERS=more["countries"].id(),
        POPULATION=more["towns"].id(),
        POPULATION_FIELD="population",
    )
    extent = fees.extent()
    extent.combineExtentWith(districts.extent())
    extent.scale(1.04)
    view: Any = project.viewSettings()
    view.setDefaultViewExtent(QgsReferencedRectangle(extent, crs))
    export_map(project, shown, extent, folder / "map.png" if with_picture else None)
    if not project.write():
        raise RadioZonesError(project.error())
    price = _REVENUE / sum(own["resource"] for own in fees.getFeatures())
    return heights.id(), terrain.id(), districts.id(), price
