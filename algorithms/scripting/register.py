"""Stations from a register's file."""

from __future__ import annotations

from dataclasses import replace
from os import PathLike
from pathlib import Path

from ..engine.importing.answers import combined, read_profile
from ..engine.importing.options import ImportOptions
from ..engine.importing.register import Register
from ..engine.services import SERVICES
from ..engine.statuses import OK
from ..runs.given_heights import GivenHeights
from .checks import Choice, File, Flag, Option, Text, checked
from .errors import InputError, reworded, warn
from .records import Record, Table
from .stations import Stations

_HERTZ = (None, "MHz", "kHz", "GHz", "Hz")
_OPTIONS: dict[str, Option] = {
    "path": File("FILE"),
    "join_file": File("JOIN_FILE"),
    "service": Choice("SERVICE", (None, *SERVICES)),
    "power_unit": Choice("POWER_UNIT", (None, "W", "kW", "dBW", "dBm", "dBkW", "mW")),
    "freq_unit": Choice("FREQ_UNIT", _HERTZ),
    "bw_unit": Choice("BW_UNIT", _HERTZ),
    "height_unit": Choice("HEIGHT_UNIT", (None, "m", "ft")),
    "gain_unit": Choice("GAIN_UNIT", (None, "dBd", "dBi")),
    "lon_side": Choice("LON_SIDE", (None, "E", "W")),
    "lat_side": Choice("LAT_SIDE", (None, "N", "S")),
    "channel_plan": Choice("CHANNEL_PLAN", (None, "europe", "russia", "america")),
    "decimal_mark": Choice("DECIMAL_MARK", (None, ".", ",")),
    "encoding": Text("ENCODING"),
    "sheet": Text("SHEET"),
    "columns": Text("COLUMNS"),
    "keep_zeros": Flag("KEEP_ZEROS"),
    "profile": File("PROFILE"),
}


@checked(_OPTIONS)
def read_stations(
    path: str | PathLike[str],
    *,
    join_file: str | PathLike[str] | None = None,
    service: str | None = None,
    power_unit: str | None = None,
    freq_unit: str | None = None,
    bw_unit: str | None = None,
    height_unit: str | None = None,
    gain_unit: str | None = None,
    lon_side: str | None = None,
    lat_side: str | None = None,
    channel_plan: str | None = None,
    decimal_mark: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    columns: str | None = None,
    keep_zeros: bool = False,
    profile: str | PathLike[str] | None = None,
) -> Stations:
    """The stations of a register on WGS 84: CSV, text, ITU notices or, with GDAL, a
    workbook or a layer of points. It may be in a zip or gzip file.

    Where the file leaves something open, the error names the keyword that settles it. Units are
    written as "kW", "MHz", "ft" or "dBi", and sides as "E", "W", "N" or "S". `channel_plan` is
    "europe", "russia" or "america". `columns` explains headings, as "mast_m = H1; ignore = P".
    `join_file` is a second file, joined on id. With `keep_zeros`, a height of 0 is a real one.
    `profile` is a file of such answers from the import's dialog; the keywords win over it.

    Rows that cannot be used are in the result's `rejected`, and a warning counts them.
    """
    keywords = locals()
    given = {
        option.parameter: value
        for name, option in _OPTIONS.items()
        if isinstance(value := keywords[name], str)
    }
    given["KEEP_ZEROS"] = "yes" if keep_zeros else ""
    answers = combined(read_profile(Path(profile)) if profile else {}, given)
    if answers.get("CRS", "EPSG:4326") != "EPSG:4326":
        raise InputError("The profile has a CRS, which only QGIS can apply. Import the list there.")
    options = replace(ImportOptions.of(answers), warn=warn)
    register = Register(Path(path), options, None if join_file is None else Path(join_file))
    heights, accepted, rejected = GivenHeights(register), [], []
    names = [*(column.name for column in register.columns), *heights.names]
    for row in register.rows():
        if row.problem or row.place is None:
            reason = reworded(row.problem) or ("it has no coordinates.")
            rejected.append(
                Record({"src_row": row.line, "reason": reason, "cells": " | ".join(row.cells)})
            )
            continue
        cells = dict(zip(names, [*row.values, *heights.cells(row.values, row.place)]))
        cells.update(lon=row.place[0], lat=row.place[1], src_row=row.line, status=row.status)
        accepted.append(Record(cells))
    if rejected:
        first = f"Row {rejected[0].src_row}: {rejected[0].reason}"
        if not accepted:
            raise InputError(f"No row of the file could be imported. {first}")
        warn(f"Rows rejected: {len(rejected)} of {register.count}; see rejected. {first}")
    if cautioned := [record for record in accepted if record.status != OK]:
        first = f"Row {cautioned[0].src_row}: {reworded(cautioned[0].status)}"
        warn(f"Rows with a caution: {len(cautioned)} of {register.count}; see status. {first}")
    stations = Stations(accepted)
    stations.rejected = Table(rejected)
    return stations
