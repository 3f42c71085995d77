"""What follows for a station from its row and the user's answers, and what is doubtful in it."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path
from typing import Any

from ..antennas.entries import NAME_MARK
from ..antennas.files import locate
from ..errors import RadioZonesError
from ..formats.keys import key_of
from ..formats.numbers import quoted
from ..i18n import tr
from ..services import SERVICES
from ..services.channel_plans import DAB_WIDTH_MHZ, channel_mhz, dab_block_mhz
from .columns import Column
from .options import ImportOptions

_POWERS = ("erp_dbw", "erp_kw", "erp_w", "power_w")
_BARE_AZIMUTH = re.compile(r"(azm?)?[0-9]+(deg)?$")
_ALSO_TELEVISION = ("5a", "9a")
# A pattern that is this far down in every direction has no maximum to be counted from.
_LEAST_ATTENUATION_DB = 3.0


class Completion:
    """`columns` gains those that the list lacks. `folder` is the list's, for its pattern files."""

    def __init__(
        self,
        columns: list[Column],
        header: Sequence[str],
        channels: Collection[str],
        folder: Path,
        options: ImportOptions,
    ) -> None:
        self._options, self._folder = options, folder
        present = {column.name: column for column in columns}
        blocks = [dab_block_mhz(text) for text in channels if text]
        self._has_numbers = any(text.isdecimal() for text in channels)
        self._has_blocks, self._service = any(blocks), options.service
        if not self._service and "service" not in present:
            if "ensemble" in map(key_of, header):
                self._service = "dab"
                options.warn(
                    tr("it has ensembles, so its service was taken as dab. If not, set SERVICE.")
                )
            elif blocks and all(blocks):
                self._service = "dab"
                options.warn(
                    tr("it has DAB blocks, so its service was taken as dab. If not, set SERVICE.")
                )
        wanted: dict[str, type] = {"id": int, "service": str} if self._service else {"id": int}
        if "service" in present:
            unknown = {t for t in present["service"].cells.values() if t and t not in SERVICES}
            wanted |= {"service_in": str} if unknown else {}
        if "channel" in present and (options.channel_plan or self._has_blocks):
            wanted |= {"freq_mhz": float, "bw_mhz": float}
        elif "channel" in present and "freq_mhz" not in present:
            options.warn(
                tr("it has channels but no frequencies. To get the frequencies, set CHANNEL_PLAN.")
            )
        by_plane = [c for c in columns if c.other is not None and c.name in _POWERS]
        self._planes = by_plane[0] if by_plane and "pol" not in present else None
        wanted |= {"pol": str} if self._planes else {}
        columns += [
            Column(name, None, kind) for name, kind in wanted.items() if name not in present
        ]
        self.at = {column.name: at for at, column in enumerate(columns)}
        self._powers = [column for column in columns if column.name in _POWERS]
        # A list that has heights above sea fills an unknown mast with 0 too.
        zeroed = ["heff_m", "ant_amsl_m"] + (["mast_m"] if "ant_amsl_m" in present else [])
        self._zeroed = [] if options.keeps_zero_heights else [n for n in zeroed if n in present]
        self._attenuations = [
            at for name, at in self.at.items() if name[:4] == "att_" and name[4:].isdigit()
        ]
        sources = (header[columns[at].index or 0] for at in self._attenuations)
        self._is_pattern_bare = any(_BARE_AZIMUTH.match(key_of(text)) for text in sources)

    def complete(self, cells: Sequence[str], values: list[Any]) -> Iterator[str]:
        """Fill in the `values`, and yield the cautions. An error rejects the row."""
        pattern = [values[at] for at in self._attenuations if values[at] is not None]
        if len(pattern) > 1 and min(pattern) > 0 and max(pattern) == 1 and min(pattern) < 1:
            raise RadioZonesError(
                tr("its pattern looks like relative field strengths. Give attenuations in dB.")
            )
        if self._is_pattern_bare and pattern and min(pattern) > _LEAST_ATTENUATION_DB:
            yield tr(
                "its values by azimuth were read as attenuations, but none is under {least:g} dB. "
                "If they are powers or heights, convert or rename the columns. If they are "
                "attenuations, name the columns att_000 to att_350.",
                least=min(pattern),
            )
        yield from self._zeros(cells, values)
        if "service" in self.at:
            yield from self._settle_service(values)
        if "channel" in self.at and "freq_mhz" in self.at and values[self.at["freq_mhz"]] is None:
            yield from self._tune(values)
        if (
            (erp := self._planes) is not None
            and erp.index is not None
            and erp.other
            and erp.other.index is not None
        ):
            has = (
                erp.cells[cells[erp.index]] is not None,
                erp.other.cells[cells[erp.other.index]] is not None,
            )
            values[self.at["pol"]] = {
                (True, True): "M",
                (True, False): "H",
                (False, True): "V",
            }.get(has)
        if "pattern" in self.at and (name := values[self.at["pattern"]]) and "." in name:
            # The layer may be saved anywhere, and the file is where the list is.
            found = locate(self._folder, name)
            if found is not None:
                values[self.at["pattern"]] = NAME_MARK.join(filter(None, map(str, found)))

    def _zeros(self, cells: Sequence[str], values: list[Any]) -> Iterator[str]:
        zeros = [name for name in self._zeroed if values[self.at[name]] == 0]
        for name in zeros:
            values[self.at[name]] = None
        if all(values[self.at[column.name]] is None for column in self._powers):
            zeros += [c.name for c in self._powers if c.index is not None and "0" in cells[c.index]]
        if zeros:
            yield tr("0 was read as 'not known' in {names}.", names=", ".join(zeros))

    def _settle_service(self, values: list[Any]) -> Iterator[str]:
        at = self.at
        if (given := values[at["service"]]) is not None and given not in SERVICES:
            values[at["service_in"]], values[at["service"]] = given, None
            if not self._service:
                yield tr("the service '{name}' is unknown, and was left empty.", name=quoted(given))
        values[at["service"]] = values[at["service"]] or self._service or None

    def _tune(self, values: list[Any]) -> Iterator[str]:
        """Television has had channels such as 5A too."""
        at, plan, channel = self.at, self._options.channel_plan, values[self.at["channel"]]
        may_be_dab = "service" not in at or values[at["service"]] in (None, "dab")
        given = values[at["service_in"]] if "service_in" in at else None
        may_be_tv = key_of(str(channel)) in _ALSO_TELEVISION and (given or self._has_numbers)
        if may_be_dab and may_be_tv and not ("service" in at and values[at["service"]]):
            yield tr(
                "its channel {channel} may be a DAB block or a television channel, so it has no "
                "frequency. Give it a frequency, or set its service to dab.",
                channel=channel,
            )
            return
        block_mhz = dab_block_mhz(channel) if may_be_dab else None
        band_mhz = (
            (block_mhz, DAB_WIDTH_MHZ)
            if block_mhz
            else channel_mhz(plan, channel)
            if plan
            else None
        )
        if band_mhz:
            values[at["freq_mhz"]] = band_mhz[0]
            values[at["bw_mhz"]] = values[at["bw_mhz"]] or band_mhz[1]
        elif plan:
            yield tr("its channel is not in the channel plan, so it has no frequency.")
        elif channel is not None:
            yield tr("it has a channel but no frequency. To get the frequency, set CHANNEL_PLAN.")
