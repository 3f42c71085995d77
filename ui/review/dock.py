"""Review of a network: what the user clicks, what is computed for it, and what is shown."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from html import escape
from typing import Any

import numpy as np
from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QAction, QComboBox, QScrollArea

from ...algorithms.engine.errors import RadioZonesError
from ...algorithms.engine.geometry.shapes import Shape
from ...algorithms.engine.i18n import tr
from ...algorithms.engine.zones.live import Trial
from ...algorithms.layers import project_settings
from ...algorithms.toolbox.review import Answer, Change, Proposal, Review, Sources
from . import editing, examining, picking, texts
from .canvas import Sketch, StationTool
from .choice import Choice, holds_points, is_result
from .panel import Panel
from .plan import Plan
from .settings import filled
from .tabs import Tabs
from .worker import Worker

_SETTLE_MS = 250


class ReviewDock(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("RadioZones review"), iface.mainWindow())
        self.setObjectName("RadioZonesReview")
        self._iface, self._canvas = iface, iface.mapCanvas()
        self._project: Any = QgsProject.instance()
        self.panel, self.worker = Panel(), Worker()
        self.sketch, self.tool = Sketch(self._canvas), StationTool(self._canvas)
        self._choice = choice = Choice(self.panel)
        self.plan = Plan(iface, self.panel, self.sketch, choice)
        self._tabs = Tabs(self.panel, self.sketch, self.worker, self._earlier_opener)
        scroll = QScrollArea()
        scroll.setWidget(self.panel)
        scroll.setWidgetResizable(True)
        scroll.setMinimumWidth(self.panel.widest() + 24)
        self.setWidget(scroll)
        self.review: Review | None = None
        self.answer: Answer | None = None
        # The worker's own: the review that it must close, which may not have been delivered.
        self._opened: list[Review] = []
        self._feedback, self._kept_id = QgsProcessingFeedback(), -1
        self._held: int | None = None
        # What the user last asked for. The answer that is shown may be for an earlier one.
        self._change: Change | None = None
        self.dialogs: list[Any] = []
        self._reloading, self._settling, self._typing = (QTimer(self) for _ in range(3))
        self._connect()

    def _connect(self) -> None:
        panel = self.panel
        for timer, slot in (
            (self._reloading, self._load),
            (self._settling, self._settle),
            (self._typing, self._try),
        ):
            timer.setSingleShot(True)
            timer.setInterval(_SETTLE_MS)
            timer.timeout.connect(slot)
        self._choice.changed.connect(self.reload)
        self.openedStateChanged.connect(self.reload)
        for signal in (
            panel.tabs.currentChanged,
            panel.azimuth.valueChanged,
            panel.price.valueChanged,
        ):
            signal.connect(self._show_tab)
        panel.polar.dial.picked.connect(panel.azimuth.setValue)
        panel.azimuth.valueChanged.connect(panel.polar.show_radial)
        panel.card.edited.connect(self._edit)
        panel.settings.clicked.connect(self._open_settings)
        panel.examine.clicked.connect(self._examine)
        panel.pick.clicked.connect(self._use_tool)
        panel.accept.clicked.connect(self.accept_change)
        panel.discard.clicked.connect(self.discard_change)
        self.plan.picked.connect(self.select)
        self.tool.setButton(panel.pick)
        self.tool.pressed.connect(self._press)
        self.tool.dragged.connect(self._drag)
        self.tool.escaped.connect(self.discard_change)
        self.worker.busy.connect(lambda is_busy: panel.busy.setRange(0, 0 if is_busy else 1))

    @property
    def trial(self) -> Trial | None:
        return None if self.answer is None else self.answer.trial

    @property
    def is_idle(self) -> bool:
        is_waiting = any(
            timer.isActive() for timer in (self._reloading, self._settling, self._typing)
        )
        return not (is_waiting or self.worker.pending or self.plan.task)

    def start(self, layer: Any) -> None:
        """On the active layer, if a search made it; or if it has points and no review is open."""
        if holds_points(layer) and (self.review is None or is_result(layer)):
            self.panel.stations.setLayer(layer)
        self.reload()
        self._use_tool(True)

    def choose(self, stations_id: str, terrain_id: str, categories_id: str, price: float) -> None:
        """The terrain becomes the project's. The rest serves where no fees have been charged."""
        panel = self.panel
        panel.price.setValue(price)
        panel.stations.setLayer(self._project.mapLayer(stations_id))
        panel.categories.setLayer(self._project.mapLayer(categories_id))
        if filled(self._project).zones.get("DEM") != [terrain_id]:
            project_settings.update(self._project, DEM=[terrain_id])
        self.reload()

    def _use_tool(self, is_on: bool) -> None:
        (self._canvas.setMapTool if is_on else self._canvas.unsetMapTool)(self.tool)

    def _ask(self, kind: str, work: Callable[[], Any], done: Callable[[Any], object]) -> None:
        self.worker.ask(kind, work, done, self.panel.say)

    def _warn(self, error: RadioZonesError) -> None:
        self._iface.messageBar().pushWarning("RadioZones", escape(str(error)))

    def _open_settings(self) -> None:
        if action := self._iface.mainWindow().findChild(QAction, "radiozones_settings"):
            action.trigger()

    def reload(self, *_: object) -> None:
        """What is shown goes at once, since it no longer holds."""
        self._feedback.cancel()
        self.worker.forget()
        self.review = self._held = self._change = None
        self._show(None)
        self.sketch.clear()
        self.panel.model.set_text("")
        self._reloading.start()

    def _opener(
        self, sources: Sources, is_stale: Callable[[], bool] = bool
    ) -> Callable[[], Review]:
        transforms, feedback = self._project.transformContext(), self._feedback

        def open_review() -> Review:
            (context := QgsProcessingContext()).setTransformContext(transforms)
            return Review(sources, context, feedback, is_stale)

        return open_review

    def _earlier_opener(self, layer: Any) -> Callable[[], Review]:
        return self._opener(self._choice.sources(layer), self.worker.is_stale)

    def _close_reviews(self) -> None:
        while self._opened:
            self._opened.pop().close()

    def _load(self) -> None:
        self._feedback, say = QgsProcessingFeedback(), self.panel.say
        self._ask("close", self._close_reviews, bool)
        try:
            sources = self._choice.load(is_shown=not self.isHidden())
        except RadioZonesError as error:
            say(str(error))
            return
        if sources is None:
            self._use_tool(False)
            say(tr("Add a layer of stations, or open the demo from the RadioZones menu."))
            return
        open_review = self._opener(sources)
        say(tr("The zones are being computed…"))

        def work() -> tuple[Review, Shape]:
            self._close_reviews()
            self._opened.append(review := open_review())
            return review, review.outline()

        self._ask("load", work, lambda opened: self._loaded(*opened))

    def _loaded(self, review: Review, covered: Shape) -> None:
        self.review, feature_ids = review, list(review.feature_ids)
        self.sketch.network(covered, is_ragged=review.network.settings.models.follows_terrain)
        layer = self.panel.stations.currentLayer()
        is_guessed = review.search is None and self._choice.settings.is_terrain_guessed
        self.panel.model.set_text(*texts.settings_line(review, is_terrain_guessed=is_guessed))
        self.panel.card.folders = editing.folders_of(layer, self._project)
        self.select(feature_ids.index(self._kept_id) if self._kept_id in feature_ids else 0)

    def _await_answer(self) -> None:
        """No button may act on what is shown meanwhile."""
        self.panel.accept.setEnabled(False)
        self.plan.lock()

    def select(self, row: int) -> None:
        if (review := self.review) is not None:
            self._kept_id, self._change = review.feature_ids[row], Change(row)
            self.worker.forget()
            self._typing.stop()
            self.panel.card.lock()
            self._await_answer()
            self._ask("select", partial(review.at_home, row), self._show_home)
            self._ask("prepare", partial(review.prepare, row, self.worker.is_stale), bool)

    def _press(self, point: Any) -> None:
        self._held = None
        if self.review is None or self.answer is None:
            return
        trial, (lon_deg, lat_deg) = self.answer.trial, np.array(self.review.lonlat_deg)
        is_changed = self._change is not None and not self._change.is_empty
        if (place_deg := self.answer.draft.place_deg) is not None:
            lon_deg[trial.row], lat_deg[trial.row] = place_deg
        if near := picking.rows_at(self._canvas, point, lon_deg, lat_deg):
            # Of several on one spot, each click takes the next.
            first = trial.row if is_changed else trial.row + 1
            self._held = next((row for row in near if row >= first), near[0])
            if self.review.feature_ids[self._held] != self._kept_id:
                self.select(self._held)

    def _drag(self, point: Any) -> None:
        place_deg = picking.in_degrees(self._canvas, point)
        if self._change is not None and self._held is not None and not math.isnan(place_deg[0]):
            self._wish(self._change._replace(place_deg=place_deg))
            self._try()

    def _edit(self) -> None:
        if self._change is not None:
            self._wish(self._change._replace(edit=self.panel.card.edit))
            # Not for every digit of a number.
            self._typing.start()

    def _wish(self, change: Change) -> None:
        self._change = change
        self.worker.drop("refine", "tab")
        self._await_answer()
        self.panel.discard.setEnabled(True)

    def _try(self) -> None:
        if self.review is None or (change := self._change) is None:
            return
        if change.is_empty:
            self._ask("move", partial(self.review.at_home, change.row), self._show_tried)
        else:
            self._ask("move", partial(self.review.dragged, *change), self._show_tried)

    def _show_home(self, answer: Answer) -> None:
        self.panel.card.show_home(answer.card)
        self._show(answer)
        self._show_tab()

    def _show_tried(self, answer: Answer) -> None:
        self.panel.card.show_tried(answer.card)
        self._show(answer)
        self._settling.start()

    def _settle(self) -> None:
        """The pointer has come to rest, or the typing has."""
        if self.review is None or self.answer is None or self.answer.change != self._change:
            return
        if self.answer.trial.is_coarse:
            work = partial(self.review.refined, *self.answer.change, self.worker.is_stale)
            self._ask("refine", work, self._show_tried)
        else:
            self._show_tab()

    def discard_change(self) -> None:
        self._held = None
        if self._change is not None:
            self.select(self._change.row)

    def accept_change(self) -> None:
        layer, answer = self.panel.stations.currentLayer(), self.answer
        if answer is None or answer.change != self._change or answer.change.is_empty:
            return
        try:
            editing.write(layer, self._kept_id, answer.draft)
        except RadioZonesError as error:
            self._warn(error)
        else:
            # QGIS's undo acts on the active layer.
            self._iface.setActiveLayer(layer)

    def _examine(self) -> None:
        if self.review is not None and self._change is not None:
            self._ask("examine", partial(self.review.proposal, self._change), self._open_dialog)

    def _open_dialog(self, proposal: Proposal) -> None:
        layer, search = self.panel.stations.currentLayer(), self._choice.search
        try:
            given = examining.examination_parameters(layer, proposal, search, self._project)
        except RadioZonesError as error:
            self._warn(error)
        else:
            still_open = [dialog for dialog in self.dialogs if not sip.isdeleted(dialog)]
            self.dialogs = [*still_open, examining.open_dialog(given)]

    def _show(self, answer: Answer | None) -> None:
        panel, review, self.answer = self.panel, self.review, answer
        is_changed = self._change is not None and not self._change.is_empty
        panel.clear_results()
        panel.discard.setEnabled(is_changed)
        self.sketch.clear("before", "zone", "radial", "station", "gained", "lost")
        self.plan.show(review, answer, is_moved=is_changed)
        if review is None or answer is None:
            for button in (panel.accept, panel.examine):
                button.setEnabled(False)
            panel.card.clear()
            panel.title.set_text("")
            panel.coverage.clear()
            panel.warnings.clear()
            panel.say("")
            return
        trial, change = answer.trial, answer.change
        is_final = change == self._change and not trial.is_coarse
        panel.accept.setEnabled(is_changed and is_final and trial.zone is not None)
        panel.examine.setEnabled(not math.isnan(review.home_deg(trial.row)[0]))
        panel.title.set_text(texts.title(review, trial))
        panel.coverage.setText(texts.coverage(review, None if change.is_empty else answer))
        panel.warnings.setText(texts.warnings(review))
        panel.say(texts.status(trial, counts_interference=review.counts_interference))
        panel.polar.show_curves(answer.curves)
        self.sketch.zone(trial.zone.lonlat if trial.zone else [], is_coarse=trial.is_coarse)
        if (home := review.network.zones[trial.row]) and not change.is_empty:
            self.sketch.polygon("before", home.lonlat)
        place_deg = answer.draft.place_deg or review.home_deg(trial.row)
        if not math.isnan(place_deg[0]):
            self.sketch.points("station", *np.array(place_deg)[:, None])

    def _show_tab(self, *_: object) -> None:
        if self.review is not None and self.answer is not None and not self.answer.trial.is_coarse:
            self._tabs.show(self.review, self.answer)

    def shut_down(self) -> None:
        self._choice.close()
        for widget in (self, *self.panel.findChildren(QComboBox)):
            widget.blockSignals(True)
        for timer in (self._reloading, self._settling, self._typing):
            timer.stop()
        self._feedback.cancel()
        self.worker.stop(self._close_reviews)
        self.plan.close()
        self._use_tool(False)
        self.tool.deleteLater()
        self.sketch.remove()
        self.review = self.answer = None
