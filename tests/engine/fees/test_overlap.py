"""Against GEOS, which builds the intersection itself."""

import numpy as np
import pytest
from shapely.geometry import Point, Polygon, box
from shapely.ops import unary_union

from radiozones.algorithms.engine.fees import overlap
from radiozones.algorithms.engine.geometry.shapes import from_shapely, mapped


def star(rng):
    turn = np.linspace(0, 2 * np.pi, rng.integers(5, 700), endpoint=False)
    radius = 5 + 3 * np.sin(rng.integers(1, 9) * turn) + rng.uniform(0, rng.random() * 2, len(turn))
    outline = np.column_stack([radius * np.cos(turn), radius * np.sin(turn)]) + rng.uniform(
        -5, 5, 2
    )
    return Polygon(outline).difference(Point(rng.uniform(-5, 5, 2)).buffer(rng.uniform(0.1, 3)))


def blocks(rng):
    """On a lattice: shared edges, upright edges and touching corners everywhere."""
    return unary_union([box(x, y, x + 1, y + 1) for x, y in rng.integers(0, 9, (55, 2)).tolist()])


@pytest.mark.parametrize("make", [star, blocks])
@pytest.mark.parametrize("seed", range(12))
def test_shared_areas(make, seed, monkeypatch):
    rng = np.random.default_rng(seed)
    if seed % 2:
        monkeypatch.setattr(overlap, "_PAIRS_AT_ONCE", 50)
    zone = make(rng)
    others = [make(rng) for _ in range(4)] + [zone, box(-50, -50, 50, 50), box(40, 0, 41, 1)]
    shapes = [mapped(from_shapely(o), lambda ring: ring[:: rng.choice([-1, 1])]) for o in others]
    found = overlap.Borders(shapes).shared_areas(from_shapely(zone))
    np.testing.assert_allclose(found, [zone.intersection(o).area for o in others], atol=1e-9)
