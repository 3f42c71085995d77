"""What can go wrong with an output."""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ...engine.errors import RadioZonesError
from ...engine.i18n import tr
from ...engine.terrain.raster_io import RasterLibraryError

_STAGING_FOLDER = re.compile(r"\.radiozones-\w+.(new|earlier).")


class IncompleteError(Exception):
    """A file that was just written does not hold all that was put into it."""


class InUseError(Exception):
    """Another program holds this file."""

    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self.path = path


def without_staging(text: str) -> str:
    """A message names a file as the user gave it."""
    return _STAGING_FOLDER.sub("", text)


def unwritable(path: object, cause: object) -> RadioZonesError:
    return RadioZonesError(
        tr(
            "The output '{path}' cannot be written: {cause}. "
            "Choose another place or format, or close the program that has it open.",
            path=path,
            cause=" ".join(without_staging(str(cause)).split()).rstrip(". "),
        )
    )


def require(is_complete: object) -> None:
    if not is_complete:
        raise IncompleteError


@contextmanager
def writing(path: object) -> Iterator[None]:
    """Turn a failure to write into a message that names this output."""
    try:
        yield
    except IncompleteError as error:
        raise RadioZonesError(
            tr(
                "The output '{path}' cannot be written: it was incomplete when read back, as "
                "happens on a full disk, or with a text that its format cannot hold. Free some "
                "space, or choose another place or format.",
                path=path,
            )
        ) from error
    except OSError as error:
        raise unwritable(path, error.strerror or error) from error
    except (RasterLibraryError, sqlite3.Error) as error:
        raise unwritable(path, error) from error
