"""The station on the card as a proposal that replaces it, for 'Examine an application'."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsField, QgsGeometry

from ...engine import station_fields as fields
from ...engine.antennas.entries import NAME_MARK
from ...engine.antennas.files import locate
from ...engine.examination.changes import Listed, off_the_air
from ...engine.stations import Stations
from ...layers.reading.station_table import StationTable
from ...layers.run import plain
from .cells import NewCells, geometry_at, new_column
from .trying import Tried


class Proposal(NamedTuple):
    name: str
    columns: list[QgsField]
    cells: list[Any]
    geometry: QgsGeometry
    crs: QgsCoordinateReferenceSystem


def _full_reference(table: StationTable, reference: str) -> str:
    """The proposal is not in the register's folder."""
    for folder in table.pattern_folders():
        if found := locate(folder, reference):
            path, entry = found
            return NAME_MARK.join(filter(None, (str(path.absolute()), entry)))
    return reference


def _is_the_application(table: StationTable, row: int, home: Stations, tried: Stations) -> bool:
    """Whether the examination takes the row for this very proposal, and so as not on air."""
    with table.aside():
        home = replace(home, proposed=table.numbers(fields.PROPOSED)[[row]])
    has_ids = table.index_of(fields.ID) is not None
    listed = [
        Listed(
            replace(station, id=np.array([table.ids[row]], dtype=object)),
            [table.names[row]],
            [""],
            has_ids,
        )
        for station in (tried, home)
    ]
    return bool(off_the_air(*listed)[0])


def proposal_of(table: StationTable, row: int, home: Stations, tried: Tried) -> Proposal:
    old, texts = NewCells(table, row), {}
    if not _is_the_application(table, row, home, tried.station):
        texts[fields.REPLACES] = table.ids[row]
    if not old.text(fields.ID):
        texts[fields.ID] = table.ids[row]
    if reference := tried.card.antenna.pattern:
        texts[fields.PATTERN] = _full_reference(table, reference)
    columns = {column.name(): column for column in table.fields.toList()}
    cells = {**dict(zip(columns, map(plain, table.rows[row]))), **tried.draft.cells}
    for field, text in texts.items():
        index = table.index_of(field)
        name = field.name if index is None else table.fields.at(index).name()
        cells[name], columns[name] = text, new_column(name, text)
    return Proposal(
        table.labels()[row],
        [columns[name] if name in columns else new_column(name, cells[name]) for name in cells],
        list(cells.values()),
        geometry_at(table, row, tried.draft.place_deg),
        table.crs,
    )
