"""Which parameters a dialog shows, and the two tables through which it reaches the others.

Scripts and saved models give any parameter by its own name, shown or not.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from qgis.core import QgsProcessingParameterMatrix

from ...engine.errors import RadioZonesError
from ...engine.formats.numbers import listed, quoted
from ...engine.i18n import tr
from ...layers import compat
from ...layers.run import plain
from .parameters import STATION_COLUMN, Parameter

COLUMN_MAP, SETTINGS = TABLES = "COLUMN_MAP", "SETTINGS"
MOST_INPUTS, MOST_ADVANCED = 10, 25
# In a model's step: the parameters that its dialog shows although they are rare.
SHOWN = "shown"
# In a table's metadata: each key with its parameter. Qt would sort a mapping.
_KEYS = "keys"
_RARE = (
    *("SURROUNDINGS", "RX_CLUTTER_M", "SEA_TYPE", "CURVES", "ZONE_CELL_M", "DN", "N0"),
    *("LOCATION_PCT", "SPREAD_DB", "ENTRY_LOSS_DB", "ITM_CLIMATE", "ITM_PERMITTIVITY"),
    *("ITM_CONDUCTIVITY", "ITM_VARIABILITY", "ITM_SITUATION_PCT", "TROPO_TIME_PCT"),
    *("PATTERN_FOLDER", "BEAM_DEG", "SYSTEM", "BOTH_WAYS", "HEIGHT_METHOD", "MIN_SAMPLES_PCT"),
    *("MIN_RADIALS_PCT", "DEM_UNIT", "RAISE_SEA_FLOOR", "SITE_FROM_DEM", "MAST_FALLBACK"),
    *("RASTER_FILE", "SEED", "SKIP_UNKNOWN", "BEHIND", "COSITE_KM", "COSITE_SEP", "OSCILLATOR"),
    *("COORD_KM", "ADJACENT_KM"),
)
_FLAGS = {"true": True, "1": True, "false": False, "0": False}
# QGIS imports it when it draws a dialog, so that nothing here loads the interface.
_WIDGET = f"{__name__.partition('.algorithms.')[0]}.ui.dialogs.table_wrapper.TableWrapper"


def _table(name: str, keys: Mapping[str, str]) -> Parameter:
    if name == COLUMN_MAP:
        label, headers = tr("Column mapping"), [tr("Station property"), tr("Column")]
        help_text = tr(
            "Only for columns that do not have their usual names. In a script, give pairs such "
            "as mast_m, HEIGHT."
        )
    else:
        label, headers = tr("Further settings"), [tr("Setting"), tr("Value")]
        help_text = tr("Settings that are rarely changed. A script can give each by its own name.")
    table = QgsProcessingParameterMatrix(name, label, 1, False, headers, None, True)
    table.setHelp(help_text)
    table.setMetadata({_KEYS: [*map(list, keys.items())], "widget_wrapper": {"class": _WIDGET}})
    return table


def _flagged(parameter: Parameter, flag: Any = None) -> Parameter:
    flags = parameter.flags() & ~compat.ADVANCED & ~compat.HIDDEN
    parameter.setFlags(flags if flag is None else flags | flag)
    return parameter


def reveal(parameter: Parameter) -> None:
    _flagged(parameter, compat.ADVANCED)


def arranged(
    declared: Iterable[Parameter],
    inputs: Sequence[str],
    rare: Sequence[str] = (),
    *,
    has_tables: bool = True,
) -> list[Parameter]:
    """The `inputs` in their order, then the advanced ones, the tables, the rest and the outputs.

    Only a dialog that would be too long loses its rare parameters to a table.
    """
    rest = {parameter.name(): parameter for parameter in declared}
    first = [_flagged(rest.pop(name)) for name in inputs]
    outputs = [rest.pop(name) for name in list(rest) if rest[name].isDestination()]
    columns = {
        column: name
        for name, parameter in rest.items()
        if (column := parameter.metadata().get(STATION_COLUMN))
    }
    is_long = has_tables and len(rest) - len(columns) >= MOST_ADVANCED
    settings = {name: name for name in rest if is_long and (name in _RARE or name in rare)}
    hidden = [rest.pop(name) for name in (*settings, *columns.values())]
    tables = [_table(name, keys) for name, keys in zip(TABLES, (columns, settings)) if keys]
    return [
        *first,
        *(_flagged(parameter, compat.ADVANCED) for parameter in (*rest.values(), *tables)),
        *(_flagged(parameter, compat.HIDDEN) for parameter in hidden),
        *outputs,
    ]


def keys_of(table: Any) -> dict[str, str]:
    """The parameter that each key of the table stands for."""
    return {} if table is None else dict(table.metadata()[_KEYS])


def rows_of(value: Any) -> dict[str, Any]:
    """A table's value is its cells in one list, or in one text with commas."""
    cells = value.split(",") if isinstance(value, str) else plain(value)
    cells = list(cells) if isinstance(cells, (list, tuple)) else [cells]
    texts = ["" if plain(cell) is None else str(cell).strip() for cell in cells]
    texts += [""] * (len(texts) % 2)
    rows: dict[str, Any] = {}
    for key, text in zip(texts[::2], texts[1::2]):
        if rows.setdefault(key, text) != text:
            raise RadioZonesError(
                tr("The table has two rows for '{name}'. Remove one.", name=quoted(key))
            )
    return {key: text for key, text in rows.items() if key or text}


def cells_of(rows: Mapping[str, Any]) -> list[str] | None:
    return [str(cell) for row in rows.items() for cell in row] or None


def typed(definition: Any, text: str) -> Any:
    """QGIS would take any unknown word for 'on'."""
    if definition.type() != "boolean":
        return text
    if text.lower() not in _FLAGS:
        raise RadioZonesError(
            tr(
                "'{label}' is '{value}'. Give true or false.",
                label=definition.description(),
                value=quoted(text),
            )
        )
    return _FLAGS[text.lower()]


def unfolded(algorithm: Any, parameters: Mapping[str, Any]) -> dict[str, Any]:
    """Each row of the tables as the parameter that it stands for, which it overrides."""
    found = {name: value for name, value in parameters.items() if name not in TABLES}
    for name in TABLES:
        table = algorithm.parameterDefinition(name)
        if table is None:
            continue
        keys = keys_of(table)
        by_key = {key.lower(): parameter for key, parameter in keys.items()}
        for key, text in rows_of(parameters.get(name)).items():
            if key.lower() not in by_key or not text:
                raise RadioZonesError(
                    tr(
                        "The row '{row}' of '{table}' cannot be used. Each row needs a value and "
                        "one of these names: {names}.",
                        row=quoted(f"{key}, {text}"),
                        table=table.description(),
                        names=listed(list(keys), len(keys)),
                    )
                )
            target = by_key[key.lower()]
            found[target] = typed(algorithm.parameterDefinition(target), text)
    return found


def is_default(definition: Any, value: Any) -> bool:
    return plain(value) in (None, "", []) or value == plain(definition.defaultValue())


def folded(algorithm: Any, parameters: Mapping[str, Any]) -> dict[str, Any]:
    """The values that a dialog has no field for, as rows of its tables, where they are seen."""
    found = dict(parameters)
    for name in TABLES:
        keys = keys_of(algorithm.parameterDefinition(name))
        if given := {key: target for key, target in keys.items() if target in found}:
            values = {key: found.pop(target) for key, target in given.items()}
            rows = {
                key: value
                for key, value in values.items()
                if not is_default(algorithm.parameterDefinition(keys[key]), value)
            }
            found[name] = cells_of(rows | rows_of(found.get(name)))
    return found
