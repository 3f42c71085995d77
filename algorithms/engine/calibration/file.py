"""The calibration file: a CSV table of items and their values."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from ..errors import RadioZonesError
from ..formats.keys import key_of
from ..formats.numbers import quoted
from ..formats.tables import TableRow, read_small_text, read_table
from ..i18n import tr
from ..propagation.correction import (
    CLASS_LIMITS_DB,
    EXCESS_FACTOR_LIMITS,
    OFFSET_LIMITS_DB,
    SLOPE_LIMITS_DB,
    Calibration,
    Correction,
    Span,
)
from ..propagation.registry import MODELS

_SIGNATURE, _FORMAT = "radiozones_calibration", 1
_SETTING = "setting_"
_CLASS = re.compile(r"class_(-?[0-9]{1,5})_db")
_DISTANCE_LIMITS_KM, _EXCESS_LIMITS_DB = (0.001, 1001.0), (-100.0, 500.0)


def _ends(name: str, span: Span) -> dict[str, float]:
    return {f"from_{name}": span.low, f"to_{name}": span.high}


def calibration_lines(calibration: Calibration, notes: dict[str, object]) -> Iterator[str]:
    """`notes` are for the reader of the file. No value holds a user's text, or a comma."""
    correction = calibration.correction
    items = {
        "item": "value",
        _SIGNATURE: _FORMAT,
        "model": calibration.model,
        "follows_terrain": int(calibration.follows_terrain),
        "offset_db": correction.offset_db,
        "slope_db_per_decade": correction.slope_db_per_decade,
        "reference_km": correction.reference_km,
        "excess_factor": correction.excess_factor,
        "reference_excess_db": correction.reference_excess_db,
        **{f"class_{code}_db": term_db for code, term_db in correction.by_class_db.items()},
        "classes": len(correction.by_class_db),
        **_ends("km", correction.distance_km),
        **_ends("excess_db", correction.excess_db),
        **_ends("mhz", calibration.freq_mhz),
        **_ends("rx_m", calibration.rx_height_m),
        **{_SETTING + name: value for name, value in calibration.settings.items()},
        **notes,
        # It is last and required, so that a file which was cut short is refused.
        "helps": int(calibration.helps),
    }
    for item, value in items.items():
        decimals = 2 if "_db" in item else 4
        yield f"{item},{value:.{decimals}f}\n" if isinstance(value, float) else f"{item},{value}\n"


class _Items:
    def __init__(self, path: Path) -> None:
        self._path = path
        self.rows: dict[str, TableRow] = {}
        for row in read_table(path, ("item", "value")):
            item = row.cells.get("item", "").lower().replace(" ", "_")
            if item in self.rows:
                raise row.error(tr("{name} appears twice. Keep one of them.", name=quoted(item)))
            if item:
                # Under its own name, which a message about the value then has.
                cells = {item: row.cells.get("value", "")}
                self.rows[item] = TableRow(path, row.line, cells, row.decimal_comma)

    def row(self, item: str) -> TableRow:
        if item not in self.rows:
            raise lacks(self._path, item)
        return self.rows[item]

    def number(self, item: str, limits: tuple[float, float]) -> float:
        return self.row(item).number_within(item, *limits)

    def flag(self, item: str) -> bool:
        if (value := self.number(item, (0, 1))) not in (0, 1):
            raise self.row(item).error(tr("{name} must be 0 or 1.", name=item))
        return bool(value)

    def span(self, name: str, limits: tuple[float, float]) -> Span:
        low = self.number(f"from_{name}", limits)
        return Span(low, self.number(f"to_{name}", (low, limits[1])))

    def model(self) -> str:
        text = self.row("model").text("model")
        for entry in MODELS:
            if key_of(entry.name) == key_of(text):
                return entry.name
        raise self.row("model").error(
            tr(
                "the model '{model}' is unknown. Update RadioZones, or calibrate again.",
                model=quoted(text),
            )
        )

    def by_class_db(self) -> dict[int, float]:
        found = {
            int(match[1]): self.number(match[0], CLASS_LIMITS_DB)
            for match in filter(None, map(_CLASS.fullmatch, self.rows))
        }
        if len(found) != (count := self.number("classes", (0, 100_000))):
            raise self.row("classes").error(
                tr(
                    "the file should have {count:g} land-cover terms, and has {found}. Restore "
                    "it, or calibrate again.",
                    count=count,
                    found=len(found),
                )
            )
        return found


def lacks(path: Path, item: str) -> RadioZonesError:
    return RadioZonesError(
        tr(
            "The calibration file '{path}' is damaged: it has no row {name}. Restore it, or "
            "calibrate again.",
            path=path,
            name=item,
        )
    )


def read_calibration(path: Path) -> Calibration:
    if key_of(_SIGNATURE) not in key_of(read_small_text(path)):
        raise RadioZonesError(
            tr(
                "File '{path}' is not a calibration. Give the CSV file that 'Calibrate a "
                "propagation model' wrote.",
                path=path,
            )
        )
    items = _Items(path)
    if items.row(_SIGNATURE).number(_SIGNATURE) != _FORMAT:
        raise items.row(_SIGNATURE).error(
            tr("it is from another version of RadioZones. Update RadioZones, or calibrate again.")
        )
    correction = Correction(
        offset_db=items.number("offset_db", OFFSET_LIMITS_DB),
        slope_db_per_decade=items.number("slope_db_per_decade", SLOPE_LIMITS_DB),
        reference_km=items.number("reference_km", _DISTANCE_LIMITS_KM),
        distance_km=items.span("km", _DISTANCE_LIMITS_KM),
        excess_factor=items.number("excess_factor", EXCESS_FACTOR_LIMITS),
        reference_excess_db=items.number("reference_excess_db", _EXCESS_LIMITS_DB),
        excess_db=items.span("excess_db", _EXCESS_LIMITS_DB),
        by_class_db=items.by_class_db(),
    )
    if not (follows_terrain := items.flag("follows_terrain")) and correction.by_class_db:
        raise items.row("classes").error(
            tr("land-cover terms need a model that uses terrain profiles. Calibrate again.")
        )
    return Calibration(
        name=path.name,
        model=items.model(),
        follows_terrain=follows_terrain,
        correction=correction,
        freq_mhz=items.span("mhz", (0.001, 1e6)),
        rx_height_m=items.span("rx_m", (0, 30_000)),
        settings={
            item.removeprefix(_SETTING): row.text(item)
            for item, row in items.rows.items()
            if item.startswith(_SETTING)
        },
        helps=items.flag("helps"),
    )
