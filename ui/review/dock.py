"""Review of a network: what the user clicks, what is computed for it, and what is shown."""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from html import escape
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QComboBox, QScrollArea

from ...algorithms.engine.errors import RadioZonesError
from ...algorithms.engine.geometry.geodesy import WGS84 as GEOD
from ...algorithms.engine.geometry.shapes import from_shapely
from ...algorithms.engine.i18n import tr
from ...algorithms.engine.zones.live import Trial
from ...algorithms.layers import compat
from ...algorithms.layers.reading.dem import raster_source
from ...algorithms.toolbox.review import MAX_STATIONS, Review, Sources
from . import editing, texts
from .canvas import WGS84, Sketch, StationTool
from .panel import Panel
from .tabs import Tabs
from .worker import Worker

_REACH_PIXELS, _SETTLE_MS = 14, 250


class ReviewDock(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("RadioZones review"), iface.mainWindow())
        self.setObjectName("RadioZonesReview")
        self._iface, self._canvas = iface, iface.mapCanvas()
        self._project: Any = QgsProject.instance()
        self.panel, self.worker = Panel(), Worker()
        self.sketch, self.tool = Sketch(self._canvas), StationTool(self._canvas)
        self._tabs = Tabs(
            self.panel, self.sketch, self.worker, lambda own: self._opener(self._sources(own))
        )
        scroll = QScrollArea()
        scroll.setWidget(self.panel)
        scroll.setWidgetResizable(True)
        scroll.setMinimumWidth(self.panel.minimumSizeHint().width() + 24)
        self.setWidget(scroll)
        self.review: Review | None = None
        self.trial: Trial | None = None
        # The worker's own: the review that it must close, which may not have been delivered.
        self._opened: list[Review] = []
        self._feedback, self._layer = QgsProcessingFeedback(), list[Any]()
        self._feature_ids, self._kept_id = list[int](), -1
        self._held: int | None = None
        self._is_moved = False
        self._reloading, self._settling = (QTimer(self) for _ in range(2))
        self._connect()
        self.panel.list_terrain()

    def _connect(self) -> None:
        own = self.panel
        for timer, slot in ((self._reloading, self._load), (self._settling, self._show_tab)):
            timer.setSingleShot(True)
            timer.setInterval(_SETTLE_MS)
            timer.timeout.connect(slot)
        for signal in (
            own.stations.layerChanged,
            own.categories.layerChanged,
            own.earlier.layerChanged,
            own.terrain.checkedItemsChanged,
            self.openedStateChanged,
        ):
            signal.connect(self.reload)
        for signal in (
            own.tabs.currentChanged,
            own.azimuth.valueChanged,
            own.price.valueChanged,
        ):
            signal.connect(self._show_tab)
        self._project.layersAdded.connect(self._list_terrain)
        self._project.layersRemoved.connect(self._list_terrain)
        own.polar.picked.connect(own.azimuth.setValue)
        own.pick.clicked.connect(self._use_tool)
        own.accept.clicked.connect(self.accept_move)
        own.discard.clicked.connect(self.discard_move)
        self.tool.setButton(own.pick)
        self.tool.pressed.connect(self._press)
        self.tool.dragged.connect(self._drag)
        self.tool.escaped.connect(self.discard_move)
        self.worker.busy.connect(lambda is_busy: own.busy.setRange(0, 0 if is_busy else 1))

    @property
    def is_idle(self) -> bool:
        return not (self.worker.pending or self._reloading.isActive() or self._settling.isActive())

    def start(self, layer: Any) -> None:
        """On the active layer, if that holds points and no review is under way."""
        if (
            self.review is None
            and isinstance(layer, QgsVectorLayer)
            and layer.geometryType() == compat.POINT_GEOMETRY
        ):
            self.panel.stations.setLayer(layer)
        self.reload()
        self._use_tool(True)

    def choose(self, stations_id: str, terrain_id: str, categories_id: str, price: float) -> None:
        own = self.panel
        own.price.setValue(price)
        own.stations.setLayer(self._project.mapLayer(stations_id))
        own.categories.setLayer(self._project.mapLayer(categories_id))
        own.terrain.setItemCheckState(own.terrain.findData(terrain_id), Qt.CheckState.Checked)
        self.reload()

    def _use_tool(self, is_on: bool) -> None:
        (self._canvas.setMapTool if is_on else self._canvas.unsetMapTool)(self.tool)

    def _list_terrain(self, *_: object) -> None:
        before = self.panel.terrain.checkedItemsData()
        self.panel.list_terrain()
        if before != self.panel.terrain.checkedItemsData():
            self.reload()

    def _watch(self, *layers: Any) -> None:
        for layer, method in [
            *((own, "disconnect") for own in self._layer),
            *((own, "connect") for own in layers),
        ]:
            with suppress(RuntimeError):  # it has left the project
                for signal in (
                    layer.layerModified,
                    layer.dataChanged,
                    layer.afterCommitChanges,
                    layer.crsChanged,
                ):
                    getattr(signal, method)(self.reload)
        self._layer = list(layers)

    def reload(self, *_: object) -> None:
        """What is shown goes at once, since it no longer holds."""
        self._feedback.cancel()
        self.worker.forget()
        self.review = self._held = None
        self._show(None)
        self.sketch.clear()
        self.panel.coverage.clear()
        self._reloading.start()

    def _sources(self, layer: Any) -> Sources:
        if layer.featureCount() > MAX_STATIONS:
            raise RadioZonesError(
                tr("The review takes up to {limit} stations. Filter the layer.", limit=MAX_STATIONS)
            )
        tiles = (self._project.mapLayer(own) for own in self.panel.terrain.checkedItemsData())
        categories: Any = self.panel.categories.currentLayer()
        stations, feature_ids = editing.copy_of(layer)
        return Sources(
            stations,
            [raster_source(own) for own in tiles if own is not None],
            None if categories is None else editing.copy_of(categories)[0],
            editing.folders_of(layer),
            feature_ids,
            "" if categories is None else categories.displayField(),
        )

    def _opener(self, sources: Sources) -> Callable[[], Review]:
        transforms, feedback = self._project.transformContext(), self._feedback

        def open_review() -> Review:
            (context := QgsProcessingContext()).setTransformContext(transforms)
            return Review(sources, context, feedback)

        return open_review

    def _close_reviews(self) -> None:
        while self._opened:
            self._opened.pop().close()

    def _load(self) -> None:
        layer: Any = self.panel.stations.currentLayer()
        say = self.panel.status.setText
        boxes = self.panel.stations, self.panel.categories, self.panel.earlier
        self._watch(*{own.currentLayer() for own in boxes} - {None})
        self._feedback = QgsProcessingFeedback()
        if layer is None or self.isHidden():
            self._use_tool(False)
            self.worker.ask("load", self._close_reviews, bool, say)
            say(tr("Add a layer of stations, or open the demo from the RadioZones menu."))
            return
        try:
            sources = self._sources(layer)
        except RadioZonesError as error:
            say(str(error))
            return
        open_review, self._feature_ids = self._opener(sources), list(sources.feature_ids)

        def work() -> Review:
            self._close_reviews()
            self._opened.append(open_review())
            return self._opened[-1]

        self.worker.ask("load", work, self._loaded, say)

    def _loaded(self, review: Review) -> None:
        self.review = review
        self.sketch.polygon("network", from_shapely(review.network.covered))
        is_there = self._kept_id in self._feature_ids
        self.select(self._feature_ids.index(self._kept_id) if is_there else 0)

    def select(self, row: int) -> None:
        if (review := self.review) is not None:
            self._kept_id = self._feature_ids[row]
            self.worker.forget()
            self._show(review.network.at_home(row))
            self._show_tab()
            self.worker.ask(
                "prepare", partial(review.network.prepare, row), bool, self.panel.status.setText
            )

    def _in_degrees(self, point: Any) -> tuple[float, float]:
        transform = QgsCoordinateTransform(
            self._canvas.mapSettings().destinationCrs(), WGS84, self._project
        )
        try:
            point = transform.transform(point)
        except compat.CsException:
            return math.nan, math.nan
        return (point.x(), point.y()) if abs(point.y()) <= 90 else (math.nan, math.nan)

    def _press(self, point: Any) -> None:
        self._held = None
        if self.review is None or self.trial is None:
            return
        here, row = self._in_degrees(point), self.trial.row
        lon_deg, lat_deg = np.array(self.review.lonlat_deg)
        if self._is_moved:
            lon_deg[row], lat_deg[row] = (
                self.trial.station.lon_deg[0],
                self.trial.station.lat_deg[0],
            )
        apart_m = np.nan_to_num(
            GEOD.inv(0 * lon_deg + here[0], 0 * lat_deg + here[1], lon_deg, lat_deg)[2], nan=np.inf
        )
        point.setY(point.y() + _REACH_PIXELS * self._canvas.mapUnitsPerPixel())
        if apart_m.min() <= GEOD.inv(*here, *self._in_degrees(point))[2]:
            # Of several on one spot, each click takes the next.
            near = np.flatnonzero(apart_m <= apart_m.min() + 1).tolist()
            later = [
                own
                for own in near
                if own > self.trial.row or (self._is_moved and own == self.trial.row)
            ]
            self._held = (later or near)[0]
            if self._held != self.trial.row:
                self.select(self._held)

    def _drag(self, point: Any) -> None:
        place = self._in_degrees(point)
        if self.review is None or self._held is None or math.isnan(place[0]):
            return
        # One whose own fields could not be read has no position, and no zone anywhere.
        if not np.isnan(self.review.network.stations.lon_deg[self._held]):
            work = partial(self.review.network.moved, self._held, *place)
            self.worker.ask(
                "move", work, partial(self._show, is_moved=True), self.panel.status.setText
            )

    def discard_move(self) -> None:
        self._held = None
        if self.trial is not None:
            self.select(self.trial.row)

    def accept_move(self) -> None:
        if self.review is None or (trial := self.trial) is None or not self._is_moved:
            return
        lon_deg, lat_deg = self.review.lonlat_deg
        try:
            old_deg = lon_deg[trial.row], lat_deg[trial.row]
            values = editing.changes(self.review.table, trial, old_deg)
            editing.move(self.panel.stations.currentLayer(), self._kept_id, trial, values)
        except RadioZonesError as error:
            self._iface.messageBar().pushWarning("RadioZones", escape(str(error)))
        else:
            # QGIS's undo acts on the active layer.
            self._iface.setActiveLayer(self.panel.stations.currentLayer())

    def _show(self, trial: Trial | None, *, is_moved: bool = False) -> None:
        own, review = self.panel, self.review
        if review is not None and trial is not None:
            trial = review.with_sea_caution(trial)
        self.trial, self._is_moved = trial, is_moved
        own.accept.setEnabled(is_moved and trial is not None and trial.zone is not None)
        own.discard.setEnabled(is_moved)
        own.polar.curves = own.radial.section = None
        for figures in (own.fees, own.interferers, own.comparison):
            figures.fill("")
        self.sketch.clear("before", "zone", "radial", "station", "gained", "lost")
        own.title.setText("" if review is None or trial is None else texts.title(review, trial))
        own.status.setText("" if trial is None else texts.status(trial))
        if review is not None and trial is not None:
            own.coverage.setText(texts.coverage(review, trial if is_moved else None))
            own.polar.curves, home = trial.by_azimuth(), review.network.zones[trial.row]
            self.sketch.polygon("zone", trial.zone.lonlat if trial.zone else [])
            self.sketch.polygon("before", home.lonlat if home and is_moved else [])
            there = trial.station.lon_deg, trial.station.lat_deg
            place = there if is_moved else np.array(review.lonlat_deg)[:, [trial.row]]
            if not np.isnan(place[0][0]):
                self.sketch.points("station", *place)
        if is_moved:
            self._settling.start()
        own.tabs.currentWidget().update()

    def _show_tab(self, *_: object) -> None:
        if self.review is not None and self.trial is not None:
            self._tabs.show(self.review, self.trial, is_moved=self._is_moved)

    def shut_down(self) -> None:
        self._project.layersAdded.disconnect(self._list_terrain)
        self._project.layersRemoved.disconnect(self._list_terrain)
        self._watch()
        for own in (self, *self.panel.findChildren(QComboBox)):
            own.blockSignals(True)
        self._reloading.stop()
        self._settling.stop()
        self._feedback.cancel()
        self.worker.stop(self._close_reviews)
        self._use_tool(False)
        self.tool.deleteLater()
        self.sketch.remove()
        self.review = self.trial = None
