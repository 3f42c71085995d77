import csv
import io

import numpy as np
import pytest
from support.checks import paired

from radiozones.algorithms.engine.errors import RadioZonesError
from radiozones.algorithms.engine.formats import sheet

RUSSIAN = [
    [
        "№",
        "Название",
        "Широта",
        "Долгота",
        "Частота, МГц",
        "ЭИМ, кВт",
        "Высота подвеса, м",
        "Служба",
    ],
    ["1", "Останкино", "55°49'11\" с.ш.", "37°36'42\" в.д.", "101.2", "12.5", "385", "ЧМ"],
    ["2", "Тверь, вышка", "56.85", "35.9", "594 МГц", "250 Вт", "180.5", "DVB-T2"],
]
EXPECTED = [
    {
        "lon": 37 + 36.7 / 60,
        "lat": 55 + 49 / 60 + 11 / 3600,
        "id": "1",
        "name": "Останкино",
        "freq_mhz": 101.2,
        "erp_kw": 12.5,
        "mast_m": 385,
        "service": "fm",
    },
    {
        "lon": 35.9,
        "lat": 56.85,
        "id": "2",
        "name": "Тверь, вышка",
        "freq_mhz": 594,
        "erp_kw": 0.25,
        "mast_m": 180.5,
        "service": "dvbt2",
    },
]


def one(read, heading, cell, **options):
    return read(f"lat;lon;{heading}\n50,5;15,5;{cell}\n", **options)[0]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1251"])
@pytest.mark.parametrize(
    ("separator", "mark"), [(",", "."), (",", ","), (";", ","), ("\t", "."), ("|", ",")]
)
@pytest.mark.parametrize("case", [str, str.upper, str.lower])
def test_saving_a_list_another_way_changes_nothing(encoding, separator, mark, case, read):
    body = [
        [cell.replace(".", mark) if cell[0].isdigit() and "°" not in cell else cell for cell in row]
        for row in RUSSIAN[1:]
    ]
    text = io.StringIO()
    rows = [["Реестр станций, 2024"], [], list(map(case, RUSSIAN[0])), body[0], [""] * 8, body[1]]
    csv.writer(text, delimiter=separator).writerows(rows)
    assert read(text.getvalue().encode(encoding)) == list(map(pytest.approx, EXPECTED))


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Zürich Üetliberg", "cp1252"), ("Сосновка", "koi8-r"), ("Сосновка", "cp866")],
)
def test_a_code_page_is_told_and_said(name, encoding, read):
    assert read(f"name,lat,lon\n{name},47,8\n".encode(encoding))[0]["name"] == name
    assert "ENCODING" in read.warnings[0]


@pytest.mark.parametrize(
    ("heading", "cell", "expected"),
    [
        ("ERP (W)", "1 500", {"erp_w": 1500}),
        ("Max. e.r.p. [dBW]", "-3,5", {"erp_dbw": -3.5}),
        ("ERP dBm", "60", {"erp_dbw": 30}),
        ("ERP", "20 dBW", {"erp_kw": 0.1}),
        ("EIRP, dBW", "32,15", {"erp_dbw": 30}),
        ("Мощность передатчика, кВт", "2", {"power_w": 2000}),
        ("Gain (dBi)", "12,15", {"gain_dbd": 10}),
        ("Frequency in kHz", "97500", {"freq_mhz": 97.5}),
        ("Freq", "7,5 GHz", {"freq_mhz": 7500}),
        ("Bandwidth, kHz", "12,5", {"bw_mhz": 0.0125}),
        ("Antenna height (ft)", "100", {"mast_m": 30.48}),
        ("Antenna height (m AMSL)", "450", {"ant_amsl_m": 450}),
        ("Antenna height (ft, AGL)", "100", {"mast_m": 30.48}),
        ("Высота антенны, м над уровнем моря", "450", {"ant_amsl_m": 450}),
        ("Power (W ERP)", "100", {"erp_w": 100}),
        ("ERP (mW)", "100", {"erp_dbw": -10}),
        ("Tx antenna gain (dBd)", "6", {"gain_dbd": 6}),
        ("Потери в АФТ, дБ", "3", {"loss_db": 3}),
        ("ERP;Unit", "100;W", {"erp_kw": 0.1}),
        ("Frequency unit;Frequency", "kHz;97500", {"freq_mhz": 97.5}),
        ("mast_m", "n/a", {"mast_m": None}),
        ("HAAT", "0", {"heff_m": None}),
        ("time_share", "50%", {"time_share": 0.5}),
        ("Поляризация", "верт.", {"pol": "V"}),
        ("Postcode", "01234", {"Postcode": "01234"}),
        ("Status", "Licensed", {"src_Status": "Licensed"}),
    ],
)
def test_units_in_the_heading_or_the_cell(heading, cell, expected, read):
    row = one(read, heading, cell)
    assert {key: row[key] for key in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("heading", "cell", "parameter", "answer", "expected"),
    [
        ("ERP", "5", "POWER_UNIT", "w", {"erp_w": 5}),
        ("Gain, dB", "5,15", "GAIN_UNIT", "dbi", {"gain_dbd": 3}),
        ("Frequency", "97500", "FREQ_UNIT", "khz", {"freq_mhz": 97.5}),
        ("Bandwidth", "8", "BW_UNIT", "mhz", {"bw_mhz": 8}),
    ],
)
def test_an_open_unit_is_asked_for(heading, cell, parameter, answer, expected, read):
    with pytest.raises(RadioZonesError, match=f"File 'list'.*{parameter}"):
        one(read, heading, cell)
    row = one(read, heading, cell, units={parameter: answer})
    assert {key: row[key] for key in expected} == pytest.approx(expected)


def test_the_decimal_mark_is_told_from_the_column_or_asked_for(read):
    def powers(*cells, **options):
        return [
            row["erp_w"]
            for row in read("lat;lon;erp_w\n" + "".join(f"50;15;{c}\n" for c in cells), **options)
        ]

    assert powers("1,200", "0,5") == [1.2, 0.5]
    assert powers("1.200", "2.500,5") == [1200, 2500.5]
    assert (
        powers("8.510,009", "0.600,000") == [8.510009, 0.6] and "DECIMAL_MARK" in read.warnings[0]
    )
    assert powers("1,200", decimal_mark=".") == [1200]
    for cell in ("1,200", "1.200", "8.510,009"):
        with pytest.raises(RadioZonesError, match=r"could be .* DECIMAL_MARK"):
            powers(cell)


@pytest.mark.parametrize(
    "text",
    [
        "name,lat_deg,lat_min,lat_sec,lat_dir,lon_d,lon_m,lon_s,lon_dir\nA,33,30,0,S,70,45,0,W",
        'name,Coordinates\nA,"-33.5, -70.75"',
        "name,Longitude/Latitude\nA,070W45 00 33S30 00",
        "name,Coordinates\nA,70°45'W 33°30'S",
        "name,WKT\nA,POINT (-70.75 -33.5)",
        "name,Latitude (S),Longitude (W)\nA,33.5,70.75",
        "name,lat,lon\nA,-333000,-704500",
        "name,Latitude,N/S,Longitude,E/W\nA,33.5,S,70.75,W",
        "name,Latitude (deg S),Longitude (deg W)\nA,33.5,70.75",
        "name,Lat (DD.MMSS),Lon (DDDMM)\nA,-33.3,07045W",
        "name;Latitude;;;Longitude;;\n;deg;min;sec;°;';''\nA;-33;30;0;-70;45;0",
        "Название;Координаты;\n;Широта;Долгота\nA;-33,5;-70,75",
        "Register;2024;\nname;lat;lon\nA;-33,5;-70,75",
        "name,Y,X\nA,-33.5,289.25",
        "name   lat     lon\nA      -33.5   -70.75",
        "name lat lon\nA -33.5 -70.75",
        "name,lat,lon,ERP\n,deg,deg,kW\nA,-33.5,-70.75,3",
    ],
)
def test_layouts_of_coordinates(text, read):
    (row,) = read(text)
    assert (row["name"], row["lon"], row["lat"]) == ("A", -70.75, -33.5)


def test_projected_coordinates_are_not_taken_for_packed_degrees(read):
    with pytest.raises(RadioZonesError, match="set CRS"):
        read("name,x,y\nA,458790,5549870\nB,468800,5539990\nC,471200,5541234")


def test_columns_can_be_named_or_ignored(read):
    text = "A,B,H1,Height,Power\n50,15,30,400,9"
    (row,) = read(text, columns="lat = a; lon = b; mast_m = H1; ignore = Height; erp_kw = Power")
    assert (row["lat"], row["mast_m"], row["src_Height"], row["erp_kw"]) == (50, 30, 400, 9)
    with pytest.raises(RadioZonesError, match="could both be mast_m"):
        read("lat,lon,mast_m,MAST_M\n50,15,1,2")


def test_each_bad_row_is_rejected_with_its_reason(read):
    lines = [
        "50,15,30",
        "95,15,30",
        "50,,30",
        "0,0,30",
        "50,15,tall",
        "50,15,-4",
        "50,15,30 kW",
        "50,5,15,5,30",
        "lat,lon,mast_m",
        "15E,50N,3",
    ]
    good, *bad = read("\n".join(["lat,lon,mast_m", *lines]))
    causes = [
        "latitude",
        "no longitude",
        "0, 0",
        "'tall'",
        "-4",
        "'30 kW'",
        "more cells",
        "repeats",
        "swapped",
    ]
    assert good["mast_m"] == 30 and len(bad) == len(causes)
    assert all(cause in reason for cause, reason in paired(causes, bad)), bad


def test_an_open_quote_does_not_swallow_rows(read):
    for rest in ('C,52,15\nD",53,15\n', "C,52,15\nD,53,15\n"):
        first, open_one, *others = read('name,lat,lon\nA,50,15\n"B,51,15\n' + rest)
        assert "line 3 is never closed" in open_one
        assert [row["lat"] for row in (first, *others)] == [50, 52, 53]
    assert read('name,lat,lon\n"two\nlines",50,15\n')[0]["name"] == "two\nlines"


@pytest.mark.parametrize(
    ("plan", "channel", "mhz"),
    [("europe", 21, 474), ("europe", 12, 226.5), ("russia", 3, 80), ("america", 36, 605)],
)
def test_channel_plans(plan, channel, mhz, read):
    assert one(read, "channel", channel, channel_plan=plan)["freq_mhz"] == mhz


def test_a_file_past_a_limit_is_refused_before_it_is_parsed(read):
    with pytest.raises(RadioZonesError, match="exceeds the limit"):
        read("lat,lon\n" + "1,1\n" * (sheet.MAX_ROWS + 200))
    with pytest.raises(RadioZonesError, match="exceeds the limit"):
        read("lat,lon" + ",x" * sheet.MAX_COLUMNS + "\n1,1")


NOTICE = (
    "<HEAD>\n</HEAD>\n<NOTICE>\nt_notice_type = T01\nt_long = -0003000\nt_lat = "
    "+500000\nt_erp_h_dbw = 30\n<ANT_HGT>\n"
    + "".join(f"t_eff_hgt@azm{a:03d} = {a}\n" for a in range(0, 360, 10))
    + "</ANT_HGT>\n</NOTICE>\n<TAIL>\nt_num_notices = 1\n</TAIL>\n"
)


@pytest.mark.parametrize(
    "sample", ["\n".join(map(";".join, RUSSIAN)), NOTICE], ids=["list", "notice"]
)
def test_any_damage_gives_rows_or_a_clear_error(sample, read):
    rng, outcomes = np.random.default_rng(21), set()
    pieces = [bytes([byte]) for byte in b'";,\n\r\0\xff-9.e<>= '] + [
        b"",
        b"1e999",
        b"nan",
        "²".encode(),
    ]
    for _ in range(300):
        data = [bytes([byte]) for byte in sample.encode()]
        for at in rng.integers(0, len(data), rng.integers(1, 6)):
            data[at] = pieces[rng.integers(len(pieces))]
        try:
            outcomes.update(map(type, read(b"".join(data))))
        except RadioZonesError as error:
            assert str(error).startswith("File 'list': ")
    assert outcomes == {str, dict}


def test_faulty_notices_are_rejected_one_by_one(read):
    body = NOTICE[NOTICE.index("<NOTICE>") : NOTICE.index("<TAIL>")]
    faults = [
        ("t_eff_hgt@azm090 = 90\n", ""),
        ("t_erp", "t_ant_dir = D\nt_erp"),
        ("t_lat", "t_long = +1\nt_lat"),
        ("</NOTICE>", ""),
    ]
    good, *bad = read(body + "".join(body.replace(*fault) for fault in faults))
    assert (good["lon"], good["service"], good["heff_090"], good["erp_dbw"]) == (-0.5, "fm", 90, 30)
    assert all(
        cause in reason
        for cause, reason in paired(["36 values", "ANT_DIAGR_H", "twice", "not closed"], bad)
    )
    assert "5 notices" in read.warnings[0]


@pytest.mark.parametrize("heading", ["ERP (MW)", "Height (m, of the building)"])
def test_a_remark_that_is_not_understood_is_asked_about(heading, read):
    with pytest.raises(RadioZonesError, match="is only partly understood"):
        one(read, heading, "5", units={"POWER_UNIT": "w"})


def test_a_named_column_keeps_its_headings_unit_and_must_exist(read):
    assert one(read, "P (W)", "450", columns="erp_kw = P")["erp_w"] == 450
    with pytest.raises(RadioZonesError, match="no column 'Q'"):
        one(read, "P (W)", "450", columns="erp_kw = Q")
    one(read, "Night ERP (dBW)", "30")
    assert "'Night ERP (dBW)' is kept, but not used" in read.warnings[0]


def test_what_only_looks_like_a_station_is_rejected(read):
    assert "numbers of the columns" in read("id;name;lat;lon\n1;2;3;4\n1;A;50;15")[0]
    assert "longitude" in read("name;Координаты\nA;55,75")[0]
    assert "SUPPRESS" in read(NOTICE.replace("t_long", "t_action = SUPPRESS\nt_long"))[0]


def test_a_damaged_byte_does_not_change_the_encoding(read):
    rows = read("name,lat,lon\nŘíp Sněžka,5.0125E+01,15\n".encode() + b"A\xff,50,15")
    assert [row["name"] for row in rows] == ["Říp Sněžka", "A\ufffd"]
    assert "See line 3" in read.warnings[-1]
