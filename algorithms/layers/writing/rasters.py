"""Rasters as outputs, with their legends."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...engine import raster_contents
from ...engine.arrays import Floats
from ...engine.coverage.maps import FieldMap
from ...engine.coverage.server_colours import server_colours
from ...engine.i18n import tr
from ...engine.progress import Progress
from ...engine.terrain.raster_grid import RasterGrid
from ...engine.terrain.raster_io import Kind, rounded_kind, write_raster
from ..reading.station_table import StationTable
from ..styles.label_texts import numbered
from ..styles.raster_styles import graded, servers, terrain_style
from ..styles.styling import Style
from .outputs import Outputs

__all__ = ["terrain_style", "write_field", "write_heights", "write_margins", "write_servers"]

_NO_SERVER = -(2**31)


def _write(
    outputs: Outputs,
    name: str,
    content: str,
    grid: RasterGrid,
    values: Any,
    kind: Kind,
    style: Style,
    progress: Progress,
) -> None:
    frame = grid.frame
    kind = replace(kind, tags=(*kind.tags, *outputs.raster_tags(content)))
    outputs.raster(
        name,
        lambda path: write_raster(path, values, frame.geotransform, frame.crs_wkt, kind, progress),
        style,
    )


def write_field(
    outputs: Outputs, found: FieldMap, tags: dict[str, str], progress: Progress
) -> None:
    style = graded(raster_contents.FIELD)
    kind = replace(rounded_kind("dB(uV/m)"), tags=tuple(tags.items()))
    _write(
        outputs,
        "OUTPUT",
        raster_contents.FIELD,
        found.canvas,
        found.field_dbu,
        kind,
        style,
        progress,
    )


def write_margins(
    outputs: Outputs, grid: RasterGrid, margin_db: Floats, progress: Progress
) -> None:
    _write(
        outputs,
        "MARGIN",
        raster_contents.MARGIN,
        grid,
        margin_db,
        rounded_kind("dB"),
        graded(raster_contents.MARGIN),
        progress,
    )


def write_heights(outputs: Outputs, grid: RasterGrid, heff_m: Floats, progress: Progress) -> None:
    _write(
        outputs,
        "OUTPUT",
        raster_contents.HEIGHTS,
        grid,
        heff_m,
        rounded_kind("m"),
        graded(raster_contents.HEIGHTS),
        progress,
    )


def _server_numbers(table: StationTable) -> list[int]:
    """The stations' ids if a raster can hold them; else their places in the layer, from 1."""
    is_fit = all(text.isascii() and text.isdecimal() and len(text) < 10 for text in table.ids)
    if is_fit and len(set(map(int, table.ids))) == len(table):
        return list(map(int, table.ids))
    table.run.warn(
        tr(
            "The ids are not distinct whole numbers, so the best server map holds each station's "
            "row number, from 1. Its legend gives the names."
        )
    )
    return list(range(1, len(table) + 1))


def write_servers(
    outputs: Outputs, table: StationTable, found: FieldMap, progress: Progress
) -> None:
    numbers, labels = _server_numbers(table), table.labels()
    rows = np.flatnonzero(~table.statuses.failed).tolist()
    colours = server_colours(found.server, rows, progress.quiet())
    style = servers([(numbers[row], colours[row], numbered(labels[row])) for row in rows])
    kind = Kind("int32", _NO_SERVER, "", np.array([*numbers, _NO_SERVER]).take)
    _write(
        outputs, "SERVER", raster_contents.SERVER, found.canvas, found.server, kind, style, progress
    )
