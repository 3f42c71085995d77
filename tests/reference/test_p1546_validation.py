"""ITU-R Study Group 3's validation set, from the terrain profiles to the final field."""

import csv
from itertools import product

import numpy as np
import pytest

from radiozones.algorithms.engine.propagation.model import Paths, Surroundings, basic_loss_db
from radiozones.algorithms.engine.propagation.p1546.curves import read_curves
from radiozones.algorithms.engine.propagation.p1546.model import P1546
from radiozones.algorithms.engine.propagation.p1546.profile import from_profile


def read_profile(path):
    text = path.read_text(errors="replace")
    lines = text[text.index("{Begin of Profile}") : text.index("{End of Profile}")].splitlines()[2:]
    km, ground_m = np.array([line.split(",")[:2] for line in lines], dtype=float).T
    starts_at_receiver = "First Point TX or RX:,R" in text
    return (km[-1] - km[::-1], ground_m[::-1]) if starts_at_receiver else (km - km[0], ground_m)


def error_db(log_path, model):
    log = {row[0]: row[3] for row in csv.reader(log_path.read_text().splitlines()) if row}

    def given(start):
        return next(value for key, value in log.items() if key.startswith(start))

    def number(start):
        return float(given(start))

    name = log_path.name.rsplit("_", 2)[0]
    km, ground_m = read_profile(log_path.parents[1] / "validation_profiles" / f"{name}.csv")
    mast_m, rx_m = number("Tx antenna height a. g."), number("Rx antenna height a. g.")
    heff_m, terrain = from_profile(km, ground_m, mast_m, rx_m)
    paths = Paths(
        distance_km=km[-1],
        freq_mhz=number("Frequency"),
        heff_m=heff_m,
        mast_m=mast_m,
        rx_height_m=rx_m,
        time_pct=number("Percentage time"),
        location_pct=number("Percentage location"),
        sea_share=number("See path") / number("Horizontal path"),
        terrain=terrain,
        surroundings=Surroundings(given("Rx clutter type").lower()),
        rx_clutter_m=number("Rx clutter height R2"),
        tx_clutter_m=number("Tx clutter height"),
    )
    field_dbu = model.field_dbu(paths)
    loss_error_db = basic_loss_db(field_dbu, paths.freq_mhz) - number("Resulting basic")
    return max(abs(field_dbu - number("Resulting field strength for Ptx")), abs(loss_error_db))


def test_all_52_cases_within_0_01_db(curves_file):
    model = P1546(read_curves(curves_file))
    logs = sorted((curves_file.parent / "validation_results").glob("*_log.csv"))
    errors_db = {log.name: float(error_db(log, model)) for log in logs}
    assert len(errors_db) == 52
    print(f"P.1546, worst of 52 cases: {max(errors_db.values()):.1e} dB")
    assert {name: error for name, error in errors_db.items() if not error <= 0.01} == {}


def errors_by_figure_db(curves, curves_file):
    """By distance and height, for each kind of path, frequency and share of the time."""
    heights_m, errors_db = np.array([10, 20, 37.5, 75, 150, 300, 600, 1200]), {}
    for row in csv.DictReader(curves_file.read_text().splitlines()):
        paths = Paths(
            float(row["distance_km"]),
            float(row["freq_mhz"]),
            heights_m,
            time_pct=float(row["time_pct"]),
            sea_share=float(row["path"] != "land"),
        )
        found_dbu = P1546(curves, warm_sea=row["path"] == "warm_sea").field_dbu(paths)
        errors_db.setdefault((row["path"], row["freq_mhz"], row["time_pct"]), []).append(
            found_dbu - [float(row[f"h{height:g}"]) for height in heights_m]
        )
    assert np.shape(list(errors_db.values())) == (24, 78, 8)
    return errors_db


def test_the_curve_file_against_the_tabulation(curves_file):
    errors_db = errors_by_figure_db(read_curves(curves_file), curves_file)
    assert np.abs(list(errors_db.values())).max() <= 0.005


def test_the_built_in_curves_against_the_tabulation(curves_file):
    errors_db = errors_by_figure_db(None, curves_file)
    land_db = np.abs([found for key, found in errors_db.items() if key[0] == "land"])
    sea_db = np.abs([found for key, found in errors_db.items() if key[0] != "land"])
    figures_rms_db = np.sqrt(np.mean(sea_db**2, axis=(1, 2)))
    print(
        f"P.1546 built-in curves: land, worst {land_db.max():.3f} dB; sea, worst "
        f"{sea_db.max():.2f} dB, RMS {np.sqrt(np.mean(sea_db**2)):.2f} dB, "
        f"worst figure's RMS {figures_rms_db.max():.2f} dB"
    )
    assert len(sea_db) == 15 and land_db.max() <= 0.55
    assert sea_db.max() <= 1.0 and figures_rms_db.max() <= 0.3


@pytest.mark.parametrize(
    ("freq_mhz", "h1_m", "limit_db"), [((100, 2000), (10, 1200), 1.0), ((30, 4000), (1, 3000), 2.0)]
)
def test_the_fit_between_and_beyond_the_nominal_values(freq_mhz, h1_m, limit_db, curves_file):
    """Extrapolation magnifies the errors of a fit."""
    exact, errors_db = read_curves(curves_file), []
    grid = np.ix_(np.geomspace(1, 1000, 120), np.geomspace(*freq_mhz, 15), np.geomspace(*h1_m, 25))
    for time_pct, is_warm, sea_share in product((1, 5, 10, 50), (False, True), (0.5, 1)):
        paths = Paths(*grid, time_pct=time_pct, sea_share=sea_share)
        errors_db.append(
            P1546(None, is_warm).field_dbu(paths) - P1546(exact, is_warm).field_dbu(paths)
        )
    print(f"P.1546 fit at {freq_mhz} MHz and {h1_m} m: worst {np.abs(errors_db).max():.2f} dB")
    assert np.abs(errors_db).max() <= limit_db
