"""A field means the same in every algorithm, and a default comes from the station's service."""

import math

import pytest
from support.checks import paired
from support.layers import FM, layer, refusal, rows_of, run, run_rows

TV = {"at": (15, 50), **FM, "service": "dvbt2", "freq_mhz": 602.0}


def fees(stations, categories, **more):
    zones = run("servicezones", INPUT=layer(stations))["OUTPUT"]
    return run_rows("spectrumfees", INPUT=zones, CATEGORIES=categories, **more)


def test_an_sfn_pays_for_each_of_its_frequencies(halves):
    """Two discs of 10 km whose centres are 10 km apart, in the east, where the weight is 3."""
    sites = [{"at": (16, 50), "id": 1}, {"at": (16, 50 + 10 / 111.23), "id": 2}]
    common = {"service": "dvbt2", "sfn": "A", "radius_km": 10.0, "bw_mhz": 8.0}
    stations = [
        site | common | {"freq_mhz": 474.0 + 24 * n, "programme": n + 1}
        for site in sites
        for n in range(3)
    ]
    union_km2 = 100 * (4 * math.pi / 3 + math.sqrt(3) / 2)
    rows = fees(stations, halves, NETWORK_FIELD="sfn")
    assert sum(row["fee"] for row in rows) == pytest.approx(3 * 8 * 3 * union_km2, rel=1e-3)
    assert {row["status"] for row in rows} == {"ok"}


def test_another_network_of_several_frequencies_gets_a_caution(halves):
    stations = [TV | {"owner": "A", "freq_mhz": mhz, "bw_mhz": 8.0} for mhz in (474.0, 602.0)]
    for row in fees(stations, halves, NETWORK_FIELD="owner"):
        assert "several frequencies" in row["status"]


def test_a_trigger_is_for_a_receiver_at_10_m_whatever_the_stations_own():
    usual, indoor = run_rows("coordinationzones", INPUT=layer([TV, TV | {"rx_m": 1.5}]))
    for name in ("r_mean_km", "countries", "status"):
        assert usual[name] == indoor[name]
    assert "Germany" in indoor["countries"]
    (low,) = run_rows("coordinationzones", INPUT=layer([TV]), RX_HEIGHT_M=1.5)
    assert "is for a receiver at 10 m" in low["status"]


@pytest.mark.parametrize(
    ("station", "bw_mhz", "is_certain"),
    [
        ({"service": "dab", "freq_mhz": 225.648}, 1.536, True),
        ({"service": "dvbt2", "freq_mhz": 602.0}, 8, True),
        ({"service": "dvbt", "freq_mhz": 177.5}, 7, True),
        ({"service": "fm", "freq_mhz": 100.0}, 0.3, False),
    ],
)
def test_the_bandwidth_billed_is_the_services(station, bw_mhz, is_certain, halves):
    (row,) = fees([TV | station], halves)
    assert row["billed_mhz"] == bw_mhz and (row["status"] == "ok") == is_certain
    assert row["fee"] == pytest.approx(bw_mhz * row["wt_km2"], abs=0.01)


def test_a_mobile_receiver_is_a_handset():
    base = TV | {"service": "land_mobile", "system": "GSM", "freq_mhz": 900.0}
    usual, stated = run_rows("servicezones", INPUT=layer([base, base | {"rx_m": 1.5}]))
    assert (usual["area_km2"], usual["status"]) == (stated["area_km2"], stated["status"])
    scripted, with_rx_m = run_rows(
        "servicezones", INPUT=layer([base, base | {"rx_m": 3.0}]), RX_HEIGHT_M=3
    )
    assert scripted["area_km2"] == with_rx_m["area_km2"] > usual["area_km2"]


@pytest.fixture(scope="module")
def maps(plugin, plain_at_100_m, tmp_path_factory):
    """In free space, a tenth of a watt gives 70 dB(µV/m) at 0.70 km."""
    folder, station = tmp_path_factory.mktemp("maps"), TV | {"service": "tv", "erp_kw": 1e-4}
    given = {"DEM": plain_at_100_m, "MODEL": 5, "RADIUS_KM": 6, "CELL_M": 20}
    paths = {name: str(folder / f"{name}.tif") for name in ("OUTPUT", "SERVER")}
    run("fieldstrength", INPUT=layer([station | {"mast_m": 10.0}]), **given, **paths)
    heights = run("effectiveheightmap", DEM=plain_at_100_m, CELL_M=2000)["OUTPUT"]
    return paths | {"HEIGHTS": heights}


def test_a_map_serves_at_its_stations_minimum_field_strength(maps):
    found = run("populationcoverage", FIELD=maps["OUTPUT"], POPULATION=layer([{"at": (15, 50)}]))
    radius_km = 10 ** ((106.9 - 40 - 70) / 20)
    assert found["AREA_KM2"] == pytest.approx(math.pi * radius_km**2, rel=0.01)


def test_no_raster_passes_for_another(maps):
    people, stations = layer([{"at": (15, 50)}]), layer([TV])
    assert "effective antenna heights" in refusal(
        "servicezones", INPUT=stations, DEM=maps["HEIGHTS"]
    )
    assert "best servers" in refusal("populationcoverage", FIELD=maps["SERVER"], POPULATION=people)
    zones = run("servicezones", INPUT=stations)["OUTPUT"]
    message = refusal("populationcoverage", INPUT=zones, POPULATION_RASTER=maps["OUTPUT"])
    assert "it holds field strengths" in message


def test_a_parts_weight_is_its_categorys_and_not_a_second_factor(halves):
    zones = run("servicezones", INPUT=layer([TV | {"bw_mhz": 8.0}]))["OUTPUT"]
    first = run("spectrumfees", INPUT=zones, CATEGORIES=halves, PARTS="memory:")
    again = run("spectrumfees", INPUT=first["PARTS"], CATEGORIES=halves, BW_MHZ=8)
    assert again["TOTAL_FEE"] == pytest.approx(first["TOTAL_FEE"], rel=1e-4)


def test_a_coordination_zone_is_not_charged_as_a_service_zone_unsaid(halves):
    zones = run("coordinationzones", INPUT=layer([TV]))["OUTPUT"]
    (row,) = run_rows("spectrumfees", INPUT=zones, CATEGORIES=halves)
    assert "is a coordination zone" in row["status"]


@pytest.mark.parametrize("name", ["placestations", "selectsites", "assignchannels"])
def test_values_typed_in_the_dialog_serve_the_next_step(name, small_inputs):
    bare = layer([{"at": (15 + n / 20, 50), "id": n} for n in (1, 2)])
    typed = {"SERVICE": 4, "FREQ_MHZ": 99.0, "ERP_KW": 0.001, "MAST_M": 40}
    if name == "assignchannels":
        del typed["FREQ_MHZ"]
    made = run(name, **small_inputs[name] | {"INPUT": bare}, RX_HEIGHT_M=3, **typed)["OUTPUT"]
    for row in rows_of(made):
        assert (row["service"], row["erp_kw"], row["mast_m"], row["rx_m"]) == ("fm", 0.001, 40, 3)
    zones = run_rows("servicezones", INPUT=made), run_rows("servicezones", INPUT=made, **typed)
    for alone, told in paired(*zones):
        assert alone["area_km2"] == told["area_km2"] > 0


def test_what_interference_leaves_is_not_charged_as_a_service_zone_unsaid(halves):
    zones = run("interference", INPUT=layer([TV]))["OUTPUT"]
    (row,) = run_rows("spectrumfees", INPUT=zones, CATEGORIES=halves)
    assert "only the interference-free part" in row["status"]


def test_a_bandwidth_that_cannot_be_the_stations(halves):
    stations = [{"at": (15, 50), **FM, "bw_mhz": mhz} for mhz in (0.2, 8.0, 300.0)]
    usual, odd, in_khz = fees(stations, halves)
    assert usual["status"] == "ok" and "is unusual for its service" in odd["status"]
    assert in_khz["fee"] is None and "not kHz" in in_khz["status"]


def test_a_profile_ends_at_the_stations_own_receiver(plain_at_100_m):
    def clearance_m(station, point=None, **more):
        given = {"POINTS": layer([{"at": (15.1, 50), **(point or {})}]), "DEM": plain_at_100_m}
        return run_rows("pathprofile", INPUT=layer([TV | station]), **given, **more)[0]["clear_m"]

    handset_m = clearance_m({}, {"rx_m": 1.5})
    assert clearance_m({"rx_m": 1.5}) == clearance_m({"service": "land_mobile"}) == handset_m
    assert clearance_m({}) == clearance_m({"rx_m": 1.5}, {"mast_m": 10.0}) > handset_m


def test_the_world_map_serves_as_a_sea_layer(curves_file):
    """From the Dutch coast, 150 km of the North Sea lie to the west and land to the south-east."""
    station = {"at": (4.76, 52.95), **FM, "freq_mhz": 600.0}
    points = layer([{"at": (2.5, 53.0)}, {"at": (4.9, 52.5)}])
    given = {"INPUT": layer([station]), "POINTS": points, "CURVES": str(curves_file), "TIME_PCT": 1}
    sea = layer([{"at": "POLYGON((0 52,4.72 52.9,4.72 54,0 54,0 52))"}], "Polygon")
    dry, drawn, mapped = (
        [row["field_dbu"] for row in run_rows("fieldatpoints", **given, **more)]
        for more in ({}, {"SEA": sea}, {"SEA_SOURCE": 1})
    )
    assert mapped == pytest.approx(drawn, abs=1.5)
    assert drawn[0] > dry[0] + 20 and drawn[1] == dry[1]
