"""The built-in models; and every algorithm as a step of a model, and on selected features."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsVectorLayer,
)
from support.layers import Log, copy_of, refusal, rows_of, run, run_rows
from support.rasters import values_of

from radiozones.algorithms.provider import ALGORITHMS
from radiozones.algorithms.toolbox.modeller.chains import Chain, Step, chains
from radiozones.algorithms.toolbox.modeller.models import editable

pytestmark = pytest.mark.usefixtures("brief_search")


def described(name):
    return QgsApplication.processingRegistry().algorithmById(f"radiozones:{name}")


def run_model(model, given, folder, context=None):
    import processing

    suffixes = {"sink": ".gpkg", "rasterDestination": ".tif"}
    outputs = {
        own.name(): str(folder / f"model{number}{suffixes.get(own.type(), '.html')}")
        for number, own in enumerate(model.destinationParameterDefinitions())
    }
    result = processing.run(
        model, given | outputs, feedback=Log(), context=context or QgsProcessingContext()
    )
    return [result[name] for name in sorted(outputs)]


def test_from_a_register_to_fees(inputs, tmp_path):
    (tmp_path / "a.csv").write_text(
        "name,lon,lat,service,freq_mhz,bw_mhz,erp_kw,mast_m\nA,15.02,50,fm,99,0.3,1,80\n"
    )
    given = {"FILE": str(tmp_path / "a.csv"), "DEM": inputs["effectiveheight"]["DEM"]}
    given |= {"CATEGORIES": inputs["spectrumfees"]["CATEGORIES"], "UNIT_PRICE": 2}
    _, fees, report = run_model(described("registertofees"), given, tmp_path)
    zones = run("servicezones", INPUT=run("importstations", **given)["OUTPUT"], **given)["OUTPUT"]
    assert rows_of(fees)[0]["fee"] == pytest.approx(
        run("spectrumfees", INPUT=zones, **given)["TOTAL_FEE"], rel=1e-4
    )
    assert report.endswith(".html")


def test_from_a_new_station_to_coordination(inputs, tmp_path):
    given = inputs["coordinationzones"]
    outputs = run_model(described("stationtocoordination"), given, tmp_path)
    _, countries, zones, report, _ = outputs
    assert [row["name"] for row in rows_of(countries)] == ["East", "West"]
    assert "coordination with East, West." in Path(report).read_text(encoding="utf-8")
    zones = rows_of(zones)
    direct = [row["area_km2"] for row in run_rows("coordinationzones", **given)]
    assert [row["area_km2"] for row in zones] == pytest.approx(direct, rel=1e-3)


def test_place_assign_verify(inputs, tmp_path):
    given = {key: inputs["selectsites"][key] for key in ("INPUT", "TERRITORY")}
    *layers, violations, limited = (
        rows_of(output, may_be_empty=True)
        for output in run_model(
            described("placeassignverify"), given | {"TIME_LIMIT_S": 1}, tmp_path
        )
        if output.endswith(".gpkg")
    )
    assert len([row for row in layers[0] if row["channel"]]) == 12 and not violations
    assert min(row["q"] for row in limited) > 0.999  # the band has room for all


@pytest.mark.parametrize("number", range(3))
def test_a_copy_is_valid_and_survives_saving(number, tmp_path):
    chain = list(chains())[number]
    model, saved = editable(chain, "radiozones"), QgsProcessingModelAlgorithm()
    assert model.toFile(str(tmp_path / "a.model3")) and saved.fromFile(str(tmp_path / "a.model3"))
    assert saved.validate()[0] and len(saved.childAlgorithms()) == len(chain.steps)
    assert all(
        own.help() or own.isDestination() for own in described(chain.name).parameterDefinitions()
    )


# A map takes whole layers, and test_export_map.py has it as a step.
@pytest.mark.parametrize("name", [own.ID for own in ALGORITHMS if own.ID != "exportmap"])
def test_as_a_step_of_a_model_on_selected_features(name, inputs, tmp_path):
    project, context, given = QgsProject(), QgsProcessingContext(), dict(inputs[name])
    context.setProject(project)
    for key, value in given.items():
        if isinstance(value, QgsVectorLayer):
            project.addMapLayer(value := copy_of(value))
            is_drive_test = key == "POINTS" and "MEASURED_FIELD" in given
            value.selectByIds(value.allFeatureIds()[-21 if is_drive_test else -9 :])
            given[key] = QgsProcessingFeatureSourceDefinition(value.id(), True)
    model = editable(
        Chain("one", "One", "", [Step(name, list(given), gives=["OUTPUT"])]), "radiozones"
    )
    (path,) = run_model(model, given, tmp_path, context)
    direct = run(name, context=context, **given)
    assert "INPUT" not in given or direct["COMPUTED"] == (1 if "PROPOSED" in given else 9)
    if isinstance(direct["OUTPUT"], QgsVectorLayer):
        assert len(rows_of(path)) == direct["OUTPUT"].featureCount()
    else:
        read = values_of if path.endswith(".tif") else lambda file: Path(file).read_bytes()
        np.testing.assert_equal(read(path), read(direct["OUTPUT"]))


def test_a_register_with_links_and_a_rejected_row(inputs, tmp_path):
    (tmp_path / "a.csv").write_text(
        "name,lon,lat,service,freq_mhz,bw_mhz,link_km,beam_deg,azimuth\n"
        "A,15,50,fixed,7000,28,20,2,90\nB,15,50,fixed,7..0,28,20,2,90\n"
    )
    given = {"FILE": str(tmp_path / "a.csv"), "DEM": inputs["effectiveheight"]["DEM"]}
    given |= {"CATEGORIES": inputs["spectrumfees"]["CATEGORIES"], "REVENUE": 1000}
    _, fees, report = run_model(described("registertofees"), given, tmp_path)
    assert rows_of(fees)[0]["fee"] == 1000
    assert "rejected, and that have no fee: 1" in Path(report).read_text(encoding="utf-8")
    before, replacing = Path(given["FILE"]).read_text(), {"spectrumfees:OUTPUT": given["FILE"]}
    assert "an input of this run" in refusal("registertofees", **given, **replacing)
    assert Path(given["FILE"]).read_text() == before
