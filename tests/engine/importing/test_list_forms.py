"""Lists with no header, the files of other programs, archives, and the preview of large ones."""

import gzip
import io
import re
import zipfile

import pytest

from radiozones.algorithms.engine.errors import RadioZonesError
from radiozones.algorithms.engine.formats import sheet, unpacking
from radiozones.algorithms.engine.importing.answers import combined, profile_text, read_profile
from radiozones.algorithms.engine.importing.options import ImportOptions
from radiozones.algorithms.engine.importing.preview import PREVIEW_ROWS, preview

LIST = "name,lat,lon\nAlder,42.6,-85.9\nBirch,44.4,-69.1\n"
EXPECTED = [("Alder", 42.6, -85.9), ("Birch", 44.4, -69.1)]
BY_POSITION = "name = 1; lat = 2; lon = 3"


def named(rows):
    return [(row["name"], row["lat"], row["lon"]) for row in rows]


def zipped(**files):
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name.replace("_", "."), content)
    return data.getvalue()


@pytest.mark.parametrize(
    "text",
    [
        "Alder,42.6,-85.9\nBirch,44.4,-69.1",
        "Alder;42,6;-85,9\nBirch;44,4;-69,1\n",
        "Stations\n\nAlder\t42 36 00\t-85 54 00\nBirch\t44 24 00\t-69 06 00\n",
        "Alder 42.6 -85.9\nBirch 44.4 -69.1\n",
        "Nimi,Leveys,Pituus\nAlder,42.6,-85.9\nBirch,44.4,-69.1\n",
        LIST,
    ],
)
def test_columns_by_position(text, read):
    assert named(read(text, columns=BY_POSITION)) == [pytest.approx(row) for row in EXPECTED]


def test_the_advice_on_a_list_with_no_header_works(read):
    text = "Ash,4x.1,-85.9\nAlder,42.6,-85.9\nBirch,44.4,-69.1\n"
    with pytest.raises(RadioZonesError) as asked:
        read(text)
    damaged, *rows = read(text, columns=re.findall("'([^']+)'", str(asked.value))[-1])
    assert named(rows) == EXPECTED and "'4x.1' is not a coordinate" in damaged


def test_the_fccs_query(read):
    short = "|KAAA  |88.1  MHz |FM |201 |ND  |LIC |100.   kW |100.   kW |121.0 |N |27 |7  |54.00 |W |81  |53 |39.00 |125.   m|\n"  # noqa: E501
    (row,) = read("\n" + short)
    assert named([row]) == [("KAAA", pytest.approx(27.131667), pytest.approx(-81.894167))]
    assert (row["freq_mhz"], row["erp_kw"], row["heff_m"], row["service"]) == (88.1, 200, 121, "fm")
    cells = ["KBBB", "90.3  MHz", "FX", "212", "DA", "", "D", "-", "LIC", "TOWN", "FL", "US", "B-1"]
    cells += ["-      kW", "0.25   kW", "0.0", "58.5", "77", "N", "28", "30", "10.00", "W", "81"]
    cells += ["28", "7.00", "OWNER", "0.00 km", "0.00 mi", "0.00 deg", "0.0    m", "90.7  m"]
    full = "|" + " |".join([*cells, "-", "0.", "-", "61.    m", "1"]) + " |\n"
    row, stray = read(full + "<p>2 records</p>\n")
    assert (row["lat"], row["lon"]) == pytest.approx((28.502778, -81.468611))
    names = "erp_kw", "pol", "heff_m", "ant_amsl_m", "mast_m"
    assert [row[name] for name in names] == [0.25, "V", 58.5, 90.7, 61]
    assert "directional" in read.statuses[0] and "differs from the other lines" in stray


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ("40 30 10.0\n74 20 30.0\n60 meters", (40.502778, -74.341667, 60)),
        ("-33.5 ; south\n289.25\n100", (-33.5, 70.75, 30.48)),
        ("50.5\n-15 30 0\n30M", (50.5, 15.5, 30)),
    ],
)
def test_splats_sites_count_westwards_and_in_feet(lines, expected, read, tmp_path):
    (tmp_path / "alder.lrp").write_text("15\n0.005\n301\n647.0 ; MHz\n5\n1\n0.5\n0.9\n460.0\n")
    (row,) = read(f"ALDER\n{lines}\n", "alder.qth")
    assert (row["lat"], row["lon"], row["mast_m"]) == pytest.approx(expected)
    assert (row["name"], row["freq_mhz"], row["pol"], row["erp_w"]) == ("ALDER", 647, "V", 460)


def test_a_zip_of_splats_sites_is_one_list(read):
    first, short = read(zipped(a_qth="A\n40.5\n74.5\n60m\n", b_qth="B\n41\n75\n"), "sites.zip")
    assert first["lon"] == -74.5 and "four lines" in short


def test_archives(read):
    assert named(read(gzip.compress(LIST.encode()), "list.csv.gz")) == EXPECTED
    assert named(read(zipped(list_csv=LIST, README_txt="Read me"), "a.zip")) == EXPECTED
    assert named(read(zipped(**{"../../up/list_csv": LIST}), "a.zip")) == EXPECTED
    both = zipped(fm_csv=LIST, tv_csv=LIST.replace("Alder", "Ash"))
    with pytest.raises(RadioZonesError, match=r"fm\.csv, tv\.csv\. Choose one with SHEET"):
        read(both, "a.zip")
    assert read(both, "a.zip", sheet="tv.csv")[0]["name"] == "Ash"
    for whole, name in ((both, "a.zip"), (gzip.compress(LIST.encode()), "a.gz")):
        for damaged in (whole[:-30], whole[:40] + b"\0\0\0" + whole[43:]):
            with pytest.raises(RadioZonesError, match="archive is damaged"):
                read(damaged, name, sheet="fm.csv")


def test_an_archive_past_the_limit_is_refused_before_it_is_unpacked(read, monkeypatch):
    """The last part of the gzip file states a small size."""
    monkeypatch.setattr(sheet, "MAX_FILE_MB", 1)
    monkeypatch.setattr(unpacking.Scratch, "folder", lambda _: pytest.fail("it was unpacked"))
    large = LIST + " " * 2**21
    for data in (zipped(a_csv=large), gzip.compress(large.encode()) + gzip.compress(b"\n")):
        with pytest.raises(RadioZonesError, match="exceeds the limit"):
            read(data, "a.zip")


@pytest.mark.parametrize("packing", ["", "utf-16", ".gz", ".zip"])
def test_a_preview_reads_the_first_rows_only(packing, tmp_path):
    """What lies far into the file would have the import refuse it."""
    text = "name,lat,lon,ERP\n" + "Alder,42.6,-85.9,1\n" * 60_000 + "\0" * 1000
    data = text.encode("utf-16" if packing == "utf-16" else "utf-8")
    data = {".gz": gzip.compress(data, 1)[:-20], ".zip": zipped(a_csv=data)}.get(packing, data)
    (path := tmp_path / f"a.csv{packing * ('.' in packing)}").write_bytes(data)
    shown = preview(path, ImportOptions())
    assert len(shown.rows) == PREVIEW_ROWS and shown.rows[-1].place == (-85.9, 42.6)
    assert len(shown.questions) == 1 and "POWER_UNIT" in shown.questions[0]
    assert [meaning.name for meaning in shown.meanings.values()] == ["name", "lat", "lon", "erp"]


def test_a_preview_shows_a_list_that_it_does_not_understand(tmp_path):
    (path := tmp_path / "a.csv").write_text("Alder,42.6,-85.9\nBirch,44.4,-69.1\n")
    shown = preview(path, ImportOptions())
    assert not shown.has_header and shown.rows[1].cells == ["Birch", "44.4", "-69.1"]


def test_a_profile_keeps_its_answers_and_refuses_what_it_does_not_know(read, tmp_path):
    answers = {"POWER_UNIT": "kW", "COLUMNS": "name = #1; lat = #2; lon = #3", "COLUMN_COUNT": "3"}
    (path := tmp_path / "p.json").write_text(text := profile_text(answers))
    assert read_profile(path) == answers
    later = combined(answers, {"POWER_UNIT": "W", "COLUMNS": "id = #1", "SHEET": ""})
    assert (later["POWER_UNIT"], later["COLUMNS"][-9:]) == ("W", "; id = #1")
    with pytest.raises(RadioZonesError, match="it has 4 columns"):
        read("7,Alder,42.6,-85.9\n", columns=answers["COLUMNS"], column_count=3)
    for old, new in (("kW", "MW"), ("POWER_", "POWR_"), (": 1", ": 2"), ("}", ""), ('"3"', "3")):
        path.write_text(text.replace(old, new))
        with pytest.raises(RadioZonesError, match=r"p\.json"):
            read_profile(path)
