"""What a vertical pattern adds to the attenuation toward the horizontal plane."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints, Numbers, along_azimuth
from ..stations import Stations
from . import aiming

_STEP_DEG = 0.05
_DOWN_DEG = np.arange(-180 / _STEP_DEG, 180 / _STEP_DEG + 2) * _STEP_DEG
_AZIMUTHS_DEG = np.arange(360.0)


class VerticalPatterns:
    """`Pattern.attenuation_db` from tables, for any number of stations at once.

    Stations of one `kind` have the same pattern file and tilt; -1 has no vertical pattern.
    """

    def __init__(self, stations: Stations) -> None:
        rows = [
            row
            for row in np.flatnonzero(aiming.has_pattern(stations)).tolist()
            if stations.pattern[row].vertical is not None
        ]
        # The first row of each table serves the stations that have none.
        self._slot, self._cut = np.zeros((2, len(stations)), dtype=np.intp)
        self._horizontal_db, self._lean_deg = np.zeros((2, len(rows) + 1, len(_AZIMUTHS_DEG)))
        self.kind = np.full(len(stations), -1)
        cuts: dict[object, int] = {}
        kinds: dict[object, int] = {}
        cuts_db = [np.zeros(len(_DOWN_DEG))]
        for slot, row in enumerate(rows, 1):
            pattern = stations.pattern[row]
            azimuth_deg, tilt_deg = aiming.mounting_deg(stations, row)
            if pattern not in cuts:
                cuts[pattern] = len(cuts_db)
                cuts_db.append(pattern.vertical.at(_DOWN_DEG))
            self._slot[row], self._cut[row] = slot, cuts[pattern]
            self.kind[row] = kinds.setdefault((pattern, tilt_deg), len(kinds))
            self._horizontal_db[slot] = pattern.horizontal.at(_AZIMUTHS_DEG - azimuth_deg)
            self._lean_deg[slot] = pattern.lean_deg(_AZIMUTHS_DEG - azimuth_deg, tilt_deg)
        self._cuts_db = np.array(cuts_db)
        self.is_given = self.kind >= 0

    def _vertical_db(self, rows: Ints, down_deg: Floats) -> Floats:
        position = (down_deg - _DOWN_DEG[0]) / _STEP_DEG
        before = position.astype(np.intp)
        index = self._cut[rows] * len(_DOWN_DEG) + before
        low_db, high_db = self._cuts_db.take(index), self._cuts_db.take(index + 1)
        return low_db + (high_db - low_db) * (position - before)

    def extra_db(self, rows: Ints, azimuth_deg: Floats, depression_deg: Numbers) -> Floats:
        """Negative where the ray lies nearer the beam than the horizontal plane does."""
        horizontal_db = along_azimuth(self._horizontal_db, self._slot[rows], azimuth_deg)
        lean_deg = along_azimuth(self._lean_deg, self._slot[rows], azimuth_deg)
        ray_db = horizontal_db + self._vertical_db(rows, np.nan_to_num(depression_deg) - lean_deg)
        level_db = horizontal_db + self._vertical_db(rows, -lean_deg)
        return np.maximum(ray_db, 0) - np.maximum(level_db, 0)

    def most_gain_db(self, rows: Ints, azimuth_deg: Floats) -> Floats:
        """How much stronger than in the horizontal plane the beam is, at its best."""
        lean_deg = along_azimuth(self._lean_deg, self._slot[rows], azimuth_deg)
        return self._vertical_db(rows, -lean_deg) - self._cuts_db.min(axis=1)[self._cut[rows]]

    def front_deg(self, row: int) -> float:
        """The azimuth in which a station radiates most; of several, the one tilted furthest."""
        slot = self._slot[row]
        return float((self._horizontal_db[slot] - 1e-6 * self._lean_deg[slot]).argmin())
