import numpy as np
import pytest
from support.terrain import Dem

from radiozones.algorithms.engine.coverage.horizon import Foreground, Skyline
from radiozones.algorithms.engine.coverage.march import Fan, March
from radiozones.algorithms.engine.coverage.polar import polar_fields
from radiozones.algorithms.engine.field.environment import PathEnvironment
from radiozones.algorithms.engine.field.predictor import FieldPredictor
from radiozones.algorithms.engine.field.settings import PredictionSettings
from radiozones.algorithms.engine.progress import SILENT
from radiozones.algorithms.engine.propagation.catalogue import ModelSettings
from radiozones.algorithms.engine.stations import Stations
from radiozones.algorithms.engine.statuses import Statuses
from radiozones.algorithms.engine.terrain.reader import Terrain


@pytest.mark.parametrize("seed", range(6))
def test_carried_horizons_are_those_of_the_whole_profile(seed):
    """A dome keeps every point on the hull, and so makes the stack grow."""
    rng, km = np.random.default_rng(seed), 0.1 * np.arange(1, 121)
    ground = rng.normal(0, 8 * (seed % 3), (120, 8)).cumsum(axis=0) - 3 * km[:, None] ** 2
    ground[:60, 1::2] = ground[:60, ::2]
    ground = ground.astype(np.float32)
    skyline = Skyline(4, 0.05)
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
    skyline, foreground, shares = Skyline(8, 0.05), Foreground(8), []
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


def test_the_released_sweep_gives_todays_field_strengths(tmp_path):
    stations = Stations(15.0, 50.0, freq_mhz=100.0, erp_dbw=30.0, mast_m=100.0, site_m=0.0)
    dem = Dem.flat(15, 50, cell=(0.01, 0.01), size=(100, 100))
    dem.heights = np.zeros((100, 100))
    with Terrain([dem.write(tmp_path / "plain.tif")]) as terrain:
        settings = PredictionSettings(ModelSettings(2), scenery=PathEnvironment(terrain))
        emitter, fan = FieldPredictor(stations, 0, settings, Statuses(1)).emitter(0), Fan.of(9, 0.1)
        places = np.array([30.0]), np.array([5.0])
        (expected_dbu,) = emitter.field_dbu(emitter.paths_to(places, 10, None, SILENT), 10, (50,))
        (polar,) = polar_fields(emitter, fan, 10, (50,), SILENT)
        march = March(emitter, fan, 10, SILENT)
        (rings_dbu,) = emitter.field_dbu(march.view(*next(march.rings())), 10, (50,))
    assert polar.at_dbu(*places) == pytest.approx(expected_dbu, abs=0.1)
    assert rings_dbu[49] == pytest.approx(expected_dbu[0], abs=0.1)
