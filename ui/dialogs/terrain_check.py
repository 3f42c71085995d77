"""Whether the terrain covers the stations, by the algorithm that will need it."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsFeatureRequest,
    QgsMemoryProviderUtils,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProject,
)

from ...algorithms.engine.formats.numbers import listed
from ...algorithms.engine.i18n import tr
from ...algorithms.engine.statuses import OK
from ...algorithms.layers.run import plain
from ...algorithms.layers.writing import fields
from ...algorithms.toolbox.data.import_preview import Refusals

_ALGORITHM = "radiozones:effectiveheight"
_MOST_STATIONS = 20_000
# Every sample of every radial must have terrain.
_STRICT = {"MAST_M": 10, "MIN_SAMPLES_PCT": 100, "MIN_RADIALS_PCT": 100, "OUTPUT": "memory:"}
# A task does not keep its context alive, and may outlive the page.
_running: list[Any] = []


def _sites(stations: Any) -> Any:
    """Positions and names alone, so that nothing but the terrain can fail."""
    layout = fields.collect([fields.text("name")])
    sites: Any = QgsMemoryProviderUtils.createMemoryLayer(
        stations.name(), layout, stations.wkbType(), stations.crs()
    )
    index, features = stations.fields().lookupField("name"), []
    for station in stations.getFeatures(QgsFeatureRequest().setLimit(_MOST_STATIONS)):
        if station.hasGeometry():
            features.append(site := QgsFeature(layout))
            site.setGeometry(station.geometry())
            site["name"] = str((index >= 0 and plain(station[index])) or station.id())
    sites.dataProvider().addFeatures(features)
    return sites


class TerrainCheck:
    """`tell` is given the answer in words, and whether all is well."""

    def __init__(self, tell: Callable[[str, bool], None]) -> None:
        self._tell = tell
        self.task: Any = None

    def cancel(self) -> None:
        task, self.task = self.task, None
        if task is not None:
            task.cancel()

    def start(self, stations: Any, values: Mapping[str, Any]) -> None:
        self.cancel()
        if not values.get("DEM"):
            self._tell(tr("No terrain is chosen. Tick a layer, add files or download it."), False)
            return
        if stations is None or not (sites := _sites(stations)).featureCount():
            self._tell(tr("There are no stations to check the terrain against."), True)
            return
        registry: Any = QgsApplication.processingRegistry()
        algorithm = registry.algorithmById(_ALGORITHM)
        given = {key: value for key, value in values.items() if algorithm.parameterDefinition(key)}
        context, feedback = QgsProcessingContext(), Refusals()
        context.setProject(QgsProject.instance())
        self._tell(tr("Checking the terrain…"), True)
        self.task = task = QgsProcessingAlgRunnerTask(
            algorithm, given | _STRICT | {"INPUT": sites}, context, feedback
        )
        _running.append(held := (task, context, feedback, sites))
        task.executed.connect(partial(self._finish, held))
        manager: Any = QgsApplication.taskManager()
        manager.addTask(task)

    def _finish(self, held: tuple[Any, ...], is_done: bool, results: dict[str, Any]) -> None:
        _running[:] = [other for other in _running if other is not held]
        task, context, feedback, sites = held
        if task is not self.task:
            return
        self.task = None
        if not (is_done and results):
            cause = feedback.errors[0] if feedback.errors else ""
            self._tell(tr("The terrain covers no station. {cause}", cause=cause), False)
            return
        rows = context.getMapLayer(results["OUTPUT"]).getFeatures()
        lacking = [row["name"] for row in rows if not row["status"].startswith(OK)]
        count = sites.featureCount()
        if lacking:
            text = tr(
                "Terrain is missing within 15 km of {lacking} of {count} stations: {names}.",
                lacking=len(lacking),
                count=count,
                names=listed(lacking, 5),
            )
        else:
            text = tr(
                "The terrain covers 15 km around every station ({count} checked). Maps and zones "
                "that follow the terrain need it as far as they reach.",
                count=count,
            )
        self._tell(text, not lacking)
