"""Progress, cancelling and the thread pool."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from dataclasses import dataclass, field, replace
from typing import TypeVar

from .errors import CancelledError
from .i18n import tr

# Past this the interpreter lock leaves nothing to gain, and each thread holds a terrain window.
MAX_THREADS = 4
_POLL_S = 0.1

Item = TypeVar("Item")
Result = TypeVar("Result")


@dataclass(frozen=True)
class Progress:
    """What a long calculation needs of its caller. The default is silent and never cancels."""

    report: Callable[[float], object] = lambda _fraction: None
    is_cancelled: Callable[[], bool] = lambda: False
    threads: int = field(default_factory=lambda: min(os.cpu_count() or 1, MAX_THREADS))

    def check(self) -> None:
        if self.is_cancelled():
            raise CancelledError(tr("The run was cancelled."))

    def advance(self, fraction: float) -> None:
        self.report(min(fraction, 1.0))
        self.check()

    def span(self, start: float, end: float) -> Progress:
        """The progress of one stage, which fills this part of the whole."""
        return replace(self, report=lambda fraction: self.report(start + fraction * (end - start)))

    def quiet(self) -> Progress:
        """For work that is repeated an unknown number of times: it can be cancelled, no more."""
        return replace(self, report=lambda _fraction: None)

    def serial(self) -> Progress:
        """For work inside the thread pool, which must not start another."""
        return replace(self.quiet(), threads=1)

    def checked(self, items: Iterable[Item]) -> Iterator[Item]:
        """Yield the items, checking for Cancel on the way."""
        for item in items:
            self.check()
            yield item

    def each(self, items: Iterable[Item], count: int) -> Iterator[Item]:
        """Yield the items, reporting and checking for Cancel on the way."""
        every = max(count // 100, 1)
        for done, item in enumerate(items):
            if done % every == 0:
                self.advance(done / max(count, 1))
            else:
                self.check()
            yield item

    def aside(self, work: Callable[[], Result]) -> Result:
        """For one long call into a library. On Cancel it is left to end in its own thread.

        It must therefore touch nothing that the run closes, such as a raster.
        """
        pool = ThreadPoolExecutor(1)
        task = pool.submit(work)
        pool.shutdown(wait=False)
        while wait([task], _POLL_S).not_done:
            self.check()
        return task.result()

    def map(self, work: Callable[[Item], Result], items: Iterable[Item]) -> Iterator[Result]:
        """Yield `work` of each item, in order, from a thread pool that runs only a little ahead."""
        if self.threads == 1:
            yield from map(work, self.checked(items))
            return
        pending: deque[Future[Result]] = deque()
        pool = ThreadPoolExecutor(self.threads)
        try:
            for item in items:
                self.check()
                pending.append(pool.submit(work, item))
                if len(pending) > 2 * self.threads:
                    yield pending.popleft().result()
            while pending:
                self.check()
                yield pending.popleft().result()
        finally:
            pool.shutdown(cancel_futures=True)

    def share_out(
        self, work: Callable[[Item, Progress], Result], items: Sequence[Item]
    ) -> Iterator[Result]:
        """As `map`, with reports, for work that can use the pool itself: a single item does."""
        if len(items) == 1:
            return iter([work(items[0], self.quiet())])
        inner = self.serial()
        return self.each(self.map(lambda item: work(item, inner), items), len(items))


SILENT = Progress()
