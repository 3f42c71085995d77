"""The stand-ins for what an old shapely lacks, against shapely itself and plain geometry."""

import numpy as np
import pytest
import shapely
from shapely import validation
from shapely.geometry import Point, Polygon
from shapely.ops import unary_union
from shapely.prepared import prep
from support.geometry import rectangle

from radiozones.algorithms.engine.geometry import shape_fallbacks, shapes


def closed(corners):
    return np.array([*corners, corners[0]], dtype=float)


def scribbles(on_grid):
    """On a grid the rings also touch themselves, and go over their own edges again."""
    rng = np.random.default_rng(9)
    for _ in range(150):
        size = rng.integers(4, 14), 2
        if on_grid:
            # Along the axes alone, so that every crossing is an exact number.
            corners = rng.integers(0, 6, size).repeat(2, axis=0)
            yield closed(np.column_stack([corners[:, 0], np.roll(corners[:, 1], 1)]))
        else:
            yield closed(rng.uniform(0, 6, size))


@pytest.mark.skipif(not hasattr(validation, "make_valid"), reason="shapely 1.7 has no make_valid")
@pytest.mark.parametrize("on_grid", [False, True])
def test_a_repaired_ring_is_what_make_valid_gives(on_grid):
    invalid = [ring for ring in scribbles(on_grid) if not Polygon(ring).is_valid]
    assert len(invalid) > 100
    for ring in invalid:
        found = shape_fallbacks.enclosed_by(ring)
        expected = shapes.polygonal(validation.make_valid(Polygon(ring)))
        assert found.is_valid and found.symmetric_difference(expected).area < 1e-9, ring


def test_a_repaired_ring_holds_the_points_that_it_winds_round_an_odd_number_of_times():
    points = np.random.default_rng(3).uniform(0, 6, (30, 2))
    for ring in scribbles(on_grid=False):
        spokes = (ring[None] - points[:, None]) @ [1, 1j]
        turns = np.round(np.angle(spokes[:, 1:] / spokes[:, :-1]).sum(axis=1) / (2 * np.pi))
        found = shape_fallbacks.enclosed_by(ring)
        assert [found.contains(Point(*at)) for at in points] == list(turns % 2 == 1), ring


@pytest.mark.parametrize(
    ("corners", "area"),
    [
        ([(0, 0), (2, 2), (2, 0), (0, 2)], 2),
        ([(0, 0), (2, 0), (2, 2), (0, 2)] * 2, 4),
        ([(0, 0), (2, 0), (5, 0), (2, 0), (2, 2), (0, 2)], 4),
        ([(0, 0), (4, 0), (4, 4), (0, 4), (0, 0), (1, 1), (1, 3), (3, 3), (3, 1), (1, 1)], 12),
        ([(0, 0), (1, 1), (2, 2)], 0),
        ([(1, 1)] * 3, 0),
    ],
    ids=["bow tie", "drawn twice", "spike", "keyhole", "line", "point"],
)
def test_shapes_are_repaired_without_make_valid(corners, area, monkeypatch):
    monkeypatch.delattr(validation, "make_valid", raising=False)
    assert shapes.plane_area(shapes.repaired([[closed(corners)]])) == pytest.approx(area)


@pytest.fixture
def without_vectorized(monkeypatch):
    monkeypatch.delattr(shapely, "contains_xy", raising=False)
    monkeypatch.setattr(shapes, "_vectorized", lambda: None)


@pytest.mark.parametrize("pairs_at_once", [50, 1_000_000])
def test_points_in_polygons_without_vectorized(pairs_at_once, without_vectorized, monkeypatch):
    monkeypatch.setattr(shape_fallbacks, "_PAIRS_AT_ONCE", pairs_at_once)
    rng = np.random.default_rng(5)
    # Half of the points are on the grid, and so on edges, at corners or level with them.
    x, y = np.concatenate([rng.integers(0, 17, (2, 8, 10)) / 2, rng.uniform(0, 8, (2, 8, 10))], 1)
    frame = Polygon(rectangle(0, 0, 8, 8, 1), [rectangle(1, 1, 7, 7, 1)])
    for _ in range(15):
        diamonds = [
            Polygon(at + closed([(1, 0), (0, 1), (-1, 0), (0, -1)]))
            for at in rng.integers(2, 7, (5, 2))
        ]
        ground = unary_union([frame, *diamonds])
        expected = np.vectorize(lambda *at, ground=ground: ground.contains(Point(*at)))(x, y)
        assert 0 < expected.sum() < expected.size
        assert shapes.contains(prep(ground), x, y).tolist() == expected.tolist()


def test_no_points_and_no_polygons_without_vectorized(without_vectorized):
    square, none = prep(Polygon(rectangle(0, 0, 2, 2, 1))), np.empty(0)
    assert shapes.contains(square, none, none).shape == (0,)
    x, y = np.array([1, np.nan, 1]), np.array([1, 1, np.nan])
    assert shapes.contains(square, x, y).tolist() == [True, False, False]
    assert shapes.contains(prep(Polygon()), x, y).tolist() == [False] * 3
