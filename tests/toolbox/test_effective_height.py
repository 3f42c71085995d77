import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer, QgsRasterRange
from support.layers import Log, layer, refusal, rows_of, run, run_rows
from support.terrain import GEOD, Dem, projected

GOOD = {"at": (15, 50), "name": "Good", "mast_m": 30.0}


def test_fields_and_radials(tmp_path):
    dem = Dem.rough(15, 50)
    stations = layer(
        [{**GOOD, "at": projected("EPSG:32633", 15, 50), "owner": "Ч"}], crs="EPSG:32633"
    )
    result = run(
        "effectiveheight", INPUT=stations, DEM=[dem.write(tmp_path / "a.tif")], RADIALS="memory:"
    )
    (row,), expected_m = rows_of(result["OUTPUT"]), dem.plain_heff(15, 50, 30)
    assert [row[f"heff_{a:03d}"] for a in range(0, 360, 10)] == pytest.approx(expected_m, abs=0.02)
    summary = row["heff_m"], row["heff_min"], row["heff_max"], row["site_m"]
    wanted = expected_m.mean(), expected_m.min(), expected_m.max(), dem.at(15, 50)[0]
    assert summary == pytest.approx(wanted, abs=0.02)
    assert (row["owner"], row["id"], row["status"]) == ("Ч", 1, "ok")
    assert result["OUTPUT"].crs() == result["RADIALS"].crs() == stations.crs()
    east = rows_of(result["RADIALS"])[9]
    assert (east["azimuth"], east["valid_pct"], east["heff_m"]) == (90, 100, row["heff_090"])
    end = east["at"].asMultiPolyline()[0][-1]
    assert (end.x(), end.y()) == pytest.approx(
        tuple(map(float, projected("EPSG:32633", *GEOD.fwd(15, 50, 90, 15e3)[:2]))), abs=0.01
    )


def test_the_antenna_above_sea_wins_then_the_given_site(plain_at_100_m):
    rows = [{**GOOD, "ant_amsl_m": 400.0, "site_m": 120.0}, {**GOOD, "site_m": 120.0}, GOOD]
    given = {"INPUT": layer([*rows, {"at": (15, 50)}]), "DEM": plain_at_100_m, "MAST_M": 77}
    assert [row["heff_m"] for row in run_rows("effectiveheight", **given)] == [300, 50, 30, 77]
    assert run_rows("effectiveheight", SITE_FROM_DEM=True, **given)[1]["heff_m"] == 30


def test_fields_are_found_by_case_alias_or_choice(plain_at_100_m):
    def heff_m(attributes, **parameters):
        stations, log = layer([{"at": (15, 50), **attributes}]), Log()
        (row,) = run_rows(
            "effectiveheight", INPUT=stations, DEM=plain_at_100_m, log=log, **parameters
        )
        return row["heff_m"], log

    assert heff_m({"MAST_M": "12,5"})[0] == 12.5
    value, log = heff_m({"Mast Height": 20, "height": 5})
    assert value == 20 and "column 'Mast Height' is used for mast_m" in log
    value, log = heff_m({"height": 5})
    assert value == 5 and "'height' was read as mast_m" in log.warnings[0]
    assert heff_m({"mast_m": 1, "planned": 90}, MAST_M_FIELD="planned")[0] == 90


def test_a_picked_field_needs_no_picking_in_the_next_step(plain_at_100_m):
    stations = layer([{"at": (15, 50), "h": 90.0, "licence": "L-7"}])
    picked = {"MAST_M_FIELD": "h", "ID_FIELD": "licence"}
    (row,) = run_rows("effectiveheight", INPUT=stations, DEM=plain_at_100_m, **picked)
    assert (row["mast_m"], row["id"], row["h"]) == (90, "L-7", 90)


def test_a_second_run_replaces_the_first_ones_results(plain_at_100_m):
    first = run("effectiveheight", INPUT=layer([GOOD]), DEM=plain_at_100_m)["OUTPUT"]
    second = run("effectiveheight", INPUT=first, DEM=plain_at_100_m, METHOD=1)["OUTPUT"]
    assert second.fields().names() == [
        *["name", "mast_m", "id", "site_m", "heff_m", "heff_min", "heff_max"],
        *["heff_000", "heff_090", "heff_180", "heff_270", "heff_from", "status"],
    ]


def test_the_custom_method(tmp_path):
    dem = Dem.rough(15, 50)
    custom = {"METHOD": 3, "RADIAL_COUNT": 12, "FROM_KM": 1, "TO_KM": 10, "STEP_KM": 0.5}
    (row,) = run_rows(
        "effectiveheight", INPUT=layer([GOOD]), DEM=dem.write(tmp_path / "a.tif"), **custom
    )
    expected_m = dem.plain_heff(15, 50, 30, 12, np.linspace(1, 10, 19))
    assert row["heff_030"] == pytest.approx(expected_m[1], abs=0.02)


def test_the_layers_own_crs_and_no_data_values_count(tmp_path):
    dem = Dem.flat(15, 50)
    dem.heights[:, 450:] = 0
    dem.crs = None
    raster = QgsRasterLayer(dem.write(tmp_path / "a.tif"), "bare")
    assert "'bare': it has no CRS" in refusal("effectiveheight", INPUT=layer([GOOD]), DEM=[raster])
    raster.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    raster.dataProvider().setUserNoDataValue(1, [QgsRasterRange(0, 0)])
    (row,) = run_rows("effectiveheight", INPUT=layer([GOOD]), DEM=[raster])
    assert (row["heff_090"], row["heff_m"]) == (None, 30)


@pytest.mark.parametrize(
    ("fault", "cause", "remedy"),
    [
        ({"at": (20.5, 10.5)}, "outside the terrain", "N10E020"),
        ({"mast_m": None}, "no antenna height", "Fill in mast_m"),
        ({"mast_m": "tall"}, "mast_m is 'tall'", "Write digits"),
        ({"mast_m": -5.0}, "mast_m is -5", "Correct it"),
        ({"mast_m": float("inf")}, "mast_m is inf", "Correct it"),
        ({"at": None}, "no geometry", "Give it a point"),
        ({"at": (500_000, 5_500_000)}, "do not fit the layer's CRS", "Correct the point"),
    ],
)
def test_a_bad_station_stays_with_its_cause(fault, cause, remedy, plain_at_100_m):
    bad, log = {**GOOD, "name": "Bad", **fault}, Log()
    good, failed = run_rows(
        "effectiveheight", INPUT=layer([GOOD, bad]), DEM=plain_at_100_m, log=log
    )
    assert (good["heff_m"], failed["heff_m"], failed["heff_000"]) == (30, None, None)
    assert cause in failed["status"] and remedy in failed["status"]
    assert "Station 'Bad' (2): " in log and "Not computed: 1" in log
    alone = refusal("effectiveheight", INPUT=layer([bad]), DEM=plain_at_100_m)
    assert "Layer 'stations'" in alone and cause.removeprefix("no ") in alone


def test_a_bad_layer_is_refused_by_name(plain_at_100_m):
    def message(stations, **more):
        return refusal("effectiveheight", **{"INPUT": stations, "DEM": plain_at_100_m, **more})

    no_crs = layer([GOOD])
    no_crs.setCrs(QgsCoordinateReferenceSystem())
    assert "Layer 'stations': it has no CRS. Assign" in message(no_crs)
    assert "Layer 'stations': it has no features" in message(layer([]))
    assert "no column 'typo'" in message(layer([GOOD]), MAST_M_FIELD="typo")
    assert "'absent.tif' cannot be opened" in message(
        layer([GOOD]), DEM=[plain_at_100_m, "absent.tif"]
    )


def test_an_undeclared_32767_is_a_void_and_a_warning(tmp_path):
    dem, log = Dem.flat(15, 50), Log()
    dem.heights[300:303, 400:403] = dem.heights[200:250, 340:360] = 32767
    path = dem.write(tmp_path / "holes.tif", "int16")
    (row,) = run_rows("effectiveheight", INPUT=layer([GOOD]), DEM=path, log=log)
    assert (row["heff_min"], row["heff_max"], row["heff_000"]) == (30, 30, None)
    assert "voids" in row["status"]
    assert any("holes" in line and "32767" in line and "no-data" in line for line in log.warnings)
