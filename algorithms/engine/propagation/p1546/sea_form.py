"""A closed form of our own for the sea curves. scripts/fit_sea_curves.py finds its coefficients.

It gives the loss below the maximum field strength of §2, as the smaller of two: that by
diffraction over a smooth sea, and that by scatter or in a duct. The terms are shaped after those
mechanisms, but their values are only fitted.
"""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...arrays import Floats, Numbers

# Each letter is a polynomial in the height, with this many coefficients.
TERMS = dict(zip("abcefgpqrstuvw", (3, 4, 3, 3, 3, 2, 3, 2, 2, 2, 2, 2, 1, 2)))
COEFFICIENTS = [f"{letter}{power}" for letter, count in TERMS.items() for power in range(count)]
_LEAST_DB = 1e-9  # so that each loss has a logarithm


def _ramp(value: Floats, width: Numbers) -> Floats:
    """A smooth max(value, 0)."""
    return np.asarray(width * np.logaddexp(0, value / width))


def sea_loss_db(coefficients: Mapping[str, Numbers], h1_m: Floats, distance_km: Floats) -> Floats:
    """Never negative. It holds from 10 to 1200 m and 1 to 1000 km; the arrays broadcast."""
    k = 2 * np.log(h1_m / 10) / np.log(120) - 1  # from -1 to 1
    a, b, c, e, f, g, p, q, r, s, t, u, v, w = (
        np.asarray(sum(coefficients[f"{letter}{power}"] * k**power for power in range(count)))
        for letter, count in TERMS.items()
    )
    log_d, horizons = np.log10(distance_km), distance_km / 10**f
    # So many dB a decade once the sea enters the Fresnel zone, and so many a km past the horizon.
    grazing_db = np.exp(a) * _ramp(log_d - b, np.exp(c))
    shadow_db = np.exp(e) * 10**f * _ramp(horizons - 1, np.exp(g)) * -np.expm1(-horizons)
    trend_db = p + q * (log_d - 2) + np.exp(r) * (distance_km / 1000) ** np.exp(s)
    far_db = _ramp(trend_db + t * np.tanh((log_d - u) / np.exp(v)), 1.0)
    # A smooth minimum that stays above 0.
    sharpness = np.exp(w)
    near, far = (-sharpness * np.log(db + _LEAST_DB) for db in (grazing_db + shadow_db, far_db))
    return np.asarray(np.exp(-np.logaddexp(near, far) / sharpness))
