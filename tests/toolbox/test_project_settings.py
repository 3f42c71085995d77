"""Settings that are made once: they fill dialogs, reach no script, and move with the project."""

import shutil
from contextlib import ExitStack
from pathlib import Path

import pytest
from qgis.core import QgsProcessingContext, QgsProject, QgsRasterLayer
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QDialogButtonBox, QMenu
from support.dialogs import algorithm_of, click_run, close_all, dialog_of, wait_until
from support.layers import FM, layer, rows_of, run_rows
from support.terrain import Dem

from radiozones.algorithms.layers import project_settings
from radiozones.algorithms.toolbox.dialog import layout
from radiozones.algorithms.toolbox.modeller.chains import chains
from radiozones.ui import batch
from radiozones.ui.dialogs.project_fill import fill
from radiozones.ui.dialogs.settings_page import SettingsPage
from radiozones.ui.project_reports import ProjectReports

NEAR, FAR = {"at": (15, 50), "name": "Near", **FM}, {"at": (17, 50), "name": "Far", **FM}


@pytest.fixture
def project():
    reports = ProjectReports(menu := QMenu(), QIcon())
    QgsProject.instance().reports = menu
    yield QgsProject.instance()
    reports.close()
    close_all()


@pytest.fixture
def plain(project, plain_at_100_m):
    return project.addMapLayer(QgsRasterLayer(str(plain_at_100_m), "Plain"))


def given_by(dialog):
    return layout.unfolded(dialog.algorithm(), dialog.createProcessingParameters())


def test_they_fill_the_dialog_and_a_script_gets_none_of_them(project, plain):
    stations = project.addMapLayer(layer([NEAR | {"mast_m": 30.0}]))
    project.addMapLayer(layer([{"at": (15, 50), "population": 5}], name="towns"))
    before = run_rows("servicezones", INPUT=stations)[0]["area_km2"]
    project_settings.update(project, DEM=[plain.id()], MODEL=1, SURROUNDINGS=2)
    (context := QgsProcessingContext()).setProject(project)
    assert run_rows("servicezones", context=context, INPUT=stations)[0]["area_km2"] == before
    dialog = dialog_of("servicezones")
    assert "Plain; ITU-R P.1546" in dialog.note.text() and "Urban" in dialog.note.text()
    shown = rows_of(project.mapLayer(click_run(dialog)["OUTPUT"]))[0]["area_km2"]
    passed = {"INPUT": stations, "DEM": [plain.source()], "MODEL": 1, "SURROUNDINGS": 2}
    assert shown == run_rows("servicezones", **passed)[0]["area_km2"] < before / 2


@pytest.mark.parametrize("name", [chain.name for chain in chains()])
def test_each_step_of_a_built_in_model_gets_what_it_would_get_alone(name):
    model = algorithm_of(name)
    for step in model.childAlgorithms().values():
        sources = step.parameterSources()
        for setting in filter(step.algorithm().parameterDefinition, project_settings.NAMES):
            assert sources[setting][0].parameterName() == setting


def test_the_population_is_a_searchs_demand_and_its_column_comes_with_it(project):
    towns = project.addMapLayer(layer([{"at": (15, 50), "a": 1, "people": 5}], name="towns"))
    project_settings.update(project, POPULATION=towns.id(), POPULATION_FIELD="people")
    values = project_settings.filling(project, algorithm_of("selectsites")).values
    assert values == {"DEMAND": towns.id(), "DEMAND_FIELD": "people"}
    wrappers = (dialog := dialog_of("populationcoverage")).mainWidget().wrappers
    assert wrappers["POPULATION_FIELD"].parameterValue() == "people" and dialog.note.text()
    project.removeMapLayer(towns)
    values, warnings, _ = project_settings.filling(project, algorithm_of("populationcoverage"))
    assert not values and "no longer in the project" in warnings[0]


def test_a_batch_is_filled_too(project, plain):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    project_settings.update(project, DEM=[plain.id()], MODEL=2, DN=50)
    with ExitStack() as undo:
        batch.prepare_with(lambda algorithm: fill(algorithm, None), undo)
        dialog = BatchAlgorithmDialog(algorithm_of("fieldstrength"))
    found = [dialog.mainWidget().valueForParameter(0, name) for name in ("MODEL", "SETTINGS")]
    assert found == [2, ["DN", "50"]] and dialog.mainWidget().valueForParameter(0, "DEM")
    sip.delete(dialog)


@pytest.mark.parametrize(
    ("name", "is_terrain"),
    [("srtm_39_03", True), ("CZ DEM", True), ("demand", False), ("dem_slope", False)],
)
def test_until_a_terrain_is_set_one_is_known_by_its_name(name, is_terrain, project, plain):
    plain.setName(name)
    filling = project_settings.filling(project, algorithm_of("servicezones"))
    assert ("DEM" in filling.values) == filling.is_terrain_guessed == is_terrain
    project_settings.update(project, DEM=[])
    assert not project_settings.filling(project, algorithm_of("servicezones")).values


@pytest.mark.parametrize(
    "text",
    [
        "{",
        "[]",
        '{"values": {"MODEL": "2"}, "output_folder": "", "reports": []}',
        '{"values": {"DEM": [1]}, "output_folder": "", "reports": []}',
        '{"values": {"PRESETS": 5}, "output_folder": "", "reports": []}',
        '{"values": {}, "output_folder": 5, "reports": []}',
    ],
)
def test_damaged_settings_are_told_and_not_used(text, project):
    project.writeEntry("RadioZones", "settings", text)
    values, warnings, _ = project_settings.filling(project, algorithm_of("servicezones"))
    assert not values and "damaged" in warnings[0]


def checked(page):
    wait_until(lambda: page.check.task is None)
    return page.verdict.text()


def test_the_page_names_the_stations_that_the_terrain_misses(project, plain_at_100_m, tmp_path):
    project.addMapLayer(layer([NEAR, FAR | {"mast_m": -5.0}]))
    page = SettingsPage(None)
    assert "No terrain" in checked(page)
    page.terrain.add_files([str(plain_at_100_m)])
    assert checked(page).endswith("1 of 2 stations: Far.")
    page.terrain.add_files([str(Dem.flat(17, 50, size=(1200, 900)).write(tmp_path / "east.tif"))])
    assert "covers 15 km around every station (2 checked)" in checked(page)
    page.widgets["MODEL"].setCurrentIndex(2)
    page.widgets["CALIBRATION"].setFilePath(str(tmp_path / "absent.csv"))
    (ok := page.buttons.button(QDialogButtonBox.StandardButton.Ok)).click()
    assert "does not exist" in page.problem.text() and not project_settings.read(project).values
    page.widgets["CALIBRATION"].setFilePath("")
    ok.click()
    assert project_settings.read(project).values == {"DEM": page.terrain.chosen(), "MODEL": 2}
    assert len(given_by(dialog_of("servicezones"))["DEM"]) == 2


def test_the_page_downloads_the_terrain_around_the_stations(
    project, tile_server, tmp_path, monkeypatch
):
    import processing

    local = {"SOURCE": tile_server.address, "CACHE": str(tmp_path / "cache")}
    monkeypatch.setattr(
        processing,
        "createAlgorithmDialog",
        lambda name, given: dialog_of(name.partition(":")[2], **given, **local),
    )
    project.addMapLayer(layer([NEAR]))
    page = SettingsPage(None)
    page.terrain.download.click()
    click_run(page.download)
    assert len(page.terrain.chosen()) == 1 and "every station" in checked(page)


def test_results_settings_and_reports_move_with_the_projects_folder(
    project, plain_at_100_m, tmp_path
):
    (home := tmp_path / "job").mkdir()
    (home / "presets").mkdir()
    (home / "presets" / "note.txt").touch()
    terrain = project.addMapLayer(QgsRasterLayer(str(shutil.copy(plain_at_100_m, home)), "Plain"))
    project.addMapLayer(layer([NEAR]))
    project_settings.update(project, DEM=[terrain.id()], PRESETS=str(home / "presets"))
    assert given_by(dialog_of("interference"))["REPORT"] == "TEMPORARY_OUTPUT"
    assert project.write(str(home / "job.qgz"))
    dialog = dialog_of("interference", PRESETS=None)
    first, second = click_run(dialog), click_run(dialog)
    assert Path(first["REPORT"]) == home / "results" / "interference" / "report.html"
    assert Path(second["OUTPUT"]) == home / "results" / "interference_2" / "interference.gpkg"
    assert dialog.open_report.isVisibleTo(dialog)
    styles = {key: found.renderer().type() for key, found in project.mapLayers().items()}
    assert project.write()
    project.clear()
    moved = home.rename(tmp_path / "moved")
    assert project.read(str(moved / "job.qgz")) and not project.isDirty()
    layers = project.mapLayers()
    assert {key: found.renderer().type() for key, found in layers.items()} == styles
    zones = [found for found in layers.values() if found.source().endswith("gpkg")]
    assert sorted(found.name()[-7:] for found in zones) == ["d zones", "zones 2"]
    assert all(rows_of(found)[0]["area_km2"] > 0 for found in zones)
    given = given_by(dialog_of("interference"))
    assert Path(given["PRESETS"]) == moved / "presets" and Path(given["DEM"][0]).parent == moved
    project.reports.aboutToShow.emit()
    reports = [Path(action.data()) for action in project.reports.actions()]
    assert [path.parent.name for path in reports] == ["interference_2", "interference"]
    assert {str(path) for path in reports} <= {r.filename for r in batch.results_list().results}
    assert all(path.is_relative_to(moved) for path in reports)


def test_saving_the_project_elsewhere_takes_no_other_file_of_the_same_name(project, tmp_path):
    for folder in "ab":
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "fit.csv").touch()
    project.write(str(tmp_path / "a" / "job.qgz"))
    project_settings.update(project, CALIBRATION=str(tmp_path / "a" / "fit.csv"))
    project.write(str(tmp_path / "b" / "job.qgz"))
    project.read(str(tmp_path / "b" / "job.qgz"))
    assert Path(project_settings.read(project).values["CALIBRATION"]).parent.name == "a"


def test_a_failed_run_leaves_no_folder_and_a_temporary_output_stays_one(project, tmp_path):
    project.write(str(tmp_path / "job.qgz"))
    project.addMapLayer(layer([{"at": (15, 50), "mast_m": 30.0}]))
    assert not click_run(dialog_of("servicezones"))
    assert not list((tmp_path / "results").iterdir())
    chosen = given_by(dialog_of("servicezones", OUTPUT="TEMPORARY_OUTPUT"))["OUTPUT"]
    assert chosen.sink.staticValue() == "TEMPORARY_OUTPUT"


@pytest.mark.parametrize("name", ["exportmap", "coordinationzones"])
def test_a_dialog_names_the_projects_layers_as_the_user_does(name, project, halves):
    project_settings.update(project, BORDERS=project.addMapLayer(halves).id())
    assert "Filled in from the project: districts." in dialog_of(name).note.text()
