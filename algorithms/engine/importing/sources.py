"""A file as sheets of text cells, whatever its format and its packing."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

from ..formats import (
    delimited,
    fcc_query,
    first_rows,
    notice_reader,
    point_layers,
    splat_sites,
    workbook,
)
from ..formats.encodings import chunks, readable_text
from ..formats.numbers import listed
from ..formats.sheet import Sheet, SheetQuestionError, refuse_if_too_large
from ..formats.unpacking import Scratch, unpacked
from ..i18n import tr
from ..progress import Progress
from .heading_names import languages_of
from .options import ImportOptions

HEADER_WITHIN_ROWS = 100


def _heading_count(text: str) -> int:
    """Of the words with accents that are headings. They tell one code page from another."""
    words = {word for word in re.split(r"[^\w ]+", text) if not word.isascii() and len(word) < 60}
    return sum(bool(languages_of(word)) for word in words)


def _text_sheets(
    path: Path, scratch: Scratch, options: ImportOptions, progress: Progress
) -> list[Sheet]:
    path, encoding = readable_text(
        path, options.encoding, scratch, options.warn, progress, _heading_count
    )
    if notice_reader.is_notice_file(path, encoding):
        if options.most_rows:
            path, encoding = first_rows.whole_notices(path, encoding, scratch), "utf-8"
        return [notice_reader.notice_sheet(path, encoding, options.warn, progress)]
    lines = 0
    for chunk in chunks(path, progress):
        lines += max(chunk.count(b"\n"), chunk.count(b"\r"))
        refuse_if_too_large(rows=lines - HEADER_WITHIN_ROWS)
    if query := fcc_query.sheet(path, encoding):
        return [query]
    return delimited.readings(path, encoding)


def _sheets(
    path: Path, scratch: Scratch, options: ImportOptions, progress: Progress
) -> list[Sheet]:
    if path.suffix.lower() == splat_sites.SUFFIX:
        return [splat_sites.sheet([path])]
    if workbook.is_workbook(path):
        if options.most_rows:
            path = first_rows.of_workbook(path, options.most_rows, options.sheet, scratch)
        return workbook.sheets(path, options.sheet, progress)
    if driver := point_layers.driver_of(path):
        reading = point_layers.Reading(options.sheet, options.most_rows, options.has_crs)
        return point_layers.sheets(path, driver, reading, progress)
    if options.most_rows:
        path = first_rows.of_text(path, scratch)
    return _text_sheets(path, scratch, options, progress)


def _chosen(members: list[Path], wanted: str) -> tuple[Path, str]:
    """One of an archive's files, and the sheet in it, from a text such as 'list.xlsx/FM'."""
    name, _, sheet = wanted.partition("/")
    if chosen := [member for member in members if member.name.casefold() == name.casefold()]:
        return chosen[0], sheet
    if len(members) == 1:
        return members[0], wanted
    raise SheetQuestionError(
        tr(
            "it holds several lists: {names}. Choose one with SHEET.",
            names=listed([m.name for m in members], 30),
        ),
        [member.name for member in members],
    )


def sheets_of(path: Path, options: ImportOptions, progress: Progress) -> list[Sheet]:
    refuse_if_too_large(size_bytes=path.stat().st_size)
    scratch, prefix = Scratch(), ""
    members = unpacked(path, scratch, progress, is_preview=bool(options.most_rows))
    if len(members) > 1 and all(member.suffix.lower() == splat_sites.SUFFIX for member in members):
        return [splat_sites.sheet(members)]
    member, sheet = _chosen(members, options.sheet) if members != [path] else (path, options.sheet)
    if len(members) > 1:
        prefix = f"{member.name}/"
    found = _sheets(member, scratch, replace(options, sheet=sheet), progress)
    return [
        replace(
            inner_sheet, name=prefix + inner_sheet.name if inner_sheet.name else "", scratch=scratch
        )
        for inner_sheet in found
    ]
