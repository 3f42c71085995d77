"""The field-strength curves at their nominal values: built in, or from the ITU's tabulation."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

import numpy as np

from ...arrays import Floats, Numbers
from ...errors import RadioZonesError
from ...formats.tables import RESOURCES, TableRow, read_table
from ...i18n import tr
from ..free_space import free_space_dbu
from .approximations import maximum_dbu
from .sea_form import COEFFICIENTS, sea_loss_db

TIMES_PCT = np.array([1.0, 10.0, 50.0])
FREQUENCIES_MHZ = np.array([100.0, 600.0, 2000.0])
HEIGHTS_M = np.array([10.0, 20.0, 37.5, 75.0, 150.0, 300.0, 600.0, 1200.0])
DISTANCES_KM = np.r_[1:20, 20:100:5, 100:200:10, 200:1001:25].astype(float)  # Table 1
_SHAPE = (len(TIMES_PCT), len(FREQUENCIES_MHZ), len(HEIGHTS_M), len(DISTANCES_KM))
SEA_COEFFICIENTS = RESOURCES / "tables" / "p1546_sea_coefficients.csv"

_HEIGHT_COLUMNS = [f"h{height_m:g}" for height_m in HEIGHTS_M]
_PATH_KINDS = {
    "land": ("land",),
    "sea": ("cold_sea", "warm_sea"),
    "cold_sea": ("cold_sea",),
    "warm_sea": ("warm_sea",),
}
# The real curves lie between these; a value beyond them has lost its decimal point.
_WEAKEST_DBU, _STRONGEST_DBU = -120.0, 110.0


@dataclass(frozen=True)
class Curves:
    """dB(µV/m) by time, frequency, height and distance."""

    land: Floats
    cold_sea: Floats | None = None
    warm_sea: Floats | None = None


def _blend(first: Floats, second: Floats, sharpness_db: Numbers) -> Floats:
    """A smooth minimum."""
    scale = np.log(10) / sharpness_db
    return np.asarray(-np.logaddexp(-first * scale, -second * scale) / scale)


def _closed_form_dbu(row: TableRow) -> Floats:
    """P.1546-1, Annex 8, by height and distance."""
    a, b, c, d = (
        [row.number(f"{letter}{index}") for index in range(count)]
        for letter, count in (("a", 4), ("b", 8), ("c", 7), ("d", 2))
    )
    k, log_d = np.log2(HEIGHTS_M / 9.375)[:, None], np.log10(DISTANCES_KM)
    near = (a[0] * k**2 + a[1] * k + a[2]) * log_d + 0.1995 * k**2 + 1.8671 * k + a[3]
    far = (
        b[0] * np.expm1(-b[4] * 10 ** (log_d ** b[5]))
        + b[1] * np.exp(-(((log_d - b[2]) / b[3]) ** 2))
        - b[6] * log_d
        + b[7]
        + c[0] / 2 * k * (1 - np.tanh(c[1] * (log_d - c[2] - c[3] ** k / c[4])))
        + c[5] * k ** c[6]
    )
    return _blend(_blend(near, far, d[0] + d[1] * np.sqrt(k)), free_space_dbu(DISTANCES_KM), 8.0)


def _nominal(row: TableRow, column: str, nominals: Floats) -> int:
    matches = np.flatnonzero(nominals == row.number(column))
    if not len(matches):
        raise row.error(
            tr(
                "{name} is {value}, which is not one of the Recommendation's nominal values. "
                "Use the ITU's tabulation unchanged.",
                name=column,
                value=row.text(column),
            )
        )
    return int(matches[0])


def _figure(row: TableRow) -> tuple[int, int]:
    return _nominal(row, "time_pct", TIMES_PCT), _nominal(row, "freq_mhz", FREQUENCIES_MHZ)


def _ordered_by_time(table: Floats) -> Floats:
    """A field exceeded for less of the time cannot be the weaker one."""
    return np.ascontiguousarray(np.maximum.accumulate(table[::-1], axis=0)[::-1])


def _fitted_seas() -> tuple[Floats, Floats]:
    """The cold and the warm."""
    tables = {kind: np.full(_SHAPE, np.nan) for kind in _PATH_KINDS["sea"]}
    for row in read_table(SEA_COEFFICIENTS, COEFFICIENTS):
        coefficients = {name: row.number(name) for name in COEFFICIENTS}
        loss_db = sea_loss_db(coefficients, HEIGHTS_M[:, None], DISTANCES_KM)
        field_dbu = maximum_dbu(DISTANCES_KM, row.number("time_pct"), 1.0) - loss_db
        # Each figure is fitted alone, so the orders of the tabulation are restored here:
        # a higher antenna is never the weaker, nor is a warm sea.
        for kind in _PATH_KINDS[row.text("path")]:
            tables[kind][_figure(row)] = np.maximum.accumulate(field_dbu, axis=0)
    cold, warm = map(_ordered_by_time, tables.values())
    return cold, np.maximum(cold, warm)


@lru_cache(maxsize=1)
def builtin_curves() -> Curves:
    """Closed forms: the Recommendation's own for land, and our fit for the sea."""
    land = np.empty(_SHAPE)
    for row in read_table(RESOURCES / "tables" / "p1546_land_coefficients.csv", ["a0"]):
        land[_figure(row)] = _closed_form_dbu(row)
    return Curves(_ordered_by_time(land), *_fitted_seas())


def read_curves(path: Path) -> Curves:
    """All 24 figures, a row per figure and distance."""
    tables = {kind: np.full(_SHAPE, np.nan) for kind in ("land", "cold_sea", "warm_sea")}
    for row in read_table(path, ["freq_mhz", "path", "time_pct", "distance_km", *_HEIGHT_COLUMNS]):
        kinds = _PATH_KINDS.get(row.text("path").lower().replace(" ", "_"))
        if kinds is None:
            raise row.error(tr("path must be one of {kinds}.", kinds=", ".join(_PATH_KINDS)))
        fields_dbu = [row.number(column) for column in _HEIGHT_COLUMNS]
        if min(fields_dbu) < _WEAKEST_DBU or max(fields_dbu) > _STRONGEST_DBU:
            raise row.error(
                tr("a value is not a plausible field strength. Check the decimal separators.")
            )
        (time, freq), distance = _figure(row), _nominal(row, "distance_km", DISTANCES_KM)
        for kind in kinds:
            cells = tables[kind][time, freq, :, distance]
            if not np.isnan(cells[0]) and (cells != fields_dbu).any():
                raise row.error(tr("it contradicts an earlier line. Remove one of the two."))
            cells[:] = fields_dbu
    for kind, table in tables.items():
        for time, freq, _, distance in np.argwhere(np.isnan(table))[:1]:
            raise RadioZonesError(
                tr(
                    "File '{path}' has no {kind} curve for {freq:g} MHz, {time:g}% of time and "
                    "{distance:g} km. Give the whole tabulation, with all 24 figures.",
                    path=path,
                    kind=kind,
                    freq=FREQUENCIES_MHZ[freq],
                    time=TIMES_PCT[time],
                    distance=DISTANCES_KM[distance],
                )
            )
    return Curves(**tables)
