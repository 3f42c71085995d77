"""A loaded result's place in the layer tree, its name and its legend."""

import pytest
from qgis.core import (
    QgsLayerTreeModel,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
)
from support.layers import FM, Log, layer
from support.styles import as_loaded

FIELD, SERVER = "Field strength", "Best server"
MAP = {"RADIUS_KM": 3, "CELL_M": 500, "MODEL": 5}


def pair():
    rows = [{"at": (15 + n / 30, 50), "id": n, **FM, "erp_kw": 0.001} for n in (1, 2)]
    return layer(rows)


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().layerTreeRoot().setHasCustomLayerOrder(False)
    QgsProject.instance().clear()


@pytest.fixture
def load(project, plain_at_100_m):
    def load(algorithm, **more):
        import processing

        given = {"INPUT": pair(), "DEM": [plain_at_100_m], "OUTPUT": "TEMPORARY_OUTPUT", **more}
        log = Log()
        found = processing.runAndLoadResults(f"radiozones:{algorithm}", given, log)
        assert "not correctly generated" not in log
        return found

    return load


@pytest.fixture
def add(project, plain_at_100_m, halves):
    """From the top down. A name that begins with a dash is turned off."""

    def add(*names, group=None):
        makers = {
            "stations": pair,
            "districts": halves.clone,
            "terrain": lambda: QgsRasterLayer(str(plain_at_100_m)),
        }
        for name in names:
            (made := makers[name.lstrip("-")]()).setName(name)
            project.addMapLayer(made, False)
            node = (project.layerTreeRoot() if group is None else group).addLayer(made)
            node.setItemVisibilityChecked(name[0] != "-")

    return add


def names(project):
    found = [node.name() for node in project.layerTreeRoot().findLayers()]
    assert len(found) == project.count()
    return found


def legend(project, name):
    root = project.layerTreeRoot()
    (node,) = (node for node in root.findLayers() if node.name() == name)
    model = QgsLayerTreeModel(root)
    return [item.data(0) for item in model.layerLegendNodes(node)]


def test_maps_lie_under_zones_and_zones_under_stations(project, add, load):
    add("stations", "terrain")
    load("servicezones")
    load("fieldstrength", SERVER="TEMPORARY_OUTPUT", **MAP)
    assert names(project) == ["stations", "Service zones", FIELD, SERVER, "terrain"]
    load("interference", PAIRS="TEMPORARY_OUTPUT", MARGIN="TEMPORARY_OUTPUT", CELL_M=1000)
    assert names(project) == [
        *("stations", "Main interferers", "Interference-limited zones", "Service zones"),
        *("Margin", FIELD, SERVER, "terrain"),
    ]
    assert legend(project, "Margin")[0] == "Margin over interference, dB"


def test_points_that_come_in_above_the_selected_terrain_rise_to_the_top(project, add, load):
    add("stations", "districts", "terrain")
    project.layerTreeRegistryBridge().setLayerInsertionPoint(project.layerTreeRoot(), 2)
    load("effectiveheight")
    project.layerTreeRegistryBridge().setLayerInsertionPoint(project.layerTreeRoot(), 0)
    assert names(project) == ["Effective heights", "stations", "districts", "terrain"]


def test_a_runs_main_polygons_lie_on_its_others(project, add, load, halves):
    add("stations")
    load("coordinationzones", BORDERS=halves, COUNTRIES="TEMPORARY_OUTPUT", DEM=None)
    assert names(project) == ["stations", "Coordination zones", "Home and affected countries"]


@pytest.mark.parametrize(
    ("before", "place"),
    [
        ("", 0),
        ("terrain", 0),
        ("terrain stations", 0),
        ("-terrain stations terrain", 2),
        ("-stations terrain", 1),
        ("stations -terrain -stations", 1),
        ("stations districts terrain", 1),
        ("districts stations terrain", 2),
    ],
)
def test_a_map_is_not_put_under_what_would_hide_it(before, place, project, add, load):
    """The districts have the opaque fill that QGIS gives."""
    add(*before.split())
    load("fieldstrength", **MAP)
    assert names(project).index(FIELD) == place


def test_a_result_joins_a_group_only_to_lie_on_its_terrain(project, add, load):
    root = project.layerTreeRoot()
    add("stations", group=(group := root.addGroup("mine")))
    load("servicezones")
    assert [node.name() for node in root.children()] == ["mine", "Service zones"]
    add("terrain", group=group)
    load("fieldstrength", **MAP)
    assert [node.name() for node in group.children()] == ["stations", FIELD, "terrain"]


def test_a_custom_order_of_drawing_is_followed_too(project, add, load):
    add("terrain", "stations")
    root = project.layerTreeRoot()
    root.setCustomLayerOrder(root.layerOrder()[::-1])
    root.setHasCustomLayerOrder(True)
    load("fieldstrength", **MAP)
    assert [drawn.name() for drawn in root.layerOrder()] == ["stations", FIELD, "terrain"]


def test_a_legend_has_its_quantity_in_a_reopened_project_and_alone(
    project, load, tmp_path, raster_library
):
    files = {name: str(tmp_path / f"{name}.tif") for name in ("OUTPUT", "SERVER")}
    load("fieldstrength", **files, **MAP)
    assert project.write(str(tmp_path / "a.qgz")) and project.read(str(tmp_path / "a.qgz"))
    assert legend(project, FIELD)[:2] == ["Field strength, dB(µV/m)", "Below 30 dB(µV/m)"]
    assert legend(project, SERVER) == ["Strongest station", "No. 1", "No. 2"]
    project.addMapLayer(QgsRasterLayer(files["OUTPUT"], "alone"))
    assert legend(project, "alone")[:2] == ["Band 1: Field strength, dB(µV/m)", "Below 30 dB(µV/m)"]


@pytest.mark.parametrize(
    ("file", "given", "expected"),
    [
        ("OUTPUT.gpkg", "", "Service zones"),
        ("service_zones_2.shp", "", "Service zones"),
        ("north.gpkg", "", "north"),
        ("OUTPUT.gpkg", "Mine", "Mine"),
    ],
)
def test_a_result_is_named_by_what_it_is_or_by_the_user(
    file, given, expected, project, load, tmp_path, monkeypatch
):
    # QGIS never names a layer after a file in the temporary folder.
    (tmp_path / "temporary").mkdir()
    monkeypatch.setenv("TMPDIR", str(tmp_path / "temporary"))
    output = QgsProcessingOutputLayerDefinition(str(tmp_path / file))
    output.destinationName = given
    load("servicezones", OUTPUT=output)
    assert names(project) == [expected]


def test_labels_and_legends_say_what_their_numbers_are():
    zones = as_loaded("servicezones", "OUTPUT", INPUT=layer([{"at": (15, 50), "radius_km": 5.0}]))
    assert (zones.legend[0], zones.labels) == ("OK", ["No. 1: 79 km²"])
    alone = layer([{"at": (15, 50), "name": "A", **FM, "erp_kw": 0.001}])
    limited = as_loaded("interference", "OUTPUT", INPUT=alone)
    assert limited.legend[0] == "90 % and more interference-free"
    assert limited.labels == ["A\n100% interference-free"]
    nuisance = as_loaded("interference", "PAIRS", INPUT=pair())
    assert nuisance.labels[0] == f"nuisance {nuisance.rows[0]['nuis_dbu']:.0f} dB(µV/m)"
