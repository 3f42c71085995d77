"""A designed network, judged by brute force and by the other algorithms."""

from itertools import product
from pathlib import Path

import numpy as np
import pytest
from support.checks import paired
from support.geometry import wkt
from support.layers import Log, layer, refusal, rows_of, run, run_rows
from support.planning import around, box
from support.scenes import CENTRE, Coast

EMIN_DBU = 69.9
SITE, TRANSMITTERS, MASTS = 10, {1.0: 2, 8.0: 7}, {20.0: 3, 60.0: 9}
SITES_KM = (-9, -4), (-8, 5), (-2, 0), (3, -5), (4, 4)
DVBT2 = {"service": "dvbt2", "emin_dbu": EMIN_DBU}


def at(*km):
    return tuple(around(km, CENTRE))


@pytest.fixture(scope="module")
def given(plugin, tmp_path_factory):
    """By P.1546, whose zones are quick to draw and exactly those of its paths."""
    folder, rng = tmp_path_factory.mktemp("design"), np.random.default_rng(5)
    lines = ["power_w,mast_m,cost,beam_deg,existing_mast", f",,{SITE},,"]
    lines += [f"{power_w},,{cost},," for power_w, cost in TRANSMITTERS.items()]
    lines += [f",{mast_m},{cost},," for mast_m, cost in MASTS.items()]
    (folder / "prices.csv").write_text("\n".join(lines))
    (folder / "more.csv").write_text("\n".join([*lines, ",,1,90,", ",,4,,1"]))
    places = rng.uniform([-11, -7], [6, 7], (30, 2))
    return {
        "TERRITORY": layer([{"at": wkt(box(20, 16, CENTRE, (-3, 0)))}], "Polygon"),
        "DEMAND": layer([{"at": at(*km), "population": int(rng.integers(9, 99))} for km in places]),
        "CANDIDATES": layer([{"at": at(*km)} for km in SITES_KM]),
        "DEM": [Coast(folder).dem],
        "MODEL": 1,
        "P1546_TERRAIN": 1,
        "COSTS": str(folder / "prices.csv"),
        "GAIN_DBD": 10,
        "EMIN_DBU": EMIN_DBU,
        "CHANNELS": "21,23,25,27,29",
        "TARGET_PCT": 70,
        "TIME_LIMIT_S": 600,
    }


def with_antennas(given):
    return given | {"COSTS": given["COSTS"].replace("prices", "more")}


def model_of(given):
    return {
        name: given[name] for name in ("DEM", "MODEL", "P1546_TERRAIN", "GUARD_US") if name in given
    }


def by_zones(stations, given):
    zones = run("interference", INPUT=stations, **model_of(given))["OUTPUT"]
    return run("populationcoverage", INPUT=zones, POPULATION=given["DEMAND"])["PEOPLE_PCT"] / 100


def reached(stations, given):
    rows = run_rows("fieldatpoints", INPUT=stations, POINTS=given["DEMAND"], **model_of(given))
    return np.array([row["field_dbu"] >= EMIN_DBU for row in rows])


def people(given):
    return np.array([row["population"] for row in rows_of(given["DEMAND"])])


@pytest.fixture(scope="module")
def every_plan(given):
    """The cost and the coverage of each, on the lowest channel."""
    choices = []
    for km in SITES_KM:
        choices.append([(0, np.zeros(30, dtype=bool))])
        for (power_w, transmitter), (mast_m, mast) in product(TRANSMITTERS.items(), MASTS.items()):
            row = {"at": at(*km), "freq_mhz": 474.0, "erp_w": 10 * power_w, "mast_m": mast_m}
            choices[-1].append((SITE + transmitter + mast, reached(layer([row | DVBT2]), given)))
    weights, plans = people(given), [tuple(zip(*plan)) for plan in product(*choices)]
    return np.array([(sum(c), np.average(np.any(r, axis=0), weights=weights)) for c, r in plans]).T


def test_the_cheapest_plan_and_its_outputs(given, every_plan, halves, tmp_path):
    more = dict.fromkeys(("ZONES", "GAPS", "CURVE", "REPORT"), "TEMPORARY_OUTPUT")
    found, (cost, coverage) = run("designnetwork", **given, **more), every_plan
    stations, least = found["OUTPUT"], cost[coverage >= 0.7].min()
    assert found["TOTAL_COST"] == least == sum(row["cost"] for row in rows_of(stations))
    assert 0.7 * least < found["BOUND"] <= least and found["SOLVED"] == 1 < found["STATIONS"]
    assert found["COVERAGE"] == pytest.approx(by_zones(stations, given))
    assert found["COVERAGE"] == pytest.approx(
        np.average(reached(stations, given), weights=people(given))
    )
    curve = np.array([(row["cost"], row["coverage"]) for row in rows_of(found["CURVE"])])
    assert len(curve) > 2 and (np.diff(curve, axis=0) > 0).all()
    assert all(share <= coverage[cost <= price].max() + 1e-6 for price, share in curve)
    text = Path(found["REPORT"]).read_text(encoding="utf-8")
    assert text.index("target of 70% is reached") < text.index("<svg") and "P.1546" in text
    assert rows_of(found["GAPS"])
    # The next steps need neither a field nor the terrain.
    zones = run("servicezones", INPUT=stations)["OUTPUT"]
    for source in (zones, found["ZONES"]):
        assert all(
            row["fee"] > 0 for row in run_rows("spectrumfees", INPUT=source, CATEGORIES=halves)
        )
    assert run("exportnotices", INPUT=stations, OUTPUT=str(tmp_path / "a.txt"))["FAILED"] == 0


def test_the_most_within_a_budget(given, every_plan):
    found, (cost, coverage) = run("designnetwork", **given, BUDGET=40), every_plan
    assert found["TOTAL_COST"] <= 40
    assert found["COVERAGE"] == pytest.approx(coverage[cost <= 40].max())
    assert found["COVERAGE"] <= found["BOUND"] < 1


def test_hilltops_outside_the_excluded_areas(given):
    excluded = layer([{"at": wkt(box(8, 30, CENTRE, (-3, 0)))}], "Polygon")
    given = given | {"CANDIDATES": None, "SPACING_KM": 12, "TARGET_PCT": 15, "EXCLUDED": excluded}
    found = run("designnetwork", **given)
    assert 0.15 <= found["COVERAGE"] == pytest.approx(by_zones(found["OUTPUT"], given))
    assert not any(rows_of(excluded)[0]["at"].contains(r["at"]) for r in rows_of(found["OUTPUT"]))


def test_on_terrain_both_zones_and_paths_reach_the_target(given):
    given = given | {"MODEL": 2, "EMIN_DBU": EMIN_DBU, "TARGET_PCT": 50}
    found = run("designnetwork", **given)
    assert 0.5 <= found["COVERAGE"] == pytest.approx(by_zones(found["OUTPUT"], given))
    assert np.average(reached(found["OUTPUT"], given), weights=people(given)) >= 0.5


def test_an_sfn_gets_delays_and_the_seed_repeats_them(given):
    given = given | {"SINGLE_FREQUENCY": True, "GUARD_US": 40, "TARGET_PCT": 50}
    found = run("designnetwork", **given)
    rows = rows_of(found["OUTPUT"])
    assert len({(row["sfn"], row["freq_mhz"]) for row in rows}) == 1 < len(rows)
    assert min(row["delay_us"] for row in rows) == 0 < found["BOUND"] <= found["TOTAL_COST"]
    assert 0.5 <= found["COVERAGE"] == pytest.approx(by_zones(found["OUTPUT"], given))
    for row, same in paired(rows, run_rows("designnetwork", **given)):
        assert row.pop("at").equals(same.pop("at")) and row == same


def test_a_neighbour_is_protected_by_a_directional_antenna(given):
    foreign = {"at": at(-52, 0), "name": "<b>", "frequency_mhz": 474.0, "erp_w": 20.0, "fixed": 1}
    given = with_antennas(given) | {"CHANNELS": "21", "TARGET_PCT": 25}
    given |= {"INPUT": layer([foreign | {"mast_m": 40.0, "emin_dbu": 35.0}])}
    found = run("designnetwork", **given, ALL_STATIONS="TEMPORARY_OUTPUT")
    judged = run("interference", INPUT=found["ALL_STATIONS"], **model_of(given))
    assert found["SOLVED"] == 1 and judged["HARMED"] == 0 and judged["FAILED"] == 0
    rows = rows_of(found["OUTPUT"])
    assert all(row["proposed"] == 1 for row in rows) and any(row["beam_deg"] for row in rows)
    round_about = [
        row | {"at": row["at"].asWkt(), "beam_deg": None} for row in rows_of(found["ALL_STATIONS"])
    ]
    assert run("interference", INPUT=layer(round_about), **model_of(given))["HARMED"] == 1


def test_a_fixed_station_serves_and_an_existing_mast_is_cheaper(given):
    own = {"at": at(-8, 5), "id": 1, "freq_mhz": 602.0, "erp_w": 100.0, "mast_m": 60.0, "fixed": 1}
    masts = layer([{"at": at(*km), "mast_m": 70.0} for km in SITES_KM[2:]])
    given = with_antennas(given) | {"INPUT": layer([own | DVBT2]), "CANDIDATES": masts}
    found = run("designnetwork", **given)
    *new, fixed = rows_of(found["OUTPUT"])
    assert (fixed["id"], fixed["cost"], fixed["proposed"]) == ("1", 0, 0) and fixed["alone_pct"] > 0
    for row in new:
        assert row["old_mast"] == 1 and row["mast_m"] in (60, 70) and row["id"] != "1"
        assert row["cost"] == 4 + TRANSMITTERS[row["power_w"]] + bool(row["beam_deg"])
    assert new and found["COVERAGE"] == pytest.approx(by_zones(found["OUTPUT"], given))
    alone = run("designnetwork", **given | {"TARGET_PCT": 5}, REPORT="TEMPORARY_OUTPUT")
    assert (alone["STATIONS"], alone["TOTAL_COST"], alone["SOLVED"]) == (0, 0, 1)


def test_a_station_that_cannot_be_judged_is_named_if_it_may_matter(given):
    lost = {"at": at(9, 9), "name": "Lost", "mast_m": 30.0, **DVBT2}
    given = given | {"CHANNELS": "21", "TARGET_PCT": 5}
    for freq_mhz, solved in ((482.0, 0), (None, 0), (602.0, 1)):
        existing = layer([lost | {"freq_mhz": freq_mhz, "erp_kw": -1.0}])
        assert run("designnetwork", log=(log := Log()), **given, INPUT=existing)["SOLVED"] == solved
        assert ("are not protected and their interference is left out: 'Lost'" in log) != solved


def test_an_fm_station_is_not_charged_for_a_step_of_the_raster(small_inputs, halves):
    zones = run("designnetwork", **small_inputs["designnetwork"], ZONES="TEMPORARY_OUTPUT")["ZONES"]
    for row in run_rows("spectrumfees", INPUT=zones, CATEGORIES=halves):
        assert row["resource"] == pytest.approx(0.3 * row["wt_km2"], rel=1e-3)


STRONG = {"at": at(-3, 0), "freq_mhz": 474.0, "erp_kw": 10.0, "mast_m": 100.0, **DVBT2}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"BUDGET": 14}, "the cheapest costs 15"),
        ({"EMIN_DBU": 100}, "70% cannot be reached"),
        ({"CHANNELS": "21", "INPUT": [STRONG]}, "Too few channels are free"),
        ({"TERRITORY": [{"at": wkt(box(9, 9, (20, 50)))}], "DEMAND": None}, "does not cover"),
        ({"SERVICE": 4, "CHANNELS": "", "SINGLE_FREQUENCY": True}, "needs a guard interval"),
        ({"SERVICE": 7}, "broadcasting or land mobile"),
    ],
)
def test_refusals_come_before_the_long_work(given, changes, words):
    for name, kind in (("INPUT", "Point"), ("TERRITORY", "Polygon")):
        if name in changes:
            changes = changes | {name: layer(changes[name], kind)}
    assert words in refusal("designnetwork", log=(log := Log()), **given | changes)
    assert "Candidate sites" not in log


def test_too_few_channels_are_told_first_and_the_nearest_plan_is_given(given):
    found = run("designnetwork", log=(log := Log()), **given | {"CHANNELS": "21", "TARGET_PCT": 80})
    assert "too few channels" in log.warnings[0] and "was not reached" in log
    assert found["SOLVED"] == 0 and found["COVERAGE"] == pytest.approx(
        by_zones(found["OUTPUT"], given)
    )


def as_input(stations, **changes):
    return layer([row | {"at": row["at"].asWkt()} | changes for row in rows_of(stations)])


def test_pinned_stations_serve_from_anywhere_and_need_no_protection(given):
    given = given | {"CHANNELS": "21,22", "TARGET_PCT": 45}
    given |= {"TERRITORY": layer([{"at": wkt(box(20, 7, CENTRE, (-3, 0)))}], "Polygon")}
    first = run("designnetwork", **given)
    assert first["SOLVED"] == 1 < first["STATIONS"]
    again = run("designnetwork", **given, INPUT=as_input(first["OUTPUT"], fixed=1))
    assert (again["STATIONS"], again["COVERAGE"]) == (0, pytest.approx(first["COVERAGE"]))
    assert {row["proposed"] for row in rows_of(again["OUTPUT"])} == {1}
    pinned = rows_of(first["OUTPUT"])[0]
    one = layer([pinned | {"at": pinned["at"].asWkt(), "fixed": 1}])
    again = run("designnetwork", **given, INPUT=one)
    assert again["SOLVED"] == 1 and again["TOTAL_COST"] <= first["TOTAL_COST"] - pinned["cost"]


def test_a_station_of_the_service_that_is_not_counted_is_named(given):
    own = {"at": at(-8, 5), "name": "Ours", "freq_mhz": 602.0, "erp_w": 100.0, "mast_m": 60.0}
    run("designnetwork", log=(log := Log()), **given | {"TARGET_PCT": 5}, INPUT=layer([own]))
    assert any("coverage is not counted: 'Ours'" in text for text in log.warnings)


def test_values_typed_for_the_new_stations_leave_a_neighbour_as_it_is(given):
    foreign = {"at": at(-52, 0), "freq_mhz": 474.0, "power_w": 20.0, "mast_m": 40.0}
    foreign |= {"service": "dvbt2", "id": "far"}
    given = given | {"CHANNELS": "21,23", "TARGET_PCT": 25, "INPUT": layer([foreign])}
    found = run("designnetwork", **given, ALL_STATIONS="TEMPORARY_OUTPUT")
    (alone,) = run_rows("servicezones", INPUT=given["INPUT"], **model_of(given))
    stored = run_rows("servicezones", INPUT=found["ALL_STATIONS"], **model_of(given))[-1]
    assert stored["id"] == "far" and stored["area_km2"] == pytest.approx(alone["area_km2"], 1e-3)


def test_an_sfn_with_the_name_of_one_on_air_joins_it(given):
    own = {"at": at(-8, 5), "freq_mhz": 490.0, "erp_w": 10.0, "mast_m": 60.0, "sfn": "Net"}
    given = given | {"SINGLE_FREQUENCY": True, "SFN_NAME": "net", "TARGET_PCT": 50}
    given |= {"INPUT": layer([own | DVBT2 | {"fixed": 1}])}
    rows = run_rows("designnetwork", **given)
    assert len(rows) > 1 and {row["freq_mhz"] for row in rows} == {490}
    assert "on air at 490 MHz" in refusal("designnetwork", **given | {"CHANNELS": "21"})


def test_fm_stations_keep_apart_where_the_band_is_free(given):
    given = given | {"SERVICE": 4, "CHANNELS": "", "EMIN_DBU": 66}
    rows = run_rows("designnetwork", **given)
    # BS.412 has ratios up to 400 kHz.
    assert len(rows) > 1 and np.diff(sorted(row["freq_mhz"] for row in rows)).min() > 0.4


def test_the_next_search_drops_the_shares_of_a_design(given):
    stations = run("designnetwork", **given)["OUTPUT"]
    place = {name: given[name] for name in ("TERRITORY", "DEMAND")} | model_of(given)
    moved = run("placestations", INPUT=stations, **place, EMC=False, TIME_LIMIT_S=1)["OUTPUT"]
    assert not {"served_pct", "cost", "rise_db"} & set(moved.fields().names())


def test_the_report_tells_that_the_time_limit_cut_the_search(given, monkeypatch):
    monkeypatch.setattr("radiozones.algorithms.engine.clock.Clock.elapsed_s", 1.0)
    found = run("designnetwork", **given | {"TIME_LIMIT_S": 0.1}, REPORT="TEMPORARY_OUTPUT")
    assert "stopped the search" in Path(found["REPORT"]).read_text()


def test_on_terrain_a_neighbour_in_the_next_channel_is_protected(given):
    near = {"at": at(6, 6), "freq_mhz": 482.0, "erp_w": 2.0, "mast_m": 30.0, **DVBT2}
    given = given | {"MODEL": 2, "CHANNELS": "21,23", "TARGET_PCT": 15, "INPUT": layer([near])}
    found = run("designnetwork", **given, ALL_STATIONS="TEMPORARY_OUTPUT")
    judged = run("interference", INPUT=found["ALL_STATIONS"], **model_of(given))
    assert found["SOLVED"] == 1 and judged["HARMED"] == 0


def test_on_terrain_the_sites_between_the_hilltops_are_scouted(given, monkeypatch):
    from radiozones.algorithms.engine.placement.design.scouting import Scouting

    rivals, scouted = Scouting.rivals, []

    def watched(*arguments):
        scouted.append(sites := rivals(*arguments))
        return sites

    monkeypatch.setattr(Scouting, "rivals", watched)
    given = given | {"MODEL": 2, "TARGET_PCT": 60, "CANDIDATES": None, "SPACING_KM": 6}
    found = run("designnetwork", **given)
    assert any(map(len, scouted))
    assert found["BOUND"] <= found["TOTAL_COST"] and found["SOLVED"] == 1
    assert found["COVERAGE"] == pytest.approx(by_zones(found["OUTPUT"], given))
    listed = run(
        "designnetwork", **given | {"CANDIDATES": layer([{"at": at(*km)} for km in SITES_KM])}
    )
    assert listed["SOLVED"] == 0 or found["TOTAL_COST"] <= listed["TOTAL_COST"]
