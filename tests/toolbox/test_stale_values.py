"""Derived heights after an edit, and given values that contradict each other."""

from pathlib import Path

import pytest
from support.layers import FM, layer, refusal, rows_of, run, run_rows
from support.terrain import Dem

SITE = {"at": (15, 50), **FM, "heff_m": None, "mast_m": 30.0}


@pytest.fixture(scope="module")
def hills(tmp_path_factory):
    dem = Dem.rough(15, 50, cell=(1 / 300, 1 / 300), size=(240, 160))
    dem.heights = 200 + dem.heights / 6
    return [dem.write(tmp_path_factory.mktemp("dem") / "hills.tif")]


def edited(row, **changes):
    return layer([row | {"at": row["at"].asWkt()} | changes])


def zone(stations, **more):
    return run_rows("servicezones", INPUT=stations, **more)[0]


def heights(dem, station=SITE, **more):
    return run_rows("effectiveheight", INPUT=layer([station]), DEM=dem, **more)[0]


@pytest.mark.parametrize(
    ("given", "edit"),
    [
        ({}, {"mast_m": 200.0}),
        ({"site_m": 350.0}, {"site_m": 400.0}),
        ({"mast_m": None, "ant_amsl_m": 420.0}, {"ant_amsl_m": 600.0}),
    ],
)
def test_stored_heights_follow_an_edit_of_the_antenna(given, edit, hills):
    stored = heights(hills, SITE | given)
    found, right = zone(edited(stored, **edit)), zone(layer([SITE | given | edit]), DEM=hills)
    assert found["area_km2"] == pytest.approx(right["area_km2"], rel=2e-4)
    assert found["area_km2"] > 1.2 * zone(edited(stored))["area_km2"]


def test_they_follow_it_in_a_shapefile_and_in_every_step(hills, tmp_path):
    path = run("effectiveheight", INPUT=layer([SITE]), DEM=hills, OUTPUT=str(tmp_path / "a.shp"))
    taller, fresh = (
        edited(rows_of(path["OUTPUT"])[0], mast_m=200.0),
        layer([SITE | {"mast_m": 200.0}]),
    )
    for name in ("coordinationzones", "interference"):
        found, right = run_rows(name, INPUT=taller), run_rows(name, INPUT=fresh, DEM=hills)
        assert found[0]["area_km2"] == pytest.approx(right[0]["area_km2"], rel=2e-4)


def test_heights_that_the_user_typed_over_stay(hills):
    stored = heights(hills)
    typed = {name: 77.0 for name in stored if name.startswith("heff_") and name != "heff_from"}
    right = zone(layer([SITE | {"heff_m": 77.0, "mast_m": 200.0}]))
    assert zone(edited(stored, mast_m=200.0, **typed))["area_km2"] == pytest.approx(
        right["area_km2"]
    )


def test_a_moved_station_is_refused_or_computed_again(hills):
    moved = edited(heights(hills), at=(15.05, 50))
    assert "it was moved by 3.58 km" in refusal("servicezones", INPUT=moved)
    right = zone(layer([SITE | {"at": (15.05, 50)}]), DEM=hills)
    found = zone(moved, DEM=hills)
    assert (found["area_km2"], found["status"]) == (pytest.approx(right["area_km2"]), "ok")


def test_a_moved_station_that_keeps_its_given_site_height(hills):
    moved = edited(heights(hills, SITE | {"site_m": 350.0}), at=(15.05, 50))
    assert "of its old site" in zone(moved, DEM=hills)["status"]


def test_a_reprojected_layer_has_not_moved(hills):
    import processing

    stored = edited(heights(hills))
    given = {"INPUT": stored, "TARGET_CRS": "EPSG:5514", "OUTPUT": "memory:"}
    assert zone(processing.run("native:reprojectlayer", given)["OUTPUT"])["status"] == "ok"


def test_an_imported_effective_height_follows_its_mast(tmp_path):
    (path := tmp_path / "a.csv").write_text(
        "lon,lat,service,freq_mhz,erp_kw,mast_m,heff_m\n15,50,fm,100,1,30,120\n"
    )
    (imported,) = run_rows("importstations", FILE=str(path))
    right = zone(layer([SITE | {"mast_m": 80.0, "heff_m": 170.0}]))
    assert zone(edited(imported, mast_m=80.0))["area_km2"] == right["area_km2"]


@pytest.mark.parametrize(
    ("agreed", "change", "words"),
    [
        ({"site_m": 219.0, "ant_amsl_m": 249.0}, {"ant_amsl_m": 817.0}, "add up to 249 m"),
        ({"erp_dbw": 30.0}, {"erp_dbw": 60.0}, "differ by 30.0 dB"),
        ({"power_w": 500.0, "gain_dbd": 3.0}, {"power_w": 50.0}, "give 20.0 dBW"),
        ({"site_m": 200.0}, {"heff_m": 490.0}, "exceeds its antenna height above sea level, 230 m"),
        ({f"heff_{a:03d}": 150.0 for a in (0, 90, 180, 270)}, {"heff_m": 50.0}, "average 150 m"),
    ],
)
def test_values_that_say_the_same_thing_twice(agreed, change, words):
    station = SITE | {"heff_m": 150.0} | agreed
    right, wrong = run_rows("servicezones", INPUT=layer([station, station | change]))
    assert right["status"] == "ok" and wrong["status"].startswith("ok: ")
    assert words in wrong["status"]


def test_an_antenna_height_in_feet_is_held_against_the_terrain(plain_at_100_m):
    stations = layer([SITE | {"ant_amsl_m": metres} for metres in (130.0, 426.0)])
    right, wrong = run_rows("servicezones", INPUT=stations, DEM=plain_at_100_m)
    assert right["status"] == "ok" and "add up to 130 m" in wrong["status"]


def test_a_site_below_sea_level_contradicts_nothing():
    assert (
        zone(layer([SITE | {"site_m": -22.0, "mast_m": 100.0, "heff_m": 100.0}]))["status"] == "ok"
    )


def test_an_edit_that_other_fields_overrule(hills):
    stored = heights(hills)
    assert "heights by azimuth" in zone(edited(stored, heff_m=stored["heff_m"] + 3))["status"]
    by_sea = heights(hills, SITE | {"mast_m": None, "ant_amsl_m": 420.0})
    assert (
        "ant_amsl_m, which has priority"
        in zone(edited(by_sea, mast_m=by_sea["site_m"] / 2))["status"]
    )


def test_an_imported_site_height_does_not_move_with_its_station_unsaid(hills, tmp_path):
    (path := tmp_path / "a.csv").write_text(
        "lon,lat,service,freq_mhz,erp_kw,mast_m,site_m\n15,50,fm,100,1,30,350\n"
    )
    (imported,) = run_rows("importstations", FILE=str(path))
    (again,) = run_rows("effectiveheight", INPUT=edited(imported, at=(15.05, 50)), DEM=hills)
    for terrain in ({}, {"DEM": hills}):
        assert "of its old site" in zone(edited(again), **terrain)["status"]
        assert "of its old site" not in zone(edited(again, site_m=360.0), **terrain)["status"]


def test_a_notice_of_a_moved_station_has_nothing_of_its_old_site(hills):
    stored = heights(hills, SITE | {"pol": "H"})
    texts = [
        Path(run("exportnotices", INPUT=edited(stored, at=at))["OUTPUT"]).read_text()
        for at in ((15, 50), (15.05, 50))
    ]
    for key in ("t_site_alt", "t_eff_hgt"):
        assert [key in text for text in texts] == [True, False]


@pytest.mark.parametrize(
    ("fault", "remedy"),
    [
        ({"site_m": 350.0, "ant_amsl_m": 900.0}, {"ant_amsl_m": 380.0}),
        ({"erp_dbw": 10.0}, {"erp_dbw": None}),
        ({"power_w": 1.0, "gain_dbd": 0.0}, {"power_w": 1000.0}),
        ({"heff_m": None}, {"heff_m": 150.0}),
    ],
)
def test_a_caution_does_not_outlive_its_remedy(fault, remedy):
    station = SITE | {"heff_m": 150.0} | fault
    (planned,) = run_rows("assignchannels", INPUT=layer([station]), TIME_LIMIT_S=1)
    assert planned["status"] != "ok" and zone(edited(planned))["status"] != "ok"
    assert zone(edited(planned, **remedy))["status"] == "ok"


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".csv"])
@pytest.mark.parametrize("edit", [{"at": (15.05, 50)}, {"erp_kw": 5.0}, {"heff_m": 400.0}])
def test_constraints_that_were_computed_before_an_edit(edit, suffix, tmp_path):
    stations = [{"at": (15 + n / 2, 50), "id": n, "name": "AB"[n], **FM} for n in (0, 1)]
    path = run("channelconstraints", INPUT=layer(stations), OUTPUT=str(tmp_path / f"a{suffix}"))
    given = {"CONSTRAINTS": path["OUTPUT"]}
    assert run("checkplan", INPUT=layer(stations), **given)["VIOLATIONS"] == 1
    message = refusal("checkplan", INPUT=layer([stations[0], stations[1] | edit]), **given)
    assert "before the position, antenna height or power of 'B' changed" in message


def test_a_station_that_needed_no_constraint_until_it_was_moved():
    stations = [{"at": (lon, 50), "id": n, **FM} for n, lon in enumerate((15, 15.5, 30))]
    given = {"CONSTRAINTS": run("channelconstraints", INPUT=layer(stations))["OUTPUT"]}
    rows = run_rows("assignchannels", INPUT=layer(stations), TIME_LIMIT_S=1, **given)
    assert [row["status"] for row in rows] == ["ok"] * 3
    stations[2]["at"] = 15.2, 50
    assert "power of '2' changed" in refusal("assignchannels", INPUT=layer(stations), **given)
