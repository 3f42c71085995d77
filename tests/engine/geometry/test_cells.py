import numpy as np
import pytest
from shapely.geometry import Point

from radiozones.algorithms.engine.geometry.cells import filled, outlined
from radiozones.algorithms.engine.geometry.shapes import to_shapely


@pytest.mark.parametrize("seed", range(25))
def test_an_outline_is_valid_and_holds_just_its_cells(seed):
    rng = np.random.default_rng(seed)
    values = np.round(rng.normal(rng.uniform(-1, 1.5), 1, (14, 17)), 1)
    values[rng.random(values.shape) < 0.05] = np.nan
    shape = outlined(values)
    geometry = to_shapely(shape)
    assert geometry.is_valid
    inside = [[geometry.contains(Point(col, row)) for col in range(17)] for row in range(14)]
    assert (inside == (values >= 0)).all()
    assert (filled(shape, 14, 17) == inside).all()


def test_rings_within_rings():
    radius = np.hypot(*np.mgrid[-60:61, -60:61])
    geometry = to_shapely(outlined(np.minimum(np.sin(radius * np.pi / 10 + 1e-9), 55 - radius)))
    assert sorted(len(own.interiors) for own in geometry.geoms) == [0, 1, 1]
    assert geometry.area == pytest.approx(np.pi * (100 + 900 - 400 + 2500 - 1600), rel=2e-3)
