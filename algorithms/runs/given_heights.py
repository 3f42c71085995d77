"""The record of what the heights in a register go with."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from ..engine.importing.register import Register
from ..engine.station_fields import HEFF_FROM
from ..engine.terrain.height_basis import basis_text

_HEIGHTS = ("mast_m", "site_m", "ant_amsl_m", "heff_m")


class GivenHeights:
    """The mast and the place that a list's effective heights and heights above sea go with."""

    def __init__(self, register: Register) -> None:
        names = [column.name for column in register.columns]
        numeric = {
            column.name: at for at, column in enumerate(register.columns) if column.kind is not str
        }
        self._heights = {name: at for name, at in numeric.items() if name in _HEIGHTS}
        self._radials = [at for name, at in numeric.items() if re.fullmatch(r"heff_\d{3}", name)]
        has_any = bool(self._heights.keys() - {"mast_m"} or self._radials)
        self.names = [HEFF_FROM.name] if has_any and HEFF_FROM.name not in names else []

    def cells(self, values: Sequence[Any], lonlat_deg: Sequence[float]) -> list[str | None]:
        """For `names`. `lonlat_deg` is empty for a row that has no position."""
        if not self.names:
            return []
        given = {name: values[at] for name, at in self._heights.items() if values[at] is not None}
        if radials_m := [values[at] for at in self._radials if values[at] is not None]:
            given["radials_m"] = sum(radials_m) / len(radials_m)
        if not given.keys() - {"mast_m"}:
            return [None]
        place = dict(zip(("lon", "lat"), lonlat_deg))
        return [basis_text(place | given)]
