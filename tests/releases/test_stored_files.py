"""What users stored with a release opens whole, and gives what it gave then."""

import json
import shutil
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProject, QgsSettings
from releases.jobs import jobs
from support.checks import paired
from support.layers import rows_of, run

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/results.json"))


@pytest.fixture(params=RELEASES, ids=lambda path: path.name)
def stored(request, plugin, tmp_path):
    """A copy, since QGIS writes to a GeoPackage that it opens."""
    return shutil.copytree(request.param, tmp_path / "stored")


@pytest.mark.parametrize("job", jobs(Path()))
def test_results_are_those_of_the_release(stored, job, request):
    """With its own minimum field strengths, since some were corrected. The user had edited one."""
    table = shutil.copytree(stored / "presets", stored / "unedited") / "minimum_field.csv"
    table.write_text(table.read_text("utf-8").replace("862,60,600", "862,56.48,600"), "utf-8")
    key = "Processing/Configuration/RADIOZONES_PRESETS"
    QgsSettings().setValue(key, str(table.parent))
    request.addfinalizer(lambda: QgsSettings().remove(key))
    expected = json.loads((stored / "results.json").read_text())[job]
    assert expected and jobs(stored)[job]() == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("name", ["stations.gpkg", "heights.gpkg", "heights.shp", "plan.gpkg"])
def test_station_layers_keep_every_attribute(stored, name):
    before = rows_of(stored / name)
    after = rows_of(run("servicezones", INPUT=str(stored / name))["OUTPUT"])
    assert len(before) == len(after) == 3
    for old, new in paired(before, after):
        del old["at"], old["status"], old["fid"]
        assert new["status"].startswith("ok") and old.items() <= new.items()


def test_saved_models_are_valid_and_name_only_parameters_that_exist(stored):
    paths = list(stored.glob("*.model3"))
    assert len(paths) >= 3
    for path in paths:
        model = QgsProcessingModelAlgorithm()
        assert model.fromFile(str(path)) and model.validate() == (True, [])
        for step in model.childAlgorithms().values():
            algorithm = QgsApplication.processingRegistry().algorithmById(step.algorithmId())
            assert all(map(algorithm.parameterDefinition, step.parameterSources()))


def test_the_project_opens_with_its_layers_and_styles(stored):
    project = QgsProject()
    assert project.read(str(stored / "project.qgs"))
    layers = {own.name(): own for own in project.mapLayers().values()}
    assert set(layers) == {"stations", "heights", "zones", "constraints", "plan"}
    for own in layers.values():
        assert own.isValid() and own.featureCount() and own.renderer().type() == "RuleRenderer"
    assert run("servicezones", INPUT=layers["heights"])["COMPUTED"] == 3
    project.clear()
