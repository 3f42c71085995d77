"""What every algorithm owes to the Processing framework."""

from functools import cache

import pytest
from qgis.core import (
    QgsApplication,
    QgsExpression,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop, Qt, QVariant
from support.checks import paired
from support.layers import NAME, Log, copy_of, layer, refusal, rows_of, run, run_rows

from radiozones.algorithms.provider import ALGORITHMS

pytestmark = pytest.mark.usefixtures("brief_search")

ALL_IDS = [algorithm.ID for algorithm in ALGORITHMS]
RASTER_IDS = ["fieldstrength", "effectiveheightmap", "downloadterrain"]
STUDIES = ["utilisationstudy", "gridstepstudy", "modulationstudy", "linkbudget"]
FILE_IDS = ["exportnotices", "calibratemodel", "exportmap"]
# Those whose OUTPUT is a vector layer.
IDS = [name for name in ALL_IDS if name not in (*FILE_IDS, *RASTER_IDS)]
# Their labels show a result alone.
UNNAMED = ("fieldatpoints", "channelconstraints", "checkplan", "regularnetwork", "designnetwork")
LAYER_TYPES = ("source", "extent", "multilayer", "layer", "sink", "rasterDestination")


def algorithm(name):
    return QgsApplication.processingRegistry().algorithmById(f"radiozones:{name}")


def suffix_of(name):
    return ".tif" if name in RASTER_IDS else ".pdf" if name == "exportmap" else ".gpkg"


@pytest.mark.parametrize("name", ALL_IDS)
def test_help_icons_and_defaults(name):
    described = algorithm(name)
    assert described.shortHelpString() and not described.icon().pixmap(24).isNull()
    for parameter in described.parameterDefinitions():
        assert parameter.help(), parameter.name()
        if parameter.type() not in (*LAYER_TYPES, "file", "fileDestination"):
            is_optional = parameter.flags() & parameter.Flag.FlagOptional
            assert is_optional or parameter.defaultValue() is not None, parameter.name()


@pytest.mark.parametrize("name", ALL_IDS)
def test_six_runs_in_the_background(name, inputs):
    for _ in range(6):
        context, log, loop, ends = QgsProcessingContext(), Log(), QEventLoop(), []
        parameters = {**inputs[name], "OUTPUT": "TEMPORARY_OUTPUT"}
        task = QgsProcessingAlgRunnerTask(algorithm(name), parameters, context, log)
        task.executed.connect(lambda *end, ends=ends, loop=loop: (ends.append(end), loop.quit()))
        QgsApplication.taskManager().addTask(task)
        loop.exec()
        ((succeeded, results),) = ends
        assert succeeded, log.warnings
        counts = [results[key] for key in ("COMPUTED", "ACCEPTED") if key in results][:1]
        assert counts == [1 if "PROPOSED" in parameters else 12] or (
            not counts and results["OUTPUT"]
        )


@pytest.fixture(scope="module")
def in_memory(shared_inputs):
    made = cache(lambda name: run(name, **shared_inputs[name])["OUTPUT"])
    return lambda name: rows_of(made(name))


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson"])
@pytest.mark.parametrize("name", IDS)
def test_files_hold_what_memory_holds(name, suffix, inputs, in_memory, tmp_path):
    suffix = (
        ".geojson" if suffix == ".shp" and name in ("findchannel", *STUDIES) else suffix
    )  # a plain table
    path = tmp_path / "out" / f"result{suffix}"
    path.parent.mkdir()
    run("servicezones", INPUT=layer([{"at": (15, 50), "radius_km": 5.0}]), OUTPUT=str(path))
    assert run(name, OUTPUT=str(path), **inputs[name])["OUTPUT"] == str(path)
    assert {file.stem for file in path.parent.iterdir()} == {"result"}
    for stored, kept in paired(rows_of(path), in_memory(name)):
        boxes = (row.pop("at").boundingBox().toString(6) for row in (stored, kept))
        assert next(boxes) == next(boxes)
        if suffix == ".shp" and name == "examinestation":  # its one name of eleven letters
            stored["max_erp_dbw"] = stored["max_erp_db"]
        assert {key: stored[key] for key in kept} == pytest.approx(kept)


def look_of(shown):
    items = shown.renderer().legendSymbolItems()
    classes = [(item.label(), item.symbol().color().getRgb()) for item in items]
    return classes, shown.labelsEnabled() and shown.labeling().settings().fieldName


@pytest.mark.parametrize("to_file", [False, True])
@pytest.mark.parametrize("name", IDS)
def test_outputs_load_styled_and_labelled(name, to_file, inputs, tmp_path):
    project, context = QgsProject(), QgsProcessingContext()
    sinks = {
        p.name(): QgsProcessingOutputLayerDefinition(
            str(tmp_path / f"{p.name()}.gpkg") if to_file else "TEMPORARY_OUTPUT", project
        )
        for p in algorithm(name).destinationParameterDefinitions()
        if p.type() == "sink"
    }
    results, _ = algorithm(name).run({**inputs[name], **sinks}, context, Log())
    assert set(context.layersToLoadOnCompletion()) == {results[key] for key in sinks}
    for key in sinks:
        loaded = QgsProcessingUtils.mapLayerFromString(results[key], context)
        if not loaded.isSpatial():
            continue
        styler = context.layerToLoadOnCompletionDetails(results[key]).postProcessor()
        styler.postProcessLayer(loaded, context, Log())
        assert loaded.renderer().type() != "singleSymbol"
        if to_file:
            assert look_of(QgsVectorLayer(results[key])) == look_of(loaded), "opened alone"
        if key in ("ZONES_BEFORE", "CELLS"):  # a backdrop, with no labels
            continue
        assert loaded.labelsEnabled()
        label, scope = (
            QgsExpression(loaded.labeling().settings().fieldName),
            loaded.createExpressionContext(),
        )
        scope.setFeature(next(loaded.getFeatures()))
        functions = {own.name(): own.groups() for own in QgsExpression.Functions()}
        assert not any("Aggregates" in functions[own] for own in label.referencedFunctions())
        text = label.evaluate(scope)
        is_named = key == "OUTPUT" and name not in UNNAMED
        assert not label.hasEvalError() and (not is_named or text.startswith(NAME))


@pytest.mark.parametrize("name", ALL_IDS)
def test_progress_rises_to_the_end(name, inputs):
    log, seen = Log(), []
    log.progressChanged.connect(seen.append)
    run(name, log=log, **inputs[name])
    assert (
        len(seen) > (5 if name == "linkbudget" else 10) and seen == sorted(seen) and seen[-1] == 100
    )


@pytest.mark.parametrize("percent", [2, 20, 90])
@pytest.mark.parametrize("name", ALL_IDS)
def test_cancel_leaves_an_earlier_output_whole(name, percent, inputs, tmp_path):
    path, log = tmp_path / "out" / f"result{suffix_of(name)}", Log()
    path.parent.mkdir()
    path.write_text("earlier")
    log.progressChanged.connect(
        lambda now: now >= percent and log.cancel(), Qt.ConnectionType.DirectConnection
    )
    assert not run(name, log=log, OUTPUT=str(path), **inputs[name])
    assert list(path.parent.iterdir()) == [path] and path.read_text() == "earlier"


@pytest.mark.parametrize("name", ALL_IDS)
def test_an_output_that_cannot_be_written(name, inputs, tmp_path):
    file = f"a{suffix_of(name)}"
    (tmp_path / file).mkdir()
    for path in (tmp_path / "absent" / file, tmp_path / file, f"/proc/{file}"):
        message = refusal(name, OUTPUT=str(path), **inputs[name])
        assert f"'{path}' cannot be written" in message and "Choose another" in message


@pytest.mark.parametrize("name", IDS)
def test_parameters_left_empty_as_batch_mode_passes_them(name, inputs):
    empty = {
        p.name(): QgsProcessingOutputLayerDefinition("") if p.type() == "sink" else QVariant()
        for p in algorithm(name).parameterDefinitions()
        if p.flags() & p.Flag.FlagOptional
    }
    assert {"OUTPUT"} == {
        key for key, value in run(name, **empty | inputs[name]).items() if hasattr(value, "fields")
    }


def test_an_input_is_never_written_over(inputs, tmp_path):
    path = str(tmp_path / "stations.gpkg")
    run("effectiveheight", OUTPUT=path, **inputs["effectiveheight"])
    assert "it is an input" in refusal("servicezones", INPUT=path, OUTPUT=path)
    assert len(rows_of(path)) == 12


def test_geometries_past_the_memory_limit_come_back_from_disk(inputs, monkeypatch):
    from radiozones.algorithms.layers.reading import table

    in_memory = run_rows("spectrumfees", **inputs["spectrumfees"])
    monkeypatch.setattr(table, "_GEOMETRY_BYTES_IN_MEMORY", 10_000)
    for spooled, kept in paired(run_rows("spectrumfees", **inputs["spectrumfees"]), in_memory):
        assert spooled.pop("at").equals(kept.pop("at")) and spooled == kept


def test_repeated_fids_lose_no_row(tmp_path):
    stations = layer([{"at": (15, 50), "fid": 1, "radius_km": 5.0}] * 3)
    rows = run_rows("servicezones", INPUT=stations, OUTPUT=str(tmp_path / "a.gpkg"))
    assert [row["fid_old"] for row in rows] == [1, 1, 1]


def test_selected_features_only(inputs):
    project, context, stations = (
        QgsProject(),
        QgsProcessingContext(),
        copy_of(inputs["servicezones"]["INPUT"]),
    )
    project.addMapLayer(stations)
    context.setProject(project)
    stations.selectByIds([3, 5])
    selection = QgsProcessingFeatureSourceDefinition(stations.id(), True)
    assert sorted(r["id"] for r in run_rows("servicezones", INPUT=selection, context=context)) == [
        3,
        5,
    ]


def test_the_chain_as_a_saved_model(inputs, tmp_path):
    import processing

    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    stations, dem = inputs["effectiveheight"].values()
    stations, districts = copy_of(stations), copy_of(inputs["spectrumfees"]["CATEGORIES"])
    project.addMapLayers([stations, districts])
    model, source = QgsProcessingModelAlgorithm("chain"), QgsProcessingModelChildParameterSource
    steps = {
        "effectiveheight": {
            "INPUT": source.fromStaticValue(stations.id()),
            "DEM": source.fromStaticValue(dem),
        },
        "servicezones": {"INPUT": source.fromChildOutput("effectiveheight", "OUTPUT")},
        "spectrumfees": {
            "INPUT": source.fromChildOutput("servicezones", "OUTPUT"),
            "CATEGORIES": source.fromStaticValue(districts.id()),
        },
    }
    for name, sources in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"radiozones:{name}")
        child.setChildId(name)
        for key, value in sources.items():
            child.addParameterSources(key, [value])
        if name == "spectrumfees":
            fees = QgsProcessingModelOutput("fees")
            fees.setChildOutputName("OUTPUT")
            child.setModelOutputs({"fees": fees})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    model.toFile(str(tmp_path / "chain.model3"))
    saved = QgsProcessingModelAlgorithm()
    assert saved.fromFile(str(tmp_path / "chain.model3"))
    (output,) = saved.destinationParameterDefinitions()
    processing.run(saved, {output.name(): str(tmp_path / "fees.gpkg")}, context=context)
    zones = run("servicezones", INPUT=stations, DEM=dem)["OUTPUT"]
    by_hand = [row["fee"] for row in run_rows("spectrumfees", INPUT=zones, CATEGORIES=districts)]
    assert [row["fee"] for row in rows_of(tmp_path / "fees.gpkg")] == pytest.approx(
        by_hand, rel=1e-3
    )
