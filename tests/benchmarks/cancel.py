"""How long a run goes on after Cancel, which is pressed at several moments of two heavy jobs."""

import sys
import threading
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
sys.path.insert(0, str(Path(__file__).parents[2] / "scripts"))

import bootstrap
import numpy as np
from support.benchmarking import czech_tiles, measure, start


def waits_s(algorithm, moments_s, **given):
    from support.layers import Log, run

    found = []
    for moment_s in moments_s:
        log = Log()
        threading.Timer(moment_s, log.cancel).start()
        begun = time.perf_counter()
        assert not run(algorithm, log=log, **given), "it ended before Cancel"
        found.append(round(time.perf_counter() - begun - moment_s, 2))
    return {"waits_s": found}


def towns():
    from support.planning import czech_towns

    return czech_towns(bootstrap.DATA)


def interference():
    """All on one frequency, which makes 5.8 million pairs."""
    from support.layers import FM, layer

    places = np.random.default_rng(1).uniform([12.5, 48.8], [18.5, 50.8], (2400, 2))
    stations = layer([{"at": at, **FM} for at in places])
    return waits_s("interference", (0.5, 1, 2, 3, 4.5, 6, 8, 11, 15), INPUT=stations)


def population():
    """Shifted copies of six zones by P.1812, each of 10,000 vertices or more."""
    from qgis.core import QgsGeometry
    from support.layers import FM, layer, run_rows

    stations = layer([{"at": town["at"], **FM, "erp_kw": 10.0} for town in towns()[:6]])
    zones = run_rows("servicezones", INPUT=stations, DEM=czech_tiles(), MODEL=2, MISSING=1)
    rows = []
    for number, shift_deg in enumerate(np.random.default_rng(1).normal(0, 0.5, (300, 2))):
        (zone := QgsGeometry(zones[number % 6]["at"])).translate(*shift_deg)
        rows.append({"at": zone.asWkt(7)})
    given = {"INPUT": layer(rows, "MultiPolygon"), "POPULATION": layer(towns())}
    return waits_s("populationcoverage", (1, 4, 8, 13, 20, 30), **given)


if __name__ == "__main__":
    start(globals())
    for step in (interference, population):
        found = measure(step)["waits_s"]
        print(f"{step.__name__:14} longest {max(found):.2f} s, of {found}", flush=True)
