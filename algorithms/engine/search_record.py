"""What a search was run with, kept with its result so that the dock can take it up.

A stored record is a user's file. It holds plain values only, and each is checked as it is read.
"""

from __future__ import annotations

import json
import math
import os
from collections.abc import Callable, Container, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

from .errors import RadioZonesError
from .i18n import tr

PLACE, SELECT = "placestations", "selectsites"
OPTIMISE, DESIGN = "optimiseparameters", "designnetwork"
SEARCHES = (PLACE, SELECT, OPTIMISE, DESIGN)
# No search, but recorded alike, so that the dock can charge as it did.
FEES = "spectrumfees"
_FORMAT = 1


class LayerReference(NamedTuple):
    """`path` is empty for what is no local file. With no `feature_ids`, all features were used."""

    name: str
    layer_id: str = ""
    path: str = ""
    table: str = ""
    is_raster: bool = False
    feature_ids: list[int] | None = None


def local_path(path: object) -> str:
    """Absolute, with its links kept, since a tile's name tells its place. Empty unless it exists.

    GDAL takes other names for addresses, or for the text of a data set.
    """
    is_there = os.path.exists(str(path))  # noqa: PTH110 (it never raises)
    return os.path.normpath(Path(str(path)).absolute()) if is_there else ""


def damaged(cause: str) -> RadioZonesError:
    return RadioZonesError(
        tr(
            "The record of the search in this layer's metadata cannot be used: {cause} Run the "
            "search again, or untick 'With the settings of its search'.",
            cause=cause,
        )
    )


def _checked(value: Any, *kinds: type) -> Any:
    if type(value) not in kinds or (type(value) in (int, float) and not math.isfinite(value)):
        raise TypeError(value)
    return value


def _text(value: Any) -> str:
    """After a bar, QGIS would take the rest of a layer's source for a query."""
    if "|" in _checked(value, str) or "\0" in value:
        raise ValueError(value)
    return str(value)


def _reference(entry: Any) -> LayerReference:
    name, layer_id, path, table, is_raster, feature_ids = LayerReference(**entry)
    if feature_ids is not None:
        feature_ids = [_checked(number, int) for number in _checked(feature_ids, list)]
    return LayerReference(
        _checked(name, str),
        _checked(layer_id, str),
        _text(path),
        _text(table),
        _checked(is_raster, bool),
        feature_ids,
    )


@dataclass(frozen=True)
class SearchRecord:
    """Its inputs by parameter, without those left empty. `coverage` is the one it reported."""

    algorithm: str
    values: Mapping[str, bool | int | float | str]
    files: Mapping[str, str]
    layers: Mapping[str, list[LayerReference]]
    coverage: float | None = None
    made_s: float = 0.0

    def _with_paths(self, change: Callable[[str], str]) -> SearchRecord:
        files = {name: change(path) for name, path in self.files.items()}
        layers = {
            name: [layer._replace(path=change(layer.path)) if layer.path else layer for layer in of]
            for name, of in self.layers.items()
        }
        return replace(self, files=files, layers=layers)

    def relative_to(self, folder: Path) -> SearchRecord:
        """So that a result can be moved together with its inputs."""

        def relative(path: str) -> str:
            try:
                return Path(os.path.relpath(path, folder)).as_posix()
            except ValueError:  # it is on another drive
                return path

        return self._with_paths(relative)

    def resolved_from(self, folder: Path) -> SearchRecord:
        return self._with_paths(lambda path: os.path.normpath(folder / path))

    def to_text(self) -> str:
        layers = {name: [layer._asdict() for layer in of] for name, of in self.layers.items()}
        return json.dumps({"format": _FORMAT, **vars(self), "layers": layers})

    @classmethod
    def from_text(cls, text: str, among: Container[str] = SEARCHES) -> SearchRecord:
        try:
            stored = json.loads(text)
            if _checked(stored["format"], int) != _FORMAT:
                raise damaged(tr("It was written by another release of RadioZones."))
            if stored["algorithm"] not in among:
                raise damaged(tr("It does not describe a search for a plan."))
            values, files, layers = (stored[part].items() for part in ("values", "files", "layers"))
            return cls(
                stored["algorithm"],
                {name: _checked(value, bool, int, float, str) for name, value in values},
                {name: _text(path) for name, path in files},
                {name: list(map(_reference, _checked(of, list))) for name, of in layers},
                _checked(stored["coverage"], int, float, type(None)),
                _checked(stored.get("made_s", 0.0), int, float),
            )
        except (ValueError, TypeError, KeyError, AttributeError, OverflowError, RecursionError):
            raise damaged(tr("It is damaged.")) from None
