"""The zip, the wheel and a git URL, each installed away from the checkout."""

import configparser
import shutil
import subprocess
import sys
import zipfile

import build_packages
import build_zip
import pytest
from bootstrap import ROOT
from support.process import LOAD, python

MAIN_JOB = """
from pathlib import Path
from radiozones.algorithms.demo.project import build
build(Path('demo').resolve(), QgsProject(), QgsProcessingFeedback())
project = QgsProject()
project.read('demo/demo.qgz')
print(Path(radiozones.__file__).parent.parent == Path.cwd())
print(sum(own.isValid() for own in project.mapLayers().values()))
print(round(sum(own['fee'] for own in project.mapLayersByName('Fees')[0].getFeatures()), 2))
from radiozones import api
print(api.service_zones({'lon': 15, 'lat': 50, 'radius_km': 7})[0].status)
"""


def install(kind, folder, target):
    if kind == "zip":
        build_zip.build(folder / "radiozones.zip")
        return shutil.unpack_archive(folder / "radiozones.zip", target)
    source = folder / build_packages.build_wheel(str(folder))
    if kind == "git":
        shutil.copytree(
            ROOT,
            folder / "repo",
            ignore=shutil.ignore_patterns(".*", "*.qm", "build", "dist", "tests", "__pycache__"),
        )
        for step in (["init"], ["add", "."], ["commit", "-m", "All"]):
            git = [
                "git",
                "-c",
                "user.name=Test",
                "-c",
                "user.email=test@localhost",
                *step,
                "-q" if step[0] != "add" else "-f",
            ]
            subprocess.run(git, cwd=folder / "repo", check=True)
        source = f"git+{(folder / 'repo').as_uri()}"
    options = ["--no-index", "--no-deps", "--disable-pip-version-check", "--target", target]
    subprocess.run([sys.executable, "-m", "pip", "install", *options, source], check=True)


@pytest.mark.parametrize(
    ("kind", "hides_rasterio"),
    [
        ("zip", True),
        *(
            pytest.param(*case, marks=pytest.mark.long)
            for case in (("wheel", False), ("git", True))
        ),
    ],
)
def test_it_runs_the_main_job(kind, hides_rasterio, tmp_path):
    install(kind, tmp_path, target := tmp_path / "plugins")
    code = "sys.modules['rasterio'] = None\n" * hides_rasterio + LOAD + MAIN_JOB
    assert python(code, target).split() == ["True", "10", "1000000.0", "ok"]
    assert (target / "demo" / "map.png").stat().st_size > 100_000
    assert (target / "radiozones" / "i18n" / "radiozones_ru.qm").exists()


def test_the_zip_is_as_the_plugin_repository_wants_it(tmp_path):
    build_zip.build(path := tmp_path / "radiozones.zip")
    with zipfile.ZipFile(path) as archive:
        names, metadata = archive.namelist(), configparser.ConfigParser(interpolation=None)
        metadata.read_string(archive.read("radiozones/metadata.txt").decode())
    assert path.stat().st_size < 25e6 and {own.split("/")[0] for own in names} == {"radiozones"}
    assert {"radiozones/LICENSE", "radiozones/__init__.py", "radiozones/api.py"} <= set(names)
    assert not [own for own in names if "/." in own or "/tests/" in own or "__pycache__" in own]
    for key in ("name", "qgisMinimumVersion", "description", "about", "version", "author", "icon"):
        assert metadata["general"][key]
    assert "radiozones/" + metadata["general"]["icon"] in names
