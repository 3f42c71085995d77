"""Protection ratios and receiving antennas, from tables that users can replace."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..arrays import Bools, Floats, Numbers, Texts, first_known
from ..errors import RadioZonesError
from ..formats.keys import key_of
from ..formats.tables import TableRow, preset_path
from ..i18n import tr
from ..services import service_of
from ..services.bandwidth import Bandwidths
from ..services.presets import preset_rows, service_in
from ..stations import Stations
from .nuisance import location_correction_db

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
            raise row.error(
                tr(
                    "from_mhz must be below to_mhz. If to_mhz is empty, from_mhz must be at least "
                    "0."
                )
            )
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
    for index, ratio in enumerate(ratios):
        key = (ratio.wanted, ratio.system, ratio.unwanted) if ratio.is_curve else index
        groups.setdefault(key, []).append(ratio)
    joined = []
    for group in groups.values():
        group.sort(key=lambda ratio: ratio.offsets_mhz)
        columns = {
            name: tuple(value for ratio in group for value in getattr(ratio, name))
            for name in ("offsets_mhz", "steady_db", "tropo_db")
        }
        joined.append(replace(group[0], **columns))  # type: ignore[arg-type]
    return sorted(joined, key=lambda ratio: not ratio.system)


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
        values = tuple(
            row.number_within(name, *ends) for name, ends in zip(RECEPTION_COLUMNS, limits)
        )
        from_mhz, to_mhz = row.number("from_mhz"), row.number("to_mhz")
        if from_mhz >= to_mhz or values[1] >= values[2]:
            raise row.error(tr("from_mhz must be below to_mhz, and flat_deg below full_deg."))
        return cls(service_in(row), key_of(row.text("system")), from_mhz, to_mhz, values)


def _filled_table(name: str, columns: tuple[str, ...], folder: Path | None) -> list[TableRow]:
    rows = preset_rows(name, columns, folder)
    if not any(row.line for row in rows):
        text = tr(
            "File '{path}' has no rows. Fill it in, or remove it.", path=preset_path(name, folder)
        )
        raise RadioZonesError(text)
    return rows


@dataclass(frozen=True)
class Protection:
    """Systems are compared as `key_of` gives them.

    With no `protected_pct`, each service's share of locations is protected. `typed_db` is the ratio
    between services that the table does not relate, wherever their bands overlap.
    """

    ratios: tuple[_Ratio, ...]
    receptions: tuple[_Reception, ...]
    protected_pct: float = math.nan
    typed_db: float = math.nan
    bandwidths: Bandwidths | None = None

    @classmethod
    def read(
        cls,
        own_folder: Path | None = None,
        *,
        protected_pct: float = math.nan,
        typed_db: float = math.nan,
    ) -> Protection:
        columns: tuple[str, ...] = (
            "wanted",
            "unwanted",
            "from_mhz",
            "to_mhz",
            "steady_db",
            "tropo_db",
        )
        ratios = _filled_table("protection_ratio.csv", columns, own_folder)
        columns = "service", "from_mhz", "to_mhz", *RECEPTION_COLUMNS
        receptions = _filled_table("reception.csv", columns, own_folder)
        return cls(
            tuple(_joined(list(map(_Ratio.of, ratios)))),
            tuple(sorted(map(_Reception.of, receptions), key=lambda row: not row.system)),
            protected_pct,
            typed_db,
            None if math.isnan(typed_db) else Bandwidths.read(own_folder),
        )

    def bandwidths_mhz(self, stations: Stations) -> Floats:
        """As a station states it; else, for a typed ratio, that of its system. NaN with neither."""
        if self.bandwidths is None:
            return stations.bw_mhz
        usual_mhz = self.bandwidths.usual_mhz(stations.service, stations.system, stations.freq_mhz)[
            0
        ]
        return first_known(stations.bw_mhz, usual_mhz)

    def half_widths_mhz(self, stations: Stations) -> Floats:
        usual_mhz = np.array([service_of(code).half_width_mhz for code in stations.service])
        return first_known(self.bandwidths_mhz(stations) / 2, usual_mhz)

    def correction_db(self, service: Texts, sigma_db: Floats) -> Floats:
        """The combined location correction of each wanted station."""
        found_db = np.zeros(len(service))
        for code in set(service):
            is_usual = math.isnan(self.protected_pct)
            protected_pct = service_of(code).protected_pct if is_usual else self.protected_pct
            found_db[service == code] = location_correction_db(
                protected_pct, sigma_db[service == code]
            )
        return found_db

    def widest_offset_mhz(self, wanted: str) -> float:
        ends_mhz = (
            abs(end) for ratio in self.ratios if ratio.wanted == wanted for end in ratio.offsets_mhz
        )
        return max(ends_mhz, default=0.0) + _SLACK_MHZ

    def systems(self, service: str) -> set[str]:
        named = {ratio.system for ratio in self.ratios if ratio.wanted == service}
        return named | {row.system for row in self.receptions if row.service == service}

    def has_table_for(self, wanted: str, unwanted: str) -> bool:
        return any(ratio.wanted == wanted and unwanted in ratio.unwanted for ratio in self.ratios)

    def relates(self, wanted: str, unwanted: str) -> bool:
        return not math.isnan(self.typed_db) or self.has_table_for(wanted, unwanted)

    def ratios_db(
        self,
        wanted: str,
        system: str,
        unwanted: str,
        offset_mhz: Floats,
        twelfths: Floats,
        overlap_mhz: Numbers | None = None,
    ) -> Floats:
        """Steady, then tropospheric, from the first row that fits; NaN where none does.

        Both offsets are the unwanted station's less the wanted one's. The typed ratio holds at
        offsets below `overlap_mhz`, which is by default that of the two services.
        """
        if not self.has_table_for(wanted, unwanted):
            if overlap_mhz is None:
                overlap_mhz = (
                    service_of(wanted).half_width_mhz + service_of(unwanted).half_width_mhz
                )
            overlaps = np.abs(offset_mhz) < np.maximum(overlap_mhz - _SLACK_MHZ, _SLACK_MHZ)
            return np.tile(np.where(overlaps, self.typed_db, np.nan), (2, 1))
        result = np.full((2, len(offset_mhz)), np.nan)
        for ratio in self.ratios:
            if (
                ratio.wanted == wanted
                and ratio.system in ("", system)
                and unwanted in ratio.unwanted
            ):
                fits = np.isnan(ratio.offset12) | (
                    np.abs(np.round(twelfths)) % 12 == ratio.offset12
                )
                result = np.where(np.isnan(result) & fits, ratio.values_db(offset_mhz), result)
        return result

    def reception(self, service: Texts, system: Texts, freq_mhz: Floats) -> Floats:
        """By RECEPTION_COLUMNS, then by station; NaN where no row fits."""
        result = np.full((len(service), len(RECEPTION_COLUMNS)), np.nan)
        for row in reversed(self.receptions):
            fits: Bools = (service == row.service) & ((system == row.system) | (not row.system))
            result[fits & (freq_mhz >= row.from_mhz) & (freq_mhz <= row.to_mhz)] = row.values
        return result.T
