import numpy as np
import pytest
from scipy.optimize import brentq
from support.checks import paired
from support.geometry import rectangle, wkt
from support.layers import FM, Log, layer, rows_of, run
from support.styles import as_loaded
from support.terrain import GEOD

from radiozones import api
from radiozones.algorithms.engine.propagation.model import Paths
from radiozones.algorithms.engine.propagation.p1546.curves import read_curves
from radiozones.algorithms.engine.propagation.p1546.model import P1546
from radiozones.algorithms.engine.zones import coordination_summary

HERE = {"at": (14, 50), "name": "Here", **FM}


def field_dbu(km, freq_mhz=100, model=None, **more):
    return float((model or P1546()).field_dbu(Paths(km, freq_mhz, 150, 150, time_pct=1, **more)))


def coordinate(rows, **parameters):
    result = run("coordinationzones", INPUT=layer(rows), AFFECTED="memory:", **parameters)
    return rows_of(result["OUTPUT"]), rows_of(result["AFFECTED"], may_be_empty=True)


@pytest.mark.parametrize(
    ("service", "freq_mhz", "trigger_dbu"),
    [
        ("fm", 100, 15),
        ("dab", 220, 12),
        ("dvbt", 200, 17),
        ("dvbt2", 600, 23),
        ("dvbt", 800, 25),
        ("tv", 500, 18),
    ],
)
def test_the_radius_is_the_models_own_crossing(service, freq_mhz, trigger_dbu, halves):
    (row,), _ = coordinate([HERE | {"service": service, "freq_mhz": freq_mhz}], BORDERS=halves)
    crossing_km = brentq(lambda km: field_dbu(km, freq_mhz) - trigger_dbu, 1, 1000)
    assert (row["r_min_km"], row["r_max_km"]) == pytest.approx((crossing_km, crossing_km), rel=1e-5)
    assert (row["level_dbu"], row["status"]) == (trigger_dbu, "ok")


def test_the_distances_of_ge84(halves):
    rows, _ = coordinate([HERE, HERE | {"erp_kw": 10.0, "heff_m": 300.0}], BORDERS=halves)
    print("GE84's 270 and 400 km:", [round(row["r_mean_km"], 1) for row in rows])
    assert [row["r_mean_km"] for row in rows] == pytest.approx([270, 400], rel=0.1)


def test_zones_nest_as_the_trigger_rises_and_a_cut_is_flagged(halves):
    rng = np.random.default_rng(18)
    jagged = {
        f"{name}_{a:03d}": rng.uniform(0, top)
        for name, top in (("att", 25), ("heff", 900))
        for a in range(0, 360, 10)
    }
    rows, _ = coordinate(
        [
            HERE | jagged | {"trig_dbu": float(level), "heff_m": None}
            for level in range(-60, 100, 10)
        ],
        BORDERS=halves,
    )
    for outer, inner in paired(rows[:-1], rows[1:]):
        assert inner["at"].difference(outer["at"]).area() < 1e-5 * inner["at"].area()
    assert rows[0]["r_max_km"] == 1000 and "cut off" in rows[0]["status"]
    assert rows[8]["status"] == "ok"


def test_the_order_of_triggers_and_fixed_distances(halves):
    rows = [
        HERE | {"trig_dbu": 40.0},
        HERE,
        {"at": (14, 50), "service": "vsat"},
        HERE | {"coord_km": 80.0},
    ]
    for given, level in (({"TRIGGER_DBU": 30}, 30), ({"PROTECTION_DB": 37}, 54 - 37)):
        found, _ = coordinate(rows, BORDERS=halves, **given)
        assert [row["level_dbu"] for row in found] == [40, level, None, None]
    assert [row["r_mean_km"] for row in found[2:]] == [350, 80]
    found, _ = coordinate([HERE, HERE | {"service": "land_mobile"}], BORDERS=halves)
    assert "no preset trigger" in found[1]["status"]


@pytest.mark.parametrize("lon", [14.0, 14.99])
def test_a_country_is_listed_at_its_borders_strongest_field(lon, halves):
    (zone,), (party,) = coordinate([HERE | {"at": (lon, 50)}], BORDERS=halves)
    border_km = (
        GEOD.inv(
            np.full(2001, lon),
            np.full(2001, 50),
            np.full(2001, 15),
            np.linspace(49.99, 50.01, 2001),
        )[2].min()
        / 1000
    )
    assert (zone["home"], zone["countries"], party["affected"], party["id"]) == (
        "West",
        "East",
        "East",
        1,
    )
    assert party["dist_km"] == pytest.approx(border_km, abs=0.002)
    assert (party["field_dbu"], party["margin_db"] + 15) == pytest.approx(
        [field_dbu(border_km)] * 2, abs=0.02
    )
    assert ("close to a border" in zone["status"]) == (border_km < 3)


def test_a_beam_picks_the_point_that_it_hits(halves):
    aimed = HERE | {"beam_deg": 10.0, "azimuth": 45.0}
    _, (party,) = coordinate([aimed], BORDERS=halves)
    assert 45 < party["azimuth"] < 47 and party["dist_km"] > 95
    assert coordinate([aimed | {"azimuth": 270.0, "trig_dbu": 30.0}], BORDERS=halves)[1] == []


def test_a_stated_country_wins_over_the_position(halves):
    (zone,), (party,) = coordinate([HERE | {"country": "east", "trig_dbu": 90.0}], BORDERS=halves)
    assert (zone["home"], party["affected"], party["dist_km"]) == ("East", "West", 0)


def test_the_world_map_is_the_default():
    log = Log()
    (zone,), parties = coordinate([HERE | {"at": (14.42, 50.08)}], log=log)
    assert zone["home"] in ("Czechia", "Czech Republic")
    assert [party["affected"] for party in parties][:3] == ["Germany", "Poland", "Austria"]
    assert "every path counts as land" in log


def test_other_stations_inside_the_zone(halves):
    others = [HERE | {"id": "A"}, HERE | {"id": "B", "name": "Twin"}]
    others += [
        HERE | {"id": own, "name": None, "at": (14, lat), "freq_mhz": mhz}
        for own, lat, mhz in (("C", 51, 100.2), ("D", 51, 104.0), ("E", 54, 100.0))
    ]
    _, parties = coordinate(others[:1], BORDERS=halves, OTHERS=layer(others), MAX_OFFSET_MHZ=0.4)
    twin, third = (party for party in parties if party["kind"] == "station")
    assert (twin["affected"], twin["other_id"], third["affected"], third["df_mhz"]) == (
        "Twin",
        "B",
        "C",
        0.2,
    )
    km = GEOD.inv(14, 50, 14, 51)[2] / 1000
    assert (third["dist_km"], third["field_dbu"]) == pytest.approx((km, field_dbu(km)), abs=0.002)


def test_only_stations_near_in_frequency_are_listed_unless_an_offset_is_typed(halves):
    frequencies = {"adjacent": 100.4, "next": 100.5, "far": 90.5, "unknown": None}
    others = [
        HERE | {"at": (14, 50.5), "name": name, "freq_mhz": mhz}
        for name, mhz in frequencies.items()
    ]
    given = {"BORDERS": halves, "OTHERS": layer(others)}

    def listed(station, **more):
        parties = coordinate([station], **given, **more)[1]
        return {party["affected"] for party in parties if party["kind"] == "station"}

    assert listed(HERE) == listed(HERE | {"bw_mhz": "wide"}) == {"adjacent", "unknown"}
    assert listed(HERE | {"bw_mhz": 0.8}) == {"adjacent", "next", "unknown"}
    assert listed(HERE, MAX_OFFSET_MHZ=10) == set(frequencies)
    assert listed(HERE, MAX_OFFSET_MHZ=0) == {"unknown"}
    inland = api.Settings(sea=False)
    scripted = api.coordination_zones(
        [placed(HERE)], settings=inland, others=list(map(placed, others))
    )
    assert {party["affected"] for party in scripted.affected} == {"adjacent", "unknown"}


def placed(station):
    cells = {key: value for key, value in station.items() if key != "at"}
    return dict(zip(("lon", "lat"), station["at"]), **cells)


def test_the_map_gets_the_home_and_the_affected_countries():
    strips = {"West": (13, 15), "East": (15, 17), "Far": (22, 24)}
    borders = [
        {"at": wkt(rectangle(w, 48, e, 52)), "name": name} for name, (w, e) in strips.items()
    ]
    stations = layer([HERE, HERE | {"at": (14.5, 50), "name": "Nearer"}])
    shown = as_loaded(
        "coordinationzones", "COUNTRIES", INPUT=stations, BORDERS=layer(borders, "Polygon")
    )
    east, west = shown.rows
    assert (shown.labels, shown.legend) == (["East", "West"], ["Affected country", "Home country"])
    assert (east["home_of"], east["reached_by"], east["worst"]) == (0, 2, "Nearer")
    assert (west["home_of"], west["reached_by"], west["margin_db"]) == (2, 0, None)
    km = GEOD.inv(14.5, 50, 15, 50)[2] / 1000
    assert east["margin_db"] == pytest.approx(field_dbu(km) - 15, abs=0.02)
    assert east["at"].area() == pytest.approx(8)


def report_of(tmp_path, stations, **parameters):
    run("coordinationzones", INPUT=layer(stations), REPORT=str(tmp_path / "a.html"), **parameters)
    return (tmp_path / "a.html").read_text(encoding="utf-8")


def test_the_report_leads_with_whom_to_coordinate(halves, tmp_path):
    others = layer([HERE | {"at": (14, 51), "name": "<b>Other", "freq_mhz": 100.2}])
    page = report_of(tmp_path, [HERE], BORDERS=halves, OTHERS=others)
    assert page.index("needs coordination with East. Affected stations that") < page.index("<svg")
    assert (
        "close in frequency: 1." in page and "<td>&lt;b&gt;Other</td>" in page and "<b>" not in page
    )
    km = GEOD.inv(14, 50, 14, 51)[2] / 1000
    cells = "100.2", "0.2", f"{km:.1f}", "0", f"{field_dbu(km):.1f}", f"{field_dbu(km) - 15:.1f}"
    assert "".join(f'<td class="number">{cell}</td>' for cell in cells) in page
    quiet = HERE | {"trig_dbu": 60.0}
    page = report_of(tmp_path, [quiet, quiet | {"erp_kw": None}], BORDERS=halves)
    assert "computed for 1 of 2 stations, and none reaches" in page


def test_a_long_report_is_cut_and_its_verdict_is_not(halves, tmp_path, monkeypatch):
    monkeypatch.setattr(coordination_summary, "MOST_DRAWN", 1)
    monkeypatch.setattr(coordination_summary, "MOST_LISTED", 2)
    page = report_of(tmp_path, [HERE | {"trig_dbu": 60.0}] * 2 + [HERE], BORDERS=halves)
    assert "coordination with East." in page
    assert "first 1 of 3 zones" in page and "first 2 of 3 rows" in page


def test_over_mixed_land_and_sea(curves_file, halves):
    sea, model = (
        layer([{"at": wkt(rectangle(5, 50.5, 25, 70))}], "Polygon"),
        P1546(read_curves(curves_file)),
    )
    given = {"SEA": sea, "CURVES": str(curves_file), "OTHERS": layer([{"at": (14, 52.5)}])}
    (zone,), (_, party) = coordinate([HERE], BORDERS=halves, **given)
    shore_km = GEOD.inv(14, 50, 14, 50.5)[2] / 1000

    def north_dbu(km):
        return field_dbu(km, model=model, sea_share=1 - shore_km / km)

    assert zone["r_max_km"] == pytest.approx(
        brentq(lambda km: north_dbu(km) - 15, 60, 1000), rel=1e-3
    )
    assert party["field_dbu"] == pytest.approx(north_dbu(party["dist_km"]), abs=0.02)
    (fitted,), (_, party) = coordinate([HERE], BORDERS=halves, **given | {"CURVES": None})
    assert fitted["status"] == zone["status"]
    assert north_dbu(fitted["r_max_km"]) == pytest.approx(15, abs=0.5)
    assert party["field_dbu"] == pytest.approx(north_dbu(party["dist_km"]), abs=0.5)
