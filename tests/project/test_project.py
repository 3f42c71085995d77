"""The plugin as a whole: its zip, its demo, its translations and its structure."""

import ast
import re
import shutil
import subprocess
import sys

import build_reference
import build_zip
import check_imports
import pytest
from bootstrap import ROOT
from support.process import LOAD, python


@pytest.fixture
def unpacked(tmp_path):
    build_zip.build(tmp_path / "radiozones.zip")
    shutil.unpack_archive(tmp_path / "radiozones.zip", tmp_path)
    return tmp_path


def test_loading_imports_no_heavy_package_and_unloading_is_clean(unpacked):
    code = (
        f"before = set(sys.modules)\n{LOAD}"
        "print({'numpy', 'shapely', 'pyproj', 'rasterio', 'scipy'} & (set(sys.modules) - before))\n"
        "plugin.unload()\nprint(app.processingRegistry().providerById('radiozones'))"
    )
    assert python(code, unpacked).split() == ["set()", "None"]


def test_a_missing_package_is_named_with_its_remedy(unpacked):
    code = (
        f"sys.modules['shapely'] = None\n{LOAD}"
        "print(app.processingRegistry().algorithmById('radiozones:servicezones').canExecute())"
    )
    answer = python(code, unpacked)
    assert answer.startswith("(False") and "python3-shapely" in answer


def test_a_package_that_is_too_old_is_named(plugin, monkeypatch):
    import shapely
    from support.layers import Log, refusal

    monkeypatch.setattr(shapely, "__version__", "1.6.4.post2")
    refusal("linkbudget", log=(log := Log()))
    assert "too old for RadioZones: shapely 1.6.4.post2 (1.7 is needed)" in log


def test_the_oldest_packages_allowed_are_those_tested():
    from radiozones.algorithms.toolbox.requirements import OLDEST

    pinned = (ROOT / "scripts" / "oldest-requirements.txt").read_text()
    for name, (major, minor) in OLDEST.items():
        assert f"{name}=={major}.{minor}." in pinned


def test_a_model_is_offered_as_a_file_where_qgis_has_no_modeller_dialog(
    plugin, monkeypatch, tmp_path
):
    from qgis.core import QgsProcessingModelAlgorithm

    from radiozones.ui import modeller

    path = str(tmp_path / "a.model3")
    monkeypatch.setitem(sys.modules, "processing.modeler.ModelerDialog", None)
    monkeypatch.setattr(modeller.QFileDialog, "getSaveFileName", lambda *_: (path, ""))
    assert modeller.open_in_modeller("radiozones:registertofees") is None
    assert (saved := QgsProcessingModelAlgorithm()).fromFile(path) and saved.validate()[0]


def test_no_test_compares_through_a_zip_that_may_stop_short():
    """`support.checks.paired` is for that."""
    for path in (ROOT / "tests").rglob("test_*.py"):
        for loop in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(loop, ast.For) and ast.unparse(loop.iter).startswith("zip("):
                asserts = any(isinstance(node, ast.Assert) for node in ast.walk(loop))
                assert not asserts, f"{path}:{loop.lineno}"


def test_only_the_searches_need_scipy(unpacked):
    code = (
        f"sys.modules['scipy'] = None\n{LOAD}for name in ('servicezones', 'placestations'):\n"
        "    print(app.processingRegistry().algorithmById('radiozones:' + name).canExecute())\n"
        "import radiozones.algorithms.layers.writing.zone_layers, "
        "radiozones.algorithms.demo.project"
    )
    zones, placement = python(code, unpacked).splitlines()
    assert zones.startswith("(True") and "python3-scipy" in placement


def test_the_readmes_demo_command(tmp_path):
    subprocess.run([sys.executable, ROOT / "scripts" / "build_demo.py", tmp_path], check=True)
    assert {"demo.qgz", "map.png", "statement.html"} <= {path.name for path in tmp_path.iterdir()}


def test_imports_run_one_way_and_the_check_sees_when_they_do_not(tmp_path):
    assert list(check_imports.faults()) == []
    (tmp_path / "algorithms" / "engine").mkdir(parents=True)
    (tmp_path / "algorithms" / "engine" / "bad.py").write_text(
        "import qgis.core\nfrom .. import layers\nfrom ...ui import menu\nfrom . import fine"
    )
    assert len(list(check_imports.faults(tmp_path))) == 3


@pytest.mark.parametrize(
    ("folder", "line", "is_fault"),
    [
        ("runs", "import qgis.core", True),
        ("scripting", "from qgis import core", True),
        ("engine", "from ..runs import cells", True),
        ("engine", "from ..scripting import run", True),
        ("runs", "from ..scripting import run", True),
        ("layers", "from ..scripting import run", True),
        ("toolbox", "from ... import api", True),
        ("scripting", "from ..layers import run", True),
        ("scripting", "from ..runs import cells", False),
        ("layers", "from ..runs import cells", False),
    ],
)
def test_the_import_check_keeps_scripts_and_qgis_apart(tmp_path, folder, line, is_fault):
    (tmp_path / "algorithms" / folder).mkdir(parents=True)
    (tmp_path / "algorithms" / folder / "some.py").write_text(line)
    assert len(list(check_imports.faults(tmp_path))) == is_fault


def test_the_reference_is_up_to_date(plugin):
    assert (ROOT / "docs" / "reference.md").read_text(encoding="utf-8") == build_reference.text(), (
        "make reference"
    )


def test_every_link_of_the_manual_leads_somewhere():
    for page in (ROOT / "README.md", *ROOT.glob("docs/**/*.md")):
        for target, anchor in re.findall(
            r"\]\(([^)#]*)(?:#([^)]+))?\)", page.read_text(encoding="utf-8")
        ):
            path = page.parent / target if target else page
            assert path.exists(), (page.name, target)
            titles = (
                re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.M) if anchor else []
            )
            slugs = [re.sub(r"[^\w -]", "", own).lower().replace(" ", "-") for own in titles]
            assert not anchor or anchor in slugs, (page.name, target, anchor)
