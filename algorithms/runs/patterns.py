"""The pattern files that a station layer names."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..engine import station_fields as fields
from ..engine.antennas import aiming, doubts
from ..engine.antennas.entries import PatternFile
from ..engine.antennas.files import locate, pattern_files, read_pattern_file
from ..engine.antennas.pattern import Pattern
from ..engine.antennas.transmitter import needs_gain
from ..engine.arrays import Floats
from ..engine.errors import RadioZonesError
from ..engine.formats.keys import key_of
from ..engine.formats.numbers import quoted
from ..engine.i18n import tr
from ..engine.importing.vocabulary import POLARISATION_BY_KEY
from ..engine.progress import Progress
from ..engine.station_fields import StationField
from ..engine.stations import Stations
from .station_cells import StationCells

NO_PATTERN = ("", "omni", "nd", "none")


class _Files:
    """Each file is read once, and stations with the same pattern get the same object."""

    def __init__(self, table: StationCells) -> None:
        self._run, self._folders = table.run, table.pattern_folders()
        self._files: dict[Path, PatternFile | str] = {}
        self._patterns: dict[tuple[str, str, str], Pattern | str] = {}

    def _file(self, path: Path) -> PatternFile:
        if path not in self._files:
            self._run.inputs.update((file.resolve(), "") for file in pattern_files(path))
            try:
                self._files[path] = read_pattern_file(path)
            except RadioZonesError as error:
                self._files[path] = str(error)
        if isinstance(file := self._files[path], str):
            raise RadioZonesError(file)
        return file

    def _read(self, reference: str, freq_mhz: float, pol: str) -> Pattern:
        for folder in self._folders:
            if found := locate(folder, reference):
                path, name = found
                return self._file(path).chosen(name, freq_mhz, pol).pattern
        raise RadioZonesError(
            tr(
                "its pattern file '{name}' was not found. Give its full path, or the pattern "
                "folder.",
                name=quoted(reference),
            )
        )

    def pattern_or_cause(self, reference: str, freq_mhz: float, pol: str) -> Pattern | str:
        # As a text, an unknown frequency equals itself.
        if (key := (reference, str(freq_mhz), pol)) not in self._patterns:
            try:
                self._patterns[key] = self._read(reference, freq_mhz, pol)
            except RadioZonesError as error:
                self._patterns[key] = str(error)
        return self._patterns[key]


def _signals(
    table: StationCells, stations: Stations, wanted: Sequence[StationField]
) -> tuple[Floats, list[str]]:
    """Frequencies and polarisations. Every step must choose alike, even one that needs neither."""
    freq_mhz, pols = stations.freq_mhz, list(stations.pol)
    with table.aside():
        if fields.FREQ_MHZ not in wanted:
            freq_mhz = table.numbers(fields.FREQ_MHZ)
        if fields.POL not in wanted:
            typed = table.run.text(fields.POL.value_parameter)
            pols = [text or typed for text in table.texts(table.index_of(fields.POL))]
    return freq_mhz, [POLARISATION_BY_KEY.get(key_of(text), "") for text in pols]


def with_patterns(
    table: StationCells, stations: Stations, wanted: Sequence[StationField], progress: Progress
) -> Stations:
    """A step that needs only the ERP reads the files of the stations that lack a gain."""
    is_needed = needs_gain(stations) | (fields.PATTERN in wanted)
    if not is_needed.any():
        return stations
    references = table.texts(table.index_of(fields.PATTERN))
    rows = [row for row in np.flatnonzero(is_needed) if references[row].lower() not in NO_PATTERN]
    if not rows:
        return stations
    files, patterns = _Files(table), np.full(len(table), "", dtype=object)
    freq_mhz, pols = _signals(table, stations, wanted)
    for row in progress.checked(rows):
        found = files.pattern_or_cause(references[row], float(freq_mhz[row]), pols[row])
        if isinstance(found, Pattern):
            patterns[row] = found
        else:
            table.statuses.fail(row, found)
    stations = replace(stations, pattern=patterns)
    for row in np.flatnonzero(aiming.has_pattern(stations)):
        for text in doubts.about_use(patterns[row], freq_mhz[row], pols[row]):
            table.statuses.caution(row, text)
    return stations
