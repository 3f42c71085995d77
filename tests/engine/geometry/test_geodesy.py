import numpy as np
from support.terrain import GEOD

from radiozones.algorithms.engine.geometry.geodesy import nearby_batches, radial_points


def test_shared_radials_land_within_3_mm_of_their_own_geodesics():
    rng = np.random.default_rng(15)
    lon, lat = rng.uniform([-180, -90], [180, 90], (2000, 2)).T
    azimuths, km = np.arange(0.0, 360, 30), np.array([3.0, 15.0])
    starts = lon[:, None, None], lat[:, None, None]
    exact = GEOD.fwd(*np.broadcast_arrays(*starts, azimuths[:, None], km * 1000))[:2]
    assert GEOD.inv(*radial_points(lon, lat, azimuths, km), *exact)[2].max() < 0.003


def test_batches_hold_each_point_once_and_only_neighbours():
    lon, lat = np.random.default_rng(16).uniform([177, 60], [183, 63], (900, 2)).T
    batches = nearby_batches((lon + 180) % 360 - 180, lat, 50, 100)
    assert sorted(np.concatenate(batches)) == list(range(900))
    for rows in batches:
        first = np.full(len(rows), rows[0])
        assert len(rows) <= 50
        assert GEOD.inv(lon[first], lat[first], lon[rows], lat[rows])[2].max() < 100e3 * 3**0.5
