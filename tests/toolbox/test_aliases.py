"""Where the aliases of a result's columns show. `test_interface.py` holds that each has one."""

import pytest
from qgis.core import Qgis, QgsProcessingOutputLayerDefinition, QgsProject, QgsVectorLayer
from support.layers import FM, Log, layer, rows_of, run
from support.styles import aliases, unnamed_columns

from radiozones.algorithms.engine.column_aliases import aliases_of
from radiozones.algorithms.toolbox.modeller.chains import chains

NUISANCE = "Nuisance field strength, dB(µV/m)"


@pytest.fixture
def stations():
    rows = [{"at": (15 + n / 9, 50), "id": n, **FM, "erp_kw": 0.01, "bw_mhz": 0.3} for n in (1, 2)]
    return layer(rows)


def test_a_users_columns_keep_what_they_had():
    theirs = {"owner": "x", "q": 1.0, "cost": 2.0, "remark": "y"}
    theirs |= {f"att_{azimuth:03}": 0.0 for azimuth in range(0, 360, 90)}
    given = layer([{"at": (15, 50), **FM, **theirs}])
    for name, alias in (("owner", "Licensee"), ("mast_m", "Tower"), ("remark", "Status")):
        given.setFieldAlias(given.fields().indexOf(name), alias)
    found = aliases(run("exportnotices", INPUT=given, CHECKED="memory:")["CHECKED"])
    expected = {
        "owner": "Licensee",
        "mast_m": "Tower",
        "q": "",
        "cost": "",
        "remark": "Status (remark)",
        "status": "Status",
        "att_180": "Attenuation at 180°, dB",
        "freq_mhz": "Frequency, MHz",
    }
    assert {name: found[name] for name in expected} == expected


def test_a_column_that_a_typed_value_fills_keeps_its_alias():
    given = layer([{"at": (15, 50), **FM, "erp_kw": None}])
    given.setFieldAlias(given.fields().indexOf("erp_kw"), "Licensed")
    assert aliases(run("servicezones", INPUT=given, ERP_KW=2)["OUTPUT"])["erp_kw"] == "Licensed"


def test_one_name_has_the_alias_of_its_output():
    def alias(algorithm, output, name):
        return aliases_of(algorithm, output, [name]).get(name)

    assert alias("interference", "PAIRS", "other_id") == "ID of the interferer"
    assert alias("interference", "IMPACT", "other_id") == "ID of the proposed station"
    assert alias("examinestation", "LOST", "area_km2") == "Area lost, km²"
    assert alias("stationtocoordination", "coordinationzones:AFFECTED", "azimuth") == "Azimuth, °"
    assert alias("servicezones", "OUTPUT", "azimuth") == "Antenna azimuth, °"
    assert alias("fieldatpoints", "OUTPUT", "azimuth") is None


@pytest.mark.parametrize("place", ["{}/{}.gpkg", "{}/all.gpkg|layername={}"])
def test_a_geopackage_opened_alone_has_them(place, stations, tmp_path):
    log, files = Log(), {name: place.format(tmp_path, name) for name in ("PAIRS", "IMPACT")}
    found = run("interference", log, INPUT=stations, **files)
    pairs, table = (QgsVectorLayer(found[name]) for name in files)
    assert aliases(pairs)["nuis_dbu"] == NUISANCE and not table.isSpatial()
    assert unnamed_columns(pairs) == unnamed_columns(table) == [] and "liases" not in log
    if Qgis.QGIS_VERSION_INT >= 34000:
        assert pairs.dataProvider().fields().field("nuis_dbu").alias() == NUISANCE


@pytest.mark.parametrize("suffix", [".csv", ".shp", ".xlsx", ".sqlite"])
def test_other_files_keep_their_headers_and_a_project_their_aliases(suffix, stations, tmp_path):
    import processing

    log, project = Log(), QgsProject.instance()
    pairs = QgsProcessingOutputLayerDefinition(str(tmp_path / f"pairs{suffix}"))
    given = {"INPUT": stations, "OUTPUT": "TEMPORARY_OUTPUT", "PAIRS": pairs}
    try:
        path = processing.runAndLoadResults("radiozones:interference", given, log)["PAIRS"]
        assert project.write(str(tmp_path / "a.qgs")) and project.read(str(tmp_path / "a.qgs"))
        (loaded,) = (found for found in project.mapLayers().values() if path in found.source())
        assert aliases(loaded)["nuis_dbu"] == NUISANCE and unnamed_columns(loaded) == []
    finally:
        project.clear()
    assert "nuis_dbu" in rows_of(path)[0] and "liases" not in log


def test_they_come_back_after_a_shapefile(stations, halves, tmp_path):
    zones = run("coordinationzones", INPUT=stations, BORDERS=halves, OUTPUT=str(tmp_path / "a.shp"))
    fees = run("spectrumfees", INPUT=zones["OUTPUT"], CATEGORIES=halves)["OUTPUT"]
    assert aliases(fees)["model"] == "Propagation model" and unnamed_columns(fees) == []


def test_a_built_in_model_has_them(stations, halves, tmp_path):
    (chain,) = (chain for chain in chains() if chain.name == "stationtocoordination")
    names = [f"{step.algorithm}:{name}" for step in chain.steps for name in step.gives]
    sinks = {name: "TEMPORARY_OUTPUT" for name in names if "REPORT" not in name}
    table = "coordinationzones:AFFECTED"
    given = sinks | {"INPUT": stations, "BORDERS": halves, table: str(tmp_path / "a.gpkg")}
    found = run(chain.name, **given)
    found[table] = QgsVectorLayer(found[table])
    assert {name: unnamed_columns(found[name]) for name in sinks} == {name: [] for name in sinks}
