"""The requests of a run with their constraints, and what there is to say of them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Generic, TypeVar

import numpy as np

from ..engine.arrays import Ints
from ..engine.channels.blockers import worst_first
from ..engine.channels.check import Violation
from ..engine.channels.constraints import NONE, Constraints
from ..engine.channels.nearness import Nearness
from ..engine.channels.raster import Raster
from ..engine.channels.requests import Requests
from ..engine.channels.variants import Variants
from ..engine.formats.numbers import listed
from ..engine.i18n import tr
from ..engine.stations import Stations
from .constraint_basis import unlinked_caution
from .requests import ChannelRequirement
from .station_cells import StationCells

_MOST_NAMED, _MOST_IDS = 5, 50
Rows = TypeVar("Rows", bound=StationCells, covariant=True)


@dataclass(frozen=True)
class Network(Generic[Rows]):
    """`stations` and `requirements` run through the tables' rows; `rows` has each request's."""

    tables: Sequence[Rows]
    stations: Stations
    requirements: Sequence[ChannelRequirement]
    raster: Raster | None
    requests: Requests
    rows: Ints
    constraints: Constraints
    variants: Variants | None
    nearness: Nearness | None

    @cached_property
    def ids(self) -> list[str]:
        return [key for table in self.tables for key in table.ids]

    @cached_property
    def names(self) -> list[str]:
        return [name for table in self.tables for name in table.names]

    def label(self, row: int) -> str:
        return f"'{self.names[row]}' ({self.ids[row]})" if self.names[row] else self.ids[row]

    def named(self, requests: Iterable[int]) -> str:
        rows = dict.fromkeys(self.rows[list(requests)].tolist())
        return listed(list(map(self.label, rows)), _MOST_NAMED)

    def ids_of(self, requests: Iterable[int]) -> str:
        return listed(list(dict.fromkeys(self.ids[self.rows[at]] for at in requests)), _MOST_IDS)

    @cached_property
    def _short_labels(self) -> list[str]:
        """A station's name, with its id if another station has that name too."""
        bearers = Counter(name for name, _ in set(zip(self.names, self.ids)))
        return [
            f"{name} ({key})" if name and bearers[name] > 1 else name or key
            for name, key in zip(self.names, self.ids)
        ]

    def names_of(self, requests: Iterable[int]) -> str:
        """The stations of `ids_of`, as a planner knows them."""
        labels = dict.fromkeys(self._short_labels[self.rows[at]] for at in requests)
        return listed(list(labels), _MOST_IDS)

    def kept_mhz(self, row: int, channel: int) -> float | None:
        """A station's given frequency, if that goes with this channel of those that it keeps."""
        freq_mhz, raster = self.stations.freq_mhz[row], self.raster
        has_one = len(self.requirements[row].kept) < 2
        belongs = raster is None or has_one or raster.channel_at(freq_mhz) == channel
        return round(float(freq_mhz), 6) if belongs and not np.isnan(freq_mhz) else None

    def tuning(self, channel: int) -> list[Any]:
        """The channel; then its frequency and its name, as far as the raster has them."""
        raster, is_met = self.raster, channel != NONE
        values: list[Any] = [int(channel) if is_met else None]
        if raster is not None:
            is_met = raster.place(channel) != NONE
            values.append(float(raster.freq_mhz[raster.place(channel)]) if is_met else None)
            values += [raster.names[raster.place(channel)] if is_met else None] * any(raster.names)
        return values


def note_conflicts(network: Network[StationCells], found: Iterable[Violation]) -> None:
    """Between existing stations."""
    table, others, count = network.tables[0], dict[int, list[int]](), 0
    for violation in found:
        if violation.kind != "not_allowed":
            count += 1
            others.setdefault(violation.a, []).append(violation.b)
            others.setdefault(violation.b, []).append(violation.a)
    for request, rivals in others.items():
        text = tr(
            "its channel already conflicts with that of {names}.", names=network.named(rivals)
        )
        table.statuses.caution(network.rows[request], text)
    if count:
        text = tr(
            "Conflicts among the existing stations, which are left as they are: {count}. The "
            "stations involved are {names}.",
            count=count,
            names=network.named(others),
        )
        table.run.warn(text)


def note_gaps(network: Network[StationCells], unbound: set[int]) -> None:
    """What a table of constraints leaves free, or says in vain. The `unbound` need none."""
    requests, given, run = network.requests, network.constraints, network.tables[0].run
    is_own, first = given.a == given.b, np.unique(requests.station, return_index=True)[1]
    unnamed = first[
        ~np.isin(requests.station[first], np.append(given.a[~is_own], given.b[~is_own]))
    ]
    unnamed = unnamed[~np.isin(requests.station[unnamed], list(unbound))]
    if len(unnamed) and len(first) > 1:
        text = tr(
            "No constraint links these stations to any other, so every channel is free for them: "
            "{names}. If they are newer than the constraints table, compute the table again, or "
            "run without it.",
            names=network.named(unnamed),
        )
        run.warn(text)
        for row in network.rows[unnamed].tolist():
            if (at := row - len(network.tables[0])) >= 0:
                network.tables[1].statuses.caution(at, unlinked_caution())
            else:
                network.tables[0].statuses.caution(row, unlinked_caution())
    several = first[np.bincount(requests.station)[requests.station[first]] > 1]
    if len(lone := several[~np.isin(requests.station[several], given.a[is_own])]):
        text = tr(
            "No constraint separates the channels within each of these stations, so they may be "
            "adjacent: {names}.",
            names=network.named(lone),
        )
        run.warn(text)
    sfn = np.full(len(network.requirements), NONE)
    sfn[requests.station] = requests.network
    sfn[requests.station[several]] = NONE
    if count := int((~is_own & (sfn[given.a] == sfn[given.b]) & (sfn[given.a] != NONE)).sum()):
        run.warn(
            tr(
                "Constraints inside one SFN, which do not apply to its shared channel: {count}.",
                count=count,
            )
        )


def why_unmet(network: Network[StationCells], blocked: dict[int, set[int]]) -> str:
    names = network.named(worst_first(blocked))
    if not blocked:
        return tr(
            "no channel is allowed both for it and for all other stations of its SFN. Allow more "
            "channels."
        )
    if not all(blocked.values()):
        text = tr(
            "no channel suits both it and the channel requests that must keep an exact separation "
            "from it."
        )
        return text + (" " + tr("It is blocked by {names}.", names=names) if names else "")
    return tr(
        "no channel is free. It is blocked by {names}. Allow more channels, or lower a power.",
        names=names,
    )
