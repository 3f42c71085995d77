"""Real licence registers, against a plain reading of each file."""

import csv
import re
import zipfile
from collections import Counter

import pytest
from support.checks import paired
from support.geometry import rectangle, wkt
from support.layers import layer, refusal, rows_of, run, run_rows

pytestmark = pytest.mark.usefixtures("plugin")
KILOWATTS = WEST = 2


def plain(path):
    return list(csv.DictReader(path.read_text(encoding="cp1252").splitlines()))


def place(row):
    return tuple(row["at"].asPoint())


@pytest.fixture
def ofcom(data):
    folder = data / "stations"
    return {"FILE": str(folder / "TxAntennaDAB.csv"), "JOIN_FILE": str(folder / "TxParamsDAB.csv")}


def test_ofcom(data, ofcom):
    assert "POWER_UNIT" in refusal("importstations", **ofcom)
    rows = run_rows("importstations", POWER_UNIT=KILOWATTS, **ofcom)
    parameters = {row["id"]: row for row in plain(data / "stations" / "TxParamsDAB.csv")}
    assert len(rows) == 1214 == run("importstations", FILE=ofcom["JOIN_FILE"])["ACCEPTED"]
    for row, given in paired(rows, plain(data / "stations" / "TxAntennaDAB.csv")):
        more, erp = parameters[given["id"]], given["In-Use ERP Total"].replace(",", "")
        assert place(row) == (float(given["Long"]), float(given["Lat"]))
        assert (row["id"], row["name"], row["service"]) == (
            given["id"],
            more["Site"].strip(),
            "dab",
        )
        assert (row["erp_kw"], row["freq_mhz"]) == (
            float(erp) if erp else None,
            float(more["Freq."]),
        )
        assert (row["site_m"], row["mast_m"]) == (
            float(given["Site Height"]),
            float(given["In-Use Ae Ht"]),
        )
        for azimuth in range(0, 360, 10):
            assert row[f"att_{azimuth:03d}"] == (float(given[str(azimuth)]) if given["0"] else None)


def test_the_american_lists(data):
    rows = run_rows("importstations", FILE=str(data / "stations" / "tv_us.csv"))
    assert len(rows) == 8028
    for row, given in paired(rows, plain(data / "stations" / "tv_us.csv")):
        assert place(row) == (float(given["longitude"]), float(given["latitude"]))
        assert (row["name"], row["erp_w"], row["channel"]) == (
            given["uid"],
            float(given["erp_watts"]),
            int(given["channel"]),
        )
        heights = [float(given[f"{key}_meters"]) or None for key in ("haat", "rcamsl", "rcagl")]
        assert [row["heff_m"], row["ant_amsl_m"], row["mast_m"]] == heights
    path = data / "stations" / "fcc_official_haat.csv"
    found = [(*place(row), row["ant_amsl_m"]) for row in run_rows("importstations", FILE=str(path))]
    assert found == [
        tuple(float(row[key]) for key in ("lon", "lat", "ant_amsl_m")) for row in plain(path)
    ]


def test_the_american_workbook(data):
    path = data / "stations" / "US_Station_Baseline_2014May20.xlsx"
    message = refusal("importstations", FILE=str(path))
    assert "POWER_UNIT" in message and "LON_SIDE" in message
    rows = run_rows("importstations", FILE=str(path), POWER_UNIT=KILOWATTS, LON_SIDE=WEST)
    with zipfile.ZipFile(path) as book:
        sheet = book.read("xl/worksheets/sheet2.xml").decode()
        shared = re.findall(
            r"<si>(.*?)</si>", book.read("xl/sharedStrings.xml").decode(), re.DOTALL
        )
    cells = {
        place: re.sub("<.*?>", "", shared[int(value)]) if 't="s"' in kind else value
        for place, kind, value in re.findall(r'<c r="([FGM]\d+)"([^>]*)><v>([^<]+)</v>', sheet)
    }
    assert len(rows) == 2290
    for row in rows:
        lat, lon, erp_kw = (cells.get(f"{column}{row['src_row']}") for column in "FGM")
        degrees = [
            int(own[:-4]) + int(own[-4:-2]) / 60 + int(own[-2:]) / 3600 for own in (lon, lat)
        ]
        assert place(row) == pytest.approx((-degrees[0], degrees[1]))
        assert row["erp_kw"] == pytest.approx(erp_kw and float(erp_kw))


@pytest.mark.long
def test_all_of_ofcom_through_zones_coordination_and_fees(data, ofcom, curves_file):
    stations = run("importstations", POWER_UNIT=KILOWATTS, **ofcom)["OUTPUT"]
    paths = {"SEA": str(data / "vector" / "sea_northern_europe.gpkg"), "CURVES": str(curves_file)}
    zones = run("servicezones", INPUT=stations, **paths)["OUTPUT"]
    districts = str(data / "vector" / "gb_local_authorities.topojson")
    fees = run_rows("spectrumfees", INPUT=zones, CATEGORIES=districts, BW_MHZ=1.536)
    result = run("coordinationzones", INPUT=stations, COUNTRY="GB", AFFECTED="memory:", **paths)
    coordinated, parties = rows_of(result["OUTPUT"]), rows_of(result["AFFECTED"])
    assert len(fees) == len(coordinated) == 1214
    for fee, zone in paired(fees, coordinated):
        if fee["erp_kw"] is None:
            assert "no power" in fee["status"] and "no power" in zone["status"]
            continue
        assert fee["fee"] >= 0 and zone["at"].isGeosValid() and zone["at"].contains(fee["at"])
        if max(fee[f"att_{azimuth:03d}"] or 0 for azimuth in range(0, 360, 10)) > 10:
            assert fee["r_max_km"] > 1.2 * fee["r_min_km"]
    reached = Counter(party["affected"] for party in parties)
    print("Ofcom: fees", sum(row["fee"] is not None for row in fees), dict(reached.most_common()))
    assert {"France", "Ireland", "Netherlands", "Belgium"} <= reached.keys()
    assert "United Kingdom" not in reached


def test_the_readmes_chain_charges_only_the_stations_on_the_terrain(data, ofcom):
    """The two tiles hold 30 of Ofcom's 1,214 transmitters."""
    stations = run("importstations", POWER_UNIT=KILOWATTS, **ofcom)["OUTPUT"]
    tiles = [str(path) for path in (data / "dem" / "scotland").glob("*.hgt")]
    heights = run("effectiveheight", INPUT=stations, DEM=tiles)["OUTPUT"]
    zones = run("servicezones", INPUT=heights)["OUTPUT"]
    britain = layer([{"at": wkt(rectangle(-9, 49, 3, 61))}], "Polygon")
    fees = run_rows("spectrumfees", INPUT=zones, CATEGORIES=britain)
    on_tiles = [55 <= lat < 56 and -4 <= lon < -2 for lon, lat in map(place, rows_of(stations))]
    assert [row["fee"] is not None for row in fees] == on_tiles and sum(on_tiles) == 30
