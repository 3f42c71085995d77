import pytest
from qgis.core import QgsDistanceArea, QgsProject, QgsSettings
from support.geometry import circle, geodesic_km2, rectangle, wkt
from support.layers import FM, Log, layer, refusal, rows_of, run, run_rows
from support.terrain import Dem, projected

HERE = {"at": (15, 50), **FM}
P370, FREE_SPACE = 4, 5


def test_the_papers_way(plain_at_100_m):
    stations = layer([{**HERE, "heff_m": 999.0}])
    (row,) = run_rows(
        "servicezones", INPUT=stations, DEM=plain_at_100_m, MODEL=P370, SHAPE=1, HEIGHT_METHOD=1
    )
    assert [row[f"r_{key}_km"] for key in ("mean", "min", "max")] == pytest.approx(
        [30.5] * 3, rel=1e-5
    )
    assert row["area_km2"] == pytest.approx(geodesic_km2(circle(15, 50, 30.5)), rel=1e-4)
    assert (row["model"], row["status"]) == ("ITU-R P.370 tables", "ok")
    assert "radius_km" not in row


def test_heights_from_the_dem_or_from_the_step_before_give_one_zone(tmp_path):
    dem = Dem.rough(15, 50).write(tmp_path / "dem.tif")
    stations = layer([{**HERE, "at": (15.01, 50.01), "heff_m": None}])
    (direct,) = run_rows("servicezones", INPUT=stations, DEM=dem)
    (chained,) = run_rows(
        "servicezones", INPUT=run("effectiveheight", INPUT=stations, DEM=dem)["OUTPUT"]
    )
    assert direct["area_km2"] == pytest.approx(chained["area_km2"], rel=1e-4)
    assert direct["r_max_km"] > 1.5 * direct["r_min_km"]
    assert direct["model"] == "ITU-R P.1546"


def test_the_first_power_present_wins():
    bare = {key: value for key, value in HERE.items() if key != "erp_kw"} | {"emin_dbu": 86.9}
    powers = [
        {"erp_dbw": 30.0, "erp_kw": 9.0},
        {"erp_kw": 1.0, "erp_w": 9.0},
        {"erp_w": 1000.0, "power_w": 9.0},
        {"power_w": 100.0, "gain_dbd": 13.0, "loss_db": 3.0},
        {},
    ]
    stations = layer([bare | power for power in powers])
    rows = run_rows("servicezones", INPUT=stations, MODEL=FREE_SPACE, ERP_KW=4)
    assert [row["r_mean_km"] for row in rows] == pytest.approx([10, 10, 10, 10, 20], rel=1e-5)


def test_the_mast_serves_with_a_caution_and_a_known_radius_needs_nothing(plain_at_100_m):
    stations = layer([{**HERE, "heff_m": None}, {"at": (80, 10), "radius_km": 12.0}])
    mast, known = run_rows("servicezones", INPUT=stations, MODEL=P370)
    assert mast["r_mean_km"] == pytest.approx(30.5) and mast["status"].startswith(
        "ok: it has no effective"
    )
    assert (known["r_mean_km"], known["status"]) == (12, "ok")
    assert run_rows("servicezones", INPUT=stations, DEM=plain_at_100_m)[1]["status"] == "ok"


@pytest.mark.parametrize(
    ("crs", "place", "pieces"),
    [
        ("EPSG:4326", (179.9, -17), 2),
        ("EPSG:3857", (-179.9, 60), 2),
        ("EPSG:4284", (179.9, 66), 2),  # degrees on another datum
        ("EPSG:32760", (179.9, -17), 1),
        ("EPSG:3832", (179.9, 10), 1),  # a Mercator centred on the Pacific...
        ("EPSG:3832", (-30.1, 10), 2),  # ...whose own edge is in the Atlantic
        ("EPSG:3031", (40, -89.9), 1),
        ("EPSG:3031", (180, -80), 1),
        ("EPSG:3413", (179.9, 80), 1),
        ("EPSG:4326", (40, 89.9), 1),
        ("EPSG:2229", (-118, 34), 1),  # in feet
    ],
)
def test_zones_are_valid_in_any_crs_and_keep_their_area(crs, place, pieces):
    stations = layer([{"at": projected(crs, *place), "radius_km": 50.0, "bw_mhz": 1.0}], crs=crs)
    zones = run("servicezones", INPUT=stations)["OUTPUT"]
    geometry = next(zones.getFeatures()).geometry()
    assert zones.crs().authid() == crs
    assert geometry.isGeosValid()
    assert [len(polygon) for polygon in geometry.asMultiPolygon()] == [1] * pieces
    world = layer([{"at": wkt(rectangle(-180, -90, 180, 90, 1)), "weight": 1.0}], "Polygon")
    (row,) = run_rows("spectrumfees", INPUT=zones, CATEGORIES=world)
    assert row["fee"] == pytest.approx(geodesic_km2(circle(*place, 50)), rel=2e-4)


def test_the_stated_area_is_that_of_the_polygon():
    attenuations = {f"att_{a:03d}": a / 20 for a in range(0, 360, 10)}
    zones = run("servicezones", INPUT=layer([HERE | attenuations]))["OUTPUT"]
    measure, feature = QgsDistanceArea(), next(zones.getFeatures())
    measure.setSourceCrs(zones.crs(), QgsProject.instance().transformContext())
    measure.setEllipsoid("WGS84")
    assert feature["area_km2"] == pytest.approx(
        measure.measureArea(feature.geometry()) / 1e6, rel=1e-5
    )


@pytest.mark.parametrize(
    ("fault", "options", "cause"),
    [
        ({"freq_mhz": 10.0, "emin_dbu": 54.0}, {}, "freq_mhz is 10, outside the range 30 to 4000"),
        (
            {"freq_mhz": 2000.0, "emin_dbu": 54.0},
            {"MODEL": P370},
            "range 30 to 1000 of ITU-R P.370",
        ),
        ({"freq_mhz": 5000.0, "emin_dbu": 54.0}, {"MODEL": 3}, "range 30 to 3000 of Hata"),
        ({"freq_mhz": 600.0}, {}, "no preset minimum field strength at 600 MHz"),
        ({"freq_mhz": None}, {}, "no frequency"),
        ({"erp_kw": None}, {}, "no power"),
        ({"erp_kw": 0.0}, {}, "erp_kw is 0"),
        ({"service": None}, {}, "no minimum field"),
        ({"service": "wifi"}, {}, "'wifi' is unknown"),
        ({"heff_m": None, "mast_m": None}, {}, "no antenna height"),
        ({"att_090": -3.0}, {}, "att_090 is -3"),
        ({"radius_km": -1.0}, {}, "radius_km is -1"),
        ({"rx_m": 0.5}, {}, "rx_m is 0.5"),
    ],
)
def test_a_bad_station_stays_with_its_cause(fault, options, cause):
    good, bad = run_rows("servicezones", INPUT=layer([HERE, HERE | fault]), **options)
    assert good["area_km2"] > 0
    assert bad["at"].isNull() and bad["area_km2"] is None and bad["model"] is None
    assert cause in bad["status"] and not bad["status"].startswith("ok")


def test_settings_that_no_station_can_meet_stop_the_run():
    assert "time percentage is 90" in refusal("servicezones", INPUT=layer([HERE]), TIME_PCT=90)
    assert "Select a terrain raster" in refusal("servicezones", INPUT=layer([HERE]), MODEL=2)
    assert "absent.csv' cannot be read" in refusal(
        "servicezones", INPUT=layer([HERE]), CURVES="absent.csv"
    )


def test_the_curve_file_is_set_once_in_the_providers_settings(curves_file):
    from processing.core.ProcessingConfig import ProcessingConfig

    given = {
        "INPUT": layer([HERE]),
        "SEA": layer([{"at": wkt(rectangle(15.1, 45, 20, 55))}], "Polygon"),
    }
    fitted = run("servicezones", **given)["OUTPUT"]
    ProcessingConfig.setSettingValue("RADIOZONES_CURVES", str(curves_file))
    try:
        exact = run("servicezones", log=(log := Log()), **given)["OUTPUT"]
    finally:
        QgsSettings().remove("Processing/Configuration/RADIOZONES_CURVES")
    (row,), (fitted_row,) = rows_of(exact), rows_of(fitted)
    assert row["r_max_km"] > 1.1 * row["r_min_km"] and "curves.csv" in log
    assert fitted_row["r_max_km"] == pytest.approx(row["r_max_km"], rel=0.02)
    assert fitted_row["status"] == row["status"]
    assert "fitted sea curves" in fitted.metadata().abstract()
    for other in (exact, run("servicezones", INPUT=layer([HERE]))["OUTPUT"]):
        assert "P.1546-6." in other.metadata().abstract()


def test_a_users_own_presets(tmp_path):
    (tmp_path / "minimum_field.csv").write_text(
        "service;from_mhz;to_mhz;emin_dbu;ref_mhz;db_per_decade\nFM;87,5;108;86,9;;\n"
    )
    (row,) = run_rows("servicezones", INPUT=layer([HERE]), MODEL=FREE_SPACE, PRESETS=str(tmp_path))
    assert row["r_mean_km"] == pytest.approx(10, rel=1e-5)
