"""A regulator's tariff: a formula for each service. Its file is a CSV table of items and values."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from ..errors import RadioZonesError
from ..formats.keys import key_of
from ..formats.numbers import quoted
from ..formats.tables import TableRow, read_table
from ..i18n import tr
from ..importing.vocabulary import SERVICE_BY_KEY
from ..services import SERVICES
from .formula import Node

OTHER_SERVICES = "other"
_REQUIRED = ("currency", "source", "date")
_ABOUT = ("title", *_REQUIRED)
_NOTE, _EXAMPLE = "note", "example"
_YEAR = re.compile(r"(?<![0-9])(19|20)[0-9]{2}(?![0-9])")


class Formula(NamedTuple):
    text: str
    root: Node


@dataclass(frozen=True)
class Schedule:
    """The formulas by service. `example` says why an example's fees are not for invoices."""

    formulas: Mapping[str, Formula]
    title: str = ""
    currency: str = ""
    source: str = ""
    date: str = ""
    example: str = ""
    notes: Sequence[str] = ()

    @property
    def caution(self) -> str:
        text = tr("This tariff is an example, and not current law. {text}", text=self.example)
        return text if self.example else ""

    @property
    def label(self) -> str:
        return ", ".join(filter(None, (self.title, self.date)))

    def formula_of(self, service: str) -> Formula | None:
        """A misspelt or empty service is no other service, unless one formula serves for all."""
        if service in SERVICES or set(self.formulas) == {OTHER_SERVICES}:
            return self.formulas.get(service, self.formulas.get(OTHER_SERVICES))
        return None


def read_schedule(path: Path, parse: Callable[[str], Formula]) -> Schedule:
    """Every expression is checked here, whether or not a station needs it."""
    texts: dict[str, str] = {}
    formulas: dict[str, Formula] = {}
    notes = []
    for row in read_table(path, ("item", "value")):
        item, value = _item(row), row.text("value")
        if item == _NOTE:
            notes.append(value)
            continue
        if item in texts:
            raise row.error(tr("{name} appears twice. Keep one of them.", name=item))
        if not value:
            raise row.error(tr("{name} has no usable value. Fill it in.", name=item))
        texts[item] = value
        if item == "date" and not _YEAR.search(value):
            text = tr("the date '{text}' has no year. Write it as 2024-12-31.", text=quoted(value))
            raise row.error(text)
        if item not in (*_ABOUT, _EXAMPLE):
            _require_whole(row)
            try:
                formulas[item] = parse(value)
            except RadioZonesError as error:
                raise row.error(str(error)) from error
    if missing := [item for item in _REQUIRED if item not in texts]:
        raise RadioZonesError(
            tr(
                "The tariff '{path}' lacks {items}. Add a row for each.",
                path=path,
                items=", ".join(missing),
            )
        )
    if not formulas:
        raise RadioZonesError(
            tr(
                "The tariff '{path}' has no expression. Add a row with a service, such as fm, "
                "and its expression.",
                path=path,
            )
        )
    about = {item: text for item, text in texts.items() if item not in formulas}
    return Schedule(formulas, **{"title": path.stem, **about}, notes=list(filter(None, notes)))


def _item(row: TableRow) -> str:
    key, known = key_of(row.text("item")), (*_ABOUT, _EXAMPLE, _NOTE)
    if key in (*known, OTHER_SERVICES):
        return key
    if key in SERVICE_BY_KEY:
        return SERVICE_BY_KEY[key]
    raise row.error(
        tr(
            "'{name}' is not a tariff item. Write one of: {items}.",
            name=quoted(row.text("item")),
            items=", ".join([*known, *SERVICES, OTHER_SERVICES]),
        )
    )


def _require_whole(row: TableRow) -> None:
    """A comma in `area_km2 * 1,5` would leave a valid expression, and the rest in the next cell."""
    columns = list(row.cells)
    following = columns[columns.index("value") + 1 :][:1]
    if any(row.cells[column][:1].isdigit() for column in following):
        raise row.error(
            tr(
                "the cell after the expression starts with a digit, so a comma may have cut the "
                "expression. Write decimals with a point, and start a remark with a letter."
            )
        )
