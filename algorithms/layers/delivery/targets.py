"""Where the value of an output parameter points."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsVectorFileWriter,
)

from ..run import Run

TEMPORARY = "TEMPORARY_OUTPUT"
_DATABASE_TABLE = re.compile(r"(ogr:(?://)?|spatialite:(?://)?)(.*dbname=.*)", re.DOTALL)
_NAMED_LAYER = re.compile(r"(.+?)\|layername=([^|]+)")
# A memory layer, a table on a server, GDAL's virtual files and a device are QGIS's to write.
_NO_FILE = re.compile(r"\w{2,}:|/vsi|/dev/(fd/)?\w+$")


@dataclass(frozen=True)
class Target:
    """`path` is None for what is no local file. `value` is the parameter's, as it was passed."""

    text: str
    value: Any = None
    path: Path | None = None
    table: str = ""
    is_appended: bool = False

    @property
    def is_merged(self) -> bool:
        """Whether it goes into a file whose other contents stay."""
        return self.path is not None and (self.is_appended or bool(self.table))

    @property
    def is_in_memory(self) -> bool:
        return self.text in ("", TEMPORARY) or self.text.startswith("memory:")

    def destination(self, file: Path) -> str:
        """What has QGIS write the same table, if there is one, to another file."""
        if not self.table:
            return str(file)
        match = _DATABASE_TABLE.match(self.text)
        uri = QgsDataSourceUri(match[2] if match else "")
        uri.setDatabase(str(file))
        uri.setTable(self.table)
        return (match[1] if match else "ogr:") + uri.uri(False)

    def source(self, file: Path) -> str:
        """What opens it as a layer, once it is in this file."""
        if self.table:
            return f"{file}|layername={self.table}"
        return self.text if file == Path(self.text).absolute() else str(file)

    def redirected(
        self, destination: str, *, is_loaded: bool = False, is_appended: bool = False
    ) -> QgsProcessingOutputLayerDefinition:
        """The parameter's value with another destination, and the same options."""
        definition = QgsProcessingOutputLayerDefinition(QgsProperty.fromValue(destination))
        if isinstance(self.value, QgsProcessingOutputLayerDefinition):
            definition.createOptions = self.value.createOptions
            if is_loaded:
                definition.destinationProject = self.value.destinationProject
                definition.destinationName = self.value.destinationName
            if is_appended:
                definition.setRemappingDefinition(self.value.remappingDefinition())
        return definition


@cache
def _driver_for(suffix: str) -> str:
    """QGIS asks every driver each time."""
    return QgsVectorFileWriter.driverForExtension(suffix)


def _letters(text: str) -> str:
    return "".join(filter(str.isalpha, text.lower()))


def has_users_file_name(run: Run, name: str) -> bool:
    """Whether only its file or table tells what the user calls this output.

    A name such as OUTPUT or service_zones_2 is made of the algorithm's own words, and is no user's.
    """
    target, algorithm = target_of(run, name), run.algorithm
    if getattr(target.value, "destinationName", "") or target.is_in_memory:
        return False
    if target.path is None or not (letters := _letters(target.table or target.path.stem)):
        return True
    definition: Any = algorithm.parameterDefinition(name)
    words = name, definition.description(), algorithm.name(), algorithm.displayName()
    return not re.fullmatch(f"({'|'.join(filter(None, map(_letters, words)))})+", letters)


def target_of(run: Run, name: str) -> Target:
    value = text = run.raw(name)
    is_appended = False
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        is_appended = value.useRemapping()
        text = value.sink.valueAsString(run.context.expressionContext())[0]
    text = "" if text is None else str(text)
    file, table = text, ""
    definition: Any = run.algorithm.parameterDefinition(name)
    is_vector = definition is not None and definition.type() == "sink"
    if is_vector and (match := _DATABASE_TABLE.match(text)):
        uri = QgsDataSourceUri(match[2])
        file, table = uri.database(), uri.table()
    elif is_vector and (match := _NAMED_LAYER.match(text)):
        file, table = match.groups()
    if file in ("", TEMPORARY) or _NO_FILE.match(file):
        return Target(text, value, is_appended=is_appended)
    suffix = Path(file).suffix[1:]
    if is_vector and not table and not _driver_for(suffix):
        file += ".gpkg"  # as QGIS does
    return Target(text, value, Path(file).absolute(), table, is_appended)
