"""A scan of the whole FM band against 1,000 stations, beside one run of 'Interference' on them."""

import argparse
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).parents[2]
sys.path[:0] = [str(ROOT / "tests"), str(ROOT / "scripts")]

import bootstrap  # noqa: E402
from support.benchmarking import czech_tiles, measure, start, timed  # noqa: E402

PROPOSAL = {"at": (15.59, 49.40), "id": 0, "service": "fm", "erp_kw": 1.0, "mast_m": 50.0}


def job(algorithm, count, channels):
    from support.examining import DETAILS
    from support.layers import layer
    from support.planning import czech_towns
    from support.registers import czech_register

    given = {"INPUT": layer(czech_register(bootstrap.DATA, "fm", count, 1))}
    with tempfile.TemporaryDirectory() as folder:
        if channels:
            given |= dict.fromkeys(DETAILS, "TEMPORARY_OUTPUT") | {"REPORT": f"{folder}/r.pdf"}
            given |= {"PROPOSED": layer([PROPOSAL]), "CHANNELS": channels}
            given["POPULATION"] = layer(czech_towns(bootstrap.DATA))
        begun = time.process_time()
        seconds, result = timed(algorithm, DEM=czech_tiles(), MODEL=1, **given)
    rows = result["OUTPUT"].featureCount()
    return {"seconds": seconds, "processor_s": time.process_time() - begun, "rows": rows}


if __name__ == "__main__":
    start(globals())
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--stations", type=int, default=1000)
    count = parser.parse_args().stations
    peer = measure(job, "interference", count, "")
    print(f"interference of {count}: {peer['seconds']:.1f} s, {peer['mb']:.0f} MB", flush=True)
    for channels in ("87.6-107.9", "99.4"):
        got = measure(job, "examinestation", count, channels)
        print(
            f"examination of {got['rows']} channels: {got['seconds']:.1f} s, {got['mb']:.0f} MB; "
            f"{got['seconds'] / peer['seconds']:.2f} times the time, and "
            f"{got['processor_s'] / peer['processor_s']:.2f} times the processor time",
            flush=True,
        )
