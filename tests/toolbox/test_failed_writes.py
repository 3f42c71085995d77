"""A write that fails must fail the run, and leave every earlier file as it was."""

import os
import resource
import sqlite3
from contextlib import closing, contextmanager
from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)
from support.layers import FM, Log, layer, refusal, rows_of, run
from support.terrain import Dem

from radiozones.algorithms.provider import ALGORITHMS

pytestmark = pytest.mark.usefixtures("brief_search")

USUAL = [".gpkg", ".shp", ".geojson", ".csv", ".xlsx", ".ods"]
RARE = [".sqlite", ".gml", ".kml", ".fgb", ".geojsonl", ".tab", ".mif", ".sql"]
SHARES = (0.1, 0.6, 0.97)
NOT_VECTOR = {
    "downloadterrain": [".tif", ".vrt"],
    "effectiveheightmap": [".tif"],
    "fieldstrength": [".tif"],
    "exportnotices": [".txt"],
    "calibratemodel": [".csv"],
    "exportmap": [".pdf", ".png", ".kmz"],
}
CASES = [
    pytest.param(algorithm.ID, suffix, marks=[pytest.mark.long] if suffix in USUAL[2:] else [])
    for algorithm in ALGORITHMS
    for suffix in NOT_VECTOR.get(algorithm.ID, USUAL)
]


@contextmanager
def disk_full_at(size_bytes):
    """No file can grow past it."""
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (int(size_bytes), limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


def contents(folder):
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir()}


def assert_refused(name, given, folder, limits_bytes):
    before = contents(folder)
    assert limits_bytes and before
    for limit_bytes in limits_bytes:
        with disk_full_at(limit_bytes):
            message = refusal(name, **given)
        assert "cannot be written" in message and ".radiozones-" not in message, limit_bytes
        assert contents(folder) == before, limit_bytes


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "out").mkdir()
    return tmp_path / "out"


def every_output(name, suffix, folder):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"radiozones:{name}")
    usual = {"sink": suffix, "rasterDestination": ".tif", "fileDestination": ".html"}
    paths = {
        output.name(): str(folder / (output.name().lower() + usual[output.type()]))
        for output in algorithm.destinationParameterDefinitions()
    }
    return paths | {"OUTPUT": str(folder / f"output{suffix}")}


@pytest.mark.parametrize(("name", "suffix"), CASES)
def test_every_algorithm_with_all_its_outputs(name, suffix, small_inputs, folder):
    given = small_inputs[name] | every_output(name, suffix, folder)
    run(name, **given)
    largest_bytes = max(map(len, contents(folder).values()))
    assert_refused(name, given, folder, [share * largest_bytes for share in SHARES])


@pytest.fixture(scope="module")
def many_rows(plugin):
    """The data then outgrow the sidecars, so it is their own writing that fails."""
    rows = [{"at": (15 + n / 100, 50), "radius_km": 5.0, "note": f"{n} " * 50} for n in range(40)]
    return layer(rows)


@pytest.mark.parametrize("suffix", USUAL + RARE)
def test_every_format_in_each_of_its_files_to_the_last_bytes(suffix, many_rows, folder):
    given = {"INPUT": many_rows, "OUTPUT": str(folder / f"zones{suffix}")}
    run("servicezones", **given)
    sizes_bytes = [len(content) for content in contents(folder).values()]
    # A workbook holds the time of its writing, so its packed size varies a little.
    last_bytes = max(sizes_bytes) - (20 if suffix in (".xlsx", ".ods") else 1)
    limits_bytes = [0, *(size / 2 for size in sizes_bytes), 0.9 * last_bytes, last_bytes]
    assert_refused("servicezones", given, folder, limits_bytes)


@pytest.mark.parametrize("suffix", [".SHP", ".dbf", ".mif", ".json", ".unknown"])
def test_a_name_that_qgis_alters_is_returned_as_written(suffix, many_rows, folder):
    made = run("servicezones", INPUT=many_rows, OUTPUT=str(folder / f"zones{suffix}"))["OUTPUT"]
    assert len(rows_of(made)) == 40


def test_a_table_of_a_geopackage_that_holds_others(many_rows, folder):
    path = folder / "all.gpkg"
    first, second = (f"ogr:dbname='{path}' table=\"{name}\" (geom)" for name in "ab")
    run("servicezones", INPUT=many_rows, OUTPUT=first)
    size_bytes = path.stat().st_size
    given = {"INPUT": many_rows, "OUTPUT": second}
    assert_refused("servicezones", given, folder, [size_bytes / 2, size_bytes, 1.2 * size_bytes])
    run("servicezones", **given)
    assert [len(rows_of(f"{path}|layername={name}")) for name in "ab"] == [40, 40]


def test_a_model_delivers_all_its_steps_outputs_or_none(small_inputs, folder):
    names = "servicezones:OUTPUT", "coordinationzones:OUTPUT", "coordinationzones:AFFECTED"
    given = {name: str(folder / f"{number}.gpkg") for number, name in enumerate(names)}
    given |= {"INPUT": small_inputs["servicezones"]["INPUT"]}
    run("stationtocoordination", **given)
    before = contents(folder)
    assert len(before) == 3
    refusal("stationtocoordination", BORDERS=layer([{"at": None}], "Polygon"), **given)
    assert contents(folder) == before


@pytest.mark.parametrize("failing", range(1, 12))
def test_a_move_that_fails_brings_the_earlier_files_back(
    failing, small_inputs, folder, monkeypatch
):
    given = small_inputs["spectrumfees"] | every_output("spectrumfees", ".shp", folder)
    run("spectrumfees", UNIT_PRICE=7, **given)
    before, replace, calls = contents(folder), Path.replace, []

    def faulty(source, target):
        calls.append(target)
        if len(calls) == failing:
            raise OSError(5, os.strerror(5))
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", faulty)
    assert "Input/output error" in refusal("spectrumfees", **given)
    assert contents(folder) == before


@contextmanager
def open_in_a_spreadsheet(path):
    (lock := path.with_name(f"~${path.name}")).touch()
    yield
    lock.unlink()


@contextmanager
def in_a_transaction(path):
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        connection.execute("BEGIN IMMEDIATE")
        yield


@contextmanager
def locked_as_on_windows(path):
    replace = Path.replace

    def refusing(source, target):
        if path in (source, target):
            raise PermissionError(13, os.strerror(13))
        return replace(source, target)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Path, "replace", refusing)
        yield


@pytest.mark.parametrize(
    ("suffix", "hold"),
    [(".xlsx", open_in_a_spreadsheet), (".gpkg", in_a_transaction), (".shp", locked_as_on_windows)],
)
def test_a_target_in_use_does_not_cost_the_result(suffix, hold, small_inputs, folder):
    given, log = small_inputs["spectrumfees"] | every_output("spectrumfees", suffix, folder), Log()
    first = run("spectrumfees", **given)
    before = contents(folder)
    with hold(Path(first["OUTPUT"])):
        second = run("spectrumfees", log=log, UNIT_PRICE=2, **given)
    assert before.items() <= contents(folder).items() and "open in QGIS or in another" in log
    assert Path(second["OUTPUT"]).name == f"output_2{suffix}" and "_2" in second["REPORT"]
    fees = sum(row["fee"] for row in rows_of(second["OUTPUT"]))
    assert fees == pytest.approx(2 * first["TOTAL_FEE"], abs=0.05)


def test_a_geopackage_that_qgis_shows_is_replaced_or_spared_but_never_mixed(many_rows, folder):
    path = str(folder / "zones.gpkg")
    run("servicezones", INPUT=many_rows, OUTPUT=path)
    shown = QgsVectorLayer(path)
    assert len(rows_of(shown)) == 40
    made = run("servicezones", INPUT=layer([{"at": (15, 50), **FM}]), OUTPUT=path)["OUTPUT"]
    del shown
    assert len(rows_of(made)) == 1 and (made == path or len(rows_of(path)) == 40)


@pytest.mark.parametrize("name", ["fieldstrength", "effectiveheightmap"])
def test_a_tile_behind_an_input_vrt_is_never_written_over(name, small_inputs, folder):
    tile = Dem.flat(15, 50, cell=(0.01, 0.01), size=(80, 60)).write(folder / "tile.tif")
    gdal.BuildVRT(str(folder / "inner.vrt"), [tile]).FlushCache()
    gdal.BuildVRT(str(folder / "outer.vrt"), [str(folder / "inner.vrt")]).FlushCache()
    before, given = contents(folder), small_inputs[name] | {"DEM": [str(folder / "outer.vrt")]}
    assert "an input of this run" in refusal(name, OUTPUT=tile, **given)
    assert contents(folder) == before


def test_no_file_that_a_run_reads_is_written_over(folder):
    (folder / "minimum_field.csv").write_text(
        "service,from_mhz,to_mhz,emin_dbu,ref_mhz,db_per_decade\nfm,87.5,108,66,,\n"
    )
    stations = layer([{"at": (15, 50), **FM}])
    shapefile = run("servicezones", INPUT=stations, OUTPUT=str(folder / "a.shp"))["OUTPUT"]
    before = contents(folder)
    for name, given in (
        ("servicezones", {"PRESETS": str(folder), "OUTPUT": str(folder / "minimum_field.csv")}),
        (
            "spectrumfees",
            {"INPUT": shapefile, "CATEGORIES": shapefile, "OUTPUT": shapefile[:-3] + "dbf"},
        ),
    ):
        assert "an input of this run" in refusal(name, **{"INPUT": stations} | given)
    assert contents(folder) == before


@pytest.mark.parametrize(
    "name", ["zones.zip.gpkg", "ogr:dbname='{}/a.gpkg' table=\"O'Neil\" (geom)"]
)
def test_an_odd_name_is_no_failed_write(name, many_rows, folder):
    target = name.format(folder) if "{" in name else str(folder / name)
    assert run("servicezones", INPUT=many_rows, OUTPUT=target)["COMPUTED"] == 40


def appended_to(path):
    earlier, mapping = QgsVectorLayer(str(path)), QgsRemappingSinkDefinition()
    mapping.setDestinationFields(earlier.fields())
    mapping.setDestinationWkbType(earlier.wkbType())
    mapping.addMappedField("note", QgsProperty.fromField("note"))
    definition = QgsProcessingOutputLayerDefinition(str(path))
    definition.setRemappingDefinition(mapping)
    return definition


@pytest.mark.parametrize("text", ["note,x\na,1\nb,2", "note;x\na;1,5\nb;2\n"])
def test_rows_are_appended_to_another_programs_file_or_none_is(text, many_rows, folder):
    (path := folder / "a.csv").write_text(text)
    given = {"INPUT": many_rows, "OUTPUT": appended_to(path)}
    assert_refused("servicezones", given, folder, [1000])
    run("servicezones", **given)
    rows = rows_of(path)
    assert [row["note"][:1] for row in rows[:4]] == list("ab01") and len(rows) == 42


def test_a_layer_of_the_project_shows_the_file_that_replaced_its_own(many_rows, folder):
    path, project, context = str(folder / "a.geojson"), QgsProject(), QgsProcessingContext()
    run("servicezones", INPUT=layer([{"at": (15, 50), **FM}]), OUTPUT=path)
    project.addMapLayer(shown := QgsVectorLayer(path))
    context.setProject(project)
    assert len(rows_of(shown)) == 1
    run("servicezones", context=context, INPUT=many_rows, OUTPUT=path)
    assert len(list(shown.getFeatures())) == 40
