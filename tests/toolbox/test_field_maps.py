"""Fields on maps, at points and along profiles, on made-up terrain."""

import math
import re

import numpy as np
import pytest
import rasterio
from qgis.core import QgsGeometry, QgsPointXY, QgsRasterLayer
from support.checks import paired
from support.geometry import rectangle, wkt
from support.layers import FM, Log, layer, refusal, rows_of, run, run_rows
from support.planning import around, box
from support.rasters import at_points, sampled, scattered, values_of
from support.terrain import GEOD, Dem

from radiozones.algorithms.engine.propagation.p1812.model import P1812
from radiozones.algorithms.engine.propagation.p1812.path import Profiles

TV = {"service": "dvbt", "freq_mhz": 600.0, "erp_kw": 1.0, "mast_m": 100.0}
P1546_, P1812_ = 1, 2


def hills(lon=15, lat=50):
    dem = Dem.flat(lon, lat, cell=(1 / 1200 / math.cos(math.radians(lat)), 1 / 1200))
    row, col = np.indices(dem.heights.shape)
    dem.heights = np.maximum(90 + 90 * np.sin(col / 19) + 70 * np.cos(row / 13 + col / 40), 0)
    return dem


def towards(azimuth, km, start=(15, 50)):
    return GEOD.fwd(*np.broadcast_arrays(*start, azimuth, 1000.0 * np.asarray(km)))[:2]


@pytest.mark.parametrize("lat", [50, 78])
def test_a_point_has_the_field_of_its_own_profile(lat, tmp_path):
    """The profile is made here; the model is the one that the ITU's cases check."""
    dem, start = hills(15, lat), (15, lat)
    given = {"INPUT": layer([{"at": start, **TV, "erp_kw": 10.0}]), "MODEL": P1812_, "TIME_PCT": 1}
    azimuths, lengths_km = [10, 100, 200, 300], [2.05, 11.11, 19.99, 28.33]
    found = at_points(
        *towards(azimuths, lengths_km, start), DEM=dem.write(tmp_path / "a.tif"), **given
    )
    for azimuth, length_km, field_dbu in paired(azimuths, lengths_km, found):
        km, model = np.linspace(0, length_km, math.ceil(length_km * 10) + 1), P1812()
        lons, lats = towards(azimuth, km, start)
        profile = Profiles(km[None], dem.at(lons, lats)[None], 0.0, None)
        path = profile.path((100, 10), np.median(lats), model.radii_km(1))
        assert field_dbu == pytest.approx(model.path_field_dbu(path, 600, 1, False) + 10, abs=0.01)


@pytest.mark.parametrize("case", ["plain", "P.1546", "1%", "sea", "clutter", "arctic", "UTM"])
def test_the_map_agrees_with_points(case, tmp_path):
    at = (15, 78) if case == "arctic" else (15, 50)
    dem, cover = hills(*at), hills(*at)
    cover.heights = np.where(cover.heights > 120, 10, 30)
    station = {"at": at, **TV, "beam_deg": 120.0, "azimuth": 70.0}
    given = {"INPUT": layer([station]), "DEM": dem.write(tmp_path / "a.tif"), "MODEL": P1812_}
    given |= {
        "P.1546": {"MODEL": P1546_},
        "1%": {"TIME_PCT": 1},
        "sea": {"SEA": layer([{"at": wkt(rectangle(15.03, 49, 16, 51))}], "Polygon")},
        "clutter": {"CLUTTER": cover.write(tmp_path / "c.tif", "uint8"), "CLUTTER_CLASSES": 1},
        "UTM": {"INPUT": layer([{**station, "at": (5e5, 5538630.7)}], crs="EPSG:32633")},
    }.get(case, {})
    path = run("fieldstrength", RADIUS_KM=25, CELL_M=90, **given)["OUTPUT"]
    points = scattered(*at, 24.8, 400)
    apart_db = np.abs(sampled(path, *points) - at_points(*points, **given))
    assert np.median(apart_db) < 0.75 and np.percentile(apart_db, 90) < 3.5


def map_less_points_db(radius_km, cell_m, **given):
    path = run("fieldstrength", RADIUS_KM=1.1 * radius_km, CELL_M=cell_m, **given)["OUTPUT"]
    points = scattered(15, 50, radius_km, 200)
    return sampled(path, *points) - at_points(*points, **given)


@pytest.mark.parametrize(("hill_m", "time_pct"), [(0, 50), (0, 1), (150, 50)])
@pytest.mark.parametrize("freq_mhz", [50.0, 100.0, 200.0])
def test_open_ground_intrudes_on_a_clear_vhf_path(hill_m, time_pct, freq_mhz, tmp_path):
    dem = Dem.flat(15, 50)
    dem.heights = 100 + hill_m * np.exp(-(dem.from_point(15, 50)[1] ** 2))
    given = {"INPUT": layer([{"at": (15, 50), **TV, "freq_mhz": freq_mhz, "mast_m": 50.0}])}
    given |= {"DEM": dem.write(tmp_path / "a.tif"), "MODEL": P1812_, "TIME_PCT": time_pct}
    assert np.percentile(np.abs(map_less_points_db(22, 90, **given)), 95) < 0.3


@pytest.mark.parametrize("cell_m", [10, 50, 100, 101, 150])
@pytest.mark.parametrize("mast_m", [8.0, 100.0])
def test_the_loss_in_clutter_does_not_depend_on_the_cell(cell_m, mast_m, plain_at_100_m, tmp_path):
    given = {"INPUT": layer([{"at": (15, 50), **TV, "mast_m": mast_m}]), "DEM": plain_at_100_m}
    given |= {"CLUTTER": Dem.flat(15, 50, 10).write(tmp_path / "c.tif", "uint8"), "MODEL": P1812_}
    apart_db = map_less_points_db(4, cell_m, CLUTTER_CLASSES=1, RX_HEIGHT_M=1.5, **given)
    assert np.median(np.abs(apart_db)) < 0.3


def test_the_file_and_its_best_server(plain_at_100_m, tmp_path, raster_library):
    """In free space, a station four times as strong wins until it is twice as far."""
    ends = [(15, 50), towards(90, 15)]
    stations = layer(
        [{"at": ends[0], **TV, "id": 7, "erp_kw": 4.0}, {"at": ends[1], **TV, "id": 3}]
    )
    paths = {"OUTPUT": str(tmp_path / "f.tif"), "SERVER": str(tmp_path / "s.tif")}
    run("fieldstrength", INPUT=stations, DEM=plain_at_100_m, MODEL=5, RADIUS_KM=20, **paths)
    assert sampled(paths["SERVER"], *towards(90, [9.8, 10.2])).tolist() == [7, 3]
    near, far = sampled(paths["OUTPUT"], *towards(320, [10, 20.3]))
    assert near == pytest.approx(106.9 - 20 + 6.02, abs=0.1) and np.isnan(far)
    with rasterio.open(paths["OUTPUT"]) as file:
        assert file.profile["tiled"] and file.compression and file.nodata == -9999
    kinds = [QgsRasterLayer(own) for own in paths.values()]
    assert [own.renderer().type() for own in kinds] == ["singlebandpseudocolor", "paletted"]


def test_missing_terrain_is_no_data_and_a_warning(tmp_path):
    dem = Dem.flat(15, 50, size=(400, 600))
    dem.heights[200:230, 170:230] = -32768
    given = {"INPUT": layer([{"at": (15, 50), **TV}]), "MODEL": P1812_, "log": (log := Log())}
    given["DEM"], points = dem.write(tmp_path / "a.tif", nodata=-32768), towards([180, 0, 90], 15)
    found = sampled(run("fieldstrength", RADIUS_KM=20, **given)["OUTPUT"], *points)
    assert np.isnan(found).tolist() == [False, True, True] and "terrain is missing for" in log
    assert np.isnan(at_points(*points, **given)).tolist() == [False, True, True]
    assert "taken as flat, at 0 m" not in log
    found = sampled(run("fieldstrength", RADIUS_KM=20, MISSING=1, **given)["OUTPUT"], *points)
    assert not np.isnan(found).any() and "taken as flat, at 0 m" in log
    assert "terrain is missing for" in run_rows("servicezones", **given)[0]["status"]


def test_a_raster_too_large_names_a_cell_that_fits(plain_at_100_m):
    given = {"INPUT": layer([{"at": (15, 50), **TV}]), "DEM": plain_at_100_m}
    message = refusal("fieldstrength", RADIUS_KM=100, CELL_M=5, **given)
    assert "limit is 100 million" in message and "cells of 21 m or more" in message


def test_a_failed_write_leaves_the_earlier_files(plain_at_100_m, tmp_path):
    earlier = tmp_path / "f.tif"
    earlier.write_text("earlier")
    given = {"INPUT": layer([{"at": (15, 50), **TV}]), "DEM": plain_at_100_m, "RADIUS_KM": 3}
    assert refusal("fieldstrength", OUTPUT=str(earlier), SERVER="/proc/s.tif", **given)
    assert list(tmp_path.iterdir()) == [earlier] and earlier.read_text() == "earlier"


def test_clutter_classes_can_be_edited_and_must_be_known(plain_at_100_m, tmp_path):
    given = {"INPUT": layer([{"at": (15, 50), **TV}]), "DEM": plain_at_100_m, "MODEL": P1812_}
    point, table = towards([0], 20), tmp_path / "clutter_corine.csv"
    bare = at_points(*point, **given)
    given["CLUTTER"] = Dem.flat(15, 50, 77).write(tmp_path / "c.tif", "uint8")
    assert "class 77" in refusal("fieldstrength", RADIUS_KM=2, **given)
    table.write_text("class,height_m\n77,0\n")
    assert at_points(*point, PRESETS=str(tmp_path), **given) == bare
    table.write_text("class,height_m\n77,20\n")
    assert at_points(*point, PRESETS=str(tmp_path), **given) < bare - 15


def test_locations_and_entry_loss(plain_at_100_m):
    given = {"INPUT": layer([{"at": (15, 50), **TV}]), "DEM": plain_at_100_m, "MODEL": P1812_}
    point = towards([0], 35)
    indoors = at_points(*point, LOCATION_PCT=95, SPREAD_DB=8, ENTRY_LOSS_DB=11, **given)
    assert indoors == pytest.approx(at_points(*point, **given) - 11 - 1.645 * 8, abs=0.01)


def test_the_error_against_measurements():
    free_dbu = 106.9 - 20 * np.log10([2, 5, 10, 20])
    measured = [*(free_dbu[:3] - [1, 2, 6]).tolist(), None]
    points = [{"at": at, "e": e} for at, e in zip(zip(*towards(40, [2, 5, 10, 20])), measured)]
    stations = layer([{"at": (15, 50), **FM, "id": "A"}])
    result = run("fieldatpoints", INPUT=stations, POINTS=layer(points), MODEL=5, MEASURED_FIELD="e")
    assert result["MEAN_ERROR_DB"] == pytest.approx(3, abs=0.01)
    assert result["ERROR_SPREAD_DB"] == pytest.approx(math.sqrt(7), abs=0.01)
    assert [row["server"] for row in rows_of(result["OUTPUT"])] == ["A"] * 4


@pytest.mark.parametrize("name", ["servicezones", "coordinationzones"])
def test_a_zone_by_p1812_is_the_ground_that_reaches_its_level(name, tmp_path):
    station = layer([{"at": (15, 50), **TV, "erp_kw": 1e-3, "emin_dbu": 52.0, "trig_dbu": 52.0}])
    given = {"INPUT": station, "DEM": hills().write(tmp_path / "a.tif"), "MODEL": P1812_}
    (zone,) = run_rows(name, TIME_PCT=10, **given)
    assert zone["at"].isGeosValid() and len(zone["at"].asMultiPolygon()) > 3
    points = scattered(15, 50, 20, 1500)
    margin_db = at_points(*points, TIME_PCT=10, **given) - 52
    inside = [zone["at"].contains(QgsGeometry.fromPointXY(QgsPointXY(*p))) for p in zip(*points)]
    assert np.mean(inside == (margin_db >= 0)) > 0.97
    assert zone["area_km2"] == pytest.approx(np.mean(margin_db >= 0) * math.pi * 400, rel=0.1)


def test_planning_by_p1812_reports_the_true_zones(tmp_path):
    weak = {**TV, "erp_kw": 2e-4, "emin_dbu": 56.0}
    stations = layer(
        [{"at": (15 + i / 30, 50), **weak, "freq_mhz": 500.0 + 50 * i} for i in (0, 1)]
    )
    land = layer([{"at": wkt(rectangle(14.9, 49.93, 15.1, 50.07))}], "Polygon")
    ground = rows_of(land)[0]["at"]
    given = {"DEM": hills().write(tmp_path / "a.tif"), "MODEL": P1812_}
    for name, more in (
        ("selectsites", {"COUNT": 1}),
        ("placestations", {"METHOD": 1, "TIME_LIMIT_S": 8}),
    ):
        result = run(name, INPUT=stations, TERRITORY=land, **given, **more)
        zones = [row["at"] for row in run_rows("servicezones", INPUT=result["OUTPUT"], **given)]
        share = QgsGeometry.unaryUnion(zones).intersection(ground).area() / ground.area()
        assert result["COVERAGE"] == pytest.approx(share, abs=0.003)


def placed_by_p1812(tmp_path, *rows, **more):
    weak = {**TV, "erp_kw": 2e-4, "emin_dbu": 56.0, "fixed": 0}
    given = {"DEM": hills().write(tmp_path / "a.tif"), "MODEL": P1812_}
    land = layer([{"at": wkt(rectangle(14.9, 49.93, 15.1, 50.07))}], "Polygon")
    stations, more = layer([{**weak, **own} for own in rows]), {"TIME_LIMIT_S": 8, **more}
    return run("placestations", INPUT=stations, TERRITORY=land, METHOD=1, **given, **more), given


def test_placement_by_p1812_survives_a_station_with_no_zone_where_it_stands(tmp_path):
    rows = {"at": (19, 50)}, {"at": (15, 50), "mast_m": 0.0, "fixed": 1, "freq_mhz": 700.0}
    found, _ = placed_by_p1812(tmp_path, *rows, ZONES_BEFORE="memory:")
    moved, too_low = rows_of(found["OUTPUT"])
    assert moved["moved_km"] > 250 and found["COVERAGE"] > 0.1 and "mast_m" in too_low["status"]
    assert found["ZONES_BEFORE"].featureCount() == 0


def test_placement_by_p1812_never_loses_coverage(tmp_path):
    """P.1546 would move this station to a site that P.1812 finds worse."""
    placed_by_p1812(tmp_path, {"at": (14.98, 49.99)}, log=(log := Log()))
    before, after = re.search(r"([\d.]+)% before, ([\d.]+)% after", "".join(log.lines)).groups()
    assert float(after) >= float(before)


@pytest.mark.long
def test_a_shaded_point_on_an_outline_does_not_sink_a_placements_rho(data):
    own, centre = {"service": "fm", "erp_w": 5, "mast_m": 30}, (15.2, 50.65)
    stations = [
        {"at": around([km, -15], centre), **own, "freq_mhz": mhz, "fixed": int(km < 0)}
        for km, mhz in ((-20, 100.0), (20, 100.3))
    ]
    tiles = [str(data / "dem" / "czechia" / f"N50E0{lon}.hgt") for lon in (14, 15)]
    land = layer([{"at": wkt(box(50, 30, centre=centre, shift_km=(0, -15)))}], "Polygon")
    given = {"DEM": tiles, "MODEL": P1812_}
    placed = run("placestations", INPUT=layer(stations), TERRITORY=land, METHOD=1, **given)[
        "OUTPUT"
    ]
    expected = [row["rho"] for row in run_rows("interference", INPUT=placed, **given)]
    assert [row["rho"] for row in rows_of(placed)] == pytest.approx(expected, abs=0.06)


def test_p1812_needs_a_terrain():
    assert "DEM" in refusal("servicezones", INPUT=layer([{"at": (15, 50), **TV}]), MODEL=P1812_)


def test_a_profile_over_a_smooth_earth(plain_at_100_m, tmp_path):
    """Midway on 30 km the bulge is 15² / (2 k R) km, and the Fresnel radius √(λ d) / 2."""
    points = [{"at": towards(0, 30), "rx_m": m, "name": "<b>"} for m in (100.0, 1.0)]
    stations = layer([{"at": (15, 50), **TV}, {"at": (15, 50), **TV, "mast_m": 5.0}])
    given = {"INPUT": stations, "POINTS": layer(points), "DEM": plain_at_100_m}
    result = run("pathprofile", REPORT=str(tmp_path / "r.html"), **given)
    rows, clear_m = rows_of(result["OUTPUT"]), 100 - 225e3 / (2 * 1.333 * 6371)
    assert rows[0]["clear_m"] == pytest.approx(clear_m, abs=0.01)
    assert rows[0]["fresnel"] == pytest.approx(clear_m / math.sqrt(0.49965 * 7500), abs=0.002)
    assert rows[0]["loss_db"] == pytest.approx(32.4 + 20 * math.log10(600 * 30), abs=0.1)
    assert [row["los"] for row in rows] == [1, 1, 1, 0] and result["IN_SIGHT"] == 3
    text = (tmp_path / "r.html").read_text()
    assert text.count("<svg") == 4 and "&lt;b&gt;" in text and "<b>" not in text


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32633"])
def test_the_height_map_against_the_plain_calculation(crs, tmp_path, raster_library):
    cell = (100, 100) if crs != "EPSG:4326" else (1 / 800, 1 / 1200)
    dem, log = Dem.rough(15, 50, crs, cell, (500, 500)), Log()
    path = run("effectiveheightmap", DEM=dem.write(tmp_path / "a.tif"), MAST_M=30, log=log)[
        "OUTPUT"
    ]
    found = values_of(path)
    assert np.isnan(found[0, 0]) and "too little terrain" in log
    for row, col in np.random.default_rng(5).integers(175, 325, (12, 2)):
        x, y = dem.affine * (col + 0.5, row + 0.5)
        (lon,), (lat,) = rasterio.warp.transform(crs, "EPSG:4326", [x], [y])
        assert found[row, col] == pytest.approx(dem.plain_heff(lon, lat, 30).mean(), abs=1)


def test_a_weak_station_does_not_stand_in_for_one_behind_a_void(tmp_path):
    dem = Dem.flat(15, 50)
    dem.heights[:, 400:450] = -32768
    stations = layer([{"at": (15, 50), **TV, "erp_kw": 100.0}, {"at": (15.2, 50), **TV}])
    given = {"INPUT": stations, "DEM": dem.write(tmp_path / "a.tif", nodata=-32768), "MODEL": 2}
    points = np.array([15.1, 15.198]), np.array([50.0, 50.0])
    for found in (
        sampled(run("fieldstrength", RADIUS_KM=16, **given)["OUTPUT"], *points),
        at_points(*points, **given),
    ):
        assert np.isnan(found).tolist() == [True, False]


def test_doubtful_terrain_is_named_by_every_algorithm(tmp_path):
    dem = Dem.flat(15, 50, 800.0)
    dem.heights[:, 500:] = 0
    path, points = dem.write(tmp_path / "a.tif"), layer([{"at": (15.2, 50)}, {"at": (15.4, 50)}])
    given = {"INPUT": layer([{"at": (15, 50), **TV, "site_m": 790.0, "mast_m": 5.0}]), "MODEL": 2}
    for name in ("fieldstrength", "fieldatpoints", "pathprofile", "effectiveheightmap"):
        result = run(name, DEM=path, POINTS=points, MISSING=1, log=(log := Log()), **given)
        assert "raster's padding" in log and "missing terrain was taken as" in log, name
        assert name == "effectiveheightmap" or "site_m is 790 m" in log
        if name in ("fieldatpoints", "pathprofile"):
            rows = rows_of(result["OUTPUT"])
            assert ["flat, at 0 m" in row["status"] for row in rows] == [False, True]


def test_points_have_their_own_heights(plain_at_100_m):
    given = {"INPUT": layer([{"at": (15, 50), **TV}]), "DEM": plain_at_100_m, "MODEL": P1812_}
    at = towards(0, 35)
    points = layer([{"at": at, "rx_m": m} for m in (1.5, 40.0, 0.2)])
    *rows, too_low = run_rows("fieldatpoints", POINTS=points, **given)
    for row in rows:
        typed = at_points([at[0]], [at[1]], RX_HEIGHT_M=row["rx_m"], **given)
        assert row["field_dbu"] == pytest.approx(typed[0], abs=0.01)
    assert too_low["field_dbu"] is None and "rx_m" in too_low["status"]
    ends = layer([{"at": at, "ant_amsl_m": 400.0}, {"at": at, "mast_m": 300.0}])
    above_sea, above_ground = run_rows("pathprofile", POINTS=ends, **given)
    assert above_sea["clear_m"] == above_ground["clear_m"]
    off = layer([{"at": towards(0, 70), name: 900.0} for name in ("ant_amsl_m", "mast_m")])
    above_sea, above_ground = run_rows("pathprofile", POINTS=off, MISSING=1, **given)
    assert above_sea["clear_m"] == above_ground["clear_m"]
