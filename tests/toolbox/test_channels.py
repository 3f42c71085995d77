"""From stations to a frequency plan, as a planner would go."""

import numpy as np
import pytest
from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings, QgsRectangle
from qgis.PyQt.QtCore import QSize
from support.layers import FM, Log, layer, refusal, rows_of, run, run_rows
from support.terrain import GEOD

from radiozones.algorithms.layers.styles import channel_styles

# In free space each has a zone of 10 km.
NEAR = {"erp_kw": 1.0, "mast_m": 150.0, "heff_m": 150.0, "emin_dbu": 86.9}
DVBT = {"service": "dvbt", "erp_kw": 1.0, "mast_m": 100.0, "heff_m": 100.0}


def east(km):
    return GEOD.fwd(15, 50, 90, 1000 * km)[:2]


def pair(service, km, other=None, **more):
    """With the bare protection ratios, unless a share of locations is given."""
    alike = {"service": service, **NEAR}
    stations = layer([{"at": east(0), **alike}, {"at": east(km), **alike, **(other or {})}])
    given = {"INPUT": stations, "MODEL": 5, "PROTECTED_PCT": 50, **more}
    return run_rows("channelconstraints", may_be_empty=True, **given)


def table(rows):
    return layer(rows, "None", name="rules")


def scattered(count, seed=1, size_deg=2, **fields):
    places = np.random.default_rng(seed).uniform(0, size_deg, (count, 2)) * [1.5, 1] + [14, 49]
    return [{"at": at, "id": i + 1, "name": f"S{i + 1}", **fields} for i, at in enumerate(places)]


def test_influence_by_hand():
    """DAB needs 15 dB, so the other station must be 5.62 times as far as its own."""
    ratio = 10 ** (15 / 20)
    (row,) = pair("dab", 50)
    assert row["influence"] == pytest.approx(1 - 50 / (1 + ratio) / 10, abs=0.002)
    assert (row["id_a"], row["id_b"], row["min_sep"], row["cause"]) == (1, 2, 1, "co-channel")
    assert pair("dab", 66) and not pair("dab", 66.5)
    assert pair("dab", 60.7, TOLERANCE=0.08) and not pair("dab", 61.2, TOLERANCE=0.08)
    (row,) = pair("dab", 70, {"erp_kw": 4.0, "emin_dbu": 92.92})
    assert row["influence"] == pytest.approx(1 - 70 / (1 + 2 * ratio) / 10, abs=0.002)


def test_the_far_side_of_a_zone_is_the_worse_with_a_rooftop_antenna():
    """DVB-T needs 20 dB; between the stations the antenna gives 16 of them, behind them none."""
    assert pair("dvbt", 89.5) and not pair("dvbt", 90.5)
    assert pair("dvbt", 25.7, BEHIND=False) and not pair("dvbt", 26, BEHIND=False)
    assert pair("dvbt", 109.5, BASIS=1) and not pair("dvbt", 110.5, BASIS=1)


@pytest.mark.parametrize(("service", "needed_db"), [("dvbt", 20 + 12.794), ("dab", 15 + 18.095)])
def test_digital_services_are_protected_at_their_share_of_locations(service, needed_db):
    """The interferer must be 10^(needed / 20) times 10 km from the worst point of the edge.

    That is the near side for DAB, and the far side for the rooftop antenna of DVB-T.
    """
    km = 10 * (10 ** (needed_db / 20) + (1 if service == "dab" else -1))
    assert pair(service, km - 1, PROTECTED_PCT=None)
    assert not pair(service, km + 1, PROTECTED_PCT=None)


def test_the_fm_curve_sets_the_separation():
    """Behind a station the room is 20 log(1 + d / 10), against 45, 33, 7, -7 and -20 dB."""
    for km, separation in ((800, 1), (100, 2), (12, 3)):
        assert pair("fm", km, OSCILLATOR=False)[0]["min_sep"] == separation
    assert pair("fm", 0)[0]["min_sep"] == 8 and pair("fm", 0, COSITE_SEP=18)[0]["min_sep"] == 18
    steps = {
        row["chan_b"] - row["chan_a"] for row in pair("fm", 19) if row["cause"] == "oscillator"
    }
    assert steps == {106, 107, 108, -106, -107, -108} and len(pair("fm", 21)) == 1


def test_analogue_taboos_on_one_site():
    rows = pair("tv", 0.2, RASTER=4, SYSTEM="D/K")
    forbidden = {
        (row["chan_a"] + step, row["chan_b"] + step)
        for row in rows
        for step in range(row["pairs"] or 0)
    }
    assert {(21, 22), (21, 25), (21, 30), (30, 21), (60, 69), (1, 4), (2, 5), (6, 10)} <= forbidden
    assert not {(5, 6), (2, 3), (21, 23), (12, 21)} & forbidden and rows[0]["min_sep"] == 1
    assert {row["cause"] for row in rows} == {"co-channel", "adjacent", "oscillator", "image"}


def test_given_distances_need_no_model():
    stations = layer(
        [{"at": east(km), "coord_km": own} for km, own in ((0, 50), (10, 5), (70, 65))]
    )
    rows = run_rows("channelconstraints", INPUT=stations, BASIS=2, ADJACENT_KM=12)
    assert [(r["id_a"], r["id_b"], r["min_sep"]) for r in rows] == [(1, 2, 2), (2, 3, 1)]
    result = run("assignchannels", INPUT=stations, BASIS=2, CHANNELS="1-9", OBJECTIVE=2)
    assert (result["ORDER"], result["BOUND"], result["ASSIGNED"]) == (2, 2, 3)


@pytest.mark.parametrize(("service", "raster"), [("tv", 4), ("dvbt", 0), ("fm", 0), ("dab", 7)])
def test_the_chain_through_files(service, raster, tmp_path):
    stations = scattered(14, **DVBT | {"service": service}, demand=2)
    given = {
        "INPUT": layer([{**own, "fid": own["id"]} for own in stations]),
        "RASTER": raster,
    }
    rules, plan = str(tmp_path / "rules.shp"), str(tmp_path / "plan.gpkg")
    run("channelconstraints", OUTPUT=rules, **given)
    given |= {"METHOD": 3, "PICK": 1}
    result = run("assignchannels", CONSTRAINTS=rules, OUTPUT=plan, **given)
    channels = [row["channel"] for row in rows_of(plan)]
    assert result["ASSIGNED"] == 28 and len(set(channels)) > 3
    assert channels == [row["channel"] for row in run_rows("assignchannels", **given)]
    for more in ({}, {"CONSTRAINTS": rules}):
        log = Log()
        assert run("checkplan", INPUT=plan, RASTER=raster, log=log, **more)["VIOLATIONS"] == 0
        assert not any("Station" in text or "Layer" in text for text in log.warnings)
    again = run_rows("assignchannels", **given | {"INPUT": plan})
    assert [row["channel"] for row in again] == channels
    assert run("interference", INPUT=plan)["MEAN_Q"] > 0.9


def test_the_best_method_spreads_out_where_there_is_room():
    stations = layer(scattered(12, size_deg=3, **DVBT))
    q = [
        run("interference", INPUT=run("assignchannels", INPUT=stations, METHOD=own)["OUTPUT"])[
            "RHO"
        ]
        for own in (0, 1)
    ]
    assert q[0] > 0.9 > q[1]


def test_the_best_method_leaves_adjacent_channels_free_where_there_is_room():
    """Twelve FM stations fit 500 kHz apart, where no protection ratio applies."""
    stations = layer(scattered(12, size_deg=0.6, **{**FM, "erp_kw": 0.002}))
    plan = run("assignchannels", INPUT=stations)["OUTPUT"]
    assert run("interference", INPUT=plan)["MEAN_Q"] == 1


def test_offsets_and_polarisations_meet_more_requests():
    given = {
        "INPUT": layer(scattered(24, size_deg=3, **DVBT | {"service": "tv"})),
        "CHANNELS": "21",
    }
    met = []
    for more in ({}, {"CHOOSE_OFFSET": True}, {"CHOOSE_OFFSET": True, "CHOOSE_POL": True}):
        result = run("assignchannels", TIME_LIMIT_S=600, **given, **more)
        assert run("checkplan", INPUT=result["OUTPUT"])["VIOLATIONS"] == 0
        met.append(result["ASSIGNED"])
    rows = [row for row in rows_of(result["OUTPUT"]) if row["channel"]]
    assert met[0] < met[1] < met[2]
    assert {row["offset12"] for row in rows} == {0, 8, -8} and {row["pol"] for row in rows} == {
        "H",
        "V",
    }


def on_channel_30(*rows):
    """Each is km to the east and a polarisation; those in no SFN are fixed."""
    tv = {"service": "tv", "erp_kw": 1.0, "mast_m": 150.0, "heff_m": 150.0, "channel": 30}
    return layer(
        [
            {"at": east(km), **tv, "pol": pol, "sfn": sfn, "fixed": int(not sfn)}
            for km, pol, sfn in rows
        ]
    )


def test_a_member_of_an_sfn_that_cannot_turn_still_takes_its_offset():
    stations = on_channel_30((0, "H", None), (90, "M", "A"), (-63, "H", "A"))
    found = run("assignchannels", INPUT=stations, CHANNELS="30", CHOOSE_OFFSET=1, CHOOSE_POL=1)
    assert found["ASSIGNED"] == 3 and rows_of(found["OUTPUT"])[1]["pol"] == "M"
    assert run("checkplan", INPUT=found["OUTPUT"])["VIOLATIONS"] == 0


def test_the_bound_allows_for_members_of_an_sfn_that_differ_in_polarisation():
    def stations(pol):
        return on_channel_30((0, "H", None), (100, pol, "A"), (900, "H", "A"), (1000, "V", None))

    assert run("checkplan", INPUT=stations("V"))["VIOLATIONS"] == 0
    assert run("assignchannels", INPUT=stations("H"), CHANNELS="30", CHOOSE_POL=1)["BOUND"] == 4


def test_existing_stations_stay_and_their_conflicts_are_named(tmp_path):
    old = {**DVBT, "fixed": 1}
    stations = [
        {"at": east(0), **old, "name": "<Old>", "freq_mhz": 474.166},
        {"at": east(20), **old, "name": "Twin", "channel": 21, "demand": 2},
        {"at": east(40), **DVBT, "name": "New", "channels": "21,22"},
        {"at": east(60), **old, "name": "Off", "channel": 7},
    ]
    log, report = Log(), tmp_path / "plan.html"
    given = {"CHANNELS": "21-23", "RASTER": 3, "REPORT": str(report), "METHOD": 1}
    first, twin, second, new, off = run_rows(
        "assignchannels", INPUT=layer(stations), log=log, **given
    )
    assert (first["channel"], first["freq_mhz"], twin["channel"], off["channel"]) == (
        21,
        474.166,
        21,
        7,
    )
    assert "'Twin' (2)" in first["status"] and "Conflicts among the existing" in log
    assert (second["channel"], second["freq_mhz"], second["fixed"], second["programme"]) == (
        23,
        490,
        0,
        2,
    )
    assert (
        new["channel"] is None
        and set(new["blockers"].split(", ")) == {"1", "2"}
        and "'<Old>' (1)" in new["status"]
    )
    assert "not a valid channel" in off["status"] and "are not protected" in log
    assert "&lt;Old&gt;" in report.read_text() and "<Old>" not in report.read_text()


def test_an_sfn_is_one_request():
    stations = scattered(6, size_deg=0.3, **DVBT, sfn="A")
    stations[0] |= {"channels": "25-30"}
    stations[1] |= {"channels": "21-25"}
    stations[5] |= {"sfn": ""}
    rows = run_rows("assignchannels", INPUT=layer(stations), OBJECTIVE=1)
    assert [row["channel"] for row in rows[:5]] == [25] * 5 and rows[5]["channel"] != 25
    stations[1] |= {"channels": "21"}
    assert (
        "all other stations of its SFN"
        in run_rows("assignchannels", INPUT=layer(stations))[2]["status"]
    )


def test_bad_input_is_named():
    stations = table(
        [{"id": "A", "name": "Alpha", "channels": "5"}, {"id": "B", "channels": "1-2"}]
    )
    given = {"INPUT": stations, "CONSTRAINTS": table([{"id_a": "A", "id_b": "B", "min_sep": 1}])}
    log = Log()
    assert run("assignchannels", CHANNELS="1-3", log=log, **given)["ASSIGNED"] == 1
    assert "'Alpha' (A): its list of channels is empty" in log
    assert "(CHANNELS) is empty" in refusal("assignchannels", CHANNELS=",", **given)
    bare = {**given, "INPUT": table([{"id": "A"}, {"id": "B"}])}
    assert "Station A: its list of channels is empty" in refusal("assignchannels", **bare)
    for row, cause in (
        ({"id_b": "Zed", "min_sep": 1}, "'Zed'"),
        ({"id_b": "B", "min_sep": 1.5}, "whole number"),
        ({"id_b": "B", "chan_a": 1}, "both chan_a and chan_b"),
    ):
        given["CONSTRAINTS"] = table([{"id_a": "A", **row}])
        assert cause in refusal("assignchannels", **given)
    assert "RASTER" in refusal("assignchannels", INPUT=layer([{"at": east(0), **NEAR}]))


def test_the_check_finds_each_kind_of_fault():
    rows = [{"id": i, "channel": own} for i, own in enumerate((1, 2, 5, 9, 9, 3))]
    rows += [
        {"id": 6, "channel": 4, "sfn": "N", "channels": "5"},
        {"id": 7, "channel": 5, "sfn": "N"},
    ]
    rules = [
        {"id_a": 0, "id_b": 1, "min_sep": 2},
        {"id_a": 1, "id_b": 2, "exact_sep": 2},
        {"id_a": 3, "id_b": 2, "chan_a": 8, "chan_b": 4, "pairs": 2},
        {"id_a": 4, "id_b": 5, "chan_a": 3, "chan_b": 9},
    ]
    found = run_rows("checkplan", INPUT=table(rows), CONSTRAINTS=table(rules))
    assert sorted((row["id_a"], row["id_b"], row["kind"]) for row in found) == [
        (0, 1, "min_sep"),
        (1, 2, "exact_sep"),
        (2, 3, "pair"),
        (6, 6, "not_allowed"),
        (6, 7, "sfn"),
    ]


def test_requests_in_order_of_arrival():
    """Co-channel DVB-T in free space needs 90 km."""
    own = {"service": "dvbt", **NEAR}
    places = {21: 50, 22: 200, 23: 100}
    existing = layer(
        [{"at": east(km), **own, "id": f"E{c}", "channel": c} for c, km in places.items()]
    )
    new = layer(
        [
            {
                "at": east(km),
                **own,
                "id": f"N{km}",
                "att_000": 0.0,
                "att_090": 0.0,
                "att_180": 0.0,
                "att_270": 0.0,
            }
            for km in (0, -30)
        ]
    )
    given = {"INPUT": existing, "REQUESTS": new, "CHANNELS": "21-24", "MODEL": 5}
    given["PROTECTED_PCT"] = 50
    rows = run_rows("findchannel", **given)
    assert [(row["channel"], row["rank"], row["blockers"]) for row in rows] == [
        *[(23, 1, ""), (22, 2, ""), (24, 3, ""), (21, None, "E21")],
        *[(22, 1, ""), (24, 2, ""), (21, None, "E21"), (23, None, "N0")],
    ]
    assert rows[0]["spare_db"] == pytest.approx(20 * np.log10(11) - 20, abs=0.02)
    assert run_rows("findchannel", RANKING=1, **given)[0]["channel"] == 24


def test_a_free_channel_has_its_margin_however_far_its_neighbours():
    """In free space the zones end at 10 km, and behind its own station no antenna helps.

    So C/I is (10 + distance) / 10. DVB-T needs 20 dB on its channel, and -30 dB beside it.
    """
    own = {"service": "dvbt", **NEAR}
    existing = [
        {"at": east(km), **own, "id": key, "name": name, "channel": channel}
        for key, name, km, channel in (
            (1, "Far", 690, 21),
            (2, "Farther", 890, 21),
            (3, "Twin", 50, 24),
            (4, "Twin", -60, 24),
            (5, None, 5, 30),
        )
    ]
    given = {"INPUT": layer(existing), "REQUESTS": layer([{"at": east(0), **own}]), "MODEL": 5}
    given |= {"CHANNELS": "21,22,24,27,30", "PROTECTED_PCT": 50, "SUMMED_CHECK": False}
    rows = {row["channel"]: row for row in run_rows("findchannel", RANKING=1, **given)}
    c_over_i_db = 20 * np.log10(70)
    assert (rows[21]["cochan_db"], rows[21]["spare_db"], rows[22]["spare_db"]) == pytest.approx(
        (c_over_i_db - 20, c_over_i_db - 20, c_over_i_db + 30), abs=0.03
    )
    assert (rows[22]["limited_by"], rows[22]["cochan_db"]) == ("Far", None)
    assert rows[27]["spare_db"] is None and rows[27]["limited_by"].startswith("no limit")
    assert [rows[channel]["rank"] for channel in (27, 22, 21)] == [1, 2, 3]
    assert (rows[24]["blockers"], rows[24]["blocked_by"]) == ("3, 4", "Twin (3), Twin (4)")
    assert (rows[30]["blocked_by"], rows[30]["spare_db"]) == ("5", None)


def test_a_new_station_may_rise_by_its_margin_and_no_more():
    """With a given radius the zone stays, so the margin of the victim falls dB for dB."""
    existing = scattered(30, size_deg=4, **FM)
    for number, row in enumerate(existing):
        row["freq_mhz"] = 90 + number % 15 * 0.9
    new = {"at": (17, 51), "id": 99, **FM, "freq_mhz": None, "erp_kw": 0.01, "radius_km": 0.3}
    rows = run_rows("findchannel", INPUT=layer([*existing, new]), SUMMED_CHECK=False)
    tight = min((row for row in rows if row["spare_db"]), key=lambda row: row["spare_db"])
    for over_db, names in ((-0.05, []), (0.05, [tight["limited_by"]])):
        erp_kw = 0.01 * 10 ** ((tight["spare_db"] + over_db) / 10)
        raised = new | {"freq_mhz": tight["freq_mhz"], "erp_kw": erp_kw}
        found = run_rows("checkplan", may_be_empty=True, INPUT=layer([*existing, raised]))
        assert [row["name_a"] for row in found if row["id_b"] == 99] == names


def test_a_request_that_is_not_met_names_who_is_in_its_way():
    old = {"at": east(0), **DVBT, "id": 7, "name": "Kleť", "fixed": 1, "channel": 21}
    stations = layer([old, {"at": east(9), **DVBT, "id": 8}])
    _, new = run_rows("assignchannels", INPUT=stations, CHANNELS="21")
    assert (new["blockers"], new["blocked_by"]) == ("7", "Kleť")


def test_constraints_by_p1812_see_a_ridge(tmp_path):
    from support.terrain import Dem

    dem, weak = Dem.flat(15.1, 50), {**FM, "erp_kw": 1e-5, "mast_m": 20.0}
    given = {"INPUT": layer([{"at": east(km), **weak} for km in (0, 12)]), "MODEL": 2}
    assert run("channelconstraints", DEM=dem.write(tmp_path / "a.tif"), **given)["ROWS"] == 1
    dem.heights[:, 325:335] = 2500
    assert run("channelconstraints", DEM=dem.write(tmp_path / "b.tif"), **given)["ROWS"] == 0


def test_beams_that_run_side_by_side():
    beam = {**DVBT, "beam_deg": 60.0, "azimuth": 0.0, "channel": 21, "freq_mhz": 474.0}
    stations = layer([{"at": east(km), **beam} for km in (0, 20)])
    assert run("interference", INPUT=stations)["MEAN_Q"] < 0.8
    assert run("checkplan", INPUT=stations)["VIOLATIONS"] == 1
    assert run_rows("channelconstraints", INPUT=stations)[0]["influence"] > 0.2


@pytest.mark.parametrize("seed", range(6))
def test_a_compatible_pair_loses_nothing_whatever_its_patterns(seed):
    rng, stations = np.random.default_rng(seed), []
    for _ in range(2):
        heights = {f"heff_{a:03d}": float(rng.uniform(30, 300)) for a in range(0, 360, 45)}
        aim = {"beam_deg": float(rng.uniform(50, 200)), "azimuth": float(rng.uniform(0, 360))}
        stations.append({**DVBT, **heights, **aim, "freq_mhz": 474.0})
    for km in range(15, 300, 10):
        both = layer([{**stations[0], "at": east(0)}, {**stations[1], "at": east(km)}])
        if not run("checkplan", INPUT=both)["VIOLATIONS"]:
            break
    assert min(row["q"] for row in run_rows("interference", INPUT=both)) > 0.995


def test_a_frequency_is_never_taken_for_no_channel():
    stations = table([{"id": "A", "fixed": 1, "freq_mhz": 100.0}, {"id": "B"}])
    given = {"INPUT": stations, "CONSTRAINTS": table([{"id_a": "A", "id_b": "B", "min_sep": 4}])}
    for name in ("assignchannels", "checkplan", "findchannel"):
        assert "Station A" in refusal(name, CHANNELS="990-1010", **given)
    assert run_rows("assignchannels", RASTER=1, **given)[0]["channel"] == 1000


def test_what_contradicts_itself_or_was_not_checked_does_not_pass():
    odd = {"at": east(0), **DVBT, "fixed": 1, "channel": 35, "freq_mhz": 599.0}
    assert "586 MHz" in refusal("assignchannels", INPUT=layer([odd]))
    weak = {"at": east(9), **DVBT, "erp_kw": None, "channel": 21}
    rows = run_rows("checkplan", INPUT=layer([odd, weak]))
    assert [row["kind"] for row in rows] == ["mismatch", "unchecked"]
    no_sfn = layer([{"at": east(km), **DVBT, "sfn": "no", "channel": 21} for km in (0, 9)])
    assert run("checkplan", INPUT=no_sfn)["VIOLATIONS"] == 1


def test_rows_that_take_no_part_keep_what_is_fixed_and_lose_the_rest():
    stations = [
        {"at": east(0), **DVBT, "fixed": "1", "channel": "27,21", "erp_kw": None},
        {"at": east(0), **DVBT, "fixed": "x", "channel": "30"},
        {"at": east(0), **DVBT, "freq_mhz": 474.0, "channels": "60"},
        {"at": east(0), **DVBT, "fixed": "1", "channel": "40,25", "channels": "5"},
    ]
    result = run("assignchannels", INPUT=layer(stations), CHANNELS="21-48")
    rows = rows_of(result["OUTPUT"])
    assert [row["channel"] for row in rows] == [27, 21, 30, None, 40, 25]
    assert (rows[2]["fixed"], rows[3]["freq_mhz"], result["UNMET"]) == (1, None, 1)


def test_a_table_that_is_out_of_date_says_so(tmp_path):
    old = [
        {"at": east(km), **DVBT, "id": name, "channel": 21} for km, name in ((0, "-A"), (30, "+B"))
    ]
    rules, log = str(tmp_path / "rules.csv"), Log()
    run("channelconstraints", INPUT=layer(old), OUTPUT=rules)
    given = {"INPUT": layer(old), "CONSTRAINTS": rules}
    assert run("checkplan", **given)["VIOLATIONS"] == 1
    rows = run_rows("findchannel", REQUESTS=layer([{"at": east(1), **DVBT}]), log=log, **given)
    assert "nothing was checked" in rows[0]["status"] and "them: new 1." in log
    assert "computed for channels 21-69" in refusal("assignchannels", RASTER=5, **given)


def test_given_distances_keep_the_spacing_on_one_site():
    given = {"INPUT": layer([{"at": east(0), **FM, "demand": 3}]), "BASIS": 2, "COORD_KM": 100}
    assert run("assignchannels", OBJECTIVE=1, **given)["SPAN"] == 16


def test_a_request_may_not_borrow_the_constraints_of_its_namesake():
    old, new = (table([{"id": 1, "channel": own}]) for own in (21, None))
    given = {"CONSTRAINTS": table([{"id_a": 1, "id_b": 1, "min_sep": 2}]), "CHANNELS": "21-25"}
    assert "unique ids" in refusal("findchannel", INPUT=old, REQUESTS=new, **given)


def test_a_sites_programmes_are_labelled_one_under_another():
    stations = layer([{"at": (15, 50), **DVBT, "name": "A", "demand": 3}])
    plan = run("assignchannels", INPUT=stations, CHANNELS="21,23,25")["OUTPUT"]
    channel_styles.plan("name")(plan)
    settings = QgsMapSettings()
    settings.setLayers([plan])
    settings.setExtent(QgsRectangle(14, 49, 16, 51))
    settings.setOutputSize(QSize(400, 400))
    (job := QgsMapRendererSequentialJob(settings)).start()
    job.waitForFinished()
    labels = (results := job.takeLabelingResults()).allLabels()
    labels.sort(key=lambda own: -own.labelRect.yMinimum())
    assert results and [own.labelText for own in labels] == ["A\nch. 21", "ch. 23", "ch. 25"]
