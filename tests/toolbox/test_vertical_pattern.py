"""The antenna's attenuation is that at the angle of the ray."""

import math

import numpy as np
import pytest
from support.layers import layer, run_rows
from support.planning import around
from support.rasters import at_points
from support.scenes import CENTRE, write_msi
from support.terrain import Dem

STATION = {"at": CENTRE, "service": "dvbt", "freq_mhz": 600.0, "erp_kw": 1.0, "mast_m": 600.0}
RADIUS_KM = 6371 * 4 / 3


def below_horizontal_deg(height_m, km):
    return np.degrees(np.arctan(height_m / 1000 / km + km / (2 * RADIUS_KM)))


def pattern_db(km, antenna, **given):
    """Due north, against the same station with no pattern."""
    places = around([(0, each) for each in km], CENTRE).T
    plain, shaped = (
        at_points(*places, INPUT=layer([STATION | more]), **given) for more in ({}, antenna)
    )
    return plain - shaped


@pytest.mark.parametrize("model", [1, 2, 3, 5])
@pytest.mark.parametrize(("azimuth", "beam_down_deg"), [(0.0, 3), (180.0, -1)])
def test_the_beam_and_the_tilt(model, azimuth, beam_down_deg, plain_at_100_m, tmp_path):
    """1° built in and 2° of tilt, which raises the beam behind the antenna."""
    km = np.array([4, 7, 11.3, 20, 35])
    antenna = {"pattern": write_msi(tmp_path / "a.msi", 1), "tilt": 2.0, "azimuth": azimuth}
    off_deg = below_horizontal_deg(590, km) - beam_down_deg
    found_db = pattern_db(km, antenna, MODEL=model, DEM=plain_at_100_m)
    assert found_db == pytest.approx(12 * (off_deg / 8) ** 2, abs=0.06)


def test_behind_a_ridge_the_ray_leaves_toward_its_crest(tmp_path):
    dem = Dem.flat(*CENTRE)
    dem.heights[np.abs(dem.from_point(*CENTRE)[1] - 5.2) < 0.2] += 1100
    antenna = {"pattern": write_msi(tmp_path / "a.msi"), "azimuth": 0.0}
    found_db = pattern_db([10, 20], antenna, MODEL=2, DEM=dem.write(tmp_path / "a.tif"))
    assert found_db == pytest.approx(12 * (below_horizontal_deg(-500, 5.07) / 8) ** 2, abs=0.2)


def test_the_direction_that_both_cuts_share_counts_once(tmp_path):
    """The beam is 4° down, so both cuts of the file have 3 dB for the horizon."""
    antenna = {"pattern": write_msi(tmp_path / "a.msi", 4, horizon_db=3), "azimuth": 0.0}
    (found_db,) = pattern_db([50], antenna, MODEL=5)
    assert found_db == pytest.approx(12 * ((4 - below_horizontal_deg(590, 50)) / 8) ** 2, abs=0.06)


def test_the_zone_of_a_narrow_beam_is_a_ring(tmp_path):
    antenna = {"pattern": write_msi(tmp_path / "a.msi", 3, beam_deg=3), "azimuth": 0.0}
    (zone,) = run_rows("servicezones", INPUT=layer([STATION | antenna]), MODEL=5, EMIN_DBU=83)
    km, degrees = np.arange(0.005, 30, 0.01), np.arange(91)
    cut_db = np.minimum(12 * ((degrees - 3) / 3) ** 2, 20)
    loss_db = np.interp(below_horizontal_deg(590, km), degrees, cut_db)
    is_served = 106.9 - 20 * np.log10(km) - loss_db >= 83
    assert not is_served[300] and is_served[1000]
    assert zone["area_km2"] == pytest.approx(2 * math.pi * 0.01 * km[is_served].sum(), rel=0.01)
