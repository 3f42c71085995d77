import warnings

import pytest
from support.terrain import Dem

from radiozones import api


@pytest.fixture(autouse=True)
def _quiet():
    """The tests of warnings record them."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", api.RadioZonesWarning)
        yield


@pytest.fixture(scope="session")
def hills():
    dem = Dem.rough(15, 50, cell=(1 / 300, 1 / 300), size=(420, 300))
    dem.heights = (dem.heights / 10).round()
    return dem


@pytest.fixture(scope="session")
def dem_file(hills, tmp_path_factory):
    return hills.write(tmp_path_factory.mktemp("dem") / "hills.tif")


@pytest.fixture(scope="session")
def terrain(dem_file):
    return api.Terrain(dem_file)
