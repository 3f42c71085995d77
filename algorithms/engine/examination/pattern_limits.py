"""The attenuations on 36 azimuths with which a proposal harms nobody, and none of which can go."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats

AZIMUTHS_DEG = np.arange(0.0, 360, 10)
# A notice has attenuations to 0.1 dB, and rounds its ERP by up to this much.
STEPS_PER_DB, _ROUNDING_DB = 10, 0.006
_COUNT = len(AZIMUTHS_DEG)


def _whole_steps(values_db: Floats) -> Floats:
    return np.asarray(np.ceil(values_db * STEPS_PER_DB - 1e-9))


def reductions_db(azimuth_deg: Floats, needed_db: Floats) -> Floats:
    """On AZIMUTHS_DEG, such that their linear interpolation gives what each direction needs.

    A direction between two azimuths is shared among them, the nearer taking more. Then each is
    eased, in turn and by halves, until none can lose a step: that keeps the pattern smooth.
    """
    position = azimuth_deg % 360 / 360 * _COUNT
    before = position.astype(int)
    sides, shares = (
        np.array([before, before + 1]) % _COUNT,
        np.array([before + 1 - position, position - before]),
    )
    needed_db = needed_db + _ROUNDING_DB
    steps = np.zeros(_COUNT)
    np.maximum.at(steps, sides, _whole_steps(needed_db * shares / (shares**2).sum(axis=0)))
    touching = [np.nonzero((sides == azimuth) & (shares > 1e-9)) for azimuth in range(_COUNT)]
    is_eased = True
    while is_eased:
        is_eased = False
        for azimuth in np.argsort(steps, kind="stable").tolist():
            side, at = touching[azimuth]
            given_db = shares[1 - side, at] * steps[sides[1 - side, at]] / STEPS_PER_DB
            least = _whole_steps((needed_db[at] - given_db) / shares[side, at]).max(initial=0)
            if least < steps[azimuth]:
                steps[azimuth], is_eased = (steps[azimuth] + least) // 2, True
    return steps / STEPS_PER_DB


def at_azimuths(values_db: Floats, azimuth_deg: Floats) -> Floats:
    return np.asarray(np.interp(azimuth_deg, AZIMUTHS_DEG, values_db, period=360))
