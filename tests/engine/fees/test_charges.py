import numpy as np
import pytest
from support.geometry import circle, geodesic_km2, rectangle
from support.terrain import GEOD

from radiozones.algorithms.engine.errors import RadioZonesError
from radiozones.algorithms.engine.fees.charges import Assignments, Tariff, charge
from radiozones.algorithms.engine.fees.territories import Category, Overlay, Territories


def territories(*polygons):
    return Territories([(Category(name, weight), [[ring]]) for name, weight, ring in polygons])


def parts_km2(ground, ring):
    overlay = ground.overlay([[ring]])
    names = [ground.categories[at].name for at in overlay.categories]
    return dict(zip(names, overlay.parts_km2), out=overlay.out_km2)


def test_the_papers_three_parts():
    radius_km = 20

    def polygon(*corners):
        """Corners are given in radii, east and north of the station."""
        closed = np.array([*corners, corners[0]])
        x, y = np.vstack([np.linspace(a, b, 50) for a, b in zip(closed, closed[1:])]).T
        ends = GEOD.fwd(
            0 * x + 37, 0 * x + 55, np.degrees(np.arctan2(x, y)), np.hypot(x, y) * radius_km * 1000
        )
        return np.column_stack(ends[:2])

    corner = np.array([0, 0.51])
    left, right = (np.array([np.sin(a), np.cos(a)]) for a in np.radians([-88, 39]))
    left, right = (corner + 3 * (end - corner) for end in (left, right))
    ground = territories(
        ("first", 3, polygon(corner, left, (-3, 3), (0, 3))),
        ("second", 2, polygon(corner, (0, 3), (3, 3), right)),
    )
    found = {k: v / radius_km**2 for k, v in parts_km2(ground, circle(37, 55, radius_km)).items()}
    print("Parts in R²:", found)
    assert found == pytest.approx({"first": 0.51, "second": 0.18, "out": 2.45}, abs=0.005)
    by_formula = (np.radians(88) - 0.51 * np.sin(np.radians(88))) / 2
    assert found["first"] == pytest.approx(by_formula, rel=1e-4)


@pytest.mark.parametrize("town_first", [True, False])
def test_the_highest_weight_takes_the_ground(town_first):
    zone, town = circle(15, 50, 30), circle(15.1, 50, 5)
    polygons = [("town", 9, town), ("district", 2, rectangle(14, 49, 16, 51)), ("park", 1, town)]
    found = parts_km2(territories(*polygons[:: 1 if town_first else -1]), zone)
    rest_km2 = geodesic_km2(zone) - geodesic_km2(town)
    assert found == pytest.approx({"town": geodesic_km2(town), "district": rest_km2, "out": 0})


def test_parts_and_the_rest_sum_to_the_zone_and_match_their_polygons():
    rng = np.random.default_rng(9)
    discs = [circle(*rng.uniform([14, 69], [16, 70]), rng.uniform(5, 30), 90) for _ in range(25)]
    ground = territories(*[(f"c{n % 7}", n % 7, disc) for n, disc in enumerate(discs)])
    zone = circle(15, 69.5, 45)
    overlay = ground.overlay([[zone]])
    assert len(overlay.categories) == 7 and overlay.out_km2 > 0
    assert overlay.parts_km2.sum() + overlay.out_km2 == pytest.approx(geodesic_km2(zone), rel=1e-5)
    for _, part_km2, shape in ground.parts([[zone]], overlay):
        drawn_km2 = sum(geodesic_km2(p[0]) - sum(map(geodesic_km2, p[1:])) for p in shape)
        assert part_km2 == pytest.approx(drawn_km2, rel=2e-4)


def charges_of(areas_km2, **tariff):
    overlays = [a if a is None else Overlay(a, np.array([], int), np.array([])) for a in areas_km2]
    ones = np.ones(len(overlays))
    return charge(Assignments(overlays, ones, ones, ones), Tariff(territories(), 1, **tariff), None)


@pytest.mark.parametrize("seed", range(10))
def test_fees_sum_to_the_revenue_to_the_cent(seed):
    rng = np.random.default_rng(seed)
    areas_km2, cents = np.exp(rng.uniform(-5, 10, rng.integers(1, 400))), int(rng.integers(1, 1e11))
    fee = charges_of([None, *areas_km2], revenue=cents / 100).fee
    assert np.isnan(fee[0])
    assert sum(round(own * 100) for own in fee[1:].tolist()) == cents
    assert np.abs(fee[1:] - cents / 100 * areas_km2 / areas_km2.sum()).max() < 0.01


def test_a_revenue_needs_something_to_charge():
    with pytest.raises(RadioZonesError, match="no price can raise"):
        charges_of([0.0], revenue=100)


@pytest.mark.parametrize("second_mhz", [8, 2])
def test_a_network_pays_once_for_shared_ground_at_the_highest_rate(second_mhz):
    rings = [rectangle(0, 0, 2, 1), rectangle(1, 0, 3, 1), rectangle(0, 0, 2, 1)]
    degree_km2, ground = (
        geodesic_km2(rectangle(0, 0, 1, 1)),
        territories(("all", 1, rectangle(-1, -1, 4, 2))),
    )
    overlays, ones = [ground.overlay([[ring]]) for ring in rings], np.ones(3)
    given = Assignments(overlays, np.array([8.0, second_mhz, 8]), ones, ones, ["net", "net", ""])
    found = charge(given, Tariff(ground), lambda rows: [[[rings[row]]] for row in rows])
    expected = [12, 12, 16] if second_mhz == 8 else [16, 2, 16]
    assert found.resource / degree_km2 == pytest.approx(expected)
