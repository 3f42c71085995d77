"""A script's rows as the engine's readers take them, and with results added."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from ..engine.arrays import Floats
from ..engine.errors import RadioZonesError
from ..engine.geometry.geodesy import wrap_deg
from ..engine.geometry.region import Region
from ..engine.progress import SILENT, Progress
from ..engine.statuses import Statuses
from ..engine.terrain.reader import Terrain
from ..engine.zones.zone import Zone
from ..runs.cells import Cells
from ..runs.station_cells import StationCells
from ..runs.used_models import edition_in
from .errors import InputError
from .features import geometry_of
from .records import Record, Table

if TYPE_CHECKING:
    from .run import ScriptRun

_ZONE_COLUMNS = ("area_km2", "r_mean_km", "r_min_km", "r_max_km", "model")


class ScriptCells(Cells):
    run: ScriptRun

    def __init__(self, run: ScriptRun, name: str, rows: Sequence[Mapping[str, Any]]) -> None:
        self.run, self.name = run, name
        self._names = list(dict.fromkeys(column for cells in rows for column in cells))
        self.rows = [[cells.get(column) for column in self._names] for cells in rows]
        self.feature_ids = list(range(len(rows)))

    def column_names(self) -> list[str]:
        return self._names

    def note(self, text: str) -> str:
        return f"{self.name}: {text}"


class ScriptStations(ScriptCells, StationCells):
    def __init__(self, run: ScriptRun, name: str, rows: Sequence[Mapping[str, Any]]) -> None:
        super().__init__(run, name, rows)
        self._lonlat_deg = np.array([[cells.get("lon"), cells.get("lat")] for cells in rows], float)
        self._identify(SILENT, takes_picks=False)

    @property
    def has_positions(self) -> bool:
        return not np.isnan(self._lonlat_deg).all()

    def positions_deg(
        self, progress: Progress = SILENT, statuses: Statuses | None = None
    ) -> tuple[Floats, Floats]:
        """Where positions are needed, they were required as the rows were checked."""
        return wrap_deg(self._lonlat_deg[:, 0]), self._lonlat_deg[:, 1].copy()

    def place_key(self, row: int) -> object:
        return self._lonlat_deg[row].tobytes()

    def pattern_folders(self) -> list[Path]:
        return [Path()]

    def open_terrain(
        self, sea: Region | None, progress: Progress
    ) -> AbstractContextManager[Terrain]:
        return nullcontext(self.run.terrain)

    def rewrite(self, at: int | str, values: Mapping[int, Any]) -> None:
        if isinstance(at, str) and at not in self._names:
            self._names.append(at)
            self.rows = [[*cells, None] for cells in self.rows]
        index = self._names.index(at) if isinstance(at, str) else at
        for row, value in values.items():
            self.rows[row][index] = (
                None if isinstance(value, float) and math.isnan(value) else value
            )

    def rewrite_texts(self, name: str, texts: dict[int, str]) -> None:
        self.rewrite(name, texts)

    def finish(self) -> None:
        """Refuse a run with no result. A script may read no status, so warn of those not "ok"."""
        self.require_any()
        failed = self.statuses.failures.keys()
        cautioned = self.statuses.cautions.keys() - failed
        for what, rows in (("not computed", failed), ("with a caution", cautioned)):
            if rows:
                text = f"{what}: {len(rows)} of {len(self)}; see status. {self.about(min(rows))}"
                self.run.warn(self.note(text))

    def no_result(self) -> RadioZonesError:
        error = super().no_result()
        if (
            self.run.raw("DEM") is None
            or self._is_on_terrain(0, 1)
            or not self._is_on_terrain(1, 0)
        ):
            return error
        return InputError(
            f"{self.name}: they are off the terrain, and would be on it if lon and lat were "
            "swapped. Give the longitude as lon."
        )

    def _is_on_terrain(self, lon_at: int, lat_at: int) -> bool:
        lon_deg, lat_deg = self._lonlat_deg[:, lon_at], self._lonlat_deg[:, lat_at]
        is_place = np.abs(lat_deg) <= 90
        return bool(self.run.terrain.covers(lon_deg[is_place], lat_deg[is_place]).any())

    def cells(
        self, row: int, results: Mapping[str, Any], outdated: Iterable[int] = ()
    ) -> dict[str, Any]:
        """Every input column, then the results, then the status. A result replaces its namesake."""
        added = {**results, "status": results.get("status") or self.statuses.text(row)}
        dropped = {*added, *(self._names[index] for index in outdated)}
        given = zip(self._names, self.rows[row])
        return {**{name: value for name, value in given if name not in dropped}, **added}

    def point(self, row: int, results: Mapping[str, Any], outdated: Iterable[int] = ()) -> Record:
        return Record(self.cells(row, results, outdated), is_point=True)

    def points(self) -> Table:
        """The stations as they came, with only their status new."""
        return Table(self.point(row, {}) for row in range(len(self)))

    def zone(
        self, row: int, zone: Zone | None, outdated: Iterable[int] = (), **more: Any
    ) -> Record:
        results = {name: getattr(zone, name, None) for name in _ZONE_COLUMNS}
        results.update(more, edition=edition_in(self.run, zone.model) or None if zone else None)
        return Record(
            self.cells(row, results, outdated), geometry_of(zone.lonlat) if zone else None
        )

    def labelled(self, row: int) -> dict[str, Any]:
        """How a row of another table begins, if it is about this station."""
        return {"id": self.id_values[row], "name": self.names[row] or None}
