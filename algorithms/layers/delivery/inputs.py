"""The files that a run reads, which no output may replace."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from ...engine.formats.tables import RESOURCES, user_tables
from .. import settings
from ..run import Run
from .parts import parts_read_with

# A file, and a table in it; with no table, the whole file.
Place = tuple[Path, str]

_IN_ARCHIVE = re.compile(r".*?[/\\]vsi(?:zip|gzip|tar)[/\\]\{?(.+)")


def _is_same(one: Path, other: Path) -> bool:
    """Names alone mislead where the file system ignores case."""
    try:
        return one.samefile(other)
    except OSError:
        return one.resolve() == other.resolve()


def overlaps(place: Place, others: Iterable[Place]) -> bool:
    path, table = place
    return any(
        (not table or not other or table.lower() == other.lower()) and _is_same(path, file)
        for file, other in others
    )


def note_file_parameters(run: Run) -> None:
    """Add to the run's inputs the files that its parameters name, and the preset tables."""
    for definition in run.algorithm.parameterDefinitions():
        if definition.type() != "file":
            continue
        name = definition.name()
        path = run.path_or_setting(name)
        if name == settings.PRESETS:
            for table in (RESOURCES / "presets").iterdir():
                run.inputs.add((table if path is None else path.resolve() / table.name, ""))
            run.inputs.update((table.resolve(), "") for table in user_tables(path))
        elif path is not None and not path.is_dir():
            run.inputs.add((path.resolve(), ""))


def _files(path: Path, table: str) -> Iterator[Place]:
    if match := _IN_ARCHIVE.match(str(path)):
        # Resolving the name may have taken the first slash of the archive's path.
        inner = match[1].replace("}", "")
        for start in (Path(inner), Path("/", inner)):
            yield from ((file, "") for file in (start, *start.parents) if file.is_file())
        return
    yield path, table
    if path.is_dir():  # of Shapefiles, or a file geodatabase
        yield from ((file, "") for file in path.iterdir() if table in ("", file.stem.lower()))
    else:
        yield from ((part, table) for part in parts_read_with(path))


class Inputs:
    def __init__(self, run: Run) -> None:
        self._run = run
        self._seen: set[Place] = set()
        self._places: set[Place] = set()

    def _current(self) -> set[Place]:
        """A run goes on adding to its inputs until it ends."""
        for place in self._run.inputs - self._seen:
            self._seen.add(place)
            self._places.update(_files(*place))
        return self._places

    def include(self, path: Path, table: str = "") -> bool:
        if path.exists():
            return overlaps((path, table), self._current())
        return (path.resolve(), "") in self._current()

    def share(self, sidecar: Path) -> bool:
        """Whether QGIS would apply this legend or metadata file to one of them."""
        return sidecar.exists() and any(
            _is_same(sidecar, path.with_suffix(sidecar.suffix))
            for path, _ in self._run.inputs
            if path.name and path.exists()
        )
