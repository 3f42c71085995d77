"""What interference means for each station: its cautions, and a proposal's impact on it."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..engine.geometry.geodesy import destination
from ..engine.i18n import tr
from ..engine.interference.doubts import NEGLIGIBLE_DB
from ..engine.interference.limited import Interference
from ..engine.interference.result import InterferenceResult
from ..engine.interference.wording import shown_rise_db
from ..engine.stations import Stations
from .interferer_doubts import names_of
from .station_cells import StationCells

IMPACT_COLUMNS = ("old_dbu", "new_dbu", "rise_db", "old_km2", "new_km2", "test_lon", "test_lat")


class InterferenceVerdicts:
    def __init__(
        self,
        table: StationCells,
        stations: Stations,
        network: Interference,
        doubts: dict[int, set[str]],
    ) -> None:
        """`doubts` are the cautions on each station's own data."""
        self._network, self._doubts, self._felt = network, doubts, dict[int, list[int]]()
        self._table, self._stations = table, stations
        self._allowed_db = table.run.number("MAX_RISE_DB")
        # By row: the IMPACT_COLUMNS, whether they are accepted, and the worst proposed station.
        # The field strengths are those at the test point where the rise is greatest.
        self.impacts: dict[int, tuple[tuple[float, ...], int | None, Any]] = {}
        self.harmed, self._is_unjudged = 0, network.is_unjudged

    def add(self, row: int, result: InterferenceResult) -> None:
        is_felt = result.nuisance_dbu > self._network.level_dbu[row] - NEGLIGIBLE_DB
        self._felt[row] = result.interferers[is_felt].tolist()
        self._add_impact(row, result)
        if not result.lonlat:
            self._table.statuses.caution(row, tr("no part of its zone is free of interference."))

    def _add_impact(self, row: int, result: InterferenceResult) -> None:
        table, is_proposed = self._table, self._stations.proposed == 1
        proposers = result.interferers[is_proposed[result.interferers]]
        if is_proposed[row] or not is_proposed.any():
            return
        is_accepted = result.rise_db <= self._allowed_db
        if not is_accepted:
            self.harmed += 1
            text = tr(
                "the proposal raises its usable field strength by {rise:.2f} dB.",
                rise=shown_rise_db(result.rise_db, True),
            )
            table.statuses.caution(row, text)
        rise, stations = result.rise, self._stations
        place = stations.lon_deg[row], stations.lat_deg[row], rise.azimuth_deg, rise.distance_km
        point_deg = (
            map(float, destination(*place)) if np.isfinite(place).all() else (np.nan, np.nan)
        )
        # Rounded here, so that a row adds up as it is written.
        old_dbu, rise_db = round(rise.old_dbu, 3), round(rise.db, 3)
        numbers = old_dbu, old_dbu + rise_db, rise_db, result.old_km2, result.area_km2, *point_deg
        by = table.id_values[proposers[0]] if len(proposers) else None
        verdict = None if is_accepted and self._is_unjudged[row] else int(is_accepted)
        self.impacts[row] = numbers, verdict, by

    def is_accepted(self, row: int) -> bool | None:
        """None for a station on which there is no verdict."""
        verdict = self.impacts[row][1] if row in self.impacts else None
        return None if verdict is None else bool(verdict)

    def pass_doubts_to_victims(self) -> None:
        """Once every station is added."""
        statuses, labels = self._table.statuses, self._table.labels()
        estimated = tr(
            "where terrain is missing, its interference was computed with P.1546 for land paths."
        )
        for row in self._network.estimated:
            statuses.caution(row, estimated)
            self._doubts.setdefault(row, set()).add(estimated)
        for row, others in self._table.run.progress(0, 1).checked(self._felt.items()):
            known = self._doubts.get(row, set())
            if doubted := [other for other in others if self._doubts.get(other, known) - known]:
                text = tr(
                    "the interference from {names} is uncertain: see their column status.",
                    names=names_of(labels, doubted[:100]),
                )
                statuses.caution(row, text)
