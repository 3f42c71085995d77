"""The examination of an application: by hand in free space, and against 'Interference'."""

import math
import re
import zlib

import numpy as np
import pytest
from qgis.core import QgsVectorLayer
from support.checks import paired
from support.examining import (
    ATTENUATIONS,
    as_station,
    examine,
    harmed,
    impact,
    raised,
    restricted,
)
from support.free_space import DAB, FREE_SPACE, RATIO, east
from support.geometry import rectangle, wkt
from support.layers import FM, NAME, Log, layer, refusal, rows_of, run, run_rows
from support.terrain import Dem

OLD = {"at": east(0), "id": 1, "name": "Old", **DAB}
NEW = {"at": east(40), "id": 2, "name": "New", **DAB}
FM_OLD = {"at": east(0), "id": 1, "name": "Old", **FM}
FM_NEW = {"at": east(70), "id": 2, "name": "New", **FM}


def nuisance_dbu(km):
    return 106.9 - 20 * math.log10(km) + 15


@pytest.mark.parametrize(
    ("km", "summation", "tolerated_dbu"),
    [
        (40, 0, 87.4),
        (100, 1, 87.4),
        (100, 2, 86.9 + 10 * math.log10(10**0.05 - 1)),
    ],
)
def test_the_highest_erp(km, summation, tolerated_dbu):
    result = examine([OLD], NEW | {"at": east(km)}, SUMMATION=summation, **FREE_SPACE)
    (row,), gain_db = result["OUTPUT"], tolerated_dbu - nuisance_dbu(km - 10)
    assert row["max_erp_dbw"] == pytest.approx(30 + gain_db, abs=0.02)
    assert row["accepted"] == result["ACCEPTED"] == 1 - result["REFUSED"] == (gain_db > 0)
    assert (row["id"], row["rank"], row["limited_by"]) == (2, 1, "Old")


def test_a_station_too_far_for_the_requested_erp_still_limits_a_higher_one():
    weak = NEW | {"at": east(200), "erp_kw": 1e-6}
    (row,) = examine([OLD], weak, **FREE_SPACE)["OUTPUT"]
    assert row["max_erp_dbw"] == pytest.approx(30 + 87.4 - nuisance_dbu(190), abs=0.02)


def test_what_is_lost_and_served():
    """Each keeps a circle of Apollonius. One village lies in it, and one beyond."""
    villages = [(2, 50), (9, 700), (38, 9), (31, 4000)]
    people = layer([{"at": east(km), "population": count} for km, count in villages])
    result = examine([OLD], NEW, POPULATION=people, **FREE_SPACE)
    (row,), (lost,), (zone,) = result["OUTPUT"], result["LOST"], result["ZONES"]
    kept_km2 = math.pi * (40 * RATIO / (RATIO**2 - 1)) ** 2
    assert row["area_km2"] == pytest.approx(kept_km2, rel=0.005) == zone["area_km2"]
    assert lost["area_km2"] == pytest.approx(100 * math.pi - kept_km2, rel=0.01)
    assert (lost["id"], lost["other_id"], lost["people"], row["people"]) == (1, 2, 700, 9)
    assert row["usable_dbu"] == pytest.approx(nuisance_dbu(30), abs=0.02)
    assert row["rise_db"] == pytest.approx(nuisance_dbu(30) - 86.9, abs=0.02)


def test_the_rows_of_test_points_add_up():
    register = [OLD, OLD | {"at": east(70, 270), "id": 3, "name": "West"}]
    rows = examine(register, NEW, SUMMATION=1, **FREE_SPACE)["TEST_POINTS"]
    assert len(rows) == 2 * 37 and sum(row["worst"] for row in rows) == 2
    for row in rows:
        assert row["old_dbu"] + row["rise_db"] == pytest.approx(row["new_dbu"], abs=1e-9)
        assert row["accepted"] == (row["rise_db"] <= 0.5)
    (north,) = (r for r in rows if (r["id"], r["azimuth"], r["worst"]) == (1, 0, 0))
    both_dbu = [nuisance_dbu(math.hypot(km, 10)) for km in (70, 40)]
    assert north["nuis_dbu"] == pytest.approx(both_dbu[1], abs=0.02)
    assert north["old_dbu"] == pytest.approx(86.9, abs=0.001) and both_dbu[0] < 86.9
    summed_dbu = 10 * math.log10(sum(10 ** (dbu / 10) for dbu in both_dbu))
    assert north["new_dbu"] == pytest.approx(summed_dbu, abs=0.02)


def test_the_permissible_station_is_examined_again_and_notified(tmp_path):
    (limits,) = examine([FM_OLD], FM_NEW | {"pol": "V"})["LIMITS"]
    assert limits["att_090"] == 0 and limits["att_270"] > 10 and limits["erp_dbw"] == 30
    (again,) = examine([FM_OLD], as_station(limits))["OUTPUT"]
    assert again["accepted"] == 1 and 30 <= again["max_erp_dbw"] < 30.1
    notice = str(tmp_path / "notice.txt")
    run("exportnotices", INPUT=layer([as_station(limits)]), OUTPUT=notice)
    (imported,) = run_rows("importstations", FILE=notice)
    assert [imported[name] for name in ATTENUATIONS] == [limits[name] for name in ATTENUATIONS]


@pytest.mark.parametrize("antenna", [{"beam_deg": 120.0, "azimuth": 250.0}, {"pattern": "a.msi"}])
def test_limits_keep_to_the_proposals_own_antenna(antenna, tmp_path):
    cuts = [f"{deg} {min(abs(deg - 270) / 9, 20):.2f}" for deg in range(360)]
    tilted = [f"{deg} {min(abs(deg - 3), abs(deg - 363), 30):.2f}" for deg in range(360)]
    (tmp_path / "a.msi").write_text("\n".join(["HORIZONTAL 360", *cuts, "VERTICAL 360", *tilted]))
    given, proposal = {"PATTERN_FOLDER": str(tmp_path)}, FM_NEW | {"azimuth": 0.0} | antenna
    result = examine([FM_OLD], proposal, **given)
    most_dbw, limits = result["OUTPUT"][0]["max_erp_dbw"], as_station(result["LIMITS"][0])
    assert not harmed([FM_OLD], proposal | {"erp_dbw": most_dbw}, **given)
    assert harmed([FM_OLD], proposal | {"erp_dbw": most_dbw + 0.02}, **given)
    assert not harmed([FM_OLD], limits) and harmed([FM_OLD], raised(limits, "att_270"))
    assert limits["erp_dbw"] - limits["att_070"] <= 30 - 19.9 and not {*antenna} & {*limits}


@pytest.mark.parametrize("seed", range(6))
def test_joining_an_sfn_agrees_with_interference(seed):
    """Static delays put the signals in and out of each other's guard interval."""
    rng = np.random.default_rng(seed)
    sites = zip(rng.uniform(0, 45, 4), rng.uniform(0, 360, 4), rng.uniform(-170, 170, 4))
    *register, proposal = (
        {"at": east(km, azimuth), "id": number, **DAB, "sfn": "A", "delay_us": float(delay_us)}
        for number, (km, azimuth, delay_us) in enumerate(sites)
    )
    if seed % 3 == 2:
        proposal = register[0] | {"id": 9, "replaces": "0"}
    given = FREE_SPACE | {"SUMMATION": seed % 2}
    result = examine(register, proposal, **given)
    (row,), impacts = result["OUTPUT"], impact(register, proposal, **given).values()
    assert row["rise_db"] == pytest.approx(max(i["rise_db"] or 0 for i in impacts), abs=0.002)
    assert row["n_harmed"] == sum(i["accepted"] == 0 for i in impacts)
    if (most_dbw := row["max_erp_dbw"]) is None:
        assert row["accepted"] and not harmed(register, proposal | {"erp_dbw": 60.0}, **given)
    else:
        assert not harmed(register, proposal | {"erp_dbw": most_dbw}, **given)
        assert harmed(register, proposal | {"erp_dbw": most_dbw + 0.02}, **given)
    assert not harmed(register, as_station(result["LIMITS"][0]), **given)


def test_a_scan_ranks_the_least_bad_where_no_channel_is_free():
    """The protection ratio falls with the offset, from 100 kHz on."""
    near = FM_NEW | {"at": east(42), "freq_mhz": None}
    result = examine([FM_OLD], near, CHANNELS="100.0-100.2")
    rows = result["OUTPUT"]
    assert [(row["rank"], row["freq_mhz"], row["accepted"]) for row in rows] == [
        (1, 100.2, 0),
        (2, 100.1, 0),
        (3, 100.0, 0),
    ]
    assert [row["freq_mhz"] for row in result["LIMITS"]] == [100.2] and result["REFUSED"] == 1
    for row in rows:
        (alone,) = examine([FM_OLD], as_station(row))["OUTPUT"]
        for name in ("max_erp_dbw", "rise_db", "usable_dbu", "area_km2"):
            assert alone[name] == pytest.approx(row[name], abs=1e-5)
        assert not any(name.endswith("_old") for name in alone)


def test_acceptable_channels_come_first_and_go_by_what_they_serve():
    weak = NEW | {"freq_mhz": None, "erp_kw": 0.01, "channels": "11A-11C"}
    register = [OLD | {"freq_mhz": 216.928}, OLD | {"id": 3, "at": east(47), "freq_mhz": 220.352}]
    result = examine(register, weak, DETAIL_COUNT=2, **FREE_SPACE)
    verdicts = [(row["freq_mhz"], row["accepted"]) for row in result["OUTPUT"]]
    assert verdicts == [(218.64, 1), (216.928, 1), (220.352, 0)] and len(result["LIMITS"]) == 2


def test_a_clicked_point_takes_the_registers_service_and_leaves_its_values_alone():
    lon, lat = east(70)
    clicked = {"POINT": f"{lon},{lat}", "NEW_ERP_KW": 1, "NEW_MAST_M": 150}
    register = [FM_OLD, FM_OLD | {"id": 7, "name": "Mute", "erp_kw": None, "freq_mhz": 100.3}]
    result = examine(register, CHANNELS="100.0", NEW_NAME=NAME, log=(log := Log()), **clicked)
    (row,), (from_layer,) = result["OUTPUT"], examine(register, FM_NEW)["OUTPUT"]
    assert (row["id"], row["name"], row["max_erp_dbw"]) == (8, NAME, from_layer["max_erp_dbw"])
    assert "'Mute' (7): it has no power" in log
    (limits,) = result["LIMITS"]
    assert limits["service"] == "fm" and not harmed(register, as_station(limits))
    for given in ({}, clicked | {"PROPOSED": layer([FM_NEW])}):
        assert "Give either" in refusal("examinestation", INPUT=layer(register), **given)


@pytest.mark.parametrize(
    "marks", [{"id": 9, "name": "Renamed", "replaces": "2"}, {}, {"name": "Renamed"}]
)
def test_a_change_is_held_against_the_station_as_it_is(marks):
    """That already raises Eu far above Emin, and may add 0.5 dB to it."""
    result = examine([OLD, NEW], NEW | marks, log=(log := Log()), **FREE_SPACE)
    (row,), (limits,) = result["OUTPUT"], result["LIMITS"]
    assert (row["accepted"], row["rise_db"]) == (1, 0) and "same id" not in row["status"]
    assert row["max_erp_dbw"] == pytest.approx(30.5, abs=0.011) and limits["replaces"] == "2"
    assert "It is a modification of 'New'" in log and row["worst"] == "Old"


def test_an_id_that_clashes_is_no_change():
    (row,) = examine([OLD], NEW | {"id": 1}, **FREE_SPACE)["OUTPUT"]
    assert row["accepted"] == 0 and "'Old' has the same id" in row["status"]
    unnumbered = ({**station, "id": None} for station in (OLD, NEW))
    register, proposal = ({k: v for k, v in s.items() if v is not None} for s in unnumbered)
    assert "same id" not in examine([register], proposal, **FREE_SPACE)["OUTPUT"][0]["status"]
    given = {"INPUT": layer([OLD]), "PROPOSED": layer([NEW | {"replaces": "5"}])}
    assert "no existing station has that id" in refusal("examinestation", **given)


def test_an_empty_register_limits_nothing(tmp_path):
    empty, log = QgsVectorLayer("Point?crs=EPSG:4326", "register", "memory"), Log()
    result = examine(empty, NEW, log=log, REPORT=str(tmp_path / "r.html"), **FREE_SPACE)
    (row,) = result["OUTPUT"]
    assert (row["accepted"], row["max_erp_dbw"], row["rise_db"]) == (1, None, 0)
    assert row["area_km2"] == pytest.approx(100 * math.pi, rel=0.005) and not result["LOST"]
    assert "The register has no stations" in log
    assert "The register has no stations" in (tmp_path / "r.html").read_text()


def test_proposals_that_cannot_be_examined_say_why(tmp_path):
    dem = [Dem.flat(15, 50, cell=(1 / 120, 1 / 120), size=(100, 300)).write(tmp_path / "d.tif")]
    good, powerless = FM_NEW | {"at": east(20), "heff_m": None}, FM_NEW | {"id": 3, "erp_kw": None}
    astray = good | {"id": 4, "at": (25, 50)}
    result = examine([FM_OLD], good, powerless | {"at": east(20)}, astray, DEM=dem)
    rows = {row["id"]: row for row in result["OUTPUT"]}
    assert "it has no power" in rows[3]["status"] and "terrain" in rows[4]["status"]
    assert [rows[n]["accepted"] for n in (2, 3, 4)] == [0, None, None] and result["FAILED"] == 2
    receiver = FM_NEW | {"receive": 1}
    for proposal, cause in (
        (powerless, "it has no power"),
        (astray, "terrain"),
        (receiver, "only receives"),
    ):
        given = {"INPUT": layer([FM_OLD]), "PROPOSED": layer([proposal]), "DEM": dem}
        assert cause in refusal(
            "examinestation", **given | {"DEM": dem if proposal is astray else None}
        )
    given = {"INPUT": layer([FM_OLD]), "PROPOSED": layer([FM_NEW]), "CHANNELS": "21-48"}
    assert "which is not a valid channel" in refusal("examinestation", **given)


@pytest.mark.parametrize(
    "neighbour", [{"erp_kw": None}, {"service": "land_mobile", "emin_dbu": 30.0}]
)
def test_a_neighbour_that_cannot_be_judged_holds_up_the_verdict(neighbour):
    register = [FM_OLD | {"freq_mhz": 90.0}, FM_OLD | {"id": 5, "name": "Odd"} | neighbour]
    result = examine(register, FM_NEW, CHANNELS="100.0,104.0")
    free, doubted = result["OUTPUT"]
    assert (free["freq_mhz"], free["accepted"], doubted["accepted"]) == (104, 1, None)
    assert "it may interfere with 'Odd'" in doubted["status"] and "Odd" not in free["status"]


@pytest.mark.parametrize("freq_mhz", [None, 1000.0, 100_000.0])
def test_a_neighbour_whose_frequency_is_unknown_or_impossible_may_be_on_any(freq_mhz, tmp_path):
    register = [
        FM_OLD | {"freq_mhz": 90.0},
        FM_OLD | {"id": 5, "name": "Odd", "freq_mhz": freq_mhz},
    ]
    (row,) = examine(register, FM_NEW, REPORT=str(tmp_path / "r.html"))["OUTPUT"]
    assert row["accepted"] is None and "it may interfere with 'Odd'" in row["status"]
    assert "the acceptable ERP may be lower" in (tmp_path / "r.html").read_text()


def test_a_pending_row_is_no_baseline_for_itself():
    pending = NEW | {"proposed": 1}
    (row,) = examine([OLD, pending], pending, **FREE_SPACE)["OUTPUT"]
    assert row["max_erp_dbw"] == pytest.approx(30 + 87.4 - nuisance_dbu(30), abs=0.02)


def test_an_earlier_change_takes_the_place_of_its_station():
    change = OLD | {"erp_kw": 0.25, "proposed": 1, "replaces": "1"}
    (row,) = examine([OLD, change], NEW, **FREE_SPACE)["OUTPUT"]
    # Its zone is now 5 km.
    assert row["max_erp_dbw"] == pytest.approx(30 + 87.4 - nuisance_dbu(35), abs=0.02)


def test_a_station_that_is_listed_twice_holds_up_the_verdict():
    (row,) = examine([OLD, OLD | {"id": 3}], NEW | {"at": east(100)}, **FREE_SPACE)["OUTPUT"]
    assert row["accepted"] is None and "it may interfere with 'Old'" in row["status"]


def test_feature_ids_and_other_programmes_make_no_change():
    old, new = ({k: v for k, v in s.items() if k != "id"} for s in (OLD, NEW | {"name": "Old"}))
    assert examine([old], new, **FREE_SPACE)["OUTPUT"][0]["accepted"] == 0
    plan = [FM_OLD | {"programme": 1}, FM_OLD | {"programme": 2, "freq_mhz": 104.0}]
    third = FM_OLD | {"programme": 3, "freq_mhz": 100.1}
    for proposal, accepted in ((plan[1], 1), (plan[1] | {"id": 5, "replaces": "1"}, 1), (third, 0)):
        assert examine(plan, proposal)["OUTPUT"][0]["accepted"] == accepted


@pytest.mark.parametrize(
    ("channels", "expected_mhz"),
    [("100.05", [100.05]), ("100", [100]), ("1001, 99.95", [99.95, 100.1]), ("107 - 108", None)],
)
def test_a_typed_frequency_is_examined_as_it_is(channels, expected_mhz):
    given = {"INPUT": layer([FM_OLD]), "PROPOSED": layer([FM_NEW]), "CHANNELS": channels}
    found_mhz = sorted(row["freq_mhz"] for row in run_rows("examinestation", **given))
    assert found_mhz == pytest.approx(expected_mhz or np.arange(1070, 1081) / 10)


def test_the_parties_are_those_of_the_coordination_zone_that_are_near_in_frequency():
    lands = [("Home", rectangle(13, 48, 16.5, 52)), ("Abroad", rectangle(16.5, 48, 19, 52))]
    borders = layer([{"at": wkt(ring), "name": name} for name, ring in lands], "Polygon")
    register = [FM_OLD, FM_OLD | {"id": 3, "name": "Far off", "freq_mhz": 90.5}]
    rows = examine(register, FM_NEW, BORDERS=borders, SURROUNDINGS=2)["AFFECTED"]
    assert [(row["affected"], row["accepted"]) for row in rows] == [("Abroad", None), ("Old", 0)]
    given = {"INPUT": layer([FM_NEW]), "BORDERS": borders, "OTHERS": layer([FM_OLD])}
    expected = run("coordinationzones", AFFECTED="TEMPORARY_OUTPUT", **given)["AFFECTED"]
    for row, other in paired(rows, rows_of(expected)):
        for name in ("affected", "dist_km", "field_dbu", "margin_db"):
            assert row[name] == pytest.approx(other[name], abs=0.002)


def test_the_report_has_its_parts_in_order_and_names_stay_text(tmp_path):
    old, new = FM_OLD | {"name": "<script>a</script>"}, FM_NEW | {"name": "</svg><b>&"}
    examine([old], new, CHANNELS="100.0-100.1", REPORT=str(tmp_path / "r.html"))
    page = (tmp_path / "r.html").read_text()
    assert '</h1>\n<p class="refused">&#x27;&lt;/svg&gt;&lt;b&gt;&amp;&#x27; is not acc' in page
    assert "<script>" not in page and page.count("<svg") == page.count("</svg>") == 4
    assert re.findall("<h2>(.*)</h2>", page) == [
        *("The proposed station", "Frequency scan", "Permissible ERP by azimuth", "Map"),
        *(
            "Existing stations",
            "Test points",
            "Countries to coordinate with",
            "How it was computed",
        ),
    ]


def test_the_report_as_a_pdf(tmp_path):
    """Its figures are drawn as vectors, so the colour of the lost ground is in its pages."""
    examine([FM_OLD], FM_NEW | {"name": NAME}, REPORT=str(tmp_path / "r.pdf"))
    data = (tmp_path / "r.pdf").read_bytes()
    assert data.startswith(b"%PDF") and 3 <= len(re.findall(rb"/Type /Page\b", data)) <= 6
    streams = re.findall(rb"stream\n(x.*?)endstream", data, re.DOTALL)
    drawn = b"".join(zlib.decompressobj().decompress(stream) for stream in streams)
    assert re.search(rb"0\.7764\d* 0\.1568\d* 0\.1568\d* scn", drawn)


def test_too_many_examinations_are_refused():
    proposals = layer([FM_NEW | {"id": number, "freq_mhz": None} for number in range(13)])
    assert "2500" in refusal("examinestation", INPUT=layer([FM_OLD]), PROPOSED=proposals)


def test_every_restricted_azimuth_is_needed():
    (row,) = examine([OLD], NEW, **FREE_SPACE)["LIMITS"]
    limits = as_station(row)
    names = restricted(limits, np.full(36, 30.0))
    # The zone fills 14.5° on each side of the west.
    assert names == ["att_250", "att_260", "att_270", "att_280", "att_290"]
    assert not harmed([OLD], limits, **FREE_SPACE)
    assert all(harmed([OLD], raised(limits, name), **FREE_SPACE) for name in names)
