"""The dock on the result of a search: its settings, its demand, and another search from there."""

import json
import shutil
from contextlib import closing
from dataclasses import replace

import numpy as np
import pytest
from qgis.core import (
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from shapely.geometry import Polygon
from shapely.wkt import loads
from support.calibrations import calibration_file
from support.checks import paired
from support.layers import Log, layer, rows_of, run
from support.planning import area_share, around, box, km2
from support.rasters import at_points, scattered
from support.terrain import GEOD, Dem

from radiozones.algorithms.engine.errors import CancelledError, RadioZonesError
from radiozones.algorithms.engine.geometry.point_rows import PointRows
from radiozones.algorithms.engine.geometry.shapes import from_shapely
from radiozones.algorithms.engine.search_record import LayerReference
from radiozones.algorithms.layers.reading.recorded_search import recorded_search, stored_record
from radiozones.algorithms.toolbox.placement.place_stations import PlaceStations
from radiozones.algorithms.toolbox.review import Edit, Review
from radiozones.ui.review import editing, texts
from radiozones.ui.review.exclusions import Exclusion, exclusions_of
from radiozones.ui.review.next_search import parameters_again
from radiozones.ui.review.settings import filled
from radiozones.ui.review.sources import sources_of
from radiozones.ui.review.worker import Worker

pytestmark = pytest.mark.usefixtures("plugin", "brief_search")

CENTRE = 15, 50
LAND = Polygon(box(16, 12, CENTRE))
SITES = around([(-5, -2), (5, 2), (0, 3), (-4, 4)], CENTRE).tolist()
TYPED = {"SERVICE": 4, "FREQ_MHZ": 99, "ERP_KW": 0.002, "MAST_M": 20, "EMIN_DBU": 57}
PLACES = scattered(*CENTRE, 5.9, 60)
PEOPLE = np.arange(60) * 10 + 5


class Design(PlaceStations):
    ID = "designnetwork"


@pytest.fixture
def project():
    yield (made := QgsProject())
    made.clear()


def masts(count):
    return layer([{"at": at, "name": name} for at, name in zip(SITES[:count], "ABCD")])


def territory():
    return layer([{"at": LAND.wkt}], "Polygon", name="county")


def towns():
    rows = [
        {"at": at, "name": f"T{people}", "people": int(people)}
        for at, people in zip(zip(*PLACES), PEOPLE)
    ]
    return layer([*rows, {"at": (15.2, 50), "name": "Abroad", "people": 9999}], name="towns")


def searched(project, name, **given):
    project.addMapLayers([each for each in given.values() if isinstance(each, QgsVectorLayer)])
    (context := QgsProcessingContext()).setProject(project)
    return run(name, context=context, **{"TIME_LIMIT_S": 0.2, **given})


def search_of(stations):
    return recorded_search(stations, stored_record(stations))


def reviewed(stations, project):
    sources = sources_of(stations, filled(project), None, search_of(stations), project)[0]
    return closing(Review(sources, QgsProcessingContext(), Log()))


def saved(source, path):
    options = QgsVectorFileWriter.SaveVectorOptions()
    QgsVectorFileWriter.writeAsVectorFormatV3(source, str(path), source.transformContext(), options)
    return str(path)


def test_points_in_a_shape_with_holes():
    from shapely.geometry import Point

    shape = Point(0, 0).buffer(2).difference(Point(0.5, 0).buffer(1)) | Point(4, 1).buffer(1)
    x, y = np.random.default_rng(1).uniform(-3, 5, (2, 500))
    expected = [number for number, at in enumerate(zip(x, y)) if shape.contains(Point(at))]
    assert sorted(PointRows(x, y).inside(from_shapely(shape))) == expected


@pytest.mark.parametrize("name", ["placestations", "selectsites", "optimiseparameters"])
def test_the_area_is_covered_as_the_search_found(name, project):
    given = {"INPUT": masts(2), "TERRITORY": territory(), "MODEL": 3, "RX_HEIGHT_M": 3, **TYPED}
    given |= {"FREQ_MHZ": 200, "EMC": False, "TARGET_PCT": 20, "ZONES": "TEMPORARY_OUTPUT"}
    given["EMIN_DBU"] = 85 if name == "optimiseparameters" else 35
    found = searched(project, name, **given)
    zones = [loads(row["at"].asWkt()) for row in rows_of(found["ZONES"])]
    assert stored_record(found["ZONES"]) is None and 0.05 < found["COVERAGE"] < 0.99
    with reviewed(found["OUTPUT"], project) as review:
        assert review.service.coverage == pytest.approx(found["COVERAGE"], abs=1e-3)
        lost_km2 = km2(LAND) * (area_share(zones, LAND) - area_share(zones[1:], LAND))
        assert review.service.alone[0] == pytest.approx(lost_km2, rel=5e-3)
        assert "Hata" in texts.model(review) and "at 3 m" in texts.model(review)
        assert not review.warnings()


def test_towns_on_terrain_follow_a_drag(project, tmp_path):
    dem = Dem.rough(*CENTRE, cell=(1 / 600, 1 / 600), size=(500, 320))
    dem.heights[:] = dem.heights / 8
    model = {"DEM": [dem.write(tmp_path / "a.tif")], "MODEL": 2, "RX_HEIGHT_M": 6, **TYPED}
    forest = Dem.flat(*CENTRE, height=312, cell=(1 / 60, 1 / 60), size=(60, 40))
    model["CLUTTER"] = forest.write(tmp_path / "forest.tif")
    goal = {"TERRITORY": territory(), "DEMAND": towns(), "DEMAND_FIELD": "people"}
    stations = searched(project, "selectsites", INPUT=masts(2), COUNT=2, **goal, **model)["OUTPUT"]
    there = tuple(around((2, -3), CENTRE))
    with reviewed(stations, project) as review:
        home, coarse, fine = review.service, review.dragged(1, there), review.refined(1, there)
        with pytest.raises(CancelledError):
            review.refined(1, CENTRE, is_stale=lambda: True)
        names, text = [row[0] for row in texts.unserved(review, fine.service)], texts.model(review)
    first, second, moved = (
        at_points(*PLACES, INPUT=layer([{"at": at}]), **model) >= TYPED["EMIN_DBU"]
        for at in (*SITES[:2], there)
    )
    for service, other in ((home, second), (coarse.service, moved), (fine.service, moved)):
        assert (service.served, service.total) == (PEOPLE[first | other].sum(), PEOPLE.sum())
        assert list(service.alone) == [PEOPLE[first & ~other].sum(), PEOPLE[other & ~first].sum()]
    assert names == [f"T{people}" for people in PEOPLE[~(first | moved)][::-1][:30]] and names
    assert coarse.trial.is_coarse and not fine.trial.is_coarse
    assert "P.1812" in text and "land cover" in text
    assert coarse.trial.zone.area_km2 == pytest.approx(fine.trial.zone.area_km2, rel=0.25)
    assert "coarse" in texts.status(coarse.trial) and "coarse" not in texts.status(fine.trial)


def test_districts_are_listed_with_their_unserved_part(project, tmp_path):
    halves = [Polygon(box(8, 12, CENTRE, (x_km, 0))) for x_km in (-4.001, 4.001)]
    rows = [{"at": half.wkt, "title": name, "population": 1000} for half, name in zip(halves, "WE")]
    weaker = str(calibration_file(tmp_path, "ITU-R P.1546", offset_db=-3))
    given = {"INPUT": masts(1), "COUNT": 1, "CALIBRATION": weaker, "ZONES": "memory:", **TYPED}
    found = searched(project, "selectsites", DEMAND=(districts := layer(rows, "Polygon")), **given)
    zones = [loads(row["at"].asWkt()) for row in rows_of(found["ZONES"])]
    with reviewed(found["OUTPUT"], project) as review:
        missed = {review.demand.names[town]: people for town, people in review.service.unserved}
    expected = {name: 1000 * (1 - area_share(zones, half)) for half, name in zip(halves, "WE")}
    assert missed == pytest.approx(expected, abs=2) and missed["W"] < 950
    districts.dataProvider().changeGeometryValues({2: QgsGeometry.fromWkt(LAND.wkt)})
    with reviewed(found["OUTPUT"], project) as review:
        assert not review.service.unserved and "overlap" in texts.warnings(review)
    (tmp_path / "drive.csv").unlink()
    with pytest.raises(
        RadioZonesError, match=r"drive\.csv' for 'Calibration file', which was not found"
    ):
        reviewed(found["OUTPUT"], project)


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_files_and_a_selection_outlive_the_project_and_a_move(suffix, project, tmp_path):
    (folder := tmp_path / "first").mkdir()
    parts = layer([{"at": Polygon(box(9, 9, (16, 50))).wkt}, {"at": LAND.wkt}], "Polygon")
    project.addMapLayer(counties := QgsVectorLayer(saved(parts, folder / "counties.gpkg")))
    counties.selectByIds([2])
    given = {"TERRITORY": QgsProcessingFeatureSourceDefinition(counties.id(), True), **TYPED}
    given |= {"DEMAND": saved(towns(), folder / "towns.gpkg"), "DEMAND_FIELD": "people"}
    found = searched(
        project, "selectsites", INPUT=masts(4), COUNT=1, OUTPUT=str(folder / f"a{suffix}"), **given
    )
    project.clear()
    moved = shutil.move(folder, tmp_path / "second")
    stations = QgsVectorLayer(f"{moved}/a{suffix}")
    assert "first" not in stored_record(stations)
    with reviewed(stations, project) as review:
        assert review.service.coverage == pytest.approx(found["COVERAGE"]) and not review.warnings()
    # The masts were a temporary layer, and only another search needs them.
    with pytest.raises(RadioZonesError, match="'stations' for 'Stations', which was not found"):
        parameters_again(search_of(stations), stations, [False], [], project)
    (tmp_path / "second" / "towns.gpkg").rename(tmp_path / "elsewhere.gpkg")
    with pytest.raises(
        RadioZonesError,
        match=r"towns\.gpkg' for 'Population or other demand.* Add it to the project",
    ):
        reviewed(stations, project)
    project.addMapLayer(fewer := towns())
    fewer.dataProvider().deleteFeatures(list(range(1, 50)))
    with reviewed(stations, project) as review:
        text = texts.coverage(review, None) + texts.warnings(review)
    assert "another with the same name" in text and "may have changed" in text


def test_a_damaged_or_foreign_record_is_refused(project, tmp_path):
    given = {"INPUT": masts(2), "TERRITORY": territory(), "COUNT": 1, **TYPED}
    stations = searched(project, "selectsites", **given)["OUTPUT"]
    text, victim = stored_record(stations), str(tmp_path / "mine.gpkg")
    good = json.loads(text)
    county = good["layers"]["TERRITORY"][0]
    for bad in (
        *(text[:-9], "[]", "", "[" * 100_000),
        *({**good, "format": 2}, {**good, "algorithm": "native:buffer"}, {**good, "values": []}),
        *({**good, "values": {name: victim}} for name in ("OUTPUT", "ZONES", "SEA", "OTHER")),
        *({**good, "values": {"MAST_M": value}} for value in ("expression:1+1", [1], np.nan)),
        {**good, "files": {"OUTPUT": victim}},
        {**good, "layers": {"OUTPUT": [county]}},
        {**good, "layers": {**good["layers"], "SEA": [{**county, "table": "a|subset=1"}]}},
    ):
        with pytest.raises(RadioZonesError, match=r"cannot be used: .* Run the search again"):
            recorded_search(stations, bad if isinstance(bad, str) else json.dumps(bad))
    stations.setCustomProperty("radiozones/excluded_sites", "[[1, 2]]")
    with pytest.raises(RadioZonesError, match="damaged"):
        exclusions_of(stations)


def places_of(stations):
    return {row["name"]: tuple(row["at"].asPoint()) for row in rows_of(stations)}


def test_placing_again_keeps_a_pin_and_avoids_every_excluded_area(project):
    east = layer([{"at": Polygon(box(4, 14, CENTRE, (7, 0))).wkt}], "Polygon")
    given = {"INPUT": masts(2), "TERRITORY": territory(), "EXCLUDED": east, "EMC": False, **TYPED}
    stations = searched(project, "placestations", **given)["OUTPUT"]
    before, search = places_of(stations), search_of(stations)
    with reviewed(stations, project) as review:
        editing.pin(stations, review.feature_ids[0], review.table, is_pinned=True)
    values = {**search.record.values, "COUNT": 2, "ASSIGN": True}
    search = replace(search, record=replace(search.record, values=values))
    again = parameters_again(search, stations, [True, False], [Exclusion(*before["B"], 3)], project)
    assert not {"COUNT", "ASSIGN", "OUTPUT"} & set(again) and again["EXCLUDED"].featureCount() == 2
    after = places_of(run("placestations", **again)["OUTPUT"])
    assert after["A"] == before["A"] and GEOD.inv(*after["B"], *before["B"])[2] > 2990
    assert places_of(stations) == before and east.featureCount() == 1
    stations.undoStack().undo()
    assert "fixed" not in stations.fields().names()


def test_selecting_again_takes_the_other_masts(project):
    given = {"INPUT": masts(4), "TERRITORY": territory(), "COUNT": 2, **TYPED}
    stations = searched(project, "selectsites", **given)["OUTPUT"]
    (kept, _), (dropped, site) = places_of(stations).items()
    with reviewed(stations, project) as review:
        editing.pin(stations, review.feature_ids[0], review.table, is_pinned=True)
    search, sites = search_of(stations), [Exclusion(*site, 1)]
    again = parameters_again(search, stations, [True, False], sites, project)
    assert sorted(row["name"] for row in rows_of(again["INPUT"])) == sorted({*"ABCD"} - {dropped})
    found = run("selectsites", **again)
    assert found["FAILED"] == 0 and found["CHOSEN"] == 2 and kept in places_of(found["OUTPUT"])


def test_a_design_counts_interference_and_goes_on_protecting(project):
    """A placement's record stands in for a design's."""
    foreign = {"at": around((9, 0), CENTRE), "name": "Foreign", "id": 9}
    other = {"at": around((7, 4), CENTRE), "name": "Other", "id": 8, "freq_mhz": 104.0}
    project.addMapLayer(existing := layer([{**foreign, "tower": 60.0}, {**other, "tower": 20.0}]))
    given = {"INPUT": masts(2), "TERRITORY": territory(), "EMC": False, **TYPED}
    stations = searched(project, "placestations", **given)["OUTPUT"]
    search = search_of(stations)
    layers = {**search.record.layers, "INPUT": [LayerReference("", existing.id())]}
    values = {**search.record.values, "MAST_M_FIELD": "tower"}
    record = replace(search.record, algorithm="designnetwork", values=values, layers=layers)
    search = replace(search, record=record, algorithm=Design().create())
    there = tuple(around((-3, 3), CENTRE))
    sources = sources_of(stations, filled(project), None, search, project)[0]
    with closing(Review(sources, QgsProcessingContext(), Log())) as review:
        services = review.service, review.refined(1, there).service
        retuned = review.refined(1, None, Edit(freq_mhz=104.0)).service
        assert review.dragged(1, there).trial.is_coarse
        assert "Foreign" in {
            row[0] for row in texts.interferers(review, review.at_home(1).trial)[1]
        }
    first, second = places_of(stations).values()
    for service, at in paired(services, (second, there)):
        on_air = layer([{"at": first}, {"at": at}, {"at": foreign["at"], "mast_m": 60.0}])
        limited = rows_of(run("interference", INPUT=on_air, **TYPED)["OUTPUT"])[:2]
        expected = area_share([loads(row["at"].asWkt()) for row in limited], LAND)
        assert service.coverage == pytest.approx(expected, abs=1e-3) and limited[1]["q"] < 0.9
    on_air = [{"at": first}, {"at": second, "freq_mhz": 104.0}, {**foreign, "mast_m": 60.0}, other]
    limited = rows_of(run("interference", INPUT=layer(on_air), **TYPED)["OUTPUT"])[:2]
    expected = area_share([loads(row["at"].asWkt()) for row in limited], LAND)
    assert retuned.coverage == pytest.approx(expected, abs=1e-3) and limited[1]["q"] < 0.9
    again = parameters_again(search, stations, [True, False], [Exclusion(*second, 1)], project)
    masts_m = {row["name"]: row["mast_m"] for row in rows_of(again["INPUT"])}
    assert masts_m == {"A": 20, "Foreign": 60, "Other": 20} and "MAST_M_FIELD" not in again
    assert again["EXCLUDED"].featureCount() == 1


def test_a_dropped_job_gives_up_and_is_never_answered():
    from threading import Event

    from qgis.PyQt.QtCore import QCoreApplication

    worker, begun, dropped, seen = Worker(), Event(), Event(), []

    def refine():
        begun.set()
        dropped.wait(30)
        seen.append(worker.is_stale())
        return "old"

    worker.ask("refine", refine, seen.append, seen.append)
    begun.wait(30)
    worker.drop("refine")
    worker.ask("move", lambda: "new", seen.append, seen.append)
    dropped.set()
    while worker.pending:
        QCoreApplication.processEvents()
    worker.stop(bool)
    assert seen == [True, "new"]
