"""Maps by P.1812 and Longley-Rice beside SPLAT!'s, many stations in one raster, and interference.

SPLAT! runs Longley-Rice, and writes a picture. Converting its terrain is not timed, nor is starting
QGIS; our first imports, reading the tiles and filling the cache are.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
sys.path.insert(0, str(Path(__file__).parents[2] / "scripts"))

import bootstrap
import numpy as np
from support.benchmarking import czech_tiles, measure, start, timed

LON, LAT, MAST_M, FREQ_MHZ, RADIUS_KM = 14.35, 49.93, 150, 600, 100


def splat(folder):
    quiet = {"cwd": folder, "stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    for tile in czech_tiles():
        if 48 <= int(Path(tile).stem[1:3]) <= 50 and 12 <= int(Path(tile).stem[4:]) <= 15:
            subprocess.run(["srtm2sdf", tile], check=True, **quiet)
    Path(folder, "tx.qth").write_text(f"tx\n{LAT}\n{360 - LON}\n{MAST_M}m\n")
    # Average ground, continental climate, horizontal, 50% of places and time, 1 kW.
    Path(folder, "tx.lrp").write_text(f"15\n0.005\n301\n{FREQ_MHZ}\n5\n0\n0.5\n0.5\n1000\n")
    command = f"splat -t tx -L 10 -R {RADIUS_KM} -metric -olditm -o map.ppm -ngs -d ."
    begun = time.perf_counter()
    _, status, usage = os.wait4(subprocess.Popen(command.split(), **quiet).pid, 0)
    assert not status and Path(folder, "map.ppm").exists()
    return {"seconds": time.perf_counter() - begun, "mb": usage.ru_maxrss / 1024}


def one_station(model=2):
    from support.layers import layer

    station = {"at": (LON, LAT), "freq_mhz": FREQ_MHZ, "erp_kw": 1, "mast_m": MAST_M}
    return {"INPUT": layer([station]), "DEM": czech_tiles(), "MODEL": model}


def our_map(model):
    given = {"RADIUS_KM": RADIUS_KM, "CELL_M": 90, "OUTPUT": "map.tif"}
    return {"seconds": timed("fieldstrength", **one_station(model), **given)[0]}


def accuracy(model):
    from support.rasters import at_points, sampled, scattered

    points = scattered(LON, LAT, RADIUS_KM - 0.1, 5000)
    apart_db = np.abs(sampled("map.tif", *points) - at_points(*points, **one_station(model)))
    return {"db": np.percentile(apart_db, [50, 90, 99]).round(2).tolist()}


def accuracy_in_sight():
    """At 100 MHz on the Elbe's plain, where the ground intrudes on many clear paths."""
    from support.layers import layer, run
    from support.rasters import at_points, sampled, scattered

    station = {"at": (15.2, 50.25), "freq_mhz": 100, "erp_kw": 1, "mast_m": 100}
    given, points = one_station() | {"INPUT": layer([station])}, scattered(15.2, 50.25, 19.9, 5000)
    path = run("fieldstrength", RADIUS_KM=20, CELL_M=90, **given)["OUTPUT"]
    apart_db = sampled(path, *points) - at_points(*points, **given)
    return {
        "db": np.round([apart_db.mean(), *np.percentile(abs(apart_db), [50, 90, 99])], 2).tolist()
    }


def in_towns(count):
    """FM stations of 10 W to 3 kW on random frequencies."""
    from support.layers import layer
    from support.planning import czech_towns

    rng, towns = np.random.default_rng(1), czech_towns(bootstrap.DATA)
    return layer(
        [
            {"at": towns[town]["at"], "service": "fm", "mast_m": 60}
            | {"freq_mhz": int(rng.integers(876, 1080)) / 10, "erp_dbw": rng.uniform(10, 35)}
            for town in rng.permutation(len(towns))[:count]
        ]
    )


def many_maps(count):
    given = {"DEM": czech_tiles(), "MODEL": 2, "CELL_M": 90, "SERVER": "server.tif"}
    return {"seconds": timed("fieldstrength", INPUT=in_towns(count), OUTPUT="all.tif", **given)[0]}


def interference(all_pairs):
    from support.layers import Log, rows_of

    given = {"INPUT": in_towns(1000), "DEM": czech_tiles(), "ALL_PAIRS": all_pairs}
    seconds, result = timed("interference", log=(log := Log()), **given)
    values = [[row["usable_dbu"], row["rho"], row["q"]] for row in rows_of(result["OUTPUT"])]
    pairs = next(line for line in log.lines if line.startswith("Pairs"))
    return {"seconds": seconds, "values": values, "pairs": pairs}


def shown(title, result):
    print(f"{title:34}{result['seconds']:8.2f} s{result['mb']:7.0f} MB", flush=True)
    return result


if __name__ == "__main__":
    start(globals())
    with tempfile.TemporaryDirectory() as folder:
        peer = shown("SPLAT!, Longley-Rice", splat(folder))
        for name, model in (("Longley-Rice", 6), ("P.1812", 2)):
            runs = [measure(our_map, model, folder=folder) for _ in range(3)]
            ours = shown(f"{name}, median of 3", sorted(runs, key=lambda r: r["seconds"])[1])
            print(f"  {peer['seconds'] / ours['seconds']:.1f} times faster")
            apart_db = measure(accuracy, model, folder=folder)["db"]
            print("  dB from point to point at 50, 90, 99%:", apart_db)
        print("  at 100 MHz on a plain, the mean first:", measure(accuracy_in_sight)["db"])
        for count in (25, 50, 100):
            shown(f"{count} stations, 50 km, 90 m", measure(many_maps, count, folder=folder))
    some, every = (measure(interference, all_pairs) for all_pairs in (False, True))
    for title, result in (("Interference", some), ("  with every pair", every)):
        print("  " + shown(title, result)["pairs"])
    apart = np.abs(np.array(some["values"], float) - np.array(every["values"], float))
    print("  largest difference in usable field, ρ and Q:", np.nanmax(apart, axis=0))
