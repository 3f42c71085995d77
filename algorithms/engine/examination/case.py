"""The answer to one proposal: its channels in rank, and the parties to the best of them."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from ..geometry.shapes import Shape
from ..stations import Stations
from .details import Details, Effect
from .examiner import Finding


class Party(NamedTuple):
    """A country, or the station in this `row` of the register.

    `field_dbu` is the proposal's there for 1% of the time, and `margin_db` that over the trigger;
    both are NaN outside the coordination zone. `suffered_dbu` is the station's nuisance field
    strength on the edge of the proposal's zone.
    """

    name: str
    dist_km: float
    azimuth_deg: float
    field_dbu: float = math.nan
    margin_db: float = math.nan
    row: int | None = None
    offset_mhz: float = math.nan
    suffered_dbu: float = math.nan
    rise_db: float = math.nan
    is_accepted: bool | None = None
    effect: Effect | None = None


@dataclass
class Option:
    """A proposal on one channel. With no `finding`, its status says why.

    `unjudged` are the rows of the register that it may harm, and that could not be examined.
    `countries` is None where the coordination zone could not be computed.
    """

    freq_mhz: float
    channel: int | None
    name: str
    finding: Finding | None = None
    rank: int | None = None
    unjudged: list[int] = field(default_factory=list)
    status: str = ""
    details: Details | None = None
    countries: list[Party] | None = None
    stations: list[Party] = field(default_factory=list)
    coordination_zone: Shape = field(default_factory=list)

    @property
    def is_accepted(self) -> bool | None:
        """None where that cannot be told."""
        if self.finding is None:
            return None
        if self.finding.harmed:
            return False
        return None if self.unjudged else True


@dataclass
class Case:
    """`options` are in the order of frequency. `failure` is set where none could be examined."""

    label: str
    station: Stations
    replaces: int | None
    options: list[Option] = field(default_factory=list)
    failure: str = ""
    # False if the station that it replaces could not be computed.
    has_baseline: bool = True

    @property
    def ranked(self) -> list[Option]:
        return sorted((option for option in self.options if option.rank), key=lambda o: o.rank or 0)

    def give_ranks(self) -> None:
        """The accepted, then those in doubt, then the refused. A tie goes to the lowest."""
        merits = {
            place: (option.is_accepted is True, *option.finding.merit)
            for place, option in enumerate(self.options)
            if option.finding is not None
        }
        for rank, place in enumerate(sorted(merits, key=merits.__getitem__, reverse=True), 1):
            self.options[place].rank = rank
