"""The dialogs are short, and what they leave out still works in scripts, models and batches."""

import shutil
from pathlib import Path

import pytest
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProject,
)
from qgis.PyQt.QtCore import QUrl
from support.dialogs import algorithm_of, close_all, dialog_of
from support.layers import FM, layer, refusal, run_rows

from radiozones.algorithms.layers import compat
from radiozones.algorithms.provider import ALGORITHMS
from radiozones.algorithms.toolbox.dialog import layout
from radiozones.algorithms.toolbox.modeller.chains import chains

NAMES = [*(made.ID for made in ALGORITHMS), *(chain.name for chain in chains())]
RELEASE = Path(__file__).parents[1] / "releases" / "0.1.0"
Source = QgsProcessingModelChildParameterSource


@pytest.mark.parametrize("name", NAMES)
def test_ten_inputs_and_25_advanced_ones_and_tables_that_reach_the_rest(name):
    algorithm = algorithm_of(name)
    inputs = [p for p in algorithm.parameterDefinitions() if not p.isDestination()]
    hidden = [p for p in inputs if p.flags() & compat.HIDDEN]
    advanced = [p for p in inputs if p.flags() & compat.ADVANCED]
    first = [p for p in inputs if p not in hidden + advanced]
    assert 0 < len(first) <= 10 and len(advanced) <= 25
    assert all(p.checkValueIsAcceptable(None) or p.defaultValue() is not None for p in advanced)
    tables = map(algorithm.parameterDefinition, layout.TABLES)
    reached = [name for table in tables for name in layout.keys_of(table).values()]
    assert sorted(reached) == sorted(p.name() for p in hidden)
    assert {p.type() for p in hidden} <= {"number", "enum", "boolean", "string", "file", "field"}
    link = QUrl(algorithm.helpUrl())
    assert f"\n## {link.fragment()}\n" in Path(link.toLocalFile()).read_text(encoding="utf-8")
    assert link.fragment() == name


def test_the_studies_stand_apart_from_the_daily_tools():
    studies = {made.ID for made in ALGORITHMS if made().group() == "Theoretical studies"}
    assert studies == {"utilisationstudy", "gridstepstudy", "modulationstudy", "linkbudget"}


def station():
    return layer([{"at": (15, 50), **FM, "P": 4.0}])


def radius_km(**given):
    """In free space the radius doubles with four times the power."""
    given = {"INPUT": station(), "MODEL": 5, "EMIN_DBU": 90, **given}
    return run_rows("servicezones", **given)[0]["r_mean_km"]


@pytest.mark.parametrize(
    "given",
    [{"ERP_KW_FIELD": "P"}, {"COLUMN_MAP": ["erp_kw", "P"]}, {"COLUMN_MAP": " ERP_KW , P,,"}],
)
def test_the_column_mapping_does_what_the_pickers_did(given):
    assert radius_km(**given) == pytest.approx(2 * radius_km(), rel=1e-3)


def test_a_row_of_the_further_settings_is_the_parameter_of_its_name():
    given = {"INPUT": station(), "SURROUNDINGS": 0}
    rural, urban, by_row = (
        run_rows("servicezones", **given | more)[0]["area_km2"]
        for more in ({}, {"SURROUNDINGS": 2}, {"SETTINGS": ["SURROUNDINGS", 2]})
    )
    assert by_row == urban < 0.8 * rural


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"COLUMN_MAP": ["power", "P"]}, "one of these names: id, name"),
        ({"COLUMN_MAP": ["erp_kw"]}, "needs a value"),
        ({"COLUMN_MAP": ["erp_kw", "P", "erp_kw", "mast_m"]}, "two rows for 'erp_kw'"),
        ({"COLUMN_MAP": ["erp_kw", "absent"]}, "absent"),
        ({"SETTINGS": ["MAST_FALLBACK", "no"]}, "true or false"),
        ({"SETTINGS": ["DN", "1e9"]}, "from 0 to 100"),
        ({"SETTINGS": ["SURROUNDINGS", "9"]}, "0 to 3"),
        ({"SETTINGS": ["OUTPUT", "a.gpkg"]}, "cannot be used"),
    ],
)
def test_a_row_that_cannot_be_used_stops_the_run(given, words):
    assert words in refusal("servicezones", INPUT=station(), **given)


@pytest.fixture
def stations():
    yield QgsProject.instance().addMapLayer(station())
    close_all()


def test_the_tables_are_edited_with_the_layers_columns_and_each_settings_own_widget(stations):
    dialog = dialog_of("servicezones")
    columns, settings = (dialog.mainWidget().wrappers[name].widget for name in layout.TABLES)
    columns.button.click()
    box = columns.editor.boxes["erp_kw"]
    box.setCurrentIndex(box.findText("P"))
    columns.editor.accept()
    settings.button.click()
    settings.editor.wrappers["SURROUNDINGS"].wrappedWidget().setCurrentText("Urban")
    settings.editor.wrappers["MAST_FALLBACK"].wrappedWidget().setChecked(True)
    settings.editor.accept()
    assert "Urban" in settings.line.text()
    settings.button.click()
    settings.editor.accept()
    given = layout.unfolded(dialog.algorithm(), dialog.createProcessingParameters())
    assert [given[name] for name in ("ERP_KW_FIELD", "SURROUNDINGS", "MAST_FALLBACK")] == [
        *("P", "2", True)
    ]
    assert "DN" not in given


def test_a_run_from_the_history_shows_what_it_had_set(stations):
    dialog = dialog_of("servicezones", INPUT=stations.id(), DN=50, N0=325, ERP_KW_FIELD="P")
    given = dialog.createProcessingParameters()
    assert (given["SETTINGS"], given["COLUMN_MAP"]) == (["DN", "50"], ["erp_kw", "P"])
    assert "DN" not in given


@pytest.fixture
def modeller():
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog

    from radiozones.ui.dialogs.model_steps import StepWidgets

    def edit(model, step_id):
        """Opens the step's dialog, and clicks OK."""
        step = model.childAlgorithm(step_id).clone()
        dialog = ModelerParametersDialog(step.algorithm(), model, step_id, step.configuration())
        model.setChildAlgorithm(dialog.createAlgorithm())

    (widgets := StepWidgets()).install()
    yield edit
    widgets.remove()


def set_in(model):
    """By step and parameter: all but what is at its default."""
    return {
        (step_id, name): source.toVariant()
        for step_id, step in model.childAlgorithms().items()
        for name, sources in step.parameterSources().items()
        for source in sources
        if not step.algorithm().parameterDefinition(name).isDestination()
        if source != Source.fromStaticValue(source.staticValue())
        or not layout.is_default(step.algorithm().parameterDefinition(name), source.staticValue())
    }


def edited_and_saved(model, modeller, path):
    for step_id in model.childAlgorithms():
        modeller(model, step_id)
    assert model.toFile(str(path))
    again = QgsProcessingModelAlgorithm()
    assert again.fromFile(str(path))
    return again


@pytest.mark.parametrize("name", [chain.name for chain in chains()])
def test_a_model_of_the_first_release_loses_nothing_when_it_is_edited(name, modeller, tmp_path):
    model, path = QgsProcessingModelAlgorithm(), tmp_path / "a.model3"
    assert model.fromFile(str(shutil.copy(RELEASE / f"{name}.model3", path)))
    for step_id in model.childAlgorithms():
        if (step := model.childAlgorithm(step_id)).algorithm().parameterDefinition("MAST_M_FIELD"):
            step.addParameterSources("MAST_M_FIELD", [Source.fromStaticValue("H")])
    before = set_in(model)
    assert any(parameter == "MAST_M_FIELD" for _, parameter in before)
    assert set_in(edited_and_saved(model, modeller, path)) == before


def test_a_step_keeps_its_rare_values_and_its_tables_through_two_edits(modeller, tmp_path):
    model, step = QgsProcessingModelAlgorithm(), QgsProcessingModelChildAlgorithm()
    step.setAlgorithmId("radiozones:servicezones")
    step.setChildId("zones")
    for name, source in {
        "DN": Source.fromStaticValue(51.0),
        "ERP_KW_FIELD": Source.fromStaticValue("P"),
        "N0": Source.fromExpression("300 + 10"),
        "SETTINGS": Source.fromStaticValue(["SURROUNDINGS", "2"]),
    }.items():
        step.addParameterSources(name, [source])
    model.addChildAlgorithm(step)
    before = set_in(model)
    for _ in range(2):
        model = edited_and_saved(model, modeller, tmp_path / "a.model3")
        assert set_in(model) == before and len(before) == 4
