import csv
import gc
import re
import zipfile
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr
from support.checks import paired
from support.layers import FM, Log, layer, refusal, rows_of, run, run_rows
from support.terrain import projected

from radiozones.algorithms.engine.errors import RadioZonesError
from radiozones.algorithms.engine.importing.options import ImportOptions
from radiozones.algorithms.engine.importing.register import Register

TENS = range(0, 360, 10)


def workbook(path, **sheets):
    book = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    for name, rows in sheets.items():
        sheet = book.CreateLayer(name)
        for column in range(4):
            sheet.CreateField(ogr.FieldDefn(f"c{column}", ogr.OFTString))
        for cells in rows:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for column, cell in enumerate(cells):
                feature.SetField(column, cell)
            sheet.CreateFeature(feature)
    del sheet, book
    return str(path)


@pytest.mark.parametrize("suffix", [".xlsx", ".ods"])
def test_the_right_sheet_of_a_workbook(suffix, tmp_path):
    rows = [
        ["Register"],
        ["Name", "Lat", "Lon", "Freq (MHz)"],
        ["=1+1", "50,5", "15", "97.125"],
        ["B", "99", "15"],
    ]
    path = workbook(tmp_path / f"a{suffix}", Notes=[["name", "channel"], ["a", "b"]], List=rows)
    result = run("importstations", FILE=path, REJECTED="memory:")
    (station,), (rejected,) = rows_of(result["OUTPUT"]), rows_of(result["REJECTED"])
    assert (station["name"], station["freq_mhz"], station["at"].asWkt()) == (
        "=1+1",
        97.125,
        "Point (15 50.5)",
    )
    assert (rejected["src_row"], rejected["cells"]) == (5, "B | 99 | 15 | ")
    assert (result["ROWS"], result["ACCEPTED"], result["REJECTED_COUNT"]) == (2, 1, 1)
    both = workbook(tmp_path / f"b{suffix}", One=rows, Two=rows[:3])
    assert "One, Two. Choose one with SHEET" in refusal("importstations", FILE=both)
    assert run("importstations", FILE=both, SHEET="two")["ROWS"] == 1


@pytest.mark.parametrize("sheet", ["", "one", "absent"])
def test_a_workbook_is_closed_however_the_import_ends(sheet, tmp_path):
    rows = [["Name", "Lat", "Lon", "Freq (MHz)"], ["A", "50", "15", "97"], ["B", "50", "15", "x"]]
    path = workbook(tmp_path / "a.xlsx", One=rows, Two=rows)
    try:
        kept = Register(Path(path), ImportOptions(sheet=sheet))
    except RadioZonesError as error:
        kept = error
    assert isinstance(kept, Register if sheet == "one" else RadioZonesError)
    opened = [item for item in gc.get_objects() if type(item) is gdal.Dataset]
    assert path not in [dataset.GetDescription() for dataset in opened]


def test_files_that_are_no_list(tmp_path):
    with zipfile.ZipFile(tmp_path / "other.xlsx", "w") as archive:
        archive.writestr("a.txt", "text")
    (tmp_path / "empty.csv").write_text("")
    (tmp_path / "noise.csv").write_bytes(np.random.default_rng(22).bytes(5000))
    for name in ("other.xlsx", "empty.csv", "noise.csv", "absent.csv"):
        assert f"File '{name}': " in refusal("importstations", FILE=str(tmp_path / name))


def test_a_missing_minus_is_asked_about_only_where_it_is_likely(tmp_path):
    def listed(*places):
        (tmp_path / "a.csv").write_text("lat,lon\n" + "\n".join(places))
        return {"FILE": str(tmp_path / "a.csv")}

    assert "LON_SIDE" in refusal(
        "importstations", **listed("64.1,17.9", "5.3,55.2", "61.2,159.9", "19.4,155.5")
    )
    (row,) = run_rows("importstations", **listed("55 45 00,37 36 00"), log=(log := Log()))
    assert row["at"].asPoint().x() == pytest.approx(37.6) and "LON_SIDE" in log
    assert "LON_SIDE" in refusal("importstations", **listed("394345,1051412"))
    assert (
        run_rows("importstations", LON_SIDE=2, **listed("394345,1051412"))[0]["at"].asPoint().x()
        < -105
    )


def test_projected_coordinates(tmp_path):
    x, y = map(float, projected("EPSG:32633", 14.5, 50))
    (tmp_path / "a.csv").write_text(f"Easting,Northing\n{x:.4f},{y:.4f}")
    (row,) = run_rows("importstations", FILE=str(tmp_path / "a.csv"), CRS="EPSG:32633")
    assert tuple(row["at"].asPoint()) == pytest.approx((14.5, 50))


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".ods"])
def test_a_name_never_becomes_a_formula(suffix, tmp_path):
    names = ["=1+1", "@SUM(A1)", "+A1", "of:=1+1"]
    (tmp_path / "a.txt").write_text(
        "name,lat,lon,=2+2\n" + "".join(f"{name},-50,15,-3\n" for name in names)
    )
    path = tmp_path / f"out{suffix}"
    run("importstations", FILE=str(tmp_path / "a.txt"), OUTPUT=str(path))
    if suffix == ".csv":
        cells = [cell for row in csv.reader(path.read_text().splitlines()) for cell in row]
        assert {"'" + name for name in names} | {"'=2+2", "-3"} <= set(cells)
    else:
        with zipfile.ZipFile(path) as archive:
            content = "".join(archive.read(name).decode() for name in archive.namelist())
        assert "=1+1" in content and not re.search("<f>|table:formula", content)


class TestNotices:
    def round_trip(self, rows, tmp_path, **options):
        path = tmp_path / "notices.txt"
        run("exportnotices", INPUT=layer(rows), OUTPUT=str(path), ADM="CZE", **options)
        return path.read_text(encoding="utf-8"), run_rows("importstations", FILE=str(path))

    def test_any_station_comes_back(self, tmp_path):
        rng = np.random.default_rng(23)
        places = [
            (-0.5, -0.5),
            (9 + 59 / 60 + 59.9999 / 3600, 0.25),
            *rng.uniform([-180, -89], [180, 89], (60, 2)).tolist(),
        ]
        rows = [
            {
                "at": at,
                "id": f"S{n}",
                "name": f"Říp {n}",
                "service": ["fm", "tv", "dab", "dvbt", "dvbt2"][n % 5],
                "pol": "HVM"[n % 3],
            }
            | {
                "freq_mhz": round(rng.uniform(80, 800), 3),
                "erp_dbw": rng.uniform(-5, 55),
                "sfn": f"N{n}",
            }
            | {"mast_m": float(rng.integers(5, 300)), "site_m": float(rng.integers(-20, 2000))}
            | {f"heff_{a:03d}": float(rng.integers(-300, 900)) for a in TENS}
            | {f"att_{a:03d}": round(rng.uniform(0, 30), 1) for a in TENS if n % 2}
            for n, at in enumerate(places)
        ]
        text, back = self.round_trip(rows, tmp_path)
        assert "t_long = -0003000\nt_lat = -003000" in text and "t_long = +0100000" in text
        assert text.endswith("<TAIL>\nt_num_notices = 62\n</TAIL>\n") and len(back) == 62
        for sent, got in paired(rows, back):
            assert tuple(got["at"].asPoint()) == pytest.approx(sent.pop("at"), abs=0.501 / 3600)
            assert {key: got[key] for key in sent} == pytest.approx(sent, abs=0.006)

    @pytest.mark.parametrize(
        "name",
        ["A\nt_erp_h_dbw = 99", "A\r\n</NOTICE>\r\n<NOTICE>", "</NOTICE>", "A\u2028B\x85C\x0b"],
    )
    def test_a_name_cannot_alter_the_file(self, name, tmp_path):
        plain, _ = self.round_trip(
            [{"at": (15, 50), **FM, "name": "A", "id": "A", "sfn": "A"}], tmp_path
        )
        text, (row,) = self.round_trip(
            [{"at": (15, 50), **FM, "name": name, "id": name, "sfn": name}], tmp_path
        )
        assert len(text.splitlines()) == len(plain.splitlines()) and text.count("<") == plain.count(
            "<"
        )
        assert row["erp_dbw"] == 30

    def test_heights_from_the_terrain_a_beam_and_stations_left_out(self, plain_at_100_m, tmp_path):
        here = {"at": (15, 50), **FM, "pol": "V"}
        rows = [
            here | {"beam_deg": 60.0, "azimuth": 90.0},
            here | {"service": "aero"},
            here | {"at": (15, 50.3)},
        ]
        checked = str(tmp_path / "checked.gpkg")
        _, (beamed, near_edge) = self.round_trip(
            rows, tmp_path, DEM=plain_at_100_m, CHECKED=checked
        )
        assert [beamed[key] for key in ("heff_350", "site_m", "att_090", "att_120", "country")] == [
            150,
            100,
            0,
            3,
            "CZE",
        ]
        statuses = [row["status"] for row in rows_of(checked)]
        assert (
            statuses[0].startswith("ok: its notice lacks t_site_name.")
            and "no notice type" in statuses[1]
        )
        assert near_edge["heff_180"] is None and "its notice has none" in statuses[2]
