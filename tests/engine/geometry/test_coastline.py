import numpy as np
import pytest
from shapely.geometry import Point, Polygon
from shapely.prepared import prep
from support.planning import around
from support.terrain import GEOD

from radiozones.algorithms.engine.geometry.region import Region


def ragged(rng, radius_km, centre):
    turn = np.exp(2j * np.pi * np.arange(61) / 60)
    ring = np.resize(rng.uniform(0.6, 1, 60), 61) * radius_km * turn
    return around(np.column_stack([ring.real, ring.imag]), centre).round(9)[[*range(60), 0]]


@pytest.mark.parametrize("seed", range(4))
def test_each_path_has_the_share_of_sea_that_close_samples_give(seed):
    """A sea with an island, seen from the land, the water and the island."""
    rng, centre = np.random.default_rng(seed), (10, (50, 70, -35, 0)[seed])
    rings = [ragged(rng, 60, centre), ragged(rng, 15, centre)]
    sea = prep(Polygon(rings[0], rings[1:]))
    starts = around([(-80, 5), (25, 0), (0, 1)], centre)
    origin, azimuth_deg = np.arange(3).repeat(8), rng.uniform(0, 360, 24)
    azimuth_deg[:8], length_km = rng.uniform(60, 120, 8), rng.uniform(20, 150, 24)
    crossings = Region([[rings]]).coastline.crossings(
        *starts.T, np.full(3, 150.0), origin, azimuth_deg
    )
    along = (np.arange(600) + 0.5) / 600
    expected = []
    for start, azimuth, km in zip(starts[origin], azimuth_deg, length_km):
        lon, lat, _ = GEOD.fwd(*np.broadcast_arrays(*start, azimuth, 1000 * km * along))
        expected.append(np.mean([sea.contains(Point(*at)) for at in zip(lon, lat)]))
    assert np.ptp(expected) > 0.4
    assert crossings.share(np.arange(24), length_km) == pytest.approx(expected, abs=0.006)
