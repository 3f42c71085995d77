"""A GeoPackage holds its layers' styles, and keeps those that a user saved in it."""

import sqlite3
from contextlib import closing

import pytest
from qgis.core import QgsFillSymbol, QgsSingleSymbolRenderer, QgsVectorLayer
from qgis.PyQt import sip
from support.layers import FM, layer, refusal, run

GREEN = "#00aa55"


@pytest.fixture
def stations():
    return layer([{"at": (15, 50), "name": "A", **FM}])


def save_green(source, name, is_default):
    """As Layer Properties does."""
    opened = QgsVectorLayer(source)
    opened.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple({"color": GREEN})))
    opened.saveStyleToDatabase(name, "mine", is_default, "")
    sip.delete(opened)


def opens_as(source):
    """The first colour of its default style, and the names of all its styles."""
    opened = QgsVectorLayer(source)
    classes = opened.renderer().legendSymbolItems()
    colour = classes[0].symbol().color().name()
    count, _, names, *_ = opened.listStylesInDatabase()
    kind = opened.renderer().type()
    sip.delete(opened)
    return colour if kind == "singleSymbol" else kind, sorted(names[:count])


def target(path, table):
    return f"ogr:dbname='{path}' table=\"{table}\" (geom)" if table else str(path)


@pytest.mark.parametrize("table", ["", "Zones"])
@pytest.mark.parametrize("is_default", [True, False])
def test_a_users_style_outlives_the_next_run(table, is_default, stations, tmp_path):
    given = {"INPUT": stations, "OUTPUT": target(tmp_path / "a.gpkg", table)}
    source = run("servicezones", **given)["OUTPUT"]
    assert opens_as(source) == ("RuleRenderer", ["RadioZones"])
    save_green(source, "Green", is_default)
    for _ in range(2):
        assert run("servicezones", **given)["OUTPUT"] == source
    assert opens_as(source) == (GREEN if is_default else "RuleRenderer", ["Green", "RadioZones"])


def test_a_style_saved_over_ours_is_the_users(stations, tmp_path):
    path = run("servicezones", INPUT=stations, OUTPUT=str(tmp_path / "a.gpkg"))["OUTPUT"]
    # QGIS's own call would ask a question.
    with closing(sqlite3.connect(path)) as connection, connection:
        connection.execute("UPDATE layer_styles SET description = 'mine'")
    run("servicezones", INPUT=stations, OUTPUT=path)
    assert opens_as(path)[1] == ["RadioZones", "RadioZones+"]


def test_a_default_for_polygons_gives_way_when_points_replace_them(
    stations, plain_at_100_m, tmp_path
):
    path = run("servicezones", INPUT=stations, OUTPUT=str(tmp_path / "a.gpkg"))["OUTPUT"]
    save_green(path, "Green", True)
    run("effectiveheight", INPUT=stations, DEM=plain_at_100_m, OUTPUT=path)
    assert opens_as(path) == ("RuleRenderer", ["Green", "RadioZones"])


def test_a_failed_run_leaves_the_styles_as_they_were(stations, tmp_path):
    run("servicezones", INPUT=stations, OUTPUT=str(path := tmp_path / "a.gpkg"))
    save_green(str(path), "Green", True)
    before = path.read_bytes()
    refusal("servicezones", INPUT=layer([{"at": (15, 50)}]), OUTPUT=str(path))
    assert path.read_bytes() == before


def test_a_built_in_model_styles_its_files_and_its_tables(stations, halves, tmp_path):
    given = {
        "INPUT": stations,
        "BORDERS": halves,
        "servicezones:OUTPUT": str(tmp_path / "a.gpkg"),
        "coordinationzones:OUTPUT": target(tmp_path / "b.gpkg", "far"),
        "coordinationzones:AFFECTED": target(tmp_path / "b.gpkg", "affected"),
    }
    found = run("stationtocoordination", **given)
    near, far = found["servicezones:OUTPUT"], found["coordinationzones:OUTPUT"]
    save_green(near, "Green", True)
    run("stationtocoordination", **given)
    assert opens_as(near) == (GREEN, ["Green", "RadioZones"])
    assert opens_as(far) == ("RuleRenderer", ["RadioZones"])
