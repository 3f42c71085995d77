"""The pattern files that a station layer names."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...engine import station_fields
from ...engine.antennas.files import pattern_files, read_pattern
from ...engine.antennas.pattern import Pattern
from ...engine.arrays import Texts
from ...engine.errors import RadioZonesError
from ...engine.formats.numbers import quoted
from ...engine.i18n import tr
from ...engine.progress import Progress
from ..run import Run
from .station_table import StationTable

_NO_PATTERN = ("", "omni", "nd", "none")


def _read(run: Run, name: str, folders: list[Path]) -> Pattern:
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


def read_patterns(table: StationTable, progress: Progress) -> Texts:
    """A relative path starts at the pattern folder, the layer's, the project's or the current."""
    run, project = table.run, table.run.context.project()
    places = [
        run.text("PATTERN_FOLDER"),
        table.file.parent if table.file else None,
        project.homePath() if project else None,
    ]
    folders = [Path(place) for place in (*places, *run.folders, ".") if place]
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
