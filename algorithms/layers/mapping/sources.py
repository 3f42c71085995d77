"""What a map needs of its layers, taken on their own thread so that the run never touches them."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFields,
    QgsLayerMetadata,
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ..delivery.stored_styles import qml_of
from ..reading.whole_layers import archive_of
from ..run import Run
from ..writing.search_record import local_file

_KINDS: Any = QgsMapLayer.StyleCategory
LOOK = _KINDS.Symbology | _KINDS.Labeling | _KINDS.Diagrams | _KINDS.Rendering


@dataclass
class Snapshot:
    """`qml` is empty for a layer that has no style of its own."""

    name: str
    crs: QgsCoordinateReferenceSystem
    metadata: QgsLayerMetadata
    provider: str
    source: str
    is_valid: bool
    file: Path | None = None
    qml: str = ""
    # Of a vector layer, with its filter, its joins and its unsaved edits.
    features: QgsVectorLayerFeatureSource | None = None
    fields: QgsFields = field(default_factory=QgsFields)
    wkb_type: Any = None
    count: int = 0
    # Of a raster.
    is_raster: bool = False
    hidden_values: list[Any] = field(default_factory=list)


def snapshot_of(layer: QgsMapLayer, *, is_styled: bool) -> Snapshot:
    path = local_file(layer)[0]
    taken = Snapshot(
        name=layer.name(),
        crs=layer.crs(),
        metadata=QgsLayerMetadata(layer.metadata()),
        provider=layer.providerType(),
        source=layer.source(),
        is_valid=layer.isValid(),
        file=Path(path) if path else None,
    )
    if not taken.is_valid:
        return taken
    if isinstance(layer, QgsVectorLayer):
        taken.file = taken.file or archive_of(layer)
        taken.features, taken.fields = QgsVectorLayerFeatureSource(layer), layer.fields()
        taken.wkb_type, taken.count = layer.wkbType(), layer.featureCount()
    elif isinstance(layer, QgsRasterLayer):
        provider: Any = layer.dataProvider()
        taken.is_raster, taken.hidden_values = True, provider.userNoDataValues(1)
    taken.qml = qml_of(layer, LOOK) if is_styled else ""
    return taken


def _source(run: Run, entry: Any) -> Snapshot | str:
    if isinstance(entry, QgsProcessingFeatureSourceDefinition):
        entry = entry.source.staticValue()
    if isinstance(entry, QgsMapLayer):
        return snapshot_of(entry, is_styled=True)
    text, project = str(entry), run.context.project()
    layer: Any = None if project is None else project.mapLayer(text)
    if layer is None:
        layer = QgsProcessingUtils.mapLayerFromString(text, run.context, False)
    if layer is None:
        return text
    if project is not None and project.mapLayer(layer.id()) is not None:
        return snapshot_of(layer, is_styled=True)
    # Processing opens a file without its style, and gives a new layer a random colour.
    renderer = layer.renderer() if isinstance(layer, (QgsVectorLayer, QgsRasterLayer)) else None
    is_styled = renderer is not None and renderer.type() not in ("singleSymbol", "singlebandgray")
    if layer.providerType() == "memory" or text == layer.id():
        return snapshot_of(layer, is_styled=is_styled)
    return text


def sources_of(run: Run, parameter: str) -> list[Snapshot | str]:
    """Call it in `prepareAlgorithm`. A text names a file, which the run will open itself."""
    given = run.raw(parameter)
    entries = given if isinstance(given, (list, tuple)) else [given]
    return [_source(run, entry) for entry in entries if entry is not None]
