"""The distance at which a field falls to a level, for any model."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..field.level_ground import FARTHEST_KM

# Dense where a field can rise with distance: up to 15 km, as the effective height takes over.
LAND_SCAN_KM = np.array(
    [0.04, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 25, 40, 65, 100, 200, 400],
    dtype=float,
)
# The lobes of a vertical pattern can raise it at any distance.
FINE_SCAN_KM = np.geomspace(0.04, 1000, 150)
_TOLERANCE_DB = 1e-5
_MOST_STEPS = 60
# Between two shores the margin seldom changes faster; and the least and the longest step inwards.
_DB_PER_NEPER, _STEP_NEPERS, _INWARD_TOLERANCE_DB = 25.0, (0.04, 0.7), 0.003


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

    return _refined_km(lambda _, km: margin_db(km), (old, old_db), (new, new_db), _TOLERANCE_DB)


def _refined_km(
    margin_db: Callable[[Bools, Floats], Floats],
    outer: tuple[Floats, Floats],
    inner: tuple[Floats, Floats],
    tolerance_db: float,
) -> Floats:
    """Between two logs of distance with their margins. `margin_db` is told which are still open."""
    (old, old_db), (new, new_db) = outer, inner
    # False position, with the Illinois rule to keep one end from sticking. A settled radial
    # is left alone, so that its result does not depend on the others in the batch.
    is_open = (new_db > 0) & (old_db < 0)
    for _ in range(_MOST_STEPS):
        if not is_open.any():
            break
        step = new_db * (new - old) / np.where(is_open, new_db - old_db, np.inf)
        trial = new - step
        trial_db = margin_db(is_open, np.exp(trial))
        crossed = (trial_db < 0) != (new_db < 0)
        old, old_db = np.where(crossed, new, old), np.where(crossed, new_db, old_db / 2)
        new, new_db = trial, trial_db
        is_open &= np.abs(new_db) > tolerance_db
    return np.asarray(np.exp(new))


def inward_crossing_km(
    margin_db: Callable[[Ints, Floats], Floats],
    nearest_km: float,
    start_km: Floats,
    next_peak_km: Callable[[Ints, Floats], Floats],
) -> Floats:
    """As `outermost_crossing_km`, for radials that each need few steps, from a start that is near.

    Both functions are given some of the radials and a distance for each. A step is as long as the
    margin is short, and ends at the latest on the next distance inwards where the margin may peak.
    """
    inner_km, rest = start_km.copy(), np.arange(len(start_km))
    inner_db = margin_db(rest, inner_km).copy()
    while len(short := np.flatnonzero((inner_db >= 0) & (inner_km < FARTHEST_KM))):
        inner_km[short] = np.minimum(2 * inner_km[short], FARTHEST_KM)
        inner_db[short] = margin_db(short, inner_km[short])
    outer_km, outer_db = inner_km.copy(), inner_db.copy()
    while len(rest := rest[(inner_db[rest] < 0) & (inner_km[rest] > nearest_km)]):
        outer_km[rest], outer_db[rest] = inner_km[rest], inner_db[rest]
        step_km = outer_km[rest] * np.exp(-np.clip(-outer_db[rest] / _DB_PER_NEPER, *_STEP_NEPERS))
        peak_km = next_peak_km(rest, outer_km[rest])
        inner_km[rest] = np.maximum(np.maximum(step_km, peak_km), nearest_km)
        inner_db[rest] = margin_db(rest, inner_km[rest])

    def where_open_db(is_open: Bools, distance_km: Floats) -> Floats:
        found_db = np.zeros(len(is_open))
        found_db[is_open] = margin_db(np.flatnonzero(is_open), distance_km[is_open])
        return found_db

    ends = (np.log(outer_km), outer_db), (np.log(inner_km), inner_db)
    return _refined_km(where_open_db, *ends, _INWARD_TOLERANCE_DB)
