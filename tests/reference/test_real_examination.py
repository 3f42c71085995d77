"""Examinations against seeded Czech registers on real terrain, checked by 'Interference'."""

import numpy as np
import pytest
from support.benchmarking import czech_tiles
from support.examining import as_station, examine, harmed, impact, raised, restricted
from support.layers import layer, run_rows
from support.registers import czech_register

pytestmark = pytest.mark.usefixtures("plugin")
SERVICES = {"fm": 6, "dab": 2, "dvbt2": 3}
LONG = pytest.mark.long


def cases():
    for service in SERVICES:
        yield pytest.param(service, 1, 0)
        yield from (pytest.param(service, seed, 0, marks=LONG) for seed in range(2, 8))
        yield pytest.param(service, 1, 2, marks=LONG)


@pytest.mark.parametrize(("service", "seed", "model"), list(cases()))
def test_the_limits_are_those_of_interference(data, service, seed, model):
    *register, proposal = czech_register(data, service, 7, seed, slice(SERVICES[service]))
    proposal |= {"erp_dbw": 37.0, "freq_mhz": register[0]["freq_mhz"]}
    given = {"SUMMATION": (seed - 1) % 3, "MODEL": model}
    if model:
        given["DEM"] = czech_tiles()
    else:
        rows = run_rows("effectiveheight", INPUT=layer([*register, proposal]), DEM=czech_tiles())
        *register, proposal = map(as_station, rows)
    result = examine(register, proposal, **given)
    (row,), impacts = result["OUTPUT"], impact(register, proposal, **given)
    assert row["rise_db"] == pytest.approx(max(i["rise_db"] for i in impacts.values()), abs=0.002)
    for lost in result["LOST"]:
        old_km2, new_km2 = (impacts[lost["id"]][name] for name in ("old_km2", "new_km2"))
        assert lost["area_km2"] == pytest.approx(old_km2 - new_km2, abs=0.02, rel=0.01)
    assert not harmed(register, proposal | {"erp_dbw": row["max_erp_dbw"]}, **given)
    assert harmed(register, proposal | {"erp_dbw": row["max_erp_dbw"] + 1}, **given)
    limits = as_station(result["LIMITS"][0])
    names = restricted(limits, np.full(36, 37.0))
    assert not harmed(register, limits, **given) and bool(names) == (row["accepted"] == 0)
    for name in names:
        assert harmed(register, raised(limits, name), **given), name
