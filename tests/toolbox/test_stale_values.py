"""Derived heights after an edit, and given values that contradict each other."""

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
    own = {name: 77.0 for name in stored if name.startswith("heff_") and name != "heff_from"}
    right = zone(layer([SITE | {"heff_m": 77.0, "mast_m": 200.0}]))
    assert zone(edited(stored, mast_m=200.0, **own))["area_km2"] == pytest.approx(right["area_km2"])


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
        ({"site_m": 200.0}, {"heff_m": 490.0}, "exceeds its antenna's 230 m"),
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
