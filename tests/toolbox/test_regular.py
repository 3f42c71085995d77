"""Regular networks and the studies, as a planner runs them."""

import math

import pytest
from qgis.core import QgsGeometry
from support.geometry import circle, wkt
from support.layers import Log, layer, refusal, rows_of, run, run_rows
from support.terrain import GEOD


@pytest.fixture
def land():
    return layer([{"at": wkt(circle(38, 56, 150))}], "Polygon")


def test_the_output_feeds_zones_placement_and_assignment(land):
    result = run("regularnetwork", TERRITORY=land, RADIUS_KM=30, CLUSTER=19, CELLS="memory:")
    stations, ground = result["OUTPUT"], rows_of(land)[0]["at"]
    rows = rows_of(stations)
    assert {row["channel"] for row in rows} == set(range(21, 40)) and len(rows) == result["SITES"]
    assert result["REUSE_KM"] == pytest.approx(30 * math.sqrt(57), rel=0.001)
    for polygons in (run_rows("servicezones", INPUT=stations), rows_of(result["CELLS"])):
        covered = QgsGeometry.unaryUnion([row["at"] for row in polygons])
        assert ground.difference(covered).area() < 1e-6 * ground.area()
    by_model = run_rows(
        "servicezones", INPUT=layer([{**rows[0], "at": (38, 56), "radius_km": None}])
    )
    assert by_model[0]["r_mean_km"] == pytest.approx(30, rel=1e-3)
    for more in ({}, {"BASIS": 2}):
        assert run("checkplan", INPUT=stations, **more)["VIOLATIONS"] == 0
    assert run("assignchannels", INPUT=stations, METHOD=3)["UNMET"] == 0
    assert run("placestations", INPUT=stations, TERRITORY=land, METHOD=1)["COVERAGE"] > 0.9999


@pytest.mark.parametrize("grouping", [0, 1])
def test_several_programmes(land, grouping):
    given = {"TERRITORY": land, "RADIUS_KM": 15, "PROGRAMMES": 3, "GROUPING": grouping}
    result = run("regularnetwork", REUSE_KM=80, DISTANCES="memory:", **given)
    rows = rows_of(result["OUTPUT"])
    assert result["CLUSTER"] == 12 and len({row["channel"] for row in rows}) == 36
    assert [row["programme"] for row in rows[:3]] == [1, 2, 3] and len(
        {r["id"] for r in rows[:3]}
    ) == 1
    assert rows_of(result["DISTANCES"])[0]["dist_km"] == pytest.approx(90)
    assert len({r["channel"] for r in run_rows("regularnetwork", CLUSTER=19, **given)}) == 57


def test_sites_snap_to_the_nearest_mast_in_reach(land):
    first, second = (
        row["at"].asPoint() for row in run_rows("regularnetwork", TERRITORY=land)[10:12]
    )
    places = [GEOD.fwd(*at, 10, 1000 * km)[:2] for at, km in ((first, 9), (first, 4), (second, 16))]
    masts = layer([{"at": at, "id": name, "mast_m": 70.0} for at, name in zip(places, "abc")])
    (moved,) = (r for r in run_rows("regularnetwork", TERRITORY=land, MASTS=masts) if r["mast_id"])
    assert (moved["id"], moved["mast_id"], moved["mast_m"]) == (11, "b", 70)
    assert moved["snapped_km"] == pytest.approx(4, abs=1e-3)


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"CLUSTER": 10}, "9 and 12"),
        ({"CLUSTER": 7, "REUSE_KM": 100}, "not both"),
        ({"CLUSTER": 3, "FORBIDDEN": "1"}, "Try a cluster size of 12"),
        ({"TRIAD": "2,4,6"}, "no common divisor"),
        ({"CLUSTER": 19, "CHANNELS": "21-30"}, "needs 19 channels"),
        ({"RADIUS_KM": 0.05}, "Choose a radius of at least"),
        ({"REUSE_KM": 5000, "RADIUS_KM": 5}, "limit is 1000"),
    ],
)
def test_refusals(land, given, cause):
    assert cause in refusal("regularnetwork", TERRITORY=land, **given)


def test_a_triad_that_gives_no_rhombus_says_so(land):
    """Its channel 2x - y returns at (1, 2), which is √7 steps away."""
    result = run("regularnetwork", TERRITORY=land, TRIAD="1,2,16", log=(log := Log()))
    assert "no rhombus" in log and result["REUSE_KM"] == pytest.approx(30 * 21**0.5, rel=1e-3)


def test_the_utilisation_table(tmp_path):
    (tmp_path / "prices.csv").write_text("power_w,mast_m,cost\n1,,1\n100000,,100000\n,200,1000\n")
    given = {
        "MASTS_M": "200",
        "LOSS_DB": 3,
        "RADII_KM": "30",
        "COSTS": str(tmp_path / "prices.csv"),
    }
    result = run("utilisationstudy", **given)
    rows = rows_of(result["OUTPUT"])
    row = next(own for own in rows if own["radius_km"] == 30)
    assert row["power_w"] == pytest.approx(1000 * 10 ** ((7.0 - 14 + 3) / 10), rel=0.02)
    assert row["cost_km2"] == pytest.approx((row["power_w"] + 1000) / (900 * math.pi))
    assert row["cluster"] == 12  # (169.3 / 30)² / 3 is 10.6
    least = min(rows, key=lambda own: own["cost_km2"])
    assert result["BEST_M"] == least["m"] and 0.3 < least["m"] < 0.8
    assert all(own["near_best"] == (own["cost_km2"] <= 1.25 * least["cost_km2"]) for own in rows)


@pytest.mark.parametrize(
    "name", ["utilisationstudy", "gridstepstudy", "modulationstudy", "linkbudget"]
)
def test_each_report_has_plots_assumptions_and_a_comparison(name, tmp_path):
    run(name, REPORT=str(tmp_path / "report.html"))
    text = (tmp_path / "report.html").read_text()
    assert (
        "<svg" in text
        and "Assumptions" in text
        and "Comparison with" in text
        and "nan" not in text.split()
    )


def test_every_assumption_of_a_link_budget_counts():
    from qgis.core import QgsApplication

    base = run("linkbudget", SYSTEM=3, LOCATION_PCT=70)
    described = QgsApplication.processingRegistry().algorithmById("radiozones:linkbudget")
    for own in described.parameterDefinitions():
        if own.type() == "number" and own.name() not in ("CN_DB", "THRESHOLD_DB", "BW_MHZ"):
            result = run("linkbudget", **{"SYSTEM": 3, "LOCATION_PCT": 70, own.name(): 12.5})
            assert any(result[key] != base[key] for key in ("EMIN_DBU", "PROTECTION_DB")), (
                own.name()
            )
    assert run("linkbudget", CN_DB=20.5)["EMIN_DBU"] == pytest.approx(
        run("linkbudget")["EMIN_DBU"] + 1
    )


@pytest.mark.parametrize(
    ("name", "given", "cause"),
    [
        ("utilisationstudy", {"MASTS_M": "tall"}, "not a number"),
        ("utilisationstudy", {"M_FROM": 0.9}, "must increase"),
        ("gridstepstudy", {"SPACINGS_KHZ": "0.1"}, "from 5 to"),
        ("modulationstudy", {"MODULATIONS": "32QAM"}, "square QAM"),
        ("modulationstudy", {"BAND_MHZ": 0.1}, "wider than the band"),
    ],
)
def test_bad_studies(name, given, cause):
    assert cause in refusal(name, **given)


def test_later_steps_go_by_the_power_and_not_by_the_design_radius(land):
    weak = run("regularnetwork", TERRITORY=land, ERP_KW=0.1)["OUTPUT"]
    row = run_rows("servicezones", INPUT=weak)[0]
    alone = {key: row[key] for key in ("service", "freq_mhz", "mast_m", "heff_m")}
    (by_model,) = run_rows("servicezones", INPUT=layer([{"at": (38, 56), "erp_kw": 0.1, **alone}]))
    assert row["min_r_km"] == 30 and row["r_mean_km"] == pytest.approx(by_model["r_mean_km"])


def test_placement_keeps_the_programmes_of_a_site_together(land):
    result = run("regularnetwork", TERRITORY=land, PROGRAMMES=3)
    placed = run("placestations", INPUT=result["OUTPUT"], TERRITORY=land, METHOD=1)["OUTPUT"]
    assert [row["demand"] for row in rows_of(placed)] == [3] * result["SITES"]
    assert len(run_rows("assignchannels", INPUT=placed, METHOD=3)) == 3 * result["SITES"]
    lines = run_rows("channelconstraints", INPUT=result["OUTPUT"])
    assert len({frozenset((row["id_a"], row["id_b"])) for row in lines}) == len(lines)


@pytest.mark.parametrize(
    ("service", "cluster"), [(0, 1), (0, 7), (2, 7), (0, 12), (3, 4), (3, 31), (4, 1), (4, 7)]
)
def test_it_warns_just_where_the_check_finds_violations(service, cluster, land):
    given = {"TERRITORY": land, "RADIUS_KM": 20, "SERVICE": service, "CLUSTER": cluster}
    stations = run("regularnetwork", log=(log := Log()), **given)["OUTPUT"]
    found = run("checkplan", INPUT=stations, OSCILLATOR=False)["VIOLATIONS"]
    assert ("closer than the protection" in log) == (found > 0)


def test_forbidden_steps_are_those_of_the_real_channels(land):
    given = {"TERRITORY": land, "SERVICE": 2, "CLUSTER": 19, "FORBIDDEN": "1,4,9"}
    run("regularnetwork", CHANNELS="21-29,34-48", log=(log := Log()), **given)
    assert any("neighbouring ones, differ by 9" in own for own in log.warnings)
    fm = run_rows("regularnetwork", TERRITORY=land, SERVICE=3, CLUSTER=3)
    assert {row["freq_mhz"] for row in fm} == {87.6, 87.9, 88.2}
    assert "1,000 kW" in run_rows("regularnetwork", TERRITORY=land, RADIUS_KM=120)[0]["status"]


@pytest.mark.parametrize(("given", "help_db"), [({"SYSTEM": 1}, 6), ({"RX_HEIGHT_M": 1.5}, 0)])
def test_the_grid_step_takes_the_receivers_own_antenna(given, help_db):
    given = {"FREQS_MHZ": "104", "SPACINGS_KHZ": "100", **given}
    sizes = [
        run_rows("gridstepstudy", DISCRIMINATION_DB=own, **given)[0]["cluster"]
        for own in (None, help_db)
    ]
    assert sizes[0] == sizes[1]


def test_a_band_too_narrow_for_its_cluster_has_no_figures():
    rows = run_rows("modulationstudy", WIDTH_KHZ=8000, RADII_KM="3.5", SPACINGS_PCT="100")
    assert all(row["per_site"] is None and "fewer carriers" in row["status"] for row in rows)
