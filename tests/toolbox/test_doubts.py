"""A doubt reaches the row that it affects, and a message advises only what can be done."""

from pathlib import Path

import pytest
from qgis.core import QgsApplication
from support.layers import FM, Log, layer, refusal, rows_of, run, run_rows
from support.terrain import Dem

from radiozones.algorithms.engine import advice

VICTIM = {"at": (15, 50), "name": "Home", **FM}
FOREIGN = {"at": (15, 49.2), "name": "Abroad", **FM, "erp_kw": 100.0, "heff_m": 500.0}
SHORES = [
    {"at": at, **FM, "service": "dvbt2", "freq_mhz": 546.0, "erp_kw": 10.0}
    for at in ((17.05, 54.6), (15.6, 56.2))
]
INLAND = [row | {"at": (row["at"][0], row["at"][1] - 6)} for row in SHORES]
OVER_SEA = "crosses the sea"


def test_an_interferer_off_the_terrain_counts_with_its_own_heights(plain_at_100_m):
    stations = layer([VICTIM, FOREIGN])
    victim, foreign = run_rows("interference", INPUT=stations, DEM=plain_at_100_m)
    assert victim["q"] == pytest.approx(run_rows("interference", INPUT=stations)[0]["q"])
    assert victim["q"] < 0.1 and "its own effective antenna heights were used" in foreign["status"]
    assert run("checkplan", INPUT=stations, DEM=plain_at_100_m)["VIOLATIONS"] == 1


@pytest.mark.parametrize("fault", [{"heff_m": None}, {"erp_kw": None}, {"freq_mhz": None}])
def test_a_victim_whose_interferer_is_left_out_is_not_ok(fault, plain_at_100_m):
    aside = VICTIM | {"name": "Aside", "service": "dvbt2", "freq_mhz": 602.0}
    stations = layer([VICTIM, FOREIGN | fault, aside])
    victim, foreign, other = run_rows("interference", INPUT=stations, DEM=plain_at_100_m)
    assert foreign["q"] is None and "leaves out the interference of 'Abroad'" in victim["status"]
    assert other["status"] == "ok" or "freq_mhz" in fault


def test_a_plan_says_whom_it_left_out_in_the_row_and_at_the_head_of_its_report(tmp_path):
    stations = layer([VICTIM | {"freq_mhz": None}, FOREIGN | {"fixed": 1, "erp_kw": None}])
    found = run("assignchannels", INPUT=stations, TIME_LIMIT_S=1, REPORT=str(tmp_path / "a.html"))
    assert "leaves out the interference of 'Abroad'" in rows_of(found["OUTPUT"])[0]["status"]
    head = Path(found["REPORT"]).read_text(encoding="utf-8").partition("<h2>")[0]
    assert "There is no result for 1 of 2" in head and "leaves out the interference" in head


@pytest.mark.parametrize("name", ["servicezones", "coordinationzones", "interference"])
def test_a_zone_over_the_sea_that_was_taken_as_land(name):
    assert all(OVER_SEA in row["status"] for row in run_rows(name, INPUT=layer(SHORES)))
    assert not any(OVER_SEA in row["status"] for row in run_rows(name, INPUT=layer(INLAND)))


def test_only_the_interferers_path_is_over_the_sea():
    weak = SHORES[0] | {"at": (17.05, 54.2), "erp_kw": 0.001}
    stations = layer([weak, SHORES[1]])
    assert run_rows("servicezones", INPUT=stations)[0]["status"] == "ok"
    assert OVER_SEA in run_rows("interference", INPUT=stations)[0]["status"]
    run("checkplan", log=(log := Log()), INPUT=stations)
    assert OVER_SEA in log


def test_with_the_sea_there_is_no_caution_and_the_pair_is_not_compatible(data, curves_file):
    sea = {"SEA": str(data / "vector" / "sea_northern_europe.gpkg")}
    given = {"INPUT": layer(SHORES), "CURVES": str(curves_file), "PROTECTED_PCT": 50}
    assert not any(OVER_SEA in row["status"] for row in run_rows("interference", **given, **sea))
    assert (
        run("checkplan", **given)["VIOLATIONS"],
        run("checkplan", **given, **sea)["VIOLATIONS"],
    ) == (0, 1)


def test_a_model_that_has_no_sea_needs_no_caution():
    assert run_rows("servicezones", INPUT=layer(SHORES), MODEL=5, EMIN_DBU=80)[0]["status"] == "ok"


def test_the_field_strength_at_a_point_across_the_sea():
    points = layer([{"at": (16.5, 55.3)}, {"at": (17.05, 54.3)}])
    wet, dry = run_rows("fieldatpoints", INPUT=layer(SHORES[:1]), POINTS=points)
    assert OVER_SEA in wet["status"] and dry["status"] == "ok"


def test_only_the_station_whose_paths_leave_the_land_cover(plain_at_100_m, tmp_path):
    cover = Dem.flat(14.8, 50, 211, cell=(0.01, 0.01), size=(30, 30)).write(
        tmp_path / "a.tif", "int16"
    )
    stations = layer([VICTIM | {"at": (lon, 50)} for lon in (14.8, 15.1)])
    points = layer([{"at": (14.85, 50)}])
    inside, outside = run_rows(
        "pathprofile", INPUT=stations, POINTS=points, DEM=plain_at_100_m, CLUTTER=cover, PAIRING=0
    )
    assert inside["status"] == "ok" and "extend beyond the land cover" in outside["status"]


def test_the_dock_says_that_it_takes_the_sea_as_land():
    from qgis.core import QgsProcessingContext

    from radiozones.algorithms.toolbox.review import Review, Sources

    review = Review(Sources(layer(SHORES), []), QgsProcessingContext(), Log())
    assert OVER_SEA in review.with_sea_caution(review.network.at_home(0)).status
    assert OVER_SEA not in review.with_sea_caution(review.network.moved(0, 17, 51)).status
    review.close()


def test_a_model_advises_only_what_its_own_dialog_has():
    powerless = layer([VICTIM | {"erp_kw": None}])
    assert "type an ERP in the dialog" in refusal("servicezones", INPUT=powerless)
    model = QgsApplication.processingRegistry().algorithmById("radiozones:stationtocoordination")
    outputs = {output.name(): "memory:" for output in model.destinationParameterDefinitions()}
    message = refusal("stationtocoordination", log=(log := Log()), INPUT=powerless, **outputs)
    said = " ".join([message, *log.warnings])
    assert "it has no power" in said and "in the dialog" not in said, said


def test_every_remedy_names_a_parameter_that_exists():
    provider = QgsApplication.processingRegistry().providerById("radiozones")
    names = {
        p.name() for algorithm in provider.algorithms() for p in algorithm.parameterDefinitions()
    }
    remedies = advice._sentences(None)
    assert {remedy.partition("/")[0] for remedy in remedies} <= names
    whole = advice.advised("Cause.", *remedies)
    assert advice.only_offered(["DEM"])(whole) == f"Cause. {remedies['DEM']}"


def test_doubts_pass_through_a_table_of_constraints():
    rows = [
        row | {"id": n} for n, row in enumerate([*SHORES, SHORES[0], SHORES[0] | {"erp_kw": None}])
    ]
    table = run("channelconstraints", INPUT=layer(rows))["OUTPUT"]
    first, *_, broken = run_rows(
        "assignchannels", INPUT=layer(rows), CONSTRAINTS=table, TIME_LIMIT_S=1
    )
    assert OVER_SEA in first["status"]
    assert "no constraint names it" in broken["status"]


def test_a_victims_caution_ends_when_its_interferer_is_corrected():
    stations = layer([VICTIM | {"fixed": 0}, FOREIGN | {"fixed": 1, "erp_kw": None}])
    rows = run_rows("assignchannels", INPUT=stations, TIME_LIMIT_S=1)
    corrected = layer([row | {"at": row["at"].asWkt(), "erp_kw": 1.0} for row in rows])
    assert "leaves out" in rows[0]["status"]
    assert run_rows("interference", INPUT=corrected)[0]["status"] == "ok"


@pytest.mark.parametrize("name", ["placestations", "optimiseparameters"])
def test_a_search_counts_a_fixed_station_off_the_terrain(name, small_inputs, plain_at_100_m):
    stations = layer([VICTIM | {"fixed": 0}, FOREIGN | {"fixed": 1}])
    given = {"INPUT": stations, "DEM": plain_at_100_m, "TIME_LIMIT_S": 0.5, "MIN_Q": 0.01}
    found = run(name, **small_inputs[name] | given | {"EMC": True})
    assert found["COMPUTED"] == 2 and rows_of(found["OUTPUT"])[1]["heff_m"] == 500
    if name == "placestations":
        assert found["RHO"] == pytest.approx(
            run("interference", INPUT=found["OUTPUT"])["RHO"], abs=1e-3
        )


def test_another_station_with_no_position_is_a_doubt_on_the_list_of_those_affected():
    others = layer([FOREIGN, FOREIGN | {"at": None}])
    (row,) = run_rows(
        "coordinationzones",
        INPUT=layer([VICTIM | {"erp_kw": 0.001}]),
        OTHERS=others,
        AFFECTED="memory:",
    )
    assert "have no position" in row["status"]
