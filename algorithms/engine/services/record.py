"""All that the product knows of one radio service."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto


class ZoneRule(Enum):
    """How the service zone is found (Pavliouk)."""

    BROADCAST = auto()  # the contour of the minimum field strength
    MOBILE = auto()  # the contour of the allowed loss
    SHIP = auto()
    COAST = auto()
    HORIZON = auto()
    LINK = auto()
    EARTH = auto()


@dataclass(frozen=True)
class Service:
    """`code` is what the attribute `service` holds. `title` is called when a dialog is made."""

    code: str
    title: Callable[[], str]
    rule: ZoneRule = ZoneRule.BROADCAST
    # The name of the propagation model that 'By service' stands for.
    model: str = "ITU-R P.1546"
    # What registers call it.
    words: Sequence[str] = ()
    # Half the band that one station is taken to occupy, where it states none.
    half_width_mhz: float = 0.1
    # The share of locations that its minimum field strength is stated for.
    protected_pct: float = 50.0
    guard_us: float = 0.0
    # The ITU's notice type, and the plan that it belongs to.
    notice: tuple[str, str] | None = None
    is_television: bool = False
    # Rows that follow those of the preset tables: by the table's file name, then by column.
    presets: Mapping[str, Sequence[Mapping[str, object]]] = field(default_factory=dict)
