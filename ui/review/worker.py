"""One thread for the dock's calculations, so that the interface never waits."""

from __future__ import annotations

import traceback
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from qgis.core import QgsMessageLog
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal

from ...algorithms.engine.errors import CancelledError, RadioZonesError
from ...algorithms.engine.i18n import tr


class Worker(QObject):
    """A newer job of a kind replaces an older one that has not begun. Answers come in order."""

    _finished = pyqtSignal(object, object)
    busy = pyqtSignal(bool)

    def __init__(self) -> None:
        super().__init__()
        self._pool, self._latest = ThreadPoolExecutor(1, "radiozones-review"), dict[str, object]()
        self._era, self.pending = 0, 0
        self._finished.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    def ask(
        self,
        kind: str,
        work: Callable[[], Any],
        done: Callable[[Any], object],
        failed: Callable[[str], object],
    ) -> None:
        ticket = self._latest[kind] = object()
        era, self.pending = self._era, self.pending + 1

        def job() -> None:
            answer: tuple[Callable[[Any], object], Any] | None = None
            try:
                answer = (done, work()) if self._latest.get(kind) is ticket else None
            except CancelledError:
                answer = None
            except RadioZonesError as error:
                answer = failed, str(error)
            except Exception:  # a thread's traceback would otherwise be lost
                QgsMessageLog.logMessage(traceback.format_exc(), "RadioZones")
                answer = failed, tr("Something went wrong. See the log messages.")
            self._finished.emit(era, answer)

        self._pool.submit(job)
        self.busy.emit(True)

    def _deliver(self, era: int, answer: Any) -> None:
        self.pending -= 1
        if answer is not None and era == self._era:
            answer[0](answer[1])
        self.busy.emit(self.pending > 0)

    def forget(self) -> None:
        """No job asked so far will be answered."""
        self._era += 1
        self._latest.clear()

    def stop(self, last: Callable[[], object]) -> None:
        self.forget()
        self._pool.submit(last)
        self._pool.shutdown()
