"""What one step writes, the next must read as it was meant."""

import pytest
from qgis.core import QgsProperty
from support.layers import FM, layer, refusal, rows_of, run, run_rows
from support.terrain import Dem, projected

HERE = {"at": (15, 50), "bw_mhz": 0.3, **FM, "heff_m": None}


def zones_after_heights(rows, dem, **options):
    heights = run("effectiveheight", INPUT=layer(rows), DEM=dem, **options)["OUTPUT"]
    return run_rows("servicezones", INPUT=heights)


def test_a_long_alias_survives_a_shapefile(plain_at_100_m, tmp_path):
    rows = [HERE | {"service_radius_km": 5.0}]
    (zone,) = zones_after_heights(rows, plain_at_100_m, OUTPUT=str(tmp_path / "A.SHP"))
    assert zone["r_mean_km"] == 5


def test_a_picked_field_displaces_its_namesake(plain_at_100_m):
    (zone,) = zones_after_heights([HERE | {"new": 200.0}], plain_at_100_m, MAST_M_FIELD="new")
    assert (zone["mast_m"], zone["mast_m_old"], zone["heff_m"]) == (200, 150, 200)


def test_an_assumed_sea_level_is_not_stored_as_the_site(plain_at_100_m, tmp_path):
    elsewhere = Dem.flat(20, 50).write(tmp_path / "a.tif")
    first = run("effectiveheight", INPUT=layer([HERE]), DEM=elsewhere, MISSING=1)["OUTPUT"]
    assert rows_of(first)[0]["heff_m"] == 150
    assert run_rows("effectiveheight", INPUT=first, DEM=plain_at_100_m)[0]["heff_m"] == 150


def test_a_station_whose_heights_failed_gets_a_zone_only_on_request(plain_at_100_m):
    stations = layer([HERE, HERE | {"at": (50, 15)}])
    heights = run("effectiveheight", INPUT=stations, DEM=plain_at_100_m)["OUTPUT"]
    _, astray = run_rows("servicezones", INPUT=heights)
    assert astray["area_km2"] is None and "outside the terrain" in astray["status"]
    for given in ({"INPUT": heights}, {"INPUT": stations, "DEM": plain_at_100_m}):
        home, astray = run_rows("servicezones", MAST_FALLBACK=True, **given)
        assert (
            "outside the terrain" in astray["status"]
            and "height above ground was used" in astray["status"]
        )
        assert astray["r_mean_km"] == pytest.approx(home["r_mean_km"])


def test_a_caution_outlives_a_failure_and_its_remedy(halves):
    plain = HERE | {"service": None, "emin_dbu": 54.0}
    zones = run("servicezones", INPUT=layer([plain, plain | {"bw_mhz": None}]))["OUTPUT"]
    fees = run("spectrumfees", INPUT=zones, CATEGORIES=halves)["OUTPUT"]
    assert rows_of(fees)[1]["fee"] is None
    first, mended = run_rows("spectrumfees", INPUT=fees, CATEGORIES=halves, BW_MHZ=0.3)
    assert (mended["fee"], mended["status"]) == (first["fee"], first["status"])


@pytest.mark.parametrize(
    ("name", "expression"), [("TIME_PCT", "5*"), ("RX_HEIGHT_M", "@nope"), ("MODEL", "9")]
)
def test_a_faulty_expression_does_not_become_the_default(name, expression):
    given = {name: QgsProperty.fromExpression(expression)}
    assert name in refusal("servicezones", INPUT=layer([HERE]), **given)


def test_attenuations_in_short_names_and_with_gaps():
    short = {f"att_{azimuth}": 20.0 * (azimuth == 45) for azimuth in range(0, 360, 45)}
    gappy = {"att_90": 20.0, "att_135": 20.0}
    stations = layer([HERE | short, HERE | gappy])
    whole, refused = run_rows("servicezones", INPUT=stations, MODEL=5, EMIN_DBU=66.9)
    assert (whole["r_min_km"], whole["r_max_km"]) == pytest.approx((10, 100), rel=1e-5)
    assert "gap of more than 90°" in refused["status"]


def test_a_zone_that_its_crs_would_distort_is_refused():
    rows = [{"at": projected("EPSG:5514", 15, 50), "radius_km": km} for km in (900.0, 2000.0)]
    near, far = run_rows("servicezones", INPUT=layer(rows, crs="EPSG:5514"))
    assert near["status"] == "ok" and "EPSG:4326" in far["status"]


def test_outputs_cannot_destroy_each_other_or_an_input(halves, tmp_path):
    path = tmp_path / "all.gpkg"

    def table(name):
        return f"ogr:dbname='{path}' table=\"{name}\" (geom)"

    zones = run("servicezones", INPUT=layer([HERE]), OUTPUT=table("zones"))["OUTPUT"]
    given = {"INPUT": zones, "CATEGORIES": halves}
    assert "another output" in refusal("spectrumfees", OUTPUT=str(path), PARTS=table("b"), **given)
    assert "is an input" in refusal("spectrumfees", OUTPUT=table("zones"), **given)
    result = run("spectrumfees", OUTPUT=table("fees"), PARTS=table("parts"), **given)
    assert [len(rows_of(source)) for source in (zones, result["OUTPUT"], result["PARTS"])] == [
        1,
        1,
        2,
    ]


def test_a_format_that_would_drop_a_failed_row_is_refused(tmp_path):
    stations = layer([HERE, HERE | {"erp_kw": None}])
    assert "no geometry" in refusal("servicezones", INPUT=stations, OUTPUT=str(tmp_path / "a.fgb"))


def test_coordinates_in_three_columns_and_the_imports_cautions(plain_at_100_m, tmp_path):
    (tmp_path / "a.csv").write_text(
        "lat deg,lat min,lat sec,lon deg,lon min,lon sec,mast_m,heff_m\n"
        "50,0,0,15,0,0,50,0\n51,30,,0,-36,-54,50,9\n55,,44,1,0,0,50,9\n"
        ",45,14,1,0,0,50,9\n55,-3,0,1,0,0,50,9\n"
    )
    result = run("importstations", FILE=str(tmp_path / "a.csv"), LON_SIDE=1)
    assert result["REJECTED_COUNT"] == 3
    assert tuple(rows_of(result["OUTPUT"])[1]["at"].asPoint()) == pytest.approx((-0.615, 51.5))
    heights = run_rows("effectiveheight", INPUT=result["OUTPUT"], DEM=plain_at_100_m)
    assert "0 was read as 'not known'" in heights[0]["status"]
