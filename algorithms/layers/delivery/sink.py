"""Rows on their way into a vector output."""

from __future__ import annotations

import re
import secrets
from dataclasses import dataclass
from functools import cache
from typing import Any

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsVectorFileWriter,
    QgsWkbTypes,
)

from ...engine.i18n import tr
from .errors import unwritable

# These drop a row that has no geometry, or stop at it.
_NEED_GEOMETRY = (".fgb", ".tab", ".mif", ".dxf", ".gpx")
# A spreadsheet would run such a text from these as a formula. An xlsx file types its cells.
_FORMULA_FORMATS = (".csv", ".tsv", ".ods")
_FORMULA = re.compile(r"\s*(=|@|of:=|[+-](?![0-9.,]*$))")
_ALIAS_FORMATS = (".gpkg", ".fgb")
_FAST_INSERT = QgsFeatureSink.Flag.FastInsert


@dataclass
class Counts:
    rows: int = 0
    # The rows whose geometry is not empty.
    geometries: int = 0


def _inert(value: Any) -> Any:
    return "'" + value if isinstance(value, str) and _FORMULA.match(value) else value


def make_names_inert(fields: QgsFields, suffix: str) -> None:
    if suffix.lower() in _FORMULA_FORMATS:
        for index, name in enumerate(fields.names()):
            if _FORMULA.match(name):
                fields.rename(index, _inert(name))


def without_remarks(fields: QgsFields) -> QgsFields:
    """QGIS 3.40 warns of each alias and comment that a memory layer cannot keep."""
    bare = QgsFields()
    for field in fields.toList():
        field.setAlias("")
        field.setComment("")
        bare.append(field)
    return bare


@cache
def _holds_aliases(suffix: str) -> bool:
    """It depends on the versions of both QGIS and GDAL, and only a writer tells."""
    if suffix not in _ALIAS_FORMATS or not hasattr(QgsVectorFileWriter, "capabilities"):
        return False
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(suffix[1:])
    writer: Any = QgsVectorFileWriter.create(
        f"/vsimem/radiozones_{secrets.token_hex(8)}{suffix}",
        QgsFields(),
        QgsWkbTypes.Type.Point,
        QgsCoordinateReferenceSystem(),
        QgsCoordinateTransformContext(),
        options,
    )
    kinds: Any = Qgis
    return bool(writer.capabilities() & kinds.VectorFileWriterCapability.FieldAliases)


def storable(fields: QgsFields, suffix: str) -> QgsFields:
    """Without the aliases that a file of this ending cannot hold: QGIS would warn of each."""
    if _holds_aliases(suffix.lower()):
        return fields
    bare = QgsFields()
    for field in fields.toList():
        field.setAlias("")
        bare.append(field)
    return bare


class Sink:
    def __init__(self, sink: QgsFeatureSink | None, fields: QgsFields, label: str) -> None:
        """The label names the output in messages, and its suffix tells the format."""
        self._sink: Any = sink
        self._feature, self._label = QgsFeature(fields), label
        self._is_spreadsheet = label.lower().endswith(_FORMULA_FORMATS)
        self._needs_geometry = label.lower().endswith(_NEED_GEOMETRY)
        self.counts = Counts()

    def add(self, geometry: QgsGeometry | None, attributes: list[Any]) -> None:
        """Attributes must be Python's own types: a numpy scalar drops the feature."""
        has_geometry = geometry is not None and not geometry.isEmpty()
        if self._needs_geometry and not has_geometry:
            raise unwritable(self._label, tr("its format cannot hold a row with no geometry"))
        self._feature.setAttributes(
            list(map(_inert, attributes)) if self._is_spreadsheet else attributes
        )
        self._feature.setGeometry(QgsGeometry() if geometry is None else geometry)
        if not self._sink.addFeature(self._feature, _FAST_INSERT):
            raise unwritable(self._label, self._sink.lastError())
        self.counts.rows += 1
        self.counts.geometries += has_geometry

    def flush(self) -> None:
        """A database's writer holds back the last rows."""
        if self._sink is not None and not self._sink.flushBuffer():
            raise unwritable(self._label, self._sink.lastError())

    def close(self) -> None:
        """Dropping the last reference is what commits and closes the file."""
        self._sink = None
