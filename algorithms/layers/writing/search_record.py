"""A search's parameters as a record, and that record in the metadata of its stations."""

from __future__ import annotations

import math
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsLayerMetadata,
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ...engine.errors import RadioZonesError
from ...engine.search_record import FEES, SEARCHES, LayerReference, SearchRecord, local_path
from .. import compat
from ..run import Run, plain
from .provenance import LAYER_TYPES, layer_in_words

LINK_TYPE = "radiozones:search"
_STAGE_PREFIX = ".radiozones-"


def local_file(layer: QgsMapLayer) -> tuple[str, str]:
    """Its path and its table. Both are empty for any other source, which may hold a password."""
    if layer.providerType() not in ("ogr", "gdal"):
        return "", ""
    registry: Any = QgsProviderRegistry.instance()
    parts = registry.decodeUri(layer.providerType(), layer.source())
    path, table = (str(plain(parts.get(key)) or "") for key in ("path", "layerName"))
    if layer.source().startswith("/vsi") or plain(parts.get("layerId")) or not local_path(path):
        return "", ""
    return local_path(path), table


def _feature_ids(run: Run, name: str) -> list[int]:
    source: Any = run.algorithm.parameterAsSource(run.parameters, name, run.context)
    features = source.getFeatures(QgsFeatureRequest(), compat.SKIP_VALIDITY_CHECK)
    return [feature.id() for feature in features]


def _reference(run: Run, definition: Any, given: Any) -> LayerReference:
    layer, is_part = given, False
    if isinstance(given, QgsProcessingFeatureSourceDefinition):
        layer = given.source.staticValue()
        is_part = given.selectedFeaturesOnly or given.featureLimit >= 0
        is_part = is_part or bool(getattr(given, "filterExpression", ""))
    if isinstance(layer, str):
        # To make a layer of a raster would read all of it.
        may_load = definition.type() not in ("multilayer", "raster")
        layer = QgsProcessingUtils.mapLayerFromString(layer, run.context, may_load) or layer
    if not isinstance(layer, QgsMapLayer):
        return LayerReference(layer_in_words(run, layer), path=local_path(layer), is_raster=True)
    is_raster = isinstance(layer, QgsRasterLayer)
    found = LayerReference(layer.name(), layer.id(), *local_file(layer), is_raster)
    # The features themselves are recorded, so that no stored filter is ever evaluated.
    if isinstance(layer, QgsVectorLayer) and layer.isValid() and (is_part or layer.subsetString()):
        return found._replace(feature_ids=_feature_ids(run, definition.name()))
    return found


def _value(run: Run, definition: Any) -> bool | int | float | str:
    name, kind = definition.name(), definition.type()
    if kind == "boolean":
        return run.flag(name)
    if kind == "enum":
        return run.choice(name)
    return run.number(name) if kind == "number" else run.text(name)


def record_of(run: Run) -> SearchRecord | None:
    """Of a search or of fees. Take it before the work, during which a selection may change."""
    if run.algorithm.name() not in (*SEARCHES, FEES):
        return None
    values, files, layers = {}, {}, {}
    for definition in run.algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        if definition.isDestination():
            continue
        # The search itself refuses a bad value, if it uses it.
        with suppress(RadioZonesError):
            if kind == "file":
                if path := run.path_or_setting(name):
                    files[name] = local_path(path) or str(path)
            elif (given := run.raw(name)) is None:
                continue
            elif kind in LAYER_TYPES:
                entries = given if isinstance(given, (list, tuple)) else [given]
                layers[name] = [_reference(run, definition, entry) for entry in entries]
            elif not (isinstance(value := _value(run, definition), float) and math.isnan(value)):
                values[name] = value
    return SearchRecord(run.algorithm.name(), values, files, layers, made_s=time.time())


def with_record(
    metadata: QgsLayerMetadata, record: SearchRecord | None, file: Path | None = None
) -> QgsLayerMetadata:
    """A copy. In the metadata of a `file`, paths start from its folder."""
    if record is None:
        return metadata
    if file is not None:
        # A step of a built-in model writes into a hidden folder beside the true target.
        stages = [folder for folder in file.parents if folder.name.startswith(_STAGE_PREFIX)]
        record = record.relative_to((stages[-1] if stages else file).parent)
    link = QgsLayerMetadata.Link("RadioZones", LINK_TYPE, f"radiozones:{record.algorithm}")
    link.description = record.to_text()
    copy: Any = metadata.clone()
    copy.setLinks([*(other for other in metadata.links() if other.type != LINK_TYPE), link])
    return copy
