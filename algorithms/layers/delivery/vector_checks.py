"""Reading a vector file back. OGR reports no error that comes while a file is being closed."""

from __future__ import annotations

import json
import re
import sqlite3
import struct
from collections.abc import Callable, Container, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from qgis.core import QgsFeatureRequest, QgsVectorLayer
from qgis.PyQt import sip

from ...engine.progress import SILENT, Progress
from .database import connect
from .errors import IncompleteError, require
from .file_checks import tail, xml_elements, zip_members
from .parts import is_database
from .sink import Counts

_FEATURE_LINE = re.compile(rb'\x1e?\{\s*"type":\s*"Feature",')
_QUOTED = re.compile(rb'"[^"]*"')
_SQLITE_SYSTEM_TABLES = ("geometry_columns", "spatial_ref_sys", "sqlite_sequence")
_MAP_BLOCK_BYTES = 512
STYLES_TABLE = "layer_styles"


@contextmanager
def opened_layer(source: str) -> Iterator[Any]:
    """Closed for certain at the end, or the file could not be moved."""
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(source, "", "ogr", options)
    try:
        yield layer
    finally:
        sip.delete(layer)


@contextmanager
def features_of(layer: Any, request: QgsFeatureRequest | None = None) -> Iterator[Any]:
    features = layer.getFeatures(request or QgsFeatureRequest())
    try:
        yield features
    finally:
        sip.delete(features)


def _count(connection: sqlite3.Connection, table: str) -> int:
    quoted = table.replace('"', '""')
    # A table's name cannot be a bound parameter.
    query = f'SELECT count(*) FROM "{quoted}"'  # noqa: S608  # nosec
    return int(connection.execute(query).fetchone()[0])


def _check_stated_count(connection: sqlite3.Connection, table: str, rows: int) -> None:
    """OGR writes it last, and QGIS believes it."""
    names = {name for (name,) in connection.execute("SELECT name FROM sqlite_master")}
    if "gpkg_ogr_contents" in names:
        query = "SELECT feature_count FROM gpkg_ogr_contents WHERE table_name = ?"
        require(all(stated in (rows, None) for (stated,) in connection.execute(query, [table])))


def _indexed_rows(connection: sqlite3.Connection, table: str) -> int:
    query = "SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ?"
    columns = connection.execute(query, [table]).fetchall()
    return sum(_count(connection, f"rtree_{table}_{column}_rowid") for (column,) in columns)


def data_tables(connection: sqlite3.Connection) -> list[str]:
    """Of a GeoPackage: its layers, without the table of their styles."""
    query = (
        "SELECT name FROM sqlite_master WHERE type = 'table' AND lower(name) != ? "
        "AND name IN (SELECT table_name FROM gpkg_contents)"
    )
    return [name for (name,) in connection.execute(query, [STYLES_TABLE])]


def _database_rows(path: Path, table: str, geometries: int) -> int:
    """In one table, or in all of them. The spatial index must hold that many geometries."""
    is_geopackage = path.suffix.lower() == ".gpkg"
    listing = "SELECT name FROM sqlite_master WHERE type = 'table'"
    # OGR's SQLite driver alters a table's name.
    spellings = table.lower(), re.sub("['#-]", "_", table.lower())
    with closing(connect(path)) as connection:
        require(connection.execute("PRAGMA quick_check").fetchall() == [("ok",)])
        names = [
            name for (name,) in connection.execute(listing) if name not in _SQLITE_SYSTEM_TABLES
        ]
        if is_geopackage:
            names = data_tables(connection)
        if table:
            names = [name for wanted in spellings for name in names if name.lower() == wanted][:1]
        require(names)
        counts = {name: _count(connection, name) for name in names}
        if is_geopackage:
            for name, rows in counts.items():
                _check_stated_count(connection, name, rows)
            # OGR makes no index for a name with an apostrophe.
            is_indexed = geometries and "'" not in names[0]
            require(not is_indexed or _indexed_rows(connection, names[0]) >= geometries)
    # A log that outlives the last connection could not be written into the file.
    require(not path.with_name(path.name + "-wal").exists())
    return sum(counts.values())


def _csv_rows(path: Path, progress: Progress) -> int:
    commas, record = [], b""
    with path.open("rb") as file:
        for line in progress.checked(file):
            record += line
            if record.count(b'"') % 2 == 0:
                require(record.endswith(b"\n") and b"\0" not in record)
                commas.append(_QUOTED.sub(b"", record).count(b","))
                record = b""
    # OGR ends the header of a single column with a comma.
    require(commas and not record and set(commas[1:]) in (set(), {commas[0]}, {0}))
    return len(commas) - 1


def _geojson_rows(path: Path, progress: Progress) -> int:
    """OGR writes a feature to a line, and reads it back ten times slower than this does."""
    rows, frame = 0, b""
    with path.open("rb") as file:
        for line in progress.checked(file):
            if _FEATURE_LINE.match(line):
                json.loads(line.strip(b"\x1e,\r\n").decode("latin-1"), strict=False)
                rows += 1
            else:
                frame += line
    if frame or path.suffix.lower() == ".geojson":
        json.loads(frame.decode("latin-1"), strict=False)
    require(tail(path, 1) in (b"\n", b""))
    return rows


def _workbook_rows(path: Path, _progress: Progress) -> int:
    sheets = [
        len(re.findall(rb"<(?:row|table:table-row)[ >/]", content))
        for name, content in zip_members(path)
        if name == "content.xml" or name.startswith("xl/worksheets/sheet")
    ]
    require(sheets)
    return sum(max(rows - 1, 0) for rows in sheets)


def _gml_rows(path: Path, _progress: Progress) -> int:
    require(tail(path).endswith(b"\n"))
    xml_elements(path.with_suffix(".xsd"))
    return xml_elements(path)["featureMember"]


def _kml_rows(path: Path, _progress: Progress) -> int:
    require(tail(path).endswith(b"\n"))
    return xml_elements(path)["Placemark"]


def _sql_rows(path: Path, progress: Progress) -> int:
    require(tail(path).endswith((b"COMMIT;\n", b"COMMIT;\r\n")))
    with path.open("rb") as file:
        return sum(line.startswith(b'INSERT INTO "') for line in progress.checked(file))


_ROW_COUNTERS: dict[str, Callable[[Path, Progress], int]] = {
    ".csv": _csv_rows,
    **dict.fromkeys((".geojson", ".geojsonl", ".geojsons", ".json"), _geojson_rows),
    **dict.fromkeys((".xlsx", ".ods"), _workbook_rows),
    ".gml": _gml_rows,
    ".kml": _kml_rows,
    ".sql": _sql_rows,
}


def _check_part(path: Path) -> None:
    """Against its own header, or the way that its format ends."""
    suffix, size_bytes = path.suffix.lower(), path.stat().st_size
    with path.open("rb") as file:
        head = file.read(32)
    if suffix in (".shp", ".shx"):
        require(2 * struct.unpack_from(">I", head, 24)[0] == size_bytes)
    elif suffix in (".dbf", ".dat"):
        rows, header_bytes, row_bytes = struct.unpack_from("<IHH", head, 4)
        require(size_bytes - header_bytes - rows * row_bytes in (0, 1))
    elif suffix == ".map":
        require(size_bytes and size_bytes % _MAP_BLOCK_BYTES == 0)
    elif suffix == ".prj":
        require(tail(path).rstrip().endswith(b"]"))
    elif suffix == ".cpg":
        require(size_bytes)
    elif suffix in (".tab", ".mif", ".gxt"):
        require(tail(path).endswith(b"\n"))
    elif suffix in (".ili", ".itf"):
        require(tail(path).rstrip().endswith(b"ENDE"))
    elif suffix in (".xml", ".gpx", ".vrt"):
        xml_elements(path)


def _layer_rows(
    path: Path, table: str, geometries: int, progress: Progress, unchecked: Container[str] = ()
) -> int:
    """For any other format: every row is read, with its geometry."""
    for part in path.parent.iterdir():
        if part.is_file() and part.stem == path.stem and part.suffix.lower() not in unchecked:
            _check_part(part)
    found = Counts()
    with opened_layer(f"{path}|layername={table}" if table else str(path)) as layer:
        if not layer.isValid():  # as is a file with no rows, in some formats
            return 0
        with features_of(layer) as features:
            for feature in progress.checked(features):
                found.rows += 1
                found.geometries += feature.hasGeometry()
        require(found.geometries >= geometries or not layer.isSpatial())
    return found.rows


def stored_rows(
    path: Path, table: str = "", geometries: int = 0, progress: Progress = SILENT
) -> int:
    """How many rows a file holds, which must be whole and have at least so many geometries."""
    require(path.exists())
    try:
        if is_database(path):
            return _database_rows(path, table, geometries)
        if not table and (count := _ROW_COUNTERS.get(path.suffix.lower())):
            return count(path, progress)
        return _layer_rows(path, table, geometries, progress)
    except (sqlite3.DatabaseError, struct.error, ValueError) as error:
        raise IncompleteError from error


def foreign_rows(path: Path, table: str, progress: Progress) -> int:
    """As `stored_rows`, of a file that another program may have laid out in its own way."""
    if is_database(path):
        return stored_rows(path, table, 0, progress)
    try:
        return _layer_rows(path, table, 0, progress, unchecked=(".prj", ".cpg", ".xml"))
    except struct.error as error:
        raise IncompleteError from error


def check_appended(path: Path, table: str, before: int, added: int, progress: Progress) -> None:
    require(foreign_rows(path, table, progress) == before + added)
    # OGR reads a row that was cut short.
    require(not added or path.suffix.lower() != ".csv" or tail(path).endswith(b"\n"))


def check_vector(path: Path, counts: Counts, table: str = "", progress: Progress = SILENT) -> None:
    require(stored_rows(path, table, counts.geometries, progress) == counts.rows)
