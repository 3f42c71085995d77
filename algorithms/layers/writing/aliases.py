"""The aliases of an output's columns, on its fields and on its layer."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from typing import Any

from qgis.core import QgsFields

from ...engine.column_aliases import aliases_of
from ...engine.i18n import tr

_SHAPEFILE_NAME_LENGTH = 10


def with_aliases(fields: QgsFields, algorithm: str, output: str) -> QgsFields:
    """A column that came with an alias keeps it. A result is a new column, and has none yet."""
    known, columns = aliases_of(algorithm, output, fields.names()), fields.toList()
    aliases = [column.alias() or known.get(column.name(), "") for column in columns]
    counts, named = Counter(aliases), QgsFields()
    for column, alias in zip(columns, aliases):
        is_ambiguous = alias and counts[alias] > 1 and alias != known.get(column.name())
        column.setAlias(f"{alias} ({column.name()})" if is_ambiguous else alias)
        named.append(column)
    return named


def aliases_by_name(fields: QgsFields) -> dict[str, str]:
    """Also under the names that a file gives: its own key, and a name that is cut short."""
    whole = {column.name().lower(): column.alias() for column in fields.toList()}
    cut = {name[:_SHAPEFILE_NAME_LENGTH]: alias for name, alias in reversed(whole.items())}
    return dict.fromkeys(("fid", "ogc_fid"), tr("Feature number")) | cut | whole


def set_aliases(layer: Any, aliases: Mapping[str, str]) -> None:
    """On the layer, since few formats hold them. A project and a stored style keep these."""
    for index, name in enumerate(layer.fields().names()):
        if alias := aliases.get(name.lower()):
            layer.setFieldAlias(index, alias)
