"""FM goes by its frequency, DAB by its block and television by its channel, wherever shown."""

import re

import pytest
from support.layers import FM, Log, layer, run
from support.styles import as_loaded

# The channel as it is typed, and in a legend or a label.
NAMES = [
    ("fm", "91.6", "91.6 MHz"),
    ("dab", "12C", "12C"),
    ("dvbt", "21", "ch. 21"),
]


def station(service, **more):
    return {"at": (15, 50), "name": "A", **FM, "service": service, "freq_mhz": None, **more}


@pytest.mark.parametrize(("service", "typed", "label"), NAMES)
def test_a_plan_a_violation_and_a_first_choice(service, typed, label, tmp_path):
    given, log = {"INPUT": layer([station(service)]), "CHANNELS": typed}, Log()
    plan = as_loaded("assignchannels", "OUTPUT", REPORT=str(tmp_path / "a.html"), **given)
    assert (plan.legend[0], plan.labels) == (label, [f"A\n{label}"])
    report = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert f">{typed}</td>" in report and ">916<" not in report
    assert ("Frequency, MHz</text>" in report) == (service != "dvbt")
    ticks = re.findall(r">([0-9.]+)</text>", report)
    assert service != "dvbt" or ticks == ["21", "0", "1"]
    run("findchannel", log=log, **given)
    assert f"the first choice is {label}." in log
    both = layer([station(service, at=(lon, 50), channel=typed) for lon in (15, 15.1)])
    (clash,) = as_loaded("checkplan", "OUTPUT", INPUT=both).labels
    assert clash == f"{label} / {label}\nseparation too small"


def test_an_existing_station_off_the_raster_shows_its_own_frequency():
    stations = layer([station("fm", freq_mhz=91.62, fixed=1), station("fm", name=None)])
    plan = as_loaded("assignchannels", "OUTPUT", INPUT=stations, CHANNELS="91.6")
    assert plan.labels == ["A\n91.62 MHz", "No. 2\n–"]


def test_a_regular_and_a_designed_network(inputs):
    given = inputs["regularnetwork"] | {"SERVICE": 4, "CLUSTER": 1, "CHANNELS": "12C"}
    assert as_loaded("regularnetwork", "CELLS", **given).legend == ["12C"]
    assert as_loaded("regularnetwork", "OUTPUT", **given).labels[0] == "No. 1\n12C"
    design = as_loaded("designnetwork", "OUTPUT", **inputs["designnetwork"])
    assert sorted(label.split("\n")[1] for label in design.labels)[0] == "100 MHz"
