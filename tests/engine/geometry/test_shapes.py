import numpy as np
import pytest
from shapely.geometry import Polygon
from support.checks import paired
from support.geometry import rectangle

from radiozones.algorithms.engine.geometry import shapes
from radiozones.algorithms.engine.geometry.geodesy import from_equal_area_km, to_equal_area_km
from radiozones.algorithms.engine.stations import ByAzimuth


def test_the_globe_has_its_known_area():
    assert shapes.area_km2([[rectangle(-180, -90, 180, 90)]]) == pytest.approx(510_065_621.7, abs=1)


def test_the_equal_area_plane_goes_there_and_back():
    lonlat = np.random.default_rng(10).uniform([-180, -89.99], [180, 89.99], (2000, 2))
    np.testing.assert_allclose(from_equal_area_km(to_equal_area_km(lonlat)), lonlat, atol=1e-9)


def test_wkb_agrees_with_shapely():
    polygon = Polygon(rectangle(0, 0, 4, 4, 1), [rectangle(1, 1, 2, 2, 1)])
    shape = shapes.from_shapely(polygon)
    assert shapes.plane_area(shape) == 15
    assert shapes.to_shapely(shape).equals(polygon)


@pytest.mark.parametrize(
    ("shape", "area"),
    [
        ([[np.array([[0, 0], [2, 2], [2, 0], [0, 2], [0, 0.0]])]], 2),  # a bow tie
        ([[rectangle(0, 0, 2, 2)], [rectangle(1, 1, 3, 3)]], 7),  # parts that overlap
        ([[rectangle(0, 0, 2, 2), rectangle(1, 1, 3, 3)]], 3),  # a hole that sticks out
        ([[np.array([[0, 0], [1, 1], [2, 2], [0, 0.0]])]], 0),
    ],
)
def test_repair_keeps_the_ground_that_was_meant(shape, area):
    assert shapes.plane_area(shapes.repaired(shape)) == pytest.approx(area)


def test_values_by_azimuth_are_linear_round_the_circle():
    rng = np.random.default_rng(11)
    azimuths, wanted = np.sort(rng.choice(360, 9, replace=False)) * 1.0, rng.uniform(0, 360, 99)
    values = np.where(rng.random((30, 9)) < 0.1, np.nan, rng.normal(size=(30, 9)))
    for found, given in paired(ByAzimuth(azimuths, values).at(wanted), values):
        has = ~np.isnan(given)
        np.testing.assert_allclose(found, np.interp(wanted, azimuths[has], given[has], period=360))
