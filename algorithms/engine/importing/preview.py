"""The first rows of a list as the import would read them, with all that it would ask."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from ..errors import CancelledError, RadioZonesError
from ..formats.sheet import SheetQuestionError
from ..progress import SILENT, Progress
from . import units
from .headings import Heading, unit_in
from .options import ImportOptions
from .register import Imported, Register

PREVIEW_ROWS = 200


class Meaning(NamedTuple):
    """`name` is as COLUMNS takes it. `unit` is empty while it is open, or where there is none."""

    name: str
    unit: str
    is_unit_in_heading: bool


@dataclass(frozen=True)
class Preview:
    """With no `header`, the file could not be read, and `questions` say why.

    `sheets` are those of which one must be chosen.
    """

    header: list[str] = field(default_factory=list)
    has_header: bool = True
    rows: list[Imported] = field(default_factory=list)
    meanings: dict[int, Meaning] = field(default_factory=dict)
    questions: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    sheets: list[str] = field(default_factory=list)


def _meaning(heading: Heading, options: ImportOptions) -> Meaning:
    name = f"{heading.field.name}_{heading.part.lower()}" if heading.part else heading.field.name
    unit = heading.unit or (options.units.get(heading.kind.parameter, "") if heading.kind else "")
    return Meaning(name, units.NAMES.get(unit, ""), bool(unit_in(heading.text, heading.kind)))


def preview(path: Path, options: ImportOptions, progress: Progress = SILENT) -> Preview:
    warnings: list[str] = []
    options = replace(options, most_rows=PREVIEW_ROWS + 100, warn=warnings.append)
    try:
        register = Register(path, options, None, progress)
        rows = list(islice(register.rows(progress), PREVIEW_ROWS))
    except CancelledError:
        raise
    except RadioZonesError as error:
        sheets = error.names if isinstance(error, SheetQuestionError) else []
        return Preview(questions=[str(error)], warnings=warnings, sheets=sheets)
    # A column that a question holds up is not in use yet, and keeps its meaning.
    served = {heading.field for heading in register.headings if heading.index in register.used}
    meanings = {
        heading.index: _meaning(heading, options)
        for heading in register.headings
        if heading.index in register.used or (register.questions and heading.field not in served)
    }
    return Preview(
        register.header, register.has_header, rows, meanings, register.questions, warnings
    )
