"""Interference, worked by hand in free space, where a field falls as 1 / distance."""

import math

import numpy as np
import pytest
from support.checks import paired
from support.free_space import DAB, RATIO, east
from support.layers import FM, Log, layer, refusal, rows_of, run, run_rows
from support.rasters import sampled
from support.terrain import Dem


def free_space(stations, **more):
    """With the bare protection ratios, unless a share of locations is given."""
    return run("interference", INPUT=layer(stations), **{"MODEL": 5, "PROTECTED_PCT": 50, **more})


def test_a_limited_zone_is_a_circle_of_apollonius(tmp_path):
    """The wanted field is usable where the other station is RATIO times as far."""
    outputs = {"PAIRS": "TEMPORARY_OUTPUT", "MARGIN": str(tmp_path / "m.tif"), "CELL_M": 50}
    result = free_space([{"at": east(km), **DAB} for km in (0, 40)], **outputs)
    row, radius_km = rows_of(result["OUTPUT"])[0], 40 * RATIO / (RATIO**2 - 1)
    assert row["area_km2"] == pytest.approx(math.pi * radius_km**2, rel=0.005)
    assert row["q"] == pytest.approx(radius_km**2 / 100, rel=0.005) and row["worst_id"] == "2"
    usable_dbu = 106.9 - 20 * math.log10(30) + 15
    assert row["usable_dbu"] == pytest.approx(usable_dbu, abs=0.02)
    chance = (1 + math.erf((86.9 - usable_dbu) / 11)) / 2
    assert row["rho"] == pytest.approx(chance**2, abs=0.001)
    assert rows_of(result["PAIRS"])[0]["nuis_dbu"] == pytest.approx(usable_dbu, abs=0.02)
    margin_db = sampled(outputs["MARGIN"], *np.transpose([east(5)]))
    assert margin_db == pytest.approx(20 * math.log10(35 / 5) - 15, abs=0.15)


@pytest.mark.parametrize(("summation", "rise_db"), [(0, 0.545 * 5.5 * math.sqrt(2)), (1, 3.01)])
def test_two_equal_interferers(summation, rise_db):
    """Each must be beaten at √0.5 of the locations, which is 0.545 standard deviations."""
    stations = [{"at": east(km), **DAB} for km in (0, 40, 40)]
    row = rows_of(free_space(stations, SUMMATION=summation)["OUTPUT"])[0]
    assert row["usable_dbu"] == pytest.approx(121.9 - 20 * math.log10(30) + rise_db, abs=0.03)


@pytest.mark.parametrize(("protected_pct", "correction_db"), [(None, 18.095), (95, 12.794)])
def test_the_location_correction(protected_pct, correction_db):
    """μ √(σw² + σn²), with σ = 5.5 dB. DAB is protected at 99% of locations."""
    stations = [{"at": east(km), **DAB} for km in (0, 110)]
    row = rows_of(free_space(stations, PROTECTED_PCT=protected_pct)["OUTPUT"])[0]
    assert row["usable_dbu"] == pytest.approx(106.9 - 40 + 15 + correction_db, abs=0.02)
    assert row["criterion"] == "usable field strength"


def test_the_power_sum_with_the_minimum_field_strength():
    """A nuisance field strength that equals the minimum doubles the power that is needed."""
    stations = [{"at": east(km), **DAB} for km in (0, 10 + 10 * RATIO)]
    plain, summed = (rows_of(free_space(stations, SUMMATION=n)["OUTPUT"])[0] for n in (1, 2))
    assert (plain["usable_dbu"], plain["q"]) == pytest.approx((86.9, 1), abs=0.01)
    assert summed["usable_dbu"] == pytest.approx(86.9 + 3.01, abs=0.02)
    x, y = np.mgrid[-10:10:0.02, -10:10:0.02] + 0.01
    needed = 1 / 10**2 + RATIO**2 / ((x - 10 - 10 * RATIO) ** 2 + y**2)
    usable_km2 = (1 / (x**2 + y**2) >= needed).sum() * 0.02**2
    assert summed["area_km2"] == pytest.approx(usable_km2, rel=0.005)


def test_a_typed_protection_ratio_serves_where_the_table_has_none():
    mobile = {**DAB, "service": "land_mobile", "freq_mhz": 160.0, "bw_mhz": 0.0125, "rx_m": 1.5}
    stations = [
        {"at": east(0), **mobile},
        {"at": east(30), **mobile},
        {"at": east(15), **mobile, "freq_mhz": 160.0125},
        {"at": east(0), **DAB},
        {"at": east(40), **DAB},
    ]
    first, _, adjacent, dab, _ = rows_of(free_space(stations, PROTECTION_DB=12)["OUTPUT"])
    assert first["usable_dbu"] == pytest.approx(106.9 - 20 * math.log10(20) + 12, abs=0.02)
    assert adjacent["q"] == pytest.approx(1) and first["status"] == "ok"
    assert dab["usable_dbu"] == pytest.approx(106.9 - 20 * math.log10(30) + 15, abs=0.02)
    untyped = rows_of(free_space(stations)["OUTPUT"])[0]
    assert untyped["q"] is None and "type a protection ratio" in untyped["status"]


def test_an_sfn_adds_within_the_guard_interval():
    """Over the first one's zone, the other's signal is 67 to 133 µs late."""

    def first(delay_us=0.0, sfn="A", **more):
        stations = [
            {"at": east(0), **DAB, "sfn": "A", "delay_us": 0.0},
            {"at": east(40), **DAB, "sfn": sfn, "delay_us": delay_us},
        ]
        return rows_of(free_space(stations, **more)["OUTPUT"])[0]

    strangers, together = first(sfn="B"), first()
    assert together["q"] == pytest.approx(1) and together["usable_dbu"] == pytest.approx(86.9)
    # 1/r² + 1/(distance to the other)² = 1/10², on a fine grid.
    x, y = np.mgrid[-12:12:0.02, -12:12:0.02] + 0.01
    summed_km2 = (1 / (x**2 + y**2) + 1 / ((x - 40) ** 2 + y**2) >= 0.01).sum() * 0.02**2
    assert together["area_km2"] == pytest.approx(summed_km2, rel=0.005)
    for echo in (first(GUARD_US=60), first(delay_us=200.0), first(delay_us=-400.0)):
        assert echo["area_km2"] == pytest.approx(strangers["area_km2"], rel=0.002)
    assert first(delay_us=-100.0, GUARD_US=60)["q"] == pytest.approx(1)


@pytest.mark.parametrize(("rise_db", "harmed"), [(0.45, 0), (0.55, 1)])
def test_the_half_decibel_rule(rise_db, harmed):
    """A new station on the interferer's own site adds the same share all round."""
    new = {"at": east(40), **DAB, "erp_kw": 10 ** (rise_db / 10) - 1, "proposed": 1}
    stations = [{"at": east(0), **DAB}, {"at": east(40), **DAB}, new]
    result = free_space(stations, SUMMATION=1, IMPACT="TEMPORARY_OUTPUT")
    row, other = rows_of(result["IMPACT"])
    assert row["rise_db"] == pytest.approx(rise_db, abs=0.002) and row["accepted"] == 1 - harmed
    assert row["new_km2"] < row["old_km2"] and row["other_id"] == 3
    assert not other["accepted"] and result["HARMED"] == 1 + harmed


def test_an_impact_is_of_one_place():
    """A strong interferer in the west sets the worst Eu, and the proposal in the east the rise."""
    stations = [{"at": east(0), **DAB}, {"at": east(25, 270), **DAB}]
    stations.append({"at": east(20), **DAB, "erp_kw": 0.1, "proposed": 1})
    row = rows_of(free_space(stations, SUMMATION=1, IMPACT="TEMPORARY_OUTPUT")["IMPACT"])[0]
    old_dbu, added_dbu = 121.9 - 20 * math.log10(35), 111.9 - 20 * math.log10(10)
    new_dbu = 10 * math.log10(10 ** (old_dbu / 10) + 10 ** (added_dbu / 10))
    assert (row["old_dbu"], row["new_dbu"]) == pytest.approx((old_dbu, new_dbu), abs=0.02)
    assert row["old_dbu"] + row["rise_db"] == pytest.approx(row["new_dbu"], abs=1e-9)
    assert (row["test_lon"], row["test_lat"]) == pytest.approx(east(10), abs=0.001)


@pytest.mark.parametrize(("gain_db", "harmed"), [(-3, 0), (0, 0), (0.4, 0), (0.6, 1)])
def test_a_change_is_held_against_the_station_as_it_was(gain_db, harmed):
    old = {"at": east(40), "id": 2, **DAB}
    change = old | {"id": 3, "erp_kw": 10 ** (gain_db / 10), "proposed": 1, "replaces": 2}
    stations = [{"at": east(0), "id": 1, **DAB}, old, change]
    result = free_space(stations, IMPACT="TEMPORARY_OUTPUT")
    victim, replaced = rows_of(result["IMPACT"])
    assert victim["rise_db"] == pytest.approx(max(gain_db, -1.02), abs=0.01)  # Emin is the floor
    assert result["HARMED"] == harmed and replaced["accepted"] is None
    zones = rows_of(result["OUTPUT"])
    assert zones[1]["area_km2"] is None and "replaces it" in zones[1]["status"]
    assert zones[2]["worst_id"] == "1"
    stations[2] = change | {"replaces": 7}
    assert "no existing station has that id" in refusal("interference", INPUT=layer(stations))


def test_ground_beyond_a_known_radius_is_not_lost():
    """The proposal stands between the known radius and the contour, and spoils only that ring."""
    stations = [{"at": east(0), **DAB, "radius_km": 5.0}]
    stations.append({"at": east(6.5), **DAB, "erp_kw": 1e-5, "proposed": 1})
    assert free_space(stations)["HARMED"] == 0


def test_the_report_leads_with_the_verdict(tmp_path):
    stations = [
        {"at": east(0), "name": "<i>Old</i>", **DAB},
        {"at": east(40), **DAB, "proposed": 1},
    ]
    free_space(stations, REPORT=str(tmp_path / "r.html"))
    page = (tmp_path / "r.html").read_text()
    assert '</h1>\n<p class="refused">The proposal is not acceptable.' in page
    assert "<i>" not in page and page.count("&lt;i&gt;Old") >= 4 and "Czechia" in page
    assert ">86.90<" in page and ">92.36<" in page and ">5.46<" in page


def test_pairs_found_in_blocks_are_those_found_at_once(monkeypatch):
    from radiozones.algorithms.engine.interference import pairs

    stations = layer(
        [{"at": (15 + n / 4, 50), **FM, "freq_mhz": 100 + n % 3 / 10} for n in range(6)]
    )
    at_once = run_rows("interference", INPUT=stations)
    monkeypatch.setattr(pairs, "_AT_ONCE", 7)
    for whole, pieced in paired(at_once, run_rows("interference", INPUT=stations)):
        assert (whole["q"], whole["usable_dbu"]) == (pieced["q"], pieced["usable_dbu"])


def test_skipping_far_pairs_changes_nothing():
    rng, log = np.random.default_rng(3), Log()
    stations = layer(
        [
            {"at": at, **FM, "freq_mhz": 100 + int(rng.integers(8)) / 10, "erp_kw": float(erp_kw)}
            for at, erp_kw in zip(rng.uniform([5, 45], [25, 55], (60, 2)), rng.uniform(0, 1, 60))
        ]
    )
    some = run_rows("interference", INPUT=stations, log=log)
    in_band, computed = (
        int(word[:-1])
        for word in next(line for line in log.lines if "Pairs of stations close" in line).split()
        if word[0].isdigit()
    )
    assert computed < 0.7 * in_band
    for pruned, full in paired(some, run_rows("interference", INPUT=stations, ALL_PAIRS=True)):
        for key, within in (("usable_dbu", 1e-3), ("rho", 1e-4), ("q", 1e-4)):
            assert pruned[key] == pytest.approx(full[key], abs=within)


def test_the_margin_ends_with_the_terrain(tmp_path):
    dem = Dem.flat(15, 50, size=(300, 500)).write(tmp_path / "a.tif")
    stations = [{"at": east(km), **DAB, "sfn": "A", "emin_dbu": 80.0} for km in (0, 3)]
    result = run(
        "interference", INPUT=layer(stations), DEM=dem, MODEL=2, MARGIN=str(tmp_path / "m.tif")
    )
    margin_db = sampled(result["MARGIN"], *np.transpose([east(8), east(10)]))
    assert margin_db[0] > 0 and np.isnan(margin_db[1])
    assert "terrain is missing" in rows_of(result["OUTPUT"])[0]["status"]


@pytest.mark.parametrize(("km", "freq_mhz", "erp_kw"), [(84, 100.3, 0.1), (45, 100.0, 0.003)])
def test_harm_between_the_test_points_and_inside_the_zone(km, freq_mhz, erp_kw):
    new = {"freq_mhz": freq_mhz, "erp_kw": erp_kw, "mast_m": 30.0, "heff_m": 30.0, "proposed": 1}
    old = {"at": east(0), **FM, "erp_kw": 100.0, "heff_m": 300.0}
    assert run("interference", INPUT=layer([old, {"at": east(km, 95), **FM, **new}]))["HARMED"] == 1


def test_what_was_not_judged_is_not_accepted():
    old, new = {"at": east(0), **DAB}, {"at": east(10), **DAB, "proposed": 1}
    message = refusal("interference", INPUT=layer([old, {**new, "erp_kw": None}]))
    assert "proposed station cannot be judged" in message
    result = free_space([old, {**new, "service": "dvbt"}], IMPACT="TEMPORARY_OUTPUT")
    (row,) = rows_of(result["IMPACT"])
    assert row["accepted"] is None and "no protection ratio" in row["status"]


@pytest.mark.parametrize("name", ["interference", "coordinationzones"])
def test_a_margin_for_locations_never_weakens_an_interferer(name, plain_at_100_m):
    given = {"INPUT": layer([{"at": east(0), **FM}]), "DEM": plain_at_100_m, "MODEL": 2}
    assert "LOCATION_PCT" in refusal(name, LOCATION_PCT=95, **given)


def test_a_known_radius_past_the_models_own(plain_at_100_m):
    weak = {**FM, "erp_kw": 1e-4, "mast_m": 20.0}
    stations = [{"at": east(0), **weak, "radius_km": 20.0}]
    stations.append({"at": east(30), **weak, "erp_kw": 1e-7, "freq_mhz": 100.4})
    given = {"DEM": plain_at_100_m, "MODEL": 2, "ALL_PAIRS": True}
    assert run_rows("interference", INPUT=layer(stations), **given)[0]["q"] == pytest.approx(1)


def test_an_sfn_as_registers_spell_it_and_a_station_that_only_receives():
    first = {"at": east(0), **DAB, "sfn": "A", "freq_mhz": 225.648}
    for other in ({"sfn": "a", "freq_mhz": 225.65}, {"sfn": "B", "receive": 1}):
        rows = rows_of(free_space([first, {**first, "at": east(30), **other}])["OUTPUT"])
        assert rows[0]["q"] == pytest.approx(1)


def test_a_zone_that_is_wiped_out_serves_nobody():
    zones = free_space([{"at": east(0), **DAB}, {"at": east(0), **DAB, "erp_kw": 100.0}])["OUTPUT"]
    rows = run_rows("populationcoverage", INPUT=zones, POPULATION=layer([{"at": east(1)}]))
    assert [row["people"] for row in rows] == [0, 1]


@pytest.mark.parametrize("mode", [0, 2], ids=["single message", "mobile"])
def test_longley_rice_needs_a_mode_with_a_share_of_the_time_alone(plain_at_100_m, mode):
    stations = layer([{"at": east(km), **FM} for km in (0, 20)])
    given = {"DEM": plain_at_100_m, "MODEL": 6, "ITM_VARIABILITY": mode}
    assert "'Broadcast'" in refusal("interference", INPUT=stations, **given)
