"""What interference leaves of one station, and how that is kept between runs."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import astuple, dataclass, field

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..cache import Record
from ..field.environment import PathEnvironment, Watched
from ..geometry.packing import packed, unpacked
from ..geometry.shapes import Shape
from .rise import Rise
from .sheet import Sheet

_NUMBERS = ("area_km2", "noise_km2", "usable_dbu", "rho", "old_usable_dbu", "old_km2", "rise_db")


@dataclass(frozen=True)
class InterferenceResult:
    """One station. The usable field, ρ and each nuisance field are the worst on its zone's edge.

    `old_usable_dbu` and `old_km2` are without the proposed stations, and `rise_db` is the most
    that those add on the edge, or on ground that they take away. `rise` is of that place.
    """

    lonlat: Shape
    area_km2: float
    noise_km2: float
    usable_dbu: float
    rho: float
    interferers: Ints
    nuisance_dbu: Floats
    is_steady: Bools
    apart_km: Floats
    old_usable_dbu: float
    old_km2: float
    rise_db: float
    sheet: Sheet
    margin_db: Floats | None
    rise: Rise = field(default_factory=Rise)

    @property
    def q(self) -> float:
        return min(self.area_km2 / self.noise_km2, 1.0)

    def as_record(self, others: Ints) -> Record:
        """`others` are all its interferers. Their places serve, since their rows can change."""
        by_row = np.argsort(others)
        places = by_row[others.searchsorted(self.interferers, sorter=by_row)]
        arrays = [places, self.nuisance_dbu, self.is_steady, self.apart_km, *packed(self.lonlat)]
        if self.margin_db is not None:
            arrays.append(self.margin_db)
        numbers = {name: float(getattr(self, name)) for name in _NUMBERS}
        return Record(arrays, [numbers, astuple(self.sheet), list(self.rise)])

    @classmethod
    def from_record(cls, record: Record, others: Ints) -> InterferenceResult:
        (numbers, sheet, rise), arrays = record.notes, record.arrays
        return cls(
            lonlat=unpacked(arrays[4:7]),
            interferers=others[arrays[0]],
            nuisance_dbu=arrays[1],
            is_steady=arrays[2],
            apart_km=arrays[3],
            sheet=Sheet(*sheet),
            margin_db=arrays[7] if len(arrays) > 7 else None,
            rise=Rise(*rise),
            **numbers,
        )


def kept_result(
    environment: PathEnvironment,
    key: str,
    others: Ints,
    estimated: set[int],
    compute: Callable[[], InterferenceResult],
) -> InterferenceResult:
    """From the cache, or computed. `estimated` gains those `others` that lacked terrain."""

    def as_record(watched: Watched) -> Record:
        record = compute().as_record(others)
        is_estimated = np.isin(others, list(watched.estimated))
        return record._replace(notes=[record.notes, is_estimated.tolist()])

    # The cautions are of many sites' paths, and bear on the log alone.
    record = environment.kept(key, (math.nan, math.nan), as_record)
    notes, is_estimated = record.notes
    estimated.update(others[np.array(is_estimated, dtype=bool)].tolist())
    return InterferenceResult.from_record(record._replace(notes=notes), others)
