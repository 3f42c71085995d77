import os
import sys
from pathlib import Path

import pytest

TESTS = Path(__file__).parent
sys.path[:0] = [str(TESTS), str(TESTS.parent / "scripts")]

# Each worker has a core, and BLAS's waiting threads would spin on the others'.
if "PYTEST_XDIST_WORKER" in os.environ:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import bootstrap  # noqa: E402

bootstrap.load_package()


def pytest_addoption(parser):
    parser.addoption("--require-data", action="store_true", help="fail without the test data")
    parser.addoption("--long", action="store_true", help="run the tests marked long too")


def pytest_collection_modifyitems(config, items):
    """The long ones come first, so that the workers end together."""
    long = [item for item in items if item.get_closest_marker("long")]
    items[:] = [item for item in items if not item.get_closest_marker("long")]
    if config.getoption("--long"):
        items[:0] = long
    else:
        config.hook.pytest_deselected(items=long)


@pytest.fixture(scope="session")
def data(request):
    if not bootstrap.DATA.is_dir():
        stop = pytest.fail if request.config.getoption("--require-data") else pytest.skip
        stop(f"the public test data is not in {bootstrap.DATA}; set RADIOZONES_DATA")
    return bootstrap.DATA


@pytest.fixture(scope="session")
def plugin():
    yield bootstrap.start_qgis()
    bootstrap.stop_qgis()


@pytest.fixture(params=["rasterio", "gdal"])
def raster_library(request, monkeypatch):
    """The standard Windows installer has no rasterio."""
    from radiozones.algorithms.engine.terrain import raster_io

    if request.param == "gdal":
        pytest.importorskip("osgeo.gdal")
    library = raster_io._Gdal if request.param == "gdal" else raster_io._Rasterio
    monkeypatch.setattr(raster_io, "library", lambda: library)
    raster_io.crs_info.cache_clear()


@pytest.fixture(scope="session")
def curves_file(data):
    return data / "itu" / "p1546" / "curves.csv"
