"""Through OGR: xlsx, ods and xls workbooks, and the failures that it reports in reading."""

from __future__ import annotations

import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from sys import intern
from typing import Any

from ..errors import RadioZonesError
from ..i18n import tr
from ..progress import Progress
from .archives import DamagedFileError, verify_checksums
from .sheet import Row, Sheet, SheetQuestionError, refuse_if_too_large

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_DRIVERS = ("XLSX", "ODS", "XLS")
# OGR would take the first row for the header, and make dates and numbers of what it can.
_AS_TEXT = {"HEADERS": "DISABLE", "FIELD_TYPES": "STRING"}


def is_workbook(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(4) in (_ZIP, _OLE)


def _damaged() -> RadioZonesError:
    return RadioZonesError(
        tr(
            "it is damaged, locked by a password, or not a workbook. Save it again as .xlsx or "
            ".ods."
        )
    )


@contextmanager
def reported_failures() -> Iterator[list[str]]:
    """What OGR reports in this thread meanwhile. To its caller, a failure looks like the end."""
    from osgeo import gdal

    failures: list[str] = []

    def note(level: int, _number: int, text: str) -> None:
        if level >= gdal.CE_Failure and not failures:
            failures.append(" ".join(text.split()).rstrip(". "))

    gdal.PushErrorHandler(note)
    try:
        yield failures
    finally:
        gdal.PopErrorHandler()


@contextmanager
def _reading_as_text() -> Iterator[Any]:
    from osgeo import gdal

    options = {
        f"OGR_{driver}_{key}": value for driver in _DRIVERS for key, value in _AS_TEXT.items()
    }
    for key, value in options.items():
        gdal.SetThreadLocalConfigOption(key, value)
    try:
        gdal.ErrorReset()
        with reported_failures() as failures:
            yield gdal
        if failures or gdal.GetLastErrorType() >= gdal.CE_Failure:
            raise _damaged()
    except RuntimeError as error:
        raise _damaged() from error
    finally:
        for key in options:
            gdal.SetThreadLocalConfigOption(key, None)


def _rows(table: list[tuple[int, tuple[str, ...]]]) -> Iterator[Row]:
    return (Row(line, list(cells)) for line, cells in table)


def chosen_sheets(names: list[str], wanted: str) -> list[int]:
    chosen = [at for at, name in enumerate(names) if wanted.casefold() in ("", name.casefold())]
    if not chosen:
        raise SheetQuestionError(
            tr(
                "it has no sheet '{name}'. Set SHEET to one of: {names}.",
                name=wanted,
                names=", ".join(names),
            ),
            names,
        )
    return chosen


def _verify_archive(path: Path, progress: Progress) -> None:
    with path.open("rb") as file:
        if file.read(4) != _ZIP:
            return
    try:
        with zipfile.ZipFile(path) as archive:
            refuse_if_too_large(size_bytes=sum(part.file_size for part in archive.infolist()))
        verify_checksums(f"/vsizip/{{{path}}}", progress)
    except (zipfile.BadZipFile, ValueError, NotImplementedError, DamagedFileError) as error:
        raise _damaged() from error


def sheets(path: Path, wanted: str, progress: Progress) -> list[Sheet]:
    """The sheet of that name, or all of them. The file is closed when this ends."""
    _verify_archive(path, progress)
    found = []
    try:
        with _reading_as_text() as gdal:
            book = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=list(_DRIVERS))
            if book is None:
                raise _damaged()
            names = [book.GetLayer(at).GetName() for at in range(book.GetLayerCount())]
            for index in chosen_sheets(names, wanted):
                layer = book.GetLayer(index)
                columns = range(layer.GetLayerDefn().GetFieldCount())
                refuse_if_too_large(rows=layer.GetFeatureCount(), columns=len(columns))
                layer.ResetReading()
                table = []
                while (feature := layer.GetNextFeature()) is not None:
                    progress.check()
                    cells = (intern(feature.GetFieldAsString(at).strip()) for at in columns)
                    table.append((feature.GetFID(), tuple(cells)))
                found.append(Sheet(names[index], partial(_rows, table)))
    finally:
        # An error's traceback would keep it open, and closing it after QGIS has ended crashes.
        feature = layer = book = None
    return found
