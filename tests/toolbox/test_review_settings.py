"""The dock takes the project's settings, and its fee is that of 'Spectrum fees'."""

import numpy as np
import pytest
from qgis.core import QgsProcessingContext, QgsProject, QgsRasterLayer, QgsVectorLayer
from support.calibrations import calibration_file
from support.geometry import rectangle, wkt
from support.layers import layer, rows_of, run, run_rows
from support.reviewing import review_in, set_terrain
from support.terrain import Dem

from radiozones.algorithms.engine.errors import RadioZonesError
from radiozones.algorithms.layers import project_settings
from radiozones.algorithms.layers.reading.recorded_search import recorded_search, stored_record
from radiozones.algorithms.toolbox.review import Change, Edit
from radiozones.ui.review import editing, texts
from radiozones.ui.review.charging import fee_results
from radiozones.ui.review.examining import examination_parameters

COMMON = {"service": "fm", "freq_mhz": 99.0, "erp_kw": 0.05, "mast_m": 40.0, "emin_dbu": 72.0}
LAYOUT = {"cell": (1 / 300, 1 / 300), "size": (300, 200)}


@pytest.fixture
def project():
    yield (made := QgsProject())
    made.clear()


@pytest.fixture(scope="module")
def hills(tmp_path_factory):
    return Dem.rough(15, 50, **LAYOUT).write(tmp_path_factory.mktemp("dem") / "hills.tif")


def network():
    sites = {"A": (14.99, "one"), "B": (15.01, "one"), "C": (15.05, "")}
    rows = [{"at": (lon, 50), "name": name, "sfn": sfn} for name, (lon, sfn) in sites.items()]
    return layer([{**row, **COMMON, "bw_mhz": 0.3} for row in rows])


def towns():
    places = np.random.default_rng(1).uniform((14.9, 49.95), (15.15, 50.05), (80, 2))
    return layer([{"at": at, "souls": 10 + number} for number, at in enumerate(places)])


def charged(project, zones, **given):
    (context := QgsProcessingContext()).setProject(project)
    fees = run("spectrumfees", context=context, INPUT=zones, **given)["OUTPUT"]
    fees = project.addMapLayer(QgsVectorLayer(fees, "Fees") if isinstance(fees, str) else fees)
    return [row["fee"] for row in rows_of(fees)]


@pytest.mark.parametrize(
    ("model", "given"),
    [
        (0, {"UNIT_PRICE": 1234.5, "LARGEST_PART": 2}),
        (0, {"REVENUE": 1_000_000, "NETWORK_FIELD": "sfn"}),
        (0, {"EXAMPLE_TARIFF": "czechia_2023_by_mean_erp"}),
        (0, {"FEE_EXPRESSION": "100 * net_km2 * net_part + 1000 * erp_kw + mast_m * r_max_km"}),
        (2, {"REVENUE": 1_000_000}),
    ],
)
def test_the_fee_is_the_layers_to_the_cent(model, given, project, hills, halves, tmp_path):
    set_terrain(project, hills, MODEL=model)
    stations, given = network(), {**given, "CATEGORIES": project.addMapLayer(halves)}

    def zones():
        return run("servicezones", INPUT=stations, DEM=[hills], MODEL=model)["OUTPUT"]

    charged(project, drawn := zones(), CATEGORIES=halves, UNIT_PRICE=7)
    expected = charged(project, drawn, OUTPUT=str(tmp_path / "fees.gpkg"), **given)
    with review_in(project, stations) as review:
        fees = [review.fee(review.at_home(row)) for row in range(3)]
        answer = review.refined(1, None, Edit(erp_dbw=20.0, height_m=55.0))
        promised = review.fee(answer).total
    assert [fee.total for fee in fees] == expected and not any(fee.in_layer for fee in fees)
    editing.write(stations, 2, answer.draft)
    with review_in(project, stations) as review:
        assert "before an edit" in texts.fee(review, review.at_home(1), 1)[0]
    assert promised == charged(project, zones(), **given)[1] != expected[1]


def test_some_of_the_charged_stations_do_not_raise_the_whole_revenue(project, halves):
    zones = run("servicezones", INPUT=(stations := network()))["OUTPUT"]
    expected = charged(project, zones, CATEGORIES=project.addMapLayer(halves), REVENUE=90_000)
    stations.setSubsetString("name = 'B'")
    with review_in(project, stations) as review:
        assert review.fee(review.at_home(0)).total == pytest.approx(expected[1], abs=0.011)


def test_a_raster_of_people_is_the_demand(project, tmp_path):
    stations, path = network(), Dem.flat(15, 50, 2, **LAYOUT).write(tmp_path / "people.tif")
    people = project.addMapLayer(QgsRasterLayer(path, "People"))
    project_settings.update(project, POPULATION_RASTER=people.id())
    zones = run("servicezones", INPUT=stations)["OUTPUT"]
    expected = run("populationcoverage", INPUT=zones, POPULATION_RASTER=path)["PEOPLE"]
    with review_in(project, stations) as review:
        assert review.service.served == pytest.approx(expected, rel=0.03)


def test_a_formula_counts_the_projects_population(project):
    stations, people = network(), project.addMapLayer(towns())
    project_settings.update(project, POPULATION=people.id(), POPULATION_FIELD="souls")
    zones = run("servicezones", INPUT=stations)["OUTPUT"]
    counted = run("populationcoverage", INPUT=zones, POPULATION=people, POPULATION_FIELD="souls")
    expected = charged(project, counted["OUTPUT"], FEE_EXPRESSION="0.5 * people")
    with review_in(project, stations) as review:
        assert review.fee(review.at_home(2)).total == expected[2] > 0
        assert review.service.served == counted["PEOPLE"]
        moved = review.dragged(2, (16, 50))
        assert moved.service.served < counted["PEOPLE"]
        lost = counted["PEOPLE"] - moved.service.served
        assert f"(-{lost:.0f})" in texts.coverage(review, moved).replace(",", "")


def test_what_is_gone_stops_only_what_needs_it(project, halves):
    stations, lines = network(), layer([{"at": "LINESTRING(15 50, 16 50)"}], "LineString")
    zones = project.addMapLayer(run("servicezones", INPUT=stations)["OUTPUT"])
    charged(project, zones, CATEGORIES=project.addMapLayer(halves))
    assert len(fee_results(project)) == 1
    project.removeMapLayer(halves)
    project_settings.update(project, SEA="gone", POPULATION=project.addMapLayer(lines).id())
    with review_in(project, stations) as review:
        text = texts.warnings(review)
        assert "no longer in the project" in text and "population is not counted" in text
        assert texts.settings_line(review)[0] == "ITU-R P.1546; no terrain"
        with pytest.raises(RadioZonesError, match="run 'Spectrum fees' again"):
            review.fee(review.at_home(0))


@pytest.mark.parametrize("name", ["SEA", "CALIBRATION", "CLUTTER", "DN", "SURROUNDINGS"])
def test_each_setting_takes_effect(name, project, hills, tmp_path):
    model = 2 if name in ("CLUTTER", "DN") else 1
    value = {"DN": 90.0, "SURROUNDINGS": 2}.get(name)
    if name == "SEA":
        value = layer([{"at": wkt(rectangle(15.002, 49, 16, 51))}], "Polygon")
    elif name == "CLUTTER":
        value = QgsRasterLayer(Dem.flat(15, 50, 10, **LAYOUT).write(tmp_path / "a.tif", "uint8"))
    elif name == "CALIBRATION":
        value = str(calibration_file(tmp_path, "ITU-R P.1546", offset_db=-4))
    stored = project.addMapLayer(value).id() if name in project_settings.LAYERS else value
    set_terrain(project, hills, MODEL=model, **{name: stored})
    stations = layer([{"at": (15, 50), **COMMON, "emin_dbu": 72.0 if model == 2 else 40.0}])
    without, expected = (
        run_rows("servicezones", INPUT=stations, DEM=[hills], MODEL=model, **more)[0]["area_km2"]
        for more in ({}, {name: value})
    )
    with review_in(project, stations) as review:
        assert review.at_home(0).trial.zone.area_km2 == pytest.approx(expected, abs=1e-6)
        assert review.dragged(0, (15.01, 50)).trial.is_coarse == (model == 2)
        assert texts.settings_line(review)[0].endswith("terrain: Hills")
    assert expected != without


@pytest.mark.usefixtures("brief_search")
def test_a_search_keeps_its_settings_and_passes_them_to_the_examination(project, hills):
    set_terrain(project, hills, MODEL=2)
    (context := QgsProcessingContext()).setProject(project)
    given = {"INPUT": network(), "DEMAND": project.addMapLayer(towns()), "COUNT": 2}
    given |= {"MODEL": 1, "RX_HEIGHT_M": 3, "TIME_LIMIT_S": 0.2}
    stations = project.addMapLayer(run("selectsites", context=context, **given)["OUTPUT"])
    search = recorded_search(stations, stored_record(stations))
    with review_in(project, stations, search) as review:
        assert texts.settings_line(review)[0] == "ITU-R P.1546; no terrain"
        answer = review.refined(0, None, edit := Edit(freq_mhz=104.0, erp_dbw=30.0))
        assert answer.service.served > review.service.served
        assert answer.draft.cells["r_mean_km"] is None
        proposal = review.proposal(Change(0, None, edit))
    given = examination_parameters(stations, proposal, search, project)
    assert (given["MODEL"], given["RX_HEIGHT_M"], given["DEM"]) == (1, 3, None)
    (row,) = run_rows("examinestation", context=context, **given)
    assert row["noise_km2"] == pytest.approx(answer.trial.zone.area_km2, rel=1e-3)
