"""Protection ratios and receiving antennas, from tables that users can replace."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..arrays import Bools, Floats, Texts
from ..errors import RadioZonesError
from ..formats.keys import key_of
from ..formats.tables import TableRow, preset_path, read_table
from ..i18n import tr
from ..services.presets import service_in

RECEPTION_COLUMNS = ("sigma_db", "flat_deg", "full_deg", "back_db", "cross_db")
_RATIO_LIMITS_DB = (-100, 100)
# Frequencies such as 100.4 - 100.0 miss a row's end by a rounding error.
_SLACK_MHZ = 1e-6


@dataclass(frozen=True)
class _Ratio:
    """For a range of the unwanted frequency less the wanted; or a curve, alike on both sides."""

    wanted: str
    system: str
    unwanted: tuple[str, ...]
    is_curve: bool
    offset12: float
    offsets_mhz: tuple[float, ...]
    steady_db: tuple[float, ...]
    tropo_db: tuple[float, ...]

    @classmethod
    def of(cls, row: TableRow) -> _Ratio:
        names = row.text("unwanted").split() or [""]
        unwanted = tuple(service_in(replace(row, cells={"unwanted": n}), "unwanted") for n in names)
        from_mhz, to_mhz = row.number("from_mhz"), row.number("to_mhz", np.nan)
        is_curve = bool(np.isnan(to_mhz))
        if from_mhz >= to_mhz or (is_curve and from_mhz < 0):
            raise row.error(tr("from_mhz must be below to_mhz; or, with no to_mhz, at least 0."))
        offset12 = row.number("offset12", np.nan)
        if not np.isnan(offset12) and offset12 not in range(12):
            raise row.error(tr("offset12 must be empty, or a whole number from 0 to 11."))
        return cls(
            service_in(row, "wanted"),
            key_of(row.text("system")),
            unwanted,
            is_curve,
            offset12,
            (from_mhz,) if is_curve else (from_mhz, to_mhz),
            (row.number_within("steady_db", *_RATIO_LIMITS_DB),) * (2 - is_curve),
            (row.number_within("tropo_db", *_RATIO_LIMITS_DB),) * (2 - is_curve),
        )

    def values_db(self, offset_mhz: Floats) -> Floats:
        """Steady, then tropospheric; NaN where it does not reach."""
        at_mhz = np.abs(offset_mhz) if self.is_curve else offset_mhz
        low_mhz, high_mhz = self.offsets_mhz[0] - _SLACK_MHZ, self.offsets_mhz[-1] + _SLACK_MHZ
        values = [np.interp(at_mhz, self.offsets_mhz, db) for db in (self.steady_db, self.tropo_db)]
        return np.where((at_mhz >= low_mhz) & (at_mhz <= high_mhz), values, np.nan)


def _joined(ratios: list[_Ratio]) -> list[_Ratio]:
    """The points of each curve as one ratio. Those of a named system go first, and so win."""
    groups: dict[object, list[_Ratio]] = {}
    for index, own in enumerate(ratios):
        key = (own.wanted, own.system, own.unwanted) if own.is_curve else index
        groups.setdefault(key, []).append(own)
    joined = []
    for group in groups.values():
        group.sort(key=lambda own: own.offsets_mhz)
        columns = {
            name: tuple(value for own in group for value in getattr(own, name))
            for name in ("offsets_mhz", "steady_db", "tropo_db")
        }
        joined.append(replace(group[0], **columns))  # type: ignore[arg-type]
    return sorted(joined, key=lambda own: not own.system)


@dataclass(frozen=True)
class _Reception:
    service: str
    system: str
    from_mhz: float
    to_mhz: float
    values: tuple[float, ...]

    @classmethod
    def of(cls, row: TableRow) -> _Reception:
        limits = ((0.1, 30), (0, 180), (0, 180), (0, 60), (0, 60))
        values = tuple(row.number_within(n, *own) for n, own in zip(RECEPTION_COLUMNS, limits))
        from_mhz, to_mhz = row.number("from_mhz"), row.number("to_mhz")
        if from_mhz >= to_mhz or values[1] >= values[2]:
            raise row.error(tr("from_mhz must be below to_mhz, and flat_deg below full_deg."))
        return cls(service_in(row), key_of(row.text("system")), from_mhz, to_mhz, values)


def _filled_table(path: Path, columns: tuple[str, ...]) -> list[TableRow]:
    if not (rows := read_table(path, columns)):
        raise RadioZonesError(tr("File '{path}' has no rows. Fill it in, or remove it.", path=path))
    return rows


@dataclass(frozen=True)
class Protection:
    """Systems are compared as `key_of` gives them."""

    ratios: tuple[_Ratio, ...]
    receptions: tuple[_Reception, ...]

    @classmethod
    def read(cls, own_folder: Path | None = None) -> Protection:
        ratios = _filled_table(
            preset_path("protection_ratio.csv", own_folder),
            ("wanted", "unwanted", "from_mhz", "to_mhz", "steady_db", "tropo_db"),
        )
        receptions = _filled_table(
            preset_path("reception.csv", own_folder),
            ("service", "from_mhz", "to_mhz", *RECEPTION_COLUMNS),
        )
        return cls(
            tuple(_joined(list(map(_Ratio.of, ratios)))),
            tuple(sorted(map(_Reception.of, receptions), key=lambda own: not own.system)),
        )

    def widest_offset_mhz(self, wanted: str) -> float:
        ends_mhz = (
            abs(end) for own in self.ratios if own.wanted == wanted for end in own.offsets_mhz
        )
        return max(ends_mhz, default=0.0) + _SLACK_MHZ

    def systems(self, service: str) -> set[str]:
        named = {own.system for own in self.ratios if own.wanted == service}
        return named | {own.system for own in self.receptions if own.service == service}

    def relates(self, wanted: str, unwanted: str) -> bool:
        return any(own.wanted == wanted and unwanted in own.unwanted for own in self.ratios)

    def ratios_db(
        self, wanted: str, system: str, unwanted: str, offset_mhz: Floats, twelfths: Floats
    ) -> Floats:
        """Steady, then tropospheric, from the first row that fits; NaN where none does.

        Both offsets are the unwanted station's less the wanted one's.
        """
        result = np.full((2, len(offset_mhz)), np.nan)
        for own in self.ratios:
            if own.wanted == wanted and own.system in ("", system) and unwanted in own.unwanted:
                fits = np.isnan(own.offset12) | (np.abs(np.round(twelfths)) % 12 == own.offset12)
                result = np.where(np.isnan(result) & fits, own.values_db(offset_mhz), result)
        return result

    def reception(self, service: Texts, system: Texts, freq_mhz: Floats) -> Floats:
        """By RECEPTION_COLUMNS, then by station; NaN where no row fits."""
        result = np.full((len(service), len(RECEPTION_COLUMNS)), np.nan)
        for own in reversed(self.receptions):
            fits: Bools = (service == own.service) & ((system == own.system) | (not own.system))
            result[fits & (freq_mhz >= own.from_mhz) & (freq_mhz <= own.to_mhz)] = own.values
        return result.T
