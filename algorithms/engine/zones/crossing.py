"""The distance at which a field falls to a level, for any model."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Floats

# Dense where a field can rise with distance: up to 15 km, as the effective height takes over.
LAND_SCAN_KM = np.array(
    [0.04, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 25, 40, 65, 100, 200, 400],
    dtype=float,
)
# Over the sea it can recover at any distance.
SEA_SCAN_KM = np.concatenate([[0.04], np.geomspace(0.5, 1000, 385)])

_TOLERANCE_DB = 1e-5
_MOST_STEPS = 60


def outermost_crossing_km(
    margin_db: Callable[[Floats], Floats], nearest_km: Floats, farthest_km: Floats, scan_km: Floats
) -> Floats:
    """The largest distance in each range where the margin is not negative; else the nearest.

    The limits have a last axis of length 1, along which `margin_db` is given its distances.
    """
    distances_km = np.clip(np.concatenate([[0], scan_km, [np.inf]]), nearest_km, farthest_km)
    margins_db = margin_db(distances_km)
    log_km = np.broadcast_to(np.log(distances_km), margins_db.shape)
    reached = margins_db >= 0
    last = reached.shape[-1] - 1
    inner = np.where(reached.any(axis=-1), last - reached[..., ::-1].argmax(axis=-1), 0)[..., None]
    outer = np.minimum(inner + 1, last)
    old, new = (np.take_along_axis(log_km, end, -1) for end in (outer, inner))
    old_db, new_db = (np.take_along_axis(margins_db, end, -1) for end in (outer, inner))

    # False position, with the Illinois rule to keep one end from sticking. A settled radial
    # is left alone, so that its result does not depend on the others in the batch.
    open_ = (new_db > 0) & (old_db < 0)
    for _ in range(_MOST_STEPS):
        if not open_.any():
            break
        step = new_db * (new - old) / np.where(open_, new_db - old_db, np.inf)
        trial = new - step
        trial_db = margin_db(np.exp(trial))
        crossed = (trial_db < 0) != (new_db < 0)
        old, old_db = np.where(crossed, new, old), np.where(crossed, new_db, old_db / 2)
        new, new_db = trial, trial_db
        open_ &= np.abs(new_db) > _TOLERANCE_DB
    return np.asarray(np.exp(new))
