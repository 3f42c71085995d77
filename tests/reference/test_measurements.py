"""The figures that docs/accuracy.md advises by. If one moves, run `make benchmark-accuracy`."""

import numpy as np
import pytest
from support.measurements import BY_HEIGHTS, WITH_TERRAIN, Errors, ScarHill, Transhorizon


@pytest.fixture(scope="module")
def drive_test(data):
    return ScarHill(data)


@pytest.fixture(scope="module")
def long_paths(data):
    return Transhorizon(data)


@pytest.mark.parametrize(
    ("model", "mean_db", "spread_db"),
    [
        ("P.1812", 3.6, 8.0),
        ("Longley-Rice", -5.0, 13.5),
        (BY_HEIGHTS, -2.5, 13.7),
        (WITH_TERRAIN, -13.0, 11.3),
        ("Hata", 0.3, 11.5),
    ],
)
def test_the_drive_test(model, mean_db, spread_db, drive_test):
    found = Errors.of(drive_test.errors_db(model))
    assert found.count == 157
    assert (found.mean_db, found.spread_db) == pytest.approx((mean_db, spread_db), abs=1)


def test_two_corrections_make_p1546_too_weak_on_the_drive_test(drive_test):
    terms = drive_test.p1546_terms()
    assert terms["height_db"] == pytest.approx((3.2 + 6.2 * np.log10(915.95)) * np.log10(0.15))
    sum_db = terms["curves_db"] + terms["height_db"] + terms["clearance_db"]
    is_plain = drive_test.distance_km >= 1
    assert np.median(np.abs(sum_db - drive_test.errors_db(WITH_TERRAIN))[is_plain]) < 0.1


@pytest.mark.parametrize(
    ("model", "median_db", "sea_db"),
    [("P.1812", -0.1, 2.4), ("Longley-Rice", 1.7, -37.2), (BY_HEIGHTS, -3.7, -11.0)],
)
def test_the_long_paths(model, median_db, sea_db, long_paths):
    """At 50% of the time on every path, and at 1% over the sea."""
    errors_db = long_paths.errors_db(model)
    median, sea = Errors.of(errors_db[50]), Errors.of(errors_db[1][long_paths.kind == "sea"])
    assert median.count >= 79 and sea.count == 20
    assert (median.mean_db, sea.mean_db) == pytest.approx((median_db, sea_db), abs=1.5)
    assert median.absolute_db < 11.5
