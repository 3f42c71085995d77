"""The rows of stations, or of any result made from them, as checked columns."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from ..engine import station_fields
from ..engine.advice import advised
from ..engine.arrays import Bools, Floats
from ..engine.errors import RadioZonesError
from ..engine.formats.keys import key_of
from ..engine.formats.numbers import parse_number, quoted
from ..engine.geometry.region import Region
from ..engine.geometry.sea_map import SeaMap
from ..engine.i18n import tr
from ..engine.progress import Progress
from ..engine.station_fields import StationField
from ..engine.stations import ByAzimuth
from ..engine.statuses import Statuses
from ..engine.terrain.height_basis import HeightBasis
from ..engine.terrain.reader import Terrain
from .cells import Cells

_YES_OR_NO = dict.fromkeys(("true", "t", "yes", "y", "да"), 1.0) | dict.fromkeys(
    ("false", "f", "no", "n", "нет"), 0.0
)
# Results of parts and of paths that have a station field's name, each with the result beside it
# that tells them apart and, if need be, one that a later step would have added.
_NAMESAKES = {"weight": ("wt_km2", "resource"), "loss_db": ("clear_m", "area_km2")}
_SIGNS_OF_A_LATER_STEP = ("heff_min", "area_km2", "r_mean_km", "programme")


class StationCells(Cells):
    """A cell that cannot be used fails its own station and no other."""

    @property
    def has_positions(self) -> bool:
        raise NotImplementedError

    def positions_deg(
        self, progress: Progress, statuses: Statuses | None = None
    ) -> tuple[Floats, Floats]:
        """A row with no position fails: in the table's own statuses, unless others are given."""
        raise NotImplementedError

    def place_key(self, row: int) -> object:
        """Equal for the rows that stand in one place."""
        raise NotImplementedError

    def pattern_folders(self) -> list[Path]:
        """Where a relative path to a pattern file may start."""
        raise NotImplementedError

    def open_terrain(
        self, sea: Region | None, progress: Progress
    ) -> AbstractContextManager[Terrain]:
        raise NotImplementedError

    def unmodelled_sea(self) -> SeaMap | None:
        """The sea that the run takes as land; None where there is no map of it."""
        return None

    def rewrite(self, at: int | str, values: dict[int, float]) -> None:
        """Put new numbers into a column, or into a new one of this name. Other rows keep theirs."""
        raise NotImplementedError

    def rewrite_texts(self, name: str, texts: dict[int, str]) -> None:
        raise NotImplementedError

    def _list(self, rows: Iterable[int]) -> None:
        """Tell the log, if there is one, of these rows' statuses."""

    def _identify(
        self, progress: Progress, *, takes_picks: bool, shares_picks: bool = False
    ) -> None:
        """Once the rows are read. A second layer that `shares_picks` takes those that it has."""
        self._progress = progress
        self._takes_picks, self._shares_picks = takes_picks, shares_picks
        self.usual_service = ""
        self.statuses = Statuses(len(self), reword=self.run.reword)
        # Whose site_m is the user's, once the stations are read.
        self.site_is_given: Bools = np.zeros(len(self), dtype=bool)
        self._taken: dict[StationField, int | None] = {}
        # What the dialog gave, and the rows for which it served.
        self.typed: dict[StationField, tuple[float | str, Bools]] = {}
        index = self.index_of(station_fields.ID)
        self.id_values: list[Any] = self.feature_ids if index is None else self.values(index)
        self.ids = [
            self.as_text(value) or str(fid) for value, fid in zip(self.id_values, self.feature_ids)
        ]
        self.names = self.texts(self.index_of(station_fields.NAME))
        # A frequency plan has a row for each of a station's programmes.
        keys = zip(self.ids, self.texts(self.find(station_fields.PROGRAMME.name)))
        if repeated := [
            station_id for (station_id, _), count in Counter(keys).items() if count > 1
        ]:
            text = tr("several stations have the id '{id}'. Give each a unique id.", id=repeated[0])
            self.run.warn(self.note(text))

    def index_of(self, field: StationField) -> int | None:
        """The field picked in the dialog, else the one of this name, else an alias."""
        if field not in self._taken:
            index = self.picked(field.field_parameter) if self._takes_picks else None
            if self._shares_picks and self.is_picked(field):
                index = self.find(self.run.text(field.field_parameter))
            if index is None and field.name not in self.namesakes():
                index = self.find(field.name, *field.aliases)
            if index is not None:
                self.run.info(
                    tr(
                        "The column '{field}' is used for {name}.",
                        name=field.name,
                        field=self._name(index),
                    )
                )
            elif (index := self.find(*field.doubtful)) is not None:
                text = tr(
                    "the column '{field}' was read as {name}. If that is right, rename the column "
                    "to {name}.",
                    field=self._name(index),
                    name=field.name,
                )
                self.run.warn(self.note(text := advised(text, "ID_FIELD")))
                # A frequency in another unit fails on its range; the others would pass unseen.
                if field is not station_fields.FREQ_MHZ:
                    self.statuses.caution_where(np.array(self.texts(index)) != "", text)
            self._taken[field] = index
        return self._taken[field]

    def namesakes(self) -> set[str]:
        """The fields that have a station field's name, and another meaning."""
        present = {name.lower() for name in self.column_names()}
        return {
            name
            for name, (sign, later) in _NAMESAKES.items()
            if {name, sign} <= present and later not in present
        }

    def _name(self, index: int) -> str:
        return self.column_names()[index]

    def is_picked(self, field: StationField) -> bool:
        return bool(self.run.text(field.field_parameter))

    def numbers(self, field: StationField) -> Floats:
        """The stations' own values, with NaN for an empty cell."""
        index = self.index_of(field)
        return np.full(len(self), np.nan) if index is None else self._checked(index, field)

    def numbers_or_typed(self, field: StationField) -> Floats:
        # No flag can be typed, and PROPOSED is a layer.
        typed = math.nan if field.is_flag else self.run.number(field.value_parameter)
        values = self.numbers(field)
        if not math.isnan(typed):
            self.typed[field] = typed, np.isnan(values)
        return self.filled(values, field.name, typed)

    def texts_or_typed(self, field: StationField, typed: str) -> list[str]:
        texts = self.texts(self.index_of(field))
        if typed:
            self.typed[field] = typed, np.array(texts) == ""
        return [text or typed for text in texts]

    def filled(self, values: Floats, name: str, typed: float) -> Floats:
        """A value typed in the dialog serves where a station has none."""
        empty = np.isnan(values)
        if not math.isnan(typed):
            self.log_typed(name, f"{typed:g}", int((empty & ~self.statuses.failed).sum()))
        return np.where(empty, typed, values)

    def log_typed(self, name: str, value: str, count: int) -> None:
        text = tr(
            "{name}: the value {value} from the dialog is used for the {count} of {total} "
            "stations that have none.",
            name=name,
            value=value,
            count=count,
            total=len(self),
        )
        (self.run.info if count else self.run.warn)(text)

    def azimuth_fields(self, family: StationField) -> dict[int, int]:
        """The index of each field such as heff_010, by its azimuth."""
        found: dict[int, int] = {}
        is_family = False
        for index, name in enumerate(self.column_names()):
            match = re.fullmatch(family.name + "([0-9]{1,3})", key_of(name))
            if match and int(match[1]) < 360:
                found.setdefault(int(match[1]), index)
                is_family |= len(match[1]) == 3
        # With no three-digit azimuth among them, they are a user's own att1, att2 and so on.
        return dict(sorted(found.items())) if is_family else {}

    def by_azimuth(self, family: StationField) -> ByAzimuth:
        found = self.azimuth_fields(family)
        values = np.empty((len(self), len(found)))
        for column, index in enumerate(found.values()):
            values[:, column] = self._checked(index, family)
        if names := [self._name(index) for index in found.values()]:
            self.run.info(
                tr(
                    "The {count} columns '{first}' to '{last}' are used for {name} by azimuth.",
                    name=family.name,
                    count=len(names),
                    first=names[0],
                    last=names[-1],
                )
            )
        return ByAzimuth(np.array(list(found), dtype=float), values)

    def _checked(self, index: int, field: StationField) -> Floats:
        name, cells = self._name(index), self.values(index)
        self._progress.check()
        for row, cell in enumerate(cells):
            if field.is_flag and self.as_text(cell).lower() in _YES_OR_NO:
                cells[row] = _YES_OR_NO[self.as_text(cell).lower()]
            elif field.is_flag and isinstance(cell, str) and cell.strip()[:1].isalpha():
                cells[row] = math.nan
                text = tr(
                    "{name} is '{text}'. Write 1 or 0, or yes or no.", name=name, text=quoted(cell)
                )
                self.statuses.fail(row, text)
            elif type(cell) is not float:
                try:
                    cells[row] = parse_number(self.plain(cell), name)
                except RadioZonesError as error:
                    cells[row] = math.nan
                    self.statuses.fail(row, str(error))
        values = np.array(cells, dtype=float)
        wrong = (values < field.low) | (values > field.high)
        self.statuses.fail_where(wrong, lambda row: field.out_of_range(name, values[row]))
        return np.where(wrong, np.nan, values)

    def lenient_numbers(self, index: int, field: StationField) -> Floats:
        """A cell that cannot be used is NaN, and gives its row a caution only."""
        with self.aside() as faults:
            values = self._checked(index, field)
        for row, text in faults.failures.items():
            self.statuses.caution(row, text)
        return values

    @contextmanager
    def aside(self) -> Iterator[Statuses]:
        """What is found in this block goes into statuses of its own."""
        statuses, self.statuses = self.statuses, Statuses(len(self))
        try:
            yield self.statuses
        finally:
            self.statuses = statuses

    @cached_property
    def basis(self) -> HeightBasis:
        return HeightBasis.parse(self.texts(self.find(station_fields.HEFF_FROM.name)))

    def earlier_statuses(self) -> list[str]:
        return self.texts(self.find(station_fields.STATUS.name))

    def inherit_from_import(self) -> None:
        """No later step can find again what the import said of a row."""
        if self.find(*_SIGNS_OF_A_LATER_STEP) is None:
            for row, status in enumerate(self.earlier_statuses()):
                self.statuses.inherit(row, status)

    def labels(self) -> list[str]:
        return [name or station_id for name, station_id in zip(self.names, self.ids)]

    def about(self, row: int) -> str:
        """A station's status as a sentence that names it."""
        text = self.statuses.failures.get(row) or " ".join(self.statuses.cautions[row])
        if not self.names[row]:
            return tr("Station {id}: {text}", id=self.ids[row], text=text)
        return tr(
            "Station '{name}' ({id}): {text}", name=self.names[row], id=self.ids[row], text=text
        )

    def require_any(self) -> None:
        if self.statuses.failed.all():
            self._list(range(1, len(self)))
            raise self.no_result()

    def no_result(self) -> RadioZonesError:
        return self.error(tr("no station could be computed. {cause}", cause=self.about(0)))

    def log_statuses(self) -> None:
        """Refuse a run with no result, and else list the failures and then the cautions."""
        self.require_any()
        failures = self.statuses.failures.keys()
        self._list(failures)
        self._list(self.statuses.cautions.keys() - failures)
