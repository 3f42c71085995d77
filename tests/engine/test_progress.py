import threading

import pytest

from radiozones.algorithms.engine.errors import CancelledError
from radiozones.algorithms.engine.progress import SILENT, Progress


def test_work_aside_gives_its_result_or_its_error():
    assert SILENT.aside(lambda: 7) == 7
    with pytest.raises(ZeroDivisionError):
        SILENT.aside(lambda: 1 / 0)


def test_cancel_does_not_wait_for_work_aside():
    may_end = threading.Event()
    with pytest.raises(CancelledError):
        Progress(is_cancelled=lambda: True).aside(lambda: may_end.wait(60))
    may_end.set()
