"""A layer's style inside its GeoPackage, in the table where QGIS looks for a default.

It is written through SQLite: QGIS's own call is slower, and asks a question if the name is taken.
"""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsMapLayer, QgsReadWriteContext
from qgis.PyQt.QtXml import QDomDocument

from ..styles.styling import Style
from .database import WAIT_S, connect
from .errors import require
from .vector_checks import STYLES_TABLE, data_tables, opened_layer

_NAME = "RadioZones"
# QGIS writes a new description whenever a user saves over a style, which is then theirs.
_DESCRIPTION = "Written by RadioZones, and replaced by its next run"
_GEOMETRY_TYPE = re.compile(r"<layerGeometryType>(\d+)<")

_CREATE = """CREATE TABLE layer_styles (
    id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT(256),
    f_table_schema TEXT(256), f_table_name TEXT(256), f_geometry_column TEXT(256),
    styleName TEXT(30), styleQML TEXT, styleSLD TEXT, useAsDefault BOOLEAN, description TEXT,
    owner TEXT(30), ui TEXT(30),
    update_time DATETIME DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ', 'now')))"""
_REGISTER = """INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id)
    VALUES ('layer_styles', 'attributes', 'layer_styles', 0)"""
_SELECT = """SELECT styleName, styleQML, styleSLD, useAsDefault, description, owner, ui
    FROM layer_styles WHERE lower(f_table_name) = lower(?) ORDER BY rowid"""
_INSERT = """INSERT INTO layer_styles (
    f_table_catalog, f_table_schema, f_table_name, f_geometry_column,
    styleName, styleQML, styleSLD, useAsDefault, description, owner, ui)
    VALUES ('', '', ?, ?, ?, ?, ?, ?, ?, ?, ?)"""


class _Saved(NamedTuple):
    name: str
    qml: str
    sld: str = ""
    is_default: bool = False
    description: str = _DESCRIPTION
    owner: str = ""
    form: str | None = None


def is_geopackage(path: Path) -> bool:
    return path.suffix.lower() == ".gpkg"


def qml_of(layer: Any, categories: Any) -> str:
    document = QDomDocument()
    layer.exportNamedStyle(document, QgsReadWriteContext(), categories)
    return str(document.toString(0))


def styled_qml(path: Path, style: Style) -> str:
    """Of the file's layer, since a style may take its classes from the rows.

    A table's holds only its aliases.
    """
    kinds: Any = QgsMapLayer.StyleCategory
    with opened_layer(str(path)) as layer:
        require(layer.isValid())
        style(layer)
        if not layer.isSpatial():
            return qml_of(layer, kinds.Fields)
        return qml_of(layer, kinds.Symbology | kinds.Labeling | kinds.Fields | kinds.Rendering)


def _has_styles(connection: sqlite3.Connection) -> bool:
    query = "SELECT 1 FROM sqlite_master WHERE lower(name) = ?"
    return bool(connection.execute(query, [STYLES_TABLE]).fetchall())


def _saved(connection: sqlite3.Connection, table: str) -> list[_Saved]:
    if not _has_styles(connection):
        return []
    return [_Saved(*row) for row in connection.execute(_SELECT, [table])]


def _of_the_user(styles: Sequence[_Saved]) -> list[_Saved]:
    return [style for style in styles if style.description != _DESCRIPTION]


def _fits(style: _Saved, qml: str) -> bool:
    """QGIS refuses a style that was made for another type of geometry."""
    return _GEOMETRY_TYPE.findall(style.qml or "") in ([], _GEOMETRY_TYPE.findall(qml))


def _together(users: Sequence[_Saved], qml: str) -> list[_Saved]:
    """The user's default stays the default."""
    if not qml:
        return list(users)
    kept = [style._replace(is_default=style.is_default and _fits(style, qml)) for style in users]
    name = _NAME
    while any(style.name == name for style in kept):
        name += "+"
    return [*kept, _Saved(name, qml, is_default=not any(style.is_default for style in kept))]


def _replace(connection: sqlite3.Connection, table: str, styles: Sequence[_Saved]) -> None:
    if not _has_styles(connection):
        connection.execute(_CREATE)
        connection.execute(_REGISTER)
    query = "SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ?"
    (column,) = connection.execute(query, [table]).fetchone() or ("",)
    connection.execute("DELETE FROM layer_styles WHERE lower(f_table_name) = lower(?)", [table])
    connection.executemany(_INSERT, [(table, column, *style) for style in styles])


@contextmanager
def _editing(path: Path, table: str) -> Iterator[tuple[sqlite3.Connection, str]]:
    """Gives the table's name as the file spells it. With no name, the file has one table."""
    with closing(connect(path)) as connection:
        # The file is flushed once, as it is delivered.
        connection.execute("PRAGMA synchronous = OFF")
        connection.execute("BEGIN")
        names = [name for name in data_tables(connection) if table.lower() in ("", name.lower())]
        require(names)
        yield connection, names[0]
        connection.execute("COMMIT")


def store_style(path: Path, qml: str, table: str = "") -> None:
    """In a staged file, in place of the one that an earlier run stored for that table."""
    if qml and is_geopackage(path):
        with _editing(path, table) as (connection, name):
            _replace(connection, name, _together(_of_the_user(_saved(connection, name)), qml))


def _users_styles_in(earlier: Path) -> list[_Saved]:
    """Those of the table that is named after the file, or of its only table."""
    try:
        with closing(connect(earlier, WAIT_S)) as connection:
            names = data_tables(connection)
            return _of_the_user(_saved(connection, names[0] if len(names) == 1 else earlier.stem))
    except sqlite3.DatabaseError:  # it is no GeoPackage, or is locked and so will not be replaced
        return []


def keep_users_styles(earlier: Path, staged: Path, qml: str) -> None:
    """Carry them from a GeoPackage into the one that is about to replace it."""
    if is_geopackage(earlier) and earlier.is_file() and (users := _users_styles_in(earlier)):
        with _editing(staged, "") as (connection, name):
            _replace(connection, name, _together(users, qml))
