import math
from itertools import combinations

import numpy as np
import pytest
from shapely.geometry import MultiPoint
from shapely.ops import unary_union
from support.geometry import circle
from support.terrain import GEOD

from radiozones.algorithms.engine.errors import RadioZonesError
from radiozones.algorithms.engine.geometry.shapes import to_shapely
from radiozones.algorithms.engine.regular import clusters, pattern
from radiozones.algorithms.engine.regular.network import Lattice

# The paper's Table 4.1, by a and b; and the cluster sizes of its Table 4.2.
RHOMBIC = {
    1: dict(zip(range(1, 13), (3, 7, 13, 21, 31, 43, 57, 73, 91, 111, 133, 157))),
    2: {3: 19, 5: 39, 7: 67, 9: 103, 11: 147},
    3: {4: 37, 5: 49, 7: 79, 8: 97, 10: 139, 11: 163},
    4: {5: 61, 7: 93, 9: 133, 11: 181},
    5: {6: 91, 7: 109, 8: 129, 9: 151, 11: 201, 12: 229},
    6: {7: 127, 11: 223},
}
UNIVERSAL = [1, 3, 4, 7, 9, 12, 13, 16, 19, 21, 25, 27]
SIZES = [size for size in range(1, 150) if clusters.shifts(size)]


def test_the_papers_tables():
    found = {}
    for size in range(3, 260):
        for b, a in clusters.shifts(size):
            if math.gcd(a, b) == 1 and a <= 6 and b <= 12:
                found.setdefault(a, {})[b] = size
    assert found == RHOMBIC and SIZES[:12] == UNIVERSAL
    for size in UNIVERSAL:
        assert pattern.of_cluster(size).distances(0)[0] == pytest.approx(math.sqrt(size))


def test_the_papers_triad():
    own = pattern.of_cluster(19)
    assert own.triad == pattern.of_cluster(19, (1, 4, 9)).triad == (3, 2, 14)
    assert own.place(np.array([1, 0, 3]), np.array([0, -1, 2])).tolist() == [2, 3, 0]


def test_a_distance_that_is_just_met_needs_no_larger_cluster():
    assert [clusters.cluster_for(30 * math.sqrt(21) + km, 30) for km in (0, 0.01)] == [7, 9]


@pytest.mark.parametrize(("size", "nearest"), [(2, "1 and 3"), (10, "9 and 12"), (20, "19 and 21")])
def test_an_impossible_cluster_names_its_neighbours(size, nearest):
    with pytest.raises(RadioZonesError, match=nearest):
        pattern.of_cluster(size)


@pytest.mark.parametrize("size", SIZES)
def test_every_pattern_against_all_pairs_of_a_patch(size):
    programmes, side = 1 + size % 3, 2 * math.isqrt(size) + 5
    one, (x, y) = pattern.of_cluster(size), np.mgrid[:side, -3 : side - 3].reshape(2, -1)
    own = (
        pattern.in_one_grid(one, programmes, ()) if size % 2 else pattern.in_blocks(one, programmes)
    )
    channels, places = (
        own.channels[own.place(x, y)].ravel(),
        (x + y * np.exp(1j * np.pi / 3)).repeat(programmes),
    )
    apart, steps = np.abs(places[:, None] - places), np.abs(channels[:, None] - channels)
    np.fill_diagonal(apart, np.inf)
    assert set(channels) == set(range(size * programmes))
    assert apart[steps == 0].min() == pytest.approx(math.sqrt(size))
    assert own.distances(3) == pytest.approx(
        [apart[steps == k].min(initial=np.inf) for k in range(4)]
    )
    assert size < 12 or size == 21 or one.distances(1)[1] > 1


def test_forbidden_steps_bind_even_at_the_cost_of_the_rhombus():
    for size, forbidden in ((21, (1, 4)), (12, (1, 4)), (16, (1, 2)), (31, (1, 5, 9, 10))):
        assert not pattern.of_cluster(size, forbidden).clashes(forbidden)
    assert pattern.of_cluster(7, (1,)).distances(0)[0] == pytest.approx(3**0.5)
    assert pattern.of_cluster(3, (1,)) is None


@pytest.mark.parametrize("seed", range(10))
def test_a_lattice_has_no_hole_and_is_true_on_the_ground(seed):
    rng, lat = np.random.default_rng(seed), [56, 0, -70][seed % 3]
    rim = circle(40, lat, 170, 12)[rng.permutation(12)[:7]]
    ring = np.array(MultiPoint(rim.tolist()).convex_hull.exterior.coords)
    radius_km, size = rng.uniform(8, 25), rng.choice(UNIVERSAL[1:7])
    lattice = Lattice.over([[[ring]]], radius_km, rng.uniform(0, 360))
    inside = rng.dirichlet(np.full(len(ring), 0.3), 500) @ ring
    sites = lattice.lon_deg, lattice.lat_deg
    apart_m = GEOD.inv(*np.array(np.broadcast_arrays(*inside.T[..., None], *sites)))[2]
    assert apart_m.min(axis=1).max() <= 1000 * radius_km * (1 + 1e-6)
    cells = unary_union([to_shapely(lattice.cell(site)) for site in range(len(lattice))])
    assert cells.geom_type == "Polygon" and not cells.interiors
    own = pattern.of_cluster(int(size))
    a, b = np.array(list(combinations(range(len(lattice)), 2))).T
    km = GEOD.inv(sites[0][a], sites[1][a], sites[0][b], sites[1][b])[2] / 1000
    dx, dy = lattice.x[a] - lattice.x[b], lattice.y[a] - lattice.y[b]
    assert km == pytest.approx(radius_km * np.sqrt(3 * (dx * dx + dx * dy + dy * dy)), rel=1e-3)
    place = own.place(lattice.x, lattice.y)
    assert lattice.reuse_km(own) == pytest.approx(km[place[a] == place[b]].min())
    assert lattice.reuse_km(own) == pytest.approx(radius_km * math.sqrt(3 * size), rel=1e-3)
