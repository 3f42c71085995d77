"""The pattern files that a station layer names."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ..engine import station_fields
from ..engine.antennas.files import pattern_files, read_pattern
from ..engine.antennas.pattern import Pattern
from ..engine.arrays import Texts
from ..engine.errors import RadioZonesError
from ..engine.formats.numbers import quoted
from ..engine.i18n import tr
from ..engine.progress import Progress
from .station_cells import StationCells
from .values import RunValues

_NO_PATTERN = ("", "omni", "nd", "none")


def _read(run: RunValues, name: str, folders: list[Path]) -> Pattern:
    for folder in folders:
        try:
            is_there = (path := folder / name.replace("\\", "/")).is_file()
        except (OSError, ValueError):
            is_there = False
        if is_there:
            run.inputs.update((file.resolve(), "") for file in pattern_files(path))
            return read_pattern(path)
    raise RadioZonesError(
        tr(
            "its pattern file '{name}' was not found. Give its full path, or the pattern folder.",
            name=quoted(name),
        )
    )


def read_patterns(table: StationCells, progress: Progress) -> Texts:
    run, folders = table.run, table.pattern_folders()
    patterns = np.full(len(table), "", dtype=object)
    known: dict[str, Pattern | RadioZonesError] = {}
    for row, name in enumerate(table.texts(table.index_of(station_fields.PATTERN))):
        if name.lower() in _NO_PATTERN:
            continue
        if name not in known:
            progress.check()
            try:
                known[name] = _read(run, name, folders)
            except RadioZonesError as error:
                known[name] = error
        if isinstance(known[name], Pattern):
            patterns[row] = known[name]
        else:
            table.statuses.fail(row, str(known[name]))
    return patterns
