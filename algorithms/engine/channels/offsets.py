"""The frequency offsets of a raster at which stations can clash, and the rules that follow."""

from __future__ import annotations

import math
from functools import cached_property
from pathlib import Path

import numpy as np

from ..advice import advised
from ..arrays import Bools, Floats, Ints, first_known
from ..errors import RadioZonesError
from ..formats.keys import key_of
from ..i18n import tr
from ..interference.protection import Protection
from ..services.presets import preset_rows, service_in
from ..stations import Stations
from .constraints import Rule
from .raster import Raster

SiteRules = dict[tuple[str, str], tuple[float, float, float]]
_SLACK_MHZ = 1e-6
# It stands where no protection ratio reaches.
NO_RATIO_DB = -1e9


def read_site_rules(own_folder: Path | None = None) -> SiteRules:
    """By service and system: the least spacing on one site, and the oscillator's range, in MHz."""
    columns, rules = ("oscillator_from_mhz", "oscillator_to_mhz"), SiteRules()
    for row in preset_rows("channel_rules.csv", ("service", "cosite_mhz", *columns), own_folder):
        low_mhz, high_mhz = (row.number(name, math.nan) for name in columns)
        if math.isnan(low_mhz) != math.isnan(high_mhz) or low_mhz > high_mhz:
            raise row.error(
                tr("give both ends of the local oscillator's range, the lower first, or neither.")
            )
        key = service_in(row), key_of(row.text("system"))
        rules[key] = row.number_within("cosite_mhz", 0, 1000), low_mhz, high_mhz
    return rules


class Offsets:
    """A column per band of the wanted channel and offset of the unwanted one that can matter.

    A sort is a service with its system. `ratios_db` runs by wanted sort, unwanted sort, difference
    of line offsets, kind of nuisance field and column.
    """

    def __init__(
        self, stations: Stations, raster: Raster, protection: Protection, rules: SiteRules
    ) -> None:
        self._raster = raster
        keys = [
            (service, key_of(system)) for service, system in zip(stations.service, stations.system)
        ]
        sorts = sorted(set(keys))
        self.sort = np.array([sorts.index(own) for own in keys])
        by_cell = np.round(raster.freq_mhz - raster.freq_mhz[:, None], 5)
        cells, column = np.unique(raster.band[:, None] + 1j * by_cell, return_inverse=True)
        band, offset_mhz = cells.real.astype(np.intp), cells.imag
        # For a typed ratio, a sort is as wide as its widest station; with none, as a channel.
        widths_mhz = first_known(protection.bandwidths_mhz(stations), float(raster.width_mhz.min()))
        halves_mhz = [widths_mhz[self.sort == sort].max() / 2 for sort in range(len(sorts))]
        ratios_db = np.array(
            [
                [
                    _ratios_db(protection, wanted, unwanted, offset_mhz, half_mhz + other_mhz)
                    for (unwanted, _), other_mhz in zip(sorts, halves_mhz)
                ]
                for wanted, half_mhz in zip(sorts, halves_mhz)
            ]
        )
        own = np.array(
            [rules.get(key, rules.get((key[0], ""), (0, np.nan, np.nan))) for key in sorts]
        )
        is_close = np.abs(offset_mhz) < own[:, :1] - _SLACK_MHZ
        # The unwanted station's receivers radiate above its own channel.
        is_oscillator = (-offset_mhz >= own[:, 1:2] - _SLACK_MHZ) & (
            -offset_mhz <= own[:, 2:] + _SLACK_MHZ
        )
        matters = (is_close | is_oscillator).any(axis=0) | ~np.isnan(ratios_db).all(
            axis=(0, 1, 2, 3)
        )
        matters |= offset_mhz == 0
        self.band, self._offset_mhz = band[matters], offset_mhz[matters]
        self.ratios_db = np.nan_to_num(ratios_db[..., matters], nan=NO_RATIO_DB).astype(np.float32)
        self.is_close, self.is_oscillator = is_close[:, matters], is_oscillator[:, matters]
        self.same = np.flatnonzero(self._offset_mhz == 0)
        self._column = np.where(matters, matters.cumsum() - 1, -1)[column].reshape(by_cell.shape)

    @cached_property
    def spill(self) -> Floats:
        """By wanted and unwanted channel: the protection ratio over the co-channel one."""
        ratios_db = self.ratios_db[:, :, 0].max(axis=(0, 1, 2)).astype(float)
        shares = 10 ** (np.minimum(ratios_db - ratios_db[self.same[self.band]], 0) / 10)
        return np.asarray(np.append(shares, 0)[self._column])

    def columns(self, wanted: Ints, unwanted: Ints) -> Ints:
        """Of these channels, which broadcast together; -1 at an offset that cannot matter."""
        place = self._raster.channels.searchsorted
        return np.asarray(self._column[place(wanted), place(unwanted)])

    def rule(self, clashes: Bools, least_sep: int) -> Rule:
        """From the columns that clash with a as the victim, and with b."""
        of_a, of_b = (np.append(own, False)[self._column] for own in clashes)
        channels = self._raster.channels
        step = channels - channels[:, None]
        forbidden = of_a | of_b.T | (np.abs(step) < least_sep)
        min_sep = int(np.abs(step).min(where=~forbidden, initial=np.ptp(channels) + 1))
        rest = forbidden & (np.abs(step) >= min_sep)
        runs: list[list[int]] = []
        for apart, low in sorted(zip(step[rest].tolist(), channels[np.nonzero(rest)[0]].tolist())):
            if runs and runs[-1][1] - runs[-1][0] == apart and runs[-1][0] + runs[-1][2] == low:
                runs[-1][2] += 1
            else:
                runs.append([low, low + apart, 1])
        return Rule(min_sep, pairs=tuple(sorted((a, b, count) for a, b, count in runs)))

    def channels_text(self) -> str:
        own = self._raster
        bands = (own.channels[own.band == band] for band in np.unique(own.band))
        return ",".join(f"{channels[0]}-{channels[-1]}" for channels in bands)

    def cause(self, channel_a: int, channel_b: int) -> str:
        """Why a pair of channels may be forbidden. Not translated, as layer styles test for it."""
        a, b = self._raster.place(channel_a), self._raster.place(channel_b)
        columns = [own for own in (self._column[a, b], self._column[b, a]) if own >= 0]
        if self.is_oscillator[:, columns].any():
            return "oscillator"
        return "co-channel" if a == b else "adjacent" if abs(a - b) < 6 else "image"


def _ratios_db(
    protection: Protection,
    wanted: tuple[str, str],
    unwanted: str,
    offset_mhz: Floats,
    overlap_mhz: float,
) -> Floats:
    if not protection.relates(wanted[0], unwanted):
        raise RadioZonesError(
            advised(
                tr(
                    "protection_ratio.csv has no protection ratio for wanted '{wanted}' against "
                    "unwanted '{unwanted}'. Add one to a copy in your presets folder, or take the "
                    "constraints from given distances.",
                    wanted=wanted[0],
                    unwanted=unwanted,
                ),
                "PROTECTION_DB",
            )
        )
    steps = (np.full(len(offset_mhz), own) for own in range(12))
    return np.array(
        [protection.ratios_db(*wanted, unwanted, offset_mhz, own, overlap_mhz) for own in steps]
    )
