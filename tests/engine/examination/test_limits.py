"""The parts of an examination that need no stations."""

import numpy as np
import pytest

from radiozones.algorithms.engine.examination.harm import most_gain_db
from radiozones.algorithms.engine.examination.pattern_limits import reductions_db
from radiozones.algorithms.engine.examination.verdict import power_in_words
from radiozones.algorithms.engine.interference import statistics


def between(reduction_db, azimuth_deg):
    return np.interp(azimuth_deg, np.arange(0, 360, 10), reduction_db, period=360)


@pytest.mark.parametrize("seed", range(25))
def test_reductions_suffice_and_none_can_lose_a_step(seed):
    rng = np.random.default_rng(seed)
    count = rng.integers(1, 300)
    azimuth_deg = (rng.uniform(0, 360) + rng.normal(0, rng.choice([0.1, 5, 60]), count)) % 360
    needed_db = rng.uniform(0, rng.choice([0.2, 5, 60]), count)
    found_db = reductions_db(azimuth_deg, needed_db)
    assert (between(found_db, azimuth_deg) >= needed_db).all()
    assert found_db.max() <= 1.21 * needed_db.max() + 0.2
    for place in np.flatnonzero(found_db):
        eased_db = found_db - 0.1 * (np.arange(36) == place)
        assert (between(eased_db, azimuth_deg) < needed_db + 0.006).any()


def test_a_direction_midway_is_shared_evenly_across_north():
    found_db = reductions_db(np.array([355.0]), np.array([9.99]))
    assert found_db[[35, 0]].tolist() == [10, 10] and not found_db[1:35].any()


@pytest.mark.parametrize("seed", range(10))
def test_the_tolerated_nuisance_takes_the_usable_field_strength_to_the_ceiling(seed):
    rng = np.random.default_rng(seed)
    fields_dbu, rise_db = rng.uniform(20, 70, (50, rng.integers(1, 30))), rng.uniform(0.01, 9, 50)
    ceiling_dbu = statistics.usable_field_dbu(fields_dbu, 8.3) + rise_db
    added_dbu = statistics.tolerated_by_product_dbu(fields_dbu, 8.3, ceiling_dbu)
    every_dbu = np.column_stack([fields_dbu, added_dbu])
    assert statistics.usable_field_dbu(every_dbu, 8.3) == pytest.approx(ceiling_dbu, abs=1e-4)
    ceiling_dbu = statistics.power_sum_dbu(fields_dbu) + rise_db
    every_dbu[:, -1] = statistics.tolerated_by_sum_dbu(fields_dbu, ceiling_dbu)
    assert 10 * np.log10((10 ** (every_dbu / 10)).sum(axis=1)) == pytest.approx(ceiling_dbu)
    assert (statistics.tolerated_by_sum_dbu(fields_dbu, ceiling_dbu - 10) == -np.inf).all()


@pytest.mark.parametrize(
    ("ranges_db", "most_db"),
    [
        ([], np.inf),
        ([(3, np.inf), (-9, -2)], 3),
        ([(-1, np.inf), (-9, -0.5), (-30, -20)], -9),
        ([(-np.inf, 1)], -np.inf),
    ],
)
def test_the_most_gain_lies_in_no_harmful_range(ranges_db, most_db):
    points = np.array([(0, 0, *ends) for ends in ranges_db], dtype=float).reshape(-1, 4).T
    assert most_gain_db(points) == most_db


def test_a_limit_is_never_rounded_up():
    assert power_in_words(26.999, is_limit=True) == "26.99 dBW (501 W)"
    assert power_in_words(33.009, is_limit=True) == "33.00 dBW (1.99 kW)"
    assert power_in_words(30.0, is_limit=True) == "30.00 dBW (1 kW)"
    assert power_in_words(10 * np.log10(500)) == "26.99 dBW (500 W)"
