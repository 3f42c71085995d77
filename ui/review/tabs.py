"""What the dock's tabs show. Only the one that can be seen is computed."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ...algorithms.engine.errors import RadioZonesError
from ...algorithms.engine.geometry.geodesy import destination
from ...algorithms.engine.i18n import tr
from ...algorithms.toolbox.review import Answer, Review
from . import texts
from .canvas import Sketch
from .panel import Panel
from .polar_plot import RADIUS
from .profile_plot import Profile
from .widgets import Figures
from .worker import Worker

_ZONE, _FEE, _INTERFERERS, _COMPARE, _PROFILE = range(5)


@dataclass(frozen=True)
class Tabs:
    """`opener` copies a layer, and gives what opens its review in the worker's thread."""

    panel: Panel
    sketch: Sketch
    worker: Worker
    opener: Callable[[Any], Callable[[], Review]]

    def show(self, review: Review, answer: Answer) -> None:
        panel, tab, is_stale = self.panel, self.panel.tabs.currentIndex(), self.worker.is_stale
        self.sketch.clear("radial", "gained", "lost")
        self.worker.drop("tab")
        if tab in (_ZONE, _PROFILE):
            self._radial(review, answer, with_terrain=tab == _PROFILE)
        elif tab == _FEE:
            self._fill(
                panel.fees, partial(texts.fee, review, answer, panel.price.value(), is_stale)
            )
        elif tab == _INTERFERERS:
            self._fill(
                panel.interferers, partial(texts.interferers, review, answer.trial, is_stale)
            )
        elif tab == _COMPARE and panel.earlier.currentLayer() is None:
            text = tr("Choose the stations as they were, to compare them with those above.")
            panel.comparison.fill(text)
        elif tab == _COMPARE:
            remark = tr("The change that is being tried is not counted.")
            self._compare(review, "" if answer.change.is_empty else remark)

    def _fill(self, figures: Figures, work: Callable[[], tuple[str, texts.Rows]]) -> None:
        self.worker.ask("tab", work, lambda got: figures.fill(*got), figures.fill)

    def _radial(self, review: Review, answer: Answer, *, with_terrain: bool) -> None:
        plot, station, method = self.panel.radial, answer.trial.station, review.heights.method
        azimuth_deg = self.panel.azimuth.value()
        radius_km = float(answer.curves[RADIUS][azimuth_deg])
        along_km = np.linspace(0, 1.15 * np.fmax(radius_km, method.to_km), 600)
        if not np.isnan(station.lon_deg[0]):
            start = station.lon_deg[0], station.lat_deg[0]
            self.sketch.points("radial", *destination(*start, azimuth_deg, along_km[::20]))

        def show(ground_m: Any) -> None:
            antenna_m = float(station.site_m[0] + station.above_ground_m[0])
            stretch_km = method.from_km, method.to_km
            plot.section = Profile(along_km, ground_m, antenna_m, radius_km, stretch_km)
            plot.update()

        if with_terrain:
            work = partial(review.network.radial_m, station, azimuth_deg, along_km)
            self.worker.ask("tab", work, show, self.panel.say)

    def _compare(self, review: Review, remark: str) -> None:
        figures = self.panel.comparison

        def show(got: texts.Comparison) -> None:
            figures.fill(f"{got.note} {remark}", got.rows)
            if self.panel.tabs.currentIndex() == _COMPARE:
                self.sketch.polygon("gained", got.gained)
                self.sketch.polygon("lost", got.lost)

        try:
            work = partial(texts.comparison, self.opener(self.panel.earlier.currentLayer()), review)
        except RadioZonesError as error:
            figures.fill(str(error))
        else:
            self.worker.ask("tab", work, show, figures.fill)
