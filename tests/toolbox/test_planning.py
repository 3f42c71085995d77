import math
import re

import numpy as np
import pytest
from qgis.core import QgsVectorLayer
from shapely import wkb
from support.geometry import wkt
from support.layers import Log, layer, refusal, rows_of, run, run_rows
from support.planning import KAZAN, area_share, around, box
from support.terrain import Dem

from radiozones.algorithms.engine.geometry.shapes import to_shapely

RADIO = {"service": "fm", "erp_w": 20, "mast_m": 40}
PRICES = "power_w,mast_m,cost\n,,5\n30,,4\n300,,12\n,30,3\n,100,19\n"


def stations(*rows, **common):
    return layer(
        [
            {"at": around([3 * n - 4, n]), "freq_mhz": 90.0 + n, **RADIO, **common, **row}
            for n, row in enumerate(rows)
        ]
    )


def land(width_km=50, height_km=40, **more):
    return layer([{"at": wkt(box(width_km, height_km, **more))}], "Polygon", name="land")


def place(given=None, **more):
    given = stations({}, {}, {}) if given is None else given
    return run("placestations", **{"INPUT": given, "TERRITORY": land(), "METHOD": 1, **more})


def refused(given=None, **more):
    given = stations({}, {}, {}) if given is None else given
    return refusal("placestations", **{"INPUT": given, "TERRITORY": land(), **more})


def redrawn(output, **more):
    rows = run_rows("servicezones", INPUT=output, **more)
    zones = [wkb.loads(row["at"].asWkb().data()) for row in rows if row["area_km2"]]
    return area_share(zones, to_shapely([[box(50, 40)]]))


@pytest.fixture(scope="module")
def hills(tmp_path_factory):
    dem = Dem.rough(*KAZAN, "EPSG:32639", (250, 250), (400, 400))
    dem.heights = 200 + dem.heights / 6
    return [dem.write(tmp_path_factory.mktemp("dem") / "hills.tif")]


@pytest.mark.parametrize("objective", [0, 1])
@pytest.mark.parametrize(
    "fields",
    [
        {"site_m": 300, "ant_amsl_m": 345, "mast_m": None},
        {"erp_w": None, "power_w": "10", "gain_dbd": 3, "loss_db": 1},
        {"erp_kw": 0.02, "erp_dbw": 13.0103, "haat": 77},
        {"erp_w": None, "beam_deg": 120, "azimuth": 40},
        {f"heff_{azimuth:03d}": 3 * azimuth for azimuth in range(0, 360, 45)},
        {"service": "land_mobile", "system": "NMT", "freq_mhz": 450, "rx_m": 1.5},
    ],
    ids=["above sea", "power as text", "three powers", "typed power", "old heights", "mobile"],
)
def test_the_output_stations_give_the_coverage_reported(fields, objective, hills, tmp_path):
    given = stations({}, {"fixed": "yes"}, {}, **fields)
    for dem in ({}, {"DEM": hills}):
        path = str(tmp_path / f"placed{len(dem)}.shp")
        found = place(given, OBJECTIVE=objective, ERP_KW=0.03, OUTPUT=path, TIME_LIMIT_S=1, **dem)
        assert found["COMPUTED"] == 3 and (found["COVERAGE"] == 1 or not objective)
        assert redrawn(path, ERP_KW=0.03) == pytest.approx(found["COVERAGE"], abs=5e-5)
        assert redrawn(path, ERP_KW=0.03, **dem) == pytest.approx(found["COVERAGE"], abs=5e-5)
        fixed = rows_of(path)[1]
        assert fixed["at"].asWkt(7) == rows_of(given)[1]["at"].asWkt(7) and fixed["change_db"] == 0


def test_the_layers_for_review(tmp_path):
    name = '<b>"A" & </svg><script>'
    x, y = around([-4, 0])
    given = stations(
        {"name": name, "lon": float(x), "lat": float(y)}, {"fixed": 1}, {"erp_w": None}
    )
    more = dict.fromkeys(["ZONES", "ZONES_BEFORE", "MOVES", "GAPS"], "memory:")
    found = place(given, REPORT=str(tmp_path / "report.html"), **more)
    moved, fixed, failed = rows_of(found["OUTPUT"])
    assert "no power" in failed["status"] and failed["moved_km"] is None and found["FAILED"] == 1
    assert (moved["lon"], moved["lat"]) == pytest.approx(tuple(moved["at"].asPoint()))
    (move,) = rows_of(found["MOVES"])
    line = move["at"].asMultiPolyline()[0]
    assert (*line[0], *line[-1]) == pytest.approx((x, y, moved["lon"], moved["lat"]))
    assert move["moved_km"] == pytest.approx(moved["moved_km"], abs=1e-3) and fixed["moved_km"] == 0
    for key, point in (("ZONES_BEFORE", (x, y)), ("ZONES", moved["at"].asPoint())):
        first, _ = rows_of(found[key])
        assert tuple(first["at"].centroid().asPoint()) == pytest.approx(tuple(point), abs=1e-3)
    gaps_km2 = sum(row["area_km2"] for row in rows_of(found["GAPS"]))
    assert gaps_km2 == pytest.approx(2000 * (1 - found["COVERAGE"]), rel=1e-4)
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "<script>" not in report and "&lt;b&gt;" in report and report.count("<svg") == 2
    assert f"{100 * found['COVERAGE']:.2f}" in report and "points below that bound" in report


def test_the_reports_map_holds_zones_that_reach_past_the_territory(tmp_path):
    place(stations({"erp_w": 20_000}, {}), REPORT=str(path := tmp_path / "report.html"))
    sketch = path.read_text(encoding="utf-8").split("<svg")[1]
    size = np.array(re.search(r'viewBox="0 0 (\d+) (\d+)', sketch).groups(), dtype=float)
    vertices = np.array(re.findall(r"L(-?\d+\.\d) (-?\d+\.\d)", sketch), dtype=float)
    assert len(vertices) > 140 and (vertices > 0).all() and (vertices < size).all()


def test_outputs_are_in_the_stations_crs():
    import processing

    reprojected = {"INPUT": stations({}, {}), "TARGET_CRS": "EPSG:32639", "OUTPUT": "memory:"}
    found = place(processing.run("native:reprojectlayer", reprojected)["OUTPUT"], GAPS="memory:")
    assert found["COVERAGE"] == pytest.approx(place(stations({}, {}))["COVERAGE"], abs=1e-5)
    for key in ("OUTPUT", "GAPS"):
        assert found[key].crs().authid() == "EPSG:32639" and found[key].extent().yMinimum() > 6e6


def test_demand_as_points_polygons_or_a_raster(tmp_path):
    """All the people live in the north-east, where one small zone can serve them."""
    town = around([18, 13])
    counts = Dem.flat(*town, 5.0, crs="EPSG:32639", cell=(500, 500), size=(8, 8))
    demands = [
        layer(
            [
                {"at": town, "people": 900},
                {"at": around([-20, -15]), "people": 0},
                {"at": (10, 10), "people": 5},
            ]
        ),
        layer([{"at": wkt(box(4, 4, shift_km=(18, 13))), "people": 900}], "Polygon"),
        counts.write(tmp_path / "people.tif"),
    ]
    for demand in demands:
        found = place(stations({}), DEMAND=demand, DEMAND_FIELD="people", METHOD=0)
        assert found["COVERAGE"] == 1 == found["BOUND"]
        assert rows_of(found["OUTPUT"])[0]["moved_km"] > 15


def test_no_compatible_plan_says_by_how_much_and_because_of_whom():
    log, given = Log(), stations({"name": "A"}, {"name": "B"}, freq_mhz=100.0, erp_w=1000)
    found = place(given, log=log)
    assert found["SOLVED"] == 0 and f"is {found['RHO']:.3f}, and 0.5 is required" in log
    assert "The main interferer is 'B'" in rows_of(found["OUTPUT"])[0]["status"]
    assert any(f"The worst is station '{name}' on 100 MHz" in log for name in "AB")
    assert any(f"The main interferer is '{name}' on 100 MHz, " in log for name in "AB")
    again = run_rows("placestations", INPUT=found["OUTPUT"], TERRITORY=land(), METHOD=1, EMC=False)
    assert "interferer" not in again[0]["status"]


def test_fixed_stations_in_conflict_are_named_and_do_not_spoil_the_search():
    log, old = Log(), {"fixed": 1, "freq_mhz": 100.0}
    found = place(
        stations({"name": "A", **old}, {"name": "B", **old}, {"freq_mhz": 100.3}), log=log
    )
    assert "no move can correct it: 'A', 'B'" in log and found["SOLVED"] == 0
    free = place(stations(old, old, {"freq_mhz": 100.3}), EMC=False)
    assert rows_of(found["OUTPUT"])[2]["rho"] >= 0.5 and found["COVERAGE"] > 0.97 * free["COVERAGE"]


@pytest.mark.parametrize("rule", range(3))
def test_a_limit_on_power_that_leaves_a_gap(rule):
    log = Log()
    found = place(log=log, OBJECTIVE=1, POWER_RULE=rule, MAX_ERP_KW=0.04, TIME_LIMIT_S=1)
    assert found["SOLVED"] == 0 and found["COVERAGE"] < 0.9 and "short of 100% by" in log
    assert all(39 < row["erp_w"] <= 40.0001 for row in rows_of(found["OUTPUT"]))


def test_the_log_says_when_the_time_limit_cut_the_search():
    cut, whole = Log(), Log()
    place(stations(*[{}] * 17), TERRITORY=land(120, 120), log=cut, METHOD=0, TIME_LIMIT_S=0.1)
    place(log=whole, TIME_LIMIT_S=600)
    assert "stopped the search" in cut and "stopped the search" not in whole


@pytest.mark.parametrize(
    ("more", "words"),
    [
        (
            lambda: {"TERRITORY": QgsVectorLayer("Polygon?crs=EPSG:4326", "t", "memory")},
            "no features",
        ),
        (
            lambda: {"TERRITORY": layer([{"at": "POLYGON((1 1,2 2,3 3,1 1))"}], "Polygon")},
            "no polygons",
        ),
        (lambda: {"TERRITORY": land(7000, 100)}, "3000 km from its centre"),
        (lambda: {"CANDIDATES": layer([{"at": KAZAN}] * 5)}, "3 stations to place, and only 1"),
        (lambda: {"INPUT": stations({}, {}, fixed=1)}, "Every station is fixed"),
        (lambda: {"INPUT": stations(*[{"at": KAZAN}] * 320, freq_mhz=100.0)}, "102080 pairs"),
        (lambda: {"INPUT": stations({}, fixed="maybe")}, "Write 1 or 0"),
        (lambda: {"CELL_M": 1}, "Choose cells of 32 m or more"),
        (lambda: {"EXCLUDED": land(60, 60)}, "cover the whole territory"),
        (lambda: {"INPUT": stations(*[{}] * 1001)}, "the limit is 1000"),
        (lambda: {"DEMAND": layer([{"at": (10, 10), "population": 5}])}, "None of the demand"),
        (lambda: {"DEMAND": layer([{"at": KAZAN, "population": 0}])}, "zero everywhere"),
        (lambda: {"DEMAND": layer([{"at": KAZAN, "population": -3}])}, "population is -3"),
        (lambda: {"INPUT": stations({}, radius_km=5), "OBJECTIVE": 1}, "cannot change any zone"),
        (lambda: {"INPUT": stations({}, service="aero")}, "Fill in radius_km"),
        (lambda: {"INPUT": stations({"fixed": 1}, {"erp_w": None})}, "Only fixed stations"),
    ],
)
def test_hopeless_input_is_refused_before_the_search(more, words, monkeypatch):
    from radiozones.algorithms.engine.placement import placing

    monkeypatch.delattr(placing, "build_problem")
    assert words in refused(**more())


def test_a_twisted_territory_is_repaired_with_a_warning():
    log, bow = Log(), around([[-20, -10], [20, 10], [20, -10], [-20, 10], [-20, -10]])
    found = place(log=log, TERRITORY=layer([{"at": wkt(bow)}], "Polygon"))
    assert "were repaired" in log and "Total to be served: 400 km²" in log and found["SOLVED"]


def test_sites_with_no_terrain_are_left_out(hills):
    log = Log()
    found = place(log=log, TERRITORY=land(160, 40), DEM=hills)
    assert "because terrain is missing" in log and all(
        row["site_m"] for row in rows_of(found["OUTPUT"])
    )
    astray = place(stations({"at": around([300, 0])}), DEM=hills)
    assert astray["SOLVED"] and rows_of(astray["OUTPUT"])[0]["moved_km"] > 270
    assert "Add terrain tiles" in refused(TERRITORY=land(shift_km=(300, 0)), DEM=hills)


def masts(**more):
    """Circles of 15 km: only the four at the quarters cover the land with no more."""
    spots = [(-12.5, -10), (12.5, -10), (-12.5, 10), (12.5, 10), (0, 0), (0, 12), (-20, 0)]
    rows = [{"at": around(at), "id": n, "radius_km": 16.1} for n, at in enumerate(spots)]
    rows[4] |= more
    return layer(rows)


def test_the_fewest_masts_and_the_best_few():
    found = run("selectsites", INPUT=masts(), TERRITORY=land(), TARGET_PCT=100, GAPS="memory:")
    assert [row["id"] for row in rows_of(found["OUTPUT"])] == [0, 1, 2, 3]
    assert (found["COVERAGE"], found["BOUND"], found["GAPS"].featureCount()) == (1, 4, 0)
    one = run("selectsites", INPUT=masts(), TERRITORY=land(), COUNT=1)
    assert one["COVERAGE"] == pytest.approx(math.pi * 16.1**2 / 2000, rel=1e-3) == one["BOUND"]
    assert run("selectsites", INPUT=masts(fixed=1), TERRITORY=land(), TARGET_PCT=100)["CHOSEN"] == 5


def test_what_selection_cannot_do():
    log = Log()
    found = run("selectsites", log=log, INPUT=masts(), TERRITORY=land(100, 40))
    assert found["SOLVED"] == 0 and "short of 95% by" in log and found["COVERAGE"] < 0.6
    assert "must be from 1 to 7" in refusal("selectsites", INPUT=masts(), TERRITORY=land(), COUNT=8)
    assert "Give a territory or a demand" in refusal("selectsites", INPUT=masts())
    away = land(shift_km=(500, 0))
    assert "No station covers" in refusal("selectsites", INPUT=masts(), TERRITORY=away)


def optimise(given, folder, **more):
    (folder / "prices.csv").write_text(PRICES)
    own = {"TERRITORY": land(), "COSTS": str(folder / "prices.csv"), "TARGET_PCT": 50, **more}
    return run("optimiseparameters", INPUT=given, **own)


@pytest.mark.parametrize(
    "fields",
    [
        {"erp_w": None, "mast_m": None},
        {"site_m": 300, "ant_amsl_m": 340, "heff_m": 90, "power_w": 10},
        {"radius_km": 9, "loss_db": 2},
    ],
    ids=["bare", "fully stated", "a required radius"],
)
def test_the_equipped_stations_give_the_coverage_and_cost_reported(fields, hills, tmp_path):
    given = stations(fields, {"fixed": 1}, fields)
    for dem in ({}, {"DEM": hills}):
        found = optimise(given, tmp_path, GAIN_DBD=4, **dem)
        rows = rows_of(found["OUTPUT"])
        assert redrawn(found["OUTPUT"]) == pytest.approx(found["COVERAGE"], abs=5e-5)
        assert redrawn(found["OUTPUT"], **dem) == pytest.approx(found["COVERAGE"], abs=5e-5)
        prices = [
            5 + {30: 4, 300: 12}[r["power_w"]] + {30: 3, 100: 19}[r["mast_m"]] for r in rows[::2]
        ]
        assert found["COST_PER_KM2"] == pytest.approx(
            sum(prices) / 2000 / found["COVERAGE"], rel=1e-4
        )
        assert (rows[1]["erp_w"], rows[1]["mast_m"], rows[1]["cost"]) == (20, 40, 0)
        assert found["SOLVED"] and found["COVERAGE"] >= 0.5


@pytest.mark.parametrize(
    ("common", "more", "words"),
    [
        ({}, {"TERRITORY": None, "TARGET_PCT": 99}, "short of 99% by"),
        ({"min_r_km": 80}, {}, "km short of the required radius, min_r_km"),
        ({"freq_mhz": 100.0}, {"MIN_Q": 0.9}, "below the required 0.9"),
    ],
)
def test_a_condition_that_no_equipment_meets(common, more, words, tmp_path):
    log, more = Log(), {**more, "TERRITORY": land(90, 90)} if "TERRITORY" in more else more
    assert optimise(stations({}, {}, **common), tmp_path, log=log, **more)["SOLVED"] == 0
    assert words in log


def test_the_example_prices_are_marked_as_invented():
    log = Log()
    found = run("optimiseparameters", log=log, INPUT=stations({}), TERRITORY=land())
    assert "the costs are fictional" in log and np.isfinite(found["COST_PER_KM2"])


def test_a_small_territory_in_a_large_polygon_of_demand():
    country = layer([{"at": wkt(box(500, 400)), "population": 2e7}], "Polygon")
    log, given = Log(), stations({}, radius_km=0.5)
    found = place(given, log=log, TERRITORY=land(2, 2), DEMAND=country)
    assert found["COVERAGE"] == pytest.approx(math.pi / 16, abs=5e-4)
    assert "Total to be served: 400" in log


def test_selection_tells_zones_apart_that_are_tiny_against_the_territory():
    radii_km = np.random.default_rng(3).uniform(0.05, 0.3, 30)
    given = layer(
        [{"at": around([5 * n, 0]), "radius_km": km} for n, km in enumerate(radii_km.tolist())]
    )
    found = run("selectsites", INPUT=given, TERRITORY=land(400, 200), COUNT=5)
    most = math.pi * np.sort(radii_km**2)[-5:].sum() / 80_000
    assert (found["COVERAGE"], found["BOUND"]) == pytest.approx((most, most), rel=2e-3)


def test_over_the_sea_the_least_power_has_nothing_to_spare():
    wet = {"SEA": land(400, 400)}
    found = place(stations({}, {}), OBJECTIVE=1, POWER_RULE=1, **wet)
    weaker = layer(
        [
            {**row, "at": row["at"].asWkt(), "erp_w": 0.95 * row["erp_w"]}
            for row in rows_of(found["OUTPUT"])
        ]
    )
    assert redrawn(found["OUTPUT"], **wet) > 1 - 1e-6 > redrawn(weaker, **wet)


def test_one_searchs_results_do_not_outlive_the_next(tmp_path):
    equipped = optimise(place()["OUTPUT"], tmp_path)["OUTPUT"]
    assert not {"rho", "worst_id", "moved_km"} & set(equipped.fields().names())
    assert not {"cost", "q"} & set(place(equipped)["OUTPUT"].fields().names())
    assert rows_of(place(stations({}, cost=5.0))["OUTPUT"])[0]["cost"] == 5


def test_a_stated_power_and_erp_keep_the_gain_between_them(tmp_path):
    given = stations({"power_w": 2, "gain_dbd": 3}, {"service": "coast", "radius_km": 5})
    found = optimise(given, tmp_path, GAIN_DBD=1)
    own, coast = rows_of(found["OUTPUT"])
    assert own["erp_w"] == pytest.approx(10 * own["power_w"])
    assert "Set fixed to 1" in coast["status"] and not found["SOLVED"]


@pytest.mark.parametrize("width_km", [44, 50, 56])
def test_equipment_reaches_a_target_of_everything(width_km, tmp_path):
    """A fine price list lets a plan serve every point of the search's grid, and leave slivers."""
    lines = [f"{w},,{w**0.7:.2f}" for w in (10, 15, 20, 30, 50, 70, 100, 150, 200, 300, 500, 1000)]
    lines += [f",{m},{m**1.3 / 10:.2f}" for m in (20, 30, 40, 50, 60, 80, 100, 150)]
    (path := tmp_path / "prices.csv").write_text("\n".join(["power_w,mast_m,cost", ",,5", *lines]))
    given = stations(*({"at": around([x, y])} for x in (-12, 11) for y in (-9, 10)))
    more = {"COSTS": str(path), "TARGET_PCT": 100, "TIME_LIMIT_S": 2}
    assert run("optimiseparameters", INPUT=given, TERRITORY=land(width_km), **more)["COVERAGE"] == 1
