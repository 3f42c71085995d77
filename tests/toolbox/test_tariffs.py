"""Fees by a tariff. The examples' fees were worked out from the regulations' rates."""

import math
import random
import re
from decimal import Decimal
from html import unescape

import pytest
from qgis.core import QgsExpression
from support.antennas import AROUND_DEG, AZ, nsma, nsma_cut
from support.checks import paired
from support.geometry import rectangle, wkt
from support.layers import Log, layer, refusal, rows_of, run, run_rows

from radiozones.algorithms.engine.errors import RadioZonesError
from radiozones.algorithms.engine.fees.tariff_file import read_schedule
from radiozones.algorithms.layers.reading.expressions import parse_formula

GERMAN = {"EXAMPLE_TARIFF": "germany_2013_by_area"}
CZECH = {"EXAMPLE_TARIFF": "czechia_2023_by_mean_erp"}
HEAD = "item,value\ncurrency,XTS\nsource,Decree 7\ndate,2024-03-01\n"


def strip(from_km2, to_km2):
    """A part of the band from 50° to 50.1° north, by the closed form of its area on WGS 84."""
    a_km, e = 6378.137, math.sqrt(0.00669437999014132)
    south, north = (math.sin(math.radians(lat)) for lat in (50, 50.1))
    q = [s / (1 - (e * s) ** 2) + math.atanh(e * s) / e for s in (south, north)]
    km2_per_deg = math.radians(a_km**2 * (1 - e**2) / 2 * (q[1] - q[0]))
    return wkt(rectangle(10 + from_km2 / km2_per_deg, 50, 10 + to_km2 / km2_per_deg, 50.1, 1))


def zones(*rows):
    return layer([{"at": strip(0, 100), **row} for row in rows or [{}]], "Polygon", name="zones")


def fees(*rows, **parameters):
    return run_rows("spectrumfees", INPUT=zones(*rows), **parameters)


def text_of(path):
    page = path.read_text(encoding="utf-8").replace("\N{NARROW NO-BREAK SPACE}", "")
    return " ".join(unescape(re.sub("<[^>]*>", " ", page)).split())


def pattern(*attenuations_db):
    return {f"att_{10 * n:03}": float(db) for n, db in enumerate(attenuations_db)}


def test_the_german_example_at_the_edges_of_its_steps():
    cases = [
        *(("fm", 100, km2, 450) for km2 in (0.5, 10, 10.000001, 89.999999, 90, 90.000000001)),
        *(("fm", 100, km2, 500) for km2 in (90.000001, 100, 100.000000001)),
        ("fm", 100, 100.000001, 550),
        ("fm", 100, 2827.4, 283 * 50),
        ("dab", 222.064, 150, 450),
        ("dab", 222.064, 150.000001, 480),
        ("dab", 1466.656, 450, 450),
        ("dab", 1466.656, 450.000001, 460),
        ("tv", 175.25, 10, 450),
        ("tv", 175.25, 10.000000001, 450),
        ("tv", 599.25, 10.000001, 500),
        ("dvbt", 602, 30, 450),
        ("dvbt", 602, 30.000001, 500),
        ("dvbt", 602, 5000, 62_500),
        ("tv", 55.25, 100, None),
        ("dab", 600, 100, None),
        ("dvbt2", 602, 100, None),
    ]
    rows = [{"service": s, "freq_mhz": float(f), "at": strip(0, km2)} for s, f, km2, _ in cases]
    found = fees(*rows, log=(log := Log()), **GERMAN)
    assert [row["fee"] for row in found] == [case[-1] for case in cases]
    assert found[0]["fee_curr"] == "EUR" and found[0]["fee_tariff"].startswith("EXAMPLE")
    assert "not current law" in log and "including any sea and foreign territory" in log
    assert "no column sfn" in log


def test_the_german_example_counts_an_sfn_once_and_only_the_home_country():
    home = layer([{"at": strip(-50, 195), "name": "Land", "weight": 3.0}], "Polygon")
    dab = {"service": "dab", "freq_mhz": 222.064, "sfn": "A"}
    rows = [
        *({**dab, "at": strip(start, start + 100)} for start in (0, 50, 120)),
        {**dab, "sfn": "none", "at": strip(0, 400)},
        *[{**dab, "freq_mhz": 225.648, "at": strip(0, 5)}] * 7,
    ]
    found = [row["fee"] for row in fees(*rows, CATEGORIES=home, **GERMAN)]
    # 195 km² are 20 steps of 30. Of their own 100, 100 and 75 km²: 218.18, 218.18 and 163.64.
    assert found[:4] == [218.18, 218.18, 163.64, 600]
    assert sorted(found[4:]) == [64.28] * 3 + [64.29] * 4  # one minimum of 450


def test_the_czech_example_at_the_edges_of_its_steps():
    fm, tv = {"service": "fm"}, {"service": "dvbt2"}
    cases = [
        (fm | {"erp_kw": 1.0}, 30 * 30**2),
        (fm | {"erp_w": 1000.0, "time_share": 0.5}, 30 * 30**2),
        (fm | {"erp_w": 999.999}, 30 * 29**2),
        (fm | {"power_w": 100.0, "gain_dbd": 10.3, "loss_db": 0.3}, 30 * 30**2),
        (fm | {"erp_dbw": 30.999}, 30 * 30**2),
        (fm | {"erp_dbw": 33.3} | pattern(*[3.3] * 36), 30 * 30**2),
        *((fm | {"erp_dbw": dbw}, 30 * 5**2) for dbw in (-10.0, 5.0, 5.999)),
        (fm | {"erp_dbw": 6.0}, 30 * 6**2),
        # Half at 10 kW and half at 100 W: 5,050 W, or 37.03 dBW.
        (fm | {"erp_kw": 10.0} | pattern(*[0] * 18, *[20] * 18), 30 * 37**2),
        ({"service": "dab", "erp_kw": 0.1, "sfn": "A"}, 30 * 20**2),
        ({"service": "DVB-T", "erp_kw": 100.0}, 250 * 50**2),
        (tv | {"erp_w": 500.0, "sfn": "A"}, 420),
        (tv | {"erp_dbw": 26.999, "sfn": "A"}, 420),
        (tv | {"erp_dbw": 27.0, "sfn": "A"}, 250 * 27**2),
        (tv | {"erp_dbw": 26.999, "sfn": "0"}, 250 * 26**2),
        # The maximum decides on the flat fee, and the mean on the other.
        (tv | {"erp_dbw": 27.0, "sfn": "A"} | pattern(*[0] * 18, *[20] * 18), 250 * 24**2),
        ({"service": "tv", "erp_kw": 1.0}, None),
        (fm, None),
    ]
    found = fees(*(row for row, _ in cases), log=(log := Log()), **CZECH)
    assert [row["fee"] for row in found] == [fee for _, fee in cases]
    assert "no formula for its service 'tv'" in found[-2]["status"]
    assert "no power" in found[-1]["status"] and "time_share has no effect" in log
    assert [found[0][key] for key in ("status", "wt_km2", "out_km2")] == ["ok", None, None]


def test_the_mean_erp_of_a_pattern_file_and_of_a_beam(tmp_path):
    lines = "".join(f"{deg} {0 if deg < 90 else 10}\n" for deg in range(360))
    (tmp_path / "a.msi").write_text(f"NAME a\nHORIZONTAL 360\n{lines}")
    rows = [{"pattern": "a.msi"}, {"beam_deg": 60.0}, {"pattern": "lost.msi"}]
    rows = [row | {"erp_kw": 1.0, "azimuth": 40.0} for row in rows]
    given = {"PATTERN_FOLDER": str(tmp_path)}
    shaped, beamed, lost = fees(*rows, FEE_EXPRESSION="mean_erp_w", **given)
    beam_w = sum(10 ** (3 - min(12 * (d / 60) ** 2, 25) / 10) for d in range(-180, 180, 10)) / 36
    assert (shaped["fee"], beamed["fee"]) == ((9 * 1000 + 27 * 100) / 36, round(beam_w, 2))
    assert lost["fee"] is None and "'lost.msi' was not found" in lost["status"]
    assert fees(rows[0], FEE_EXPRESSION="mean_level_dbw", **given)[0]["fee"] == 30 - 27 * 10 / 36
    assert fees(rows[2], FEE_EXPRESSION="erp_w")[0]["fee"] == 1000


def test_a_fee_rests_on_the_same_pattern_and_gain_as_the_zone(tmp_path):
    flat = nsma_cut("AZ", 0 * AROUND_DEG)
    (tmp_path / "a.adf").write_text(nsma({90: [AZ], 106: [flat]}))
    row = {"pattern": str(tmp_path / "a.adf"), "power_w": 10.0, "freq_mhz": 105.0}
    for expression in ("erp_w", "mean_erp_w"):
        (found,) = fees(row, FEE_EXPRESSION=expression)
        assert found["fee"] == 100 and "file's 10 dBd" in found["status"]


def test_a_power_keeps_its_step_on_the_way_through_dbw():
    powers_w = range(1, 400)
    rows = ({"erp_kw": watts / 1000} for watts in powers_w)
    expression = "floor(mean_erp_w) + ceil(erp_kw * 1000) + ceil(10 ^ (mean_erp_dbw / 10))"
    found = fees(*rows, FEE_EXPRESSION=expression)
    assert [row["fee"] for row in found] == [3 * watts for watts in powers_w]


def test_a_half_cent_goes_up():
    prices = [Decimal(n) / 1000 for n in (*range(5, 2000, 10), 1234567895, 987654321005)]
    found = fees(*({"price": float(price)} for price in prices), FEE_EXPRESSION="price")
    assert [row["fee"] for row in found] == [float(price + Decimal("0.005")) for price in prices]


def test_the_people_are_those_of_population_coverage():
    towns = layer([{"at": (10.01, 50.05), "population": 1234}, {"at": (12, 50), "population": 9}])
    counted = run("populationcoverage", INPUT=zones(), POPULATION=towns)["OUTPUT"]
    (row,) = run_rows("spectrumfees", INPUT=counted, FEE_EXPRESSION="people / 2")
    assert (row["fee"], row["status"]) == (617, "ok")
    message = refusal("spectrumfees", INPUT=zones(), FEE_EXPRESSION="people")
    assert "Run 'Population coverage'" in message
    (row,) = fees({"people": 5.0, "area_km2": 80.0}, FEE_EXPRESSION="people")
    assert "may be out of date" in row["status"]


def test_an_expression_can_repeat_the_unit_price(halves):
    ring = wkt(rectangle(14.9, 50, 15.2, 50.1))
    rows = [{"at": ring, "bw_mhz": mhz, "time_share": 0.5, "sfn": "A"} for mhz in (7.0, 7.0, 8.0)]
    given = {"CATEGORIES": halves, "NETWORK_FIELD": "sfn"}
    for text in ("2.5 * resource", "2.5 * bw_mhz * wt_km2 * time_share * weight * net_share"):
        by_price = fees(*rows, UNIT_PRICE=2.5, **given)
        for one, other in paired(fees(*rows, FEE_EXPRESSION=text, **given), by_price):
            assert all(one[key] == other[key] for key in ("fee", "resource", "billed_mhz"))


def test_a_fault_fails_its_own_row_with_the_cause(tmp_path):
    path = tmp_path / "a.csv"
    path.write_text(f'{HEAD}fm,"max(1, 60 / n) * sign"\ndab,aera_km2\nother,bw_mhz\n')
    fm = {"service": "fm", "n": 4.0, "sign": 1.0}
    cases = [
        (fm | {"n": 0.0}, "divides by zero"),
        (fm | {"n": None}, "n is empty"),
        (fm | {"n": math.nan}, "n is empty"),
        (fm | {"n": math.inf}, "n is neither a finite number"),
        (fm | {"sign": -1.0}, "negative fee -15"),
        ({"service": "dab"}, "Did you mean area_km2?"),
        ({"service": "fmm", "bw_mhz": 1.0}, "no formula for its service 'fmm'"),
        ({"bw_mhz": 1.0}, "it has no service"),
        ({"service": "fixed"}, "it has no bandwidth"),
        (fm | {"at": None}, "it has no zone"),
    ]
    good = [fm | {"bw_mhz": -1.0, "weight": -1.0}, {"service": "fixed", "bw_mhz": 28.0}]
    result = run("spectrumfees", INPUT=zones(*good, *(row for row, _ in cases)), TARIFF=str(path))
    found = rows_of(result["OUTPUT"])
    assert [(row["fee"], row["status"]) for row in found[:2]] == [(15, "ok"), (28, "ok")]
    for row, (_, cause) in paired(found[2:], cases):
        assert row["fee"] is None and row["fee_calc"] is None and cause in row["status"]
    assert (result["TOTAL_FEE"], result["FAILED"], result["PRICE"]) == (43, len(cases), None)


def test_a_network_is_told_of_a_member_whose_formula_failed():
    rows = [{"sfn": "A", "rate": rate} for rate in (10.0, None)]
    charged, _ = fees(*rows, FEE_EXPRESSION="rate * net_km2 * net_part")
    assert charged["fee"] == 500 and "whose share of the fee nobody pays" in charged["status"]


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"FEE_EXPRESSION": "1", "TARIFF": "a.csv"}, "Keep one of them"),
        ({"FEE_EXPRESSION": "1", **CZECH}, "Keep one of them"),
        ({"REVENUE": 100, **CZECH}, "'Target revenue (instead of a unit price)' are given"),
        ({"UNIT_PRICE": 2, "FEE_EXPRESSION": "1"}, "leave the unit price at 1"),
        ({}, "needs territory categories"),
        ({"FEE_EXPRESSION": "wt_km2"}, "uses wt_km2, which needs territory categories"),
        ({"FEE_EXPRESSION": "1 +"}, "cannot be read"),
        ({"FEE_EXPRESSION": "$area"}, "'$area' is not allowed"),
        ({"FEE_EXPRESSION": "coalesce(discont, 1)"}, "neither a column nor a computed value"),
        ({"FEE_EXPRESSION": "6e12"}, "too large to compute to two decimals"),
        ({"EXAMPLE_TARIFF": "mars"}, "Choose one of: czechia"),
    ],
)
def test_settings_that_are_refused(given, cause):
    assert cause in refusal("spectrumfees", INPUT=zones({}, {}), **given)


def test_what_has_no_effect_is_told():
    given = {"NETWORK_FIELD": "sfn", "PARTS": "memory:", "log": (log := Log())}
    row = {"sfn": "A", "erp_dbw": 7.0, "mean_erp_dbw": 3.0}
    found = fees(row, row, FEE_EXPRESSION="mean_erp_dbw", **given)
    assert [row["fee"] for row in found] == [7, 7]
    assert "network column has no effect" in log and "parts is empty" in log
    assert "uses the computed mean_erp_dbw" in log


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f"{HEAD}fm,1\nvsat,file_size('a')\n", "line 6: 'file_size' is not allowed"),
        (f"{HEAD}fm,1\nFM radio,2\n", "line 6: fm appears twice"),
        (f"{HEAD}fn,1\n", "'fn' is not a tariff item"),
        (f"{HEAD}fm,\n", "fm has no usable value"),
        (f"{HEAD}fm,area_km2 * 1,5\n", "more cells than columns"),
        (HEAD.replace("value", "value,remark") + "fm,area_km2 * 1,5\n", "may have cut"),
        (f'{HEAD}fm,"50 * 1', "cut short"),
        (HEAD.replace("2024-03-01", "45352") + "fm,1\n", "has no year"),
        (HEAD, "has no expression"),
        ("item,value\nfm,1\n", "lacks currency, source, date"),
    ],
)
def test_a_faulty_tariff_file_stops_the_run(text, cause, tmp_path):
    (path := tmp_path / "a.csv").write_text(text)
    assert cause in refusal("spectrumfees", INPUT=zones({"service": "fm"}), TARIFF=str(path))


def test_a_tariff_reads_the_same_however_it_was_saved(tmp_path):
    rng, path, formula = random.Random(3), tmp_path / "a.csv", "max(1.5, 2 * area_km2)"
    rows = [("Currency", "Kč"), ("SOURCE", "A; B, C"), ("date", "1.3.2024"), ("DVB-T2", formula)]
    for _ in range(60):
        rng.shuffle(rows)
        separator, ending = rng.choice(",;\t"), rng.choice(["\n", "\r\n", "\n\n"])
        lines = [f'{item}{separator}"{value}"' for item, value in [("Item", "Value"), *rows]]
        text = ending.join(["Our tariff"] * rng.randrange(2) + lines) + ending * rng.randrange(2)
        path.write_bytes(data := text.encode(rng.choice(["utf-8", "utf-8-sig", "utf-16"])))
        found = read_schedule(path, parse_formula)
        assert (found.currency, found.source) == ("Kč", "A; B, C")
        assert found.formulas["dvbt2"].text == formula
        path.write_bytes(data[: rng.randrange(len(data))])
        try:
            cut = read_schedule(path, parse_formula)
        except RadioZonesError:
            continue
        assert cut.formulas == found.formulas


def test_the_statement_shows_the_formulas_and_splits_by_licensee(tmp_path):
    evil = '<script>alert("x")</script> & {name}'
    path, report = tmp_path / "a.csv", tmp_path / "a.html"
    path.write_text(
        "item,value\ncurrency,<b>\nsource,<i>\ndate,<u> 2024\ntitle,<q>\nnote,<img>\n"
        "fm,\"if(owner IS '<em>', 1, rate / 3)\"\n"
    )
    owners = [("Failed", "Alpha", None), ("One", "Zeta", 1.0), ("Two", evil, 10.0)]
    owners += [("Three", "Zeta", 100.0), ("Four", None, 2.0)]
    rows = [{"service": "fm", "name": n, "owner": o, "rate": rate} for n, o, rate in owners]
    given = {"TARIFF": str(path), "REPORT": str(report)}
    found = fees(*rows, LICENSEE_FIELD="owner", **given)
    assert [row["fee"] for row in found] == [None, 0.33, 3.33, 33.33, 0.67]
    text = text_of(report)
    assert (
        f"{evil} 1 0 3.33 Zeta 2 0 33.66 No licensee 1 0 0.67 Alpha 0 1 – Total 4 1 37.66" in text
    )
    assert "Total of the fees: 37.66 <b>." in text and "Source: <i>. Date: <u> 2024" in text
    assert "2 One 100.00 0.33 4 Three 100.00 33.33 Total 33.66" in text
    assert "rate = 100 Fee = if('Zeta' IS '<em>', 1, 100 / 3) = 33.33 <b>" in text
    assert not re.search("<(script|b|i|u|q|img|em)>", report.read_text(encoding="utf-8"))
    for row in found[1:]:
        assert round(QgsExpression(row["fee_calc"]).evaluate(), 2) == row["fee"]
    fees(*rows, **given)
    assert re.search(r"Four 100.00 0.67 1 Failed – – no fee Total 37.66", text_of(report))


def test_a_second_run_leaves_nothing_of_the_first(halves, tmp_path):
    row = {"service": "fm", "erp_kw": 1.0, "bw_mhz": 0.3, "name": "A"}
    first = run("spectrumfees", INPUT=zones(row | {"at": None, "name": "B"}, row), **CZECH)[
        "OUTPUT"
    ]
    again = run("spectrumfees", INPUT=first, **CZECH)["OUTPUT"]
    assert again.fields().names() == first.fields().names()
    assert [r["status"] for r in rows_of(again)] == [r["status"] for r in rows_of(first)]
    given = {"CATEGORIES": halves, "OUTSIDE_WEIGHT": 1, "REPORT": str(tmp_path / "a.html")}
    _, by_price = run_rows("spectrumfees", INPUT=first, LICENSEE_FIELD="name", **given)
    assert by_price["fee"] == 30 and not {"fee_curr", "fee_tariff", "fee_calc"} & set(by_price)
    assert "A 1 0 30.00 B 0 1 – Total 1 1 30.00" in text_of(tmp_path / "a.html")
