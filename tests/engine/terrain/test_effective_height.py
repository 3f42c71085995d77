import zipfile

import numpy as np
import pytest
from support.terrain import Dem

from radiozones.algorithms.engine.errors import CancelledError, RadioZonesError
from radiozones.algorithms.engine.progress import Progress
from radiozones.algorithms.engine.stations import Stations
from radiozones.algorithms.engine.terrain import methods
from radiozones.algorithms.engine.terrain.effective_height import HeightSettings, effective_heights
from radiozones.algorithms.engine.terrain.reader import Terrain

ALL = slice(None)
FINE = {"cell": (80, 80), "size": (600, 600)}
PLACES = {
    "mid-latitudes": (14.3, 50.1, {}),
    "70N, non-square cells": (25.2, 70.0, {"cell": (1 / 400, 1 / 1200)}),
    "86S": (30.0, -86.0, {"cell": (1 / 60, 1 / 1200)}),
    "Greenwich": (0.0, 51.48, {"size": (900, 600)}),
    "equator": (-0.01, 0.01, {}),
    "UTM far from its meridian": (29.0, 55.0, {"crs": "EPSG:32633", **FINE}),
    "UTM over the date line": (179.98, -17.0, {"crs": "EPSG:32760", **FINE}),
    "another datum": (-3.2, 55.5, {"crs": "EPSG:27700", **FINE}),
    "around the pole": (40.0, -89.95, {"crs": "EPSG:3031", **FINE}),
    "rotated": (15.0, 50.0, {"crs": "EPSG:32633", "turn": 25, **FINE}),
}


def heights(paths, lon, lat, progress=Progress(), **settings):  # noqa: B008
    with Terrain(paths) as terrain:
        stations = Stations(np.atleast_1d(lon), np.atleast_1d(lat), mast_m=50)
        return effective_heights(stations, terrain, HeightSettings(**settings), progress)


def assert_plain(paths, dem, lon, lat):
    found = heights(paths, lon, lat)
    assert found.statuses.text(0) == "ok"
    np.testing.assert_allclose(found.heff_m.values[0], dem.plain_heff(lon, lat, 50), atol=0.02)


@pytest.mark.parametrize("place", PLACES)
def test_matches_the_plain_calculation(place, tmp_path, raster_library):
    lon, lat, layout = PLACES[place]
    dem = Dem.rough(lon, lat, **layout)
    assert_plain([dem.write(tmp_path / "dem.tif")], dem, lon + 0.0123, lat - 0.0077)


@pytest.mark.parametrize("shared_cells", [0, 1])
def test_interpolates_across_the_corner_of_four_tiles(shared_cells, tmp_path):
    dem = Dem.rough(15, 50)
    halves = slice(0, 350 + shared_cells), slice(350, None)
    tiles = [dem.part(rows, cols) for rows in halves for cols in halves]
    assert_plain([t.write(tmp_path / f"{n}.tif") for n, t in enumerate(tiles)], dem, 15.0001, 50)


@pytest.mark.parametrize("lon", [179.9999, -179.9999, 179.95])
def test_tiles_on_both_sides_of_the_date_line(lon, tmp_path):
    dem = Dem.rough(180, -17)
    west, east = dem.part(ALL, slice(0, 350)), dem.part(ALL, slice(350, None), shift_x=-360)
    assert_plain([west.write(tmp_path / "w.tif"), east.write(tmp_path / "e.tif")], dem, lon, -17)


def test_longitudes_from_0_to_360(tmp_path):
    dem = Dem.rough(350, 40)
    assert_plain([dem.write(tmp_path / "dem.tif")], dem, -10, 40)


def test_a_pole_inside_a_raster_in_degrees(tmp_path):
    dem = Dem.rough(0, 89.8, cell=(0.5, 0.001), size=(720, 400))
    _, lat = dem.affine * (0.5, np.arange(400) + 0.5)
    dem.heights[:] = 2000 - 3000 * (90 - lat[:, None])
    lon = 0.0
    expected = dem.plain_heff(lon, 89.95, 50)
    found = heights([dem.write(tmp_path / "dem.tif")], lon, 89.95).heff_m.values[0]
    assert not np.isnan(found).any()
    known = ~np.isnan(expected)  # the plain calculation does not wrap round the raster's edge
    assert known.sum() > 25
    np.testing.assert_allclose(found[known], expected[known], atol=0.02)


@pytest.mark.parametrize(
    ("stored", "metres"),
    [
        ({"unit": "ft"}, lambda h: h * 0.3048),
        ({"unit": "US survey foot"}, lambda h: h * 1200 / 3937),
        ({"scale": 0.1, "offset": 250}, lambda h: h * 0.1 + 250),
        ({"scale": 2, "offset": -5, "unit": "foot"}, lambda h: (h * 2 - 5) * 0.3048),
    ],
)
def test_scale_offset_and_feet(stored, metres, tmp_path, raster_library):
    dem = Dem.rough(15, 50)
    path = dem.write(tmp_path / "dem.tif", "int16", **stored)
    dem.heights = metres(dem.heights)
    assert_plain([path], dem, 15, 50)


def test_zipped_tiles_and_a_vrt(tmp_path, raster_library):
    gdal = pytest.importorskip("osgeo.gdal")

    dem = Dem.rough(15, 50)
    north = dem.part(slice(0, 350), ALL).write(tmp_path / "north.tif")
    south = dem.part(slice(350, None), ALL).write(tmp_path / "south.tif")
    gdal.BuildVRT(str(tmp_path / "all.vrt"), [north, south]).FlushCache()
    with zipfile.ZipFile(tmp_path / "both.zip", "w") as archive:
        archive.write(north, "tiles/north.tif")
        archive.write(south, "south.tif")
    for path in (tmp_path / "all.vrt", tmp_path / "both.zip", f"/vsizip/{tmp_path}/both.zip"):
        assert_plain([path], dem, 15, 50)


@pytest.mark.parametrize(
    ("method", "radials", "distances_km"),
    [
        (methods.FOUR_DIRECTIONS, 4, np.arange(3, 16)),
        (methods.FCC_HAAT, 8, np.linspace(3, 16, 131)),
        (methods.HeightMethod(72, 0, 19.5, 0.25), 72, np.linspace(0, 19.5, 79)),
        (methods.HeightMethod(1, 0, 16, 1), 1, np.arange(17)),
    ],
)
def test_each_method_takes_its_own_samples(method, radials, distances_km, tmp_path):
    dem = Dem.rough(15, 50)
    found = heights([dem.write(tmp_path / "dem.tif")], 15, 50, method=method).heff_m.values[0]
    np.testing.assert_allclose(found, dem.plain_heff(15, 50, 50, radials, distances_km), atol=0.02)


@pytest.mark.parametrize("method", [(7, 3, 15, 1), (8, 15, 3, 1), (8, 3, 15, 0), (8, 3, 500, 1)])
def test_impossible_methods_are_refused(method):
    with pytest.raises(RadioZonesError, match=r"Choose|Give"):
        methods.HeightMethod(*method)


def test_a_spike_at_2_9_km_and_a_lift_of_1000_m_change_nothing(tmp_path):
    dem = Dem.rough(15, 50, cell=(1 / 2400, 1 / 3600), size=(1100, 1100))
    before = heights([dem.write(tmp_path / "a.tif")], 15, 50).heff_m.values
    ring = np.abs(dem.from_point(15, 50)[1] - 2.9) < 0.03
    assert ring.sum() > 1000
    dem.heights[ring] += 5000
    assert (heights([dem.write(tmp_path / "b.tif")], 15, 50).heff_m.values == before).all()
    dem.heights += 1000
    after = heights([dem.write(tmp_path / "c.tif")], 15, 50).heff_m.values
    np.testing.assert_allclose(after, before, atol=0.002)


def test_pavliouks_table_8(tmp_path):
    table_m = [
        [250, 240, 220, 230, 240, 260, 260, 280, 280, 280, 290, 300, 320],  # north
        [300, 300, 290, 280, 270, 260, 250, 230, 220, 210, 200, 200, 200],  # east
        [240, 220, 180, 180, 160, 140, 120, 120, 110, 100, 100, 80, 60],  # south
        [240, 220, 200, 170, 160, 180, 200, 250, 250, 240, 200, 180, 140],  # west
    ]
    dem = Dem.flat(37, 55, size=(900, 500))
    azimuth, km = dem.from_point(37, 55)
    step = np.clip(np.round(km).astype(int) - 3, 0, 12)
    dem.heights[:] = np.array(table_m)[np.round(azimuth / 90).astype(int) % 4, step]
    found = heights([dem.write(tmp_path / "dem.tif")], 37, 55, method=methods.FOUR_DIRECTIONS)
    np.testing.assert_allclose(found.terrain_m[0], [265.4, 246.9, 139.2, 202.3], atol=0.05)
    assert found.terrain_m.mean() == pytest.approx(213.5, abs=0.05)


def test_the_example_of_the_fcc_rule(tmp_path):
    dem = Dem.flat(-100, 40)
    azimuth, km = dem.from_point(-100, 40)
    radial_m = np.array([120, 255, 185, 90, -10, -85, 40, 85])[
        np.round(azimuth / 45).astype(int) % 8
    ]
    dem.heights[:] = np.where(km < 1, 500, 550 - radial_m)
    found = heights([dem.write(tmp_path / "dem.tif")], -100, 40, method=methods.FCC_HAAT)
    assert found.heff_m.mean()[0] == pytest.approx(85, abs=0.01)


def test_neither_threads_nor_neighbours_change_a_result(tmp_path):
    paths = [Dem.rough(15, 50, size=(1400, 1000)).write(tmp_path / "dem.tif")]
    lon, lat = np.random.default_rng(2).uniform([14.7, 49.8], [15.3, 50.2], (600, 2)).T
    one, four = (heights(paths, lon, lat, Progress(threads=n)).heff_m.values for n in (1, 4))
    assert (one == four).all()
    assert (heights(paths, lon[7], lat[7]).heff_m.values[0] == one[7]).all()


def test_cancel_stops_the_calculation(tmp_path):
    with pytest.raises(CancelledError):
        paths = [Dem.rough(15, 50).write(tmp_path / "dem.tif")]
        heights(paths, 15, 50, Progress(is_cancelled=lambda: True))


class TestMissingTerrain:
    def test_the_edge_is_named_with_the_tile_to_add(self, tmp_path):
        path = Dem.flat(14.5, 50.5, size=(1200, 1200)).write(tmp_path / "dem.tif")
        found = heights([path], 14.5, 50.92)  # 8.9 km from the northern edge
        lost = np.flatnonzero(np.isnan(found.heff_m.values[0])) * 10
        # 90% of the samples reach 13.8 km, and 8.9 / cos(50°) is 13.85 km.
        assert lost.tolist() == [0, 10, 20, 30, 40, 320, 330, 340, 350]
        assert found.statuses.text(0).startswith("ok: the terrain ends within 8.9 km, and 9 of 36")
        assert "N51E014" in found.statuses.text(0)
        strict = heights([path], 14.5, 50.92, min_radials_pct=100)
        assert strict.statuses.failed[0] and np.isnan(strict.heff_m.values).all()

    def test_it_is_sea_only_by_choice(self, tmp_path):
        path = Dem.flat(14.5, 50.5, size=(1200, 1200)).write(tmp_path / "dem.tif")
        found = heights([path], 14.5, 50.9205, missing_is_sea=True)  # 59 samples before the edge
        assert found.heff_m.values[0, 0] == pytest.approx(150 - 100 * 59 / 121)
        assert "sea level" in found.statuses.text(0)

    @pytest.mark.parametrize(
        ("void", "nodata"), [(-32768, -32768), (np.nan, None), (32767, None), (-9999, None)]
    )
    def test_a_void_gets_no_weight(self, void, nodata, tmp_path, raster_library):
        dem = Dem.flat(15, 50)
        holes = np.random.default_rng(3).random(dem.heights.shape) < 0.02
        holes[345:355, 345:355] = False
        dem.heights[holes] = void
        found = heights([dem.write(tmp_path / "dem.tif", nodata=nodata)], 15, 50)
        np.testing.assert_allclose(found.heff_m.values, 50, atol=1e-3)
        assert 96 < found.valid_pct.mean() < 99.5

    def test_a_large_void_costs_its_radials(self, tmp_path):
        dem = Dem.flat(15, 50)
        azimuth, km = dem.from_point(15, 50)
        dem.heights[(np.abs(azimuth - 90) < 5) & (km > 5) & (km < 8)] = np.nan
        found = heights([dem.write(tmp_path / "dem.tif")], 15, 50)
        assert np.flatnonzero(np.isnan(found.heff_m.values[0])).tolist() == [9]
        assert "voids on 1 of 36" in found.statuses.text(0)

    def test_a_collar_of_zeros_is_told_from_a_shore(self, tmp_path):
        dem = Dem.flat(15, 50, 300.0)
        dem.heights[:, 450:] = 0
        assert "padding" in heights([dem.write(tmp_path / "a.tif")], 15, 50).statuses.text(0)
        dem.heights[:, 420:450] = np.linspace(300, 0, 30)
        assert heights([dem.write(tmp_path / "b.tif")], 15, 50).statuses.text(0) == "ok"
