"""How a map's layers were computed, and what is in doubt, from their recorded provenance."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...engine.i18n import tr
from ...engine.provenance import HISTORY_TAG
from .copies import MapLayer

# The tiles of a country's terrain would fill the sheet.
_MANY_FILES = re.compile(r"(\S+\.[a-zA-Z]+), (?:\S+\.[a-zA-Z]+, ){3,}(\S+\.[a-zA-Z]+|…)")


class Method(NamedTuple):
    """Paragraphs, each led by the names of the layers that it is about."""

    cautions: list[str]
    steps: list[str]


def _in_brief(files: re.Match[str]) -> str:
    if files[2] == "…":  # the record itself does not name them all
        return f"{files[1]}, …"
    count = files[0].count(", ") + 1
    return tr("{first} … {last} (files: {count})", first=files[1], last=files[2], count=count)


def _steps(made: MapLayer) -> list[str]:
    lines = made.tags.get(HISTORY_TAG, "").splitlines() or made.layer.metadata().history()
    return [_MANY_FILES.sub(_in_brief, line) for line in lines if "RadioZones" in line]


def _cautions(made: MapLayer) -> list[str]:
    if HISTORY_TAG in made.tags:
        return made.tags.get("RADIOZONES_CAUTIONS", "").splitlines()
    # In an abstract they stand between the summary and the settings.
    between = made.layer.metadata().abstract().split("\n\n")[1:-1] if _steps(made) else []
    return "\n".join(between).splitlines()


def _led_by_names(texts: Iterable[tuple[str, str]]) -> dict[str, str]:
    """The layers of one run have the same record, which is told once."""
    names: dict[str, list[str]] = {}
    for name, text in texts:
        names.setdefault(text, []).append(name)
    return {text: f"{', '.join(dict.fromkeys(names[text]))}: {text}" for text in names}


def method_of(layers: Sequence[MapLayer]) -> Method:
    """The steps come in the order of the work. One whose result is not on the map has no name."""
    cautions = _led_by_names((made.name, text) for made in layers for text in _cautions(made))
    histories = {id(made): _steps(made) for made in layers}
    last = _led_by_names((made.name, step) for made in layers for step in histories[id(made)][-1:])
    steps = dict.fromkeys(step for history in histories.values() for step in history)
    rights = _led_by_names(
        (made.name, text) for made in layers for text in made.layer.metadata().rights()
    )
    return Method(
        list(cautions.values()), [*(last.get(step, step) for step in steps), *rights.values()]
    )
