"""Lists that are easily misread. Each row comes out right, or is rejected, or says its doubt."""

import math
import re

import pytest

from radiozones.algorithms.engine.errors import RadioZonesError

ALDER, BIRCH = (38 + 45.5 / 60, -79.8375), (40 + 8 / 60, -105.26)
PARTS = "\nAlder,38,45,30,N,79,50,15,W\nBirch,40,8,0,N,105,15,36,W\n"


def places(rows):
    return [(row["lat"], row["lon"]) for row in rows]


def advice(text):
    """The entries for COLUMNS that a message gives."""
    return re.findall(r"'(\w+ = [^']+)'", text)


@pytest.mark.parametrize(
    ("good", "odd"),
    [
        ("4{}.1", "-243987.700025"),
        ("4{}.1", "401234"),
        ("4{}.1", "40 12"),
        ("4{}.1N", "40123N"),
        ("4{}1234", "40"),
        ("4{}1234", "40.1234"),
        ("4{} 12 34", "40.1234"),
        ("4{} 12 34", "40 12"),
        ("4{} 12 34 S", "40 12 34"),
    ],
)
def test_a_coordinate_in_another_form_rejects_its_row_alone(good, odd, read):
    cells = [*(good.format(n) for n in range(6)), odd, odd.replace("4", "3", 1)]
    rows = read("lat,lon\n" + "".join(f"{cell},15.5\n" for cell in cells))
    assert [type(row) for row in rows] == [dict] * 6 + [str] * 2 and odd in rows[6]


def test_forms_that_say_what_they_are_may_be_mixed(read):
    rows = read("lat,lon\n41.5,1\n42.5,1\n43.5,1\n44°30'00\",1\n")
    assert [row["lat"] for row in rows] == [41.5, 42.5, 43.5, 44.5]
    rows = read("lat,lon\n+513000,+13000\n+523000,+23000\n+533000,+33000\n+543000,-3000\n")
    assert rows[3]["lon"] == -0.5
    assert read("lat,lon\n41.5,1\n423000,1\n")[1]["lat"] == 42.5 and "42.5000" in read.statuses[1]


@pytest.mark.parametrize(
    "header",
    [
        ",".join(
            f"{axis} ({part})"
            for axis in ("Latitude", "Longitude")
            for part in ("degree", "minute", "second", "direction")
        ),
        "Lat (d),Lat (m),Lat (s),NS,Lon (d),Lon (m),Lon (s),EW",
        "Lat °,Lat ',Lat ″,Lat hem,Lon °,Lon ',Lon ″,Lon hem",
        "deg_lat,min_lat,sec_lat,dir_lat,deg_lon,min_lon,sec_lon,dir_lon",
        "TxLatDeg,TxLatMin,TxLatSec,TxLatDir,TxLongDeg,TxLongMin,TxLongSec,TxLongDir",
        "Latitude,,,,Longitude,,,",
        "Latitude,Min,Sec,Side,Longitude,Min,Sec,Side",
        "Latitude,Latitude,Latitude,Latitude,Longitude,Longitude,Longitude,Longitude",
        "Deg,Min,Sec,N/S,Deg,Min,Sec,E/W",
        "lat,a,b,c,lon,d,e,f2",
        "Breite Grad,Breite Min,Breite Sek,N/S,Länge Grad,Länge Min,Länge Sek,O/W",
    ],
)
def test_degrees_minutes_and_seconds_however_they_are_headed(header, read):
    assert places(read(f"Name,{header}{PARTS}")) == [pytest.approx(ALDER), pytest.approx(BIRCH)]


def test_naming_the_degrees_keeps_their_minutes(read):
    parts = ("degree", "minute", "second", "direction")
    header = ",".join(f"{axis} ({part})" for axis in ("Latitude", "Longitude") for part in parts)
    for text, columns in (
        (f"Name,{header}{PARTS}", "lon = Longitude (degree); lat = Latitude (degree)"),
        (f"Name,{header}{PARTS}", "lon = Longitude; lat = Latitude"),
        (PARTS, "name = 1; lat = 2; lon = 6"),
    ):
        assert places(read(text, columns=columns)) == [pytest.approx(ALDER), pytest.approx(BIRCH)]


def test_whole_degrees_beside_unknown_numbers_are_doubted(read):
    text = "name,lat,lon,p,q\nA,38,79,45,50\nB,40,10,8,15\n"
    read(text)
    assert all("whole degrees" in status for status in read.statuses)
    rows = read(text, columns="lat_min = 4; lon_min = 5")
    assert places(rows)[0] == pytest.approx((38.75, 79 + 5 / 6)) and read.statuses == ["ok"] * 2


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("Latitud;Longitud", "40°30'N;3°45'O", (40.5, -3.75)),
        ("Nom;Fréquence;Latitude;Longitude", "A;98;48°30'N;3°45'O", (48.5, -3.75)),
        ("Breite;Länge", "50°30'N;8°45'O", (50.5, 8.75)),
        ("Breite;Länge", "50°30' n. Br.;8°45' ö. L.", (50.5, 8.75)),
        ("Latitudine;Longitudine", "40°30'N;3°45'O", (40.5, -3.75)),
        ("Estação;Latitude;Longitude", "A;10°30'S;13°45'L", (-10.5, 13.75)),
        ("Breedte;Lengte", "6°30'Z;106°45'O", (-6.5, 106.75)),
        ("Šířka;Délka", "49°30'S;14°45'V", (49.5, 14.75)),
        ("Šířka;Délka", "49°30' s.š.;14°45' v.d.", (49.5, 14.75)),
        ("Šířka;Délka", "33°30'S;18°45'E", (-33.5, 18.75)),
        ("Szerokość;Długość", "52°30' pn;21°45' wsch", (52.5, 21.75)),
        ("Широта;Довгота", "50°30' пн. ш.;30°45' сх. д.", (50.5, 30.75)),
        ("Latitud (N);Longitud (O)", "40,5;3,75", (40.5, -3.75)),
        ("lat;lon", "40°30'N;3°45'O\n41°N;2°E", (40.5, -3.75)),
    ],
)
def test_hemispheres_go_by_the_language(header, cells, expected, read):
    assert places(read(f"{header}\n{cells}\n"))[0] == expected


def test_a_letter_that_may_mean_either_side_is_asked_about(read):
    def everywhere(lon_deg, _lat_deg):
        return abs(lon_deg) <= 180

    for text, parameter, answer, expected in (
        ("lat;lon\n40°30'N;3°45'O\n", "LON_SIDE", {"lon_side": "W"}, (40.5, -3.75)),
        (
            "Šířka;Délka\n49°30'S;14°45'\n",
            "LAT_SIDE",
            {"lat_side": "N", "lon_side": "E"},
            (49.5, 14.75),
        ),
    ):
        with pytest.raises(RadioZonesError, match=f"depending on the language.*{parameter}"):
            read(text, is_on_land=everywhere)
        assert places(read(text, is_on_land=everywhere, **answer)) == [expected]


def test_a_central_european_code_page_is_told_by_its_headings(read):
    text = "Název;Zeměpisná šířka;Zeměpisná délka;Výška antény (m)\nKleť;48,87;14,28;175\n"
    (row,) = read(text.encode("cp1250"))
    assert (row["name"], row["lat"], row["mast_m"]) == ("Kleť", 48.87, 175)


def test_a_few_bad_bytes_refuse_no_file(read):
    good = "\ufeffname;lat;lon;erp_kw;sector\nOlšová;49.5N;14.5E;1;\n".encode()
    text = good + b"Birch;49.6N;14.4E;2;90\xb0\nCedar;49.7N;14.3E;2\xb0;\n"
    for options in ({}, {"encoding": "windows-1250"}):
        first, second, third = read(text, **options)
        assert (first["name"], second["lat"]) == ("Olšová", 49.6) and "not a number" in third
        assert "line 3, 4" in read.warnings[0] and "unreadable character" in read.statuses[1]
    many = b"\xef\xbb\xbfname;lat;lon\n" + "Kleť;49;14\n".encode("cp1250") * 9
    with pytest.raises(RadioZonesError, match="Set ENCODING"):
        read(many)
    assert read(many, encoding="windows-1250")[0]["name"] == "Kleť"


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("ERP H (kW),ERP V (kW)", "10,10", {"erp_kw": 20, "pol": "M"}),
        ("ERP H (kW),ERP V (kW)", "0,0.11", {"erp_kw": 0.11, "pol": "V"}),
        ("ERP H (kW),ERP V (kW)", "0.001,20", {"erp_kw": 20.001}),
        ("horiz_erp_kw,vert_erp_w", "1,500", {"erp_kw": 1.5}),
        ("erp_h_dbw,erp_v_dbw", "0,0", {"erp_dbw": 10 * math.log10(2)}),
        ("ERP H (kW),ERP V (kW),ERP (kW)", "1,1,1.5", {"erp_kw": 1.5}),
        ("Vertical ERP (W)", "5", {"erp_w": 5}),
        ("HAAT H (m),HAAT V (m)", "0,-30", {"heff_m": -30}),
        ("erp_kw", "0", {"erp_kw": None}),
        ("erp_kw", "-      kW", {"erp_kw": None}),
        ("erp_dbw", "0", {"erp_dbw": 0}),
        ("service,channel", "dab,5A", {"freq_mhz": 174.928, "bw_mhz": 1.536}),
        ("Block", "12C", {"freq_mhz": 227.36, "service": "dab"}),
        ("Frequency", "11D", {"freq_mhz": 222.064}),
        ("service,channel", "tv,5A", {"freq_mhz": None}),
        (
            "tx_horizontal_beamwidth_deg,tx_antenna_azimuth",
            "90,20",
            {"beam_deg": 90, "azimuth": 20},
        ),
        ("Hauteur de l'antenne (m),PAR (kW),Fréquence", "45,2,98", {"mast_m": 45, "erp_kw": 2}),
        ("Wysokość anteny [m n.p.t.],Moc ERP w kW", "45,2", {"mast_m": 45, "erp_kw": 2}),
        ("Antennenhoehe,Höhe (m ü. NN)", "45,520", {"site_m": 520}),
    ],
)
def test_values(header, cells, expected, read):
    (row,) = read(f"lat,lon,{header}\n50.5,15.5,{cells}\n")
    assert {name: row[name] for name in expected} == pytest.approx(expected)


def test_masts_of_600_m_are_ground_heights(read):
    text = "latidec;longidec;height;ant\n49.5;14.5;624;40\n49.6;14.4;450;35\n"
    expected = [(624, 40), (450, 35)]
    assert [(row["site_m"], row["mast_m"]) for row in read(text)] == expected
    right, wrong = advice(read.statuses[0])
    assert [(row["site_m"], row["mast_m"]) for row in read(text, columns=right)] == expected
    assert read.statuses == ["ok"] * 2 and read(text, columns=wrong)[0]["mast_m"] == 624
    rows = read("lat;lon;Antenna height (m)\n49.5;14.5;1624\n49.6;14.4;750\n")
    assert rows[0]["ant_amsl_m"] == 1624 and "mast_m" not in rows[0]
    rows = read("lat;lon;height\n" + "".join(f"49.5;14.5;{m}\n" for m in (30, 40, 50, 60, 900)))
    assert rows[4]["mast_m"] == 900 and [s == "ok" for s in read.statuses] == [True] * 4 + [False]


@pytest.mark.parametrize(
    ("header", "doubted", "sound", "words"),
    [
        ("bearing,beam_deg", "20,", "20,90", "an azimuth but no beamwidth"),
        ("Antenna Pattern", "DA", "OD", "marks it as directional"),
        ("pattern", "DA", "ND", "marks it as directional"),
        ("Directional", "Y", "N", "marks it as directional"),
        ("ant_mode", "D", "ND", "marks it as directional"),
        ("power_w,erp_w,Combiner loss", "10,,2", "10,50,2", "'Combiner loss' is not used"),
        ("power_w,loss_db,Cable loss", "10,1,2", "10,1,0", "'Cable loss' is not used"),
        ("azimuth,Beamwidth of panel", "20,65", ",", "'Beamwidth of panel' is not used"),
    ],
)
def test_what_bears_on_the_result_and_is_not_used(header, doubted, sound, words, read):
    read(f"lat,lon,{header}\n50.5,15.5,{doubted}\n50.5,15.5,{sound}\n")
    assert words in read.statuses[0] and read.statuses[1] == "ok"


def test_the_remedies_for_an_unused_column_work(read):
    text = "lat,lon,power_w,Combiner loss\n50.5,15.5,10,2\n"
    read(text)
    use, ignore = advice(read.statuses[0])
    assert read(text, columns=use)[0]["loss_db"] == 2 and read.statuses == ["ok"]
    assert "loss_db" not in read(text, columns=ignore)[0] and read.statuses == ["ok"]


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("mast_m,mast_m", "30,40", {"mast_m": 30}),
        ("att_010,ATT 010", "3,4", {"att_010": 3}),
        ('"Height (m; of the building)"', "30", {"mast_m": 30}),
        ("EIRP (dBW at night)", "32.15", {"erp_dbw": 30}),
        (f"Mast ({'very ' * 20}tall)", "30", {"mast_m": 30}),
    ],
)
def test_the_entry_that_a_question_advises_answers_it(header, cells, expected, read):
    text = f"lat,lon,{header}\n50.5,15.5,{cells}\n"
    with pytest.raises(RadioZonesError) as asked:
        read(text)
    (row,) = read(text, columns=advice(str(asked.value))[0])
    assert {name: row[name] for name in expected} == pytest.approx(expected)


def test_every_question_comes_at_once(read):
    header = "lat,lon,ERP,Gain,Bandwidth,Frequency,mast_m,mast_m,Radius (leagues),Power"
    with pytest.raises(RadioZonesError) as asked:
        read(f"{header}\n50.5,15.5,1,2,3,4,5,6,7,8\n")
    for words in ("'ERP'", "GAIN_UNIT", "BW_UNIT", "FREQ_UNIT", "both be", "leagues", "'Power'"):
        assert words in str(asked.value)


def test_files_whose_ids_have_unlike_headings_are_joined_as_advised(read, tmp_path):
    (more := tmp_path / "more.csv").write_text("Licence,freq_mhz,erp_kw\n7,98.5,1\n")
    text = "Key,lat,lon\n7,50.5,15.5\n"
    with pytest.raises(RadioZonesError, match="Name it in COLUMNS"):
        read(text, second=more)
    assert read(text, second=more, columns="id = Key; id = Licence")[0]["freq_mhz"] == 98.5
