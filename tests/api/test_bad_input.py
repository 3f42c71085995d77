"""What cannot be used is refused with its cause and remedy, and what is in doubt is warned of."""

import math

import numpy as np
import pytest
from shapely.geometry import LineString, Point, Polygon, box
from support.scripts import HALVES, LAND, ONE, THREE, warned

from radiozones import api

SOUND = {**ONE, "heff_m": 40}
ON_LAND = api.Settings(sea=False)
ZONE = {"geometry": LAND, "bw_mhz": 0.3}
BOW_TIE = Polygon([(14, 49), (16, 51), (16, 49), (14, 51)])


def refusal(call):
    with pytest.raises(api.InputError) as caught:
        call()
    return str(caught.value)


@pytest.mark.parametrize(
    ("change", "cause", "remedy"),
    [
        ({"mast_m": -50}, "mast_m is -50, outside 0 to 15000", "check its unit"),
        ({"mast_m": math.nan}, "mast_m is nan", "Give a finite number"),
        ({"erp_kw": np.inf}, "erp_kw is inf", "Give a finite number"),
        ({"erp_kw": 0}, "erp_kw is 0", "Correct it"),
        ({"freq_mhz": 97.5e6}, "freq_mhz is 9.75e+07", "check its unit"),
        ({"mast_m": "40"}, "of type str", "Give a number"),
        ({"mast_m": True}, "of type bool", "Give a number"),
        ({"service": "radio 4"}, "service is", "'fm'"),
        ({"pol": "Q"}, "pol is 'Q'", "Write H, V or M"),
        ({"demand": 1.5}, "demand is 1.5", "whole number"),
        ({"att_010": -3}, "att_010 is -3", "Correct it"),
        ({"mats_m": 40}, "no column 'mats_m'", "Did you mean mast_m?"),
        ({"heff_10": 40}, "no column 'heff_10'", "Did you mean heff_010?"),
        ({"erp": 40}, "no column 'erp'", "State the unit"),
        ({"lon": 35.7, "lat": 139.7}, "lat is 139.7", "not swapped"),
        ({"lon": 500_000}, "lon is 500000", "degrees on WGS 84"),
        ({"lat": None}, "it has no lat", "Give lon and lat"),
        ({"geometry": Point(50, 15)}, "differs from that of its geometry", "only one"),
        ({"pattern": "none.msi"}, "no file 'none.msi'", "Check its path"),
        ({"id": 1}, "its id 1 is that of item 0", "Give each a unique id"),
    ],
)
def test_a_bad_cell_is_refused_and_its_station_named(change, cause, remedy):
    text = refusal(lambda: api.service_zones([ONE, {**ONE, "name": "Kleť", **change}]))
    assert text.startswith("stations[1] ('Kleť'): ") and cause in text and remedy in text


@pytest.mark.parametrize(
    "call",
    [
        lambda rows, terrain: api.Stations(rows),
        api.effective_heights,
        api.service_zones,
        api.coordination_zones,
        api.field_strength_map,
        api.interference,
        api.assign_channels,
        api.check_plan,
        lambda rows, terrain: api.field_at_points(rows, Point(15, 50.1)),
        lambda rows, terrain: api.place_stations(rows, territory=LAND),
        lambda rows, terrain: api.select_sites(rows, territory=LAND),
        lambda rows, terrain: api.spectrum_fees([{**row, **ZONE} for row in rows], HALVES),
    ],
)
def test_every_function_checks_its_stations(call, terrain):
    assert "mast_m is -50" in refusal(lambda: call([{**ONE, "mast_m": -50}], terrain))
    assert "is empty. Give at least one" in refusal(lambda: call([], terrain))


@pytest.mark.parametrize(
    ("call", "cause", "remedy"),
    [
        (lambda: api.service_zones("list.csv"), "of type str", "read a file first"),
        (lambda: api.service_zones([(15, 50)]), "of type tuple", "Give a dict"),
        (lambda: api.service_zones(ONE, "N50E015.hgt"), "terrain is", "Terrain(files)"),
        (lambda: api.service_zones(ONE, settings={}), "of type dict", "Settings(...)"),
        (lambda: api.service_zones(ONE, shap="circle"), "no keyword 'shap'", "mean shape?"),
        (lambda: api.service_zones(ONE, shape="round"), "shape is", "'circle'"),
        (lambda: api.service_zones(ONE, limit_to_horizon="no"), "of type str", "True or False"),
        (lambda: api.service_zones({**ONE, "erp_kw": None}), "no station could", "erp_kw"),
        (lambda: api.effective_heights(ONE, None), "terrain is None", "Terrain(files)"),
        (lambda: api.Stations(THREE, mast_m=-50), "mast_m is -50", "Correct it"),
        (lambda: api.Stations(THREE, keep=["haat"]), "taken for heff_m", "Rename it"),
        (lambda: api.Stations(THREE)[0].replace(mast_m=-50), "mast_m is -50", "Correct it"),
        (lambda: api.service_zones(api.Record({**ONE, "lat": 95})), "lat is 95", "swapped"),
        (lambda: api.Stations(THREE).column("mast"), "no column 'mast'", "mean mast_m?"),
        (lambda: api.Settings(time_pct=0), "time_pct is 0", "1 to 99"),
        (lambda: api.Settings(time_pct=None), "time_pct is None", "Give a number"),
        (lambda: api.Settings(model="P.1547"), "model is", "'P.1546'"),
        (lambda: api.Settings("P.1812"), "positional", "by keyword"),
        (lambda: api.Settings(sea=[]), "sea is empty", "at least one"),
        (lambda: api.Settings(sea=box(4e5, 5e6, 5e5, 6e6)), "reaches from", "degrees on WGS 84"),
        (
            lambda: api.service_zones(ONE, settings=api.Settings(model="P.1812")),
            "P.1812",
            "terrain",
        ),
        (
            lambda: api.interference(THREE, settings=api.Settings(time_pct=1)),
            "50%",
            "set the time percentage for tropospheric interference (tropo_time_pct)",
        ),
        (lambda: api.Terrain([]), "empty", "Check the folder"),
        (lambda: api.Terrain("none.tif"), "no file 'none.tif'", "Check its path"),
        (lambda: api.Terrain(__file__), "cannot be read", "Check the path"),
        (lambda: api.read_stations("none.csv"), "no file 'none.csv'", "Check its path"),
        (
            lambda: api.spectrum_fees(ZONE, [LAND]),
            "weight is empty",
            "With 0, its area is free of charge",
        ),
        (lambda: api.spectrum_fees(ZONE, {**HALVES[0], "weight": -1}), "weight is -1", "Correct"),
        (lambda: api.spectrum_fees({**ZONE, "geometry": BOW_TIE}, HALVES), "invalid", "Repair it"),
        (lambda: api.spectrum_fees(api.Stations(THREE), HALVES), "a Point", "Give a polygon"),
        (lambda: api.spectrum_fees({**ZONE, "time_shar": 1}, HALVES), "no column", "time_share?"),
        (lambda: api.spectrum_fees(ZONE, HALVES, unit_price=2, revenue=9), "Both", "only one"),
        (lambda: api.spectrum_fees(ZONE, HALVES, revenue=0), "revenue is 0", "Correct it"),
        (lambda: api.spectrum_fees(ZONE, HALVES, network_column="sfn"), "no column", "Name one"),
        (lambda: api.coordination_zones(ONE, borders=[LAND]), "no name", "Give each country"),
        (lambda: api.ChannelRules(channels=[]), "channels is", "'21-36,38'"),
        (lambda: api.ChannelRules(constraints={"id_a": 1, "minsep": 2}), "no column", "min_sep?"),
        (lambda: api.select_sites(THREE), "nothing to serve", "Give a territory"),
        (
            lambda: api.place_stations(THREE, territory=LineString([(0, 0), (1, 1)])),
            "a LineString",
            "Give a polygon",
        ),
    ],
)
def test_a_bad_argument_is_refused(call, cause, remedy):
    text = refusal(call)
    assert cause in text and remedy in text


@pytest.mark.parametrize(
    "function", [api.effective_heights, api.service_zones, api.field_strength_map, api.interference]
)
def test_swapped_positions_are_told_from_missing_terrain(function, terrain):
    assert "swapped" in refusal(lambda: function({**ONE, "lon": 50, "lat": 15}, terrain))
    text = refusal(lambda: function({**ONE, "lon": 20}, terrain))
    assert "swapped" not in text and "terrain" in text and "dialog" not in text


def test_a_register_with_an_open_unit_names_the_keyword(tmp_path):
    (path := tmp_path / "list.csv").write_text(
        "name,lon,lat,erp,mast_m\nA,15,50,2,30\nB,15,51,2,-50\n"
    )
    assert "power_unit" in refusal(lambda: api.read_stations(path))
    with warned() as texts:
        stations = api.read_stations(path, power_unit="kW")
    assert [station.name for station in stations] == ["A"]
    assert "-50" in stations.rejected[0].reason and "Rows rejected: 1 of 2" in texts[0]


def test_sound_input_gives_no_warning():
    with warned() as texts:
        zones = api.service_zones({**SOUND, "bw_mhz": 0.3}, settings=ON_LAND)
        assert api.spectrum_fees(zones, HALVES).zones[0].status == "ok"
    assert texts == []


@pytest.mark.parametrize(
    ("call", "expected"),
    [
        (lambda: api.service_zones(SOUND), "No sea was given"),
        (lambda: api.service_zones(ONE, settings=ON_LAND), "with a caution: 1 of 1"),
        (
            lambda: api.service_zones(SOUND, settings=api.Settings(sea=box(49, 14, 51, 16))),
            "longitude comes first",
        ),
        (lambda: api.Settings(model="Hata", surroundings="urban"), "surroundings is not used"),
        (
            lambda: api.coordination_zones(SOUND, settings=api.Settings(time_pct=10)),
            "trigger field strength is for 1%",
        ),
        (
            lambda: api.spectrum_fees({**ZONE, "geometry": box(49, 14, 50, 15)}, HALVES),
            "outside every",
        ),
        (lambda: api.spectrum_fees(api.interference(THREE).zones, HALVES), "with a caution"),
        (
            lambda: api.field_at_points(SOUND, [Point(15, 50.1), Point(50, 15)]),
            "points: not computed",
        ),
        (lambda: api.select_sites(THREE, territory=box(13, 48, 17, 52)), "Lower the target"),
        (lambda: api.assign_channels(THREE, rules=api.ChannelRules(channels=1000)), "not met: 2"),
    ],
)
def test_a_doubt_is_warned_of(call, expected):
    with warned() as texts:
        call()
    assert any(expected in text for text in texts), texts


def test_a_station_with_no_result_stays_and_has_no_fee():
    with pytest.warns(api.RadioZonesWarning, match="not computed: 1 of 2") as caught:
        zones = api.service_zones([SOUND, {**SOUND, "erp_kw": None}], settings=ON_LAND)
    assert caught[0].filename == __file__
    assert (zones[1].geometry, zones[1].area_km2) == (None, None)
    fees = api.spectrum_fees(zones, HALVES)
    assert fees.zones[1].fee is None and fees.zones[1].status.startswith("it has no zone")
    assert fees.total_fee == fees.zones[0].fee > 0
