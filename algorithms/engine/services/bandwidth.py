"""The bandwidth of a station that states none, from its service."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Texts
from ..formats.tables import RESOURCES, TableRow, preset_path
from ..station_fields import BW_MHZ
from . import TELEVISION
from .channel_plans import CHANNEL_PLANS
from .presets import preset_rows, service_in

# A digital channel may be offset by a sixth of a megahertz.
_OFF_CENTRE_MHZ = 0.17


class _Row(NamedTuple):
    service: str
    system: str
    from_mhz: float
    to_mhz: float
    bw_mhz: float
    is_certain: bool

    @classmethod
    def of(cls, row: TableRow) -> _Row:
        return cls(
            service_in(row),
            row.text("system").upper(),
            row.number("from_mhz"),
            row.number("to_mhz"),
            row.number_within("bw_mhz", BW_MHZ.low, BW_MHZ.high),
            row.number("is_certain", 1.0) != 0,
        )


def _channel_width_mhz(freq_mhz: Floats) -> Floats:
    """Of the television channel that has this centre; NaN where the plans do not settle it."""
    least_mhz, most_mhz = np.full((2, len(freq_mhz)), np.nan)
    for first, last, centre_mhz, width_mhz in (
        run for plan in CHANNEL_PLANS.values() for run in plan
    ):
        steps = np.clip(np.round((freq_mhz - centre_mhz) / width_mhz), 0, last - first)
        is_centred = np.abs(freq_mhz - centre_mhz - steps * width_mhz) <= _OFF_CENTRE_MHZ
        found_mhz = np.where(is_centred, width_mhz, np.nan)
        least_mhz, most_mhz = np.fmin(least_mhz, found_mhz), np.fmax(most_mhz, found_mhz)
    return np.where(least_mhz == most_mhz, least_mhz, np.nan)


@dataclass(frozen=True)
class Bandwidths:
    """The built-in table gives way to the width of a television channel; a user's own does not."""

    rows: tuple[_Row, ...]
    is_built_in: bool

    @classmethod
    def read(cls, presets_folder: Path | None = None) -> Bandwidths:
        path = preset_path("bandwidth.csv", presets_folder)
        rows = preset_rows(
            "bandwidth.csv", ("service", "from_mhz", "to_mhz", "bw_mhz"), presets_folder
        )
        return cls(tuple(map(_Row.of, rows)), RESOURCES in path.parents)

    def usual_mhz(self, service: Texts, system: Texts, freq_mhz: Floats) -> tuple[Floats, Bools]:
        """From the first row that fits, else NaN; and whether the service has no other."""
        bw_mhz, is_certain = np.full(len(service), np.nan), np.zeros(len(service), dtype=bool)
        systems = np.array([name.upper() for name in system], dtype=object)
        for row in reversed(self.rows):
            fits = (service == row.service) & ((systems == row.system) | (not row.system))
            fits &= ~((freq_mhz < row.from_mhz) | (freq_mhz > row.to_mhz))
            # With no frequency any band fits, so another band's width leaves a doubt.
            is_rivalled = np.isnan(freq_mhz) & (np.abs(bw_mhz - row.bw_mhz) > 0)
            is_certain[fits] = row.is_certain & ~is_rivalled[fits]
            bw_mhz[fits] = np.where(is_rivalled, np.fmax(bw_mhz, row.bw_mhz), row.bw_mhz)[fits]
        width_mhz = _channel_width_mhz(freq_mhz)
        is_centred = np.isin(service, TELEVISION) & ~np.isnan(width_mhz) & self.is_built_in
        return np.where(is_centred, width_mhz, bw_mhz), is_certain | is_centred
