import re

import numpy as np
import pytest

from radiozones.algorithms.engine.formats import charts


def ticks_of(x, y, **options):
    svg = "".join(charts.chart("x", "y", [charts.Line("", np.array(x), np.array(y))], **options))
    found = re.findall(r'text-anchor="(middle|end)">([-+0-9.e]+)<', svg)
    return [[text for anchor, text in found if anchor == side] for side in ("middle", "end")]


@pytest.mark.parametrize(
    ("counts", "expected"),
    [([0, 0], "0 1"), ([0, 2], "0 1 2"), ([7, 7], "6 7 8"), ([3, 4], "3 4")],
)
def test_counts_have_whole_ticks(counts, expected):
    assert ticks_of([0.1, 0.2], counts)[1] == expected.split()


def test_there_is_no_channel_between_two():
    assert ticks_of([20.6, 22.4], [0, 1], tight=True, whole_x=True)[0] == ["21", "22"]


def test_a_quantity_keeps_its_fractions_and_people_their_digits():
    across, up = ticks_of([91.6, 92.0], [0, 2e7])
    assert "91.8" in across and up[-1] == "20000000"
