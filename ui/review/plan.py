"""What the user does with the result of a search: pins, exclusions, and another search."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from html import escape
from typing import Any

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...algorithms.engine.errors import RadioZonesError
from ...algorithms.engine.i18n import tr
from ...algorithms.toolbox.review import Answer, Review, without_typed_values
from . import editing, texts
from .canvas import Sketch, zoom_to
from .choice import Choice
from .exclusions import Exclusion, exclusions_of, keep_exclusions
from .next_search import parameters_again
from .panel import Panel
from .search_task import SearchTask
from .sources import pattern_folders

_MOST_WARNINGS = 3


def _free_name(name: str, project: Any) -> str:
    stem, number = re.sub(r" \(\d+\)$", "", name), 2
    while project.mapLayersByName(f"{stem} ({number})"):
        number += 1
    return f"{stem} ({number})"


class Plan(QObject):
    """`picked` gives the row of a station that was clicked in the list."""

    picked = pyqtSignal(int)

    def __init__(self, iface: Any, panel: Panel, sketch: Sketch, choice: Choice) -> None:
        super().__init__()
        self._iface, self._panel, self._sketch, self._choice = iface, panel, sketch, choice
        self._project: Any = QgsProject.instance()
        self._review: Any = None
        self._row, self._towns = 0, list[int]()
        self.task: SearchTask | None = None
        self._connect()

    def _connect(self) -> None:
        tab = self._panel.plan
        tab.stations.cellClicked.connect(lambda row, _column: self.picked.emit(row))
        tab.towns.cellClicked.connect(self._zoom)
        tab.pin.clicked.connect(self._pin)
        tab.exclude.clicked.connect(self._exclude)
        tab.allow.clicked.connect(lambda: self._keep([]))
        tab.search.clicked.connect(self._search_again)
        tab.cancel.clicked.connect(self._cancel)
        self._project.cleared.connect(self._cancel)

    @property
    def _layer(self) -> Any:
        return self._panel.stations.currentLayer()

    @property
    def _site_deg(self) -> tuple[float, float]:
        place_deg: tuple[float, float] = self._review.home_deg(self._row)
        return place_deg

    def _warn(self, text: str) -> None:
        self._iface.messageBar().pushWarning("RadioZones", escape(text))

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        try:
            yield
        except RadioZonesError as error:
            self._warn(str(error))

    def lock(self) -> None:
        """Until the next answer. A change must be accepted or discarded first."""
        tab = self._panel.plan
        for button in (tab.pin, tab.exclude, tab.allow, tab.search):
            button.setEnabled(False)

    def show(self, review: Review | None, answer: Answer | None, *, is_moved: bool) -> None:
        tab, self._review = self._panel.plan, review
        self.lock()
        if not (review and review.search and review.demand and answer and answer.service):
            tab.stations.fill("")
            tab.towns.fill("")
            return
        self._row, self._towns = answer.trial.row, [town for town, _ in answer.service.unserved]
        tab.stations.fill("", texts.served_alone(review, answer.service))
        tab.stations.selectRow(self._row)
        lock_icon = QgsApplication.getThemeIcon("/locked.svg")
        for row, is_pinned in enumerate(review.is_pinned):
            if is_pinned:
                tab.stations.item(row, 0).setIcon(lock_icon)
        tab.towns.fill("", texts.unserved(review, answer.service))
        tab.towns.setVisible(bool(review.demand.names))
        if not is_moved:
            self._show_marks()

    def _show_marks(self) -> None:
        tab = self._panel.plan
        try:
            sites, is_damaged = exclusions_of(self._layer), False
        except RadioZonesError:
            sites, is_damaged = [], True
        self._sketch.polygon("excluded", [rings for site in sites for rings in site.circle()])
        is_pinned = self._review.is_pinned[self._row]
        is_excluded = any(site.holds(*self._site_deg) for site in sites)
        tab.pin.setChecked(is_pinned)
        tab.exclude.setChecked(is_excluded)
        # A pinned station stays, wherever it stands.
        tab.pin.setEnabled(is_pinned or not is_excluded)
        tab.exclude.setEnabled(is_excluded or (not is_pinned and abs(self._site_deg[1]) <= 90))
        tab.allow.setEnabled(is_damaged or bool(sites))
        tab.search.setEnabled(True)

    def _zoom(self, row: int, _column: int) -> None:
        lon_deg, lat_deg = self._review.demand.places_deg(self._towns[row])
        zoom_to(self._iface.mapCanvas(), lon_deg, lat_deg)
        self._sketch.points("town", lon_deg.mean(keepdims=True), lat_deg.mean(keepdims=True))

    def _pin(self, is_pinned: bool) -> None:
        review, row, layer = self._review, self._row, self._layer
        self._panel.plan.pin.setChecked(review.is_pinned[row])
        with self._reporting():
            editing.pin(layer, review.feature_ids[row], review.table, is_pinned=is_pinned)
            # QGIS's undo acts on the active layer.
            self._iface.setActiveLayer(layer)

    def _keep(self, sites: list[Exclusion]) -> None:
        keep_exclusions(self._layer, sites)
        self._project.setDirty(True)
        self._show_marks()

    def _exclude(self, is_excluded: bool) -> None:
        with self._reporting():
            sites = [site for site in exclusions_of(self._layer) if not site.holds(*self._site_deg)]
            if is_excluded:
                sites.append(Exclusion(*self._site_deg, self._panel.plan.radius_km.value()))
            self._keep(sites)
        self._show_marks()

    def _search_again(self) -> None:
        search, layer, tab = self._choice.search, self._layer, self._panel.plan
        if search is None or self.task is not None:
            return
        with self._reporting():
            sites, name = exclusions_of(layer), layer.name()
            given = parameters_again(search, layer, self._review.is_pinned, sites, self._project)
            self.task = SearchTask(
                search, given, pattern_folders(layer, search, self._project), self._project
            )
            self.task.ended.connect(lambda found, told: self._open(found, told, name, sites))
            self.task.log.progressChanged.connect(self._show_progress)
            tab.show_search(is_running=True)
            self.task.start()

    def _show_progress(self, done_pct: float) -> None:
        self._panel.plan.progress.setValue(int(done_pct))

    def _open(self, layer: Any, told: list[str], name: str, sites: list[Exclusion]) -> None:
        self.task = None
        self._panel.plan.show_search(is_running=False)
        if layer is not None:
            layer.setName(_free_name(name, self._project))
            keep_exclusions(layer, sites)
            self._project.addMapLayer(layer)
            self._panel.stations.setLayer(layer)
            told = without_typed_values(told)
        if len(told) > _MOST_WARNINGS:
            told = [*told[:_MOST_WARNINGS], tr("The layer's metadata has the other warnings.")]
        if told:
            self._warn(" ".join(told))

    def _cancel(self) -> None:
        if self.task is not None:
            self.task.cancel()

    def close(self) -> None:
        self._project.cleared.disconnect(self._cancel)
        if self.task is not None:
            self.task.ended.disconnect()
            self.task.cancel()
            self.task.wait()
        self.task = self._review = None
