"""The channel reader on a run's layers."""

from __future__ import annotations

from ...engine.field.settings import PredictionSettings
from ...engine.progress import Progress
from ...engine.station_fields import FOR_CHANNELS
from ...engine.stations import Stations
from ...layers.reading.station_table import StationTable
from ...layers.reading.table import Table
from ...layers.run import Run
from ...runs.channel_reader import ChannelReader
from ...runs.protection import nuisance_fields
from ...runs.radiating import everyone
from ..dialog import zone_parameters


class Reader(ChannelReader[StationTable]):
    _run: Run

    def _prediction(self) -> PredictionSettings:
        return zone_parameters.zone_settings(self._run, interferes=True)

    def _read(self, parameter: str) -> tuple[StationTable, Stations]:
        run = self._run
        if self.zones is not None:
            return zone_parameters.stations_of(
                run,
                (*FOR_CHANNELS, *nuisance_fields(run)),
                everyone,
                self.zones,
                parameter,
                interferes=True,
            )
        progress = run.progress(0, 0.2) if parameter == "INPUT" else run.progress(0, 1).quiet()
        table = StationTable(run, parameter, progress.span(0, 0.5), is_plain=self.has_table)
        return table, self._unmodelled(table, progress.span(0.5, 1))

    def _constraint_cells(self, progress: Progress) -> Table:
        return Table(self._run, "CONSTRAINTS", progress, is_plain=True)
