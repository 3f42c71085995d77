"""The run's own copies of the layers of a map, in a project of its own."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsField,
    QgsFields,
    QgsMemoryProviderUtils,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt import sip
from qgis.PyQt.QtXml import QDomDocument

from ...engine import raster_contents
from ...engine.errors import RadioZonesError
from ...engine.i18n import tr
from ...engine.progress import Progress
from ...engine.terrain.raster_io import RasterLibraryError, open_raster
from .. import compat
from ..delivery.parts import METADATA
from ..delivery.sink import without_remarks
from ..reading.table import WGS84_ID, attributes_of
from ..reading.whole_layers import reading_whole, require_count
from ..run import Run
from . import plain_styles
from .sources import LOOK, Snapshot, snapshot_of

_TOP_DOWN = (compat.POINT_GEOMETRY, compat.LINE_GEOMETRY, compat.POLYGON_GEOMETRY)
LINES, POLYGONS, RESULT_RASTERS, BACKDROPS = range(1, 5)
_RASTER_STEPS = 8
# In the CRS of a layer that runs on past 180°.
WRAPPING = "+lon_wrap="


@dataclass
class MapLayer:
    layer: Any
    name: str
    # Points are 0, and lie on top.
    depth: int
    # Boxes in its CRS that together hold all that it draws.
    boxes: list[QgsRectangle]
    # The headings of its attributes, or a raster's tags.
    headings: list[str] = field(default_factory=list)
    tags: dict[str, str] = field(default_factory=dict)

    @property
    def is_raster(self) -> bool:
        return self.depth >= RESULT_RASTERS


def noted(name: str, text: str) -> str:
    return tr("Layer '{name}': {text}", name=name, text=text)


def nothing_to_draw() -> RadioZonesError:
    return RadioZonesError(
        tr("There is nothing to draw. Pick a raster file, or a layer that has geometries.")
    )


def own_project(run: Run, variables: dict[str, Any]) -> QgsProject:
    """It is closed with the run, in the run's thread, and its layers with it."""
    project = QgsProject()
    run.opened.callback(sip.delete, project)
    project.setTransformContext(run.context.transformContext())
    # A new map takes it, and QGIS 3.22 can crash on a map that has none.
    project.setCrs(QgsCoordinateReferenceSystem(WGS84_ID))
    project.setCustomVariables(variables)
    return project


def _restyle(layer: Any, qml: str) -> None:
    document = QDomDocument()
    document.setContent(qml)
    layer.importNamedStyle(document, LOOK)
    # A range of scales could hide a layer that the user has asked for.
    layer.setScaleBasedVisibility(False)


def _lenient(fields: QgsFields) -> QgsFields:
    """A memory layer drops a row whose text is longer than its field, or whose key is empty."""
    bare = QgsFields()
    for column in without_remarks(fields).toList():
        bare.append(QgsField(column.name(), column.type(), subType=column.subType()))
    return bare


def _raster_boxes(extent: QgsRectangle) -> list[QgsRectangle]:
    """Its edges are curves in another projection."""
    x = np.linspace(extent.xMinimum(), extent.xMaximum(), _RASTER_STEPS + 1).tolist()
    y = np.linspace(extent.yMinimum(), extent.yMaximum(), _RASTER_STEPS + 1).tolist()
    steps = range(_RASTER_STEPS)
    return [QgsRectangle(x[i], y[j], x[i + 1], y[j + 1]) for i in steps for j in steps]


def unwrapped(
    crs: QgsCoordinateReferenceSystem, extent: QgsRectangle
) -> QgsCoordinateReferenceSystem:
    """A map of the field strength may run on past 180°, where QGIS would draw none of it."""
    is_past = max(-extent.xMinimum(), extent.xMaximum()) > 180 and extent.width() < 360
    if not (crs.isGeographic() and is_past and abs(extent.center().x()) <= 360):
        return crs
    # With its datum named, QGIS would take it for the usual CRS, and drop the wrapping.
    usual = crs.toProj().replace("+datum=WGS84", "+ellps=WGS84")
    return QgsCoordinateReferenceSystem.fromProj(f"{usual} {WRAPPING}{extent.center().x():.0f}")


class Copier:
    def __init__(self, run: Run, project: QgsProject) -> None:
        self._run, self._project = run, project

    def copy(self, source: Snapshot | str, progress: Progress) -> MapLayer | None:
        """None, and a warning, for a layer that has nothing to draw."""
        if isinstance(source, Snapshot):
            return self._copy(source, None, progress)
        # It has no project, and closes the file when it goes.
        context = QgsProcessingContext()
        context.setTransformContext(self._project.transformContext())
        taken = None
        try:
            if (layer := QgsProcessingUtils.mapLayerFromString(source, context)) is None:
                raise RadioZonesError(noted(source, tr("it cannot be opened. Check its path.")))
            layer.loadDefaultMetadata()
            taken = snapshot_of(layer, is_styled=layer.loadDefaultStyle()[1])
            return self._copy(taken, layer, progress)
        finally:
            if taken is not None:
                taken.features = None
            sip.delete(context)

    def _copy(self, taken: Snapshot, opened: Any, progress: Progress) -> MapLayer | None:
        if not taken.is_valid:
            raise RadioZonesError(noted(taken.name, tr("it cannot be opened. Check its path.")))
        if taken.file is not None:
            self._run.inputs.add((taken.file.resolve(), ""))
        if taken.is_raster:
            made = self._raster(taken)
        elif taken.features is None:
            return self._left_out(taken, tr("it is neither a vector layer nor a raster"))
        elif QgsWkbTypes.geometryType(taken.wkb_type) not in _TOP_DOWN:
            return self._left_out(taken, tr("it is a table with no points, lines or polygons"))
        elif not (made := self._vector(taken, opened, progress)).boxes:
            return self._left_out(taken, tr("it has no features to draw"))
        extent = made.layer.extent()
        made.layer.setCrs(unwrapped(self._crs(taken, extent), extent))
        made.layer.setMetadata(taken.metadata)
        beside = None if taken.file is None else taken.file.with_suffix(METADATA)
        if not taken.metadata.history() and beside is not None and beside.is_file():
            made.layer.loadNamedMetadata(str(beside))
        if opened is not None:
            made.name = made.layer.metadata().title() or made.name
        is_result = any("RadioZones" in line for line in made.layer.metadata().history())
        if is_result and not (taken.qml or made.is_raster):
            doubt = tr(
                "its file holds no style, so it is drawn in one colour. "
                "Write the result to a GeoPackage, which holds one."
            )
            self._run.warn(noted(taken.name, doubt))
        return made

    def _left_out(self, taken: Snapshot, cause: str) -> MapLayer | None:
        self._run.warn(
            tr("Layer '{name}' is not on the map: {cause}.", name=taken.name, cause=cause)
        )
        return None

    def _crs(self, taken: Snapshot, extent: QgsRectangle) -> QgsCoordinateReferenceSystem:
        if taken.crs.isValid():
            return taken.crs
        is_json = taken.file is not None and taken.file.suffix.lower().endswith("json")
        if is_json and QgsRectangle(-180, -90, 180, 90).contains(extent):
            doubt = tr(
                "it has no CRS, and was read as degrees on WGS 84, as is usual in its format. "
                "If that is wrong, assign its CRS."
            )
            self._run.warn(noted(taken.name, doubt))
            return QgsCoordinateReferenceSystem(WGS84_ID)
        remedy = tr(
            "it has no CRS. Assign one in the layer's properties, or with 'Assign projection'."
        )
        raise RadioZonesError(noted(taken.name, remedy))

    def _vector(
        self, taken: Snapshot, opened: QgsVectorLayer | None, progress: Progress
    ) -> MapLayer:
        layer: Any = QgsMemoryProviderUtils.createMemoryLayer(
            taken.name, _lenient(taken.fields), taken.wkb_type, taken.crs
        )
        self._project.addMapLayer(layer, False)
        source: Any = taken.features
        provider, boxes, count = layer.dataProvider(), [], 0
        with reading_whole(opened, taken.name, progress):
            for feature in progress.each(source.getFeatures(QgsFeatureRequest()), taken.count):
                count += 1
                if (geometry := feature.geometry()).isEmpty():
                    continue
                # Part by part, since a zone on the antimeridian has a part at each end of the map.
                boxes += [part.boundingBox() for part in geometry.constParts()]
                feature.setAttributes(attributes_of(feature))
                if not provider.addFeature(feature):
                    raise RadioZonesError(noted(taken.name, provider.lastError()))
        if opened is not None:
            require_count(opened, count)
        layer.updateExtents()
        if taken.qml:
            _restyle(layer, taken.qml)
        else:
            plain_styles.vector(layer, len(self._project.mapLayers()))
        headings = [column.displayName() for column in taken.fields.toList()]
        return MapLayer(layer, taken.name, _TOP_DOWN.index(layer.geometryType()), boxes, headings)

    def _raster(self, taken: Snapshot) -> MapLayer:
        options = QgsRasterLayer.LayerOptions(False)
        options.skipCrsValidation = True
        layer: Any = QgsRasterLayer(taken.source, taken.name, taken.provider, options)
        self._project.addMapLayer(layer, False)
        if not layer.isValid():
            raise RadioZonesError(noted(taken.name, tr("it cannot be opened. Check its path.")))
        tags: dict[str, str] = {}
        if taken.provider == "gdal":
            with suppress(RasterLibraryError):
                raster = open_raster(taken.source)
                tags = raster.info.tags
                raster.close()
        content = tags.get(raster_contents.TAG, "")
        if taken.qml:
            _restyle(layer, taken.qml)
        else:
            plain_styles.raster(layer, content)
        if taken.hidden_values:
            layer.dataProvider().setUserNoDataValue(1, taken.hidden_values)
        depth = BACKDROPS if content in ("", raster_contents.TERRAIN) else RESULT_RASTERS
        return MapLayer(layer, taken.name, depth, _raster_boxes(layer.extent()), tags=tags)

    def stack(self, sources: list[Snapshot | str], progress: Progress) -> list[MapLayer]:
        """From the top down. Layers of one kind keep the order in which they were given."""
        share = 1 / max(len(sources), 1)
        copies = [
            self.copy(source, progress.span(rank * share, (rank + 1) * share))
            for rank, source in enumerate(sources)
        ]
        if not (layers := [made for made in copies if made is not None]):
            raise nothing_to_draw()
        names = [made.name for made in layers]
        for made in layers:
            if names.count(made.name) > 1 and made.layer.name() != made.name:
                made.name = f"{made.name} ({made.layer.name()})"
        return sorted(layers, key=lambda made: made.depth)
