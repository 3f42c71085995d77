"""Longley-Rice beside SPLAT!'s own on 60 Czech paths, and its form for maps beside that for points.

SPLAT! takes the nearest cell for each point of a profile. Its report stops two points short of the
receiver, so the paths are compared as it computes them, and as they were asked for.
"""

import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
sys.path.insert(0, str(Path(__file__).parents[2] / "scripts"))

import numpy as np
from support.benchmarking import czech_tiles, measure, start
from support.terrain import GEOD

N0 = 301
# The site, mast, receiver's height, frequency, polarisation, climate, time and situations.
CASES = (
    ((14.35, 49.93), 150, 10, 600, "H", 5, 50, 50),
    ((15.2, 50.25), 100, 10, 100, "V", 5, 10, 50),
    ((15.5, 49.5), 30, 1.5, 450, "V", 5, 90, 90),
    ((14.283, 49.2), 60, 10, 200, "H", 6, 1, 50),
    ((14.9, 49.7), 40, 3, 1800, "V", 1, 50, 20),
)
PATHS_A_CASE = 12


def splat(folder, *options):
    command = ["splat", *options, "-metric", "-olditm", "-d", "."]
    subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=4)


def splat_path(folder, case, end):
    """The loss in its report, and its whole profile in km and m."""
    site, mast_m, rx_m, freq_mhz, pol, climate, time_pct, situation_pct = case
    shares = situation_pct / 100, time_pct / 100
    values = 15, 0.005, N0, freq_mhz, climate, int(pol == "V"), *shares, 1000
    for name, (lon, lat), height_m in (("tx", site, mast_m), ("rx", end, rx_m)):
        Path(folder, f"{name}.qth").write_text(f"{name}\n{lat}\n{360 - lon}\n{height_m}m\n")
        Path(folder, f"{name}.lrp").write_text("".join(f"{value}\n" for value in values))
    splat(folder, "-t", "tx", "-r", "rx")
    report = Path(folder, "tx-to-rx.txt").read_text(encoding="latin-1")
    # A plotted profile starts at the receiver, so the ends change places.
    splat(folder, "-t", "rx", "-r", "tx", "-p", "profile.png", "-gpsav")
    loss_db = float(re.search(r"Longley-Rice path loss: (\S+)", report)[1])
    return loss_db, np.loadtxt(Path(folder, "profile.gp")).T


def on_profile_db(case, at_km, ground_m):
    from radiozones.algorithms.engine.propagation.itm.geometry import from_profiles
    from radiozones.algorithms.engine.propagation.itm.model import LongleyRice
    from radiozones.algorithms.engine.propagation.itm.settings import ItmSettings, RadioClimate
    from radiozones.algorithms.engine.propagation.p1812.path import Profiles

    _, mast_m, rx_m, freq_mhz, pol, climate, time_pct, situation_pct = case
    model = LongleyRice(ItmSettings(N0, climate=RadioClimate(climate), situation_pct=situation_pct))
    path = from_profiles(Profiles(at_km[None], ground_m[None]), (mast_m, rx_m), N0)
    return model.losses_db(path, freq_mhz, (time_pct,), is_vertical=pol == "V")[0][0]


def at_points_db(case, lon, lat):
    from support.layers import layer
    from support.rasters import at_points

    site, mast_m, rx_m, freq_mhz, pol, climate, time_pct, situation_pct = case
    station = {"at": site, "freq_mhz": freq_mhz, "erp_kw": 1, "mast_m": float(mast_m), "pol": pol}
    given = {"INPUT": layer([station]), "DEM": czech_tiles(), "MODEL": 6, "RX_HEIGHT_M": rx_m}
    given |= {"N0": N0, "ITM_CLIMATE": climate - 1, "ITM_SITUATION_PCT": situation_pct}
    return 139.36 + 20 * np.log10(freq_mhz) - at_points(lon, lat, TIME_PCT=time_pct, **given)


def spread(apart_db):
    """The mean, and then the size at 50, 90, 99 and 100%."""
    sizes_db = np.percentile(np.abs(apart_db), [50, 90, 99, 100])
    return "".join(f"{value:8.2f}" for value in (np.mean(apart_db), *sizes_db))


def beside_splat():
    rng, found = np.random.default_rng(1), []
    for tile in czech_tiles():
        if 48 <= int(Path(tile).stem[1:3]) <= 51 and 12 <= int(Path(tile).stem[4:]) <= 17:
            subprocess.run(["srtm2sdf", tile], check=True, capture_output=True)
    for case in CASES:
        sites = np.tile(case[0], (PATHS_A_CASE, 1)).T
        azimuth_deg = rng.uniform(0, 360, PATHS_A_CASE)
        lon, lat, _ = GEOD.fwd(*sites, azimuth_deg, np.geomspace(2e3, 120e3, PATHS_A_CASE))
        for *end, point_db in zip(lon.tolist(), lat.tolist(), at_points_db(case, lon, lat)):
            try:
                loss_db, (at_km, ground_m) = splat_path(".", case, end)
            except subprocess.TimeoutExpired:  # on some paths SPLAT! never ends
                continue
            as_computed_db = on_profile_db(case, at_km[:-2], ground_m[:-2])
            whole_db = on_profile_db(case, np.linspace(0, at_km[-1], len(at_km)), ground_m)
            found.append([loss_db, as_computed_db, whole_db, point_db])
    theirs_db, as_computed_db, whole_db, ours_db = np.transpose(found)
    return {
        "Paths that SPLAT! finished": f"{len(found):8} of {len(CASES) * PATHS_A_CASE}",
        "Ours less SPLAT!'s, on its own profile": spread(as_computed_db - theirs_db),
        "fieldatpoints less SPLAT!'s": spread(ours_db - theirs_db),
        "  from its last two points": spread(whole_db - as_computed_db),
        "  from the sampling of the terrain": spread(ours_db - whole_db),
    }


def along_radials():
    """In blocks of 65 radials and 129 rings. Every eleventh ring is compared."""
    from radiozones.algorithms.engine.propagation.itm.geometry import from_profiles, from_radials
    from radiozones.algorithms.engine.propagation.itm.model import LongleyRice
    from radiozones.algorithms.engine.propagation.p1812.path import Profiles
    from radiozones.algorithms.engine.propagation.radials import Radials
    from radiozones.algorithms.engine.terrain.radials import radial_heights_m
    from radiozones.algorithms.engine.terrain.reader import Terrain

    terrain, found = Terrain(czech_tiles()), {}
    for case, (step_km, steps) in zip(CASES, ((0.09, 1111), (0.03, 666), (0.05, 1000))):
        site, mast_m, rx_m, freq_mhz, pol = case[:5]
        at_km, azimuths_deg = np.arange(steps + 1) * step_km, np.arange(65) * 360 / 65
        ground_m = radial_heights_m(terrain, *np.array(site)[:, None], azimuths_deg, at_km)[0]

        def loss_db(path, freq_mhz=freq_mhz, pol=pol):
            return LongleyRice().losses_db(path, freq_mhz, (50,), is_vertical=pol == "V")[0]

        ends, by_step_m = np.arange(2, steps + 1), ground_m.T.copy()
        blocks = [
            Radials(by_step_m[: block[-1] + 1], step_km, block)
            for block in np.split(ends, range(129, len(ends), 129))
        ]
        begun = time.process_time()
        swept_db = [loss_db(from_radials(block, (mast_m, rx_m), 325)) for block in blocks]
        each_us = 1e6 * (time.process_time() - begun) / (65 * len(ends))
        profiles = (
            Profiles(np.tile(at_km[: end + 1], (65, 1)), ground_m[:, : end + 1])
            for end in ends[::11]
        )
        exact_db = [loss_db(from_profiles(each, (mast_m, rx_m), 325)) for each in profiles]
        apart_db = np.concatenate(swept_db).reshape(-1, 65)[::11] - exact_db
        title = f"Radials less profiles, {freq_mhz} MHz, {at_km[-1]:.0f} km"
        found[title] = f"{spread(apart_db)}{each_us:8.2f} µs a receiver"
    return found


if __name__ == "__main__":
    start(globals())
    print(f"{'Loss, dB':42}{'mean':>8}{'50%':>8}{'90%':>8}{'99%':>8}{'most':>8}")
    with tempfile.TemporaryDirectory() as folder:
        for step in (beside_splat, along_radials):
            for title, text in measure(step, folder=folder).items():
                if title != "mb":
                    print(f"{title:42}{text}", flush=True)
