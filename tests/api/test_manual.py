"""The manual's page on the interface, and its examples in a Python that has no QGIS."""

import dataclasses
import inspect
import re
import subprocess
import sys

from bootstrap import ROOT
from support.terrain import Dem

from radiozones import api

PAGE = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
WITHOUT_QGIS = f"""
import sys
sys.modules.update(dict.fromkeys(["qgis", "processing", "PyQt5", "PyQt6", "osgeo"]))
sys.path.insert(0, {str(ROOT / "scripts")!r})
import bootstrap
bootstrap.load_package()
"""


def test_every_example_runs_without_qgis(tmp_path):
    Dem.flat(15, 50, cell=(1 / 300, 1 / 300), size=(420, 300)).write(tmp_path / "terrain.tif")
    examples = re.findall(r"```python\n(.*?)```", PAGE.partition("\n## Without QGIS\n")[2], re.S)
    command = [sys.executable, "-c", WITHOUT_QGIS + "\n".join(examples)]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    assert "Total: 10000.0" in done.stdout and "Violations: 0" in done.stdout
    assert (tmp_path / "field.tif").exists() and (tmp_path / "fees.geojson").exists()


def test_every_name_keyword_and_result_is_in_the_manual():
    words = set(re.findall(r"\w+", " ".join(re.findall(r"`([^`\n]+)`", PAGE))))
    for name in api.__all__:
        named, promised = getattr(api, name), {name}
        if dataclasses.is_dataclass(named):
            promised |= {field.name for field in dataclasses.fields(named)}
        elif inspect.isfunction(named):
            promised |= set(inspect.signature(named).parameters)
        assert promised <= words and named.__doc__, name


def test_the_public_names_are_those_promised():
    """Only ever add to them."""
    assert (
        {name for name in vars(api) if not name.startswith("_")}
        == set(api.__all__)
        >= {
            *("Stations", "Terrain", "Settings", "ChannelRules", "Table", "Record", "Map"),
            *("InputError", "RadioZonesWarning", "read_stations", "effective_heights"),
            *("service_zones", "coordination_zones", "spectrum_fees", "field_at_points"),
            *("field_strength_map", "interference", "assign_channels", "check_plan"),
            *("place_stations", "select_sites", "CoordinationResult", "FeeResult"),
            *("InterferenceResult", "ChannelPlan", "PlanCheck", "NetworkPlan"),
        }
    )
