import tracemalloc
import zipfile

import numpy as np
import pytest
import rasterio
from support.geometry import rectangle
from support.terrain import Dem

from radiozones.algorithms.engine.errors import RadioZonesError
from radiozones.algorithms.engine.geometry.region import Region
from radiozones.algorithms.engine.stations import Stations
from radiozones.algorithms.engine.terrain.effective_height import effective_heights
from radiozones.algorithms.engine.terrain.raster_io import WGS84_WKT, write_raster
from radiozones.algorithms.engine.terrain.reader import Terrain
from radiozones.algorithms.engine.terrain.tile import DemSource

pytestmark = pytest.mark.usefixtures("raster_library")


def at(sources, *points, **options):
    with Terrain(sources, **options) as terrain:
        return terrain.heights_m(*np.array(points, dtype=float).T).tolist()


def test_random_points_of_random_tilings(tmp_path):
    rng, dem = np.random.default_rng(4), Dem.rough(15, 50, size=(1300, 1100))
    rows, cols = ([0, *sorted(rng.integers(1, 1100, 2)), None] for _ in range(2))
    tiles = [
        dem.part(slice(*r), slice(*c)) for r in zip(rows, rows[1:]) for c in zip(cols, cols[1:])
    ]
    paths = [tiles[n].write(tmp_path / f"{n}.tif") for n in rng.permutation(9)]
    points = rng.uniform([14.5, 49.6], [15.5, 50.4], (5000, 2))
    np.testing.assert_allclose(at(paths, *points), dem.at(*points.T), atol=0.001)


def test_the_first_raster_with_data_wins(tmp_path):
    holed = Dem.flat(15, 50, 1.0, size=(100, 100))
    holed.heights[40:60, 40:60] = np.nan
    paths = [
        holed.write(tmp_path / "first.tif"),
        Dem.flat(15, 50, 2.0, crs="EPSG:32633", cell=(100, 100), size=(200, 200)).write(
            tmp_path / "utm.tif"
        ),
        Dem.flat(15, 50, 3.0).write(tmp_path / "same_cells_as_first.tif"),
    ]
    found = at(paths, (15.03, 50), (15, 50), (15.1, 50), (15.25, 50), (120, -5))
    np.testing.assert_array_equal(found, [1, 2, 2, 3, np.nan])


def test_a_users_own_no_data_value_and_unit(tmp_path):
    dem = Dem.flat(15, 50, 1000.0)
    dem.heights[:, 400:] = 0
    source = DemSource(dem.write(tmp_path / "dem.tif"), nodata_ranges=((0, 0),), unit_m=0.3048)
    np.testing.assert_allclose(at([source], (15, 50), (15.2, 50)), [304.8, np.nan])


def test_a_mask_band_hides_cells(tmp_path):
    path = Dem.flat(15, 50).write(tmp_path / "dem.tif")
    with rasterio.open(path, "r+") as file:
        file.write_mask(np.indices((700, 700))[1] < 400)
    np.testing.assert_array_equal(at([path], (15, 50), (15.2, 50)), [100, np.nan])


def test_an_undeclared_void_is_reported_even_when_scaled(tmp_path):
    path = Dem.flat(15, 50, 32767).write(tmp_path / "dem.tif", "int16", scale=0.1)
    with Terrain([path]) as terrain:
        assert np.isnan(terrain.heights_m(np.array([15.0]), np.array([50.0]))).all()
        (warning,) = terrain.warnings
    assert all(part in warning for part in ("dem.tif", "32767", "no-data"))


def test_depths_are_raised_by_choice_and_a_polder_survives(tmp_path):
    paths = [Dem.flat(5, 53, -4.0).write(tmp_path / "dem.tif")]
    points, sea = ((4.9, 53), (5.1, 53)), Region([[[rectangle(4, 52, 5, 54)]]])
    assert at(paths, *points) == [-4, -4]
    assert at(paths, *points, raise_sea_floor=True) == [0, 0]
    assert at(paths, *points, raise_sea_floor=True, sea=sea) == [0, -4]


def test_a_huge_fine_raster_is_read_in_small_windows(tmp_path):
    Dem.flat(15, 50, 7.0, size=(10, 10)).write(tmp_path / "seed.tif")
    (tmp_path / "huge.vrt").write_text(
        '<VRTDataset rasterXSize="400000" rasterYSize="400000"><SRS>EPSG:32633</SRS>'
        "<GeoTransform>0, 3, 0, 6000000, 0, -3</GeoTransform>"
        '<VRTRasterBand dataType="Int16" band="1"><Offset>7</Offset></VRTRasterBand></VRTDataset>'
    )
    tracemalloc.start()
    with Terrain([tmp_path / "huge.vrt"]) as terrain:
        found = effective_heights(Stations([15, 16], [50, 51], mast_m=30), terrain)
    peak_mb = tracemalloc.get_traced_memory()[1] / 2**20
    tracemalloc.stop()
    np.testing.assert_allclose(found.terrain_m, 7)
    assert peak_mb < 250  # one station's surroundings alone are 400 MB


def test_what_is_written_is_read_back(tmp_path):
    write_raster(tmp_path / "a.tif", np.array([[1, 3.0]]), (10, 1, 0, 51, 0, -1), WGS84_WKT)
    assert at([tmp_path / "a.tif"], (11, 50.5)) == [2]


@pytest.mark.parametrize(
    ("layout", "stored", "cause"),
    [
        ({"crs": None}, {}, "no CRS"),
        ({"crs": "EPSG:2229"}, {}, "CRS is in feet"),
        ({}, {"dtype": "uint8"}, "hillshade"),
        ({}, {"unit": "fathom"}, "unknown unit 'fathom'"),
        ({"affine": rasterio.Affine(30, 0, 5e5, 0, -30, 5e6)}, {}, "do not fit its CRS"),
    ],
)
def test_a_raster_that_could_be_misread_is_refused(layout, stored, cause, tmp_path):
    dem = Dem(**{**vars(Dem.flat(15, 50, size=(9, 9))), **layout})
    with pytest.raises(RadioZonesError, match=f"Terrain 'dem.tif'.*{cause}"):
        Terrain([dem.write(tmp_path / "dem.tif", **stored)])


def test_broken_files_are_named(tmp_path):
    path = tmp_path / "dem.tif"
    Dem.rough(15, 50).write(path)
    path.write_bytes(path.read_bytes()[:500_000])
    (tmp_path / "text.zip").write_text("not a zip")
    for source in (path, tmp_path / "absent.tif", tmp_path / "text.zip"):
        with pytest.raises(RadioZonesError, match=f"'{source.name}': it cannot be read"):
            at([source], (15, 49.8))


def test_feet_declared_only_by_the_vertical_crs(tmp_path):
    gdal = pytest.importorskip("osgeo.gdal")

    dem = Dem.flat(15, 50, 1000.0, crs="EPSG:32633", cell=(90, 90), size=(9, 9))
    dem.crs = "EPSG:32633+6360"
    gdal.BuildVRT(str(tmp_path / "a.vrt"), [dem.write(tmp_path / "a.tif")]).FlushCache()
    assert at([tmp_path / "a.vrt"], (15, 50)) == pytest.approx([304.8006])


def test_an_alpha_band_hides_cells(tmp_path):
    gdal = pytest.importorskip("osgeo.gdal")

    source, warped = Dem.flat(15, 50).write(tmp_path / "a.tif", "int16"), str(tmp_path / "b.tif")
    gdal.Warp(warped, source, dstAlpha=True, outputBounds=(14.5, 49.8, 16, 50.2)).FlushCache()
    np.testing.assert_array_equal(at([warped], (15, 50), (15.8, 50)), [100, np.nan])


def test_only_heights_are_taken_from_a_zip(tmp_path):
    def packed(other_name):
        with zipfile.ZipFile(tmp_path / f"{other_name}.zip", "w") as archive:
            archive.write(Dem.flat(15, 50, 9.0).write(tmp_path / "a.tif"), f"{other_name}.tif")
            archive.write(Dem.flat(15, 50).write(tmp_path / "b.tif"), "x_dem.tif")
        return [archive.filename]

    assert at(packed("x_num"), (15, 50)) == [100]
    with pytest.raises(RadioZonesError, match="several rasters of the same area"):
        at(packed("slope"), (15, 50))
