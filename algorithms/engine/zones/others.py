"""The other stations that lie in a coordination zone."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..geometry.geodesy import earth_centred_km
from ..stations import Stations
from .coordination_contours import Affected, CoordinationContours

_SAME_SITE_KM = 0.001


@dataclass(frozen=True)
class Others:
    """With `max_offset_mhz`, those further off in frequency are left out.

    Without it, `matters` tells which of these rows are listed for one station; else all are.
    """

    ids: Sequence[str]
    lonlat_deg: Floats
    freq_mhz: Floats
    max_offset_mhz: float = math.nan
    matters: Callable[[Stations, Ints], Bools] | None = None

    @cached_property
    def _points_km(self) -> Floats:
        return earth_centred_km(self.lonlat_deg)

    def reached(self, zones: CoordinationContours, row: int) -> Iterator[Affected]:
        offsets_km = self._points_km - zones.centres_km[row]
        is_near = np.einsum("ij,ij->i", offsets_km, offsets_km) <= zones.farthest_km[row] ** 2
        offset_mhz = np.abs(self.freq_mhz - zones.stations.freq_mhz[row])
        near = np.flatnonzero(is_near & ~(offset_mhz > self.max_offset_mhz + 1e-9))
        if len(near) and self.matters is not None and math.isnan(self.max_offset_mhz):
            near = near[self.matters(zones.stations[row : row + 1], near)]
        if len(near):
            rows = np.full(len(near), row)
            sight = zones.look(rows, self._points_km[near])
            for _, affected in zones.reached(rows, sight, near, is_country=False):
                is_namesake = self.ids[affected.party] == zones.stations.id[row]
                if (
                    affected.dist_km > _SAME_SITE_KM
                    or offset_mhz[affected.party] > 0
                    or not is_namesake
                ):
                    yield affected
