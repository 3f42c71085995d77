"""What the user states about a file, where the file itself does not tell."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from ..arrays import Bools, Floats


@dataclass(frozen=True)
class ImportOptions:
    """An empty text states nothing. `units` is keyed by parameter, such as POWER_UNIT."""

    encoding: str = ""
    sheet: str = ""
    columns: str = ""
    decimal_mark: str = ""
    units: Mapping[str, str] = field(default_factory=dict)
    lon_side: str = ""
    lat_side: str = ""
    is_projected: bool = False
    service: str = ""
    channel_plan: str = ""
    keeps_zero_heights: bool = False
    is_on_land: Callable[[Floats, Floats], Bools] | None = None
    info: Callable[[str], None] = lambda _text: None
    warn: Callable[[str], None] = lambda _text: None
