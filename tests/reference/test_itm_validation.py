"""NTIA's test vectors for the Irregular Terrain Model."""

import csv
import math

import numpy as np
import pytest

from radiozones.algorithms.engine.propagation.itm.attenuation import reference_db
from radiozones.algorithms.engine.propagation.itm.geometry import from_profiles
from radiozones.algorithms.engine.propagation.itm.model import LongleyRice
from radiozones.algorithms.engine.propagation.itm.path import (
    Path,
    Wave,
    curvature_per_m,
    likely_horizons,
)
from radiozones.algorithms.engine.propagation.itm.settings import (
    ItmSettings,
    RadioClimate,
    VariabilityMode,
)
from radiozones.algorithms.engine.propagation.itm.variability import quantile_db
from radiozones.algorithms.engine.propagation.p1812.path import Profiles


def case_of(path, number):
    rows = list(csv.DictReader(path.read_text().splitlines()))
    assert len(rows) == 5
    return {name: float(value) for name, value in rows[number].items()}


def settings_of(case, mode):
    ground = case["epsilon"], case["sigma"]
    return ItmSettings(case["N_0"], *ground, RadioClimate(case["climate"]), mode, case["situation"])


@pytest.mark.parametrize("kind", [np.float64, np.float32])
@pytest.mark.parametrize("number", range(5))
def test_point_to_point(data, number, kind):
    case = case_of(data / "itm" / "p2p.csv", number)
    line = (data / "itm" / "pfls.csv").read_text().splitlines()[number]
    steps, step_m, *ground_m = map(float, line.strip(", ").split(","))
    rows = np.arange(steps + 1) * step_m / 1000, ground_m
    # A few copies of the last point, as a short path has in a batch.
    profiles = Profiles(*(np.pad(row, (0, 3), "edge").astype(kind)[None] for row in rows))
    # Mode 12 has no variability over locations: it is the broadcast mode at 50% of them.
    assert case["mdvar"] == 12
    model = LongleyRice(settings_of(case, VariabilityMode.BROADCAST))
    path = from_profiles(profiles, (case["h_tx__meter"], case["h_rx__meter"]), case["N_0"])
    (loss_db,) = model.losses_db(
        path, case["f__mhz"], (case["time"],), is_vertical=case["pol"] == 1
    )
    print(f"\nITM, point to point: {loss_db[0] - case['A__db']:+.4f} dB")
    assert loss_db.dtype == kind
    assert loss_db[0] == pytest.approx(case["A__db"], abs=0.01)


def sited_m(mast_m, care, delta_h_m):
    """The area mode's effective height, (3.1) and (3.2)."""
    if not care:
        return mast_m
    gain_m = 1 + (4 if care == 1 else 9) * math.sin(math.pi / 2 * min(mast_m / 5, 1))
    return mast_m + gain_m * math.exp(-2 * mast_m / delta_h_m)


@pytest.mark.parametrize("number", range(5))
def test_the_area_mode_for_the_four_modes_of_variability(data, number):
    case = case_of(data / "itm" / "area.csv", number)
    d_m, n_s, delta_h_m = np.array(
        [[1000 * case["d__km"]], [case["N_0"]], [case["delta_h__meter"]]]
    )
    h_g_m = np.array([[case[f"h_{end}__meter"]] for end in ("tx", "rx")])
    h_e_m = np.array(
        [
            [sited_m(case[f"h_{end}__meter"], case[f"{end}_siting_criteria"], delta_h_m[0])]
            for end in ("tx", "rx")
        ]
    )
    gamma_e = curvature_per_m(n_s)
    horizons = likely_horizons(h_e_m, delta_h_m, gamma_e)
    path = Path(d_m, 0 * d_m, n_s, gamma_e, delta_h_m, h_g_m, h_e_m, *horizons)
    wave = Wave.of(case["f__mhz"], case["epsilon"], case["sigma"], is_vertical=case["pol"] == 1)
    settings = settings_of(case, VariabilityMode(case["mdvar"]))
    shares = {"time_pct": case["time"], "location_pct": case["location"]}
    loss_db = quantile_db(reference_db(path, wave, c_m2=0), path, wave, settings, **shares)[0]
    loss_db += 32.45 + 20 * math.log10(case["f__mhz"] * case["d__km"])
    print(f"\nITM, area: {loss_db - case['A__db']:+.4f} dB")
    # The vectors are rounded to 0.1 dB.
    assert loss_db == pytest.approx(case["A__db"], abs=0.05)
