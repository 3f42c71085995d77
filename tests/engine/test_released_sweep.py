import numpy as np
import pytest

from radiozones.algorithms.engine.field.horizon import Foreground, HorizonHull, RecentGround


@pytest.mark.parametrize("seed", range(6))
def test_carried_horizons_are_those_of_the_whole_profile(seed):
    """A dome keeps every point on the hull, and so makes the stack grow."""
    rng, km = np.random.default_rng(seed), 0.1 * np.arange(1, 121)
    ground = rng.normal(0, 8 * (seed % 3), (120, 8)).cumsum(axis=0) - 3 * km[:, None] ** 2
    ground[:60, 1::2] = ground[:60, ::2]
    ground = ground.astype(np.float32)
    skyline = HorizonHull(4, 0.05)
    for step, at_km in enumerate(km):
        if step == 60:
            skyline.double()
        own = ground[:, :: 2 if step < 60 else 1]
        past, before_km, rx = own[:step], km[:step, None], own[step] + 10
        if step:
            ahead, behind = skyline.from_tx, skyline.from_rx(at_km, rx)
            peak, rise = skyline.summit(rx / at_km), rx / at_km
            for found, expected in (
                (ahead.imag / ahead.real, past / before_km),
                ((behind.imag - rx) / (at_km - behind.real), (past - rx) / (at_km - before_km)),
                (peak.imag - rise * peak.real, past - rise * before_km),
            ):
                assert found == pytest.approx(expected.max(axis=0), abs=0.02)
        skyline.add(at_km, own[step])


@pytest.mark.parametrize("seed", range(6))
def test_the_foreground_holds_the_ground_deepest_in_the_fresnel_zone(seed):
    """From a hilltop over a plain, where that ground is far below the hull."""
    rng, km = np.random.default_rng(seed), 0.1 * np.arange(1, 301)[:, None]
    plain = rng.normal(0, 0.2 * (seed % 3), (300, 8)).cumsum(axis=0) - 0.06 * km**2
    ground = (plain - 350 + 300 * np.exp(-3 * km)).astype(np.float32)
    skyline, foreground, shares = HorizonHull(8, 0.05), Foreground(8), []
    for step, at_km in enumerate(km[:, 0].tolist()):
        rx = ground[step] + 10
        if step:
            found = foreground.deepest(at_km, rx, skyline.from_tx)
            nu, everywhere = (
                (m - rx * near / at_km) / np.sqrt(near * (at_km - near))
                for near, m in ((found.real, found.imag), (km[:step], ground[:step]))
            )
            shares += (nu / everywhere.max(axis=0))[everywhere.max(axis=0) < 0].tolist()
        skyline.add(at_km, ground[step])
        foreground.add(at_km, skyline.from_tx)
    assert len(shares) > 2000 and min(shares) > 0.999 and np.percentile(shares, 95) < 1.05


@pytest.mark.parametrize("seed", range(4))
def test_the_horizon_within_a_distance_leaves_out_the_mountain_beyond_it(seed):
    rng, km = np.random.default_rng(seed), 0.1 * np.arange(1, 121)
    ground = (rng.normal(0, 8, (120, 6)).cumsum(axis=0) + 500 * (km < 1)[:, None]).astype("f4")
    hull, recent = HorizonHull(6, 0.05), RecentGround(6, 3.0, 0.1)
    for step, at_km in enumerate(km):
        if step:
            rx, near = ground[step] + 10, slice(max(step - 30, 0), step)
            found = recent.from_rx(at_km, rx, hull.from_rx(at_km, rx))
            rises = (ground[near] - rx) / (at_km - km[near, None])
            rise = (found.imag - rx) / (at_km - found.real)
            assert rise == pytest.approx(rises.max(axis=0), abs=0.05)
        hull.add(at_km, ground[step])
        recent.add(at_km, ground[step])
