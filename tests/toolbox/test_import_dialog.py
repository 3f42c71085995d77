"""Layers of points, profiles, and the import's dialog, worked as a user would."""

import json
import time
import zipfile

import pytest
from osgeo import ogr
from qgis.core import QgsApplication, QgsProject
from support.layers import layer, refusal, rows_of, run, run_rows
from support.terrain import projected

from radiozones.algorithms.engine.importing.options import ImportOptions
from radiozones.algorithms.engine.importing.preview import PREVIEW_ROWS, preview

KML = """<?xml version="1.0" encoding="UTF-8"?>
<kml xmlns="http://www.opengis.net/kml/2.2"><Document>
<Folder><name>FM</name><Placemark><name>Kleť &amp; co</name>
<ExtendedData><Data name="Frequency (MHz)"><value>91.1</value></Data></ExtendedData>
<Point><coordinates>14.28,48.87,1083</coordinates></Point></Placemark></Folder>
<Folder><name>Other</name><Placemark><name>West</name><Point><coordinates>-3.5,40</coordinates></Point></Placemark>
<Placemark><name>Road</name><LineString><coordinates>1,2 3,4</coordinates></LineString></Placemark></Folder>
</Document></kml>"""  # noqa: E501


def place(row):
    return tuple(row["at"].asPoint())


@pytest.mark.parametrize("suffix", [".kml", ".kmz"])
def test_kml(suffix, tmp_path):
    (path := tmp_path / f"a{suffix}").write_text(KML)
    if suffix == ".kmz":
        with zipfile.ZipFile(path, "w") as archive:
            archive.writestr("doc.kml", KML)
            archive.writestr("files/icon.png", b"")
    if ogr.GetDriverByName("LIBKML") is None:
        assert "lacks the LIBKML driver" in refusal("importstations", FILE=str(path))
        return
    result = run("importstations", FILE=str(path), REJECTED="memory:")
    first, second = rows_of(result["OUTPUT"])
    assert (first["name"], first["freq_mhz"], place(first)) == ("Kleť & co", 91.1, (14.28, 48.87))
    assert (second["folder"], place(second)) == ("Other", (-3.5, 40))
    assert "not a single point" in rows_of(result["REJECTED"])[0]["reason"]


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson", ".zip"])
def test_a_layer_of_points_keeps_its_own_crs(suffix, tmp_path):
    import processing

    at = projected("EPSG:32633", 14.5, 50)
    rows = [{"at": at, "Sender": "A", "Frequenz": 98.5, "lat": 1.0, "lon": 2.0}]
    path = tmp_path / f"a{suffix.replace('.zip', '.shp')}"
    processing.run(
        "native:savefeatures", {"INPUT": layer(rows, crs="EPSG:32633"), "OUTPUT": str(path)}
    )
    if suffix == ".zip":
        parts = list(tmp_path.iterdir())
        with zipfile.ZipFile(path := tmp_path / "b.zip", "w") as archive:
            for part in parts:
                archive.write(part, f"data/{part.name}")
    (row,) = run_rows("importstations", FILE=str(path))
    assert place(row) == pytest.approx((14.5, 50)) and (row["name"], row["freq_mhz"]) == ("A", 98.5)
    (row,) = run_rows("importstations", FILE=str(path), CRS="EPSG:32634")
    assert place(row) == pytest.approx((20.5, 50))


def test_a_damaged_layer_is_refused(tmp_path):
    (path := tmp_path / "a.kml").write_text(KML.replace("ExtendedData", "Other")[:-60])
    assert "damaged or cut short" in refusal("importstations", FILE=str(path))


def test_the_preview_of_a_long_workbook_reads_its_first_rows_only(tmp_path):
    """Its XML is broken far down, where only the import gets."""
    cell = '<c t="inlineStr"><is><t>{}</t></is></c>'.format
    rows = [("name", "lat", "lon"), *((f"S{n}", "50.5", "15.5") for n in range(20_000))]
    body = "".join(f'<row r="{n}">{"".join(map(cell, row))}</row>' for n, row in enumerate(rows, 1))
    run(
        "importstations",
        FILE=listed(tmp_path, "name,lat,lon\nA,50,15\n"),
        OUTPUT=str(tmp_path / "a.xlsx"),
    )
    with (
        zipfile.ZipFile(tmp_path / "a.xlsx") as old,
        zipfile.ZipFile(path := tmp_path / "b.xlsx", "w") as new,
    ):
        for name in old.namelist():
            sheet = f"<worksheet><sheetData>{body}<broken"
            new.writestr(name, sheet if "worksheets/sheet" in name else old.read(name))
    shown = preview(path, ImportOptions())
    assert len(shown.rows) == PREVIEW_ROWS and shown.rows[-1].cells[0] == f"S{PREVIEW_ROWS - 1}"
    assert "damaged" in refusal("importstations", FILE=str(path))


def listed(folder, text, name="list.csv"):
    (folder / name).write_text(text)
    return str(folder / name)


@pytest.fixture
def dialog():
    from radiozones.ui.importing.dialog import ImportDialog

    made = ImportDialog()
    yield made
    made.shut_down()
    QgsProject.instance().removeAllMapLayers()


def settled(dialog):
    deadline = time.monotonic() + 60
    while (dialog.worker.pending or dialog.task) and time.monotonic() < deadline:
        QgsApplication.processEvents()
        time.sleep(0.002)
    return [dialog.notes.item(row).text() for row in range(dialog.notes.count())]


def pick(dialog, box, value):
    assert box.findData(value) >= 0 and box.isEnabled()
    box.setCurrentIndex(box.findData(value))
    box.activated.emit(box.currentIndex())
    return settled(dialog)


def test_from_a_list_with_no_header_to_a_profile_for_the_next(dialog, tmp_path):
    rows = "Alder;394345;1051412;2;100\nBirch;404500;1043000;0,5;50\nAsh;4045xx;1043000;1;9\n"
    dialog.file.setFilePath(listed(tmp_path, rows))
    settled(dialog)
    assert (dialog.table.rowCount(), dialog.table.item(3, 0).text()) == (5, "Birch")
    for column, name in enumerate(("name", "lat", "lon", "erp", "mast_m")):
        notes = pick(dialog, dialog.table.cellWidget(0, column), name)
    assert len(dialog.preview.questions) == 2 and not dialog.start.isEnabled()
    assert "the list 'Unit'" in notes[0] and "'Longitudes with no sign'" in notes[1]
    assert any(note.startswith("Row 3 is rejected") for note in notes)
    pick(dialog, dialog.table.cellWidget(1, 3), "kW")
    pick(dialog, dialog.table.cellWidget(1, 4), "ft")
    pick(dialog, dialog.form.boxes["LON_SIDE"], "W")
    assert [f.geometry().asPoint().x() for f in dialog.map.points.getFeatures()][1] == -104.5
    dialog.save_profile(profile := str(tmp_path / "p.json"))
    dialog.start.click()
    settled(dialog)
    stations, rejected = sorted(
        QgsProject.instance().mapLayers().values(), key=lambda made: not made.isSpatial()
    )
    assert [(r["erp_kw"], r["mast_m"]) for r in rows_of(stations)] == [(2, 30.48), (0.5, 15.24)]
    assert rejected.featureCount() == 1 and "Stations imported: 2" in dialog.summary.text()

    later = listed(tmp_path, "Cedar;413000;1033000;4;10\n", "later.csv")
    (row,) = run_rows("importstations", FILE=later, PROFILE=profile)
    assert (row["name"], place(row), row["erp_kw"]) == ("Cedar", (-103.5, 41.5), 4)
    assert place(run_rows("importstations", FILE=later, PROFILE=profile, LON_SIDE=1)[0])[0] == 103.5
    wider = listed(tmp_path, "7;Cedar;413000;1033000;4;10\n", "wider.csv")
    assert "Make a profile for this list" in refusal("importstations", FILE=wider, PROFILE=profile)
    dialog.file.setFilePath(later)
    dialog.load_profile(profile)
    settled(dialog)
    assert dialog.start.isEnabled() and dialog.table.cellWidget(1, 4).currentText() == "ft"


def test_every_field_and_unit_on_offer_is_understood(dialog, tmp_path):
    from radiozones.algorithms.engine.importing.headings import heading_of
    from radiozones.ui.importing import rows_table

    for name in rows_table._field_labels().keys() - {"ignore"}:
        plain, bare = heading_of(0, name), heading_of(0, rows_table._WITHOUT_UNIT.get(name, name))
        assert name.startswith(plain.field.name) and bare.field is plain.field
        assert not (bare.unit and rows_table._units_of(name)), name
        for unit in rows_table._units_of(name):
            stated = heading_of(0, f"{name} ({unit})")
            expected = (plain.field, plain.part, unit.lower().replace("mw", "milliw"), "")
            assert (stated.field, stated.part, stated.unit, stated.remark) == expected


def test_a_question_from_past_the_preview_is_shown_in_the_dialog(dialog, tmp_path):
    rows = "".join(f"A long name of a station {n};50;15;2\n" for n in range(9000))
    dialog.file.setFilePath(listed(tmp_path, f"name;lat;lon;erp_w\n{rows}Z;50;15;1,200\n"))
    settled(dialog)
    dialog.start.click()
    assert "'Decimal mark'" in settled(dialog)[0] and not QgsProject.instance().mapLayers()


def test_the_model_takes_a_profile(tmp_path, halves):
    profile = {"radiozones_import_profile": 1, "SERVICE": "fm", "COLUMNS": ["radius_km = R"]}
    given = {"FILE": listed(tmp_path, "lat,lon,R,freq_mhz\n50,14,5,99\n"), "CATEGORIES": halves}
    given["PROFILE"] = listed(tmp_path, json.dumps(profile), "p.json")
    result = run("registertofees", **given, **{"spectrumfees:OUTPUT": "TEMPORARY_OUTPUT"})
    assert rows_of(result["spectrumfees:OUTPUT"])[0]["area_km2"] == pytest.approx(78.54, abs=0.02)


def test_every_unit_that_the_question_names_can_be_stated(tmp_path):
    path = listed(tmp_path, "lat,lon,Power\n50,15,20\n")
    assert "W, kW, mW, dBW, dBm, dBkW" in refusal("importstations", FILE=path)
    found = [run_rows("importstations", FILE=path, POWER_UNIT=n)[0]["power_w"] for n in range(1, 7)]
    assert found == pytest.approx([20, 20_000, 100, 0.1, 100_000, 0.02])
