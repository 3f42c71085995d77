"""The fit and its validation, on made-up measurements whose truth is known."""

import numpy as np
import pytest

from radiozones.algorithms.engine.calibration.censored import ErrorStatistics
from radiozones.algorithms.engine.calibration.fitting import Terms, fit
from radiozones.algorithms.engine.calibration.folds import folds
from radiozones.algorithms.engine.calibration.samples import Samples
from radiozones.algorithms.engine.calibration.validation import validated_fit

EVERY_TERM = Terms.OFFSET | Terms.SLOPE | Terms.EXCESS | Terms.CLASSES


def distortion(km, excess_db, classes):
    return -7 - 9 * np.log10(km / 8) + 0.25 * (excess_db - 30) - 8 * (classes == 50)


def survey(seed, distort=distortion, count=400, noise_db=5.0, floor_dbu=-np.inf, route_db=0.0):
    """The samples, and their true field strengths. A route is a sector of 30°."""
    rng = np.random.default_rng(seed)
    km, turn = 10 ** rng.uniform(0, 1.5, count), rng.random(count)
    excess_db, classes = rng.uniform(10, 50, count), rng.choice([30.0, 40.0, 50.0], count)
    predicted_dbu, route = 106.9 - 20 * np.log10(km) - excess_db, (12 * turn).astype(int)
    true_dbu = predicted_dbu + distort(km, excess_db, classes)
    measured_dbu = true_dbu + rng.normal(0, noise_db, count) + rng.normal(0, route_db, 12)[route]
    places_km = km * np.sin(2 * np.pi * turn), km * np.cos(2 * np.pi * turn)
    levels = np.maximum(measured_dbu, floor_dbu), measured_dbu <= floor_dbu
    return Samples(*levels, predicted_dbu, predicted_dbu, km, classes, route, *places_km), true_dbu


def rms_elsewhere_db(correction):
    others, true_dbu = survey(99, count=2000)
    return np.sqrt(np.mean((others.calibrated_dbu(correction) - true_dbu) ** 2))


@pytest.mark.parametrize("floor_dbu", [-np.inf, 42.0])
@pytest.mark.parametrize("seed", range(3))
def test_a_known_distortion_is_recovered_from_400_noisy_points(seed, floor_dbu):
    samples, _ = survey(seed, floor_dbu=floor_dbu)
    found = validated_fit(samples, EVERY_TERM)
    assert found.helps and found.terms == EVERY_TERM and rms_elsewhere_db(found.correction) < 1
    assert found.after.mean_db == pytest.approx(0, abs=0.3)
    assert found.after.spread_db == pytest.approx(5, abs=0.5)


def test_the_floor_would_bias_a_fit_that_ignored_it():
    samples, _ = survey(0, floor_dbu=48.0)
    naive = Samples(**vars(samples) | {"is_censored": np.zeros(400, dtype=bool)})
    assert samples.is_censored.mean() > 0.3
    assert rms_elsewhere_db(fit(samples, EVERY_TERM)[0]) < 1
    assert rms_elsewhere_db(fit(naive, EVERY_TERM)[0]) > 3


def test_the_statistics_of_censored_errors_are_those_of_the_whole():
    rng = np.random.default_rng(1)
    error_db, least_db = rng.normal(3, 8, 20_000), rng.uniform(-8, 20, 20_000)
    found = ErrorStatistics.of(np.minimum(error_db, least_db), error_db >= least_db)
    whole = error_db.mean(), error_db.std(), abs(error_db).mean(), np.sqrt(np.mean(error_db**2))
    assert found == pytest.approx(whole, abs=0.1)


@pytest.mark.parametrize("seed", range(4))
def test_a_right_model_is_not_improved_by_the_errors_of_single_routes(seed):
    samples, _ = survey(seed, lambda km, *_: 0 * km, route_db=4.0)
    assert not validated_fit(samples, EVERY_TERM).helps


def test_a_route_has_no_part_in_its_own_prediction():
    samples, _ = survey(2)
    shifted_dbu = samples.measured_dbu + 25 * (samples.route == 3) * np.log10(samples.distance_km)
    both = samples, Samples(**vars(samples) | {"measured_dbu": shifted_dbu})
    one, other = (validated_fit(each, EVERY_TERM).left_out_dbu for each in both)
    assert (one == other).tolist() == (samples.route == 3).tolist()


@pytest.mark.parametrize("route", [np.full(1200, -1), np.arange(1200)])
def test_without_routes_the_folds_are_blocks_of_ground(route):
    samples, _ = survey(3, count=1200)
    fold = folds(Samples(**vars(samples) | {"route": route}))
    places = samples.east_km + 1j * samples.north_km
    nearest = np.argsort(abs(places - places[:, None]), axis=1)[:, 1]
    assert np.mean(fold == fold[nearest]) > 0.9
    assert np.bincount(fold) == pytest.approx([100] * 12, abs=5)


def test_a_calibrated_field_strength_never_rises_with_distance():
    samples, _ = survey(4, lambda km, *_: 30 * np.log10(km) - 45)
    correction, _ = fit(samples, Terms.OFFSET | Terms.SLOPE)
    km = np.geomspace(0.01, 1000, 200)
    free_dbu = 106.9 - 20 * np.log10(km)
    assert (np.diff(correction.corrected_dbu(free_dbu, free_dbu, km, None)) < 0).all()
    error_db = samples.calibrated_dbu(correction) - samples.measured_dbu
    assert error_db.mean() == pytest.approx(0, abs=0.01)


@pytest.mark.parametrize("floor_dbu", [-np.inf, 45.0])
def test_measurements_without_noise(floor_dbu):
    samples, _ = survey(5, lambda km, *_: 0 * km - 4, noise_db=0.0, floor_dbu=floor_dbu)
    found = validated_fit(samples, EVERY_TERM)
    assert found.terms == Terms.OFFSET and found.correction.offset_db == pytest.approx(-4, abs=0.01)
