"""Searches by the model that the planner chose, judged by 'Field strength at points'."""

from itertools import combinations, product
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from qgis.core import QgsVectorFileWriter
from support.geometry import wkt
from support.layers import Log, layer, refusal, rows_of, run, run_rows
from support.planning import around, box
from support.rasters import at_points
from support.scenes import CENTRE, Coast, write_msi

RADIO = {"service": "fm", "freq_mhz": 100.0, "erp_kw": 0.001, "mast_m": 15.0, "emin_dbu": 60.0}
TYPED = {"SERVICE": 4, "ERP_KW": 0.001, "MAST_M": 15, "EMIN_DBU": 60}


class Scene:
    """60 villages in the hills, and 10 masts."""

    def __init__(self, folder):
        rng, self.coast = np.random.default_rng(5), Coast(folder)
        self.places = around(rng.uniform([-13, -8], [3, 8], (60, 2)), CENTRE)
        self.people = rng.integers(50, 1000, 60)
        self.sites = around(rng.uniform([-13, -8], [3, 8], (10, 2)), CENTRE)
        towns = [{"at": at, "people": int(n)} for at, n in zip(self.places, self.people)]
        self.model = {"DEM": self.coast.dem, "MODEL": 2}
        self.given = self.model | {
            "TERRITORY": layer([{"at": wkt(box(17, 17, CENTRE, (-5, 0)))}], "Polygon"),
            "DEMAND": layer(towns),
        }
        self.masts = layer([{"at": at} | RADIO for at in self.sites])
        self.margins_db = np.array(
            [self.margin_db(layer([{"at": at} | RADIO])) for at in self.sites]
        )

    def margin_db(self, stations, **more):
        return at_points(*self.places.T, INPUT=stations, **self.model | more) - 60

    def share(self, stations, **more):
        return self.people[self.margin_db(stations, **more) >= 0].sum() / self.people.sum()

    def most(self, count):
        """By trying every choice of masts."""
        choices = self.margins_db[list(combinations(range(10), count))].max(axis=1)
        return ((choices >= 0) @ self.people).max() / self.people.sum()

    def place(self, count=2, **more):
        asked = self.given | TYPED | {"FREQ_MHZ": 100, "EMC": False, "COUNT": count}
        return run("placestations", **asked | more)


@pytest.fixture(scope="module")
def scene(plugin, tmp_path_factory):
    return Scene(tmp_path_factory.mktemp("coast"))


@pytest.mark.parametrize(("method", "share"), [(0, 1), (1, 0.9), (2, 0.8), (3, 1)])
def test_every_method_sees_the_shadows(scene, method, share):
    found = scene.place(CANDIDATES=scene.masts, METHOD=method)
    assert found["COVERAGE"] == pytest.approx(scene.share(found["OUTPUT"]), abs=1e-9)
    assert found["COVERAGE"] >= share * scene.most(2) - 1e-9
    assert found["BOUND"] == (None if method else pytest.approx(scene.most(2)))
    assert found["TERRAIN_COVERAGE"] is None


def test_free_sites_beat_the_masts_and_a_seed_repeats(scene):
    first, second = (scene.place(TIME_LIMIT_S=8, SEED=3) for _ in range(2))
    assert first["COVERAGE"] == pytest.approx(scene.share(first["OUTPUT"]), abs=1e-9)
    assert first["COVERAGE"] > scene.most(2)
    ones, others = ([row["at"].asWkt() for row in rows_of(r["OUTPUT"])] for r in (first, second))
    assert ones == others


def test_paths_that_outlast_the_limit_are_still_searched(scene, monkeypatch):
    from radiozones.algorithms.engine import clock
    from radiozones.algorithms.engine.placement.model.site_margins import SiteMargins

    now_s, prepare = [0.0], SiteMargins.prepare
    monkeypatch.setattr(clock, "time", SimpleNamespace(perf_counter=lambda: now_s[0]))
    monkeypatch.setattr(SiteMargins, "prepare", lambda *a: (prepare(*a), now_s.insert(0, 100.0)))
    assert scene.place(CANDIDATES=scene.masts)["COVERAGE"] == pytest.approx(scene.most(2))


def test_clutter_and_unlike_antennas_count(scene, tmp_path):
    tilted = {"pattern": write_msi(tmp_path / "a.msi", 3, back_db=6), "azimuth": 90.0}
    rows = [{"beam_deg": 120.0, "azimuth": 200.0, "erp_kw": 0.004}, tilted, {"erp_kw": 0.0005}]
    stations = [{"at": CENTRE} | RADIO | row | {"freq_mhz": 100.0} for row in rows]
    clutter = scene.coast.clutter
    found = scene.place(0, INPUT=layer(stations), CANDIDATES=scene.masts, **clutter)
    is_served = [
        [scene.margin_db(layer([row | {"at": at}]), **clutter) >= 0 for at in scene.sites[:10]]
        for row in stations
    ]
    most = max(
        scene.people[is_served[0][a] | is_served[1][b] | is_served[2][c]].sum()
        for a, b, c in product(range(10), repeat=3)
        if len({a, b, c}) == 3
    )
    assert found["COVERAGE"] == pytest.approx(most / scene.people.sum())


@pytest.mark.parametrize(("rule", "target_pct"), [(1, 100), (1, 80), (0, 100)])
def test_the_least_power_on_terrain(scene, rule, target_pct):
    asked = {"OBJECTIVE": 1, "POWER_RULE": rule, "TARGET_PCT": target_pct}
    found = scene.place(CANDIDATES=scene.masts, **asked)
    assert found["SOLVED"] and scene.share(found["OUTPUT"]) >= target_pct / 100
    least_w = np.inf
    for pair_db in scene.margins_db[list(combinations(range(10), 2))]:
        # Every power of the one, in steps of a village, with the same or the least of the other.
        for gain_db in -pair_db.ravel():
            is_served = (pair_db + gain_db >= -1e-9)[: 1 + rule].any(axis=0)
            other_db = gain_db if rule else -pair_db[1, ~is_served].min(initial=30)
            if not rule or scene.people[is_served].sum() >= target_pct / 100 * scene.people.sum():
                least_w = min(least_w, 10 ** (gain_db / 10) + 10 ** (other_db / 10))
    assert 0.999 * least_w <= found["TOTAL_POWER_W"] <= 1.1 * least_w


def test_the_least_power_for_an_area_needs_a_target(scene):
    asked = scene.given | TYPED | {"FREQ_MHZ": 100, "COUNT": 1, "OBJECTIVE": 1, "DEMAND": None}
    assert "below 100%" in refusal("placestations", **asked)
    found = run("placestations", TARGET_PCT=50, CANDIDATES=scene.masts, METHOD=1, **asked)
    assert found["SOLVED"] and 0.5 <= found["COVERAGE"] < 0.52


def test_a_plan_from_effective_heights_tells_its_coverage_by_p1812(scene):
    found = scene.place(MODEL=1, METHOD=1, CANDIDATES=scene.masts, log=(log := Log()))
    assert found["TERRAIN_COVERAGE"] == pytest.approx(scene.share(found["OUTPUT"]), abs=1e-9)
    assert "According to ITU-R P.1812" in log


def test_sites_are_selected_by_each_villages_own_path(scene):
    found = run("selectsites", INPUT=scene.masts, COUNT=3, **scene.given)
    assert [found["COVERAGE"], found["BOUND"]] == pytest.approx([scene.most(3)] * 2)
    assert scene.share(found["OUTPUT"]) == pytest.approx(scene.most(3))
    target_pct = float(100 * scene.most(2) + 0.01)
    assert (
        run("selectsites", INPUT=scene.masts, TARGET_PCT=target_pct, **scene.given)["CHOSEN"] == 3
    )


def test_sites_are_selected_beyond_the_range_of_p1546(scene):
    rows = [{"at": at} | RADIO | {"freq_mhz": 5000.0} for at in scene.sites[:3]]
    stations = layer([*rows, rows[0] | {"emin_dbu": None}])
    found = run("selectsites", INPUT=stations, COUNT=2, **scene.given)
    assert found["FAILED"] == 1 and found["COVERAGE"] == pytest.approx(scene.share(found["OUTPUT"]))


def test_power_and_mast_on_terrain_keep_q(scene, tmp_path):
    (tmp_path / "prices.csv").write_text("power_w,mast_m,cost\n,,50\n0.3,,1\n3,,4\n,15,1\n,40,5\n")
    rows = [{"at": around((x, 0), CENTRE), "freq_mhz": 100.2 + x / 50} for x in (-10, 0)]
    asked = scene.model | {"TERRITORY": scene.given["TERRITORY"], "TARGET_PCT": 15, "MIN_Q": 0.8}
    stations = layer([RADIO | row for row in rows])
    found = run("optimiseparameters", INPUT=stations, COSTS=str(tmp_path / "prices.csv"), **asked)
    judged = run_rows("interference", INPUT=found["OUTPUT"], **scene.model)
    # With both at 0.3 W, Q is kept too, but each km² costs far more.
    assert [row["power_w"] for row in judged] == [3, 0.3]
    assert found["SOLVED"] and found["COVERAGE"] >= 0.15 and min(row["q"] for row in judged) >= 0.8


def test_a_search_knows_that_the_sea_carries_further(scene):
    """Two villages, 40 km apart along the shore: one mast is on land, and one on the water."""
    villages = around([(12, -20), (12, 20)], CENTRE)
    asked = {"SEA": scene.coast.sea, "MODEL": 1, "DEM": None}
    masts = around([(-2, 0), (26, 0)], CENTRE)
    land_dbu, sea_dbu = (
        at_points(*villages.T, INPUT=layer([{"at": at} | RADIO]), **asked).min() for at in masts
    )
    assert sea_dbu > land_dbu + 3
    found = scene.place(
        1,
        TERRITORY=layer([{"at": wkt(box(60, 60, CENTRE))}], "Polygon"),
        DEMAND=layer([{"at": at} for at in villages]),
        CANDIDATES=layer([{"at": at} for at in masts]),
        EMIN_DBU=float(sea_dbu - 1),
        **asked,
    )
    assert found["COVERAGE"] == 1


def test_compatibility_is_judged_on_the_terrain(scene):
    stations = layer([{"at": CENTRE} | RADIO | {"freq_mhz": f} for f in (100.0, 100.3)])
    found = scene.place(0, INPUT=stations, EMC=True, CANDIDATES=scene.masts)
    rho = min(row["rho"] for row in run_rows("interference", INPUT=found["OUTPUT"], **scene.model))
    assert found["RHO"] == pytest.approx(rho, abs=0.002) and found["SOLVED"] == (rho >= 0.5) == 1


def level_land(km):
    return layer([{"at": wkt(box(km, km, CENTRE))}], "Polygon")


@pytest.mark.usefixtures("plugin")
def test_new_stations_join_those_given(tmp_path):
    old = layer([{"at": CENTRE, "id": 7, "name": "Old", "fixed": 1} | RADIO | {"freq_mhz": 90.0}])
    QgsVectorFileWriter.writeAsVectorFormatV3(
        old,
        str(tmp_path / "old.gpkg"),
        old.transformContext(),
        QgsVectorFileWriter.SaveVectorOptions(),
    )
    old = str(tmp_path / "old.gpkg")
    outputs = {"MOVES": "memory:", "ZONES_BEFORE": "memory:", "REPORT": str(tmp_path / "r.html")}
    asked = TYPED | {"TERRITORY": level_land(12), "FREQ_MHZ": 100, "EMC": False, "METHOD": 1}
    found = run(
        "placestations", INPUT=old, COUNT=2, OUTPUT=str(tmp_path / "new.gpkg"), **asked, **outputs
    )
    rows = rows_of(found["OUTPUT"])
    assert [(row["id"], row["name"], row["freq_mhz"], row["moved_km"]) for row in rows] == [
        (7, "Old", 90, 0),
        (8, "New 1", 100, None),
        (9, "New 2", 100, None),
    ]
    assert not rows_of(found["MOVES"], True) and len(rows_of(found["ZONES_BEFORE"])) == 1
    zones_km2 = [row["area_km2"] for row in run_rows("servicezones", INPUT=found["OUTPUT"])]
    assert found["COVERAGE"] == pytest.approx(sum(zones_km2) / 144, abs=0.01)
    report = Path(found["REPORT"]).read_text(encoding="utf-8")
    assert "P.1546" in report and f"{rows[1]['at'].asPoint().y():.5f}" in report


@pytest.mark.usefixtures("plugin")
def test_what_new_stations_lack_is_said_at_once():
    assert "nothing to place" in refusal("placestations", TERRITORY=level_land(9))
    assert "a frequency" in refusal("placestations", TERRITORY=level_land(9), COUNT=2, **TYPED)


@pytest.mark.usefixtures("plugin")
def test_one_frequency_is_warned_of_first_and_the_remedy_works():
    asked = TYPED | {"TERRITORY": level_land(12), "COUNT": 4, "FREQ_MHZ": 100, "METHOD": 1}
    crowded = run("placestations", log=(log := Log()), **asked)
    assert "4 stations share 100 MHz" in log.warnings[0] and "Assign channels" in log.warnings[0]
    # The least bad plan has them in the corners, 12 km apart at the best.
    places = np.array([row["at"].asPoint() for row in rows_of(crowded["OUTPUT"])], dtype=object)
    corners = {(place[0] > 15, place[1] > 50) for place in places}
    assert not crowded["SOLVED"] and len(corners) == 4

    tuned = run("placestations", ASSIGN=True, CHANNELS="99.0-103.0", **asked)
    rows = rows_of(tuned["OUTPUT"])
    assert tuned["SOLVED"] and tuned["COVERAGE"] > crowded["COVERAGE"]
    assert all(99 <= row["freq_mhz"] == row["channel"] / 10 <= 103 for row in rows)
    assert run("interference", INPUT=tuned["OUTPUT"])["MEAN_Q"] > 0.99
    assert run("checkplan", INPUT=tuned["OUTPUT"])["VIOLATIONS"] == 0


@pytest.mark.usefixtures("plugin")
def test_too_few_channels_are_shared():
    asked = TYPED | {"TERRITORY": level_land(12), "COUNT": 3, "METHOD": 1}
    found = run("placestations", ASSIGN=True, CHANNELS="99.0,101.0", **asked)
    rows = rows_of(found["OUTPUT"])
    assert {row["freq_mhz"] for row in rows} == {99, 101}
    assert sum("no channel was free" in row["status"] for row in rows) == 1
