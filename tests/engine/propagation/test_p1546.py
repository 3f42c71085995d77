"""Steps that the ITU's validation cases do not reach, against the Recommendation's equations."""

from math import atan, degrees, exp, log10, sqrt

import numpy as np
import pytest

from radiozones.algorithms.engine.errors import RadioZonesError
from radiozones.algorithms.engine.propagation.model import Paths, PathTerrain, Surroundings
from radiozones.algorithms.engine.propagation.p1546.curves import (
    DISTANCES_KM,
    Curves,
    builtin_curves,
    read_curves,
)
from radiozones.algorithms.engine.propagation.p1546.model import P1546


@pytest.fixture(scope="module")
def itu(curves_file):
    return P1546(read_curves(curves_file))


def field(model, *values, **named):
    return float(model.field_dbu(Paths(*values, **named)))


def d06_km(freq_mhz, h1_m, h2_m=10):
    return 1 / (1 / (0.0000389 * freq_mhz * h1_m * h2_m) + 1 / (4.1 * (sqrt(h1_m) + sqrt(h2_m))))


def shadow_db(nu):
    return 6.03 - 6.9 - 20 * log10(sqrt((nu - 0.1) ** 2 + 1) + nu - 0.1)


@pytest.mark.parametrize(("distance_km", "h1_m"), [(2, 30), (9, 165), (15, 300), (40, 300)])
def test_h1_goes_from_the_mast_to_the_effective_height(distance_km, h1_m):
    found = field(P1546(), distance_km, 600, 300, mast_m=30)
    assert found == pytest.approx(field(P1546(), distance_km, 600, h1_m), abs=0.001)


def test_location_variability():
    def drop_db(**named):
        return field(P1546(), 30, 500, 150, **named) - field(
            P1546(), 30, 500, 150, location_pct=95, **named
        )

    assert drop_db() == pytest.approx(1.645 * 12, abs=0.01)
    assert drop_db(surroundings=Surroundings.URBAN) == pytest.approx(1.645 * 8, abs=0.01)
    assert drop_db(surroundings=Surroundings.SEA) == 0
    sigma_db = (0.024 * 0.5 + 0.52) * 500**0.28
    assert drop_db(terrain=PathTerrain(0, 0, 0, 0)) == pytest.approx(1.645 * sigma_db, abs=0.01)


def test_a_path_under_40_m_is_free_space_along_the_slope():
    assert field(P1546(), 0.03, 100, 50, mast_m=50) == pytest.approx(106.9 - 20 * log10(0.05))


def test_a_sea_path_on_land_curves_alone_is_refused_with_both_remedies():
    with pytest.raises(RadioZonesError, match=r"land only.*built-in curves.*curve file"):
        field(P1546(Curves(builtin_curves().land)), 30, 100, 150, sea_share=0.1)


def test_the_fitted_sea_curves_keep_the_orders_of_the_tabulation():
    curves = builtin_curves()
    seas_dbu = np.array([curves.cold_sea, curves.warm_sea])
    assert (np.diff(seas_dbu, axis=0) >= 0).all()  # warmer
    assert (np.diff(seas_dbu, axis=1) <= 0).all()  # for more of the time
    assert (np.diff(seas_dbu, axis=3) >= 0).all()  # higher
    assert (np.diff(seas_dbu, axis=4) < 0).all()  # further
    assert (curves.cold_sea[-1] == curves.warm_sea[-1]).all()
    for time, time_pct in enumerate((1, 10, 50)):
        enhancement_db = 2.38 * (1 - np.exp(-DISTANCES_KM / 8.94)) * log10(50 / time_pct)
        most_dbu = 106.9 - 20 * np.log10(DISTANCES_KM) + enhancement_db
        assert (seas_dbu[:, time] <= most_dbu + 1e-9).all()


def test_a_low_antenna_at_sea(itu):
    def at_sea(distance_km, h1_m):
        return field(itu, distance_km, 600, h1_m, sea_share=1)

    def extrapolated(distance_km):
        return 2 * at_sea(distance_km, 10) - at_sea(distance_km, 20)  # to 5 m

    near_km, far_km = d06_km(600, 5), d06_km(600, 20)
    assert at_sea(1.05, 5) == pytest.approx(106.9 - 20 * log10(1.05))
    start = 106.9 - 20 * log10(near_km)
    middle = start + (extrapolated(far_km) - start) * log10(2 / near_km) / log10(far_km / near_km)
    assert at_sea(2, 5) == pytest.approx(middle, abs=0.001)
    e10, e20 = at_sea(30, 10), at_sea(30, 20)
    e_zero = e10 + 0.5 * (e10 - e20 + shadow_db(3.31 * degrees(atan(10 / 9000))))
    share = (30 - far_km) / 30
    beyond = extrapolated(30) * (1 - share) + (e_zero + e10) / 2 * share
    assert at_sea(30, 5) == pytest.approx(beyond, abs=0.001)


def test_a_short_sea_path_below_100_mhz(itu):
    def maximum(distance_km):
        return 106.9 - 20 * log10(distance_km) + 2.38 * (1 - exp(-distance_km / 8.94)) * log10(5)

    def at_sea(distance_km):
        return field(itu, distance_km, 50, 300, sea_share=1, time_pct=10)

    near_km, far_km = d06_km(50, 300), d06_km(600, 300)
    assert at_sea(4) == pytest.approx(maximum(4))
    halfway = (maximum(near_km) + at_sea(far_km * 1.000001)) / 2
    assert at_sea(sqrt(near_km * far_km)) == pytest.approx(halfway, abs=0.001)


def test_fields_are_finite_and_below_the_maximum_everywhere(itu):
    rng = np.random.default_rng(6)
    distance_km, freq_mhz, rx_m = np.exp(
        rng.uniform(*np.log([[0.001, 30, 3], [1000, 4000, 500]]), (5000, 3))
    ).T
    heff_m = np.where(
        rng.random(5000) < 0.5, rng.uniform(-20, 20, 5000), rng.uniform(-900, 4000, 5000)
    )
    sea_share = np.clip(rng.uniform(-0.5, 1.5, 5000), 0, 1)
    for surroundings in Surroundings:
        paths = Paths(
            distance_km,
            freq_mhz,
            heff_m,
            30.0,
            rx_m,
            5,
            sea_share=sea_share,
            surroundings=surroundings,
        )
        assert (itu.field_dbu(paths) <= 106.9 - 20 * np.log10(distance_km) + 2.38).all()


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda text: text[: text.index("\n24,")], "no warm_sea curve for 2000 MHz, 1% of time"),
        (
            lambda text: text.replace("89.9759", "899759", 1),
            "line 2: a value is not a plausible field",
        ),
        (lambda text: text.replace("89.9759", "n/a", 1), "line 2: h10 is 'n/a'"),
        (lambda text: text.replace("1,100,", "1,150,", 1), "line 2: freq_mhz is 150"),
        (lambda text: text.replace("h37.5", "h40"), "not the expected table"),
    ],
)
def test_a_faulty_curve_file_is_refused(spoil, cause, curves_file, tmp_path):
    (tmp_path / "curves.csv").write_text(spoil(curves_file.read_text()))
    with pytest.raises(RadioZonesError, match=cause):
        read_curves(tmp_path / "curves.csv")
