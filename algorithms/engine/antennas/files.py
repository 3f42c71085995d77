"""Finding a pattern file, and telling its format."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from ..formats.tables import MAX_TABLE_MB
from ..formats.workbook import is_workbook
from ..i18n import tr
from . import atoll, msi, nsma, radio_mobile, splat
from .entries import NAME_MARK, PatternFile
from .pattern import Pattern
from .source import Source

# Those that the content tells come first, whatever the ending.
_FORMATS = (
    ("MSI/Planet", msi.recognises, msi.entries),
    ("NSMA", nsma.recognises, nsma.entries),
    ("Atoll", atoll.recognises, atoll.entries),
    ("SPLAT!", splat.recognises, splat.entries),
    ("Radio Mobile", radio_mobile.recognises, radio_mobile.entries),
    ("MSI/Planet", msi.resembles, msi.entries),
)


def locate(folder: Path, reference: str) -> tuple[Path, str] | None:
    """The file that a text such as 'table.txt#Panel' means, and the name in it, if there is one.

    A path may hold the mark too, so the longest one that exists wins.
    """
    marks = [at for at, letter in enumerate(reference) if letter == NAME_MARK]
    for end in (len(reference), *reversed(marks)):
        with suppress(OSError, ValueError):
            if (path := folder / reference[:end].rstrip().replace("\\", "/")).is_file():
                return path, reference[end + 1 :].strip()
    return None


def pattern_files(path: Path) -> list[Path]:
    """Those that `read_pattern` reads for this one."""
    pair = splat.SUFFIXES if path.suffix.lower() in splat.SUFFIXES else ()
    return [path, *filter(None, (splat.beside(path, suffix) for suffix in pair))]


def _require_small_text(file: Source) -> None:
    # Reading the text tells why a file cannot be opened.
    with suppress(OSError):
        if is_workbook(file.path):
            raise file.error(
                tr(
                    "it is a workbook or an archive. Save the table as tab-separated text, or "
                    "unpack the pattern."
                )
            )
        if file.path.stat().st_size > MAX_TABLE_MB * 2**20:
            raise file.error(
                tr(
                    "it is larger than {limit} MB. If it is a table of antennas, keep only the "
                    "rows in use.",
                    limit=MAX_TABLE_MB,
                )
            )


def read_pattern_file(path: Path) -> PatternFile:
    file = Source(path)
    _require_small_text(file)
    if not file.text.strip():
        raise file.error(tr("it is empty. Get a complete copy."))
    for name, recognises, entries in _FORMATS:
        if recognises(file):
            return PatternFile(file, name, entries(file))
    raise file.error(
        tr(
            "its format is unknown. Get it as MSI/Planet, NSMA WG16.99.050, an Atoll table, "
            "SPLAT! .az or Radio Mobile .ant."
        )
    )


def read_pattern(path: Path) -> Pattern:
    """That of a file which holds only one."""
    return read_pattern_file(path).chosen().pattern
