"""The quick way to the terrain of long paths, against a geodesic and a height for every sample."""

import numpy as np
import pytest
from support.terrain import Dem

from radiozones.algorithms.engine.progress import SILENT
from radiozones.algorithms.engine.terrain import pages
from radiozones.algorithms.engine.terrain.long_paths import LongPaths
from radiozones.algorithms.engine.terrain.reader import Terrain


@pytest.mark.parametrize("site", [(15, 50), (179.9, -40), (20, 78)])
@pytest.mark.parametrize("most_pages", [1000, 3])
def test_heights_are_those_of_each_sample_by_itself(site, most_pages, tmp_path, monkeypatch):
    monkeypatch.setattr(pages, "_MOST_PAGES", most_pages)
    rng, dem = np.random.default_rng(1), Dem.flat(*site, cell=(0.002, 0.001), size=(900, 900))
    dem.heights = rng.uniform(100, 140, (900, 900))
    azimuth_deg, length_km = rng.uniform(0, 360, (40, 1)), rng.uniform(1, 120, (40, 1))
    paths, along = LongPaths(site, azimuth_deg, length_km), np.tile(np.linspace(0, 1, 300), (40, 1))
    with Terrain([dem.write(tmp_path / "noise.tif")]) as terrain:
        found_m = paths.heights_m(terrain, along, SILENT)
        expected_m = terrain.heights_m(*paths.lonlat_deg(along))
    assert 0.02 < np.isnan(expected_m).mean() < 0.9
    assert found_m == pytest.approx(expected_m, abs=0.1, nan_ok=True)
