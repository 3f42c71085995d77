import csv
from math import exp, log10, sqrt

import numpy as np
import pytest

from radiozones.algorithms.engine.formats.tables import RESOURCES
from radiozones.algorithms.engine.propagation.free_space import FreeSpace, radio_horizon_km
from radiozones.algorithms.engine.propagation.hata import Hata
from radiozones.algorithms.engine.propagation.model import Paths, basic_loss_db
from radiozones.algorithms.engine.propagation.p370 import P370Tables
from radiozones.algorithms.engine.propagation.p1546.model import P1546


def test_free_space_is_the_field_of_a_kilowatt_in_a_dipole():
    volts_per_m = sqrt(30 * 1000 * 1.64) / 10_000
    field_dbu = FreeSpace().field_dbu(Paths(10.0, 100.0, 30.0))
    assert field_dbu == pytest.approx(20 * log10(volts_per_m * 1e6), abs=0.03)


def test_the_horizon_gives_the_papers_figures():
    with (RESOURCES / "tables" / "p370_service_radius.csv").open() as file:
        cells = [row for row in csv.DictReader(file) if row["horizon_km"]]
    assert len(cells) > 50
    for row in cells:
        found_km = radio_horizon_km(float(row["heff_m"]), 10)
        assert found_km == pytest.approx(float(row["horizon_km"]), abs=0.06)


@pytest.mark.parametrize(
    ("freq_mhz", "leading_db", "per_decade_db"), [(900, 69.55, 26.16), (1800, 46.3, 33.9)]
)
def test_hata_matches_the_textbook_loss(freq_mhz, leading_db, per_decade_db):
    log_f = log10(freq_mhz)
    a_db = (1.1 * log_f - 0.7) * 1.5 - (1.56 * log_f - 0.8)
    loss_db = leading_db + per_decade_db * log_f - 13.82 * log10(50) - a_db
    loss_db += (44.9 - 6.55 * log10(50)) * log10(8)
    field_dbu = Hata().field_dbu(Paths(8.0, freq_mhz, 50.0, rx_height_m=1.5))
    # The field form rounds its constant to 69.82, where the loss form implies 69.75.
    assert basic_loss_db(field_dbu, freq_mhz) == pytest.approx(loss_db - 0.07, abs=0.001)


@pytest.mark.parametrize(
    ("h1_m", "share", "erp_dbkw"),
    [(37.5, 0.3, 7.7), (37.5, 0.8, 24.0), (200, 0.3, 1.0), (200, 0.8, 20.8)],
)
def test_extended_hata_gives_the_checked_powers_of_the_utilisation_study(h1_m, share, erp_dbkw):
    distance_km = share * 4.12 * (sqrt(h1_m) + sqrt(10))
    field_dbu = Hata().field_dbu(Paths(distance_km, 600.0, h1_m, location_pct=95))
    assert 56.48 - field_dbu == pytest.approx(erp_dbkw, abs=0.06)


def test_hata_for_one_percent_of_time():
    d = 150
    sigma_db = 9.6 - 5.5 * exp(-0.045 * d) - 4.3 * exp(-0.0042 * d)
    sigma_db -= 1.2 * (d**2.1 + d**1.1) / (60000 + d**2.1)
    rare, median = (Hata().field_dbu(Paths(d, 600.0, 100.0, time_pct=t)) for t in (1, 50))
    assert rare - median == pytest.approx(2.327 * sigma_db, abs=0.01)


@pytest.mark.parametrize(
    "model", [FreeSpace(), Hata(), P370Tables(), P1546()], ids=lambda m: m.name
)
def test_arrays_agree_with_single_paths_and_fields_fall_with_distance(model):
    rng = np.random.default_rng(5)
    freq_mhz, heff_m = rng.uniform(30, 1000, (12, 1)), rng.uniform(-100, 1500, (12, 1))
    distance_km = np.geomspace(0.01, 1000, 60)
    fields_dbu = model.field_dbu(Paths(distance_km, freq_mhz, heff_m))
    assert fields_dbu.shape == (12, 60)
    assert (np.diff(fields_dbu, axis=1) < 0).all()
    for row, col in rng.integers(0, (12, 60), (20, 2)):
        single = Paths(distance_km[col], freq_mhz[row, 0], heff_m[row, 0])
        assert model.field_dbu(single) == pytest.approx(fields_dbu[row, col])
