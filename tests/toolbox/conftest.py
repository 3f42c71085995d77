import pytest
from support.geometry import rectangle, wkt
from support.layers import layer
from support.terrain import Dem


@pytest.fixture(autouse=True)
def _qgis(plugin):
    """Every test here runs in QGIS."""


@pytest.fixture(scope="session")
def plain_at_100_m(tmp_path_factory):
    return Dem.flat(15, 50, size=(1200, 900)).write(tmp_path_factory.mktemp("dem") / "plain.tif")


@pytest.fixture
def halves():
    """West of 15° E the weight is 1, and east of it 3."""
    rows = [
        {"at": wkt(rectangle(13, 48, 15, 52)), "name": "West", "weight": 1.0},
        {"at": wkt(rectangle(15, 48, 17, 52)), "name": "East", "weight": 3.0},
    ]
    return layer(rows, "Polygon", name="districts")
