"""What saved models and scripts depend on. It may grow, and nothing in it may change.

The same runs show that every column of every result has an alias.

After adding to the interface, run this file with RADIOZONES_RECORD=1.
"""

import json
import os
from pathlib import Path

import pytest
from qgis.core import QgsApplication
from support.layers import run
from support.styles import unnamed_columns

from radiozones.algorithms.provider import ALGORITHMS
from radiozones.algorithms.toolbox.modeller.chains import chains

pytestmark = pytest.mark.usefixtures("brief_search")

SNAPSHOTS = Path(__file__).parent / "interface"
NAMES = [*(own.ID for own in ALGORITHMS), *(own.name for own in chains())]


def _parameter(own):
    default, is_optional = own.defaultValue(), bool(own.flags() & own.Flag.FlagOptional)
    usual = float(default) if isinstance(default, (int, float)) else default or None
    return [own.type(), usual, is_optional, *(own.options() if own.type() == "enum" else ())]


def interface(name, inputs):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"radiozones:{name}")
    listed = algorithm.parameterDefinitions()
    found = {own.name(): _parameter(own) for own in listed}
    if name in inputs:
        sinks = {own.name(): "memory:" for own in listed if own.type() == "sink"}
        given = [
            own
            for value in inputs[name].values()
            if hasattr(value, "fields")
            for own in value.fields().names()
        ]
        for key, value in run(name, **inputs[name], **sinks).items():
            fields = value.fields().names() if hasattr(value, "fields") else []
            assert not fields or not unnamed_columns(value, users=["e"]), f"{key} lacks aliases"
            found[f"-> {key}"] = [own for own in fields if key != "OUTPUT" or own not in given]
    return found


@pytest.mark.parametrize("name", NAMES)
def test_the_interface_is_as_recorded(name, inputs):
    found, path = interface(name, inputs), SNAPSHOTS / f"{name}.json"
    for key, old in json.loads(path.read_text(encoding="utf-8")).items() if path.exists() else ():
        assert key in found, f"{key} is gone"
        if key.startswith("->"):
            is_kept = set(old) <= set(found[key])
        else:
            # A parameter that has become optional still takes all that it took.
            is_kept = found[key][: len(old)] in (old, [*old[:2], True, *old[3:]])
        assert is_kept, f"{key} was {old}, and is {found[key]}"
    lines = (
        f"{json.dumps(key)}: {json.dumps(own, ensure_ascii=False)}" for key, own in found.items()
    )
    text = "{\n" + ",\n".join(lines) + "\n}\n"
    if os.environ.get("RADIOZONES_RECORD"):
        path.write_text(text, encoding="utf-8")
    assert path.read_text(encoding="utf-8") == text, "the interface has grown: record it"


def test_no_algorithm_is_gone():
    assert {own.stem for own in SNAPSHOTS.iterdir()} <= set(NAMES)
