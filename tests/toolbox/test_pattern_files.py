"""Pattern files from the station's row to its zone, and in the preview."""

import re

import numpy as np
import pytest
from support.antennas import AROUND_DEG, AZ, EL, atoll, msi, nsma, nsma_cut
from support.layers import FM, layer, run, run_rows
from support.terrain import GEOD

from radiozones import api

# In free space 1 kW ERP gives 66.9 dB(µV/m) at 100 km, and the radius goes as the field strength.
STATION = FM | {"azimuth": 0.0, "emin_dbu": 66.9}
FED = STATION | {"erp_kw": None, "power_w": 100.0}
# With no vertical cuts, the angle of a ray plays no part. The deepest points are 17 and 34 dB.
TABLE = re.sub(r"2 (0 0 36 .*) 1 0 36 [^\t]*", r"1 \1 0", atoll("A", "B"))


def zones(folder, *rows):
    stations = layer([{"at": (15, 50), **row} for row in rows])
    return run_rows("servicezones", INPUT=stations, MODEL=5, PATTERN_FOLDER=str(folder))


def below_kilowatt_db(radius_km):
    return -20 * np.log10(radius_km / 100)


def test_an_imported_list_with_an_nsma_file(tmp_path):
    cut = nsma_cut("AZ", -np.abs(AROUND_DEG) / 10)
    (tmp_path / "a.adf").write_text(nsma({100: [cut]}, GUNITS="DBD/DBR", MDGAIN=5))
    (tmp_path / "list.csv").write_text(
        "name,lat,lon,service,freq_mhz,erp_kw,heff_m,emin_dbu,pattern,azimuth\n"
        "Alder,50N,15E,fm,100,1,100,66.9,a.adf,0\n"
    )
    stations = run("importstations", FILE=str(tmp_path / "list.csv"))["OUTPUT"]
    (row,) = run_rows("servicezones", INPUT=stations, MODEL=5)
    ring = [GEOD.inv(15, 50, vertex.x(), vertex.y()) for vertex in row["at"].vertices()]
    azimuths_deg, _, radii_m = np.transpose(ring)
    radii_km = np.interp([0, 90, 180, 270], azimuths_deg, radii_m / 1000, period=360)
    assert below_kilowatt_db(radii_km) == pytest.approx([0, 9, 18, 9], abs=0.01)
    assert row["status"] == "ok"


def test_the_files_gain_serves_only_where_a_station_has_none(tmp_path):
    for name, gain in (("i", "GAIN 12.15 dBi"), ("bare", "GAIN 10"), ("none", "")):
        (tmp_path / f"{name}.msi").write_text(msi(gain).partition("VERTICAL")[0])
    given = FED | {"pattern": "i.msi"}
    others = [given | {"pattern": name} for name in ("bare.msi", "none.msi")]
    rows = zones(tmp_path, given, *others, given | {"gain_dbd": 3.0}, given | {"erp_kw": 1.0})
    found_db = [below_kilowatt_db(row["r_max_km"]) for row in rows]
    assert found_db == pytest.approx([0, 0, 10, 7, 0], abs=0.01)
    assert "file's 10 dBd was taken instead of 0 dBd" in rows[0]["status"]
    assert "has no unit. It was read as dBd" in rows[1]["status"]
    statuses = [row["status"] for row in rows[2:]]
    assert statuses == ["ok: it has no gain_dbd, so 0 dBd was taken.", "ok", "ok"]


def test_each_station_gets_its_own_pattern_of_a_file(tmp_path):
    (tmp_path / "t.txt").write_text(TABLE, encoding="utf-8")
    (tmp_path / "a.adf").write_text(nsma({100: [AZ, nsma_cut("AZ", 0 * AROUND_DEG, "H/H")]}))
    names = [("t.txt#A", ""), ("t.txt#B", ""), ("a.adf", "vertical"), ("a.adf", "H")]
    names += [("t.txt", ""), ("a.adf", "")]
    *rows, unnamed, unpolarised = zones(
        tmp_path, *(STATION | {"pattern": name, "pol": pol} for name, pol in names)
    )
    found_db = [below_kilowatt_db(row["r_min_km"]) for row in rows]
    assert found_db == pytest.approx([17, 34, 17, 0], abs=0.01)
    assert "for example 't.txt#A'" in unnamed["status"] and unnamed["area_km2"] is None
    assert "Set pol" in unpolarised["status"] and unpolarised["area_km2"] is None


@pytest.mark.filterwarnings("ignore:.*with a caution")
def test_a_script_names_an_antenna_and_takes_its_gain(tmp_path):
    (tmp_path / "t.txt").write_text(TABLE, encoding="utf-8")
    station = FED | {"lon": 15, "lat": 50, "freq_mhz": 200.0, "pattern": tmp_path / "t.txt#B"}
    (zone,) = api.service_zones(station, settings=api.Settings(model="free space"))
    assert below_kilowatt_db(zone.r_max_km) == pytest.approx(10 - 11, abs=0.01)
    assert "file's 11 dBd" in zone.status and "88 to 108 MHz" in zone.status


def test_the_preview_shows_a_file_or_its_error(tmp_path):
    from radiozones.ui.pattern_preview import PatternPreview

    (path := tmp_path / "a.adf").write_text(nsma({90: [AZ], 106: [AZ, EL]}))
    dialog = PatternPreview(None)
    dialog.picker.setFilePath(str(path))
    assert dialog.vertical.cut is None and not dialog.grab().isNull()
    dialog.names.setCurrentIndex(1)
    assert dialog.names.currentText() == "Birch B2: 106 MHz V/V"
    shown = dialog.format, dialog.gain, dialog.frequency, dialog.reference
    assert [widget.text() for widget in shown] == [
        *("NSMA", "10 dBd (12.15 dBi)", "106 MHz; band 88 to 108 MHz", f"{path}#106 MHz V/V")
    ]
    assert not dialog.grab().isNull() and dialog.height() < 700
    assert (dialog.horizontal.cut.at(90), dialog.vertical.cut.at(10)) == (9, 0)
    # Clockwise is to the right, and a downtilt is downwards.
    assert dialog.horizontal.point(90, 0).x() > dialog.horizontal.point(270, 0).x()
    assert dialog.vertical.point(10, 0).y() > dialog.vertical.point(0, 0).y()
    dialog.picker.setFilePath(__file__)
    assert dialog.pages.currentWidget() is dialog.error and not dialog.gain.text()
    assert "its format is unknown" in dialog.error.text()
