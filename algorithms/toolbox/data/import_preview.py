"""What the dialog of the import computes: a preview, and the parameters of the import itself."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsGeometry,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
)

from ...engine.errors import RadioZonesError
from ...engine.importing.answers import CHOICES
from ...engine.importing.preview import Preview, preview
from ...engine.progress import Progress
from ...layers.projection import Projection
from ...layers.reading.import_answers import import_options
from ...layers.run import Run
from ...layers.writing.imports import land_test, point_of


class Shown(NamedTuple):
    preview: Preview
    points: list[QgsGeometry]


class Previewer:
    """Use it from one thread."""

    def __init__(self, algorithm: QgsProcessingAlgorithm) -> None:
        self._run = Run(algorithm, {}, QgsProcessingContext(), QgsProcessingFeedback())
        self._is_on_land = land_test(self._run)

    def shown(
        self, path: Path, answers: Mapping[str, str], is_cancelled: Callable[[], bool]
    ) -> Shown:
        options, crs = import_options(answers, self._is_on_land)
        found = preview(path, options, Progress(is_cancelled=is_cancelled))
        projection, rows, points = Projection(crs, self._run.context), [], []
        for row in found.rows:
            try:
                point = point_of(row, projection)
            except RadioZonesError as error:
                rows.append(row._replace(problem=str(error)))
                continue
            rows.append(row)
            points += [] if point is None else [point]
        return Shown(replace(found, rows=rows), points)


def parameters_of(answers: Mapping[str, str]) -> dict[str, Any]:
    parameters: dict[str, Any] = {
        name: CHOICES[name].index(text) + 1 if name in CHOICES else text
        for name, text in answers.items()
        if text and name != "COLUMN_COUNT"
    }
    return parameters | {"KEEP_ZEROS": bool(answers.get("KEEP_ZEROS"))}


class Refusals(QgsProcessingFeedback):
    """It keeps what a run says against its input."""

    def __init__(self) -> None:
        super().__init__()
        self.errors: list[str] = []
        self.warnings: list[str] = []

    def reportError(self, error: str | None, fatalError: bool = False) -> None:  # noqa: N803
        self.errors.append(error or "")

    def pushWarning(self, warning: str | None) -> None:
        self.warnings.append(warning or "")
