"""The patterns that one file holds, and which of them is a station's."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

from ..formats.numbers import listed, quoted
from ..i18n import tr
from .pattern import Pattern
from .source import Source

# It stands between a file's path and the name of one of its patterns.
NAME_MARK = "#"
_MOST_NAMED = 4


@dataclass(frozen=True, eq=False)
class Entry:
    """A pattern is built when it is asked for, so a fault in one does not stop the others.

    Entries with a `model` are that one antenna at several frequencies or polarisations.
    """

    name: str
    build: Callable[[], Pattern]
    freq_mhz: float = math.nan
    pol: str = ""
    model: str = ""

    @cached_property
    def pattern(self) -> Pattern:
        return self.build()


def _plain(name: str) -> str:
    return " ".join(name.casefold().split())


@dataclass(frozen=True)
class PatternFile:
    source: Source
    format_name: str
    entries: Sequence[Entry]

    def reference(self, entry: Entry, *, with_folder: bool = False) -> str:
        """What a station's pattern field says to get this entry."""
        name = str(self.source.path) if with_folder else self.source.path.name
        return name if len(self.entries) == 1 else name + NAME_MARK + entry.name

    def chosen(self, name: str = "", freq_mhz: float = math.nan, pol: str = "") -> Entry:
        """The entry of this name; else the one that fits the frequency and the polarisation."""
        if name:
            return self._named(name)
        entries = list(self.entries)
        if len(entries) > 1 and not entries[0].model:
            raise self.source.error(
                tr(
                    "it holds {count} antennas: {names}. Name one in the column pattern, for "
                    "example '{example}'.",
                    count=len(entries),
                    names=self._names(entries),
                    example=self.reference(entries[0]),
                )
            )
        entries = self._nearest(entries, freq_mhz)
        entries = [entry for entry in entries if pol and entry.pol == pol] or entries
        if len(entries) > 1:
            raise self.source.error(
                tr(
                    "it holds several polarisations: {names}. Set pol to H or V if the file has "
                    "that one, or name one in the column pattern, for example '{example}'.",
                    names=self._names(entries),
                    example=self.reference(entries[0]),
                )
            )
        return entries[0]

    def _nearest(self, entries: list[Entry], freq_mhz: float) -> list[Entry]:
        offered_mhz = sorted({entry.freq_mhz for entry in entries if entry.freq_mhz > 0})
        if len(offered_mhz) < 2:
            return entries
        if math.isnan(freq_mhz):
            raise self.source.error(
                tr(
                    "it holds several frequencies: {names}. Fill in freq_mhz, or name one in the "
                    "column pattern, for example '{example}'.",
                    names=self._names(entries),
                    example=self.reference(entries[0]),
                )
            )
        nearest_mhz = min(offered_mhz, key=lambda offered: abs(offered - freq_mhz))
        return [entry for entry in entries if entry.freq_mhz == nearest_mhz]

    def _named(self, name: str) -> Entry:
        found = [entry for entry in self.entries if entry.name == name] or [
            entry for entry in self.entries if _plain(entry.name) == _plain(name)
        ]
        if not found:
            raise self.source.error(
                tr(
                    "it has no pattern named '{name}'. Choose one of these: {names}.",
                    name=quoted(name),
                    names=self._names(self.entries),
                )
            )
        if len(found) > 1:
            raise self.source.error(
                tr("it has several patterns named '{name}'. Rename them.", name=quoted(name))
            )
        return found[0]

    @staticmethod
    def _names(entries: Sequence[Entry]) -> str:
        return listed(
            [f"'{quoted(entry.name)}'" for entry in entries[: _MOST_NAMED + 1]], _MOST_NAMED
        )
