"""Notices are complete, or say what they lack; and a round trip loses nothing."""

import math
import random

import pytest
from qgis.PyQt.QtCore import QDate
from support.checks import paired
from support.examining import examine
from support.layers import FM, Log, layer, refusal, rows_of, run
from support.notices import (
    TENS,
    as_rows,
    exported,
    file_text,
    imported,
    lines_of,
    parsed,
    section,
    values,
)

HEIGHTS = [300 + step for step in range(36)]
SITE = {"at": (14.5, 49.5), "name": "Alder", "pol": "H", "mast_m": 100.0, "site_m": 500.0}
SITE |= {"erp_dbw": 40.0, **{f"heff_{a:03d}": float(h) for a, h in zip(TENS, HEIGHTS)}}
RADIO = SITE | {"service": "fm", "freq_mhz": 100.0, "system": "stereo", "bw_mhz": 0.3}
ANALOGUE = SITE | {"service": "tv", "freq_mhz": 546.0, "system": "D/K", "offset12": -8}
DIGITAL = SITE | {"service": "dvbt", "freq_mhz": 506.0}
COMMON = {"t_action": "ADD", "t_adm_ref_id": "A1", "t_site_name": "Alder", "t_ctry": "CZE"}
COMMON |= {"t_long": "+0143000", "t_lat": "+493000", "t_hgt_agl": 100, "t_site_alt": 500}
COMMON |= {"t_eff_hgtmax": 340, "t_polar": "H", "t_erp_h_dbw": 40, "t_ant_dir": "ND"}
GE06 = {"t_fragment": "GE06D", "t_is_pub_req": "TRUE", "t_plan_entry": 2, "t_assgn_code": "L"}
GE06 |= {"t_sfn_id": "SF1", "t_d_inuse": "2020-01-01"}
OF_TYPE = {
    "T01": {"t_fragment": "GE84", "t_freq_assgn": 100.1, "t_tran_sys": 5, "t_bdwdth": 180},
    "GT1": GE06
    | {"t_freq_assgn": "506.000000", "t_spect_mask": "N", "t_offset": 167}
    | {"t_ref_plan_cfg": "RPC2", "t_sys_var": "C2", "t_rx_mode": "PO"},
    "GS1": GE06 | {"t_freq_assgn": 227.36, "t_spect_mask": 1, "t_ref_plan_cfg": "RPC4"},
    "G02": {"t_fragment": "GE06A", "t_freq_assgn": 546, "t_tran_sys": "K", "t_color": "S"}
    | {"t_freq_stabl": "NORMAL", "t_pwr_ratio": 10, "t_oset_v_12": -8, "t_oset_s_12": -8},
}
COORD = ["<COORD>", "t_adm=AUT", "t_adm=D", "</COORD>"]
# 10 kW horizontal, which is 20 dB down to the south, and 1 kW vertical, down to the north.
SOUTH_DB = [20 * (9 <= step < 27) for step in range(36)]
NORTH_DB = [10 - db // 2 for db in SOUTH_DB]
MIXED = {"t_polar": "M", "t_erp_v_dbw": 30, "t_ant_dir": "D"}
DIAGRAMS = section("ANT_DIAGR_H", "t_attn", SOUTH_DB) + section("ANT_DIAGR_V", "t_attn", NORTH_DB)


def notice(kind, *more, **changes):
    items = {"t_notice_type": kind} | COMMON | OF_TYPE[kind] | changes
    return [*lines_of(items), *section("ANT_HGT", "t_eff_hgt", HEIGHTS), *more]


@pytest.fixture
def station(tmp_path):
    return lambda *given, **changes: as_rows(
        imported(file_text(notice(*given, **changes)), tmp_path)
    )[0]


def written(row, **parameters):
    """The notice of one station, and its status."""
    made = exported([row], **{"ADM": "CZE", **parameters})
    return made.notices[0], made.statuses[0]


class TestRoundTrip:
    def test_a_notice_comes_back_whole_and_only_the_files_date_is_told_as_lost(self, tmp_path):
        diagram = section("ANT_DIAGR_H", "t_attn", [f"{step / 3:f}" for step in range(36)])
        text = file_text(
            *(notice(kind, *COORD, *diagram, t_ant_dir="D") for kind in ("GT1", "GS1")),
            head="t_adm=CZE\nt_d_sent=2020-01-01\nt_email_addr=a@b.cz",
        ).replace("A1", "A2", 1)
        log = Log()
        stations = imported(text, tmp_path, log=log)
        made = exported(stations)
        assert made.notices == parsed(text)[1] and made.statuses == ["ok", "ok"]
        assert made.head == {"t_char_set": "ISO-8859-1", "t_adm": "CZE", "t_email_addr": "a@b.cz"}
        assert "t_d_sent = 2020-01-01" in made.warnings and not log.warnings
        dated = exported(stations, ITEMS="t_d_sent = 2030-01-02")
        assert dated.head["t_d_sent"] == "2030-01-02" and not dated.warnings

    def test_any_notice_comes_back_through_a_geopackage(self, tmp_path):
        rng, notices = random.Random(6), []
        extras = [
            COORD,
            ["<COORD>", "t_adm=SUI", "t_note=by letter, of May", "</COORD>"],
            ["t_remarks=One, and a half", "t_remarks==SUM(A1); t_x = 1"],
            ["<EXTRA>", "t_one=007", "other=1.50", "t_attn@azm5=2", "</EXTRA>"],
            ["t_unknown_key=1,200", "t_op_hh_fr=0000", "operator=Říp", "status=on air"],
        ]
        for number in range(30):
            pol, is_directional = rng.choice("HVM"), rng.random() < 0.7
            more = [line for lines in rng.sample(extras, rng.randrange(5)) for line in lines]
            changes = {"t_polar": pol, "t_erp_h_dbw": None, "t_adm_ref_id": f"N{number}"}
            for letter in pol.replace("M", "HV"):
                changes[f"t_erp_{letter.lower()}_dbw"] = round(rng.uniform(-10, 55), 3)
                pattern_db = [round(rng.uniform(0, 40), rng.randrange(7)) for _ in TENS]
                if is_directional:
                    more += section(f"ANT_DIAGR_{letter}", "t_attn", pattern_db)
            changes["t_ant_dir"] = "D" if is_directional else "ND"
            changes["t_long"] = (
                f"{rng.choice('+-')}{rng.randrange(180):03d}{rng.randrange(60):02d}59"
            )
            changes["t_ctry"] = rng.choice(["D", "G", "SUI", "MRT", "MTN"])
            if rng.random() < 0.3:
                changes |= {"t_action": "MODIFY", "t_trg_adm_ref_id": f"0{number}"}
            notices.append(notice(rng.choice(list(OF_TYPE)), *more, **changes))
        text = file_text(*notices)
        made = exported(imported(text, tmp_path, OUTPUT=str(tmp_path / "a.gpkg")))
        for sent, back in paired(parsed(text)[1], made.notices):
            assert back == sent
        assert set(made.statuses) == {"ok"} and "t_unknown_key" in made.warnings

    def test_a_shapefile_loses_only_what_it_names(self, tmp_path):
        lines = notice("GT1", *COORD, *DIAGRAMS, **MIXED)
        text = file_text([*lines, "t_associated_adm_allot_id=AL1", "t_remarks=" + "x" * 300])
        made = exported(imported(text, tmp_path, OUTPUT=str(tmp_path / "a.shp")))
        assert made.notices == parsed(file_text(lines))[1]
        assert "not used: t_associat, t_remarks." in made.statuses[0]
        again = exported(imported(text, tmp_path, OUTPUT=str(tmp_path / "a.gpkg")))
        assert again.notices == parsed(text)[1] and again.statuses == ["ok"]

    def test_the_line_offset_keeps_a_network_as_it_was(self, tmp_path):
        pair = [ANALOGUE | {"id": 1}, ANALOGUE | {"id": 2, "at": (16.5, 49.5), "offset12": 0}]
        path = run("exportnotices", INPUT=layer(pair), ADM="CZE")["OUTPUT"]
        back = run("importstations", FILE=path)["OUTPUT"]
        assert [(row["offset12"], row["system"]) for row in rows_of(back)] == [
            ("-8", "K"),
            ("0", "K"),
        ]
        unshifted = layer([row | {"offset12": 0} for row in pair])
        before, after, without = (
            run("interference", INPUT=given)["MEAN_Q"] for given in (layer(pair), back, unshifted)
        )
        assert after == pytest.approx(before, abs=1e-6) and without < before - 0.05

    def test_system_bandwidth_and_offset_are_read(self, tmp_path):
        text = file_text(
            notice("T01", t_tran_sys=1),
            notice("GT1", t_sys_var="E3"),
            notice("G02", t_oset_v_12=None, t_oset_v_khz=10.4),  # 8/12 of 15.625 kHz
            notice("G02", t_oset_v_12=99, t_tran_sys="?", t_bdwdth="wide"),
        )
        log = Log()
        rows = rows_of(imported(text, tmp_path, log=log))
        assert [(row["system"], row["bw_mhz"], row["offset12"]) for row in rows] == [
            ("mono", 0.18, None),
            ("16-QAM 3/4", 7, None),
            ("K", None, "8"),
            (None, None, None),
        ]
        assert "Fill in offset12" in log
        made, _ = written(rows[3] | {"at": (14.5, 49.5), "offset12": "3"})
        assert made["t_oset_v_12"] == 3

    def test_joined_files_keep_their_own_administrations(self, tmp_path):
        text = "".join(file_text(notice("T01"), head=f"t_adm={adm}") for adm in ("CZE", "D"))
        rows = as_rows(imported(text, tmp_path))
        assert "lacks t_adm" in exported(rows).warnings
        statuses = exported(rows, ADM="CZE").statuses
        assert statuses[0] == "ok" and "came from a file of D" in statuses[1]
        assert written(rows[1] | {"t_adm": None})[1] == "ok"


class TestEdits:
    def test_a_new_erp_keeps_the_shares_and_the_patterns(self, station):
        row = station("T01", *DIAGRAMS, **MIXED)
        assert row["erp_dbw"] == pytest.approx(10 * math.log10(11_000), abs=1e-4)
        made, status = written(row | {"erp_dbw": 10 * math.log10(1_100)})
        assert (made["t_erp_h_dbw"], made["t_erp_v_dbw"], status) == (30, 20, "ok")
        assert [values(made, f"ANT_DIAGR_{p}") for p in "HV"] == [SOUTH_DB, NORTH_DB]

    def test_a_new_pattern_or_polarisation_replaces_the_old(self, station):
        row = station("T01", *DIAGRAMS, **MIXED) | {f"att_{a:03d}": a / 10 for a in TENS}
        made, status = written(row)
        assert values(made, "ANT_DIAGR_H") == values(made, "ANT_DIAGR_V") == list(range(36))
        assert "H and V patterns" in status
        assert written(row | dict.fromkeys(["t_ant_dir", "t_attn_h", "t_attn_v"])) == (made, "ok")
        made, _ = written(row | {"pol": "V"} | {f"att_{a:03d}": None for a in TENS})
        assert (made["t_erp_v_dbw"], made["t_ant_dir"]) == (40.41, "ND")
        assert not made.keys() & {"t_erp_h_dbw", "ANT_DIAGR_H", "ANT_DIAGR_V"}

    def test_heights_follow_the_mast_and_do_not_follow_a_move(self, station):
        row = station("T01")
        made, _ = written(row | {"mast_m": 130.0})
        assert (made["t_hgt_agl"], made["t_eff_hgtmax"]) == (130, 370)
        assert values(made, "ANT_HGT") == [height + 30 for height in HEIGHTS]
        assert written(row | {"heff_350": 200.0})[0]["t_eff_hgtmax"] == 334
        moved = row | {"at": (14.6, 49.5)}
        made, status = written(moved)
        assert not made.keys() & {"ANT_HGT", "t_eff_hgtmax", "t_site_alt"} and "moved" in status
        assert written(moved | {"site_m": 450.0})[0]["t_site_alt"] == 450
        made, status = written(moved | {"t_imported": None, "heff_from": None})
        assert (made["t_site_alt"], values(made, "ANT_HGT"), status) == (500, HEIGHTS, "ok")

    def test_a_new_frequency_outdates_the_offset_and_the_agreements(self, station):
        row = station("GT1", *COORD) | {"freq_mhz": 514.0}
        made, status = written(row)
        assert made["t_freq_assgn"] == 514 and "t_offset" not in made
        assert "left out: t_offset" in status and "that agreed" in status
        made, status = written(row | {"t_offset": None, "coord_t_adm": None}, ITEMS="t_offset=-1")
        assert (made["t_offset"], "COORD" in made, status) == (-1, False, "ok")
        assert written(row | {"t_imported": None})[1] == "ok"

    @pytest.mark.parametrize(
        ("kind", "edit", "right"),
        [
            ("T01", {"system": "mono", "bw_mhz": 0.13}, {"t_tran_sys": 1, "t_bdwdth": 130}),
            ("G02", {"offset12": 4}, {"t_oset_v_12": 4, "t_oset_s_12": None}),
            ("G02", {"offset12": None, "system": "PAL"}, {"t_oset_v_12": None, "t_tran_sys": None}),
            ("GT1", {"system": "QPSK 1/2", "t_ref_plan_cfg": None}, {"t_sys_var": "A1"}),
            ("GT1", {"freq_mhz": 177.5, "bw_mhz": 7.0}, {"t_sys_var": "F2"}),
            ("GT1", {"service": "dvbt2"}, {"t_sys_var": None, "t_remarks": "DVB-T2"}),
            (
                "GS1",
                {"service": "fm", "freq_mhz": 99.0},
                {"t_notice_type": "T01", "t_fragment": "GE84", "t_spect_mask": None},
            ),
        ],
    )
    def test_the_stations_fields_win(self, kind, edit, right, station):
        made, _ = written(station(kind) | edit)
        assert {key: made.get(key) for key in right} == right

    def test_an_edited_cell_wins_over_the_recorded_lines(self, station):
        row = station("T01", *COORD, *COORD, "t_remarks=a", "t_remarks=b")
        made, _ = written(row | {"coord_t_adm": "Poland; SVK", "t_remarks": "c"})
        assert (made["COORD"], made["t_remarks"]) == ([{"t_adm": ["POL", "SVK"]}], "c")


class TestMandatoryItems:
    def test_they_are_named_and_never_invented_and_the_dialog_gives_them(self):
        rows = [SITE | {"service": "fm", "freq_mhz": 100.0}, DIGITAL, ANALOGUE]
        lacking = [
            "t_tran_sys, t_bdwdth",
            "t_plan_entry, t_assgn_code, t_spect_mask, t_is_pub_req, "
            "t_ref_plan_cfg / t_sys_var + t_rx_mode",
            "t_freq_stabl, t_color, t_pwr_ratio",
        ]
        made = exported(rows, ADM="CZE")
        for keys, status, bare in paired(lacking, made.statuses, made.notices):
            assert f"lacks {keys}." in status and not bare.keys() & set(keys.split(", "))
        items = (
            "T01.t_tran_sys = 4; t_bdwdth = 300\nt_plan_entry=1; t_assgn_code=S; t_spect_mask=N\n"
            "t_is_pub_req=TRUE\nt_ref_plan_cfg=RPC1\nt_freq_stabl=NORMAL;t_color=P;t_pwr_ratio=13;"
            "t_remarks = one; two;"
        )
        made = exported(rows, ADM="CZE", ITEMS=items)
        radio, digital, analogue = made.notices
        assert made.statuses == ["ok"] * 3 and not made.warnings
        assert (radio["t_tran_sys"], radio["t_remarks"]) == (4, "one; two")
        assert "t_color" not in radio and "t_bdwdth" not in digital
        assert (analogue["t_tran_sys"], analogue["t_oset_v_12"]) == ("K", -8)

    def test_a_station_gives_them_before_the_dialog(self):
        made, status = written(RADIO, ITEMS="t_tran_sys = 1; t_bdwdth = 130")
        assert (made["t_tran_sys"], made["t_bdwdth"], status) == (4, 300, "ok")
        columns = {"T_PLAN_ENTRY": 3, "t_assgn_code": "C", "t_spect_mask": "S", "t_rx_mode": "FX"}
        row = DIGITAL | columns | {"system": "64-QAM 3/4", "t_is_pub_req": "FALSE"}
        made, status = written(row, ITEMS="t_plan_entry = 1")
        assert (made["t_plan_entry"], made["t_sys_var"], status) == (3, "C3", "ok")
        assert "t_spect_mask is 'Q'" in written(row | {"t_spect_mask": "Q"})[1]

    def test_a_date_and_a_flag_are_spelt_as_a_notice_does(self):
        stations = layer([DIGITAL])
        for name, kind, value in (("t_d_inuse", 14, QDate(2030, 1, 2)), ("t_is_pub_req", 1, True)):
            field = stations.fields().at(0)
            field.setName(name)
            field.setType(kind)
            stations.dataProvider().addAttributes([field])
            stations.updateFields()
            at = stations.fields().indexOf(name)
            stations.dataProvider().changeAttributeValues({1: {at: value}})
        (made,) = exported(stations, ADM="CZE").notices
        assert (made["t_d_inuse"], made["t_is_pub_req"]) == ("2030-01-02", "TRUE")

    def test_empty_station_fields_are_named(self):
        bare = RADIO | dict.fromkeys(["name", "pol", "site_m"])
        made, status = written(bare, ADM="")
        assert not made.keys() & {"t_site_name", "t_ctry", "t_polar", "t_site_alt"}
        assert "Fill in name, country, pol, site_m." in status and "as t_erp_h_dbw" in status
        assert written(RADIO | {"country": "CZ"}, ADM="")[1] == "ok"
        assert written(RADIO | {"pol": None}, POL="V")[0]["t_polar"] == "V"

    @pytest.mark.parametrize(
        ("items", "cause"),
        [
            ("plan entry 1", "is not an item"),
            ("X9.t_color = P", "is not an item"),
            ("t_erp_h_dbw = 3", "comes from the stations"),
            ("t_color = P; t_color = S", "given twice"),
        ],
    )
    def test_faulty_items_stop_the_run(self, items, cause):
        assert cause in refusal("exportnotices", INPUT=layer([RADIO]), ITEMS=items)

    def test_outside_the_plans_no_fragment_is_invented(self, station):
        row = RADIO | {"freq_mhz": 70.0}
        made, status = written(row)
        assert not made.keys() & {"t_fragment", "t_tran_sys"} and "outside GE84" in status
        made, status = written(row, ITEMS="t_fragment = NTFD_RR; t_tran_sys = 3")
        assert (made["t_fragment"], made["t_tran_sys"], status) == ("NTFD_RR", 3, "ok")
        made, status = written(station("T01") | {"freq_mhz": 70.0}, ITEMS="t_fragment = NTFD_RR")
        assert (made["t_fragment"], status) == ("NTFD_RR", "ok")

    def test_ranges(self):
        assert written(RADIO | {"mast_m": 99.6})[0]["t_hgt_agl"] == 100
        made, status = written(RADIO | {"mast_m": 900.0})
        assert "t_hgt_agl" not in made and "0 to 800 m" in status
        pattern_db = {f"att_{a:03d}": 46.0 * (a == 180) for a in TENS}
        made, status = written(RADIO | pattern_db)
        assert max(values(made, "ANT_DIAGR_H")) == 40 and "6.0 dB stronger" in status
        lowered = {name: max(db - 6, 0.0) for name, db in pattern_db.items()} | {"erp_dbw": 34.0}
        made, status = written(RADIO | lowered)
        assert (made["t_erp_h_dbw"] - values(made, "ANT_DIAGR_H")[18], status) == (40 - 46, "ok")


class TestChanges:
    def test_modify_names_its_target_and_never_by_a_rows_number(self):
        made, status = written(RADIO, ACTION=2)
        assert made["t_action"] == "MODIFY" and "t_trg_adm_ref_id. Fill in replaces" in status
        assert not made.keys() & {"t_trg_adm_ref_id", "t_adm_ref_id"}
        made, status = written(RADIO | {"replaces": "OLD"})
        assert (made["t_action"], made["t_trg_adm_ref_id"], status) == ("MODIFY", "OLD", "ok")
        assert written(RADIO | {"id": "A7"}, ACTION=2)[0]["t_trg_adm_ref_id"] == "A7"
        assert "t_trg_adm_ref_id" not in written(RADIO | {"replaces": "OLD"}, ACTION=1)[0]
        assert "ADD or MODIFY" in exported([RADIO, RADIO | {"t_action": "SUPPRESS"}]).statuses[1]

    def test_the_limits_of_a_change_to_an_imported_station(self, station):
        old = station("T01", t_erp_h_dbw=10, t_freq_assgn=100)
        victim = {"at": (16.5, 49.5), "id": "V", **FM, "pol": "H"}
        (limits,) = examine([old, victim], old | {"erp_dbw": 40.0})["LIMITS"]
        made, status = written(limits | {"at": limits["at"].asWkt()})
        assert (made["t_action"], made["t_trg_adm_ref_id"]) == ("MODIFY", "A1")
        assert (made["t_erp_h_dbw"], made["t_ant_dir"], made["t_tran_sys"]) == (40, "D", 5)
        assert values(made, "ANT_DIAGR_H") == [limits[f"att_{a:03d}"] for a in TENS]
        assert limits["att_090"] > 3 and values(made, "ANT_HGT") == HEIGHTS and status == "ok"


class TestTexts:
    def test_the_encoding_is_stated_truly(self):
        rows = [RADIO | {"name": name} for name in ("Zürich", "Kleť", "Москва")]
        made = exported(rows, ADM="CZE")
        assert [own["t_site_name"] for own in made.notices] == ["Zürich", "Kleť", "Москва"]
        assert made.head["t_char_set"] == "UTF-8" and "ISO-8859-1" in made.warnings
        made = exported(rows, ADM="CZE", ENCODING=1)
        assert [own["t_site_name"] for own in made.notices] == ["Zürich", "Klet"]
        assert made.head["t_char_set"] == "ISO-8859-1" and made.statuses[0] == "ok"
        assert "accents" in made.statuses[1] and "Latin letters" in made.statuses[2]
        assert written(RADIO | {"name": "Moskva"}, ENCODING=1)[1] == "ok"

    def test_no_column_can_alter_the_file(self):
        text = "A\n</NOTICE>\nt_erp_h_dbw = 99"
        layout = '[["X>\\n<NOTICE",[["a\\n</NOTICE>","b"]]]]'
        made = exported([RADIO | {"t_remarks": text, "t_layout": layout}], ADM="CZE")
        (only,) = made.notices
        assert only["t_erp_h_dbw"] == 40 and "t_remarks was changed" in made.statuses[0]

    def test_a_users_own_column_is_pointed_out(self):
        assert "t_max" in exported([RADIO | {"t_max": 30}], ADM="CZE").warnings
        made = exported([RADIO | {"max_t_c": 30}], ADM="CZE")
        assert not made.warnings and "max_t_c" not in made.notices[0]

    def test_countries_are_converted_or_refused(self):
        names = ["Czechia", "DEU", "ch", "Нидерланды", "Mauritania", "MQ", "MRT", "Atlantis"]
        made = exported([RADIO | {"country": name} for name in names], ADM="United Kingdom")
        symbols = ["CZE", "D", "SUI", "HOL", "MTN", "MRT", None, None]
        assert [own.get("t_ctry") for own in made.notices] == symbols and made.head["t_adm"] == "G"
        assert "Martinique or Mauritania" in made.statuses[6] and "Atlantis" in made.statuses[7]
        assert "Atlantis" in refusal("exportnotices", INPUT=layer([RADIO]), ADM="Atlantis")
        made, status = written(RADIO | {"country": "XYZ"})
        assert made["t_ctry"] == "XYZ" and "Check it" in status
