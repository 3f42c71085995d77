import numpy as np
import pytest
from shapely.geometry import Point, Polygon, box
from shapely.prepared import prep

from radiozones.algorithms.engine.geometry import region
from radiozones.algorithms.engine.geometry.shapes import contains, from_shapely


@pytest.mark.parametrize("seed", range(3))
def test_cells_give_the_answers_of_the_exact_test(seed, monkeypatch):
    """With a hole, an islet smaller than a cell, and points on and beside the edges."""
    rng = np.random.default_rng(seed)
    angles, radii = np.sort(rng.uniform(0, 2 * np.pi, 300)), rng.uniform(3, 9, 300)
    corners = np.column_stack([radii * np.cos(angles), radii * np.sin(angles)])
    shape = Polygon(corners).difference(box(-1, -1, 1, 1)).union(Point(0.3, 0.3).buffer(5e-4))
    share = rng.random((30, 300, 1))
    on_edges = (corners * share + np.roll(corners, 1, axis=0) * (1 - share)).reshape(-1, 2)
    monkeypatch.setattr(region, "_POINTS_BEFORE_CELLS", 0)
    sea = region.Region([from_shapely(shape)])
    for points in (
        rng.uniform(-12, 12, (20_000, 2)),
        rng.normal(0.3, 1e-3, (2000, 2)),
        on_edges + rng.normal(0, 3e-3, on_edges.shape),
        np.column_stack([np.ones(500), rng.uniform(-2, 2, 500)]),
    ):
        expected = contains(prep(shape), *points.T)
        assert 0 < expected.sum() < len(points)
        for _ in range(2):  # the second time, from the cells alone
            assert (sea.contains(*points.T) == expected).all()
