"""What a heading or a neighbouring column says of a value holds, and so does advice on it."""

import re

import pytest
from support.checks import paired

from radiozones.algorithms.engine.errors import RadioZonesError

FOOT_M, DIPOLE = 0.3048, 10**0.215


def advice(text):
    return re.findall(r"'(\w+ = [^']+)'", text)


@pytest.mark.parametrize(
    ("header", "other", "sign"),
    [("Sendername;Breite;Länge", "E", 1), ("Nombre;Latitud;Longitud", "W", -1)],
)
def test_an_english_letter_does_not_turn_o_round(header, other, sign, read):
    rows = read(f"{header}\nA;45 30 N;6 30 O\nB;45 30 N;7 30 {other}\n")
    assert [row["lon"] for row in rows] == [sign * 6.5, sign * 7.5]


@pytest.mark.parametrize(
    ("header", "columns", "place"),
    [
        ("Latitud (Sur),Longitud (Oeste)", "", (-33.5, -70.5)),
        ("Latitud Sur,Longitud Oeste", "", (-33.5, -70.5)),
        ("North Latitude,West Longitude", "", (33.5, -70.5)),
        ("südliche Breite,westliche Länge", "", (-33.5, -70.5)),
        ("Южная широта,Западная долгота", "", (-33.5, -70.5)),
        ("P south,Q west", "lat = P south; lon = Q west", (-33.5, -70.5)),
        ("Latitude (sur site),Longitude (east or none)", "", (33.5, 70.5)),
    ],
)
def test_a_hemisphere_in_the_heading(header, columns, place, read):
    (row,) = read(f"name,{header}\nA,33.5,70.5\n", columns=columns)
    assert (row["lat"], row["lon"]) == place


def test_a_minus_among_longitudes_counted_westwards_is_doubted(read):
    text = "lat,Longitude (W)\n40.5,74.5\n40.5,{}\n"
    read(text.format("-10.5"))
    assert read.statuses[0] == "ok" and "in place of the minus" in read.statuses[1]
    assert [row["lon"] for row in read(text.format("10.5 E"))] == [-74.5, 10.5]


def test_spaces_do_not_part_a_list_of_commas(read):
    text = "Name,Old Latitude,Old Longitude\nA,40.5,14.5\n"
    with pytest.raises(RadioZonesError, match="Name the columns in COLUMNS"):
        read(text)
    assert read(text, columns="lat = Old Latitude; lon = Old Longitude")[0]["lon"] == 14.5


def test_coordinates_that_are_not_degrees_on_wgs_84(read):
    with pytest.raises(RadioZonesError, match="not in degrees"):
        read("Latitude (rad),Longitude (rad)\n0.87,0.26\n")
    text = "Latitude (NAD27),Longitude (NAD27)\n40.5,-74.5\n"
    read(text)
    assert "Set CRS" in read.warnings[0]
    read(text, has_crs=True)
    assert not read.warnings


@pytest.mark.parametrize(
    "heading",
    ["Antenna height AGL (m)", "Tower height (m)", "Высота подвеса, м", "Masthöhe (m)"],
)
def test_tall_towers_stay_masts_where_the_heading_says_so(heading, read):
    text = f"lat;lon;{heading}\n35.5;-97.5;{{}}\n35.6;-97.5;{{}}\n"
    assert [row["mast_m"] for row in read(text.format(480, 610))] == [480, 610]
    assert read.statuses == ["ok"] * 2
    assert read(text.format(1480, 910))[0]["ant_amsl_m"] == 1480


def test_advice_keeps_the_unit_that_a_parameter_states(read):
    feet, text = {"HEIGHT_UNIT": "ft"}, "lat,lon,height\n40.5,-105.5,2000\n"
    read(text, units=feet)
    for entry, name in paired(advice(read.statuses[0]), ("site_m", "mast_m")):
        assert read(text, units=feet, columns=entry)[0][name] == pytest.approx(2000 * FOOT_M)
    text = "lat,lon,Power (night)\n40.5,-105.5,5\n"
    with pytest.raises(RadioZonesError) as error:
        read(text)
    (row,) = read(text, units={"POWER_UNIT": "kw"}, columns=advice(str(error.value))[0])
    assert row["power_w"] == 5000


def test_a_unit_column_of_a_qualified_heading(read):
    rows = read("lat,lon,Antenna ERP,Antenna ERP unit\n51.5,-1.5,20,dBW\n51.5,-1.5,20,W\n")
    assert [row["erp_kw"] for row in rows] == pytest.approx([0.1, 0.02])


def test_ofcoms_two_polarisations(read):
    (row,) = read(
        "Lat,Long,Site Ht,In-Use Aerial Ht,In-Use ERP/HP,In-Use ERP/VP\n51.5,-1.5,100,30,2,3\n",
        units={"POWER_UNIT": "kw"},
    )
    assert [row[name] for name in ("site_m", "mast_m", "erp_kw", "pol")] == [100, 30, 5, "M"]


@pytest.mark.parametrize(
    ("header", "cells", "erp_w"),
    [
        ("ERP H (W),ERPVPK (W)", "100,50", 150),
        ("ERP (W),ERP H (W),ERP V (W)", ",100,50", 150),
        ("ERP (W),EIRP (W)", ",100", 100 / DIPOLE),
        ("power_w,Night ERP (W)", "10,100", 100),
        ("ERP (W),ERP type", "100,EIRP", 100 / DIPOLE),
        ("Power (W),Power type", "100,ERP", 100),
    ],
)
def test_a_radiated_power_that_is_left_out_or_of_another_kind(header, cells, erp_w, read):
    text = f"lat,lon,{header}\n51.5,-1.5,{cells}\n"
    read(text)
    (row,) = read(text, columns=advice(read.statuses[0])[0])
    assert row["erp_w"] == pytest.approx(erp_w) and read.statuses == ["ok"]


@pytest.mark.parametrize("heading", ["D/ND", "ANT_MODE"])
def test_a_list_whose_antennas_are_all_directional(heading, read):
    read(f"lat,lon,{heading}\n51.5,-1.5,D\n")
    assert "marks it as directional" in read.statuses[0]


@pytest.mark.parametrize(("heading", "is_doubted"), [("{}", True), ("att_{:03d}", False)])
def test_powers_by_azimuth_are_no_attenuations(heading, is_doubted, read):
    header = ",".join(heading.format(azimuth) for azimuth in range(0, 360, 45))
    read(f"lat,lon,{header}\n51.5,-1.5,30,28,20,15,15,20,28,30\n51.5,-1.5,0,2,9,15,15,9,2,0\n")
    assert ["none is under 15 dB" in status for status in read.statuses] == [is_doubted, False]


def test_australias_channel_9a_is_no_dab_block(read):
    rows = read("lat,lon,service,channel\n-33.5,151.1,DTV,9A\n-33.5,151.1,dab,9A\n")
    assert [row["freq_mhz"] for row in rows] == [None, 202.928]
    rows = read("lat,lon,channel\n-33.5,151.1,9A\n-33.5,151.1,10\n-33.5,151.1,9B\n")
    assert [row["freq_mhz"] for row in rows] == [None, None, 204.64]
    assert "or a television channel" in read.statuses[0]


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Coordinates (lon, lat)", "14.5, 50.5"),
        ("Coordinates (X/Y)", "14.5, 50.5"),
        ("Координаты (долгота, широта)", "14.5, 50.5"),
        ("Coordinates (lat, lon)", "50.5, 14.5"),
    ],
)
def test_a_pair_is_read_in_the_order_of_its_heading(heading, cell, read):
    (row,) = read(f"name;{heading}\nA;{cell}\n")
    assert (row["lat"], row["lon"]) == (50.5, 14.5)


@pytest.mark.parametrize(
    ("heading", "cell", "mast_m"),
    [
        ("Antenna height UOM", "ft", 30.48),
        ("Unit of height", "ft", 30.48),
        ("Einheit Höhe", "ft", 30.48),
        ("Unit height", "2", 100),
    ],
)
def test_other_headings_of_a_unit_column(heading, cell, mast_m, read):
    (row,) = read(f"lat,lon,Antenna height,{heading}\n50.5,14.5,100,{cell}\n")
    assert row["mast_m"] == pytest.approx(mast_m)


def test_a_column_that_says_a_height_is_above_sea(read):
    text = "lat,lon,Height (m),Height reference\n50.5,14.5,300,AMSL\n"
    read(text + "50.5,14.5,30,AGL\n")
    assert read.statuses[1] == "ok"
    assert read(text, columns=advice(read.statuses[0])[0])[0]["ant_amsl_m"] == 300
    assert read.statuses == ["ok"]


def test_the_short_headings_of_polish_registers(read):
    (row,) = read("Nazwa;Dł.geogr.;Sz.geogr.;Hant (m);Hter (m)\nA;21.5;52.25;60;110\n")
    assert (row["lon"], row["lat"], row["mast_m"], row["site_m"]) == (21.5, 52.25, 60, 110)
