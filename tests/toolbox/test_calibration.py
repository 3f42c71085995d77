"""A calibration from its measurements to every result that takes it."""

from html import escape
from pathlib import Path

import numpy as np
import pytest
from support.calibrations import calibration_file
from support.layers import FM, Log, layer, refusal, rows_of, run, run_rows
from support.rasters import at_points, sampled, scattered
from support.terrain import GEOD, Dem

from radiozones import api
from radiozones.algorithms.provider import ALGORITHMS

STATION = {"at": (15, 50), "name": "<b>A</b>", **FM, "erp_kw": 0.1}
P1546, P1812 = "ITU-R P.1546", "ITU-R P.1812"


def km_from_station(lon, lat):
    return GEOD.inv(np.full(len(lon), 15), np.full(len(lon), 50), lon, lat)[2] / 1000


def measured(lon, lat, values, **columns):
    """Eight routes, as strips from west to east."""
    columns = {"route": (np.argsort(np.argsort(lon)) * 8 // len(lon)).tolist(), **columns}
    return layer(
        [
            {"at": (lon[n], lat[n]), "e": value, **{key: own[n] for key, own in columns.items()}}
            for n, value in enumerate(np.asarray(values, dtype=object).tolist())
        ]
    )


def calibrate(points, **given):
    usual = {"INPUT": layer([STATION]), "MEASURED_FIELD": "e", "RX_HEIGHT_M": 10}
    return run("calibratemodel", POINTS=points, **usual | given)


@pytest.fixture(scope="module")
def country(tmp_path_factory):
    """Smooth hills, and a land cover with a town east of the station."""
    folder, dem = tmp_path_factory.mktemp("country"), Dem.flat(15, 50, size=(900, 600))
    row, col = np.indices(dem.heights.shape)
    dem.heights[:] = 400 + 120 * np.sin(col / 31) * np.cos(row / 23)
    cover = Dem(np.where(col >= 450, 50, 30), dem.affine).write(folder / "cover.tif", "uint8")
    return {"DEM": [dem.write(folder / "dem.tif")]}, {"CLUTTER": cover, "CLUTTER_CLASSES": 1}


@pytest.mark.parametrize("floor_pct", [0, 25])
@pytest.mark.parametrize("model", [1, 2, 3])
def test_a_known_distortion_is_recovered_at_other_points(model, floor_pct, country):
    given = {"INPUT": layer([STATION]), "MODEL": model, **country[0]}
    lon, lat = scattered(15, 50, 20, 700)
    true_dbu = at_points(lon, lat, **given) - 8 - 10 * np.log10(km_from_station(lon, lat) / 10)
    heard_dbu = true_dbu[:400] + np.random.default_rng(model).normal(0, 5, 400)
    floor = float(np.percentile(heard_dbu, floor_pct)) if floor_pct else None
    points = measured(lon[:400], lat[:400], np.maximum(heard_dbu, floor or -99))
    made = calibrate(points, GROUP_FIELD="route", NOISE_FLOOR=floor, **given)
    found_dbu = at_points(lon[400:], lat[400:], CALIBRATION=made["OUTPUT"], **given)
    assert np.sqrt(np.mean((found_dbu - true_dbu[400:]) ** 2)) < 1
    assert made["HELPS"] == 1 and abs(made["MEAN_ERROR_DB"]) < 0.5
    assert made["ERROR_SPREAD_DB"] == pytest.approx(5, abs=0.6)


@pytest.mark.parametrize("model", [1, 2])
def test_clutter_and_diffraction_terms_with_a_directional_antenna(model, country):
    given = {"MODEL": model, **country[0], **country[1]}
    aimed = {"INPUT": layer([STATION | {"beam_deg": 120.0, "azimuth": 20.0}]), **given}
    lon, lat = scattered(15, 50, 20, 500)
    kilowatt_dbu = at_points(lon, lat, INPUT=layer([STATION | {"erp_kw": 1.0}]), **given)
    excess_db = 106.9 - 20 * np.log10(km_from_station(lon, lat)) - kilowatt_dbu
    true_dbu = at_points(lon, lat, **aimed) - 12 + 0.3 * excess_db - 7 * (lon > 15)
    heard_dbu = true_dbu[:400] + np.random.default_rng(0).normal(0, 3, 400)
    path = calibrate(measured(lon[:400], lat[:400], heard_dbu), **aimed)["OUTPUT"]
    found_dbu = at_points(lon[400:], lat[400:], CALIBRATION=path, log=(log := Log()), **aimed)
    assert np.sqrt(np.mean((found_dbu - true_dbu[400:]) ** 2)) < 1 and "is not used" not in log
    message = refusal("servicezones", CALIBRATION=path, **aimed | {"CLUTTER": None})
    assert "'Land cover' set to ESA WorldCover, but this run uses none" in message


@pytest.mark.parametrize(("unit", "zero_db"), [(1, 0), (2, 30)])
def test_received_power_from_two_named_stations(unit, zero_db):
    """By Friis's equation, 10 dB under free space. 1 kW ERP is 62.15 dBm EIRP."""
    lon, lat = scattered(15, 50, 20, 60)
    freq_mhz = np.resize([100.0, 400.0], 60)
    loss_db = 32.45 + 20 * np.log10(freq_mhz * km_from_station(lon, lat)) + 10
    power = np.resize([62.15, 42.15], 60) - loss_db + 5 - 2 - zero_db
    other = STATION | {"name": "B", "freq_mhz": 400.0, "erp_kw": 0.01}
    made = calibrate(
        measured(lon, lat, power, tx=["1", "B"] * 29 + ["1", "C"]),
        INPUT=layer([STATION | {"erp_kw": 1.0}, other]),
        **{"MODEL": 5, "MEASURED_UNIT": unit, "RX_GAIN_DBI": 5, "CABLE_LOSS_DB": 2},
        **{"STATION_FIELD": "tx", "ERRORS": "memory:"},
    )
    *rows, unknown = rows_of(made["ERRORS"])
    assert [row["error_db"] for row in rows] == pytest.approx([10] * 59, abs=0.05)
    assert [row["cal_err_db"] for row in rows] == pytest.approx([0] * 59, abs=0.05)
    assert [row["server"] for row in rows[:2]] == [1, 2] and made["POINTS_FAILED"] == 1
    assert unknown["error_db"] is None and "'C' is not the id or name" in unknown["status"]


@pytest.mark.parametrize(
    ("model", "name", "follows_terrain"),
    [(1, P1546, 0), (3, "Hata", 0), (1, P1546, 1), (2, P1812, 1)],
)
def test_the_zones_edge_the_map_and_points_agree(model, name, follows_terrain, country, tmp_path):
    items, given = {"offset_db": -9, "slope_db_per_decade": -6}, {"MODEL": model, **country[0]}
    if follows_terrain:
        items |= {"follows_terrain": 1, "excess_factor": 0.3, "classes": 1, "class_50_db": -8}
        items, given = items | {"setting_land_cover": "ESA WorldCover"}, given | country[1]
    given["INPUT"] = layer([STATION | {"emin_dbu": 62.0}])
    given["CALIBRATION"] = str(calibration_file(tmp_path, name, **items))
    (zone,) = run_rows("servicezones", **given)
    edge = np.array([(vertex.x(), vertex.y()) for vertex in zone["at"].vertices()])
    off_db = abs(at_points(*edge[:: len(edge) // 200 + 1].T, **given) - 62)
    assert np.median(off_db) < 0.75 if follows_terrain else off_db.max() < 0.3
    path = run("fieldstrength", RADIUS_KM=10, CELL_M=100, **given)["OUTPUT"]
    lon, lat = scattered(15, 50, 9.5, 200)
    apart_db = sampled(path, lon, lat) - at_points(lon, lat, **given)
    assert max(np.median(abs(apart_db[side])) for side in (lon < 15, lon > 15)) < 0.75
    assert zone["model"] == f"{name}, calibrated: drive.csv"


@pytest.mark.parametrize("margin", [{"LOCATION_PCT": 95}, {"ENTRY_LOSS_DB": 11}, {"TIME_PCT": 1}])
def test_a_margin_keeps_its_size(margin, country, tmp_path):
    path = calibration_file(tmp_path, P1812, follows_terrain=1, excess_factor=0.5, offset_db=-20)
    given, places = {"INPUT": layer([STATION]), "MODEL": 2, **country[0]}, scattered(15, 50, 20, 30)
    plain_db, calibrated_db = (
        at_points(*places, **given, **more, **margin) - at_points(*places, **given, **more)
        for more in ({}, {"CALIBRATION": str(path)})
    )
    assert calibrated_db == pytest.approx(plain_db, abs=0.01) and abs(plain_db).max() > 0.5


def takes_a_model():
    return [
        algorithm.ID
        for algorithm in ALGORITHMS
        if algorithm.ID != "calibratemodel"
        and "MODEL" in [parameter.name() for parameter in algorithm().declare()]
    ]


@pytest.mark.usefixtures("brief_search")
@pytest.mark.parametrize("name", takes_a_model())
def test_every_algorithm_with_a_model_takes_it(name, small_inputs, tmp_path):
    path, log = calibration_file(tmp_path, P1546, offset_db=-1), Log()
    assert run(name, log=log, **small_inputs[name] | {"MODEL": 1, "CALIBRATION": str(path)})
    assert "Calibration 'drive.csv' of ITU-R P.1546" in log


def test_an_offset_is_as_much_power_in_interference_and_for_scripts(tmp_path):
    path, log = calibration_file(tmp_path, P1546, offset_db=-10), Log()
    strong = [STATION | {"erp_kw": 1.0, "at": (lon, 50)} for lon in (15, 15.9)]
    weak = layer([row | {"erp_kw": 0.1} for row in strong])
    found = run_rows("interference", INPUT=layer(strong), CALIBRATION=str(path), log=log)[0]
    expected = run_rows("interference", INPUT=weak)[0]
    for key in ("area_km2", "usable_dbu", "q"):
        assert found[key] == pytest.approx(expected[key], rel=0.01)
    assert expected["q"] < 0.99 and "also corrects interfering field strengths" in log
    settings = api.Settings(calibration_file=path, sea=False)
    (zone,) = api.service_zones([{"lon": 15, "lat": 50, **FM}], settings=settings)
    assert zone["area_km2"] == pytest.approx(
        run_rows("servicezones", INPUT=weak)[0]["area_km2"], 1e-3
    )


@pytest.mark.parametrize(
    ("items", "given", "words"),
    [
        ({"from_mhz": 600, "to_mhz": 700}, {}, "measured at 600–700 MHz"),
        ({"from_rx_m": 1.5, "to_rx_m": 1.5}, {}, "receiving antenna height of 1.5 m"),
        ({"to_km": 5}, {}, "measured out to 5 km"),
        ({"from_km": 90}, {}, "from 90 km outwards"),
        ({}, {"TIME_PCT": 10}, "for 50% of the time"),
        ({"helps": 0}, {}, "did not help"),
        ({}, {"HEIGHT_METHOD": 2}, "ITU, but this run uses FCC HAAT"),
    ],
)
def test_a_use_outside_what_was_measured(items, given, words, tmp_path):
    for changes, more, is_told in (({}, {}, False), (items, given, True)):
        path, log = str(calibration_file(tmp_path, P1546, **changes)), Log()
        run("servicezones", INPUT=layer([STATION]), CALIBRATION=path, log=log, **more)
        assert any(words in text for text in log.warnings) == is_told


def test_each_point_on_a_terrain_is_judged_by_its_own_distance_and_height(country, tmp_path):
    items = {"follows_terrain": 1, "to_km": 8, "from_rx_m": 1.5, "to_rx_m": 1.5}
    ends = [((15.1, 50), 1.5), ((15.2, 50), 1.5), ((15.1, 50), None)]
    near, far, high = run_rows(
        "fieldatpoints",
        INPUT=layer([STATION]),
        POINTS=layer([{"at": at, "rx_m": rx_m} for at, rx_m in ends]),
        **{"MODEL": 2, "CALIBRATION": str(calibration_file(tmp_path, P1812, **items))},
        **country[0],
    )
    assert near["status"] == "ok" and "out to 8 km" in far["status"]
    assert "receiving antenna height of 1.5 m" in high["status"]


@pytest.mark.parametrize(
    ("name", "items", "given", "words"),
    [
        ("Hata", {}, {"MODEL": 1}, "made for Hata, and the model here is ITU-R P.1546. Set"),
        ("Hata", {}, {}, "made for Hata, and the model here is ITU-R P.1546. Set"),
        (P1812, {"follows_terrain": 1}, {}, "Set 'Propagation model' to ITU-R P.1812"),
        (P1546, {}, {"P1546_TERRAIN": 2}, "set to 'Effective heights only'"),
        (P1546, {"follows_terrain": 1}, {"P1546_TERRAIN": 1}, "set to 'Terrain corrections'"),
        (P1546, {"follows_terrain": 1}, {}, "Select a terrain raster"),
        (P1546, {}, {"SURROUNDINGS": 2}, "rural, but this run uses urban"),
        (P1546, {"setting_surroundings": None}, {}, "no row setting_surroundings"),
    ],
)
def test_a_file_for_other_settings_is_refused(name, items, given, words, tmp_path):
    path = str(calibration_file(tmp_path, name, **items))
    assert words in refusal("servicezones", INPUT=layer([STATION]), CALIBRATION=path, **given)


@pytest.mark.parametrize(
    ("count", "value", "given", "words"),
    [
        (8, 50.0, {}, "at least 20 usable measurements, and there are 8. Add"),
        (40, "weak", {}, "e is 'weak', which is not a number"),
        (40, None, {}, "it has no measurement"),
        (40, 50.0, {"MEASURED_FIELD": None}, "select the column with the measurements: e,"),
        (40, 50.0, {"GROUP_FIELD": "day"}, "on one route"),
        (40, 50.0, {"NOISE_FLOOR": 50}, "Only 0 of 40 measurements lie above the noise floor"),
        (40, -85.0, {}, "implausible in dB(µV/m). Set 'Unit of the measurements'"),
        (40, 50.0, {"MEASURED_UNIT": 1}, "implausible in dBm"),
        (40, -45.0, {"MEASURED_UNIT": 2}, "stronger than in free space"),
        (40, 50.0, {"RADIUS_KM": 0.1}, "Increase the range"),
        (40, 50.0, {"MODEL": 2}, "Select a terrain raster"),
    ],
)
def test_bad_measurements(count, value, given, words):
    points = measured(*scattered(15, 50, 20, count), [value] * count, day=["Mon"] * count)
    usual = {"INPUT": layer([STATION]), "POINTS": points, "MEASURED_FIELD": "e"}
    assert words in refusal("calibratemodel", **usual | given)


def test_points_off_the_terrain_or_at_one_place(country):
    given = {"INPUT": layer([STATION]), "MEASURED_FIELD": "e", "MODEL": 2, **country[0]}
    for lon, radius_km, words in ((16, 5, "terrain is missing"), (15.1, 0.01, "different places")):
        points = measured(*scattered(lon, 50, radius_km, 30), [50.0] * 30)
        assert words in refusal("calibratemodel", POINTS=points, **given)


def test_doubts_on_the_measurements():
    lon, lat = scattered(15, 50, 20, 60)
    levels = np.maximum(at_points(lon, lat, INPUT=layer([STATION])) - 30, 35).tolist()
    points, log = measured(lon, lat, [*levels[1:], -999.0], e_dbm=[-999.0, *levels[1:]]), Log()
    made = calibrate(points, MEASURED_FIELD="e_dbm", RX_HEIGHT_M=None, RX_GAIN_DBI=3, log=log)
    assert made["POINTS_USED"] == 59 and "Points left out: 1" in log
    for words in ("suggests dBm", "taken as 10 m", "noise floor", "on average", "are not used"):
        assert any(words in text for text in log.warnings), words


@pytest.mark.parametrize(("shift_db", "verdict"), [(-9, "helps"), (0, "does not help")])
def test_the_report(shift_db, verdict):
    lon, lat = scattered(15, 50, 20, 80)
    noise_db = np.random.default_rng(1).normal(shift_db, 4, 80)
    levels = at_points(lon, lat, INPUT=layer([STATION])) + noise_db
    points = measured(lon, lat, levels, road=[f"<i>{n % 6}" for n in range(80)])
    made = calibrate(points, GROUP_FIELD="road", REPORT="TEMPORARY_OUTPUT")
    page = Path(made["REPORT"]).read_text(encoding="utf-8")
    assert f"The calibration {verdict}:" in page.partition("</h1>\n")[2].splitlines()[0]
    assert page.count("<svg") == 3 and made["HELPS"] == (verdict == "helps")
    assert escape("<b>A</b>") in page and escape("<i>5") in page
    assert "<b>" not in page and "<i>" not in page


def test_results_on_a_terrain_name_it_and_say_where_it_ends(country, tmp_path):
    path = calibration_file(tmp_path, P1812, follows_terrain=1, to_km=3)
    given = {"INPUT": layer([STATION]), "MODEL": 2, "CALIBRATION": str(path), **country[0]}
    zones, edition = run("servicezones", **given)["OUTPUT"], "ITU-R P.1812-6, calibrated: drive.csv"
    (zone,) = rows_of(zones)
    assert zone["edition"] == edition and edition in zones.metadata().abstract()
    assert "out to 3 km" in zone["status"]
    run("fieldstrength", RADIUS_KM=5, CELL_M=250, log=(log := Log()), **given)
    assert "out to 3 km" in log


@pytest.mark.parametrize(
    ("model", "name", "margin"),
    [(2, P1812, {"ENTRY_LOSS_DB": 11}), (1, P1546, {"LOCATION_PCT": 95})],
)
def test_a_margin_keeps_its_size_where_free_space_limits_the_correction(
    model, name, margin, country, tmp_path
):
    path = calibration_file(tmp_path, name, follows_terrain=int(model == 2), offset_db=70)
    given = {"INPUT": layer([STATION]), "MODEL": model, **(country[0] if model == 2 else {})}
    lon, lat = scattered(15, 50, 10, 30)
    margin_db = at_points(lon, lat, **given) - at_points(lon, lat, **given, **margin)
    limit_dbu = 96.9 - 20 * np.log10(km_from_station(lon, lat)) + 6
    found_dbu = at_points(lon, lat, CALIBRATION=str(path), **given, **margin)
    assert found_dbu == pytest.approx(limit_dbu - margin_db, abs=0.05) and margin_db.min() > 5


@pytest.mark.parametrize("fault", ["none", "placeholders", "stop", "position"])
def test_faults_that_the_validation_cannot_see_get_a_warning(fault):
    lon, lat = scattered(15, 50, 20, 200)
    noise_db = np.random.default_rng(0).normal(-8, 8, 200)
    levels, words = at_points(lon, lat, INPUT=layer([STATION])) + noise_db, []
    if fault == "placeholders":
        levels[::50], words = -99, ["dB: 4. The largest outlier is -99."]
    elif fault == "stop":
        rows, words = np.r_[0:200, [0] * 99], ["100 of 299 measurements are concentrated"]
        lon, lat, levels = lon[rows], lat[rows], levels[rows]
    elif fault == "position":
        lon, words = lon + 0.3, ["limit of +19 dB per decade"]
    calibrate(measured(lon, lat, levels), log=(log := Log()))
    assert len(log.warnings) == len(words)
    assert all(word in text for word, text in zip(words, log.warnings))


@pytest.mark.parametrize("has_vertical", [False, True])
def test_an_antenna_is_no_part_of_the_excess_loss(has_vertical, tmp_path):
    """In free space there is none, whatever the power and the pattern."""
    cuts = {"HORIZONTAL": 0.1, "VERTICAL": 2.0}
    lines = ["NAME panel", "GAIN 10 dBd"]
    for cut, db_per_deg in cuts.items():
        losses_db = np.minimum(db_per_deg * np.minimum(np.arange(360), np.arange(360, 0, -1)), 20)
        lines += [f"{cut} 360", *(f"{deg} {db}" for deg, db in enumerate(losses_db))]
    (pattern := tmp_path / "panel.msi").write_text("\n".join(lines))
    antenna = {"pattern": str(pattern), "tilt": 3.0} if has_vertical else {"beam_deg": 90.0}
    given = {"INPUT": layer([STATION | antenna | {"azimuth": 250.0}]), "MODEL": 5}
    lon, lat = scattered(15, 50, 20, 60)
    levels = at_points(lon, lat, **given)
    made = calibrate(measured(lon, lat, levels - 5), **given)
    rows = Path(made["OUTPUT"]).read_text("utf-8-sig").splitlines()
    items = dict(row.split(",") for row in rows)
    assert np.ptp(levels + 20 * np.log10(km_from_station(lon, lat))) > 10
    span_db = [float(items[f"{end}_excess_db"]) for end in ("from", "to")]
    assert span_db == pytest.approx([0, 0], abs=0.05)
