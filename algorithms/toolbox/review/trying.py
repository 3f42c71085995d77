"""A station as it is being tried: edited, moved, or both.

An edit becomes cells first, and the algorithms' own reader reads those. So the layer gives, once
they are written into it, the station that the dock has shown.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...engine.progress import Progress
from ...engine.stations import Stations
from ...engine.statuses import Statuses
from ...engine.zones.live import LiveNetwork
from ...layers.reading.station_table import StationTable
from ...layers.run import Run
from . import edited_cells, moved_cells
from .card import Card, Edit, card_of, power_of
from .cells import Cells, NewCells, geometry_at, put_cells

NO_EDIT = Edit()


class Change(NamedTuple):
    """With no `place_deg`, the station stays where it is."""

    row: int
    place_deg: tuple[float, float] | None = None
    edit: Edit = NO_EDIT

    @property
    def is_empty(self) -> bool:
        return self.place_deg is None and self.edit == NO_EDIT


class Draft(NamedTuple):
    """What accepting a change writes. The zone rests on each of the `edited` columns."""

    cells: Cells
    edited: Sequence[str] = ()
    place_deg: tuple[float, float] | None = None


class Tried(NamedTuple):
    station: Stations
    statuses: Statuses
    card: Card
    draft: Draft


class _Edited(NamedTuple):
    """The station at home, in `row` of a table that has the edit's `cells`."""

    table: StationTable
    row: int
    station: Stations
    cells: Cells
    cautions: Sequence[str] = ()


def quiet_run(run: Run) -> Run:
    """For reading the stations again, which would repeat every warning."""
    return replace(run, warnings=[], tables=[], history=[])


class Trying:
    """`read` gives the stations of a table as the review read its own."""

    def __init__(
        self,
        table: StationTable,
        network: LiveNetwork,
        read: Callable[[StationTable], Stations],
        progress: Progress,
    ) -> None:
        self._table, self._network, self._read, self._progress = table, network, read, progress
        self._presets = network.settings.presets
        self._latest: tuple[int, Edit, _Edited] | None = None

    def _reread(
        self, row: int, cells: Cells, place_deg: tuple[float, float] | None = None
    ) -> _Edited:
        table = StationTable(quiet_run(self._table.run), "INPUT", self._progress)
        table.reshape([row], [geometry_at(table, row, place_deg)], table.wkb_type, [], [[]])
        table.ids = [self._table.ids[row]]
        put_cells(table, 0, cells)
        return _Edited(table, 0, self._read(table), cells)

    def _edited(self, row: int, edit: Edit) -> _Edited:
        station, new = self._network.stations[row : row + 1], NewCells(self._table, row)
        if edit == NO_EDIT:
            return _Edited(self._table, row, station, {})
        if self._latest is not None and self._latest[:2] == (row, edit):
            return self._latest[2]
        if edit.freq_mhz is not None:
            edited_cells.put_frequency(new, station, edit.freq_mhz)
        if edit.antenna is not None:
            edited_cells.put_antenna(new, edit.antenna)
        if edit.erp_dbw is not None:
            # A pattern file, and the frequency in it, can bring another gain.
            fed = self._reread(row, dict(new.values)).station if new.values else station
            edited_cells.put_power(new, power_of(fed, self._presets), edit.erp_dbw)
        if edit.height_m is not None:
            edited_cells.put_height(new, station, edit.height_m)
        self._latest = row, edit, self._reread(row, new.values)._replace(cautions=new.cautions)
        return self._latest[2]

    def tried(self, change: Change, home_deg: tuple[float, float]) -> Tried:
        edited = self._edited(change.row, change.edit)
        station, statuses = edited.station, edited.table.statuses.part([edited.row])
        more = NewCells(edited.table, edited.row)
        # One whose own cells could not be read has no position, and no zone anywhere.
        place_deg = None if math.isnan(station.lon_deg[0]) else change.place_deg
        if place_deg is not None:
            station, statuses = self._network.carried(station, place_deg, statuses.text(0))
            moved_cells.put_site(more, station, has_failed=bool(statuses.failed[0]))
            moved_cells.put_coordinates(more, home_deg, place_deg)
            moved_cells.put_status(more, statuses.text(0))
            if more.has_rounded:
                # Columns of whole metres make another station of it.
                stored = self._reread(change.row, {**edited.cells, **more.values}, place_deg)
                station = stored.station
                statuses.absorb([0], stored.table.statuses)
        if not change.is_empty:
            keeps_equipment = change.edit.erp_dbw is None and change.edit.height_m is None
            moved_cells.clear_results(more, keeps_equipment=keeps_equipment)
        for text in edited.cautions:
            statuses.caution(0, text)
        card = card_of(edited.table, edited.row, station, self._presets)
        draft = Draft({**edited.cells, **more.values}, list(edited.cells), place_deg)
        return Tried(station, statuses, card, draft)
