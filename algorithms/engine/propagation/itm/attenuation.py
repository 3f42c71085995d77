"""The reference attenuation, in whichever of its three ranges a path ends (section 4)."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from .diffraction import POINT_TO_POINT_M2, diffraction_line
from .line_of_sight import line_of_sight_db
from .path import Path, Reach, Wave
from .scatter import beyond_horizon_db, nearest_scatter_m


def reference_db(path: Path, wave: Wave, c_m2: float = POINT_TO_POINT_M2) -> Floats:
    """Aref of (4.1), relative to free space."""
    reach = Reach.of(path, wave)
    line = diffraction_line(path, reach, wave, c_m2)
    a_ref_db = line.at_db(path.d_m)
    for mechanism_db, applies in (
        (line_of_sight_db, path.d_m < reach.d_ls_m),
        (beyond_horizon_db, path.d_m > nearest_scatter_m(reach, wave)),
    ):
        if len(at := np.flatnonzero(applies)):
            a_ref_db[at] = mechanism_db(path.part(at), reach.part(at), wave, line.part(at))
    return np.maximum(a_ref_db, 0)
