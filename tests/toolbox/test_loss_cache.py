"""A run from the cache is a cold run, whatever was changed in between."""

import shutil

import numpy as np
import pytest
from support.layers import layer, run_rows
from support.scenes import CENTRE, Coast
from support.terrain import Dem

from radiozones.algorithms.engine.field import losses


@pytest.fixture
def scene(plugin, tmp_path, monkeypatch):
    """The coast, two stations, a function that runs them, and the sites that it swept."""
    from radiozones.algorithms.layers import settings

    coast, rng, swept = Coast(tmp_path), np.random.default_rng(3), []
    monkeypatch.setattr(settings, "cache_folder", lambda: tmp_path / "cache")
    sweep = losses.swept_rings
    monkeypatch.setattr(losses, "swept_rings", lambda *a: swept.append(a[0].row) or sweep(*a))
    stations = [coast.station(rng, "omni", at) | {"erp_kw": 0.003} for at in ((-9, 0), (0, 9))]

    def computed(algorithm="interference", *, is_cold=False, **more):
        if is_cold:
            shutil.rmtree(tmp_path / "cache")
        swept.clear()
        given = {"INPUT": layer(stations), "DEM": coast.dem, "MODEL": 2} | more
        return [row | {"at": row["at"].asWkb()} for row in run_rows(algorithm, **given)]

    return coast, stations, computed, swept


def test_only_a_changed_mast_is_swept_again(scene):
    _, stations, computed, swept = scene
    first = computed()
    assert set(swept) == {0, 1} and computed() == first and not swept
    stations[0] |= {"erp_kw": 0.0029, "att_000": 0.0, "att_180": 0.5}
    weaker = computed()
    assert weaker != first and not swept
    stations[1] |= {"mast_m": 30.0}
    lower = computed()
    assert set(swept) == {1} and lower == computed(is_cold=True)


@pytest.mark.parametrize(
    "change", ["terrain", "land cover", "sea", "DN", "RX_HEIGHT_M", "TIME_PCT", "MODEL", "pol"]
)
def test_nothing_is_stale(change, scene):
    coast, stations, computed, _ = scene
    given = dict(coast.clutter) if change == "land cover" else {}
    before = computed("servicezones", **given)
    level = Dem.flat(*CENTRE, cell=(0.01, 0.01), size=(200, 200))
    level.heights = np.full((200, 200), 30)
    if change == "terrain":
        level.write(coast.folder / "hills.tif")
    elif change == "land cover":
        level.write(coast.folder / "woods.tif", "uint8")
    elif change == "pol":
        stations[:] = [station | {"pol": "V"} for station in stations]
    else:
        values = {"DN": 90, "RX_HEIGHT_M": 3, "TIME_PCT": 10, "MODEL": 6}
        given = {"SEA": coast.sea} if change == "sea" else {change: values[change]}
    after = computed("servicezones", **given)
    assert after != before and after == computed("servicezones", is_cold=True, **given)


def test_a_damaged_cache_does_no_harm(scene):
    coast, _, computed, _ = scene
    first = computed()
    for number, file in enumerate(sorted((coast.folder / "cache").iterdir())):
        content = file.read_bytes()
        file.write_bytes([content[:-9], content[::-1], b""][number % 3])
    assert computed() == first
