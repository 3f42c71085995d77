"""The attributes of a station layer, or of any output made from one, as checked columns."""

from __future__ import annotations

import math
from collections.abc import Iterable
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsField, QgsFields, QgsGeometry, QgsVectorLayer

from ...engine import station_fields
from ...engine.arrays import Floats
from ...engine.geometry.region import Region
from ...engine.geometry.sea_map import SeaMap
from ...engine.i18n import tr
from ...engine.progress import Progress
from ...engine.station_fields import StationField
from ...engine.statuses import Statuses
from ...engine.terrain.reader import Terrain
from ...runs.station_cells import StationCells
from .. import compat
from ..doubts.sea_doubts import unmodelled_sea
from ..run import LISTED_IN_LOG, Run, plain
from .dem import open_terrain
from .positions import positions_deg
from .table import Table

_SHAPEFILE_NAME_BYTES = 10


class StationTable(Table, StationCells):
    def __init__(
        self,
        run: Run,
        parameter: str | QgsVectorLayer,
        progress: Progress,
        *,
        is_plain: bool = False,
    ) -> None:
        super().__init__(run, parameter, progress, is_plain=is_plain)
        self.require_rows()
        run.tables.append(self)
        self._identify(
            progress, takes_picks=parameter == "INPUT", shares_picks=parameter == "PROPOSED"
        )

    @property
    def has_positions(self) -> bool:
        return self.has_geometry and self.crs.isValid()

    def positions_deg(
        self, progress: Progress, statuses: Statuses | None = None
    ) -> tuple[Floats, Floats]:
        return positions_deg(self, progress, statuses)

    def place_key(self, row: int) -> object:
        return self.geometry(row).asWkt()

    def pattern_folders(self) -> list[Path]:
        """The pattern folder, the layer's, the project's and the current one."""
        run, project = self.run, self.run.context.project()
        places = [
            run.text("PATTERN_FOLDER"),
            self.file.parent if self.file else None,
            project.homePath() if project else None,
        ]
        return [Path(place) for place in (*places, *run.folders, ".") if place]

    def open_terrain(
        self, sea: Region | None, progress: Progress
    ) -> AbstractContextManager[Terrain]:
        return open_terrain(self.run, sea, progress)

    def unmodelled_sea(self) -> SeaMap:
        return unmodelled_sea(self.run)

    def reshape(
        self,
        sources: list[int],
        geometries: list[QgsGeometry],
        wkb_type: Any,
        added: list[QgsField],
        additions: list[list[Any]],
    ) -> None:
        """Make new rows from the `sources` rows. Added fields replace their namesakes."""
        places = []
        for field in added:
            if (index := self.find(field.name())) is None:
                index = self.fields.count()
                self.fields.append(field)
            self._set_field(index, field)
            places.append(index)
        rows = [
            self.rows[row] + [None] * (self.fields.count() - len(self.rows[row])) for row in sources
        ]
        for cells, values in zip(rows, additions):
            for index, value in zip(places, values):
                cells[index] = value
        self.rows, self._geometries, self.wkb_type = rows, geometries, wkb_type
        for name in ("feature_ids", "id_values", "ids", "names"):
            setattr(self, name, [getattr(self, name)[row] for row in sources])
        self.statuses = Statuses(len(sources), reword=self.run.reword)

    def add_rows(self, names: list[str], geometry: QgsGeometry) -> None:
        """Empty but for a name, and an id that follows those in use."""
        count, id_at = len(self), self.index_of(station_fields.ID)
        numbers = [int(text) for text in self.ids if text.isdecimal() and len(text) < 10]
        first = max([*numbers, *self.feature_ids, 0]) + 1
        rows = list(range(count))
        self.reshape(rows, list(map(self.geometry, rows)), self.wkb_type, [], [[]] * count)
        for number, name in enumerate(names, first):
            is_text = id_at is not None and not self.fields.at(id_at).isNumeric()
            self.rows.append([None] * self.fields.count())
            self.id_values = [*self.id_values, str(number) if is_text else number]
            if id_at is not None:
                self.rows[-1][id_at] = self.id_values[-1]
            self.feature_ids.append(number)
            self.ids.append(str(number))
            self.names.append(name)
            self._geometries.append(geometry)
        name_at = self.index_of(station_fields.NAME)
        column = station_fields.NAME.name if name_at is None else self._name(name_at)
        self.rewrite_texts(column, dict(enumerate(self.names)))
        self.statuses = Statuses(len(self), reword=self.run.reword)
        self.site_is_given = np.zeros(len(self), dtype=bool)

    def retype(self, index: int, numeric: QgsField, limits: StationField) -> None:
        """Make a field hold numbers, whatever it held."""
        for cells, value in zip(self.rows, self._checked(index, limits).tolist()):
            cells[index] = None if math.isnan(value) else value
        self._set_field(index, numeric)

    def rewrite(self, at: int | str, values: dict[int, float]) -> None:
        name = at if isinstance(at, str) else self._name(at)
        is_whole = name.lower() == station_fields.CHANNEL.name
        if isinstance(at, str):
            self.fields.append(QgsField(at, compat.INTEGER if is_whole else compat.DOUBLE))
            self.rows = [[*cells, None] for cells in self.rows]
        index = at if isinstance(at, int) else self.fields.count() - 1
        is_text = not self.fields.at(index).isNumeric()
        if isinstance(at, int) and not (is_text or is_whole):
            # Its type or its decimals may not hold them.
            self._set_field(index, QgsField(self._name(index), compat.DOUBLE))
            for cells in self.rows:
                cells[index] = None if plain(cells[index]) is None else float(cells[index])
        for row, value in values.items():
            cell = None if math.isnan(value) else int(value) if is_whole else float(value)
            self.rows[row][index] = str(cell) if is_text and cell is not None else cell

    def rewrite_texts(self, name: str, texts: dict[int, str]) -> None:
        if (index := self.find(name)) is None:
            index, self.rows = self.fields.count(), [[*cells, None] for cells in self.rows]
        self._set_field(index, QgsField(name, compat.TEXT))
        for row, text in texts.items():
            self.rows[row][index] = text

    def _set_field(self, index: int, field: QgsField) -> None:
        listed, self.fields = self.fields.toList(), QgsFields()
        for column in [*listed[:index], field, *listed[index + 1 :]]:
            self.fields.append(column)

    def carried_fields(self) -> dict[str, int]:
        """What the next step would not find by itself, under the name that it will look for.

        That is a field picked in the dialog, and an alias that a Shapefile would cut short.
        """
        carried = {}
        for field in station_fields.ALL:
            index = self._taken.get(field, self.find(field.name, *field.aliases))
            if index is None or self._name(index).lower() == field.name:
                continue
            is_picked = field in self._taken and self.is_picked(field)
            if is_picked or len(self._name(index).encode()) > _SHAPEFILE_NAME_BYTES:
                carried[field.name] = index
        return carried

    def _list(self, rows: Iterable[int]) -> None:
        listed = sorted(rows)
        for row in listed[:LISTED_IN_LOG]:
            self.run.feedback.pushWarning(self.about(row))
        if (more := len(listed) - LISTED_IN_LOG) > 0:
            self.run.feedback.pushWarning(
                tr("… and {count} more: see the column status.", count=more)
            )

    def summary(self) -> dict[str, int]:
        """Log how the stations fared, and give the counts as the algorithm's outputs."""
        self.log_statuses()
        failures = self.statuses.failures.keys()
        cautioned = self.statuses.cautions.keys() - failures
        counts = {"COMPUTED": len(self) - len(failures), "FAILED": len(failures)}
        self.run.info(
            tr(
                "Stations computed: {computed} of {total}. With a caution: {cautioned}. "
                "Not computed: {failed}.",
                computed=counts["COMPUTED"],
                total=len(self),
                cautioned=len(cautioned),
                failed=len(failures),
            )
        )
        return counts
