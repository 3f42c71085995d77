"""The layers that are chosen in the dock, and a signal whenever what they hold has changed."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...algorithms.engine.i18n import tr
from ...algorithms.layers import compat, project_settings
from ...algorithms.layers.reading.recorded_search import (
    RecordedSearch,
    recorded_search,
    stored_record,
)
from ...algorithms.toolbox.review import MAX_STATIONS, Sources
from .charging import charging_of, fee_results
from .panel import Panel
from .settings import filled
from .sources import in_project, require_few, sources_of


def holds_points(layer: Any) -> bool:
    return isinstance(layer, QgsVectorLayer) and layer.geometryType() == compat.POINT_GEOMETRY


def is_result(layer: Any) -> bool:
    """Whether it holds stations that a search has made."""
    is_fit = holds_points(layer) and layer.featureCount() <= MAX_STATIONS
    return is_fit and stored_record(layer) is not None


class Choice(QObject):
    """`search` is the one whose settings the stations are reviewed with."""

    changed = pyqtSignal()

    def __init__(self, panel: Panel) -> None:
        super().__init__()
        self._panel, self._watched = panel, list[Any]()
        self._project: Any = QgsProject.instance()
        self.search: RecordedSearch | None = None
        self._lacks_input = self._is_shown = False
        self.settings = filled(self._project)
        # By layer id, the time of each result of 'Spectrum fees', the latest first.
        self._fee_results: dict[str, float] | None = None
        self._connect()

    def _connect(self) -> None:
        panel = self._panel
        panel.stations.layerChanged.connect(self._restore_tick)
        for signal in (
            panel.stations.layerChanged,
            panel.categories.layerChanged,
            panel.earlier.layerChanged,
            panel.charging.activated,
            project_settings.notifier().changed,
            self._project.readProject,
            panel.as_searched.clicked,
        ):
            signal.connect(self._announce)
        self._project.layersAdded.connect(self._follow_project)
        self._project.layersRemoved.connect(self._follow_project)

    def _announce(self, *_: object) -> None:
        self.changed.emit()

    def _restore_tick(self, *_: object) -> None:
        self._panel.as_searched.setChecked(True)

    def _follow_project(self, *_: object) -> None:
        """A layer that comes or goes may be a setting, or a result of 'Spectrum fees'."""
        if not self._is_shown:
            return
        has_other_fees = self._timed(fee_results(self._project)) != self._fee_results
        if self._lacks_input or has_other_fees or filled(self._project) != self.settings:
            self.changed.emit()

    @staticmethod
    def _timed(results: list[tuple[Any, float]]) -> dict[str, float]:
        return {layer.id(): made_s for layer, made_s in results}

    def _list_fee_results(self) -> None:
        """The user's choice stands until a newer result appears."""
        box, results = self._panel.charging, fee_results(self._project)
        known, self._fee_results = self._fee_results, self._timed(results)
        has_newer = bool(results) and results[0][1] > max((known or {}).values(), default=-1)
        chosen = box.currentData()
        box.clear()
        for layer, _ in results:
            box.addItem(tr("With the settings of '{name}'", name=layer.name()), layer.id())
        box.addItem(tr("By categories and a unit price"), "")
        box.setCurrentIndex(0 if has_newer else max(box.findData(chosen), 0))
        box.setVisible(bool(results))
        self._panel.by_price.setVisible(not box.currentData())

    def _watch(self, layers: list[Any]) -> None:
        for layer, method in [
            *((layer, "disconnect") for layer in self._watched),
            *((layer, "connect") for layer in layers),
        ]:
            with suppress(RuntimeError):  # it has left the project
                for signal in (
                    layer.layerModified,
                    layer.dataChanged,
                    layer.afterCommitChanges,
                    layer.crsChanged,
                ):
                    getattr(signal, method)(self._announce)
        self._watched = layers

    def _copied(self, layer: Any) -> tuple[Sources, list[QgsVectorLayer]]:
        panel, project = self._panel, self._project
        charged = project.mapLayer(panel.charging.currentData())
        categories = panel.categories.currentLayer() if charged is None else None
        sources, used = sources_of(layer, self.settings, categories, self.search, project)
        if charged is None:
            return sources, used
        charging, more = charging_of(charged, project)
        return replace(sources, charging=charging), [*used, charged, *in_project(more, project)]

    def sources(self, layer: Any) -> Sources:
        """For other stations, with the settings of the chosen ones."""
        return self._copied(layer)[0]

    def load(self, *, is_shown: bool) -> Sources | None:
        """For the chosen stations, if there are any."""
        panel = self._panel
        boxes = panel.stations, panel.categories, panel.earlier
        chosen = {box.currentLayer() for box in boxes} - {None}
        self._watch(list(chosen))
        self.search, self._lacks_input, self._is_shown = None, False, is_shown
        layer: Any = panel.stations.currentLayer() if is_shown else None
        panel.show_result(has_record=is_result(layer))
        if layer is None:
            return None
        self.settings = filled(self._project)
        self._list_fee_results()
        require_few(layer)
        if panel.as_searched.isChecked() and (text := stored_record(layer)) is not None:
            self.search = recorded_search(layer, text)
        # Until the copies are made: the user may yet add what is gone.
        self._lacks_input = self.search is not None
        sources, used = self._copied(layer)
        self._lacks_input = bool(sources.charging and sources.charging.problem)
        self._watch(list({*chosen, *used}))
        return sources

    def close(self) -> None:
        project_settings.notifier().changed.disconnect(self._announce)
        self._project.readProject.disconnect(self._announce)
        self._project.layersAdded.disconnect(self._follow_project)
        self._project.layersRemoved.disconnect(self._follow_project)
        self._watch([])
        self.blockSignals(True)
