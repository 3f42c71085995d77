"""Staged files are put in place all together, or the earlier ones come back."""

from __future__ import annotations

import errno
import os
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from itertools import count
from pathlib import Path

from ...engine.errors import RadioZonesError
from ...engine.i18n import tr
from .database import is_open_elsewhere
from .errors import InUseError, unwritable, writing
from .parts import LEGEND, METADATA, is_database
from .staging import Stage, require_replaceable

# Before each try to move a file: a virus scanner holds a new one for a moment.
PAUSES_S = (0.0, 0.05, 0.25)
_HELD = (errno.EACCES, errno.EPERM, errno.EBUSY, errno.ETXTBSY)

_Undo = list[tuple[Stage, Callable[[], object]]]


@contextmanager
def noticing_locks(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        if isinstance(error, PermissionError) or error.errno in _HELD:
            raise InUseError(path) from error
        raise


def _require_closed(path: Path) -> None:
    # LibreOffice and Excel leave these, and would later save their own copy over the result.
    locks = f".~lock.{path.name}#", f"~${path.name}"
    if any(os.path.lexists(path.with_name(name)) for name in locks):
        raise InUseError(path)
    if is_database(path):
        if is_open_elsewhere(path):
            raise InUseError(path)
    elif not path.name.endswith(("-wal", "-shm")):
        with noticing_locks(path):
            path.open("ab").close()


def _move(source: Path, destination: Path) -> None:
    for pause_s in PAUSES_S[:-1]:
        time.sleep(pause_s)
        with suppress(PermissionError):
            source.replace(destination)
            return
    time.sleep(PAUSES_S[-1])
    source.replace(destination)


def _linked(path: Path, link: Path) -> bool:
    """With a second name to keep it, a file can be replaced with no moment in which it is absent.

    Windows could not remove the second name of a file that turns out to be open.
    """
    if os.name == "nt" or path.is_symlink():
        return False
    try:
        os.link(path, link)
    except OSError:
        return False
    return True


def _swap(stage: Stage, number: int, undo: _Undo) -> None:
    arrivals = {stage.place_of(file, number): file for file in stage.files()}
    for place in stage.places(number):
        kept, is_taken = stage.earlier / place.name, os.path.lexists(place)
        with noticing_locks(place):
            is_linked = is_taken and place in arrivals and _linked(place, kept)
            if is_taken and not is_linked:
                _move(place, kept)
                undo.append((stage, partial(_move, kept, place)))
            if place in arrivals:
                _move(arrivals[place], place)
                if is_linked:
                    undo.append((stage, partial(_take_back, place, arrivals[place], kept)))
                else:
                    undo.append((stage, partial(_move, place, arrivals[place])))


def _take_back(place: Path, staged: Path, kept: Path) -> None:
    """The new file returns to its stage, since it may yet be delivered under another name."""
    if not _linked(place, staged):
        _move(place, staged)
    _move(kept, place)


def _roll_back(undo: _Undo) -> None:
    for stage, step in reversed(undo):
        try:
            with writing(stage.target):
                step()
        except (RadioZonesError, InUseError):
            stage.is_kept = True
    if stranded := next((stage for stage, _ in undo if stage.is_kept), None):
        raise RadioZonesError(
            tr(
                "The outputs could not all be written, and the earlier '{path}' could not be put "
                "back. Do not use it. The earlier files are in the folder '{folder}': copy them "
                "back from there.",
                path=stranded.target,
                folder=stranded.earlier,
            )
        )


def _flush_folder(folder: Path) -> None:
    """Not every system can, and the files themselves are flushed already."""
    with suppress(OSError):
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)


def _commit(numbers: dict[Stage, int]) -> dict[Stage, Path]:
    places = {stage: stage.place_of(stage.main_file(), number) for stage, number in numbers.items()}
    undo: _Undo = []
    # Databases come last, since to undo one takes a copy of it.
    ordered = sorted(numbers, key=lambda stage: stage.database is not None)
    try:
        for stage in ordered:
            with writing(stage.target):
                if stage.database is None:
                    stage.flush()
        for stage in ordered:
            with writing(stage.target):
                if stage.database is None:
                    _swap(stage, numbers[stage], undo)
                    continue
                stage.database.restore_from(stage.path)
                kept = stage.earlier / stage.target.name
                undo.append((stage, partial(stage.database.restore_from, kept)))
    except BaseException:
        _roll_back(undo)
        raise
    for folder in {place.parent for place in places.values()}:
        _flush_folder(folder)
    return places


def put_in_place(stages: Sequence[Stage]) -> dict[Stage, Path]:
    """Returns each stage's main file. On any error, InUseError among them, nothing has changed."""
    for stage in stages:
        if stage.database is not None:
            continue
        for place in stage.places():
            with writing(place):
                require_replaceable(place)
                if place.is_file():
                    _require_closed(place)
    return _commit(dict.fromkeys(stages, 0))


def put_beside(stages: Sequence[Stage]) -> dict[Stage, Path]:
    """Replace nothing, so that the earlier outputs still agree with each other.

    Those whose names are taken all get the same number.
    """
    taken = [stage for stage in stages if any(map(os.path.lexists, stage.places()))]
    others = {place for stage in stages if stage not in taken for place in stage.places()}

    def is_free(number: int) -> bool:
        places = [place for stage in taken for place in stage.places(number)]
        places += [place.with_suffix(end) for place in places for end in (LEGEND, METADATA)]
        return not any(place in others or os.path.lexists(place) for place in places)

    number = next(filter(is_free, count(2)))
    try:
        return _commit({stage: number if stage in taken else 0 for stage in stages})
    except InUseError as error:
        raise unwritable(error.path, os.strerror(errno.EACCES)) from error
