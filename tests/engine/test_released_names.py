"""A script written against a release keeps working. `tests/releases/record.py` made the lists."""

import json
from pathlib import Path

import pytest
from support.surface import broken_call, described, looked_up

RECORDS = sorted((Path(__file__).parents[1] / "releases").glob("*/engine.json"))


def fault(key, old):
    try:
        new = described(looked_up(key))
    except (ImportError, AttributeError) as error:
        return str(error)
    if isinstance(old, list):
        return broken_call(old, new) if isinstance(new, list) else "it can no longer be called"
    return "" if old in ("value", "class", new) else f"it was {old}, and is {new}"


@pytest.mark.parametrize("record", RECORDS, ids=lambda path: path.parent.name)
def test_every_name_imports_and_takes_its_old_arguments(record):
    names = json.loads(record.read_text(encoding="utf-8"))
    assert len(names) > 1000
    assert {key: text for key, old in names.items() if (text := fault(key, old))} == {}


@pytest.mark.parametrize(
    ("new", "is_broken"),
    [
        (["a", "b=1", ":c=None"], False),
        (["a=0", "b=1", "d=2", "c=None"], False),
        (["a", "b=1"], True),
        (["b=1", "a=0", ":c=None"], True),
        (["a", ":b=1", ":c=None"], True),
        (["a", "b=2", ":c=None"], True),
        (["a", "b", ":c=None"], True),
        (["a", "b=1", ":c=None", ":d"], True),
    ],
)
def test_the_check_tells_a_break_from_an_addition(new, is_broken):
    assert bool(broken_call(["a", "b=1", ":c=None"], new)) == is_broken
