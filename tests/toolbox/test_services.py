"""Each service's zone against its formula."""

import csv
from math import log10, pi, sqrt

import numpy as np
import pytest
from qgis.core import QgsPointXY
from support.checks import paired
from support.geometry import rectangle, wkt
from support.layers import FM, layer, rows_of, run, run_rows
from support.terrain import GEOD, projected

from radiozones.algorithms.engine.formats.tables import RESOURCES

HERE = {"at": (15, 50)}
BEAM = {"beam_deg": 3.0, "azimuth": 359.0}
VHF = {"freq_mhz": 156.8, "power_w": 20.0, "mast_m": 75.0, "heff_m": 75.0}


def hata_km(loss_db, freq_mhz=900, h1_m=40, h2_m=1.5):
    """The closed form, good to 20 km."""
    a_db = (1.1 * log10(freq_mhz) - 0.7) * h2_m - (1.56 * log10(freq_mhz) - 0.8)
    at_1_km_db = 139.3 - 69.82 + 26.16 * log10(freq_mhz) - 13.82 * log10(h1_m) - a_db
    return 10 ** ((loss_db - at_1_km_db) / (44.9 - 6.55 * log10(h1_m)))


def sector_km2(beam_deg, length_km):
    return pi * beam_deg * length_km**2 / 180


def polygons(*rings):
    return layer([{"at": wkt(ring)} for ring in rings], "Polygon")


def holds(row, azimuth_deg, km):
    return row["at"].contains(QgsPointXY(*GEOD.fwd(15, 50, azimuth_deg, km * 1000)[:2]))


MOBILE = {"service": "land_mobile", "freq_mhz": 900.0, "power_w": 1.0, "heff_m": 40.0, "rx_m": 1.5}
CASES = [
    (MOBILE | {"system": "gsm"}, pi * hata_km(18 + 138) ** 2),
    (MOBILE | {"system": "CDMA"}, pi * hata_km(13 + 147) ** 2),
    (MOBILE | {"system": "AMPS", "gain_dbd": 5.0}, pi * hata_km(5 + 146) ** 2),
    (MOBILE | {"system": "NMT"}, pi * hata_km(13.5 + 6 + 115) ** 2),
    (MOBILE | {"system": "DECT"}, pi * hata_km(3 + 3 + 112) ** 2),
    (MOBILE | {"erp_dbw": 20.0, "rx_gain_db": 2.0, "rx_min_dbw": -120.0}, pi * hata_km(142) ** 2),
    (VHF | {"service": "ship"}, pi * 50**2),
    (
        VHF | {"service": "ship", "power_w": 25.0, "heff_m": 112.5},
        pi * ((50 + 62 + 54 + 68) / 4) ** 2,
    ),
    (VHF | {"service": "ship"} | BEAM, sector_km2(3, 50)),
    (VHF | {"service": "ship", "freq_mhz": 8.3}, pi * 370.4**2),
    (VHF | {"service": "coast"}, pi * (50**2 + 32**2) / 2),
    (VHF | {"service": "coast", "system": "river"}, pi * 32**2),
    ({"service": "aero", "mast_m": 15.0}, pi * 430**2),
    (
        {"service": "aero", "mast_m": 15.0, "rx_m": 900.0} | BEAM,
        sector_km2(3, 4.14 * (sqrt(15) + 30)),
    ),
    ({"service": "sea_radar", "mast_m": 25.0}, pi * (4.14 * (5 + sqrt(10))) ** 2),
    ({"service": "fixed", "link_km": 40.0} | BEAM, sector_km2(3, 40)),
    ({"service": "fixed", "link_km": 0.5, "beam_deg": 0.2, "azimuth": 90.0}, sector_km2(0.2, 0.5)),
    ({"service": "fixed", "link_km": 9.0, "beam_deg": 150.0, "azimuth": 90.0}, sector_km2(150, 9)),
    ({"service": "hf", "link_km": 900.0, "beam_deg": 20.0, "azimuth": 90.0}, sector_km2(20, 900)),
    ({"service": "vsat"} | BEAM, sector_km2(3, 350)),
    ({"service": "earth"} | BEAM, sector_km2(3, 750)),
    ({"service": "earth", "coord_km": 120.0, "receive": 1} | BEAM, sector_km2(3, 120)),
    (VHF | {"service": "ship", "power_w": None, "receive": 1}, pi * 52**2),
]


def test_every_service_in_one_layer():
    rows = run_rows("servicezones", INPUT=layer([HERE | given for given, _ in CASES]))
    errors = [abs(row["area_km2"] / km2 - 1) for row, (_, km2) in paired(rows, CASES)]
    print(
        f"Services: worst of {len(errors)} areas {max(errors):.2%}; "
        f"aircraft {rows[12]['r_mean_km']:.2f} km"
    )
    assert max(errors) < 0.005, errors
    assert all(row["at"].isGeosValid() for row in rows)
    assert rows[12]["r_mean_km"] == pytest.approx(430, abs=0.05)
    link = rows[15]
    assert [holds(link, azimuth, 39) for azimuth in (355.9, 356.1, 1.9, 2.1)] == [
        False,
        True,
        True,
        False,
    ]
    assert "typical transmitter" in rows[-1]["status"]


def test_every_cell_of_the_maritime_table():
    with (RESOURCES / "tables" / "maritime_vhf_radius.csv").open() as file:
        cells = [{key: float(value) for key, value in row.items()} for row in csv.DictReader(file)]
    stations = [HERE | cell | {"service": "coast", "azimuth": 90.0} for cell in cells]
    rows = run_rows("servicezones", INPUT=layer(stations))
    assert len(rows) == 30
    for row in rows:
        sea_km = 44 if (row["power_w"], row["heff_m"]) == (40, 37.5) else row["sea_km"]
        assert (row["r_min_km"], row["r_max_km"], row["status"]) == (row["land_km"], sea_km, "ok")
        assert holds(row, 90, sea_km - 0.1) and not holds(row, 270, row["land_km"] + 0.1)


def test_a_fade_margin_comes_off_the_allowed_loss():
    (row,) = run_rows(
        "servicezones", INPUT=layer([HERE | MOBILE]), SYSTEM="GSM", FADE_MARGIN_DB=11.5
    )
    assert row["r_mean_km"] == pytest.approx(hata_km(156 - 11.5), rel=1e-4)


def test_a_coast_station_follows_the_real_shore():
    coast = VHF | {"service": "coast"}
    stations = layer([HERE | coast, {"at": (15.55, 50)} | coast])
    shore, inland = run_rows(
        "servicezones", INPUT=stations, SEA=polygons(rectangle(10, 45, 15, 55))
    )
    assert shore["area_km2"] == pytest.approx(pi * (50**2 + 32**2) / 2, rel=5e-4)
    assert holds(shore, 270, 49) and not holds(shore, 90, 33)
    assert inland["area_km2"] == pytest.approx(pi * 32**2, rel=5e-4)


def test_hf_counts_only_inside_the_national_limits():
    hf = HERE | {"service": "hf", "link_km": 300.0, "beam_deg": 20.0}
    stations = layer(
        [hf | {"azimuth": 0.0}, hf | {"azimuth": 90.0}, hf | {"azimuth": 0.0, "service": "fixed"}]
    )
    half, abroad, fixed = run_rows(
        "servicezones", INPUT=stations, NATIONAL=polygons(rectangle(5, 40, 15, 60))
    )
    assert half["area_km2"] == pytest.approx(sector_km2(20, 300) / 2, rel=1e-3)
    assert "outside the national limits" in abroad["status"]
    assert fixed["area_km2"] == pytest.approx(sector_km2(20, 300), rel=1e-3)
    assert "no national limits" in run_rows("servicezones", INPUT=stations)[0]["status"]


def test_a_relay_line_sums_its_hops_each_way_with_its_own_bandwidth(halves):
    ends = np.array([[15.2, 50], [15.6, 50.1], [15.7, 50.4]])
    hops_km2 = sector_km2(2, GEOD.inv(*ends[:-1].T, *ends[1:].T)[2] / 1000).sum()
    x, y = projected("EPSG:32633", *ends.T)
    line = {
        "at": f"LINESTRING({', '.join(f'{a} {b}' for a, b in zip(x, y))})",
        "beam_deg": 2.0,
        "bw_mhz": 28,
    }
    lines = layer(
        [line | {"bw_back": 3.5}, line | {"bw_back": 0.0}, line, {"at": None}],
        "LineString",
        "EPSG:32633",
    )
    zones = run("servicezones", INPUT=lines)["OUTPUT"]
    rows = run_rows("spectrumfees", INPUT=zones, CATEGORIES=halves)
    resources = [sum(row["resource"] for row in rows if row["id"] == own) for own in (1, 2, 3)]
    assert resources == pytest.approx(3 * hops_km2 * np.array([31.5, 28, 56]), rel=1e-4)
    assert [(row["hop"], row["way"]) for row in rows[:4]] == [
        (1, "out"),
        (1, "back"),
        (2, "out"),
        (2, "back"),
    ]
    assert rows[-1]["id"] == 4 and "no geometry" in rows[-1]["status"]
    assert len(run_rows("servicezones", INPUT=lines, BOTH_WAYS=False)) == 4 + 2 + 2 + 1


@pytest.mark.parametrize("place", [(179.9, -17), (30, 89)])
def test_sectors_are_valid_over_the_date_line_and_the_pole(place):
    stations = [
        {"at": place, "service": "earth", "beam_deg": 2.0, "azimuth": a} for a in (0.0, 1.0, 90.0)
    ]
    for row in run_rows("servicezones", INPUT=layer(stations)):
        assert row["at"].isGeosValid()
        assert row["area_km2"] == pytest.approx(sector_km2(2, 750), rel=0.005)


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        (MOBILE | {"system": "LTE"}, "'LTE' is not one of CDMA"),
        ({"service": "fixed", "beam_deg": 2.0, "azimuth": 0.0}, "no link length"),
        ({"service": "fixed", "link_km": 9.0}, "no beamwidth"),
        ({"service": "vsat", "beam_deg": 2.0}, "beamwidth but no azimuth"),
        ({"service": "aero"}, "no antenna height"),
        (VHF | {"service": "ship", "freq_mhz": 1600.0}, "freq_mhz is 1600"),
        (FM | {"pattern": "absent.msi"}, "'absent.msi' was not found"),
        (FM | {"pattern": __file__}, "its format is unknown"),
    ],
)
def test_what_is_missing_is_named(given, cause):
    _, row = run_rows("servicezones", INPUT=layer([HERE | FM, HERE | given]))
    assert row["area_km2"] is None and cause in row["status"]


def test_a_pattern_file_shapes_the_zone(tmp_path):
    (tmp_path / "half.az").write_text(
        "0\n" + "".join(f"{a} {1 if a < 45 else 0.5}\n" for a in range(360))
    )
    stations = layer([HERE | FM | {"pattern": "half.az", "azimuth": 340.0, "emin_dbu": 66.9}])
    (row,) = run_rows("servicezones", INPUT=stations, MODEL=5, PATTERN_FOLDER=str(tmp_path))
    assert (row["r_min_km"], row["r_max_km"]) == pytest.approx((50, 100), rel=1e-5)
    assert [holds(row, a, 99) for a in (338, 341, 359.5, 23, 26)] == [
        False,
        True,
        True,
        True,
        False,
    ]


@pytest.mark.parametrize(("rule", "weights"), [(0, None), (1, (3, None)), (2, (3, 3))])
def test_the_largest_part_rule(rule, weights, halves):
    stations = [
        {"at": (15.1, 50), "service": own, "radius_km": 30.0, "bw_mhz": 1.0}
        for own in ("aero", "fm")
    ]
    zones = run("servicezones", INPUT=layer(stations))["OUTPUT"]
    result = run("spectrumfees", INPUT=zones, CATEGORIES=halves, LARGEST_PART=rule, PARTS="memory:")
    for row, weight in paired(rows_of(result["OUTPUT"]), weights or (None, None)):
        mean = row["wt_km2"] / row["area_km2"]
        assert mean == pytest.approx(weight) if weight else 2.2 < mean < 2.4
    assert len(rows_of(result["PARTS"])) == 4 - rule


def test_a_small_town_does_not_give_its_weight_to_a_zone_that_lies_mostly_outside():
    zones = run("servicezones", INPUT=layer([HERE | {"radius_km": 99.0, "bw_mhz": 1.0}]))["OUTPUT"]
    given = {"INPUT": zones, "CATEGORIES": polygons(rectangle(15, 50, 15.1, 50.1))}
    (row,) = run_rows("spectrumfees", LARGEST_PART=2, **given)
    assert (
        row["fee"] == run_rows("spectrumfees", **given)[0]["fee"]
        and "part by part" in row["status"]
    )
