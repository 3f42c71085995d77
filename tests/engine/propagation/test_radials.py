"""Horizons along shared radials, against a search of each receiver's whole profile."""

import numpy as np
import pytest

from radiozones.algorithms.engine.propagation.radials import Radials, running

RADIUS_KM, MAST_M, RX_M, STEP_KM = 8500.0, 80.0, 10.0, 0.1


def hills(seed, steps=700, radials=12):
    rng = np.random.default_rng(seed)
    slopes = np.apply_along_axis(
        np.convolve, 0, rng.normal(0, 2, (steps, radials)), [1] * 9, "same"
    )
    return Radials(
        (500 + slopes.cumsum(axis=0)).astype(np.float32), STEP_KM, np.arange(2, steps, 7)
    )


def rises(radials, end):
    """In m per km, of the ground between: from the station, and from the receiver."""
    km = np.arange(end + 1)[:, None] * STEP_KM
    z = radials.ground_m[: end + 1] - (radials.ground_m[0, 0] + MAST_M) - 500 / RADIUS_KM * km**2
    return z[1:-1] / km[1:-1], (z[1:-1] - z[-1] - RX_M) / (km[-1] - km[1:-1]), z[-1] + RX_M


@pytest.mark.parametrize("length", [1, 2, 33, 64, 101, 1000])
def test_a_running_value_is_numpys(length):
    values = np.random.default_rng(length).normal(size=(length, 3))
    assert (running(np.maximum, values) == np.maximum.accumulate(values)).all()
    assert running(np.add, values) == pytest.approx(values.cumsum(axis=0))


@pytest.mark.parametrize("seed", range(3))
def test_the_stations_horizon_is_exact_and_the_receivers_nearly(seed):
    radials, short = hills(seed), []
    ahead, behind = radials.horizons(radials.surface(MAST_M, RADIUS_KM), RX_M)
    for ring, end in enumerate(radials.ends):
        from_tx, from_rx, rx_m = rises(radials, end)
        assert ahead.imag[ring] / ahead.real[ring] == pytest.approx(from_tx.max(axis=0), abs=0.01)
        found = (behind.imag[ring] - rx_m) / (end * STEP_KM - behind.real[ring])
        short += list(from_rx.max(axis=0) - found)
    # A metre per km is a milliradian.
    assert min(short) > -0.01 and np.median(short) < 0.01 and np.percentile(short, 95) < 2


def test_a_horizon_within_a_reach_is_never_beyond_it():
    radials = hills(5)
    flat, ends = radials.surface(MAST_M, np.inf), radials.ends
    found = flat.horizon_behind(ends - 1, ends * STEP_KM, flat.height_m[ends] + RX_M, 16.0)
    apart_km = ends[:, None] * STEP_KM - found.real
    assert apart_km.min() > 0.09 and 15.9 < apart_km.max() < 16.01
