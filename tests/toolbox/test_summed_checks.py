"""Two interferers that each keep the pairwise margin can together break the summed criteria."""

import math
from statistics import NormalDist

import pytest
from support.layers import layer, rows_of, run, run_rows
from support.planning import around

# In free space a zone of 10 km. FM needs 45 dB on its own frequency, and 7 dB at 200 kHz.
FM = {"service": "fm", "erp_kw": 1.0, "mast_m": 50.0, "emin_dbu": 86.9, "rx_m": 1.5}
GIVEN = {"MODEL": 5, "CHANNELS": "1000"}


def stations(km, middle_mhz):
    rows = [(0, middle_mhz), (-km, 99.8), (km, 100.2)]
    return layer(
        [
            FM | {"at": around((x, 0)), "id": n, "freq_mhz": mhz, "fixed": int(n > 0)}
            for n, (x, mhz) in enumerate(rows)
        ]
    )


def least_rho(km):
    """At the edge toward one of them, with both its nuisance field strengths."""
    chance = NormalDist(0, 8.3 * math.sqrt(2)).cdf
    return math.prod(chance(20 * math.log10(far / 10) - 7) ** 2 for far in (km - 10, km + 10))


def test_a_plan_that_keeps_every_pairwise_margin_can_fail_the_sum():
    given = {"INPUT": stations(45, 100.0), "MODEL": 5}
    assert run("checkplan", **given)["VIOLATIONS"] == 0
    found = run_rows("checkplan", SUMMED_CHECK=True, **given)
    assert {row["kind"] for row in found} == {"summed"} and least_rho(45) < 0.5
    assert (
        run("checkplan", INPUT=stations(150, 100.0), MODEL=5, SUMMED_CHECK=True)["VIOLATIONS"] == 0
    )


@pytest.mark.parametrize("km", [45, 200])
def test_a_free_channel_and_an_assigned_one_say_so(km):
    (option,) = run_rows("findchannel", INPUT=stations(km, None), **GIVEN)
    plan = rows_of(
        run("assignchannels", INPUT=stations(km, None), SUMMED_CHECK=True, **GIVEN)["OUTPUT"]
    )
    assert option["free"] == 1 and option["summed_ok"] == (km == 200)
    for row in (option, plan[0]):
        assert row["rho"] == pytest.approx(least_rho(km), abs=0.002)
        assert ("summed interference" in row["status"]) == (km == 45)
