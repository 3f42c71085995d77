"""A layer's features, all of them or none: QGIS stops at damage as if the layer ended there."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import QgsFeature, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...engine.errors import RadioZonesError
from ...engine.formats.archives import DamagedFileError, disk_path
from ...engine.formats.text_layers import record_count
from ...engine.formats.vector_files import verify_vector_file
from ...engine.formats.workbook import reported_failures
from ...engine.i18n import tr
from ...engine.progress import SILENT, Progress
from ..run import plain

# Their count is stated in the file. A Shapefile's includes deleted records, so its files are
# checked instead; a database or a web service may only estimate its own.
_COUNTED_FORMATS = ("GPKG", "SQLite", "FlatGeobuf", "MapInfo File", "GML", "GeoJSON", "GeoJSONSeq")
# Past this, QGIS may estimate a GeoPackage's count from its largest id.
_MOST_COUNTED = 100_000


def _location(layer: QgsVectorLayer) -> tuple[str, str]:
    """Its file as GDAL names it, and its table there. Both are empty if it is no file."""
    if layer.providerType() not in ("ogr", "delimitedtext"):
        return "", ""
    registry: Any = QgsProviderRegistry.instance()
    parts = registry.decodeUri(layer.providerType(), layer.source())
    prefix, path, member, table = (
        str(plain(parts.get(key)) or "") for key in ("vsiPrefix", "path", "vsiSuffix", "layerName")
    )
    return prefix + path + member, table


def archive_of(layer: QgsVectorLayer) -> Path | None:
    """The file on disk that a packed layer is read from."""
    path = _location(layer)[0]
    return disk_path(path) if path.startswith("/vsi") else None


def _damaged(name: str, cause: object) -> RadioZonesError:
    text = tr(
        "it cannot be read completely ({cause}). Get a complete copy of its files.", cause=cause
    )
    return RadioZonesError(tr("Layer '{name}': {text}", name=name, text=text))


def _option(layer: QgsVectorLayer, name: str, usual: str) -> str:
    query = QUrlQuery(QUrl(layer.source()))
    value = query.queryItemValue(name, QUrl.ComponentFormattingOption.FullyDecoded)
    return str(value) if query.hasQueryItem(name) else usual


def _separator(layer: QgsVectorLayer) -> str:
    """Of a delimited text layer that has a single one."""
    if layer.providerType() != "delimitedtext" or _option(layer, "type", "csv") != "csv":
        return ""
    separator = _option(layer, "delimiter", ",").replace("\\t", "\t")
    return separator if len(separator) == 1 else ""


def _lines_not_loaded(layer: QgsVectorLayer, path: str, progress: Progress) -> list[str]:
    """QGIS leaves out a line whose position it cannot read, and counts the rest."""
    separator, skipped = _separator(layer), _option(layer, "skipLines", "0")
    if not (separator and skipped.isdecimal()) or _option(layer, "quote", '"') != '"':
        return []
    count = record_count(path, separator, int(skipped), progress)
    if count is None or layer.subsetString():
        return []
    has_header = _option(layer, "useHeader", "yes").lower()[:1] not in ("n", "f")
    if (lost := count - has_header - layer.featureCount()) <= 0:
        return []
    text = tr(
        "QGIS has not loaded {count} of its rows. Correct their coordinates, or use "
        "'Import stations', which names each row that it rejects.",
        count=lost,
    )
    return [text]


@contextmanager
def reading_whole(
    layer: QgsVectorLayer | None, name: str, progress: Progress
) -> Iterator[list[str]]:
    """Read features inside it. It refuses damage, and gives what may be damage."""
    path, table = ("", "") if layer is None else _location(layer)
    doubts = []
    try:
        if layer is not None and path:
            doubts += verify_vector_file(path, table, _separator(layer), progress)
            doubts += _lines_not_loaded(layer, path, progress)
    except DamagedFileError as error:
        raise _damaged(name, error) from error
    provider: Any = None if layer is None else layer.dataProvider()
    earlier = 0 if provider is None else len(provider.errors())
    with reported_failures() as failures:
        yield doubts
    if provider is not None:
        failures += provider.errors()[earlier:]
    if failures:
        raise _damaged(name, failures[0])


def require_count(layer: QgsVectorLayer, count: int) -> None:
    """Refuse a layer that declares more than the `count` features that it gave in all."""
    if layer.providerType() != "ogr" or layer.storageType() not in _COUNTED_FORMATS:
        return
    declared = layer.featureCount()
    if count >= declared or (layer.storageType() == "GPKG" and declared > _MOST_COUNTED):
        return
    # QGIS remembers the count, and the file may have been replaced since.
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    fresh = QgsVectorLayer(layer.source(), "", "ogr", options)
    if layer.isModified():
        count = sum(1 for _ in fresh.getFeatures())
    if count < (declared := fresh.featureCount()):
        cause = tr(
            "it declares {declared} features, but only {count} could be read",
            declared=declared,
            count=count,
        )
        raise _damaged(layer.name(), cause)


def whole_features(layer: QgsVectorLayer, progress: Progress = SILENT) -> list[QgsFeature]:
    """Its features, with its filter and its unsaved edits. A damaged layer is refused."""
    with reading_whole(layer, layer.name(), progress):
        found: Any = layer.getFeatures()
        features = list(progress.checked(found))
    require_count(layer, len(features))
    return features
